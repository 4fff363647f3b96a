import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { type ColumnId, isColumnId } from '../../src/schema/columns.ts';

/** What a package says of itself. It holds for the pages under `scope`. */
export interface PackageFacts {
  binding: ColumnId;
  version: string;
  scope: string;
  /** An add-on, such as PyQt6-WebEngine, has a version of its own. */
  isAddOn?: boolean;
}

const PYTHON_PACKAGE = /^(pyside[26]?|pyqt[456])(?:[-_](?:essentials|addons|stubs))?$/;
const PYQT_ADD_ON = /^pyqt([56])?[-_]?(?:3d|charts?|datavisualization|graphs|networkauth|purchasing|webengine)$/;
const PYSIDE_ADD_ON = /^pyside6[-_](?:webengine|pdf)$/;
const METADATA_PATH = /(?:^|\/)(?:[^/]+\.dist-info\/METADATA|META-INF\/maven\/.+\/pom\.properties)$/;

export function isMetadata(path: string): boolean {
  return METADATA_PATH.test(path);
}

/** From a wheel's METADATA or a jar's pom.properties. */
export function factsFromMetadata(location: string, text: string): PackageFacts | undefined {
  const field = (name: string): string => new RegExp(`^${name}[:=] ?(\\S+)`, 'mi').exec(text)?.[1] ?? '';
  return packageFacts(field('(?:name|artifactId)'), field('version'), location.replace(METADATA_PATH, ''));
}

/** What an input's surroundings tell: a jar's name, or the dist-info folder beside an installed package. */
export function factsFromPath(input: string): PackageFacts[] {
  const path = resolve(input);
  const scope = path.replaceAll('\\', '/');
  const jar = /^(qtjambi)(?:-[a-z]+)*-(\d+(?:\.\d+)+)[-.]/.exec(basename(path));
  if (jar) return [packageFacts(jar[1] ?? '', jar[2] ?? '', scope) ?? []].flat();
  const installed = [path, dirname(path)].find((folder) => PYTHON_PACKAGE.test(basename(folder).toLowerCase()));
  if (!installed || !existsSync(installed)) return [];
  return readdirSync(dirname(installed)).flatMap((name) => {
    const [, project = '', version = ''] = /^([^-]+)-([^-]+)\.dist-info$/.exec(name) ?? [];
    const isOwner = project.toLowerCase().startsWith(basename(installed).toLowerCase().replace('-', '_'));
    return (isOwner && packageFacts(project, version, scope)) || [];
  });
}

function packageFacts(name: string, version: string, scope: string): PackageFacts | undefined {
  const addOn = PYQT_ADD_ON.exec(name.toLowerCase());
  if (addOn && version) return { binding: addOn[1] === '6' ? 'pyqt6' : 'pyqt5', version, scope, isAddOn: true };
  if (PYSIDE_ADD_ON.test(name.toLowerCase()) && version) return { binding: 'pyside6', version, scope, isAddOn: true };
  const python = PYTHON_PACKAGE.exec(name.toLowerCase())?.[1]?.replace(/^pyside$/, 'pyside1');
  const jambi = name.startsWith('qtjambi') ? `jambi${version.startsWith('4.') ? 4 : 6}` : '';
  const binding = python ?? jambi;
  return isColumnId(binding) && version ? { binding, version, scope } : undefined;
}
