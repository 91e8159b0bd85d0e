import type { Month } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import { describeNeeds } from '../../compose/strategies/needs';
import { FEWEST_DAYS_IN_A_MONTH } from '../../core/risk/realized';
import type { Objective } from '../../contract/strategies/optimised';
import type { Remark, Suspension } from '../../core/series/remarks';
import { formatBrief, formatValue, percent } from '../../display/format';
import { counted, dayLabel, monthLabel, spanLabel } from '../../display/languages/reader';

const LEFT_OUT = {
  partial: 'covered only in part by the data',
  'no-cash': 'with no cash rate',
  'no-return': 'with no return',
};

const PROMINENT: readonly Remark['type'][] = [
  'ruined',
  'implausible-cash',
  'currency-assumed',
  'filled-in',
  'limited-by',
  'no-rate',
  'stale',
  'traded-unpriced',
  'ends-at-zero',
];

function someMonths(months: readonly Month[]): string {
  return listed([...new Set(months)].sort((a, b) => a - b).map(monthLabel), 3);
}

function suspensionText({ name, from, to, move, weight }: Suspension): string {
  const effect = weight * move;
  return `${name} moved ${percent(move)} between ${dayLabel(from)} and ${dayLabel(to)}, which ${effect < 0 ? 'spared' : 'cost'} the strategy ${percent(Math.abs(effect), 2)}`;
}

/** What whoever works in Ballast can do about a remark. It never goes on a client's page. */
export function remarkAdvice(remark: Remark): string {
  const advice: Partial<Record<Remark['type'], string>> = {
    'implausible-cash': 'Check that the cash rate is the right series, and that a yield was imported as one.',
    'rounded-cash': "Pair the cash rate's daily file with its monthly one for an exact rate.",
    'odd-calendar': 'The days in a year are a setting of the study.',
    'short-cash': 'Update the cash rate, or choose one that covers the whole period.',
    'no-rate': 'Import exchange rates for the whole period.',
    'currency-assumed': "State each dataset's currency under Data.",
    'traded-unpriced': 'Date the change after its prices resume.',
    'ends-at-zero': 'If it failed, call that a total loss under Data.',
  };
  if (remark.type === 'vanished' && !remark.delistingReturn)
    return 'If the holdings whose data stopped were failures, set a delisting return.';
  if ((remark.type === 'left-out' && remark.reason === 'no-cash') || (remark.type === 'limited-by' && remark.lacksCash))
    return advice['short-cash'] ?? '';
  if (remark.type === 'limited-by' && remark.end === 'start')
    return `A proxy can stand in for the early years of ${quoted(remark.name)}.`;
  return advice[remark.type] ?? '';
}

/** Whether it changes the meaning of the figures so much that it must stand before them. */
export function isProminent(remark: Remark): boolean {
  if (remark.type === 'left-out') return remark.reason === 'no-cash';
  return PROMINENT.includes(remark.type);
}

/** What happened, in words that a client may read. */
export function remarkFact(remark: Remark): string {
  if (remark.layer === undefined) return factOf(remark);
  if (remark.type === 'ruined')
    return `${quoted(remark.layer)} lost everything in ${monthLabel(remark.month)}, and is worth nothing from then on.`;
  return `In ${quoted(remark.layer)}: ${factOf(remark)}`;
}

/** The fact and the advice, for whoever works in Ballast. */
export function remarkText(remark: Remark): string {
  return `${remarkFact(remark)} ${remarkAdvice(remark)}`.trim();
}

const NO_BEST_MIX: Partial<Record<Objective, string>> = {
  'max-sharpe': 'no allowed mix was expected to earn more than cash',
  'max-return': 'no allowed mix was calm enough',
};

function factOf(remark: Remark): string {
  switch (remark.type) {
    case 'implausible-cash':
      return `The cash rate ${quoted(remark.name)} does not behave like cash: it averages ${percent(remark.yearlyMean, 2)} a year with a volatility of ${percent(remark.volatility, 2)}.`;
    case 'rounded-cash':
      return `The cash rate ${quoted(remark.name)} is rounded to 0.01% a day, which is 2.5% a year.`;
    case 'failed-fits':
      return `The risk model failed to converge ${counted(remark.months.length, 'time')} (${someMonths(remark.months)}). Its last good fit or forecast stayed, if there was one.`;
    case 'odd-calendar': {
      const { name, assumedDays, typicalDays, years } = remark;
      const when =
        years.length === 1 ? years[0] : `${counted(years.length, 'year')} from ${years[0]} to ${years.at(-1)}`;
      return `The forecast assumes ${assumedDays} trading days a year, but ${quoted(name)} has about ${typicalDays} in ${when}, so its risk is ${typicalDays > assumedDays ? 'understated' : 'overstated'} there.`;
    }
    case 'no-forecast':
      return `There was no new risk forecast for ${counted(remark.months.length, 'month')} (${someMonths(remark.months)}), so the last exposure stayed. The month before had no variation, missing data or under ${FEWEST_DAYS_IN_A_MONTH} daily returns.`;
    case 'fell-back':
      return `It took the mix with the least volatility ${counted(remark.months.length, 'time')} out of ${remark.of} (${someMonths(remark.months)}), since ${NO_BEST_MIX[remark.objective] ?? 'a part had no risk'}.`;
    case 'high-leverage':
      return `Exposure reaches ${formatValue(remark.exposure, 'multiple', 1)} in ${monthLabel(remark.month)}, which is more leverage than most mandates allow.`;
    case 'drifted-past-cap':
      return `Exposure is capped at ${formatBrief(remark.cap, 'percent')} when it trades. Between trades it drifted to ${percent(remark.exposure, 0)}, in ${monthLabel(remark.month)}.`;
    case 'too-few-assets':
      return `It held cash for ${counted(remark.months.length, 'month')} (${someMonths(remark.months)}), since it needs ${describeNeeds(remark.strategy)}.`;
    case 'vanished': {
      const { holdings, delistingReturn } = remark;
      const which = listed(
        holdings.map(({ name, month }) => `${name} in ${monthLabel(month)}`),
        3,
      );
      const outcome = delistingReturn ? `and then ${formatBrief(delistingReturn, 'percent')}` : 'and nothing more';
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
    case 'short-cash':
      return `The cash rate lacks ${counted(remark.months.length, 'month')} (${someMonths(remark.months)}). Figures over cash, such as the Sharpe ratio, leave them out; the others do not.`;
    case 'stale':
      return `${quoted(remark.name)} has no price for ${someMonths(remark.months)}. Its move counts when prices resume, and a period that starts or ends there has no figure.`;
    case 'no-rate':
      return `There is no exchange rate for ${counted(remark.months.length, 'month')} of ${quoted(remark.name)} (${someMonths(remark.months)}), which are left out.`;
    case 'currency-assumed':
      return `No currency is stated for ${listed(remark.names.map(quoted), 3)}, which ${remark.names.length > 1 ? 'are' : 'is'} taken to be in ${remark.currency} and not converted.`;
    case 'suspended': {
      const largest = remark.holdings.toSorted((a, b) => Math.abs(b.weight * b.move) - Math.abs(a.weight * a.move));
      return `A holding's move while it is suspended is not counted: ${largest.slice(0, 3).map(suspensionText).join('; ')}${largest.length > 3 ? `; and ${largest.length - 3} smaller` : ''}.`;
    }
    case 'limited-by': {
      const beyond = remark.end === 'start' ? 'earlier' : 'later';
      const reason = remark.lacksCash ? `needs a cash rate, and there is no ${beyond} one` : `has no ${beyond} returns`;
      return `The history ${remark.end}s in ${monthLabel(remark.month)}, because ${quoted(remark.name)} ${reason}.`;
    }
    case 'traded-unpriced': {
      const { name, side, month, pricedOn, move } = remark;
      return `${quoted(name)} is ${side} at the end of ${monthLabel(month)}, at its old price of ${dayLabel(pricedOn)}, which no one could have got. It returned ${percent(move)} in the month that prices resumed, and these figures ${side === 'sold' ? 'leave that out' : 'count all of that'}.`;
    }
    case 'ends-at-zero':
      return `The last price of ${quoted(remark.name)} is zero, on ${dayLabel(remark.day)}. It is taken as missing, so these figures have no loss for it.`;
    case 'partly-priced':
      return `${quoted(remark.name)} has prices for only part of ${someMonths(remark.months)}, and earns the return that it has.`;
    case 'filled-in':
      return `For ${spanLabel(remark.months)}, ${quoted(remark.proxy)} stands in for ${quoted(remark.name)}.`;
    case 'ruined':
      return `It lost everything in ${monthLabel(remark.month)}. Wealth is 0 from then on, and its statistics end there.`;
  }
}
