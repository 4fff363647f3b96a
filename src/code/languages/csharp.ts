import { lastName } from '../../util/names.ts';
import { type Connection, Unavailable } from '../resolved.ts';
import { infixWriter, type Write } from './infix.ts';
import { type Context, inModule, signatureOf } from './language.ts';

function connection({ signal, slot }: Connection, write: Write, context: Context): string {
  if (slot.kind !== 'name' || !slot.receiver) throw new Unavailable('a connection to anything but a slot');
  const [object, qt] = ['QObject', 'Qt'].map((owner) => inModule({ owner, module: 'QtCore' }, context));
  const from = `${write(signal.receiver).text}, ${qt}.SIGNAL("${signatureOf(signal)}")`;
  return `${object}.Connect(${from}, ${write(slot.receiver).text}, ${qt}.SLOT("${signatureOf(slot)}"))`;
}

export const csharpWriter = infixWriter({
  declaration: 'var ',
  construction: 'new ',
  scope: '.',
  brackets: ['new[] { ', ' }'],
  literal: ({ type, text }) => (type === 'null' ? 'null' : text),
  enumValue: ({ member }) => [member.enum, lastName(member.name)].filter(Boolean).join('.'),
  connection,
});
