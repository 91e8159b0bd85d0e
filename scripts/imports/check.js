// Checks the imports of the project in the current folder: their directions, and that none go in a circle.
import { cpSync, globSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cruise } from 'dependency-cruiser';
import { circlesIn } from './circles.js';
import { FORBIDDEN } from './rules.js';

const SOURCES = ['src-main', 'src-renderer'];
const EXAMPLES_OF_A_STEP = 3;
// An attribute, such as `generics`, may hold a ">".
const SCRIPT = /^<script\b(?:"[^"]*"|[^">])*>(.*?)<\/script>/gms;

/**
 * dependency-cruiser compiles a component, which drops its type imports. So it gets a copy in which each component's
 * scripts are a TypeScript file.
 * @param {string} copy
 * @returns {void}
 */
function copySources(copy) {
  for (const folder of SOURCES) cpSync(folder, join(copy, folder), { recursive: true });
  for (const component of globSync('**/*.svelte', { cwd: copy }).map((path) => join(copy, path))) {
    const scripts = [...readFileSync(component, 'utf8').matchAll(SCRIPT)].map(([, code]) => code);
    writeFileSync(`${component}.ts`, scripts.join('\n'), { flag: 'wx' });
    rmSync(component);
  }
}

/** @returns {Promise<import('dependency-cruiser').ICruiseResult>} */
async function cruiseSources() {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'ballast-imports-')));
  try {
    copySources(copy);
    const { output } = await cruise(
      SOURCES,
      {
        baseDir: copy,
        tsPreCompilationDeps: true,
        validate: true,
        ruleSet: { forbidden: FORBIDDEN },
        skipAnalysisNotInRules: true,
      },
      {
        alias: {
          $contract: join(copy, 'src-main/contract'),
          $compose: join(copy, 'src-main/compose'),
          $display: join(copy, 'src-main/display'),
        },
      },
    );
    return /** @type {import('dependency-cruiser').ICruiseResult} */ (output);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/**
 * @param {import('./circles.js').Import} link
 * @returns {string}
 */
function arrow({ from, to }) {
  return `${from} → ${to}`;
}

const { modules, summary } = await cruiseSources();
const imports = modules.flatMap(({ source, dependencies }) =>
  dependencies
    .filter(({ resolved }) => resolved.startsWith('src-'))
    .map(({ resolved }) => ({ from: source, to: resolved })),
);
const faults = [
  ...summary.violations.map((violation) => `${arrow(violation)}: ${violation.rule.name}`),
  ...circlesIn(imports).map(({ siblings, steps }) =>
    [
      `A circle: ${siblings.join(' → ')}`,
      ...steps.flatMap((step) => step.slice(0, EXAMPLES_OF_A_STEP).map(arrow)),
    ].join('\n  '),
  ),
];
// A component's name begins with a capital.
for (const fault of faults) console.error(fault.replace(/(\/[A-Z]\w*\.svelte)\.ts/g, '$1'));
if (faults.length > 0) process.exitCode = 1;
