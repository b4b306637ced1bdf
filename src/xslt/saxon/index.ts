import { fail } from '../../errors/fail.js';
import type { XNode } from '../../dom/x-node.js';
import type { Environment } from '../environment.js';
import type { Executable } from '../executable.js';
import type { Loader } from '../loader/loader.js';

/** The stylesheet that a compile starts from. */
export interface Principal {
  uri?: string;
  file?: string;
  content: string | Uint8Array | XNode;
}

export function compileSaxon(_principal: Principal, _loader: Loader, _environment: Environment): Executable {
  fail('SAXON_MISSING', 'The saxon back end is not available');
}

export async function compileSaxonAsync(
  principal: Principal,
  loader: Loader,
  environment: Environment,
): Promise<Executable> {
  return compileSaxon(principal, loader, environment);
}

export function compileSaxonToModule(_principal: Principal, _loader: Loader, _environment: Environment): string {
  fail('SAXON_MISSING', 'The saxon back end is not available');
}

/** @internal */
export const compileEvents: { onStart?: (file: string | undefined) => void } = {};
