import type { TableColumn, TableExhibit } from '../../contract/exhibits/exhibit';
import type { FundStatistic } from '../../contract/funds/fund-screen';
import { groupName } from '../../compose/funds/universe-study';
import { NO_CASH } from '../../core/series/cash';
import { trailingPeriods } from '../../core/series/periods';
import { fundStatistics } from '../../core/funds/fund-statistics';
import { groupedBy } from '../../core/funds/grouping';
import { peerQuantiles } from '../../core/funds/places';
import type { RankedUniverses } from '../../core/funds/ranked-universes';
import { medianReturn, rankFunds, returnQuantiles } from '../../core/funds/ranking';
import { survivalOf } from '../../core/funds/survival';
import { monthLabel } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { tooFew, cashFootnote, spanText } from './peer-words';

/** Every value of a fact as a universe, all side by side. */
export function groupsTable({ groups, span }: RankedUniverses, field: string): TableExhibit {
  const trailing = trailingPeriods(span.last).slice(1);
  const rows = groups.flatMap((whole) =>
    groupedBy(whole, field).map((group) => {
      const ranking = rankFunds(group.funds, span);
      const statistics = fundStatistics(group, ranking);
      const middle = (key: FundStatistic): number =>
        peerQuantiles(
          statistics.map((own) => own[key]),
          [0.5],
        )[0];
      return row(groupName(field, group.value), [
        group.funds.length,
        ranking.ranked.length,
        survivalOf(group, ranking).closed,
        ...returnQuantiles(ranking, [0.5, 0.75, 0.25]),
        middle('volatility'),
        middle('sharpe'),
        middle('maxDrawdown'),
        ...trailing.map((period) => medianReturn(rankFunds(group.funds, period))),
      ]);
    }),
  );
  const columns: TableColumn[] = [
    { label: 'Funds', unit: 'count', hint: 'Open or closed.' },
    { label: 'Ranked', unit: 'count', hint: 'Those with the whole period, and no grave finding in it.' },
    { label: 'Closed', unit: 'count', hint: 'Those that started the period, and whose prices stop before its end.' },
    { label: 'Median return', unit: 'percent' },
    { label: 'Upper quartile', unit: 'percent' },
    { label: 'Lower quartile', unit: 'percent' },
    { label: 'Volatility', unit: 'percent', hint: 'The median.' },
    { label: 'Sharpe ratio', unit: 'ratio', hint: 'The median.', isMinor: groups[0].cash === NO_CASH },
    { label: 'Worst fall', unit: 'percent', hint: 'The median of the maximum drawdowns.' },
    ...trailing.map(({ label }): TableColumn => ({
      label,
      unit: 'percent',
      hint: `The median return to ${monthLabel(span.last)}, of the funds that have it.`,
    })),
  ];
  const heading = `Medians and quartiles of the ranked funds, ${spanText(span)}; yearly rates above one year`;
  return {
    ...table(['groups', `Funds by ${field}`, heading], columns, rows, tooFew(), cashFootnote(groups[0], span)),
    isList: true,
  };
}
