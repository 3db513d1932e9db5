/**
 * Compares `matchLocale` with ICU4J's LocaleMatcher, and gives the cause of each difference. It needs Java 17 and the
 * jar, such as Debian's libicu4j-java, and fails below 99% or on a difference without a cause.
 *
 *     npx tsx tests/matching/compare.ts [JAR]
 */
import { execFileSync } from 'node:child_process';
import { matchLocale } from 'intl402/match-locale';
import { canonicalizeTag } from '../../packages/core/src/locales/canonicalize.ts';
import { measureSubtags, THRESHOLD } from '../../packages/match-locale/src/distance.ts';
import { parseName, type LikelyLocale } from '../../packages/match-locale/src/likely-locale.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { createPairs, type Pair } from './pairs.ts';

const COUNT = 20000;
const SEED = 402;
const LEAST_SHARE = 0.99;
const UNEXPLAINED = 'unexplained';

const [jar = '/usr/share/java/icu4j.jar'] = process.argv.slice(2);

/** The answers by their questions. */
function askIcu(questions: readonly string[]): Map<string, string> {
  const options = { input: questions.join('\n'), encoding: 'utf8' } as const;
  const answers = execFileSync('java', ['-cp', jar, inRoot('tests/matching/Oracle.java')], options).split(/\r?\n/);
  return new Map(questions.map((question, index) => [question, answers[index]]));
}

interface Difference extends Pair {
  /** Ours and ICU's, as far as there are any. */
  readonly answers: readonly string[];
}

const likelyOf = (tag: string): LikelyLocale => parseName(tag)!;

function measure(desiredTag: string, supportedTag: string): number {
  const [desired, supported] = [likelyOf(desiredTag), likelyOf(supportedTag)];
  const language = desired.language.neighbors.find(({ code }) => code === supported.language.code);
  return (language?.distance ?? THRESHOLD) + measureSubtags(desired, supported);
}

function listQuestions({ requested, answers }: Difference): string[] {
  return [
    ...[...requested, ...answers].map((tag) => `likely ${tag}`),
    ...requested.flatMap((desired) => answers.map((supported) => `distance ${desired} ${supported}`)),
  ];
}

/** A difference in the data behind the two answers: its kind, and what differs. */
function findCause({ requested, answers }: Difference, icu: Map<string, string>): [kind: string, detail: string] {
  const choice = answers.join(' or ');
  if (answers.some((tag) => tag.startsWith('und')) || requested.some((tag) => tag.startsWith('und-'))) {
    return ['"und", whose language only ICU guesses', choice];
  }
  const linked = requested.flatMap((desired) =>
    answers.flatMap((supported) => {
      const distances = [measure(desired, supported), Number(icu.get(`distance ${desired} ${supported}`))];
      const [ours, theirs] = distances.map((distance) => Math.min(distance, THRESHOLD));
      return Math.min(ours, theirs) < THRESHOLD ? [{ desired, supported, ours, theirs }] : [];
    }),
  );
  for (const tag of linked.flatMap(({ desired, supported }) => [desired, supported])) {
    const { script, region } = likelyOf(tag);
    const theirs = icu.get(`likely ${tag}`)!;
    if (!theirs.toLowerCase().includes(`-${script}-${region}`)) return ['likely subtags', `${tag} is ${theirs} in ICU`];
  }
  for (const { desired, supported, ours, theirs } of linked) {
    const languages = `${likelyOf(desired).language.code} > ${likelyOf(supported).language.code}`;
    if (ours !== theirs) return ['distance', `${languages} is ${ours}, and ${theirs} in ICU`];
  }
  const [ours, theirs = ours] = answers.map(likelyOf);
  if (ours.variants !== theirs.variants) return ['variants, which ICU ignores', choice];
  if (
    requested.includes(answers[0]) &&
    canonicalizeTag(answers[0]) === canonicalizeTag(answers.at(-1)!) &&
    answers.length === 2
  ) {
    return ["two spellings of one tag, of which ICU takes the first and not the user's", choice];
  }
  const { language, script } = ours;
  const isTie =
    answers.length === 2 &&
    requested.some(
      (tag) => measure(tag, answers[0]) === measure(tag, answers[1]) && measure(tag, answers[0]) < THRESHOLD,
    );
  if (isTie && script === theirs.script && script !== language.likelyScript) {
    return ["ties, in which ICU takes the language's likely region and not that of its script", choice];
  }
  return [UNEXPLAINED, `${requested.join()}: ${choice}`];
}

const pairs = createPairs(COUNT, SEED);
const toQuestion = ({ requested, available }: Pair): string => `match ${requested.join()} ${available.join()}`;
const matches = askIcu(pairs.map(toQuestion));
const differences = pairs.flatMap((pair): Difference[] => {
  const answers = [matchLocale(pair.requested, pair.available), pair.available[Number(matches.get(toQuestion(pair)))]];
  return answers[0] === answers[1] ? [] : [{ ...pair, answers: answers.filter((tag) => tag !== undefined) }];
});
const facts = askIcu(differences.flatMap(listQuestions));
const causes = new Map<string, string[]>();
for (const difference of differences) {
  const [kind, detail] = findCause(difference, facts);
  causes.set(kind, [...(causes.get(kind) ?? []), detail]);
}

const share = 1 - differences.length / COUNT;
console.log(`${COUNT - differences.length} of ${COUNT} agree (${(share * 100).toFixed(2)}%)`);
for (const [kind, details] of causes) {
  console.log(`${details.length} ${kind}`);
  for (const detail of new Set(details.toSorted()))
    console.log(`  ${details.filter((each) => each === detail).length} ${detail}`);
}
if (share < LEAST_SHARE || causes.has(UNEXPLAINED)) process.exitCode = 1;
