import { z } from 'zod';
import { Refusal } from '../kernel/errors.ts';
import { defineJob } from '../kernel/message.ts';
import { listener, on } from './listeners.ts';

/** Stands in an inbox for something that came from outside and could not be read. */
export const UnreadableMessage = defineJob('platform.UnreadableMessage', {
  version: 1,
  key: 'source',
  data: z.object({ source: z.string(), problem: z.string(), excerpt: z.string() }),
});

/** Makes a dead letter of each, where operators already look. A replay only makes it one again. */
export const unreadableMessages = listener('unreadable-messages', [
  on(UnreadableMessage, (_work, { problem }) =>
    Promise.reject(new Refusal('INVALID_INPUT', problem)),
  ),
]);
