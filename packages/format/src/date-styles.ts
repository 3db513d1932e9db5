/** The options of DateTimeFormat that a name such as "long", "time:long" or "datetime:long" stands for. */
export function findDateStyle(name: string): Record<string, string | undefined> | undefined {
  for (const style of ['short', 'medium', 'long', 'full']) {
    if (name === style) return { dateStyle: style };
    if (name === `time:${style}`) return { timeStyle: style };
    if (name === `datetime:${style}`) return { dateStyle: style, timeStyle: style };
  }
  return undefined;
}
