/** Reading the host's Temporal objects: https://tc39.es/proposal-temporal/#sec-temporal-intl */
import { isObject } from '../../../core/src/es5/conversions.ts';
import { globalObject } from '../../../core/src/es5/global-object.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';
import { epochDaysOf } from '../calendars/gregorian.ts';
import { ANY_LETTERS, DATE_LETTERS, TIME_LETTERS, type Purpose } from '../plan.ts';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../time-zones/offsets.ts';

/** A Temporal type. Its `name` is that of its constructor. */
export interface TemporalType extends Purpose {
  /** What its `toLocaleString` passes to CreateDateTimeFormat. */
  readonly shows: 'date' | 'time' | 'any';
}

/** The internal slots of a Temporal object. */
export interface TemporalValue {
  readonly type: TemporalType;
  /** For a plain value, the moment at which UTC shows it. */
  readonly epochMs: number;
  /** Undefined for a type without one. */
  readonly calendar: string | undefined;
  readonly timeZone: string | undefined;
  readonly offset: number | undefined;
}

export interface HostType {
  readonly type: TemporalType;
  readonly prototype: object;
  /** Throws a TypeError for an object of another type. */
  readonly read: (value: unknown) => TemporalValue;
}

const TYPES: readonly TemporalType[] = [
  { name: 'Instant', shows: 'any', required: ANY_LETTERS, defaults: 'yMdjms', relevant: '' },
  { name: 'ZonedDateTime', shows: 'any', required: ANY_LETTERS, defaults: 'yMdjmsz', relevant: '' },
  { name: 'PlainDateTime', shows: 'any', required: ANY_LETTERS, defaults: 'yMdjms', relevant: `G${ANY_LETTERS}` },
  { name: 'PlainDate', shows: 'date', required: DATE_LETTERS, defaults: 'yMd', relevant: `G${DATE_LETTERS}` },
  { name: 'PlainYearMonth', shows: 'date', required: 'yYrUML', defaults: 'yM', relevant: 'GyYrUML' },
  { name: 'PlainMonthDay', shows: 'date', required: 'MLd', defaults: 'Md', relevant: 'MLd' },
  { name: 'PlainTime', shows: 'time', required: TIME_LETTERS, defaults: 'jms', relevant: TIME_LETTERS },
];

const { isPrototypeOf } = Object.prototype;

function parseDate(text: string): number {
  return epochDaysOf(+text.slice(0, -6), +text.slice(-5, -3), +text.slice(-2)) * MS_PER_DAY;
}

function parseTime(text: string): number {
  const [hour, minute, second] = text.slice(0, 8).split(':');
  const millisecond = `${text.slice(9)}000`.slice(0, 3);
  return +hour * MS_PER_HOUR + +minute * MS_PER_MINUTE + +second * 1000 + +millisecond;
}

/** Only `toString` gives away the ISO date behind a year-month or month-day, so all plain types are read by it. */
function createPlainReader(type: TemporalType, prototype: object): HostType['read'] {
  const toString = prototype.toString as (this: unknown, options: object) => string;
  const options = createDictionary<unknown>();
  options.calendarName = 'always';
  return (value) => {
    const text = toString.call(value, options);
    if (type.shows === 'time')
      return { type, epochMs: parseTime(text), calendar: undefined, timeZone: undefined, offset: undefined };
    const [dateTime, calendar] = text.slice(0, -1).split('[u-ca=');
    const [date, time] = `${dateTime}T12:00:00`.split('T');
    return { type, epochMs: parseDate(date) + parseTime(time), calendar, timeZone: undefined, offset: undefined };
  };
}

function createExactReader(type: TemporalType, prototype: object): HostType['read'] {
  const getterOf = <Value>(name: string): ((this: unknown) => Value) | undefined =>
    Object.getOwnPropertyDescriptor(prototype, name)?.get;
  const getEpochMs = getterOf<number>('epochMilliseconds')!;
  const getCalendar = getterOf<string>('calendarId');
  const getTimeZone = getterOf<string>('timeZoneId');
  const getOffset = getterOf<number>('offsetNanoseconds');
  return (value) => ({
    type,
    epochMs: getEpochMs.call(value),
    calendar: getCalendar?.call(value),
    timeZone: getTimeZone?.call(value),
    offset: getOffset && getOffset.call(value) / 1e6,
  });
}

const hostTypes: HostType[] = [];

/** Empty until the host has Temporal, which a polyfill may bring at any time. Its methods are kept from then on. */
export function getHostTypes(): readonly HostType[] {
  if (hostTypes.length > 0 || !isObject(globalObject.Temporal)) return hostTypes;
  const constructors = globalObject.Temporal as Dictionary<{ prototype: object }>;
  for (const type of TYPES) {
    const prototype = constructors[type.name]?.prototype;
    const createReader = type.relevant ? createPlainReader : createExactReader;
    if (prototype) append(hostTypes, { type, prototype, read: createReader(type, prototype) });
  }
  return hostTypes;
}

function tryToRead(hostType: HostType, value: object): TemporalValue | undefined {
  try {
    return hostType.read(value);
  } catch {
    // The value lacks this type's internal slots.
    return undefined;
  }
}

/** Undefined unless https://tc39.es/proposal-temporal/#sec-temporal-istemporalobject holds. */
export function readTemporalObject(value: object): TemporalValue | undefined {
  const types = getHostTypes();
  // A failed brand check is slow, so the prototype says which type to try first.
  for (const hostType of types) {
    const found = isPrototypeOf.call(hostType.prototype, value) && tryToRead(hostType, value);
    if (found) return found;
  }
  for (const hostType of types) {
    const found = tryToRead(hostType, value);
    if (found) return found;
  }
  return undefined;
}
