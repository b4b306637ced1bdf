import type { Profile } from '../../xslt/runtime/profile.js';
import { displayPath } from '../io/paths.js';

/** The templates that ran, with the one that took most time of its own first. */
export function profileTable(profile: Profile): string {
  const rows = profile
    .rows()
    .filter((row) => row.calls > 0)
    .sort((a, b) => b.selfMs - a.selfMs);
  const allMs = rows.reduce((sum, row) => sum + row.selfMs, 0) || 1;
  const table = [
    ['self ms', 'self %', 'total ms', 'calls', 'template'],
    ...rows.map(({ selfMs, totalMs, calls, template, file, line }) => [
      selfMs.toFixed(2),
      ((100 * selfMs) / allMs).toFixed(1),
      totalMs.toFixed(2),
      String(calls),
      file === undefined ? template : `${template}  ${displayPath(file)}:${line}`,
    ]),
  ];
  const widths = [0, 1, 2, 3].map((column) => Math.max(...table.map((cells) => cells[column].length)));
  return table
    .map((cells) => `${cells.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ')}\n`)
    .join('');
}
