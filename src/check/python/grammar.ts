// tree-sitter's grammar lacks a little valid Python. Such a file is still read whole.
import { parseTree, type Span, type SyntaxTree } from '../../util/tree-sitter/parser.ts';

const STRING =
  /"""(?:\\[\s\S]|[^\\])*?"""|'''(?:\\[\s\S]|[^\\])*?'''|"(?:\\[\s\S]|[^\\"\n])*"|'(?:\\[\s\S]|[^\\'\n])*'/;
const COMMENT_AND_LINE_END = /(?:#[^\r\n]*)?(?:\r\n?|\n)/;
/** As in `return *[a], b`. The grammar takes only a name after such a star. */
const STAR = /\*(?<=(?:[=,[]|\b(?:return|yield|in))\s{0,8}\*)(?=[[({"'])/;
const TOKEN = new RegExp(
  `${STRING.source}|\\\\\\r?\\n|(${COMMENT_AND_LINE_END.source})|(${STAR.source})|[()[\\]{}]`,
  'g',
);

/** Those stars, and the line ends inside brackets, after which the grammar takes a line that is indented less for a block's end. */
function stumblingBlocks(text: string): Span[] {
  const spans: Span[] = [];
  let depth = 0;
  for (const { 0: token, 1: lineEnd, 2: star, index: start } of text.matchAll(TOKEN)) {
    const end = start + token.length;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    const partsWords = /\w/.test(text[start - 1] ?? '') && /\w/.test(text[end] ?? '');
    if (star || (lineEnd && depth > 0 && !partsWords)) spans.push({ start, end });
  }
  return spans;
}

/** The grammar steps over the default in `class A[T = int]`, with no harm to the rest. */
function withoutHarmlessFaults(tree: SyntaxTree): SyntaxTree {
  const lists = tree.faults.flatMap(({ parent }) => (parent?.field === 'type_parameters' ? parent : []));
  const faults = tree.faults.filter(
    ({ node }) => !lists.some(({ start, end }) => start < node.start && node.end < end),
  );
  return { ...tree, faults };
}

/** The resource compilers write megabytes of escapes, each of which would be a node. */
function resourceData(text: string): Span[] {
  return [...text.matchAll(/= b"\\\r?\n(?=\\x)/g)].flatMap(({ 0: opening, index }) => {
    const [start, end] = [index + opening.length, text.indexOf('"', index + opening.length)];
    return end > start && text[end - 1] !== '\\' ? { start, end } : [];
  });
}

export function parsePython(text: string): SyntaxTree {
  const tree = withoutHarmlessFaults(parseTree('python', text, resourceData(text)));
  if (tree.faults.length === 0) return tree;
  const again = withoutHarmlessFaults(parseTree('python', text, stumblingBlocks(text)));
  return again.faults.length === 0 ? { ...again, comments: tree.comments } : tree;
}
