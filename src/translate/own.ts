import { wordsOf } from '../search/fold.ts';
import { lastName } from '../util/names.ts';
import type { Api, QtMember } from './api.ts';
import type { Declared } from './source/declarators.ts';
import type { Outline, OwnEnum, OwnField, OwnFunction, OwnScope } from './source/outline.ts';
import { parseType, plainType, type Type } from './types.ts';

/** What a name stands for in a class. */
export type Found =
  | { kind: 'field'; scope: OwnScope; field: OwnField }
  | { kind: 'functions'; scope: OwnScope; functions: OwnFunction[] }
  | { kind: 'enum-value'; declared: OwnEnum }
  | { kind: 'qt'; member: QtMember; through: string };

const MOST_BASES = 32;
/** A class that was not given is taken for one of these, if it overrides one of their functions. */
const USUAL_BASES = ['QObject', 'QWidget', 'QAbstractItemModel', 'QGraphicsItem'];

export function typeOfClass(scope: OwnScope): Type {
  return { ...plainType('class', scope.name), ownClass: scope };
}

export function typeOfEnum(declared: OwnEnum): Type {
  return declared.name ? { ...plainType('enum', declared.name), ownEnum: declared } : plainType('int');
}

/** Looks names up as C++ does, in the code's own classes and in the Qt classes beneath them. */
export class Lookup {
  readonly #bases = new Map<OwnScope, Type[]>();

  constructor(
    readonly api: Api,
    readonly outline: Outline,
  ) {}

  /** For a class of which only member functions were given: the base that its constructor calls, or its name suggests. */
  #likelyBase({ name, functions }: OwnScope): string | undefined {
    const all = [...functions.values()].flat();
    const initialiser = all.flatMap(
      ({ node }) => node.children.find(({ type }) => type === 'field_initializer_list')?.children[0]?.children[0] ?? [],
    )[0];
    const called = initialiser && this.outline.source.text(initialiser);
    const words = wordsOf(name).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
    // An override that calls `Base::sameName` names its base too.
    const upcalls = all.flatMap(({ node, declared }) =>
      [...this.outline.source.text(node).matchAll(/\b(Q\w+)::(\w+)\(/g)].flatMap(([, base = '', member]) =>
        member === declared.name ? base : [],
      ),
    );
    const byName = [called ?? '', ...upcalls, name, ...words.map((_, index) => `Q${words.slice(index).join('')}`)];
    const isOverridden = (key: string): boolean =>
      all.some(({ declared }) =>
        this.api
          .member(key, declared.name)
          ?.row.columns[this.api.cppColumns[0] ?? '']?.forms.some(({ member }) =>
            member.qualifiers?.includes('virtual'),
          ),
      );
    const overridden = USUAL_BASES.find(isOverridden);
    const fits = (key: string): boolean => key === called || upcalls.includes(key) || !overridden || isOverridden(key);
    return byName.find((key) => this.api.isClass(key) && fits(key)) ?? overridden;
  }

  basesOf(scope: OwnScope): Type[] {
    if (!this.#bases.has(scope)) {
      // Set first, since a class may name itself as its base.
      this.#bases.set(scope, []);
      const likely = scope.node || !scope.outer ? undefined : this.#likelyBase(scope);
      const named = scope.bases.map((base) => this.type(base, scope.outer ?? scope));
      const isOwnHeir = (base: Type): boolean => this.lineage(base).some(({ ownClass }) => ownClass === scope);
      this.#bases.set(scope, likely ? [plainType('class', likely)] : named.filter((base) => !isOwnHeir(base)));
    }
    return this.#bases.get(scope) ?? [];
  }

  /** A class and its own bases, as far as the first of Qt's on each line. */
  lineage(type: Type): Type[] {
    const all = [type];
    for (const { ownClass } of all) if (ownClass && all.length < MOST_BASES) all.push(...this.basesOf(ownClass));
    return all;
  }

  #typeIn(scope: OwnScope, name: string): Type | string | undefined {
    for (const { ownClass: each, kind, key } of this.lineage(typeOfClass(scope))) {
      const [own, declared] = [each?.classes.get(name), each?.enums.find((candidate) => candidate.name === name)];
      const found = own ? typeOfClass(own) : declared ? typeOfEnum(declared) : each?.aliases.get(name);
      const inQt = !each && kind === 'class' ? this.api.typeNamed(name, key) : undefined;
      if (found ?? inQt) return found ?? inQt;
    }
    return undefined;
  }

  #typeNamed(path: string, scope: OwnScope): Type | string | undefined {
    const [first = '', ...rest] = path.split('::').filter((each) => !this.outline.namespaces.has(each));
    let found: Type | string | undefined;
    for (let each: OwnScope | undefined = scope; each && !found; each = each.outer) found = this.#typeIn(each, first);
    if (typeof found !== 'object' || !found.ownClass) return (rest.length === 0 && found) || this.api.typeNamed(path);
    for (const name of rest)
      found = typeof found === 'object' && found.ownClass ? this.#typeIn(found.ownClass, name) : undefined;
    return found;
  }

  type(text: string, scope: OwnScope): Type {
    return parseType(text, (name) => (/^\w+(?:::\w+)*$/.test(name) ? this.#typeNamed(name, scope) : undefined));
  }

  /** An array is a list. */
  typeOf({ typeText, dimensions }: Declared, scope: OwnScope): Type {
    const type = this.type(typeText, scope);
    const [element, depth] =
      type.kind === 'char' && dimensions.length > 0
        ? [plainType('string', 'char *'), dimensions.length - 1]
        : [type, dimensions.length];
    return Array.from({ length: depth }).reduce<Type>((inner) => plainType('list', 'array', inner), element);
  }

  member(type: Type, name: string): Found | undefined {
    if (type.ownEnum?.values.includes(name)) return { kind: 'enum-value', declared: type.ownEnum };
    for (const { ownClass: scope, key, kind } of this.lineage(type)) {
      const [field, functions] = [scope?.fields.get(name), scope?.functions.get(name)];
      const declared = scope?.enums.find(({ values }) => values.includes(name));
      if (scope && field) return { kind: 'field', scope, field };
      if (scope && functions) return { kind: 'functions', scope, functions };
      if (declared) return { kind: 'enum-value', declared };
      const member = scope || kind === 'unknown' ? undefined : this.#inQt(key, kind, name);
      if (member) return { kind: 'qt', member, through: key };
    }
    return undefined;
  }

  #inQt(key: string, kind: Type['kind'], name: string): QtMember | undefined {
    if (kind !== 'enum' && kind !== 'flags') return this.api.member(key, name);
    const holder = key.slice(0, Math.max(0, key.lastIndexOf('::')));
    return this.api.member(holder, `${lastName(key)}::${name}`) ?? this.api.member(holder, name);
  }

  /** An unqualified name: in the class, the classes around it, the file, and then among Qt's free names. */
  unqualified(scope: OwnScope, name: string): Found | undefined {
    for (let each: OwnScope | undefined = scope; each; each = each.outer) {
      const found = this.member(typeOfClass(each), name);
      if (found) return found;
    }
    const member = /^(?:q[A-Z]|Q)/.test(name) ? this.api.member('', name) : undefined;
    return member && { kind: 'qt', member, through: '' };
  }
}
