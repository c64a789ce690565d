// For the folders that `npm test` leaves out, because they need more than Node and npm.
import standard from '../jest.config.js';

export default { ...standard, rootDir: '..', testPathIgnorePatterns: ['/node_modules/'] };
