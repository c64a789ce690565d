import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { propertyOf } from '#platform/kernel/errors.ts';
import { CONFIG_FILE } from '#platform/project/config.ts';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import type { Project } from '#platform/project/project.ts';

/** Seamline's own source, apart from its modules. */
export const SEAMLINE_AREAS = ['app', 'gateway', 'ops', 'platform', 'sdk'] as const;

const TEST = /(^|\/)(tests?|__tests__)\/|\.(test|spec)\.[cm]?[jt]sx?$/;

/** `testing` is what `seamline/testing` is made of, and `other` is any file that is none of the rest. */
export type Area =
  (typeof SEAMLINE_AREAS)[number] | 'testing' | 'module' | 'config' | 'package' | 'other';

/** Where a file stands, as the rules see it. */
export interface Place {
  /** From the project's root. A package goes by its name, and Node's own without `node:`. */
  readonly path: string;
  readonly area: Area;
  /** Its path in its module or area. */
  readonly inner: string;
  readonly module?: string;
  readonly inSeamline: boolean;
  readonly isTest: boolean;
}

interface ModuleFolder {
  readonly name: string;
  readonly folder: string;
}

/** Knows the folders of a project, of its modules and of Seamline. All are real paths. */
export class Layout {
  readonly root: string;
  /** The same as `root` in a clone of Seamline. */
  readonly seamline: string;
  /** The modules that the project runs, and those in its `modules/` that it does not list yet. */
  readonly modules: readonly ModuleFolder[];
  /** Those and the commerce modules that are left out, the deepest folder first. */
  readonly #owners: readonly ModuleFolder[];

  constructor({ root, modules }: Project) {
    this.root = realpathSync(root);
    this.seamline = isSeamline(this.root) ? this.root : realpathSync(PACKAGE_ROOT);

    const listed = modules.map(({ name, folder }) => ({
      name,
      folder: realPathOf(fileURLToPath(folder)),
    }));
    this.modules = [...listed, ...unlistedIn(this.root, listed)];
    this.#owners = [...this.modules, ...unlistedIn(this.seamline, this.modules)].sort(
      (a, b) => b.folder.length - a.folder.length,
    );
  }

  placeOf(file: string): Place {
    const path = slashed(relative(this.root, file));
    const ofSeamline = this.#pathInSeamline(file);
    const place = { path, inSeamline: ofSeamline !== undefined };
    if (path === CONFIG_FILE) return { ...place, area: 'config', inner: path, isTest: false };

    for (const { name, folder } of this.#owners) {
      const inner = pathIn(folder, file);
      if (inner === undefined) continue;
      return { ...place, area: 'module', module: name, inner, isTest: TEST.test(inner) };
    }

    const isTest = TEST.test(ofSeamline ?? path);
    const area = SEAMLINE_AREAS.find((each) => ofSeamline?.startsWith(`${each}/`));
    if (!area || !ofSeamline) return { ...place, area: 'other', inner: path, isTest };

    const inner = ofSeamline.slice(area.length + 1);
    const isTesting = area === 'sdk' && inner.startsWith('testing');
    return { ...place, area: isTesting ? 'testing' : area, inner, isTest };
  }

  /** A module's folder from the root, if it is the project's own and not a package's. */
  ownFolderOf(module: string): string | undefined {
    const found = this.modules.find(({ name }) => name === module);
    return found && pathIn(this.root, found.folder);
  }

  #pathInSeamline(file: string): string | undefined {
    // A project can lie inside Seamline's folder, as the examples do.
    const isNested = pathIn(this.seamline, this.root) && pathIn(this.root, file) !== undefined;
    const inAnyCopy = /\/node_modules\/seamline\/(?!node_modules\/)(.*)/.exec(slashed(file))?.[1];
    return (isNested ? undefined : pathIn(this.seamline, file)) ?? inAnyCopy;
  }
}

/** Whether it is the `index.ts` of a module, or what a package has compiled that to. */
export function isSurface({ area, inner }: Place): boolean {
  return area === 'module' && /^index\.(d\.)?[cm]?[jt]s$/.test(inner);
}

/** The path of a file in a folder, unless it is outside or in a package that is installed there. */
export function pathIn(folder: string, file: string): string | undefined {
  if (file !== folder && !file.startsWith(folder + sep)) return undefined;

  const path = slashed(file.slice(folder.length + 1));
  return /(^|\/)node_modules(\/|$)/.test(path) ? undefined : path;
}

export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}

function unlistedIn(root: string, listed: readonly ModuleFolder[]): ModuleFolder[] {
  const parent = join(root, 'modules');
  if (!existsSync(parent)) return [];

  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ name, folder: realPathOf(join(parent, name)) }))
    .filter(({ folder }) => listed.every((each) => pathIn(folder, each.folder) === undefined));
}

function isSeamline(root: string): boolean {
  const manifest = join(root, 'package.json');
  if (!existsSync(manifest)) return false;
  return propertyOf(JSON.parse(readFileSync(manifest, 'utf8')), 'name') === 'seamline';
}

function slashed(path: string): string {
  return path.replaceAll(sep, '/');
}
