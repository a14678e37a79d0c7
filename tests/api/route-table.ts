/**
 * Every route, by its OpenAPI operation id, with a request that its owner may make.
 *
 * - `thing` acts on something that the path names, and `link` on something that the body names.
 * - `own` acts on the caller's own account.
 * - `admin` needs the admin key, and `open` needs no key.
 */
export interface Row {
  kind: 'thing' | 'link' | 'own' | 'admin' | 'open';
  /** `{mailbox}` and the like stand for the owner's things. */
  body?: object;
  query?: string;
}

const rows = (kind: Row['kind'], ids: string) =>
  Object.fromEntries(
    ids
      .trim()
      .split(/\s+/)
      .map((id) => [id, { kind }]),
  );
const thing = (body: object): Row => ({ kind: 'thing', body });
const own = (body: object): Row => ({ kind: 'own', body });
const to = ['bob@example.com'];
const rule = { action: 'block', match_type: 'domain' };

export const ROUTE_TABLE: Record<string, Row> = {
  ...rows(
    'open',
    `signUp checkSlug resendVerification verifyEmail signIn signOut showUpgradePage downloadFile
     receiveProviderEvent openMcpStream endMcpSession inboxHealth`,
  ),
  ...rows(
    'admin',
    `adminCreateAccount adminListAccounts adminGetAccount adminUpdateAccount adminReplaceKey
     adminListMail adminReadCheckout`,
  ),

  ...rows(
    'own',
    `getSession getAccount sendWelcome getPostVerifyTarget listApiKeys startUpgrade listMailboxes
     uploadAttachment listDomains listSuppressions listWebhooks listEvents createStreamToken
     addressListMailboxes addressListAccountRules addressListIdentities addressWhoami
     addressListSubscriptions addressGetSigningKey addressRotateSigningKey inboxList inboxCreate`,
  ),
  deleteAccount: own({ confirm: 'not yet' }),
  contactSupport: own({ category: 'other', subject: 'Help', message: 'Please' }),
  createMailbox: own({ address: 'another' }),
  createDomain: own({ domain: 'another.example.com' }),
  createSuppression: own({ email: 'another@example.com' }),
  addressCreateIdentity: own({ agent_handle: 'another-identity' }),
  callMcp: own({
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'list_mailboxes', arguments: {} },
  }),

  createApiKey: { kind: 'link', body: { mailboxIds: ['{mailbox}'] } },
  createWebhook: {
    kind: 'link',
    body: { url: '{receiver}', events: ['message.failed'], mailboxId: '{mailbox}' },
  },
  addressCreateSubscription: {
    kind: 'link',
    body: { url: '{receiver}/2', event_types: ['message.failed'], mailbox_id: '{mailbox}' },
  },
  streamEvents: { kind: 'link', query: 'mailboxId={mailbox}' },

  ...rows(
    'thing',
    `revokeApiKey getMailbox deleteMailbox listMessages getMessage getRawMessage deleteMessage
     listThreads getThread deleteThread listContactRules deleteContactRule getAttachment
     getAttachmentText deleteAttachment getDomain verifyDomain deleteDomain deleteSuppression
     getWebhook deleteWebhook listWebhookDeliveries redeliverWebhookDelivery testWebhook
     rotateWebhookSecret deliverSample
     addressGetMailbox addressListMessages addressGetMessage addressDeleteMessage
     addressGetAttachment addressListThreads addressListFolders addressGetThread addressDeleteThread
     addressListMailboxRules addressGetMailboxRule addressDeleteMailboxRule addressListIdentityRules
     addressGetIdentityRule addressDeleteIdentityRule addressGetIdentity addressGetSubscription
     addressDeleteSubscription addressGetIdentitySigningKey addressRotateIdentitySigningKey
     inboxGet inboxDelete inboxListMessages inboxListThreads inboxGetThreadMessages
     inboxDownloadAttachment inboxGetAttachmentText inboxCreateKey inboxListKeys inboxRevokeKey
     inboxRotateWebhookSecret inboxTestWebhook`,
  ),
  waitForMessage: { kind: 'thing', query: 'timeout=0&since=2000-01-01' },
  searchMessages: { kind: 'thing', query: 'q=private' },
  addressSearchMessages: { kind: 'thing', query: 'q=private' },
  updateMailbox: thing({ displayName: 'Renamed' }),
  sendMessage: thing({ to, subject: 'Hi', bodyText: 'Hi' }),
  replyToMessage: thing({ bodyText: 'Hi', quote: true }),
  replyAllToMessage: thing({ bodyText: 'Hi', quote: true }),
  forwardMessage: thing({ to }),
  updateMessage: thing({ isRead: true }),
  updateThread: thing({ folder: 'archive' }),
  createContactRule: thing({ action: 'block', matchType: 'domain', matchTarget: 'one.example' }),
  updateContactRule: thing({ action: 'allow' }),
  updateWebhook: thing({ status: 'ACTIVE' }),
  addressUpdateMailbox: thing({ filter_mode: 'blacklist' }),
  addressFlagMessage: thing({ is_starred: true }),
  addressSendMessage: thing({ recipients: { to }, subject: 'Hi', body_text: 'Hi' }),
  addressReplyAll: thing({ body_text: 'Hi' }),
  addressForwardMessage: thing({ recipients: { to }, mode: 'wrapped' }),
  addressMoveThread: thing({ folder: 'inbox' }),
  addressCreateMailboxRule: thing({ ...rule, match_target: 'two.example' }),
  addressCreateIdentityRule: thing({ ...rule, match_target: 'three.example' }),
  addressUpdateMailboxRule: thing({ action: 'block' }),
  addressUpdateIdentityRule: thing({ action: 'block' }),
  addressUpdateSubscription: thing({ event_types: ['message.failed'] }),
  inboxUpdate: thing({ displayName: 'Renamed' }),
  inboxSend: thing({ to: to[0], subject: 'Hi', body: 'Hi' }),
  inboxMarkThread: thing({ is_read: true }),
};
