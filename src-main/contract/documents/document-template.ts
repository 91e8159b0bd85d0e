import { z } from '../basics/schema';
import { nameSchema } from '../strategies/references';
import { CLIENT_TEMPLATES } from './client-settings';
import { layoutSchema } from './layout';

/** In characters of a shared file, which holds the pictures. */
export const LONGEST_TEMPLATE = 40_000_000;

/**
 * A layout under a name. Documents refer to it, so that a change to it reaches them all. It holds no subject's data.
 */
export const documentTemplateSchema = layoutSchema.extend({
  name: nameSchema,
  /** The kind of document that it arranges. */
  basedOn: z.enum(CLIENT_TEMPLATES),
  /** New documents of that kind start with it. */
  isUsual: z.boolean().optional(),
});
export type DocumentTemplate = z.infer<typeof documentTemplateSchema>;
