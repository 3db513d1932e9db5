/** Runs a service's cases in two realms and sorts out the differences. */
import { isDeepStrictEqual } from 'node:util';
import { createRandom } from '../../scripts/lib/random.ts';
import { explain, findExpectation, observe, toExample, type Example } from './judge.ts';
import type { ExplainedKind, ParityService, Realm } from './service.ts';
import { createTally, type Tally } from './shares.ts';
import { pickTag } from './tags.ts';

export interface Kind {
  readonly kind: string;
  /** Undefined if it is not explained. */
  readonly why: string | undefined;
  readonly breaksSpec: boolean;
  count: number;
  readonly locales: string[];
  /** An explained kind has its own example. The others have their shortest cases, beside what was expected. */
  examples: Example[];
}

export interface Report {
  readonly name: string;
  readonly threshold: number;
  readonly locales: number;
  /** The cases in CLDR's locales. */
  readonly listed: Tally;
  /** Those with a tag for which neither side has a file. */
  readonly unlisted: Tally;
  /** The commonest first, with every explained kind. */
  readonly kinds: readonly Kind[];
}

export interface Sampling {
  readonly seed: number;
  readonly cases: number;
  readonly examples: number;
}

export interface Comparison extends Sampling {
  readonly locales: readonly string[];
  readonly ours: Realm;
  readonly native: Realm;
}

export function* generateCases<Case>(
  service: ParityService<Case>,
  { seed, cases, locales }: Comparison,
): Generator<{ tag: string; isListed: boolean; input: Case }> {
  const random = createRandom(seed);
  const shuffled = locales.map((locale) => ({ locale, place: random.fraction() })).sort((a, b) => a.place - b.place);
  for (let index = 0; index < cases; index++) {
    const { locale } = shuffled[index % shuffled.length];
    const tag = pickTag(random, locale);
    yield { tag, isListed: tag === locale, input: service.generate(random, tag, locale) };
  }
}

function startKind<Case>(service: ParityService<Case>, comparison: Comparison, explained: ExplainedKind<Case>): Kind {
  const { kind, why, breaksSpec = false, example } = explained;
  const [ours, native] = [comparison.ours, comparison.native].map((realm) => observe(service, realm, example));
  return { kind, why, breaksSpec, count: 0, locales: [], examples: [toExample(service.calls(example), ours, native)] };
}

function findKind(kinds: Map<string, Kind>, kind: string): Kind {
  if (!kinds.has(kind))
    kinds.set(kind, { kind, why: undefined, breaksSpec: false, count: 0, locales: [], examples: [] });
  return kinds.get(kind)!;
}

function keepShortest(examples: Example[], count: number): Example[] {
  return examples.sort((a, b) => a.call.length - b.call.length).slice(0, count);
}

export function compare<Case>(service: ParityService<Case>, comparison: Comparison): Report {
  const kinds = new Map(service.explained.map((each) => [each.kind, startKind(service, comparison, each)]));
  const [listed, unlisted] = [createTally(), createTally()];
  for (const { tag, isListed, input } of generateCases(service, comparison)) {
    const tally = isListed ? listed : unlisted;
    const ours = observe(service, comparison.ours, input);
    if (isDeepStrictEqual(ours, observe(service, comparison.native, input))) {
      tally[typeof ours === 'string' ? 'bothThrew' : 'identical']++;
      continue;
    }
    const expectation = findExpectation(service, comparison.native, input);
    const explained = explain(expectation, ours);
    tally[explained ? (explained.breaksSpec ? 'nodeBreaksSpec' : 'otherwiseExplained') : 'unexplained']++;
    const kind = findKind(kinds, explained?.kind ?? `unexplained${service.group ? `: ${service.group(input)}` : ''}`);
    kind.count++;
    if (!kind.locales.includes(tag)) kind.locales.push(tag);
    if (explained) continue;
    const example = toExample(service.calls(input), ours, expectation.outcome);
    kind.examples = keepShortest([...kind.examples, example], comparison.examples);
  }
  return {
    name: service.name,
    threshold: service.threshold,
    locales: Math.min(comparison.locales.length, comparison.cases),
    listed,
    unlisted,
    kinds: [...kinds.values()].sort((a, b) => b.count - a.count),
  };
}
