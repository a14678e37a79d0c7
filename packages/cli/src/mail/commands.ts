import { type Command, Option } from 'commander';
import { collect, moment, webUrl, wholeNumber } from './arguments.ts';
import type { ListenOptions } from './listen.ts';
import type { ListOptions } from './messages.ts';
import type { SendOptions } from './send.ts';
import type { Session, SessionOptions } from './session.ts';
import type { TailOptions } from './tail.ts';
import type { WaitOptions } from './wait.ts';

const USAGE_EXIT_CODE = 2;
const MAILBOX = [
  '-m, --mailbox <mailbox>',
  'its address, name or id (default: the oldest)',
] as const;

function addCommand(
  program: Command,
  usage: string,
  description: string,
  ...examples: string[]
): Command {
  return program
    .command(usage)
    .description(description)
    .optionsGroup('Common options:')
    .option('--url <url>', 'the server, if not the local one; its key is MAILSTEAD_API_KEY')
    .option('--json', 'print JSON')
    .optionsGroup('Options:')
    .addHelpText('after', `\nExamples:\n${examples.map((line) => `  ${line}`).join('\n')}`)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : USAGE_EXIT_CODE));
}

function withStreamOptions(command: Command): Command {
  return command
    .option('-m, --mailbox <mailbox>', 'only this one: its address, name or id')
    .option('-e, --event <type>', 'only this type, such as message.received; repeatable', collect)
    .option('--after <event-id>', 'first replay what came after this event');
}

// Each action loads its code when it runs, so that `--help` starts at once.
async function run(
  options: SessionOptions,
  action: (session: Session) => Promise<void>,
): Promise<void> {
  await (await import('./session.ts')).inSession(options, action);
}

export function addMailCommands(program: Command): void {
  addCommand(
    program,
    'mailboxes',
    'list your mailboxes, or create one',
    'mailstead mailboxes',
    'mailstead mailboxes --create support',
  )
    .option('--create <name>', 'create a mailbox with this name before the @')
    .action((options: SessionOptions & { create?: string }) =>
      run(options, async (session) =>
        (await import('./mailboxes.ts')).mailboxes(session, options.create),
      ),
    );

  addCommand(
    program,
    'send',
    'send a message, or answer one',
    'mailstead send --to ada@example.com --subject Hello --text "Hi there"',
    'mailstead send --to ada@example.com --subject Report --attach report.pdf < note.txt',
    'mailstead send --answer <message-id> --text Thanks',
  )
    .option(...MAILBOX)
    .option('-t, --to <address>', 'a recipient; repeatable', collect)
    .option('--cc <address>', 'a recipient of a copy; repeatable', collect)
    .option('--bcc <address>', 'a recipient of a blind copy; repeatable', collect)
    .option('-s, --subject <text>', 'the subject')
    .option('--text <text>', 'the body (default: standard input)')
    .option('--html <html>', 'the body as HTML too')
    .option('-a, --attach <file>', 'a file to attach; repeatable', collect)
    .addOption(
      new Option('--answer <message-id>', 'reply to this message').conflicts(['to', 'subject']),
    )
    .option('--idempotency-key <key>', 'a repeat with the same key sends nothing')
    .action((options: SendOptions, command: Command) => {
      if (!options.answer && !(options.to && options.subject))
        command.error('error: give --to and --subject, or --answer');
      if (options.text === undefined && process.stdin.isTTY)
        command.error('error: give --text, or pipe the body in');
      return run(options, async (session) => (await import('./send.ts')).send(session, options));
    });

  addCommand(
    program,
    'messages [message-id]',
    'list the newest messages, or show one',
    'mailstead messages --since 2h --direction inbound',
    'mailstead messages <message-id>',
  )
    .option(...MAILBOX)
    .option('-n, --limit <count>', 'how many', wholeNumber(1), 20)
    .addOption(
      new Option('--direction <direction>', 'only one way').choices(['inbound', 'outbound']),
    )
    .option('--thread <thread-id>', 'only this thread')
    .option(
      '--since <time>',
      'only mail after this ISO 8601 time, or this long ago: 30s, 5m, 2h, 7d',
      moment,
    )
    .action((id: string | undefined, options: ListOptions) =>
      run(options, async (session) => {
        const { listMessages, showMessage } = await import('./messages.ts');
        await (id ? showMessage(session, id) : listMessages(session, options));
      }),
    );

  addCommand(
    program,
    'wait',
    'wait for a message and show it; exits with 3 if none comes',
    'mailstead wait --subject invoice --timeout 600',
    'code=$(mailstead wait --from acme.com --since 1m --code)',
  )
    .option(...MAILBOX)
    .option('--from <text>', "part of the sender's address or name")
    .option('--subject <text>', 'part of the subject')
    .option('--thread <thread-id>', 'only this thread')
    .option('--since <time>', 'an ISO 8601 time, or this long ago: 30s, 5m (default: now)', moment)
    .option('--timeout <seconds>', 'how long to wait', wholeNumber(0), 60)
    .addOption(new Option('--code', 'print only its one-time code').conflicts(['link', 'json']))
    .addOption(new Option('--link', 'print only its main link').conflicts('json'))
    .action((options: WaitOptions) =>
      run(options, async (session) => (await import('./wait.ts')).wait(session, options)),
    );

  withStreamOptions(
    addCommand(
      program,
      'tail',
      'print events as they happen, one a line',
      'mailstead tail --event message.received --json | jq .data.subject',
    ),
  ).action((options: TailOptions) =>
    run(options, async (session) => (await import('./tail.ts')).tail(session, options)),
  );

  withStreamOptions(
    addCommand(
      program,
      'listen',
      'post events as signed webhooks to a server on this machine',
      'mailstead listen --forward-to http://localhost:3000/webhook',
    ),
  )
    .requiredOption('--forward-to <url>', 'where to post', webUrl)
    .option(
      '--secret <secret>',
      "a webhook's secret to sign with (default: one made from your key)",
    )
    .action((options: ListenOptions) =>
      run(options, async (session) => (await import('./listen.ts')).listen(session, options)),
    );
}
