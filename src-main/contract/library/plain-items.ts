import { accountSchema, pricingSchema } from '../accounts/account';
import { compositeSchema } from '../accounts/firm';
import { keptSeriesSchema } from '../accounts/kept-series';
import { layoutsSchema } from '../accounts/books-import';
import { mandateSchema } from '../accounts/mandate';
import { accountOrdersSchema, orderSettingsSchema } from '../accounts/order-lists';
import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { mappingSchema } from '../data/mapping';
import { documentTemplateSchema } from '../documents/document-template';
import { brandingSchema, reportSchema } from '../documents/report';
import { heldTodaySchema } from '../exhibits/view';
import { clientSchema } from '../accounts/client';
import { expectedReturnsSchema } from '../portfolios/design';
import { benchmarkSchema, savedPortfolioSchema } from '../portfolios/saved-portfolios';
import { fundScreenSchema } from '../funds/fund-screen';
import { liveStrategySchema } from '../strategies/live-record';
import { chosenStrategySchema } from '../strategies/references';
import { comparisonSettingsSchema, universeSchema } from '../funds/universe';
import { cashRatesSchema } from './cash-rates';
import { privacySchema } from './privacy';

/** What the library keeps as JSON besides studies. Of `board`, `cashRates`, `expectedReturns`, `pricing`, `layouts`, `privacy` and `branding` there is one each. */
export const PLAIN_SCHEMAS = {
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
  account: z.strictObject({ studyId: ownerIdOf('study'), strategy: chosenStrategySchema, account: heldTodaySchema }),
  cashRates: cashRatesSchema,
  branding: brandingSchema,
  privacy: privacySchema,
  report: reportSchema,
  /** A research report, which is copied and turned to another subject. */
  template: reportSchema,
  documentTemplate: documentTemplateSchema,
  client: clientSchema,
  clientAccount: accountSchema,
  mandate: mandateSchema,
  orders: accountOrdersSchema,
  orderSettings: orderSettingsSchema,
  composite: compositeSchema,
  pricing: pricingSchema,
  keptSeries: keptSeriesSchema,
  layouts: layoutsSchema,
  portfolio: savedPortfolioSchema,
  benchmark: benchmarkSchema,
  expectedReturns: expectedReturnsSchema,
  mapping: mappingSchema,
  liveRecord: liveStrategySchema.extend({ studyId: ownerIdOf('study') }),
};

export type PlainKind = keyof typeof PLAIN_SCHEMAS;
export const PLAIN_KINDS = Object.keys(PLAIN_SCHEMAS) as [PlainKind, ...PlainKind[]];
export type PlainItem<Kind extends PlainKind> = z.infer<(typeof PLAIN_SCHEMAS)[Kind]>;

export interface Stored<Kind extends PlainKind> {
  id: number;
  value: PlainItem<Kind>;
}
