/** The differences from the release's answers that are meant: each was a wrong result. */
export const corrections = [];
