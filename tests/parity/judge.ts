/** Runs one case, and works out what the explained kinds expect of it. */
import { isDeepStrictEqual } from 'node:util';
import type { ExplainedKind, Outcome, ParityService, Realm } from './service.ts';
import { toSource } from './source-text.ts';

/** A call and its two results, as JavaScript. */
export interface Example {
  readonly call: string;
  readonly ours: string;
  readonly native: string;
}

export interface Expectation<Case> {
  readonly outcome: Outcome;
  /** Those that changed Node's outcome. */
  readonly kinds: readonly ExplainedKind<Case>[];
}

/** Makes a value one of this realm, so that it can be compared. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, copy);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

export function observe<Case>(service: ParityService<Case>, realm: Realm, input: Case): Outcome {
  const source = `[${service.calls(input).join(', ')}]`;
  try {
    return copy(realm.eval(source)) as unknown[];
  } catch (error) {
    // Such a case would count as one in which both sides throw.
    if (/^(Syntax|Reference)Error$/.test((error as Error).name))
      throw new Error(`Bad case: ${source}`, { cause: error });
    return `throws ${(error as Error).name}`;
  }
}

class NoAnswer extends Error {}

/** Node's outcome for a case, corrected by each kind in turn. */
export function findExpectation<Case>(service: ParityService<Case>, native: Realm, input: Case): Expectation<Case> {
  const known = new Map<string, Outcome>();

  function correct(count: number, asked: Case): Outcome {
    if (count > 0) return applyKind(count - 1, asked) ?? correct(count - 1, asked);
    const key = toSource(asked);
    if (!known.has(key)) known.set(key, observe(service, native, asked));
    return known.get(key)!;
  }

  function applyKind(index: number, asked: Case): Outcome | undefined {
    try {
      return service.explained[index].expect(asked, (other) => {
        const outcome = correct(index, other);
        if (typeof outcome === 'string') throw new NoAnswer();
        return outcome;
      });
    } catch (error) {
      if (error instanceof NoAnswer) return undefined;
      throw new Error(`"${service.explained[index].kind}" failed on ${service.calls(asked)[0]}`, { cause: error });
    }
  }

  let outcome = correct(0, input);
  const kinds = service.explained.filter((_, index) => {
    const before = outcome;
    outcome = applyKind(index, input) ?? before;
    return !isDeepStrictEqual(outcome, before);
  });
  return { outcome, kinds };
}

/** The kind under which `ours` counts, if it is explained. A case leaves the second share only if all its kinds do. */
export function explain<Case>({ outcome, kinds }: Expectation<Case>, ours: Outcome): ExplainedKind<Case> | undefined {
  return isDeepStrictEqual(ours, outcome) ? (kinds.find((kind) => !kind.breaksSpec) ?? kinds[0]) : undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The first of the calls whose values differ. Of an object, it takes the first property that does. */
export function toExample(calls: readonly string[], ours: Outcome, native: Outcome): Example {
  const index = Math.max(
    0,
    calls.findIndex((_, place) => !isDeepStrictEqual(ours[place], native[place])),
  );
  const [first, second] = [ours[index], native[index]];
  if (isRecord(first) && isRecord(second)) {
    const key = Object.keys({ ...first, ...second }).find((name) => !isDeepStrictEqual(first[name], second[name]));
    if (key) return { call: `${calls[index]}.${key}`, ours: toSource(first[key]), native: toSource(second[key]) };
  }
  const show = (outcome: Outcome): string => (typeof outcome === 'string' ? outcome : toSource(outcome[index]));
  return { call: calls[index], ours: show(ours), native: show(native) };
}
