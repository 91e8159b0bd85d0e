/** For each kind, its label and its first settings. These may throw, to say what must be imported first. */
export type Variants<Value extends { type: string }> = {
  [Type in Value['type']]: [label: string, initial: () => Omit<Extract<Value, { type: Type }>, 'type'>];
};
