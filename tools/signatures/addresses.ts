import { BINDINGS } from '../../src/bindings/index.ts';
import type { ClassEntry, Column } from '../../src/schema/model.ts';
import type { Correction } from '../../src/schema/trials.ts';
import { type Ask, correctionTo } from './claims.ts';
import { positional, required } from './values.ts';

/**
 * Stubs write `bytes` for C++'s pointer to raw memory, where the binding may take an address too. No rule can tell
 * from the declarations, but `check` would call such a call wrong.
 */
export function addressCorrections(entry: ClassEntry, column: Column, ask: Ask): Correction[] {
  const { cppColumn, neutralType } = BINDINGS[column.binding];
  return entry.members.flatMap((row) =>
    row.overloads.flatMap((overload) => {
      const formsIn = (id: string) => overload[id]?.flatMap((index) => row.columns[id]?.forms[index] ?? []) ?? [];
      const inCpp = formsIn(cppColumn)[0]?.member.params ?? [];
      const parameter = inCpp.findIndex(({ type = '' }) => /\b(?:uchar|void) \*$/.test(type));
      return formsIn(column.id).flatMap((form) => {
        const params = required(form.member.params);
        const stated = params[parameter]?.type;
        if (!stated || neutralType(stated).name !== 'bytes') return [];
        // An int that another overload may have taken is no address.
        const hasRival = row.columns[column.id]?.forms.some(({ member }) => {
          const others = positional(member.params);
          const fits = required(others).length <= params.length && params.length <= others.length;
          return fits && neutralType(others[parameter]?.type ?? '').name !== 'bytes';
        });
        const { outcome } = ask({
          entry,
          row,
          column,
          declaredBy: column,
          params: params.with(parameter, { type: 'int' }),
        });
        const change = { seen: 'it takes an int as an address', parameter, type: `${stated} | int` };
        return outcome === 'taken' && !hasRival ? correctionTo({ entry, row }, { column, form }, change) : [];
      });
    }),
  );
}
