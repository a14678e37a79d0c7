import type { Command } from 'commander';

export function addStoreCommands(program: Command): void {
  program
    .command('migrate')
    .description('bring the database up to date and create the bucket, without starting a service')
    .action(async () => (await import('./migrate.ts')).migrate());

  program
    .command('backup')
    .description('write the database and its files to one archive, even while the server runs')
    .argument('<file>', 'a new .tar.gz file, or - for standard output')
    .action(async (file: string) => (await import('./backup.ts')).backup(file));

  program
    .command('restore')
    .description('load a backup into stores that Mailstead has not run on')
    .argument('<file>', 'the archive, or - for standard input')
    .action(async (file: string) => (await import('./restore.ts')).restore(file));
}
