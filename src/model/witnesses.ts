import type { ClassEntry, MemberRow, Model } from '../schema/model.ts';
import type { OutsideWitnesses } from './align/comparison.ts';
import type { Witness } from './align/witnesses.ts';
import { openBundledModel } from './bundled.ts';

/** For each key that some C++ column lacks, the bindings that have it, as `column` or `column/module`. */
type WitnessTable = [key: string, witnesses: string][];

function tabulate({ columns, classes }: Model): WitnessTable {
  const [cpp, bindings] = [columns.filter((c) => c.language === 'cpp'), columns.filter((c) => c.language !== 'cpp')];
  const lineOf = (item: ClassEntry | MemberRow): WitnessTable => {
    if (cpp.every(({ id }) => item.columns[id]?.status === 'present')) return [];
    const having = bindings.flatMap(({ id }) => {
      const cell = item.columns[id];
      if (cell?.status !== 'present' || ('forms' in cell && cell.forms.length === 0)) return [];
      return 'members' in item && cell.module ? `${id}/${cell.module}` : id;
    });
    return having.length > 0 ? [[item.key, having.join(' ')]] : [];
  };
  return classes.flatMap((entry) => [entry, ...entry.members].flatMap(lineOf));
}

/** What the bundled bindings can tell a comparison that does not include them. */
export function bundledWitnesses(): OutsideWitnesses {
  const { columns, derived } = openBundledModel();
  const table = new Map(derived('witnesses', tabulate));
  const witnessOf = (text: string): Witness[] => {
    const [id, module] = text.split('/');
    const column = columns.find((each) => each.id === id);
    return column ? [{ binding: column.binding, qtVersion: column.qtVersion, module }] : [];
  };
  return (key) => table.get(key)?.split(' ').flatMap(witnessOf) ?? [];
}
