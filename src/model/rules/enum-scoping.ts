import { languageOf } from '../../bindings/languages.ts';
import { evidenceIn } from '../align/side.ts';
import { enumAccess } from '../align/spelling.ts';
import { type Rule, valuesOf } from './rule.ts';

const NEEDS_NAME = "only through the enum's name";

export const enumScoping: Rule = {
  id: 'enum-scoping',
  title: 'Enum scoping',
  reason: "Enum values need their enum's name in one column and not in another.",
  ofRow: ({ facts, placed }) => {
    if (facts.model.kind !== 'enum' && facts.model.kind !== 'enum-value') return [];
    const values = valuesOf(placed, ([first], side) => {
      if (!first || !languageOf(side.binding).hasUnscopedEnums) return undefined;
      return enumAccess(first, side).unscoped ? "without the enum's name" : NEEDS_NAME;
    });
    const measured = [...values].every(
      ([side, value]) =>
        value !== NEEDS_NAME || evidenceIn(side, placed.get(side)?.[0]?.owner.module ?? '') === 'measured',
    );
    return [{ about: 'Reached', values, pattern: 'enum-scoping', evidence: measured ? 'measured' : 'documented' }];
  },
  judge: ({ key, row, from, to }) => {
    if (to.value !== NEEDS_NAME) return undefined;
    const isEnum = row?.kind === 'enum';
    return {
      severity: from.column.language === to.column.language ? 'error' : 'info',
      message: `${isEnum ? `The values of ${key} are` : `${key} is`} reached ${NEEDS_NAME} in ${to.column.label}.`,
      advice: isEnum ? `Put ${to.cell.names[0]} before each value` : `Write ${to.cell.names[0]}`,
    };
  },
};
