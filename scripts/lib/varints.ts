export { encodeVarints } from '../../packages/cli/src/varints.ts';
