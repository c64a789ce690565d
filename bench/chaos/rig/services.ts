export const SERVICES = ['Kafka', 'Temporal', 'Redis'] as const;

export type ServiceName = (typeof SERVICES)[number];

export interface Service {
  /** What points a store at it. */
  readonly settings: Readonly<Record<string, string>>;
  kill(): Promise<void>;
  restart(): Promise<void>;
  stop(): Promise<void>;
}

type Provide = (options: { killable: true; native: true }) => Promise<Service>;

/** Starts a server as a child of this process, with the code by which the service tests do. */
export async function startService(name: ServiceName): Promise<Service> {
  const file = `#tests/services/support/${name.toLowerCase()}.ts`;
  const support = (await import(file)) as Record<`provide${ServiceName}`, Provide>;
  return support[`provide${name}`]({ killable: true, native: true });
}
