import { replacementFor } from '../../code/index.ts';
import type { QtMember } from '../api.ts';
import type { Translation } from '../translation.ts';
import { plainType, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, BINDS, type Fragment, type MemberReference, type Value } from '../value.ts';
import { boundMember } from './callables.ts';
import { holeOf } from './holes.ts';
import { thisValue } from './names.ts';

const CONNECTION = plainType('class', 'QMetaObject::Connection');
const PYTHON_TYPES: Partial<Record<Type['kind'], string>> = {
  int: 'int',
  float: 'float',
  bool: 'bool',
  string: 'str',
  char: 'str',
  list: 'list',
};

/** The type that a signal, a slot or a property is declared with. */
export function pythonType(t: Translation, type: Type): string {
  const plain = PYTHON_TYPES[type.kind];
  if (type.kind === 'int' && /64$|longlong$/.test(type.key)) return '"qint64"';
  if (plain) return t.globalsIn(`${plain}(`).slice(0, -1);
  return type.ownEnum ? 'int' : type.kind === 'class' && !type.ownClass ? t.typeName(type) : 'object';
}

function qtSignal(t: Translation, sender: Value, { name, owner }: MemberReference): QtMember | undefined {
  const found = t.lookup.member(owner ?? sender.type, name);
  return found?.kind === 'qt' ? found.member : undefined;
}

/** The signal of a sender. Of several overloads, Python takes the first unless it is told the types. */
function signalOf(t: Translation, sender: Value, reference: MemberReference): Fragment {
  const member = qtSignal(t, sender, reference);
  const { parameters } = reference;
  const overloads = member ? t.api.overloads(member) : [];
  const meant =
    parameters &&
    overloads.find(
      (each) => each.parameters.map(({ kind }) => kind).join() === parameters.map(({ kind }) => kind).join(),
    );
  const { cppColumn } = t.setting.binding;
  const isGone =
    member &&
    (t.api.targetCell(member).status === 'absent' ||
      (meant && member.row.overloads[meant.line]?.[cppColumn] === undefined));
  const overload = parameters?.map(({ kind, key }) => (kind === 'class' || kind === 'enum' ? key : kind));
  const successor =
    member && isGone
      ? replacementFor(member.row.key, t.setting.target, { receiver: holeOf(sender), overload })?.successor
      : undefined;
  if (successor)
    return t.write({ kind: 'name', key: successor, receiver: holeOf(sender) }) ?? refuse(`${successor} is not known`);
  const signal = boundMember(t, sender, reference);
  const hasSeveral =
    (member?.row.columns[cppColumn]?.forms.filter((form) => form.member.kind === 'signal').length ?? 0) > 1;
  if (!hasSeveral || !parameters?.length || !t.dialect.isDynamic) return signal;
  return t.fill(`$1[${parameters.map((type) => pythonType(t, type)).join(', ')}]`, signal);
}

/** Rust's slots are objects, which the sender then owns. */
function rustSlot(
  t: Translation,
  sender: Value,
  slot: Value,
  reference: MemberReference | undefined,
  receiver: Value | undefined,
): Fragment {
  if (reference && receiver) {
    const found = t.lookup.member(reference.owner ?? receiver.type, reference.name);
    const forms = found?.kind === 'qt' ? t.api.targetCell(found.member).forms.map(({ member }) => member) : [];
    const handle =
      forms.find(({ kind }) => kind === 'slot' || kind === 'signal') ??
      refuse(`${reference.name} is not one of Qt's slots`);
    return t.fill(`$1.${handle.name}()`, receiver);
  }
  const kinds = slot.type.args
    .slice(1)
    .map(({ kind }) => kind)
    .join();
  const name =
    { '': 'SlotNoArgs', int: 'SlotOfInt', bool: 'SlotOfBool', float: 'SlotOfDouble', string: 'SlotOfQString' }[kinds] ??
    refuse('Rust has no slot for these parameters');
  return t.fill(
    `&${t.setting.binding.packageOf('QtCore')}::${name}::new(${holeOf(sender).pointer ? '' : '&'}$1, $2)`,
    sender,
    slot,
  );
}

/** `connect` or `disconnect`, in any of its forms. Undefined if the arguments are not a sender and its signal. */
export function connection(
  t: Translation,
  verb: string,
  args: readonly Value[],
  object: Value | undefined,
): Value | undefined {
  const [sender, signal, ...rest] = args;
  if (!sender || !signal?.member) return undefined;
  const type = rest.at(-1)?.type.key === 'Qt::ConnectionType' ? rest.pop() : undefined;
  const given = rest.filter((each) => each.type.kind !== 'null' && each.text !== '0');
  const [slot, receiver] = [given.at(-1), given.length > 1 ? given[0] : undefined];
  if (slot?.type.isPointer) refuse(`${t.dialect.name} cannot ${verb} by the receiver alone`);
  const source = signalOf(t, sender, signal.member);
  const callable = (each: Value): Fragment => {
    if (!t.dialect.string) return rustSlot(t, sender, each, each.member, receiver);
    return each.member ? boundMember(t, receiver ?? object ?? thisValue(t), each.member) : each;
  };
  const list = [slot && callable(slot), type].flatMap((each) => each?.text ?? []).join(', ');
  return { ...t.fill(`$1.${verb}($2)`, source, { text: list, binds: BINDS.atom }), type: CONNECTION, hasEffects: true };
}

/** `SIGNAL(valueChanged(int))`, whose text the grammar does not see. */
export function macroReference(t: Translation, signature: string): Value {
  const [, name, list = ''] = /^\s*(\w+)\s*\((.*)\)\s*$/s.exec(signature) ?? [];
  if (!name) refuse(`${signature} is no signature`);
  return atom(t.dialect.string?.(signature) ?? '', UNKNOWN, { member: { name, parameters: typeList(t, list) } });
}

export function typeList(t: Translation, list: string): Type[] {
  return list
    .split(/,(?![^<]*>)/)
    .filter((each) => each.trim() !== '')
    .map((each) => t.lookup.type(each, t.frame.scope));
}
