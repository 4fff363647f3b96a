import type { Translation } from '../translation.ts';
import { plainType, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import type { MemberReference, Value } from '../value.ts';
import { holeOf } from './holes.ts';
import { functionName } from './own-names.ts';

const CALLABLE = plainType('callable');

/** A member function or signal of an object, not called: `self.close`. */
export function boundMember(t: Translation, object: Value, { name, owner, parameters }: MemberReference): Value {
  const inClass = (type: Type | undefined): ReturnType<typeof t.lookup.member> => type && t.lookup.member(type, name);
  // `&QWidget::close` on an object whose class overrides it still calls the override.
  const found = inClass(owner) ?? inClass(object.type);
  if (found?.kind === 'qt') {
    const { row } = found.member;
    t.keys.add(row.key);
    const written = t.write({ kind: 'name', key: row.key, receiver: holeOf(object) });
    return written ? { ...written, type: CALLABLE } : refuse(`${t.setting.binding.label} has no ${row.key}`);
  }
  const overloads = found?.kind === 'functions' ? found.functions : [];
  const own = overloads.find((each) => each.parameters.length === parameters?.length) ?? overloads[0];
  if (!t.dialect.isDynamic) refuse(`${name} is not one of Qt's slots`);
  return t.made(`$1.${own ? functionName(t, own) : t.identifier(name)}`, CALLABLE, object);
}

/** Joins each receiver and its slot into one callable, as in `QTimer::singleShot(0, this, &Window::close)`. */
export function callables(t: Translation, args: readonly Value[], parameterNames: readonly string[]): Value[] {
  return args.flatMap((arg, index) => {
    const [previous, next] = [args[index - 1], args[index + 1]];
    const isObject = (value: Value | undefined): value is Value =>
      Boolean(value?.type.isPointer || value?.type === UNKNOWN);
    const isContext = next?.type.kind === 'callable' && /^(?:context|receiver)$/.test(parameterNames[index] ?? '');
    if (isObject(arg) && (next?.member || isContext)) return [];
    return arg.member && isObject(previous) ? boundMember(t, previous, arg.member) : arg;
  });
}
