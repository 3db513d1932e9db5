/** The device's offsets as the global `Date` has them, and a clock that fake timers do not stop. */
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from './offsets.ts';

/** The start of 1973. No offset since has had seconds, which `getTimezoneOffset` drops on some engines. */
const WHOLE_MINUTES_SINCE = 94694400000;

function offsetByFields(date: Date): number {
  const days = ((date.getDay() - date.getUTCDay() + 8) % 7) - 1;
  return (
    days * MS_PER_DAY +
    (date.getHours() - date.getUTCHours()) * MS_PER_HOUR +
    (date.getMinutes() - date.getUTCMinutes()) * MS_PER_MINUTE +
    (date.getSeconds() - date.getUTCSeconds()) * 1000
  );
}

/** Each local getter of `Date` is a slow system call on Hermes, so recent times make only one. */
export function offsetByDate(epochMs: number): number {
  const date = new Date(epochMs);
  const offset = epochMs < WHOLE_MINUTES_SINCE ? offsetByFields(date) : -date.getTimezoneOffset() * MS_PER_MINUTE;
  // At the very ends of the range, an engine may have no local time.
  return offset || 0;
}

let probes: { readonly madeBy: DateConstructor; readonly dates: readonly [Date, Date] } | undefined;

/** The offsets of two moments half a year apart, as one number. When it changes, the device has moved. */
export function readSignature(): number {
  // A mock's dates keep the mock's zone after it is removed.
  if (probes?.madeBy !== Date) {
    const now = readRealTime() || 0;
    probes = { madeBy: Date, dates: [new Date(now), new Date(now + 182 * MS_PER_DAY)] };
  }
  return probes.dates[0].getTimezoneOffset() * 10000 + probes.dates[1].getTimezoneOffset();
}

/** Whether `value` is the engine's own function of that name, rather than a mock or a polyfill. */
export function isNative(value: unknown, name: string): boolean {
  const source = typeof value === 'function' ? Function.prototype.toString.call(value) : '';
  return source.indexOf(`${name}()`) >= 0 && source.indexOf('[native code]') >= 0;
}

/** `Date.now`, unless a mock stands in its place. */
function findNativeNow(): (() => number) | undefined {
  const { now } = Date;
  return isNative(now, 'now') ? now : undefined;
}

/** Where a mock came before this module, the real clock is looked for until the mock has gone. */
let realNow = findNativeNow();

export function readRealTime(): number {
  realNow ??= findNativeNow();
  return realNow ? realNow() : Date.now();
}

/** Milliseconds that pass with real time, and also with that of fake timers. NaN if there is no real clock. */
export function readTicks(): number {
  const { now } = Date;
  if (now === realNow) return now();
  realNow ??= findNativeNow();
  return realNow ? realNow() + Date.now() : NaN;
}
