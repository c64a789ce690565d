import { LRUCache } from 'lru-cache';

const MAX_QUERIES = 10_000;
const MAX_CHARACTERS = 10_000_000;

/** The texts that clients have registered, by their SHA-256. One that is lost is sent again. */
export interface AutomaticQueries {
  find(hash: string): Promise<string | undefined>;
  remember(hash: string, text: string): void;
}

export function rememberInMemory(): AutomaticQueries {
  const texts = new LRUCache<string, string>({
    max: MAX_QUERIES,
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (text) => text.length,
  });

  return {
    find: (hash) => Promise.resolve(texts.get(hash)),
    remember: (hash, text) => void texts.set(hash, text),
  };
}
