import type { OutgoingAttachment } from '@mailstead/mime/compose';
import { safeFilename } from '@mailstead/mime/parse';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import type { Content, SendOptions } from './draft.ts';

/** Windows runs these when they are opened, and the large mail providers refuse them. */
const EXECUTABLE =
  /\.(?:bat|chm|cmd|com|cpl|dll|exe|hta|jar|jse|lnk|msc|msi|msp|pif|ps1|reg|scr|vbe|vbs|wsf|wsh)$/i;
const CONTENT_ID = /^[!-;=?-~]{1,255}$/;

/** The rules for files that come inside a request. A forwarded original's are exempt. */
export function checkFiles({ settings }: Core, content: Content, options: SendOptions): void {
  const files = content.files ?? [];
  const { maxFiles, maxFileBytes } = settings.sending;
  if (files.length > maxFiles) {
    throw invalid(
      `There are ${files.length} attachments, over the limit of ${maxFiles}: put them in an archive`,
      'attachments',
    );
  }
  const bytes = files.reduce((sum, file) => sum + file.content.length, 0);
  if (bytes > maxFileBytes) {
    throw invalid(
      `The attachments come to ${bytes} bytes, over the limit of ${sizeLabel(maxFileBytes)}: send fewer, or a link`,
      'attachments',
    );
  }
  if (options.refuseExecutables) files.forEach(refuseExecutable);
  checkInlineFiles(files, Boolean(content.html));
}

function refuseExecutable({ filename }: OutgoingAttachment): void {
  // The safe name is the one that is sent. It has lost its trailing dots, which Windows ignores.
  const [extension] = EXECUTABLE.exec(safeFilename(filename)) ?? [];
  if (!extension) return;
  throw invalid(
    `Attachments of the type ${extension.toLowerCase()} are blocked: send a link instead`,
    'attachments',
  );
}

function checkInlineFiles(files: OutgoingAttachment[], hasHtml: boolean): void {
  const seen = new Set<string>();
  for (const { contentId, contentType } of files) {
    if (contentId === null) continue;
    if (!hasHtml) throw badInlineFile('needs an HTML body to show it');
    if (!/^image\//i.test(contentType)) throw badInlineFile('must have an image/* type');
    if (!CONTENT_ID.test(contentId))
      throw badInlineFile('needs an id of printable ASCII, without spaces or angle brackets');
    if (seen.has(contentId)) throw badInlineFile('needs an id that no other attachment has');
    seen.add(contentId);
  }
}

export function badInlineFile(problem: string): RefusedError {
  return new RefusedError({ kind: 'unprocessable' }, `An attachment with a content id ${problem}`);
}

/** Also asked of the parts before they are read, since the whole can only be larger. */
export function requireFit(bytes: number, limitBytes: number): void {
  if (bytes <= limitBytes) return;
  throw invalid(
    `The message is over the limit of ${sizeLabel(limitBytes)} once composed (files grow by a third when encoded): leave out attachments, or send a link`,
  );
}

function sizeLabel(bytes: number): string {
  return bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MB` : `${bytes} bytes`;
}
