import anyFile from './separate.config.js';
import { except, SEPARATE, SLOW } from './suites.js';

export default { ...anyFile, testMatch: [...SLOW, ...except(SEPARATE)] };
