import { type Actor, requireStaff } from '../kernel/actor.ts';
import { money } from '../kernel/money.ts';
import { type ExtendedType, extendedTypesOf, type ExtensibleModule } from './extensible.ts';
import { type Field, type Item, mapItems, readValue } from './field.ts';
import type { StoredCustomFields } from './stored.ts';

interface Context {
  readonly actor: Actor;
}

interface Owner {
  readonly customFields?: StoredCustomFields;
}

/** What `customFields` resolves to. Each field has a resolver, so none is read past its rule. */
interface Holder {
  readonly owner: Owner;
  readonly stored: StoredCustomFields;
}

type Resolver<Parent> = (parent: Parent, args: unknown, scope: Context) => unknown;

/** A module's resolvers, with those of the custom fields that the config gives its types. */
export function withCustomResolvers(resolvers: object, module: ExtensibleModule): object {
  const all = { ...resolvers } as Record<string, object | undefined>;

  for (const type of extendedTypesOf(module)) {
    const fields = [...type.fields].map(([name, field]) => [name, resolverOf(type, name, field)]);
    all[type.name] = { ...all[type.name], customFields: holderOf(type) };
    all[`${type.name}CustomFields`] = Object.fromEntries(fields) as object;
  }
  return all;
}

function holderOf({ stored: find }: ExtendedType): Resolver<Owner> {
  return (owner, _args, scope) => {
    const hold = (stored: StoredCustomFields = {}): Holder => ({ owner, stored });
    const found = find ? find(owner as never, scope as never) : owner.customFields;
    return found instanceof Promise ? found.then(hold) : hold(found);
  };
}

function resolverOf(type: ExtendedType, name: string, field: Field): Resolver<Holder> {
  return ({ owner, stored }, _args, scope) => {
    if (field.access === 'staff') requireStaff(scope.actor, type.scopes?.read);

    const value = readValue(field, stored[name]?.value);
    const answer = value === null ? null : mapItems(value, outputOf);
    if (!type.personal || !(field.personal || stored[name]?.personal)) return answer;

    const verdict = type.personal(scope as never, owner as never);
    const shownIf = (isOpen: boolean): unknown => (isOpen ? answer : null);
    return typeof verdict === 'boolean' ? shownIf(verdict) : verdict.then(shownIf);
  };
}

function outputOf(item: Item): unknown {
  return typeof item === 'object' ? money(BigInt(item.minorUnits), item.currency) : item;
}
