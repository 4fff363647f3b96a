import { BINDINGS } from '../bindings/index.ts';
import { findKey, splitKey } from './find.ts';
import { type Target, tryWrite } from './write.ts';

const KEY = /\bQ\w*(?:::(?!operator)\w+)*::(?:operator(?:\[\]|[-+*/%=!|^]+)|\w+)/g;

function nativeName(key: string, target: Target): string {
  const { separator } = BINDINGS[target.column.binding];
  const row = findKey(target.entryOf, key)?.row;
  const isNamed = target.entryOf(key) !== undefined || row?.kind === 'enum-value' || row?.kind === 'enum';
  const whole = isNamed ? tryWrite({ kind: 'name', key }, target)?.text : undefined;
  const [classKey, name] = splitKey(key);
  const forms = row?.columns[target.column.id]?.forms.map(({ member }) => member) ?? [];
  const form = forms.find((each) => each.name === name) ?? forms.find(({ kind }) => kind !== 'slot');
  return whole ?? classKey.replaceAll('::', separator) + separator + (form?.name ?? name);
}

/** Text with each key in it spelled as the column does: `QFont::Bold` is `QFont.Weight.Bold` for PyQt6. */
export function inLanguage(text: string, target: Target): string {
  if (BINDINGS[target.column.binding].language === 'cpp') return text;
  return text.replace(KEY, (key) => nativeName(key, target));
}
