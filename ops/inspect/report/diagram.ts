import {
  type ModuleDescription,
  modulesCalledBy,
  modulesExtendedBy,
  modulesHeardBy,
} from '#platform/modules/description.ts';

/** A Mermaid flowchart of the modules, or of one and its neighbours. Events are dotted, and calls of extensions thick. */
export function diagramOf(modules: readonly ModuleDescription[], focus?: string): string {
  const links = modules
    .flatMap((module) => [
      ...modulesCalledBy(module).map((callee) => [module.name, '-->', callee]),
      ...modulesExtendedBy(module).map((owner) => [owner, '==>', module.name]),
      ...modulesHeardBy(module).map((publisher) => [publisher, '-.->', module.name]),
    ])
    .filter((link) => focus === undefined || link.includes(focus));

  const nodes = focus === undefined ? modules.map(({ name }) => name) : [focus];
  const lines = [...nodes, ...links.map((link) => link.join(' ')).sort()];
  return ['flowchart LR', ...lines.map((line) => `  ${line}`)].join('\n');
}

/** A Markdown page, with the current diagram in place of its first one. */
export function withDiagram(page: string, modules: readonly ModuleDescription[]): string {
  return page.replace(/(?<=^```mermaid\n).*?(?=\n```$)/ms, () => diagramOf(modules));
}
