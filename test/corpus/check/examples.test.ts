import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { check } from '../../../src/check/index.ts';
import { confirmErrors } from './confirm.ts';
import { examplesOf } from './examples.ts';
import { fixFolder, regenerate, start } from './start.ts';

/** survey.ts tries them all. These are of different kinds, and each has a folder to itself or needs no other file. */
const PROGRAMS = [
  'dialogs/standarddialogs.py',
  'dialogs/tabdialog.py',
  'draganddrop/draggableicons/draggableicons.py',
  'layouts/basiclayouts.py',
  'layouts/flowlayout.py',
  'mainwindows/application/application.py',
  'mainwindows/menus.py',
  'richtext/orderform.py',
  'widgets/groupbox.py',
  'widgets/scribble.py',
  'widgets/sliders.py',
  'widgets/windowflags.py',
];

const scratch = mkdtempSync(join(tmpdir(), 'qt-rosetta-examples-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe("Debian's PyQt5 examples", () => {
  const examples = examplesOf('pyqt5');
  const { findings, counts } = check([examples], { from: 'pyqt5', to: ['pyqt6', 'pyside6'] });

  it('are all read', () => expect(counts).toMatchObject({ files: 285, brokenFiles: 0, skippedFiles: 0 }));

  describe.each(['pyqt6', 'pyside6'] as const)('for %s', (target) => {
    it('give errors that the real binding confirms', () => {
      // The package's name is left out, as too easy.
      const verdicts = confirmErrors(
        findings.filter(({ key }) => key !== 'PyQt5'),
        target,
        scratch,
      );
      expect(verdicts.length).toBeGreaterThan(700);
      expect(verdicts.filter(([, verdict]) => verdict === 'refuted')).toEqual([]);
      // The rest cannot be tried: their arguments' classes are unknown, or their objects would reach a device.
      expect(verdicts.filter(([, verdict]) => verdict === 'confirmed').length / verdicts.length).toBeGreaterThan(0.9);
    });

    it('do not have an error confirmed that the binding does not raise', () => {
      const real = findings.find((finding) => finding.key === 'QFontMetrics::width' && finding.target === target)!;
      const verdicts = confirmErrors([real, { ...real, key: 'QWidget::width' }], target, scratch);
      expect(verdicts.map(([, verdict]) => verdict)).toEqual(['confirmed', 'refuted']);
    });

    it('start after --fix and the commands that it names', () => {
      const folder = join(scratch, target);
      const isAlone = (program) => program.split('/').length === 2;
      const parts = PROGRAMS.map((program) => (isAlone(program) ? program : dirname(program)));
      for (const part of parts) cpSync(join(examples, part), join(folder, part), { recursive: true });
      regenerate(fixFolder(folder, target), target);
      expect(fixFolder(folder, target).filter(({ severity }) => severity === 'error')).toEqual([]);
      const outcomes = start(target, folder, PROGRAMS, scratch);
      expect(PROGRAMS.map((program, index) => `${program}: ${outcomes[index]}`)).toEqual(
        PROGRAMS.map((program) => `${program}: started`),
      );
    });
  });
});

it("Debian's PyQt6 examples give no error from PyQt6 to PyQt6, but for three divisions passed for ints", () => {
  const { findings, counts } = check([examplesOf('pyqt6')], { from: 'pyqt6', to: ['pyqt6'] });
  expect(counts.uses).toBeGreaterThan(3000);
  const errors = findings.filter(({ severity }) => severity === 'error').map(({ key, source }) => `${key} ${source}`);
  expect(errors).toEqual(Array(3).fill(expect.stringMatching(/^QPoint::QPoint .* \/ 80/)));
});
