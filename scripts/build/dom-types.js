import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** Makes each declaration file take the global types of the DOM from src/dom/w3c/dom-types.ts, which has a fallback. */
export function importDomTypes(dist) {
  const source = join(dist, 'dom', 'w3c', 'dom-types');
  const names = [...readFileSync(`${source}.d.ts`, 'utf8').matchAll(/^export type (\w+)/gm)].map(([, name]) => name);
  for (const entry of readdirSync(dist, { recursive: true })) {
    if (!entry.endsWith('.d.ts')) continue;
    const file = join(dist, entry);
    const text = readFileSync(file, 'utf8');
    const code = text.replace(/\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"/g, '');
    const isUsed = (name) => new RegExp(`(?<![\\w.])${name}\\b`).test(code);
    const isOwn = (name) => new RegExp(`(?:import [^;]*|(?:class|interface|type) )\\b${name}\\b`).test(code);
    const needed = names.filter((name) => isUsed(name) && !isOwn(name));
    if (needed.length === 0) continue;
    const way = relative(dirname(file), source).replaceAll(sep, '/');
    writeFileSync(file, `import type { ${needed.join(', ')} } from './${way}.js';\n${text}`);
  }
}
