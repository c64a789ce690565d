// The test files that `npm test` leaves to another suite.

/** Each of these folders is a suite, because it needs more than Node and npm. */
export const SEPARATE = ['**/tests/{services,browser,packaging,samples,upgrade}/**/*.test.ts'];

/** `npm run test:slow` runs what is slow by nature. A new file says so in its name. */
export const SLOW = [
  '**/*.slow.test.ts',

  // Many servers.
  '**/tests/topologies/**/*.test.ts',
  '**/gateway/tests/{allowances,budget}.test.ts',
  '**/modules/identity/tests/staff-sessions.test.ts',
  '**/modules/orders/tests/abuse.test.ts',
  '**/sdk/tests/testing.test.ts',
  '**/tests/{api,extensions}/custom-fields.test.ts',
  '**/tests/providers/providers.test.ts',

  // Outages and deadlines, which are waited out.
  '**/gateway/tests/subscriptions.test.ts',
  '**/modules/payments/tests/stripe{,-errors,-money}.test.ts',
  '**/modules/shipments/tests/dispatch.test.ts',
  '**/tests/extensions/extension-points.test.ts',

  // Commands and servers in processes of their own.
  '**/ops/{console,schema}/tests/*.test.ts',
  '**/ops/audit/tests/{command,stripe}.test.ts',
  '**/modules/bulk/tests/{identity,import-export}.test.ts',
  '**/modules/identity/tests/{api-keys,first-start}.test.ts',
  '**/gateway/tests/persisted-queries.test.ts',
  '**/modules/orders/tests/workflow.test.ts',
  '**/tests/telemetry/tracing.test.ts',

  // Projects on disk, which a compiler reads.
  '**/tests/modularity/{boundaries,inspect-figures,surface,team-boundaries}.test.ts',

  // Sweeps over every operation, path, way of execution or kind of fault.
  '**/tests/api/every-*.test.ts',
  '**/tests/execution/strategies.test.ts',
  '**/ops/audit/tests/audit.test.ts',
];

export const except = (globs) => globs.map((glob) => `!${glob}`);
