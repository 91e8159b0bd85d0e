import MarkdownIt from 'markdown-it';
import { quoted } from '../../contract/basics/wording';
import type { Paragraph, TextRun } from '../../contract/documents/client-document';
import type { DocumentProblem, RemedyLink } from '../../contract/documents/document-check';
import type { LiveFigure } from './drafting';

// Links, images and HTML stay off, so that whatever else the author types is printed as typed.
const MARKDOWN = new MarkdownIt('zero').enable(['emphasis', 'list', 'newline', 'escape']);
const LIVE_FIGURE = /\{\{([^{}\n]{1,60})\}\}/g;

type Token = ReturnType<typeof MARKDOWN.parse>[number];

function figureFor(token: string, figures: readonly LiveFigure[]): LiveFigure | undefined {
  return figures.find((figure) => figure.token === token.trim().toLowerCase());
}

function runsOf(tokens: readonly Token[], figures: readonly LiveFigure[]): TextRun[] {
  const depths = { strong: 0, em: 0 };
  return tokens.flatMap(({ type, tag, nesting, content }): TextRun[] => {
    if (tag === 'strong' || tag === 'em') depths[tag] += nesting;
    // Figures go in last, so that a star in a fund's name is not read as markup.
    const text = type.endsWith('break')
      ? '\n'
      : content.replace(LIVE_FIGURE, (typed, token: string) => figureFor(token, figures)?.text ?? typed);
    return text ? [{ text, isBold: depths.strong > 0, isItalic: depths.em > 0 }] : [];
  });
}

/** The author's text, with its bold, italics and lists, and with its live figures as they now stand. */
export function richText(source: string, figures: readonly LiveFigure[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let [depth, marker] = [0, ''];
  for (const { type, nesting, info, markup, children } of MARKDOWN.parse(source, {})) {
    if (type.startsWith('list_item')) depth += nesting;
    // A number stays as typed: a German sentence may well open with "31. März".
    if (type === 'list_item_open') marker = info ? info + markup : depth > 1 ? '–' : '•';
    if (type !== 'inline') continue;
    paragraphs.push({ runs: runsOf(children ?? [], figures), ...(depth > 0 && { item: { marker, depth } }) });
    marker = '';
  }
  return paragraphs;
}

/** A live figure that the document does not have, such as a benchmark's once the benchmark is gone. */
export function figureProblems(
  source: string,
  figures: readonly LiveFigure[],
  name: string,
  link: RemedyLink,
): DocumentProblem[] {
  return [...source.matchAll(LIVE_FIGURE)]
    .filter(([, token]) => !figureFor(token, figures))
    .map(([typed]) => ({
      kind: 'empty-facts',
      message: `${name} has ${quoted(typed)}, and this document has no such figure.`,
      remedy: 'Remove it, or pick another from "Insert a figure".',
      link,
      holds: true,
    }));
}
