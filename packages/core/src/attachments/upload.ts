import { Readable } from 'node:stream';
import type { Attachment } from '@mailstead/db';
import { safeFilename } from '@mailstead/mime/parse';
import { v7 as uuid } from 'uuid';
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { loosenBlobs, saveBlob } from '../files/blobs.ts';
import { withLedger } from '../ledger/ledger.ts';
import { requireRoom } from '../plans/usage.ts';

export interface Upload {
  filename: string;
  contentType: string;
  content: AsyncIterable<Buffer>;
}

// RFC 6838 §4.2.
const MEDIA_TYPE = /^[\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127}$/;

/** Streams a file to the blob store, and stops reading at the first byte past a limit. */
export async function saveUpload(core: Core, caller: Caller, upload: Upload): Promise<Attachment> {
  requireFullAccess(caller);
  const accountId = caller.account.id;
  let sizeBytes = 0;
  async function* measured(): AsyncGenerator<Buffer> {
    for await (const chunk of upload.content) {
      sizeBytes += chunk.length;
      requireUploadSize(core, sizeBytes);
      requireRoom(core, caller.account, sizeBytes);
      yield chunk;
    }
  }
  const blobKey = await saveBlob(core, Readable.from(measured(), { objectMode: false }));

  try {
    return await withLedger(core, [accountId], (ledger) => {
      // Other uploads may have used the room meanwhile.
      const account = ledger.account(accountId);
      requireRoom(core, account, sizeBytes);
      account.storageUsedBytes += BigInt(sizeBytes);
      const { filename, contentType } = upload;
      return ledger.tx.attachment.create({
        data: {
          ...{ id: uuid(), accountId, blobKey, sizeBytes, position: 0, createdAt: ledger.now },
          filename: safeFilename(filename),
          contentType: MEDIA_TYPE.test(contentType) ? contentType : 'application/octet-stream',
        },
      });
    });
  } catch (error) {
    if (error instanceof RefusedError) await loosenBlobs(core.db, [blobKey]);
    throw error;
  }
}

function requireUploadSize({ settings }: Core, bytes: number): void {
  const limit = settings.accounts.maxUploadBytes;
  if (bytes <= limit) return;
  throw new RefusedError({ kind: 'too-large' }, `file: is over the limit of ${limit} bytes`);
}
