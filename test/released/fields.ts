/** Objects whose keys are data (column ids, skip reasons) and not field names. */
const RECORDS = /\.(columns|plumbing|skipped|elsewhere|overloads\[\])$/;

/** Every field in some JSON values, with its type: `lookup.matches[].key: string`. */
export function fieldsOf(name: string, values: Iterable<unknown>): string[] {
  const fields = new Set<string>();
  const visit = (path: string, value: unknown) => {
    if (value === undefined) return;
    fields.add(`${path}: ${value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value}`);
    if (Array.isArray(value)) for (const item of value) visit(`${path}[]`, item);
    else if (value && typeof value === 'object') {
      for (const [key, item] of Object.entries(value)) visit(`${path}.${RECORDS.test(path) ? '*' : key}`, item);
    }
  };
  for (const value of values) visit(name, value);
  return [...fields].sort();
}

/** What was released and is there no longer. Additions do not count. */
export function lost(released: readonly string[], present: Iterable<string>): string[] {
  const kept = new Set(present);
  return released.filter((fact) => !kept.has(fact));
}
