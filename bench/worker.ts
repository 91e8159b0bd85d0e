// Runs one case in a process of its own, so that no case warms up or fills the memory of another.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { OBJECTIVES } from '../src-main/contract/strategies/optimised';
import { loadSolver } from '../src-main/core/stats/optimise/solver';
import { CASES, STUDIES } from './cases';
import { dataFile, type DataName } from './data';
import { peakBytes, type Measurement } from './timing';

const [name, path, folder] = process.argv.slice(2);

if (name === 'make') {
  const file = dataFile(path as DataName, folder);
  for (const [study, on] of Object.entries(STUDIES))
    writeFileSync(`${file}.${study}.json`, JSON.stringify(on(basename(file))));
  console.log(JSON.stringify(file));
} else {
  if (OBJECTIVES.some((objective) => objective === name)) await loadSolver();
  const [seconds, values] = CASES[name](path);
  console.log(JSON.stringify({ seconds, peakBytes: peakBytes(), values: [...values] } satisfies Measurement));
}
