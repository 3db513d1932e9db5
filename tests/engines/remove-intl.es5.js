// Takes Intl and every locale-aware method away from the host, so that none can stand in for a polyfill's.
(function (global) {
  function remove(constructor, names) {
    if (!constructor || !constructor.prototype) return;
    names.forEach(function (name) {
      delete constructor.prototype[name];
    });
  }

  delete global.Intl;
  remove(String, ['localeCompare', 'toLocaleLowerCase', 'toLocaleUpperCase']);
  remove(Date, ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']);

  var others = [Number, Array, global.BigInt, global.Int8Array && Object.getPrototypeOf(global.Int8Array)];
  Object.getOwnPropertyNames(global.Temporal || {}).forEach(function (name) {
    others.push(global.Temporal[name]);
  });
  others.forEach(function (constructor) {
    remove(constructor, ['toLocaleString']);
  });
})(this);
