import { readFileSync } from 'node:fs';
import { z } from 'zod';

/** A setting that names a file, such as a certificate. It gives what the file holds. */
export const fileContents = z.string().transform((path, context) => {
  try {
    return readFileSync(path);
  } catch {
    context.addIssue({ code: 'custom', message: 'expected the path of a readable file' });
    return z.NEVER;
  }
});
