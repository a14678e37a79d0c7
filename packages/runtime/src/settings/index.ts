import { type AccountSettings, accountSettings } from './accounts.ts';
import { type AgentSettings, agentSettings } from './agents.ts';
import { type ApiSettings, apiSettings } from './api.ts';
import { type DeliverySettings, deliverySettings } from './delivery.ts';
import { type DomainSettings, domainSettings } from './domains.ts';
import { type Environment, settingsReader } from './reader.ts';
import { type ReceivingSettings, receivingSettings } from './receiving.ts';
import { type RetentionSettings, retentionSettings } from './retention.ts';
import { type SearchSettings, searchSettings } from './search.ts';
import { type SendingSettings, sendingSettings } from './sending.ts';
import { type ServerSettings, serverSettings } from './server.ts';
import { type StreamSettings, streamSettings } from './streams.ts';
import { type WebhookSettings, webhookSettings } from './webhooks.ts';

export type * from './accounts.ts';
export type * from './agents.ts';
export type * from './api.ts';
export type * from './delivery.ts';
export type * from './domains.ts';
export type * from './receiving.ts';
export type * from './retention.ts';
export type * from './search.ts';
export type * from './sending.ts';
export type * from './streams.ts';
export type * from './webhooks.ts';
export { reachableHost } from './server.ts';

export interface Settings extends ServerSettings {
  accounts: AccountSettings;
  agents: AgentSettings;
  api: ApiSettings;
  delivery: DeliverySettings;
  domains: DomainSettings;
  receiving: ReceivingSettings;
  retention: RetentionSettings;
  search: SearchSettings;
  sending: SendingSettings;
  streams: StreamSettings;
  webhooks: WebhookSettings;
}

/** Throws a `StartupError` that names the first wrong setting. */
export function loadSettings(environment: Environment): Settings {
  const env = settingsReader(environment);
  const server = serverSettings(env);
  return {
    ...server,
    accounts: accountSettings(env),
    agents: agentSettings(env),
    api: apiSettings(env),
    delivery: deliverySettings(env, server),
    domains: domainSettings(env, server),
    receiving: receivingSettings(env, server),
    retention: retentionSettings(env),
    search: searchSettings(env),
    sending: sendingSettings(env),
    streams: streamSettings(env),
    webhooks: webhookSettings(env, server),
  };
}
