// The two views of a design: today's frontier, and the test of its rule on the past.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import type { Exhibit, TableExhibit } from '../../../contract/exhibits/exhibit';
import type { ViewOf } from '../../../contract/exhibits/view';
import { DEFAULT_OPTIMISED, usesOwnViews } from '../../../contract/strategies/optimised';
import { yearlyTurnover } from '../../../core/portfolios/costs';
import { mixDecision, withEqualWeights } from '../../../core/portfolios/design/decision';
import { designedRule, type DesignedRule } from '../../../core/portfolios/design/designed-rule';
import { RESAMPLES, resampledWeights, todaysDesign } from '../../../core/portfolios/design/frontier';
import { portfolioResult } from '../../../core/portfolios/holdings';
import { mean } from '../../../core/stats/basics/moments';
import type { StudyRun } from '../../../core/study/study-run';
import { reader, say } from '../../../display/languages/reader';
import { basisNote } from '../../building/basis-note';
import { notes, row, sentences, table, translated } from '../../building/exhibits';
import { verdictText } from '../../building/verdict-words';
import type { Comparison } from '../../strategies/comparison';
import { sumGrowthChart } from '../../strategies/comparison-charts';
import { lookAheadNotes } from '../../strategies/comparison-notes';
import { cautionNotes, closingNotes } from '../../strategies/result-notes';
import { columnsFor } from '../shown-portfolios';
import { designedWeights, frontierExhibits, promised, type ShownDesign } from './frontier';
import { comparedIn, decisionNames, requireCashRate, verdictOf } from './shown-decision';

export function showDesign(run: StudyRun, view: ViewOf<'portfolio'>): ShownDesign {
  const own = portfolioResult(run, view.own);
  const rule = designedRule(run, view, own, say('design.mix'));
  return { ...rule, today: todaysDesign(rule.strategy, run.context(), own.result.next.month - 1, rule.expected) };
}

export function ruleMethod({ strategy, mandate }: DesignedRule): string {
  return sentences(
    say('design.method', { every: strategy.rebalanceMonths ?? 1, months: strategy.months ?? DEFAULT_OPTIMISED.months }),
    mandate ? say('design.mandate', { name: reader().quoted(mandate.name) }) : '',
  );
}

export function steadinessTable(design: ShownDesign): TableExhibit {
  const [weights, ranges] = [designedWeights(design), resampledWeights(design.today, design.strategy)];
  return table(
    ['resampled-weights', say('design.steadiness'), say('design.resampled', { count: RESAMPLES })],
    [say('design.mix'), say('design.low'), say('design.high')],
    design.candidates.map(({ name }, part) =>
      row(name, [weights[part], ...ranges[part].map((weight) => weight * (1 - design.cash))], 'percent'),
    ),
  );
}

function deliveredTable(design: ShownDesign, { entries, period }: Comparison): TableExhibit {
  const { overCash, volatility } = promised(design);
  const stats = entries.map((entry) => entry.stats);
  return table(
    ['delivered', say('design.delivered'), say('design.tested', { period })],
    [say('design.promised'), ...columnsFor(entries)],
    [
      row(
        say('design.overCash'),
        [overCash, ...entries.map(({ excess }) => mean(excess) * MONTHS_PER_YEAR)],
        'percent',
      ),
      row(say('term.volatility'), [volatility, ...stats.map((each) => each.volatility)], 'percent'),
      row(say('term.sharpe'), [overCash / volatility, ...stats.map(({ sharpe }) => sharpe)], 'ratio'),
      row(say('term.worstFall'), ['', ...stats.map(({ maxDrawdown }) => maxDrawdown)], 'percent'),
      row(say('sleeve.traded'), ['', ...entries.map(yearlyTurnover)], 'percent'),
    ],
    ruleMethod(design),
  );
}

function testExhibits(design: ShownDesign, whole: StudyRun, view: ViewOf<'portfolio'>): Exhibit[] {
  const name = say(usesOwnViews(design.strategy) ? 'design.ruleOnViews' : 'design.rule');
  const decision = mixDecision(whole, view, decisionNames(name));
  requireCashRate(decision);
  const equal = withEqualWeights(decision, design, say('design.equal'));
  const comparison = comparedIn(equal.run, [decision.changed, decision.asItIs, equal.name], [1, 0, 3]);
  const { run, entries, months } = comparison;
  if (months.length < MONTHS_PER_YEAR)
    throw new InputError(
      'Less than a year is left to test the rule on, after the months that it needs to find its first mix.',
      'Use fewer months, or remove the youngest holding.',
    );
  return [
    ...lookAheadNotes(comparison),
    ...cautionNotes(run, entries, { hasVerdicts: false }),
    ...translated([
      deliveredTable(design, comparison),
      ...notes('design-verdict', say('verdict.title'), 'plain', [verdictText(verdictOf(decision))]),
      sumGrowthChart(comparison, entries[0].currency),
      steadinessTable(design),
    ]),
    ...closingNotes(run, entries),
  ];
}

export function designExhibits(run: StudyRun, view: ViewOf<'portfolio'>): Exhibit[] {
  const design = showDesign(run, view);
  if (view.part === 'design-test') return testExhibits(design, run, view);
  const { currency, backtest } = run.result(view.own.strategy);
  const { months } = design.today;
  const basis = basisNote({
    subjects: [{ name: say('design.mix'), record: 'backtest' }],
    currency,
    lastDay: backtest.series.pricedOn(months[months.length - 1]),
  });
  return [...translated(frontierExhibits(design, run)), basis];
}
