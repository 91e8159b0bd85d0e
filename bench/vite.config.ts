import { defineConfig } from 'vite';
import { kernels } from '../scripts/kernels.ts';

export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: true,
    outDir: 'node_modules/.cache/bench',
    rollupOptions: {
      input: ['bench/run.ts', 'bench/worker.ts', 'bench/probe.ts', 'bench/verdict-size.ts'],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
  plugins: [
    kernels(),
    {
      name: 'mark-as-modules',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }' });
      },
    },
  ],
});
