// Prints a seeded sample of diff's errors and warnings, as the start of sample.yaml: `tsx tools/audit/draw.ts <seed>`.

import { createHash } from 'node:crypto';
import { stringify } from 'yaml';
import { diff } from '../../src/diff/index.ts';
import { RULES } from '../../src/model/rules/index.ts';
import type { Finding } from '../../src/schema/report.ts';
import { byText } from '../../src/util/order.ts';

const ROUTES = `pyqt5 pyqt6, pyside2 pyside6, pyqt5 pyside6, pyqt6 pyside6, pyside6 pyqt6, pyqt5 pyside2, qt5 qt6,
  qt6 pyqt6, qt6 pyside6`.split(/,\s+/);
const SIZE = 200;
const OF_EACH_SIGNATURE_RULE = 15;

const seed = process.argv[2] ?? '1';
const pool: (Finding & { lot: string; route: string })[] = [];
for (const route of ROUTES) {
  const [from = '', to = ''] = route.split(' ');
  for (const { rule, key, subject, severity, message } of (await diff(from, to, { minSeverity: 'warning' })).findings) {
    const lot = createHash('sha1').update([seed, route, rule, key, subject].join()).digest('hex');
    pool.push({ lot, route, rule, key, subject, severity, message });
  }
}
pool.sort((a, b) => byText(a.lot, b.lot));

const signatureRules = RULES.filter(({ isOfSignatures }) => isOfSignatures).map(({ id }) => id);
const ofSignatures = signatureRules.flatMap((id) =>
  pool.filter(({ rule }) => rule === id).slice(0, OF_EACH_SIGNATURE_RULE),
);
const others = pool.filter(({ rule }) => !signatureRules.includes(rule)).slice(0, SIZE - ofSignatures.length);
const findings = [...ofSignatures, ...others].map(({ lot: _, ...finding }) => finding);
process.stdout.write(stringify({ seed, drawnFrom: pool.length, findings }, { lineWidth: 0 }));
