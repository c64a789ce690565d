import { fileURLToPath } from 'node:url';
import { type BundleOptions, bundleWorkflowCode, type WorkflowBundle } from '@temporalio/worker';
import type { Logger } from '../telemetry/logger.ts';
import { sdkLogger } from './sdk-logger.ts';

type WebpackHook = NonNullable<BundleOptions['webpackConfigHook']>;

const PASS_HEADERS = new URL('pass-headers.ts', import.meta.url);

const bundles = new Map<string, Promise<WorkflowBundle>>();

/** Compiles the workflows of `file` for Temporal's sandbox, once in the life of a process. */
export function bundleOf(file: URL, log: Logger): Promise<WorkflowBundle> {
  let bundle = bundles.get(file.href);
  if (!bundle) {
    bundle = bundleWorkflowCode({
      workflowsPath: fileURLToPath(file),
      workflowInterceptorModules: [fileURLToPath(PASS_HEADERS)],
      webpackConfigHook: compileInstalledCopy,
      logger: sdkLogger(log),
    });
    bundles.set(file.href, bundle);
  }
  return bundle;
}

/** The SDK compiles no TypeScript under node_modules, which is where an installed Seamline is. */
const compileInstalledCopy: WebpackHook = (config) => {
  for (const rule of config.module?.rules ?? []) {
    if (rule && typeof rule === 'object') delete rule.exclude;
  }
  return config;
};
