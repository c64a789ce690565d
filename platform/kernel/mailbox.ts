const GMAIL = new Set(['gmail.com', 'googlemail.com']);

/** One name for the addresses that reach one person: with any `+tag`, and at Gmail with any dots. */
export function mailboxOf(address: string): string {
  const at = address.lastIndexOf('@');
  const domain = address.slice(at + 1);
  const [local = ''] = address.slice(0, at).split('+');

  return GMAIL.has(domain) ? `${local.replaceAll('.', '')}@gmail.com` : `${local}@${domain}`;
}
