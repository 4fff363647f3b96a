import { type Advice, adviceFor } from '../../src/code/index.ts';
import { surveyDiff } from '../../src/diff/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import type { Finding } from '../../src/schema/report.ts';
import { targetOf } from './trials.ts';

export const ROUTES: readonly [from: ColumnId, to: ColumnId][] = [
  ['qt5', 'qt6'],
  ['pyqt5', 'pyqt6'],
  ['pyside2', 'pyside6'],
];

const RULES = ['absent', 'binding-only', 'deprecated', 'overload-missing'];
const MAIN_MODULES = ['QtCore', 'QtGui', 'QtWidgets'];

export interface Loss {
  finding: Finding;
  isInMainModule: boolean;
  answer: 'code' | 'words' | 'reason' | 'none';
}

function answerOf(advice: Advice | undefined): Loss['answer'] {
  if (!advice) return 'none';
  return advice.code ? 'code' : advice.reason ? 'reason' : 'words';
}

/** What `diff` finds absent or deprecated on a route, each with the kind of answer that it has. */
export async function lossesOn(from: ColumnId, to: ColumnId): Promise<Loss[]> {
  const target = targetOf(to, openBundledModel().entry);
  const { findings } = await surveyDiff(from, to);
  return findings
    .filter(({ rule }) => RULES.includes(rule))
    .map((finding) => ({
      finding,
      isInMainModule: MAIN_MODULES.includes(finding.module ?? ''),
      answer: answerOf(adviceFor(finding, target)),
    }));
}
