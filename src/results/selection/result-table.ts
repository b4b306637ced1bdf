import { report } from '#report';
import { fail } from '../../errors/fail.js';
import { isResult, type Result } from '../result.js';
import { chain } from '../types/chain.js';
import { httpHeader } from '../types/http-header.js';
import { json } from '../types/json.js';
import { negotiate } from '../types/negotiate.js';
import { plainText } from '../types/plain-text.js';
import { postback } from '../types/postback.js';
import { redirect, redirectAction } from '../types/redirect.js';
import { stream } from '../types/stream.js';
import { template } from '../types/template.js';
import { asResult, xslt } from '../types/xslt.js';
import { isCompiled, type View } from '../view.js';
import { SUCCESS } from './names.js';

/** Makes a result from its options, or from a string, which is the type's default parameter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each type declares what it takes
export type ResultType = (options: any) => Result;

/** A result; a compiled stylesheet; the default parameter of the default type; or plain data that names a type and its options. */
type ResultSpec = Result | View | { type: string; [option: string]: unknown };

/** Results by name. A key may list several names with commas, and `*` is the fallback. A lone result is `success`. */
export type Results = ResultSpec | Readonly<Record<string, ResultSpec>>;

const BUILT_IN = {
  xslt,
  json,
  stream,
  plainText,
  httpHeader,
  redirect,
  redirectAction,
  postback,
  chain,
  template,
  negotiate,
  report,
};

const STRUTS_NAMES = new Map([
  ['httpheader', 'httpHeader'],
  ['jasper', 'report'],
  ['plaintext', 'plainText'],
  ['redirect-action', 'redirectAction'],
]);

/** @internal Turns what users write into results, once, when an action is defined. */
export class ResultTables {
  private readonly types: Map<string, ResultType>;
  private readonly defaultType: ResultType;

  constructor(types: Readonly<Record<string, ResultType>> = {}, defaultType = 'xslt') {
    this.types = new Map(Object.entries({ ...BUILT_IN, ...types }));
    this.defaultType = this.typeNamed(defaultType);
  }

  build(results: Results = {}): Map<string, Result> {
    const lone =
      typeof results === 'string' || isResult(results) || isCompiled(results) || typeof results.type === 'string';
    const table = new Map<string, Result>();
    for (const [names, spec] of Object.entries(lone ? { [SUCCESS]: results } : results)) {
      const result = asResult(this.resultOf(spec as ResultSpec, names));
      for (const name of names.split(',').map((part) => part.trim())) {
        if (table.has(name)) fail('INVALID_ARGUMENT', `The name "${name}" has two results`);
        table.set(name, result);
      }
    }
    return table;
  }

  private resultOf(spec: ResultSpec, names: string): Result {
    if (typeof spec === 'string') return this.defaultType(spec);
    if (isResult(spec)) return spec;
    if (isCompiled(spec)) return xslt(spec);
    if (typeof spec?.type !== 'string') {
      fail(
        'INVALID_ARGUMENT',
        `The result for "${names}" must be a string, a result, a compiled stylesheet, or an object with a type`,
      );
    }
    const { type, ...options } = spec;
    return this.typeNamed(type)(options);
  }

  private typeNamed(name: string): ResultType {
    return (
      this.types.get(name) ??
      this.types.get(STRUTS_NAMES.get(name) ?? name) ??
      fail(
        'UNKNOWN_RESULT_TYPE',
        `There is no result type "${name}". The types are ${[...this.types.keys()].join(', ')}`,
      )
    );
  }
}
