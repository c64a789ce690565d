import { defaultFieldResolver, type GraphQLResolveInfo } from 'graphql';
import { type Actor, type Permission, requireAccount, requireStaff } from '../kernel/actor.ts';
import { Unavailable } from '../kernel/errors.ts';

/**
 * Decides whether a caller gets one field of one object. If it says no, the field is null and its
 * resolver does not run. A rule that throws `AccessDenied` tells the caller why.
 */
export type Rule<Context = { readonly actor: Actor }, Parent = unknown> = (
  scope: Context,
  parent: Parent,
) => boolean | Promise<boolean>;

/**
 * A module's rules, in the shape of its `Resolvers`. Each field of `Query` and `Mutation` has one.
 * Any other field without a rule is open to whoever was given its object.
 */
export type AccessRules<Resolvers> = {
  readonly [Type in keyof Resolvers]?: {
    readonly [Field in keyof NonNullable<Resolvers[Type]>]?: RuleFor<
      NonNullable<Resolvers[Type]>[Field]
    >;
  };
};

type RuleFor<Resolver> = Resolver extends (
  parent: infer Parent,
  args: never,
  scope: infer Context,
  info: never,
) => unknown
  ? Rule<Context, Parent>
  : never;

export const anyone: Rule = () => true;

export const signedIn: Rule = ({ actor }) => {
  requireAccount(actor);
  return true;
};

export const staffOnly: Rule = ({ actor }) => {
  requireStaff(actor);
  return true;
};

/** Staff, or a partner whose key has every one of `permissions`. */
export function staffOrKeyWith(...permissions: [Permission, ...Permission[]]): Rule {
  return ({ actor }) => {
    for (const permission of permissions) requireStaff(actor, permission);
    return true;
  };
}

/** Reads a flag that a field `@requires`. A planner that could not fetch it sends the error instead. */
export function isRaised(flag: unknown, from: string): boolean {
  if (flag !== null && typeof flag === 'object') throw new Unavailable(`The ${from} module`);
  return flag === true;
}

type Resolver = (
  parent: unknown,
  args: unknown,
  scope: unknown,
  info: GraphQLResolveInfo,
) => unknown;

type ByField<Value> = Record<string, Record<string, Value> | undefined>;

/** A module's resolvers, each behind its rule. Every way to run the module runs these. */
export function guardedResolvers(resolvers: object, access: object = {}): object {
  const guarded = { ...resolvers } as ByField<Resolver>;

  for (const [type, rules = {}] of Object.entries(access as ByField<Rule<unknown>>)) {
    const fields = (guarded[type] = { ...guarded[type] });
    for (const [field, rule] of Object.entries(rules)) {
      fields[field] = behind(rule, fields[field] ?? (defaultFieldResolver as Resolver));
    }
  }
  return guarded;
}

/** Most rules answer at once, and then cost the field no turn of the event loop. */
function behind(rule: Rule<unknown>, resolve: Resolver): Resolver {
  return (parent, args, scope, info) => {
    const verdict = rule(scope, parent);
    if (typeof verdict === 'boolean') return verdict ? resolve(parent, args, scope, info) : null;
    return verdict.then((isOpen) => (isOpen ? resolve(parent, args, scope, info) : null));
  };
}
