// Checks each top-level element of a package by itself, and the elements that hold them.
import { attributeOf } from '../../../load/source.js';
import type { LoadedPackage, TopLevel } from '../../../load/v3/modules.js';
import { refuse } from '../../../load/v3/refuse.js';
import { isForwards, type StyleElement } from '../../../load/v3/style-element.js';
import { NO_SCHEMAS } from '../attribute-values.js';
import type { CheckedElement } from '../checked-element.js';
import { refuseMisplaced } from '../content-model.js';
import { asXslt, checkElement } from '../elements.js';
import { DECLARATION_PARTS, DECLARATIONS } from '../grammar/declarations.js';
import { definitionIn, EXSLT_FUNCTION } from '../grammar/index.js';
import { ResultNames } from '../result-names.js';
import type { StaticVariables } from '../static-variables.js';
import type { Declaration } from './precedence.js';

export function checkDeclarations({ declarations }: LoadedPackage, statics: StaticVariables): Declaration[] {
  const check = (written: readonly TopLevel[], names: ResultNames): Declaration[] =>
    written.flatMap((each) => {
      const element = checkDeclaration(each, names);
      const { precedence, lowestImport } = each.level;
      const staticValue = statics.declared.get(each.element);
      return element === undefined ? [] : { element, precedence: precedence!, lowestImport, staticValue };
    });
  const aliases = declarations.filter(({ element }) => element.name === 'namespace-alias');
  const twice = declarations
    .filter(({ element }) => element.name === 'global-context-item')
    .find(({ module }, i, all) => all.findIndex((other) => other.module === module) < i);
  if (twice !== undefined) refuse(twice.element, 'XTSE3087', 'A module may have only one xsl:global-context-item');
  return check(declarations, new ResultNames(check(aliases, new ResultNames([]))));
}

function checkDeclaration({ element, module, level }: TopLevel, names: ResultNames): CheckedElement | undefined {
  const { name } = element;
  if (name === undefined) {
    const { uri, lexical } = element.source.qname();
    if (uri !== '') return checkElement(asXslt(element, 'func:function'), EXSLT_FUNCTION, '', names);
    refuse(
      element,
      'XTSE0130',
      `<${lexical}> must be inside a template. At the top level, an element needs a namespace`,
    );
  }
  if (name === 'import-schema') refuse(element, 'XTSE1650', `xsl:import-schema ${NO_SCHEMAS}`);
  if (name === 'use-package' && !level.isPrincipal) {
    refuse(element, 'XTSE3008', 'xsl:use-package cannot stand in a module that is imported');
  }
  const isExpose = name === 'expose' && module.name === 'package';
  const definition = isExpose ? DECLARATION_PARTS.expose : definitionIn(DECLARATIONS, name);
  if (definition !== undefined) return checkElement(element, definition, '', names);
  return isForwards(element) ? undefined : refuseMisplaced(element, Object.keys(DECLARATIONS));
}

/** Returns the outermost element of the principal module, unless that is a simplified stylesheet. */
export function checkModules({ modules }: LoadedPackage): CheckedElement | undefined {
  const checked = modules.map(checkModule);
  const annotations = checked.map((module) => module?.text('input-type-annotations'));
  if (annotations.includes('strip') && annotations.includes('preserve')) {
    const reason = 'input-type-annotations is "strip" here, and "preserve" in another module';
    refuse(modules[annotations.indexOf('strip')], 'XTSE0265', reason);
  }
  return checked[0];
}

function checkModule(module: StyleElement): CheckedElement | undefined {
  const { name, source } = module;
  if (name === undefined) return undefined;
  if (!attributeOf(source, 'version') && !attributeOf(source, '_version')) {
    refuse(module, 'XTSE0010', `${source.qname().lexical} needs the attribute "version"`);
  }
  return checkElement(module, DECLARATION_PARTS[name], undefined, new ResultNames([]));
}
