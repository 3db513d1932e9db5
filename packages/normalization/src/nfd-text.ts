/** Text in NFD, as a linked list from which contractions can take characters in constant time. */
import { codePointAt } from '../../core/src/es5/strings.ts';

export interface NormalizationData {
  readonly decompose: (codePoint: number) => readonly number[];
  readonly combiningClassOf: (codePoint: number) => number;
}

export interface Character {
  readonly codePoint: number;
  readonly combiningClass: number;
  /** The range of the source text that it came from. */
  start: number;
  end: number;
  previous: Character | null;
  next: Character | null;
  /** Shared by adjacent marks of one class, so that a search can step over them all at once. */
  group: { last: Character } | null;
}

function createCharacter(codePoint: number, combiningClass: number, start: number, end: number): Character {
  return { codePoint, combiningClass, start, end, previous: null, next: null, group: null };
}

/** Puts `character` among the marks that follow `starter` in canonical order, or after them if it is no mark. */
function insertInOrder(starter: Character, character: Character): void {
  const { combiningClass } = character;
  let previous = starter;
  while (previous.next && (combiningClass === 0 || previous.next.combiningClass <= combiningClass)) {
    previous = previous.next.group!.last;
  }
  character.next = previous.next;
  previous.next = character;
  if (combiningClass === 0) return;
  character.group = previous.combiningClass === combiningClass ? previous.group! : { last: character };
  character.group.last = character;
}

/** The first character of `text` in NFD, or null if it is empty. */
export function toNfdText(text: string, data: NormalizationData): Character | null {
  const head = createCharacter(-1, 0, 0, 0);
  let starter = head;
  for (let start = 0; start < text.length;) {
    const source = codePointAt(text, start);
    const end = start + (source > 0xffff ? 2 : 1);
    for (const codePoint of data.decompose(source)) {
      const character = createCharacter(codePoint, data.combiningClassOf(codePoint), start, end);
      insertInOrder(starter, character);
      if (character.combiningClass === 0) starter = character;
    }
    start = end;
  }
  for (let character = head.next; character?.next; character = character.next) character.next.previous = character;
  return head.next;
}
