import sanitizeHtml from 'sanitize-html';

/** An HTML parser takes "<" for the start of markup only before one of these. */
const MARKUP = /<[a-z/!?]/i;

const MAX_PASSES = 5;

const ALLOWED: sanitizeHtml.IOptions = {
  allowedTags: [...sanitizeHtml.defaults.allowedTags, 'img', 'del', 'ins'],
  allowedAttributes: {
    a: ['href', 'title'],
    img: ['src', 'alt', 'width', 'height'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  nestingLimit: 50,
};

/**
 * HTML that is safe to put in a page: no scripts, styles or handlers. Plain text stays as typed.
 * Dropping a tag can change how the rest nests, so it is cleaned until it stays the same: an export
 * must import as no change.
 */
export function safeDescription(html: string): string {
  let safe = html;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const given = safe;
    safe = (MARKUP.test(given) ? sanitizeHtml(given, ALLOWED) : given)
      .replace(/\r\n?/g, '\n')
      .trim();
    if (safe === given) break;
  }
  return safe;
}

/** The words of a safe description, for search. */
export function proseOf(description: string): string {
  return description.replace(/<[a-z/][^<>]*>|&\w+;/g, ' ');
}
