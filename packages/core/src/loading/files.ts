/** Reading one file from the data source. A file goes by its path without ".json". */
import { isObject } from '../es5/conversions.ts';
import { defineHidden } from '../es5/records.ts';
import { dataSource, readFromSource } from './data-source.ts';

/** What a load rejects with, and a constructor throws, when a file cannot be had. */
export interface LoadError extends Error {
  readonly cause: unknown;
  /** Whether the source does not have the file, as opposed to failing to deliver it. */
  readonly isAbsent: boolean;
}

/** Checks the text or the parsed content of a file, and throws if it is damaged. */
export type Parser<Content> = (name: string, content: unknown) => Content;

/** The forms, besides text and parsed content, in which a source may deliver a file. */
interface Delivery {
  readonly ok?: boolean;
  readonly status?: number;
  readonly text?: () => unknown;
  readonly byteLength?: number;
  readonly length?: number;
  readonly default?: unknown;
  readonly then?: unknown;
}

/** Runs `start` now, and turns what it throws into a rejection. */
export function attempt<Result>(start: () => Result | Promise<Result>): Promise<Result> {
  if (typeof Promise !== 'function') throw new TypeError('Loading data needs Promise. Use a source with sync: true');
  return new Promise((resolve) => resolve(start()));
}

/** An error as Node's file system throws it, so that a source which only calls `readFileSync` is understood too. */
export function absence(message = 'The data source has no such file'): Error {
  const error = new Error(message);
  defineHidden(error, 'code', 'ENOENT');
  return error;
}

export function toLoadError(subject: string, cause: unknown): LoadError {
  const { message = String(cause), code } = Object(cause) as { message?: string; code?: unknown };
  const error = new (cause instanceof RangeError ? RangeError : Error)(`intl402 cannot load ${subject}: ${message}`);
  defineHidden(error, 'cause', cause);
  defineHidden(error, 'isAbsent', code === 'ENOENT');
  return error as LoadError;
}

/**
 * Whether the failure may be the source's way to say that it lacks the file: 403, a start page, or an error of its
 * own. An overloaded server does not say that, and nor does a file of another format.
 */
export function mayBeRefusal({ cause }: LoadError): boolean {
  const { status = 0 } = Object(cause) as Delivery;
  return status < 500 && status !== 408 && status !== 429 && !(cause instanceof RangeError);
}

/** Many engines have no TextDecoder. */
function decodeUtf8(bytes: ArrayLike<number>): string {
  let escaped = '';
  for (let start = 0; start < bytes.length; start += 4096) {
    let part = '';
    for (let index = start; index < start + 4096 && index < bytes.length; index++) {
      part += `%${(0x100 | (bytes[index] & 0xff)).toString(16).slice(1)}`;
    }
    escaped += part;
  }
  return decodeURIComponent(escaped);
}

export function unwrap(delivered: unknown): unknown {
  if (delivered === undefined || delivered === null) throw absence();
  if (!isObject(delivered)) return delivered;
  const delivery: Delivery = delivered;
  if (delivery.ok === false) {
    const error = (delivery.status === 404 ? absence : Error)(`HTTP status ${delivery.status}`);
    defineHidden(error, 'status', delivery.status);
    throw error;
  }
  if (typeof delivery.text === 'function') return delivery.text();
  if (delivery.length !== undefined) return decodeUtf8(delivered as Uint8Array);
  if (delivery.byteLength !== undefined) return decodeUtf8(new Uint8Array(delivered as ArrayBuffer));
  return delivery.default ?? delivery;
}

/** Undefined if the source does not have the file. */
export function readFileNow<Content>(name: string, parse: Parser<Content>): Content | undefined {
  try {
    const content = unwrap(readFromSource(dataSource.chosen, name));
    if ((content as Delivery).then) throw new TypeError('A source with sync: true must not give a promise');
    return parse(name, content);
  } catch (cause) {
    const error = toLoadError(`${name}.json`, cause);
    if (!error.isAbsent) throw error;
    return undefined;
  }
}
