import { ALL_CLASSES, forQt, QT_VERSIONS, type QtVersion } from '../../../reference/index.ts';
import { messageOf } from '../../../schema/errors.ts';
import type { Outcome, Result } from '../outcome.ts';
import { type Instrumented, instrument, RECORDER } from './instrument.ts';
import { Transcript } from './transcript.ts';

const MAX_STATEMENTS = 200;

/** Versions in a row, of one major, that gave the same results. */
interface Agreement {
  first: QtVersion;
  last: QtVersion;
  results: Result[];
}

/** Runs the code once for each Qt version. It does nothing to confine it: that is the sandbox's job. */
export function evaluate(code: string): Outcome {
  try {
    const instrumented = instrument(code);
    if (instrumented.statements.length > MAX_STATEMENTS) {
      return { error: `The playground runs at most ${MAX_STATEMENTS} top-level statements.` };
    }
    const agreements = runEverywhere(instrumented);
    const steps = instrumented.statements.map((source, index) => ({
      source,
      results: agreements.map(({ results }) => results[index]),
    }));
    return {
      versions: agreements.map(({ first, last }) => (first === last ? first : `${first}–${last}`)),
      steps: steps.filter(({ results }) => results.some((result) => result?.text || result?.warning)),
    };
  } catch (error) {
    return { error: `Syntax error: ${messageOf(error).replace(/ \((\d+):(\d+)\)$/, inWords)}` };
  }
}

function inWords(_: string, line: string, column: string): string {
  return ` at line ${line}, column ${Number(column) + 1}`;
}

function runEverywhere({ body }: Instrumented): Agreement[] {
  const agreements: Agreement[] = [];
  const randomNumbers: number[] = [];
  for (const version of QT_VERSIONS) {
    const [results, previous] = [runIn(version, body, randomNumbers), agreements.at(-1)];
    const sameMajor = previous?.last.split('.')[0] === version.split('.')[0];
    if (previous && sameMajor && JSON.stringify(previous.results) === JSON.stringify(results)) previous.last = version;
    else agreements.push({ first: version, last: version, results });
  }
  return agreements;
}

function runIn(version: QtVersion, body: string, randomNumbers: number[]): Result[] {
  const transcript = new Transcript();
  const { version: _, ...qt } = forQt(version, { onUndefinedBehaviour: (reason) => transcript.warn(reason) });
  const log = (...values: unknown[]): void => transcript.log(values);
  const names = {
    ...qt,
    ...Object.fromEntries(ALL_CLASSES.map((name) => [name, watched(qt[name], transcript)])),
    console: { log, info: log, warn: log, error: log },
    Math: replayingMath(randomNumbers),
    [RECORDER]: transcript,
  };
  const program = new Function(...Object.keys(names), body);
  try {
    program(...Object.values(names));
  } catch (error) {
    transcript.fail(error);
  }
  return transcript.results;
}

/** Tells the transcript of each value made. It also lets readers from C++ and Python write `QPoint(1, 2)`. */
function watched(valueClass: new () => object, transcript: Transcript): object {
  const make = (args: unknown[], kind: object = valueClass): object => {
    const value: object = Reflect.construct(valueClass, args, kind as typeof valueClass);
    transcript.made(value);
    return value;
  };
  return new Proxy(valueClass, {
    apply: (_, __, args) => make(args),
    construct: (_, args, kind) => make(args, kind),
  });
}

/** Every version draws the same random numbers, or they would all seem to differ. */
function replayingMath(numbers: number[]): Math {
  let drawn = 0;
  const random = (): number => {
    if (drawn === numbers.length) numbers.push(Math.random());
    return numbers[drawn++] as number;
  };
  return Object.create(Math, { random: { value: random } });
}
