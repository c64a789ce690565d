interface Fault {
  /** What `inspect` calls their number. */
  readonly title: string;
  /** What each one takes from a module's readiness. */
  readonly points: number;
  /** Whether `extract` refuses a module that has one. */
  readonly blocks?: true;
  /** Whether `inspect --check` fails on one. */
  readonly failsCheck?: true;
  readonly fix: string;
}

/** All that can stand between a module and a process of its own. */
export const FAULTS = {
  'forbidden-reference': {
    title: 'Forbidden references',
    points: 15,
    blocks: true,
    failsCheck: true,
    fix: 'Import only the index.ts of the other module, which for a commerce module is "seamline/modules/<name>". Add what is missing to its contract.',
  },
  'private-import': {
    title: "Imports of Seamline's internals",
    points: 10,
    blocks: true,
    failsCheck: true,
    fix: 'Import from "seamline" or "seamline/modules/<name>". Nothing else of it is promised to stay.',
  },
  'test-import': {
    title: 'Test code in source',
    points: 5,
    failsCheck: true,
    fix: 'Import "seamline/testing" and the files of tests only from a tests/ folder or a *.test.ts file.',
  },
  'undeclared-dependency': {
    title: 'Undeclared references',
    points: 10,
    blocks: true,
    failsCheck: true,
    fix: 'In module.ts, add its contract to "requires", listen to one of its events or fulfil one of its extension points. Otherwise drop the import.',
  },
  'upward-import': {
    title: 'Imports from a layer above',
    points: 10,
    blocks: true,
    failsCheck: true,
    fix: 'Take what is needed as an argument, or move it down to a layer that both can import.',
  },
  'unlisted-layer': {
    title: 'Folders in no layer',
    points: 5,
    failsCheck: true,
    fix: 'Give it a place in PLATFORM_LAYERS, in ops/inspect/boundaries/layers.ts.',
  },
  'call-cycle': {
    title: 'Cycles of calls',
    points: 20,
    blocks: true,
    failsCheck: true,
    fix: 'Turn one of the calls round: let the callee listen to an event of the caller.',
  },
  'import-cycle': {
    title: 'Cycles of imports',
    points: 5,
    failsCheck: true,
    fix: 'Move what the files share to a file of its own. In a module, "import type" also ends a cycle.',
  },
  'impure-domain': {
    title: 'I/O in domain/',
    points: 5,
    failsCheck: true,
    fix: 'Do the I/O and the SQL in features/ or storage/, and pass the result in.',
  },
  'leaked-internal': {
    title: 'Leaked internals',
    points: 5,
    fix: 'Define what is public in index.ts, and let the inner file import it from there.',
  },
  'hidden-import': {
    title: 'Imports that bypass the check',
    points: 10,
    fix: 'Name the file in a plain string, so that the boundary check can follow it.',
  },
  'direct-infrastructure': {
    title: 'Direct use of infrastructure',
    points: 5,
    fix: 'Use what the scope and the setup offer, which work the same in any process.',
  },
  'undeclared-subscription': {
    title: 'Undeclared subscriptions',
    points: 10,
    blocks: true,
    fix: 'Import the event from its publisher, which must list it in "publishes".',
  },
  'untranslated-event': {
    title: 'Events that are not translated',
    points: 3,
    fix: "Let the listener turn the event into the module's own arguments.",
  },
  unversioned: {
    title: 'Operations and events with no version',
    points: 5,
    fix: 'Give it a whole number from 1 as its version.',
  },
  'step-without-undo': {
    title: 'Saga steps with no compensation',
    points: 10,
    fix: 'Put a "compensate" beside its "run".',
  },
  'shared-table': {
    title: 'Tables used by another module',
    points: 20,
    blocks: true,
    fix: "Read the data through its owner's contract, or keep a copy from its events.",
  },
  'foreign-key': {
    title: 'Foreign keys across schemas',
    points: 20,
    blocks: true,
    fix: 'Drop the constraint in a migration, and keep the id as a plain column.',
  },
  'many-calls': {
    title: 'Many synchronous links',
    points: 5,
    fix: 'Once it is extracted, each is a network request that can fail. Prefer an event where no answer is needed.',
  },
  'growing-surface': {
    title: 'A surface that grows fast',
    points: 3,
    fix: 'Let it settle first: between two processes, every change needs two deployments.',
  },
  'changes-together': {
    title: 'Modules that it changes with',
    points: 5,
    fix: 'Move the rule that they share into one of them, or extract them together.',
  },
  'connection-budget': {
    title: 'Too few connections',
    points: 10,
    fix: 'Lower SEAMLINE_DATABASE_CONNECTIONS, raise max_connections, or add a pooler.',
  },
} as const satisfies Record<string, Fault>;

export type FaultKind = keyof typeof FAULTS;

export interface Finding {
  readonly kind: FaultKind;
  /** Whose readiness it lowers. A reference into a module holds back both ends. */
  readonly modules: readonly string[];
  /** A sentence that says where. */
  readonly problem: string;
  /** The table or event that it is about, where several findings can be about the same one. */
  readonly subject?: string;
}

export function faultOf({ kind }: Pick<Finding, 'kind'>): Fault {
  return FAULTS[kind];
}

/** How many of something are as they should be. */
export interface Share {
  readonly sound: number;
  readonly total: number;
}

/** A share, and a finding for whatever is not sound. */
export interface Measure extends Share {
  readonly findings: readonly Finding[];
}

export function explain(finding: Finding): string {
  return `${finding.problem}\n  Fix: ${faultOf(finding).fix}`;
}
