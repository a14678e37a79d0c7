// Checks that the migrations produce schema.prisma, and prints the SQL they lack if they do not.
// Usage: schema-drift.js [--from-empty] [folder with schema.prisma and migrations]
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { build } from 'esbuild';
import pg from 'pg';
import { bundleOptions } from './bundle.js';
import { root } from './run.js';

/** The adapter cannot read the catalogue's "char", "char"[] and name[]; they pass as text. */
const TEXT_TYPE_OIDS = { 18: 25, 1002: 1009, 1003: 1009 };

class CataloguePool extends pg.Pool {
  async query(...args) {
    const result = await super.query(...args);
    for (const field of result.fields ?? []) {
      field.dataTypeID = TEXT_TYPE_OIDS[field.dataTypeID] ?? field.dataTypeID;
    }
    return result;
  }
}

/** Node 20 cannot import TypeScript. */
async function importEmbeddedPostgres() {
  const outdir = join(root, 'node_modules/.cache/mailstead');
  const entryPoints = { embedded: 'packages/db/src/embedded/index.ts' };
  await build({ ...bundleOptions, entryPoints, outdir, outExtension: { '.js': '.mjs' } });
  return import(pathToFileURL(join(outdir, 'embedded.mjs')));
}

/** The package's own entry point imports its .wasm file, which only a bundler can do. */
async function loadSchemaEngine() {
  const file = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'));
  const imports = { './schema_engine_bg.js': bindings };
  const { instance } = await WebAssembly.instantiate(readFileSync(file), imports);
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start?.();
  return bindings.SchemaEngine;
}

async function applyMigrations(pool, folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  for (const name of names.sort()) {
    await pool.query(readFileSync(join(folder, name, 'migration.sql'), 'utf8')).catch((cause) => {
      throw new Error(`Migration ${name} failed: ${cause.message}`, { cause });
    });
  }
}

/** The SQL that takes the database to the schema, or null when it is there already. */
async function missingSql(pool, folder) {
  const path = join(folder, 'schema.prisma');
  const content = readFileSync(path, 'utf8');
  const files = [{ path, content }];
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool));
  const SchemaEngine = await loadSchemaEngine();
  const engine = await SchemaEngine.new({ datamodels: [[path, content]] }, () => {}, adapter);
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: folder },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? null : stdout;
}

async function withEmptyDatabase(work) {
  const { startEmbeddedPostgres } = await importEmbeddedPostgres();
  const dataDir = mkdtempSync(join(tmpdir(), 'mailstead-schema-'));
  let postgres, pool;
  try {
    postgres = await startEmbeddedPostgres({ dataDir, password: crypto.randomUUID() });
    // The server may stop before an ended connection has closed.
    pool = new CataloguePool({ connectionString: postgres.url }).on('error', () => {});
    return await work(pool);
  } finally {
    await pool?.end();
    await postgres?.stop();
    rmSync(dataDir, { recursive: true, force: true });
  }
}

try {
  const { values, positionals } = parseArgs({
    options: { 'from-empty': { type: 'boolean' } },
    allowPositionals: true,
  });
  const [folder = join(root, 'packages/db/prisma')] = positionals;
  const sql = await withEmptyDatabase(async (pool) => {
    if (!values['from-empty']) await applyMigrations(pool, join(folder, 'migrations'));
    return missingSql(pool, folder);
  });
  if (sql !== null) console.log(sql.trimEnd());
  if (sql !== null && !values['from-empty']) {
    throw new Error('The migrations do not match schema.prisma: add one with the SQL above.');
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
