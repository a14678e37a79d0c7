import type { z } from 'zod';
import { StartupError } from '../errors.ts';

export type Environment = Record<string, string | undefined>;

export interface SettingsReader {
  /** `fallback` is written as the operator would write it. */
  read<T>(name: string, schema: z.ZodType<T>, fallback: string): T;
  optional<T>(name: string, schema: z.ZodType<T>): T | undefined;
}

export function settingsReader(env: Environment): SettingsReader {
  function parse<T>(name: string, schema: z.ZodType<T>, value: string): T {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    // The value stays out of the message, since it may hold a password.
    throw new StartupError(`${name} ${result.error.issues[0]?.message}`);
  }
  // Compose and .env files leave an unset variable empty.
  const given = (name: string): string | undefined => env[name]?.trim() || undefined;

  return {
    read: (name, schema, fallback) => parse(name, schema, given(name) ?? fallback),
    optional: (name, schema) => {
      const value = given(name);
      return value === undefined ? undefined : parse(name, schema, value);
    },
  };
}
