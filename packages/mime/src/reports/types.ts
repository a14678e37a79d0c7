export interface Report {
  kind: 'hard-bounce' | 'soft-bounce' | 'complaint' | 'auto-reply';
  /** The affected addresses in lower case. Empty for an auto-reply, or when none is named. */
  recipients: string[];
}

export interface RecipientOutcome {
  /** The last address tried, in lower case. */
  address: string;
  /** The address the sender gave, when the report has it. Forwarding makes it differ. */
  originalAddress: string | null;
  outcome: 'delivered' | 'delayed' | 'failed' | 'complaint';
  /** An enhanced status code (RFC 3463), such as `5.1.1`. */
  status: string | null;
  /** The remote server's own words. */
  diagnostic: string | null;
}

/** Anyone can write one: it proves nothing until it is matched to a message that was sent. */
export interface DeliveryReport {
  /** `feedback` is a complaint even when its recipients are redacted away. */
  type: 'delivery-status' | 'feedback';
  /** In angle brackets. */
  originalMessageId: string | null;
  recipients: RecipientOutcome[];
}
