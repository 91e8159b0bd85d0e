import { FALL_WORLDS, smallerFallsRate } from './no-shelter';
import { WORLDS, rejectionRate } from './no-skill';

// Prints the tables of the two verdicts' tests in docs/evidence.md.

const HISTORIES = 5000;
const HISTORIES_OF_FALLS = 1000;
const LENGTHS = [60, 120, 360];
const LEAD = 0.3;

function printRates(label: string, rateAt: (months: number) => number): void {
  console.log(`| ${[label, ...LENGTHS.map((months) => `${(100 * rateAt(months)).toFixed(1)}%`)].join(' | ')} |`);
}

function printHead(): void {
  console.log(`\n| Simulated returns | ${LENGTHS.map((months) => `${months} months`).join(' | ')} |`);
  console.log(`| --- |${' --: |'.repeat(LENGTHS.length)}`);
}

printHead();
for (const [name, world] of Object.entries(WORLDS))
  printRates(name, (months) => rejectionRate(world, months, HISTORIES));
printRates(`Power: a true lead of ${LEAD}, independent and normal`, (months) =>
  rejectionRate(WORLDS['Independent and normal'], months, HISTORIES, LEAD),
);

printHead();
for (const [name, world] of Object.entries(FALL_WORLDS))
  printRates(name, (months) => smallerFallsRate(world, months, HISTORIES_OF_FALLS));
