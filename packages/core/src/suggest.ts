/** Edits that turn one word into another. A swap of two neighbours is one edit. */
export function distance(a: string, b: string): number {
  const width = b.length + 1;
  const cost: number[] = [];
  const at = (i: number, j: number): number => cost[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const diagonal = swapped ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      cost.push(i && j ? Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, diagonal) : i + j);
    }
  }
  return at(a.length, b.length);
}

/** A sentence, with a space before it, that suggests the known name closest to a mistyped one, if any is near. */
export function suggest(typed: string, known: Iterable<string>): string {
  const word = typed.slice(0, 64).toLowerCase();
  let best = '';
  let least = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const name of known) {
    // "integer" is nearer to "int" than the count of edits says.
    const isStem = name.length >= 3 && word.length <= name.length + 4 && word.startsWith(name);
    const edits = isStem ? 1 / name.length : distance(word, name.toLowerCase());
    if (edits < least && edits < name.length) [best, least] = [name, edits];
  }
  return best && ` Did you mean "${best}"?`;
}
