import type { ClassEntry } from '../../schema/model.ts';
import { unique } from '../../util/collections.ts';
import { valuesIn } from '../python/scopes.ts';
import type { ClassDefinition, Expression } from '../python/syntax.ts';
import type { Inference } from './inference.ts';
import { qtAttribute } from './qt-values.ts';
import { agreed, agreedMember, type Class, isOwnClass, type Reached, UNKNOWN, type Value } from './value.ts';

/** Undefined stands for a base that cannot be told, and so may have any member. */
type Ancestor = Class | undefined;

const EMPTY_BASES = new Set(['object', 'ABC', 'Generic', 'Protocol']);

/** Looks up attributes through the user's classes and the Qt classes beneath them. */
export class Classes {
  private readonly orders = new Map<ClassDefinition, Ancestor[]>();

  /** The attributes of each class's objects. */
  private readonly found = new Map<ClassDefinition, Map<string, Value>>();
  private readonly heirs = new Map<ClassDefinition, ClassDefinition[]>();

  constructor(private readonly inference: Inference) {}

  /** The order in which Python searches: depth first, with a shared base after all that derive from it. */
  order(of: Class): Ancestor[] {
    if (!isOwnClass(of)) return [of];
    const known = this.orders.get(of);
    if (known) return known;
    // A class cannot be its own base, but a name can be made to look so.
    this.orders.set(of, [of, undefined]);
    const bases = of.bases.flatMap((written) => {
      const whole = this.inference.of(written);
      // `Base[T]`
      const base = written.kind === 'index' && whole.kind !== 'class' ? this.inference.of(written.object) : whole;
      if (base.kind === 'foreign' && EMPTY_BASES.has(base.name)) return [];
      return base.kind === 'class' ? this.order(base.of) : [undefined];
    });
    const sharedLast = unique(bases.toReversed()).reverse();
    const firstUnknown = bases.indexOf(undefined);
    const order = [of, ...(firstUnknown < 0 ? sharedLast : unique(bases))];
    this.orders.set(of, order);
    return order;
  }

  /** The Qt class that an instance is one of, if there is just one and no base is unknown. */
  soleQtBase(of: Class): ClassEntry | undefined {
    const [first, ...others] = this.order(of).filter((each) => !each || !isOwnClass(each));
    return others.length === 0 ? (first as ClassEntry | undefined) : undefined;
  }

  /** Undefined where no class in the order has it. */
  attribute({ kind, of }: Value & { of: Class }, name: string): Value | undefined {
    if (!isOwnClass(of)) return kind === 'super' ? undefined : this.inQt(of, name, kind !== 'class');
    const known = this.found.get(of) ?? new Map<string, Value>();
    this.found.set(of, known);
    const value = (kind === 'instance' && known.get(name)) || this.lookUp(kind, of, name);
    // What is unknown may only be waiting on something that is being worked out.
    if (kind === 'instance' && value && value.kind !== 'unknown' && value.kind !== 'none') known.set(name, value);
    return value;
  }

  private lookUp(kind: Value['kind'], of: ClassDefinition, name: string): Value | undefined {
    const order = this.order(of).slice(kind === 'super' ? 1 : 0);
    const own = order.filter((each): each is ClassDefinition => each !== undefined && isOwnClass(each));
    const assigned = kind === 'instance' ? own.flatMap((each) => this.assignedTo(each, name)) : [];
    if (assigned.length > 0) return this.merge([...assigned, ...own.flatMap(({ scope }) => valuesIn(scope, name))]);
    for (const ancestor of order) {
      if (!ancestor) return UNKNOWN;
      const found = isOwnClass(ancestor)
        ? this.declared(ancestor, name, kind !== 'class')
        : this.inQt(ancestor, name, kind !== 'class');
      if (found) return found;
    }
    return undefined;
  }

  private assignedTo(owner: ClassDefinition, name: string): Expression[] {
    return [...(owner.attributes.get(name) ?? []), ...this.inference.forms.assignedTo(owner, name)];
  }

  /** What other code assigns to an attribute of a class or its objects: `window.editor = QTextEdit()`. */
  assignedOutside(of: ClassDefinition, name: string): Value | undefined {
    const order = this.order(of);
    const values = this.inference.references.storesTo(name).flatMap(({ target, value }) => {
      const holder = this.inference.of(target.object);
      const isRelated =
        'of' in holder && isOwnClass(holder.of) && (order.includes(holder.of) || this.order(holder.of).includes(of));
      return isRelated ? value : [];
    });
    return values.length > 0 ? this.merge(values) : undefined;
  }

  private descendantsOf(of: ClassDefinition): ClassDefinition[] {
    const known = this.heirs.get(of);
    if (known) return known;
    const found = new Set([of]);
    for (const base of found)
      for (const heir of this.inference.references.heirsOf(base)) if (this.order(heir).includes(base)) found.add(heir);
    this.heirs.set(of, [...found].slice(1));
    return this.descendantsOf(of);
  }

  /** A mixin, or an abstract base, uses what only the classes that derive from it have. */
  inDescendants(of: ClassDefinition, name: string): Value | undefined {
    const values = this.descendantsOf(of).flatMap((heir) => this.attribute({ kind: 'instance', of: heir }, name) ?? []);
    return values.length > 0 ? agreedMember(values) : undefined;
  }

  /** The method of that name in the Qt classes beneath one of the user's. */
  qtMethod(of: ClassDefinition, name: string): Reached | undefined {
    const order = this.order(of);
    if (order.every((each) => each && isOwnClass(each))) {
      // A mixin overrides what the classes that use it inherit.
      const [first, ...rest] = this.descendantsOf(of).flatMap((heir) => this.inOrder(this.order(heir), name) ?? []);
      return rest.every(({ row }) => row === first?.row) ? first : undefined;
    }
    return this.inOrder(order, name);
  }

  private inOrder(order: readonly Ancestor[], name: string): Reached | undefined {
    for (const ancestor of order) {
      if (!ancestor) return undefined;
      const found = isOwnClass(ancestor) ? undefined : this.inQt(ancestor, name, true);
      if (found) return found.kind === 'method' ? found.member : undefined;
    }
    return undefined;
  }

  private inQt(entry: ClassEntry, name: string, isInstance: boolean): Value | undefined {
    const { source, apis } = this.inference;
    const cell = entry.columns[source.column.id];
    // Half-ported code has classes that the source lacks.
    const api = (cell?.status === 'present' ? [source] : apis).find((each) => each.knowsMembers(entry));
    if (!api) return { kind: 'unread', module: cell?.module ?? entry.module };
    return qtAttribute(api, { entry, isInstance }, name);
  }

  private declared({ scope }: ClassDefinition, name: string, onInstance: boolean): Value | undefined {
    const values = valuesIn(scope, name);
    const [first] = values;
    const isProperty = first?.kind === 'function' && first.decorators.some((each) => /property$/i.test(each));
    if (isProperty) return onInstance ? this.inference.resultOf(first) : UNKNOWN;
    return first && this.merge(values);
  }

  /** An annotation outweighs what is assigned elsewhere. */
  private merge(values: Expression[]): Value {
    const annotated = values.filter(({ kind }) => kind === 'annotated');
    return agreed((annotated.length > 0 ? annotated : values).map(this.inference.of));
  }
}
