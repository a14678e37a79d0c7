import type { Readable } from 'node:stream';
import { invalid } from '@mailstead/core';
import type { Upload } from '@mailstead/core/attachments';
import { errorMessage } from '@mailstead/runtime';
import busboy, { type Busboy } from 'busboy';
import type { Request } from 'express';

const NO_FILE = 'file: send multipart/form-data with a part named "file" that has a filename';

/** Hands the form's `file` part to `save` as it arrives. The rest of the request is discarded. */
export async function withFormFile<T>(
  request: Request,
  save: (upload: Upload) => Promise<T>,
): Promise<T> {
  const form = openForm(request);
  // A pipe tells its destination nothing when the client goes away.
  const onClose = (): void => {
    if (!request.readableEnded) form.destroy(new Error('the connection closed'));
  };
  if (request.destroyed) onClose();
  request.once('close', onClose).pipe(form);
  try {
    return await save(await filePart(form));
  } finally {
    // Many clients read no answer, not even a refusal, until they have sent everything.
    request.off('close', onClose).unpipe(form).resume();
  }
}

function openForm({ headers }: Request): Busboy {
  try {
    return busboy({ headers, defParamCharset: 'utf8', limits: { fields: 0 } });
  } catch {
    throw invalid(NO_FILE, 'file');
  }
}

function filePart(form: Busboy): Promise<Upload> {
  return new Promise((resolve, reject) => {
    form.on('file', (name, stream, { filename = '', mimeType }) => {
      // The form reports the same error, and so does reading the stream.
      stream.on('error', () => undefined);
      if (name === 'file') resolve({ filename, contentType: mimeType, content: chunksOf(stream) });
      else stream.resume();
    });
    form.on('error', (error) => reject(brokenForm(error)));
    form.on('close', () => reject(invalid(NO_FILE, 'file')));
  });
}

async function* chunksOf(stream: Readable): AsyncGenerator<Buffer> {
  try {
    yield* stream;
  } catch (error) {
    throw brokenForm(error);
  }
}

function brokenForm(cause: unknown): Error {
  return invalid(`file: the form is not readable (${errorMessage(cause)})`, 'file');
}
