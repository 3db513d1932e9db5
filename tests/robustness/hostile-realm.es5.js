// What a page may do to the built-ins. Each function runs `work` under one such condition and gives its result.
// oxlint-disable-next-line no-unused-vars -- the tests call it
var hostileRealm = (function () {
  var BUILT_INS = [
    Object,
    Function,
    Array,
    String,
    Number,
    Boolean,
    Date,
    RegExp,
    Error,
    TypeError,
    RangeError,
    Math,
    JSON,
  ];
  var defineProperty = Object.defineProperty;

  // Reading gives a wrong value, and assigning throws.
  function taint(prototype, name) {
    var descriptor = Object.create(null);
    descriptor.configurable = true;
    descriptor.get = function () {
      return 'tainted';
    };
    descriptor.set = function () {
      throw new Error('An assignment ran the setter of ' + name);
    };
    defineProperty(prototype, name, descriptor);
  }

  function withTaintedProperties(names, work) {
    var unused = names.filter(function (name) {
      return !(name in Object.prototype);
    });
    var index;
    for (index = 0; index < unused.length; index++) taint(Object.prototype, unused[index]);
    try {
      return work();
    } finally {
      for (index = 0; index < unused.length; index++) delete Object.prototype[unused[index]];
    }
  }

  function withBrokenArrayMethods(names, work) {
    var originals = names.map(function (name) {
      return Array.prototype[name];
    });
    function breakMethod(name) {
      Array.prototype[name] = function () {
        throw new Error('Array.prototype.' + name + ' was called');
      };
    }
    var index;
    for (index = 0; index < names.length; index++) breakMethod(names[index]);
    try {
      return work();
    } finally {
      for (index = 0; index < names.length; index++) Array.prototype[names[index]] = originals[index];
    }
  }

  function withFrozenBuiltIns(work) {
    BUILT_INS.forEach(function (builtIn) {
      Object.freeze(builtIn);
      if (builtIn.prototype) Object.freeze(builtIn.prototype);
    });
    return work();
  }

  return {
    withTaintedProperties: withTaintedProperties,
    withBrokenArrayMethods: withBrokenArrayMethods,
    withFrozenBuiltIns: withFrozenBuiltIns,
  };
})();
