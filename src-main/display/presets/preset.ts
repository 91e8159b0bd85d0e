/** What the gallery says of a preset. */
export interface PresetLabel {
  name: string;
  summary: string;
  source: string;
}
