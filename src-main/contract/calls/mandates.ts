import { z } from '../basics/schema';
import { accountSchema } from '../accounts/account';
import { datedMandatesSchema } from '../accounts/mandate';
import { libraryItemSchema } from '../strategies/library-item';

const id = z.int().min(1);

/** Each field that is given replaces the stored one. */
const assignmentSchema = z.union([
  z.strictObject({
    account: id,
    models: accountSchema.shape.models,
    mandates: datedMandatesSchema.optional(),
    benchmark: libraryItemSchema.nullable().optional(),
  }),
  z.strictObject({ client: id, mandates: datedMandatesSchema }),
]);
export type Assignment = z.infer<typeof assignmentSchema>;

export const MANDATE_CALL_INPUTS = {
  'mandates.assign': z.strictObject({ assignments: z.array(assignmentSchema).min(1) }),
  'mandates.facts': z.strictObject({}),
  'mandates.model': z.strictObject({ id, to: z.iso.date().optional() }),
};

export interface MandateCallOutputs {
  /** Changes all the accounts, or none. */
  'mandates.assign': null;
  /** What the library's funds state, with the values of each fact. */
  'mandates.facts': { fact: string; groups: string[] }[];
  /** An account beside its model, with cash last. Null if it follows none, or holds nothing. */
  'mandates.model': {
    name: string;
    date: string;
    drift: number | null;
    behind: string[];
    lines: { name: string; held: number; target: number }[];
  } | null;
}
