import type { InstrumentPick, Limits } from '$contract/accounts/mandate';
import { listed } from '$contract/basics/wording';
import { formatBrief } from '$display/format';

export function pickLabel(pick: InstrumentPick): string {
  if ('fact' in pick) return `${pick.fact}: ${pick.group}`;
  return 'code' in pick ? pick.code : pick.series;
}

function boundsLabel({ atLeast, atMost }: { atLeast?: number; atMost?: number }): string {
  const [least, most] = [atLeast, atMost].map((share) => (share === undefined ? '' : formatBrief(share, 'percent')));
  if (least && most) return `${least} to ${most}`;
  return least ? `At least ${least}` : most && `At most ${most}`;
}

/** Each limit that is set, as a label and its terms. */
export function limitLines(limits: Limits): [label: string, terms: string][] {
  const { ranges = [], cash = {}, positionCap, riskCeiling, excluded = [], notToBeSold = [] } = limits;
  const lines: [string, string][] = [
    ...ranges.map((range): [string, string] => [pickLabel(range), boundsLabel(range) || 'Any share']),
    ['Cash', boundsLabel(cash)],
    ['Any one position', boundsLabel({ atMost: positionCap })],
    ['Volatility', boundsLabel({ atMost: riskCeiling })],
    ['Excluded', listed(excluded.map(pickLabel), 12)],
    ['Not to be sold', listed(notToBeSold.map(pickLabel), 12)],
  ];
  return lines.filter(([, terms]) => terms);
}
