import { capitalised } from '../wording';

/** How a screen shows a number that is stored as a decimal, or in basis points. */
export type Unit = 'percent' | 'bps';

export interface Field {
  name: string;
  unit?: Unit;
}

/**
 * Fields by their key, named as the screens label them. `owner.key` is for a key that means more than one thing: the
 * owner is the `type` of the object that has it, or the key under which that object lies.
 */
export const FIELD_NAMES: Record<string, string | [name: string, unit: Unit]> = {
  // Studies
  data: 'Datasets',
  from: 'First month',
  to: 'Last month',
  riskFree: 'Cash rate',
  rates: 'Exchange rates',
  'rates.base': 'Base currency of the rates',
  daysPerYear: 'Trading days in a year',
  compare: 'Strategies compared',
  linked: 'Linked items',

  // Designs
  usesExpectedReturns: "Use the firm's expected returns",
  classes: 'Expected returns',
  overCash: ['Return over cash', 'percent'],
  through: 'Replay through',
  stops: 'Conditions for stopping',
  fall: ['Fall from a peak', 'percent'],
  lag: ['Lag over twelve months', 'percent'],
  min: ['At least', 'percent'],
  max: ['At most', 'percent'],

  // Privacy
  idleMinutes: 'Lock when idle for',
  isDeclined: 'Passphrase declined',
  present: 'Present passphrase',
  replacesPlain: 'Replace the older copies',

  // Accounts
  number: 'Account number',
  priceUnit: 'Price unit',
  sameAs: 'Same instrument as',
  isin: 'ISIN',
  cusip: 'CUSIP',
  counted: 'Accounts counted',
  madeFrom: 'Made from',
  madeInto: 'Made into',
  doubts: 'Doubts',
  isMadeUp: 'Made up',
  models: 'Models followed',
  'models.from': 'First day',
  'mandates.from': 'First day',
  'versions.from': 'First day',
  atLeast: ['Minimum', 'percent'],
  atMost: ['Maximum', 'percent'],
  positionCap: ['Largest position', 'percent'],
  riskCeiling: ['Highest volatility', 'percent'],
  'raise.amount': 'Sum to raise',
  cost: 'Estimated cost',
  sold: 'Amount sold',
  bought: 'Amount bought',
  sentOn: 'Day of sending',
  cancelledOn: 'Day of cancelling',
  notToBeSold: 'Holdings not to be sold',
  reserve: ['Cash reserve', 'percent'],
  minimum: 'Smallest trade',
  explained: 'Explained breaks',

  // Strategies
  of: 'Series used',
  costBps: ['Trading cost', 'bps'],
  'stress.costBps': ['Trading cost under stress', 'bps'],
  feeBps: ['Fee', 'bps'],
  plusBps: ['Yearly margin', 'bps'],
  borrowSpreadBps: ['Borrowing spread', 'bps'],
  volatility: ['Target volatility', 'percent'],
  'stress.volatility': ['Forecast that counts as stress', 'percent'],
  'normalize.volatility': ['Volatility of each asset', 'percent'],
  maxExposure: ['Highest exposure', 'percent'],
  minExposure: ['Lowest exposure', 'percent'],
  band: ['No-trade band', 'percent'],
  beta: 'Beta to the base',
  delayDays: 'Trading delay',
  rebalanceMonths: 'Months between trades',
  rebalanceWeeks: 'Weeks between trades',
  weight: ['Weight', 'percent'],
  weights: ['Weights', 'percent'],
  minWeight: ['Smallest weight', 'percent'],
  'groups.min': ['Least in the group', 'percent'],
  'groups.max': ['Most in the group', 'percent'],
  expected: ['Expected returns', 'percent'],
  maxWeight: ['Largest weight', 'percent'],
  until: 'Last month',
  long: 'Group to buy',
  short: 'Group to sell',
  second: 'Second sort',
  third: 'Third sort',
  holdMonths: 'Holding period',
  breakpoints: ['Breakpoints', 'percent'],
  against: 'Hurdle to beat',
  normalize: 'Scaling of each asset',
  delistingReturn: ['Delisting return', 'percent'],

  // Forecasts, signals and screens
  days: 'Window in days',
  weeks: 'Window in weeks',
  months: 'Window in months',
  'momentum.months': 'Formation period',
  'signed.months': 'Formation period',
  'min-trading-days.days': 'Days with a price change',
  minMonths: 'Least history',
  'match-expanding.minMonths': 'History before starting',
  refitMonths: 'Months between fits',
  fit: 'History to fit the model to',
  lambda: 'Memory',
  lags: 'Months looked back',
  skip: 'Latest months skipped',
  lagMonths: 'Months until a score is known',
  changeMonths: 'Months of change',
  level: ['Worst share of returns', 'percent'],
  share: ['Share', 'percent'],
  price: 'Least price',
  'min-size.size': 'Least size',
  exclude: 'Exclusions',

  // Evidence
  draws: 'Random draws',
  trials: 'Variants tried',
  splits: 'Months in which new periods start',
  'options.lags': 'Lags',
  forecastable: ['Share forecast by other signals', 'percent'],

  // Funds
  where: 'Filter on a fact',
  marked: 'Shortlist',
  managed: 'Strategy for every fund',
  picks: 'Picks in each universe',
  prefer: 'Preferred end',
  limit: 'Limit',
  'criteria.weight': 'Weight',
  groupBy: 'Fact to group by',

  // Portfolios
  amount: 'Amount',
  value: 'Value of the portfolio',
  'measurement.value': 'Worth',
  valuedIn: 'Month of the valuation',
  valuedOn: 'Day of the valuation',
  heldAt: 'Month of the holdings',
  undated: 'Holdings with no date',
  datedFrom: 'First dated month',
  startsIn: 'Following since',
  minimumTrade: 'Smallest trade',
  confirmedTotal: ['Confirmed total', 'percent'],
  follows: 'Model followed',
  proposalFor: 'Portfolio to replace',
  own: 'Own portfolio',
  mix: 'Mix of holdings',
  'ownDates.from': 'First of your own dates',
  'ownDates.to': 'Last of your own dates',
  monthlyFlow: 'Amount saved each month',
  goal: 'Goal',
  inflation: ['Inflation', 'percent'],
  returnCut: ['Amount to lower the return by', 'percent'],

  // Documents
  asOf: 'Last month reported',
  genre: 'Kind of document',
  writtenFor: 'Month of the commentary',
  writtenIn: 'Language of the commentary',
  omitted: 'Items left out',
  templateId: 'Template',
  basedOn: 'Kind of document',
  jpeg: 'Picture',
  accepted: 'Accepted problems',
  frozenOn: 'Day of going live',
  endedOn: 'Day of ending',
  storedOn: 'Day of storing',
  returns: ['Returns', 'percent'],

  // Data
  block: 'Number of the table',
  decimal: 'Decimal mark',
  factor: 'Factor',
  confirm: 'Confirmed moves',
  rescale: 'Changes of unit',
  unreadable: 'Rule for unreadable cells',
  into: 'Dataset to update',
  charted: 'Series to chart',
  base64: 'Contents of the file',
  readAt: 'Time of reading',
};

/** A key that is not listed is its own name: `shareClass` is "Share class". `owners` are tried in their order. */
export function fieldNamed(key: string, owners: readonly string[]): Field {
  const listed = [...owners.map((owner) => `${owner}.${key}`), key].find((each) => Object.hasOwn(FIELD_NAMES, each));
  if (!listed) return { name: capitalised(key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)) };
  const entry = FIELD_NAMES[listed];
  return typeof entry === 'string' ? { name: entry } : { name: entry[0], unit: entry[1] };
}
