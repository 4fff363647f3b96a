import { lastName } from '../../util/names.ts';
import type { Connection } from '../resolved.ts';
import { infixWriter, type Write } from './infix.ts';
import { type Context, inModule, signatureOf, slotBySignature } from './language.ts';

function connection({ signal, slot }: Connection, write: Write, context: Context): string {
  const { receiver, signature } = slotBySignature(slot);
  const [object, qt] = ['QObject', 'Qt'].map((owner) => inModule({ owner, module: 'QtCore' }, context));
  const from = `${write(signal.receiver).text}, ${qt}.SIGNAL("${signatureOf(signal)}")`;
  return `${object}.Connect(${from}, ${receiver ? write(receiver).text : 'this'}, ${qt}.SLOT("${signature}"))`;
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
