/** A service's constructor, made known to the other copies of the code and to `isSupported`. */
import { registry } from '../data/registry.ts';
import { createConstructor, type Constructor, type ConstructorDefinition } from '../es5/constructors.ts';

export function createServiceConstructor<Slots>(definition: ConstructorDefinition<Slots>): Constructor {
  const constructor = createConstructor(definition);
  registry.constructors[definition.name] ??= constructor;
  return constructor;
}
