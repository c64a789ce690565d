// Seamline has no build step: Node strips the types as it loads. It refuses to do so inside
// node_modules, so an installed copy does it here.
import { readFileSync } from 'node:fs';
import { enableCompileCache, registerHooks, stripTypeScriptTypes } from 'node:module';

const PACKAGE = new URL('../', import.meta.url).href;

enableCompileCache();

if (PACKAGE.includes('/node_modules/')) {
  registerHooks({
    load(url, context, nextLoad) {
      if (!url.startsWith(PACKAGE) || !url.endsWith('.ts')) return nextLoad(url, context);

      const source = withoutWarnings(() =>
        stripTypeScriptTypes(readFileSync(new URL(url), 'utf8')),
      );
      return { format: 'module', source, shortCircuit: true };
    },
  });
}

/** Node marks the function as experimental, which is of no use to someone who runs a shop. */
function withoutWarnings(work) {
  const { emitWarning } = process;
  process.emitWarning = () => undefined;
  try {
    return work();
  } finally {
    process.emitWarning = emitWarning;
  }
}
