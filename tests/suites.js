// The test files that `npm test` leaves to another suite.

/** Each of these folders is a suite, because it needs more than Node and npm. */
export const SEPARATE = ['**/tests/{services,browser,packaging,samples,upgrade}/**/*.test.ts'];

/** `npm run test:slow` runs what is slow by nature: processes, topologies, scaffolding and outages. */
export const SLOW = ['**/*.slow.test.ts', '**/tests/topologies/**/*.test.ts'];

export const except = (globs) => globs.map((glob) => `!${glob}`);
