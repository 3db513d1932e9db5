/** A service's constructor, made known to the installer, to the other copies of the code and to `isSupported`. */
import { registry } from '../data/registry.ts';
import { createConstructor, type Constructor, type ConstructorDefinition } from '../es5/constructors.ts';
import { createDictionary } from '../es5/records.ts';

/** Those of this copy of the code, by name. */
export const definitions = createDictionary<ConstructorDefinition<unknown>>();

export function createServiceConstructor<Slots>(definition: ConstructorDefinition<Slots>): Constructor {
  const constructor = createConstructor(definition);
  definitions[definition.name] = definition;
  registry.constructors[definition.name] ||= constructor;
  return constructor;
}
