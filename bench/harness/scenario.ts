interface Stoppable {
  stop(): unknown;
}

/** Hands a server or client back, and stops it when the scenario ends, however it ends. */
export type Keep = <T extends Stoppable>(started: T) => T;

/** The value of `--name=value`. */
function textOption(name: string, fallback: string) {
  const prefix = `--${name}=`;
  return process.argv.find((each) => each.startsWith(prefix))?.slice(prefix.length) ?? fallback;
}

export function option(name: string, fallback: number) {
  const value = Number(textOption(name, String(fallback)));
  if (!(value >= 0)) throw new Error(`--${name} must be a number`);
  return value;
}

/**
 * Runs one part of a benchmark, and stops what it started. `--only=a,b` skips the parts whose name
 * holds neither word, and `--timeout` is the seconds that a part may take.
 */
export async function scenario<T>(
  name: string,
  work: (keep: Keep) => Promise<T>,
  timeoutSeconds = 240,
): Promise<T | undefined> {
  const wanted = textOption('only', '').split(',');
  if (!wanted.some((word) => name.includes(word))) return undefined;

  const started: Stoppable[] = [];
  const { promise: interrupted, interrupt } = interruption(name);
  const timer = setTimeout(interrupt, option('timeout', timeoutSeconds) * 1000, 'its timeout');
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    return await Promise.race([work((server) => (started.push(server), server)), interrupted]);
  } finally {
    clearTimeout(timer);
    for (const server of started.reverse()) await server.stop();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

function interruption(name: string) {
  let interrupt = (_cause: string) => {};
  const promise = new Promise<never>((_resolve, reject) => {
    interrupt = (cause) => reject(new Error(`"${name}" was stopped by ${cause}`));
  });
  return { promise, interrupt };
}
