import type { Plugin } from 'chart.js';
import { lastDayOf, parseIsoMonth, type Month } from '../../contract/basics/calendar';
import type { ChartShade } from '../../contract/exhibits/exhibit';
import { withOpacity } from '../palette';
import type { ChartLook } from './look';

const SHADE_OPACITY = 0.28;

/** Draws each span from the end of the month before it, since a month's value is dated at its end. */
export function shadePlugin({ spans }: ChartShade, { theme }: ChartLook): Plugin<'line'> {
  return {
    id: 'shade',
    beforeDatasetsDraw({ ctx, chartArea: { left, right, top, bottom }, scales }) {
      const edgeAfter = (month: Month): number =>
        Math.min(right, Math.max(left, scales.x.getPixelForValue(lastDayOf(month))));
      ctx.fillStyle = withOpacity(theme.neutral, SHADE_OPACITY);
      ctx.beginPath();
      for (const [first, last] of spans) {
        const [from, to] = [edgeAfter(parseIsoMonth(first) - 1), edgeAfter(parseIsoMonth(last))];
        if (to > from) ctx.rect(from, top, to - from, bottom - top);
      }
      ctx.fill();
    },
  };
}
