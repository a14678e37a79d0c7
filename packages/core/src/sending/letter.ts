import type { Composition } from '@mailstead/mime/compose';
import { htmlToText } from '@mailstead/mime/parse';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Filing } from '../messages/file.ts';
import type { Addressees, Content, SendOptions } from './draft.ts';
import { checkFiles } from './files.ts';
import { type Enclosure, readUploads } from './uploads.ts';

/** A send, a reply or a forward, with everything looked up that composing it needs. */
export interface Letter
  extends
    Addressees,
    Pick<Content, 'replyTo'>,
    Pick<Composition, 'subject' | 'text' | 'html' | 'headers' | 'inReplyTo' | 'references'>,
    Pick<Filing, 'thread' | 'isForward'> {
  /** The text without what it quotes. */
  replyText?: string;
  attachments: Enclosure[];
}

const CUSTOM_HEADER = /^x-(?:custom|mailstead|robotomail)-[!-9;-~]{1,200}$/i;
/** Receiving servers refuse a header block much larger than this. */
const MAX_CUSTOM_HEADER_BYTES = 16 * 1024;

/** The caller's own part of a letter, checked, with its uploads read. */
export async function readContent(
  core: Core,
  mailbox: OpenMailbox,
  content: Content,
  options: SendOptions,
): Promise<Pick<Letter, 'text' | 'html' | 'replyTo' | 'headers' | 'attachments'>> {
  const html = content.html || null;
  const headers = customHeaders(content.headers ?? {});
  checkFiles(core, content, options);
  return {
    text: content.text || (html ? htmlToText(html) : ''),
    html,
    replyTo: content.replyTo,
    headers,
    attachments: [...(await readUploads(core, mailbox.caller, content)), ...(content.files ?? [])],
  };
}

function customHeaders(given: Record<string, string>): Record<string, string> {
  const allowed = Object.entries(given).filter(
    ([name, value]) => CUSTOM_HEADER.test(name) && !/[\r\n]/.test(value),
  );
  if (Buffer.byteLength(allowed.flat().join()) > MAX_CUSTOM_HEADER_BYTES)
    throw invalid(`headers: over the limit of ${MAX_CUSTOM_HEADER_BYTES} bytes in all`, 'headers');
  return Object.fromEntries(allowed);
}
