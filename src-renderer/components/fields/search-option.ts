export interface SearchOption {
  name: string;
  source: string;
  codes: readonly string[];
  /** More words to find it by, made `searchable`. */
  text?: string;
  choose: () => unknown;
}
