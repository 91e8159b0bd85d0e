/** A subject's phrases by key, each in ICU message format. All but the English are model-translated. */
export type Phrases = Record<string, [english: string, german: string, french: string, norwegian: string]>;
