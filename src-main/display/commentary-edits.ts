/** A text, and what is selected in it. */
export interface Editing {
  text: string;
  start: number;
  end: number;
}

export function inserted({ text, start, end }: Editing, addition: string): Editing {
  const after = start + addition.length;
  return { text: text.slice(0, start) + addition + text.slice(end), start: after, end: after };
}

/** Puts `mark` around the selection, or takes it away. A mark beside a space would print as a star, so spaces stay outside. */
export function emphasised({ text, start: from, end: to }: Editing, mark: string): Editing {
  const selected = text.slice(from, to);
  const start = from + selected.length - selected.trimStart().length;
  const end = start + selected.trim().length;
  const [before, own, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const stars = Math.min(/\**$/.exec(before)?.[0].length ?? 0, /^\**/.exec(after)?.[0].length ?? 0);
  const { length } = mark;
  if (stars === length || stars === 3)
    return { text: before.slice(0, -length) + own + after.slice(length), start: start - length, end: end - length };
  return { text: before + mark + own + mark + after, start: start + length, end: end + length };
}

/** Makes the selected lines a list, or a list plain lines again. */
export function asList({ text, start, end }: Editing): Editing {
  const first = text.slice(0, start).lastIndexOf('\n') + 1;
  const last = `${text}\n`.indexOf('\n', Math.max(start, end - 1));
  const lines = text.slice(first, last).split('\n');
  const isList = lines.every((line) => line.startsWith('- '));
  const changed = lines.map((line) => (isList ? line.slice(2) : `- ${line.replace(/^- /, '')}`)).join('\n');
  // Without a blank line, the text that follows would join the last item.
  const parting = !isList && /^\n(?!- |\n|$)/.test(text.slice(last)) ? '\n' : '';
  const caret = first + changed.length;
  return { text: text.slice(0, first) + changed + parting + text.slice(last), start: caret, end: caret };
}
