import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import type { Binding, Convention } from '../binding.ts';
import { docLink } from '../links.ts';
import { javaClaims } from './claims.ts';
import { javaClassKey } from './classes.ts';
import { declareJava } from './declare.ts';
import { neutralJavaType } from './types.ts';

const CONVENTIONS: Convention[] = [
  { text: 'Classes and methods keep their C++ names.', example: 'QSizeF::boundedTo' },
  {
    text: '`add`, `subtract`, `multiply` and `divide` change the receiver and return it.',
    example: 'QSizeF::operator+=',
  },
  { text: '`writeTo` and `readFrom` are the stream operators.', example: 'QSizeF::operator>>' },
  { text: 'Functions that return a reference to a number are dropped.', example: 'QSizeF::rwidth' },
];

type Particulars = Pick<
  Binding,
  | 'id'
  | 'label'
  | 'cppColumn'
  | 'qtVersionOf'
  | 'conventions'
  | 'docUrl'
  | 'regroup'
  | 'packageOf'
  | 'connectsBySignature'
>;

export function javaBinding(particulars: Particulars): Binding {
  return {
    language: 'java',
    separator: '.',
    classKey: javaClassKey,
    claims: javaClaims,
    cannotShow,
    neutralType: (type) => neutralJavaType(type),
    declare: declareJava,
    ...particulars,
    conventions: [...CONVENTIONS, ...particulars.conventions],
  };
}

/** A link into a Javadoc tree. */
export function javadocLink(root: string, owner: ApiClass, member: ApiMember | undefined): string | undefined {
  const byPackage = owner.package && [...owner.package.split('.'), `${owner.name}.html`];
  const path = member?.page?.split('/') ?? byPackage;
  if (!path) return undefined;
  // A field's anchor is its name. A method's has its parameters' packages, which only the page can tell.
  const isNamed = member && ['field', 'signal', 'enum-value'].includes(member.kind);
  return docLink(root, path, member?.anchor ?? (isNamed ? member.name : undefined));
}

function cannotShow({ name, qualifiers }: ApiMember, owner: ApiClass | undefined): string | undefined {
  if (/^operator(?:==|!=)$/.test(name)) return 'every Java object has `equals`, which the docs may not repeat';
  if (name === 'operator QVariant') return 'any Java object is taken as a variant';
  if (/^(?:tr|trUtf8|sender|connect|disconnect)$/.test(name)) return 'Qt Jambi may keep it in a base class of its own';
  // Every class has a constructor, if only the binding's own.
  const hidden = qualifiers?.includes('protected') && owner?.members.every(({ kind }) => kind !== 'constructor');
  return hidden ? 'a Java interface keeps its protected members in an undocumented `Impl` class' : undefined;
}
