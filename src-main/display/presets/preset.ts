/** What the gallery says of a preset. */
export interface PresetLabel {
  name: string;
  summary: string;
  source: string;
  /** The gallery opens on these. Each is long only, borrows nothing, pays costs and uses only the past. */
  leads?: true;
}
