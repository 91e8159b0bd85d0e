import { monthLabel } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { Pairing } from '../../core/series/pairing';

export function pairingNotes({ earlyEnd, dailyOnly, disagreeing }: Pairing): string[] {
  return [
    'Monthly returns come from the monthly file. The daily one serves only to measure risk.',
    earlyEnd !== null &&
      `The monthly file ends in ${monthLabel(earlyEnd)}, and so will results, though the daily one goes on.`,
    dailyOnly.length > 0 &&
      `Not in the monthly file, so compounded from daily returns: ${listed(dailyOnly.map(quoted))}.`,
    disagreeing.length > 0 &&
      `The monthly file does not agree with the daily one for ${listed(disagreeing.map(quoted))}. Check that they belong together.`,
  ].filter((note) => note !== false);
}
