import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { referenceSchema } from '../strategies/references';
import { signalSchema } from '../strategies/signal';

/** Each analysis, and the plain question that it answers. */
export const QUESTIONS = {
  'reality-check': 'Does it survive real time and costs?',
  spanning: 'Does it earn more than its base explains?',
  subsamples: 'Did it work in every period?',
  regimes: 'How does it behave in recessions and bear markets?',
  costs: 'How much trading cost can it bear?',
  leverage: 'Does it depend on leverage?',
  horizon: 'How often must it trade?',
  sweep: 'Does it depend on the exact settings?',
  tails: 'What happens in the worst months?',
  attribution: 'Which known factors explain it?',
  'volatility-buckets': 'Are rough months paid for?',
  predictability: 'Can its risk be forecast?',
  'timing-or-smoothing': 'Is the gain from timing, or from steadier risk?',
  'impulse-response': 'What follows a shock to volatility?',
  'price-of-risk': 'Does the reward for risk fall when risk rises?',
  'equilibrium-models': 'Could standard models of the economy give this alpha?',
  'common-volatility': 'Would one measure of risk do for all?',
  'risk-decomposition': "Is its risk the market's, or its own?",
  dispersion: 'Can the spread between assets be forecast?',
  quantiles: 'Does every group line up?',
  'double-sort': 'Does the signal add to another?',
} as const;

export type AnalysisName = keyof typeof QUESTIONS;
export const ANALYSIS_NAMES = Object.keys(QUESTIONS) as [AnalysisName, ...AnalysisName[]];

/** What a manager asks first. Evidence leads with these. */
export const MAIN_QUESTIONS: AnalysisName[] = ['reality-check', 'subsamples', 'tails', 'regimes', 'costs', 'sweep'];

/** Every other analysis once, under its heading in Research. */
export const RESEARCH_QUESTIONS: Record<string, AnalysisName[]> = {
  'Where does the gain come from?': ['spanning', 'attribution', 'risk-decomposition'],
  'How must it be traded?': ['leverage', 'horizon'],
  'Does the ranking work?': ['quantiles', 'double-sort', 'dispersion'],
  'Why would timing risk work?': [
    'predictability',
    'volatility-buckets',
    'timing-or-smoothing',
    'impulse-response',
    'common-volatility',
    'price-of-risk',
    'equilibrium-models',
  ],
};

/** What is known of a strategy before any question is asked. */
export interface VerdictCard {
  name: string;
  reason: string;
  tone: 'good' | 'doubtful' | 'bad' | 'none';
}

export interface EvidenceOverview {
  verdict: VerdictCard;
  /** For a managed strategy: are its falls smaller than by holding less? */
  falls?: VerdictCard;
  /** For each analysis that does not apply: what it needs. */
  obstacles: Partial<Record<AnalysisName, string>>;
}

export const SWEPT_SETTINGS = {
  window: 'Window of the forecast or signal',
  target: 'Target volatility',
  cap: 'Highest exposure',
  power: 'Power',
  band: 'No-trade band',
  groups: 'Number of groups',
  hold: 'Holding period',
  rebalance: 'Months between trades',
} as const;
export type SweptSetting = keyof typeof SWEPT_SETTINGS;
const swept = z.enum(Object.keys(SWEPT_SETTINGS) as [SweptSetting, ...SweptSetting[]]);

/** Every option has a default, and an analysis ignores those of the others. */
export const analysisOptionsSchema = z.strictObject({
  seed: z
    .int()
    .min(0)
    .max(2 ** 31)
    .optional(),
  draws: z.int().min(100, 'at least 100 draws are needed').max(100_000, 'at most 100,000 draws are made').optional(),
  /** Variants tried beyond those that the study holds or has counted. */
  trials: z.int().min(1).optional(),
  /** The months at which a new period starts. */
  splits: z.array(monthSchema).optional(),
  /** A valuation ratio, such as CAPE. */
  valuation: referenceSchema.optional(),
  /** The number of monthly lags in the VAR. */
  lags: z.int().min(1).max(12).optional(),
  /** The months over which risk is measured. */
  window: z.int().min(1).max(60).optional(),
  second: signalSchema.optional(),
  /**
   * If set, the second sort is into quadrants: above or below the mean of `second`, and above or below the mean of this
   * signal.
   */
  third: signalSchema.optional(),
  rows: swept.optional(),
  columns: swept.optional(),
  /** The series whose variances make the common one. */
  series: z.array(referenceSchema).optional(),
  /** The share of a year's return that signals other than volatility can forecast. */
  forecastable: z.number().min(0).lt(1, 'write the share as a decimal: 0.06 is 6%').optional(),
});
export type AnalysisOptions = z.infer<typeof analysisOptionsSchema>;
