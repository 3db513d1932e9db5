require('intl402/polyfill-force');
require('intl402/locale-data/de');
const { isSupported, loadLocale, NumberFormat } = require('intl402');

test('imported data works', () => {
  expect(Intl.NumberFormat).toBe(NumberFormat);
  expect((1234.5).toLocaleString('de')).toBe('1.234,5');
});

test('loadLocale needs no set-up', async () => {
  expect(isSupported('ListFormat', 'pt-BR')).toBe(false);
  await expect(loadLocale('pt-BR')).resolves.toBe('pt-BR');
  expect(new Intl.ListFormat('pt-BR').format(['a', 'b'])).toBe('a e b');
});
