/** The tag of the datasets that a new library starts with. */
export const SAMPLE_TAG = 'Sample';
/** The sample stops at the month before, so that this one can be used to try an update. */
export const SAMPLE_NEXT_MONTH = '2026-01';
