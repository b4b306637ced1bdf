// XSLT 3.0 through all phases. It is loaded on demand, through `#compiler-v3`.
import type { XNode } from '../../dom/x-node.js';
import * as support from '../runtime/support.js';
import { type DeclaredOutput, Executable3 } from '../runtime/v3/executable.js';
import { conversions } from '../runtime/v3/javascript/conversions.js';
import { FORMAT_VERSION_3 } from '../runtime/v3/precompiled.js';
import type { Render3 } from '../runtime/v3/render.js';
import { documentAt } from '../runtime/v3/structures/documents.js';
import * as support3 from '../runtime/v3/support.js';
import { type GivenParameters, readParameterDocument } from '../runtime/v3/write/parameter-document.js';
import { checkDynamicExpression, checkStylesheet, isInstructionAvailable } from './check/v3/index.js';
import type { CheckedStylesheet, Package } from './checked/package.js';
import { Linker, type LinkOptions } from './emit/linker.js';
import { emitModule } from './emit/module.js';
import { linkOnDemand } from './emit/on-demand.js';
import { sequenceEmitter } from './emit/sequences/index.js';
import { type CompileOptions, guarded } from './index.js';
import { spreadFocusUse } from './infer/index.js';
import { POSITION, RULE, SIZE } from './ir/expression.js';
import { Program } from './ir/program.js';
import type { ReadModule } from './load/modules.js';
import { reject } from './load/source.js';
import type { CompileHost } from './load/v3/host.js';
import { Components } from './lower/v3/components/components.js';
import { isOpen, lowerEntry } from './lower/v3/components/entries.js';
import { optimiseTemplates } from './optimise/index.js';
import { staticEvaluator } from './static-evaluator.js';
import { transformFor } from './transform.js';

export { parseJsonText } from '../runtime/v3/structures/parse-json.js';

const LINK: LinkOptions = {
  runtime: { support: { ...support, ...support3 }, specifier: 'xslt-view/runtime/v3', format: FORMAT_VERSION_3 },
  sequences: sequenceEmitter,
};

function componentsOf(
  program: Program,
  top: Package | undefined,
  host: CompileHost,
  isPrecompiled: boolean,
): Components {
  return new Components(
    program,
    {
      isPrecompiled,
      hideUri: (uri) => (isPrecompiled ? undefined : uri),
      checkDynamic: checkDynamicExpression,
      isInstruction: isInstructionAvailable,
      transform: transformFor(host, (principal, inner) => compileV3(principal, inner, {})),
      complete(templates, rules) {
        const uses = program.focusUses.splice(0);
        if (program.plain) for (const focus of uses) focus.uses |= POSITION | SIZE | RULE;
        else {
          spreadFocusUse(uses);
          optimiseTemplates(templates, rules);
        }
      },
    },
    top,
  );
}

function check(principal: XNode, host: CompileHost): CheckedStylesheet {
  const statics = staticEvaluator(principal, host, (source) => {
    const program = new Program(source, false);
    return { components: componentsOf(program, undefined, host, false), linker: new Linker(program, LINK) };
  });
  return checkStylesheet(principal, host, statics);
}

function lower(
  principal: XNode,
  host: CompileHost,
  { plain = false, asBrowser }: CompileOptions,
  isPrecompiled: boolean,
): [Program, DeclaredOutput, Package] {
  const stylesheet = check(principal, host);
  const { source, top, backwards } = stylesheet;
  const program = new Program(source, plain);
  if (asBrowser) program.sortLanguage = 'en';
  const components = componentsOf(program, top, host, isPrecompiled);
  program.entry = lowerEntry(stylesheet, components);
  components.finish();
  program.spaceRules = [...top.spaceRules];
  const definition = top.outputs.get('')!;
  const { method, indent } = definition;
  // This says only for which method literal markup is made ready.
  if (method === 'xhtml') [program.mayBeXhtml, program.hasHtmlElement] = [true, false];
  else if (method !== undefined) program.output.method = method === 'xml' || method === 'html' ? method : 'text';
  program.output.indent = /^(?:yes|true|1)$/.test(indent ?? '');
  const characterMaps = definition['use-character-maps'] ? Object.fromEntries(top.characterMaps) : {};
  return [program, { definition, characterMaps, backwards }, top];
}

const parametersAt = (c: Render3, uri: string): GivenParameters => readParameterDocument(documentAt(c, uri, undefined));

export function compileV3(principal: XNode, host: CompileHost, options: CompileOptions): Executable3 {
  const { profile } = options;
  return guarded(principal, () => {
    const [program, output] = lower(principal, host, options, false);
    const compiled = Object.assign(linkOnDemand(program, { ...LINK, profile }), { principal, parametersAt });
    return new Executable3(compiled, output, conversions);
  });
}

/** The text of an ES module that imports only `xslt-view/runtime/v3`. */
export function compileV3ToModule(principal: XNode, host: CompileHost, readDocument: ReadModule): string {
  return guarded(principal, () => {
    const [program, output, top] = lower(principal, host, {}, true);
    if (output.definition['parameter-document']) {
      const cure = 'Write the parameters on xsl:output';
      reject(program.source, 'NOT_PRECOMPILABLE', `A precompiled stylesheet cannot read a parameter document. ${cure}`);
    }
    const parts = [...top.functions.values()].some(isOpen) ? ['conversions'] : [];
    return emitModule(new Linker(program, { ...LINK, bundle: readDocument }), output, parts);
  });
}
