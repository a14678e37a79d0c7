-- CreateEnum
CREATE TYPE "DomainStatus" AS ENUM ('PENDING_VERIFICATION', 'VERIFIED');

-- CreateEnum
CREATE TYPE "MailboxStatus" AS ENUM ('ACTIVE', 'PAUSED', 'SUSPENDED');

-- CreateEnum
CREATE TYPE "FilterMode" AS ENUM ('blacklist', 'whitelist');

-- CreateEnum
CREATE TYPE "Folder" AS ENUM ('inbox', 'spam', 'archive', 'blocked');

-- CreateEnum
CREATE TYPE "Direction" AS ENUM ('INBOUND', 'OUTBOUND');

-- CreateEnum
CREATE TYPE "MessageStatus" AS ENUM ('QUEUED', 'SENT', 'DELIVERED', 'BOUNCED', 'COMPLAINED', 'FAILED', 'RECEIVED');

-- CreateEnum
CREATE TYPE "DropReason" AS ENUM ('size', 'count', 'both');

-- CreateEnum
CREATE TYPE "SuppressionReason" AS ENUM ('BOUNCE', 'COMPLAINT', 'MANUAL');

-- CreateEnum
CREATE TYPE "RuleAction" AS ENUM ('allow', 'block');

-- CreateEnum
CREATE TYPE "RuleMatch" AS ENUM ('exact_email', 'domain');

-- CreateEnum
CREATE TYPE "WebhookStatus" AS ENUM ('ACTIVE', 'PAUSED', 'FAILED');

-- CreateEnum
CREATE TYPE "WebhookFormat" AS ENUM ('v1', 'inbox', 'address');

-- CreateEnum
CREATE TYPE "DeliveryStatus" AS ENUM ('PENDING', 'DELIVERED', 'FAILED');

-- CreateTable
CREATE TABLE "installation" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "secretFingerprint" TEXT NOT NULL,
    "firstAccountId" UUID NOT NULL,
    "firstKeyId" UUID,

    CONSTRAINT "installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "accounts" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT,
    "plan" TEXT NOT NULL,
    "billingPeriod" TEXT NOT NULL DEFAULT 'monthly',
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "suspendedAt" TIMESTAMPTZ(3),
    "suspendedReason" TEXT,
    "welcomedAt" TIMESTAMPTZ(3),
    "signingKey" TEXT,
    "signingKeyAt" TIMESTAMPTZ(3),
    "eventSequence" BIGINT NOT NULL DEFAULT 0,
    "storageUsedBytes" BIGINT NOT NULL DEFAULT 0,
    "inboundCount" INTEGER NOT NULL DEFAULT 0,
    "inboundResetAt" TIMESTAMPTZ(3) NOT NULL,
    "withheldCount" INTEGER NOT NULL DEFAULT 0,
    "messageClock" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "api_keys" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "name" TEXT,
    "hash" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "last4" TEXT NOT NULL,
    "mailboxIds" UUID[],
    "lastUsedAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "keyId" UUID,
    "hash" TEXT NOT NULL,
    "isLink" BOOLEAN NOT NULL DEFAULT false,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "domains" (
    "id" UUID NOT NULL,
    "accountId" UUID,
    "name" TEXT NOT NULL,
    "status" "DomainStatus" NOT NULL DEFAULT 'PENDING_VERIFICATION',
    "mxVerified" BOOLEAN NOT NULL DEFAULT false,
    "spfVerified" BOOLEAN NOT NULL DEFAULT false,
    "dkimVerified" BOOLEAN NOT NULL DEFAULT false,
    "dmarcVerified" BOOLEAN NOT NULL DEFAULT false,
    "dkimSelector" TEXT NOT NULL,
    "dkimPublicKey" TEXT NOT NULL,
    "dkimPrivateKey" TEXT NOT NULL,
    "checkedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "domains_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "mailboxes" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "domainId" UUID,
    "address" TEXT NOT NULL,
    "displayName" TEXT,
    "description" TEXT,
    "externalId" TEXT,
    "handle" TEXT,
    "status" "MailboxStatus" NOT NULL DEFAULT 'ACTIVE',
    "pausedByBilling" BOOLEAN NOT NULL DEFAULT false,
    "suspendedAt" TIMESTAMPTZ(3),
    "suspendedReason" TEXT,
    "filterMode" "FilterMode" NOT NULL DEFAULT 'blacklist',
    "hasContactRules" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mailboxes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "retired_addresses" (
    "address" TEXT NOT NULL,
    "accountId" UUID NOT NULL,

    CONSTRAINT "retired_addresses_pkey" PRIMARY KEY ("address")
);

-- CreateTable
CREATE TABLE "mailbox_usage" (
    "mailboxId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "sent" INTEGER NOT NULL DEFAULT 0,
    "received" INTEGER NOT NULL DEFAULT 0,
    "bounced" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "mailbox_usage_pkey" PRIMARY KEY ("mailboxId","day")
);

-- CreateTable
CREATE TABLE "threads" (
    "id" UUID NOT NULL,
    "mailboxId" UUID NOT NULL,
    "subject" TEXT NOT NULL,
    "participants" TEXT[],
    "messageCount" INTEGER NOT NULL,
    "unreadCount" INTEGER NOT NULL,
    "lastMessageAt" TIMESTAMPTZ(3) NOT NULL,
    "folder" "Folder" NOT NULL DEFAULT 'inbox',
    "mergedIntoId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "threads_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "thread_keys" (
    "key" UUID NOT NULL,
    "threadId" UUID NOT NULL,
    "subjectHash" UUID,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "thread_keys_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "messages" (
    "id" UUID NOT NULL,
    "mailboxId" UUID NOT NULL,
    "threadId" UUID NOT NULL,
    "direction" "Direction" NOT NULL,
    "status" "MessageStatus" NOT NULL,
    "messageId" TEXT NOT NULL,
    "inReplyTo" TEXT,
    "references" TEXT[],
    "fromAddress" TEXT NOT NULL,
    "fromName" TEXT,
    "toAddresses" TEXT[],
    "ccAddresses" TEXT[],
    "bccAddresses" TEXT[],
    "replyTo" TEXT[],
    "subject" TEXT NOT NULL,
    "snippet" TEXT NOT NULL,
    "bodyText" TEXT NOT NULL,
    "bodyHtml" TEXT,
    "replyText" TEXT,
    "headers" JSON NOT NULL,
    "authentication" JSONB,
    "report" JSONB,
    "raw" BYTEA,
    "rawBlobKey" TEXT,
    "sizeBytes" INTEGER NOT NULL,
    "digest" UUID,
    "attachmentsDropped" "DropReason",
    "withheld" BOOLEAN NOT NULL,
    "blocked" BOOLEAN NOT NULL,
    "isRead" BOOLEAN NOT NULL,
    "isStarred" BOOLEAN NOT NULL,
    "isForward" BOOLEAN NOT NULL,
    "sandbox" BOOLEAN NOT NULL,
    "externalMessageId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "messages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "search_backlog" (
    "messageId" UUID NOT NULL,
    "mailboxId" UUID NOT NULL,
    "queuedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "search_backlog_pkey" PRIMARY KEY ("messageId")
);

-- CreateTable
CREATE TABLE "search_entries" (
    "messageId" UUID NOT NULL,
    "mailboxId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "lexemes" tsvector NOT NULL,

    CONSTRAINT "search_entries_pkey" PRIMARY KEY ("messageId")
);

-- CreateTable
CREATE TABLE "attachments" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "messageId" UUID,
    "position" INTEGER NOT NULL,
    "filename" TEXT NOT NULL,
    "contentType" TEXT NOT NULL,
    "contentId" TEXT,
    "sizeBytes" INTEGER NOT NULL,
    "blobKey" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "attachments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "loose_blobs" (
    "key" TEXT NOT NULL,
    "sweepAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "loose_blobs_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "recipients" (
    "messageId" UUID NOT NULL,
    "address" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "status" "MessageStatus" NOT NULL DEFAULT 'QUEUED',
    "reply" TEXT,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "recipients_pkey" PRIMARY KEY ("messageId","address")
);

-- CreateTable
CREATE TABLE "outbox" (
    "messageId" UUID NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "accepted" BOOLEAN NOT NULL DEFAULT false,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "enqueuedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "outbox_pkey" PRIMARY KEY ("messageId")
);

-- CreateTable
CREATE TABLE "recent_sends" (
    "messageId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "mailboxId" UUID NOT NULL,
    "threadId" UUID NOT NULL,
    "sentAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "recent_sends_pkey" PRIMARY KEY ("messageId")
);

-- CreateTable
CREATE TABLE "idempotency_keys" (
    "accountId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "requestHash" TEXT NOT NULL,
    "messageId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "idempotency_keys_pkey" PRIMARY KEY ("accountId","key")
);

-- CreateTable
CREATE TABLE "suppressions" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "reason" "SuppressionReason" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "suppressions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "contact_rules" (
    "id" UUID NOT NULL,
    "mailboxId" UUID NOT NULL,
    "action" "RuleAction" NOT NULL,
    "matchType" "RuleMatch" NOT NULL,
    "matchTarget" TEXT NOT NULL,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "contact_rules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "events" (
    "accountId" UUID NOT NULL,
    "sequence" BIGINT NOT NULL,
    "type" TEXT NOT NULL,
    "mailboxId" UUID NOT NULL,
    "messageId" UUID NOT NULL,
    "detail" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "events_pkey" PRIMARY KEY ("accountId","sequence")
);

-- CreateTable
CREATE TABLE "webhooks" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "mailboxId" UUID,
    "url" TEXT NOT NULL,
    "events" TEXT[],
    "format" "WebhookFormat" NOT NULL DEFAULT 'v1',
    "headers" TEXT,
    "secret" TEXT NOT NULL,
    "previousSecret" TEXT,
    "previousSecretUntil" TIMESTAMPTZ(3),
    "status" "WebhookStatus" NOT NULL DEFAULT 'ACTIVE',
    "failureCount" INTEGER NOT NULL DEFAULT 0,
    "lastTriggeredAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "id" UUID NOT NULL,
    "webhookId" UUID NOT NULL,
    "eventSequence" BIGINT,
    "eventType" TEXT NOT NULL,
    "status" "DeliveryStatus" NOT NULL DEFAULT 'PENDING',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "responseStatus" INTEGER,
    "history" JSONB NOT NULL DEFAULT '[]',
    "dueAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "accounts_email_key" ON "accounts"("email");

-- CreateIndex
CREATE UNIQUE INDEX "accounts_slug_key" ON "accounts"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "api_keys_hash_key" ON "api_keys"("hash");

-- CreateIndex
CREATE INDEX "api_keys_accountId_idx" ON "api_keys"("accountId");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_hash_key" ON "sessions"("hash");

-- CreateIndex
CREATE INDEX "sessions_accountId_idx" ON "sessions"("accountId");

-- CreateIndex
CREATE INDEX "domains_name_idx" ON "domains"("name");

-- CreateIndex
CREATE UNIQUE INDEX "domains_accountId_name_key" ON "domains"("accountId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_address_key" ON "mailboxes"("address");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_accountId_handle_key" ON "mailboxes"("accountId", "handle");

-- CreateIndex
CREATE INDEX "threads_mailboxId_lastMessageAt_id_idx" ON "threads"("mailboxId", "lastMessageAt", "id");

-- CreateIndex
CREATE INDEX "threads_unread_idx" ON "threads"("mailboxId", "lastMessageAt", "id") WHERE ("unreadCount" > 0);

-- CreateIndex
CREATE INDEX "threads_mailboxId_folder_lastMessageAt_id_idx" ON "threads"("mailboxId", "folder", "lastMessageAt", "id") WHERE (folder <> 'inbox'::"Folder");

-- CreateIndex
CREATE INDEX "threads_mergedIntoId_idx" ON "threads"("mergedIntoId") WHERE ("mergedIntoId" IS NOT NULL);

-- CreateIndex
CREATE INDEX "thread_keys_threadId_idx" ON "thread_keys"("threadId");

-- CreateIndex
CREATE UNIQUE INDEX "messages_digest_key" ON "messages"("digest");

-- CreateIndex
CREATE INDEX "messages_mailboxId_createdAt_id_idx" ON "messages"("mailboxId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "messages_threadId_createdAt_id_idx" ON "messages"("threadId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "messages_outbound_idx" ON "messages"("mailboxId", "createdAt", "id") WHERE (direction = 'OUTBOUND'::"Direction");

-- CreateIndex
CREATE INDEX "messages_withheld_idx" ON "messages"("mailboxId") WHERE (withheld);

-- CreateIndex
CREATE INDEX "messages_rawBlobKey_idx" ON "messages"("rawBlobKey") WHERE ("rawBlobKey" IS NOT NULL);

-- CreateIndex
CREATE INDEX "messages_externalMessageId_idx" ON "messages"("externalMessageId") WHERE ("externalMessageId" IS NOT NULL);

-- CreateIndex
CREATE INDEX "search_backlog_mailboxId_queuedAt_idx" ON "search_backlog"("mailboxId", "queuedAt");

-- CreateIndex
CREATE INDEX "search_backlog_queuedAt_idx" ON "search_backlog"("queuedAt");

-- CreateIndex
CREATE INDEX "search_entries_mailboxId_createdAt_messageId_idx" ON "search_entries"("mailboxId", "createdAt", "messageId");

-- CreateIndex
CREATE INDEX "search_entries_lexemes_idx" ON "search_entries" USING GIN ("lexemes");

-- CreateIndex
CREATE INDEX "attachments_messageId_idx" ON "attachments"("messageId");

-- CreateIndex
CREATE INDEX "attachments_accountId_idx" ON "attachments"("accountId");

-- CreateIndex
CREATE INDEX "attachments_blobKey_idx" ON "attachments"("blobKey");

-- CreateIndex
CREATE INDEX "loose_blobs_sweepAt_idx" ON "loose_blobs"("sweepAt");

-- CreateIndex
CREATE INDEX "outbox_dueAt_idx" ON "outbox"("dueAt");

-- CreateIndex
CREATE INDEX "recent_sends_accountId_sentAt_idx" ON "recent_sends"("accountId", "sentAt");

-- CreateIndex
CREATE INDEX "recent_sends_threadId_sentAt_idx" ON "recent_sends"("threadId", "sentAt");

-- CreateIndex
CREATE INDEX "idempotency_keys_createdAt_idx" ON "idempotency_keys"("createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "suppressions_accountId_email_key" ON "suppressions"("accountId", "email");

-- CreateIndex
CREATE UNIQUE INDEX "contact_rules_mailboxId_matchType_matchTarget_key" ON "contact_rules"("mailboxId", "matchType", "matchTarget");

-- CreateIndex
CREATE INDEX "webhooks_accountId_idx" ON "webhooks"("accountId");

-- CreateIndex
CREATE INDEX "webhook_deliveries_webhookId_createdAt_idx" ON "webhook_deliveries"("webhookId", "createdAt");

-- CreateIndex
CREATE INDEX "webhook_deliveries_webhookId_dueAt_idx" ON "webhook_deliveries"("webhookId", "dueAt") WHERE ("dueAt" IS NOT NULL);

-- AddForeignKey
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_keyId_fkey" FOREIGN KEY ("keyId") REFERENCES "api_keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "domains" ADD CONSTRAINT "domains_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mailboxes" ADD CONSTRAINT "mailboxes_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mailboxes" ADD CONSTRAINT "mailboxes_domainId_fkey" FOREIGN KEY ("domainId") REFERENCES "domains"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mailbox_usage" ADD CONSTRAINT "mailbox_usage_mailboxId_fkey" FOREIGN KEY ("mailboxId") REFERENCES "mailboxes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "threads" ADD CONSTRAINT "threads_mailboxId_fkey" FOREIGN KEY ("mailboxId") REFERENCES "mailboxes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "thread_keys" ADD CONSTRAINT "thread_keys_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "threads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "messages" ADD CONSTRAINT "messages_mailboxId_fkey" FOREIGN KEY ("mailboxId") REFERENCES "mailboxes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "messages" ADD CONSTRAINT "messages_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "threads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "search_entries" ADD CONSTRAINT "search_entries_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "recipients" ADD CONSTRAINT "recipients_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "recent_sends" ADD CONSTRAINT "recent_sends_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "idempotency_keys" ADD CONSTRAINT "idempotency_keys_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "suppressions" ADD CONSTRAINT "suppressions_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "contact_rules" ADD CONSTRAINT "contact_rules_mailboxId_fkey" FOREIGN KEY ("mailboxId") REFERENCES "mailboxes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "events" ADD CONSTRAINT "events_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_mailboxId_fkey" FOREIGN KEY ("mailboxId") REFERENCES "mailboxes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What schema.prisma cannot express

-- Withheld and blocked mail stays out of the search index until it is let in.
CREATE FUNCTION queue_for_search() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO search_backlog ("messageId", "mailboxId", "queuedAt")
  VALUES (NEW.id, NEW."mailboxId", clock_timestamp()) ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;

CREATE TRIGGER queue_for_search AFTER INSERT OR UPDATE OF withheld, blocked ON messages
FOR EACH ROW WHEN (NOT NEW.withheld AND NOT NEW.blocked) EXECUTE FUNCTION queue_for_search();

-- Prisma sends an enum as text and casts it. The planner does not evaluate PostgreSQL's own cast
-- ahead of time, and so could never use the partial indexes on these two.
CREATE FUNCTION to_direction(text) RETURNS "Direction" LANGUAGE sql IMMUTABLE STRICT
RETURN $1::varchar::"Direction";
CREATE CAST (text AS "Direction") WITH FUNCTION to_direction(text);

CREATE FUNCTION to_folder(text) RETURNS "Folder" LANGUAGE sql IMMUTABLE STRICT
RETURN $1::varchar::"Folder";
CREATE CAST (text AS "Folder") WITH FUNCTION to_folder(text);
