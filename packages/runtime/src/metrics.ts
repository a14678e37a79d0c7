import type { Counter, Gauge, Histogram } from 'prom-client';

const LATENCY_BUCKETS = [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];

/** What one process has counted. Nothing here runs on a timer, so an idle process pays nothing. */
export interface Metrics {
  events: Counter<'type'>;
  smtpRefusals: Counter<'cause'>;
  sendResults: Counter<'status'>;
  webhookAttempts: Counter<'status'>;
  apiRequests: Histogram<'method' | 'route' | 'status'>;
  queueDepth: Gauge<'queue' | 'state'>;
  queueAge: Gauge<'queue'>;
  storeUp: Gauge<'store'>;
  /** Notes that an event is leaving the process for the first time. */
  observeLag(channel: 'stream' | 'webhook', occurredAt: Date): void;
  /** Counts a connection until the returned function is called. */
  openConnection(protocol: 'SMTP' | 'SSE' | 'WebSocket'): () => void;
  contentType: string;
  /** In Prometheus's text format. */
  render(): Promise<string>;
}

export async function createMetrics(): Promise<Metrics> {
  // Loaded here, so that the client commands start without it.
  const { Counter, Gauge, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  const registers = [registry];
  const counter = <L extends string>(name: string, help: string, ...labelNames: L[]): Counter<L> =>
    new Counter({ name, help, labelNames, registers });
  const gauge = <L extends string>(name: string, help: string, ...labelNames: L[]): Gauge<L> =>
    new Gauge({ name, help, labelNames, registers });
  const latency = <L extends string>(
    name: string,
    help: string,
    ...labelNames: L[]
  ): Histogram<L> => new Histogram({ name, help, labelNames, registers, buckets: LATENCY_BUCKETS });

  const lag = latency('mailstead_event_lag_seconds', 'From an event to its dispatch', 'channel');
  const connections = gauge('mailstead_connections', 'Open connections', 'protocol');
  // prom-client's own process metrics would wake the process a hundred times a second.
  const cpu = counter('process_cpu_seconds_total', 'User and system CPU time');
  const memory = gauge('process_resident_memory_bytes', 'Resident memory');
  gauge('process_start_time_seconds', 'Since the Unix epoch').set(performance.timeOrigin / 1000);

  return {
    events: counter('mailstead_events_total', 'Events committed to the log', 'type'),
    smtpRefusals: counter('mailstead_smtp_refusals_total', 'Refusals at RCPT or DATA', 'cause'),
    sendResults: counter('mailstead_send_results_total', 'Attempts, per recipient', 'status'),
    webhookAttempts: counter('mailstead_webhook_attempts_total', 'Attempts', 'status'),
    apiRequests: latency('mailstead_api_request_seconds', 'Requests', 'method', 'route', 'status'),
    queueDepth: gauge('mailstead_queue_depth', 'Unfinished work in the database', 'queue', 'state'),
    queueAge: gauge('mailstead_queue_age_seconds', 'Wait of the oldest due work', 'queue'),
    storeUp: gauge('mailstead_store_up', 'Whether this process can use the store', 'store'),
    observeLag(channel, occurredAt) {
      lag.observe({ channel }, Math.max(0, Date.now() - occurredAt.getTime()) / 1000);
    },
    openConnection(protocol) {
      connections.inc({ protocol });
      return () => connections.dec({ protocol });
    },
    contentType: registry.contentType,
    render() {
      const { user, system } = process.cpuUsage();
      cpu.reset();
      cpu.inc((user + system) / 1e6);
      memory.set(process.memoryUsage.rss());
      return registry.metrics();
    },
  };
}
