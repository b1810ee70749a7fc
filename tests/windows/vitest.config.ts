import { defineConfig } from 'vitest/config';
import unit from '../../vitest.config.ts';

export default defineConfig({
  resolve: unit.resolve,
  test: {
    include: ['tests/windows/*.test.ts'],
    globalSetup: ['tests/windows/set-up.ts'],
    testTimeout: 120_000,
  },
});
