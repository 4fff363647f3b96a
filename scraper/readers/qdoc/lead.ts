import type { AnyNode, Element } from 'domhandler';
import type { ApiClass } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import { findAmong, hasClass, proseOf, textOf } from '../html.ts';
import { irregularModule } from '../modules.ts';
import { addStatus, statusIn } from '../status.ts';

/** What a page says of its subject above the summary. */
export type LeadFacts = Partial<Pick<ApiClass, 'name' | 'module' | 'bases' | 'since' | 'deprecated'>> & {
  privateBases?: string[];
};

function requisite(prose: string, label: string): string | undefined {
  return new RegExp(`^${label}: (.+)$`, 'm').exec(prose)?.[1];
}

const NOT_PUBLIC = / ?\((?:private|protected)\)$/;

/** `A, B (private), and C.` */
function basesIn(list: string): string[] {
  return splitTopLevel(list.replace(/\.$/, '').replaceAll(' and ', ', '))
    .map((base) => base.replace(/,? and$/, ''))
    .filter((base) => /^[A-Za-z_]/.test(base) && base !== 'and');
}

/** Below a nested type's title stands its full name: `(QList::iterator)`, `class QList::iterator`. */
function fullName(lead: readonly AnyNode[], name: string): string | undefined {
  const subtitle = textOf(findAmong(lead, (element) => hasClass(element, 'small-subtitle'))[0]);
  return subtitle.split(/[^\w:]+/).findLast((word) => word.endsWith(`::${name}`));
}

export function readLead(lead: readonly AnyNode[], name: string): LeadFacts {
  const prose = proseOf(lead);
  const facts: LeadFacts = {};
  const qualified = fullName(lead, name);
  if (qualified) facts.name = qualified;
  // One doc module may hold several libraries: QOpenGLWidget is documented in Qt OpenGL and built in OpenGLWidgets.
  const library = /\bQt\d?::(\w+?)(?:Private)?\)/.exec(requisite(prose, 'CMake') ?? '')?.[1];
  const module = library
    ? (irregularModule(library) ?? `Qt${library}`)
    : irregularModule(requisite(prose, 'qmake')?.split(' ').at(-1) ?? '');
  if (module) facts.module = module;
  const named = unique(basesIn(requisite(prose, 'Inherits') ?? ''));
  // A base that is not public lends no API.
  const bases = named.filter((base) => !NOT_PUBLIC.test(base));
  const hidden = named.filter((base) => NOT_PUBLIC.test(base));
  if (bases.length > 0) facts.bases = bases;
  if (hidden.length > 0) facts.privateBases = hidden.map((base) => base.replace(NOT_PUBLIC, ''));
  const since = /\d+\.\d+(?:\.\d+)?/.exec(requisite(prose, 'Since') ?? '')?.[0];
  addStatus(facts, statusIn(prose));
  addStatus(facts, { since, deprecated: requisite(prose, 'Status')?.startsWith('Deprecated') || undefined });
  return facts;
}

function fileOf(link: Element): string {
  const path = link.attribs.href?.split(/[?#]/)[0] ?? '';
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The pages beside this one that hold its deprecated members. A browser makes links absolute when it saves. */
export function supplementsIn(lead: readonly AnyNode[]): string[] {
  const files = findAmong(lead, (element) => element.name === 'a').map(fileOf);
  return unique(files.filter((file) => /-(?:obsolete|qt3|compat)(?:\.html)?$/.test(file)));
}
