// A finding about a binding is none where a layer, or the project itself, supplies what is missing.
import { type Layer, type LayerOnBinding, layerOn } from '../bindings/python/layers.ts';
import { bindingOfPackage } from '../bindings/python/traits.ts';
import { lastName } from '../util/names.ts';
import type { Api } from './infer/api.ts';
import type { Inference } from './infer/inference.ts';
import type { Reached, Value } from './infer/value.ts';
import { valuesOfName } from './python/scopes.ts';
import type { Script } from './python/script.ts';
import { type Expression, partsOf } from './python/syntax.ts';
import type { Problem } from './subjects/port.ts';

/** A name in the code, what it stands for, and what stands before its dot. */
interface Named {
  name: string;
  value: Value;
  parent: Value | undefined;
}

function namesIn(inference: Inference, { sites }: Script): Map<number, Named> {
  const names = new Map<number, Named>();
  const visit = (expression: Expression): void => {
    for (const part of partsOf(expression)) visit(part);
    if (expression.kind === 'import') {
      const values = inference.modules.stepsOf(expression);
      for (const [index, { name, at }] of expression.steps.entries()) {
        const value = values[index];
        if (value) names.set(at, { name, value, parent: values[index - 1] });
      }
    } else if (expression.kind === 'name' || expression.kind === 'attribute') {
      const parent = expression.kind === 'attribute' ? inference.of(expression.object) : undefined;
      // An imported name is what its import reaches.
      const [definition] = expression.kind === 'name' ? valuesOfName(expression) : [];
      const value = inference.of(definition?.kind === 'import' ? definition : expression);
      names.set(expression.at, { name: expression.name, value, parent });
    }
  };
  for (const { expression } of sites) visit(expression);
  return names;
}

function supplies(on: LayerOnBinding, target: Api, { holder, name, entry, row }: Reached, rule: string): boolean {
  if ('module' in holder) return on.added.includes(`${holder.module}.${name}`);
  if (rule === 'enum-scoping' && on.bareValuesIn.includes(entry.columns[target.column.id]?.module ?? '')) return true;
  return (
    row !== undefined && target.lineage(holder.entry).some(({ key }) => on.members.includes(`${lastName(key)}.${name}`))
  );
}

/** What a layer has over the source's binding, and withholds over the target's. */
function withheld(layer: Layer, source: Api, target: Api, at: number, { name, parent }: Named): Problem[] {
  if (!parent || !('layer' in parent) || parent.layer !== layer) return [];
  const [before, after] = [layerOn(layer, source.column.binding), layerOn(layer, target.column.binding)];
  if (!before || !after) return [];
  const path = parent.kind === 'module' ? `${parent.name}.${name}` : name;
  const isLost =
    parent.kind === 'module'
      ? (after.hidden.includes(path) && !before.hidden.includes(path)) ||
        (before.added.includes(path) &&
          !after.added.includes(path) &&
          !target.find({ module: parent.name }, name) &&
          after.modules.includes(parent.name))
      : after.refused.includes(name) && !before.refused.includes(name);
  if (!isLost) return [];
  const key = `${layer.packageName}.${path}`;
  const others = after.modules.filter((module) => before.refused.includes(module) && !module.startsWith('Qt'));
  const advice =
    parent.kind === 'package' && !name.startsWith('Qt') && others[0]
      ? `Use \`${layer.packageName}.${others[0]}\`, whose functions have other names`
      : undefined;
  const message = `${layer.label} has no ${path} with ${target.column.label}.`;
  return [
    {
      rule: 'absent',
      key,
      severity: 'error',
      message,
      advice,
      evidence: 'measured',
      cause: 'binding',
      at,
      raises: 'ImportError',
    },
  ];
}

/** The layer through which a file uses Qt: its own, or else the project's, unless it imports a binding itself. */
function layerOf(inference: Inference, { imports }: Script): Layer | undefined {
  const entries = imports.flatMap(({ names }) => names);
  const importsBinding = entries.some(
    ({ level, steps, region }) => level === 0 && region.guards.length === 0 && bindingOfPackage(steps[0]?.name ?? ''),
  );
  return inference.modules.layerIn(entries) ?? (importsBinding ? undefined : inference.modules.imported.layer);
}

/** A file's problems on the way to a target, less those that a layer or the project's own patches take care of. */
export function throughLayers(
  inference: Inference,
  target: Api,
  script: Script,
  problems: readonly Problem[],
): { kept: Problem[]; added: Problem[] } {
  const layer = layerOf(inference, script);
  const on = layer && layerOn(layer, target.column.binding);
  if (!layer && (problems.length === 0 || inference.patches.isEmpty)) return { kept: [...problems], added: [] };
  const names = namesIn(inference, script);
  const isSupplied = ({ at, rule }: Problem): boolean => {
    const named = names.get(at);
    if (!named || rule.endsWith('behaviour')) return false;
    const { value, parent } = named;
    if (layer && (value.kind === 'package' ? value.layer : parent?.kind === 'package' && parent.layer)) return true;
    const { reached } = value;
    if (!reached) return false;
    return inference.patches.has(reached, script) || (on !== undefined && supplies(on, target, reached, rule));
  };
  const kept = problems.filter((problem) => !isSupplied(problem));
  const isNew = (at: number): boolean => !kept.some((problem) => problem.at === at && problem.severity === 'error');
  const added = layer ? [...names].flatMap(([at, named]) => withheld(layer, inference.source, target, at, named)) : [];
  return { kept, added: added.filter(({ at }) => isNew(at)) };
}
