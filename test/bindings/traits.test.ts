import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** A binding's id, label or package, alone or at the start of a dotted name. `qt5` and its kin are Qt versions. */
const BINDING = /^(?:py(?:side|qt)\d?|(?:qt ?)?jambi ?\d?|qyoto|rust|shiboken\d?|sip)(?:\.[\w.]*)?$/i;
const LANGUAGE = /^(?:python|java|csharp)$/;
const IN_PATTERN = /py(?:side|qt)|jambi|qyoto|shiboken/i;
const IN_IDENTIFIER = /^(?:is|has|uses)(?:PySide|PyQt|Jambi|Qyoto)/;

/** The descriptors, and the formats that list their ids. */
const MAY_NAME = /^(?:bindings\/|schema\/(?:columns|model)\.ts$)/;
/** These read or write one language each, or load its grammar. */
const MAY_NAME_LANGUAGES = /^(?:(?:code|check|translate|search\/paste)\/|store\/wasm\.ts$)/;

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|(['"`])((?:\\.|(?!\1)[^\\])*)\1|(?<=^|[(,=:!&|?[]\s*|return )(\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\/)|([\w$]+)/gm;

function namesIn(source: string, languagesToo = true): string[] {
  return [...source.matchAll(TOKEN)].flatMap(([, quote, text, pattern, identifier]) => {
    if (pattern) return IN_PATTERN.test(pattern) ? [pattern] : [];
    if (quote === '`' && text?.includes('${'))
      return [...text.matchAll(/\$\{([^{}]*)\}/g)].flatMap(([, code]) => namesIn(code!, languagesToo));
    const word = text ?? identifier ?? '';
    if (word === 'rust' || (text && LANGUAGE.test(text))) return languagesToo ? [word] : [];
    return BINDING.test(word) || IN_IDENTIFIER.test(word) ? [word] : [];
  });
}

/** The code of an Astro file: its front matter, its scripts, and the comparisons in its markup. */
function astroCode(text: string): string {
  return [...text.matchAll(/^---\n(.*?)\n---|<script>(.*?)<\/script>|[=!]== ('[^']*')/gs)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .join(';\n');
}

test.each([
  "if (column.id === 'pyside6') go();",
  "const isPySide = column.family === 'x';",
  'const table = { pyqt5: 1 };',
  "id.startsWith('pyqt')",
  '/^PyQt\\d/.test(name)',
  'BINDINGS.jambi4.label',
  "column.language !== 'python'",
])('sees the binding in %s', (source) => expect(namesIn(source)).toHaveLength(1));

test('passes over comments and sentences, and sees into Astro markup', () => {
  expect(namesIn("// pyside6\nconst help = 'qt-rosetta diff pyqt5 pyqt6';")).toEqual([]);
  expect(namesIn(astroCode("---\nconst a = 1;\n---\n<p>PyQt {id === 'pyqt5' && 'x'}</p>"))).toEqual(['pyqt5']);
});

test('outside src/bindings, no file names a binding to decide what to do', () => {
  const root = new URL('../../src/', import.meta.url);
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.(?:ts|mjs|astro)$/.test(file) && !MAY_NAME.test(file));
  expect(files.length).toBeGreaterThan(100);
  const offences = files.flatMap((file) => {
    const text = readFileSync(new URL(file, root), 'utf8');
    const names = namesIn(file.endsWith('.astro') ? astroCode(text) : text, !MAY_NAME_LANGUAGES.test(file));
    return names.map((name) => `${file}: ${name}`);
  });
  expect(offences, 'add a trait in src/bindings instead').toEqual([]);
});
