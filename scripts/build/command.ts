/** The `intl402` command, as one file for Node. */
import { COMMAND_FILE } from '../lib/paths.ts';
import { bundleSource } from './compile.ts';
import type { Files } from './steps.ts';

export async function buildCommand(): Promise<Files> {
  const { outputFiles } = await bundleSource({
    entryPoints: ['packages/cli/src/main.ts'],
    platform: 'node',
    target: 'node18',
    banner: { js: '#!/usr/bin/env node' },
  });
  return new Map([[COMMAND_FILE, outputFiles[0].text]]);
}
