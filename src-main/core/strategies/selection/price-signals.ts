import { InputError } from '../../../contract/basics/errors';
import { spanOf, type SignalOf, type Window } from '../../../contract/strategies/signal';
import { forecastRisk } from '../../risk/forecast';
import type { StudyContext } from '../../series/context';
import { tabulate, valueAt, wholeWindow, type MonthlySeries } from '../../series/monthly';
import type { Panel } from '../../series/panel';
import { compound } from '../../stats/returns/compound';
import { centred, dot } from '../../stats/basics/covariance';
import { isPresent } from '../../stats/basics/missing';
import { NO_SPREAD, excessKurtosis, skewness, standardDeviation } from '../../stats/basics/moments';
import { countInShare, tailLoss } from '../../stats/returns/tail-loss';
import { volatilityOverDays } from './daily-volatility';
import { pairedReturns, windowsOf } from './windows';

/** A signal's value for each asset at the end of each of the panel's months. */
export interface SignalTable {
  values: MonthlySeries[];
  /** The month ends at which a model could not be fitted. */
  failures?: number[];
}

export type PriceSignal = SignalOf<
  'momentum' | 'volatility' | 'beta' | 'cvar' | 'skewness' | 'kurtosis' | 'forecast-volatility'
>;

export function trailingReturn(returns: MonthlySeries, month: number, months: number): number {
  const window = wholeWindow(returns, month, months);
  return window ? compound(window) : NaN;
}

/** `measure` must not keep the array that it is given. */
function overWindows(panel: Panel, window: Window, measure: (present: Float64Array) => number): MonthlySeries[] {
  const { returnsOf, rowsAt, isEnough } = windowsOf(panel, window);
  const present = new Float64Array(
    Math.min(spanOf(window).count, panel.table.dates.length + panel.last - panel.first + 1),
  );
  return panel.assets.map((_, asset) => {
    const returns = returnsOf(asset);
    return tabulate(panel.first, panel.last, (month) => {
      const [start, end] = rowsAt(month);
      let count = 0;
      for (let row = start; row < end; row++) if (isPresent(returns[row])) present[count++] = returns[row];
      return isEnough(count, returns, [start, end]) ? measure(present.subarray(0, count)) : NaN;
    });
  });
}

function betas(panel: Panel, signal: SignalOf<'beta'>, context: StudyContext): MonthlySeries[] {
  const { returnsOf, aligned, rowsAt, isEnough } = windowsOf(panel, signal);
  const market = aligned(context.series(signal.market));
  return panel.assets.map((_, asset) => {
    const returns = returnsOf(asset);
    return tabulate(panel.first, panel.last, (month) => {
      const [own, other] = pairedReturns(returns.subarray(...rowsAt(month)), market.subarray(...rowsAt(month)));
      const moves = centred(other);
      return !isEnough(own.length, returns, rowsAt(month)) || dot(moves, moves) < NO_SPREAD ** 2
        ? NaN
        : dot(moves, own) / dot(moves, moves);
    });
  });
}

export function priceSignal(panel: Panel, signal: PriceSignal, context: StudyContext): SignalTable {
  const { assets, first, last } = panel;
  switch (signal.type) {
    case 'momentum': {
      const { months, skip = 0 } = signal;
      return {
        values: assets.map(({ monthly }) =>
          tabulate(first, last, (month) => trailingReturn(monthly, month - skip, months - skip)),
        ),
      };
    }
    case 'volatility':
      return {
        values:
          spanOf(signal).unit === 'days'
            ? volatilityOverDays(panel, spanOf(signal).count, windowsOf(panel, signal))
            : overWindows(panel, signal, standardDeviation),
      };
    case 'skewness':
      return { values: overWindows(panel, signal, skewness) };
    case 'kurtosis':
      return { values: overWindows(panel, signal, excessKurtosis) };
    case 'beta':
      return { values: betas(panel, signal, context) };
    case 'cvar':
      if (countInShare(spanOf(signal).count, signal.level) < 1)
        throw new InputError('The tail holds less than one return.', 'Lengthen the window, or raise the level.');
      return { values: overWindows(panel, signal, (returns) => tailLoss(returns, signal.level)) };
    case 'forecast-volatility': {
      const risks = assets.map((asset) => forecastRisk(asset, signal.forecast, context));
      return {
        values: risks.map(({ variance }) => tabulate(first, last, (month) => Math.sqrt(valueAt(variance, month + 1)))),
        failures: risks.flatMap(({ failures }) => failures),
      };
    }
  }
}
