import type { Project } from '../project.ts';
import { valuesOfName } from '../python/scopes.ts';
import { type Call, dottedName, type Expression, type FunctionDefinition, type Name } from '../python/syntax.ts';
import type { Api } from './api.ts';
import { calleeOf } from './callees.ts';
import { Classes } from './classes.ts';
import { Modules } from './modules.ts';
import type { Passed } from './overloads.ts';
import { valueOfParameter } from './parameters.ts';
import { qtAttribute } from './qt-values.ts';
import { BUILTIN_TYPES, resultOfCall, resultOfOperation } from './results.ts';
import {
  agreed,
  builtin,
  elementOf,
  instanceOf,
  isOwnClass,
  NONE,
  type Reached,
  UNKNOWN,
  type Value,
} from './value.ts';

/** Decorators that leave a function as it is. */
const HARMLESS_DECORATOR = /(?:^|\.)(?:staticmethod|classmethod|override|(?:pyqt)?Slot|\w*[pP]roperty)$/;
const SEQUENCE_TYPE = /^(?:list|set|List|Set|Sequence|Iterable|Iterator|Collection)$/;

/** Works out what expressions stand for in the column that is ported from. What cannot be told stays unknown. */
export class Inference {
  readonly source: Api;
  readonly modules: Modules;
  private readonly classes: Classes;
  private readonly values = new Map<Expression, Value>();
  private readonly results = new Map<FunctionDefinition, Value>();

  constructor(apis: readonly [Api, ...Api[]], project: Project) {
    this.source = apis[0];
    this.modules = new Modules(apis, project, this.of);
    this.classes = new Classes(this.source, this.of, (definition) => this.resultOf(definition));
  }

  readonly of = (expression: Expression): Value => {
    const known = this.values.get(expression);
    if (known) return known;
    // What depends on itself is unknown.
    this.values.set(expression, UNKNOWN);
    const value = this.evaluate(expression);
    this.values.set(expression, value);
    return value;
  };

  private evaluate(expression: Expression): Value {
    switch (expression.kind) {
      case 'name':
        return this.name(expression);
      case 'attribute':
        return this.attribute(this.of(expression.object), expression.name) ?? UNKNOWN;
      case 'call':
        return resultOfCall(this, expression);
      case 'index':
        return this.item(this.of(expression.object), expression.parts[0]);
      case 'operation':
        return resultOfOperation(this, expression);
      case 'import':
        return this.modules.stepsOf(expression).at(-1) ?? UNKNOWN;
      case 'literal':
        return expression.type === 'none' ? NONE : builtin(expression.type);
      case 'conditional':
        return agreed(expression.parts.map(this.of));
      case 'list':
      case 'set':
        return { kind: 'list', element: agreed(expression.parts.map(this.of)) };
      case 'tuple':
        return { kind: 'tuple', items: expression.parts.map(this.of) };
      case 'dict':
        return builtin('map');
      case 'lambda':
        return builtin('callable');
      case 'element':
        return elementOf(this.of(expression.of), expression.position);
      case 'entered': {
        const manager = this.of(expression.of);
        return manager.kind === 'instance' && !isOwnClass(manager.of) ? manager : UNKNOWN;
      }
      case 'annotated': {
        const declared = this.annotated(expression.annotation);
        return declared.kind === 'unknown' && expression.value ? this.of(expression.value) : declared;
      }
      case 'parameter':
        return valueOfParameter(this, expression);
      case 'function':
        return { kind: 'function', definition: expression };
      case 'class':
        return { kind: 'class', of: expression };
      case 'comprehension':
      case 'other':
        return UNKNOWN;
    }
  }

  private name(use: Name): Value {
    const values = valuesOfName(use);
    if (values.length > 0) return agreed(values.map(this.of));
    return this.modules.fromStars(use.region.scope, use.name) ?? { kind: 'foreign', name: use.name };
  }

  /** Undefined where the receiver's class is known and has no such attribute. */
  attribute(receiver: Value, name: string): Value | undefined {
    if ('of' in receiver) return this.classes.attribute(receiver, name);
    if (receiver.kind === 'enum')
      return qtAttribute(this.source, receiver.member.holder, `${receiver.member.name}.${name}`);
    return this.modules.attribute(receiver, name);
  }

  private item(container: Value, index: Expression | undefined): Value {
    if (container.kind === 'signal') return agreed([container]);
    // Anything but a plain number may be a slice.
    if (index?.kind === 'literal' && index.type === 'int') return elementOf(container, Number(index.text));
    return index && index.kind !== 'other' ? elementOf(container) : UNKNOWN;
  }

  /** A value of the type that an annotation names. */
  private annotated(annotation: Expression): Value {
    const all = (parts: Expression[]): Value => agreed(parts.map((part) => this.annotated(part)));
    if (annotation.kind === 'operation' && annotation.operator === '|') return all(annotation.parts);
    if (annotation.kind === 'index') {
      const generic = dottedName(annotation.object)?.split('.').at(-1) ?? '';
      if (SEQUENCE_TYPE.test(generic)) return { kind: 'list', element: all(annotation.parts) };
      return /^(?:Optional|Union|Final|ClassVar)$/.test(generic) ? all(annotation.parts) : UNKNOWN;
    }
    const type = this.of(annotation);
    const plain = type.kind === 'foreign' && BUILTIN_TYPES.get(type.name);
    // An annotation of `float` allows an int.
    return plain && plain !== 'float' ? builtin(plain) : instanceOf(type);
  }

  /** The Qt method that one of the user's overrides. */
  overridden({ owner, name }: FunctionDefinition): Reached | undefined {
    return owner && name !== '__init__' ? this.classes.qtMethod(owner, name) : undefined;
  }

  resultOf(definition: FunctionDefinition): Value {
    const { result, returns, decorators, isCoroutine } = definition;
    if (isCoroutine || !decorators.every((name) => HARMLESS_DECORATOR.test(name))) return UNKNOWN;
    const known = this.results.get(definition);
    if (known) return known;
    const declared = result ? this.annotated(result) : UNKNOWN;
    const value = declared.kind === 'unknown' ? agreed(returns.map(this.of)) : declared;
    // A method that gives `None` is there to be overridden.
    this.results.set(definition, value.kind === 'none' ? UNKNOWN : value);
    return this.resultOf(definition);
  }

  /** A call's arguments as Qt sees them, without an explicit `self`; undefined if they cannot be counted. */
  argumentsOf(call: Call, { holder, name }: Pick<Reached, 'holder' | 'name'>): Passed[] | undefined {
    if (call.hasSpread) return undefined;
    const args = call.args.map(({ at, keyword, value }) => ({ at, keyword, value: this.asArgument(this.of(value)) }));
    if ('module' in holder || holder.isInstance || holder.entry.kind === 'namespace') return args;
    const forms = calleeOf(this.source, holder, name)?.forms ?? [];
    if (forms.some(({ member }) => !member.params)) return undefined;
    const statics = forms.filter(({ member }) => member.qualifiers?.includes('static')).length;
    if (statics === 0) return args.slice(1);
    const [first] = args;
    const mayBeSelf = first?.value.kind === 'unknown' || first?.value.kind === 'instance';
    return statics < forms.length && mayBeSelf ? undefined : args;
  }

  asArgument(value: Value): Value {
    if (value.kind === 'function' || value.kind === 'method') return builtin('callable');
    if (value.kind !== 'instance' || !isOwnClass(value.of)) return value;
    const of = this.classes.soleQtBase(value.of);
    return of && !this.classes.attribute(value, '__call__') ? { kind: 'instance', of } : UNKNOWN;
  }
}
