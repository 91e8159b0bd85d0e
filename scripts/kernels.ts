import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PREFIX = 'virtual:kernel/';
const CACHE = join('node_modules', '.cache', 'kernels');
const OPTIONS = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--importMemory'];

/** Loading the compiler takes seconds, so what it makes is kept until the source or the compiler changes. */
async function compiled(name: string): Promise<Buffer> {
  const source = `kernels/${name}.ts`;
  const hash = createHash('sha256').update(OPTIONS.join());
  const sources = readdirSync('kernels').map((file) => join('kernels', file));
  for (const path of [...sources, 'node_modules/assemblyscript/package.json']) hash.update(readFileSync(path));
  const kept = join(CACHE, `${name}-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(kept)) {
    const { main } = await import('assemblyscript/asc');
    const unfinished = `${kept}.${randomUUID()}`;
    mkdirSync(CACHE, { recursive: true });
    const { error, stderr } = await main([source, '--outFile', unfinished, ...OPTIONS]);
    if (error) throw new Error(`${source} does not compile.\n${stderr.toString()}`);
    renameSync(unfinished, kept);
  }
  return readFileSync(kept);
}

/** Compiles `kernels/NAME.ts` with AssemblyScript, and offers its bytes as `virtual:kernel/NAME`. */
export function kernels(): Plugin {
  return {
    name: 'kernels',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      const bytes = await compiled(id.slice(PREFIX.length + 1));
      return `export default new Uint8Array([${bytes.join()}]);`;
    },
  };
}
