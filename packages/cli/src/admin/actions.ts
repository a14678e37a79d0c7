import { StartupError } from '@mailstead/runtime';
import { z } from 'zod';
import { table } from '../terminal.ts';
import type { AdminApi } from './connection.ts';

/** What a command has to say: `json` under `--json`, and otherwise `lines`. */
export interface Report {
  json: unknown;
  lines: string[];
}

// Loose, so that --json passes on the keys that the tables have no use for.
const account = z.looseObject({
  id: z.string(),
  slug: z.string(),
  email: z.string(),
  plan: z.string(),
  emailVerified: z.boolean(),
  suspended: z.boolean(),
  suspendedReason: z.string().nullable(),
  mailboxCount: z.number(),
  monthlyInboundCount: z.number(),
  overLimitMessageCount: z.number(),
});
const accountPage = z.object({ accounts: z.array(account), nextCursor: z.string().nullable() });
const signup = z.looseObject({
  user: z.looseObject({ id: z.string(), plan: z.string(), platform_email: z.string() }),
  api_key: z.looseObject({ key: z.string() }),
});
const notice = z.looseObject({
  to: z.string(),
  subject: z.string(),
  status: z.string(),
  text: z.string(),
  createdAt: z.string(),
});

type Account = z.infer<typeof account>;

const SHOWN_ONCE = 'The key is not stored, so it cannot be shown again.';

function statusOf({ suspended, suspendedReason, emailVerified }: Account): string {
  if (suspended) return suspendedReason ? `suspended: ${suspendedReason}` : 'suspended';
  return emailVerified ? 'active' : 'unverified';
}

function accountTable(accounts: Account[]): string[] {
  return table([
    ['ID', 'SLUG', 'EMAIL', 'PLAN', 'MAILBOXES', 'RECEIVED', 'WITHHELD', 'STATUS'],
    ...accounts.map((row) => [
      ...[row.id, row.slug, row.email, row.plan],
      ...[row.mailboxCount, row.monthlyInboundCount, row.overLimitMessageCount].map(String),
      statusOf(row),
    ]),
  ]);
}

/** A slug is too short to be taken for an id. */
async function pathOf(api: AdminApi, name: string): Promise<string> {
  if (z.guid().safeParse(name).success) return `/accounts/${name}`;
  const query = name.includes('@') ? { email: name } : { slug: name };
  const [found] = (await api({ method: 'GET', path: '/accounts', query, answer: accountPage }))
    .accounts;
  if (found) return `/accounts/${found.id}`;
  throw new StartupError(`there is no account ${name}: see "mailstead admin list"`);
}

export async function listAccounts(api: AdminApi): Promise<Report> {
  const accounts: Account[] = [];
  let cursor: string | undefined;
  do {
    const query = { limit: '1000', cursor };
    const page = await api({ method: 'GET', path: '/accounts', query, answer: accountPage });
    accounts.push(...page.accounts);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return { json: { accounts }, lines: accountTable(accounts) };
}

export async function createAccount(api: AdminApi, body: object): Promise<Report> {
  const json = await api({ method: 'POST', path: '/accounts', body, answer: signup });
  const rows = [
    ['Account', json.user.id],
    ['Plan', json.user.plan],
    ['Address', json.user.platform_email],
    ['API key', json.api_key.key],
  ];
  return { json, lines: [...table(rows), SHOWN_ONCE] };
}

export async function changeAccount(api: AdminApi, name: string, body: object): Promise<Report> {
  const path = await pathOf(api, name);
  const json = await api({ method: 'PATCH', path, body, answer: z.object({ account }) });
  return { json, lines: accountTable([json.account]) };
}

export async function replaceKey(api: AdminApi, name: string, body: object): Promise<Report> {
  const path = `${await pathOf(api, name)}/api-keys`;
  const answer = z.looseObject({ key: z.string(), revoked: z.number() });
  const json = await api({ method: 'POST', path, body, answer });
  const rows = [
    ['API key', json.key],
    ['Keys revoked', String(json.revoked)],
  ];
  return { json, lines: [...table(rows), SHOWN_ONCE] };
}

export async function listMail(
  api: AdminApi,
  query: { to?: string; limit?: string },
): Promise<Report> {
  const answer = z.object({ messages: z.array(notice) });
  const json = await api({ method: 'GET', path: '/mail', query, answer });
  const lines = json.messages.flatMap(({ createdAt, status, to, subject, text }) => [
    `${createdAt}  ${status}  ${to}  ${subject}`,
    ...text.split(/\r?\n/).map((line) => `    ${line}`.trimEnd()),
  ]);
  return { json, lines: lines.length > 0 ? lines : ['The platform has sent no such mail.'] };
}
