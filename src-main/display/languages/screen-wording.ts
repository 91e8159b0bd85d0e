import type { Catalogue } from './english';

/** Where a screen or a research report has other words than a client gets: an analyst's terms, or more detail. */
export const SCREEN_WORDING: Partial<Catalogue> = {
  'statistic.maxDrawdown': 'Maximum drawdown',
  'statistic.drawdown': 'Drawdown',
  'forecast.monthly': "Realized (size of the month's return)",
  'worst.title': 'Worst drawdowns',
  'reason.own-base': 'it would be measured against itself. Set a benchmark that differs from it.',
  'holdings.drifted': 'At {date}, before any rebalancing, {sum}',
  'holdings.given': 'As given{isDated, select, true { for {date}} other {}}, {sum}',
  'allocation.monthly': 'By {field}, looked through, at the start of each month',
  'costs.together': 'Together',
  'attribution.group': 'Return and risk by {field}',
  'crises.withProxy': '{name} (with a proxy)',
  'sleeve.tax':
    'Tax on the sales is not counted. The verdict adds the reality check’s frictions, so its Sharpe ratio can be lower.',
  'measure.rank': 'Percentile by {label}',
  'universes.shortCash':
    'Sharpe ratios, alphas and other figures over cash are for {period} only, which is all that the cash rate covers.',
  'screen.counting': 'The score is the number of tests passed. A fund that lacks a figure fails that test.',
  'screen.weighing':
    'Points run from 0 to 100: the share that a fund beats of the other open funds of its universe that have the figure. A tie counts half. The score is their weighted mean, and needs them all. Points need 5 funds.',
  'fundTable.blank': '– The fund lacks the period, has no price at one end of it, or has a grave finding in it.',
  'fundTable.doubtful': 'Grave finding',
  'watch.doubtful': 'It has a grave finding.',
  'trades.now': 'Now',
  'trades.after': 'Target',
  'trades.worth': 'A portfolio worth {sum}, with costs of {bps} bps',
  summary: 'Summary',
  'falls.title': 'Drawdown',
  'falls.subtitle': 'Fall from the last peak, at month ends',
  'verdict.overZero': 'No cash rate is set, so Sharpe ratios are measured over zero.',
  'reason.no-base': 'there is nothing to measure it against. Set a benchmark for the study.',
  'reason.flat':
    '{isAsItIs, select, true {as it is} other {in real time and after costs}}, it or {base} never varies, so there are no Sharpe ratios to compare.',
  'warning.looksAhead':
    '{names} {count, plural, one {uses} other {use}} data from later in the period than each decision. No investor could have earned these results at the time.',
  'warning.simulated':
    'The data in {names} is made up by a random process. It says nothing about any real fund or market.',
  'warning.modelHistory':
    '{name} is shown with its model’s whole history, from {month}, which may be from before the client held it.',
  'caveat.hindsight': 'A mix chosen today is chosen by someone who has seen that history, so its past flatters it.',
  lookedThrough: 'Looked through to what can be bought, at {date}',
  'costs.funds': 'The funds’ charges',
  'costs.switch': 'Cost of switching',
  'costs.net': 'A fund’s price is already net of its own charges, so they are not taken off the returns again.',
  'crises.title': 'Today’s holdings in past crises',
  'crises.subtitle': 'Bought at the start and left alone, before the fee',
  'crises.own': 'Your own dates',
  'crises.lacking': '– There are no prices at these dates for {names}.',
  'crises.proxy': 'A proxy stands in for {names}.',
  'outlook.after': 'After {years, plural, one {# year} other {# years}}',
  'outlook.narrow': 'The middle half (darker)',
  'outlook.historyTitle': 'How much history is behind this',
  'outlook.history':
    'These {horizon} are drawn from {years} years of history, {period}, in which today’s mix would have returned {rate} a year. {isCut, select, true {The draws earn {cut} points a year less than that.} other {The draws earn the same on average.}} A kind of crisis that those years lack cannot be drawn. This is not a forecast.',
  'outlook.method':
    '{paths} paths, each made of runs of {block} months drawn at random from the history, {costs} and before tax.',
  'account.gain': 'Gain',
  'account.break': 'The account had no capital, and so no return, from {first} to {last}. No return spans that time.',
  'trades.amount': 'Trade',
  'trades.costs': 'Costs are estimates, and are paid from the cash.',
  'trades.skipped': '{count, plural, one {# trade under {sum} is} other {# trades under {sum} are}} not made.',
  'trades.priced':
    'Units are whole, at the last prices in the data, of {date}. A holding that is sold out goes with any fraction.',
};
