// Node imports this before the scripts, which cannot wait for WebAssembly themselves.
import * as icu4x from 'icu';

Object.assign(globalThis, { icu4x });
