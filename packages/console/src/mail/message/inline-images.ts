import type { Attachment, Message } from '@mailstead/client';
import { client } from '../../api/client.ts';

/** From a Content-ID to a data: URL, which is the only kind that a frame with no origin can share. */
export type InlineImages = Map<string, string>;

const CID_URL = /\bcid:([^\s"'()<>]+)/gi;
/** One large image that is named a thousand times must not fill the memory. */
const MOST_INLINED_CHARACTERS = 50_000_000;

/** RFC 2392 §2: a cid: URL is the Content-ID, percent-encoded. */
function contentIdOf(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

async function dataUrlOf({ id, contentType }: Attachment): Promise<string> {
  const type = /^image\/[\w.+-]+$/.test(contentType) ? contentType : 'application/octet-stream';
  const bytes = new Uint8Array(await client.attachments.download(id));
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === 'string' ? reader.result : '');
    reader.readAsDataURL(new Blob([bytes], { type }));
  });
}

export async function loadInlineImages({ bodyHtml, attachments }: Message): Promise<InlineImages> {
  const named = new Set(
    [...(bodyHtml ?? '').matchAll(CID_URL)].map(([, id = '']) => contentIdOf(id)),
  );
  const images: InlineImages = new Map();
  // An image that fails to load leaves a gap, and the rest of the message still shows.
  await Promise.allSettled(
    attachments.map(async (attachment) => {
      const { contentId } = attachment;
      if (contentId && named.has(contentId)) images.set(contentId, await dataUrlOf(attachment));
    }),
  );
  return images;
}

/** Gives a function that replaces the cid: URLs in an attribute or a style sheet. */
export function cidResolver(images: InlineImages): (text: string) => string {
  let room = MOST_INLINED_CHARACTERS;
  return (text) =>
    text.replace(CID_URL, (url, id: string) => {
      const image = images.get(contentIdOf(id));
      if (!image || image.length > room) return url;
      room -= image.length;
      return image;
    });
}
