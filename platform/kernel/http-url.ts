import { z } from 'zod';

/** Unlike `z.httpUrl()`, it accepts `localhost` and IP addresses. */
export const httpUrl = z.url({ protocol: /^https?$/, error: 'expected an http or https URL' });
