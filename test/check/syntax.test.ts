import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { parseScript } from '../../src/check/python/script.ts';
import { type Expression, partsOf } from '../../src/check/python/syntax.ts';
import { readWasm, wasmPath } from '../../src/store/wasm.ts';
import { parseTree, provideWasm } from '../../src/util/tree-sitter/parser.ts';

provideWasm(readWasm);

const all = (expression: Expression): Expression[] => [expression, ...partsOf(expression).flatMap(all)];
const expressionsIn = (text: string) => parseScript('/a.py', text).sites.flatMap(({ expression }) => all(expression));
const written = (text: string, kind: string) =>
  expressionsIn(text)
    .filter((each) => each.kind === kind)
    .map(({ start, end }) => text.slice(start, end));

/** Each calls `m.seen` once. */
const VALID = {
  'items of with in brackets': 'with (\n    a() as b,\n    m.seen() as (c, d),\n):\n    pass',
  'one such item': 'with (m.seen() as b): pass',
  'a star in the target of a comprehension': '[m.seen(*b) for a, *b in c]',
  'any expression as a decorator': '@a[0].b(m.seen())\ndef f(): pass',
  'a form feed': 'class A:\n    a = 1\n\f\n    def f(self): m.seen()',
  'fields of every kind': 'f"{a=} {a = !r:>{m.seen()}} {a:=3} {{}}"',
  'quotes inside a field': 'f"{a["b"] + m.seen()}"',
  'a template': 't"{m.seen()}"',
  'a match on a tuple': 'match a, m.seen():\n    case 1, [b, *c] if b: pass',
  'a guard of a case': 'match a:\n    case B(c=1) | {"d": e} if m.seen(): pass',
  'defaults of type parameters': 'class A[T = int, *U = *tuple[int]](B):\n    def f[V: str = str](self): m.seen()',
  'a type alias': 'type A[T] = list[T]\nm.seen()',
  'positional-only parameters': 'f = lambda a, /, b=m.seen(), *, c: 1',
  'stars without brackets': 'def f(*a: *T):\n    for b in *a, *c[*a]: return *m.seen(), 1',
  'a star before a display': 'def f(): return *[m.seen()], 1',
  'a continued line that is indented less':
    'def f():\n    a = (b + # (c\n  m.seen("(") if d else\r\n e +\nf)\n    return a',
  'compiled resources': 'a = b"\\\n\\x00#(\\\n"\nb = b"\\\n\\x00\\""\nm.seen()',
  'exception groups': 'try: pass\nexcept* (A, B) as c: m.seen()',
  'a continued line': 'a = b \\\n    .c(1, \\\n m.seen())',
  "Python 2's statements": 'print >>a, m.seen()\nexec "b" in c\ntry: pass\nexcept A, d: pass',
  'an assignment to type(a).b': 'type(a).b = m.seen()',
  'CR alone': 'if a:\r    # b\r    m.seen()\r',
  'no line end': 'if a:\r\n    m.seen()',
};

describe('the parser', () => {
  it.each(Object.entries(VALID))('reads %s', (_, text) => {
    expect(parseScript('/a.py', text).brokenAt).toBeUndefined();
    expect(written(text, 'attribute').filter((each) => each === 'm.seen')).toHaveLength(1);
  });

  it.each([
    ['a = 1\nb = (2,\nc = 3\n', 2],
    ['a = 1\n\ndef f(:\n    pass\n', 3],
    ['a = 1\nb = 2 3\n', 2],
    ['a = 1\n<<<<<<< HEAD\n', 2],
    ['a = 1\r\nb = "c\r\n', 2],
  ])('finds the error in %j', (text, line) => expect(parseScript('/a.py', text).brokenAt).toBe(line));

  it("gives the trees that tree-sitter's own JavaScript gives", async () => {
    const { Parser, Language } = createRequire(import.meta.url)(wasmPath('tree-sitter.js'));
    await Parser.init();
    const parser = new Parser().setLanguage(await Language.load(wasmPath('tree-sitter-python.wasm')));
    // With pairs of surrogates across the ends of chunks.
    const text = `${Object.values(VALID).slice(0, 10).join('\n')}\ns = "${'😀a'.repeat(3000)}" + é\n`.repeat(3);
    const theirs = (node) => [node.type, node.startIndex, node.endIndex, node.namedChildren.map(theirs)];
    const ours = ({ type, start, end, children }) => [
      type,
      start,
      end,
      children.filter((child) => /^[a-z_]+$/.test(child.type)).map(ours),
    ];
    expect(ours(parseTree('python', text).root)).toEqual(theirs(parser.parse(text).rootNode));
  });

  it('grows its memory for a long file', () => {
    expect(parseTree('python', 'f(a, [b])\n'.repeat(40_000)).root.children).toHaveLength(40_000);
  });
});

describe('ranges', () => {
  it.each([
    ['attribute', '"😀"; (a | b) . c', ['(a | b) . c']],
    ['operation', '(a + (b)), not c, d not in e', ['a + (b)', 'not c', 'd not in e']],
    ['call', 'a.b(c)(d, e=(1))', ['a.b(c)(d, e=(1))', 'a.b(c)']],
    ['index', 'a[b, c]', ['a[b, c]']],
    ['literal', 'rb"a" b"c", 1.', ['rb"a" b"c"', '1.']],
    ['attribute', 'def f(a: "list[b.C]", d: Literal["e.f"]): pass', ['b.C']],
    ['import', 'from ..a.b import (c as d,\r\n  e)\r\nimport f.g', ['c as d', 'e', 'f.g']],
  ])('cover each %s of %s', (kind, text, expected) => expect(written(text, kind)).toEqual(expected));

  it('cover arguments, import statements and comments', () => {
    const text = 'from ..a.b import (c)  # d\r\nf(1, e=(2))\r\n';
    const { imports, comments, sites, placeOf, lineCount } = parseScript('/a.py', text);
    const call = sites[1].expression;
    const ranges = [imports[0], imports[0].module, comments[0], call.list, call.args[1]];
    expect(ranges.map(({ start, end }) => text.slice(start, end))).toEqual([
      'from ..a.b import (c)',
      '..a.b',
      '# d',
      '(1, e=(2))',
      'e=(2)',
    ]);
    expect([placeOf(call.start), lineCount, imports[0].isBracketed]).toEqual([{ line: 2, column: 1 }, 2, true]);
  });
});
