import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Without these, Chromium calls its maker's servers whatever page it shows. */
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
];

/** Starts the headless Chromium that `SEAMLINE_CHROMIUM` names, or else the one on the PATH. */
export function launchChromium() {
  const executablePath = process.env.SEAMLINE_CHROMIUM || chromiumOnPath();
  return chromium.launch({ executablePath, args: QUIET });
}

function chromiumOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  if (found) return found;

  throw new Error('Chromium is not on the PATH. Install it, or set SEAMLINE_CHROMIUM to its path.');
}
