// `serve.ts seamline|apollo|hive [FOLDER]`: one gateway, on the store's own modules, or with a folder
// on those that read from memory. It runs until it is killed.
import { commerceModules as storeModules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { openRuntime } from '#platform/runtime/runtime.ts';
import { memoryModules } from './memory-modules.ts';

const [gateway, folder] = process.argv.slice(2);
const options = {
  environment: process.env,
  modules: folder === undefined ? storeModules : memoryModules(folder),
};

async function serve(): Promise<string> {
  if (gateway !== 'apollo' && gateway !== 'hive') return (await startServer(options)).url;

  const { PEER_GATEWAYS } = await import('./peer-gateways.ts');
  return PEER_GATEWAYS[gateway](await openRuntime({ ...options, background: false }));
}

console.log(`running at ${await serve()}/graphql`);
