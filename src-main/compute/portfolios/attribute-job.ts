import { isoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Study } from '../../contract/strategies/study';
import { factsAbout } from '../../core/portfolios/facts';
import { UNCLASSIFIED, versusBenchmark } from '../../core/portfolios/versus-benchmark';
import { nameKey } from '../../core/series/attributes';
import type { Effects } from '../../core/stats/returns/brinson';
import { runOf } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';

interface AttributeInput {
  study: Study;
  /** Where the study's file paths start. */
  folder: string;
  strategy: string;
  /** A strategy, or `dataset/Column`. */
  benchmark: string;
  /** A table of facts, besides any that the study's own files have. */
  facts?: string;
  group: string;
}

export type AttributeResult = Effects & { from: string; to: string; lookAhead: boolean };

export function attribute(
  { study, folder, strategy, benchmark, facts, group }: AttributeInput,
  workspace: Workspace,
): AttributeResult {
  const run = runOf(study, { folder, workspace });
  const isStrategy = run.study.strategies.some(({ name }) => name === benchmark);
  const results = [
    run.result(strategy),
    isStrategy ? run.result(benchmark) : run.variant({ name: 'Benchmark', type: 'hold', of: benchmark }),
  ];
  const [own, other] = results.map(({ backtest, months }) => ({ series: backtest.series, months }));
  run.requireOneCurrency(own.series, [benchmark]);
  const table = facts === undefined ? undefined : workspace.load({ file: facts }, '').dataset.attributes;
  if (table === null)
    throw new InputError(`${quoted(facts ?? '')} has no facts.`, 'Give a table with a row for each instrument.');
  const known = factsAbout([...own.series.origin.sources(), ...other.series.origin.sources()], table ? [table] : []);
  const fields = [...new Set([...known.fields, ...(table?.fields.slice(1) ?? [])])];
  const field = fields.find((each) => each === group) ?? fields.find((each) => nameKey(each) === nameKey(group));
  if (field === undefined) throw new InputError(`There is no fact ${quoted(group)}.`, suggestion(group, fields));
  const { months, ...effects } = versusBenchmark(
    own,
    other,
    run.cash,
    (series) => known.of(series, field) || UNCLASSIFIED,
  );
  const lookAhead = own.series.lookAhead || other.series.lookAhead;
  return { ...effects, from: isoMonth(months[0]), to: isoMonth(months[months.length - 1]), lookAhead };
}
