import { isIP } from 'node:net';
import type { Core } from '@mailstead/core';
import type { Outcome } from '@mailstead/core/delivery';
import { isDeadAddress } from '@mailstead/mime/reports';
import { createDns, type Dns, errorCode, errorMessage, type Settings } from '@mailstead/runtime';
import ipaddr from 'ipaddr.js';
import { createTransport } from 'nodemailer';
import type { SMTPConnectionOptions } from 'nodemailer/lib/smtp-connection';
import type { SMTPTransportOptions } from 'nodemailer/lib/smtp-transport';
import { dial } from './dial.ts';
import { type Answer, sessionOptions, transact } from './smtp.ts';
import type { Transport } from './transport.ts';

/** nodemailer pauses for 100 ms whenever it replaces a connection. */
const MESSAGES_PER_CONNECTION = 1000;

// Postfix and others hold back a refusal of the client or the sender until RCPT TO.
const RELAY_FAULT = new RegExp(
  '^53[0458]|\\b5\\.(?:1\\.[78]|4\\.5|7\\.8)\\b|' +
    'relay(?:ing)? (?:access )?(?:denied|not |prohibited)|(?:unable|not \\w+) to relay|' +
    '\\b(?:sender|from address|client host|helo)\\b|authenticat|not verified|unverified|' +
    'rate.?limit|throttl|too many|(?:sending|daily|monthly|hourly) (?:\\w+ )?(?:quota|limit|rate)',
  'i',
);

interface RelayOptions extends SMTPConnectionOptions {
  host: string;
  port: number;
  auth?: { user: string; pass: string };
}

/** Where the relay is and how it is reached. A password travels only over verified TLS or loopback. */
export function relayOptions(url: string): RelayOptions {
  const { protocol, hostname, port, username, password } = new URL(url);
  const name = hostname.replace(/^\[|\]$/g, '').toLowerCase();
  const host = name === 'localhost' ? '127.0.0.1' : name;
  const isLoopback = isIP(host) > 0 && ipaddr.process(host).range() === 'loopback';
  const secure = protocol === 'smtps:' || port === '465';
  const auth = username
    ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) }
    : undefined;
  const needsTls = !isLoopback && (secure || auth !== undefined);
  return {
    host,
    port: Number(port) || (secure ? 465 : 587),
    secure,
    auth,
    requireTLS: needsTls,
    opportunisticTLS: !needsTls,
    tls: { rejectUnauthorized: needsTls },
  };
}

/** Without MAILSTEAD_DNS_SERVERS the system finds the relay, so that its hosts file counts too. */
function clientOptions(settings: Settings, dns: Dns, url: string): SMTPTransportOptions {
  const options = { ...sessionOptions(settings), ...relayOptions(url) };
  if (settings.dnsServers.length === 0) return options;
  return {
    ...options,
    getSocket(_options, done) {
      dial(dns, options.host, options.port, settings.delivery.connectTimeoutMs).then(
        (connection) => done(null, { connection }),
        (error: Error) => done(error),
      );
    },
  };
}

export function openRelay(
  { settings, dns }: Core,
  url: string,
): { send: Transport; close(): void } {
  const pool = createTransport({
    ...clientOptions(settings, dns, url),
    pool: true,
    maxConnections: settings.delivery.relayConnections,
    maxMessages: MESSAGES_PER_CONNECTION,
  });
  return {
    async send(parcel, recipients) {
      const answers = await transact(pool, parcel, recipients);
      const accepted = answers.find(({ verdict }) => verdict === 'accepted');
      return { outcomes: answers.map(relayOutcome), externalId: queueIdIn(accepted?.reply ?? '') };
    },
    close: () => pool.close(),
  };
}

/** Only a refusal of the recipient is a bounce. A fault of the relay's waits for the operator to mend it. */
export function relayOutcome({ address, stage, verdict, reply }: Answer): Outcome {
  if (verdict === 'accepted') return { address, status: 'SENT', reply };
  if (verdict === 'refused' && !RELAY_FAULT.test(reply.replace(/\S*(?:@|:\/\/)\S*/g, ''))) {
    if (stage === 'content') return { address, status: 'FAILED', reply };
    const suppress = isDeadAddress({ status: null, diagnostic: reply });
    if (stage === 'recipient') return { address, status: 'BOUNCED', reply, suppress };
  }
  return { address, status: 'QUEUED', reply };
}

/** No standard covers it: `250 Ok: queued as ID`, `250 OK id=ID`, `250 Ok ID` and `250 ID` are all in use. */
export function queueIdIn(reply: string): string | undefined {
  const named = /(?:queued as |\bid=)([\w.-]{1,200})/i.exec(reply);
  return (named ?? /^250 (?:[\d.]+ )?(?:ok:? )?((?=\S*\d)[\w-]{8,200})$/i.exec(reply.trim()))?.[1];
}

/** Connects and logs in, sending nothing. Returns the fault and its remedy, or null if there is none. */
export async function checkRelay(settings: Settings): Promise<string | null> {
  const { outbound } = settings.delivery;
  if (outbound.kind !== 'relay') return null;
  const options = clientOptions(settings, createDns(settings.dnsServers), outbound.url);
  try {
    await createTransport({ ...options, socketTimeout: options.connectionTimeout }).verify();
    return null;
  } catch (error) {
    const remedy =
      errorCode(error) === 'EAUTH'
        ? 'check the user and the percent-encoded password'
        : 'check the host, the port and the scheme (smtps:// for 465, smtp:// for 587)';
    const cause = errorMessage(error).replace(/\p{Cc}+/gu, ' ');
    return `${options.host}:${options.port} failed (${cause}): ${remedy} in MAILSTEAD_OUTBOUND`;
  }
}
