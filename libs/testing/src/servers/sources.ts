import {
  findProgram,
  missingForKafka,
  missingForRedis,
  startKafka,
  startRedis,
} from '@moderato/local-servers';
import { browserContainer, kafkaContainer, redisContainer } from './containers';

export interface Provided {
  address: string;
  stop?: () => Promise<unknown>;
}

/** The places to get a server from, in the order that they are tried. Each throws if it has none. */
export type Sources = Partial<
  Record<'environment' | 'program' | 'container', (folder: string) => Provided | Promise<Provided>>
>;

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export const OPTIONAL_SERVERS = {
  kafka: {
    environment: () => named('KAFKA_BROKERS'),
    program: (folder) => unless(missingForKafka(), () => startKafka(folder)),
    container: kafkaContainer,
  },
  redis: {
    environment: () => named('REDIS_URL'),
    program: (folder) => unless(missingForRedis(), () => startRedis(folder)),
    container: redisContainer,
  },
  browser: {
    environment: () => named('TEST_BROWSER'),
    program: () => {
      const address = findProgram(...BROWSERS);
      if (address === undefined) throw new Error('Install Chromium.');
      return { address };
    },
    container: browserContainer,
  },
  python: { environment: () => named('TEST_PYTHON') },
} satisfies Record<string, Sources>;

function named(setting: string): Provided {
  const address = process.env[setting];
  if (!address) throw new Error(`${setting} is not set.`);
  return { address };
}

function unless(advice: string[], start: () => Promise<Provided>): Promise<Provided> {
  if (advice.length > 0) throw new Error(advice.join(' '));
  return start();
}
