import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { findProgram } from '../processes/find-program';
import type { ProcessSpec } from '../processes/start-process';
import { LOGGING_FILE } from './configuration';

// The broker shares a few cores with everything else: no collector threads, and only the cheap compiler.
const JVM_OPTIONS = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

/** The Java in JAVA_HOME, or else the one on PATH. */
export function findJava(): string | undefined {
  const { JAVA_HOME } = process.env;
  return findProgram(...(JAVA_HOME ? [resolve(JAVA_HOME, 'bin', 'java')] : []), 'java');
}

/** Java 8 calls itself 1.8, and so counts as 1. */
export function majorVersionOf(java: string): number | undefined {
  const { stderr, error } = spawnSync(java, ['-version'], { encoding: 'utf8' });
  const major = error ? undefined : /version "(\d+)/.exec(stderr)?.[1];
  return major === undefined ? undefined : Number(major);
}

/** How to run one of Kafka's main classes in a folder that holds its configuration. */
export function kafkaCommand(jars: string, mainClass: string, args: string[]): Omit<ProcessSpec, 'name'> {
  return {
    command: findJava() ?? 'java',
    args: [
      ...JVM_OPTIONS,
      `-Dlog4j2.configurationFile=${LOGGING_FILE}`,
      '-cp',
      join(jars, '*'),
      mainClass,
      ...args,
    ],
    // In the POSIX locale Java cannot open a path with letters beyond ASCII.
    env: { LC_ALL: 'C.UTF-8' },
  };
}
