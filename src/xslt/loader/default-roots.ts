import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { realPathOf } from './files.js';

/**
 * What may be read by a command or a bundler that is given no root: the working directory, the folders of the inputs,
 * and the trees of the principal files, which choose the imports: the stylesheet, or inputs with an
 * xml-stylesheet instruction.
 */
export function defaultRoots(principals: readonly string[], inputFolders: readonly string[] = []): string[] {
  const folders = new Set(principals.flatMap((file) => [dirname(resolve(file)), dirname(realPathOf(file))]));
  const roots = [process.cwd(), ...folders, ...[...folders].map(realPathOf).map(treeOf), ...inputFolders];
  return [...new Set(roots)].filter((root) => dirname(root) !== root);
}

/** The repository that holds `folder`, or else its package, or else its parent. */
function treeOf(folder: string): string {
  // These folders hold all of a user's files, so they are never taken as a default root.
  const shared = [homedir(), tmpdir()].map(realPathOf);
  const upwards: string[] = [];
  for (let at = folder; dirname(at) !== at && !shared.includes(at); at = dirname(at)) upwards.push(at);
  const marked = (name: string): string | undefined => upwards.find((at) => existsSync(join(at, name)));
  return marked('.git') ?? marked('package.json') ?? upwards[1] ?? folder;
}
