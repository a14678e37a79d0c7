// A user's program. check-package.js compiles and runs it beside the installed package.
import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { Mailstead, type Message } from 'mailstead/client';

async function sendOverSmtp(to: string): Promise<void> {
  const mail =
    'From: ada@example.com\r\nSubject: Packed\r\nContent-Type: text/csv; name=a.csv\r\nContent-Disposition: attachment\r\n\r\na,b\r\n.';
  const commands = [
    'HELO example.com',
    'MAIL FROM:<ada@example.com>',
    `RCPT TO:<${to}>`,
    'DATA',
    mail,
    'QUIT',
  ];
  const socket = connect(Number(process.env.MAILSTEAD_SMTP_PORT), '127.0.0.1');
  for await (const reply of createInterface(socket)) {
    assert.match(reply, /^[23]/);
    if (commands.length > 0) socket.write(`${commands.shift()}\r\n`);
  }
}

const client = new Mailstead();
const [mailbox] = await client.mailboxes.list();
// @ts-expect-error Were the types missing, anything would pass.
void mailbox.noSuchField;

for await (const { event, data } of client.events({
  onOpen: () => void sendOverSmtp(mailbox.fullAddress),
})) {
  if (event === 'message.sent') break;
  const message: Message = await client.messages.get(mailbox.id, data.message_id);
  assert.equal(message.subject, 'Packed');
  assert.match((await client.attachments.text(message.attachments[0].id)).text, /^a,b/);
  assert.equal(
    (await client.messages.reply(mailbox.id, message.id, { bodyText: 'Thanks' })).status,
    'SENT',
  );
}

for (const page of ['/', '/docs']) {
  const html = await (await fetch(process.env.MAILSTEAD_URL + page)).text();
  const [, script] =
    /<script[^>]* src="([^"]+)"/.exec(html) ?? assert.fail(`${page} loads no script`);
  assert.match(
    (await fetch(process.env.MAILSTEAD_URL + script)).headers.get('content-type') ?? '',
    /javascript/,
  );
}
