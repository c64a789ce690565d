// V8 sizes its heap by the machine, and on a large one lets a server hold several times the memory
// that it uses. These limits keep the heap near what is live, at about the same speed.
import { setFlagsFromString } from 'node:v8';

const YOUNG_LIMIT = '--max-semi-space-size';

/** The environment for a new Node. An operator's own options come later, and so win. */
export function withHeapLimit(environment) {
  const NODE_OPTIONS = `${YOUNG_LIMIT}=16 ${environment.NODE_OPTIONS ?? ''}`.trim();
  return { ...environment, NODE_OPTIONS };
}

export function limitHeap() {
  // This limit is read only at launch. The new Node takes over the process, but not an IPC channel.
  const canRelaunch = process.platform !== 'win32' && !process.channel;
  if (canRelaunch && !process.env.NODE_OPTIONS?.includes(YOUNG_LIMIT)) {
    const args = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
    process.execve(process.execPath, args, withHeapLimit(process.env));
  }

  setFlagsFromString('--heap-growing-percent=35');
  setFlagsFromString('--no-allocation-site-pretenuring');
}
