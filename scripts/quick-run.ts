import { build, type Plugin } from 'vite';
import { kernels } from './kernels';

/** Builds `ballast run` once more, as a script whose compiled code can be kept whole: see bin/kept-script.js. */
export function quickRunBuild(): Plugin {
  return {
    name: 'quick-run',
    async closeBundle() {
      await build({
        configFile: false,
        logLevel: 'warn',
        plugins: [kernels()],
        ssr: { noExternal: true },
        build: {
          ssr: 'src-main/hosts/cli/quick-run.ts',
          outDir: 'out/quick-run',
          minify: true,
          rollupOptions: {
            checks: { bundlerTimings: false },
            output: { format: 'cjs', entryFileNames: 'run.cjs', codeSplitting: false },
          },
        },
      });
    },
  };
}
