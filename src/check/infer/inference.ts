import { pythonClassKey } from '../../bindings/python/naming.ts';
import type { ClassEntry } from '../../schema/model.ts';
import type { Project } from '../project.ts';
import { opaque, valuesOfName } from '../python/scopes.ts';
import type { Call, Collection, Expression, FunctionDefinition, Name } from '../python/syntax.ts';
import { valueOfAnnotated, valueOfAnnotation } from './annotations.ts';
import type { Api } from './api.ts';
import { calleeOf } from './callees.ts';
import { Classes } from './classes.ts';
import { itemOf, mapOf } from './containers.ts';
import { Forms } from './forms.ts';
import { holdersOf, inSoleSubclass } from './holders.ts';
import { Modules } from './modules.ts';
import type { Passed } from './overloads.ts';
import { valueOfParameter } from './parameters.ts';
import { Patches } from './patches.ts';
import { qtAttribute } from './qt-values.ts';
import { References } from './references.ts';
import { resultOfCall, resultOfOperation } from './results.ts';
import { type Slot, signalArguments, slotOf } from './slots.ts';
import { Solver } from './solver.ts';
import {
  agreed,
  agreedMember,
  builtin,
  elementOf,
  isOwnClass,
  NONE,
  type Reached,
  UNKNOWN,
  type Value,
} from './value.ts';

/** A longer table is told by its start. */
const MAX_ITEMS = 256;

/** Whether a decorator leaves a function's result as it is. */
function isHarmless(decorator: string): boolean {
  const name = decorator.slice(decorator.lastIndexOf('.') + 1);
  return /^(?:staticmethod|classmethod|override|\w*[pP]roperty)$/.test(name) || pythonClassKey({ name }) === 'Slot';
}

/** Works out what expressions stand for in the column that is ported from. What cannot be told stays unknown. */
export class Inference {
  readonly source: Api;
  readonly modules: Modules;
  readonly references: References;
  readonly forms: Forms;
  readonly patches: Patches;
  private readonly classes = new Classes(this);
  private readonly solver = new Solver((expression) => this.evaluate(expression));
  private readonly holders = new Map<string, Reached[]>();

  readonly of = (expression: Expression): Value => {
    if (expression.kind !== 'literal') return this.solver.valueOf(expression);
    return expression.type === 'none' ? NONE : builtin(expression.type);
  };

  /** The first of `apis` is the source. */
  constructor(
    readonly apis: readonly [Api, ...Api[]],
    readonly project: Project,
  ) {
    this.source = apis[0];
    this.references = new References(project);
    this.modules = new Modules(apis, project, this.of, (attribute) => this.references.storesTo(attribute));
    this.forms = new Forms(this, project);
    this.patches = new Patches(this);
  }

  /** An expression that stands for a value which no code spells out. */
  assume(value: Value): Expression {
    return this.solver.assume(opaque(0), value);
  }

  private evaluate(expression: Expression): Value {
    switch (expression.kind) {
      case 'name':
        return this.name(expression);
      case 'attribute':
        return this.usedAttribute(this.of(expression.object), expression.name);
      case 'call':
        return resultOfCall(this, expression);
      case 'index': {
        const object = this.of(expression.object);
        if (object.kind !== 'signal') return itemOf(object, expression.parts[0]);
        return { kind: 'signal', member: object.member, types: expression.parts.map((part) => this.annotated(part)) };
      }
      case 'operation':
        return resultOfOperation(this, expression);
      case 'import':
        return this.modules.stepsOf(expression).at(-1) ?? UNKNOWN;
      case 'literal':
        return this.of(expression);
      case 'conditional':
        return agreed(expression.parts.map(this.of));
      case 'list':
      case 'set':
        return { kind: 'list', element: this.itemsOf(expression) };
      case 'tuple':
        return { kind: 'tuple', items: expression.parts.map(this.of) };
      case 'dict':
        return mapOf(this.itemsOf(expression), agreed(expression.keys.map(this.of)));
      case 'comprehension':
        return expression.isMap ? mapOf(this.of(expression.item)) : { kind: 'list', element: this.of(expression.item) };
      case 'lambda':
        return { kind: 'builtin', type: 'callable', definition: expression.definition };
      case 'element':
        return elementOf(this.of(expression.of), expression.position);
      case 'entered': {
        const manager = this.of(expression.of);
        return manager.kind === 'instance' && !isOwnClass(manager.of) ? manager : UNKNOWN;
      }
      case 'annotated':
        return valueOfAnnotated(this, expression);
      case 'parameter':
        return valueOfParameter(this, expression);
      case 'function':
        return { kind: 'function', definition: expression };
      case 'class':
        return { kind: 'class', of: expression };
      case 'other':
        return UNKNOWN;
    }
  }

  private itemsOf({ parts, added }: Collection): Value {
    return agreed([...parts, ...added].slice(0, MAX_ITEMS).map(this.of));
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
    if (receiver.kind === 'unknown')
      return agreedMember(receiver.among?.flatMap((each) => this.attribute(each, name) ?? []) ?? []);
    return this.modules.attribute(receiver, name);
  }

  /** The same as code uses it, which may rely on more than the receiver's class has. */
  private usedAttribute(receiver: Value, name: string): Value {
    const found = this.attribute(receiver, name);
    if (receiver.kind !== 'instance' && receiver.kind !== 'class') return found ?? UNKNOWN;
    if (isOwnClass(receiver.of)) {
      if (found && found.kind !== 'none') return found;
      const outside = this.classes.assignedOutside(receiver.of, name);
      return (
        outside ??
        (receiver.kind === 'instance' ? this.classes.inDescendants(receiver.of, name) : undefined) ??
        found ??
        UNKNOWN
      );
    }
    if (found || receiver.kind === 'class' || this.references.defines(name)) return found ?? UNKNOWN;
    return inSoleSubclass(this.source, receiver.of, name, this.modules.imported.modules) ?? UNKNOWN;
  }

  /** A value of the type that an annotation names. */
  annotated(annotation: Expression): Value {
    return valueOfAnnotation(this, annotation);
  }

  /** Whether a value is an object of one of Qt's classes, or of a class derived from it. */
  isA(value: Value, base: ClassEntry): boolean {
    const order = value.kind === 'instance' ? this.classes.order(value.of) : [];
    return order.some((each) => each && !isOwnClass(each) && this.source.lineage(each).includes(base));
  }

  /** The source's classes that declare a name; none if the project has the name too, or no target loses it everywhere. */
  holdersOf(name: string): Reached[] {
    const holders = this.holders.get(name) ?? (this.references.defines(name) ? [] : holdersOf(this.apis, name));
    this.holders.set(name, holders);
    return holders;
  }

  slotOf(expression: Expression): Slot | undefined {
    return slotOf(this, expression);
  }

  signalArguments(signal: Value): Value[] | undefined {
    return signalArguments(this, signal);
  }

  /** The Qt method that one of the user's overrides. */
  overridden({ owner, name }: FunctionDefinition): Reached | undefined {
    return owner && name !== '__init__' ? this.classes.qtMethod(owner, name) : undefined;
  }

  resultOf(definition: FunctionDefinition): Value {
    const { result, returns, decorators, isCoroutine } = definition;
    if (isCoroutine || !decorators.every(isHarmless)) return UNKNOWN;
    const declared = result ? this.annotated(result) : UNKNOWN;
    const value = declared.kind === 'unknown' ? agreed(returns.map(this.of)) : declared;
    // A method that gives `None` is there to be overridden.
    return value.kind === 'none' ? UNKNOWN : value;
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
