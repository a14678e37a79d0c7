import type { Readable } from 'node:stream';
import type { Attachment } from '@mailstead/db';
import { z } from 'zod';
import type { Core } from '../core.ts';
import { notFound, RefusedError } from '../errors.ts';
import { openBlob } from './blobs.ts';

const PURPOSE = 'download';
const claims = z.object({ sub: z.uuid() });

/** A URL that needs no key. It names the attachment, so it dies with it. */
export function downloadUrl(
  { settings, secrets }: Core,
  attachmentId: string,
  lifetimeMs = settings.api.downloadUrlLifetimeMs,
): string {
  return `${settings.publicUrl}/v1/files/${secrets.signToken(PURPOSE, { sub: attachmentId }, lifetimeMs)}`;
}

export async function openDownload(
  core: Core,
  token: string,
): Promise<{ attachment: Attachment; content: Readable }> {
  const id = core.secrets.readToken(PURPOSE, token, claims)?.sub;
  if (!id) {
    throw new RefusedError(
      { kind: 'forbidden' },
      'This download URL is changed or expired: ask the API for a fresh one',
    );
  }
  const attachment = await core.db.attachment.findUnique({ where: { id } });
  if (!attachment) throw notFound('attachment');
  return { attachment, content: await openBlob(core, attachment.blobKey) };
}
