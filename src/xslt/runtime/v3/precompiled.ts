import type { RuntimeOptions } from '../../options.js';
import { type PrecompiledStylesheet, type Stored, storedFactory } from '../precompiled.js';
import { type DeclaredOutput, Executable3 } from './executable.js';
import type { conversions } from './javascript/conversions.js';

/** Of modules that are precompiled by the rules of XSLT 3.0. */
export const FORMAT_VERSION_3 = 2;

export function precompiled(
  format: number,
  stored: Omit<Stored, 'output'> & { readonly output: DeclaredOutput; readonly conversions?: typeof conversions },
): (options?: RuntimeOptions) => PrecompiledStylesheet {
  return storedFactory(
    format,
    FORMAT_VERSION_3,
    stored,
    (place) => new Executable3({ ...stored, output: {}, place }, stored.output, stored.conversions),
  );
}
