import type { PortfolioSubject } from '../../contract/portfolios/subject';
import { factsAbout } from '../../core/portfolios/facts';
import { sleevesOf } from '../../core/portfolios/sleeves';
import { namerAmong } from '../../core/series/positions';
import type { StudyRun } from '../../core/study/study-run';
import { verdictWorthTelling } from '../building/verdict-words';
import { showPortfolios } from '../portfolios/shown-portfolios';
import { isOverZero } from '../strategies/over-zero';
import { withBenchmark } from '../strategies/profile';
import type { FactsheetSubject } from './factsheet';
import { sleeveItems, verdictItem } from './verdict';

/** A strategy of a study. A fund is one that holds a single series. */
export function strategySubject(run: StudyRun, name: string): FactsheetSubject {
  const comparison = withBenchmark(run, name, run.result(name));
  const [own] = comparison.entries;
  const positions = own.isRuined ? [] : own.current().positions;
  const held = positions.map(({ series }) => series);
  const verdict = verdictWorthTelling(run, name);
  const isTold = verdict && verdict.kind !== 'own-base' && own.backtest.series.origin.record !== 'actual';
  return {
    comparison,
    positions,
    facts: factsAbout(held, []),
    nameOf: namerAmong(held),
    verdicts: (brief) =>
      isTold
        ? [verdictItem(brief, 'verdict', brief.words.say('verdict.title'), [], verdict, isOverZero(run, [name]))]
        : [],
  };
}

export function portfolioAsSubject(run: StudyRun, subject: PortfolioSubject): FactsheetSubject {
  const { comparison, own, facts, nameOf, lacksStart } = showPortfolios(run, subject, true);
  return {
    comparison,
    positions: own.positions,
    facts,
    nameOf,
    groupBy: subject.groupBy,
    heldOn: own.heldOn,
    lacksStart,
    verdicts: (brief) => sleeveItems(brief, sleevesOf(run, own)),
  };
}
