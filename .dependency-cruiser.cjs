/** Imports point one way: cli → services → core → the other packages. */
module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'services-stand-alone',
      severity: 'error',
      from: { path: '^services/([^/]+)/' },
      to: { path: '^services/', pathNot: '^services/$1/' },
    },
    {
      name: 'only-cli-imports-services',
      severity: 'error',
      from: { path: '^packages/(?!cli/)' },
      to: { path: '^services/' },
    },
    {
      name: 'nothing-imports-cli',
      severity: 'error',
      from: { pathNot: '^packages/cli/' },
      to: { path: '^packages/cli/' },
    },
    {
      name: 'services-reach-stores-through-core',
      severity: 'error',
      from: { path: '^services/' },
      to: { path: ['^packages/(db|bus|blobs)/', 'node_modules/(pg|ioredis|bullmq|minio)/'] },
    },
    {
      name: 'lower-packages-do-not-import-core',
      severity: 'error',
      from: { path: '^packages/(?!cli/|core/)' },
      to: { path: '^packages/core/' },
    },
    {
      name: 'client-holds-no-server-code',
      severity: 'error',
      from: { path: '^packages/(client|console)/src/' },
      to: { path: '^packages/(?!client/|console/)' },
    },
    {
      name: 'mime-and-events-do-no-io',
      severity: 'error',
      from: { path: '^packages/(mime|events)/' },
      to: {
        path: [
          '^(node:)?(fs|net|tls|dns|http|https|child_process)(/|$)',
          '^packages/(db|bus|blobs|runtime)/',
        ],
      },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.test\\.ts$', '^packages/[^/]+/src/generated/', '^packages/[^/]+/dist/'] },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
