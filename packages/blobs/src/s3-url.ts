import { StartupError } from '@mailstead/runtime';

export interface S3Location {
  useSSL: boolean;
  endPoint: string;
  port: number;
  accessKey: string;
  secretKey: string;
  bucket: string;
  region: string | undefined;
}

/** Errors never quote the URL, since any part of a mistyped one may be the secret. */
export function parseS3Url(text: string): S3Location {
  if (!URL.canParse(text)) throw badUrl('is not a URL');
  const url = new URL(text);
  if (!['http:', 'https:'].includes(url.protocol)) throw badUrl('is neither http nor https');
  if (!url.username || !url.password) throw badUrl('lacks a key or a secret');
  const [, bucket] = /^\/([a-z\d][a-z\d.-]{1,61}[a-z\d])\/?$/.exec(url.pathname) ?? [];
  if (!bucket) throw badUrl('does not end in a valid bucket name');
  if (url.hash || [...url.searchParams.keys()].some((name) => name !== 'region')) {
    throw badUrl('has an option other than region');
  }

  const useSSL = url.protocol === 'https:';
  return {
    useSSL,
    endPoint: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || (useSSL ? 443 : 80)),
    accessKey: decode(url.username),
    secretKey: decode(url.password),
    bucket,
    region: url.searchParams.get('region') || undefined,
  };
}

function decode(credential: string): string {
  try {
    return decodeURIComponent(credential);
  } catch {
    throw badUrl('has a stray % in its key or secret');
  }
}

function badUrl(fault: string): StartupError {
  return new StartupError(
    `S3_URL ${fault}: write https://key:secret@host[:port]/bucket[?region=name], with key and secret percent-encoded`,
  );
}
