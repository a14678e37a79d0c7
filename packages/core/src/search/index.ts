export { startSearchIndexer } from './indexer.ts';
export * from './search.ts';
