// Which series hold somebody's money, as against a market's prices.
import { isCompositeOwner } from '../../contract/accounts/firm';
import type { Column } from '../../contract/data/dataset';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import type { Library } from './library';

export interface PrivateSeries {
  /** As it was imported. */
  column: string;
  /** None where the library does not know whose it is. */
  clients: number[];
  /** It is of many clients' accounts together. */
  isComposite: boolean;
}

/** The private series among a dataset's columns. A portfolio in the bin still shows who owns its statement. */
export function privateSeriesIn(
  library: Library,
): (dataset: number, columns: readonly Pick<Column, 'name' | 'account'>[]) => PrivateSeries[] {
  const [directory, all] = [library.directory(), library.items.working()];
  const held = all.flatMap(({ kind, value }) => {
    const { client, measurement } = kind === 'portfolio' && value ? (value as Portfolio) : ({} as Partial<Portfolio>);
    const { dataset, series = '' } = measurement?.statement ?? {};
    return client && dataset
      ? { client, key: `${dataset} ${directory.columnNamed(dataset, series, true) ?? series}` }
      : [];
  });
  const holders = Map.groupBy(held, ({ key }) => key);
  const kept = new Map(library.datasets.kept().map(({ value }) => [value.dataset, value]));
  return (dataset, columns) =>
    columns.flatMap(({ name: column, account }) => {
      const keeper = kept.get(dataset);
      if (keeper)
        return { column, clients: keeper.client ? [keeper.client] : [], isComposite: isCompositeOwner(keeper.of) };
      const clients = [...new Set(holders.get(`${dataset} ${column}`)?.map(({ client }) => client))];
      return account || clients.length > 0 ? { column, clients, isComposite: false } : [];
    });
}
