import type { Command } from 'commander';
import { print } from '../terminal.ts';
import type * as Actions from './actions.ts';
import type { AdminApi } from './connection.ts';

type Action = (actions: typeof Actions, api: AdminApi) => Promise<Actions.Report>;

export function addAdminCommands(program: Command): void {
  const admin = program
    .command('admin')
    .description('manage accounts; an <account> is its slug, email address or id')
    .option('--url <url>', 'the server, if not the local one; its key is MAILSTEAD_ADMIN_KEY')
    .option('--json', "print the API's answer")
    .configureHelp({ showGlobalOptions: true });

  // The code loads when a command runs, so that `--help` starts at once.
  async function run(action: Action): Promise<void> {
    const options = admin.opts<{ url?: string; json?: boolean }>();
    const { connect } = await import('./connection.ts');
    const { json, lines } = await action(await import('./actions.ts'), await connect(options.url));
    print(options.json ? JSON.stringify(json, null, 2).split('\n') : lines);
  }
  const change = (account: string, changes: object): Promise<void> =>
    run((actions, api) => actions.changeAccount(api, account, changes));

  admin
    .command('list')
    .description('list every account')
    .action(() => run((actions, api) => actions.listAccounts(api)));

  admin
    .command('create <slug> <email>')
    .description('create a verified account, and print its key')
    .option('--plan <plan>', 'its plan', 'free')
    .action((slug: string, email: string, options: { plan: string }) =>
      run((actions, api) => actions.createAccount(api, { slug, email, ...options })),
    );

  admin
    .command('set-plan <account> <plan>')
    .description('change a plan; an upgrade releases withheld mail')
    .action((account: string, plan: string) => change(account, { plan }));

  admin
    .command('suspend <account>')
    .description("stop an account's mail and API access")
    .option('--reason <text>', 'shown to its owner')
    .action((account: string, options: { reason?: string }) =>
      change(account, { suspended: true, ...options }),
    );

  admin
    .command('resume <account>')
    .description('lift a suspension')
    .action((account: string) => change(account, { suspended: false }));

  admin
    .command('verify <account>')
    .description("mark an account's email address as verified")
    .action((account: string) => change(account, { emailVerified: true }));

  admin
    .command('replace-key <account>')
    .description("revoke an account's full-access keys, and print a new one")
    .option('--keep-others', 'revoke nothing')
    .action((account: string, options: { keepOthers?: boolean }) =>
      run((actions, api) => actions.replaceKey(api, account, options)),
    );

  admin
    .command('mail')
    .description('read the verification, welcome and support mail that the platform sent')
    .option('--to <email>', 'only mail to this address')
    .option('--limit <count>', 'how many of the newest', '10')
    .action((options: { to?: string; limit: string }) =>
      run((actions, api) => actions.listMail(api, options)),
    );
}
