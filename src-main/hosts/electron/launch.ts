const LULL_MS = 300;
const LONGEST_LAUNCH_MS = 15_000;

/** A launch is over at the first lull in the page's calls, when the first screen has all its figures. */
export class Launch {
  private readonly ending = Promise.withResolvers<void>();
  readonly finished = this.ending.promise;
  private underWay = 0;
  private lull?: NodeJS.Timeout;

  constructor() {
    setTimeout(this.ending.resolve, LONGEST_LAUNCH_MS).unref();
  }

  noteCall(): void {
    this.underWay++;
    clearTimeout(this.lull);
  }

  noteAnswer(): void {
    if (--this.underWay === 0) this.lull = setTimeout(this.ending.resolve, LULL_MS).unref();
  }
}
