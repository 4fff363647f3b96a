// Tries every signature finding on the real bindings; docs/diff.md says how.

import { wholeOf } from '../../src/model/assemble.ts';
import { alignBundled } from '../../src/model/build.ts';
import { writeRecording } from '../../src/model/semantics/measured/files.ts';
import { applies } from '../../src/model/trials/corrections.ts';
import { CORRECTIONS_FILE, TRIALS_FILE } from '../../src/model/trials/load.ts';
import { messageOf } from '../../src/schema/errors.ts';
import type { Trial } from '../../src/schema/trials.ts';
import { readBundledSnapshot } from '../../src/store/bundled.ts';
import { groupBy } from '../../src/util/collections.ts';
import { recordFigure } from '../figures/record.ts';
import { canBeTried, tryClasses } from './try.ts';
import { Values } from './values.ts';

async function main(): Promise<void> {
  const model = wholeOf(alignBundled({ asDeclared: true }));
  const { columns, judged, corrections } = await tryClasses(
    model.classes,
    model.columns.filter(canBeTried),
    new Values(model.classes),
  );
  const trials = judged.flatMap(({ row, difference: { rule, subject = '' }, from, to, outcome }): Trial[] =>
    outcome ? [{ key: row.key, rule, subject, from: from.column.binding, to: to.column.binding, outcome }] : [],
  );
  // A declaration that a class only inherits is corrected in its base, or not at all.
  const applying = [...groupBy(corrections, ({ column }) => column)].flatMap(([column, own]) => {
    const snapshot = readBundledSnapshot(column);
    return own.filter((correction) => applies(correction, snapshot));
  });
  writeRecording(TRIALS_FILE, { columns, trials });
  writeRecording(CORRECTIONS_FILE, applying);
  for (const [rule, claims] of [...groupBy(judged, ({ difference }) => difference.rule)].sort()) {
    const count = (wanted?: Trial['outcome']): number => claims.filter(({ outcome }) => outcome === wanted).length;
    const counts = { Confirmed: count('confirmed'), Refuted: count('refuted'), Doubted: count('doubted') };
    recordFigure({ Rule: rule, Findings: claims.length, ...counts, 'Not tried': count() });
  }
  console.error(`${applying.length} declarations corrected`);
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
