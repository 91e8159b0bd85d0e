import type { Day } from '../../contract/basics/calendar';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { candidatesOf, type ViewOf } from '../../contract/exhibits/view';
import type { PortfolioPart } from '../../contract/portfolios/subject';
import type { StudyRun } from '../../core/study/study-run';
import { translated } from '../building/exhibits';
import { lookAheadNotes, periodWarnings } from '../strategies/comparison-notes';
import { staleWarnings } from '../strategies/positions';
import { cautionNotes, closingNotes } from '../strategies/result-notes';
import { allocationExhibits } from './allocation';
import { portfolioAttribution } from './attribution';
import { designExhibits } from './design/design-exhibits';
import { moneyNotes } from './money-notes';
import { outlookExhibits } from './outlook';
import { performanceExhibits } from './performance';
import { proposalExhibits, switchExhibits } from './proposal';
import { riskExhibits } from './risk';
import { benchmarkLimits, showPortfolios, startNotes, type ShownPortfolios } from './shown-portfolios';
import { managedExhibits, managedResults } from './sleeves';

const PARTS: Record<Exclude<PortfolioPart, 'design' | 'design-test'>, (shown: ShownPortfolios) => Exhibit[]> = {
  performance: performanceExhibits,
  allocation: allocationExhibits,
  risk: riskExhibits,
  outlook: outlookExhibits,
  proposal: proposalExhibits,
  managed: managedExhibits,
  trades: switchExhibits,
  attribution: portfolioAttribution,
};

/** `names` are the strategies and series behind the exhibits. */
export function portfolioExhibits(
  run: StudyRun,
  view: ViewOf<'portfolio'>,
  today: Day,
): { exhibits: Exhibit[]; names: string[] } {
  const { part, statement } = view;
  if (part === 'design' || part === 'design-test')
    return { exhibits: designExhibits(run, view), names: [view.own.strategy, ...candidatesOf(view)] };
  const shown = showPortfolios(run, view, ['performance', 'proposal', 'attribution'].includes(part));
  const { all, benchmark } = shown;
  const comparison = part === 'outlook' ? shown.todaysMixes() : shown.comparison;
  // A volatility target is judged on its own history, which may reach back before the portfolio's.
  const [judged, results] =
    part === 'managed' ? [comparison.whole, managedResults(shown)] : [comparison.run, comparison.entries];
  const closing = { others: benchmark && [benchmark], sentences: periodWarnings(comparison) };
  const exhibits = [
    ...lookAheadNotes(comparison),
    ...cautionNotes(judged, results, { hasVerdicts: false, sentences: benchmarkLimits(shown) }),
    ...startNotes(shown),
    ...(part === 'trades' ? staleWarnings([shown.own.result], today) : []),
    ...moneyNotes(shown),
    ...translated(PARTS[part](shown)),
    ...closingNotes(comparison.run, comparison.entries.slice(0, all.length), closing),
  ];
  return {
    exhibits,
    names: [
      ...comparison.entries.map(({ strategy }) => strategy.name),
      ...(statement && part === 'performance' ? [statement] : []),
    ],
  };
}
