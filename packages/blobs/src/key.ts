const SEGMENT = /^[\w-][\w.-]{0,199}$/;

/** A key means the same in a folder as in a bucket, and cannot lead out of either. */
export function checkKey(key: string): string {
  if (key.split('/').every((segment) => SEGMENT.test(segment))) return key;
  throw new TypeError(`Not a blob key: ${JSON.stringify(key)}`);
}
