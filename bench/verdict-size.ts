import { WORLDS, rejectionRate } from './no-skill';

// Prints the table of the verdict's test in docs/evidence.md.

const HISTORIES = 5000;
const LENGTHS = [60, 120, 360];
const LEAD = 0.3;

function printRates(label: string, rateAt: (months: number) => number): void {
  console.log(`| ${[label, ...LENGTHS.map((months) => `${(100 * rateAt(months)).toFixed(1)}%`)].join(' | ')} |`);
}

console.log(`| Simulated returns | ${LENGTHS.map((months) => `${months} months`).join(' | ')} |`);
console.log(`| --- |${' --: |'.repeat(LENGTHS.length)}`);
for (const [name, world] of Object.entries(WORLDS))
  printRates(name, (months) => rejectionRate(world, months, HISTORIES));
printRates(`Power: a true lead of ${LEAD}, independent and normal`, (months) =>
  rejectionRate(WORLDS['Independent and normal'], months, HISTORIES, LEAD),
);
