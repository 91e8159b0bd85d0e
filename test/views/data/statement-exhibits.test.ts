import { expect, test } from 'vitest';
import { seriesExhibits } from '../../../src-main/views/data/series-exhibits';
import { read } from '../../support/data';
import { lines } from '../../support/files';
import { near } from '../../support/samples';

test('a statement shows both returns, and values and flows that add up', () => {
  const file = lines('Date,Value (EUR),Net flow', '2021-12-31,1000,', '2022-12-31,2100,1000', '2023-12-31,1690,-200');
  const { dataset, columns } = read(file);
  const shown = Object.fromEntries(seriesExhibits(dataset, columns[0]).map((exhibit) => [exhibit.id, exhibit]));
  // 1000 g² + 1000 g = 1890
  const moneyWeighted = Math.sqrt(0.25 + 1.89) - 0.5;
  expect(shown['account-returns'].rows.map(({ values }) => values)).toEqual(
    near(
      [
        [-0.01, Math.sqrt(0.99) - 1],
        [moneyWeighted ** 2 - 1, moneyWeighted - 1],
      ],
      9,
    ),
  );
  expect(shown['account-flows'].subtitle).toContain('In EUR');
  expect(shown['account-flows'].rows.map(({ label, values }) => [label, ...values.slice(1)])).toEqual(
    near(
      [
        ['2022', 1000, 1000, 0, 100, 2100, 0.1],
        ['2023', 2100, 0, -200, -210, 1690, -0.1],
        ['Whole period', 1000, 1000, -200, -110, 1690, -0.01],
      ],
      9,
    ),
  );
  expect(shown['account-value'].series.map(({ values }) => values)).toEqual([
    [1000, 2100, 1690],
    [1000, 2000, 1800],
  ]);
});
