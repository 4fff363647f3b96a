import type { Hole } from '../../schema/use.ts';
import { isLoose } from '../holes.ts';
import { holeFragment, tight } from '../languages/language.ts';
import { parseUse } from '../parse.ts';
import { type Code, importNoter, type Target, tryWrite } from '../write.ts';

const PART = /\{\{(.+?)\}\}|\$\w+/g;
const IMPORT = /^([\w.]+)\.(\w+)$/;

/** Whether what stands between two offsets is a whole argument or item, and so needs no parentheses. */
function standsAlone(template: string, start: number, end: number): boolean {
  return /(?:^|[([,] ?)$/.test(template.slice(0, start)) && /^(?:$|[)\],])/.test(template.slice(end));
}

/** Fills in code that is in the target's language already, but for its holes and its `{{…}}`. */
export function fillNative(template: string, holes: ReadonlyMap<string, Hole>, target: Target): Code | undefined {
  const { imports, use } = importNoter(target);
  let isWhole = true;
  const text = template.replace(PART, (part: string, inner: string | undefined, start: number) => {
    const [, from, name] = IMPORT.exec(inner ?? '') ?? [];
    if (from && name) return use(from, name);
    const hole = holes.get(part);
    const code = inner ? tryWrite(parseUse(inner, holes), target) : undefined;
    for (const each of code?.imports ?? []) imports.set(`${each.package} ${each.name}`, each);
    const fragment = code ?? (hole && holeFragment(hole));
    if (fragment) return standsAlone(template, start, start + part.length) ? fragment.text : tight(fragment);
    isWhole = false;
    return part;
  });
  return isWhole
    ? { text, imports: [...imports.values()], loose: isLoose({ kind: 'hole', text }), type: 'unknown' }
    : undefined;
}
