import { buffer } from 'node:stream/consumers';
import type { Attachment, Statements } from '@mailstead/db';
import type { OutgoingAttachment } from '@mailstead/mime/compose';
import { type Caller, inScope } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import { openBlob } from '../files/blobs.ts';
import type { Content } from './draft.ts';
import { requireFit } from './files.ts';

/** A file of a letter. */
export interface Enclosure extends OutgoingAttachment {
  /** The stored attachment that the caller named, whose blob the message will share. */
  source?: Pick<Attachment, 'id' | 'blobKey'>;
}

export async function readUploads(
  core: Core,
  caller: Caller,
  { uploadIds, html }: Content,
): Promise<Enclosure[]> {
  const ids = [...new Set(uploadIds)];
  if (ids.length === 0) return [];
  const rows = await core.db.attachment.findMany({
    where: {
      id: { in: ids },
      accountId: caller.account.id,
      OR: [{ messageId: null }, { message: { withheld: false } }],
    },
    include: { message: { select: { mailboxId: true } } },
  });
  const uploads = ids.map((id) => {
    const upload = rows.find((row) => row.id === id);
    if (!upload) throw unknownUpload(id);
    // An upload that was never sent is in no mailbox, and so outside every scope.
    if (inScope(caller, upload.message?.mailboxId ?? '')) return upload;
    throw new RefusedError(
      { kind: 'forbidden' },
      `attachments: ${id} is outside this key's mailboxes; send it with a full-access key`,
    );
  });
  const bytes = uploads.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  requireFit(bytes, core.settings.sending.maxMessageBytes);

  return Promise.all(
    uploads.map(async ({ id, blobKey, filename, contentType, contentId }) => ({
      source: { id, blobKey },
      filename,
      contentType,
      contentId: contentId && html?.includes(`cid:${contentId}`) ? contentId : null,
      content: await buffer(await openBlob(core, blobKey)),
    })),
  );
}

export function unknownUpload(id: string): RefusedError {
  return invalid(`attachments: there is no upload ${id}`, 'attachments');
}

/** Of the attachments that still exist, by id: whether each is an upload that was never sent. */
export async function readUnsent(tx: Statements, ids: string[]): Promise<Map<string, boolean>> {
  if (ids.length === 0) return new Map();
  const rows = await tx.$queryRaw<{ id: string; messageId: string | null }[]>`
    SELECT id, "messageId" FROM attachments WHERE id = ANY(${ids}::uuid[])`;
  return new Map(rows.map(({ id, messageId }) => [id, messageId === null]));
}
