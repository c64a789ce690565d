import type { MessageType } from '../kernel/message.ts';
import { type ModuleDescription, modulesHeardBy } from '../modules/description.ts';

/** A topic that a module reads. One for outside systems holds messages of the type `inbound`. */
export interface Source {
  readonly topic: string;
  readonly inbound?: MessageType;
}

/** The names of a store's topics and groups, and who reads what. */
export class Layout {
  readonly #prefix: string;
  readonly #modules: readonly ModuleDescription[];

  constructor(prefix: string, modules: readonly ModuleDescription[]) {
    this.#prefix = prefix;
    this.#modules = modules;
  }

  /** An operator may have to make each, so a module that is idle and silent asks for none. */
  topics(): string[] {
    return this.#modules.flatMap((module) => [
      ...(module.mostlyIdle && module.publishes.length === 0 ? [] : [this.eventsOf(module.name)]),
      ...this.#inboundOf(module).map(({ topic }) => topic),
    ]);
  }

  eventsOf(module: string): string {
    return `${this.#prefix}${module}.events`;
  }

  groupOf(module: string): string {
    return `${this.#prefix}seamline.${module}`;
  }

  sourcesOf(module: ModuleDescription): Source[] {
    const events = modulesHeardBy(module)
      .filter((publisher) => this.#modules.some(({ name }) => name === publisher))
      .map((publisher) => ({ topic: this.eventsOf(publisher) }));
    return [...events, ...this.#inboundOf(module)];
  }

  groupsHearing(publisher: string): string[] {
    return this.#modules
      .filter((module) => modulesHeardBy(module).includes(publisher))
      .map(({ name }) => this.groupOf(name));
  }

  #inboundOf({ inbound = [] }: ModuleDescription): Source[] {
    return inbound.map((message) => ({ topic: this.#prefix + message.type, inbound: message }));
  }
}
