/** Registers all the data of Collator, for the tests that import it. */
import { inRoot } from '../../../scripts/lib/paths.ts';
import { createSliceReader, listSlices } from '../../cli/src/slices.ts';
import { registerSlices } from '../../core/src/data/available.ts';
import { sliceName } from '../../core/src/data/slice.ts';

const folder = inRoot('data');
const names = ['collator', 'collations'].flatMap((kind) => listSlices(folder, kind).map((id) => sliceName(kind, id)));
registerSlices(createSliceReader(folder).withNeeds(names));
