import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseMessage } from '../parse/index.ts';
import { readDeliveryReport, readReport } from './index.ts';

const MB = 1024 * 1024;
const limits = {
  maxAttachmentBytes: MB,
  maxAttachments: 20,
  maxBodyBytes: MB,
  maxHeaderBytes: MB,
  maxParts: 100,
  maxDepth: 10,
};
const DAEMON = 'From: Mail Delivery System <MAILER-DAEMON@mx.example.net>';
const ORIGINAL =
  'Message-ID:\n <sent-1@example.com>\nFrom: me@example.com\nTo: Bo <bo@example.net>';

function mail(headers: string, body: string) {
  const raw = `To: me@example.com\n${headers}\n\n${body}\n`.replaceAll('\n', '\r\n');
  return parseMessage(Buffer.from(raw), { limits, saveAttachment: (file) => file.toArray() });
}

function multipart(from: string, type: string, partType: string, fields: string) {
  return mail(
    `${from}\nAuto-Submitted: auto-replied\nContent-Type: ${type}; boundary=b`,
    `--b\n\nSee below.\n--b\nContent-Type: message/${partType}\n\n${fields}\n\n` +
      `--b\nContent-Type: text/rfc822-headers\n\n${ORIGINAL}\n\n--b--`,
  );
}

const report = (type: string, fields: string) =>
  multipart(DAEMON, `multipart/report; report-type=${type}`, type, fields);
const dsn = (...recipients: string[]) =>
  report('delivery-status', ['Reporting-MTA: dns; mx.example.net', ...recipients].join('\n\n'));
const recipient = (name: string, action: string, status: string) =>
  `Final-Recipient: rfc822; ${name}@example.net\nAction: ${action}\nStatus: ${status}`;

describe('a delivery status notification', () => {
  test.each([
    ['failed', '5.1.1', 'hard-bounce'],
    ['failed', '4.4.7 (expired)', 'soft-bounce'],
    ['Delayed', '4.2.2', 'soft-bounce'],
  ])('that says %s with %s is a %s', async (action, status, kind) => {
    const message = await dsn(recipient('Bo', action, status));
    expect(readReport(message)).toEqual({ kind, recipients: ['bo@example.net'] });
  });

  test('of success is no report, but tells the sending side', async () => {
    const message = await dsn(recipient('bo', 'delivered', '2.0.0'));
    expect(readReport(message)).toBeNull();
    expect(readDeliveryReport(message)?.recipients[0]?.outcome).toBe('delivered');
  });

  test('of relaying proves no delivery', async () => {
    const message = await dsn(recipient('bo', 'relayed', '2.0.0'));
    expect(readReport(message)).toBeNull();
    expect(readDeliveryReport(message)?.recipients).toEqual([]);
  });

  test('names only those who failed, even with no blank line between recipients', async () => {
    const message = await dsn(
      `${recipient('al', 'delivered', '2.0.0')}\n${recipient('bo', 'failed', '5.1.1')}`,
      recipient('cy', 'delayed', '4.4.1'),
    );
    expect(readReport(message)).toEqual({ kind: 'hard-bounce', recipients: ['bo@example.net'] });
  });

  test('gives the original id, both addresses and the unfolded reply', async () => {
    const message = await dsn(
      'Original-Recipient: rfc822;<Sales@example.net>\nFinal-Recipient: utf-8; zo\\x{EB}@example.net\n' +
        'Action: failed\nStatus: 5.1.1\nDiagnostic-Code: smtp; 550 No such\n  user here',
    );
    expect(readDeliveryReport(message)).toEqual({
      type: 'delivery-status',
      originalMessageId: '<sent-1@example.com>',
      recipients: [
        {
          address: 'zoë@example.net',
          originalAddress: 'sales@example.net',
          outcome: 'failed',
          status: '5.1.1',
          diagnostic: '550 No such user here',
        },
      ],
    });
  });

  test('passed on by a person is not a bounce', async () => {
    const fields = recipient('bo', 'failed', '5.1.1');
    const message = await multipart(
      'From: al@example.org',
      'multipart/mixed',
      'delivery-status',
      fields,
    );
    expect(readDeliveryReport(message)).toBeNull();
  });

  test('yields only addresses that it contains, whatever the order of its lines', async () => {
    const lines = [...recipient('bo', 'failed', '5.1.1').split('\n'), '', ' x', 'Final-Recipient:'];
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...lines)), async (shuffled) => {
        const outcomes = readDeliveryReport(await dsn(shuffled.join('\n')))?.recipients;
        expect(outcomes).toBeDefined();
        for (const { address } of outcomes ?? []) expect(address).toMatch(/^(bo@example.net|x)/);
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});

describe('a feedback report', () => {
  test.each([
    ['Original-Rcpt-To: <Cy@example.net>', 'cy@example.net'],
    ['Version: 1', 'bo@example.net'],
  ])('with %j is a complaint by %s', async (field, address) => {
    const message = await report('feedback-report', `Feedback-Type: abuse\n${field}`);
    expect(readReport(message)).toEqual({ kind: 'complaint', recipients: [address] });
    expect(readDeliveryReport(message)?.originalMessageId).toBe('<sent-1@example.com>');
  });

  test.each(['auth-failure', 'not-spam'])('of type %s is no complaint', async (type) => {
    const message = await report('feedback-report', `Feedback-Type: ${type}`);
    expect(readReport(message)).toBeNull();
    expect(readDeliveryReport(message)).toBeNull();
  });
});

test('a read receipt is no report', async () => {
  const message = await report(
    'disposition-notification',
    'Final-Recipient: rfc822; bo@example.net',
  );
  expect(readReport(message)).toBeNull();
});

test.each([
  [
    'hard-bounce',
    `${DAEMON}\nSubject: failure notice`,
    '<bo@example.net>:\n192.0.2.4 said: 550 go away\n\nReceived: by mx\nx@example.org wrote 421 words',
  ],
  [
    'hard-bounce',
    `${DAEMON}\nX-Failed-Recipients: bo@example.net\nAuto-Submitted: auto-replied`,
    'Die Gruppe gibt es nicht.',
  ],
  [
    'hard-bounce',
    'From: postmaster@example.net\nSubject: Undeliverable: Hi',
    'To: team@example.net\nWe could not deliver to bo@example.net.\nPlease contact help@example.net.',
  ],
  ['soft-bounce', `${DAEMON}\nSubject: failure notice`, '<bo@example.net>:\nNo route. (#4.4.1)'],
  ['soft-bounce', DAEMON, 'Delivery to bo@example.net has been delayed. We will keep trying.'],
  ['soft-bounce', DAEMON, `Details:\n${recipient('bo', 'failed', '4.4.7')}`],
])('free text is read as a %s: %j, %j', async (kind, headers, body) => {
  expect(readReport(await mail(headers, body))).toEqual({ kind, recipients: ['bo@example.net'] });
});

test.each([
  'Auto-Submitted: auto-replied (vacation)',
  'X-Autoreply: yes',
  'Subject: Automatic reply: Visit',
  'Subject: Automatische Antwort: Besuch',
  'Subject: Out of office until May\nAuto-Submitted: auto-generated',
])('%j marks an auto-reply', async (header) => {
  const message = await mail(`From: bo@example.net\n${header}`, 'Back on Monday.');
  expect(readReport(message)).toEqual({ kind: 'auto-reply', recipients: [] });
});

test.each([
  ['From: bo@example.net\nSubject: Out of office next week', 'Ask Cy.'],
  ['From: bo@example.net\nSubject: Re: Automatic reply: Visit', 'Enjoy!'],
  ['From: shop@example.net\nSubject: Your receipt\nAuto-Submitted: auto-generated', 'Thanks.'],
  ['From: bo@example.net\nSubject: Undeliverable?', 'cy@example.net: 550 5.1.1 user unknown. Why?'],
  ['From: postmaster@shop.example\nSubject: Delivery failed', 'We could not deliver your parcel.'],
  ['From: postmaster@example.net\nSubject: Maintenance', 'Write to ops@example.net by Friday.'],
  [`${DAEMON}\nSubject: Delivery report\nAuto-Submitted: auto-replied`, 'bo@example.net: 250 OK'],
])('%j is ordinary mail', async (headers, body) => {
  expect(readReport(await mail(headers, body))).toBeNull();
});
