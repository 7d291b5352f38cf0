import { existsSync, readdirSync } from 'node:fs';
import { findProgram } from '../processes/find-program';
import { cachedJars, installedJars } from './jars';
import { findJava, majorVersionOf } from './java';

const OLDEST_JAVA = 17;

/** What to install before Kafka can start; empty when nothing. */
export function missingForKafka(): string[] {
  return [missingJava(), missingJars()].filter((sentence) => sentence !== undefined);
}

function missingJava(): string | undefined {
  const install = `Install Java ${OLDEST_JAVA} or later, which Kafka runs on`;
  const java = findJava();
  if (!java) return `${install}.`;
  const version = majorVersionOf(java);
  if (version === undefined) return `${install}: ${java} does not run.`;
  return version < OLDEST_JAVA ? `${install}: ${java} is older.` : undefined;
}

function missingJars(): string | undefined {
  const installed = installedJars();
  if (installed) {
    const hasBroker =
      existsSync(installed) && readdirSync(installed).some((file) => /^kafka_.*\.jar$/.test(file));
    return hasBroker
      ? undefined
      : `Point KAFKA_HOME at an unpacked Apache Kafka: ${installed} has no Kafka jars.`;
  }
  if (existsSync(cachedJars()) || findProgram('mvn')) return undefined;
  return 'Install Maven (mvn) to have Kafka downloaded, or point KAFKA_HOME at an unpacked Apache Kafka.';
}
