import { StartupError } from '@mailstead/runtime';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAdminCommands } from './admin/commands.ts';
import { addDoctorCommand } from './doctor/commands.ts';
import { addMailCommands } from './mail/commands.ts';
import { addMcpCommand } from './mcp/commands.ts';
import { addServerCommands } from './server/commands.ts';
import { addStoreCommands } from './stores/commands.ts';
import { note } from './terminal.ts';

const program = new Command('mailstead')
  .description(manifest.description)
  .version(manifest.version);
addServerCommands(program.commandsGroup('Server:'));
addStoreCommands(program);
addAdminCommands(program);
addDoctorCommand(program);
addMailCommands(program.commandsGroup('Mail:'));
addMcpCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof StartupError) note(error.message);
  else process.stderr.write(`mailstead: ${error instanceof Error ? error.stack : String(error)}\n`);
  process.exit(1);
}
