// Runs the files named on the command line as scripts, with a global `print`, on any Node from 0.10.
var fs = require('fs');
var vm = require('vm');

global.print = function (text) {
  console.log(String(text));
};
process.argv.slice(2).forEach(function (file) {
  vm.runInThisContext(fs.readFileSync(file, 'utf8'), file);
});
