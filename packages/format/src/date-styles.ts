const STYLES = ['short', 'medium', 'long', 'full'];

/** The options of DateTimeFormat that a name such as "long", "time:long" or "datetime:long" stands for. */
export function findDateStyle(name: string): Record<string, string | undefined> | undefined {
  for (const style of STYLES) {
    const dateStyle = name === style || name === `datetime:${style}` ? style : undefined;
    const timeStyle = name === `time:${style}` || name === `datetime:${style}` ? style : undefined;
    if (dateStyle || timeStyle) return { dateStyle, timeStyle };
  }
  return undefined;
}
