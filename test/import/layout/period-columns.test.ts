import { expect, test } from 'vitest';
import { problem, read } from '../../support/data';
import { growths, lines, monthEnds, rounded, simulatedReturns } from '../../support/files';
import { near } from '../../support/samples';

const ENDS = monthEnds(14, '2023-01');
const STARTS = ENDS.map((end) => `${end.slice(0, 8)}01`);
const RETURNS = [1, 2].map((seed) =>
  simulatedReturns(seed, 15, 3)
    .slice(1)
    .map((value) => rounded(value)),
);
const GROWTH = RETURNS.map((returns) => returns.reduce((growth, value) => growth * (1 + value / 100), 1));
const FACTS = Array.from({ length: 120 }, (_, index) => `Fact ${index}`);
const each = (label) => ENDS.map(() => label);
const american = (date) => `${Number(date.slice(5, 7))}/${Number(date.slice(8))}/${date.slice(0, 4)}`;
const german = (date) => date.split('-').reverse().join('.');

/** `above` are the rows over the periods' labels; `more` are figures after each fund's returns. */
function report(above, labels, more = []) {
  const fund = (name, index) => [
    name,
    `XS000000000${index}`,
    '2015-06-30',
    ...FACTS.map((_, place) => place + index),
    ...RETURNS[index],
    ...more,
  ];
  const rows = [
    ['Currency: US Dollar'],
    ...above.map((cells) => [...Array(FACTS.length + 3).fill(''), ...cells]),
    ['Group/Investment', 'ISIN', 'Inception Date', ...FACTS, ...labels],
    [],
    ['Equity'],
    fund('Alpha', 0),
    fund('Peer Group Average', 1),
    ['Bonds'],
    fund('Beta', 1),
  ];
  return lines(...rows.map((cells) => cells.join('\t')));
}

test.for([
  ['first and last days', report([STARTS.map(american), ENDS.map(american)], each('Return (Cumulative)'))],
  ['German', report([STARTS.map(german), ENDS.map(german)], each('Rendite (kumuliert)'))],
  [
    'trailing years after the months',
    report(
      [
        [...STARTS, '2023-03-01'],
        [...ENDS, '2024-02-29'],
      ],
      [...each('Return (Cumulative)'), 'Return (Cumulative)'],
      [55],
    ),
  ],
  [
    'a second measure',
    report(
      [
        [...STARTS, ...STARTS],
        [...ENDS, ...ENDS],
      ],
      [...each('Return'), ...each('Peer group rank')],
      each(7),
    ),
  ],
  ['one row of dates', report([ENDS], each('Monthly Return'))],
  ['dates as the labels', report([], ENDS)],
  [
    'dates within the labels',
    report(
      [],
      ENDS.map((end) => `Monthly Return ${end.slice(0, 7)}`),
    ),
  ],
  [
    'periods within the labels',
    report(
      [],
      ENDS.map((end, index) => `Return (Cumulative) ${STARTS[index]} to ${end}`),
    ),
  ],
])('facts and then months, with %s', ([, file]) => {
  const found = read(file);
  expect(growths(found)).toEqual(near({ Alpha: GROWTH[0], Beta: GROWTH[1] }));
  expect(found.series[0]).toMatchObject({ first: '2023-01', last: '2024-02', currency: 'USD' });
  const { fields, rows } = found.dataset.attributes;
  expect(Object.fromEntries(fields.map((field, index) => [field, rows[1][index]]))).toMatchObject({
    'Group/Investment': 'Beta',
    ISIN: 'XS0000000001',
    'Fact 119': '120',
    Group: 'Bonds',
  });
});

test('periods that all start on one day are cumulative', () => {
  const file = lines(
    ',2023-01-01,2023-01-01,2023-01-01,2023-01-01,2023-01-01,2023-01-01',
    `,${ENDS.slice(0, 6)}`,
    `Name,${each('Return (Cumulative)').slice(0, 6)}`,
    'Alpha,2,3.5,2.5,6,8,10',
  );
  expect(read(file).series).toMatchObject([{ first: '2023-01', growth: near(1.1) }]);
});

test.for([
  [
    lines(
      `Name,ISIN,${ENDS.map((_, index) => `P${index + 1}`)}`,
      `Alpha,XS0000000000,${RETURNS[0]}`,
      `Beta,XS0000000001,${RETURNS[1]}`,
    ),
  ],
  [lines('Name,Fund', ...RETURNS[0].map((value, index) => `2023 wk ${index + 1},${value}`))],
])('a history whose dates are not understood is not passed off as facts: %#', ([file]) => {
  expect(problem(() => read(file)).question).toMatchObject({ choice: 'layout' });
  expect(read(file, { layout: 'attributes' }).dataset.attributes.rows.length).toBeGreaterThan(1);
});
