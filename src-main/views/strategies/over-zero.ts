import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { StudyRun } from '../../core/study/study-run';
import { say } from '../../display/languages/reader';

function tellsOfSharpe(texts: readonly string[]): boolean {
  const term = say('term.sharpe').toLowerCase();
  return texts.some((text) => text.toLowerCase().includes(term));
}

/** Whether its Sharpe ratios lack a cash rate that they need. A self-financing series needs none. */
export function isOverZero(run: StudyRun, names: readonly string[]): boolean {
  const isFunded = (name: string): boolean =>
    run
      .backtest(name)
      .series.origin.sources()
      .some(({ basis }) => basis === 'total');
  const known = names.filter((name) => run.study.strategies.some((strategy) => strategy.name === name));
  return run.study.riskFree === undefined && known.some(isFunded);
}

/** Any exhibit can be copied or added to a report by itself, so each that prints a Sharpe ratio carries the mark. */
export function markedOverZero(exhibit: Exhibit): Exhibit {
  if (exhibit.type === 'note')
    return exhibit.tone === 'plain' && tellsOfSharpe(exhibit.paragraphs)
      ? { ...exhibit, paragraphs: [...exhibit.paragraphs, say('verdict.overZero')] }
      : exhibit;
  if (exhibit.type !== 'table') return exhibit;
  const labels = [...exhibit.columns, ...exhibit.rows].map(({ label }) => label);
  return tellsOfSharpe([exhibit.title, ...labels])
    ? { ...exhibit, footnotes: [...exhibit.footnotes, say('verdict.overZero')] }
    : exhibit;
}
