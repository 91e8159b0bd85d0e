// From the opening value to the closing one. The table, the chart and the sentence have the same rounded amounts.
import { GAIN_LINES } from '../../contract/accounts/figures';
import type { PlotExhibit, PlotPoint, PlotSeries, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { bridgeOf, capitalAt, type Period } from '../../core/accounts/performance';
import { roundedBridge, type RoundedBridge } from '../../core/portfolios/rounding';
import { isPresent } from '../../core/stats/basics/missing';
import { mean } from '../../core/stats/basics/moments';
import { range } from '../../core/stats/basics/range';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { plot, row, table } from '../building/exhibits';
import type { ShownAccount } from './shown-account';
import { moneyOver } from './wording';

type Line = keyof RoundedBridge;

const COLOURS = { value: 0, flow: null, gain: 3, loss: 1 };
/** If no step goes below this share of the highest, a scale from zero would hide the steps. */
const CUT_ABOVE = 0.6;

export function bridgeLabel(line: Line): string {
  if (line === 'paidOut') return say('account.takenOut');
  return say(
    line === 'opening' || line === 'paidIn' || line === 'gain' || line === 'closing'
      ? `account.${line}`
      : `books.${line}`,
  );
}

/** Steps of zero are left out. */
function linesOf(bridge: RoundedBridge, gains: readonly Line[] = GAIN_LINES): { line: Line; amount: number }[] {
  const steps = (['paidIn', 'paidOut', ...gains] as const).filter((line) => bridge[line] !== 0);
  return (['opening', ...steps, 'closing'] as const).map((line) => ({ line, amount: bridge[line] }));
}

export function bridgeTable(shown: ShownAccount, period = shown.period): TableExhibit {
  const rows = linesOf(roundedBridge(bridgeOf(shown.daily, period))).map(({ line, amount }) =>
    row(bridgeLabel(line), [amount], 'count'),
  );
  const heading = say('books.bridgeLines');
  return {
    ...table(['account-bridge', heading, moneyOver(shown, period)], [shown.daily.currency], rows.slice(0, -1)),
    total: rows[rows.length - 1],
  };
}

export function waterfall(id: string, subtitle: string, bridge: RoundedBridge, gains?: readonly Line[]): PlotExhibit {
  const lines = linesOf(bridge, gains);
  let level = 0;
  const bars = lines.map(({ line, amount }, x): { kind: keyof typeof COLOURS; point: PlotPoint; level: number } => {
    const isValue = line === 'opening' || line === 'closing';
    const before = level;
    level = isValue ? amount : level + amount;
    const caption = reader().cell(amount, 'money', { isSigned: !isValue }).text;
    const edges = !isValue && { low: Math.min(before, level), high: Math.max(before, level) };
    const kind = isValue ? 'value' : line === 'paidIn' || line === 'paidOut' ? 'flow' : amount > 0 ? 'gain' : 'loss';
    return { kind, point: { x, y: amount, caption, ...edges }, level };
  });
  const [lowest, highest] = [Math.min, Math.max].map((pick) => pick(...bars.map((bar) => bar.level)));
  const isCut = lowest > highest * CUT_ABOVE && highest > lowest;
  const series = Array.from(
    Map.groupBy(bars, ({ kind }) => kind),
    ([kind, own]): PlotSeries => ({
      name: '',
      colour: COLOURS[kind],
      style: 'bars',
      points: own.map(({ point }) => point),
    }),
  );
  const categories = lines.map(({ line }) => bridgeLabel(line).replace(/ (?=\S{4,}$)/, '\n'));
  return {
    ...plot(
      [id, say('books.bridge'), isCut ? say('books.cutScale', { subtitle }) : subtitle],
      { categories },
      'count',
      series,
    ),
    ...(isCut && { floor: lowest - (highest - lowest) / 2 }),
  };
}

export function bridgeChart(shown: ShownAccount, period = shown.period): PlotExhibit {
  return waterfall('account-waterfall', moneyOver(shown, period), roundedBridge(bridgeOf(shown.daily, period)));
}

export function bridgeSentence({ daily, period: own }: ShownAccount, period = own): string {
  return storyOf(roundedBridge(bridgeOf(daily, period)), period, daily.currency);
}

export function storyOf(
  { opening, closing, paidIn, paidOut, gain }: RoundedBridge,
  period: Period,
  currency: string | null,
): string {
  const money = (amount: number): string => reader().money(amount, currency);
  return say('books.story', {
    first: dayLabel(period.from),
    last: dayLabel(period.to),
    opening: money(opening),
    closing: money(closing),
    flows: paidIn && paidOut ? 'both' : paidIn ? 'in' : paidOut ? 'out' : 'none',
    paidIn: money(paidIn),
    paidOut: money(-paidOut),
    isLoss: String(gain < 0),
    gain: money(Math.abs(gain)),
  });
}

/** Percentages are of the mean capital, over the days that have a return. */
export function chargesTable(shown: ShownAccount, period = shown.period): TableExhibit {
  const { daily, returns } = shown;
  const bridge = roundedBridge(bridgeOf(daily, period));
  const open = range(period.from - daily.start, period.to - daily.start).filter((place) => isPresent(returns[place]));
  const average = mean(open.map((place) => capitalAt(daily, place)));
  const line = (label: string, amount: number): TableRow => row(label, [amount, amount / average]);
  const charges = ['fees', 'tradingCosts', 'taxes'] as const;
  return {
    ...table(
      ['account-charges', say('books.charges'), moneyOver(shown, period)],
      [[daily.currency, 'count'], { label: say('books.ofAverage'), unit: 'percent', decimals: 2 }],
      [
        { ...line(bridgeLabel('income'), bridge.income), isMarked: true },
        ...charges.map((each) => line(bridgeLabel(each), bridge[each])),
      ],
      open.length > 0 ? say('books.chargesNote', { value: reader().money(average, daily.currency) }) : '',
    ),
    total: line(say('books.allCharges'), bridge.fees + bridge.tradingCosts + bridge.taxes),
  };
}
