import { isoMonth, type Month } from '../../contract/basics/calendar';
import type { TableExhibit, Unit } from '../../contract/exhibits/exhibit';
import { PEER_YEARS } from '../../contract/funds/fund-screen';
import { trailingPeriods } from '../../core/series/periods';
import { figure, type Figure } from '../../core/stats/returns/performance';
import { periodReturn, returnsIn, yearsTo, type Fund, type PeerGroup, type Span } from '../../core/funds/fund';
import { cashCover, statisticColumnsOver } from '../../core/funds/fund-statistics';
import { medianReturn, rankFunds } from '../../core/funds/ranking';
import { monthLabel } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { standingText } from './peer-words';

interface FundFigures {
  return: Figure;
  volatility: Figure;
  riskAdjustedReturn: Figure;
  place: Figure;
  of: Figure;
  quartile: Figure;
  setAside: boolean;
}

interface GroupFigures {
  started: number;
  survived: number;
  ranked: number;
  medianReturn: Figure;
  /** The months that `riskAdjustedReturn` rests on. */
  cashMonths: number;
}

/** What `ballast funds --json` prints. Periods go by `1y`, `3y`, `5y` and `10y`. */
export interface FundsOutput {
  to: string;
  currency: string | null;
  warnings: string[];
  funds: { name: string; group: string; periods: Record<string, FundFigures> }[];
  groups: { name: string; periods: Record<string, GroupFigures> }[];
}

function measuredOver(group: PeerGroup, span: Span): { whole: GroupFigures; of: (fund: Fund) => FundFigures } {
  const ranking = rankFunds(group.funds, span);
  const survivors = new Map(ranking.survived.map((fund, row) => [fund, row]));
  const windows = ranking.survived.map((fund) => returnsIn(fund, span) ?? undefined);
  const statistics = statisticColumnsOver(group, ranking)(windows);
  return {
    whole: {
      started: ranking.started.length,
      survived: survivors.size,
      ranked: ranking.ranked.length,
      medianReturn: figure(medianReturn(ranking)),
      cashMonths: cashCover(group.cash, span).months.length,
    },
    of(fund) {
      const [row, standing] = [survivors.get(fund) ?? -1, ranking.of(fund)?.standing];
      return {
        return: figure(periodReturn(windows[row] ?? null)),
        volatility: figure(statistics.volatility[row] ?? NaN),
        riskAdjustedReturn: figure(statistics.riskAdjustedReturn[row] ?? NaN),
        place: standing?.place ?? null,
        of: standing?.of ?? null,
        quartile: figure(standing?.quartile ?? NaN),
        setAside: ranking.setAside.includes(fund),
      };
    },
  };
}

export function fundsOutput(groups: readonly PeerGroup[], last: Month): Pick<FundsOutput, 'to' | 'funds' | 'groups'> {
  const measured = groups.map((group) => ({
    group,
    periods: PEER_YEARS.map((years) => measuredOver(group, yearsTo(last, years))),
  }));
  const byPeriod = <Value>(values: Value[]): Record<string, Value> =>
    Object.fromEntries(values.map((value, place) => [`${PEER_YEARS[place]}y`, value]));
  return {
    to: isoMonth(last),
    funds: measured.flatMap(({ group, periods }) =>
      group.funds.map((fund) => ({
        name: fund.name,
        group: group.name,
        periods: byPeriod(periods.map(({ of }) => of(fund))),
      })),
    ),
    groups: measured.map(({ group, periods }) => ({
      name: group.name,
      periods: byPeriod(periods.map(({ whole }) => whole)),
    })),
  };
}

/** A group's ranked funds for the terminal, the best over the last year first. */
export function ranksSummary({ name, funds }: PeerGroup, last: Month): TableExhibit {
  const periods = trailingPeriods(last).slice(1);
  const rankings = periods.map((period) => rankFunds(funds, period));
  const rows = rankings[0].ranked
    .toSorted((a, b) => a.standing.place - b.standing.place)
    .map(({ fund }) =>
      row(
        fund.name,
        rankings.flatMap((ranking) => [ranking.of(fund)?.return, standingText(ranking.of(fund)?.standing)]),
      ),
    );
  return table(
    [name, name, `To ${monthLabel(last)}; yearly rates above one year`],
    periods.flatMap(({ label }): [string, Unit][] => [
      [label, 'percent'],
      ['Place', 'count'],
    ]),
    [
      ...rows,
      row(
        'Median; survivors of starters',
        rankings.flatMap((ranking) => [
          medianReturn(ranking),
          `${ranking.survived.length} of ${ranking.started.length}`,
        ]),
      ),
    ],
  );
}
