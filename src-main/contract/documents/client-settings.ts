import { idOf } from '../basics/marks';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { outlookSchema } from '../portfolios/saved-portfolios';
import { layoutSchema } from './layout';

export const CLIENT_TEMPLATES = [
  'factsheet',
  'proposal',
  'portfolio-review',
  'account-review',
  'fund-selection',
  'side-by-side',
  'firm-overview',
  'decision-paper',
] as const;
export type ClientTemplate = (typeof CLIENT_TEMPLATES)[number];

/** A document that keeps this name for its kind has it translated. */
export const CLIENT_GENRES: Record<ClientTemplate, string> = {
  factsheet: 'Factsheet',
  proposal: 'Proposal',
  'portfolio-review': 'Portfolio review',
  'account-review': 'Account review',
  'fund-selection': 'Fund selection',
  'side-by-side': 'Universes side by side',
  'firm-overview': 'Firm overview',
  'decision-paper': 'Decision paper',
};

export const HOUSE_STYLES = {
  banner: 'Banner: a band of colour, sans serif',
  editorial: 'Editorial: serif type, fine rules',
  grid: 'Grid: light type, filled headings',
} as const;
export type HouseStyleName = keyof typeof HOUSE_STYLES;
export const houseStyleSchema = z.enum(Object.keys(HOUSE_STYLES) as [HouseStyleName]);

/** Facts whose labels are translated, and which the data may supply. */
export const USUAL_FACTS = ['isin', 'launch', 'size', 'charge', 'manager', 'domicile', 'benchmark'] as const;
export type UsualFact = (typeof USUAL_FACTS)[number];

export const REVIEW_PERIODS = { '1m': 'The month', '3m': 'Three months', ytd: 'The year to date', '1y': 'A year' };
export type ReviewPeriod = keyof typeof REVIEW_PERIODS;

/** What makes a report a client's document. Its subject is the report's first view. */
export const clientSettingsSchema = z.strictObject({
  template: z.enum(CLIENT_TEMPLATES),
  /** Overrides the firm's style. */
  style: houseStyleSchema.optional(),
  objective: z.string().max(1500).optional(),
  shareClass: z.string().max(200).optional(),
  /** A `label` is one of the usual facts, or the author's own words. */
  facts: z
    .array(z.strictObject({ label: z.string().max(80), text: z.string().max(200) }))
    .max(16)
    .optional(),
  /** A fund's own holdings, which its prices do not show: a line for each, of its name, percentage and group. */
  fundHoldings: z.strictObject({ text: z.string().max(200_000), month: monthSchema }).optional(),
  /**
   * The names of the data sources as clients see them. The key is the dataset's id in the library, or else the study's
   * name for it.
   */
  sources: z.record(z.string(), z.string().max(300)).optional(),
  /**
   * One of the firm's templates, whose layout is used instead of the document's. A recipe keeps a copy of that layout.
   */
  templateId: idOf('documentTemplate').optional(),
  ...layoutSchema.shape,
  /** The period of a portfolio review. */
  period: z.enum(Object.keys(REVIEW_PERIODS) as [ReviewPeriod]).optional(),
  /** For an account review. Its period is that of its subject. */
  listsTransactions: z.boolean().optional(),
  outlook: outlookSchema.pick({ years: true, returnCut: true }).optional(),
  /** For a fund selection. */
  listsAllFunds: z.boolean().optional(),
});
export type ClientSettings = z.infer<typeof clientSettingsSchema>;
