/** The parts of a docs page that a command writes. */
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { inRoot } from './paths.ts';

/** Replaces what is between `<!-- NAME -->` and `<!-- /NAME -->`, for each name. */
export async function writeBlocks(page: string, blocks: Readonly<Record<string, string>>): Promise<void> {
  const file = inRoot(page);
  let text = readFileSync(file, 'utf8');
  for (const [name, content] of Object.entries(blocks)) {
    const opening = `<!-- ${name} -->`;
    const [start, end] = [text.indexOf(opening), text.indexOf(`<!-- /${name} -->`)];
    if (start < 0 || end < start) throw new Error(`${page} has no block named ${name}`);
    text = `${text.slice(0, start)}${opening}\n\n${content}\n\n${text.slice(end)}`;
  }
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
  console.error(`Wrote ${page}`);
}
