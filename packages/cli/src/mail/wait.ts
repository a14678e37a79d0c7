import { StartupError } from '@mailstead/runtime';
import { note, print } from '../terminal.ts';
import { messageLines } from './messages.ts';
import type { Session, SessionOptions } from './session.ts';

const TIMEOUT_EXIT_CODE = 3;

export interface WaitOptions extends SessionOptions {
  from?: string;
  subject?: string;
  thread?: string;
  since?: string;
  timeout: number;
  code?: boolean;
  link?: boolean;
}

export async function wait(session: Session, options: WaitOptions): Promise<void> {
  const { from, subject, thread: threadId, timeout } = options;
  // From the start of the process, which can be well before this line runs.
  const since = options.since ?? new Date(performance.timeOrigin);
  const { id } = await session.mailbox();
  const message = await session.client.messages.wait(id, {
    from,
    subject,
    threadId,
    since,
    timeout,
  });
  if (!message) {
    session.report({ message }, []);
    note(`no such message came within ${timeout} s`);
    process.exitCode = TIMEOUT_EXIT_CODE;
  } else if (options.code || options.link) {
    const found = options.code ? message.codes[0] : message.links[0]?.url;
    if (!found)
      throw new StartupError(`message ${message.id} has no ${options.code ? 'code' : 'link'}`);
    print([found]);
  } else session.report({ message }, messageLines(message));
}
