import { lastDayOf, type Month } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import { SECTION_FIELD } from '../../contract/data/dataset';
import type { FigureBasis, NoteExhibit } from '../../contract/exhibits/exhibit';
import { strategiesBeneath } from '../../contract/strategies/linked';
import { pickingFacts } from '../../contract/strategies/members';
import type { Study } from '../../contract/strategies/study';
import { cashRemarks } from '../../core/series/cash';
import { hasClosedBy, lifeOf, returnsIn, type Fund, type Span, type TrackRecord } from '../../core/funds/fund';
import type { RankedUniverse, RankedUniverses } from '../../core/funds/ranked-universes';
import { convertedCurrenciesOf } from '../../core/study/result-currency';
import { describeStrategy } from '../../display/describe/strategy';
import { counted, monthLabel, reader, say } from '../../display/languages/reader';
import { basisNote } from '../building/basis-note';
import { advised, notes, translated } from '../building/exhibits';
import { remarkText } from '../building/remark-words';
import { cashFootnote, relativeFigures, spanText, yardstickName } from './peer-words';

const NOT_FUNDS =
  /categor|kategor|catégor|average|durchschnitt|moyenne|benchmark|ind(ex|ices|izes)\b(?! fund)|currenc|währung|devise|peer/i;

/** Funds, benchmarks and indices alike. */
export function everySeries({ groups, factors, styles }: RankedUniverses): Fund[] {
  return [
    ...groups.flatMap(({ funds, benchmark }) => (benchmark ? [...funds, ...benchmark.parts] : funds)),
    ...factors,
    ...styles,
  ];
}

export function statedCurrencies(all: readonly Fund[]): string[] {
  return [...new Set(all.flatMap(({ currency }) => currency ?? []))].sort();
}

/** The currency that all the figures can be said to be in. */
export function figuresCurrency(universes: RankedUniverses): string | null {
  const all = everySeries(universes);
  const { currency, rates } = universes.settings;
  const stated = statedCurrencies(all);
  const isKnown = all.every((fund) => fund.currency);
  // Without exchange rates, the currency is what the user says that the data is in. With them, a series that states no
  // currency was not converted.
  if (currency) return isKnown || !rates ? currency : null;
  return isKnown && stated.length === 1 ? stated[0] : null;
}

function currencyWarnings(universes: RankedUniverses): NoteExhibit[] {
  const { currency, rates } = universes.settings;
  const all = everySeries(universes);
  const stated = statedCurrencies(all);
  const unstated = [...new Set(all.flatMap((fund) => (fund.currency ? [] : quoted(fund.name))))];
  const examples = stated.map((code) => `${quoted(all.find((fund) => fund.currency === code)?.name ?? '')} in ${code}`);
  const warning = notes('currencies', 'Mixed currencies', 'warning', [
    !currency && stated.length > 1
      ? `These returns are in ${listed(stated)}, and are not converted (${listed(examples)}). Ranks, medians and alphas across them mislead.`
      : '',
    unstated.length > 0 && ((currency && rates) || stated.length > 0)
      ? `No currency is given for ${counted(unstated.length, 'series', 'series')}, whose returns are taken as they are: ${listed(unstated, 3)}.`
      : '',
  ]);
  return advised(warning, ['Give every series its currency, and choose one to report in, with exchange rates.']);
}

function cashWarnings({ cash, settings, groups, span }: RankedUniverses): NoteExhibit[] {
  const warn = (title: string, text: string): NoteExhibit[] =>
    advised(notes('cash', title, 'warning', [text]), [
      'Choose one cash rate for all the universes, in the currency of the figures, that covers the period.',
    ]);
  switch (cash.kind) {
    case 'one':
      return warn(
        'The cash rate',
        [cashFootnote(groups[0], span), ...cashRemarks(cash.series, false).map(remarkText)].filter(Boolean).join(' '),
      );
    case 'none':
      return settings.needsCash ? [] : warn('No cash rate', cashFootnote(groups[0], span));
    case 'several':
      return warn(
        'No single cash rate',
        `The universes name different cash rates, ${listed(cash.names.map(quoted))}, so there are no Sharpe ratios or alphas.`,
      );
    case 'other-currency':
      return warn(
        'No single cash rate',
        `The cash rate ${quoted(cash.name)} is in ${cash.currency}, and not all these figures are, so there are no Sharpe ratios or alphas.`,
      );
  }
}

/** A fact that closed funds lack leaves them out of every universe that it picks. This counts those that closed since a month. */
export function unplacedClosures({ groups, span }: RankedUniverses, since: Month): number {
  const lacking = new Map(
    groups.flatMap(({ unclassified }) => unclassified().map(({ column, lastPriced }) => [column, lastPriced])),
  );
  return [...lacking.values()].filter((last) => last >= since && last < span.last).length;
}

function survivorshipWarnings(universes: RankedUniverses, since: Month): NoteExhibit[] {
  const { groups } = universes;
  const closed = unplacedClosures(universes, since);
  const facts = [...new Set(groups.flatMap(({ members }) => pickingFacts(members)))];
  const sentence = say('peers.unplaced', { count: closed, month: monthLabel(since), facts: reader().list(facts) });
  return translated(notes('unclassified', say('peers.missing'), 'warning', closed > 0 ? [sentence] : []));
}

function benchmarkWarnings({ groups, span }: RankedUniverses): NoteExhibit[] {
  const paragraphs = groups.map(({ name, benchmark }) =>
    benchmark && !returnsIn(benchmark, span)
      ? `${quoted(benchmark.name)} does not cover ${spanText(span)}, so ${name} has no alpha, beta or capture for it.`
      : '',
  );
  return notes('benchmarks', 'A benchmark is too short', 'warning', paragraphs);
}

/** Vendors list averages, indices and currencies in sections below the funds, and only their titles tell them apart. */
function sectionWarnings({ groups }: RankedUniverses): NoteExhibit[] {
  const paragraphs = groups.flatMap(({ name, funds }) => {
    const sections = [...new Set(funds.flatMap((fund) => (fund.fact(SECTION_FIELD) ?? '') || []))];
    return sections.length > 1 && sections.some((title) => NOT_FUNDS.test(title))
      ? `${quoted(name)} ranks the rows of ${listed(sections.map(quoted), 4)} together. Any that are not funds move its ranks and medians.`
      : [];
  });
  return advised(notes('sections', 'Not all of these may be funds', 'warning', paragraphs), [
    `Group by the fact ${quoted(SECTION_FIELD)}, and take the funds alone.`,
  ]);
}

/** What changes the meaning of the figures. `since` is the first month that they reach back to. */
export function universeWarnings(universes: RankedUniverses, since: Month, isAboutSurvival: boolean): NoteExhibit[] {
  const survivorship = survivorshipWarnings(universes, since);
  return [
    ...currencyWarnings(universes),
    ...sectionWarnings(universes),
    ...cashWarnings(universes),
    ...benchmarkWarnings(universes),
    ...survivorship.map((note): NoteExhibit => (isAboutSurvival ? note : { ...note, tone: 'small-print' })),
  ];
}

export function periodNotes(universes: RankedUniverses): NoteExhibit[] {
  const { groups, span } = universes;
  const currency = figuresCurrency(universes);
  const counts = groups.map(({ name, ranking, funds }) =>
    say('peers.countIn', { ranked: String(ranking.ranked.length), all: String(funds.length), universe: name }),
  );
  const months = say('peers.months', { count: span.count });
  const length = currency ? say('peers.inCurrency', { length: months, currency }) : months;
  return translated(
    notes('period', say('peers.common', { period: spanText(span) }), 'plain', [
      say('peers.whole', { length, counts: counts.join('; ') }),
    ]),
  );
}

/** `shown` are the funds whose own figures these are, if not all. `hypothetical` names what was run on them. */
export function universeBasis(
  universes: RankedUniverses,
  shown: readonly Fund[] | null,
  hypothetical: readonly string[],
): NoteExhibit {
  const { groups, span } = universes;
  const recordOf = ({ name, series }: TrackRecord): FigureBasis['subjects'][number] => ({
    name,
    record: series.origin.record,
  });
  const funds = shown?.length ? shown : groups.flatMap((group) => group.funds);
  const real = shown?.length
    ? shown.map(recordOf)
    : groups.flatMap(({ name, funds: own }) =>
        Array.from(new Set(own.map(({ series }) => series.origin.record)), (record) => ({ name, record })),
      );
  const benchmarks = [
    ...new Map(groups.flatMap(({ benchmark }) => (benchmark ? [[benchmark.name, recordOf(benchmark)]] : []))).values(),
  ];
  const lastDay = funds.reduce((latest, fund) => {
    const life = lifeOf(fund);
    return life && life[0] <= span.last ? Math.max(latest, fund.series.pricedOn(Math.min(life[1], span.last))) : latest;
  }, -Infinity);
  return basisNote({
    subjects: hypothetical.length > 0 ? hypothetical.map((name) => ({ name, record: 'backtest' })) : real,
    others: [
      ...(hypothetical.length > 0 ? real : []),
      ...benchmarks.filter(({ name }) => !real.some((own) => own.name === name)),
    ],
    currency: figuresCurrency(universes),
    lastDay: Number.isFinite(lastDay) ? lastDay : lastDayOf(span.last),
    convertedFrom: convertedCurrenciesOf(everySeries(universes).map(({ series }) => series)),
  });
}

function groupNote(group: RankedUniverse, { last }: Span, study: Study): string {
  const { name, funds, ranking, benchmark } = group;
  const saved = strategiesBeneath(study.strategies, benchmark ? [benchmark.reference] : []).toReversed();
  const others = funds.filter((fund) => !ranking.of(fund) && !ranking.setAside.includes(fund));
  const closed = ranking.started.filter((fund) => hasClosedBy(fund, last)).length;
  const lacksRates = funds.filter(({ series }) => series.monthsWithoutRate.length > 0).map((fund) => fund.name);
  return [
    `${name}: ${relativeFigures(group, yardstickName(group))}`,
    ...saved.map((strategy) => `${strategy.name}: ${describeStrategy(strategy, study)}`),
    others.length > 0
      ? `${counted(others.length, 'fund')} ${others.length > 1 ? 'lack' : 'lacks'} the common period and ${others.length > 1 ? 'are' : 'is'} not ranked over it: ${listed(
          others.map((fund) => quoted(fund.name)),
          2,
        )}.`
      : '',
    closed > 0
      ? `${closed} of the ${ranking.started.length} that started it closed, so the ranked funds are survivors.`
      : '',
    lacksRates.length > 0
      ? `Months with no exchange rate are left out for ${counted(lacksRates.length, 'series', 'series')}: ${listed(lacksRates, 3)}.`
      : '',
  ]
    .filter(Boolean)
    .join(' ');
}

export function universeSmallPrint(universes: RankedUniverses): NoteExhibit[] {
  const { settings, groups, span, cash } = universes;
  const isConverted = everySeries(universes).some(({ series }) => series.rate);
  return notes('universes', 'The universes', 'small-print', [
    settings.years || (settings.from && settings.to)
      ? ''
      : "Unless it is set, the period runs from the first month of each universe's middle fund to the last.",

    cash.kind === 'one'
      ? `The cash rate for all is ${quoted(cash.series.name)}${isConverted && !cash.currency ? `, taken to be in ${settings.currency}` : ''}.`
      : groups[0].hasRatiosOverCash
        ? ''
        : 'Sharpe ratios and alphas need one cash rate, and are left out.',
    ...groups.map((group) => groupNote(group, span, universes.study)),
  ]);
}
