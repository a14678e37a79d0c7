import type { Command } from 'commander';

export function addMcpCommand(program: Command): void {
  program
    .command('mcp')
    .description("offer a running server's MCP tools on standard input and output")
    .option('--url <url>', 'the server, if not the local one; its key is MAILSTEAD_API_KEY')
    .action(async ({ url }: { url?: string }) => (await import('./bridge.ts')).bridge(url));
}
