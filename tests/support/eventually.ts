export { eventually } from '../../sdk/testing/eventually.ts';
