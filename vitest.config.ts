import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration, type TestUserConfig } from 'vitest/config';
import { kernels } from './scripts/kernels.ts';

const SLOW = ['test/{app,jobs,service,safety}/*.test.ts'];
const PACKAGING = ['test/packaging/*.test.ts'];
const ELECTRON = ['test/electron/*.test.ts'];
const PACKAGE_THE_APP = ['test/support/package-app.ts'];

function project(
  test: Pick<TestUserConfig, 'include' | 'exclude' | 'globalSetup' | 'env'> & { name: string },
): TestProjectInlineConfiguration {
  return { extends: true, test };
}

export default defineConfig({
  plugins: [kernels()],
  test: {
    setupFiles: ['test/support/seed.ts'],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These only catch a hang. Speed is not tested.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      project({ name: 'quick', include: ['test/**/*.test.ts'], exclude: [...SLOW, ...PACKAGING, ...ELECTRON] }),
      project({
        name: 'slow',
        include: SLOW,
        globalSetup: process.env.BALLAST_TEST_HOST === 'electron' ? PACKAGE_THE_APP : [],
      }),
      project({ name: 'packaging', include: PACKAGING }),
      project({
        name: 'electron',
        include: ELECTRON,
        globalSetup: PACKAGE_THE_APP,
        env: { BALLAST_TEST_HOST: 'electron' },
      }),
    ],
  },
});
