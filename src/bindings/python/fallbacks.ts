export const DERIVED_ASSIGNMENT = 'Python falls back on the plain operator, which makes a new object';
export const BUILTIN = 'no module has it, but it is a builtin, which needs no import';

/** What Python does for a class that lacks a special method. */
export function pythonFallback(name: string, has: (name: string) => boolean): string | undefined {
  if (/^(?:__(?:repr|str|reduce)__|operator[=!]=)$/.test(name)) return 'it has only the default of every Python object';
  if (name === '__bool__' && has('__len__')) return 'its truth follows its length';
  const derived = /^operator(?:[-+*/%&|^]|<<|>>)=$/.test(name) && has(name.slice(0, -1));
  return derived ? DERIVED_ASSIGNMENT : undefined;
}
