import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import type { Block, StubAttribute, StubClass } from './outline.ts';

const PYTHON_ENUM = /^(?:enum\.)?(?:Enum|IntEnum|StrEnum|Flag|IntFlag)$/;
/** How sip and Shiboken declared enums before they made them Python enums. */
const WRAPPED_ENUM = /^(?:int|(?:\w+\.)*Shiboken\.Enum)$/;

function bareTypeName(type: string | undefined): string | undefined {
  return type && lastName(type.replace(/['"]/g, ''));
}

/** Shiboken writes the number in a comment where it is not the value. */
export function numberOf({ value, comment }: StubAttribute): string | undefined {
  return [value, comment].find((text) => /^-?(?:0x[\da-f]+|\d+)$/i.test(text ?? ''));
}

/** Tells a module's enums and flags types from its classes. */
export class EnumReader {
  private readonly topLevel: Map<string, StubClass>;

  constructor(module: Block) {
    this.topLevel = new Map(module.classes.map((declared) => [declared.name, declared]));
  }

  /** The members that `declared` gives to `owner` if it is an enum or a flags type; else none. */
  membersOf(declared: StubClass, owner: Block, isNested: boolean): ApiMember[] {
    const base = this.enumBase(declared);
    const isValue = (each: StubAttribute): boolean =>
      numberOf(each) !== undefined && bareTypeName(each.type) === declared.name;
    const isPlain = declared.functions.length === 0 && declared.bases.join() === 'object';
    if (!base && !(isPlain && (declared.attributes.some(isValue) || owner.attributes.some(isValue))))
      return flagsOf(declared, isNested && isPlain);

    const inside = declared.attributes.filter(({ name }) => !/^_.*_$/.test(name));
    const outside = new Set(owner.attributes.map(({ name }) => name));
    // PySide2 repeats the values of an unscoped enum in its class.
    const isScoped = base
      ? PYTHON_ENUM.test(base)
      : isNested && inside.length > 0 && !inside.some(({ name }) => outside.has(name));
    const shared: Partial<ApiMember> = isScoped ? { qualifiers: ['scoped'] } : {};
    const values = (inside.length > 0 ? inside : valuesBeside(declared, owner)).map((attribute): ApiMember => {
      const value = numberOf(attribute);
      return { name: attribute.name, kind: 'enum-value', enum: declared.name, ...(value && { value }), ...shared };
    });
    return [{ name: declared.name, kind: 'enum', ...(base && { implements: base }), ...shared }, ...values];
  }

  /** PySide6 gives a few enums a base of its own, for the sake of their operators. */
  private enumBase(declared: StubClass): string | undefined {
    const bases = declared.bases.flatMap((name) => [name, ...(this.topLevel.get(name)?.bases ?? [])]);
    return bases.find((name) => PYTHON_ENUM.test(name)) ?? declared.bases.find((name) => WRAPPED_ENUM.test(name));
  }
}

/** Early PyQt5 and PySide2 leave an enum empty, and declare its values in its class, like a struct's fields. */
function valuesBeside(declared: StubClass, owner: Block): StubAttribute[] {
  const typed = owner.attributes.filter(({ type }) => bareTypeName(type) === declared.name);
  const isStruct = owner.functions.some(({ name }) => name === '__init__');
  return isStruct ? typed.filter((each) => /^[A-Z]/.test(each.name) || numberOf(each)) : typed;
}

/** sip spells out the operators of a flags type; Shiboken leaves it empty. */
function flagsOf(declared: StubClass, isPlainAndNested: boolean): ApiMember[] {
  const { name, functions, attributes, classes } = declared;
  if (isPlainAndNested && attributes.length + classes.length === 0) return [{ name, kind: 'flags' }];
  const names = functions.map((each) => each.name);
  const isFlags = names.includes('__int__') && names.includes('__invert__') && names.every((each) => /^__/.test(each));
  if (!isFlags) return [];
  const accepted = functions.flatMap(
    (each) => (each.name === '__init__' && each.parameters.match(/\w+(?=['"\]])/g)) || [],
  );
  const enumName = accepted.find((type) => type !== name);
  return [{ name, kind: 'flags', ...(enumName && { enum: enumName }) }];
}
