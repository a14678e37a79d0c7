import { RefusedError } from '@mailstead/core';
import { providerName, receiveProviderPost } from '@mailstead/core/delivery';
import express from 'express';
import { z } from 'zod';
import { type Exchange, openRoute } from '../routing/route.ts';

const MAX_EVENT_BYTES = 256 * 1024;
const parseRaw = express.raw({ type: () => true, limit: MAX_EVENT_BYTES });

/** The signature covers the bytes as they came, so they are not read as JSON first. */
function readBytes({ request, response }: Exchange): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    parseRaw(request, response, (error?: unknown) => {
      const message = `The body must be readable, and at most ${MAX_EVENT_BYTES} bytes`;
      if (error) reject(new RefusedError({ kind: 'invalid' }, message));
      else resolve(Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0));
    });
  });
}

export const providerRoutes = [
  openRoute({
    id: 'receiveProviderEvent',
    summary: "Take a signed delivery webhook from the relay's provider",
    method: 'post',
    path: '/v1/providers/:provider/events',
    access: 'none',
    params: z.object({ provider: providerName }),
    response: z.object({
      matched: z.boolean().describe('Whether the event told the fate of a message sent from here'),
    }),
    async handle(exchange) {
      const { core, params, request } = exchange;
      const post = { header: (name: string) => request.get(name), body: await readBytes(exchange) };
      return { matched: await receiveProviderPost(core, params.provider, post) };
    },
  }),
];
