/** Which dictionary divides a character's words, by the script's name. The slicers take every export for a script. */
export const None = 0;
export const Thai = 1;
export const Lao = 2;
export const Khmer = 3;
export const Myanmar = 4;
export const Han = 5;
