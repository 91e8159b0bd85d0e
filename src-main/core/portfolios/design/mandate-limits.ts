// A mandate's limits, as those of an optimised mix.
import type { InstrumentPick, Limits } from '../../../contract/accounts/mandate';
import { InputError } from '../../../contract/basics/errors';
import { isSameText, quoted } from '../../../contract/basics/wording';
import type { OptimisedStrategy } from '../../../contract/strategies/optimised';
import type { Study } from '../../../contract/strategies/study';
import type { ImportedSeries } from '../../series/return-series';
import type { Facts } from '../facts';

export interface Candidate {
  reference: string;
  name: string;
  /** Its target in the portfolio today. */
  weight: number;
  /** The series that it holds. */
  sources: readonly ImportedSeries[];
}

type Group = NonNullable<OptimisedStrategy['groups']>[number];

export interface MixLimits {
  groups: Group[];
  /** The share that the mandate keeps in cash. The groups' limits are shares of the rest. */
  cash: number;
}

const CODE_FACTS = ['ISIN', 'Ticker'];

function isPicked(series: ImportedSeries, pick: InstrumentPick, facts: Facts, { data }: Study): boolean {
  if ('fact' in pick) return isSameText(facts.of(series, pick.fact), pick.group);
  const names = [series.column.name, ...(series.column.aliases ?? [])];
  if ('dataset' in pick) return data[series.datasetKey].library === pick.dataset && names.includes(pick.series);
  return [...names, ...CODE_FACTS.map((fact) => facts.of(series, fact))].some((code) => isSameText(code, pick.code));
}

/** A candidate that holds several funds counts in a range only if all of them do, and is refused if only some do. */
export function mixLimits(limits: Limits, candidates: readonly Candidate[], facts: Facts, study: Study): MixLimits {
  const { ranges = [], positionCap, excluded = [], notToBeSold = [] } = limits;
  const cash = limits.cash?.atLeast ?? 0;
  if (cash >= 1) throw new InputError('The mandate keeps everything in cash.', 'Choose another mandate.');
  const ofRest = (share: number | undefined): number | undefined => share && Math.min(1, share / (1 - cash));
  const touched = (picks: readonly InstrumentPick[]): Candidate[] =>
    candidates.filter(({ sources }) =>
      sources.some((each) => picks.some((pick) => isPicked(each, pick, facts, study))),
    );
  const alone = ({ name, reference }: Candidate): Group => ({ name, of: [reference] });
  const inRanges = ranges.map(({ fact, group, atLeast, atMost }): Group => {
    const unknown = candidates.flatMap(({ sources }) => sources).find((each) => !facts.of(each, fact));
    if (unknown)
      throw new InputError(
        `The mandate limits ${quoted(fact)}, which is not stated for ${quoted(unknown.name)}.`,
        'Add that fact under Data, or remove the holding.',
      );
    const members = touched([{ fact, group }]);
    const mixed = members.find(({ sources }) => sources.some((each) => !isPicked(each, { fact, group }, facts, study)));
    if (mixed)
      throw new InputError(
        `${quoted(mixed.name)} is only partly in ${quoted(group)}, so the mandate's range cannot be put on it.`,
        'Hold its funds one by one, or design without the mandate.',
      );
    return { name: group, of: members.map(({ reference }) => reference), min: ofRest(atLeast), max: ofRest(atMost) };
  });
  const capped = positionCap === undefined ? [] : candidates.filter(({ sources }) => sources.length === 1);
  return {
    cash,
    groups: [
      ...inRanges,
      ...capped.map((each) => ({ ...alone(each), max: ofRest(positionCap) })),
      ...touched(excluded).map((each) => ({ ...alone(each), max: 0 })),
      ...touched(notToBeSold).map((each) => ({ ...alone(each), min: ofRest(Math.max(0, each.weight)) })),
    ],
  };
}
