import { isoMonth } from '../../contract/basics/calendar';
import type { Exhibit, TableRow } from '../../contract/exhibits/exhibit';
import { titleOf } from '../../contract/study/study';
import type { StudyRun } from '../../core/study/study-run';
import { remarkText } from '../building/remark-words';
import { labelOf } from './comparison';
import { strategyWarnings } from './comparison-notes';
import { STATISTICS, VERSUS_BASE, measureRows } from './comparison-tables';
import type { DataOutput } from './run-output';

/** Every strategy of a study, each over its own months. */
export function runSummary(run: StudyRun, data: readonly DataOutput[]): Exhibit[] {
  const results = run.study.strategies.map(({ name }) => run.result(name));
  const rows: TableRow[] = [
    { label: 'From', values: results.map(({ months }) => isoMonth(months[0])) },
    { label: 'To', values: results.map(({ months }) => isoMonth(months[months.length - 1])) },
    ...measureRows([...STATISTICS, ...VERSUS_BASE], results),
    { label: 'Next exposure', unit: 'percent', values: results.map(({ next }) => next.exposure) },
  ];
  const sources = data.filter(({ notes }) => notes.length > 0).map(({ name, notes }) => `${name}. ${notes.join(' ')}`);
  const paragraphs = [
    ...sources,
    ...run.remarks.map(remarkText),
    ...strategyWarnings(results.map(({ strategy, remarks }) => [strategy.name, remarks.map(remarkText)])),
  ];
  const subtitle = 'Hypothetical, after costs; each strategy over its own months';
  const columns = results.map((result) => ({ label: labelOf(result) }));
  const exhibits: Exhibit[] = [
    { type: 'table', id: 'run', title: titleOf(run.study), subtitle, columns, rows, footnotes: [] },
  ];
  if (paragraphs.length > 0) exhibits.push({ type: 'note', id: 'warnings', title: 'Notes', tone: 'plain', paragraphs });
  return exhibits;
}
