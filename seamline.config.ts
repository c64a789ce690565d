import { defineConfig } from 'seamline';

export default defineConfig({
  modules: [],
});
