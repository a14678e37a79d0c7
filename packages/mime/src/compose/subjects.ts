/** The subject of a reply: one `Re:`, however long the exchange goes on. */
export function replySubject(subject: string | null): string {
  const original = subject?.trim() || '(no subject)';
  return /^re:/i.test(original) ? original : `Re: ${original}`;
}

export function forwardSubject(subject: string | null): string {
  const original = subject?.trim() || '(no subject)';
  return /^fwd?:/i.test(original) ? original : `Fwd: ${original}`;
}
