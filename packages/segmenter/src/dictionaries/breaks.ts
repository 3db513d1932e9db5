/** Dividing what the word rules kept together, each script with its dictionary. */
import { runs, dictionaryScripts } from '../../../../data/embedded/break-classes.ts';
import { obtainSlice } from '../../../core/src/data/available.ts';
import { createCodePointMap } from '../../../core/src/data/code-point-map.ts';
import { reportMissingData } from '../../../core/src/data/missing-data.ts';
import { ownSection, type Sections } from '../../../core/src/data/slice.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { codePointAt } from '../../../core/src/es5/strings.ts';
import { Han, None } from '../classes/dictionary-scripts.ts';
import { divideByLeastCost, divideIntoCharacters, isHalfWidthSoundMark } from './least-cost.ts';
import { divideByLookahead, type Spelling } from './lookahead.ts';
import type { Run } from './run.ts';
import { openWordList, type WordList } from './word-list.ts';

/** Who asks, for the report of a dictionary that is missing. */
export interface DictionaryUser {
  readonly service: string;
  readonly language: string;
}

interface OpenDictionary {
  readonly list: WordList;
  readonly spelling: Spelling;
}

/** By script: the id of the slice, and the length of the shortest run that ICU divides. */
const IDS = ['', 'th', 'lo', 'km', 'my', 'zh'];
const SHORTEST_RUNS = [0, 5, 4, 4, 4, 2];

const scriptOf = createCodePointMap(runs, dictionaryScripts);
const opened = createDictionary<OpenDictionary>();

function readSpelling(sections: Sections): Spelling {
  const read = (name: keyof Spelling): string => ownSection(sections, name) || '';
  return {
    initials: read('initials'),
    nonFinals: read('nonFinals'),
    marks: read('marks'),
    abbreviationSign: read('abbreviationSign'),
    repetitionSign: read('repetitionSign'),
  };
}

function openDictionary(id: string, user: DictionaryUser): OpenDictionary | undefined {
  const slice = obtainSlice('dictionaries', id);
  if (slice) return (opened[id] = { list: openWordList(slice.data), spelling: readSpelling(slice.data) });
  // The slice "ja" is another name for "zh".
  reportMissingData('dictionary', id === 'zh' && user.language === 'ja' ? 'ja' : id, user.service);
  return undefined;
}

function divideRun(run: Run, script: number, user: DictionaryUser, breaks: number[]): void {
  if (run.end - run.start < SHORTEST_RUNS[script]) return;
  const dictionary = opened[IDS[script]] || openDictionary(IDS[script], user);
  if (script !== Han) {
    if (dictionary) divideByLookahead(run, dictionary.list, dictionary.spelling, breaks);
  } else if (dictionary) divideByLeastCost(run, dictionary.list, breaks);
  else divideIntoCharacters(run, breaks);
}

/** The boundaries after `start`, up to `end` itself. The edges of a run of one script are not boundaries. */
export function findDictionaryBreaks(text: string, start: number, end: number, user: DictionaryUser): number[] {
  const breaks: number[] = [];
  for (let position = start; position < end;) {
    const runStart = position;
    const first = codePointAt(text, position);
    // A sound mark that would begin a run belongs to the character before it.
    const script = isHalfWidthSoundMark(first) ? None : scriptOf(first);
    do position += codePointAt(text, position) > 0xffff ? 2 : 1;
    while (position < end && scriptOf(codePointAt(text, position)) === script);
    if (script !== None) divideRun({ text, start: runStart, end: position }, script, user, breaks);
  }
  append(breaks, end);
  return breaks;
}
