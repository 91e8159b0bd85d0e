import { currencySchema } from '../basics/currency';
import { languageSchema } from '../basics/languages';
import { LOCALES } from '../basics/locales';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { nameSchema } from '../strategies/references';
import { clientSettingsSchema, houseStyleSchema, type ClientSettings, type HouseStyleName } from './client-settings';
import { viewSchema, type View } from '../exhibits/view';

const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i, 'write a colour as #17365d');

/** A TrueType or OpenType file, in base64. */
const fontFileSchema = z.strictObject({ name: z.string().max(300), file: z.base64().max(4_000_000) });

export const brandingSchema = z.strictObject({
  firm: z.string().max(200),
  /** A PNG, in base64. */
  logo: z.base64().max(4_000_000).optional(),
  colour: colourSchema,
  accent: colourSchema,
  disclosures: z.string().max(20_000),
  // The rest is for clients' documents.
  style: houseStyleSchema.optional(),
  font: fontFileSchema.optional(),
  boldFont: fontFileSchema.optional(),
  /** The firm's own wording of any phrase, by its key in the catalogue. */
  phrases: z.partialRecord(languageSchema, z.record(z.string(), z.string().max(20_000))).optional(),
});
export type Branding = z.infer<typeof brandingSchema>;

export const DEFAULT_BRANDING: Branding = {
  firm: '',
  colour: '#17365d',
  accent: '#c9973a',
  disclosures:
    'Past performance does not predict future returns. The value of an investment can fall as well as rise, and you may ' +
    'get back less than you invest. This document is for information only, and is not investment advice or an offer.',
};

export const REPORT_FORMATS = ['pdf', 'pptx', 'xlsx'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

const blockSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('commentary'),
    title: z.string().max(200),
    text: z.string().max(50_000),
    /** The month reported when the text was last edited or confirmed. */
    writtenFor: monthSchema.optional(),
    /** The document's language at that time. */
    writtenIn: languageSchema.optional(),
  }),
  /** `view` is a place in the report's views. Without an `id`, the block stands for all of that view's exhibits. */
  z.strictObject({ type: z.literal('exhibit'), view: z.int().min(0), id: z.string().optional(), title: z.string() }),
]);
export type Block = z.infer<typeof blockSchema>;

/**
 * Whether a report on the firm's accounts is addressed to a client: by name, by its kind of document, or by its
 * subject.
 */
export function wouldReachAClient({
  views,
  client,
  document,
}: {
  views: View[];
  client?: string;
  document?: ClientSettings;
}): boolean {
  if (!views.some(({ kind }) => kind === 'firm')) return false;
  const isInternal = document ? views[0].kind === 'firm' : views[0].kind !== 'account' && views[0].kind !== 'portfolio';
  return Boolean(client) || !isInternal;
}

export const reportSchema = z
  .strictObject({
    title: nameSchema,
    /** What sort of document it is, such as "Factsheet". */
    genre: nameSchema,
    hasCover: z.boolean(),
    client: z.string().max(200).optional(),
    /** The last month reported; by default, the latest. */
    asOf: monthSchema.optional(),
    currency: currencySchema.optional(),
    /**
     * Its file names end with the client and the month. Reports saved by version 0.1.0 lack this flag, and keep their
     * names.
     */
    hasDatedName: z.boolean().optional(),
    /** It is issued only by hand, as a proposal is. */
    skipsMonthEnd: z.boolean().optional(),
    paper: z.enum(['A4', 'Letter']),
    locale: z.enum(Object.keys(LOCALES) as [keyof typeof LOCALES]),
    /** For a research report: overrides the firm's style. */
    style: houseStyleSchema.optional(),
    views: z.array(viewSchema),
    blocks: z.array(blockSchema),
    /**
     * If set, this is a client's document: a template lays out the first view, and the blocks are the author's
     * additions.
     */
    document: clientSettingsSchema.optional(),
    /** The language of a client's document; English by default. */
    language: languageSchema.optional(),
  })
  .refine(({ document, views }) => !document || views.length > 0, 'the document has no subject')
  .refine(
    ({ views, blocks }) => blocks.every((block) => block.type === 'commentary' || block.view < views.length),
    'an exhibit names no view',
  )
  .refine(
    (report) => !wouldReachAClient(report),
    "the figures of all the firm's clients cannot go into a document for a client",
  );
export type Report = z.infer<typeof reportSchema>;

export function styleOf(report: Report, branding: Branding): HouseStyleName {
  return report.document?.style ?? report.style ?? branding.style ?? 'banner';
}
