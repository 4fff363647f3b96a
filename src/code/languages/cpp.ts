import type { Connection, Named, Resolved } from '../resolved.ts';
import { infixWriter, type Write } from './infix.ts';
import { type Context, inModule, signatureOf, tight } from './language.ts';

function address(node: Resolved, write: Write): string {
  return node.pointer ? write(node).text : `&${tight(write(node))}`;
}

/** An overloaded function has no address until its parameters are named. */
function functionPointer(node: Named, write: Write, { binding }: Context): string {
  const forms = node.row.columns[binding.id]?.forms.filter(({ member }) => member.params) ?? [];
  const types = node.member.params?.map(({ type }) => type).join(', ');
  return forms.length > 1 ? `qOverload<${types}>(${write(node).text})` : write(node).text;
}

function connection({ signal, slot }: Connection, write: Write, context: Context): string {
  const end = (macro: string, node: Named): string =>
    context.binding.connectsBySignature ? `${macro}(${signatureOf(node)})` : functionPointer(node, write, context);
  const target =
    slot.kind === 'name' && slot.receiver ? [address(slot.receiver, write), end('SLOT', slot)] : [write(slot).text];
  const connect = inModule({ owner: 'QObject::connect', module: 'QtCore' }, context);
  return `${connect}(${[address(signal.receiver, write), end('SIGNAL', signal), ...target].join(', ')})`;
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
