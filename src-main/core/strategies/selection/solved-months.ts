// A backtest is run again with suspect prices repaired. A month whose window holds no repair has the same answer as before.
import type { Month } from '../../../contract/basics/calendar';

/** All that a month's answer depends on, other than the strategy's settings. */
interface Question {
  candidates: readonly number[];
  rows: readonly [number, number];
  assetCount: number;
  returnsOf: (asset: number) => Float64Array;
}

function isSame(one: Question, other: Question): boolean {
  const [[start, end], { candidates }] = [one.rows, one];
  if (one.assetCount !== other.assetCount || start !== other.rows[0] || end !== other.rows[1]) return false;
  const hasSameReturns = (asset: number): boolean => {
    const [own, others] = [one.returnsOf(asset), other.returnsOf(asset)];
    if (own !== others) for (let row = start; row < end; row++) if (!Object.is(own[row], others[row])) return false;
    return true;
  };
  return (
    candidates.length === other.candidates.length &&
    candidates.every((asset, place) => asset === other.candidates[place] && hasSameReturns(asset))
  );
}

/** The answers of one strategy's runs on the same data, with and without repairs. */
export class SolvedMonths<Answer> {
  private readonly solved = new Map<Month, { question: Question; answer: Answer }[]>();

  answer(month: Month, question: Question, solve: () => Answer): Answer {
    const earlier = this.solved.get(month) ?? [];
    const known = earlier.find((each) => isSame(each.question, question));
    if (known) return known.answer;
    const answer = solve();
    this.solved.set(month, [...earlier, { question, answer }]);
    return answer;
  }
}
