import { closingBracket } from '../../util/split.ts';
import { blanked, type Directive, takeDirectives } from './directives.ts';

/** C++ that the grammar can read, with every character where the original has it, and what was taken out. */
export interface Prepared {
  text: string;
  directives: Directive[];
  /** Where each `signals:` and `slots:` label ends. */
  sections: Map<number, 'signal' | 'slot'>;
  /** Where each call after `emit` starts. */
  emits: Set<number>;
  /** Where `...` stands for statements that were left out. */
  ellipses: Set<number>;
  properties: { start: number; text: string }[];
  /** How many more braces open than close. */
  unclosed: number;
  deepest: number;
}

/** Stands for `...` in an expression. */
export const ELLIPSIS = '___';

const NOT_CODE =
  /\/\/(?:\\\n|.)*|\/\*[\s\S]*?(?:\*\/|$)|R"(\w{0,16})\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\\n])*"|(?<!\d)'(?:\\.|[^'\\\n]){1,8}'/g;

/** Macros that only tell the compiler or moc something. */
const SILENT_WORD =
  /\b(?:Q_(?:OBJECT|GADGET|NAMESPACE|INVOKABLE|SLOT|DECL_\w+|\w+_EXPORT|REQUIRED_RESULT)|QT_(?:BEGIN|END|USE)_NAMESPACE|QML_(?:ELEMENT|ANONYMOUS)|override(?=\s*[;{=])|final(?=\s*[;{:]))\b/g;
const SILENT_CALL =
  /\b(?:Q_(?:PROPERTY|ENUMS?|ENUM_NS|FLAGS?|CLASSINFO|INTERFACES|UNUSED|FALLTHROUGH|INIT_RESOURCE|DISABLE_COPY\w*|DECLARE_(?:METATYPE|TYPEINFO|TR_FUNCTIONS|OPERATORS_FOR_FLAGS))|QT_(?:FORWARD_DECLARE_CLASS|REQUIRE_CONFIG))\s*\(/g;

/** Comments become spaces, and the insides of strings underscores, so that nothing in them is taken for code. */
function masked(text: string): string {
  return text.replace(NOT_CODE, (part) => (part.startsWith('/') ? blanked(part) : `"${'_'.repeat(part.length - 2)}"`));
}

function depthsOf(code: string): Pick<Prepared, 'unclosed' | 'deepest'> {
  let [depth, deepest, unclosed] = [0, 0, 0];
  for (const [bracket] of code.matchAll(/[()[\]{}]/g)) {
    const step = '([{'.includes(bracket) ? 1 : -1;
    depth = Math.max(0, depth + step);
    deepest = Math.max(deepest, depth);
    if ('{}'.includes(bracket)) unclosed += step;
  }
  return { unclosed, deepest };
}

export function prepare(original: string): Prepared {
  const [text, mask] = [original.split(''), masked(original).split('')];
  const overwrite = (start: number, replacement: string): void => {
    for (let offset = 0; offset < replacement.length; offset++) {
      text[start + offset] = mask[start + offset] = replacement.charAt(offset);
    }
  };
  const blank = (start: number, end: number): void => overwrite(start, blanked(original.slice(start, end)));
  const { blanks, found: directives } = takeDirectives(mask.join(''), original);
  for (const [start, end] of blanks) blank(start, end);

  const code = mask.join('');
  const [sections, emits, ellipses, properties]: [
    Prepared['sections'],
    Set<number>,
    Set<number>,
    Prepared['properties'],
  ] = [new Map(), new Set(), new Set(), []];
  /** Calls `use` for each macro call, with where its brackets are. */
  const eachCall = (macro: RegExp, use: (start: number, open: number, close: number) => void): void => {
    for (const { 0: head, index } of code.matchAll(macro)) {
      const open = index + head.length - 1;
      const close = closingBracket(code, open, { angles: false });
      if (close > 0) use(index, open, close);
    }
  };
  for (const { 0: word, index } of code.matchAll(SILENT_WORD)) blank(index, index + word.length);
  eachCall(SILENT_CALL, (start, open, close) => {
    if (code.startsWith('Q_PROPERTY', start)) properties.push({ start, text: code.slice(open + 1, close) });
    blank(start, close + 1);
  });
  eachCall(/\b(?:SIGNAL|SLOT)\s*\(/g, (_, open, close) => overwrite(open + 1, 'x'.repeat(close - open - 1)));
  eachCall(/\b(?:foreach|Q_FOREACH)\s*\(/g, (start, open, close) => {
    overwrite(start, 'for'.padEnd(open - start));
    const comma = /^(?:<[^<>]*>|[^,])*/.exec(code.slice(open + 1, close))?.[0].length ?? 0;
    if (open + 1 + comma < close) overwrite(open + 1 + comma, ':');
  });
  for (const { 0: word, index } of code.matchAll(/\b(?:forever|Q_FOREVER)\b/g))
    overwrite(index, 'for(;;)'.padEnd(word.length));
  for (const { 0: word, index } of code.matchAll(/(?<![.>:\w])(?:emit|Q_EMIT)\s+(?=\w)/g)) {
    blank(index, index + word.length);
    emits.add(index + word.length);
  }
  for (const { 0: label, 1: access, index } of code.matchAll(
    /\b(?:(public|protected|private)\s+(?:slots|Q_SLOTS)|signals|Q_SIGNALS)(?=\s*:(?!:))/g,
  )) {
    overwrite(index, 'public'.padEnd(label.length));
    sections.set(index, access ? 'slot' : 'signal');
  }
  for (const { 0: dots, index } of code.matchAll(/(?<![\w.&]|catch ?\()\.{3,}/g)) {
    const before = code.slice(Math.max(0, index - 400), index).trimEnd();
    const isStatement = /(?:^|[;{}:)]|\.\.\.|\belse)$/.test(before) && !/[=(,]\s*\{$/.test(before);
    overwrite(index, (isStatement ? ';' : ELLIPSIS).padEnd(dots.length));
    if (isStatement) ellipses.add(index);
  }
  return { text: text.join(''), directives, sections, emits, ellipses, properties, ...depthsOf(code) };
}
