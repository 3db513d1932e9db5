// What the tests themselves use of newer editions, where an engine lacks it. It is added after the script under test
// has loaded, so that script's own feature tests see the engine as it is.
(function (global) {
  'use strict';

  var ITERATOR = typeof Symbol === 'function' && Symbol.iterator ? Symbol.iterator : '@@iterator';

  function provide(target, key, value) {
    if (!target[key]) Object.defineProperty(target, key, { value: value, writable: true, configurable: true });
  }

  function iterateByIndex() {
    var list = this;
    var index = 0;
    var iterator = {
      next: function () {
        return index < list.length ? { value: list[index++], done: false } : { value: undefined, done: true };
      },
    };
    iterator[ITERATOR] = function () {
      return iterator;
    };
    return iterator;
  }

  provide(Array.prototype, ITERATOR, iterateByIndex);

  provide(String.prototype, ITERATOR, function () {
    return iterateByIndex.call(this.match(/[\ud800-\udbff][\udc00-\udfff]|[\s\S]/g) || []);
  });

  provide(String.prototype, 'padStart', function (length, filler) {
    var missing = Math.max(length - this.length, 0);
    return filler.repeat(missing).slice(0, missing) + this;
  });

  provide(String.prototype, 'repeat', function (count) {
    return Array(count + 1).join(this);
  });

  provide(String.prototype, 'includes', function (text) {
    return this.indexOf(text) >= 0;
  });

  provide(String.prototype, 'startsWith', function (text) {
    return this.slice(0, text.length) === text;
  });

  provide(String.prototype, 'endsWith', function (text) {
    return this.substring(this.length - text.length) === text;
  });

  provide(Number, 'MAX_SAFE_INTEGER', 9007199254740991);
  provide(Number, 'MIN_SAFE_INTEGER', -9007199254740991);

  provide(Object, 'is', function (x, y) {
    return x === y ? x !== 0 || 1 / x === 1 / y : x !== x && y !== y;
  });

  provide(Object, 'assign', function (target) {
    Array.prototype.slice.call(arguments, 1).forEach(function (source) {
      Object.keys(Object(source)).forEach(function (key) {
        target[key] = source[key];
      });
    });
    return target;
  });

  provide(Array.prototype, 'includes', function (item) {
    return this.indexOf(item) >= 0;
  });

  provide(Array.prototype, 'find', function (matches) {
    return this.filter(matches)[0];
  });

  provide(Array, 'from', function (source, convert) {
    var iterator = (source[ITERATOR] || iterateByIndex).call(source);
    var items = [];
    for (var step = iterator.next(); !step.done; step = iterator.next()) items.push(step.value);
    return convert ? items.map(convert) : items;
  });

  provide(Object, 'entries', function (object) {
    return Object.keys(object).map(function (key) {
      return [key, object[key]];
    });
  });

  provide(Object, 'values', function (object) {
    return Object.keys(object).map(function (key) {
      return object[key];
    });
  });

  // The tests count distinct strings with it.
  provide(global, 'Set', function (source) {
    var items = Array.from(source).filter(function (item, index, all) {
      return all.indexOf(item) === index;
    });
    this.size = items.length;
    this[ITERATOR] = iterateByIndex.bind(items);
  });
})(this);
