import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from '@jest/globals';

/** The path of the first of these programs that is installed. */
export function findProgram(...names: string[]) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

export interface Need {
  what: string;
  present: boolean;
  install: string;
}

export function program(name: string, install: string, ...alternatives: string[]): Need {
  return { what: name, present: findProgram(name, ...alternatives) !== undefined, install };
}

/**
 * `describe` for a suite that needs outside programs. Without them it is skipped with a line on
 * how to install them, or fails when MAILSTEAD_TEST_REQUIRE_ALL is set.
 */
export function describeWith(needs: Need[], name: string, suite: () => void) {
  const missing = needs.filter((need) => !need.present);
  if (missing.length === 0) return describe(name, suite);

  const advice = missing.map((need) => `${need.what} is missing (${need.install})`).join('; ');
  if (process.env.MAILSTEAD_TEST_REQUIRE_ALL) throw new Error(`"${name}" cannot run: ${advice}`);
  process.stderr.write(`Skipping "${name}": ${advice}\n`);
  describe.skip(name, suite);
}
