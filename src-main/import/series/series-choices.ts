import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { ImportChoices } from '../../contract/data/import-choices';
import type { RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';

type SeriesChoice = NonNullable<ImportChoices['series']>[number];

/** Names that differ only in case and spaces are one name. */
function looseName(name: string): string {
  return name.toLowerCase().replace(/\s+/g, '');
}

/** What was chosen for each series: under its name, or else under another of its names, or its heading. */
export function choicesFor(all: readonly RawSeries[], context: ReadContext): (SeriesChoice | undefined)[] {
  const { series: given = [] } = context.choices;
  if (given.length === 0) return all.map(() => undefined);
  const exact = new Map(given.map((choice) => [choice.name, choice]));
  const loose = new Map(given.map((choice) => [looseName(choice.name), choice]));
  const namesOf = ({ name, aliases, heading }: RawSeries): string[] => [name, ...aliases, heading];

  const known = new Set(all.flatMap(namesOf).map(looseName));
  const unmet = given.find(({ name, ifPresent }) => !ifPresent && !known.has(looseName(name)));
  if (unmet && !context.isOneOfSeveral)
    throw new InputError(
      `A choice was made for ${quoted(unmet.name)}, but there is no such series.`,
      suggestion(
        unmet.name,
        all.map(({ name }) => name),
      ),
    );
  return all.map((series) =>
    namesOf(series)
      .flatMap((name) => exact.get(name) ?? loose.get(looseName(name)) ?? [])
      .at(0),
  );
}
