/** A set of classes as a bit mask, to be tested with `set & (1 << member)`. */
export function setOf(...members: number[]): number {
  let set = 0;
  for (const member of members) set |= 1 << member;
  return set;
}
