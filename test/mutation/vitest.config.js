import { defineConfig } from 'vitest/config';
import { kernels } from '../../scripts/kernels.ts';
import { warmPool } from './warm-pool.js';

/** The fast tests that run in one process and bear on a client's figures. */
const TESTS = [
  'test/views/documents/**/*.test.ts',
  'test/views/portfolios/*.test.ts',
  'test/views/strategies/*.test.ts',
  'test/core/{portfolios,series}/*.test.ts',
  'test/core/stats/{estimators,regressions,return*,series-passes}.test.ts',
  'test/core/study/{contribution,pitfalls,trade*}.test.ts',
  'test/core/risk/risk-class.test.ts',
  'test/core/strategies/{managed,nesting,trading}.test.ts',
  'test/core/funds/{ranking,screening}.test.ts',
];

export default defineConfig({
  plugins: [kernels(), warmPool()],
  test: { include: TESTS, setupFiles: ['test/support/seed.ts'], isolate: false, testTimeout: 60_000 },
});
