// Runs the files named on the command line as scripts, with a global `print`, on QuickJS compiled to WebAssembly.
import { readFileSync } from 'node:fs';
import { getQuickJS } from 'quickjs-emscripten';

const context = (await getQuickJS()).newContext();
const print = context.newFunction('print', (text) => console.log(context.getString(text)));
context.setProp(context.global, 'print', print);

for (const file of process.argv.slice(2)) {
  const { error } = context.evalCode(readFileSync(file, 'utf8'), file, { type: 'global' });
  if (error) {
    console.error(context.dump(error));
    process.exitCode = 1;
    break;
  }
}
