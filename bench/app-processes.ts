// What the app's processes use, as Linux reports it. The packaged app lets no code in, so it is watched from outside.
import { readFile, readdir } from 'node:fs/promises';

const TICKS_A_SECOND = 100;

export interface ProcessUsage {
  id: number;
  /** Its proportional set size: a page that several processes share is divided among them. */
  bytes: number;
  processorSeconds: number;
}

/** Empty for a process that has just ended. */
function read(id: string, file: string): Promise<string> {
  return readFile(`/proc/${id}/${file}`, 'utf8').catch(() => '');
}

/** Every process in the group that the app's main process leads. */
export async function usageOfGroup(leader: number): Promise<ProcessUsage[]> {
  const found: ProcessUsage[] = [];
  for (const id of (await readdir('/proc')).filter((name) => /^\d+$/.test(name))) {
    // The fields after the program's name, which may itself hold spaces.
    const fields = (await read(id, 'stat')).split(') ').at(-1)?.split(' ').map(Number) ?? [];
    const [group, user, system] = [fields[2], fields[11], fields[12]];
    if (group !== leader) continue;
    const kilobytes = Number(/^Pss: +(\d+)/m.exec(await read(id, 'smaps_rollup'))?.[1] ?? 0);
    found.push({ id: Number(id), bytes: 1024 * kilobytes, processorSeconds: (user + system) / TICKS_A_SECOND });
  }
  return found;
}
