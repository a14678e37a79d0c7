export { findCodes } from './codes.ts';
export { findLinks, type Link } from './links.ts';
export { visibleText } from './visible-text.ts';
