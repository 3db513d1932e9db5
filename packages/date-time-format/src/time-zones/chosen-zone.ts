/** What `setDefaultTimeZone` has chosen. This file imports no service. */
import { sharedState } from '../../../core/src/data/registry.ts';

export const defaultTimeZone = sharedState('default-time-zone', { chosen: '' });

/** An identifier, or undefined while the default is the device's zone. */
export function getChosenTimeZone(): string | undefined {
  return defaultTimeZone.chosen || undefined;
}
