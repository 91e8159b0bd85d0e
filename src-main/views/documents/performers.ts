import type { PortfolioResult } from '../../core/portfolios/holdings';
import type { Month } from '../../contract/basics/calendar';
import type { Shade } from '../../contract/documents/client-document';
import type { ShownPortfolios } from '../portfolios/shown-portfolios';
import type { Compared, Comparison, Shown } from '../strategies/comparison';

/** One of the few series whose returns a document sets side by side. */
export interface Performer {
  /** Short, for a row of a table, such as "Fund". */
  role: string;
  /** In full, for a chart's key. */
  name: string;
  shade: Shade;
  entry: Compared;
}

/** The subject, and what it is measured against, on the months that they share. */
export interface Performers {
  comparison: Comparison;
  own: Performer;
  benchmark?: Performer;
  /** In the order of a table's rows. */
  all: Performer[];
  /** A client's portfolio is shown with the whole history of the model that it follows. */
  lacksStart?: boolean;
  /** The subject is the firm's own accounts, whose returns nobody has published. */
  isComposite?: boolean;
  /** Those that are stored portfolios, and so know what they hold today. */
  portfolios?: readonly PortfolioResult[];
}

/** The benchmark's name, without the suffix that tells it from a strategy of the same name. */
export function benchmarkName({ strategy }: Compared): string {
  return strategy.name.replace(/ \(benchmark\)$/, '');
}

/** Under its role, as a table's row or column names it. */
export function asRole({ entry, role, shade }: Performer): Shown {
  return { ...entry, label: role, colour: shade };
}

/** The portfolios under their roles and in the document's colours, for the exhibits that they share with the screen. */
export function inRoles(shown: ShownPortfolios, performers: readonly Performer[]): ShownPortfolios {
  const all = shown.all.map((each, place) => {
    const { role, shade } = performers[place];
    return { ...each, entry: { ...each.entry, label: role, colour: shade ?? 0 } };
  });
  const comparison = { ...shown.comparison, entries: all.map(({ entry }) => entry) };
  return { ...shown, comparison, all, own: all[all.length - 1], current: shown.current && all[0] };
}

/** The subject's last month. If it lost everything, that is where it ends, even though its benchmark goes on. */
export function lastMonthOf({ own }: Performers): Month {
  return own.entry.next.month - 1;
}

export function differenceOf(own: number | null | undefined, other: number | null | undefined): number | null {
  return typeof own === 'number' && typeof other === 'number' ? own - other : null;
}
