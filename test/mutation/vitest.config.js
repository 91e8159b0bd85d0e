import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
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

/** A run stops at its first failure, so the small tests of `core` go before the documents. */
class ByPath extends BaseSequencer {
  sort = async (files) => files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId));
}

export default defineConfig({
  plugins: [kernels(), warmPool()],
  test: {
    include: TESTS,
    setupFiles: ['test/support/seed.ts'],
    isolate: false,
    sequence: { sequencer: ByPath },
    testTimeout: 60_000,
  },
});
