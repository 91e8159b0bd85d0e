import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['out', 'kernels'] },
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
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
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
  { files: ['test/app/**', 'test/electron/**', 'test/support/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src-main/{contract,display,core,views}/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document', 'fetch'] },
  },
);
