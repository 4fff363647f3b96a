import { lastName } from '../../util/names.ts';
import { infixWriter } from './infix.ts';

const WORDS = new Map(Object.entries({ true: 'True', false: 'False', nullptr: 'None' }));

const BUILT_IN = /^__(bool|float|hash|int|iter|len|next|repr|str)__$/;

export function pythonSpelling(literal: string): string {
  return WORDS.get(literal) ?? literal;
}

export const pythonWriter = infixWriter({
  declaration: '',
  construction: '',
  scope: '.',
  brackets: ['[', ']'],
  symbols: { '!': 'not ', '&&': 'and', '||': 'or' },
  protocol: (name, { use }) => (name === '__copy__' ? use('copy', 'copy') : BUILT_IN.exec(name)?.[1]),
  connection: ({ signal, slot, types }, write) => {
    const overload = types ? `[${types.map((type) => (type === 'string' ? 'str' : type)).join(', ')}]` : '';
    return `${write(signal).text}${overload}.connect(${write(slot).text})`;
  },
  literal: ({ text }) => pythonSpelling(text),
  enumValue: ({ member }) =>
    member.enum && member.qualifiers?.includes('scoped') ? `${member.enum}.${lastName(member.name)}` : member.name,
});
