import { capitalised } from '../../contract/basics/wording';
import { z } from '../../contract/basics/schema';
import { ANALYSIS_NAMES, QUESTIONS } from '../../contract/evidence/analyses';
import { viewSchema, type View } from '../../contract/exhibits/view';

/** A view of a document's subject, under a key that means the same for any other subject. */
export interface SubjectScreen {
  key: string;
  label: string;
  view: View;
}

/**
 * Labels for the parts whose key is not a good name. Null marks a part that is about something other than the subject.
 */
const PART_LABELS: Partial<Record<string, string | null>> = {
  'portfolio allocation': 'Allocation and costs',
  'portfolio design-test': 'The design, tested on the past',
  'portfolio managed': 'Managed risk',
  'portfolio outlook': 'Range of outcomes',
  'universes overview': 'Side by side',
  'universes table': 'Fund table',
  'universes funds': 'Shortlist',
  'universes shortlist': 'Shortlist in brief',
  'universes strategies': 'One strategy for all',
  'universes skill': 'Skill or luck',
  'universes screen-test': 'Would it have worked?',
  'universes groups': null,
  'universes fund': null,
  'universes fund-managed': null,
};

function partsOf({ kind }: View): string[] {
  const shape: Record<string, unknown> =
    viewSchema.options.find((option) => option.shape.kind.value === kind)?.shape ?? {};
  return shape.part instanceof z.ZodEnum ? shape.part.options.map(String) : [];
}

/** A view that has a `part` offers all its parts, whatever its kind. */
export function screensOf(subject: View): SubjectScreen[] {
  if (subject.kind === 'profile')
    return [
      { key: 'profile', label: 'Performance and risk', view: subject },
      ...ANALYSIS_NAMES.map((analysis): SubjectScreen => {
        const view: View = { ...subject, kind: 'analysis', analysis, options: {} };
        return { key: analysis, label: QUESTIONS[analysis], view };
      }),
    ];
  const parts = partsOf(subject).flatMap((part) => {
    const label = PART_LABELS[`${subject.kind} ${part}`];
    if (label === null) return [];
    return { key: part, label: label ?? capitalised(part.replaceAll('-', ' ')), view: { ...subject, part } as View };
  });
  return parts.length > 0 ? parts : [{ key: subject.kind, label: capitalised(subject.kind), view: subject }];
}

/**
 * Identifies a view by what it shows and which item it is about, without its copy of the subject. Null if no id
 * identifies that item.
 */
function addressOf(view: View): string | null {
  const fields = Object.entries(view).filter(([key]) =>
    /Ids?$|^(kind|of|period|part|through|analysis|options|strateg(y|ies))$/.test(key),
  );
  const isKnown = fields.some(([key, value]) => /Ids?$|^of$/.test(key) && value !== undefined);
  return isKnown ? JSON.stringify(Object.fromEntries(fields.sort(([a], [b]) => a.localeCompare(b)))) : null;
}

/** Which of the subject's screens this view is, if any. */
export function screenShowing(subject: View, view: View): SubjectScreen | undefined {
  const address = addressOf(view);
  return address === null ? undefined : screensOf(subject).find((each) => addressOf(each.view) === address);
}
