import type { PlotExhibit, PlotPoint, PlotSeries } from '../../contract/exhibits/exhibit';
import type { Period } from '../../core/series/periods';
import { isPresent } from '../../core/stats/basics/missing';
import type { PeerGroup } from '../../core/funds/fund';
import type { ChosenFund } from '../../core/funds/ranked-universes';
import { rankFunds, returnQuantiles } from '../../core/funds/ranking';
import { say } from '../../display/languages/reader';
import { plot, slot } from '../building/exhibits';

/** Each universe's spread of returns over each period, with the chosen funds marked where they are ranked. */
export function quartileBars(
  [id, title, detail]: [string, string, string],
  groups: readonly PeerGroup[],
  chosen: readonly ChosenFund[],
  all: Period[],
): PlotExhibit[] {
  // In December, the year to date is the last year.
  const known = all
    .filter(
      ({ last, count }, place) => !all.slice(place + 1).some((other) => other.last === last && other.count === count),
    )
    .map((period) => ({ period, rankings: groups.map(({ funds }) => rankFunds(funds, period)) }))
    .filter(({ rankings }) => rankings.some(({ ranked }) => ranked.length > 0));
  if (known.length === 0) return [];
  const boxes = groups.map(({ name, colour }, place): PlotSeries => {
    const { offset, breadth } = slot(place, groups.length);
    const points = known.map(({ rankings }, x): PlotPoint => {
      const [least, low, y, high, most] = returnQuantiles(rankings[place], [0.05, 0.25, 0.5, 0.75, 0.95]);
      const middle = { x: x + offset, y, label: say('overview.medianOf', { count: rankings[place].ranked.length }) };
      return isPresent(low) ? { ...middle, low, high, whiskers: [least, most] } : middle;
    });
    return { name, colour, style: 'boxes', breadth, points };
  });
  const marks = chosen.map(({ fund, colour, group }): PlotSeries => {
    const place = groups.indexOf(group);
    const { offset, breadth } = slot(place, groups.length);
    // Side by side within their bar, so that close returns do not hide each other.
    const fellows = chosen.filter((other) => other.group === group).map((other) => other.fund);
    const shift = slot(fellows.indexOf(fund), fellows.length).offset * breadth;
    const points = known.map(({ rankings }, x) => ({
      x: x + offset + shift,
      y: rankings[place].of(fund)?.return ?? NaN,
      fund: fund.name,
    }));
    return { name: fund.name, colour, style: 'marks', points };
  });
  const subtitle = say('overview.bars', { detail });
  return [
    plot([id, title, subtitle], { categories: known.map(({ period }) => period.label) }, 'percent', [
      ...boxes,
      ...marks,
    ]),
  ];
}
