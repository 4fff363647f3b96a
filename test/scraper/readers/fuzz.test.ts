import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCppDeclaration, parseCppMacro } from '../../../scraper/signatures/cpp.ts';
import { parseCsharpDeclaration } from '../../../scraper/signatures/csharp.ts';
import { parseJavaDeclaration } from '../../../scraper/signatures/java.ts';
import { parsePythonSignature } from '../../../scraper/signatures/python.ts';
import { parseRustDeclaration } from '../../../scraper/signatures/rust.ts';
import { damaged, expectToSurvive, SPLINTERS } from './damage.ts';
import * as doxygen from './doxygen/pages.ts';
import * as javadoc from './javadoc/pages.ts';
import * as qdoc from './qdoc/pages.ts';
import * as riverbank from './riverbank/pages.ts';
import * as rustdoc from './rustdoc/pages.ts';
import * as sphinx from './sphinx/pages.ts';

const JAVA = {
  packageName: 'io.qt.gui',
  head: 'public class QKite',
  members: [['tie', 'tie(int)', 'public void tie(int knots)', 'Ties knots.']],
};
const RUST = {
  path: 'qt_gui::QKite',
  impls: [{ header: 'impl QKite', items: [['pub unsafe fn tie(&self, knots: c_int)', 'Ties knots.']] }],
};

const PAGES = {
  qdoc: qdoc.KITE,
  'qdoc3 of Qt 4.3': qdoc.QT43_KITE,
  qdoc3: qdoc.QT4_KITE,
  'Sphinx for PySide': sphinx.PYSIDE1_KITE,
  'Sphinx for PySide6': sphinx.PYSIDE6_KITE,
  'Sphinx for PyQt6': sphinx.PYQT6_KITE,
  Riverbank: riverbank.KITE,
  'Doxygen for C++': doxygen.CPP_KITE,
  'Doxygen for C#': doxygen.CSHARP_KITE,
  'old Javadoc': javadoc.framesPage(JAVA),
  Javadoc: javadoc.currentPage(JAVA),
  'old rustdoc': rustdoc.page2020(RUST),
  rustdoc: rustdoc.currentPage(RUST),
};

it.each(Object.entries(PAGES))('a page of %s is read or refused whatever the damage', (_generator, html) => {
  expect(expectToSurvive(html).outcome).toBe('read');
  fc.assert(
    fc.property(damaged(html), (text) => void expectToSurvive(text)),
    { seed: 1, numRuns: 60 },
  );
});

it.each(
  [
    parseCppDeclaration,
    parseCppMacro,
    parseCsharpDeclaration,
    parseJavaDeclaration,
    parsePythonSignature,
    parseRustDeclaration,
  ].map((parse) => [parse.name, parse]),
)('%s gives a name or nothing for any text', (_name, parse) => {
  const words = fc.constantFrom(...SPLINTERS, 'void f', 'pub fn f', '()', ', ', ': ', ']', '}');
  const texts = fc.array(words, { maxLength: 12 }).map((parts) => parts.join(''));
  const floods = SPLINTERS.map((splinter) => [`void f(${splinter.repeat(5000)})`]);
  fc.assert(
    fc.property(texts, (text) => parse(text)?.name !== ''),
    { seed: 1, numRuns: 400, examples: floods },
  );
});
