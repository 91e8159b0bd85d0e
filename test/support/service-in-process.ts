// The real service with its jobs in the test's own process. It starts in milliseconds, and obeys a faked clock.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runnerIn } from '../../src-main/compute/jobs';
import { Workspace } from '../../src-main/compute/workspace/workspace';
import { attempt } from '../../src-main/contract/basics/errors';
import { startService } from '../../src-main/service/service';
import { Library } from '../../src-main/store/library/library';
import { callsThrough, studyTitled } from './calls';
import { ROOT } from './places';

/** Where flushing a file costs nothing. */
const IN_MEMORY = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();

/** Like a process, each has caches and a connection of its own, and is sent copies. */
function forkInPlace(environment, { onReply, onExit }) {
  const workspace = new Workspace(environment);
  const runner = runnerIn(workspace);
  let working = Promise.resolve();
  return {
    send({ id, name, input }) {
      const copy = structuredClone(input);
      working = working.then(async () => onReply({ id, outcome: await attempt(() => runner.run(name, copy)) }));
    },
    kill: () => void working.then(() => attempt(() => workspace.library().close())).then(() => onExit()),
  };
}

/** A library that has held something does not get the sample. */
function makeEmptyLibrary(path) {
  const library = Library.forWriting(path);
  library.transaction(() => library.items.remove({ kind: 'study', id: library.studies.save(studyTitled('None')) }));
  library.close();
}

/** On an empty library, or on the one that `lay` puts at the path, or else on the sample. The caller must `close` it. */
export async function serviceInProcess(lay = makeEmptyLibrary) {
  const folder = mkdtempSync(join(IN_MEMORY, 'ballast-test-'));
  const environment = { libraryPath: join(folder, 'library.sqlite'), resources: join(ROOT, 'out/resources') };
  lay(environment.libraryPath);
  const exits = [];
  const fork = ({ onReply, onExit }) => {
    const { promise, resolve } = Promise.withResolvers();
    exits.push(promise);
    return forkInPlace(environment, { onReply, onExit: () => resolve(onExit()) });
  };
  let service;
  const calls = callsThrough((...values) => service.call(...values));
  async function start() {
    const isNew = !existsSync(environment.libraryPath);
    service = await startService(environment, fork);
    // Only the day's backup can have started, and its process ends with it. The one that adds the sample stays.
    if (!isNew) await Promise.all(exits.splice(0));
  }
  async function stop() {
    service.close();
    await Promise.all(exits.splice(0));
  }
  await start();
  return {
    ...calls,
    folder,
    libraryPath: environment.libraryPath,
    fileMonthEnd: (...values) => service.fileMonthEnd(...values),
    async restart(whileClosed = () => {}) {
      await stop();
      await whileClosed();
      await start();
    },
    close: () => stop().finally(() => rmSync(folder, { recursive: true, force: true })),
  };
}
