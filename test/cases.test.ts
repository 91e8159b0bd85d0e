import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT, hasShared, needShared, shared } from './support/places';

const casesIn = (folder) =>
  readdirSync(shared(`cases/${folder}`))
    .filter((name) => /\.(study|import|funds|command)\.json$/.test(name))
    .map((name) => `${folder}/${name}`);
const cases = hasShared ? ['.', 'accounts', 'custodians', 'optimised'].flatMap(casesIn) : ['cases'];

test.for(cases)('the command line agrees with the reference: %s', (name, context) => {
  needShared(context);
  const check = spawnSync(process.execPath, [shared('check-cases.mjs'), shared(`cases/${name}`)], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(check.stdout).toMatch(/^\d+ passed, 0 failed/);
});
