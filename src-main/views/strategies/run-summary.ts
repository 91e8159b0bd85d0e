import { isoMonth } from '../../contract/basics/calendar';
import { capitalised } from '../../contract/basics/wording';
import type { Exhibit, TableRow } from '../../contract/exhibits/exhibit';
import { titleOf } from '../../contract/strategies/study';
import { grossOf } from '../../core/series/positions';
import { graveEffectOn } from '../../core/study/grave-effect';
import type { StudyRun } from '../../core/study/study-run';
import { remarkText } from '../building/remark-words';
import { labelOf } from './comparison';
import { STATISTICS, VERSUS_BASE, measureRows } from './comparison-tables';
import { graveSentences } from './grave-notes';
import { costWords, remarksByStrategy } from './result-notes';
import type { DataOutput } from './run-output';

/** Every strategy of a study, each over its own months. */
export function runSummary(run: StudyRun, data: readonly DataOutput[]): Exhibit[] {
  const results = run.study.strategies.map(({ name }) => run.result(name));
  const rows: TableRow[] = [
    { label: 'From', values: results.map(({ months }) => isoMonth(months[0])) },
    { label: 'To', values: results.map(({ months }) => isoMonth(months[months.length - 1])) },
    { label: 'Record', values: results.map(({ backtest }) => backtest.series.origin.record) },
    { label: 'Currency', values: results.map(({ currency }) => currency) },
    ...measureRows([...STATISTICS, ...VERSUS_BASE], results),
    { label: 'Next exposure', unit: 'percent', values: results.map(({ current }) => grossOf(current().positions)) },
  ];
  const sources = data.filter(({ notes }) => notes.length > 0).map(({ name, notes }) => `${name}. ${notes.join(' ')}`);
  const paragraphs = [
    ...sources,
    ...run.remarks.map(remarkText),
    ...remarksByStrategy(results, remarkText),
    ...results.flatMap((result) => graveSentences(result, graveEffectOn(run, result))),
  ];
  const subtitle = `${capitalised(costWords(results))}; each strategy over its own months`;
  const columns = results.map((result) => ({ label: labelOf(result) }));
  const footnotes = run.study.riskFree
    ? []
    : ['With no cash rate, Sharpe ratios and other figures over cash are over zero.'];
  const exhibits: Exhibit[] = [
    { type: 'table', id: 'run', title: titleOf(run.study), subtitle, columns, rows, footnotes },
  ];
  if (paragraphs.length > 0) exhibits.push({ type: 'note', id: 'warnings', title: 'Notes', tone: 'plain', paragraphs });
  return exhibits;
}
