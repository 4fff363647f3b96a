import type { ApiClass, ApiMember, Parameter } from '../../schema/snapshot.ts';
import { unique } from '../../util/collections.ts';
import type { Claim, NamingContext } from '../binding.ts';
import { isOperatorName } from '../cpp/index.ts';
import { binaryOperatorClaim, operandOf } from '../operands.ts';
import { constructorName, hasKind, isKnown, lowerFirst } from '../wrapped.ts';

const PLUMBING =
  /^(?:CreateProxy|[sS]mokeObject|interceptor|staticInterceptor|Dispose|Emit|Q_EMIT|eventFilters|Finalize|staticQtMetaObject|SetupEventReceiver|DerefIndexHandle|AbstractItemModelCreateIndex|ModelIndexInternalPointer|QAbstractItemModel(?:Parent|ColumnCount))$/;
const MACHINERY =
  /^(?:System\.|Smoke|Qyoto|object$|Object$|IDisposable$|ISmokeObject$|I\w+Signals$|QEvent(?:Args|Handler)$|NativeU?Long$|Q_[A-Z]+$|Stream(?:Wrapper)?$|QIODeviceWrapper$)/;
const ADDITIONS = /^(?:ToString|ToArray|Invoke)$/;
const MAX_NAME = 200;
const STREAM_OPERATORS = new Map([
  ['Write', 'operator<<'],
  ['Read', 'operator>>'],
]);

export function csharpClassKey({ name, kind }: Pick<ApiClass, 'name' | 'kind'>): string | undefined {
  if (kind === 'module') return name;
  const local = name.split('<')[0]?.replace(/^Qt[A-Z3]\w*\./, '') ?? name;
  if (MACHINERY.test(local)) return undefined;
  if (local === 'Global' || local === 'QGlobalSpace') return '';
  // A class that C++ uses as a second base has an interface.
  return local.replace(/^I(?=Q[A-Z])/, '').replaceAll('.', '::');
}

/** The C++ spelling of a capitalised name. */
function cppName(name: string, context: NamingContext): string | undefined {
  const names = context.cpp.namesLike(name);
  return names.find((candidate) => candidate === lowerFirst(name)) ?? names[0];
}

function firstCppName(names: string[], context: NamingContext): string | undefined {
  return names.map((name) => cppName(name, context)).find((name) => name !== undefined);
}

/**
 * One property is a getter and its setter, and `Active` stands for `isActive`.
 * Reading or assigning it is no call, so signatures are not compared.
 */
function propertyClaims({ name, qualifiers }: ApiMember, context: NamingContext): Claim[] {
  const named = firstCppName([name, `is${name}`, `has${name}`], context);
  const declared = context.cpp.overloads(named ?? '');
  const functions = declared
    .flatMap(({ accessors = [] }) => accessors)
    .filter((each) => !hasKind(each, 'signal', context.cpp));
  const isSetter = (accessor: string): boolean => context.cpp.overloads(accessor).some(({ params }) => params?.length);
  const getter = functions.find((accessor) => !isSetter(accessor) && !/^(?:un|re)set/.test(accessor));
  const setter =
    firstCppName([`set${name}`, `set${name.replace(/^(?:Is|Has)(?=[A-Z])/, '')}`], context) ?? functions.find(isSetter);
  const names = [named ?? lowerFirst(name), getter, qualifiers?.includes('readonly') ? undefined : setter];
  return unique(names).flatMap((claimed) => (claimed ? { name: claimed, handle: true } : []));
}

/** A signal's further overloads are events of their own, with the last parameter's name added: `ActivatedText`. */
function eventName(name: string, context: NamingContext): string {
  const stems = [...name.slice(0, MAX_NAME).matchAll(/(?!^)[A-Z]/g)].map(({ index }) => name.slice(0, index)).reverse();
  const signal = stems
    .flatMap((stem) => cppName(stem, context) ?? [])
    .find((stem) => hasKind(stem, 'signal', context.cpp));
  return cppName(name, context) ?? signal ?? lowerFirst(name);
}

/** Operators are static, so that both operands are parameters. */
function operatorClaim(name: string, params: Parameter[], context: NamingContext): Claim {
  const [left, right] = params.map((each) => operandOf(each, csharpClassKey({ name: each.type ?? '' }), context));
  return left && right ? binaryOperatorClaim(name, left, right, context) : { name, params: [] };
}

/** C# declares a conversion in either of its two classes. It converts to `string` where C++ does to `QString`. */
function conversionClaim(name: string, [from]: Parameter[], context: NamingContext): Claim {
  const claim = { name: name.replace(/ string$/, ' QString'), params: [] };
  const source = csharpClassKey({ name: from?.type ?? '' });
  const inSource = { ...claim, classKey: source };
  if (source && source !== context.classKey && isKnown(inSource, context)) return inSource;
  return isKnown(claim, context) ? claim : { ...claim, bindingOnly: true };
}

function methodClaims(member: ApiMember, context: NamingContext): Claim[] {
  const { name, params = [] } = member;
  if (name === 'GetHashCode') return [{ name: 'qHash', handle: true, bindingOnly: true }];
  // An event handler gains `On`, since the event has its name.
  const known = firstCppName([name, name.replace(/^On(?=[A-Z])/, '')], context);
  if (known) return [{ name: known }];
  if (name === 'Equals') return [{ name: 'operator==', handle: true }];
  const stream = STREAM_OPERATORS.get(name);
  if (stream) return [params.length === 2 ? operatorClaim(stream, params, context) : { name: stream }];
  if (ADDITIONS.test(name)) return [{ name, bindingOnly: true }];
  // The older Qyoto keeps free functions and macros in the class `Qt`.
  const spelled = /^[A-Z_]+$/.test(name) ? name : lowerFirst(name);
  const free = { name: spelled, classKey: '' };
  const isFree = isKnown(free, context) || (context.classKey === 'Qt' && /^(?:q[A-Za-z]|[A-Z])/.test(spelled));
  return [isFree ? free : { name: spelled }];
}

/** A nested `Type` would hide `System.Type`, so the enums of that name are `TypeOf`. */
function constantClaim({ name, kind }: ApiMember, context: NamingContext): Claim {
  if (kind === 'enum' && name === 'TypeOf') return { name: 'Type', renamed: true };
  return { name: isKnown({ name }, context) ? name : (cppName(name, context) ?? name) };
}

export function csharpClaims(member: ApiMember, context: NamingContext): Claim[] {
  const { name, kind, params = [] } = member;
  if (PLUMBING.test(name) || kind === 'destructor') return [];
  if (kind === 'constructor') {
    return /^(?:System\.)?Type$/.test(params[0]?.type ?? '') ? [] : [{ name: constructorName(context) }];
  }
  if (name === 'this[]') return [{ name: 'operator[]', handle: true }];
  // A conversion to the class itself is what C++ does with a constructor, or with an operator of the other class.
  if (name === `operator ${constructorName(context)}`) {
    const conversion = conversionClaim(name, params, context);
    return [conversion.classKey ? conversion : { name: constructorName(context) }];
  }
  if (/^operator \w/.test(name)) return [conversionClaim(name, params, context)];
  if (isOperatorName(name)) {
    const claim = operatorClaim(name, params, context);
    // C# demands `>` with `<`, and `!=` with `==`.
    return [/^operator(?:>=?|!=)$/.test(name) && !isKnown(claim, context) ? { ...claim, bindingOnly: true } : claim];
  }
  if (kind === 'property') return propertyClaims(member, context);
  if (kind === 'signal') return [{ name: eventName(name, context), handle: true }];
  if (kind === 'method' || kind === 'slot' || kind === 'function') return methodClaims(member, context);
  return [constantClaim(member, context)];
}

export function csharpCannotShow({ name, kind, qualifiers }: ApiMember): string | undefined {
  if (kind === 'signal') return 'Qyoto connects to any signal by its signature, though it declares only some';
  if (kind === 'flags') return 'a C# enum holds combinations of its values too';
  if (/^operator(?:[-+*/%&|^]|<<|>>)=$/.test(name)) return 'C# derives a compound assignment from its operator';
  if (name === 'operator=') return 'C# assigns references and cannot declare this operator';
  const streams = /^operator(?:<<|>>)$/.test(name) && qualifiers?.includes('free');
  return streams ? 'Qyoto keeps this operator on the stream class, as `Write` or `Read`' : undefined;
}
