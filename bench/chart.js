import { figure } from './report.js';

const [WIDTH, LEFT, BAR, LINE] = [720, 150, 470, 20];

/** A bar for each contender on each row, scaled to the row's slowest. */
export function chartOf(rows) {
  const shapes = [];
  let y = 8;
  for (const { about, unit, figures } of rows) {
    const bars = Object.entries(figures).sort(([, a], [, b]) => a - b);
    y += LINE;
    shapes.push(`<text x="12" y="${y}" font-weight="600">${about} (shorter is faster)</text>`);
    for (const [name, value] of bars) {
      const width = Math.round((BAR * value) / bars.at(-1)[1]);
      y += LINE;
      shapes.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${width}" height="15" fill="${name === 'routype' ? '#0b62d6' : '#b6bec9'}"/>`,
        `<text x="${LEFT + width + 6}" y="${y}">${figure(value)} ${unit}</text>`,
      );
    }
    y += LINE / 2;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 8}" font-family="sans-serif" font-size="13">
<title>Time for one lookup, by router and route table</title>
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
