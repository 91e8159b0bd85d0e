import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { seen } from './double.ts';

/** Runs the built main of the app in `root` against the double, until it has opened its window. */
export async function startMain(root) {
  const double = { url: new URL('double.ts', import.meta.url).href, shortCircuit: true };
  registerHooks({
    resolve: (specifier, context, next) => (specifier === 'electron' ? double : next(specifier, context)),
  });
  await import(pathToFileURL(join(root, 'out/main/electron.js')));
  while (seen.windows.length === 0) await setTimeout(20);
}
