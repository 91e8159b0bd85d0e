import type { PlotSeries } from '../../contract/exhibits/exhibit';
import { shortlistOf, type RankedUniverses } from '../../core/funds/ranked-universes';

/** A dot for each fund of each universe. The shortlist stands out, with each name beside its dot. */
export function fundDots(
  universes: RankedUniverses,
  pointsByGroup: readonly { x: number; y: number; name: string }[][],
): PlotSeries[] {
  const dots = universes.groups.map(({ name, colour }, index): PlotSeries => ({
    name,
    colour,
    style: 'dots',
    points: pointsByGroup[index].map(({ x, y, name: fund }) => ({ x, y, label: fund, fund })),
  }));
  const marks = shortlistOf(universes).flatMap(({ fund: { name }, colour, group }): PlotSeries[] => {
    const point = dots[universes.groups.indexOf(group)].points.find(({ fund }) => fund === name);
    return point ? [{ name, colour, style: 'marks', points: [{ ...point, caption: name }] }] : [];
  });
  return [...dots, ...marks];
}
