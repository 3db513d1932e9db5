/** What the generated data modules, such as `intl402/locale-data/de`, call. */
export { registerSlices } from './available.ts';
