import { z } from './schema';

export const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'write a currency as three capitals, such as EUR');
