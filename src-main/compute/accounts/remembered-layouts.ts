import { settledMapping, withAnswers } from '../../compose/books-mapping';
import type { FileChoices, FilePreview, Layouts } from '../../contract/accounts/books-import';
import { unusedName } from '../../contract/basics/wording';

/** Adds the user's answers about one more file. They replace any earlier answers about the same headings. */
export function withFileRemembered(
  layouts: Layouts,
  { file, layout, mapped }: FilePreview,
  choices: FileChoices,
): Layouts {
  if (mapped) {
    const mapping = settledMapping(mapped.mapping, choices, file);
    const others = layouts.mappings.filter(({ headings }) => headings.join('\n') !== mapping.headings.join('\n'));
    const name = unusedName(mapping.name, (each) => others.some((other) => other.name === each));
    return { ...layouts, mappings: [...others, { ...mapping, name }] };
  }
  if (!choices.types?.length) return layouts;
  const labels = withAnswers(layouts.answers.find((each) => each.layout === layout)?.labels ?? [], choices.types);
  return { ...layouts, answers: [...layouts.answers.filter((each) => each.layout !== layout), { layout, labels }] };
}
