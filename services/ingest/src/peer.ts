import ipaddr from 'ipaddr.js';

/** The other end of a connection. */
export interface Peer {
  address: string;
  /** What its connections are counted under. One IPv6 host has a whole /64 to choose from. */
  network: string;
}

export function peerOf(address: string): Peer {
  const ip = ipaddr.process(address);
  const network = ip.toByteArray().slice(0, 8).join('.');
  return { address: ip.toString(), network };
}

export function isInRanges({ address }: Peer, cidrs: string[]): boolean {
  return cidrs.some((cidr) => {
    const [ip, range] = [ipaddr.parse(address), ipaddr.parseCIDR(cidr)];
    return range[0].kind() === ip.kind() && ip.match(range);
  });
}
