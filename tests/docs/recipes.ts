/**
 * The recipes of the docs: the code under one heading, which makes up a small app. A block that begins with a comment
 * naming a file is that file, and an `sh` block holds commands. tests/clients/recipes.test.ts builds and runs them.
 */
import { readFileSync } from 'node:fs';
import { inRoot } from '../../scripts/lib/paths.ts';
import { findExpected } from './examples.ts';

export const RECIPE_PAGES = ['README.md', 'docs/recipes.md', 'docs/migrating.md', 'docs/upgrading.md'];

export interface Recipe {
  readonly heading: string;
  /** Contents by name. */
  readonly files: Record<string, string>;
  /** Each as its words. */
  readonly commands: string[][];
  /** The lines that the app must print. */
  readonly expected: string[];
}

const HEADING_OR_BLOCK = /^#+ (.*)|^ *```(\w*)\n([^]*?)^ *```/gm;

export function fileNameOf(code: string): string | undefined {
  return /^(?:\/\/|<!--) ([\w./-]+\.\w+)(?: -->)?\n/.exec(code)?.[1];
}

function parseCommands(code: string): string[][] {
  const lines = code.replaceAll('\\\n', ' ').trim().split('\n');
  return lines.map((line) => line.replace(/ #.*/, '').trim().split(/ +/));
}

/** Throws on a block that no test would run. */
export function findRecipes(markdown: string): Recipe[] {
  const recipes: Recipe[] = [];
  for (const [, heading, language, code] of markdown.matchAll(HEADING_OR_BLOCK)) {
    if (heading) {
      recipes.push({ heading, files: {}, commands: [], expected: [] });
      continue;
    }
    const recipe = recipes.at(-1)!;
    const name = fileNameOf(code);
    if (name) {
      recipe.files[name] = code;
      recipe.expected.push(...findExpected(code));
    } else if (language === 'sh') recipe.commands.push(...parseCommands(code));
    else if (language !== 'js') throw new Error(`A block under "${recipe.heading}" must begin with its file's name`);
  }
  return recipes.filter(({ files, commands }) => Object.keys(files).length + commands.length > 0);
}

export function readRecipes(): Recipe[] {
  const recipes = RECIPE_PAGES.flatMap((page) => findRecipes(readFileSync(inRoot(page), 'utf8')));
  if (recipes.length === 0) throw new Error(`No recipe was found in ${RECIPE_PAGES.join(', ')}`);
  return recipes;
}
