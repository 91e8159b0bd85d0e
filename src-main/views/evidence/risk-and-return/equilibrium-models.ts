import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { listed, quoted } from '../../../contract/basics/wording';
import type { PlotExhibit, TableExhibit, Unit } from '../../../contract/exhibits/exhibit';
import {
  compareWithModels,
  shareReaching,
  type ModelComparison,
} from '../../../core/evidence/risk-and-return/equilibrium-models';
import type { Examined } from '../../../core/evidence/groundwork/examined';
import { DISASTER_SIZES } from '../../../core/evidence/models/disasters';
import {
  YEARS_IN_A_HISTORY,
  type ModelName,
  type MomentName,
  type SimulatedModel,
  type TimingFigures,
} from '../../../core/evidence/models/histories';
import { median, quantile, quantiles } from '../../../core/stats/basics/quantile';
import { formatValue, percent } from '../../../display/format';
import { counted, spanLabel } from '../../../display/languages/reader';
import { notes, plot, row, table } from '../../building/exhibits';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { binsFor, histogramBars } from '../groundwork/histogram';
import { ownerOf } from '../groundwork/owner';

// Equation 14 on French's data, August 1926 to April 2015. The paper draws it, and does not print it.
const US_MARKET_SLOPE = -0.35;

const MODEL_LABELS: Record<ModelName, string> = {
  habits: 'Habits',
  disasters: 'Rare disasters',
  'long-run-risk-2004': 'Long-run risk, 2004',
  'long-run-risk-2012': 'Long-run risk, 2012',
  intermediaries: 'Intermediaries',
};

const PANELS: [id: string, label: string, models: ModelName[]][] = [
  ['habits', 'habits', ['habits']],
  ['disasters', 'rare disasters', ['disasters']],
  ['long-run-risk', 'long-run risk', ['long-run-risk-2004', 'long-run-risk-2012']],
  ['intermediaries', 'intermediaries', ['intermediaries']],
];

const FIGURES: Record<keyof TimingFigures, { label: string; axis: string; unit: Unit; reaching: string }> = {
  alpha: { label: 'Alpha', axis: 'Alpha a year', unit: 'percent', reaching: 'As high as the actual' },
  appraisal: { label: 'Appraisal ratio', axis: 'Appraisal ratio', unit: 'ratio', reaching: 'As high as the actual' },
  slope: {
    label: 'Slope',
    axis: "Slope of return on last month's variance",
    unit: 'ratio',
    reaching: 'As low as the actual',
  },
};
const FIGURE_NAMES = Object.keys(FIGURES) as (keyof TimingFigures)[];

const MOMENT_LABELS: Record<MomentName, [label: string, unit: Unit]> = {
  logPremium: ['Mean log return over the bill', 'percent'],
  logVolatility: ['Its volatility', 'percent'],
  sharpe: ['Sharpe ratio', 'ratio'],
  priceRatio: ['Price ÷ dividends, geometric mean', 'ratio'],
  priceRatioVolatility: ['Volatility of log price ÷ dividends', 'ratio'],
  logReturn: ['Mean log return', 'percent'],
  logRate: ['Mean log bill rate', 'percent'],
  adjustedPremium: ['Log premium, plus half its variance', 'percent'],
  logPriceRatio: ['Mean log price ÷ dividends', 'ratio'],
  billRate: ['Mean return of the bill', 'percent'],
  billVolatility: ['Volatility of the bill', 'percent'],
  premium: ['Premium over the bill', 'percent'],
  volatility: ['Volatility of the stock', 'percent'],
  consumptionVolatility: ['Volatility of consumption', 'percent'],
  calmBillRate: ['With no disaster: mean return of the bill', 'percent'],
  calmBillVolatility: ['With no disaster: volatility of the bill', 'percent'],
  calmPremium: ['With no disaster: premium', 'percent'],
  calmVolatility: ['With no disaster: volatility of the stock', 'percent'],
  calmSharpe: ['With no disaster: Sharpe ratio', 'ratio'],
  calmConsumptionVolatility: ['With no disaster: volatility of consumption', 'percent'],
  meanPriceRatio: ['Mean price ÷ dividends', 'ratio'],
  timeUnconstrained: ['Share of time unconstrained', 'percent'],
};

const SOURCES: Record<ModelName, string> = {
  habits:
    'Campbell and Cochrane (1999), Table 2, for the claim on consumption. Those figures come from a coarse grid, so Ballast uses one too, of 17 points. A fine grid gives about half the premium, and an alpha that is still near or below zero.',
  disasters: `Wachter (2013), Table 2. The sizes of the disasters are a stand-in for her list of observed ones: falls of ${listed(DISASTER_SIZES.map(({ fall, chance }) => `${percent(fall, 0)} (chance ${percent(chance)})`))}. They are fitted to her volatilities of consumption and of the stock, and her bill rate with no disaster, so those rows are no independent check.`,
  'long-run-risk-2004':
    "Bansal and Yaron (2004). The published moments are Beeler and Campbell's (2009) for that calibration, taken at second hand.",
  'long-run-risk-2012':
    "Bansal, Kiku and Yaron (2012). The published moments are Beeler and Campbell's (2009), taken at second hand. Moreira and Muir cite this calibration in their text and the earlier one in their caption, so both are shown.",
  intermediaries:
    "He and Krishnamurthy (2013). The published column is from the solution that their own program saved, not from the paper's table. Their asset has about half the volatility of shares, so compare its appraisal ratio more than its alpha.",
};

function valuesOf({ histories }: SimulatedModel, figure: keyof TimingFigures): number[] {
  return histories.map((history) => history[figure]);
}

function histograms(
  { seriesName, actual, models }: ModelComparison,
  figure: keyof TimingFigures,
  subtitle: string,
): PlotExhibit[] {
  const { label, axis, unit } = FIGURES[figure];
  const mark = actual?.[figure];
  const bins = binsFor(
    models.map((model) => valuesOf(model, figure)),
    mark,
  );
  const span: [number, number] = [bins.start, bins.start + bins.count * bins.width];
  return PANELS.map(([id, panel, names]) => {
    const shown = models.filter(({ name }) => names.includes(name));
    const series = histogramBars(
      shown.map((model, place) => ({
        name: shown.length > 1 ? `Simulated, ${model.name.slice(-4)}` : 'Simulated',
        colour: place === 0 ? null : 3,
        values: valuesOf(model, figure),
      })),
      bins,
    );
    const top = Math.max(...series.flatMap(({ points }) => points.map(({ y }) => y)));
    if (mark !== undefined)
      series.push({
        name: `${seriesName}, actual: ${formatValue(mark, unit)}`,
        colour: 1,
        style: 'line',
        points: [0, top].map((y) => ({ x: mark, y })),
      });
    return plot(
      [`${figure}-${id}`, `${label}: ${panel} (simulated)`, subtitle],
      { label: axis, unit, span },
      'percent',
      series,
      'half',
    );
  });
}

function summaryTable({ seriesName, actual, models }: ModelComparison, subtitle: string): TableExhibit {
  const rows = FIGURE_NAMES.flatMap((figure) => {
    const { label, unit, reaching } = FIGURES[figure];
    const spreads = models.map((model) => quantiles(valuesOf(model, figure), [0.5, 0.05, 0.95]));
    return [
      ...['median', '5th percentile', '95th percentile'].map((name, place) =>
        row(
          `${label}, ${name}`,
          spreads.map((spread) => spread[place]),
          unit,
        ),
      ),
      ...(actual
        ? [
            row(
              `${reaching} ${formatValue(actual[figure], unit)}`,
              models.map((model) => shareReaching(model, actual, figure)),
              'percent',
              'The share of the simulated histories.',
            ),
          ]
        : []),
    ];
  });
  return table(
    ['models', 'Volatility timing in each model (simulated)', subtitle],
    models.map(({ name }) => MODEL_LABELS[name]),
    rows,
    `Each history has 22 steps a month, and is treated as Moreira and Muir treat the data: scaled by last month's variance, with hindsight and no costs. The slope is that of a month's return on last month's variance.`,
    actual
      ? `The actual figures are those of ${quoted(seriesName)} on the same terms, ${spanLabel(actual.months)}. They look ahead.`
      : '',
  );
}

/** Which models seldom give a slope as low as the US market's, although the paper says that all of them often do. */
function slopeClaim(models: readonly SimulatedModel[]): string {
  const seldom = models.filter((model) => quantile(valuesOf(model, 'slope'), 0.05) > US_MARKET_SLOPE);
  const claim = `The paper also says that every model often gives a slope like the US market's, which is ${formatValue(US_MARKET_SLOPE)} over its period.`;
  return seldom.length === 0
    ? claim
    : `${claim} These simulations do not show that for ${listed(seldom.map(({ name }) => MODEL_LABELS[name].toLowerCase()))}: under 5% of their histories have a slope as low.`;
}

function answerOf({ seriesName, actual, models }: ModelComparison, examined: Examined): string {
  const medians = models.map((model) => median(valuesOf(model, 'alpha')));
  const typical = `the median alpha of volatility timing runs from ${percent(Math.min(...medians), 2)} to ${percent(Math.max(...medians), 2)} a year`;
  if (!actual)
    return `In simulated histories of four models, ${typical}; ${ownerOf(examined, seriesName)} is not marked, since that takes five years of daily returns.`;
  const most = Math.max(...models.map((model) => shareReaching(model, actual, 'alpha')));
  const reach =
    most === 0 ? 'no simulated history reaches' : `at most ${percent(most)} of a model's simulated histories reach`;
  return `In four models of the economy ${typical}, and ${reach} the ${percent(actual.alpha, 2)} that it gives, with hindsight and no costs, on ${ownerOf(examined, seriesName)}.`;
}

export const equilibriumModelsView: AnalysisView = (examined) => {
  const found = compareWithModels(examined);
  const { actual, models } = found;
  const histories = `${formatValue(models[0].histories.length, 'count')} simulated histories of ${YEARS_IN_A_HISTORY} years`;
  const isShort = actual !== null && actual.months.length < 0.8 * YEARS_IN_A_HISTORY * MONTHS_PER_YEAR;
  return {
    answer: answerOf(found, examined),
    figures: [
      ['Series measured', found.seriesName],
      ...FIGURE_NAMES.map((name): KeyFigure => [
        `${FIGURES[name].label} (looks ahead)`,
        actual?.[name],
        FIGURES[name].unit,
      ]),
      ...models.map((model): KeyFigure => [
        `Simulated alphas as high: ${MODEL_LABELS[model.name].toLowerCase()}`,
        actual && shareReaching(model, actual, 'alpha'),
        'percent',
      ]),
    ],
    exhibits: [
      summaryTable(found, `${histories} for each model`),
      ...notes('reading-the-models', 'What the simulations show, and what they do not', 'plain', [
        `This is Figure 7 of Moreira and Muir. They find that long-run risk matches the US market in 0.2% of histories, and the other models in fewer. ${slopeClaim(models)}`,
        "The sizes of the disasters are a stand-in, fitted to some of that model's published moments. The paper does not give its time step or burn-in, so those are Ballast's own.",
        `The models are calibrated to the US market, so any other series is only a loose comparison.${isShort ? ` The actual figures rest on ${counted(Math.round(actual.months.length / MONTHS_PER_YEAR), 'year')} and the simulated on ${YEARS_IN_A_HISTORY}, so chance moves the actual ones more than these spreads suggest.` : ''}`,
      ]),
      ...FIGURE_NAMES.flatMap((figure) => histograms(found, figure, `Share of ${histories}`)),
      ...models.map(({ name, moments }) =>
        table(
          [
            `moments-${name}`,
            `${MODEL_LABELS[name]}: the model's moments`,
            name === 'intermediaries' ? 'Yearly, from its long-run distribution' : 'Yearly, simulated in monthly steps',
          ],
          ['Published', 'Ballast'],
          moments.map((moment) =>
            row(MOMENT_LABELS[moment.name][0], [moment.published, moment.found], MOMENT_LABELS[moment.name][1]),
          ),
          SOURCES[name],
        ),
      ),
    ],
  };
};
