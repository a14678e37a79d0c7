import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const api = process.env.MAILSTEAD_URL ?? 'http://127.0.0.1:8025';

export default defineConfig({
  plugins: [react()],
  resolve: {
    // An install by npm has no workspace links.
    alias: {
      '@mailstead/client': fileURLToPath(new URL('../client/src/index.ts', import.meta.url)),
    },
  },
  build: {
    // The page's content policy admits no data: URLs.
    assetsInlineLimit: 0,
    license: { fileName: 'LICENSES.md' },
    reportCompressedSize: false,
  },
  server: { proxy: { '/v1': api, '/mail-frame': api } },
});
