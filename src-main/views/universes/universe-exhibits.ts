import { spanLabel } from '../../contract/basics/calendar';
import type { Progress } from '../../contract/basics/progress';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, NoteExhibit } from '../../contract/exhibits/exhibit';
import type { UniversePart } from '../../contract/study/universe';
import { cashRemarks } from '../../core/series/cash';
import type { ReturnSeries } from '../../core/series/return-series';
import { lifeOf, type RankedUniverse, type RankedUniverses } from '../../core/universes/ranked-universes';
import { notes } from '../building/exhibits';
import { remarkText } from '../building/remark-words';
import { fundTable } from './fund-table';
import { markedFundExhibits } from './marked-funds';
import { overviewExhibits } from './overview';
import { strategiesForAllExhibits } from './strategies-for-all';

function currencyWarnings({ settings, groups }: RankedUniverses): NoteExhibit[] {
  const funds = groups.flatMap((group) => group.funds);
  const currencies = [...new Set(funds.flatMap(({ currency }) => currency ?? []))].sort();
  const unknown = funds.filter(({ currency }) => !currency).length;
  return notes('currencies', 'Mixed currencies', 'warning', [
    !settings.currency && currencies.length > 1
      ? `These returns are in ${listed(currencies)}, and are not converted. Choose a reporting currency to compare like with like.`
      : '',
    unknown > 0 && (settings.currency || currencies.length > 0)
      ? `No currency is given for ${counted(unknown, 'fund')}, whose returns are taken as they are.`
      : '',
  ]);
}

function groupNote({ name, funds, ranked, benchmark, cashSeries, lacksRates }: RankedUniverse, last: number): string {
  const isRanked = new Set(ranked.map((fund) => fund.name));
  const others = funds.filter((fund) => !isRanked.has(fund.name));
  const closed = others.filter((fund) => (lifeOf(fund)?.[1] ?? last) < last).length;
  return [
    `${name}: Alpha, beta and capture are against ${benchmark?.name ?? 'the mean of its ranked funds'}.`,
    cashSeries ? '' : 'No cash rate is set, so Sharpe ratios are over zero.',
    others.length > 0
      ? `Listed but not ranked, for want of the whole period: ${listed(
          others.map((fund) => quoted(fund.name)),
          4,
        )}.`
      : '',
    closed > 0 ? `${closed} of these ended early, so the ranked funds are survivors.` : '',
    lacksRates.length > 0
      ? `Months with no exchange rate are left out for ${counted(lacksRates.length, 'series', 'series')}: ${listed(lacksRates, 3)}.`
      : '',
    ...(cashSeries ? cashRemarks(cashSeries, false).map(remarkText) : []),
  ]
    .filter(Boolean)
    .join(' ');
}

export function universeExhibits(
  universes: RankedUniverses,
  part: UniversePart,
  seriesOf: (reference: string) => ReturnSeries,
  progress: Progress,
): Exhibit[] {
  const { settings, groups, months } = universes;
  const parts: Record<UniversePart, () => Exhibit[]> = {
    overview: () => overviewExhibits(universes),
    table: () => [fundTable(universes)],
    funds: () => markedFundExhibits(universes, seriesOf),
    strategies: () => strategiesForAllExhibits(universes, progress),
  };
  const counts = groups.map(({ name, ranked, funds }) => `${ranked.length} of ${funds.length} in ${name}`);
  return [
    ...currencyWarnings(universes),
    ...notes('period', `Common period: ${spanLabel(months)}`, 'plain', [
      `${counted(months.length, 'month')}${settings.currency ? `, in ${settings.currency}` : ''}. Funds that have all of it: ${counts.join('; ')}.`,
    ]),
    ...parts[part](),
    ...notes('universes', 'The universes', 'small-print', [
      settings.from && settings.to
        ? ''
        : "Unless it is set, the period runs from the first month of each universe's middle fund to the last.",
      settings.currency
        ? `Returns are converted to ${settings.currency} without hedging. Cash rates are taken to be in ${settings.currency} already.`
        : '',
      ...groups.map((group) => groupNote(group, months[months.length - 1])),
    ]),
  ];
}
