import type { ApiClass, ApiMember, Snapshot } from '../../src/schema/snapshot.ts';
import { cpp, modelOf } from '../model/api.ts';

type Parser = (text: string, className: string) => ApiMember | undefined;
type Declaration = string | [string, Partial<ApiMember>];
type NativeClass = Declaration[] | (Partial<Omit<ApiClass, 'members'>> & { members: Declaration[] });

export interface Setting {
  binding: Snapshot['binding'];
  cppColumn: 'qt4' | 'qt5' | 'qt6';
  parse: Parser;
  package?: string;
}

/** Compares invented C++ classes with a binding's declarations. `// …` after one is the hint of what it wraps. */
export function comparer({ binding, cppColumn, parse, ...defaults }: Setting) {
  const memberOf = (declaration: Declaration, className: string): ApiMember => {
    const [text, extra] = typeof declaration === 'string' ? [declaration, {}] : declaration;
    const [code, wraps] = text.split(' // ');
    const member = parse(code!, className);
    if (!member) throw new Error(`cannot parse ${code}`);
    return { ...member, ...(wraps && { wraps }), ...extra };
  };
  return (cppClasses: Parameters<typeof cpp>[1], nativeClasses: Record<string, NativeClass>) => {
    const classes = Object.entries(nativeClasses).map(([name, given]): ApiClass => {
      const { members, ...rest } = Array.isArray(given) ? { members: given } : given;
      return { name, module: 'QtCore', ...defaults, ...rest, members: members.map((each) => memberOf(each, name)) };
    });
    const native = { format: 1, binding, version: 'unknown', wholeModules: ['QtCore'], classes };
    const model = modelOf(cpp(cppColumn, cppClasses), native);
    const rows = model.classes.flatMap((entry) => entry.members);
    const cells = rows.flatMap(({ key, columns }) => (columns[binding] ? [[key, columns[binding]] as const] : []));
    return {
      model,
      /** By key, the native names, or the status where there are none. */
      names: Object.fromEntries(cells.map(([key, { names, status }]) => [key, names.join(' ') || status])),
      differences: rows.flatMap(({ key, differences }) => differences.map(({ rule }) => `${rule} ${key}`)),
    };
  };
}
