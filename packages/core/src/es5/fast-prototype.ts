/**
 * Deleting a property of String.prototype, as tools that strip or replace built-ins do, makes V8 keep that object as a
 * dictionary. From then on it looks `charCodeAt` up at every call, which halves the speed of loops over text. Calls on
 * primitives never undo that, but enumerating an object that inherits from the prototype does.
 */
export function restoreFastProperties(prototype: object): void {
  for (const _key in Object.create(prototype)) break;
}
