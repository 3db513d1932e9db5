/** The middle item by `measure`, or the greater of the two in the middle. */
export function median<Item>(items: readonly Item[], measure: (item: Item) => number = Number): Item {
  return items.slice().sort((first, second) => measure(first) - measure(second))[items.length >> 1];
}

/** The second least of five. A busy machine only adds time, so this moves less between runs than the median does. */
export function lowerQuartile(figures: readonly number[]): number {
  return figures.slice().sort((first, second) => first - second)[(figures.length - 1) >> 2];
}
