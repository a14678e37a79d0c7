import type { Caller } from '@mailstead/core';
import { VERSION } from '@mailstead/runtime';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv';
import { endOf } from '../routing/request-end.ts';
import type { Exchange } from '../routing/route.ts';
import { mailboxTools } from './mailbox-tools.ts';
import { UNTRUSTED_NOTICE } from './present.ts';
import { readingTools } from './reading-tools.ts';
import { sendingTools } from './sending-tools.ts';

const TOOLS = [...mailboxTools, ...readingTools, ...sendingTools];
const INSTRUCTIONS = `These tools read and send real email. To get a sign-up code or link, call wait_for_message with lookBack. ${UNTRUSTED_NOTICE}`;

/** Shared, since each server would otherwise build its own. */
const jsonSchemaValidator = new AjvJsonSchemaValidator();

/** Each request gets a server of its own, so any process can answer it and no caller's state outlives it. */
export async function serveMcp(exchange: Exchange, caller: Caller): Promise<void> {
  const { core, request, response } = exchange;
  const server = new McpServer(
    { name: 'mailstead', title: 'Mailstead', version: VERSION },
    { instructions: INSTRUCTIONS, jsonSchemaValidator },
  );
  const context = { core, caller, signal: endOf(exchange) };
  for (const register of TOOLS) register(server, context);

  const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
  response.once('close', () => void server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, request.body ?? null);
}
