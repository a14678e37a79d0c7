import { createCipheriv, createHash } from 'node:crypto';
import { chance } from './plan.ts';

export const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

/** A message as its sender knows it. The name is unique, and is its subject. */
export interface Letter {
  name: string;
  text: string;
  file?: Buffer;
  /** The name of an earlier letter, which may not have arrived yet. */
  parent?: string;
}

const messageIdOf = (name: string) => `<${name}@example.com>`;

function noise(name: string, size: number) {
  const key = createHash('md5').update(name).digest();
  return createCipheriv('aes-128-ctr', key, key).update(Buffer.alloc(size));
}

/** One in eight has a file. A quarter of those are so large that the raw message is a blob too. */
export function writeLetter(seed: string, number: number): Letter {
  const name = `letter-${number}`;
  const roll = (what: string) => chance(seed, number, what);
  const size = roll('large') < 0.25 ? 100_000 : 1 + Math.floor(roll('size') * 8000);
  return {
    name,
    text: noise(`${name} text`, 48).toString('base64'),
    file: roll('file') < 0.125 ? noise(name, size) : undefined,
    parent: roll('reply') < 0.3 ? `letter-${number - Math.ceil(roll('parent') * 40)}` : undefined,
  };
}

export function mimeOf({ name, text, file, parent }: Letter, to: string[]) {
  const attachment = file && [
    '--part',
    'Content-Type: application/octet-stream',
    'Content-Disposition: attachment; filename="file.bin"',
    'Content-Transfer-Encoding: base64',
    '',
    file.toString('base64').replace(/.{76}/g, '$&\r\n'),
  ];
  return [
    'From: ada@example.com',
    `To: ${to.join(', ')}`,
    `Subject: ${name}`,
    `Message-ID: ${messageIdOf(name)}`,
    ...(parent ? [`In-Reply-To: ${messageIdOf(parent)}`] : []),
    'MIME-Version: 1.0',
    'Content-Type: multipart/mixed; boundary=part',
    '',
    '--part',
    'Content-Type: text/plain',
    '',
    text,
    ...(attachment ?? []),
    '--part--',
    '',
  ].join('\r\n');
}
