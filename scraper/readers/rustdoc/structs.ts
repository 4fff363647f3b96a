import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import type { PageFacts } from '../reader.ts';
import { proseWithoutHints, typeHintOf } from './hints.ts';
import { type ImplBlock, isFlagsEnum, membersOfImpls } from './impls.ts';
import { describedIn, headOf, implBlocksOf } from './items.ts';
import { foldedModule, holderOf, type Location, pageOf } from './location.ts';

const SUBMODULE_LINK = /href=["'](\w{1,200})\/struct\./g;
const DEREF_SECTION = /<h2 id=["']deref-methods-(\w{1,200})["']/g;

type StructFacts = Pick<PageFacts, 'classes' | 'supplement' | 'continuedIn' | 'unparsed'>;
type About = Pick<ApiClass, 'wraps' | 'doc' | 'deprecated' | 'page'>;

/** A struct is a C++ class, or a C++ enum whose values are its constants. */
export function readStruct(html: string, location: Location): StructFacts {
  const { text, deprecated } = describedIn(headOf(html));
  const hint = typeHintOf(text);
  const doc = proseWithoutHints(text.split('\n\n'));
  const about: About = {
    ...(hint && { wraps: hint.wraps }),
    ...(deprecated && { deprecated }),
    page: pageOf(location),
    ...(doc && { doc }),
  };
  const holder = holderOf(location, splitTopLevel(hint?.wraps ?? '', '::').slice(0, -1));
  const { blocks, unparsed } = implBlocksOf(html, location.name);
  const cut = /<\/html>/i.test(html.slice(-5000)) ? {} : { partial: 'the page is cut short' };
  if (hint?.keyword === 'enum') {
    const members = enumMembers(location.name, about, blocks);
    return { classes: [{ ...holder, ...cut, members }], supplement: true, unparsed };
  }
  const { members, bases } = membersOfImpls(blocks, location.name);
  const record: ApiClass = {
    name: holder.kind === 'module' ? location.name : `${holder.name}::${location.name}`,
    module: holder.module,
    package: location.path.join('::'),
    ...(bases.length > 0 && { bases: withoutAncestors(bases, html) }),
    ...cut,
    ...about,
    members,
  };
  return { classes: [record], continuedIn: ownModulePages(html, location.name), unparsed };
}

function enumMembers(name: string, about: About, blocks: ImplBlock[]): ApiMember[] {
  const { page } = about;
  const values = membersOfImpls(blocks, name)
    .members.filter((member) => member.kind === 'field')
    .map(
      ({ result: _type, qualifiers: _qualifiers, ...value }): ApiMember => ({
        ...value,
        kind: 'enum-value',
        enum: name,
        page,
      }),
    );
  const flags: ApiMember[] = isFlagsEnum(blocks, name)
    ? [{ name: `QFlags<${name}>`, kind: 'flags', enum: name, page }]
    : [];
  return [{ name, kind: 'enum', qualifiers: ['scoped'], ...about }, ...flags, ...values];
}

/** Each step of the `Deref` chain has a section of its own; all but the first are reached through another base. */
function withoutAncestors(bases: string[], html: string): string[] {
  const chain = new Set([...html.matchAll(DEREF_SECTION)].map((match) => match[1]));
  return bases.filter((base, index) => index === 0 || !chain.has(base));
}

/** A class's enums have pages of their own, in a module named after it. */
function ownModulePages(html: string, name: string): string[] {
  for (const [, directory = ''] of html.matchAll(SUBMODULE_LINK)) {
    if (foldedModule(directory) === foldedModule(name)) return [`${directory}/index.html`];
  }
  return [];
}
