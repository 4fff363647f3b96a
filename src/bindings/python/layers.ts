import measured from '../../../content/layers.json' with { type: 'json' };
import type { ColumnId } from '../../schema/columns.ts';

/** What a layer was seen to change in one binding. `npm run layers` measures it. */
export interface LayerOnBinding {
  modules: string[];
  /** The modules that it refuses to import with this binding. */
  refused: string[];
  /** Names that it has where the binding does not: `QtWidgets.QAction`. */
  added: string[];
  /** Names of this binding's that it offers only with another. */
  hidden: string[];
  /** What it adds to the binding's classes, or wraps: `QDialog.exec_`. */
  members: string[];
  /** The modules in whose classes it lets an enum value go without its enum's name. */
  bareValuesIn: string[];
}

/** A package that gives one set of names for whichever binding is installed. */
export interface Layer {
  packageName: string;
  /** Its name on PyPI. */
  label: string;
  /** The release that was measured. */
  version: string;
  /** A global by which to tell a copy of it among a project's own files. */
  mark?: string;
  /** A module of its own whose name looks like one of Qt's. */
  helpers?: string;
}

export const LAYERS: readonly Layer[] = [
  { packageName: 'qtpy', label: 'QtPy', version: '2.4.3' },
  { packageName: 'Qt', label: 'Qt.py', version: '2.0.7', mark: '_common_members', helpers: 'QtCompat' },
];

/** Layers that were not measured. */
export const OTHER_LAYERS: readonly string[] = ['AnyQt'];

const MEASURED: Record<string, Partial<Record<ColumnId, LayerOnBinding>>> = measured;

/** Undefined for a binding that the layer does not support. */
export function layerOn({ packageName }: Layer, binding: ColumnId): LayerOnBinding | undefined {
  return MEASURED[packageName]?.[binding];
}
