// How the firm arranges a document. It goes by the ids of sections and parts, and so fits every kind of document.
import { languageSchema, type Language } from '../basics/languages';
import { z } from '../basics/schema';

export const MOST_PICTURES = 6;
export const LONGEST_PAGE_TEXT = 50_000;
const LARGEST_PICTURE = 4_000_000;

function inEachLanguage(longest: number): z.ZodType<ByLanguage> {
  return z.partialRecord(languageSchema, z.string().max(longest));
}
export type ByLanguage = Partial<Record<Language, string>>;

/** Its size is in pixels. */
const pictureSchema = z.strictObject({
  jpeg: z.base64().max(LARGEST_PICTURE).startsWith('/9j/', 'give a JPEG file, in base64'),
  width: z.int().min(1),
  height: z.int().min(1),
  caption: inEachLanguage(200).optional(),
});

const placing = {
  id: z.string().min(1).max(300),
  startsPage: z.boolean().optional(),
  isHidden: z.boolean().optional(),
};

const placedSectionSchema = z.discriminatedUnion('type', [
  /** A section that this kind of document has by default. */
  z.strictObject({ type: z.literal('usual'), ...placing }),
  /** A part that is taken out of its usual section. */
  z.strictObject({ type: z.literal('part'), ...placing, part: z.string().max(300) }),
  /** An exhibit from one of the subject's screens, as listed by `screensOf`. */
  z.strictObject({
    type: z.literal('exhibit'),
    ...placing,
    screen: z.string().max(100),
    exhibit: z.string().max(300),
    title: z.string().max(300),
  }),
  z.strictObject({
    type: z.literal('page'),
    ...placing,
    text: inEachLanguage(LONGEST_PAGE_TEXT),
    pictures: z.array(pictureSchema).max(MOST_PICTURES),
  }),
]);
export type PlacedSection = z.infer<typeof placedSectionSchema>;
export type PlacedOf<Type extends PlacedSection['type']> = Extract<PlacedSection, { type: Type }>;

/** One that is not `isTranslated` is in English only. */
export type OfferedExhibit = Pick<PlacedOf<'exhibit'>, 'screen' | 'exhibit' | 'title'> & { isTranslated: boolean };

export const layoutSchema = z.strictObject({
  /** The sections in order. A default section that is not listed comes after the one that it usually follows. */
  sections: z
    .array(placedSectionSchema)
    .max(200)
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'two sections have the same id')
    .optional(),
  /** The firm's own titles of sections, by their ids. */
  sectionTitles: z.record(z.string(), inEachLanguage(200)).optional(),
  partTitles: z.record(z.string(), inEachLanguage(200)).optional(),
  /** The ids of the parts that are left out. */
  omitted: z.array(z.string()).optional(),
});
export type Layout = z.infer<typeof layoutSchema>;

/** Every field is there, so that spreading it replaces another layout whole. */
export function layoutOf({ sections, sectionTitles, partTitles, omitted }: Layout = {}): Layout {
  return { sections, sectionTitles, partTitles, omitted };
}

/** All the sections in their order, with the usual ones that the layout does not know yet. */
export function inOrder({ sections = [] }: Layout, usual: readonly { id: string }[]): PlacedSection[] {
  const all = [...sections];
  const placeOf = (id: string | undefined): number => all.findIndex((each) => each.id === id);
  usual.forEach(({ id }, place) => {
    // The last is the small print, which ends a document unless the user has moved it.
    const own = place === usual.length - 1 ? all.length : place === 0 ? 0 : placeOf(usual[place - 1].id) + 1;
    if (placeOf(id) < 0) all.splice(own, 0, { type: 'usual', id });
  });
  return all;
}
