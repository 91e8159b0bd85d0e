import { isoMonth } from '../../contract/basics/calendar';
import type { FigureBasis, NoteExhibit } from '../../contract/exhibits/exhibit';
import type { Strategy } from '../../contract/strategies/strategy';
import type { Study } from '../../contract/strategies/study';
import { lastMonthOf } from '../../core/series/monthly';
import { costsTaken } from '../../core/series/origin';
import type { Remark } from '../../core/series/remarks';
import { currenciesConverted, currenciesStated } from '../../core/study/result-currency';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { referenceLabel } from '../../display/describe/reference';
import { describeStrategy } from '../../display/describe/strategy';
import { isForClient, labelled, reader, say } from '../../display/languages/reader';
import { basisNote } from '../building/basis-note';
import { advised, notes, translated } from '../building/exhibits';
import { remarkText } from '../building/remark-phrases';
import { isProminent, remarkAdvice, remarkFact } from '../building/remark-words';
import { layerText, plainName } from '../building/rule-phrases';
import { labelOf } from './comparison';
import { graveNotes } from './grave-notes';

// Every view of a study's results opens with `cautionNotes` and closes with `closingNotes`, so that no view can leave
// out a warning.

/** Completes "Return …": what has been taken off, at any layer. An actual record is as it was published. */
export function costWords(results: readonly Pick<StrategyResult, 'backtest'>[]): string {
  const origins = results.map(({ backtest }) => backtest.series.origin);
  if (origins.some((origin) => Object.values(costsTaken(origin)).includes(true))) return say('costs.any');
  return say(origins.every(({ record }) => record === 'actual') ? 'costs.published' : 'costs.none');
}

/** Each remark once, with the strategies that it concerns unless that is all of them. */
export function remarksByStrategy(
  results: readonly Pick<StrategyResult, 'strategy' | 'remarks'>[],
  wordsOf: (remark: Remark) => string,
): string[] {
  const shown = new Set(results.map(({ strategy }) => strategy.name));
  const pairs = results.flatMap(({ strategy, remarks }) => {
    // A layer that is shown by itself reports its own remarks.
    const own = remarks.filter(({ layer, type }) => layer === undefined || !shown.has(layer) || type === 'ruined');
    return [...new Set(own.map(wordsOf))].map((text) => ({ name: strategy.name, text }));
  });
  return Array.from(
    Map.groupBy(pairs, ({ text }) => text),
    ([text, concerned]) =>
      concerned.length === results.length ? text : labelled(concerned.map(({ name }) => name).join('; '), text),
  );
}

function remarkNotes(
  run: StudyRun,
  results: readonly StrategyResult[],
  areProminent: boolean,
  heading: [string, string, NoteExhibit['tone']],
  more: string[] = [],
): NoteExhibit[] {
  const chosen = (remarks: readonly Remark[]): Remark[] =>
    remarks.filter((remark) => isProminent(remark) === areProminent);
  const [general, own] = [
    chosen(run.remarks),
    results.map(({ strategy, remarks }) => ({ strategy, remarks: chosen(remarks) })),
  ];
  const wordsOf = (remark: Remark): string => (isForClient() ? remarkText(remark, reader()) : remarkFact(remark));
  return advised(
    translated(notes(...heading, [...general.map(wordsOf), ...more, ...remarksByStrategy(own, wordsOf)])),
    [...general, ...own.flatMap(({ remarks }) => remarks)].map(remarkAdvice),
  );
}

interface Cautions {
  /** Whether the view gives verdicts against the study's benchmark or a universe. */
  hasVerdicts?: boolean;
  /** Those of the results that are not merely another's benchmark, where some are. */
  subjects?: readonly StrategyResult[];
  /** Further things to read first. */
  sentences?: string[];
}

/** What must be read before the figures. */
export function cautionNotes(
  run: StudyRun,
  results: readonly StrategyResult[],
  { hasVerdicts = true, subjects = results, sentences }: Cautions = {},
): NoteExhibit[] {
  const currencies = currenciesStated(results);
  const mixed = currencies.length > 1 ? [say('warning.currencies', { currencies: reader().list(currencies) })] : [];
  return [
    ...remarkNotes(run, results, true, ['cautions', say('warning.title'), 'warning'], sentences),
    ...advised(translated(notes('currencies', say('notes.currencies'), 'warning', mixed)), [
      'Choose a currency for the study, with exchange rates.',
    ]),
    ...graveNotes(run, subjects, hasVerdicts),
  ];
}

/** A portfolio holds nothing before all its holdings have a return, however early its first allocation is dated. */
function asHeld(run: StudyRun, layer: Strategy): Strategy {
  if (layer.type !== 'portfolio' || !run.study.strategies.includes(layer)) return layer;
  const start = isoMonth(run.backtest(layer.name).series.monthly.start);
  const allocations = layer.allocations
    .filter((_, place, all) => place === all.length - 1 || all[place + 1].from > start)
    .map((each) => (each.from < start ? { ...each, from: start } : each));
  return { ...layer, allocations };
}

function cashSentence(study: Study): string {
  const { riskFree } = study;
  if (isForClient())
    return riskFree === undefined
      ? say('method.noCash')
      : say('method.cash', { name: reader().quoted(plainName(riskFree, study)) });
  return riskFree === undefined
    ? 'No cash rate is set: cash earns nothing, borrowing costs only its spread, and Sharpe ratios are over zero.'
    : `Cash earns ${referenceLabel(riskFree, study)}.`;
}

function methodNotes(run: StudyRun, results: readonly StrategyResult[]): NoteExhibit[] {
  const { study } = run;
  const labels = new Map(results.map((result) => [result.strategy.name, labelOf(result)]));
  const layers = [
    ...results.map(({ strategy }) => strategy),
    ...results.flatMap(({ backtest }) => backtest.series.origin.layers),
  ];
  const methods = layers.map((layer) => {
    const name = labels.get(layer.name) ?? layer.name;
    return isForClient()
      ? layerText(layer, name, study, reader())
      : `${name}: ${describeStrategy(asHeld(run, layer), study)}`;
  });
  return translated(notes('method', say('notes.method'), 'small-print', [...methods, cashSentence(study)]));
}

interface Closing {
  /** Shown beside the subjects, such as a benchmark. */
  others?: readonly StrategyResult[];
  /** Further notes on the figures. */
  sentences?: string[];
}

/** The small print: remarks and the method of every layer, and what the figures are. */
export function closingNotes(
  run: StudyRun,
  subjects: readonly StrategyResult[],
  { others = [], sentences }: Closing = {},
): NoteExhibit[] {
  const all = [...subjects, ...others];
  const recordOf = ({ strategy, backtest }: StrategyResult): FigureBasis['subjects'][number] => ({
    name: strategy.name,
    record: backtest.series.origin.record,
  });
  return [
    ...remarkNotes(run, all, false, ['warnings', say('notes.title'), 'small-print'], sentences),
    ...methodNotes(run, all),
    basisNote({
      subjects: subjects.map(recordOf),
      others: others.map(recordOf),
      currency: all.every(({ currency }) => currency === all[0].currency) ? all[0].currency : null,
      lastDay: Math.min(...subjects.map(({ lastDay }) => lastDay)),
      hasLaterData: subjects.every(
        ({ backtest, next, isRuined }) => isRuined || lastMonthOf(backtest.series.monthly) >= next.month,
      ),
      convertedFrom: currenciesConverted(all),
    }),
  ];
}
