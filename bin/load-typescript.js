// Seamline has no build step: Node strips the types as it loads. It refuses to do so inside
// node_modules, so that is done here, for Seamline and for modules that come from packages.
import { readFileSync } from 'node:fs';
import { enableCompileCache, registerHooks, stripTypeScriptTypes } from 'node:module';

const IN_A_PACKAGE = /^file:.*\/node_modules\/.*\.m?ts$/;

enableCompileCache();

registerHooks({
  load(url, context, nextLoad) {
    if (!IN_A_PACKAGE.test(url)) return nextLoad(url, context);

    const source = withoutWarnings(() =>
      stripTypeScriptTypes(readFileSync(new URL(url), 'utf8'), { sourceUrl: url }),
    );
    return { format: 'module', source, shortCircuit: true };
  },
});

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
