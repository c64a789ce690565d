import type { MessageType } from '#platform/kernel/message.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Finding, Measure } from '../findings.ts';
import type { Import } from '../source/imports.ts';

const BEHIND_THE_LISTENERS = /^(domain|features|storage)\//;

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
export function translatedEvents(module: ModuleDescription, imports: readonly Import[]): Measure {
  const heard = new Set(foreignEventsOf(module).map(({ type }) => type));

  const findings = imports
    .filter(({ from }) => from.module === module.name && !from.isTest)
    .filter(({ from }) => BEHIND_THE_LISTENERS.test(from.inner))
    .flatMap(({ from, to, names, line }) =>
      names
        .map((name) => `${to.module}.${name}`)
        .filter((subject) => heard.has(subject))
        .map((subject): Finding => ({
          kind: 'untranslated-event',
          modules: [module.name],
          problem: `${from.path}:${line} knows the event ${subject}.`,
          subject,
        })),
    );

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
