import { expect, test } from 'vitest';
import { factsFromMetadata } from '../../../../scraper/input/metadata.ts';
import { stubReader } from '../../../../scraper/readers/stubs/index.ts';

const classesOf = (path: string, text: string) =>
  stubReader.read({ path, text })?.classes.map(({ name, kind, bases }) => ({ name, kind, bases }));

test.each([
  ['PySide6', 'PySide6.Qt3DCore.Qt3DCore.QNode'],
  ['PySide2', 'PySide2.Qt3DCore.QNode'],
])("%s keeps Qt 3D's namespace", (binding, base) => {
  const text = `class Qt3DInput:\n    class QKite(${base}): ...\n`;
  expect(classesOf(`${binding}/Qt3DInput.pyi`, text)).toEqual([
    { name: 'Qt3DInput', kind: 'namespace' },
    { name: 'Qt3DInput.QKite', bases: ['Qt3DCore.QNode'] },
  ]);
});

test("sip's bases lose their quotes and their module", () => {
  const text = "class QKite('QToy', Qt3DCore.QNode, PyQt5.sipsimplewrapper): ...\n";
  expect(classesOf('PyQt5/Qt3DInput.pyi', text)?.[0]?.bases).toEqual(['QToy', 'QNode', 'PyQt5.sip.simplewrapper']);
});

test.each([
  ['PyQtChart', 'pyqt5'],
  ['PyQt6-WebEngine', 'pyqt6'],
  ['PySide6_WebEngine', 'pyside6'],
  ['PyQt6-sip', undefined],
])('the wheel %s is an add-on of %s', (name, binding) => {
  const facts = factsFromMetadata('a/b.dist-info/METADATA', `Name: ${name}\nVersion: 1.2\n`);
  expect(facts).toEqual(binding && { binding, version: '1.2', scope: 'a', isAddOn: true });
});
