import type { SelectionStrategy, SortStrategy } from '../../contract/strategies/selection';
import type { Signal, Window } from '../../contract/strategies/signal';
import type { BlendStrategy } from '../../contract/strategies/strategy';
import { MONTHLY_FORECAST } from './managed';
import type { PresetLabel } from './preset';

type Settings<Whole> = Whole extends unknown ? Omit<Whole, 'name' | 'universe'> : never;

/** References that only some presets need. */
export type Extras = Record<'market' | 'sizes' | 'scores', string>;

export interface SelectionPreset extends PresetLabel {
  needs?: keyof Extras;
  settings: (inputs: Extras & { isDaily: boolean }) => Settings<SelectionStrategy>;
}

const COSTS = { costBps: 10 };
const MOMENTUM: Signal = { type: 'momentum', months: 12, skip: 1 };
const HAAVIK = 'Haavik and Øvergaard (2018)';
const DU_PLESSIS = 'du Plessis and Hallerbach';
const BEKKER = 'Bekker (2014)';

function yearOr3(isDaily: boolean): Window {
  return isDaily ? { days: 252 } : { months: 36 };
}

function lowestFifth(signal: Signal): Settings<SortStrategy> {
  return { type: 'sort', signal, groups: 5, long: 1, ...COSTS };
}

export const MOMENTUM_PRESETS: SelectionPreset[] = [
  {
    name: 'Winners minus losers',
    summary: 'Buys the best tenth of the past year and sells the worst, skipping the latest month (WML).',
    source: HAAVIK,
    settings: () => ({ type: 'sort', signal: MOMENTUM, groups: 10, long: 10, short: 1, ...COSTS }),
  },
  {
    name: 'Momentum 30/40/30',
    summary: 'Buys the best 30% of the past year and sells the worst 30% (PR1YR).',
    source: 'Carhart (1997)',
    settings: () => ({ type: 'sort', signal: MOMENTUM, breakpoints: [0.3, 0.7], long: 3, short: 1, ...COSTS }),
  },
  {
    name: 'Size by momentum',
    summary: 'Winners minus losers among small and large assets alike, weighted by size (UMD).',
    source: 'Fama and French',
    needs: 'sizes',
    settings: ({ sizes }) => ({
      type: 'sort',
      signal: MOMENTUM,
      breakpoints: [0.3, 0.7],
      long: 3,
      short: 1,
      second: { signal: { type: 'score', dataset: sizes, lagMonths: 0 }, groups: 2 },
      weighting: { type: 'size', dataset: sizes },
      ...COSTS,
    }),
  },
  {
    name: 'Long-only momentum',
    summary: "Holds the best fifth of the past year, each month's choice for three months.",
    source: 'After Jegadeesh and Titman (1993)',
    leads: true,
    settings: () => ({ type: 'sort', signal: MOMENTUM, groups: 5, long: 5, holdMonths: 3, ...COSTS }),
  },
  {
    name: 'Trend following',
    summary: 'Buys each asset that beat cash over the past year, and sells each that did not.',
    source: DU_PLESSIS,
    settings: () => ({ type: 'signed', months: 12, ...COSTS }),
  },
  {
    name: 'Normalized momentum',
    summary: 'Scales each asset to 10% volatility, then buys the best quarter and sells the worst.',
    source: DU_PLESSIS,
    settings: ({ isDaily }) => ({
      type: 'sort',
      signal: { type: 'momentum', months: 12, skip: 0 },
      groups: 4,
      long: 4,
      short: 1,
      normalize: { forecast: isDaily ? { type: 'ewma', lambda: 0.9836 } : MONTHLY_FORECAST, volatility: 0.1 },
      ...COSTS,
    }),
  },
  {
    name: 'Price and earnings momentum',
    summary: 'Holds the assets above average in both past return and the rise of their earnings score.',
    source: `After ${BEKKER}`,
    needs: 'scores',
    settings: ({ scores }) => ({
      type: 'sort',
      signal: MOMENTUM,
      breakpoints: 'mean',
      long: 2,
      second: {
        signal: { type: 'score', dataset: scores, lagMonths: 1, changeMonths: 3 },
        breakpoints: 'mean',
        long: 2,
      },
      ...COSTS,
    }),
  },
];

export const LOW_RISK_PRESETS: SelectionPreset[] = [
  {
    name: 'Low volatility',
    summary: 'Holds the calmest fifth of the universe, in equal weights.',
    source: BEKKER,
    leads: true,
    settings: ({ isDaily }) => lowestFifth({ type: 'volatility', ...yearOr3(isDaily) }),
  },
  {
    name: 'Low beta',
    summary: 'Holds the fifth that moves least with the market.',
    source: BEKKER,
    needs: 'market',
    settings: ({ isDaily, market }) =>
      lowestFifth({ type: 'beta', market, ...(isDaily ? { weeks: 52 } : { months: 36 }) }),
  },
  {
    name: 'Low tail risk',
    summary: 'Holds the fifth that lost least in its worst periods (CVaR).',
    source: BEKKER,
    settings: ({ isDaily }) => lowestFifth({ type: 'cvar', level: 0.1, ...(isDaily ? { weeks: 50 } : { months: 40 }) }),
  },
  {
    name: 'Low risk with momentum',
    summary: 'Ranks on calm and on past return, half each, and holds the best fifth.',
    source: `After ${BEKKER}`,
    settings: ({ isDaily }) =>
      lowestFifth({
        type: 'composite',
        parts: [
          { signal: { type: 'volatility', ...yearOr3(isDaily) }, weight: 0.5 },
          { signal: { type: 'momentum', months: 12, skip: 1 }, weight: -0.5 },
        ],
      }),
  },
  {
    name: 'Highest scores',
    summary: 'Holds the top fifth by a score of your own, such as earnings yield, taken as known three months late.',
    source: `After ${BEKKER}`,
    needs: 'scores',
    settings: ({ scores }) => ({ ...lowestFifth({ type: 'score', dataset: scores, lagMonths: 3 }), long: 5 }),
  },
  {
    name: 'Minimum variance, single factor',
    summary: "The long-only mix with the least risk, from each asset's beta and its own risk.",
    source: 'Clarke, de Silva and Thorley (2011)',
    settings: ({ isDaily }) => ({
      type: 'minimum-variance',
      model: { type: 'single-factor' },
      ...yearOr3(isDaily),
      ...COSTS,
    }),
  },
  {
    name: 'Minimum variance, capped',
    summary: 'The long-only mix with the least risk, from a shrunk covariance, with at most 20% in one asset.',
    source: 'After Ledoit and Wolf (2004)',
    settings: ({ isDaily }) => ({
      type: 'minimum-variance',
      model: { type: 'shrunk', maxWeight: 0.2 },
      ...yearOr3(isDaily),
      ...COSTS,
    }),
  },
  {
    name: 'Equal weight',
    summary: 'Holds every asset alike. The yardstick for the others.',
    source: 'Common practice',
    settings: () => ({ type: 'equal-weight', ...COSTS }),
  },
];

export interface BlendPreset extends PresetLabel {
  weights: BlendStrategy['weights'];
}

export const BLEND_PRESETS: BlendPreset[] = [
  {
    name: 'Inverse volatility',
    summary: 'Gives calmer series more weight, by their volatility over three years.',
    source: 'Asness, Frazzini and Pedersen (2012)',
    weights: 'risk-parity',
  },
  {
    name: 'Best mix, real time',
    summary: 'The weights with the highest Sharpe ratio on the history known at the time.',
    source: 'After Moreira and Muir (2017)',
    weights: 'max-sharpe-expanding',
  },
  {
    name: 'Best mix, in hindsight',
    summary: 'The weights with the highest Sharpe ratio over the whole period. Looks ahead.',
    source: 'Moreira and Muir (2017); Bakken and Horvei (2022)',
    weights: 'max-sharpe-in-sample',
  },
];
