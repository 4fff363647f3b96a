import { DECLARATIONS } from './declarations.ts';
import { FURTHER_DECLARATIONS } from './further-declarations.ts';
import { OPERATOR_METHODS, UNARY_OPERATOR_METHODS } from './operators.ts';
import type { ClassName, FurtherClassName, ValueClassName } from './runtime.ts';
import { isAtLeast } from './versions.ts';

export interface Parameter {
  type: string;
  name?: string | undefined;
}

export interface Overload {
  /** For a free function, the class that it is listed with. */
  owner: ClassName;
  kind: 'constructor' | 'member' | 'static' | 'free';
  /** As C++ has it: `operator+=`. */
  name: string;
  /** As JavaScript has it: `plusAssign`. */
  method: string;
  parameters: Parameter[];
  since?: string | undefined;
  /** The first version without it. */
  until?: string | undefined;
}

const DECLARATION = /^(?:(static|free) )?([^(]+)\((.*)\)(?: since (\S+))?(?: until (\S+))?$/;

function parseOverload(owner: ClassName, declaration: string): Overload {
  const [, prefix, name = '', list, since, until] = DECLARATION.exec(declaration) ?? [];
  const parameters = (list ? list.split(', ') : []).map((parameter): Parameter => {
    const [type = '', parameterName] = parameter.split(' ');
    return { type, name: parameterName };
  });
  const kind = (prefix ?? (name === owner ? 'constructor' : 'member')) as Overload['kind'];
  const method = (list ? OPERATOR_METHODS : UNARY_OPERATOR_METHODS).get(name) ?? name;
  return { owner, kind, name, method, parameters, since, until };
}

/** The geometry classes. */
export const VALUE_CLASSES = Object.keys(DECLARATIONS) as readonly ValueClassName[];

/** The classes beyond geometry. */
export const FURTHER_CLASSES = Object.keys(FURTHER_DECLARATIONS) as readonly FurtherClassName[];
export const ALL_CLASSES: readonly ClassName[] = [...VALUE_CLASSES, ...FURTHER_CLASSES];

export const OVERLOADS: readonly Overload[] = ALL_CLASSES.flatMap((owner) =>
  ({ ...DECLARATIONS, ...FURTHER_DECLARATIONS })[owner].map((declaration) => parseOverload(owner, declaration)),
);

export function existsIn(version: string, { since, until }: Overload): boolean {
  return (!since || isAtLeast(version, since)) && !(until && isAtLeast(version, until));
}

/** `contains(int x, int y)` */
export function formatOverload({ method, parameters }: Overload): string {
  return `${method}(${parameters.map(({ type, name }) => (name ? `${type} ${name}` : type)).join(', ')})`;
}
