import { pause } from '@mailstead/runtime';
import { requireVerified } from '../caller.ts';
import type { Core } from '../core.ts';
import { resultTopic } from '../delivery/outcomes.ts';
import { RefusedError } from '../errors.ts';
import { loosenBlobs } from '../files/blobs.ts';
import { groupCommit } from '../ledger/group-commit.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message } from '../messages/message.ts';
import { findMessagesById } from '../messages/visible.ts';
import { commitSends, requireSending, type Submission, type Verdict } from './commit.ts';
import { firstSend, type Idempotency, readUsedKeys } from './idempotency.ts';
import type { Letter } from './letter.ts';
import { prepareSend } from './prepare.ts';

/** Sends that arrive together share a commit, and the read of their results. A lane is an account. */
interface Groups {
  commit(lane: string, submission: Submission): Promise<Verdict>;
  read(lane: string, id: string): Promise<Message | undefined>;
}

/** A group costs some thirty statements on its way to the relay, so busy senders gain by larger ones. */
const LINGER_MS = 20;

const groupsByCore = new WeakMap<Core, Groups>();

function groupsOf(core: Core): Groups {
  const groups = groupsByCore.get(core) ?? {
    commit: groupCommit((submissions: Submission[]) => commitSends(core, submissions), {
      lingerMs: LINGER_MS,
    }),
    read: groupCommit(async (ids: string[]) => {
      const messages = await findMessagesById(core.db.direct, ids);
      return ids.map((id) => messages.find((message) => message.id === id));
    }),
  };
  groupsByCore.set(core, groups);
  return groups;
}

/**
 * The one way out for mail. Commits the letter as QUEUED, then waits a little for the worker, so
 * that callers normally see SENT.
 */
export async function acceptLetter(
  core: Core,
  mailbox: OpenMailbox,
  idempotency: Idempotency | null,
  write: () => Promise<Letter>,
): Promise<Message> {
  // A repeat is answered before any rule is asked, since the first send may have changed the answer.
  if (idempotency) {
    const used = await readUsedKeys(core, core.db.direct, mailbox.accountId, [idempotency]);
    const firstId = firstSend(used, idempotency);
    if (firstId) return repeatResult(core, mailbox, firstId);
  }
  requireVerified(mailbox.caller.account);
  requireSending(mailbox);
  const send = await prepareSend(core, mailbox, await write());

  const verdict = await withResultSignal(core, send.id, async (result) => {
    const answer = await commit(core, { ...send, idempotency });
    if (answer.kind === 'queued') await pause(core.settings.sending.firstResultWaitMs, result);
    return answer;
  });
  if (verdict.kind === 'refused') throw verdict.error;
  if (verdict.kind === 'repeat') return repeatResult(core, mailbox, verdict.firstId);
  return readSent(core, mailbox, send.id);
}

async function commit(core: Core, submission: Submission): Promise<Verdict> {
  const { id: messageId, mailbox, recipients, blobKeys } = submission;
  const verdict = await groupsOf(core)
    .commit(mailbox.accountId, submission)
    .catch((error: unknown): Verdict => {
      if (error instanceof RefusedError) return { kind: 'refused', error };
      throw error;
    });
  if (verdict.kind !== 'queued') await loosenBlobs(core.db, blobKeys);
  else core.log.info({ messageId, mailboxId: mailbox.id, recipients: recipients.length }, 'queued');
  return verdict;
}

/** A repeat waits for the worker only as long as the first request does. */
function repeatResult(core: Core, mailbox: OpenMailbox, id: string): Promise<Message> {
  return withResultSignal(core, id, async (result) => {
    const message = await readSent(core, mailbox, id);
    const waitMs =
      message.createdAt.getTime() + core.settings.sending.firstResultWaitMs - Date.now();
    if (message.status !== 'QUEUED' || waitMs <= 0) return message;
    await pause(waitMs, result);
    return readSent(core, mailbox, id);
  });
}

/** `result` aborts when the worker announces its first attempt at the message. */
async function withResultSignal<T>(
  { bus }: Core,
  id: string,
  work: (result: AbortSignal) => Promise<T>,
): Promise<T> {
  const result = new AbortController();
  const stopListening = bus.news.listen(
    resultTopic(id),
    (news) => news !== null && result.abort(news),
  );
  try {
    return await work(result.signal);
  } finally {
    stopListening();
  }
}

async function readSent(core: Core, mailbox: OpenMailbox, id: string): Promise<Message> {
  const message = await groupsOf(core).read(mailbox.accountId, id);
  if (message) return message;
  throw new RefusedError(
    { kind: 'conflict', existingId: id },
    `This request was accepted as message ${id}, which has since been deleted`,
  );
}
