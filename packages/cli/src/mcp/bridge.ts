import { errorMessage } from '@mailstead/runtime';
import {
  StreamableHTTPClientTransport,
  StreamableHTTPError,
} from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { ErrorCode, isJSONRPCRequest } from '@modelcontextprotocol/sdk/types.js';
import { findServer } from '../find-server.ts';

/** Relays messages between the host and /mcp without looking into them, so the tools are defined once. */
export async function bridge(givenUrl: string | undefined): Promise<void> {
  const { url, key } = await findServer('api-key', givenUrl);
  const host = new StdioServerTransport();
  const server = new StreamableHTTPClientTransport(new URL(`${url}/mcp`), {
    requestInit: { headers: { Authorization: `Bearer ${key}` } },
  });

  server.onmessage = (message) => void host.send(message);
  host.onmessage = (message) => {
    server.send(message).catch((cause: unknown) => {
      // The bridge stays up, since the server may be back for the next call.
      if (!isJSONRPCRequest(message)) return;
      const error = { code: ErrorCode.InternalError, message: describe(cause, url) };
      return host.send({ jsonrpc: '2.0', id: message.id, error });
    });
  };
  // With nobody left to answer, a wait under way should not keep the process alive.
  process.stdout.on('error', () => process.exit());
  await server.start();
  await host.start();
}

function describe(error: unknown, url: string): string {
  return error instanceof StreamableHTTPError
    ? errorMessage(error)
    : `No answer from Mailstead at ${url}: start it with "mailstead start"`;
}
