/** The `intl402` command, as one file for Node. */
import { build } from 'esbuild';
import { ROOT } from '../lib/paths.ts';
import { recordBundlerReads } from './inputs.ts';
import type { Files } from './steps.ts';

export const COMMAND_FILE = 'dist/cli.js';

export async function buildCommand(): Promise<Files> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['packages/cli/src/main.ts'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node18',
    banner: { js: '#!/usr/bin/env node' },
    tsconfigRaw: {},
    plugins: [recordBundlerReads],
    write: false,
  });
  return new Map([[COMMAND_FILE, outputFiles[0].text]]);
}
