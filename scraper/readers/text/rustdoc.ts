import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import { parseRustDeclaration, parseRustImpl } from '../../signatures/rust.ts';
import type { PageFacts } from '../reader.ts';
import { proseWithoutHints, typeHintOf, withRustDoc } from '../rustdoc/hints.ts';
import { type ImplBlock, membersOfImpls } from '../rustdoc/impls.ts';
import { holderOf, type Location, pageOf } from '../rustdoc/location.ts';
import { type Line, statementAt } from './lines.ts';
import type { Grammar } from './outline.ts';
import { paragraphsOf, proseOf } from './paragraphs.ts';

const BUTTONS =
  /\[(?:src|[-−+])?\](?![(\w])|\[\]\[src\]|\[src\]|^[Ss]ource(?:$| ?(?=pub |impl|fn |unsafe ))|ⓘ| ?Copy item path.*/g;
const ITEM = /^(?:pub )?(?:(?:const |unsafe )*fn \w|const [A-Z]\w*: )/;
const SECTION = /^(?:(?:(?:Auto )?Trait |Blanket )?Implementations|Methods|Methods from Deref<Target ?= ?(\w+)>)$/;
const HINT = /^(?:Calls C\+\+ function|Returns a built-in Qt )/;

interface Item {
  block: ImplBlock;
  member: ApiMember | undefined;
  body: Line[];
}

function locationIn(text: string): Location | undefined {
  const name = /(?:^|\bpub )[Ss]truct (?:\w+ ?:: ?)*([A-Z]\w*)/m.exec(text)?.[1];
  const path = /^(?:Struct |In (?:crate )?|[A-Z]\w* in )?(qt_\w+(?: ?:: ?[a-z]\w*)*)(?: ?::|$| ?Struct| - Rust)/m.exec(
    text,
  );
  return name ? { path: path?.[1]?.split(/ ?:: ?/) ?? [], kind: 'struct', name } : undefined;
}

/** Every member has one sentence that names its C++ function, so a second one belongs to a lost heading. */
function describe({ member, body }: Item): { member?: ApiMember; hasStray: boolean } {
  const paragraphs = paragraphsOf(body);
  const [, second] = paragraphs.flatMap(({ text }, index) => (HINT.test(text) ? [index] : []));
  const own = paragraphs.slice(0, second);
  // The lost member's first paragraph stands above that sentence.
  const hasBrief = second !== undefined && /C\+\+ documentation/.test(paragraphs[second + 1]?.text ?? '');
  if (hasBrief && !HINT.test(own.at(-1)?.text ?? '')) own.pop();
  const closing = own.findIndex(({ role }) => role === 'closing');
  const hinted = own.findIndex(({ text }) => HINT.test(text));
  const prose = proseOf(closing > hinted ? own.slice(0, closing) : own);
  return member ? { member: withRustDoc(member, prose), hasStray: second !== undefined } : { hasStray: hinted >= 0 };
}

function itemsOf(lines: Line[], name: string): { items: Item[]; unparsed: string[]; base?: string } {
  const found: ReturnType<typeof itemsOf> = { items: [], unparsed: [] };
  let block: ImplBlock = { type: name, members: [] };
  let body: Line[] = [];
  let isInherited = false;
  for (let index = 0; index < lines.length; ) {
    const { text, next } = statementAt(lines, index);
    const section = SECTION.exec(text);
    const impl = /^(?:unsafe )?impl[ <]/.test(text) ? parseRustImpl(text) : undefined;
    if (section) {
      isInherited = section[1] !== undefined || /^(?:Auto|Blanket)/.test(text);
      found.base ??= section[1];
    }
    if (impl) block = { ...impl, members: [] };
    if (section || impl || ITEM.test(text)) {
      body = [];
      const member = ITEM.test(text) && !isInherited ? parseRustDeclaration(text, name) : undefined;
      if (ITEM.test(text) && !isInherited && !member) found.unparsed.push(text);
      if (!isInherited && !section) found.items.push({ block, member, body });
      index = next;
    } else body.push(lines[index++] as Line);
  }
  return found;
}

function read(saved: Line[]): PageFacts | undefined {
  const lines = saved
    .map((line) => ({ ...line, text: line.text.replace(BUTTONS, '').trim() }))
    .filter(({ text }) => text !== '');
  const text = lines.map((line) => line.text).join('\n');
  const location = locationIn(text);
  if (!location) return undefined;
  const { name } = location;
  const { items, unparsed, base } = itemsOf(lines, name);
  const described = items.map(describe);
  for (const [index, { member }] of described.entries()) if (member) items[index]?.block.members.push(member);
  const { members, bases } = membersOfImpls(unique(items.map(({ block }) => block)), name);
  const start = lines.findIndex((line) => line.text.startsWith('C++ class:') || line.text.startsWith('C++ enum:'));
  const end = lines.findIndex((line, index) => index > start && (SECTION.test(line.text) || /^impl /.test(line.text)));
  const about = start < 0 ? '' : proseOf(paragraphsOf(lines.slice(start, end < 0 ? undefined : end)));
  const hint = typeHintOf(about);
  // An enum is a member of its class, which this page says nothing else about.
  if (hint?.keyword === 'enum') return undefined;
  const holder = holderOf(location, splitTopLevel(hint?.wraps ?? '', '::').slice(0, -1));
  const partial = [
    (unparsed.length > 0 || described.some(({ hasStray }) => hasStray)) && 'the saved page has lost some headings',
    !/^(?:Auto Trait|Blanket) Implementations$/m.test(text.slice(text.lastIndexOf('Calls C++'))) &&
      'the saved page is cut short',
    members.some(({ wraps }) => new RegExp(`\\b${name}::[A-Z]\\w*\\b(?!\\()`).test(wraps ?? '')) &&
      'its nested types are on other pages',
  ].find((gap) => gap !== false);
  const doc = proseWithoutHints(about.split('\n\n'));
  const record: ApiClass = {
    name: holder.kind === 'module' ? name : `${holder.name}::${name}`,
    module: holder.module,
    ...(location.path.length > 0 && { package: location.path.join('::'), page: pageOf(location) }),
    ...((base || bases[0]) && { bases: base ? [base] : bases }),
    ...(partial && { partial }),
    ...(hint && { wraps: hint.wraps }),
    ...(doc && { doc }),
    members,
  };
  return { language: 'rust', bindings: ['rust'], classes: [record], unparsed };
}

export const rustdocGrammar: Grammar = {
  recognises: (text) => /\bCalls C\+\+ function|^C\+\+ class: /m.test(text) && /\b(?:pub struct|Struct) \w/.test(text),
  read,
};
