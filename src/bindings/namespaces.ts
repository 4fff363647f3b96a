/** Modules whose classes C++ keeps in a namespace of the module's name. Most bindings leave it out. */
const NAMESPACED_MODULE = /^(?:Qt3D(?:Animation|Core|Extras|Input|Logic|Render)|Phonon)$/;
/** Qt 6 did away with these two, so they are no part of a key: `QChart` is one class in Qt 5 and Qt 6. */
const FORMER_NAMESPACE = /^Qt(?:Charts|DataVisualization)(?:::|$)/;
/** Bases and helpers that such a module names, but that are not in its namespace. */
const OUTSIDE = /^Q(?:Object|Window|Widget|Surface|PaintDevice|IntList|AbstractListModel)$/;
const QUALIFIED = /^(?:Qt3D(?:Animation|Core|Extras|Input|Logic|Render)|Phonon)(?:::|$)/;

/** A C++ name as a key. What stands for a former namespace itself holds free functions, whose key is empty. */
export function withoutFormerNamespace(name: string): string {
  return name.replace(FORMER_NAMESPACE, '');
}

/** The key of a class that a binding has in `module`, whether or not it repeats the C++ namespace. */
export function withNamespace(name: string, module: string | undefined): string {
  const needsOne = module !== undefined && NAMESPACED_MODULE.test(module) && !QUALIFIED.test(name);
  return needsOne && !OUTSIDE.test(name) ? `${module}::${name}` : withoutFormerNamespace(name);
}
