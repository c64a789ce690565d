import { spawn } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '#tests/support/eventually.ts';
import { freePorts } from './ports.ts';

export const START_TIMEOUT_MS = 100_000;
const KEPT_OUTPUT = 4000;

/** Runs a recipe's program on loopback, with its data in a temporary folder. */
export async function startNative(recipe) {
  const folder = await mkdtemp(join(tmpdir(), `seamline-${recipe.name.toLowerCase()}-`));
  const ports = await freePorts();
  let command, running;

  async function restart() {
    await kill();
    running = launch(command);
    await untilReady(running, () => recipe.check(ports.port));
  }

  async function kill() {
    await running?.kill();
  }

  async function stop() {
    await kill();
    await rm(folder, { recursive: true, force: true });
  }

  try {
    command = await recipe.native({ folder, ...ports });
    await restart();
  } catch (error) {
    await stop();
    throw error;
  }

  /** Freezes the server with its connections open, as a lost network does. Returns the way back. */
  function freeze() {
    running.child.kill('SIGSTOP');
    return () => running.child.kill('SIGCONT');
  }

  return { settings: recipe.settingsAt(ports.port), kill, restart, freeze, stop };
}

async function untilReady(running, check) {
  await eventually(() => (running.failure ? undefined : check()), { timeoutMs: START_TIMEOUT_MS });
  if (running.failure) throw running.failure;
}

function launch({ program, args, ...options }) {
  const child = spawn(program, args, { env: { PATH: process.env.PATH }, ...options });
  const ended = Promise.withResolvers();
  const abandon = () => child.kill('SIGKILL');
  const running = { child, failure: undefined, kill: () => (abandon(), ended.promise) };

  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (output = (output + chunk).slice(-KEPT_OUTPUT)));
  }

  function end(reason) {
    running.failure ??= new Error(`${program} ${reason}`);
    process.off('exit', abandon);
    ended.resolve();
  }

  process.once('exit', abandon);
  child.on('error', (error) => end(`cannot be run from the PATH (${error.code}).`));
  child.on('close', () => end(`ended:\n${output}`));
  return running;
}
