import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import type { Exhibit, PlotExhibit, PlotPoint, TableExhibit } from '../../../contract/exhibits/exhibit';
import { DESIGNED_MIX } from '../../../contract/portfolios/design';
import type { DesignedRule } from '../../../core/portfolios/design/designed-rule';
import {
  bindingLimits,
  frontierOf,
  promiseOf,
  type RiskAndReturn,
  type TodaysDesign,
} from '../../../core/portfolios/design/frontier';
import { excessReturns } from '../../../core/series/cash';
import { valuesAt } from '../../../core/series/monthly';
import { mean, standardDeviation } from '../../../core/stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../../core/stats/returns/performance';
import type { StudyRun } from '../../../core/study/study-run';
import { percent } from '../../../display/format';
import { monthLabel, reader, say, spanLabel } from '../../../display/languages/reader';
import { notes, plot, row, rowOf, sentences, table } from '../../building/exhibits';

/** A rule with the mix that it gives today. */
export interface ShownDesign extends DesignedRule {
  today: TodaysDesign;
}

/** As shares of the whole, the mandate's cash included. */
export function designedWeights({ today, cash }: ShownDesign): Float64Array {
  return today.weights.map((weight) => weight * (1 - cash));
}

export function promised(design: ShownDesign): RiskAndReturn {
  return promiseOf(designedWeights(design), design.today.estimates);
}

export function asItIs({ candidates, today }: ShownDesign): RiskAndReturn {
  return promiseOf(
    Float64Array.from(candidates, ({ weight }) => weight),
    today.estimates,
  );
}

function estimatesWords({ expected, today }: ShownDesign): string {
  return say('design.estimates', { isOwn: expected !== undefined, period: spanLabel(today.months) });
}

function expectedWords({ expected, candidates }: ShownDesign): string {
  if (!expected) return '';
  const figures = candidates.map(({ name, reference }) => `${reader().quoted(name)} ${percent(expected[reference])}`);
  return say('design.expected', { figures: reader().list(figures, figures.length) });
}

/** No benchmark is plotted beside the firm's own expected returns, since a past mean is not comparable with them. */
function benchmarkPoints({ expected, today }: ShownDesign, run: StudyRun): PlotPoint[] {
  const { benchmark } = run.study;
  if (benchmark === undefined || expected) return [];
  const excess = valuesAt(excessReturns(run.context().series(benchmark), run.cash), today.months);
  return [{ x: standardDeviation(excess) * ROOT_OF_MONTHS, y: mean(excess) * MONTHS_PER_YEAR, label: benchmark }];
}

function frontierPlot(design: ShownDesign, run: StudyRun): PlotExhibit {
  const { today, candidates, cash, mandate } = design;
  const point = ({ volatility, overCash }: RiskAndReturn, share = 1): PlotPoint => ({
    x: volatility * share,
    y: overCash * share,
  });
  const ceiling = mandate?.limits.riskCeiling;
  const line = frontierOf(today, ceiling && ceiling / (1 - cash));
  const holdings = candidates.map(({ name }, part) => {
    const alone = Float64Array.from(candidates, (_, place) => Number(place === part));
    return {
      ...point(promiseOf(alone, today.estimates)),
      label: name,
      ...(candidates.length <= 12 && { caption: name }),
    };
  });
  const benchmark = benchmarkPoints(design, run).filter(({ x }) => Number.isFinite(x));
  return plot(
    ['frontier', say('design.frontier'), estimatesWords(design)],
    { label: say('term.volatility'), unit: 'percent' },
    'percent',
    [
      {
        name: say('design.frontier'),
        colour: 1,
        style: 'line',
        points: line.map((each) => ({ ...point(each, 1 - cash), canBePicked: true })),
      },
      { name: say('design.holdings'), colour: null, style: 'dots', points: holdings },
      { name: say('design.now'), colour: 0, style: 'marks', points: [point(asItIs(design))] },
      { name: say('design.mix'), colour: 1, style: 'marks', points: [point(promised(design))] },
      ...benchmark.map((each) => ({ name: say('term.benchmark'), colour: 2, style: 'marks' as const, points: [each] })),
    ],
  );
}

export function weightsTable(design: ShownDesign): TableExhibit {
  const [{ candidates, today, cash }, weights] = [design, designedWeights(design)];
  return table(
    [DESIGNED_MIX, say('design.weights'), say('design.found', { period: spanLabel(today.months) })],
    [say('design.now'), say('design.mix')],
    candidates.map(({ name, weight }, part) => row(name, [weight, weights[part]], 'percent')),
    cash > 0 ? say('design.cash', { share: reader().rate(cash) }) : '',
  );
}

export function bindingWords({ today, candidates, cash }: ShownDesign): string[] {
  const binding = bindingLimits(today).map(({ end, weight, group, parts }) =>
    say('design.limit', {
      isLeast: end === 'min',
      share: reader().rate(Number((weight * (1 - cash)).toPrecision(10))),
      name: reader().names(group ? [group.name] : parts.map((part) => candidates[part].name)),
    }),
  );
  return binding.length > 0 ? binding : [say('design.free')];
}

export function designWarnings(design: ShownDesign): Exhibit[] {
  const [{ volatility }, ceiling] = [promised(design), design.mandate?.limits.riskCeiling ?? Infinity];
  const { late, months } = design.today;
  return notes('design-limits', say('warning.title'), 'warning', [
    late.length > 0
      ? say('design.late', { names: reader().names(late), month: monthLabel(months[months.length - 1]) })
      : '',
    design.today.isFallback ? say('design.fallback') : '',
    volatility > ceiling + 1e-6 ? say('design.tooRisky', { own: percent(volatility), ceiling: percent(ceiling) }) : '',
  ]);
}

export function promiseTable(design: ShownDesign): TableExhibit {
  const both = [asItIs(design), promised(design)];
  const rows = [
    rowOf(say('design.overCash'), both, 'overCash', 'percent'),
    rowOf(say('term.volatility'), both, 'volatility', 'percent'),
    row(
      say('term.sharpe'),
      both.map(({ overCash, volatility }) => overCash / volatility),
      'ratio',
    ),
  ];
  return table(
    ['promise', say('design.promise'), estimatesWords(design)],
    [say('design.now'), say('design.mix')],
    rows,
    sentences(expectedWords(design), design.strategy.covariance !== 'sample' && say('design.shrunk')),
  );
}

export function frontierExhibits(design: ShownDesign, run: StudyRun): Exhibit[] {
  return [
    ...designWarnings(design),
    frontierPlot(design, run),
    promiseTable(design),
    weightsTable(design),
    ...notes('binding-limits', say('design.binding'), 'plain', bindingWords(design)),
  ];
}
