import { lastDayOf, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { unusedName } from '../../contract/basics/wording';
import type { Column, Dataset } from '../../contract/data/dataset';
import { measuresOf, type FundScreen } from '../../contract/funds/fund-screen';
import { strategiesBeneath } from '../../contract/strategies/linked';
import type { Members } from '../../contract/strategies/members';
import type { Strategy } from '../../contract/strategies/strategy';
import type { Study } from '../../contract/strategies/study';
import { verdictOn, type Verdict } from '../evidence/verdict/verdict';
import { range } from '../stats/basics/range';
import type { StrategyResult } from '../study/strategy-result';
import { StudyData } from '../study/study-data';
import { StudyRun } from '../study/study-run';
import type { Fund, PeerGroup } from './fund';
import type { RankedUniverses } from './ranked-universes';
import { screenFunds } from './screening';
import { overSpan, type RunStudy } from './strategies-for-all';

/** A screen run on one universe's past, as a selection. */
export interface ScreenTest {
  run: StudyRun;
  picked: StrategyResult;
  /** The universe's benchmark, or else all its funds in equal weights, over the same months. */
  base: StrategyResult;
  /** Null where a grave move was held, since the returns may then be false. */
  verdict: Verdict | null;
  /** The funds that the screen or its base held through a grave move. */
  doubtful: Fund[];
  /** The funds picked for the start of each month in which it traded. */
  choices: { month: Month; funds: Fund[] }[];
}

const PICKS = '/picks';

/** The screen's rules and criteria that read facts, which are today's. */
export function factsRead(screen: FundScreen): string[] {
  return [...new Set(measuresOf(screen).flatMap((measure) => (measure.type === 'fact' ? measure.field : [])))];
}

function choicesOf(
  group: PeerGroup,
  screen: FundScreen,
  months: readonly Month[],
  progress: Progress,
): ScreenTest['choices'] {
  const due = months.filter((month) => month % screen.rebalanceMonths === 0);
  const all = due.map((month, place) => {
    progress(place / due.length);
    return {
      month,
      funds: screenFunds(group, screen, month - 1).flatMap(({ fund, isPicked }) => (isPicked ? fund : [])),
    };
  });
  const first = all.findIndex(({ funds }) => funds.length > 0);
  if (first >= 0) return all.slice(first);
  throw new InputError(
    'The screen picks no fund at any date on which it would have traded.',
    'Loosen its rules, use shorter periods, or trade more often.',
  );
}

/** The choices as a table of membership flags, dated when they were made. */
function flagsOf({ funds }: PeerGroup, choices: ScreenTest['choices'], last: Month): Dataset {
  const months = range(choices[0].month - 1, last);
  const columns = new Map(
    funds.map((fund): [Fund, Column] => [
      fund,
      { name: fund.name, kind: 'levels', basis: 'total', values: new Float64Array(months.length) },
    ]),
  );
  choices.forEach(({ month, funds: picked }, place) => {
    const until = (choices.at(place + 1)?.month ?? last + 2) - choices[0].month;
    for (const fund of picked) columns.get(fund)?.values.fill(1, month - choices[0].month, until);
  });
  return {
    table: { frequency: 'monthly', dates: Int32Array.from(months, lastDayOf), columns: [...columns.values()] },
    monthly: null,
    attributes: null,
  };
}

/**
 * Both sides use the same members. So a fact that picks the members must not be mistaken for a rule that looks ahead.
 */
function byName(parts: readonly Members[], data: StudyData): Members[] {
  return parts.map(({ where, ...part }) => ({
    ...part,
    facts: part.facts ?? (where && { dataset: where.dataset }),
    names: data.members([{ ...part, where }]).map(({ column }) => column.name),
  }));
}

function heldThroughGraveMoves(funds: readonly Fund[], results: readonly StrategyResult[]): Fund[] {
  const isHeld = (fund: Fund, month: Month): boolean =>
    results.some(
      ({ months, backtest }) =>
        months.includes(month) &&
        backtest.series.positionsAt(month).some(({ series }) => series.column === fund.series.column),
    );
  return funds.filter((fund) => fund.graveMonths.some((month) => isHeld(fund, month)));
}

/** Over all the history there is up to the common period's end, unless a first month is set. */
export function testScreen(
  { study: whole, span, settings }: RankedUniverses,
  group: PeerGroup,
  screen: FundScreen,
  runStudy: RunStudy,
  progress: Progress,
): ScreenTest {
  const { last } = span;
  const earliest = group.funds.reduce((least, { firstPriced }) => Math.min(least, firstPriced + 1), last);
  const choices = choicesOf(
    group,
    screen,
    range(settings.from && !settings.years ? last - span.count + 1 : earliest, last),
    progress,
  );
  const real = overSpan(whole, { last, count: last - choices[0].month + 1 });
  const benchmark = group.benchmark?.reference;
  const saved = strategiesBeneath(real.strategies, benchmark === undefined ? [] : [benchmark]);
  const { data } = runStudy(real);
  const baseName = group.benchmark?.name ?? 'All its funds, equally weighted';
  const ownName = unusedName(screen.name, (name) => name === baseName || saved.some((each) => each.name === name));
  const trading = { universe: group.key, rebalanceMonths: screen.rebalanceMonths, costBps: screen.costBps };
  const unsaved: Strategy = benchmark
    ? { name: baseName, type: 'hold', of: benchmark }
    : { name: baseName, type: 'equal-weight', ...trading };
  const study: Study = {
    ...real,
    data: { ...real.data, [PICKS]: {} },
    universes: { ...real.universes, [group.key]: { members: byName(group.members, data) } },
    benchmark: baseName,
    variantsTried: settings.screensTried,
    strategies: [
      ...(saved.length > 0 ? saved : [unsaved]),
      { name: ownName, type: 'equal-weight', ...trading, screens: [{ type: 'member', dataset: PICKS }] },
    ],
  };
  const flags = flagsOf(group, choices, last);
  const own = new StudyRun(
    study,
    new StudyData(study, (key) => ({ id: key, dataset: key === PICKS ? flags : data.dataset(key) })),
  );
  const hasBase = new Set(own.result(baseName).availableMonths);
  const run = new StudyRun(
    study,
    own.data,
    new Set(own.result(ownName).availableMonths.filter((month) => hasBase.has(month))),
  );
  const [picked, base] = [run.result(ownName), run.result(baseName)];
  const doubtful = heldThroughGraveMoves([...group.funds, ...(group.benchmark?.parts ?? [])], [picked, base]);
  const verdict = doubtful.length > 0 ? null : verdictOn(own, ownName);
  const looksAhead = factsRead(screen).length > 0;
  return {
    run,
    picked,
    base,
    doubtful,
    choices,
    verdict: verdict && looksAhead && 'test' in verdict ? { ...verdict, kind: 'looks-ahead' } : verdict,
  };
}
