/** Speed-ups as bars on a logarithmic scale, in SVG. A bar to the left of 1× is a loss. */
import { formatSpeedUp } from './tables.ts';

export interface Series {
  readonly title: string;
  /** For each row. */
  readonly ratios: readonly (number | undefined)[];
}

const WIDTH = 860;
const PLOT = { left: 250, right: WIDTH - 50, top: 64 };
const LEGEND_LEFT = 40;
const BAR_HEIGHT = 11;
const ROW_GAP = 12;

/** From the Okabe-Ito palette, which stays distinct to colour-blind readers. */
const COLOURS = ['#0072b2', '#e69f00', '#cc79a7', '#009e73'];

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${escaped}</text>`;
}

function box(x: number, y: number, width: number, height: number, colour: string): string {
  return `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${height}" fill="${colour}"/>`;
}

export function drawChart(rows: readonly string[], series: readonly Series[]): string {
  const exponents = series.flatMap(({ ratios }) => ratios.flatMap((ratio) => (ratio ? Math.log10(ratio) : [])));
  const [lowest, highest] = [Math.min(0, ...exponents.map((exponent) => exponent - 0.1)), Math.max(1, ...exponents)];
  const xOf = (ratio: number): number =>
    PLOT.left + ((Math.log10(ratio) - lowest) / (highest - lowest)) * (PLOT.right - PLOT.left);
  const rowHeight = series.length * BAR_HEIGHT + ROW_GAP;
  const bottom = PLOT.top + rows.length * rowHeight;

  const legend = series.flatMap(({ title }, place) => [
    box(LEGEND_LEFT + place * 200, 36, BAR_HEIGHT, BAR_HEIGHT, COLOURS[place]),
    text(LEGEND_LEFT + place * 200 + 16, 46, title),
  ]);
  const grid = [0.1, 1, 10, 100, 1000]
    .filter((ratio) => xOf(ratio) >= PLOT.left && xOf(ratio) <= PLOT.right)
    .flatMap((ratio) => [
      box(xOf(ratio), PLOT.top - 6, 1, bottom - PLOT.top + 6, ratio === 1 ? '#555' : '#ddd'),
      text(xOf(ratio), bottom + 16, formatSpeedUp(ratio), 'text-anchor="middle"'),
    ]);
  const bars = rows.flatMap((name, row) => [
    text(PLOT.left - 10, PLOT.top + row * rowHeight + 20, name, 'text-anchor="end"'),
    ...series.flatMap(({ ratios: { [row]: ratio } }, place) => {
      if (ratio === undefined) return [];
      const y = PLOT.top + row * rowHeight + place * BAR_HEIGHT;
      const [left, right] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
      const label = text(right + 4, y + 9, formatSpeedUp(ratio), 'font-size="10"');
      return [box(left, y, right - left, BAR_HEIGHT - 1, COLOURS[place]), label];
    }),
  ]);

  const height = bottom + 28;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">`,
    box(0, 0, WIDTH, height, '#fff'),
    text(PLOT.left, 22, 'How many times as fast intl402 is (logarithmic scale)', 'font-size="15" font-weight="bold"'),
    ...legend,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
