export interface SearchOption {
  name: string;
  source: string;
  codes: readonly string[];
  choose: () => unknown;
}
