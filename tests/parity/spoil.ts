/** Checks the explained kinds themselves: this package's results are spoiled, and none of them may then be explained. */
import { isDeepStrictEqual } from 'node:util';
import { generateCases, type Comparison } from './compare.ts';
import { explain, findExpectation, observe, toExample } from './judge.ts';
import type { Outcome, ParityService } from './service.ts';

export interface SpoilReport {
  readonly name: string;
  readonly spoiled: number;
  /** The spoiled results that were called explained. */
  readonly excused: readonly string[];
  /** The kinds that do not explain their own example. */
  readonly idle: readonly string[];
}

type Spoiler = (values: readonly unknown[]) => Outcome;

/** Changes the leaves of a value, or the lists in it. */
function edit(change: (value: unknown) => unknown): Spoiler {
  function visit(value: unknown): unknown {
    if (Array.isArray(value)) return change(value.map(visit));
    if (typeof value !== 'object' || value === null) return change(value);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, key === 'type' ? item : visit(item)]));
  }
  return (values) => values.map(visit);
}

const editText = (change: (text: string) => string): Spoiler =>
  edit((value) => (typeof value === 'string' ? change(value) : value));
const editLists = (change: (list: unknown[]) => unknown[]): Spoiler =>
  edit((value) => (Array.isArray(value) ? change(value) : value));

const SPOILERS: Record<string, Spoiler> = {
  'a TypeError': () => 'throws TypeError',
  'a RangeError': () => 'throws RangeError',
  'no value': (values) => values.map(() => undefined),
  'empty text': editText(() => ''),
  'a character more': editText((text) => `${text}x`),
  'upper case': editText((text) => text.toUpperCase()),
  'another digit': editText((text) => text.replace(/\p{Nd}/u, (digit) => (digit === '7' ? '8' : '7'))),
  'no sign': editText((text) => text.replace(/[-−]/, '')),
  'plain spaces': editText((text) => text.replace(/\s/g, ' ')),
  'another plural category': editText((text) =>
    text === 'other' ? 'one' : text.replace(/^(zero|one|two|few|many)$/, 'other'),
  ),
  'another source': editText((text) => text.replace('startRange', 'shared')),
  'another number': edit((value) => (typeof value === 'number' ? -value || 1 : value)),
  'an element less': editLists((list) => list.slice(1)),
  'the reverse order': editLists((list) => list.toReversed()),
  "Tokyo's zone": editLists((list) => list.map((item) => (typeof item === 'string' ? 'Asia/Tokyo' : item))),
};

/** The spoilers on every call and on the first alone, and the results that only this case makes tempting. */
function spoil(ours: Outcome, previous: Outcome, expected: Outcome): [string, Outcome][] {
  const values = typeof ours === 'string' ? ['text'] : ours;
  const spoiled = Object.entries(SPOILERS).flatMap(([how, spoiler]): [string, Outcome][] => {
    const all = spoiler(values);
    return [
      [how, all],
      [`${how} in the first call`, typeof all === 'string' ? all : [all[0], ...values.slice(1)]],
    ];
  });
  return [...spoiled, ["another case's result", previous], ['a correction that is not needed', expected]];
}

export function trySpoiling<Case>(service: ParityService<Case>, comparison: Comparison): SpoilReport {
  const inputs = [
    ...service.explained.map(({ example }) => example),
    ...Array.from(generateCases(service, comparison), ({ input }) => input),
  ];
  const excused: string[] = [];
  const idle: string[] = [];
  let spoiled = 0;
  let previous: Outcome = [];
  for (const [index, input] of inputs.entries()) {
    const [ours, native] = [comparison.ours, comparison.native].map((realm) => observe(service, realm, input));
    const expectation = findExpectation(service, comparison.native, input);
    const describe = (outcome: Outcome): string => JSON.stringify(toExample(service.calls(input), ours, outcome));
    const owner = service.explained.at(index);
    const isExplained = explain(expectation, ours) !== undefined;
    if (owner && !(isExplained && expectation.kinds.includes(owner)))
      idle.push(`${owner.kind}: ${describe(expectation.outcome)}`);
    // Where the result is wrong already, spoiling could set it right.
    if (!isExplained && !isDeepStrictEqual(ours, native)) continue;
    for (const [how, outcome] of spoil(ours, previous, expectation.outcome)) {
      if (isDeepStrictEqual(outcome, ours)) continue;
      spoiled++;
      const kind = explain(expectation, outcome);
      if (kind) excused.push(`"${kind.kind}" excuses ${how}: ${describe(outcome)}`);
    }
    previous = ours;
  }
  return { name: service.name, spoiled, excused, idle };
}
