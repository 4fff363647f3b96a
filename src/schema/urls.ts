import { unique } from '../util/collections.ts';

// The site's addresses are a contract. Paths are relative to the site's root and have no leading slash.

/** Too large for one page: each of its enums has a page of its own. */
const SPLIT_CLASS = 'Qt';
const MAX_SLUG_LENGTH = 100;
/** Windows' devices, and the page of the folder above. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|index\.html)(\.|$)/i;

/** What it takes to find a member's page. A `MemberRow` will do. */
export interface MemberPlace {
  name: string;
  kind: string;
  enum?: string | undefined;
}

export interface SiteUrls {
  classSlug(classKey: string): string;
  /** `class/QSizeF/` */
  classPath(classKey: string): string;
  /** `class/QSizeF/#boundedTo`, `class/Qt/alignmentflag/#AlignLeft` */
  memberPath(classKey: string, member: MemberPlace): string;
  /** `api/class/QSizeF.json` */
  jsonPath(classKey: string): string;
}

/** Takes every class key of the site, as keys that differ only in case need distinct folders. */
export function createUrls(classKeys: Iterable<string>): SiteUrls {
  const slugs = new Map<string, string>();
  const uses = new Map<string, number>();
  for (const key of unique(classKeys).sort()) {
    const slug = slugOf(key);
    const count = (uses.get(slug.toLowerCase()) ?? 0) + 1;
    uses.set(slug.toLowerCase(), count);
    slugs.set(key, count === 1 ? slug : `${slug}-${count}`);
  }
  const classSlug = (key: string): string => slugs.get(key) ?? slugOf(key);
  const classPath = (key: string): string => `class/${classSlug(key)}/`;
  return {
    classSlug,
    classPath,
    memberPath(key: string, member: MemberPlace): string {
      const part = partOf(key, member);
      return `${classPath(key)}${part ? `${part}/` : ''}${fragmentOf(member.name)}`;
    },
    jsonPath: (key: string): string => `api/class/${classSlug(key)}.json`,
  };
}

/** The sub-page that holds a member, if its class is split. Enums that differ only in case share one. */
export function partOf(classKey: string, member: MemberPlace): string | undefined {
  if (classKey !== SPLIT_CLASS) return undefined;
  const enumName = member.kind === 'enum' ? member.name : member.enum;
  return enumName ? slugOf(enumName).toLowerCase() : undefined;
}

/** The `id` of a member's row. */
export function anchorOf(memberName: string): string {
  return memberName.replace(/\s/g, '-');
}

export function fragmentOf(memberName: string): string {
  return `#${anchorOf(memberName).replace(/[^\w:.+=*/!~-]/g, percentEncode)}`;
}

/** `binding/pyside6/` */
export function bindingPath({ id }: { id: string }): string {
  return `binding/${id}/`;
}

/** `module/QtCore/` */
export function modulePath(module: string): string {
  return `module/${slugOf(module)}/`;
}

/** `release/pyside6-6.5/` */
export function releasePath(columnId: string, release: string): string {
  return `release/${columnId}-${release}/`;
}

export function searchPath(query: string, column?: string): string {
  return `search/?${new URLSearchParams(column ? { q: query, in: column } : { q: query })}`;
}

function percentEncode(character: string): string {
  return character.charCodeAt(0) < 128 ? `%${hex(character)}` : character;
}

/** A file name that is safe everywhere, whatever the name holds. It never has a hyphen. */
function slugOf(name: string): string {
  const slug = name
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/(?<=\w)::(?=\w)|\W/g, (match) => (match === '::' ? '.' : `~${hex(match)}`))
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/\.$/, '');
  return slug === '' || RESERVED.test(slug) ? `_${slug}` : slug;
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(2, '0');
}
