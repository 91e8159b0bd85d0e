import { CLIENT_LANGUAGES } from '../contract/basics/languages';
import { dateLabel } from '../contract/basics/calendar';
import { listed, unusedName } from '../contract/basics/wording';
import type { Report } from '../contract/documents/report';
import { itemIn, type LibraryContents } from '../contract/portfolios/contents';

type Portfolios = LibraryContents['portfolios'];

/** What may tell one report from another of its title, the most telling first. */
function traitsOf({ views, language = 'en', asOf, currency }: Report, portfolios: Portfolios): (string | undefined)[] {
  const view = views.at(0);
  return [
    view?.kind === 'portfolio' ? itemIn(portfolios, view.portfolioId)?.name : undefined,
    view && view.kind !== 'portfolio' && 'study' in view ? view.study.title : undefined,
    view?.kind === 'universes' ? listed(view.board.marked ?? [], 2) : undefined,
    CLIENT_LANGUAGES[language].label,
    asOf && dateLabel(asOf),
    currency,
  ];
}

/** A name for each saved report that no other has. Those of one title say how they differ, or else take a number. */
export function reportNames(
  reports: readonly { id: number; value: Report }[],
  portfolios: Portfolios,
): Map<number, string> {
  const titled = Map.groupBy(reports, ({ value: { genre, title, client } }) => documentLabel({ genre, title, client }));
  const names = new Map<number, string>();
  const taken = new Set<string>();
  for (const [title, alike] of titled) {
    const traits = alike.map(({ value }) => traitsOf(value, portfolios));
    const telling = traits[0].map((first, kind) => traits.some((other) => other[kind] !== first));
    alike.forEach(({ id }, place) => {
      const own = traits[place].filter((trait, kind) => trait && telling[kind]).join(', ');
      const name = unusedName(own ? `${title} (${own})` : title, (candidate) => taken.has(candidate));
      taken.add(name);
      names.set(id, name);
    });
  }
  return names;
}

/** What lists call a document, whether saved or issued. */
export function documentLabel({
  genre,
  title,
  client,
}: {
  genre: string;
  title: string;
  client?: string | null;
}): string {
  return `${genre}: ${title}${client && client !== title ? `, ${client}` : ''}`;
}
