// Takes signed webhooks, and refuses forged ones.
//   npx mailstead listen --forward-to http://127.0.0.1:3000    (prints the secret)
//   WEBHOOK_SECRET=... node examples/webhook-receiver.js
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { verifyWebhook } from 'mailstead/client';

const { WEBHOOK_SECRET, PORT = 3000 } = process.env;
if (!WEBHOOK_SECRET) throw new Error('Set WEBHOOK_SECRET');

const server = createServer(async (request, response) => {
  try {
    // The signature covers the bytes as they came, so verify before parsing.
    const { event, data } = verifyWebhook(await buffer(request), request.headers, WEBHOOK_SECRET);
    console.log(event, data.message_id);
    response.writeHead(204).end();
  } catch (error) {
    response.writeHead(400).end(error.message);
  }
});
server.listen(PORT, '127.0.0.1', () => console.log(`Listening on port ${PORT}`));
