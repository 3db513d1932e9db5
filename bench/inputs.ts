/** Seeded inputs, the same for every implementation. */
import { createRandom, type Random } from '../scripts/lib/random.ts';
import { INPUT_COUNT } from './workload.ts';

/** One input for each index of a call. */
export function inputs<Input>(make: (random: Random) => Input): Input[] {
  const random = createRandom(402);
  return random.list(INPUT_COUNT, () => make(random));
}

/** From cents to tens of millions. A third each are whole, have two decimals, or come out of a division. */
export function amount(random: Random): number {
  const cents = Math.round(random.fraction() * 10 ** random.integer(2, 9));
  return random.pick([Math.round(cents / 100), cents / 100, cents / 100 / 1.19]);
}

/** Between 1990 and 2035. */
export function instant(random: Random): number {
  return random.integer(Date.UTC(1990, 0), Date.UTC(2035, 0));
}

export const ACCENTED_LATIN = 'aaabcdeeeefghiiklmnnoooprrssttuuvzáàâäçéèêëíîñóôöúüß';
export const CYRILLIC = 'аабвгдееёжзиийклмннооопрссттуфхцчшщыьэюя';
export const KANA =
  'あいうえおかがきくけこさしじすせそたちってとなにのはばぱまみもやゅよらりるれわんアカガサタナーマラン';
export const HAN = '的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可';
/** Syllables, as they are of several code points. */
export const DEVANAGARI =
  'अ आ क का कि कु ग गो च ज ज़ त ति ती द दे न ना नी प प्र ब भा म मा मं य र रा री ल व वि श श्री स सिं ह क्ष न्द'.split(' ');

/** A word of the letters, with a capital now and then. */
export function word(random: Random, letters: string | readonly string[], shortest = 4, longest = 10): string {
  const characters = random.list(
    random.integer(shortest, longest),
    () => letters[random.integer(0, letters.length - 1)],
  );
  if (random.chance(0.25)) characters[0] = characters[0].toUpperCase();
  return characters.join('');
}

export function sentence(random: Random, words: number): string {
  return `${random.list(words, () => word(random, ACCENTED_LATIN, 2, 8)).join(' ')}.`;
}
