import { anyone, defineModule } from 'seamline';

/** A module that needs nothing of a shop. */
export const notes = defineModule({
  name: 'notes',
  folder: new URL('./', import.meta.url),
  resolvers: { Query: { whoIsAsking: (_root, _args, { actor }) => actor.kind } },
  access: { Query: { whoIsAsking: anyone } },
});
