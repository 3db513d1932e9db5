/** An app constructs formatters in many places, so a workload that constructs goes through many of them. */
import { createRandom } from '../scripts/lib/random.ts';
import { INPUT_COUNT } from './workload.ts';

export const SITE_LOCALES = ['en', 'de', 'fr', 'es', 'ja', 'ru'];

/** Each workload has six sets of options. */
export const CALL_SITE_COUNT = 6 * SITE_LOCALES.length;

export interface CallSite<Options> {
  readonly locale: string;
  readonly options: Options;
}

/** A call site for each index of a call: every locale with every set of options, in turn, in a shuffled order. */
export function callSites<Options>(choices: readonly Options[]): CallSite<Options>[] {
  const random = createRandom(30);
  const pairs = SITE_LOCALES.flatMap((locale) => choices.map((options) => ({ locale, options })));
  const shuffled = random.list(pairs.length, () => pairs.splice(random.integer(0, pairs.length - 1), 1)[0]);
  return random.list(INPUT_COUNT, (index) => shuffled[index % shuffled.length]);
}
