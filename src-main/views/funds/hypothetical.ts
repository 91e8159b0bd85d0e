import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, NoteExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { pickingFacts } from '../../contract/strategies/members';
import { usesLaterData } from '../../contract/strategies/settings';
import type { ManagedStrategy, Strategy } from '../../contract/strategies/strategy';
import type { ComparisonSettings } from '../../contract/funds/universe';
import { wealthPath } from '../../core/stats/returns/wealth';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { Fund, PeerGroup } from '../../core/funds/fund';
import { MANAGED_PRESETS, byMonths } from '../../display/presets/managed';
import { notes } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { STATISTICS, measureRows } from '../strategies/comparison-tables';

export interface NamedResult {
  name: string;
  colour: number | null;
  months: readonly Month[];
  total: Float64Array;
}

/** Growth of 1, for results over the same months. */
export function hypotheticalGrowth(id: string, title: string, results: readonly NamedResult[]): ChartExhibit {
  const lines = results.map(({ name, colour, months, total }): ChartPlan['lines'][number] => {
    const wealth = new Map(Array.from(wealthPath(total), (value, place) => [months[place], value])).set(
      months[0] - 1,
      1,
    );
    return { name, colour, style: 'line', at: (month) => wealth.get(month) ?? NaN };
  });
  const longest = results.reduce((most, each) => (each.months.length > most.months.length ? each : most));
  return monthlyChart(longest, {
    id,
    title,
    measure: 'Hypothetical growth of 1 after costs, log scale',
    unit: 'ratio',
    scale: 'log',
    lead: 1,
    lines,
  });
}

/** The usual statistics, without those over cash where there is no one rate. */
export function resultRows(results: StrategyResult[], { hasRatiosOverCash }: PeerGroup): TableRow[] {
  return measureRows(STATISTICS, results).filter(
    ({ label }) => hasRatiosOverCash || !/Sharpe|Sortino|over cash/.test(label),
  );
}

/** Turns a refusal into a note, so that the other exhibits are still shown. */
export function orReason(id: string, title: string, work: () => Exhibit[]): Exhibit[] {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return notes(id, title, 'plain', [`${error.message} ${error.problem.remedy}`]);
  }
}

export const USUAL_MANAGED: ManagedStrategy = {
  name: MANAGED_PRESETS[0].name,
  type: 'managed',
  of: 'each fund',
  ...MANAGED_PRESETS[0].settings,
};

/** The comparison's managed strategy, by months unless every fund has daily data. */
export function managedStrategyFor(
  { managed = USUAL_MANAGED }: ComparisonSettings,
  funds: readonly Fund[],
): ManagedStrategy {
  if (managed.type !== 'managed')
    throw new InputError(
      `${quoted(managed.name)} does not manage risk, so it cannot be run on each fund.`,
      'Choose a strategy that does.',
    );
  return { ...(funds.every(({ series }) => series.isDaily) ? managed : byMonths(managed)), of: 'each fund' };
}

export function strategyLabel(strategy: Strategy): string {
  return strategy.name + (usesLaterData(strategy) ? ' (looks ahead)' : '');
}

/** If funds are picked for what they are today, a backtest on them has survivorship bias. */
export function todaysMembersNotes(groups: readonly PeerGroup[]): NoteExhibit[] {
  const picked = groups.filter(({ members }) => pickingFacts(members).length > 0);
  const facts = [...new Set(picked.flatMap(({ members }) => pickingFacts(members)))];
  return notes('todays-members', "The universes' members look ahead", 'warning', [
    picked.length > 0
      ? `The funds of ${listed(picked.map(({ name }) => name))} are chosen by today's ${listed(facts)}, which may not have been theirs at the time. Returns before today are flattered if closed funds are missing.`
      : '',
  ]);
}
