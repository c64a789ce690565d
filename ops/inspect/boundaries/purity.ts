import { isBuiltin } from 'node:module';
import type { Import } from '../source/imports.ts';
import { isSurface } from '../source/layout.ts';

const PURE_BUILTINS =
  /^(assert|buffer|crypto|events|path|querystring|stream|string_decoder|url|util|zlib)(\/|$)/;

/** What the platform puts behind its ports. A client of a module's own provider is not among it. */
const INFRASTRUCTURE =
  /^(pg|kysely|kafkajs|redis|ioredis|fastify|pino|fs|child_process|cluster|@temporalio\/(client|worker)|@opentelemetry)(\/|$)/;

/** No list of pure libraries could hold every team's, so it is the well-known clients that are listed. */
const CLIENTS =
  /^(@mikro-orm|sql-template-tag|postgres|mysql2|mongodb|knex|@prisma|drizzle-orm|undici|axios|got|ky|node-fetch|ws|nodemailer|stripe|@aws-sdk|@google-cloud|@azure)(\/|$)/;

/** The names in `seamline` that SQL and entities are made with. `*` takes them too. */
const STORAGE = ['*', 'sql', 'Sql', 'unprepared', 'Queries', 'Transaction', 'defineEntity'];

export function bringsIoToDomain({ from, to, specifier, names }: Import): boolean {
  if (from.area !== 'module' || from.isTest || !from.inner.startsWith('domain/')) return false;

  if (specifier === 'seamline') return names.some((name) => STORAGE.includes(name));
  if (to.module === from.module) return !isSurface(to) && !/^(domain\/|views\.)/.test(to.inner);
  if (to.area !== 'package') return false;
  if (isBuiltin(specifier)) return !PURE_BUILTINS.test(to.path);
  return INFRASTRUCTURE.test(to.path) || CLIENTS.test(to.path);
}

export function usesInfrastructure({ from, to, typesOnly }: Import): boolean {
  if (from.area !== 'module' || from.isTest || typesOnly) return false;
  return to.area === 'package' && INFRASTRUCTURE.test(to.path);
}
