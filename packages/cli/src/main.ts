import { errorMessage, StartupError } from '@mailstead/runtime';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addServerCommands } from './server/commands.ts';

const program = new Command('mailstead')
  .description(manifest.description)
  .version(manifest.version);
addServerCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  const isExpected = error instanceof StartupError;
  process.stderr.write(
    `mailstead: ${!isExpected && error instanceof Error ? error.stack : errorMessage(error)}\n`,
  );
  process.exit(1);
}
