import type { ApiClass, ApiMember } from '../schema/snapshot.ts';
import type { Binding } from './binding.ts';
import { csharpCannotShow, csharpClaims, csharpClassKey } from './csharp/claims.ts';
import { declareCsharp } from './csharp/declare.ts';
import { withSignalsInClasses } from './csharp/records.ts';
import { neutralCsharpType } from './csharp/types.ts';
import { docLink, fileName } from './links.ts';

const DOCS = 'https://api.kde.org/legacy/qyoto-4.0.5-api';

/** A page saved as text has lost its address, which only Doxygen's settings could give back. */
function docUrl(owner: ApiClass, member: ApiMember | undefined): string {
  const page = member?.page ?? owner.page;
  return page?.endsWith('.html') ? docLink(DOCS, [fileName(page)], member?.anchor) : `${DOCS}/`;
}

export const qyoto: Binding = {
  id: 'qyoto',
  label: 'Qyoto',
  language: 'csharp',
  cppColumn: 'qt4',
  // The older generation is numbered with the Qt of its day. The later one, 4.0.5, is for Qt 4.8.
  qtVersionOf: (version) => /^4\.[1-8]\b/.exec(version)?.[0] ?? '4.8',
  separator: '.',
  packageOf: () => 'Qyoto',
  connectsBySignature: true,
  conventions: [
    { text: 'Names are capitalised.', example: 'QSizeF::boundedTo' },
    { text: 'A getter and its setter are one property.', example: 'QSizeF::setWidth' },
    { text: 'A getter with no setter stays a method.', example: 'QSizeF::isEmpty' },
    {
      text: 'A property has the name of the Qt property: `Checked`, not `IsChecked`.',
      example: 'QAbstractButton::isChecked',
    },
    {
      text: 'In the older generation, signals are the methods of an interface, `I<Class>Signals`.',
      example: 'QAbstractButton::clicked',
    },
    { text: 'An enum called `Type` is `TypeOf`.', example: 'QEvent::Type' },
    { text: 'Operators are static, and C# derives `+=` from `+`.', example: 'QSizeF::operator+' },
    { text: 'A function that returns a reference in C++ returns a copy.', example: 'QSizeF::rwidth' },
  ],
  regroup: withSignalsInClasses,
  classKey: csharpClassKey,
  claims: csharpClaims,
  cannotShow: csharpCannotShow,
  neutralType: (type) => neutralCsharpType(type),
  declare: declareCsharp,
  docUrl,
};
