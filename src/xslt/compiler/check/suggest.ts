/** The number of edits that turn one name into the other. Swapping two letters counts as one edit. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let nearest;
  let least = Math.min(Math.max(name.length / 3, 1), 3) + 0.1;
  if (name.length > 100) return undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** The suggestion that ends a message about an unknown name. */
export function suggest(name: string, known: Iterable<string>, sign = ''): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? '' : `. Did you mean "${sign}${nearest}"?`;
}
