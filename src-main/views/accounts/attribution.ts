// Why an account differed from its benchmark, and from its own model.
import type { Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { itemKey } from '../../contract/strategies/library-item';
import { accountVersus, modelGapOf, type AccountEffects, type Yardstick } from '../../core/accounts/attribution';
import type { Period } from '../../core/accounts/performance';
import { memoised } from '../../core/caching';
import { groupingFact } from '../../core/portfolios/facts';
import { UNCLASSIFIED } from '../../core/portfolios/versus-benchmark';
import type { ImportedSeries } from '../../core/series/return-series';
import { reader, say } from '../../display/languages/reader';
import { POINTS, effectsExhibits, effectsInBrief, inPoints, type Explained } from '../building/effects';
import { advised, notes, row, table } from '../building/exhibits';
import { benchmarkFootnotes, comparedDays } from './period-returns';
import { factsKnown } from './position-tables';
import type { AccountBenchmark, Follower, ShownAccount } from './shown-account';
import { daysLabel } from './wording';

/** What is known of a benchmark's series comes from the same place as for the account's own holdings. */
type Described = ReturnType<ShownAccount['market']['describeSeries']>;

function describerOf({ market }: ShownAccount, { run }: AccountBenchmark): (series: ImportedSeries) => Described {
  return memoised(({ datasetKey, column }: ImportedSeries): Described => {
    const dataset = run.study.data[datasetKey].library;
    return dataset === undefined ? undefined : market.describeSeries({ dataset, series: column.name });
  });
}

function yardstickOf(returns: AccountBenchmark, groupOf: Yardstick['groupOf']): Yardstick {
  return { series: returns.run.backtest(returns.name).series, cash: returns.run.cash, returns, groupOf };
}

/**
 * Compares the account over the days on which it had a return. A yardstick earns on the same days as it does in other
 * exhibits.
 */
function versus(
  shown: ShownAccount,
  period: Period,
  groupOf: (instrument: string) => string,
  stretches: readonly (Period & { yardstick: Yardstick })[],
): AccountEffects | null {
  const { daily, returns } = shown;
  const days = comparedDays(shown, period);
  const first = days.from - 1 === shown.opened && period.from < days.from ? shown.opened : days.from;
  const open = stretches
    .map((each) => ({ ...each, from: Math.max(each.from, first), to: Math.min(each.to, days.to) }))
    .filter(({ from, to }) => from <= to);
  return accountVersus(daily, returns, groupOf, open, days.from);
}

/** Null with no benchmark, or where it covers none of the period. */
export function accountEffects(shown: ShownAccount, period = shown.period): Explained | null {
  const { benchmark, market } = shown;
  if (!benchmark) return null;
  const fact = groupingFact({ fields: factsKnown(shown) }, shown.groupBy);
  const describe = describerOf(shown, benchmark);
  const groupOf = (known?: { facts: Record<string, string> }): string => (fact && known?.facts[fact]) || UNCLASSIFIED;
  const yardstick = yardstickOf(benchmark, (series) => groupOf(describe(series)));
  const effects = versus(shown, period, (code) => groupOf(market.describe(code)), [{ ...period, yardstick }]);
  if (!effects) return null;
  const asked = comparedDays(shown, period);
  const isCut = effects.period.from > asked.from || effects.period.to < asked.to;
  return {
    effects,
    subject: shown.isHousehold ? 'household' : 'account',
    benchmark: benchmark.label,
    period: daysLabel(effects.period),
    fact,
    footnotes: [
      isCut ? say('effects.cut') : '',
      effects.isDaily ? '' : say('effects.monthly'),
      ...benchmarkFootnotes(shown, [effects.period]),
    ],
  };
}

/** For a review: one sentence and one chart. Nothing where there is no benchmark to differ from. */
export function attributionInBrief(shown: ShownAccount, period = shown.period): Exhibit[] {
  const explained = accountEffects(shown, period);
  return explained ? effectsInBrief(explained) : [];
}

/** With a group for each instrument. */
function versusModels({ shown, models }: Follower): AccountEffects | null {
  const stretches = models.map(({ model, ...days }) => {
    const describe = describerOf(shown, model);
    const keyOf = (series: ImportedSeries): string => {
      const item = describe(series)?.item;
      return item ? itemKey(item) : `series ${series.reference}`;
    };
    return { ...days, yardstick: yardstickOf(model, keyOf) };
  });
  const keyOf = (code: string): string => {
    const item = shown.market.describe(code).quoted?.item;
    return item ? itemKey(item) : `code ${code}`;
  };
  return versus(shown, shown.period, keyOf, stretches);
}

const GAP_LINES = ['cash', 'drift', 'fees', 'rest'] as const;

/** A column for each account that followed a model. The model's figures are hypothetical, so a review does not have this. */
function modelGapExhibits(shown: ShownAccount): Exhibit[] {
  const followers = shown.followers();
  const gaps = followers.flatMap((follower) => {
    const effects = versusModels(follower);
    if (!effects) return [];
    const { from, to } = effects.period;
    const names = follower.models.flatMap((each) => (each.to >= from && each.from <= to ? each.model.name : []));
    return { ...effects, ...modelGapOf(effects), name: follower.shown.name, models: reader().names(names) };
  });
  const faults = followers.flatMap((each) => each.faults);
  const lacking = advised(
    notes('model-gap-lacking', say('gap.title'), 'warning', [
      faults.length > 0 || gaps.length < followers.length ? say('gap.lacking') : '',
    ]),
    faults,
  );
  if (gaps.length === 0) return lacking;
  const line = (label: string, key: 'portfolio' | 'benchmark' | 'difference' | (typeof GAP_LINES)[number]): TableRow =>
    row(
      label,
      gaps.map((each) => each[key]),
      'percent',
    );
  const followed = (each: (typeof gaps)[number]): string =>
    say('effects.against', { name: each.models, period: daysLabel(each.period) });
  const gapTable: TableExhibit = table(
    ['model-gap', say('gap.title'), gaps.length === 1 ? followed(gaps[0]) : ''],
    gaps.map(({ name }) => name),
    [
      line(say('gap.actual'), 'portfolio'),
      line(say('gap.model'), 'benchmark'),
      { ...line(say('difference'), 'difference'), ...POINTS, isMarked: true },
      ...GAP_LINES.map((key) => ({ ...line(say(`gap.${key}`), key), ...POINTS })),
    ],
    ...(gaps.length > 1 ? gaps.map((each) => say('labelled', { label: each.name, text: `${followed(each)}.` })) : []),
    say('gap.meaning'),
    say('caveat.model'),
  );
  const stories = gaps.map((each) =>
    say('gap.story', {
      name: reader().quoted(each.name),
      ...inPoints(each.difference),
      ...Object.fromEntries(GAP_LINES.map((key) => [key, say('effects.move', inPoints(each[key]))])),
    }),
  );
  return [...lacking, gapTable, ...notes('model-gap-story', say('summary'), 'plain', stories)];
}

export function accountAttribution(shown: ShownAccount): Exhibit[] {
  const explained = accountEffects(shown);
  const why = shown.benchmark
    ? say('effects.uncovered', { name: reader().quoted(shown.benchmark.label) })
    : say('effects.none');
  const advice = shown.benchmarkProblems.map(({ message, remedy }) => `${message} ${remedy}`);
  return [
    ...(explained
      ? effectsExhibits(explained)
      : advised(notes('no-effects', say('effects.title'), 'plain', [why]), advice)),
    ...modelGapExhibits(shown),
  ];
}
