import { messageOf } from '#platform/kernel/errors.ts';
import { startContainer } from './container.ts';
import { startNative } from './native.ts';

/**
 * Gives a real server by the first route that works: the one that a setting names, a container, or
 * a program on this machine. It resolves to:
 *
 * - `settings`: what points a store at it;
 * - `kill()`: ends it with no warning, and `restart()`: brings it back with its port and data;
 * - `freeze()`: makes it hang, and resolves to the way back;
 * - `stop()`: ends it for good.
 *
 * A server that a setting names is not ours to kill, so `killable` passes that route over. `native`
 * takes the last route alone.
 */
export async function provide(recipe, { killable = false, native = false } = {}) {
  if (native) return startNative(recipe);

  const routes = {
    [`the setting ${recipe.setting}`]: () => fromSetting(recipe, killable),
    [`a container of ${recipe.image}`]: () => startContainer(recipe),
    'a program on this machine': () => startNative(recipe),
  };

  const tried = [];
  for (const [route, start] of Object.entries(routes)) {
    try {
      return await start();
    } catch (error) {
      tried.push(`- ${route}: ${messageOf(error)}`);
    }
  }
  throw new Error(`${recipe.name} cannot be had. Tried:\n${tried.join('\n')}`);
}

function fromSetting({ setting }, killable) {
  if (!process.env[setting]) throw new Error('It is not set.');
  if (killable) throw new Error('This test kills its server, so it needs one of its own.');

  // Its credentials come with it: KAFKA_BROKERS brings KAFKA_SASL_PASSWORD.
  const family = `${setting.split('_')[0]}_`;
  const given = Object.entries(process.env).filter(([name]) => name.startsWith(family));
  return { settings: Object.fromEntries(given), stop: () => Promise.resolve() };
}
