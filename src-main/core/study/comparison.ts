import { spanLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { StudyRun } from './study-run';

export interface SharedMonths {
  run: StudyRun;
  /** The months that every strategy has. */
  months: Month[];
}

/**
 * Runs the study again on the months that the strategies share, so that costs and in-sample fits follow that period.
 * With `bindsLayers` it does so even if all have the same months, so that an older inner layer starts in the same month
 * too.
 */
export function onMonthsInCommon(whole: StudyRun, names: readonly string[], bindsLayers = false): SharedMonths {
  const alone = names.map(whole.result);
  const sets = alone.map(({ availableMonths }) => new Set(availableMonths));
  const months = alone[0].availableMonths.filter((month) => sets.every((set) => set.has(month)));
  if (months.length === 0) {
    const spans = alone.map(
      ({ strategy, availableMonths }) => `${quoted(strategy.name)} covers ${spanLabel(availableMonths)}`,
    );
    throw new InputError(
      `These strategies have no month in common: ${spans.join('; ')}.`,
      'Choose strategies whose histories overlap.',
    );
  }
  const isShared = sets.every((set) => set.size === months.length);
  const hasInnerLayers = alone.some(({ backtest }) => backtest.series.origin.layers.length > 1);
  const run =
    isShared && !(bindsLayers && hasInnerLayers) ? whole : new StudyRun(whole.study, whole.data, new Set(months));
  return { run, months };
}
