import { yearOf, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { counted, quoted } from '../../../contract/basics/wording';
import type { ManagedStrategy } from '../../../contract/strategies/strategy';
import type { RiskForecast } from '../../risk/forecast';
import { oddCalendar } from '../../risk/odd-calendar';
import { lastMonthOf, presentMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import { ifAnyMonth, type Remark } from '../../series/remarks';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent, presentSpan } from '../../stats/basics/missing';
import { NO_SPREAD } from '../../stats/basics/moments';

const NOTABLE_LEVERAGE = 3;
const NOTABLE_DRIFT = 0.005;

/** Refuses a strategy that never holds a position in a month of the data, and says why. */
export function requireExposure(exposure: MonthlySeries, { scale }: ManagedStrategy, base: ReturnSeries): void {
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
    `The history is too short: ${quoted(base.name)} has ${history} of returns. The forecast of risk must first fill its window${warmUp}.`,
    'Shorten the window, or import a longer history.',
  );
}

interface ManagedRun {
  strategy: ManagedStrategy;
  base: ReturnSeries;
  risk: RiskForecast;
  exposure: MonthlySeries;
}

export function managedRemarks(
  { strategy, base, risk: { variance, failures }, exposure }: ManagedRun,
  reported: readonly Month[],
  daysPerYear: number,
): Remark[] {
  const last = reported[reported.length - 1];
  const remarks = [
    ...ifAnyMonth({ type: 'failed-fits', months: failures.filter((month) => month <= last) }),
    ...ifAnyMonth({
      type: 'no-forecast',
      months: [...reported, last + 1].filter((month) => !isPresent(valueAt(variance, month))),
    }),
  ];
  const peak = reported.reduce((best, month) => (valueAt(exposure, month) > valueAt(exposure, best) ? month : best));
  if (valueAt(exposure, peak) > NOTABLE_LEVERAGE)
    remarks.push({ type: 'high-leverage', exposure: valueAt(exposure, peak), month: peak });
  const { maxExposure: cap = Infinity } = strategy;
  if (valueAt(exposure, peak) > cap + NOTABLE_DRIFT)
    remarks.push({ type: 'drifted-past-cap', cap, exposure: valueAt(exposure, peak), month: peak });
  if (
    strategy.scale.type === 'target' &&
    ['rolling', 'ewma', 'downside', 'garch', 'figarch'].includes(strategy.forecast.type)
  ) {
    remarks.push(...oddCalendar(base, daysPerYear, yearOf(reported[0]), yearOf(last)));
  }
  return remarks;
}
