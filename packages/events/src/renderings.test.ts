import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  type EventMessage,
  eventType,
  type MailEvent,
  MAX_EVENT_BYTES,
  renderAddressEvent,
  renderInboxEvent,
  renderV1Event,
  v1Event,
} from './index.ts';

const ID = '00000000-0000-4000-8000-000000000001';
const TIME = new Date('2027-01-05T09:30:00.000Z');
const attachment = {
  id: ID,
  filename: 'a b.pdf',
  contentType: 'application/pdf',
  contentId: null,
  sizeBytes: 3,
  downloadUrl: 'https://mail.example.com/v1/files/token',
};

function eventWith(changes: Partial<EventMessage> = {}, rest: Partial<MailEvent> = {}): MailEvent {
  const { bodyText = 'Hi' } = changes;
  return {
    id: '1799141400000-0001-abcd',
    sequence: 1,
    type: 'message.received',
    occurredAt: TIME,
    detail: {},
    mailbox: { id: ID, address: 'agent@example.com', externalId: null },
    message: {
      ...{ id: ID, threadId: ID, direction: 'INBOUND', messageId: '<1@example.org>' },
      ...{ inReplyTo: null, fromAddress: 'ada@example.org', toAddresses: ['list@example.com'] },
      ...{ ccAddresses: [], bccAddresses: [], subject: 'Hello', snippet: 'Hi', bodyHtml: null },
      ...{ bodyText, bodyLength: [...bodyText].length, replyText: bodyText, codes: [], links: [] },
      ...{ authentication: null, report: null, attachmentsDropped: null, createdAt: TIME },
      attachments: [attachment],
      ...changes,
    },
    ...rest,
  };
}

const renderInbox = (event: MailEvent) =>
  renderInboxEvent(event, { attempt: 2, publicUrl: 'https://mail.example.com' });

describe('v1', () => {
  test.each(eventType.options)('renders %s with the keys of its schema and no others', (type) => {
    const payload = JSON.parse(renderV1Event(eventWith({}, { type })));
    expect(v1Event.parse(payload)).toEqual(payload);
  });

  test('names dropped attachments only when there are some', () => {
    const dataOf = (changes: Partial<EventMessage>) =>
      JSON.parse(renderV1Event(eventWith(changes))).data;
    expect(dataOf({})).not.toHaveProperty('attachments_dropped');
    expect(dataOf({ attachmentsDropped: 'size' })).toMatchObject({
      attachments_dropped: true,
      attachments_dropped_reason: 'size',
    });
  });
});

test('says of a withheld message only that it came', () => {
  const apiEndpoint = { method: 'POST', path: '/v1/billing/upgrade' } as const;
  const upgrade = { browserUrl: 'https://mail.example.com/upgrade', apiEndpoint, hint: 'Upgrade' };
  const event = eventWith({}, { message: { withheld: true, id: ID, createdAt: TIME, upgrade } });
  expect(Object.keys(JSON.parse(renderV1Event(event)).data).sort()).toEqual([
    'account',
    'mailbox_address',
    'mailbox_id',
    'message_id',
    'over_limit',
    'received_at',
  ]);
  expect(JSON.parse(renderInbox(event))).toMatchObject({ over_limit: true, thread_id: null });
  expect(JSON.parse(renderAddressEvent(event)).data.message.body_state).toBe('unavailable');
});

test("gives the inbox's own address as `to`, and attachments by name", () => {
  expect(JSON.parse(renderInbox(eventWith()))).toMatchObject({
    attempt: 2,
    external_id: null,
    message: {
      to: 'agent@example.com',
      attachments: [{ url: `https://mail.example.com/v1/attachments/${ID}/a%20b.pdf` }],
    },
  });
});

test('reports a complaint as a bounce, without a body, in the address format', () => {
  const event = eventWith({ direction: 'OUTBOUND' }, { type: 'message.complaint' });
  expect(JSON.parse(renderAddressEvent(event))).toMatchObject({
    id: `evt_${event.id}`,
    event_type: 'message.bounced',
    data: { message: { status: 'bounced', bcc_addresses: [], body: null }, contacts: [] },
  });
});

describe('the size limit', () => {
  // Characters that take from one to six bytes in JSON.
  const unit = fc.string({ unit: fc.constantFrom(...'a"é語😀\u0001'), minLength: 1, maxLength: 4 });
  const text = (max: number) =>
    fc
      .tuple(unit, fc.constantFrom(0, 0.001, 0.1, 0.3, 1))
      .map(([piece, share]) => piece.repeat((max * share) / piece.length));
  const many = <T>(item: fc.Arbitrary<T>, max: number) =>
    fc.tuple(item, fc.nat(max)).map(([value, length]) => Array<T>(length).fill(value));
  const message = fc.record({
    bodyText: text(MAX_EVENT_BYTES),
    bodyHtml: fc.option(text(MAX_EVENT_BYTES)),
    subject: text(300_000),
    messageId: text(300_000),
    inReplyTo: text(300_000),
    fromAddress: text(300_000),
    toAddresses: many(text(1000), 500),
    ccAddresses: many(text(1000), 500),
    links: many(fc.record({ url: text(4096), text: text(200) }), 50),
    attachments: many(
      text(50_000).map((label) => ({ ...attachment, contentType: label, contentId: label })),
      20,
    ),
  });

  test('holds for any message in every format, and a cut body is a flagged, whole-character start', () => {
    const fits = fc.property(message, (changes) => {
      const event = eventWith(changes);
      const rendered = [renderV1Event(event), renderInbox(event), renderAddressEvent(event)];
      for (const json of rendered)
        expect(Buffer.byteLength(json)).toBeLessThanOrEqual(MAX_EVENT_BYTES);

      const [v1, inbox, address] = rendered.map((json) => JSON.parse(json));
      for (const { body_text, body = body_text, body_html, body_truncated } of [
        v1.data,
        inbox.message,
        address.data.message,
      ]) {
        expect(changes.bodyText.startsWith(body) && !/\p{Surrogate}/u.test(body)).toBe(true);
        const htmlIsCut = body_html !== undefined && body_html !== changes.bodyHtml;
        expect(Boolean(body_truncated)).toBe(body !== changes.bodyText || htmlIsCut);
      }
    });
    fc.assert(fits, { seed: 1, numRuns: 20, endOnFailure: true });
  }, 120_000);

  test('keeps most of the room for the body', () => {
    const { message } = JSON.parse(renderInbox(eventWith({ bodyText: 'a'.repeat(2 ** 21) })));
    expect(message.body_text.length).toBeGreaterThan(0.7 * MAX_EVENT_BYTES);
  });
});
