import { eventually } from './eventually.ts';

/** The mail that a store without SMTP has kept for an address, the newest first. */
export async function allMailTo({ staff }, to) {
  const { mailbox } = await staff.query(
    'query ($to: String) { mailbox(to: $to) { nodes { kind subject text html } } }',
    { to },
  );
  return mailbox.nodes;
}

/** Waits for a mail of one kind, such as `RESET_PASSWORD`. */
export function mailTo(store, to, kind) {
  return eventually(async () => {
    const mail = (await allMailTo(store, to)).find((each) => each.kind === kind);
    if (!mail) throw new Error(`There is no ${kind} mail to ${to} yet.`);
    return mail;
  });
}

export function tokenIn({ text }) {
  return /token(?:=|: )([\w-]+)/.exec(text)[1];
}
