/** A rise of over 100%, or a fall of over 50%. */
export function isGrave(change: number): boolean {
  return change > 1 || change < -0.5;
}
