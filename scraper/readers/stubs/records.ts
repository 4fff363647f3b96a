import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { EnumReader } from './enums.ts';
import { attributeMembers, functionMembers, isDeprecated, parametersOf } from './members.ts';
import type { Block, StubClass } from './outline.ts';

interface StubRecords {
  classes: ApiClass[];
  unparsed: string[];
}

const MODULE_PREFIX = /^(?:(?:PySide\d?|PyQt\d)\.)?(?:Qt[A-Z3]\w*\.(?=Q|[A-Z]\w*$))+/;

/** PySide keeps Qt 3D's classes in a namespace, though PySide2 leaves it out where it names a base. */
const NAMESPACED_BASE = /^PySide\d\.(Qt3D\w+\.)\1?/;
/** Qt 5 has these in a namespace that its docs hide and that Qt 6 dropped. */
const HIDDEN_NAMESPACES = new Set(['QtCharts', 'QtDataVisualization']);

/** A record for each class, nested ones too, and one named `moduleName` for what is outside classes. */
export function recordsOf(outline: Block, module: string, moduleName: string): StubRecords {
  const top = withoutNamespace(outline, module);
  const enums = new EnumReader(top);
  const records: StubRecords = { classes: [], unparsed: [] };

  function add(block: Block, record: Omit<ApiClass, 'members'>, isEnum: boolean): void {
    const isModule = record.kind === 'module';
    const nested = block.classes.map((declared) => ({
      declared,
      members: enums.membersOf(declared, block, !isModule),
    }));
    const types = nested.flatMap(({ members }) => members);
    const values = new Set(types.flatMap(({ name, kind }) => (kind === 'enum-value' ? [name] : [])));
    const attributes = isEnum ? [] : block.attributes;
    const members: ApiMember[] = [
      ...types,
      ...attributes
        .flatMap((attribute) => attributeMembers(attribute, record.name.split('.').at(-1) ?? ''))
        .filter(({ name, kind, result }) => !values.has(name) || (kind === 'field' && result === 'int')),
      ...block.functions.flatMap((declared) => functionMembers(declared, block.functions, isModule)),
    ];
    const broken = [block, ...nested.flatMap((each) => (each.members.length > 0 ? [each.declared] : []))];
    const partial = broken.some((each) => each.broken.length > 0) ? { partial: 'its stub has a syntax error' } : {};
    for (const { name, parameters } of block.functions)
      if (!parametersOf(parameters)) records.unparsed.push(`def ${name}(${parameters})`);
    for (const line of block.broken) records.unparsed.push(line);
    // An enum or flags type is a member of its class. It needs a record too only to hold its methods.
    if (members.length > 0 || !(isEnum || isModule)) records.classes.push({ ...record, ...partial, members });
    for (const { declared, members: asEnum } of nested) {
      const name = isModule ? declared.name : `${record.name}.${declared.name}`;
      const kind = name === module && { kind: 'namespace' as const };
      add(declared, { name, module, ...kind, ...factsOf(declared, name) }, asEnum.length > 0);
    }
  }

  add(top, { name: moduleName, module, kind: 'module' }, false);
  return records;
}

/** sip quotes a base that is declared further down, and some of its releases lose the dot after `sip`. */
function baseName(written: string): string {
  const base = written.replace(/^(['"])(.*)\1$/, '$2').replace(/\.sip(?=(?:simple)?wrapper$)/, '.sip.');
  return NAMESPACED_BASE.test(base) ? base.replace(NAMESPACED_BASE, '$1') : base.replace(MODULE_PREFIX, '');
}

function factsOf({ bases: written, decorators, doc }: StubClass, name: string): Partial<ApiClass> {
  // QtGui's `Qt` derives from QtCore's.
  const bases = written.map(baseName).filter((base) => base !== name);
  return {
    ...(bases.length > 0 && { bases }),
    ...(isDeprecated(decorators) && { deprecated: true }),
    ...(doc && { doc }),
  };
}

/** PySide2 wraps some modules in a class of the same name: `QtCharts.QtCharts.QChart`. */
function withoutNamespace(outline: Block, module: string): Block {
  const namespace = outline.classes.find(({ name }) => name === module);
  if (!namespace || !HIDDEN_NAMESPACES.has(module)) return outline;
  return {
    classes: [...outline.classes.filter((declared) => declared !== namespace), ...namespace.classes],
    functions: [...outline.functions, ...namespace.functions],
    attributes: [...outline.attributes, ...namespace.attributes],
    broken: [...outline.broken, ...namespace.broken],
  };
}
