/** `@FILE`: the items of a list in a file, as editors on any system save it. */
import { readFileSync } from 'node:fs';
import { UsageError } from './usage-error.ts';

/** Names are ASCII, so in UTF-16 without a byte-order mark one of the first two bytes is zero. */
function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read the list "${path}": ${(error as Error).message}`, { cause: error });
  }
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  if (text.includes('\0')) throw new UsageError(`The list "${path}" is not text. Save it as UTF-8 or UTF-16`);
  // DOS ends a file with Ctrl-Z, and word processors curl quotes.
  return text.replaceAll('\x1a', '').replace(/[“”‘’]/g, '"');
}

function parseJsonArray(path: string, text: string): string[] {
  let value: unknown;
  try {
    value = JSON.parse(text.replaceAll("'", '"').replace(/,\s*\]$/, ']'));
  } catch (error) {
    throw new UsageError(`The list "${path}" is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw new UsageError(`The list "${path}" must be an array of strings, such as ["en", "de"]`);
}

/** The texts that hold the items: those of a JSON array, or else the lines. Comments and Markdown fences are dropped. */
export function readListFile(path: string): string[] {
  const lines = readText(path)
    .split(/[\r\n]/)
    .map((line) => line.replace(/(^|\s)(#|\/\/|```).*/, ''));
  const text = lines.join('\n').trim();
  const texts = /^[[{]/.test(text) ? parseJsonArray(path, text) : lines;
  if (texts.join('').trim() === '') throw new UsageError(`The list "${path}" is empty`);
  return texts;
}
