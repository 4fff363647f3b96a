import type { Binding } from '../bindings/binding.ts';
import { UserError } from '../schema/errors.ts';
import { memberKey, outerKey } from '../schema/keys.ts';
import type { ApiMember } from '../schema/snapshot.ts';
import type { TypeName, Use } from '../schema/use.ts';
import { lastName } from '../util/names.ts';
import { findKey, findMember, isHeldByPointer, type Place, splitKey } from './find.ts';
import { alignedMembers, bestForm, chooseCppOverload, cppOverloads, fits, typeName } from './overloads.ts';
import { type Call, type EntryOf, type Named, type NativeMember, type Resolved, Unavailable } from './resolved.ts';

const TESTS = new Set(['!', '&&', '||', '==', '!=', '<', '<=', '>', '>=']);

/** Which overload a call means, where it says. */
interface Meant {
  line?: number | undefined;
  form?: string | undefined;
}

/** Looks up the keys of a use in one column, and works out the type of each part. */
export class Resolver {
  readonly variables = new Map<string, Pick<Resolved, 'type' | 'pointer'>>();
  private readonly entryOf: EntryOf;
  private readonly binding: Binding;
  private readonly columnId: string;

  constructor(entryOf: EntryOf, binding: Binding, columnId: string) {
    this.entryOf = entryOf;
    this.binding = binding;
    this.columnId = columnId;
  }

  resolve(use: Use): Resolved {
    switch (use.kind) {
      case 'literal':
        return use;
      case 'hole':
        return {
          ...this.variables.get(use.text),
          ...use,
          type: use.type ?? this.variables.get(use.text)?.type ?? 'unknown',
        };
      case 'name':
        return !use.receiver && this.entryOf(use.key) ? this.wholeClass(use.key) : this.named(use.key, use.receiver);
      case 'call':
        return this.invocation(use);
      case 'operator':
        return this.operator(use.symbol, this.all(use.operands));
      case 'list':
        return { kind: 'list', type: 'list', items: this.all(use.items) };
      case 'store':
        return { kind: 'store', type: 'void', target: this.resolve(use.target), value: this.resolve(use.value) };
      case 'connect': {
        const signal = { ...this.named(use.signal, use.sender), receiver: this.resolve(use.sender) };
        const forms = signal.row.columns[this.columnId]?.forms.map(({ member }) => member) ?? [];
        const member = (use.types && bestForm(forms, this.binding.id, use.types)) ?? signal.member;
        return {
          kind: 'connect',
          type: 'unknown',
          signal: { ...signal, member },
          slot: this.resolve(use.slot),
          types: use.types,
        };
      }
    }
  }

  private all(uses: readonly Use[]): Resolved[] {
    return uses.map((use) => this.resolve(use));
  }

  private wholeClass(key: string): Resolved {
    const entry = this.entryOf(key);
    const cell = entry?.columns[this.columnId];
    if (!entry || cell?.status !== 'present') throw new Unavailable(key);
    return { kind: 'class', type: 'unknown', owner: cell.names[0] ?? key, module: cell.module ?? entry.module };
  }

  private named(key: string, object: Use | undefined): Named {
    const receiver = object && this.resolve(object);
    const place = this.find(outerKey(key) || (receiver?.type ?? ''), lastName(key));
    const { row } = place;
    const members = row.columns[this.columnId]?.forms.map(({ member }) => member) ?? [];
    // A binding may have a method beside an enum value of the same name.
    const ofItsKind = members.find(({ kind }) => kind === row.kind);
    // Java and Rust have a getter and a setter for a field.
    const member = row.kind === 'field' ? bestForm(members, this.binding.id, []) : (ofItsKind ?? members[0]);
    const [declared] = row.kind === 'field' ? cppOverloads(row) : [];
    const type = declared ? typeName(declared.column, declared.member.result) : 'unknown';
    const native = this.native(place, member);
    return { kind: 'name', type: row.kind === 'enum-value' ? (row.enum ?? 'int') : type, receiver, ...native };
  }

  private invocation({ key, receiver: object, args: uses, overload: line, form }: Use & { kind: 'call' }): Call {
    const overload = { line, form };
    const [receiver, args] = [object && this.resolve(object), this.all(uses)];
    const [scope, name] = splitKey(key);
    const type = receiver ? undefined : findKey(this.entryOf, key)?.row;
    if (type?.kind === 'enum' || type?.kind === 'flags')
      return { ...this.named(key, undefined), kind: 'static', type: name, args };
    if (receiver) {
      // An item of a list has no type of its own, and is held as objects of the member's class are.
      const held =
        receiver.kind === 'builtin' ? { ...receiver, pointer: isHeldByPointer(scope, this.entryOf) } : receiver;
      return this.call('method', this.find(scope || receiver.type, name), args, held, overload);
    }
    const built = this.entryOf(key) ? key : lastName(scope) === name && scope;
    if (built) return { ...this.call('construct', this.find(built, name), args, undefined, overload), type: built };
    const call = this.call(scope ? 'static' : 'function', this.find(scope, name), args, undefined, overload);
    // `QApplication::instance()` keeps the class that it was named through.
    const through = this.entryOf(scope)?.columns[this.columnId];
    const isInherited = outerKey(call.row.key) !== scope && through?.status === 'present';
    return isInherited ? { ...call, owner: through.names[0] ?? scope, module: through.module ?? call.module } : call;
  }

  private operator(symbol: string, operands: Resolved[]): Resolved {
    const [first, ...args] = operands;
    const owner = operands.find(({ type, pointer }) => !pointer && this.entryOf(type))?.type;
    if (!first || !owner || (symbol === '[]' && first.type === 'list')) {
      const widest = operands.find(({ type }) => type === 'float') ?? first;
      return {
        kind: 'builtin',
        symbol,
        operands,
        type: TESTS.has(symbol) ? 'bool' : symbol === '[]' ? 'unknown' : (widest?.type ?? 'unknown'),
      };
    }
    return { ...this.call('operator', this.find(owner, `operator${symbol}`), args, first), symbol };
  }

  private call(
    kind: Call['kind'],
    place: Place,
    args: Resolved[],
    receiver?: Resolved,
    { line, form }: Meant = {},
  ): Call {
    const { row, entry } = place;
    const { id, language } = this.binding;
    const types = args.map(({ type }) => type);
    const forms = row.columns[this.columnId]?.forms ?? [];
    const inLine = line === undefined ? undefined : row.overloads[line]?.[this.columnId];
    const own = forms.filter((_, index) => inLine?.includes(index) ?? true).map(({ member }) => member);
    const named = forms.find(({ member }) => member.name === form)?.member;
    if (named) return { kind, type: typeName(id, named.result), receiver, args, ...this.native(place, named) };
    const overload = chooseCppOverload(row, types, receiver?.type, line);
    if (!overload) {
      // A binding has members and overloads of its own, and drops the parameters that it returns.
      const member = bestForm(own, id, types);
      if (member && !fits(member, types)) throw new UserError(`no overload of ${row.key} takes (${types.join(', ')})`);
      return { kind, type: typeName(id, member?.result), receiver, args, ...this.native(place, member) };
    }
    // Python needs the name alone, and its stubs leave out overloads that work.
    const byName = language === 'python' ? own[0] : undefined;
    const native = this.native(place, bestForm(alignedMembers(row, overload, this.columnId), id, types) ?? byName);
    const { result } = overload.member;
    const name = typeName(overload.column, result);
    const nested = memberKey(entry.key, name);
    const type = result?.includes(nested) && this.entryOf(nested) ? nested : name;
    return { kind, type, pointer: result?.endsWith('*'), receiver, args, ...native };
  }

  private find(classKey: TypeName, name: string): Place {
    const place = findMember(this.entryOf, classKey, name);
    if (!place) throw new UserError(`${memberKey(classKey, name)} is not a known key`);
    return place;
  }

  private native({ entry, row }: Place, member: ApiMember | undefined): NativeMember {
    const [cell, classCell] = [row.columns[this.columnId], entry.columns[this.columnId]];
    if (cell?.status !== 'present' || !member) throw new Unavailable(row.key);
    const owner = cell.owner ?? classCell?.names[0] ?? entry.key;
    // An inherited member is reached through the class that was named, in that class's module.
    const module = (cell.owner || entry.kind === 'module' ? cell.module : classCell?.module) ?? entry.module;
    return { row, owner, module, member, isFree: cell.owner ? cell.owner === module : entry.kind === 'module' };
  }
}
