// Any test file, whatever its suite. The folders that `npm test` leaves out run with it.
import standard from '../jest.config.js';

export default { ...standard, rootDir: '..', testMatch: ['**/*.test.ts'] };
