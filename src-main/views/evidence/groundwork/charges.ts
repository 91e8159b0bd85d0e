import { listed, quoted } from '../../../contract/basics/wording';

/** Each layer with its trading cost. */
export function chargesText(charges: readonly { name: string; costBps: number }[]): string {
  return listed(
    charges.map(({ name, costBps }) => `${quoted(name)} ${costBps} bps`),
    charges.length,
  );
}
