/** Text files, as editors on any system save them. */
import { readFileSync } from 'node:fs';
import { UsageError } from './usage-error.ts';

/** A file starts with ASCII, so in UTF-16 without a byte-order mark one of the first two bytes is zero. */
function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** `what` is the file as a message calls it, such as "list". Bytes that its encoding does not have become U+FFFD. */
export function readTextFile(path: string, what: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read the ${what} "${path}": ${(error as Error).message}`, { cause: error });
  }
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  if (text.includes('\0')) throw new UsageError(`The ${what} "${path}" is not text. Save it as UTF-8 or UTF-16`);
  // DOS ends a file with Ctrl-Z.
  return text.replaceAll('\x1a', '');
}
