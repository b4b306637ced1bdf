import type { XNode } from '../../../../dom/x-node.js';
import { XSLT, xsltName } from '../../../stylesheet-nodes.js';
import type { Declaration } from '../../load/modules.js';
import { invalid, requiredAttribute } from '../../load/source.js';
import { Program } from '../../ir/program.js';
import { checkAttributeNames, nameIn } from './attributes.js';
import { declareBinding, defineBinding } from './bindings.js';
import { childElements } from '../children.js';
import { rejectCircles } from './circles.js';
import { type Context, inherit, outermost, withNewFocus } from './context.js';
import { declareAttributeSet } from './declarations/attribute-sets.js';
import { Declarations } from './declarations/declarations.js';
import { modeNamed, rankRules } from './declarations/modes.js';
import { DECLARATIONS } from './declarations/names.js';
import { declareAlias, declareDecimalFormat, declareOutput, declareSpaceRules } from './declarations/settings.js';
import { declareFunction, declareSimplified, declareTemplate } from './declarations/templates.js';
import type { Dialect } from './dialect.js';
import { noteLaterMarkup } from './later-versions.js';
import { checkExpression, checkPattern } from './expressions.js';
import { FUNC, instructionTable } from './instructions/index.js';
import { suggest } from '../suggest.js';

type Declare = (declaration: Declaration, context: Context, all: Declarations) => void;

const DECLARE = new Map<string, Declare>([
  [`{${XSLT}}attribute-set`, declareAttributeSet],
  [`{${XSLT}}decimal-format`, declareDecimalFormat],
  [`{${XSLT}}key`, declareKey],
  [`{${XSLT}}namespace-alias`, declareAlias],
  [`{${XSLT}}output`, declareOutput],
  [`{${XSLT}}param`, declareGlobal],
  [`{${XSLT}}preserve-space`, declareSpaceRules],
  [`{${XSLT}}strip-space`, declareSpaceRules],
  [`{${XSLT}}template`, declareTemplate],
  [`{${XSLT}}variable`, declareGlobal],
  [`{${FUNC}}function`, declareFunction],
]);

/** Turns the declarations into a tree in which every name is resolved, or throws the first static error. */
export function checkProgram(
  principal: XNode,
  declarations: readonly Declaration[],
  plain: boolean,
  dialect: Dialect,
): Program {
  const program = new Program(principal, plain);
  const all = new Declarations();
  const contexts = new Map<XNode, Context>();
  modeNamed('', program);
  for (const declaration of declarations) {
    const { element, module } = declaration;
    if (!contexts.has(module)) contexts.set(module, moduleContext(module, program, dialect));
    const declare = element === module ? declareSimplified : (DECLARE.get(element.nameKey) ?? passOver);
    declare(declaration, contexts.get(module)!, all);
  }
  all.finish();
  if (dialect.watchesVersion) noteLaterMarkup(declarations, principal, dialect);
  rejectCircles(program.globals.values());
  program.modes.forEach(rankRules);
  program.spaceRules = all.spaceRules
    .sort((a, b) => a.rank - b.rank)
    .map(({ rule }) => rule)
    .reverse();
  return program;
}

function moduleContext(module: XNode, program: Program, dialect: Dialect): Context {
  const inherited = inherit(outermost(dialect), module);
  return { program, inherited, owner: { nests: false }, focus: program.newFocus(), locals: undefined };
}

/** Elements of other namespaces are data, and those of a later XSLT are ignored (XSLT 1.0 §2.2, §2.5). */
function passOver({ element }: Declaration, { inherited }: Context): void {
  const { uri, local, lexical, prefix, key } = element.qname();
  if (inherited.forwards) return;
  if (uri === '') invalid(element, `<${lexical}> must stand in a template, or have a namespace`);
  if (xsltName(element) === undefined) return;
  if (instructionTable().has(key)) invalid(element, `${lexical} must stand in a template`);
  invalid(element, `${lexical} is no top-level element${suggest(local, DECLARATIONS, prefix && `${prefix}:`)}`);
}

function declareGlobal(declaration: Declaration, context: Context, all: Declarations): void {
  const { globals } = context.program;
  const declared = declareBinding(declaration.element);
  const binding = { ...declared, slot: globals.get(declared.key)?.slot ?? globals.size };
  if (binding.isParameter) binding.type = 'any';
  all.claim(globals, binding.key, binding, declaration, requiredAttribute(declaration.element, 'name'));
  all.later(() => defineBinding(binding, withNewFocus(context)));
}

function declareKey({ element: source }: Declaration, context: Context, all: Declarations): void {
  checkAttributeNames(source, ['name', 'match', 'use'], context);
  childElements(source, []);
  const [name, match, use] = ['name', 'match', 'use'].map((each) => requiredAttribute(source, each));
  const key = context.program.keys.get(nameIn(name)) ?? { name: name.stringValue(), definitions: [] };
  context.program.keys.set(nameIn(name), key);
  all.later(() => {
    key.definitions.push({ source, match: checkPattern(match, context), use: checkExpression(use, context) });
  });
}
