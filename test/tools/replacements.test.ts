import { expect, test } from 'vitest';
import { openBundledModel } from '../../src/model/bundled.ts';
import { noteOf } from '../../tools/probe/patterns.ts';
import { drawReplacements } from '../../tools/replacements/draw.ts';
import { hintsInChanges, hintsInHeader, nameToUse } from '../../tools/replacements/hints.ts';

test.each([
  ['Kites no longer tangle. Use unwind() instead.', 'unwind'],
  ['Use QReel::wind(int turns) instead', 'QReel::wind'],
  ['Use position().toPoint() instead.', undefined],
  ['Use the overload that takes a tail instead.', undefined],
])('the name to use in %j is %s', (text, name) => expect(nameToUse(text)).toBe(name));

test('a header gives each mark to the class that it stands in', () => {
  const header = `class QReel;
    class Q_GUI_EXPORT QKite : public QObject { QT_DEPRECATED_X("Use lift() instead") void raise(int by); };
    class Q_GUI_EXPORT QTail { QT_DEPRECATED_VERSION_X(5, 9, "Use length()")
      int size() const; };`;
  expect(hintsInHeader(header).map(({ old, name }) => [old, name])).toEqual([
    ['QKite::raise', 'lift'],
    ['QTail::size', 'length'],
  ]);
});

test('a page of changes gives what was renamed', () => {
  expect(hintsInChanges('In a breeze, QKite::fly() was renamed to QKite::soar().')).toEqual([
    { old: 'QKite::fly', name: 'QKite::soar', source: 'changes' },
  ]);
});

test('a successor is code only if it takes the same call and gives the same type', () => {
  const draw = (old: string, name: string) =>
    drawReplacements([{ old, name, source: 'docs' }], openBundledModel().entry);
  expect(draw('QColor::dark', 'darker')).toMatchObject([{ successor: 'QColor::darker' }]);
  expect(draw('QColor::dark', 'red')).toMatchObject([{ advice: expect.stringContaining('QColor::red') }]);
  expect(draw('QColor::darker', 'lighter')).toEqual([]);
  expect(draw('QColor::dark', 'dusk')).toEqual([]);
});

test.each([
  ['QColor::redF', 'color-precision'],
  ['QTextTableFormat::cellPadding', 'changed-default'],
  ['QTimeZone::id', 'getter-value'],
])('the note on another value of %s is %s', (key, note) => expect(noteOf('getter-value', key)).toBe(note));
