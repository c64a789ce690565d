import { except, SEPARATE, SLOW } from './tests/suites.js';

// The `test` script gives Node two options for speed. Each file loads its code anew and soon ends, so
// V8's top compiler costs more than it saves (--max-opt), and a larger young heap is collected less.
export default {
  testMatch: ['**/*.test.ts', ...except(SEPARATE), ...except(SLOW)],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/examples/'],
  modulePathIgnorePatterns: ['<rootDir>/\\.(cache|seamline)/'],
  globalSetup: './tests/support/start-postgres.js',
  globalTeardown: './tests/support/stop-postgres.js',
  testEnvironment: './tests/support/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'esnext' } }] },
  // Jest cannot give one ES module to both `import` and `require`, so both get the CommonJS build.
  moduleNameMapper: { '^lru-cache$': '<rootDir>/node_modules/lru-cache/dist/commonjs/index.js' },
  testTimeout: 120_000,
  // One more than two cores, since a test spends a third of its time waiting.
  maxWorkers: 3,
  // Jest never frees a test file's ES modules, so its workers are replaced as they grow.
  workerIdleMemoryLimit: '1GB',
};
