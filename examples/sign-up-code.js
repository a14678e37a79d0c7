// Waits for a sign-up mail, and prints its one-time code or its confirmation link.
//   MAILSTEAD_API_KEY=... node examples/sign-up-code.js
import { Mailstead } from 'mailstead/client';

const client = new Mailstead();
const [mailbox] = await client.mailboxes.list();

// Taken before signing up, so the mail is found even if it beats the wait.
const since = new Date().toISOString();
console.log(`Sign up somewhere as ${mailbox.fullAddress}`);

const message = await client.messages.wait(mailbox.id, { since, timeout: 120 });
if (!message) throw new Error('No mail came within two minutes');
console.log(message.codes[0] ?? message.links[0]?.url ?? 'The mail has no code and no link');
