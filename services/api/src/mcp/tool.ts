import type { Caller, Core } from '@mailstead/core';
import { withoutUndrawn } from '@mailstead/mime/codes';
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult, ToolAnnotations } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { failureOf } from '../routing/failure.ts';
import { parseInput } from '../routing/input.ts';

export interface ToolContext {
  core: Core;
  caller: Caller;
  /** Aborts when the client goes away or the service stops. */
  signal: AbortSignal;
}

export type Tool = (server: McpServer, context: ToolContext) => void;

/** Mail cannot be taken back, so a host should ask before it lets a model send any. */
const HINTS = {
  reads: { readOnlyHint: true, destructiveHint: false, openWorldHint: false },
  'reads mail': { readOnlyHint: true, destructiveHint: false, openWorldHint: true },
  adds: { readOnlyHint: false, destructiveHint: false, openWorldHint: false },
  sends: { readOnlyHint: false, destructiveHint: true, openWorldHint: true },
} satisfies Record<string, ToolAnnotations>;

interface Definition<I> {
  name: string;
  title: string;
  description: string;
  effect: keyof typeof HINTS;
  input: z.ZodType<I>;
  run: (input: I, context: ToolContext) => Promise<object>;
}

/** A tool whose result is one line of JSON. A refusal becomes an error result that the model can act on. */
export function tool<I>({ name, title, description, effect, input, run }: Definition<I>): Tool {
  const inputSchema: z.ZodType = input;
  const config = { title, description, inputSchema, annotations: HINTS[effect] };
  return (server, context) => {
    server.registerTool(name, config, async (parsed): Promise<CallToolResult> => {
      try {
        // The SDK has applied the schema. This adds the checks that all text gets.
        const result = await run(parseInput('body', z.custom<I>(), parsed), context);
        return { content: [{ type: 'text', text: withoutUndrawn(JSON.stringify(result)) }] };
      } catch (error) {
        const { message } = failureOf(error, context.core.log);
        return { isError: true, content: [{ type: 'text', text: message }] };
      }
    });
  };
}
