/** What an unforced install has made of the host's services. */
import { sharedState } from '../data/registry.ts';
import type { Slice } from '../data/slice.ts';
import { createDictionary } from '../es5/records.ts';

/** One of the host's constructors, untyped because it may be of any edition of ECMA-402. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type HostService = any;

/** Those that it has replaced, which serve what the app has not loaded. A forced install leaves none. */
export const lenders = sharedState('lenders', createDictionary<HostService>());

/** Those that it has kept, each with what judges it by the data that is loaded. */
export const keptServices = sharedState('kept-services', createDictionary<(slices: readonly Slice[]) => void>());
