import type { Message } from '@mailstead/client';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { loadInlineImages } from './inline-images.ts';
import { showMail } from './sandbox.ts';

export function HtmlBody({ message }: { message: Message }): ReactNode {
  const [hasRemoteImages, setHasRemoteImages] = useState(false);
  const [showsRemoteImages, setShowsRemoteImages] = useState(false);
  const inlineImages = useQuery({
    queryKey: ['inline-images', message.id],
    queryFn: () => loadInlineImages(message),
    staleTime: 'static',
    gcTime: 0,
  });
  // The server's policy on this page is what keeps remote images off.
  const host = showsRemoteImages ? '/mail-frame?images=remote' : '/mail-frame';

  return (
    <>
      {hasRemoteImages && !showsRemoteImages && (
        <Notice
          action={
            <button className="button" onClick={() => setShowsRemoteImages(true)}>
              Load images
            </button>
          }
        >
          Remote images are off: they can track you.
        </Notice>
      )}
      <Loaded query={inlineImages}>
        {(images) => (
          <iframe
            key={host}
            className="mail-frame"
            title="Message"
            src={host}
            onLoad={({ currentTarget }) =>
              setHasRemoteImages(
                showMail(currentTarget, message.bodyHtml ?? '', images).hasRemoteImages,
              )
            }
          />
        )}
      </Loaded>
    </>
  );
}
