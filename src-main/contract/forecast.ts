import { z } from './schema';

export const forecastSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('realized-month') }),
  z.strictObject({ type: z.literal('rolling'), days: z.int().min(2) }),
  z.strictObject({ type: z.literal('ewma'), lambda: z.number().gt(0).lt(1) }),
  z.strictObject({ type: z.literal('rolling-months'), months: z.int().min(2) }),
]);
export type Forecast = z.infer<typeof forecastSchema>;
