import { reachableHost, type Settings } from '@mailstead/runtime';

/** Of the first account. It has no address or link once its mailboxes are deleted. */
export interface WaysIn {
  address: string | undefined;
  link: string | undefined;
  /** Undefined once it is revoked. */
  apiKey: string | undefined;
}

/** What a newcomer needs, printed once everything is up. */
export function welcome(settings: Settings, { address, link, apiKey }: WaysIn): string {
  const { publicUrl } = settings;
  const rows = {
    Console: link,
    URL: publicUrl,
    SMTP: `${reachableHost(settings.host)}:${settings.receiving.smtpPort}`,
    Address: address,
    'API key': apiKey ?? 'the first one is revoked; "mailstead admin replace-key" makes another',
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
    `  curl -N ${publicUrl}/v1/events -H "Authorization: Bearer ${apiKey ?? '<key>'}"\n\n`,
  ].join('\n');
}
