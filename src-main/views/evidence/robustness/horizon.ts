import { quoted } from '../../../contract/basics/wording';
import type { Exhibit, PlotExhibit, PlotPoint, TableExhibit } from '../../../contract/exhibits/exhibit';
import { CLEAR_OF_CHANCE } from '../../../core/evidence/groundwork/alpha';
import {
  holdForMatchedSpans,
  holdForMonths,
  type HoldingPeriod,
} from '../../../core/evidence/robustness/holding-periods';
import { compareTradingIntervals } from '../../../core/evidence/robustness/horizon';
import { percent } from '../../../display/format';
import { counted, spanLabel } from '../../../display/languages/reader';
import { plot, row, table } from '../../building/exhibits';
import type { AnalysisView, KeyFigure, ShownExamined } from '../groundwork/analysis-view';
import { capOverrunText } from '../groundwork/cap-overrun';

type Interval = Pick<HoldingPeriod, 'count' | 'unit' | 'alpha' | 'error' | 'appraisal'>;

function intervalLabel({ count, unit }: Interval): string {
  return counted(count, unit);
}

function alphaPlot(heading: [string, string, string], fits: readonly Interval[], colour: number): PlotExhibit {
  const points = fits.map(({ alpha, error }, x): PlotPoint => ({
    x,
    y: alpha,
    low: alpha - CLEAR_OF_CHANCE * error,
    high: alpha + CLEAR_OF_CHANCE * error,
  }));
  return plot(heading, { categories: fits.map(intervalLabel) }, 'percent', [
    { name: '', colour, style: 'line', points },
  ]);
}

function blockTable(heading: [string, string, string], fits: readonly HoldingPeriod[], note: string): TableExhibit {
  return table(
    heading,
    [
      ['Alpha a year', 'percent'],
      ['Standard error', 'percent'],
      'Appraisal ratio',
      ['Lowest alpha', 'percent'],
      ['Highest alpha', 'percent'],
      ['Periods', 'count'],
    ],
    fits.map((fit) =>
      row(intervalLabel(fit), [fit.alpha, fit.error, fit.appraisal, fit.lowestAlpha, fit.highestAlpha, fit.blockCount]),
    ),
    note,
    fits.some(({ alpha }) => Number.isNaN(alpha)) ? 'A blank has too few periods for a regression.' : '',
  );
}

/** Null where the history is too short for yearly periods. */
function byInterval(fits: readonly Interval[]): string | null {
  const alphas = [1, 3, 12].map(
    (months) => fits.find(({ count, unit }) => unit === 'month' && count === months)?.alpha,
  );
  if (!alphas.every(Number.isFinite)) return null;
  const [monthly, quarterly, yearly] = alphas.map((alpha) => percent(alpha ?? null, 2));
  return `${monthly} a year when it trades monthly, ${quarterly} quarterly and ${yearly} yearly`;
}

function atEqualRisk(examined: ShownExamined, held: readonly HoldingPeriod[], baseName: string): Exhibit[] {
  const terms = `Against ${baseName}, with no cap or costs, ${spanLabel(examined.result.availableMonths)}`;
  const matched = holdForMatchedSpans(examined);
  return [
    alphaPlot(
      ['holding-alpha', 'Alpha by holding period, at equal risk (looks ahead)', `A year, with its 95% band. ${terms}`],
      held,
      examined.colour,
    ),
    blockTable(
      ['holding-periods', 'By holding period, at equal risk (looks ahead)', terms],
      held,
      "Equation 6 of Moreira and Muir: periods that do not overlap, each with the weight of its first month, scaled with hindsight to the base's risk. Ballast gives the mean over all starting months, and their range. The paper does not say which it starts in.",
    ),
    ...(matched.length > 0
      ? [
          blockTable(
            ['matched-spans', 'With variance measured over the holding period (looks ahead)', terms],
            matched,
            "As in Bakken and Horvei's Figure 5: each period is weighted by the realized variance of the period before it, in place of the strategy's own forecast. A week has few days to measure it by.",
          ),
        ]
      : []),
  ];
}

export const horizonView: AnalysisView = (examined) => {
  const { baseName, baseVolatility, months, intervals, capOverrun, hasRuin } = compareTradingIntervals(examined);
  const held = examined.result.strategy.type === 'managed' ? holdForMonths(examined) : [];
  const subtitle = `Against ${baseName}, after costs, ${spanLabel(months)}`;
  const [equal, traded] = [byInterval(held), byInterval(intervals)];
  const [monthlyRisk, yearlyRisk] = [1, 12].map((wanted) =>
    percent(intervals.find(({ count, unit }) => unit === 'month' && count === wanted)?.volatility ?? null),
  );
  const risks = `its volatility is ${monthlyRisk} when it trades monthly and ${yearlyRisk} yearly`;
  return {
    answer: equal
      ? `Scaled with hindsight to the risk of ${quoted(baseName)}, its alpha is ${equal}; as it can be traded, ${risks}.`
      : `Its alpha is ${traded}; ${risks}.`,
    figures: [
      ...held.map((fit): KeyFigure => [
        `Alpha at equal risk (looks ahead), ${intervalLabel(fit)}`,
        fit.alpha,
        'percent',
      ]),
      ...intervals.map((fit): KeyFigure => [`Sharpe ratio as traded, ${intervalLabel(fit)}`, fit.sharpe]),
    ],
    exhibits: [
      ...(held.length > 0 ? atEqualRisk(examined, held, baseName) : []),
      alphaPlot(
        ['horizon-alpha', 'Alpha by time between trades, as traded', `A year, with its 95% band. ${subtitle}`],
        intervals,
        examined.colour,
      ),
      table(
        ['horizon', 'By time between trades, as traded', subtitle],
        [
          ['Alpha a year', 'percent'],
          ['Standard error', 'percent'],
          'Appraisal ratio',
          'Sharpe ratio',
          ['Turnover a month', 'percent'],
          ['Volatility', 'percent'],
          ['Lowest alpha', 'percent'],
          ['Highest alpha', 'percent'],
        ],
        intervals.map((fit) =>
          row(intervalLabel(fit), [
            fit.alpha,
            fit.error,
            fit.appraisal,
            fit.sharpe,
            fit.turnover,
            fit.volatility,
            fit.lowestAlpha,
            fit.highestAlpha,
          ]),
        ),
        `Each row of months is the mean over all starting months, with the range of their alphas. Weights drift between trades, so risk differs from row to row, and alpha grows with risk: compare the Sharpe ratios. The base's volatility is ${percent(baseVolatility)}.`,
        capOverrunText(capOverrun ? [capOverrun] : [], examined.result.strategy.name),
        hasRuin ? 'From some starting months it lost everything, and those figures end there.' : '',
        intervals.every(({ unit }) => unit === 'month')
          ? 'Weekly trading needs a managed strategy with a forecast from daily returns.'
          : '',
      ),
    ],
  };
};
