import { join } from 'node:path';
import { StartupError, UnavailableError } from '@mailstead/runtime';
import type { BlobStore } from './blob-store.ts';
import { openFolderStore } from './folder-store.ts';
import { parseS3Url } from './s3-url.ts';

export interface BlobStoreOptions {
  s3Url: string | undefined;
  dataDir: string;
}

/** S3 when there is a URL for it, else a folder. A store that cannot be used stops start-up. */
export async function openBlobStore({ s3Url, dataDir }: BlobStoreOptions): Promise<BlobStore> {
  try {
    if (s3Url === undefined) return await openFolderStore(join(dataDir, 'blobs'));
    const location = parseS3Url(s3Url);
    // The minio client is slow to load.
    const { openS3Store } = await import('./s3-store.ts');
    return await openS3Store(location);
  } catch (error) {
    if (!(error instanceof UnavailableError)) throw error;
    const setting = s3Url === undefined ? 'MAILSTEAD_DATA_DIR' : 'S3_URL';
    throw new StartupError(`${error.message}: check ${setting}`, { cause: error });
  }
}
