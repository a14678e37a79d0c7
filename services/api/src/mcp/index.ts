import { bearerToken } from '@mailstead/runtime';
import type { Response } from 'express';
import type { Dialect } from '../routing/dialect.ts';
import { jsonReader } from '../routing/input.ts';
import { openRoute, route } from '../routing/route.ts';
import { errorShape, sendFailure } from '../v1/errors.ts';

/** Tools take files by id, so a call is never large. */
const readCall = jsonReader(2 ** 20);

/** The transport's way of saying that the server keeps no stream and no session. */
function refuseMethod({ response }: { response: Response }): void {
  response.set('Allow', 'POST').json({ error: 'This MCP server is stateless: use POST' });
}

/** The Model Context Protocol over Streamable HTTP. A failure before a tool runs is worded as in v1. */
export const mcp: Dialect = {
  name: 'mcp',
  prefixes: ['/mcp'],
  keyOf: bearerToken,
  errorShape,
  sendFailure,
  routes: [
    route({
      id: 'callMcp',
      summary: 'Send a JSON-RPC message to the MCP server',
      method: 'post',
      path: '/mcp',
      access: 'any',
      async handle(exchange) {
        await readCall(exchange.request, exchange.response);
        // The SDK is large, and most servers never need it.
        const { serveMcp } = await import('./server.ts');
        await serveMcp(exchange, exchange.caller);
      },
    }),
    openRoute({
      id: 'openMcpStream',
      summary: 'Not offered, since the MCP server starts no messages',
      method: 'get',
      path: '/mcp',
      access: 'none',
      status: 405,
      handle: refuseMethod,
    }),
    openRoute({
      id: 'endMcpSession',
      summary: 'Not offered, since the MCP server keeps no sessions',
      method: 'delete',
      path: '/mcp',
      access: 'none',
      status: 405,
      handle: refuseMethod,
    }),
  ],
};
