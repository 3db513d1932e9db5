/** Values as the text of a script. */

/** "<" is escaped too where it could end a script element that holds the text. */
export function toAsciiLiteral(value: unknown): string {
  return JSON.stringify(value).replace(/[\u007f-\uffff]|<(?=\/script|!--)/gi, (unit) => {
    const hex = unit.charCodeAt(0).toString(16);
    return hex.length === 2 ? `\\x${hex}` : `\\u${hex.padStart(4, '0')}`;
  });
}
