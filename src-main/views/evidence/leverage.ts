import { mean, variance } from '../../core/stats/moments';
import { quantiles } from '../../core/stats/quantile';
import { range } from '../../core/stats/range';
import { formatValue, percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { excessOf, lineUp, managedOf, type Analysis } from './subject';

const CAPS = [1, 1.5, 2, 3, Infinity];
const PERCENTILES = [0.5, 0.75, 0.9, 0.99];
const RISK_AVERSIONS = [1, 2, 3, 5, 10];

const capLabel = (cap: number): string => (cap === Infinity ? 'No cap' : `Cap of ${percent(cap, 0)}`);

/** The highest mean-variance utility from scaling the exposures by any one constant, under a cap. */
function bestUtility(exposures: Float64Array, excess: Float64Array, aversion: number, cap: number): number {
  const utilities = range(-100, 100).map((step) => {
    const scale = 1.05 ** step;
    const returns = excess.map((value, place) => value * Math.min(cap, scale * exposures[place]));
    return mean(returns) - (aversion / 2) * variance(returns);
  });
  return Math.max(...utilities);
}

export const leverage: Analysis = (subject) => {
  const { run, result, period } = subject;
  const { strategy, base } = managedOf(subject);
  const capped = CAPS.map((cap) =>
    run.variant({
      ...strategy,
      maxExposure: cap === Infinity ? undefined : cap,
      minExposure: Math.min(strategy.minExposure ?? 0, cap),
    }),
  );
  const free = capped[capped.length - 1];
  const [excess, exposures] = lineUp({ result: free }, [excessOf(subject, base), free.backtest.exposure]).others;
  const gain = (aversion: number, cap: number): number => {
    const held = bestUtility(
      exposures.map(() => 1),
      excess,
      aversion,
      cap,
    );
    return held > 0 ? bestUtility(exposures, excess, aversion, cap) / held - 1 : NaN;
  };
  const shown = [1, 1.5, Infinity];
  return {
    answer: `It borrows in ${percent(mean(result.exposure.map((exposure) => Number(exposure > 1 + 1e-9))), 0)} of months; its Sharpe ratio is ${formatValue(capped[0].stats.sharpe)} with no leverage and ${formatValue(free.stats.sharpe)} with no cap.`,
    exhibits: [
      table(
        ['exposure-percentiles', 'Exposure', `Percentiles of the months, ${period}`],
        ['Median', '75th', '90th', '99th'],
        [
          row('As set', quantiles(result.exposure, PERCENTILES), 'multiple'),
          row('With no cap', quantiles(free.exposure, PERCENTILES), 'multiple'),
        ],
      ),
      table(
        ['caps', 'Results by cap', `Against ${base.name}, ${period}`],
        [
          ['Return a year', 'percent'],
          ['Volatility', 'percent'],
          'Sharpe ratio',
          ['Maximum drawdown', 'percent'],
          ['Alpha', 'percent'],
          ['Standard error', 'percent'],
        ],
        capped.map(({ stats, versusBase, isRuined }, place) =>
          row(capLabel(CAPS[place]) + (isRuined ? ' (lost everything)' : ''), [
            stats.cagr,
            stats.volatility,
            stats.sharpe,
            stats.maxDrawdown,
            versusBase?.alpha,
            versusBase?.alphaStdError,
          ]),
        ),
      ),
      table(
        [
          'utility',
          'Utility gain by risk aversion (looks ahead)',
          'Over buying and holding, before costs, each scaled with hindsight to suit the investor',
        ],
        shown.map(capLabel),
        RISK_AVERSIONS.map((aversion) =>
          row(
            `Risk aversion ${aversion}`,
            shown.map((cap) => gain(aversion, cap)),
            'percent',
          ),
        ),
        'Utility is the mean return over cash, less half the risk aversion × its variance. It is blank where the base itself gives none.',
      ),
    ],
  };
};
