import { plainFactory } from '../adapters/plain-factory.js';
import { describeThrown } from '../errors/fail.js';
import type { XsltViewError } from '../errors/xslt-view-error.js';
import { compileNative } from '../xslt/compiler/index.js';
import { createTransformer, type Markup, type Transformer } from './transformer.js';
import { compileVersion3 } from './version-3.js';

/**
 * By the rules of XSLT 1.0 whatever version the stylesheet declares, unless it needs something that 1.0 lacks.
 * It may use the parameters in `given` without declaring them, as in Chromium.
 */
export function compileAsBrowser(sheet: Markup, given: Iterable<string> = []): Transformer {
  const passed = new Map(Array.from(given, (name) => [name, undefined]));
  const asVersion1 = createTransformer(sheet, plainFactory(), (principal, { readModule, environment }) =>
    compileNative(principal, readModule, { auto: true, asBrowser: true, passed, onWarning: environment.onMessage }),
  );
  return asVersion1 ?? compileVersion3(sheet);
}

const NO_EVAL =
  "A stylesheet is compiled to JavaScript, so the page's Content-Security-Policy must have 'unsafe-eval' in " +
  'script-src. To do without, precompile it with xslt-view compile';

/** Browsers throw nothing for a stylesheet that fails, so the console is where its author learns why. */
export function reportFailure(error: unknown): void {
  const { message = describeThrown(error), code, frame } = Object(error) as Partial<XsltViewError>;
  const reason = error instanceof EvalError ? NO_EVAL : message;
  console.error(`xslt-view: ${reason}${typeof code === 'string' ? ` [${code}]` : ''}${frame ? `\n${frame}` : ''}`);
}
