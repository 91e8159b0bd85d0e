import { measureLeverageDependence } from '../../../core/evidence/robustness/leverage';
import { formatValue, percent } from '../../../display/format';
import { plot, row, table } from '../../building/exhibits';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { capOverrunText } from '../groundwork/cap-overrun';

const capLabel = (cap: number): string => (cap === Infinity ? 'No cap' : `Cap of ${percent(cap, 0)}`);

const PERCENTILES = ['Median', '75th', '90th', '99th'];

export const leverageView: AnalysisView = (examined) => {
  const { period } = examined;
  const { baseName, shareOfMonthsBorrowing, exposures, byCap, capOverruns, utilityCaps, utilityGains, utilityCurve } =
    measureLeverageDependence(examined);
  const [unlevered, uncapped] = [byCap[0], byCap[byCap.length - 1]].map(({ result }) =>
    formatValue(result.stats.sharpe),
  );
  const utilityPlot = plot(
    [
      'utility-curve',
      'Utility gain by target weight (looks ahead)',
      `Over buying and holding ${baseName}, before costs, scaled with hindsight to suit the investor, ${period}`,
    ],
    { label: 'The fixed weight that the investor would choose', unit: 'percent' },
    'percent',
    utilityCaps.map((cap, place) => ({
      name: capLabel(cap),
      colour: examined.colour + utilityCaps.length - 1 - place,
      style: 'line',
      points: utilityCurve.map(({ weight, gains }) => ({ x: weight, y: gains[place] })),
    })),
  );
  return {
    figures: [
      ['Months with borrowing', shareOfMonthsBorrowing, 'percent'],
      ...PERCENTILES.map((name, place): KeyFigure => [
        `Exposure, ${name.toLowerCase()}`,
        exposures.asSet[place],
        'multiple',
      ]),
      ...byCap.map(({ cap, result }): KeyFigure => [
        `Sharpe ratio, ${capLabel(cap).toLowerCase()}`,
        result.stats.sharpe,
      ]),
      ...byCap.map(({ cap, result }): KeyFigure => [
        `Alpha, ${capLabel(cap).toLowerCase()}`,
        result.versusBase?.alpha,
        'percent',
      ]),
    ],
    answer: `It borrows in ${percent(shareOfMonthsBorrowing, 0)} of months; its Sharpe ratio is ${unlevered} with no leverage and ${uncapped} with no cap.`,
    exhibits: [
      table(['exposure-percentiles', 'Exposure', `Percentiles of the months, ${period}`], PERCENTILES, [
        row('As set', exposures.asSet, 'multiple'),
        row('With no cap', exposures.uncapped, 'multiple'),
      ]),
      table(
        ['caps', 'Results by cap', `Against ${baseName}, ${period}`],
        [
          ['Return a year', 'percent'],
          ['Volatility', 'percent'],
          'Sharpe ratio',
          ['Maximum drawdown', 'percent'],
          ['Alpha', 'percent'],
          ['Standard error', 'percent'],
        ],

        byCap.map(({ cap, result: { stats, versusBase, isRuined } }) =>
          row(capLabel(cap) + (isRuined ? ' (lost everything)' : ''), [
            stats.cagr,
            stats.volatility,
            stats.sharpe,
            stats.maxDrawdown,
            versusBase?.alpha,
            versusBase?.alphaStdError,
          ]),
        ),
        capOverrunText(capOverruns, examined.result.strategy.name),
      ),
      table(
        [
          'utility',
          'Utility gain by risk aversion (looks ahead)',
          'Over buying and holding, before costs, each scaled with hindsight to suit the investor',
        ],

        utilityCaps.map(capLabel),
        utilityGains.map(({ aversion, gains }) => row(`Risk aversion ${aversion}`, gains, 'percent')),
        'Utility is the mean return over cash, less half the risk aversion × its variance. It is blank where the base itself gives none.',
      ),
      ...(utilityCurve.length > 0 ? [utilityPlot] : []),
    ],
  };
};
