import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/places';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked });

test.for([
  ['src-main/core/stats/a.ts', '../../store/library', true],
  ['src-main/core/a.ts', 'node:fs', true],
  ['src-main/contract/a.ts', '../core/lazy', true],
  ['src-main/import/a.ts', '../service/service', true],
  ['src-main/service/a.ts', 'node:https', true],
  ['src-main/hosts/cli/a.ts', 'electron', true],
  ['src-renderer/a.ts', '../src-main/core/lazy', true],
  ['src-main/hosts/electron/a.ts', 'electron', false],
  ['src-main/core/a.ts', '../contract/errors', false],
  ['src-renderer/a.ts', '$contract/errors', false],
])('%s importing %s is refused: %s', async ([filePath, source, isRefused]) => {
  const [{ messages }] = await eslint.lintText(`import '${source}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isRefused ? ['no-restricted-imports'] : []);
});
