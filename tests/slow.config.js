import standard from '../jest.config.js';
import { except, SEPARATE, SLOW } from './suites.js';

export default { ...standard, rootDir: '..', testMatch: [...SLOW, ...except(SEPARATE)] };
