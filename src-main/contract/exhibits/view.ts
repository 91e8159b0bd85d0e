import { FIRM_PARTS, firmSubjectSchema } from '../accounts/firm';
import { ACCOUNT_PARTS, accountSubjectSchema } from '../accounts/subject';
import { currencySchema } from '../basics/currency';
import { idOf, marked, ownerIdOf } from '../basics/marks';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { PORTFOLIO_PARTS, portfolioSubjectSchema } from '../portfolios/subject';
import { ANALYSIS_NAMES, analysisOptionsSchema } from '../evidence/analyses';
import { liveStrategySchema } from '../strategies/live-record';
import { chosenStrategySchema, seriesNameIn } from '../strategies/references';
import { MAX_COMPARED, studySchema, type DataSource } from '../strategies/study';
import { UNIVERSE_PARTS, universeComparisonSchema, type UniversePart } from '../funds/universe';

export const idSchema = z.int().min(1);

// The ids say where in the library it came from, so that a saved report can follow later changes.
const ofStudy = { study: studySchema, studyId: ownerIdOf('study').optional() };
const ofStrategy = { ...ofStudy, strategy: chosenStrategySchema };

export const heldTodaySchema = z.strictObject({
  value: z.number().gt(0),
  /** A line for each holding: its name, then its value. */
  holdings: marked(z.string().max(1_000_000), { is: 'holdings' }),
  costBps: z.number().min(0).max(10_000).optional(),
  /** A smaller trade, in money, is not made. */
  minimumTrade: z.number().min(0).optional(),
  /** The currency of all its amounts. By default it is that of the strategy's figures. */
  currency: currencySchema.optional(),
});
export type HeldToday = z.infer<typeof heldTodaySchema>;

/** A request for exhibits. A screen shows one, and a report is made of several. */
export const viewSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('series'), dataset: idOf('dataset'), series: seriesNameIn('dataset') }),
  z.strictObject({ kind: z.literal('comparison'), ...ofStudy, strategies: z.array(chosenStrategySchema) }),
  z.strictObject({ kind: z.literal('holdings'), ...ofStrategy, month: monthSchema.optional() }),
  z.strictObject({ kind: z.literal('profile'), ...ofStrategy }),
  z.strictObject({
    kind: z.literal('analysis'),
    ...ofStrategy,
    analysis: z.enum(ANALYSIS_NAMES),
    options: analysisOptionsSchema,
    /** With several, it gives one table with a column for each of them, in place of the exhibits of `strategy`. */
    strategies: z.array(chosenStrategySchema).max(MAX_COMPARED).optional(),
  }),
  z.strictObject({ kind: z.literal('positions'), ...ofStudy }),
  /** The figures of the paper that the study reproduces, beside Ballast's. */
  z.strictObject({ kind: z.literal('paper'), ...ofStudy }),
  portfolioSubjectSchema.extend({ kind: z.literal('portfolio'), part: z.enum(PORTFOLIO_PARTS) }),
  accountSubjectSchema.extend({ kind: z.literal('account'), part: z.enum(ACCOUNT_PARTS) }),
  firmSubjectSchema.extend({ kind: z.literal('firm'), part: z.enum(FIRM_PARTS) }),
  liveStrategySchema.extend({
    kind: z.literal('live'),
    recordId: ownerIdOf('liveRecord'),
    part: z.enum(['record', 'backtest']),
  }),
  z.strictObject({ kind: z.literal('trades'), ...ofStrategy, account: heldTodaySchema }),
  z.strictObject({
    kind: z.literal('universes'),
    board: universeComparisonSchema,
    universeIds: z.array(idOf('universe')).optional(),
    part: z.enum(UNIVERSE_PARTS),
  }),
]);
export type View = z.infer<typeof viewSchema>;
export type ViewOf<Kind extends View['kind']> = Extract<View, { kind: Kind }>;

export function isOfBooks(view: View): view is ViewOf<'account' | 'firm'> {
  return view.kind === 'account' || view.kind === 'firm';
}

export function sourcesOf(view: View): DataSource[] {
  if (view.kind === 'series') return [{ library: view.dataset }];
  // Which closes an account needs is known only from its books.
  if (isOfBooks(view)) return [];
  const owners = view.kind === 'universes' ? [view.board, ...view.board.universes] : [view.study];
  return owners.flatMap(({ data }) => Object.values(data));
}

const RULES_ON_THE_PAST: UniversePart[] = ['strategies', 'screen-test'];

/** These may take a while, so they run where they can be cancelled. */
export function isSlow(view: View): boolean {
  if (view.kind === 'portfolio') return view.part === 'managed' || view.part === 'design-test';
  return (
    view.kind === 'analysis' ||
    view.kind === 'paper' ||
    (view.kind === 'universes' && RULES_ON_THE_PAST.includes(view.part))
  );
}

/** A fund belongs to no saved study, so the view carries a study of its own. */
export function isOfAFund(view: View | undefined): boolean {
  return view?.kind === 'profile' && view.studyId === undefined;
}

/** What a view of a design chooses among. Any other view has none. */
export function candidatesOf(view: View): string[] {
  return view.kind === 'portfolio' && view.part.startsWith('design') ? (view.design?.parts ?? []) : [];
}
