import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import dnsPacket, { type Answer } from 'dns-packet';
import { freePort } from './ports.ts';

export interface DnsRecords {
  A?: string[];
  AAAA?: string[];
  /** The exchange `.` makes a null MX. */
  MX?: { exchange: string; priority: number }[];
  /** A long value is split into strings of 255 characters, as a DNS host would. */
  TXT?: string[];
  CNAME?: string;
  /** Answers every question about the name with SERVFAIL. */
  broken?: boolean;
}

const [NO_ERROR, SERVFAIL, NXDOMAIN] = [0, 2, 3];
const MAX_UDP_BYTES = 512;

export type TestDns = Awaited<ReturnType<typeof startDns>>;

/** A DNS server on loopback. Names that it was not given do not exist, and no answer may be cached. */
export async function startDns(initial: Record<string, DnsRecords> = {}) {
  const zone = new Map<string, DnsRecords>();
  const questions: { name: string; type: string }[] = [];
  const set = (name: string, records: DnsRecords) =>
    void zone.set(name.toLowerCase(), { ...zone.get(name.toLowerCase()), ...records });
  for (const [name, records] of Object.entries(initial)) set(name, records);

  function lookUp(name: string, type: string): { code: number; answers: Answer[] } {
    const records = zone.get(name.toLowerCase());
    if (!records || records.broken) return { code: records ? SERVFAIL : NXDOMAIN, answers: [] };
    const answers = answersOf(name, records);
    if (!records.CNAME || type === 'CNAME') {
      return { code: NO_ERROR, answers: answers.filter((answer) => answer.type === type) };
    }
    const target = lookUp(records.CNAME, type);
    return {
      ...target,
      answers: [{ name, type: 'CNAME', data: records.CNAME }, ...target.answers],
    };
  }

  function reply({ id, questions: [question] = [] }: dnsPacket.Packet) {
    questions.push({ name: question.name.toLowerCase(), type: question.type });
    const { code, answers } = lookUp(question.name, question.type);
    const flags = dnsPacket.AUTHORITATIVE_ANSWER | dnsPacket.RECURSION_AVAILABLE | code;
    return { id, type: 'response' as const, flags, questions: [question], answers };
  }

  const udp = createSocket('udp4', (query, { port, address }) => {
    const packet = reply(dnsPacket.decode(query));
    // RFC 1035 §4.2.1: the client asks again over TCP.
    const truncated = {
      ...packet,
      answers: [],
      flags: packet.flags | dnsPacket.TRUNCATED_RESPONSE,
    };
    const fits = dnsPacket.encodingLength(packet) <= MAX_UDP_BYTES;
    udp.send(dnsPacket.encode(fits ? packet : truncated), port, address);
  });
  const tcp = createServer((socket) => {
    let unread = Buffer.alloc(0);
    socket.unref().on('error', () => undefined);
    socket.on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= 2 && unread.length >= 2 + unread.readUInt16BE()) {
        const end = 2 + unread.readUInt16BE();
        socket.write(dnsPacket.streamEncode(reply(dnsPacket.decode(unread.subarray(2, end)))));
        unread = unread.subarray(end);
      }
    });
  });
  const port = await freePort();
  await once(udp.bind(port, '127.0.0.1'), 'listening');
  await once(tcp.listen(port, '127.0.0.1'), 'listening');

  return {
    /** The value for MAILSTEAD_DNS_SERVERS. */
    server: `127.0.0.1:${port}`,
    questions,
    /** Replaces the name's records of the given types, and keeps its others. */
    set,
    remove: (name: string) => void zone.delete(name.toLowerCase()),
    async stop() {
      tcp.close();
      await once(udp.close(), 'close');
    },
  };
}

function answersOf(name: string, { A = [], AAAA = [], MX = [], TXT = [], CNAME }: DnsRecords) {
  return [
    ...A.map((data): Answer => ({ name, type: 'A', data })),
    ...AAAA.map((data): Answer => ({ name, type: 'AAAA', data })),
    ...MX.map(({ exchange, priority }): Answer => ({
      name,
      type: 'MX',
      data: { exchange, preference: priority },
    })),
    ...TXT.map((text): Answer => ({ name, type: 'TXT', data: text.match(/.{1,255}/g) ?? [''] })),
    ...(CNAME ? [{ name, type: 'CNAME' as const, data: CNAME }] : []),
  ];
}
