/** The fast path for plain characters, which most words of most alphabets consist of. They pair up one to one. */
import { characterAt, joinsNext } from '../elements/clusters.ts';
import type { Plan } from './plan.ts';
import { isFinal, orderOfTie, updateDifference } from './ties.ts';

function breakTie(plan: Plan, x: string, y: string, start: number): number {
  let difference = 0;
  for (let index = start; index < x.length && !isFinal(plan, difference); index++) {
    let xElement = characterAt(plan.clusters, x, index).elements;
    let yElement = characterAt(plan.clusters, y, index).elements;
    while (xElement !== yElement) {
      difference = updateDifference(plan, difference, xElement, yElement);
      xElement = xElement && xElement.next;
      yElement = yElement && yElement.next;
    }
  }
  return orderOfTie(plan, x, y, difference);
}

function goesOnWithPrimary(plan: Plan, text: string, index: number): boolean {
  const character = characterAt(plan.clusters, text, index);
  return character.plainPrimary !== 0 && !joinsNext(plan.clusters, text, index, character);
}

/** The order of texts that are the same before `start`, or undefined if it takes more than plain characters to tell. */
export function comparePlain(plan: Plan, x: string, y: string, start: number): number | undefined {
  const { clusters } = plan;
  let index = start;
  for (; index < x.length && index < y.length; index++) {
    const xCharacter = characterAt(clusters, x, index);
    const yCharacter = characterAt(clusters, y, index);
    if (xCharacter.plainPrimary === 0 || yCharacter.plainPrimary === 0) return undefined;
    if (xCharacter.plainPrimary === yCharacter.plainPrimary) continue;
    if (joinsNext(clusters, x, index, xCharacter) || joinsNext(clusters, y, index, yCharacter)) return undefined;
    return xCharacter.plainPrimary < yCharacter.plainPrimary ? -1 : 1;
  }
  if (index < x.length) return goesOnWithPrimary(plan, x, index) ? 1 : undefined;
  if (index < y.length) return goesOnWithPrimary(plan, y, index) ? -1 : undefined;
  return breakTie(plan, x, y, start);
}
