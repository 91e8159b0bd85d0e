import { listed } from '../../contract/basics/wording';
import { DEFAULT_FIT_MONTHS, type Fitting, type Forecast } from '../../contract/strategies/forecast';
import { counted } from '../languages/reader';

function fitted({ fit, minMonths = DEFAULT_FIT_MONTHS }: Fitting): string {
  return fit === 'in-sample'
    ? 'fitted to the whole period, which looks ahead'
    : `fitted to the history known at the time (at least ${counted(minMonths, 'month')})`;
}

/** Completes "Risk is forecast from …". */
export function describeForecast(forecast: Forecast): string {
  switch (forecast.type) {
    case 'realized-month':
      return "the last month's daily returns";
    case 'rolling':
      return `the last ${counted(forecast.days, 'daily return')}`;
    case 'ewma':
      return `daily returns weighted to the most recent (decay ${forecast.lambda})`;
    case 'rolling-months':
      return `the last ${counted(forecast.months, 'monthly return')}`;
    case 'downside':
      return `the losses among the last ${counted(forecast.days, 'daily return')}`;
    case 'ar':
      return `an AR(${forecast.lags}) model of log variance, ${fitted(forecast)}`;
    case 'har':
      return `a HAR model of the last week, month and quarter, ${fitted(forecast)}`;
    case 'garch':
      return `a GARCH(1,1) model, ${fitted(forecast)}`;
    case 'figarch':
      return `a FIGARCH(1,d,0) model, ${fitted(forecast)}`;
    case 'principal-component':
      return `the common part of the variances of ${listed(forecast.of)}, ${fitted(forecast)}`;
    case 'imported':
      return `the latest value of ${forecast.series}`;
    case 'dispersion':
      return `the spread of returns across ${forecast.universe}, by an AR(1) model of the last ${counted(forecast.months, 'month')}`;
    case 'dispersion-in-sample':
      return `the coming month's actual spread of returns across ${forecast.universe}, which looks ahead and gives only an upper bound`;
  }
}
