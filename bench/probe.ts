// Loaded into each of Ballast's processes with --import. It records what the process has used in a file of its own.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { peakBytes } from './timing';
import type { Usage } from './watching';

const TICK_MS = 10;
const NOTABLE_MS = 15;
const stalls: Usage['stalls'] = [];
let lastTick = Date.now();

function record(): void {
  const path = join(process.env.BALLAST_PROBE ?? '', String(process.pid));
  const { user, system } = process.cpuUsage();
  writeFileSync(
    `${path}.part`,
    JSON.stringify({ peakBytes: peakBytes(), processorSeconds: (user + system) / 1e6, stalls } satisfies Usage),
  );
  renameSync(`${path}.part`, path);
}

setInterval(() => {
  const now = Date.now();
  if (now - lastTick - TICK_MS > NOTABLE_MS) stalls.push({ at: now, ms: now - lastTick - TICK_MS });
  lastTick = now;
}, TICK_MS).unref();
setInterval(record, 20 * TICK_MS).unref();
process.on('exit', record);
