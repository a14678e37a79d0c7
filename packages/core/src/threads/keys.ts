import { splitSubject } from '@mailstead/mime/parse';
import { hashId } from '../hash.ts';

/** What threading knows of a message. */
export interface Threadable {
  mailbox: { id: string; address: string };
  messageId: string;
  inReplyTo: string | null;
  references: string[];
  subject: string;
  /** In lower case, the mailbox's own address among them. */
  participants: string[];
  blocked: boolean;
}

export interface IdKeys {
  plain: string;
  /** Tells apart the messages of a sender that gives them all one Message-ID. */
  withSubject: string;
}

export interface ThreadKeys {
  own: IdKeys;
  /** The nearest ancestor first. */
  ancestors: IdKeys[];
  subjectHash: string;
  /** One for each outside participant. */
  subjects: string[];
  isReply: boolean;
}

const MAX_ANCESTORS = 50;
const MAX_SUBJECT_KEYS = 50;

export function messageIdKey(mailboxId: string, messageId: string): string {
  return hashId(mailboxId, 'id', messageId);
}

/** Every key includes the mailbox, so threads cannot cross mailboxes. Blocked mail threads apart. */
export function threadKeysOf(message: Threadable): ThreadKeys {
  const { mailbox, messageId, inReplyTo, references } = message;
  const space = message.blocked ? `${mailbox.id} blocked` : mailbox.id;
  const { isReply, base } = splitSubject(message.subject);
  const subjectHash = hashId(base);
  const idKeys = (id: string): IdKeys => ({
    plain: messageIdKey(space, id),
    withSubject: hashId(space, 'id', id, subjectHash),
  });

  const ancestors = new Set([
    inReplyTo,
    ...references.slice(-MAX_ANCESTORS).reverse(),
    references[0],
  ]);
  const outsiders =
    base === '' ? [] : message.participants.filter((address) => address !== mailbox.address);
  return {
    own: idKeys(messageId),
    ancestors: [...ancestors].flatMap((id) => (id && id !== messageId ? [idKeys(id)] : [])),
    subjectHash,
    subjects: outsiders
      .slice(0, MAX_SUBJECT_KEYS)
      .map((address) => hashId(space, 'subject', subjectHash, address)),
    isReply,
  };
}

/** The keys that could lead this message to a thread. */
export function keysToLookUp({ own, ancestors, subjects, isReply }: ThreadKeys): string[] {
  return [
    ...[own, ...ancestors].flatMap(({ plain, withSubject }) => [plain, withSubject]),
    ...(isReply ? subjects : []),
  ];
}
