export default {
  testMatch: ['<rootDir>/{packages,services,tests}/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } },
    ],
  },
  // The root package cannot depend on the workspace, because npm must be able to install it.
  moduleNameMapper: {
    '^@mailstead/(core|db|mime)/(.+)$': '<rootDir>/packages/$1/src/$2/index.ts',
    '^@mailstead/([^/]+)$': [
      '<rootDir>/packages/$1/src/index.ts',
      '<rootDir>/services/$1/src/index.ts',
    ],
  },
  testTimeout: 60_000,
  maxWorkers: 2,
};
