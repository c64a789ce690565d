#!/usr/bin/env node
// The one file that the host's own Node reads, so it keeps to what Node 20 understands.
import { endWithLauncher, NEEDED_NODE, runOnBundledNode } from './bundled-node.js';
import { limitHeap } from './heap.js';

if (Number.parseInt(process.versions.node, 10) < NEEDED_NODE) {
  runOnBundledNode();
} else {
  if (process.argv[2] === 'start') limitHeap();
  endWithLauncher();
  await import('./load-typescript.js');
  const { runCommandLine } = await import('../app/cli/command-line.ts');
  await runCommandLine(process.argv);
}
