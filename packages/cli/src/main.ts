import { errorMessage, StartupError } from '@mailstead/runtime';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAdminCommands } from './admin/commands.ts';
import { addDoctorCommand } from './doctor/commands.ts';
import { addServerCommands } from './server/commands.ts';

const program = new Command('mailstead')
  .description(manifest.description)
  .version(manifest.version);
addServerCommands(program);
addAdminCommands(program);
addDoctorCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  const isExpected = error instanceof StartupError;
  process.stderr.write(
    `mailstead: ${!isExpected && error instanceof Error ? error.stack : errorMessage(error)}\n`,
  );
  process.exit(1);
}
