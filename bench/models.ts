import { MODEL_NAMES, USUAL_HISTORIES, simulateModel } from '../src-main/core/evidence/models/histories';
import { printRow } from './table';
import { clock } from './timing';

const MOST_SECONDS = 20;

/** One run from cold, as the user meets it. */
export function simulateTheModels(): void {
  const start = clock();
  for (const name of MODEL_NAMES) simulateModel(name, USUAL_HISTORIES, 1, () => {});
  const seconds = clock() - start;
  printRow(
    {
      label: '`equilibrium-models`: 1,000 histories of 100 years of days, from each of five calibrations',
      seconds,
    },
    { mostSeconds: MOST_SECONDS },
  );
}
