import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('shared', import.meta.url)) } },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    testTimeout: 60_000,
    setupFiles: ['tests/unit/seed.ts'],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
  },
});
