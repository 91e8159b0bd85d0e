import { monthLabel, type Month } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { describeNeeds } from '../../contract/study/needs';
import { FEWEST_DAYS_IN_A_MONTH } from '../../core/risk/realized';
import type { Remark } from '../../core/series/remarks';
import { formatBrief, formatValue, percent } from '../../display/format';

const LEFT_OUT = {
  partial: 'covered only in part by the data',
  'no-cash': 'with no cash rate',
  'no-return': 'with no return',
};

function someMonths(months: readonly Month[]): string {
  return listed([...new Set(months)].sort((a, b) => a - b).map(monthLabel), 3);
}

/** A remark in words, for whoever works in Ballast. */
export function remarkText(remark: Remark): string {
  switch (remark.type) {
    case 'implausible-cash':
      return `The cash rate ${quoted(remark.name)} does not behave like cash: it averages ${percent(remark.yearlyMean, 2)} a year with a volatility of ${percent(remark.volatility, 2)}. Check that it is the right series, and that a yield was imported as one.`;
    case 'rounded-cash':
      return `The cash rate ${quoted(remark.name)} is rounded to 0.01% a day, which is 2.5% a year. Pair the daily file with its monthly one for an exact rate.`;
    case 'failed-fits':
      return `The risk model failed to converge ${counted(remark.months.length, 'time')} (${someMonths(remark.months)}). Its last good fit or forecast stayed, if there was one.`;
    case 'odd-calendar': {
      const { name, assumedDays, typicalDays, years } = remark;
      const when =
        years.length === 1 ? years[0] : `${counted(years.length, 'year')} from ${years[0]} to ${years.at(-1)}`;
      return `The forecast assumes ${assumedDays} trading days a year, but ${quoted(name)} has about ${typicalDays} in ${when}, so its risk is ${typicalDays > assumedDays ? 'understated' : 'overstated'} there. The days in a year are a setting of the study.`;
    }
    case 'no-forecast':
      return `There was no new risk forecast for ${counted(remark.months.length, 'month')} (${someMonths(remark.months)}), so the last exposure stayed. The month before had no variation, missing data or under ${FEWEST_DAYS_IN_A_MONTH} daily returns.`;
    case 'high-leverage':
      return `Exposure reaches ${formatValue(remark.exposure, 'multiple', 1)} in ${monthLabel(remark.month)}, which is more leverage than most mandates allow.`;
    case 'too-few-assets':
      return `It held cash for ${counted(remark.months.length, 'month')} (${someMonths(remark.months)}), since it needs ${describeNeeds(remark.strategy)}.`;
    case 'vanished': {
      const { holdings, delistingReturn } = remark;
      const which = listed(
        holdings.map(({ name, month }) => `${name} in ${monthLabel(month)}`),
        3,
      );
      const outcome = delistingReturn
        ? `and then ${formatBrief(delistingReturn, 'percent')}`
        : 'and nothing more. If these were failures, set a delisting return';
      return `A holding's data stopped ${counted(holdings.length, 'time')} (${which}). Each earned the returns that it had, ${outcome}.`;
    }
    case 'unmatched-assets': {
      const { dataset, field, assets } = remark;
      return `${field === undefined ? '' : `${quoted(field)} in `}${quoted(dataset)} has nothing for ${counted(assets.length, 'asset')}, so never held: ${listed(assets.map(quoted), 4)}.`;
    }
    case 'flat-asset':
      return `${quoted(remark.name)} was left out while its price did not move.`;
    case 'screen-on-adjusted-prices':
      return 'The least price is tested on the imported prices. If they are adjusted, later splits and dividends have lowered them.';
    case 'left-out':
      return `Left out: ${counted(remark.months.length, 'month')} ${LEFT_OUT[remark.reason]} (${someMonths(remark.months)}).`;
    case 'ruined':
      return `It lost everything in ${monthLabel(remark.month)}. Wealth is 0 from then on, and its statistics end there.`;
  }
}
