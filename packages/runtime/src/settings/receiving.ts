import { StartupError } from '../errors.ts';
import { cidr, count, duration, flag, listOf, port, size, text } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

/** Paths of PEM files. */
export interface CertificateFiles {
  cert: string;
  key: string;
}

export interface ReceivingSettings {
  smtpPort: number;
  /** For STARTTLS. Without them a self-signed certificate is generated. */
  certificate: CertificateFiles | undefined;
  /** CIDRs of load balancers, whose connections must begin with a PROXY header. */
  proxies: string[];
  /** The mailbox that gets mail for postmaster@ and abuse@. Default: the first account's oldest. */
  postmaster: string | undefined;
  /** Whether SPF, DKIM and DMARC are checked. */
  verifySenders: boolean;
  /** A check that takes longer reports `temperror`. */
  verifyTimeoutMs: number;
  /** Open at once, in one process. */
  maxConnections: number;
  /** The same from one IPv4 address or IPv6 /64. On a laptop every client shares one address. */
  maxConnectionsPerAddress: number;
  /** How long a client may be silent. RFC 5321 §4.5.3.2.7 asks for five minutes. */
  idleTimeoutMs: number;
  /** How long the database may take over a recipient or a commit before the reply is 451. */
  storeTimeoutMs: number;
  /** How long a stopping server waits for a client to finish its transaction. */
  stopGraceMs: number;
  /** Of one transaction. RFC 5321 §4.5.3.1.8 asks for at least 100. */
  maxRecipients: number;
  /** Received headers that a message may arrive with. */
  maxHops: number;
  maxMessageBytes: number;
  /** A larger attachment is dropped, and the rest of the message kept. */
  maxAttachmentBytes: number;
  /** Further attachments are dropped. */
  maxAttachments: number;
  /** Text and HTML are each cut here. The raw message keeps the rest. */
  maxBodyBytes: number;
  /** Of the message, and of each part. */
  maxHeaderBytes: number;
  maxParts: number;
  /** Of multiparts within multiparts. */
  maxDepth: number;
}

const address = text.regex(/^[^@\s]+@[^@\s]+$/, 'must be the address of a mailbox on this server');

function certificateFiles(env: SettingsReader): CertificateFiles | undefined {
  const cert = env.optional('MAILSTEAD_SMTP_TLS_CERT', text);
  const key = env.optional('MAILSTEAD_SMTP_TLS_KEY', text);
  if (cert && key) return { cert, key };
  if (!cert && !key) return undefined;
  throw new StartupError('MAILSTEAD_SMTP_TLS_CERT and MAILSTEAD_SMTP_TLS_KEY must be set together');
}

export function receivingSettings(env: SettingsReader, server: ServerSettings): ReceivingSettings {
  const maxConnections = env.read('MAILSTEAD_SMTP_MAX_CONNECTIONS', count, '1000');
  return {
    smtpPort: env.read('MAILSTEAD_SMTP_PORT', port, '2525'),
    certificate: certificateFiles(env),
    proxies: env.read('MAILSTEAD_SMTP_PROXIES', listOf(cidr), 'none'),
    postmaster: env.optional('MAILSTEAD_POSTMASTER', address),
    verifySenders: env.optional('MAILSTEAD_VERIFY_SENDERS', flag) ?? server.domainIsSet,
    verifyTimeoutMs: env.read('MAILSTEAD_VERIFY_TIMEOUT', duration, '5s'),
    maxConnections,
    maxConnectionsPerAddress:
      env.optional('MAILSTEAD_SMTP_MAX_CONNECTIONS_PER_ADDRESS', count) ??
      (server.domainIsSet ? 100 : maxConnections),
    idleTimeoutMs: env.read('MAILSTEAD_SMTP_IDLE_TIMEOUT', duration, '5m'),
    storeTimeoutMs: env.read('MAILSTEAD_SMTP_STORE_TIMEOUT', duration, '15s'),
    stopGraceMs: env.read('MAILSTEAD_SMTP_STOP_GRACE', duration, '15s'),
    maxRecipients: env.read('MAILSTEAD_SMTP_MAX_RECIPIENTS', count, '100'),
    maxHops: env.read('MAILSTEAD_MAX_HOPS', count, '50'),
    maxMessageBytes: env.read('MAILSTEAD_MAX_MESSAGE_SIZE', size, '64MB'),
    maxAttachmentBytes: env.read('MAILSTEAD_MAX_ATTACHMENT_SIZE', size, '25MB'),
    maxAttachments: env.read('MAILSTEAD_MAX_ATTACHMENTS', count, '20'),
    maxBodyBytes: env.read('MAILSTEAD_MAX_BODY_SIZE', size, '8MB'),
    maxHeaderBytes: env.read('MAILSTEAD_MAX_HEADER_SIZE', size, '1MB'),
    maxParts: env.read('MAILSTEAD_MAX_PARTS', count, '1000'),
    maxDepth: env.read('MAILSTEAD_MAX_NESTING', count, '50'),
  };
}
