// Answers every message that comes in.
//   MAILSTEAD_API_KEY=... node examples/reply-bot.js
import { Mailstead } from 'mailstead/client';

const client = new Mailstead();
const onOpen = () => console.log('Waiting for mail');

for await (const { id, data } of client.events({ events: ['message.received'], onOpen })) {
  // Answering a bounce, an out-of-office note or another bot would start a loop.
  if (data.over_limit || data.report || data.in_reply_to) continue;

  const bodyText = `Thanks! You wrote:\n\n${data.reply_text}`;
  try {
    // With the event's id as the key, two copies of this bot still send one answer.
    await client.messages.reply(
      data.mailbox_id,
      data.message_id,
      { bodyText },
      { idempotencyKey: id },
    );
    console.log('Answered', data.message_id);
  } catch (error) {
    console.error('Could not answer', data.message_id, error.message);
  }
}
