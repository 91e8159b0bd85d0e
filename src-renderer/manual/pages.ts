const TEXTS = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });

export const CONTENTS_PAGE = 'README.md';

export interface ManualPage {
  file: string;
  title: string;
  text: string;
}

export const MANUAL_PAGES: ManualPage[] = Object.entries(TEXTS).map(([path, text]) => ({
  file: path.slice(path.lastIndexOf('/') + 1),
  title: /^# (.*)/.exec(text)?.[1] ?? path,
  text,
}));
