import { type DocumentNode, GraphQLError, Lexer, parse, Source, TokenKind } from 'graphql';
import { Rejection } from '../admission/rejection.ts';
import { requireWithinFixed } from './limits.ts';
import { checkShape } from './shape.ts';

const NESTING_CHANGE: Partial<Record<TokenKind, number>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.PAREN_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
  [TokenKind.PAREN_R]: -1,
};

/** Parses a document that is small enough to validate. Each check stops as soon as it fails. */
export function parseWithinLimits(text: string): DocumentNode {
  try {
    checkTokens(text);
    const document = parse(text);
    checkShape(document);
    return document;
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new Rejection('GRAPHQL_PARSE_FAILED', error.message, { problems: [error] });
  }
}

/** The parser is recursive, so nesting is counted before it runs. */
function checkTokens(text: string): void {
  requireWithinFixed('length', text.length);

  const lexer = new Lexer(new Source(text));
  let tokens = 0;
  let nesting = 0;

  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    nesting += NESTING_CHANGE[token.kind] ?? 0;
    requireWithinFixed('nesting', nesting);
    requireWithinFixed('tokens', ++tokens);
    requireWithinFixed('lines', token.line);
  }
}
