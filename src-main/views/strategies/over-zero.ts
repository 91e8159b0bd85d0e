import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { StudyRun } from '../../core/study/study-run';

const MARK = 'No cash rate is set, so Sharpe ratios are measured over zero.';

function tellsOfSharpe(texts: readonly string[]): boolean {
  return texts.some((text) => text.includes('Sharpe ratio'));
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
      ? { ...exhibit, paragraphs: [...exhibit.paragraphs, MARK] }
      : exhibit;
  if (exhibit.type !== 'table') return exhibit;
  const labels = [...exhibit.columns, ...exhibit.rows].map(({ label }) => label);
  return tellsOfSharpe([exhibit.title, ...labels]) ? { ...exhibit, footnotes: [...exhibit.footnotes, MARK] } : exhibit;
}
