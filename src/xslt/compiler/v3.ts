// XSLT 3.0 through all phases. It is loaded on demand, through `#compiler-v3`.
import type { XNode } from '../../dom/x-node.js';
import * as support from '../runtime/support.js';
import { type DeclaredOutput, Executable3 } from '../runtime/v3/executable.js';
import { conversions } from '../runtime/v3/javascript/conversions.js';
import { FORMAT_VERSION_3 } from '../runtime/v3/precompiled.js';
import { spellingsOf } from '../runtime/v3/javascript/from-javascript.js';
import { parametersAt } from '../runtime/v3/parameters-at.js';
import * as support3 from '../runtime/v3/support.js';
import { availableElements, checkDynamicExpression, checkStylesheet } from './check/v3/index.js';
import type { CheckedStylesheet, Package } from './checked/package.js';
import { Linker, type LinkOptions } from './emit/linker.js';
import { emitModule } from './emit/module.js';
import { linkOnDemand } from './emit/on-demand.js';
import { sequenceEmitter } from './emit/sequences/index.js';
import { HeldFiles } from './held-files.js';
import { type CompileOptions, guarded } from './index.js';
import { spreadFocusUse } from './infer/index.js';
import { POSITION, RULE, SIZE } from './ir/expression.js';
import { Program } from './ir/program.js';
import type { ReadModule } from './load/modules.js';
import type { CompileHost } from './load/v3/host.js';
import { Components } from './lower/v3/components/components.js';
import { isOpen, lowerEntry } from './lower/v3/components/entries.js';
import { heldOutput } from './lower/v3/components/held-files.js';
import { optimiseTemplates } from './optimise/index.js';
import { staticEvaluator } from './static-evaluator.js';
import { transformFor } from './transform.js';

export { parseJsonText } from '../runtime/v3/structures/parse-json.js';

const LINK: LinkOptions = {
  runtime: { support: { ...support, ...support3 }, specifier: 'xslt-view/runtime/v3', format: FORMAT_VERSION_3 },
  sequences: sequenceEmitter,
};

function componentsOf(program: Program, top: Package | undefined, host: CompileHost, holder?: HeldFiles): Components {
  return new Components(
    program,
    {
      holder,
      checkDynamic: checkDynamicExpression,
      availableElements,
      transform: transformFor(host, (principal, inner) => compileV3(principal, inner, { takesTemplateParams: true })),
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
    return { components: componentsOf(program, undefined, host), linker: new Linker(program, LINK) };
  });
  return checkStylesheet(principal, host, statics);
}

function lower(
  principal: XNode,
  host: CompileHost,
  { plain = false, asBrowser, takesTemplateParams }: CompileOptions,
  holder?: HeldFiles,
): [Program, DeclaredOutput, Package] {
  const stylesheet = check(principal, host);
  const { source, top, backwards } = stylesheet;
  const program = new Program(source, plain);
  if (asBrowser) program.sortLanguage = 'en';
  const components = componentsOf(program, top, host, holder);
  program.entry = lowerEntry(stylesheet, components, takesTemplateParams);
  components.finish();
  program.spaceRules = [...top.spaceRules];
  const definition = heldOutput(top.outputs.get('')!, source, holder);
  const { method, indent } = definition;
  // This says only for which method literal markup is made ready.
  if (method === 'xhtml') [program.mayBeXhtml, program.hasHtmlElement] = [true, false];
  else if (method !== undefined) program.output.method = method === 'xml' || method === 'html' ? method : 'text';
  program.output.indent = /^(?:yes|true|1)$/.test(indent ?? '');
  const characterMaps = definition['use-character-maps'] ? Object.fromEntries(top.characterMaps) : {};
  const fixed = unsetStaticParams(top, host);
  return [program, { definition, characterMaps, backwards, ...(fixed.length > 0 && { fixed }) }, top];
}

/** Every spelling of their names. One that was set may be in `params` too, since a command line cannot tell the kinds apart. */
function unsetStaticParams(top: Package, { staticParams }: CompileHost): string[] {
  return [...top.variables]
    .filter(([, { element, staticValue }]) => element.name === 'param' && staticValue !== undefined)
    .map(([key]) => spellingsOf(key))
    .filter((names) => !names.some((name) => Object.hasOwn(staticParams, name)))
    .flat();
}

export function compileV3(principal: XNode, host: CompileHost, options: CompileOptions): Executable3 {
  const { profile, watcher } = options;
  return guarded(principal, () => {
    const [program, output] = lower(principal, host, options);
    const compiled = Object.assign(linkOnDemand(program, { ...LINK, profile, watcher }), { principal, parametersAt });
    return new Executable3(compiled, output, conversions);
  });
}

/** The text of an ES module that imports only `xslt-view/runtime/v3`. */
export function compileV3ToModule(principal: XNode, host: CompileHost, readDocument: ReadModule): string {
  return guarded(principal, () => {
    const held = new HeldFiles(principal, host.environment);
    const [program, output, top] = lower(principal, { ...host, assumesFunctions: true }, {}, held);
    const parts = [
      ...([...top.functions.values()].some(isOpen) ? ['conversions'] : []),
      ...([...top.outputs.values()].some((each) => each['parameter-document']) ? ['parametersAt'] : []),
    ];
    return emitModule(new Linker(program, { ...LINK, bundle: readDocument }), output, parts, (batch) =>
      held.emit(batch),
    );
  });
}
