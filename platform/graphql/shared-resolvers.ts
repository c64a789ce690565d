import { GraphQLError, GraphQLScalarType, valueFromASTUntyped } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { regionNameOf } from '../kernel/address.ts';
import { formatAmount, type Money } from '../kernel/money.ts';

/** Use cases check what the text says, so that a bad value is a `UserError` that names its field. */
function textScalar(name: string, example: string): GraphQLScalarType<string, string> {
  function requireText(value: unknown): string {
    if (typeof value === 'string') return value;
    throw new GraphQLError(`Expected a ${name} as a string, such as "${example}".`);
  }

  return new GraphQLScalarType({
    name,
    serialize: requireText,
    parseValue: requireText,
    parseLiteral: (node) => requireText(valueFromASTUntyped(node)),
  });
}

export const sharedScalars: readonly GraphQLScalarType[] = [
  textScalar('Decimal', '19.99'),
  textScalar('Date', '2027-03-01'),
  new GraphQLScalarType({ ...GraphQLDateTimeISO.toConfig(), name: 'DateTime' }),
];

/** The resolvers of `shared.graphql`. They need no scope. */
export const sharedResolvers = {
  Address: { regionName: regionNameOf },
  Money: { amount: (money: Money): string => formatAmount(money) },
};
