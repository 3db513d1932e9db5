/** `@FILE`: the items of a list in a file, as editors on any system save it. */
import { readTextFile } from './text-files.ts';
import { UsageError } from './usage-error.ts';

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
  // Word processors curl quotes.
  const lines = readTextFile(path, 'list')
    .replace(/[“”‘’]/g, '"')
    .split(/[\r\n]/)
    .map((line) => line.replace(/(^|\s)(#|\/\/|```).*/, ''));
  const text = lines.join('\n').trim();
  const texts = /^[[{]/.test(text) ? parseJsonArray(path, text) : lines;
  if (texts.join('').trim() === '') throw new UsageError(`The list "${path}" is empty`);
  return texts;
}
