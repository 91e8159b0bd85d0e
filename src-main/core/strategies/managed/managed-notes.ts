import { monthLabel, yearOf, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { counted, listed, quoted } from '../../../contract/basics/wording';
import type { ManagedStrategy } from '../../../contract/study/strategy';
import { describeForecast } from '../../../display/describe/forecast';
import { formatValue } from '../../../display/format';
import { calendarWarnings } from '../../risk/calendar-warning';
import { failureNotes } from '../../risk/fitting';
import type { RiskForecast } from '../../risk/forecast';
import { FEWEST_DAYS_IN_A_MONTH } from '../../risk/realized';
import { lastMonthOf, presentMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent, presentSpan } from '../../stats/missing';
import { NO_SPREAD } from '../../stats/moments';

const NOTABLE_LEVERAGE = 3;

/** Refuses a strategy that never holds a position in a month of the data, and says why. */
export function requireExposure(
  exposure: MonthlySeries,
  { forecast, scale }: ManagedStrategy,
  base: ReturnSeries,
): void {
  const [first] = presentSpan(exposure.values);
  if (first >= 0 && exposure.start + first <= lastMonthOf(base.monthly)) return;
  const returns = base.daily()?.values ?? base.monthly.values.filter(isPresent);
  if (returns.length > 2 && returns.every((value) => Math.abs(value - returns[0]) < NO_SPREAD)) {
    throw new InputError(
      `${quoted(base.name)} never varies, so it has no risk to scale by.`,
      'Choose another series, or check its data.',
    );
  }
  const history = counted(presentMonths(base.monthly).length, 'month');
  const warmUp =
    scale.type === 'match-expanding' ? `, and the scaling then needs ${counted(scale.minMonths, 'month')} more` : '';
  throw new InputError(
    `The history is too short: ${quoted(base.name)} has ${history} of returns. Risk is forecast from ${describeForecast(forecast)}${warmUp}.`,
    'Shorten the window, or import a longer history.',
  );
}

interface ManagedRun {
  strategy: ManagedStrategy;
  base: ReturnSeries;
  risk: RiskForecast;
  exposure: MonthlySeries;
}

export function managedNotes(
  { strategy, base, risk: { variance, failures }, exposure }: ManagedRun,
  reported: readonly Month[],
  daysPerYear: number,
): string[] {
  const last = reported[reported.length - 1];
  const notes = failureNotes(failures.filter((month) => month <= last));
  const stale = [...reported, last + 1].filter((month) => !isPresent(valueAt(variance, month)));
  if (stale.length > 0) {
    notes.push(
      `There was no new risk forecast for ${counted(stale.length, 'month')} (${listed(stale.map(monthLabel), 3)}), so the ` +
        `last exposure stayed. The month before had no variation, missing data or under ${FEWEST_DAYS_IN_A_MONTH} daily returns.`,
    );
  }
  const peak = reported.reduce((best, month) => (valueAt(exposure, month) > valueAt(exposure, best) ? month : best));
  if (valueAt(exposure, peak) > NOTABLE_LEVERAGE) {
    const highest = formatValue(valueAt(exposure, peak), 'multiple', 1);
    notes.push(`Exposure reaches ${highest} in ${monthLabel(peak)}, which is more leverage than most mandates allow.`);
  }
  if (
    strategy.scale.type === 'target' &&
    ['rolling', 'ewma', 'downside', 'garch', 'figarch'].includes(strategy.forecast.type)
  ) {
    notes.push(...calendarWarnings(base, daysPerYear, yearOf(reported[0]), yearOf(last)));
  }
  return notes;
}
