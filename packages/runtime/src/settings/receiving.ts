import { count, port, size } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export interface ReceivingSettings {
  smtpPort: number;
  maxMessageBytes: number;
  maxAttachmentBytes: number;
  maxAttachments: number;
  maxBodyBytes: number;
  maxHeaderBytes: number;
  maxParts: number;
  maxDepth: number;
}

export function receivingSettings(env: SettingsReader, _server: ServerSettings): ReceivingSettings {
  return {
    smtpPort: env.read('MAILSTEAD_SMTP_PORT', port, '2525'),
    maxMessageBytes: env.read('MAILSTEAD_MAX_MESSAGE_SIZE', size, '64MB'),
    maxAttachmentBytes: env.read('MAILSTEAD_MAX_ATTACHMENT_SIZE', size, '25MB'),
    maxAttachments: env.read('MAILSTEAD_MAX_ATTACHMENTS', count, '20'),
    maxBodyBytes: env.read('MAILSTEAD_MAX_BODY_SIZE', size, '8MB'),
    maxHeaderBytes: env.read('MAILSTEAD_MAX_HEADER_SIZE', size, '1MB'),
    maxParts: env.read('MAILSTEAD_MAX_PARTS', count, '1000'),
    maxDepth: env.read('MAILSTEAD_MAX_NESTING', count, '50'),
  };
}
