import { z } from '../basics/schema';
import { itemKeySchema } from '../library/items';
import { mappingSchema } from '../data/mapping';
import { booksMappingSchema } from '../accounts/mapping';
import { documentTemplateSchema } from '../documents/document-template';
import { studySchema } from '../strategies/study';

const id = z.int().min(1);

export const SHORTEST_PASSWORD = 8;
/** For a file that is being written. */
export const newPasswordSchema = z
  .string()
  .min(SHORTEST_PASSWORD, `give at least ${SHORTEST_PASSWORD} characters`)
  .max(1000)
  .optional();
export const typedPasswordSchema = z.string().max(1000).optional();

const sharedSubjectSchema = z.union([
  z.strictObject({ study: studySchema }),
  z.strictObject({ portfolio: id }),
  z.strictObject({ template: documentTemplateSchema }),
  z.strictObject({ mapping: z.union([mappingSchema, booksMappingSchema]) }),
]);
export type SharedSubject = z.infer<typeof sharedSubjectSchema>;

/** One thing that a shared file holds, or that opening such a file would change. */
export interface SharedLine {
  /** As "Model portfolio". */
  kind: string;
  name: string;
  details: string[];
}

export interface PackingList {
  going: SharedLine[];
  /** What the subject uses, and the file does not carry. */
  staying: string[];
  /** The words around each place where the user's own text names a client whom the file is not about. */
  mentions: string[];
}

/** What is needed to undo the acceptance of a newer version. */
const receiptSchema = z.strictObject({
  /** The versions that were replaced, which are in the bin. */
  setAside: z.array(itemKeySchema),
  added: z.array(itemKeySchema),
  /** Each dataset, with the version that it had before. */
  datasets: z.array(z.strictObject({ id, version: id })),
});
export type Receipt = z.infer<typeof receiptSchema>;

/** What would follow from replacing what the library has with what has been sent. */
export interface Replacement {
  /** The name of the item that the library has. */
  name: string;
  /** Empty if the two are the same. */
  changes: SharedLine[];
  /** The work that would change with it. */
  users: string[];
}

export const SHARING_CALL_INPUTS = {
  'sharing.list': z.strictObject({ subject: sharedSubjectSchema }),
  'sharing.inspect': z.strictObject({ file: id, password: typedPasswordSchema }),
  'sharing.compare': z.strictObject({ kind: z.enum(['documentTemplate', 'mapping']), value: z.unknown() }),
  'sharing.take': z.strictObject({
    kind: z.enum(['documentTemplate', 'mapping']),
    value: z.unknown(),
    replaces: z.boolean(),
  }),
  'sharing.undo': receiptSchema,
};

export interface SharingCallOutputs {
  /** Lists what sharing it would write, and refuses whatever sharing would refuse. */
  'sharing.list': PackingList;
  /**
   * What an uploaded `.ballast` file would replace. Null if the library has no version of it. The file stays uploaded.
   */
  'sharing.inspect': Replacement | 'needs-password' | null;
  /** The same for a template or a mapping. */
  'sharing.compare': Replacement | null;
  /** Stores it in place of the one of its name, or else under a name that is free. */
  'sharing.take': { id: number; name: string; receipt?: Receipt };
  'sharing.undo': null;
}
