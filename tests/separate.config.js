// Any test file, whatever its suite. The folders that `npm test` leaves out run with it.
import standard from '../jest.config.js';

// These tests start processes, which need the cores that a third worker would take.
export default { ...standard, rootDir: '..', testMatch: ['**/*.test.ts'], maxWorkers: 2 };
