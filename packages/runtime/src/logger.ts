import { type Logger, pino } from 'pino';
import { errorCode, errorMessage } from './errors.ts';

export type { Logger };

/** Drivers hang queries, their values and whole requests on errors, so only these fields are kept. */
function describeError(error: unknown): object {
  // Prisma puts the failed call's arguments, mail bodies among them, above the last line.
  const message = errorMessage(error).trim().split('\n').at(-1)?.slice(0, 500);
  if (!(error instanceof Error)) return { message };
  const frames = error.stack?.split('\n').filter((line) => /^ {4}at /.test(line));
  return {
    type: error.name,
    code: errorCode(error),
    message,
    cause: error.cause === undefined ? undefined : errorMessage(error.cause).slice(0, 200),
    stack: frames?.slice(0, 8).join('\n'),
  };
}

/**
 * Readable on a terminal, JSON otherwise. Keep outside text out of the message and pass it as a
 * field, where both forms escape it.
 */
export async function createLogger(level: string): Promise<Logger> {
  const options = { level, serializers: { err: describeError } };
  if (!process.stdout.isTTY) {
    return pino({
      ...options,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    });
  }
  const { default: pretty } = await import('pino-pretty');
  return pino(
    options,
    pretty({ ignore: 'pid,hostname', singleLine: true, translateTime: 'SYS:HH:MM:ss', sync: true }),
  );
}
