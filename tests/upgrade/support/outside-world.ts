import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { provideTemporal } from '#tests/services/support/temporal.ts';
import { FakeStripe, WEBHOOK_SECRET } from '#tests/support/fake-stripe.ts';

/** The servers around a store, which outlast its upgrade. They end with `opened`. */
export async function startOutsideWorld(opened) {
  const temporal = opened.adopt(await provideTemporal(), (server) => server.stop());
  const stripe = opened.adopt(new FakeStripe(), (fake) => fake.stop());

  return {
    stripe,
    partner: await startPartner(opened),
    refusingSmtpUrl: await startRefusingSmtp(opened),
    settings: {
      ...temporal.settings,
      TEMPORAL_TASK_QUEUE: crypto.randomUUID(),
      STRIPE_API_URL: await stripe.start(),
      STRIPE_SECRET_KEY: 'sk_test_upgrade',
      STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
      SEAMLINE_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32',
    },
  };
}

/** Receives webhooks. `statusOf` gives its answer at a path, which is otherwise 200. */
async function startPartner(opened) {
  const partner = { received: [], statusOf: {} };

  const server = createServer(async (request, response) => {
    const { url: path, headers } = request;
    partner.received.push({ path, headers, body: await text(request).catch(() => '') });
    response.writeHead(partner.statusOf[path] ?? 200).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  opened.defer(() => void server.close().closeAllConnections());

  return Object.assign(partner, { url: `http://127.0.0.1:${server.address().port}` });
}

/** A mail server that knows no recipient, so that each mail becomes a dead letter. */
async function startRefusingSmtp(opened) {
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: (_address, _session, answer) =>
      answer(Object.assign(new Error('No such mailbox'), { responseCode: 550 })),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  opened.defer(() => smtp.close());

  return `smtp://127.0.0.1:${smtp.server.address().port}`;
}
