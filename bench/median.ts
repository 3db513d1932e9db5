/** The middle item by `measure`, or the greater of the two in the middle. */
export function median<Item>(items: readonly Item[], measure: (item: Item) => number = Number): Item {
  return items.slice().sort((first, second) => measure(first) - measure(second))[items.length >> 1];
}
