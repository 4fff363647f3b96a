import type { ClassEntry } from '../../schema/model.ts';
import { unique } from '../../util/collections.ts';
import { valuesIn } from '../python/scopes.ts';
import type { ClassDefinition, Expression, FunctionDefinition } from '../python/syntax.ts';
import type { Api } from './api.ts';
import { qtAttribute } from './qt-values.ts';
import { agreed, type Class, isOwnClass, type Reached, UNKNOWN, type Value } from './value.ts';

/** Undefined stands for a base that cannot be told, and so may have any member. */
type Ancestor = Class | undefined;

const EMPTY_BASES = new Set(['object', 'ABC', 'Generic', 'Protocol']);

/** Looks up attributes through the user's classes and the Qt classes beneath them. */
export class Classes {
  private readonly orders = new Map<ClassDefinition, Ancestor[]>();

  constructor(
    private readonly api: Api,
    private readonly infer: (expression: Expression) => Value,
    private readonly resultOf: (definition: FunctionDefinition) => Value,
  ) {}

  /** The order in which Python searches: depth first, with a shared base after all that derive from it. */
  private order(of: Class): Ancestor[] {
    if (!isOwnClass(of)) return [of];
    const known = this.orders.get(of);
    if (known) return known;
    // A class cannot be its own base, but a name can be made to look so.
    this.orders.set(of, [of, undefined]);
    const bases = of.bases.flatMap((written) => {
      const base = this.infer(written.kind === 'index' ? written.object : written);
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
    const order = this.order(of).slice(kind === 'super' ? 1 : 0);
    const own = order.filter((each): each is ClassDefinition => each !== undefined && isOwnClass(each));
    const assigned = kind === 'instance' ? own.flatMap(({ attributes }) => attributes.get(name) ?? []) : [];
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

  /** The method of that name in the Qt classes beneath one of the user's. */
  qtMethod(of: ClassDefinition, name: string): Reached | undefined {
    for (const ancestor of this.order(of)) {
      if (!ancestor) return undefined;
      const found = isOwnClass(ancestor) ? undefined : this.inQt(ancestor, name, true);
      if (found) return found.kind === 'method' ? found.member : undefined;
    }
    return undefined;
  }

  private inQt(entry: ClassEntry, name: string, isInstance: boolean): Value | undefined {
    if (!this.api.knowsMembers(entry))
      return { kind: 'unread', module: entry.columns[this.api.column.id]?.module ?? entry.module };
    return qtAttribute(this.api, { entry, isInstance }, name);
  }

  private declared({ scope }: ClassDefinition, name: string, onInstance: boolean): Value | undefined {
    const values = valuesIn(scope, name);
    const [first] = values;
    const isProperty = first?.kind === 'function' && first.decorators.some((each) => /property$/i.test(each));
    if (isProperty) return onInstance ? this.resultOf(first) : UNKNOWN;
    return first && this.merge(values);
  }

  /** An annotation outweighs what is assigned elsewhere. */
  private merge(values: Expression[]): Value {
    const annotated = values.filter(({ kind }) => kind === 'annotated');
    return agreed((annotated.length > 0 ? annotated : values).map(this.infer));
  }
}
