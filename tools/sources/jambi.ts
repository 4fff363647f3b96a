import { UserError } from '../../src/schema/errors.ts';
import { type Fetched, held, run } from './packages.ts';

const PACKAGE = 'io.qtjambi:qtjambi';
const JAR_NAME = /^qtjambi-(\d[\d.]*)-javadoc\.jar$/;

/** Gets QtJambi's javadoc jar with Maven: the given version, or the newest release. */
export function fetchJambi(directory: string, version?: string): Fetched {
  if (version === undefined || !held(directory, JAR_NAME, version)) {
    const artifact = `${PACKAGE}:${version ?? 'RELEASE'}:jar:javadoc`;
    run('mvn', ['-B', '-q', 'dependency:copy', `-Dartifact=${artifact}`, '-DoutputDirectory=.'], directory);
  }
  const jar = held(directory, JAR_NAME, version);
  if (!jar) throw new UserError(`Maven left no javadoc jar of ${PACKAGE} in ${directory}.`);
  return { inputs: [jar.file], package: PACKAGE, version: jar.version };
}
