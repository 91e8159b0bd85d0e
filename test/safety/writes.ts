// What each numbered step of the writer stores.
export const KINDS = ['import', 'save', 'update', 'save'];

/** Rows and columns. The large one is stored in more than one stage. */
export const importShape = (step) => (step % 40 === 0 ? [1000, 210] : [30, 60]);
export const updateRows = (step) => 10 + step;
