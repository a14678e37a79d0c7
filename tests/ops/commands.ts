import { type Env, type MailsteadProcess, spawnMailstead } from '../support/mailstead.ts';

/** Runs a `mailstead` command to its end. */
export async function runCommand(args: string[], settings: Env) {
  const { exited, output } = spawnMailstead(args, settings);
  return { code: await exited, ...output };
}

/** A process's samples, by their name and labels as Prometheus spells them. */
export async function scrape(url: string, token: string): Promise<Record<string, number>> {
  const response = await fetch(`${url}/metrics`, { headers: { Authorization: `Bearer ${token}` } });
  if (!response.ok) throw new Error(`/metrics answered ${response.status}`);
  const samples = (await response.text()).matchAll(/^(\w.*) (\S+)$/gm);
  return Object.fromEntries([...samples].map(([, name, value]) => [name, Number(value)]));
}

export function logOf({ output }: Pick<MailsteadProcess, 'output'>): any[] {
  return (output.stdout.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
}
