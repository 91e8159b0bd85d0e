import { z } from '../basics/schema';
import { datasetKeySchema, referenceSchema } from './references';

export const DEFAULT_FIT_MONTHS = 36;
export const DEFAULT_REFIT_MONTHS = 12;

const fitted = { fit: z.enum(['expanding', 'in-sample']).optional(), minMonths: z.int().min(12).optional() };
const refitted = { ...fitted, refitMonths: z.int().min(1).optional() };

export const forecastSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('realized-month') }),
  z.strictObject({ type: z.literal('rolling'), days: z.int().min(2) }),
  z.strictObject({ type: z.literal('ewma'), lambda: z.number().gt(0).lt(1) }),
  z.strictObject({ type: z.literal('rolling-months'), months: z.int().min(2) }),
  z.strictObject({ type: z.literal('downside'), days: z.int().min(2) }),
  z.strictObject({ type: z.literal('ar'), lags: z.int().min(1).max(12), ...fitted }),
  z.strictObject({ type: z.literal('har'), ...fitted }),
  z.strictObject({ type: z.literal('garch'), ...refitted }),
  z.strictObject({ type: z.literal('figarch'), ...refitted }),
  z.strictObject({ type: z.literal('principal-component'), of: z.array(referenceSchema).min(2), ...fitted }),
  z.strictObject({
    type: z.literal('imported'),
    series: referenceSchema,
    unit: z.enum(['volatility-percent', 'volatility', 'variance']),
  }),
  z.strictObject({ type: z.literal('dispersion'), universe: datasetKeySchema, months: z.int().min(6) }),
  z.strictObject({ type: z.literal('dispersion-in-sample'), universe: datasetKeySchema }),
]);
export type Forecast = z.infer<typeof forecastSchema>;
export type ForecastOf<Type extends Forecast['type']> = Extract<Forecast, { type: Type }>;

/** The settings of a forecast that has parameters to fit. */
export type Fitting = Omit<ForecastOf<'garch'>, 'type'>;
