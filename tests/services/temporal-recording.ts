import { writeFile } from 'node:fs/promises';
import { historyToJSON } from '@temporalio/common/proto-utils';

const FOLDER = new URL('../../modules/orders/tests/histories/', import.meta.url);

/** These name the machine that ran the test. Replay reads none of them. */
const PRIVATE_KEYS = new Set(['identity', 'stackTrace', 'workerInstanceKey']);

/** With `SEAMLINE_TEST_RECORD=<label>`, keeps a history for the replay test. It replaces none. */
export async function record(name, history) {
  const label = process.env.SEAMLINE_TEST_RECORD;
  if (!label) return;

  const scrubbed = JSON.parse(historyToJSON(history), (key, value) => {
    if (PRIVATE_KEYS.has(key)) return undefined;
    return key === 'taskQueue' ? { name: 'seamline.orders' } : value;
  });
  const file = new URL(`${label}-${name}.json`, FOLDER);
  await writeFile(file, `${JSON.stringify(scrubbed, null, 2)}\n`, { flag: 'wx' });
}
