import { marked, type SeriesPlace } from '../basics/marks';
import { z } from '../basics/schema';

export const nameSchema = z.string().min(1).max(200);
export const referenceSchema = marked(z.string().min(1), { is: 'reference' });
export const datasetKeySchema = marked(z.string().min(1), { is: 'dataset' });
export const strategyNameSchema = marked(nameSchema, { is: 'strategy' });
export const chosenStrategySchema = marked(nameSchema, { is: 'chosen-strategy' });

export function seriesNameIn(place: SeriesPlace, text = z.string()): z.ZodString {
  return marked(text, { is: 'series', in: place });
}
