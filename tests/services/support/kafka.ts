import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClient } from '#platform/kafka/client.ts';
import { readKafkaSettings } from '#platform/kafka/settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { knock, LOOPBACK } from './ports.ts';
import { provide } from './service.ts';

const CLUSTER_ID = 'c2VhbWxpbmUtdGVzdHMtMQ';
const SMALL_JVM = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];

/** One KRaft node that is both broker and controller. */
function properties(host, { port, innerPort }) {
  return {
    'node.id': '1',
    'process.roles': 'broker,controller',
    listeners: `PLAINTEXT://${host}:${port},CONTROLLER://${LOOPBACK}:${innerPort}`,
    'advertised.listeners': `PLAINTEXT://${LOOPBACK}:${port}`,
    'controller.listener.names': 'CONTROLLER',
    'controller.quorum.voters': `1@${LOOPBACK}:${innerPort}`,
    'auto.create.topics.enable': 'false',
    'offsets.topic.replication.factor': '1',
    'offsets.topic.num.partitions': '1',
    'group.initial.rebalance.delay.ms': '0',
    'log.cleaner.dedupe.buffer.size': '2097152',
    // A node that was killed cannot register again until its old session has run out.
    'broker.heartbeat.interval.ms': '500',
    'broker.session.timeout.ms': '4000',
  };
}

export const recipe = {
  name: 'Kafka',
  setting: 'KAFKA_BROKERS',
  settingsAt: (port) => ({ KAFKA_BROKERS: `${LOOPBACK}:${port}` }),

  image: 'apache/kafka:4.1.0',
  container(image, ports) {
    const variables = Object.entries(properties('', ports)).map(([name, value]) => [
      `KAFKA_${name.replaceAll('.', '_').toUpperCase()}`,
      value,
    ]);
    return image.withEnvironment(Object.fromEntries(variables));
  },

  async native({ folder, ...ports }, overrides = {}, formatOptions = []) {
    if (!process.env.KAFKA_HOME) throw new Error('KAFKA_HOME is not set.');

    const file = join(folder, 'server.properties');
    const all = { ...properties(LOOPBACK, ports), 'log.dirs': join(folder, 'data'), ...overrides };
    const lines = Object.entries(all).map(([name, value]) => `${name}=${value}\n`);
    await writeFile(file, lines.join(''));

    const jars = join(process.env.KAFKA_HOME, 'libs', '*');
    const java = [...SMALL_JVM, '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn', '-cp', jars];
    const format = ['kafka.tools.StorageTool', 'format', '-t', CLUSTER_ID, '-c', file];
    await promisify(execFile)('java', [...java, ...format, ...formatOptions]);

    return { program: 'java', args: [...java, 'kafka.Kafka', file] };
  },

  async check(port) {
    await knock(port);
    const settings = readKafkaSettings({ KAFKA_BROKERS: `${LOOPBACK}:${port}` });
    const admin = createClient(settings, createLogger({})).admin();

    try {
      await admin.connect();
      const { brokers } = await admin.describeCluster();
      if (brokers.length === 0) throw new Error('The broker has not registered yet.');
    } finally {
      await admin.disconnect();
    }
  },
};

export const provideKafka = (options?) => provide(recipe, options);
