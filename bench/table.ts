// Results are printed as Markdown, to paste into docs/performance.md.

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printTable(...headers: string[]): void {
  console.log();
  printRow(...headers);
  printRow(...headers.map((_, column) => (column === 0 ? '---' : '--:')));
}

export function duration(seconds: number): string {
  return seconds >= 1 ? `${seconds.toFixed(1)} s` : `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en-US')} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(1)}×`;
}

export function verdict(target: string, isMet: boolean): string {
  return isMet ? target : `${target}, **missed**`;
}
