import { type Expression, finalName } from '../python/syntax.ts';
import { mapOf } from './containers.ts';
import type { Inference } from './inference.ts';
import { passedAsSlot } from './parameters.ts';
import { BUILTIN_TYPES } from './results.ts';
import { agreed, builtin, instanceOf, UNKNOWN, type Value } from './value.ts';

const SEQUENCE_TYPE = /^(?:list|set|List|Set|Sequence|Iterable|Iterator|Collection)$/;
const MAP_TYPE = /^(?:dict|Dict|Mapping|MutableMapping|OrderedDict|defaultdict|DefaultDict)$/;

/** A value of the type that an annotation, or the second argument of `isinstance`, names. */
export function valueOfAnnotation(inference: Inference, annotation: Expression): Value {
  const all = (parts: Expression[]): Value[] => parts.map((part) => valueOfAnnotation(inference, part));
  const isUnion = annotation.kind === 'tuple' || (annotation.kind === 'operation' && annotation.operator === '|');
  if (isUnion) return agreed(all(annotation.parts));
  if (annotation.kind === 'index') {
    const generic = finalName(annotation.object) ?? '';
    const values = all(annotation.parts);
    if (SEQUENCE_TYPE.test(generic)) return { kind: 'list', element: agreed(values) };
    if (MAP_TYPE.test(generic)) return mapOf(values[1] ?? UNKNOWN, values[0]);
    if (/^[tT]uple$/.test(generic)) {
      const isOpenEnded = annotation.parts[1]?.kind === 'other';
      return isOpenEnded ? { kind: 'list', element: values[0] ?? UNKNOWN } : { kind: 'tuple', items: values };
    }
    return /^(?:Optional|Union|Final|ClassVar)$/.test(generic) ? agreed(values) : UNKNOWN;
  }
  const type = inference.of(annotation);
  const plain = type.kind === 'foreign' && BUILTIN_TYPES.get(type.name);
  // An annotation of `float` allows an int.
  return plain && plain !== 'float' ? builtin(plain) : instanceOf(type);
}

/** A variable or a parameter that has an annotation. */
export function valueOfAnnotated(
  inference: Inference,
  { annotation, value }: Expression & { kind: 'annotated' },
): Value {
  const declared = valueOfAnnotation(inference, annotation);
  if (!value) return declared;
  if (declared.kind === 'unknown') return declared.among ? declared : inference.of(value);
  const isNumeric = ({ kind }: Value): boolean => kind === 'builtin' || kind === 'enum-value';
  if (!isNumeric(declared)) return declared;
  // Ints and enums are annotated as each other, so what is really assigned or passed decides.
  const asSlot = value.kind === 'parameter' ? agreed(passedAsSlot(inference, value)) : UNKNOWN;
  if (isNumeric(asSlot)) return asSlot;
  const given = declared.kind === 'builtin' && declared.type === 'int' ? inference.of(value) : UNKNOWN;
  return given.kind === 'enum-value' ? agreed([given]) : declared;
}
