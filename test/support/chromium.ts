import { existsSync } from 'node:fs';

const CANDIDATES = [
  process.env.CHROMIUM,
  // It starts in a fraction of the whole browser's time.
  '/usr/bin/chromium-headless-shell',
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const chromiumPath = CANDIDATES.find((path) => path && existsSync(path));
