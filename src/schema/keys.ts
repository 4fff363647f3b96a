/** The class key under which free functions are aligned, before they are shared out among modules. */
export const GLOBAL = '';

export function memberKey(classKey: string, name: string): string {
  return classKey === GLOBAL ? name : `${classKey}::${name}`;
}

export function outerKey(key: string): string {
  return key.slice(0, Math.max(0, key.lastIndexOf('::')));
}
