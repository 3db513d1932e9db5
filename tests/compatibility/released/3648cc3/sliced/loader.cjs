// Written by `intl402 slice`. Pass this function to setDataSource.
function load(path) {
  switch (path) {
    case 'intl402-manifest.json': return require('./intl402-manifest.json');
    case 'plural-rules/de-AT.json': return require('./plural-rules/de-AT.json');
    case 'number-format/de-AT.json': return require('./number-format/de-AT.json');
    case 'date-time-format/de-AT.json': return require('./date-time-format/de-AT.json');
    case 'collator/de-AT.json': return require('./collator/de-AT.json');
    case 'list-format/de-AT.json': return require('./list-format/de-AT.json');
    case 'relative-time-format/de-AT.json': return require('./relative-time-format/de-AT.json');
    case 'display-names/de-AT.json': return require('./display-names/de-AT.json');
    case 'duration-format/de-AT.json': return require('./duration-format/de-AT.json');
    case 'time-zones/Europe/Vienna.json': return require('./time-zones/Europe/Vienna.json');
    case 'calendars/hebrew.json': return require('./calendars/hebrew.json');
    case 'collations/phonebk.json': return require('./collations/phonebk.json');
    case 'plural-rules/de.json': return require('./plural-rules/de.json');
    case 'number-format/de.json': return require('./number-format/de.json');
    case 'date-time-format/de.json': return require('./date-time-format/de.json');
    case 'collator/de.json': return require('./collator/de.json');
    case 'list-format/de.json': return require('./list-format/de.json');
    case 'relative-time-format/de.json': return require('./relative-time-format/de.json');
    case 'display-names/de.json': return require('./display-names/de.json');
    case 'duration-format/de.json': return require('./duration-format/de.json');
  }
  return path.indexOf('locale-data/') === 0 ? gather(path.slice(11, -5)) : undefined;
}

function gather(ending) {
  var names = ["plural-rules","number-format","date-time-format","collator","list-format","relative-time-format","display-names","duration-format"].map(function (kind) { return kind + ending; });
  var file;
  for (var index = 0; index < names.length; index++) {
    var slice = load(names[index] + '.json');
    if (!slice) continue;
    file = file || {};
    file[names[index]] = slice;
    names = names.concat(slice.needs);
  }
  return file;
}

module.exports = load;
