import type { ApiClass, ApiMember } from '../schema/snapshot.ts';
import type { Binding } from './binding.ts';
import { docLink } from './links.ts';
import { rustCannotShow, rustClaims } from './rust/claims.ts';
import { rustClassKey, withBasesQualified } from './rust/classes.ts';
import { declareRust } from './rust/declare.ts';
import { neutralRustType } from './rust/types.ts';

function anchorOf({ name, kind, anchor }: ApiMember): string | undefined {
  if (kind === 'function' || kind === 'enum' || kind === 'flags') return undefined;
  return anchor ?? `${kind === 'enum-value' || kind === 'field' ? 'associatedconstant' : 'method'}.${name}`;
}

function docUrl(owner: ApiClass, member: ApiMember | undefined, version: string): string | undefined {
  const byPackage = owner.package && [...owner.package.split('::'), `struct.${owner.name.split('::').at(-1)}.html`];
  const path = member?.page?.split('/') ?? (owner.kind ? owner.page?.split('/') : byPackage);
  if (!path?.[0]) return undefined;
  return docLink(
    'https://docs.rs',
    [path[0], /^\d/.test(version) ? version : 'latest', ...path],
    member && anchorOf(member),
  );
}

export const rust: Binding = {
  id: 'rust',
  label: 'Rust',
  language: 'rust',
  cppColumn: 'qt5',
  // The newest Qt from which each release was generated.
  qtVersionOf: (version) => (/^0\.[34]\b/.test(version) ? '5.13' : '5.14'),
  separator: '::',
  packageOf: (module) => module.replace(/(?<=[a-z])(?=[A-Z3])|(?<=3D)/g, '_').toLowerCase(),
  conventions: [
    { text: 'Functions are in snake case and `unsafe`; values come back in a `CppBox`.', example: 'QSizeF::boundedTo' },
    { text: 'Overloads are told apart by their number of arguments, where that is enough.', example: 'QRect::moveTo' },
    { text: 'Otherwise they are told apart by the types of their arguments.', example: 'QRect::contains' },
    { text: 'Constructors are `new`, `new_copy` and `from_` with the types.', example: 'QRect::QRect' },
    { text: 'Arithmetic and comparison are trait impls.', example: 'QSizeF::operator+' },
    { text: 'Compound assignment is a method, and assignment is `copy_from`.', example: 'QSizeF::operator+=' },
    { text: 'A method named after a signal returns it, for connecting.', example: 'QAbstractButton::clicked' },
    { text: 'A slot is a method, and `slot_` before its name gives the receiver.', example: 'QWidget::close' },
    { text: 'Enum values are constants of a struct, without underscores.', example: 'Qt::WA_DeleteOnClose' },
    {
      text: 'Protected members are left out, so virtual functions cannot be overridden.',
      example: 'QWidget::paintEvent',
    },
  ],
  regroup: withBasesQualified,
  classKey: rustClassKey,
  claims: rustClaims,
  cannotShow: rustCannotShow,
  neutralType: neutralRustType,
  declare: declareRust,
  docUrl,
};
