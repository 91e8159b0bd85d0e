import MarkdownIt from 'markdown-it';
import { MANUAL_PAGES } from './pages';

const PICTURES = import.meta.glob<string>('../../docs/images/*.png', { query: '?url', import: 'default', eager: true });

/** As a code host makes an anchor of a heading, so that the same links work in both. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');
}

const markdown = new MarkdownIt();
const { rules } = markdown.renderer;

rules.heading_open = (tokens, place) =>
  `<${tokens[place].tag} data-anchor="${markdown.utils.escapeHtml(anchorOf(tokens[place + 1].content))}">`;

// The content security policy refuses the style attribute that would align a cell.
rules.th_open = rules.td_open = (tokens, place) =>
  `<${tokens[place].tag}${tokens[place].attrGet('style') === 'text-align:right' ? ' class="number"' : ''}>`;

rules.image = (tokens, place) => {
  const [source, words] = [PICTURES[`../../docs/${tokens[place].attrGet('src')}`] ?? '', tokens[place].content];
  return `<img src="${source}" alt="${markdown.utils.escapeHtml(words)}">`;
};

// The app opens nothing outside itself, so any other link is only shown.
rules.link_open = (tokens, place) => {
  const target = String(tokens[place].attrGet('href'));
  const isOwn = target.startsWith('#') || MANUAL_PAGES.some(({ file }) => file === target.split('#')[0]);
  return `<a ${isOwn ? 'href' : 'title'}="${markdown.utils.escapeHtml(target)}">`;
};

export function pageHtml(text: string): string {
  return markdown.render(text);
}
