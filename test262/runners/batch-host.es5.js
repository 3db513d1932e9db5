// Runs after the script under test, on engines where tests share a realm.
(function (global) {
  'use strict';

  var getNames = Object.getOwnPropertyNames;
  var getSymbols = Object.getOwnPropertySymbols;
  var getDescriptor = Object.getOwnPropertyDescriptor;
  var defineProperty = Object.defineProperty;
  var create = Object.create;

  /** Tests break Array's methods and put setters on Object.prototype, so restoring uses neither. */
  function forEachKey(object, visit) {
    var lists = [getNames(object), getSymbols(object)];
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
      defineProperty(object, key, descriptors[key]);
    });
  }

  var intlDescriptor = Object.assign(create(null), getDescriptor(global, 'Intl'));
  [Object, Array, String, Number, Date, global.BigInt, global.Intl].forEach(save);
  if (global.Intl && Intl.Segmenter) {
    var segments = new Intl.Segmenter().segment('');
    save(Object.getPrototypeOf(segments));
    save(Object.getPrototypeOf(segments[Symbol.iterator]()));
  }

  /** Undoes what a test did to built-ins. Even `verifyProperty` deletes the property that it checks. */
  function restoreBuiltIns() {
    defineProperty(global, 'Intl', intlDescriptor);
    for (var index = 0; index < saved.length; index++) restore(saved[index].object, saved[index].descriptors);
  }

  function run(source) {
    try {
      // oxlint-disable-next-line no-eval -- so a test that does not parse fails alone
      (0, eval)(source);
      return '';
    } catch (error) {
      return 'threw ' + error;
    }
  }

  /** Prints `mark` and what it threw for each test. It stops after one whose changes cannot be undone. */
  global.runBatch = function (mark, sources) {
    for (var index = 0; index < sources.length; index++) {
      print(mark + run(sources[index]));
      restoreBuiltIns();
    }
  };
})(this);
