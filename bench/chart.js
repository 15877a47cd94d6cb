import { figure } from './report.js';

const [WIDTH, LEFT, BAR, LINE] = [720, 210, 400, 20];

/** For each framework, a bar for each contender, scaled to the fastest. `groups` is `[title, { name: figure }]`. */
export function chartOf(groups) {
  const shapes = [];
  let y = 8;
  for (const [title, figures] of groups) {
    const bars = Object.entries(figures).sort(([, a], [, b]) => b - a);
    y += LINE;
    shapes.push(`<text x="12" y="${y}" font-weight="600">${title}</text>`);
    for (const [name, value] of bars) {
      const width = Math.round((BAR * value) / bars[0][1]);
      y += LINE;
      shapes.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${width}" height="15" fill="${name === 'routype' ? '#0b62d6' : '#b6bec9'}"/>`,
        `<text x="${LEFT + width + 6}" y="${y}">${figure(value)}%</text>`,
      );
    }
    y += LINE / 2;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 8}" font-family="sans-serif" font-size="13">
<title>Requests a second for a whole API, where routype is 100%</title>
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
