import { loadSettings } from '@mailstead/runtime';
import { checkDatabase } from './database.ts';
import { checkDomain } from './domain.ts';
import { formatFinding } from './finding.ts';
import { checkOutbound } from './outbound.ts';
import { checkBlobs, checkRedis } from './stores.ts';

/** Every check runs whatever the others find, so that one run shows all there is to fix. */
export async function doctor(): Promise<void> {
  const settings = loadSettings(process.env);
  const [database, ...others] = await Promise.all([
    checkDatabase(settings),
    checkRedis(settings),
    checkBlobs(settings),
    checkOutbound(settings),
  ]);
  const findings = [
    database.finding,
    ...others,
    ...(await checkDomain(settings, database.records)),
  ];
  const failures = findings.filter(({ verdict }) => verdict === 'FAIL').length;

  process.stdout.write(findings.map(formatFinding).join(''));
  process.stdout.write(`\n${failures || 'Nothing'} to fix.\n`);
  process.exitCode = failures > 0 ? 1 : 0;
}
