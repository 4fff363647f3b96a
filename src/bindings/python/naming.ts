import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import type { Claim, NamingContext } from '../binding.ts';
import { isOperatorName } from '../cpp/index.ts';
import { withNamespace } from '../namespaces.ts';
import { constructorName } from '../wrapped.ts';
import { dunderClaims } from './operators.ts';

/** PyQt's names for what PySide calls otherwise, where dropping the `pyqt` prefix is not enough. */
const CLASS_TWINS = new Map([['pyqtBoundSignal', 'SignalInstance']]);

/** The wrapper machinery and Python's own types, which are no part of Qt's hierarchy. */
const FOREIGN_CLASS = /^(?:Shiboken|sip|PyQt\d\.sip|typing|enum|collections|builtins|_|(?:object|int|type|property)$)/;

function pythonName(cppName: string): string {
  return CLASS_TWINS.get(cppName) ?? cppName.replace(/^pyqt(?=[A-Z])/, '');
}

/** A base may be written with its package and module: `PySide6.Qt3DCore.Qt3DCore.QEntity`, `QtCore.QObject`. */
const QUALIFIER = /^(?:(?:PySide\d?|PyQt\d)\.)?(?:(Qt[A-Z3]\w*|phonon)\.)?/;

export function pythonClassKey(native: Pick<ApiClass, 'name' | 'kind'> & { module?: string }): string | undefined {
  if (native.kind === 'module') return native.name;
  if (FOREIGN_CLASS.test(native.name)) return undefined;
  const name = native.name.split('[')[0] ?? native.name;
  const [qualifier = '', module = native.module] = QUALIFIER.exec(name) ?? [];
  return withNamespace(pythonName(name.slice(qualifier.length)).replaceAll('.', '::'), module);
}

/** PySide's decorators are classes, and some of PyQt's are functions. */
export function decoratorClassKey(name: string): string | undefined {
  return /^pyqt(?:Slot|Signal|Property|ClassInfo)$/.test(name) ? pythonName(name) : undefined;
}

function claimOf(member: ApiMember, context: NamingContext): Claim {
  const { name } = member;
  const inCpp = (candidate: string): boolean => context.cpp.overloads(candidate).length > 0;
  if (inCpp(name)) return { name };
  // A name that Python reserves gains an underscore.
  if (/[^_]_$/.test(name)) return { name: name.slice(0, -1), renamed: true };
  // `toPyDate`, `toPyTime` and their kin are PyQt's `toPython`.
  if (/^toPy[A-Zt]/.test(name)) return { name: 'toPython', bindingOnly: true, renamed: name !== 'toPython' };
  const ownPrefix = /^(?:pyqt|PYQT|QT_VERSION|to(?:Tuple|Dict)$)/.test(name);
  return ownPrefix ? { name, bindingOnly: true } : { name };
}

export function pythonClaims(member: ApiMember, context: NamingContext): Claim[] {
  const { name, kind } = member;
  if (kind === 'constructor' || name === '__init__') {
    const params = member.params?.filter((param) => param.passing !== 'keyword-only');
    return [{ name: constructorName(context), params }];
  }
  // PySide's docs let some operators through in their C++ spelling.
  if (isOperatorName(name)) return [{ name }];
  if (/^__\w+__$/.test(name)) return kind === 'field' ? [] : dunderClaims(member, context);
  if (name.startsWith('_') || name.includes('.') || name === 'staticMetaObject' || kind === 'typedef') return [];
  const claim = claimOf(member, context);
  // One signal attribute serves every overload.
  return [kind === 'signal' ? { ...claim, handle: true } : claim];
}

export function pythonCannotShow(cppMember: ApiMember, owner: ApiClass | undefined): string | undefined {
  const streams = /^operator(?:<<|>>)$/.test(cppMember.name) && cppMember.qualifiers?.includes('free');
  if (streams) return 'Python keeps this operator on the stream class, whose overloads are not all listed';
  if (!owner?.page) return undefined;
  // Unlike stubs, doc pages are put together from the C++ text, and skip what that skips.
  const { name, kind, deprecated } = cppMember;
  if (/^(?:__\w+__|qHash|tr|trUtf8)$/.test(name)) return 'doc pages leave out what the binding writes by hand';
  if (kind === 'enum' || kind === 'enum-value') return 'doc pages leave out some enums and values';
  const obsolete = deprecated && !cppMember.qualifiers?.includes('compat');
  return obsolete ? 'doc pages leave out some obsolete members' : undefined;
}
