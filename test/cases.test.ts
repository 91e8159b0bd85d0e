import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT, hasShared, needShared, shared } from './support/places';

const cases = hasShared
  ? readdirSync(shared('cases')).filter((name) => /\.(study|import|funds)\.json$/.test(name))
  : ['cases'];

test.for(cases)('the command line agrees with the reference: %s', (name, context) => {
  needShared(context);
  const check = spawnSync(process.execPath, [shared('check-cases.mjs'), shared(`cases/${name}`)], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(check.stdout).toMatch(/^\d+ passed, 0 failed/);
});
