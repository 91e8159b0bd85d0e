import { searchable } from '$contract/basics/wording';
import { anchorOf } from './page-html';
import { MANUAL_PAGES } from './pages';

interface ManualSection {
  page: string;
  heading: string;
  link: string;
  /** Made `searchable`. */
  text: string;
}

/** Each page's opening, under its title, and then what stands under each of its headings. */
export function manualSections(): ManualSection[] {
  return MANUAL_PAGES.flatMap(({ file, title, text }) =>
    text.split(/^##+ /m).map((part, place) => {
      const heading = place === 0 ? title : part.slice(0, part.indexOf('\n'));
      return {
        page: title,
        heading,
        link: place === 0 ? file : `${file}#${anchorOf(heading)}`,
        text: searchable(part),
      };
    }),
  );
}
