import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, scratchFolder } from './support/places';

/** Runs a program of the checkout on a made-up project. */
function check([program, ...args], files, copied = []) {
  const scratch = scratchFolder();
  for (const folder of ['src-main', 'src-renderer']) mkdirSync(scratch.path(folder));
  for (const name of copied) cpSync(join(ROOT, name), scratch.path(name));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(scratch.path(path)), { recursive: true });
    scratch.write(path, text);
  }
  const options = { cwd: scratch.folder, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, program), ...args], options);
  scratch.remove();
  return { status, said: stdout + stderr };
}

const checkImports = (files) => check(['scripts/imports/check.js'], files);
const typeFrom = (source) => `import type { T } from '${source}';`;
const component = (code) => `<script lang="ts" generics="A extends Array<string>">\n${code}\n</script>`;
const LEAVES = Object.fromEntries(
  ['contract', 'display', 'core', 'views', 'store', 'service'].map((layer) => [`src-main/${layer}/leaf.ts`, '']),
);

describe('the directions of imports', () => {
  const WRONG = [
    ['src-main/core/stats/a.ts', '../../store/leaf', 'core may import only compose, contract'],
    ['src-main/core/b.ts', '../display/leaf', 'core may import only compose, contract'],
    ['src-main/core/c.ts', 'node:fs', 'must run without Node'],
    ['src-main/contract/a.ts', '../core/leaf', 'contract may import no other layer'],
    ['src-main/import/a.ts', '../service/leaf', 'import may import only'],
    ['src-main/service/a.ts', 'node:https', 'only hosts/browser may open a socket'],
    ['src-main/hosts/cli/a.ts', 'electron', 'only hosts/electron'],
    ['src-main/other/a.ts', '../core/leaf', 'belongs to a layer'],
    ['src-main/views/a.ts', '../../test/support/data', 'no file of src-main'],
    ['src-renderer/a.ts', '../src-main/core/leaf', 'the renderer may import only'],
    ['src-renderer/B.svelte', '$contract/../views/leaf', 'the renderer may import only'],
  ];
  let outcome;
  beforeAll(() => {
    const textOf = (file, source) => (file.endsWith('.svelte') ? component(typeFrom(source)) : typeFrom(source));
    outcome = checkImports({ ...LEAVES, ...Object.fromEntries(WRONG.map(([file, to]) => [file, textOf(file, to)])) });
  });

  test.for(WRONG)('%s may not import %s, even for a type', ([file, , rule]) => {
    expect(outcome.status).toBe(1);
    expect(outcome.said.split('\n').find((line) => line.startsWith(`${file} →`))).toContain(rule);
  });

  test('imports that point the right way pass', () => {
    expect(
      checkImports({
        ...LEAVES,
        'src-main/hosts/electron/a.ts': "import 'electron';",
        'src-main/hosts/browser/a.ts': "import 'node:http';",
        'src-main/views/all.ts': "import './part/one'; import '../display/leaf';",
        'src-main/views/part/one.ts': "import '../leaf'; import '../../core/leaf';",
        'src-renderer/A.svelte': component("import '$contract/leaf'; import '$display/leaf'; import './A.svelte';"),
      }),
    ).toEqual({ status: 0, said: '' });
  });
});

test.for([
  [
    'files, by their types',
    {
      'src-main/core/a.ts': typeFrom('./b'),
      'src-main/core/b.ts': typeFrom('./c'),
      'src-main/core/c.ts': typeFrom('./a'),
    },
    'src-main/core/a.ts → src-main/core/b.ts → src-main/core/c.ts → src-main/core/a.ts',
  ],
  [
    'a component and a file, by their types',
    { 'src-renderer/A.svelte': component(typeFrom('./b')), 'src-renderer/b.ts': typeFrom('./A.svelte') },
    'src-renderer/A.svelte → src-renderer/b.ts → src-renderer/A.svelte',
  ],
  [
    'folders, though no files are in one',
    {
      'src-main/core/a/x/one.ts': typeFrom('../../b/y/two'),
      'src-main/core/b/y/two.ts': '',
      'src-main/core/b/z/three.ts': "await import('../../a/w/four');",
      'src-main/core/a/w/four.ts': '',
    },
    'src-main/core/a → src-main/core/b → src-main/core/a',
  ],
])('a circle is refused: %s', ([, files, circle]) => {
  expect(checkImports(files)).toEqual({ status: 1, said: expect.stringContaining(`A circle: ${circle}\n`) });
});

test('a dead export and a dead file are refused, and an export that only a component uses is not', () => {
  const files = {
    'package.json': { type: 'module', devDependencies: { svelte: '*' } },
    'src-renderer/main.ts': "import './App.svelte';",
    'src-renderer/App.svelte': component("import { living } from '$contract/a';\nliving();"),
    'src-main/contract/a.ts': 'export function living() {}\nexport function forgotten() {}',
    'src-main/contract/orphan.ts': 'export {};',
  };
  const { status, said } = check(['node_modules/knip/bin/knip.js', '--include', 'files,exports'], files, [
    'knip.jsonc',
  ]);
  expect(status).toBe(1);
  expect(said).toMatch(/orphan\.ts.*forgotten/s);
  expect(said).not.toContain('living');
});
