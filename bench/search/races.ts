/** Runs inside each engine: StringSearch beside what apps do without it. */
import { createRandom } from '../../scripts/lib/random.ts';
import { ACCENTED_LATIN, CYRILLIC, DEVANAGARI, HAN, KANA, word } from '../inputs.ts';
import type { Call, Workload } from '../workload.ts';

interface Script {
  readonly title: string;
  readonly locale: string;
  /** A word is a row of these. */
  readonly letters: string | readonly string[];
  readonly longestWord: number;
}

const SCRIPTS: readonly Script[] = [
  { title: 'accented Latin', locale: 'en', letters: ACCENTED_LATIN, longestWord: 10 },
  { title: 'Cyrillic', locale: 'ru', letters: CYRILLIC, longestWord: 10 },
  { title: 'Devanagari', locale: 'hi', letters: DEVANAGARI, longestWord: 5 },
  { title: 'Japanese', locale: 'ja', letters: KANA + HAN, longestWord: 5 },
];

const NAME_COUNT = 20_000;
const TEXT_LENGTH = 1_000_000;
/** The lengths of what has been typed. The first finds thousands of names, and the last a few. */
const KEYSTROKES = [1, 2, 3, 4];

/** The usual trick. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

function makeNames({ letters, longestWord }: Script, count = NAME_COUNT): string[] {
  const random = createRandom(402);
  return random.list(count, () => random.list(2, () => word(random, letters, longestWord >> 1, longestWord)).join(' '));
}

function makeText(script: Script): string {
  return makeNames(script, Math.ceil(TEXT_LENGTH / script.longestWord))
    .join(', ')
    .slice(0, TEXT_LENGTH);
}

function makePatterns(script: Script): string[] {
  const typed = makeNames(script, 100).find((name) => name.indexOf(' ') >= KEYSTROKES.length)!;
  return KEYSTROKES.map((length) => typed.slice(0, length));
}

function findAllByTrick(text: string, pattern: string): object[] {
  const [folded, wanted] = [fold(text), fold(pattern)];
  const matches = [];
  for (let start = folded.indexOf(wanted); start >= 0; start = folded.indexOf(wanted, start + wanted.length)) {
    matches.push({ start, end: start + wanted.length });
  }
  return matches;
}

/** Gives the search for one pattern. */
type Side = (script: Script) => (pattern: string) => readonly unknown[];

interface Task {
  readonly title: string;
  /** Whether it is done for each keystroke, or only for the last. */
  readonly isTyped: boolean;
  readonly ours: Side;
  readonly trick: Side;
}

const TASKS: readonly Task[] = [
  {
    title: '`includes` on 20,000 names',
    isTyped: true,
    ours(script) {
      const [search, names] = [new intl402.StringSearch(script.locale), makeNames(script)];
      return (pattern) => names.filter((name) => search.includes(name, pattern));
    },
    trick(script) {
      const names = makeNames(script);
      return (pattern) => {
        const wanted = fold(pattern);
        return names.filter((name) => fold(name).includes(wanted));
      };
    },
  },
  {
    title: '`filter` on 20,000 names',
    isTyped: true,
    ours(script) {
      const index = new intl402.StringSearch(script.locale, { typeAhead: true }).index(makeNames(script));
      return (pattern) => index.filter(pattern);
    },
    trick(script) {
      const folded = makeNames(script).map(fold);
      return (pattern) => {
        const wanted = fold(pattern);
        return folded.filter((name) => name.includes(wanted));
      };
    },
  },
  {
    title: '`index` of 20,000 names',
    isTyped: false,
    ours(script) {
      const [search, names] = [new intl402.StringSearch(script.locale, { typeAhead: true }), makeNames(script)];
      return () => [search.index(names)];
    },
    trick(script) {
      const names = makeNames(script);
      return () => names.map(fold);
    },
  },
  {
    title: '`findAll` in 1 MB',
    isTyped: false,
    ours(script) {
      const [search, text] = [new intl402.StringSearch(script.locale), makeText(script)];
      return (pattern) => search.findAll(text, pattern);
    },
    trick(script) {
      const text = makeText(script);
      return (pattern) => findAllByTrick(text, pattern);
    },
  },
];

function toWorkload({ title, isTyped, ours, trick }: Task, script: Script): Workload {
  const operations = isTyped ? KEYSTROKES.length : 1;
  function prepare(side: Side): Call {
    const [search, patterns] = [side(script), makePatterns(script).slice(-operations)];
    return () => patterns.reduce((count, pattern) => count + search(pattern).length, 0);
  }
  return {
    name: `${title}, ${script.title}`,
    locales: [script.locale],
    operations,
    prepare: () => prepare(ours),
    rival: { name: 'the trick', prepare: () => prepare(trick) },
  };
}

export const workloads: Workload[] = TASKS.flatMap((task) => SCRIPTS.map((script) => toWorkload(task, script)));
