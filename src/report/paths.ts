import { isAbsolute, posix } from 'node:path';
import type { Finding, Report } from '../schema/report.ts';

/** The findings with their files named from the root of the repository, as GitHub needs them. */
export function findingsFromRoot({ findings, workingFolder }: Report): Finding[] {
  if (workingFolder === undefined) return findings;
  return findings.map((finding) => {
    const { file } = finding;
    return file === undefined || isAbsolute(file) ? finding : { ...finding, file: posix.join(workingFolder, file) };
  });
}
