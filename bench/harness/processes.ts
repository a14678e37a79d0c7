// CPU time and memory from /proc, so the benchmarks need Linux.
import { readdirSync, readFileSync } from 'node:fs';
import type { Cluster, Mailstead } from '../../tests/support/mailstead.ts';
import type { Figures } from './figures.ts';

/** USER_HZ is 100 on every Linux. */
const TICK_MS = 10;

/** Each gives the CPU milliseconds that something has used so far. */
export type CpuMeters = Record<string, () => number>;

function statOf(pid: number) {
  const [, name, rest] = /\((.*)\) (.*)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))!;
  const fields = rest.split(' ').map(Number);
  const [own, reaped] = [fields[11] + fields[12], fields[13] + fields[14]];
  return { pid, name, parent: fields[1], ownMs: own * TICK_MS, reapedMs: reaped * TICK_MS };
}

export function childrenOf(parent: number) {
  return readdirSync('/proc')
    .filter((entry) => /^\d+$/.test(entry))
    .flatMap((pid) => {
      try {
        return statOf(Number(pid));
      } catch {
        return []; // It has just ended.
      }
    })
    .filter((each) => each.parent === parent);
}

export const cpuMs = (pid: number) => statOf(pid).ownMs;

/** Of a server that forks: itself, its children, and those that have ended. */
export function familyCpuMs(pid: number) {
  const family = [statOf(pid), ...childrenOf(pid)];
  return family.reduce((sum, { ownMs, reapedMs }) => sum + ownMs + reapedMs, 0);
}

/** Resident memory now, or with `VmHWM` at its peak. */
export function memoryMb(pid: number, field: 'VmRSS' | 'VmHWM' = 'VmRSS') {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)![1]) / 1024;
}

/** Meters for Mailstead's own processes together, and for its PostgreSQL. */
export async function cpuMetersOf(app: Mailstead | Cluster): Promise<CpuMeters> {
  const processes = 'services' in app ? Object.values(app.services) : [app.process()];
  const [checkpointer] = await app.sql(
    `SELECT pid FROM pg_stat_activity WHERE backend_type = 'checkpointer'`,
  );
  const postmaster = statOf(checkpointer.pid).parent;
  return {
    Node: () => processes.reduce((sum, { pid }) => sum + cpuMs(pid), 0),
    PostgreSQL: () => familyCpuMs(postmaster),
  };
}

/** Times `work`, which resolves to how many things it did. Gives their rate, and the CPU for each. */
export async function throughput(
  meters: CpuMeters,
  work: () => Promise<number>,
): Promise<Figures & { 'per s': number }> {
  const all = Object.entries({ ...meters, client: () => cpuMs(process.pid) });
  const before = all.map(([, read]) => read());
  const startedAt = performance.now();
  const count = await work();
  const seconds = (performance.now() - startedAt) / 1000;
  const costs = all.map(([name, read], index) => [
    `µs ${name}`,
    ((read() - before[index]) * 1000) / count,
  ]);
  return { 'per s': count / seconds, ...Object.fromEntries(costs) };
}
