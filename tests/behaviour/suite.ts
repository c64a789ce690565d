import { readdirSync } from 'node:fs';
import { describe } from '@jest/globals';

const FOLDER = new URL('./', import.meta.url);

const topics = await Promise.all(
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.behaviour.ts'))
    .map(async (name) => [name.split('.')[0], (await import(`./${name}`)).default]),
);

/**
 * What a store does, however it is laid out. Each `*.behaviour.ts` file exports a function that adds
 * its tests. They share the store, and use nothing of it but `url`, `guest`, `staff` and `signUp`.
 */
export function behaviourSuite(store) {
  for (const [topic, addTests] of topics) describe(topic, () => addTests(store));
}
