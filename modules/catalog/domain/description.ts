import sanitizeHtml from 'sanitize-html';

/** An HTML parser takes "<" for the start of markup only before one of these. */
const MARKUP = /<[a-z/!?]/i;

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

/** HTML that is safe to put in a page: no scripts, styles or handlers. Plain text stays as typed. */
export function safeDescription(html: string): string {
  const safe = MARKUP.test(html) ? sanitizeHtml(html, ALLOWED) : html;
  return safe.replace(/\r\n?/g, '\n').trim();
}

/** The words of a safe description, for search. */
export function proseOf(description: string): string {
  return description.replace(/<[a-z/][^<>]*>|&\w+;/g, ' ');
}
