import { CLIENT_LANGUAGES } from '../../contract/basics/languages';
import { quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { basesOf, type Exhibit } from '../../contract/exhibits/exhibit';
import type { View } from '../../contract/exhibits/view';
import { lazy } from '../../core/caching';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { ResearchWords, SCREEN_WORDS, readBy } from '../../display/languages/reader';
import { exhibitsOf } from '../views';
import type { ViewContext } from '../workspace/view-context';

export function exhibitsFor(words: Phrasebook, view: View, context: ViewContext): Exhibit[] {
  return readBy(words, () => exhibitsOf(view, context));
}

function subjectsIn(exhibits: readonly Exhibit[]): string[] {
  return basesOf(exhibits).flatMap(({ subjects }) => subjects.map(({ name }) => name));
}

/**
 * A view as a client's document uses it. Each exhibit is wholly in the client's language, or else wholly in English.
 * What the document already says about its subject, whose screen is `own`, is not repeated. `onScreen` has the advice.
 */
export function forClient(
  view: View,
  words: Phrasebook,
  own: readonly Exhibit[],
  context: ViewContext,
): { exhibits: Exhibit[]; onScreen: Exhibit[] } {
  const onScreen = exhibitsFor(SCREEN_WORDS, view, context);
  const inEnglish = lazy(() => exhibitsFor(new ResearchWords(words.numberLocale), view, context));
  const inWords = lazy(() => exhibitsFor(words, view, context));
  const isOfSubject = subjectsIn(onScreen).every((name) => subjectsIn(own).includes(name));
  const told = new Set(own.flatMap((each) => (each.type === 'note' && each.tone !== 'plain' ? each.paragraphs : [])));
  const exhibits = onScreen.flatMap((screen): Exhibit[] => {
    // A note on the data names its files and versions, and the document has its own list of sources.
    if (screen.id === 'data') return [];
    if (screen.type === 'note' && screen.tone !== 'plain') {
      const isTold =
        (screen.tone === 'small-print' && isOfSubject) || screen.paragraphs.every((each) => told.has(each));
      if (isTold) return screen.basis ? [{ ...screen, paragraphs: [], isTranslated: true }] : [];
    }
    const written = (screen.isTranslated ? inWords() : inEnglish()).filter(({ id }) => id === screen.id);
    return written.slice(0, 1).map((each) => (each.type === 'note' ? { ...each, advice: [] } : each));
  });
  return { exhibits, onScreen };
}

/** English text holds back a document in another language. */
export function untranslatedProblems(shown: readonly Exhibit[], { language }: Phrasebook): DocumentProblem[] {
  const titles = new Set(shown.flatMap(({ title, isTranslated }) => (isTranslated || language === 'en' ? [] : title)));
  return Array.from(titles, (title) => ({
    kind: 'other-language',
    message: `${quoted(title)} is in English only, and this document is in ${CLIENT_LANGUAGES[language].label}.`,
    remedy: 'Take out the exhibit that it belongs to, or put that in a research report.',
    link: { to: 'report' },
    holds: true,
  }));
}
