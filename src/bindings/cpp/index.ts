import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import type { Binding, Claim, NamingContext } from '../binding.ts';
import { docLink, fileName } from '../links.ts';
import { withoutFormerNamespace } from '../namespaces.ts';
import { declareCpp } from './declare.ts';
import { neutralCppType } from './types.ts';

/** Free functions that belong to a class's interface, so that their hundreds of overloads are not one row. */
const CLASS_PROTOCOLS = new Set(['qHash', 'swap']);

export function isOperatorName(name: string): boolean {
  return /^operator(?!\w)/.test(name);
}

function cppClaims(member: ApiMember, { owner }: Pick<NamingContext, 'owner'>): Claim[] {
  if (member.kind === 'destructor' || member.qualifiers?.includes('deleted')) return [];
  const free = member.kind === 'macro' || member.qualifiers?.includes('free');
  const staysWithClass = isOperatorName(member.name) || CLASS_PROTOCOLS.has(member.name);
  // A namespace's page lists its own functions, which are not global.
  const global = free && !staysWithClass && (owner.kind !== 'namespace' || member.kind === 'macro');
  return [global ? { name: member.name, classKey: '' } : { name: member.name }];
}

/** Docs often leave out what the compiler writes. */
function cannotShow(member: ApiMember): string | undefined {
  const implicit = member.kind === 'constructor' || member.name === 'operator=';
  return implicit ? 'C++ declares this implicitly, and the docs may leave it out' : undefined;
}

function pageOf(owner: ApiClass, member: ApiMember | undefined): string | undefined {
  const page = member?.page ?? owner.page;
  if (page && /\.html$/.test(page)) return fileName(page);
  return owner.kind === 'module' ? undefined : `${owner.name.toLowerCase().replaceAll('::', '-')}.html`;
}

export function cppBinding(id: Binding['cppColumn'], label: string, docs: string): Binding {
  return {
    id,
    label,
    language: 'cpp',
    cppColumn: id,
    qtVersionOf: (version) => version,
    separator: '::',
    packageOf: (module) => module,
    connectsBySignature: id === 'qt4',
    conventions: [
      { text: 'Its names are the keys by which every other column is aligned.', example: 'QSizeF::boundedTo' },
      { text: 'Operators are members or free functions; both sit with their class.', example: 'QSizeF::operator+' },
      { text: 'Further results come back through pointer parameters.', example: 'QRect::getCoords' },
      { text: 'The values of a plain enum belong to the enclosing class or namespace.', example: 'Qt::AlignLeft' },
    ],
    classKey: ({ name, kind }) =>
      kind === 'module' ? name : withoutFormerNamespace(name.split('<')[0]?.trim() ?? name),
    claims: cppClaims,
    cannotShow,
    neutralType: (type) => neutralCppType(type),
    declare: declareCpp,
    docUrl: (owner, member) => {
      const page = pageOf(owner, member);
      return page && docLink(docs, [page], member?.anchor);
    },
  };
}
