import type { Attachment, Direction } from '@mailstead/core/messages';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const attachmentShape = z
  .object({
    id,
    messageId: id.nullable().describe('Null for an upload that has not been sent'),
    userId: z.string(),
    filename: z.string(),
    contentType: z.string(),
    sizeBytes: z.int(),
    r2Key: z.string(),
    contentId: z.string().nullable().describe('What a cid: URL in the HTML names'),
    createdAt: time,
  })
  .meta({ id: 'Attachment' });

export function presentAttachment(
  attachment: Attachment,
  direction: Direction,
): z.infer<typeof attachmentShape> {
  const { id, messageId, accountId, filename, contentType, sizeBytes, contentId } = attachment;
  return {
    ...{ id, messageId, filename, contentType, sizeBytes, contentId },
    userId: accountId,
    r2Key: `${accountId}/${direction.toLowerCase()}/${id}/${filename}`,
    createdAt: attachment.createdAt.toISOString(),
  };
}
