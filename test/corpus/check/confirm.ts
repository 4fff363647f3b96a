import { readFileSync } from 'node:fs';
import type { Finding } from '../../../src/schema/report.ts';
import { underBinding } from './examples.ts';

export type Verdict = 'confirmed' | 'refuted' | 'untried';

/** What the real target says to each of its error findings. */
export function confirmErrors(findings: Finding[], target: 'pyqt6' | 'pyside6', home: string): [Finding, Verdict][] {
  const errors = findings.filter(
    (finding) => finding.severity === 'error' && finding.target === target && finding.file!.endsWith('.py'),
  );
  const lines = new Map(
    [...new Set(errors.map(({ file }) => file!))].map((file) => [file, readFileSync(file, 'utf8').split('\n')]),
  );
  // The name is taken from the code, so that a finding at the wrong place is not confirmed.
  const trials = errors.map((finding) => ({
    ...finding,
    written: /^\w*/.exec(lines.get(finding.file!)![finding.line! - 1]!.slice(finding.column! - 1))![0],
  }));
  const verdicts = underBinding<Verdict[]>(target, 'confirm.py', trials, home);
  return errors.map((finding, index) => [finding, verdicts[index]!]);
}
