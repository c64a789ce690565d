import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const target = process.env.SEAMLINE_URL ?? 'http://127.0.0.1:4000';

export default defineConfig({
  plugins: [react()],
  // The shop and the API share an origin, so there is no CORS to set up. `preview` uses this too.
  server: { proxy: { '/graphql': { target, ws: true } } },
});
