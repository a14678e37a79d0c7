import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Need } from './programs.ts';

export const DKIMPY: Need = {
  what: 'python3-dkim',
  present: existsSync('/usr/lib/python3/dist-packages/dkim'),
  install: 'apt install python3-dkim',
};

const SCRIPT = `
import dkim, json, sys
records = json.loads(sys.argv[1])
lookup = lambda name, timeout=0: records.get(name.decode().rstrip('.'), '').encode()
print(dkim.verify(sys.stdin.buffer.read(), dnsfunc=lookup))`;

/** Whether an independent verifier accepts the first signature, given these TXT records by name. */
export function verifiesDkim(message: Buffer, records: Record<string, string>) {
  const args = ['-c', SCRIPT, JSON.stringify(records)];
  return String(execFileSync('/usr/bin/python3', args, { input: message })).trim() === 'True';
}
