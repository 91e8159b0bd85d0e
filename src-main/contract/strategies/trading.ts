import { z } from '../basics/schema';

export const basisPointsSchema = z.number().min(0).max(10_000);

export const volatilitySchema = z.number().gt(0).max(1, 'write the volatility as a decimal: 0.12 is 12%');

export const tradingShape = {
  costBps: basisPointsSchema.optional(),
  feeBps: basisPointsSchema.optional(),
  rebalanceMonths: z.int().min(1).optional(),
};
