import ts from 'typescript';
import type { MessageType } from '#platform/kernel/message.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Finding, Measure } from '../findings.ts';
import { placeOf, type Syntax } from './syntax.ts';

const BEHIND_THE_LISTENERS = /\/(domain|features|storage)\//;
const SURFACE_IMPORT = /^seamline\/modules\/(\w+)$|\/(\w+)\/index\.ts$/;

/** Subscriptions to an event that its module does not publish, or to a private copy of one. */
export function undeclaredSubscriptions(
  module: ModuleDescription,
  modules: readonly ModuleDescription[],
): Finding[] {
  const published = new Set(modules.flatMap(({ publishes }) => publishes));

  return foreignEventsOf(module)
    .filter((event) => !published.has(event))
    .map(({ type, version, module: publisher }) => ({
      kind: 'undeclared-subscription',
      modules: [module.name],
      problem: `${module.name} listens to a ${type} of version ${version} that ${publisher} does not publish.`,
    }));
}

/** An event is translated if the module's use cases, rules and storage have never heard of it. */
export function translatedEvents(module: ModuleDescription, code: readonly Syntax[]): Measure {
  const heard = new Set(foreignEventsOf(module).map(({ type }) => type));

  const findings = code.flatMap((piece): Finding[] => {
    const subject = BEHIND_THE_LISTENERS.test(piece.file) && importedFromSurface(piece.node);
    if (!subject || !heard.has(subject)) return [];

    const problem = `${placeOf(piece)} knows the event ${subject}.`;
    return [{ kind: 'untranslated-event', modules: [module.name], problem, subject }];
  });

  const untranslated = new Set(findings.map(({ subject }) => subject));
  return { sound: heard.size - untranslated.size, total: heard.size, findings };
}

function foreignEventsOf({
  name,
  listeners,
  subscriptions = {},
}: ModuleDescription): MessageType[] {
  const events = new Set([
    ...listeners.flatMap(({ handlers }) => handlers.map(({ message }) => message)),
    ...Object.values(subscriptions).flatMap((field) => field.events),
  ]);
  return [...events].filter(({ module }) => module !== name && module !== 'platform');
}

/** `<module>.<name>`, if the node is a name imported from a module's `index.ts`. */
function importedFromSurface(node: ts.Node): string | undefined {
  if (!ts.isImportSpecifier(node)) return undefined;

  const path = node.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
  const [, byAlias, byPath] = SURFACE_IMPORT.exec(path) ?? [];
  const module = byAlias ?? byPath;
  return module && `${module}.${(node.propertyName ?? node.name).text}`;
}
