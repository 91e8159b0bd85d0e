import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** Each layer, and the other layers that it may import. */
const LAYERS = {
  contract: [],
  display: ['contract'],
core: ['display', 'contract'],
views: ['core', 'display', 'contract'],
import: ['views', 'core', 'display', 'contract'],
report: ['views', 'core', 'display', 'contract'],
store: ['views', 'core', 'display', 'contract'],
compute: ['store', 'import', 'report', 'views', 'core', 'display', 'contract'],
service: ['compute', 'store', 'import', 'report', 'views', 'core', 'display', 'contract'],
hosts: ['service', 'compute', 'display', 'contract'],
};

const NO_ELECTRON = { regex: '^electron(/|$)', message: 'Only hosts/electron may import Electron.' };
const NO_NODE = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This layer must run anywhere.' };
const NO_NETWORK = {
  regex: '^(node:)?(https?|http2|net|tls|dgram|dns)$',
  message: 'Only the browser host opens a socket.',
};

function restrict(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function otherLayers(layer) {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));
  return {
    regex: `^(\\.\\./)+(${[...barred, 'src-renderer'].join('|')})/`,
    message: 'Imports point one way: see docs/architecture.md.',
  };
}

export default defineConfig(
  { ignores: ['out'] },
  js.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src-*/**/*.{ts,svelte}', 'bench/*.ts', '*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      eqeqeq: 'error',
    },
  },
  {
    files: ['src-renderer/**/*.svelte', 'src-renderer/**/*.svelte.ts'],
    languageOptions: {
      globals: globals.browser,
      parser: svelte.configs.base[1].languageOptions.parser,
      parserOptions: { parser: typescript.parser },
    },
  },
  {
    // ESLint cannot see the types of a component's props, and takes them for `any`. svelte-check can, and does.
    files: ['src-renderer/**/*.svelte'],
    rules: Object.fromEntries(
      [
        'unsafe-argument',
        'unsafe-assignment',
        'unsafe-call',
        'unsafe-member-access',
        'unsafe-return',
        'unnecessary-type-assertion',
      ].map((fault) => [`@typescript-eslint/no-${fault}`, 'off']),
    ),
  },
  { files: ['test/app/**', 'test/support/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  Object.keys(LAYERS).map((layer) =>
    restrict(
      [`src-main/${layer}/**`],
      [otherLayers(layer), NO_ELECTRON, ['contract', 'core'].includes(layer) ? NO_NODE : NO_NETWORK],
    ),
  ),
  restrict(['src-main/hosts/browser/**'], [otherLayers('hosts'), NO_ELECTRON]),
  restrict(['src-main/hosts/electron/**'], [otherLayers('hosts'), NO_NETWORK]),
  restrict(
    ['src-renderer/**'],
    [
      NO_ELECTRON,
      NO_NODE,
      { regex: 'src-main|^\\$contract/.*\\.\\.', message: 'The renderer imports the contract alone, as $contract.' },
    ],
  ),
  {
    files: ['src-main/{contract,core}/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document', 'fetch'] },
  },
);
