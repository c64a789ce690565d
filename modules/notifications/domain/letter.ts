import { html, type MailData, type WrittenMail } from 'seamline';

export type MailKind = keyof MailData;

export type Row = readonly [label: string, value: string];

export type Block =
  | { readonly lines: readonly string[] }
  | { readonly rows: readonly Row[] }
  | { readonly label: string; readonly url: string };

/** What a mail says. Every string in it is plain text, whoever wrote it. */
export interface Letter {
  readonly subject: string;
  readonly blocks: readonly Block[];
}

export interface RenderedLetter {
  readonly subject: string;
  readonly text: string;
  readonly html: string;
}

export function paragraph(...lines: string[]): Block {
  return { lines };
}

/** The one place where text becomes a header or markup, so no letter can forget to escape it. */
export function render({ subject, blocks }: Letter, storeName: string): RenderedLetter {
  const signed = [...blocks, paragraph(storeName)];
  return {
    subject: oneLine(subject),
    text: `${signed.map(asText).join('\n\n')}\n`,
    html: [
      '<!doctype html><html lang="en"><meta charset="utf-8">',
      '<body style="font:16px/1.5 system-ui,sans-serif;max-width:560px;margin:24px auto">',
      `<h1 style="font-size:20px">${escaped(subject)}</h1>`,
      ...signed.map(asHtml),
      '</body></html>',
    ].join('\n'),
  };
}

/** Whoever wrote a mail, its subject is one line, and its text stays text. */
export function finished({ subject, text, html: markup }: WrittenMail): RenderedLetter {
  return {
    subject: oneLine(subject),
    text,
    html: (markup ?? html`<div style="white-space:pre-wrap">${text}</div>`).toString(),
  };
}

function asText(block: Block): string {
  if ('lines' in block) return block.lines.map(oneLine).join('\n');
  if ('rows' in block) return block.rows.map((row) => oneLine(row.join(': '))).join('\n');
  return oneLine(`${block.label}: ${block.url}`);
}

function asHtml(block: Block): string {
  if ('lines' in block) return `<p>${block.lines.map(escaped).join('<br>')}</p>`;
  if ('rows' in block) return `<table width="100%">${block.rows.map(asTableRow).join('')}</table>`;

  // Any other scheme could run a script.
  if (!/^https?:\/\//i.test(block.url)) return `<p>${escaped(asText(block))}</p>`;
  return `<p><a href="${escaped(block.url)}">${escaped(block.label)}</a></p>`;
}

function asTableRow([label, value]: Row): string {
  return `<tr><td>${escaped(label)}</td><td align="right">${escaped(value)}</td></tr>`;
}

/** A line break in a name could pass for a header, or for a line that the store wrote. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

function escaped(text: string): string {
  return html`${oneLine(text)}`.toString();
}
