// Prints the tables of docs/published-figures.md from a folder of studies, each with the papers' figures beside it.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** @type {Record<string, [label: string, isPercent: boolean]>} */
const FIGURES = {
  'stats.sharpe': ['Sharpe ratio', false],
  'stats.skewness': ['skewness', false],
  'stats.excessKurtosis': ['excess kurtosis', false],
  'stats.turnover': ['turnover', false],
  'versusBase.alpha': ['alpha', true],
  'versusBase.beta': ['beta', false],
  'versusBase.appraisalRatio': ['appraisal ratio', false],
};

/** @type {Record<string, string>} */
const PAPERS = {
  'managed-factors': 'Moreira and Muir, Table I',
  'portfolio-efficient-factors': 'Moreira and Muir, Table II',
  'managed-frictions': 'Moreira and Muir, Tables IV and V',
  'portfolio-risk-managed-momentum': 'Barroso and Santa-Clara',
  'portfolio-industry-momentum': 'du Plessis and Hallerbach, Table 4',
};

/** @type {[analysis: string, figure: string, published: string, id: string, cells: number[][], unit: keyof typeof UNITS][]} */
const TESTS = [
  ['spanning', 'Alpha', '4.86%', 'spanning', [[0, 0]], 'percent'],
  ['spanning', 'Appraisal ratio', '0.33', 'spanning', [[7, 0]], 'ratio'],
  [
    'subsamples',
    'Alpha by 30 years',
    '8.11%, 2.06%, 4.22%',
    'periods',
    [
      [0, 0],
      [1, 0],
      [2, 0],
    ],
    'percent',
  ],
  [
    'regimes',
    'Beta, and its change in recessions',
    '0.83, −0.51',
    'recessions',
    [
      [0, 0],
      [0, 2],
    ],
    'ratio',
  ],
  [
    'volatility-buckets',
    'Return ÷ variance, calmest to roughest',
    'Falls (Figure 1)',
    'buckets',
    [
      [2, 0],
      [2, 1],
      [2, 2],
      [2, 3],
      [2, 4],
    ],
    'ratio',
  ],
  ['costs', 'Break-even cost', '56 bps', 'break-even', [[1, 0]], 'bps'],
  [
    'leverage',
    'Exposure percentiles',
    '0.93, 1.59, 2.64, 6.39',
    'exposure-percentiles',
    [
      [1, 0],
      [1, 1],
      [1, 2],
      [1, 3],
    ],
    'ratio',
  ],
  [
    'horizon',
    'Alpha at 1, 3, 6, 12 and 24 months',
    'Falls slowly (Figure 6)',
    'horizon',
    [
      [2, 0],
      [4, 0],
      [5, 0],
      [6, 0],
      [7, 0],
    ],
    'percent',
  ],
  [
    'impulse-response',
    'Best exposure after 1, 6 and 24 months',
    'Falls, then recovers (Figure 5)',
    'response-exposure',
    [[0], [5], [23]],
    'percent',
  ],
  [
    'tails',
    'Manipulation-proof measure, market and managed',
    '2.48%, 4.33%',
    'moments',
    [
      [5, 1],
      [5, 0],
    ],
    'percent',
  ],
  ['common-volatility', 'Alpha under the first component', '4.22%', 'common-alphas', [[0, 2]], 'percent'],
];

/** @type {Record<'percent' | 'ratio' | 'bps', (value: number) => string>} */
const UNITS = {
  percent: (value) => written(value, true),
  ratio: (value) => written(value, false),
  bps: (value) => `${Math.round(value * 1e4)} bps`,
};

const folder = process.argv[2];
if (!folder || !readdirSync(folder).some((name) => name.endsWith('.study.json'))) {
  console.error('Give the folder that holds the reference studies.');
  process.exit(2);
}

/**
 * @param {string[]} args
 * @returns {string} What the command prints as JSON.
 */
function ballast(...args) {
  return execFileSync(process.execPath, ['bin/ballast.js', ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
}

/**
 * @param {number} value
 * @param {boolean} isPercent
 * @returns {string}
 */
function written(value, isPercent) {
  return (isPercent ? `${(value * 100).toFixed(2)}%` : value.toFixed(2)).replace('-', '−');
}

console.log('| Paper | Strategy | Figure | Published | Ballast |\n| --- | --- | --- | --: | --: |');
for (const [study, paper] of Object.entries(PAPERS)) {
  /** @type {{ published: Record<string, Record<string, number>> }} */
  const { published } = JSON.parse(readFileSync(join(folder, `${study}.expected.json`), 'utf8'));
  /** @type {{ strategies: ({ name: string } & Record<string, Record<string, number>>)[] }} */
  const { strategies } = JSON.parse(ballast('run', join(folder, `${study}.study.json`)));
  for (const result of strategies) {
    const keys = Object.keys(published[result.name] ?? {}).filter((key) => key in FIGURES);
    const cell = (/** @type {(key: string) => number} */ valueOf) =>
      keys.map((key) => written(valueOf(key), FIGURES[key][1])).join(', ');
    const [theirs, ours] = [
      cell((key) => published[result.name][key]),
      cell((key) => result[key.split('.')[0]][key.split('.')[1]]),
    ];
    if (keys.length > 0)
      console.log(
        `| ${paper} | ${result.name} | ${keys.map((key) => FIGURES[key][0]).join(', ')} | ${theirs} | ${ours} |`,
      );
  }
}

console.log(
  '\n| Test of the managed market, Aug 1926 to Apr 2015 | Figure | Moreira and Muir | Ballast |\n| --- | --- | --: | --: |',
);
for (const [analysis, figure, published, id, cells, unit] of TESTS) {
  /** @type {{ exhibits: { id: string, rows?: { values: number[] }[], series: { points: { y: number }[] }[] }[] }} */
  const { exhibits } = JSON.parse(
    ballast('analyze', join(folder, 'managed-factors.study.json'), analysis, '--strategy', 'Managed market'),
  );
  const [{ rows, series }] = exhibits.filter((exhibit) => exhibit.id === id);
  const ours = cells.map(([row, column]) => UNITS[unit](rows ? rows[row].values[column] : series[0].points[row].y));
  console.log(`| \`${analysis}\` | ${figure} | ${published} | ${ours.join(', ')} |`);
}
