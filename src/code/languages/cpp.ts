import type { Connection, Named, Resolved } from '../resolved.ts';
import { infixWriter, type Write } from './infix.ts';
import { type Context, inModule, signatureOf, slotBySignature, tight } from './language.ts';

function address(node: Resolved, write: Write): string {
  return node.pointer ? write(node).text : `&${tight(write(node))}`;
}

/** An overloaded function has no address until its parameters are named. */
function functionPointer(node: Named, write: Write, { binding }: Context): string {
  const forms = node.row.columns[binding.id]?.forms.filter(({ member }) => member.params) ?? [];
  const types = node.member.params?.map(({ type }) => type).join(', ');
  return forms.length > 1 ? `qOverload<${types}>(${write(node).text})` : write(node).text;
}

function ends({ signal, slot }: Connection, write: Write, context: Context): string[] {
  if (context.binding.connectsBySignature) {
    const { receiver, signature } = slotBySignature(slot);
    return [`SIGNAL(${signatureOf(signal)})`, receiver ? address(receiver, write) : 'this', `SLOT(${signature})`];
  }
  const from = functionPointer(signal, write, context);
  if (slot.kind !== 'name' || !slot.receiver) return [from, write(slot).text];
  return [from, address(slot.receiver, write), functionPointer(slot, write, context)];
}

function connection(node: Connection, write: Write, context: Context): string {
  const connect = inModule({ owner: 'QObject::connect', module: 'QtCore' }, context);
  return `${connect}(${[address(node.signal.receiver, write), ...ends(node, write, context)].join(', ')})`;
}

export const cppWriter = infixWriter({
  declaration: 'auto ',
  construction: '',
  scope: '::',
  arrow: '->',
  addressOf: '&',
  brackets: ['{', '}'],
  enumValue: ({ row }) => row.name,
  connection,
});
