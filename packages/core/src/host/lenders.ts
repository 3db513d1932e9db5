/** The host's services that an unforced install has replaced, and that may still serve what the app has not loaded. */
import { sharedState } from '../data/registry.ts';
import { createDictionary } from '../es5/records.ts';

/** One of the host's constructors, untyped because it may be of any edition of ECMA-402. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type HostService = any;

/** By the constructor's name. Empty after a forced install, and in an app that installs nothing. */
export const lenders = sharedState('lenders', createDictionary<HostService>());
