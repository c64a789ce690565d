import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildSchema, getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { clientOf } from '#tests/support/clients.ts';

export async function apiOf(root) {
  return buildSchema(await readFile(join(root, 'schema/api.graphql'), 'utf8'));
}

/**
 * A query for all that `api` has below one root field, such as `cart(id: "…")`. `briefly` gives the
 * selection of each type that is read in full elsewhere, for where another type points at it.
 */
export function queryForAll(api, call, briefly) {
  function selectionOf(type, path) {
    if (isLeafType(type)) return '';

    const isOfPage = path.length === 1 && path[0].endsWith('Connection');
    if (type.name in briefly && path.length > 0 && !isOfPage) return `{ ${briefly[type.name]} }`;

    const fields = Object.values(type.getFields())
      .filter(({ args }) => !args.some(isRequiredArgument))
      .map(
        (field) => `${field.name} ${selectionOf(getNamedType(field.type), [...path, type.name])}`,
      );
    return `{ ${fields.join(' ')} }`;
  }

  const { type } = api.getQueryType().getFields()[rootFieldOf(call)];
  return `{ ${call} ${selectionOf(getNamedType(type), [])} }`;
}

export function rootFieldOf(call) {
  return /^\w+/.exec(call)[0];
}

/** Asks each question, `{ query, token }`, and returns the answers under the same names. */
export async function answersOf(url, questions) {
  const answers = {};
  for (const [name, { query, token }] of Object.entries(questions)) {
    const { data, errors } = await clientOf(url, token).send(query);
    answers[name] = errors ? errors.map(({ message }) => message) : Object.values(data)[0];
  }
  return answers;
}

/** Sends each mutation again, and returns the payloads under their idempotency keys. */
export async function answersToRepeats(url, requests) {
  const answers = {};
  for (const { token, mutation, input, selection } of requests) {
    const { errors, ...payload } = await clientOf(url, token).attempt(mutation, input, selection);
    answers[input.idempotencyKey] = { ...payload, errors: errors.map(({ code }) => code) };
  }
  return answers;
}

/** Each place where two answers differ, as `path: "then" became "now"`. */
export function differences(then, now, path = []) {
  const areAlike =
    [then, now].every((each) => typeof each === 'object' && each !== null) &&
    Object.keys(then).join() === Object.keys(now).join();

  if (areAlike) {
    return Object.keys(then).flatMap((key) => differences(then[key], now[key], [...path, key]));
  }
  if (then === now) return [];
  return [`${path.join('.')}: ${JSON.stringify(then)} became ${JSON.stringify(now)}`];
}
