// A file's running balances and totals, set against its rows.
import Big from 'big.js';
import { exact, exactSum, negated, type Exact } from '../../contract/accounts/exact';
import type { OwnCheck } from '../../contract/accounts/read-books';

/** A row's change to a balance, and the balance that the file states after it. */
export interface Step {
  line: number;
  date: string;
  change: Exact;
  balance: Exact;
}

const HALF_A_CENT = 0.005;

/** `subject` starts the sentence. Each figure that was added may have been rounded, by `roundings` half cents in all. */
export function checkTotal(subject: string, line: number, stated: Exact, found: Exact, roundings = 1): OwnCheck {
  const agrees = new Big(stated)
    .minus(found)
    .abs()
    .lte(HALF_A_CENT * roundings);
  return {
    agrees,
    text: agrees
      ? `${subject} on line ${line}, ${stated}, agrees with the rows.`
      : `${subject} on line ${line} is ${stated}, but the rows give ${found}.`,
  };
}

function before({ balance, change }: Step): Exact {
  return exactSum([balance, negated(change)]);
}

/** The steps that start from a balance which no other step ends on. Rows of one day come in any order, so none is assumed. */
function looseStarts(steps: readonly Step[]): Step[] {
  const cents = (value: Exact): string => exact(new Big(value).round(4));
  const ends = Map.groupBy(steps, ({ balance }) => cents(balance));
  return steps.filter((step) => !ends.get(cents(before(step)))?.pop());
}

/** `steps` are oldest first. */
export function checkRunning(subject: string, steps: readonly Step[]): OwnCheck {
  const slips = steps.slice(1).flatMap((step, place) => {
    const found = exactSum([steps[place].balance, step.change]);
    return new Big(found)
      .minus(step.balance)
      .abs()
      .gt(2 * HALF_A_CENT)
      ? { ...step, found }
      : [];
  });
  const loose = slips.length > 0 ? looseStarts(steps) : steps.slice(0, 1);
  if (slips.length === 0 || (loose.length <= 1 && loose.every(({ date }) => date === steps[0].date))) {
    const opening = loose.length > 0 ? before(loose[0]) : '0';
    const start = opening === '0' ? '' : ` It starts from ${opening}, which the file’s rows do not bring in.`;
    return { agrees: true, text: `${subject} agrees with the rows.${start}` };
  }
  const { line, balance, found } = slips.find((slip) => loose.some((each) => each.line === slip.line)) ?? slips[0];
  return { agrees: false, text: `${subject} is ${balance} on line ${line}, but the rows give ${found}.` };
}
