import type { Finding } from '../schema/report.ts';
import type { Port } from './judge/port.ts';
import { judgeScript } from './judge/script.ts';
import { usesIn } from './judge/uses.ts';
import { throughLayers } from './layers.ts';
import type { Script } from './python/script.ts';
import type { Tally } from './tally.ts';

export function findingsIn(script: Script, file: string, ports: readonly Port[], tally: Tally): Finding[] {
  const uses = usesIn(script.sites);
  for (const use of uses) if (ports[0]) tally.add(ports[0].inference, use);
  return ports.flatMap((port) => {
    const { kept, added } = throughLayers(port.inference, port.target, script, judgeScript(port, uses));
    return [...kept, ...added].flatMap(({ at, raises: _raises, ...finding }) => {
      const place = script.placeOf(at);
      if (!script.isIgnored(place.line, finding.rule))
        return [{ ...finding, target: port.target.column.id, file, ...place }];
      tally.counts.ignored++;
      return [];
    });
  });
}
