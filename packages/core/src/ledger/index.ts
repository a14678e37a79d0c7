export * from './group-commit.ts';
export * from './ledger.ts';
