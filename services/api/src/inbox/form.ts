import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { promisify } from 'node:util';
import { RefusedError } from '@mailstead/core';
import type { Content } from '@mailstead/core/sending';
import { errorMessage } from '@mailstead/runtime';
import busboy from 'busboy';
import express from 'express';
import { MalformedError } from '../routing/failure.ts';
import type { Exchange } from '../routing/route.ts';

type Files = NonNullable<Content['files']>;

export interface Form {
  /** Each name's values, in order. */
  fields: Map<string, string[]>;
  files: Files;
}

const MAX_PARTS = 1000;

/** Reads a multipart request into memory, where composing needs its files in any case. */
export async function readForm({ core, request, response }: Exchange): Promise<Form> {
  const limit = core.settings.api.maxRequestBytes;
  try {
    await promisify(express.raw({ limit, type: 'multipart/*' }))(request, response);
    return await parseForm(
      busboy({
        headers: request.headers,
        defParamCharset: 'utf8',
        limits: { parts: MAX_PARTS + 1, fieldSize: limit },
      }),
      request.body,
    );
  } catch (error) {
    if (error instanceof Error && 'status' in error && error.status === 413) {
      throw new RefusedError(
        { kind: 'too-large' },
        `The request body is over the limit of ${limit} bytes`,
      );
    }
    throw new MalformedError('body', 'body', `is not a readable form (${errorMessage(error)})`);
  }
}

async function parseForm(parser: busboy.Busboy, body: unknown): Promise<Form> {
  const fields = new Map<string, string[]>();
  const files: Promise<Files[number]>[] = [];
  parser.on('field', (name, value) => fields.set(name, [...(fields.get(name) ?? []), value]));
  parser.on('file', (_name, stream, { filename = '', mimeType: contentType }) => {
    const file = buffer(stream).then((content) => ({
      filename,
      contentType,
      contentId: null,
      content,
    }));
    // The parser reports the same error.
    file.catch(() => undefined);
    files.push(file);
  });
  parser.on('partsLimit', () => parser.destroy(new Error(`it has over ${MAX_PARTS} parts`)));
  await finished(parser.end(body));
  return { fields, files: await Promise.all(files) };
}
