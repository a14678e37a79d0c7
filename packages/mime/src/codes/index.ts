export { clipHtml } from './clip-html.ts';
export { findCodes } from './codes.ts';
export { findLinks, type Link } from './links.ts';
export { visibleText, withoutUndrawn } from './visible-text.ts';
