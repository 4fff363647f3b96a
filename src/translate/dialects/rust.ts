import natives from '../../../content/translation/rust.json' with { type: 'json' };
import { LANGUAGES } from '../../bindings/languages.ts';
import type { NativeTable } from '../../schema/translation.ts';
import type { Type } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { BINDS, within } from '../value.ts';
import { braced, bracedBranches, withMain } from './braces.ts';
import { type Dialect, quoted, type TypeWriter, wordSet } from './dialect.ts';

const TYPES: Partial<Record<Type['kind'], string>> = { void: '()', bool: 'bool', int: 'i32', float: 'f64' };

function plainRustType({ kind, key }: Type): string | undefined {
  return kind === 'int' && /64$|longlong$/.test(key) ? 'i64' : TYPES[kind];
}

function rustType(type: Type, writeType: TypeWriter, isResult: boolean): string {
  const plain = plainRustType(type);
  if (plain ?? type.kind === 'enum') return plain ?? writeType(type);
  if (type.isPointer || (type.kind !== 'class' && type.kind !== 'string'))
    refuse(`${type.key || 'its type'} has no plain counterpart`);
  return `${isResult ? '' : '&'}cpp_core::CppBox<${writeType(type)}>`;
}

const rustString = (text: string): string => quoted(text, (code) => `\\u{${code.toString(16)}}`);

export const rust: Dialect = {
  name: LANGUAGES.rust.name,
  commentMark: '//',
  end: ';',
  isDynamic: false,
  reserved:
    wordSet(`as async await box crate dyn fn impl in let loop macro match mod move mut pub ref self Self super trait type
    unsafe use where yield final override abstract become priv typeof unsized gen qs _`),
  natives: natives as unknown as NativeTable,
  globals: new Map(),
  idioms: {
    true: 'true',
    false: 'false',
    null: 'cpp_core::NullPtr',
    and: '$1 && $2',
    or: '$1 || $2',
    not: '!$1',
    choice: '(if $1 { $2 } else { $3 })',
    complement: '!$1',
    isNull: '$1.is_null()',
    isSet: '!$1.is_null()',
    same: '$1.as_raw_ptr() == $2.as_raw_ptr()',
    notSame: '$1.as_raw_ptr() != $2.as_raw_ptr()',
    quotient: '$1 / $2',
    remainder: '$1 % $2',
    // In brackets, since a `<` after a type would open its arguments.
    truncate: '($1 as i32)',
    toFloat: '($1 as f64)',
    widen: '($1 as f64)',
    narrow: '($1 as f32)',
    isNonZero: '$1 != 0',
    boolToInt: '($1 as i32)',
    enumToInt: '$1.to_int()',
    enumIsSet: '$1.to_int() != 0',
    assert: 'assert!($1)',
    intToEnum: '$2::from($1)',
    intToFlags: 'qt_core::QFlags::<$2>::from($1)',
    address: '&mut $1',
    copyQt: '$2::new_copy($1)',
    abort: 'std::process::abort()',
    return: 'return $1',
  },
  branches: (branches) => bracedBranches(branches, ({ text }) => text),
  loop: (condition, body) => braced(condition ? `while ${condition.text}` : 'loop', body),
  count({ name, from, to, step }, body) {
    const [first, last] = [within(from, BINDS.sum), within(to, BINDS.sum)];
    const range = step > 0 ? `${first}..${last}` : `(${last} + 1..=${first}).rev()`;
    const stepped = Math.abs(step) === 1 ? range : `${step > 0 ? `(${range})` : range}.step_by(${Math.abs(step)})`;
    return braced(`for ${name} in ${stepped}`, body);
  },
  each: (name, iterable, body) => braced(`for ${name} in ${iterable.text}`, body),
  block: (body) => braced('', body),
  declare({ name, type, isChanged }, value) {
    const plain = type.isPointer ? undefined : plainRustType(type);
    return `let ${isChanged ? 'mut ' : ''}${name}${plain ? `: ${plain}` : ''} = ${value.text};`;
  },
  define({ name, type }, parameters, body, writeType) {
    if (parameters.some(({ initial }) => initial !== undefined)) refuse('Rust has no default arguments');
    const list = parameters.map(
      (each) => `${each.isChanged ? 'mut ' : ''}${each.name}: ${rustType(each.type, writeType, false)}`,
    );
    const result = type.kind === 'void' ? '' : ` -> ${rustType(type, writeType, true)}`;
    return braced(`unsafe fn ${name}(${list.join(', ')})${result}`, body);
  },
  print(values, { separator, endsLine, isError }) {
    const pattern = values.map(({ characters }) => characters?.text.replace(/[{}]/g, '$&$&') ?? '{}').join(separator);
    const args = values.flatMap((each) => {
      if (each.characters) return [];
      if (each.type.kind === 'string') return `${within(each, BINDS.atom)}.to_std_string()`;
      return plainRustType(each.type) ? each.text : refuse(`Rust cannot print ${each.type.key || 'that'}`);
    });
    return `${isError ? 'e' : ''}print${endsLine ? 'ln' : ''}!(${[rustString(pattern), ...args].join(', ')})`;
  },
  file: (parts) => withMain(parts, (body) => braced('fn main()', braced('unsafe', body))),
};
