import { tryWrite } from '../../../code/index.ts';
import type { Column, Form, MemberRow } from '../../../schema/model.ts';
import { lastName } from '../../../util/names.ts';
import { nameSpan } from '../signature-parts.ts';
import type { Site } from '../site.ts';

export type WholeName = (row: MemberRow, form: Form, column: Column) => Form;

/** Gives the values of one class's enums as code writes them: `Qt.AlignmentFlag.AlignCenter`. */
export function wholeNames(site: Site): WholeName {
  // The values of one enum are reached alike, so one of them is written for all.
  const scopes = new Map<string, string | undefined>();
  return (row, form, column) => {
    const id = `${column.id} ${form.member.enum} ${row.columns[column.id]?.owner}`;
    if (!scopes.has(id)) {
      const text = tryWrite({ kind: 'name', key: row.key }, site.target(column))?.text;
      scopes.set(id, text?.slice(0, -lastName(text).length));
    }
    const scope = scopes.get(id);
    return scope === undefined ? form : { ...form, signature: scope + form.signature.slice(nameSpan(form).start) };
  };
}
