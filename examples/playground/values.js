/** From what is typed in the Value field to the arguments of a method. Each throws what to type instead. */

const DURATION_UNITS = /^(year|month|week|day|hour|minute|(milli|micro|nano)?second)s?$/;

export const list = (text) => text.split(',').flatMap((item) => item.trim() || []);

/** Digits that a number would lose stay a string, which Intl reads exactly. */
export function number(text) {
  if (text === '' || Number.isNaN(Number(text))) throw new Error(`“${text}” is not a number, such as -1234.5`);
  return text.replace(/\D/g, '').length > 15 ? text : Number(text);
}

export function date(text) {
  const parsed = new Date(/^[+-]?\d{4,6}-\d\d-\d\d/.test(text) ? text : NaN);
  if (Number.isNaN(parsed.getTime())) throw new Error(`“${text}” is not a date, such as 2026-03-14T15:09Z`);
  return parsed;
}

export function oneOrRange(text, read) {
  const ends = text.trim().split(/\s+to\s+/);
  if (ends.length > 2) throw new Error('A range has two ends, with “to” between them');
  return ends.map(read);
}

export function amount(text) {
  const [count, unit, ...rest] = text.trim().split(/\s+/);
  if (!unit || rest.length > 0) throw new Error(`“${text}” is not a number and a unit, such as 2 days`);
  return [Number(number(count)), unit];
}

export function duration(text) {
  const fields = list(text).map(amount);
  const [, unknown] = fields.find(([, unit]) => !DURATION_UNITS.test(unit)) ?? [];
  if (unknown) throw new Error(`“${unknown}” is not a unit from years to nanoseconds`);
  return Object.fromEntries(fields.map(([count, unit]) => [unit.replace(/s?$/, 's'), count]));
}

/** The JavaScript for a value. */
export function toSource(value) {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (value instanceof Date) return `new Date(${toSource(value.toISOString())})`;
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`;
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value);
  const members = Object.entries(value).map(([name, member]) => `${name}: ${toSource(member)}`);
  const line = `{ ${members.join(', ')} }`;
  return line.length > 50 ? `{\n${members.map((member) => `  ${member},\n`).join('')}}` : line;
}
