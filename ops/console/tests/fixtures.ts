import { hash, randomUUID } from 'node:crypto';
import { ChangeStockBatch } from 'seamline/modules/inventory';
import { checkManifest, readManifest } from '#gateway/persisted/manifest.ts';
import { storeDocuments } from '#gateway/persisted/stored-documents.ts';
import { eventually } from '#tests/support/eventually.ts';

/**
 * Makes a real dead letter, by asking the inventory to change a batch that does not exist. Once a
 * batch has the `reference`, a replay sets its quantity to 9.
 */
export async function deadLetterIn({ runtime, staff }, reference = `batch-${randomUUID()}`) {
  const message = {
    ...ChangeStockBatch.of({ reference, quantity: 9 }),
    id: randomUUID(),
    headers: {},
  };
  await runtime.registry.endpointOf('inventory').deliver([message]);

  return eventually(async () => {
    const { deadLetters } = await staff.query(
      '{ deadLetters(module: "inventory") { nodes { id key } } }',
    );
    const letter = deadLetters.nodes.find(({ key }) => key === reference);
    if (!letter) throw new Error(`There is no dead letter for ${reference} yet.`);
    return { id: letter.id, reference };
  });
}

/** Pushes documents for `client`, as `seamline operations push` does. */
export async function trust({ runtime, executor }, client, ...bodies) {
  const manifest = Object.fromEntries(bodies.map((body) => [hash('sha256', body), body]));
  const documents = checkManifest(executor.schema, readManifest(JSON.stringify(manifest)));
  await storeDocuments(runtime.pool, client, documents);
}
