import { ConnectionError, type Mailbox, Mailstead, MailsteadError } from '@mailstead/client';
import { errorCode, StartupError } from '@mailstead/runtime';
import { findServer } from '../find-server.ts';
import { print } from '../terminal.ts';

export interface SessionOptions {
  url?: string;
  mailbox?: string;
  json?: boolean;
}

/** What a command works with. */
export interface Session {
  client: Mailstead;
  apiKey: string;
  /** The one that `--mailbox` names, or else the oldest. */
  mailbox(): Promise<Mailbox>;
  /** Prints `json`, on one line, under `--json`, and otherwise `lines`. */
  report(json: unknown, lines: string[]): void;
}

/** Connects, runs the command, and words the client's errors for the terminal. */
export async function inSession(
  options: SessionOptions,
  command: (session: Session) => Promise<void>,
): Promise<void> {
  const { url, key: apiKey } = await findServer('api-key', options.url);
  const client = new Mailstead({ url, apiKey });
  process.stdout.on('error', (error) => {
    // The reader has seen enough, as `head` does.
    if (errorCode(error) === 'EPIPE') process.exit();
    throw error;
  });
  try {
    await command({
      client,
      apiKey,
      mailbox: async () => chooseMailbox(await client.mailboxes.list(), options.mailbox),
      report: (json, lines) => print(options.json ? [JSON.stringify(json)] : lines),
    });
  } catch (error) {
    if (error instanceof ConnectionError) {
      throw new StartupError(`${error.message}: run "mailstead start", or give --url`);
    }
    throw error instanceof MailsteadError ? new StartupError(error.message) : error;
  }
}

function chooseMailbox(mailboxes: Mailbox[], given: string | undefined): Mailbox {
  const name = given?.toLowerCase();
  const [found, another] = mailboxes.filter(
    ({ id, address, fullAddress }) => !name || [id, address, fullAddress].includes(name),
  );
  if (name && another)
    throw new StartupError(`several mailboxes are called ${name}: give the whole address`);
  if (found) return found;
  throw new StartupError(`there is no mailbox${name ? ` ${name}` : ''}: see "mailstead mailboxes"`);
}
