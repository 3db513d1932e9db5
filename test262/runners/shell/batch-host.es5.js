// Runs after the script under test, on engines where tests share a realm.
(function (global) {
  'use strict';

  var LONGEST_MESSAGE = 500;

  var getNames = Object.getOwnPropertyNames;
  var getSymbols = Object.getOwnPropertySymbols;
  var getDescriptor = Object.getOwnPropertyDescriptor;
  var defineProperty = Object.defineProperty;
  var create = Object.create;

  /** Tests break Array's methods and put setters on Object.prototype, so restoring uses neither. */
  function forEachKey(object, visit) {
    var lists = [getNames(object), getSymbols ? getSymbols(object) : []];
    for (var list = 0; list < lists.length; list++) {
      for (var index = 0; index < lists[list].length; index++) visit(lists[list][index]);
    }
  }

  var saved = [];
  var seen = [];

  function save(object) {
    if (Object(object) !== object || seen.indexOf(object) >= 0) return;
    seen.push(object);
    var descriptors = create(null);
    saved.push({ object: object, descriptors: descriptors });
    forEachKey(object, function (key) {
      descriptors[key] = Object.assign(create(null), getDescriptor(object, key));
      save(descriptors[key].value);
      save(descriptors[key].get);
    });
  }

  function restore(object, descriptors) {
    forEachKey(object, function (key) {
      if (!descriptors[key]) delete object[key];
    });
    forEachKey(descriptors, function (key) {
      // MuJS refuses to define a fixed property again, even as it was.
      var descriptor = descriptors[key];
      if (descriptor.configurable || (descriptor.writable && object[key] !== descriptor.value)) {
        defineProperty(object, key, descriptor);
      }
    });
  }

  var intlDescriptor = global.Intl && Object.assign(create(null), getDescriptor(global, 'Intl'));
  [Object, Array, String, Number, Date, global.BigInt, global.Intl, global.Temporal].forEach(save);
  try {
    var segments = new Intl.Segmenter().segment('');
    save(Object.getPrototypeOf(segments));
    save(Object.getPrototypeOf(segments[Symbol.iterator]()));
    // oxlint-disable-next-line no-unused-vars -- ES5 needs the binding
  } catch (error) {
    // Whatever is wrong with Segmenter is for its own tests to report.
  }

  /** Undoes what a test did to built-ins. Even `verifyProperty` deletes the property that it checks. */
  function restoreBuiltIns() {
    if (intlDescriptor) defineProperty(global, 'Intl', intlDescriptor);
    for (var index = 0; index < saved.length; index++) restore(saved[index].object, saved[index].descriptors);
  }

  /** As numbers, since engines disagree on how to print anything but ASCII. */
  function encode(error) {
    var codes = '';
    try {
      var text = '' + error;
      for (var index = 0; index < text.length && index < LONGEST_MESSAGE; index++) {
        codes += ',' + text.charCodeAt(index);
      }
      // oxlint-disable-next-line no-unused-vars -- ES5 needs the binding
    } catch (unprintable) {
      return '';
    }
    return codes;
  }

  function run(compile, test) {
    var outcome = 'unparsed';
    try {
      var body = compile(test);
      outcome = 'failed';
      body.call(global);
      return 'passed';
    } catch (error) {
      return outcome + encode(error);
    }
  }

  /** Reports on each test. It stops after one whose changes cannot be undone. */
  global.runBatch = function (report, compile, tests) {
    report('loaded');
    for (var index = 0; index < tests.length; index++) {
      var outcome = run(compile, tests[index]);
      try {
        restoreBuiltIns();
      } finally {
        report(outcome);
      }
    }
  };
})(this);
