/** Runs the slicer named by the first argument in a process of its own, and writes its output to the second. */
import { renameSync, writeFileSync } from 'node:fs';
import type { SlicerOutput } from '../lib/slicer.ts';

const [name, outputFile] = process.argv.slice(2);
const slicer = (await import(`../slicers/${name}.ts`)) as { slice(): SlicerOutput | Promise<SlicerOutput> };
const temporaryFile = `${outputFile}.${process.pid}`;
writeFileSync(temporaryFile, JSON.stringify(await slicer.slice()));
renameSync(temporaryFile, outputFile);
