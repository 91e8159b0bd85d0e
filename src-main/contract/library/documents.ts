import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { brandingSchema, reportSchema } from '../exhibits/report';
import { accountSchema } from '../exhibits/view';
import { benchmarkSchema, clientSchema, portfolioDocumentSchema } from '../portfolios/documents';
import { fundScreenSchema } from '../study/fund-screen';
import { liveStrategySchema } from '../study/live-record';
import { chosenStrategySchema } from '../study/references';
import { comparisonSettingsSchema, universeSchema } from '../study/universe';
import { cashRatesSchema } from './cash-rates';

/** What the library keeps as JSON besides studies. Of `board`, `cashRates` and `branding` there is one each. */
export const DOCUMENT_SCHEMAS = {
  universe: universeSchema,
  board: z.strictObject({
    universeIds: z.array(idOf('universe')),
    settings: comparisonSettingsSchema,
    /** The funds that are split into groups by a fact. */
    grouping: z.strictObject({ universe: universeSchema, field: z.string() }).optional(),
    /** The screens that have been tested on the past, each as a digest. */
    screensTested: z.array(z.string()).optional(),
  }),
  screen: fundScreenSchema,
  account: z.strictObject({ studyId: ownerIdOf('study'), strategy: chosenStrategySchema, account: accountSchema }),
  cashRates: cashRatesSchema,
  branding: brandingSchema,
  report: reportSchema,
  template: reportSchema,
  client: clientSchema,
  portfolio: portfolioDocumentSchema,
  benchmark: benchmarkSchema,
  liveRecord: liveStrategySchema.extend({ studyId: ownerIdOf('study') }),
};

export type DocumentKind = keyof typeof DOCUMENT_SCHEMAS;
export const DOCUMENT_KINDS = Object.keys(DOCUMENT_SCHEMAS) as [DocumentKind, ...DocumentKind[]];
export type DocumentOf<Kind extends DocumentKind> = z.infer<(typeof DOCUMENT_SCHEMAS)[Kind]>;

export interface Stored<Kind extends DocumentKind> {
  id: number;
  value: DocumentOf<Kind>;
}
