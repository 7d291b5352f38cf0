import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { buildAtomically } from '../data-folder/build-atomically';
import { ensurePrivateFolder } from '../data-folder/private-folder';
import { runToEnd } from '../server/launch';

const KAFKA_VERSION = '4.4.0';

const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>moderato</groupId>
  <artifactId>local-kafka</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka_2.13</artifactId>
      <version>${KAFKA_VERSION}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-slf4j-impl</artifactId>
      <version>2.25.5</version>
    </dependency>
  </dependencies>
</project>
`;

/** The jars of the installation that KAFKA_HOME names, if it is set. */
export function installedJars(): string | undefined {
  const { KAFKA_HOME } = process.env;
  return KAFKA_HOME ? resolve(KAFKA_HOME, 'libs') : undefined;
}

export function cachedJars(): string {
  const { XDG_CACHE_HOME } = process.env;
  const cache = XDG_CACHE_HOME ? resolve(XDG_CACHE_HOME) : join(homedir(), '.cache');
  return join(cache, 'moderato', `kafka-${KAFKA_VERSION}`);
}

/** The folder of Kafka's jars. Maven fetches them the first time, with the user's own mirrors and proxies. */
export async function provideJars(logFile: string, onProgress?: (line: string) => void): Promise<string> {
  const jars = installedJars() ?? cachedJars();
  if (existsSync(jars)) return jars;

  onProgress?.(`Downloading Apache Kafka ${KAFKA_VERSION} into ${jars} (first time only)`);
  await ensurePrivateFolder(dirname(jars));
  await buildAtomically(jars, async (scratch) => {
    await writeFile(join(scratch, 'pom.xml'), POM);
    await runToEnd({
      name: 'Downloading Kafka with Maven',
      command: 'mvn',
      args: [
        '--batch-mode',
        '--quiet',
        '--strict-checksums',
        // Maven would otherwise remember a failed download for a day.
        '--update-snapshots',
        'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies',
        '-DincludeScope=runtime',
        '-DoutputDirectory=jars',
      ],
      cwd: scratch,
      logFile,
    });
    return join(scratch, 'jars');
  });
  return jars;
}
