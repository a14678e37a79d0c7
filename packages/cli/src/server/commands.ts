import { Argument, type Command } from 'commander';
import { SERVICE_NAMES, type ServiceName } from './services.ts';

// Each action loads its code when it runs, so that `--help` and the client commands start at once.
export function addServerCommands(program: Command): void {
  program
    .command('start')
    .description('run all five services in one process, with embedded stores unless others are set')
    .action(async () => (await import('./start.ts')).start());

  program
    .command('run')
    .description('run one service, on the stores in DATABASE_URL, REDIS_URL and S3_URL')
    .addArgument(new Argument('<service>').choices(SERVICE_NAMES))
    .action(async (name: ServiceName) => (await import('./run.ts')).run(name));
}
