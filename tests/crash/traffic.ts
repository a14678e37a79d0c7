// The clients. They keep their own ledger, and retry as real ones do until they are told yes.
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestAccount } from '../support/accounts.ts';
import type { Cluster } from '../support/mailstead.ts';
import { dialSmtp, type SmtpSession } from '../support/smtp.ts';
import { type Calls, NO_ANSWER } from './calls.ts';
import { type Letter, mimeOf, sha256, writeLetter } from './letters.ts';
import { chance } from './plan.ts';

const SMTP_CLIENTS = 16;
const API_CLIENTS = 8;
const RETRY_MS = 250;
/** Past their quota, clients slow to one message in this time, so no fault meets an idle system. */
const TRICKLE_MS = 700;

/** A message that a mailbox must now hold. */
export interface Entry {
  account: TestAccount;
  direction: 'INBOUND' | 'OUTBOUND';
  name: string;
  text: string;
  fileHash: string | undefined;
  /** For a send, the id in its 201. */
  id?: string;
}

export type Traffic = ReturnType<typeof startTraffic>;

/** The last account only receives, so that no later send can hide a lost event of its own. */
export function startTraffic(
  seed: string,
  cluster: Cluster,
  accounts: TestAccount[],
  calls: Calls,
) {
  const ledger: Entry[] = [];
  const counts = { begun: 0, acknowledged: 0, retried: 0, quota: 0 };
  let state: 'running' | 'finishing' | 'aborted' = 'running';

  /** Gives up only at a permanent refusal, which the test then reports. */
  async function insist(success: string, attempt: () => ReturnType<Calls['make']>) {
    for (let tries = 0; state !== 'aborted'; tries++) {
      const { outcome, detail } = await attempt();
      if (outcome === success) return detail;
      if (!['451', '503', '500', NO_ANSWER].includes(outcome)) break;
      if (tries === 0) counts.retried++;
      await sleep(RETRY_MS);
    }
    return undefined;
  }

  function note({ name, text, file }: Letter, entries: Omit<Entry, keyof Letter | 'fileHash'>[]) {
    counts.acknowledged++;
    const fileHash = file && sha256(file);
    ledger.push(...entries.map((entry) => ({ ...entry, name, text, fileHash })));
  }

  function smtpClient() {
    let session: SmtpSession | undefined;
    async function transact(mime: string, to: string[]) {
      if (!session) await (session = await dialSmtp(cluster)).greet();
      const detail = await session.send(mime, { to });
      if (!detail.startsWith('250')) hangUp();
      return { outcome: detail === 'closed' ? NO_ANSWER : detail.slice(0, 3), detail };
    }
    function hangUp() {
      session?.hangUp();
      session = undefined;
    }
    async function deliver(letter: Letter) {
      const first = Math.floor(chance(seed, letter.name, 'to') * accounts.length);
      const owners = accounts.slice(first, first + (chance(seed, letter.name, 'cc') < 0.1 ? 2 : 1));
      const to = owners.map(({ mailbox }) => mailbox.fullAddress);
      const mime = mimeOf(letter, to);
      if (await insist('250', () => calls.make('SMTP', () => transact(mime, to))))
        note(
          letter,
          owners.map((account) => ({ account, direction: 'INBOUND' })),
        );
    }
    return work(deliver).finally(hangUp);
  }

  async function post({ key }: TestAccount, path: string, body: BodyInit, extra = {}) {
    const headers = { Authorization: `Bearer ${key}`, ...extra };
    const answer = await insist('201', () =>
      calls.make('HTTP', async () => {
        const response = await fetch(cluster.url + path, { method: 'POST', headers, body });
        return { outcome: String(response.status), detail: await response.text() };
      }),
    );
    return answer && JSON.parse(answer);
  }

  async function send(letter: Letter) {
    const { name, text, file } = letter;
    const account = accounts[Math.floor(chance(seed, name, 'from') * (accounts.length - 1))];
    const form = new FormData();
    if (file) form.set('file', new Blob([new Uint8Array(file)]), 'file.bin');
    const upload = file && (await post(account, '/v1/attachments', form));
    const draft = { to: ['bob@example.org'], subject: name, bodyText: text };
    const sent = await post(
      account,
      `/v1/mailboxes/${account.mailbox.id}/messages`,
      JSON.stringify({ ...draft, attachments: upload && [upload.id] }),
      { 'Content-Type': 'application/json', 'Idempotency-Key': name },
    );
    if (sent) note(letter, [{ account, direction: 'OUTBOUND', id: sent.message.id }]);
  }

  async function work(handle: (letter: Letter) => Promise<void>) {
    while (state === 'running') {
      await handle(writeLetter(seed, counts.begun++));
      for (let waited = 0; counts.begun >= counts.quota && waited < TRICKLE_MS; waited += 50)
        await sleep(50);
    }
  }

  const clients = Promise.all([
    ...Array.from({ length: SMTP_CLIENTS }, smtpClient),
    ...Array.from({ length: API_CLIENTS }, () => work(send)),
  ]);
  return {
    ledger,
    counts,
    /** Resolves when every message that was begun has its answer. */
    finish() {
      state = 'finishing';
      return clients;
    },
    abort: () => void (state = 'aborted'),
  };
}
