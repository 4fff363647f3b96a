import type { Binding, NeutralType } from '../../bindings/binding.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
import { lastName } from '../../util/names.ts';
import type { Side } from '../align/side.ts';
import { ancestry } from '../lineage.ts';
import { renamedEnums } from './renamed-enums.ts';

const BUILT_IN = ['int', 'float', 'bool', 'string', 'bytes', 'void', 'any', 'callable', 'list', 'map', 'tuple', 'Self'];
const UNKNOWN: NeutralType = { name: 'unknown' };

const PROMOTIONS = new Map([
  ['int', ['float', 'bool']],
  ['bool', ['int']],
  ['string', ['bytes', 'QByteArray']],
  ['bytes', ['string']],
  ['QByteArray', ['string', 'bytes']],
]);

/** How well one type stands for another, from not at all to exactly. */
export const AFFINITY = { none: 0, wildcard: 1, accepted: 2, same: 3 } as const;

export function isWildcard(type: NeutralType): boolean {
  return type.name === 'unknown' || type.name === 'any';
}

export function describeType(type: NeutralType): string {
  if (!type.args) return type.name === 'void' ? 'nothing' : type.name;
  const args = type.args.map(describeType).join(', ');
  return type.name === 'tuple' ? `(${args})` : `${type.name} of ${args}`;
}

/** Decides which types are the same but for idiom. */
export class TypeSystem {
  private readonly classes = new Set<string>(['QByteArray']);
  private readonly enums = new Set<string>();
  /** `a/b` pairs of names for one type: a flags type and its enum, or an enum before and after it was renamed. */
  private readonly synonyms = new Set<string>();
  private readonly flags = new Set<string>();
  /** `source/class` pairs of names, from C++'s implicit constructors. */
  private readonly conversions = new Set<string>();
  private readonly bases = new Map<string, string[]>();
  private readonly cache = new Map<Binding, Map<string, NeutralType>>();

  /** With `trustsNames`, a Qt class that no source declares is still told from another by its name. */
  constructor(
    sides: readonly Side[],
    private readonly trustsNames: boolean,
  ) {
    const aliases = new Set<string>();
    for (const side of sides) {
      for (const [key, { records, bases }] of side.classes) {
        const name = lastName(key);
        this.classes.add(name);
        for (const base of bases) append(this.bases, name, lastName(base));
        for (const member of records.flatMap((record) => record.members)) {
          if (member.kind === 'enum') this.enums.add(member.name);
          else if (member.kind === 'flags') this.addFlags(member);
          else if (side.isCpp && member.kind === 'typedef' && !/^Q[A-Z]/.test(member.name)) aliases.add(member.name);
          else if (side.isCpp && member.kind === 'constructor') this.addConversion(name, member, side.binding);
        }
      }
    }
    for (const [one, other] of renamedEnums(sides)) this.synonyms.add(`${one}/${other}`);
    // Some bindings make a class of what C++ only has a second name for.
    for (const alias of aliases) this.classes.delete(alias);
  }

  resolve(binding: Binding, type: string | undefined, ownerKey: string): NeutralType {
    if (!type) return UNKNOWN;
    const resolved = this.cache.get(binding) ?? new Map<string, NeutralType>();
    this.cache.set(binding, resolved);
    const cacheKey = type.includes('Self') ? `${ownerKey} ${type}` : type;
    const neutral =
      resolved.get(cacheKey) ??
      this.settle(binding.neutralType(type), lastName(ownerKey), this.trustsNames && binding.language !== 'cpp');
    resolved.set(cacheKey, neutral);
    return neutral;
  }

  /** A value that a function hands back by writing through a pointer or reference. */
  isOutParameter(type: NeutralType): boolean {
    return (type.writable ?? false) && !this.classes.has(type.name);
  }

  affinity(a: NeutralType, b: NeutralType): number {
    if (a.name === 'unknown' || b.name === 'unknown') return AFFINITY.wildcard;
    if (this.alike(a, b)) return AFFINITY.same;
    const [ours, theirs] = [
      [a, ...(a.alternatives ?? [])],
      [b, ...(b.alternatives ?? [])],
    ];
    if (ours.some((one) => theirs.some((other) => this.alike(one, other)))) return AFFINITY.accepted;
    return ours.some(isWildcard) || theirs.some(isWildcard) ? AFFINITY.wildcard : AFFINITY.none;
  }

  /** Whether a value of one type may well be taken for another: by a subclass, a promotion or a constructor. */
  mayConvert(from: NeutralType, to: NeutralType): boolean {
    const options = (type: NeutralType): string[] => [type, ...(type.alternatives ?? [])].map(({ name }) => name);
    const sources = options(from).flatMap((name) => {
      const numbers = this.enums.has(name) || this.flags.has(name) ? ['int'] : (PROMOTIONS.get(name) ?? []);
      return [...this.lineageOf(name), ...numbers];
    });
    return options(to).some((target) =>
      sources.some((name) => name === target || this.conversions.has(`${name}/${target}`)),
    );
  }

  /** Whether one is a subclass of the other. */
  related(a: NeutralType, b: NeutralType): boolean {
    return this.derivesFrom(a.name, b.name) || this.derivesFrom(b.name, a.name);
  }

  derivesFrom(name: string, base: string): boolean {
    return this.lineageOf(name).includes(base);
  }

  private lineageOf(name: string): string[] {
    return ancestry(name, (each) => this.bases.get(each) ?? []);
  }

  private addFlags({ name, enum: enumName }: ApiMember): void {
    if (!enumName) return;
    this.flags.add(name);
    this.synonyms.add(`${name}/${enumName}`).add(`${enumName}/${name}`);
  }

  private addConversion(className: string, { params = [], qualifiers }: ApiMember, binding: Binding): void {
    const [first, ...rest] = params;
    if (!first?.type || qualifiers?.includes('explicit') || rest.some((param) => param.default === undefined)) return;
    const source = binding.neutralType(first.type);
    // Qt 4's docs do not mark the explicit constructors, and those take a parent.
    if (!source.writable) this.conversions.add(`${source.name}/${className}`);
  }

  private alike(a: NeutralType, b: NeutralType): boolean {
    if (a.name !== b.name) {
      const bytes = (a.name === 'bytes' && b.name === 'QByteArray') || (b.name === 'bytes' && a.name === 'QByteArray');
      return bytes || this.synonyms.has(`${a.name}/${b.name}`);
    }
    const { args } = b;
    if (!a.args || !args || a.name === 'map') return true;
    if (a.name === 'tuple' && a.args.length !== args.length) return false;
    return a.args.every((arg, index) => this.affinity(arg, args[index] ?? UNKNOWN) > AFFINITY.none);
  }

  /** A name that no source declares is a template parameter or an alias, of which we can say nothing. */
  private settle(type: NeutralType, ownerName: string, byName: boolean): NeutralType {
    const { name } = type;
    const known = BUILT_IN.includes(name) || this.classes.has(name) || this.enums.has(name) || this.flags.has(name);
    const settled = name === 'Self' ? ownerName : known || (byName && /^Q[A-Z]/.test(name)) ? name : 'unknown';
    const isList = this.lineageOf(settled).some((base) => base === 'QList' || base === 'QVector');
    const alternatives = type.alternatives?.map((other) => this.settle(other, ownerName, byName));
    return {
      ...type,
      name: settled,
      args: type.args?.map((arg) => this.settle(arg, ownerName, byName)),
      alternatives: isList ? [...(alternatives ?? []), { name: 'list' }] : alternatives,
    };
  }
}
