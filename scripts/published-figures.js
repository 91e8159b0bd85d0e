// Prints the table of docs/published-figures.md from a folder of studies, each with the papers' figures beside it.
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
