// Imports, updates and saves through the service until it is killed, and reports each as it begins and ends.
import { writeSync } from 'node:fs';
import { runnerIn } from '../../src-main/compute/jobs';
import { Workspace } from '../../src-main/compute/workspace';
import { attempt } from '../../src-main/contract/basics/errors';
import { startService } from '../../src-main/service/service';
import { callsThrough, pricesCsv, studyTitled } from '../support/calls';
import { KINDS, importShape, updateRows } from './writes';

const [libraryPath, resources, first] = process.argv.slice(2);

// Compute processes write nothing to the library, and starting one for each of 200 kills would take minutes.
function inThisProcess({ onReply }) {
  const runner = runnerIn(new Workspace({ libraryPath, resources }));
  return {
    send: async ({ id, name, input }) => onReply({ id, outcome: await attempt(() => runner.run(name, input)) }),
    kill() {},
  };
}

const { add, call } = callsThrough((await startService({ libraryPath, resources }, inThisProcess)).call);
const choices = { values: 'prices' };
const WRITES = {
  import: (step) => add(pricesCsv(...importShape(step)), { name: `Import ${step}`, choices }),
  update: (step) => add(pricesCsv(updateRows(step), 3), { into: 1, choices }),
  save: (step) => call('studies.save', { id: 1, study: studyTitled(String(step)) }),
};

for (let step = Number(first); ; step++) {
  writeSync(1, `began ${step}\n`);
  await WRITES[KINDS[step % KINDS.length]](step);
  writeSync(1, `done ${step}\n`);
}
