import type { Model } from '../../../src/schema/model.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../../src/schema/snapshot.ts';
import { findingsOf } from '../api.ts';

function differences(model: Model, rule: string) {
  return model.classes
    .flatMap((entry) => [entry, ...entry.members])
    .flatMap((place) => place.differences.filter((difference) => difference.rule === rule));
}

/** A rule's differences, as `value: columns; value: columns [pattern]`. */
export function splits(model: Model, rule: string): string[] {
  return differences(model, rule).map(({ groups, pattern }) => {
    const text = groups.map(({ value, columns }) => `${value}: ${columns.join(' ')}`).join('; ');
    return pattern ? `${text} [${pattern}]` : text;
  });
}

export function firstOf(model: Model, rule: string) {
  return differences(model, rule)[0];
}

/** What a port is told by one rule, as `severity: message -> advice`. */
export function told(model: Model, from: string, to: string, rule: string): string[] {
  return findingsOf(model, from, to)
    .filter((finding) => finding.rule === rule)
    .map(({ severity, message, advice }) => `${severity}: ${message}${advice ? ` -> ${advice}` : ''}`);
}

/** A method from its parameters, each `type name`. */
export function method(name: string, params: string[] = [], more: Partial<ApiMember> = {}): ApiMember {
  const parsed = params.map((text) => ({ type: text.split(' ')[0], name: text.split(' ')[1] }));
  return { name, kind: 'method', params: parsed, result: 'void', ...more };
}

/** A whole source of any binding, with `QThing` and some other classes. */
export function native(binding: Snapshot['binding'], members: ApiMember[], ...others: Partial<ApiClass>[]): Snapshot {
  const classes = [{ name: 'QThing', members }, ...others].map((each) => ({ module: 'QtCore', members: [], ...each }));
  return { format: 1, binding, version: '6.9', wholeModules: ['QtCore'], classes: classes as ApiClass[] };
}

/** A run-time listing of `QThing`, which makes its column a measured one. */
export function measured(snapshot: Snapshot, names: string[], enums = {}) {
  const { binding, version } = snapshot;
  const members = names.map((name) => ({ name, kind: name === '__init__' ? 'constructor' : 'method' }));
  const classes = [{ name: 'QThing', module: 'QtCore', bases: [], enums, members }];
  return { id: binding, snapshot, inventory: { binding, version, appliesTo: version, modules: ['QtCore'], classes } };
}

export const shown = (snapshot: Snapshot) => ({ id: snapshot.binding, snapshot });
export const hidden = (snapshot: Snapshot) => ({ id: `docs-${snapshot.binding}`, snapshot, hidden: true });
