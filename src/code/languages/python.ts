import { lastName } from '../../util/names.ts';
import { infixWriter } from './infix.ts';

const WORDS = new Map(Object.entries({ true: 'True', false: 'False', nullptr: 'None' }));

export function pythonSpelling(literal: string): string {
  return WORDS.get(literal) ?? literal;
}

export const pythonWriter = infixWriter({
  declaration: '',
  construction: '',
  scope: '.',
  brackets: ['[', ']'],
  symbols: { '!': 'not ', '&&': 'and', '||': 'or' },
  literal: ({ text }) => pythonSpelling(text),
  enumValue: ({ member }) =>
    member.enum && member.qualifiers?.includes('scoped') ? `${member.enum}.${lastName(member.name)}` : member.name,
});
