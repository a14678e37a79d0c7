import type { Attachment } from '@mailstead/client';
import type { ReactNode } from 'react';
import { useAction } from '../../api/action.ts';
import { client } from '../../api/client.ts';
import { formatBytes } from '../../ui/numbers.ts';

export function AttachmentButton({
  attachment: { id, filename, sizeBytes },
}: {
  attachment: Attachment;
}): ReactNode {
  const download = useAction(async () => {
    const { url } = await client.attachments.get(id);
    // By this origin, since the server's public one may not be reachable from here.
    const href = url.slice(url.lastIndexOf('/v1/files/'));
    Object.assign(document.createElement('a'), { href, download: '' }).click();
  });
  return (
    <button
      className="button attachment"
      title={`Download ${filename}`}
      onClick={() => download.mutate()}
    >
      <bdi className="truncate">{filename}</bdi>
      <span className="muted">{formatBytes(sizeBytes)}</span>
    </button>
  );
}
