/**
 * The fast path of the constructor. Call sites give the same few options again and again, and checking them costs more
 * than formatting. So the options that led to each plan are kept as a tree, with a step for each one that was given.
 *
 * A caller cannot tell. An option is read once, and only if the spec's steps went on to read it after the same values.
 */
import { defineGetter } from '../../../core/src/es5/builtins.ts';
import { isObject } from '../../../core/src/es5/conversions.ts';
import { append } from '../../../core/src/es5/lists.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import type { ResolvedLocale } from '../../../core/src/locales/service.ts';
import type { NumberPlan } from '../plan.ts';
import { readSettings, type Settings } from '../settings.ts';

/** In the order in which `readSettings` reads them. */
const NAMES = [
  'style',
  'currency',
  'currencyDisplay',
  'currencySign',
  'unit',
  'unitDisplay',
  'notation',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingIncrement',
  'roundingMode',
  'roundingPriority',
  'trailingZeroDisplay',
  'compactDisplay',
  'useGrouping',
  'signDisplay',
];

/** The place of the first step, whose value is the resolved locale. Loading data makes each of those anew. */
const LOCALE_PLACE = -1;

/** Beyond this many, the tree starts again. */
const MOST_STEPS = 512;

/** What a set of options comes to in one locale. */
export interface Outcome {
  readonly settings: Settings;
  /** For the caller to fill in. Compiling it from here would be too deep for MuJS's small stack. */
  plan: NumberPlan | undefined;
}

interface OptionStep {
  /** In `NAMES`. */
  readonly place: number;
  readonly value: unknown;
  readonly previous: OptionStep | undefined;
  /** Another step from `previous`. */
  readonly alternative: OptionStep | undefined;
  firstNext: OptionStep | undefined;
  /** The options after this one and before that place may all be absent. */
  absentUntil: number;
  /** For when all the others are absent. */
  outcome: Outcome | undefined;
}

/** Options that give the `values` which have been read already, and add the others from `source`. */
interface Recorder extends Options {
  source: Options;
  values: unknown[];
}

let stepCount = 0;
let root = createStep(undefined, LOCALE_PLACE, undefined);
let recorderPrototype: object | undefined;

function createStep(previous: OptionStep | undefined, place: number, value: unknown): OptionStep {
  const alternative = previous?.firstNext;
  stepCount++;
  return { place, value, previous, alternative, firstNext: undefined, absentUntil: 0, outcome: undefined };
}

function findNext(step: OptionStep, place: number, value: unknown): OptionStep | undefined {
  let next = step.firstNext;
  while (next && (next.value !== value || next.place !== place)) next = next.alternative;
  return next;
}

function takeStep(step: OptionStep, place: number, value: unknown): OptionStep {
  step.absentUntil = Math.max(step.absentUntil, place);
  return findNext(step, place, value) ?? (step.firstNext = createStep(step, place, value));
}

function remember(resolved: ResolvedLocale, values: readonly unknown[], outcome: Outcome): void {
  if (stepCount > MOST_STEPS) {
    stepCount = 0;
    root = createStep(undefined, LOCALE_PLACE, undefined);
  }
  let step = takeStep(root, LOCALE_PLACE, resolved);
  for (let place = 0; place < values.length; place++) {
    // It may turn into another value next time.
    if (isObject(values[place])) return;
    if (values[place] !== undefined) step = takeStep(step, place, values[place]);
  }
  step.absentUntil = values.length;
  step.outcome = outcome;
}

function createRecorderPrototype(): object {
  const prototype = createDictionary();
  for (let place = 0; place < NAMES.length; place++) {
    defineGetter(prototype, NAMES[place], function (): unknown {
      const { source, values } = this as Recorder;
      if (place === values.length) append(values, source[NAMES[place]]);
      return values[place];
    });
  }
  return prototype;
}

/** Takes the spec's steps. `values` are those of the first options, which must not be read again. */
function learn(resolved: ResolvedLocale, options: Options, values: unknown[]): Outcome {
  const recorder = Object.create((recorderPrototype ??= createRecorderPrototype())) as Recorder;
  recorder.source = options;
  recorder.values = values;
  const outcome = { settings: readSettings(recorder), plan: undefined };
  remember(resolved, values, outcome);
  return outcome;
}

/** The values that led to `last`, and then to `value` at `place`. */
function listValues(last: OptionStep, place: number, value: unknown): unknown[] {
  const values: unknown[] = [];
  while (values.length <= place) append(values, undefined);
  values[place] = value;
  for (let step = last; step.place !== LOCALE_PLACE; step = step.previous!) values[step.place] = step.value;
  return values;
}

/** Its settings are those of `readSettings(options)`. */
export function findOutcome(resolved: ResolvedLocale, options: Options): Outcome {
  let step = findNext(root, LOCALE_PLACE, resolved);
  if (!step) return learn(resolved, options, []);
  // An interpreter reads a local variable faster than a module's.
  const names = NAMES;
  for (let place = 0; place < names.length; place++) {
    const value = options[names[place]];
    if (value === undefined && place < step.absentUntil) continue;
    const next = findNext(step, place, value);
    if (!next) return learn(resolved, options, listValues(step, place, value));
    step = next;
  }
  return step.outcome!;
}
