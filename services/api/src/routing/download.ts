import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

export interface Download {
  filename: string;
  contentType: string;
  sizeBytes?: number;
}

/** A stranger wrote these bytes and their label, so no browser may run them on our origin. */
export async function sendDownload(
  response: Response,
  file: Download,
  content: Buffer | Readable,
): Promise<void> {
  response.attachment(file.filename);
  response.setHeader(
    'Content-Type',
    /^[\w.+-]+\/[\w.+-]+$/.test(file.contentType) ? file.contentType : 'application/octet-stream',
  );
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Content-Security-Policy', "sandbox; default-src 'none'");
  response.setHeader('Cache-Control', 'private, no-store');
  if (file.sizeBytes !== undefined) response.setHeader('Content-Length', file.sizeBytes);
  if (Buffer.isBuffer(content)) response.end(content);
  else await pipeline(content, response);
}
