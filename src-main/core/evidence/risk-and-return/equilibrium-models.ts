import { ifPossible } from '../../../contract/basics/errors';
import type { Month } from '../../../contract/basics/calendar';
import {
  MODEL_NAMES,
  USUAL_HISTORIES,
  simulateModel,
  timingFiguresOf,
  type SimulatedModel,
  type TimingFigures,
} from '../models/histories';
import { mean } from '../../stats/basics/moments';
import { returnsAfterVariance } from './price-of-risk';
import { underlyingSeries, type Examined } from '../groundwork/examined';

export interface ModelComparison {
  seriesName: string;
  /** Null where the series has too few months of daily returns. */
  actual: (TimingFigures & { months: Month[] }) | null;
  models: SimulatedModel[];
}

function actualFigures(examined: Examined): ModelComparison['actual'] {
  const found = ifPossible(() => returnsAfterVariance(examined));
  return found && { ...timingFiguresOf(found.excess, found.variance), months: found.months };
}

/** The simulations do not depend on the data, so they serve every study once they are made. */
export function compareWithModels(examined: Examined): ModelComparison {
  const { draws = USUAL_HISTORIES, seed = 1 } = examined.options;
  const actual = actualFigures(examined);
  const models = MODEL_NAMES.map((name, place) =>
    examined.run.data.cache.keepForGood(JSON.stringify(['model', name, draws, seed]), () =>
      simulateModel(name, draws, seed, (share) => examined.progress((place + share) / MODEL_NAMES.length)),
    ),
  );
  return { seriesName: underlyingSeries(examined).name, actual, models };
}

/** The share of a model's histories with an alpha or an appraisal ratio as high as the actual one, or a slope as low. */
export function shareReaching(
  { histories }: SimulatedModel,
  actual: TimingFigures,
  figure: keyof TimingFigures,
): number {
  const direction = figure === 'slope' ? -1 : 1;
  return mean(histories.map((history) => Number(direction * (history[figure] - actual[figure]) >= 0)));
}
