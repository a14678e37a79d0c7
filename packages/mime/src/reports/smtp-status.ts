// The lookarounds keep out IP addresses, version numbers and ids.
const ENHANCED_CODE = /(?<![\w.])[245]\.[0-7]\.\d{1,3}(?!\.?\d)/;
const FAILURE_REPLY = /(?<![\w./=-])[45][0257]\d(?=[\s,:-]|$)(?! (?:minutes|hours|bytes))/;

/** The first enhanced status code (RFC 3463) in `text`. */
export function enhancedCodeIn(text: string): string | null {
  return ENHANCED_CODE.exec(text)?.[0] ?? null;
}

/** Whether the first failure code in `text` is permanent (5) or temporary (4), if it has one. */
export function failureClassIn(text: string): 'permanent' | 'temporary' | null {
  const code = enhancedCodeIn(text) ?? FAILURE_REPLY.exec(text)?.[0];
  if (code?.startsWith('5')) return 'permanent';
  return code?.startsWith('4') ? 'temporary' : null;
}
