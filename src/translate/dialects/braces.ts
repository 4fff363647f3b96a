import type { Fragment } from '../value.ts';
import { type Branch, indented } from './dialect.ts';

export function braced(header: string, body: readonly string[]): string[] {
  return [`${header} {`.trimStart(), ...indented(body), '}'];
}

export function bracedBranches(branches: readonly Branch[], test: (condition: Fragment) => string): string[] {
  const lines = branches.flatMap(([condition, body], index) => {
    const header = [index > 0 && '} else', condition && `if ${test(condition)}`].filter(Boolean).join(' ');
    return [`${header} {`, ...indented(body)];
  });
  return [...lines, '}'];
}

/** The definitions, a blank line apart, and then the statements in a function of their own. */
export function withMain(
  parts: readonly { lines: string[]; isDefinition: boolean }[],
  main: (body: string[]) => string[],
): string[] {
  const statements = parts.flatMap(({ lines, isDefinition }) => (isDefinition ? [] : lines));
  const blocks = [
    ...parts.filter(({ isDefinition }) => isDefinition).map(({ lines }) => lines),
    ...(statements.length > 0 ? [main(statements)] : []),
  ];
  return blocks.flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
