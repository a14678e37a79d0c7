// Three things stand between a stranger's HTML and the reader. The frame's sandbox denies scripts,
// forms and our origin. The host page's content policy denies every fetch. The sanitizer removes
// what neither covers, such as preconnect hints.
import createPurifier, { type WindowLike } from 'dompurify';
import { cidResolver, type InlineImages } from './inline-images.ts';

/** A link may open a tab, which is then an ordinary one. */
const SANDBOX = 'allow-popups allow-popups-to-escape-sandbox';
const FORBIDDEN = ['base', 'link', 'meta', 'form', 'audio', 'video', 'track', 'template'];
const IMAGE_ATTRIBUTES = ['src', 'srcset', 'background', 'style'];
/** Anything else is either unsafe or relative, and so would lead into the console. */
const LINK = /^\s*(https?:\/\/|mailto:|tel:)/i;
const REMOTE_URL = /(^|[\s"'(,])(https?:)?\/\//i;
const DEFAULT_STYLE =
  'body { margin: 16px 20px; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: break-word } img { max-width: 100% }';

function isWindow(view: unknown): view is WindowLike {
  return typeof view === 'object' && view !== null && 'DOMParser' in view;
}

/** Fills `host`, a loaded frame of /mail-frame, with a sandboxed frame that shows `html`. */
export function showMail(
  host: HTMLIFrameElement,
  html: string,
  images: InlineImages,
): { hasRemoteImages: boolean } {
  const page = host.contentDocument;
  const view = page?.defaultView;
  if (!page || !isWindow(view)) return { hasRemoteImages: false };

  let hasRemoteImages = false;
  const resolveCids = cidResolver(images);
  const withImages = (text: string): string => {
    hasRemoteImages ||= REMOTE_URL.test(text);
    return resolveCids(text);
  };

  // In the host's window, since even parsing an inline style breaks the console's own policy.
  const purifier = createPurifier(view);
  purifier.addHook('afterSanitizeAttributes', (element) => {
    if (element.localName === 'style') element.textContent = withImages(element.textContent);
    for (const name of IMAGE_ATTRIBUTES) {
      const value = element.getAttribute(name);
      if (value) element.setAttribute(name, withImages(value));
    }
    if (element.hasAttribute('href')) confineLink(element);
  });
  const clean = purifier.sanitize(html, {
    WHOLE_DOCUMENT: true,
    USE_PROFILES: { html: true },
    FORBID_TAGS: FORBIDDEN,
  });

  const frame = page.createElement('iframe');
  frame.title = 'Message content';
  frame.setAttribute('sandbox', SANDBOX);
  frame.srcdoc = `<meta name="referrer" content="no-referrer"><style>${DEFAULT_STYLE}</style>${clean}`;
  page.body.replaceChildren(frame);
  return { hasRemoteImages };
}

function confineLink(link: Element): void {
  if (!LINK.test(link.getAttribute('href') ?? '')) return link.removeAttribute('href');
  link.setAttribute('target', '_blank');
  link.setAttribute('rel', 'noopener noreferrer');
}
