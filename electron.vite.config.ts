import { cpSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { kernels } from './scripts/kernels';
import { noticeWriter } from './scripts/notices';

const TYPEFACES = {
  inter: ['Inter', '400Regular', '400Regular_Italic', '600SemiBold'],
  'source-serif-4': ['SourceSerif4', '400Regular', '400Regular_Italic', '600SemiBold'],
  'ibm-plex-sans': ['IBMPlexSans', '300Light', '400Regular', '400Regular_Italic', '600SemiBold'],
  'noto-sans-sc': ['NotoSansSC', '400Regular'],
};
const packageOf = (typeface: string): string => `node_modules/@expo-google-fonts/${typeface}`;
const FONTS = Object.entries(TYPEFACES).flatMap(([typeface, [family, ...cuts]]) =>
  cuts.map((cut) => `${packageOf(typeface)}/${cut}/${family}_${cut}.ttf`),
);

// On a slow laptop the bundler would print a table of its own timings.
const QUIET = { checks: { bundlerTimings: false } };

const copyResources: Plugin = {
  name: 'copy-resources',
  writeBundle() {
    for (const font of FONTS) cpSync(font, `out/resources/fonts/${basename(font)}`);
    cpSync('resources/sample', 'out/resources/sample', { recursive: true });
  },
};

const writeNotices = noticeWriter('out/resources', Object.keys(TYPEFACES).map(packageOf));

export default defineConfig({
  // The main build leaves `dependencies` out, and takes in the `devDependencies` that it uses, which then load faster.
  main: {
    plugins: [kernels(), copyResources, writeNotices()],
    build: {
      rollupOptions: {
        ...QUIET,
        input: {
          electron: 'src-main/hosts/electron/main.ts',
          compute: 'src-main/compute/entry.ts',
          cli: 'src-main/hosts/cli/main.ts',
        },
        // Chunks lie beside the entries, so that any of them finds the rest of the build by the same path.
        output: { format: 'es', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload must be a single CommonJS file.
      rollupOptions: {
        ...QUIET,
        input: { index: 'src-main/hosts/electron/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte({ configFile: false }), writeNotices()],
    resolve: {
      alias: {
        $contract: resolve('src-main/contract'),
        $compose: resolve('src-main/compose'),
        $display: resolve('src-main/display'),
      },
    },
    // Inlined assets would be data: URLs, which the content security policy refuses.
    build: {
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2500,
      minify: true,
      rollupOptions: { ...QUIET, input: 'src-renderer/index.html' },
    },
  },
});
