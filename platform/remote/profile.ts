import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { z } from 'zod';
import { subgraphSchemaOf } from '../graphql/subgraph.ts';
import { type Queries, sql } from '../kernel/sql.ts';
import type { ModuleDescription } from '../modules/description.ts';

const offerSchema = z.object({
  schema: z.string(),
  /** Each as `name v1`. */
  operations: z.array(z.string()),
  publishes: z.array(z.string()),
  handles: z.array(z.string()),
});

/** All that the rest of a store relies on in one release of a module. */
export type Offer = z.infer<typeof offerSchema>;

/** What a process says of a module that it runs, before calls are switched to it. */
export const profileSchema = z.object({ offer: offerSchema, database: z.string() });

export function offerOf(module: ModuleDescription): Offer {
  const { provides, extensions, publishes, listeners } = module;
  return {
    schema: printSchema(subgraphSchemaOf(module)),
    operations: [provides, ...extensions].flatMap(({ operations }) =>
      Object.entries(operations).map(([name, { version }]) => `${name} v${version}`),
    ),
    publishes: publishes.map(({ type, version }) => `${type} v${version}`),
    handles: listeners.flatMap(({ name, handlers }) =>
      handlers.map(({ message }) => `${message.type} v${message.version} in ${name}`),
    ),
  };
}

/** What would break if `offered` took the place of `needed`. It may offer more. */
export function incompatibilities(needed: Offer, offered: Offer): string[] {
  function lacking(part: Exclude<keyof Offer, 'schema'>): string[] {
    return needed[part].filter((each) => !offered[part].includes(each));
  }

  const schemaOf = ({ schema }: Offer) => buildSchema(schema, { assumeValidSDL: true });
  return [
    ...findBreakingChanges(schemaOf(needed), schemaOf(offered)).map((each) => each.description),
    ...lacking('operations').map((each) => `Its contract lacks ${each}.`),
    ...lacking('publishes').map((each) => `It does not publish ${each}.`),
    ...lacking('handles').map((each) => `It does not handle ${each}.`),
  ];
}

/** Tells one database from every other, by whatever host name or pooler it is reached. */
export async function databaseIdentity(db: Queries): Promise<string> {
  const found = await db.first<{ identity: string }>(sql`
    select current_database() || ' ' || extract(epoch from pg_postmaster_start_time()) as identity
  `);
  return found?.identity ?? '';
}
