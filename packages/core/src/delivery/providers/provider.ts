import type { Outcome } from '../progress.ts';

/** A webhook request as it arrived, since signatures cover the exact bytes. */
export interface ProviderPost {
  header(name: string): string | undefined;
  body: Buffer;
}

/** What a provider says became of a message that it relayed. */
export interface ProviderReport {
  /** The id that it gave in its 250 reply. */
  externalId: string;
  /** The message's RFC 5322 Message-ID, when it tells. */
  messageId: string | null;
  recipients: string[];
  outcome: Omit<Outcome, 'address'>;
}

/** A relay service that reports by webhook, because it keeps the return path for itself. */
export interface Provider {
  isAuthentic(post: ProviderPost, secret: string): boolean;
  /** Null for an event that changes nothing. Throws a ZodError for a payload that it cannot read. */
  read(payload: unknown): ProviderReport | null;
}
