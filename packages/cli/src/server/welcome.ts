import type { FirstAccount } from '@mailstead/core/accounts';
import { reachableHost, type Settings } from '@mailstead/runtime';

/** What a newcomer needs, printed once everything is up. */
export function welcome(settings: Settings, { mailbox }: FirstAccount, apiKey: string): string {
  const { publicUrl } = settings;
  const rows = {
    URL: publicUrl,
    SMTP: `${reachableHost(settings.host)}:${settings.receiving.smtpPort}`,
    Address: mailbox?.address,
    'API key': apiKey,
    Data: settings.dataDir,
    Outbound:
      settings.delivery.outbound.kind === 'sandbox' &&
      'sandbox: mail to outside addresses is stored and goes nowhere',
  };
  return [
    '\nMailstead is running.\n',
    ...Object.entries(rows).flatMap(([label, value]) =>
      value ? `  ${label.padEnd(9)} ${value}` : [],
    ),
    '\nWatch events as mail arrives:\n',
    `  curl -N ${publicUrl}/v1/events -H "Authorization: Bearer ${apiKey}"\n\n`,
  ].join('\n');
}
