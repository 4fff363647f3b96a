import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { parseCppDeclaration, parseCppMacro } from '../../signatures/cpp.ts';
import { addQualifiers, applyLabels } from '../../signatures/labels.ts';

/** The page's subject, and the place for what could not be read. */
export interface Scope {
  name: string;
  isClass: boolean;
  unparsed: string[];
}

const NESTED_TYPE = /^(?:[([][^()[\]]*[)\]] )?(?:class|struct|union|namespace) ([\w:]+)(?: \([^()]*\))?$/;

/** The name in a row or heading that stands for a class or namespace with a page of its own. */
export function nestedTypeIn(text: string): string | undefined {
  return NESTED_TYPE.exec(text)?.[1];
}

/** Qt 5's qdoc takes a template argument in a parameter's type for its default: `const QFoo<N> &other = N`. */
function dropLeakedDefaults({ params = [] }: ApiMember): void {
  for (const param of params) {
    const { type = '', default: preset } = param;
    const start = preset ? type.search(/[<[]/) : -1;
    if (preset && start >= 0 && type.slice(start).split(/\W+/).includes(preset)) delete param.default;
  }
}

const SECTION_LABEL = /protected|private|^static|slot(?=s$)|signal(?=s$)|^reimplemented/g;

/** What a section's id says of its members, in the words of the labels beside a declaration. */
function labelsOf(section: string): string {
  return section.match(SECTION_LABEL)?.join(' ').replace('reimplemented', 'override') ?? '';
}

const ANONYMOUS_ENUM = /^(?:[([][^()[\]]*[)\]] )*enum(?= \{| ?$)/;
const UNNAMED_TYPE = /\b(?:union|struct) (?:[\w:]+::)?\((?:unnamed|anonymous) \w+ at [^()]*\)/;
/** qdoc3 loses the result of a function that starts with an export macro. */
const LOST_RESULT = /^Q_[A-Z_]+ const (?=operator)/;

/** Since Qt 6, qdoc writes a type alias as its bare name, and only its anchor tells what it is. */
function parse(text: string, section: string, anchor: string | undefined, scope: Scope): ApiMember | undefined {
  if (section.startsWith('macro')) return parseCppMacro(text);
  if (UNNAMED_TYPE.test(text)) return parseCppDeclaration(text.replace(UNNAMED_TYPE, 'auto'), scope.name);
  if (LOST_RESULT.test(text)) return parseCppDeclaration(text.replace(LOST_RESULT, ''), scope.name);
  // Older qdoc calls an enum without a name `anonymous`; newer qdoc leaves the name out.
  if (ANONYMOUS_ENUM.test(text)) return parseCppDeclaration(text.replace(ANONYMOUS_ENUM, '$& anonymous'), scope.name);
  const isBareAlias = /-(?:typedef|alias)x*$/.test(anchor ?? '') && !/\b(?:typedef|flags|using) /.test(text);
  return parseCppDeclaration(isBareAlias ? `[alias] ${text}` : text, scope.name);
}

/** Reads a summary row or a heading, with all that its section adds. */
export function readDeclaration(
  text: string,
  section: string,
  anchor: string | undefined,
  scope: Scope,
): ApiMember | undefined {
  const member = parse(text, section, anchor, scope);
  if (!member) {
    scope.unparsed.push(text);
    return undefined;
  }
  dropLeakedDefaults(member);
  applyLabels(member, labelsOf(section));
  const related = section.startsWith('related');
  if (member.kind === 'method' && (related || !scope.isClass)) member.kind = 'function';
  if (related && scope.isClass) addQualifiers(member, ['free']);
  if (anchor) member.anchor = anchor;
  return member;
}

/** Tells overloads apart, and is the same for a member's summary row and its heading. */
export function signatureOf(member: ApiMember): string {
  if (!member.params) return `${member.kind} ${member.name}`;
  const marks = member.qualifiers?.filter((mark) => mark === 'const' || mark === 'rvalue');
  return `${member.name}(${member.params.map((param) => param.type).join()})${marks?.join() ?? ''}`;
}
