import { writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Preferences } from '../../src-main/hosts/electron/preferences';
import { placeOn } from '../../src-main/hosts/electron/window-place';
import { scratchFolder } from '../support/places';

const LAPTOP = { x: 0, y: 25, width: 1280, height: 695 };
const MONITOR = { x: -2560, y: 0, width: 2560, height: 1440 };
const ON_THE_MONITOR = { x: -2000, y: 100, width: 1800, height: 1200 };

test('the window returns to a second screen, or to the main one once that has been unplugged', () => {
  expect(placeOn([LAPTOP, MONITOR], ON_THE_MONITOR)).toEqual(ON_THE_MONITOR);
  expect(placeOn([LAPTOP], ON_THE_MONITOR)).toEqual(LAPTOP);
  expect(placeOn([MONITOR, LAPTOP])).toEqual({ x: -1960, y: 290, width: 1360, height: 860 });
});

test('wherever it was, it opens wholly on a screen, and then stays there', async () => {
  const [offset, length] = [fc.integer({ min: -5000, max: 5000 }), fc.integer({ min: 1, max: 4000 })];
  await fc.assert(
    fc.property(fc.record({ x: offset, y: offset, width: length, height: length }), (last) => {
      const place = placeOn([LAPTOP, MONITOR], last);
      const holds = ({ x, y, width, height }) =>
        place.x >= x && place.y >= y && place.x + place.width <= x + width && place.y + place.height <= y + height;
      expect([LAPTOP, MONITOR].some(holds)).toBe(true);
      expect(placeOn([LAPTOP, MONITOR], place)).toEqual(place);
    }),
  );
});

test('preferences that are damaged lose only the damaged part', async () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const path = scratch.write('desktop.json', { folders: { inbox: 'Downloads' }, window: { bounds: 'wide' } });
  await new Preferences(path).change({ settledFiles: ['mark'] });
  expect(new Preferences(path).values).toEqual({
    folders: { inbox: 'Downloads' },
    settledFiles: ['mark'],
    secondCopies: [],
  });
  writeFileSync(path, '{"fol');
  expect(new Preferences(path).values).toEqual({ folders: {}, settledFiles: [], secondCopies: [] });
});
