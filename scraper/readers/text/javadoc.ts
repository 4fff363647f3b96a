import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { closingBracket } from '../../../src/util/split.ts';
import { parseJavaDeclaration, parseJavaTypeDeclaration } from '../../signatures/java.ts';
import { readJavaDoc } from '../javadoc/hints.ts';
import { bindingsOfPackage } from '../javadoc/packages.ts';
import { recordOf } from '../javadoc/records.ts';
import type { PageFacts } from '../reader.ts';
import { firstMatch, type Line, statementAt } from './lines.ts';
import { membersOf } from './members.ts';
import { type Entry, emptyOutline, type Grammar, type Outline } from './outline.ts';
import { classProse, isOpening } from './paragraphs.ts';

const PACKAGE = String.raw`(?:com\.trolltech\.qt|io\.qt)(?:\.[a-z]\w*)*`;
const TYPE_DECLARATION = /^(?:@\w+ )*(?:public|protected) (?:\w+ ){0,3}(?:class|interface|enum) [\w.]+/;
const MEMBER_DECLARATION = /^(?:@[\w.]+(?:\([^()]*\))? )*(?:public|protected) /;
const SECTION = /^(Nested Class|Enum Constant|Field|Constructor|Method) (Summary|Details?)$/;
const INHERITED = /^[A-Z][\w /]+ (?:inherited from|declared in) (?:class|interface)\b/;
const BARE_TYPE =
  /^(?:(?:static|final|protected|abstract|default) )*(?:<.*> )?[\w.@ ]{0,200}?[\w.]+(?:<.*>)?(?:\[\])*$/;
const TAGS = /^(?:Parameters|Returns|Throws|Type Parameters|Since):/;

/** A saver may run a description into the next declaration. */
function declarationsApart(lines: Line[]): Line[] {
  return lines.flatMap((line) =>
    line.text.split(/(?<=\.)(?=(?:public|protected) )/).map((text) => ({ ...line, text })),
  );
}

/** A row is a type, a name with its parameters, and a brief; each may have a line of its own. */
function readRow(text: string, before: string, className: string): ApiMember | undefined {
  const open = text.indexOf('(');
  const call = open > 0 ? text.slice(0, closingBracket(text, open) + 1) : '';
  if (!call.startsWith(`${className}(`) && /^\w+\(/.test(call)) {
    return BARE_TYPE.test(before) ? parseJavaDeclaration(`${before} ${call}`, className) : undefined;
  }
  const member = call.includes('::') || text[open - 1] === ' ' ? undefined : parseJavaDeclaration(call, className);
  return member?.params?.every(({ name }) => name) ? member : undefined;
}

/** A tag ends the description. Where its label is lost, it starts with the name of a parameter or of the member. */
function isTag(text: string, following: Line | undefined, entry: Entry | undefined): boolean {
  const member = entry?.members[0];
  if (text === member?.name) return /^in (?:class|interface) /.test(following?.text ?? '');
  return TAGS.test(text) || (following?.startsBlock === true && member?.params?.[0]?.name === text);
}

/** The sentence below a row. */
function briefIn(line: Line | undefined): string | undefined {
  return line && (isOpening(line.text) || /^(?:This|See) /.test(line.text)) ? line.text : undefined;
}

function outlineOf(lines: Line[], className: string): Outline & { hasNested: boolean } {
  const outline = { ...emptyOutline(), hasNested: false };
  let section = '';
  for (let index = 0; index < lines.length; ) {
    const line = lines[index] as Line;
    const { text, next } = statementAt(lines, index);
    const isDeclaration = !section.endsWith('Summary') && MEMBER_DECLARATION.test(text) && !/[;{]$/.test(text);
    const member = isDeclaration ? parseJavaDeclaration(text, className) : undefined;
    if (isDeclaration && !member && !text.endsWith('.')) outline.unparsed.push(text);
    const body = outline.entries.at(-1)?.body;
    if (SECTION.test(text) || INHERITED.test(text)) section = text;
    else if (member) {
      // The member's name stands above its declaration.
      if (body?.at(-1)?.text === member.name) body.pop();
      outline.entries.push({ members: [member], body: [] });
    } else if (section === 'Constructor Summary' || section === 'Method Summary') {
      const row = readRow(text, lines[index - 1]?.text ?? '', className);
      if (row) outline.listed.push({ ...row, doc: briefIn(lines[next]) });
    } else if (section === 'Nested Class Summary') outline.hasNested ||= text.includes(`${className}.`);
    else body?.push({ ...line, text: isTag(text, lines[next], outline.entries.at(-1)) ? 'See also' : text });
    index = next;
  }
  return outline;
}

function declarationOfType(lines: Line[], start: number): string {
  const following = lines.slice(start + 1, start + 3).filter(({ text }) => /^(?:extends|implements) /.test(text));
  return [lines[start], ...following].map((line) => line?.text).join(' ');
}

/** Where the declaration has lost its `extends`, the tree above it ends in the base and the class. */
function baseInTree(lead: string, name: string): string[] {
  const chain: string[] = lead.match(/(?:com\.trolltech\.qt|io\.qt)(?:\.[a-z]\w*)*(?:\.[A-Z]\w*)+$/gm) ?? [];
  const own = chain.findIndex((type) => type.endsWith(`.${name}`));
  return chain.slice(Math.max(own - 1, 0), Math.max(own, 0));
}

function read(saved: Line[], text: string): PageFacts | undefined {
  const lines = declarationsApart(saved);
  const start = lines.findIndex((line) => TYPE_DECLARATION.test(line.text));
  const declared = start < 0 ? undefined : parseJavaTypeDeclaration(declarationOfType(lines, start));
  const name = declared?.name ?? firstMatch(lines, /^(?:Class|Interface|Java wrapper for Qt class) (Q[\w.]+)/);
  if (!name) return undefined;
  const packageName =
    new RegExp(String.raw`(${PACKAGE})\.${name.replaceAll('$', '')}\b`).exec(text)?.[1] ??
    firstMatch(lines, new RegExp(`^(?:Package )?(${PACKAGE})(?: |$)`)) ??
    '';
  const rest = lines.slice(start + 1).filter((line) => !/^(?:extends|implements) [\w.]+(?:$|[<,])/.test(line.text));
  const outline = outlineOf(rest, name.split('.').at(-1) ?? name);
  const { members, partial } = membersOf(outline);
  const described = members.map(({ doc, ...member }) => ({ ...member, ...readJavaDoc(doc ?? '') }));
  const firstSection = rest.findIndex((line) => SECTION.test(line.text) || MEMBER_DECLARATION.test(line.text));
  const header = {
    keyword: declared?.keyword ?? 'class',
    name,
    packageName,
    supertypes: declared?.supertypes.length ? declared.supertypes : baseInTree(text, name),
    isCallable: false,
    deprecated: false,
    about: readJavaDoc(classProse(rest.slice(0, Math.max(firstSection, 0))).doc ?? ''),
  };
  const { record, supplement } = recordOf(header, described);
  const gap = [
    partial,
    outline.listed.length === 0 && 'the summary of the saved page cannot be read',
    outline.hasNested && 'its nested types are on other pages',
  ].find((reason) => typeof reason === 'string');
  return {
    language: 'java',
    bindings: packageName ? bindingsOfPackage(packageName) : [text.includes('com.trolltech') ? 'jambi4' : 'jambi6'],
    version: /Qt ?Jambi[A-Za-z ]{0,30}?(\d+\.\d+(?:\.\d+)?(?:_\d+)?)/.exec(text)?.[1],
    classes: [{ ...record, ...(gap && { partial: gap }) }],
    supplement,
    unparsed: outline.unparsed,
  };
}

export const javadocGrammar: Grammar = {
  recognises: (text) =>
    /\b(?:com\.trolltech\.qt|io\.qt)\.[a-zA-Z]/.test(text) &&
    /^(?:(?:Constructor|Method|Enum Constant) (?:Summary|Details?)\b|public (?:\w+ ){0,3}(?:class|enum) Q)/m.test(text),
  read,
};
