// HAProxy's PROXY protocol. smtp-server reads only version 1, and cloud load balancers send version 2.
import { isIP, type Socket } from 'node:net';
import ipaddr from 'ipaddr.js';

export interface ProxyHeader {
  length: number;
  /** Null when the proxy speaks for itself, as in a health check. */
  client: string | null;
}

const HEADER_TIMEOUT_MS = 5000;
const V1_MAX_BYTES = 107;
const V2_SIGNATURE = Buffer.from('\r\n\r\n\0\r\nQUIT\n');
const V2_FIXED_BYTES = 16;
const [V2_LOCAL, V2_PROXY] = [0x20, 0x21];
const V2_ADDRESS_BYTES: Record<number, number | undefined> = { 1: 4, 2: 16 };

/** Takes the header off the socket, and resolves to the client's address. */
export function readProxyHeader(socket: Socket): Promise<string | null> {
  return new Promise((resolve, reject) => {
    let bytes = Buffer.alloc(0);
    const timer = setTimeout(() => socket.destroy(), HEADER_TIMEOUT_MS);
    const onClose = (): void => {
      clearTimeout(timer);
      reject(new Error('The proxy sent no valid PROXY header'));
    };
    const onData = (chunk: Buffer): void => {
      bytes = Buffer.concat([bytes, chunk]);
      const header = parseProxyHeader(bytes);
      if (header === 'partial') return;
      if (header === 'invalid') return void socket.destroy();
      clearTimeout(timer);
      socket.pause().off('data', onData).off('close', onClose);
      socket.unshift(bytes.subarray(header.length));
      resolve(header.client);
    };
    socket.on('data', onData).on('close', onClose);
  });
}

export function parseProxyHeader(bytes: Buffer): ProxyHeader | 'partial' | 'invalid' {
  return bytes[0] === V2_SIGNATURE[0] ? parseBinary(bytes) : parseText(bytes);
}

function parseText(bytes: Buffer): ProxyHeader | 'partial' | 'invalid' {
  const end = bytes.subarray(0, V1_MAX_BYTES).indexOf('\r\n');
  if (end < 0) return bytes.length < V1_MAX_BYTES ? 'partial' : 'invalid';
  const [word, family, client = ''] = bytes.toString('latin1', 0, end).split(' ');
  if (word !== 'PROXY') return 'invalid';
  if (family === 'UNKNOWN') return { length: end + 2, client: null };
  return family === `TCP${isIP(client)}` && family !== 'TCP0'
    ? { length: end + 2, client }
    : 'invalid';
}

function parseBinary(bytes: Buffer): ProxyHeader | 'partial' | 'invalid' {
  if (bytes.length < V2_FIXED_BYTES) return 'partial';
  const command = bytes.readUInt8(12);
  const isSigned = bytes.subarray(0, V2_SIGNATURE.length).equals(V2_SIGNATURE);
  if (!isSigned || (command !== V2_LOCAL && command !== V2_PROXY)) return 'invalid';
  const length = V2_FIXED_BYTES + bytes.readUInt16BE(14);
  if (bytes.length < length) return 'partial';

  const addressBytes = V2_ADDRESS_BYTES[bytes.readUInt8(13) >> 4];
  if (command === V2_LOCAL || !addressBytes) return { length, client: null };
  if (length < V2_FIXED_BYTES + addressBytes) return 'invalid';
  const source = bytes.subarray(V2_FIXED_BYTES, V2_FIXED_BYTES + addressBytes);
  return { length, client: ipaddr.fromByteArray([...source]).toString() };
}
