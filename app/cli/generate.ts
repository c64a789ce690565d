import { generate, ignoreResolverTypes } from '#ops/generate/generate.ts';
import { GeneratedFiles } from '#ops/generate/generated-files.ts';
import { loadProject } from '../project.ts';

export interface GenerateOptions {
  check?: boolean;
}

/** Generates in the working folder, and says what it changed. */
export async function generateProject(options: GenerateOptions): Promise<void> {
  ignoreResolverTypes();
  const project = await loadProject();
  const files = new GeneratedFiles(project.root, options);

  await generate(project, files);
  for (const path of files.outdated) console.log(path);
}
