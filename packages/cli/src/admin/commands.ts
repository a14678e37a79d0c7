import type { Command } from 'commander';
import {
  changeAccount,
  createAccount,
  listAccounts,
  listMail,
  replaceKey,
  type Report,
} from './actions.ts';
import { type AdminApi, connect } from './connection.ts';
import { print } from './output.ts';

export function addAdminCommands(program: Command): void {
  const admin = program
    .command('admin')
    .description('manage accounts; an <account> is its slug, email address or id')
    .option('--url <url>', 'the server, if not the local one; its key is MAILSTEAD_ADMIN_KEY')
    .option('--json', "print the API's answer")
    .configureHelp({ showGlobalOptions: true });

  async function run(action: (api: AdminApi) => Promise<Report>): Promise<void> {
    const options = admin.opts<{ url?: string; json?: boolean }>();
    const { json, lines } = await action(await connect(options.url));
    print(options.json ? JSON.stringify(json, null, 2).split('\n') : lines);
  }
  const change = (account: string, changes: object): Promise<void> =>
    run((api) => changeAccount(api, account, changes));

  admin
    .command('list')
    .description('list every account')
    .action(() => run(listAccounts));

  admin
    .command('create <slug> <email>')
    .description('create a verified account, and print its key')
    .option('--plan <plan>', 'its plan', 'free')
    .action((slug: string, email: string, options: { plan: string }) =>
      run((api) => createAccount(api, { slug, email, ...options })),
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
      run((api) => replaceKey(api, account, options)),
    );

  admin
    .command('mail')
    .description('read the verification, welcome and support mail that the platform sent')
    .option('--to <email>', 'only mail to this address')
    .option('--limit <count>', 'how many of the newest', '10')
    .action((options: { to?: string; limit: string }) => run((api) => listMail(api, options)));
}
