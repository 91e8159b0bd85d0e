import { InputError } from '../../../contract/basics/errors';

const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const DEEPEST = 50;

export class OfxElement {
  readonly children: OfxElement[] = [];
  value = '';

  constructor(
    readonly tag: string,
    readonly line: number,
  ) {}

  /** Those within it that have one of these tags, at any depth. */
  all(...tags: string[]): OfxElement[] {
    return this.children.flatMap((child) => (tags.includes(child.tag) ? child : child.all(...tags)));
  }

  first(tag: string): OfxElement | undefined {
    for (const child of this.children) {
      const found = child.tag === tag ? child : child.first(tag);
      if (found) return found;
    }
    return undefined;
  }

  text(tag: string): string {
    return this.first(tag)?.value ?? '';
  }
}

export function isOfx(head: string): boolean {
  return /OFXHEADER|<OFX>/i.test(head);
}

/** Version 1 is SGML, in which an element with a value has no end tag, so an XML parser cannot read it. */
export function parseOfx(text: string): OfxElement {
  const body = text.replace(/<!\[CDATA\[(.*?)\]\]>/gs, (_, inner: string) => inner.replaceAll('<', '&lt;'));
  const closed = new Set(Array.from(body.matchAll(/<\/([\w.]+)\s*>/g), ([, tag]) => tag.toUpperCase()));
  const open = [new OfxElement('', 1)];
  let [line, counted] = [1, 0];
  for (const { 1: slash, 2: name, 3: rest, index } of body.matchAll(/<(\/?)([\w.]+)\s*>([^<]*)/g)) {
    for (; counted < index; counted++) if (body[counted] === '\n') line++;
    const tag = name.toUpperCase();
    if (slash) {
      const depth = open.findLastIndex((each) => each.tag === tag);
      if (depth > 0) open.length = depth;
      continue;
    }
    const element = new OfxElement(tag, line);
    element.value = rest.trim().replace(/&(\w+);/g, (whole, entity: string) => ENTITIES[entity] ?? whole);
    open[open.length - 1].children.push(element);
    if (element.value === '' && closed.has(tag) && open.length < DEEPEST) open.push(element);
  }
  if (!closed.has('OFX')) throw new InputError('The OFX file stops before its end.', 'Download it again.');
  return open[0];
}
