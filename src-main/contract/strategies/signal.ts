import { z } from '../basics/schema';
import { forecastSchema } from './forecast';
import { datasetKeySchema, referenceSchema, seriesNameIn } from './references';

const WINDOW_UNITS = ['days', 'weeks', 'months'] as const;
export type WindowUnit = (typeof WINDOW_UNITS)[number];
/** How far back to look: one of the three is given. */
export type Window = Partial<Record<WindowUnit, number>>;

const length = z.int().min(2).optional();
export const windowShape = { days: length, weeks: length, months: length };
export const oneWindow = z.refine<Window>(
  (window) => WINDOW_UNITS.filter((unit) => window[unit] !== undefined).length === 1,
  'give one of "days", "weeks" and "months"',
);

export function spanOf(window: Window): { unit: WindowUnit; count: number } {
  const unit = WINDOW_UNITS.find((each) => window[each] !== undefined) ?? 'months';
  return { unit, count: window[unit] ?? 0 };
}

export const shareSchema = z.number().gt(0).lt(1, 'write the share as a decimal: 0.3 is 30%');
const attributeShape = { dataset: datasetKeySchema, field: z.string() };
const attributeSchema = z.strictObject(attributeShape);
/** A column of a dataset's table of attributes. */
export type AttributeField = z.infer<typeof attributeSchema>;

const SIMPLE_SIGNALS = [
  z
    .strictObject({ type: z.literal('momentum'), months: z.int().min(1), skip: z.int().min(0).optional() })
    .refine(({ months, skip = 0 }) => skip < months, 'the months skipped must be fewer than the months looked at'),
  z.strictObject({ type: z.literal('volatility'), ...windowShape }).check(oneWindow),
  z.strictObject({ type: z.literal('beta'), market: referenceSchema, ...windowShape }).check(oneWindow),
  z.strictObject({ type: z.literal('cvar'), level: shareSchema, ...windowShape }).check(oneWindow),
  z.strictObject({ type: z.literal('skewness'), ...windowShape }).check(oneWindow),
  z.strictObject({ type: z.literal('kurtosis'), ...windowShape }).check(oneWindow),
  z.strictObject({ type: z.literal('forecast-volatility'), forecast: forecastSchema }),
  z.strictObject({
    type: z.literal('score'),
    dataset: datasetKeySchema,
    lagMonths: z.int().min(0),
    changeMonths: z.int().min(1).optional(),
    sector: attributeSchema.optional(),
  }),
  z.strictObject({ type: z.literal('attribute'), ...attributeShape }),
] as const;

const simpleSignalSchema = z.discriminatedUnion('type', SIMPLE_SIGNALS);
export type SimpleSignal = z.infer<typeof simpleSignalSchema>;

export const signalSchema = z.discriminatedUnion('type', [
  ...SIMPLE_SIGNALS,
  z.strictObject({
    type: z.literal('composite'),
    parts: z.array(z.strictObject({ signal: simpleSignalSchema, weight: z.number() })).min(1),
  }),
]);
export type Signal = z.infer<typeof signalSchema>;
export type SignalOf<Type extends Signal['type']> = Extract<Signal, { type: Type }>;

export const screenSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('member'), dataset: datasetKeySchema }),
  z.strictObject({ type: z.literal('min-price'), price: z.number().min(0) }),
  z.strictObject({ type: z.literal('min-size'), dataset: datasetKeySchema, size: z.number().min(0) }),
  z.strictObject({ type: z.literal('min-trading-days'), days: z.int().min(1).max(31) }),
  z.strictObject({ type: z.literal('exclude'), assets: z.array(seriesNameIn('universe')) }),
  z.strictObject({
    type: z.literal('best-in-class'),
    signal: signalSchema,
    sector: attributeSchema,
    share: shareSchema,
  }),
  z.strictObject({ type: z.literal('drop-riskiest'), signal: signalSchema, share: shareSchema }),
]);
export type Screen = z.infer<typeof screenSchema>;
