export { testSettings } from '../../sdk/testing/settings.ts';
