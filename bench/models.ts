import { MODEL_NAMES, USUAL_HISTORIES, simulateModel } from '../src-main/core/models/histories';
import { duration, printRow, printTable, verdict } from './table';

const TARGET_SECONDS = 20;

/** One run from cold, as the user meets it. */
export function simulateTheModels(): void {
  printTable('Simulation', 'Time', 'Processor time', 'Target');
  const [start, used] = [performance.now(), process.cpuUsage()];
  for (const name of MODEL_NAMES) simulateModel(name, USUAL_HISTORIES, 1, () => {});
  const { user, system } = process.cpuUsage(used);
  const processorSeconds = (user + system) / 1e6;
  printRow(
    '`equilibrium-models`: 1,000 centuries of days from each of five calibrations',
    duration((performance.now() - start) / 1000),
    duration(processorSeconds),
    verdict(duration(TARGET_SECONDS), processorSeconds < TARGET_SECONDS),
  );
}
