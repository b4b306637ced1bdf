// The rules for single elements that their definitions in `grammar` cannot say.
import { mayBeEmpty } from '../../../types/sequence-type.js';
import { refuse } from '../../load/v3/refuse.js';
import { type CheckedElement, isNamed } from './checked-element.js';

/** `parent` is `''` at the top level, and `undefined` in a sequence constructor. */
type Rule = (element: CheckedElement, parent: string | undefined) => void;

const GROUPINGS = ['group-by', 'group-adjacent', 'group-starting-with', 'group-ending-with'];

const RULES = new Map<string, Rule>([
  ['analyze-string', checkAnalyzeString],
  ['context-item', checkContextItem],
  ['for-each-group', checkGrouping],
  ['fork', checkFork],
  ['func:function', checkFunction],
  ['function', checkFunction],
  ['global-context-item', checkContextItem],
  ['key', checkKey],
  ['merge', checkMerge],
  ['merge-source', checkMergeSource],
  ['mode', checkMode],
  ['namespace', checkNamespace],
  ['number', checkNumber],
  ['param', checkParam],
  ['template', checkTemplate],
  ['variable', checkStatic],
]);

export function checkRules(element: CheckedElement, parent: string | undefined): void {
  RULES.get(element.name)?.(element, parent);
  if (parent === '' && element.text('visibility') === 'abstract') checkAbstract(element);
  if (element.children.length < 2) return;
  if (element.name !== 'override') checkDistinct(element.all('param'), 'XTSE0580');
  checkDistinct(element.all('with-param'), 'XTSE0670');
  const stable = element.all('sort').find((sort, i) => i > 0 && sort.has('stable'));
  if (stable !== undefined) refuse(stable, 'XTSE1017', 'Only the first xsl:sort may have the attribute "stable"');
}

function checkDistinct(siblings: readonly CheckedElement[], code: `XTSE${string}`): void {
  if (siblings.length < 2) return;
  const seen = new Set<string>();
  for (const sibling of siblings) {
    const key = sibling.key('name');
    if (key === undefined) continue;
    if (seen.has(key)) refuse(sibling, code, `Another xsl:${sibling.name} here is named "${sibling.text('name')}" too`);
    seen.add(key);
  }
}

function checkAbstract(element: CheckedElement): void {
  const hasBody = element.children.some((child) => !isNamed(child, 'param') && !isNamed(child, 'context-item'));
  if (hasBody || ['select', 'match', 'use-attribute-sets'].some((name) => element.has(name))) {
    refuse(
      element,
      'XTSE0010',
      `An abstract xsl:${element.name} has only a signature. Its body comes from xsl:override`,
    );
  }
}

function checkAnalyzeString(element: CheckedElement): void {
  if (element.children.length > 0) return;
  refuse(element, 'XTSE1130', 'xsl:analyze-string needs an xsl:matching-substring or an xsl:non-matching-substring');
}

function checkContextItem(element: CheckedElement): void {
  if (element.text('use') !== 'absent' || !element.has('as')) return;
  refuse(element, element.name === 'context-item' ? 'XTSE3088' : 'XTSE3089', 'With use="absent" there can be no "as"');
}

function checkGrouping(element: CheckedElement): void {
  const given = GROUPINGS.filter((name) => element.has(name));
  if (given.length !== 1)
    refuse(element, 'XTSE1080', `xsl:for-each-group needs exactly one of ${GROUPINGS.join(', ')}`);
  const needless = given[0].endsWith('-with') && (element.attribute('collation') ?? element.attribute('composite'));
  if (needless) refuse(needless, 'XTSE1090', `"${needless.name}" goes only with group-by or group-adjacent`);
}

function checkFork(element: CheckedElement): void {
  if (element.children.length < 2 || element.all('for-each-group').length === 0) return;
  refuse(element, 'XTSE0010', 'xsl:fork holds either one xsl:for-each-group, or only xsl:sequence');
}

function checkFunction(element: CheckedElement): void {
  if (!element.key('name')!.startsWith('{')) {
    refuse(
      element.attribute('name')!,
      'XTSE0740',
      `The name of a function needs a prefix, as in my:${element.key('name')}`,
    );
  }
  const [old, current] = [element.flag('override'), element.flag('override-extension-function')];
  if (old !== undefined && current === !old)
    refuse(element, 'XTSE0020', 'override and override-extension-function differ');
  if ((element.key('streamability') ?? 'unclassified') !== 'unclassified' && element.all('param').length === 0) {
    refuse(element, 'XTSE3155', 'The streamability of a function without parameters must be "unclassified"');
  }
}

function checkKey(element: CheckedElement): void {
  if (element.has('use') !== element.children.length > 0) return;
  refuse(element, 'XTSE1205', 'xsl:key needs either the attribute "use" or content, and not both');
}

function checkMerge(element: CheckedElement): void {
  const sources = element.all('merge-source');
  checkDistinct(sources, 'XTSE3190');
  const other = sources.find(({ children }) => children.length !== sources[0].children.length);
  if (other !== undefined) refuse(other, 'XTSE2200', 'Each xsl:merge-source needs the same number of xsl:merge-key');
}

function checkMergeSource(element: CheckedElement): void {
  if (element.has('for-each-item') && (element.has('for-each-source') || element.flag('streamable'))) {
    refuse(element, 'XTSE3195', 'for-each-item goes neither with for-each-source nor with streamable');
  }
  if (element.has('use-accumulators') && !element.has('for-each-source')) {
    refuse(element, 'XTSE3195', 'use-accumulators goes only with for-each-source');
  }
}

function checkMode(element: CheckedElement): void {
  if (element.has('name') || (element.text('visibility') ?? 'private') === 'private') return;
  refuse(element, 'XTSE0020', 'The unnamed mode is always private');
}

function checkNamespace(element: CheckedElement): void {
  if (element.has('select') || element.children.length > 0) return;
  refuse(element, 'XTSE0910', 'xsl:namespace needs the attribute "select" or content');
}

function checkNumber(element: CheckedElement): void {
  const other = element.has('value') && ['select', 'level', 'count', 'from'].find((name) => element.has(name));
  if (other) refuse(element, 'XTSE0975', `xsl:number cannot have both "value" and "${other}"`);
}

/** XSLT 3.0 §9.2. */
function checkParam(element: CheckedElement, parent: string | undefined): void {
  checkStatic(element, parent);
  const hasDefault = element.has('select') || element.children.length > 0;
  const required = element.flag('required');
  if (element.flag('tunnel') && parent !== 'template') {
    refuse(element, 'XTSE0020', 'Only a parameter of a template can be a tunnel parameter');
  }
  if (parent === 'function') {
    if (hasDefault) refuse(element, 'XTSE0760', 'A parameter of a function cannot have a default value');
    if (required === false) refuse(element, 'XTSE0020', 'A parameter of a function is always required');
  } else if (parent === 'iterate') {
    if (required) refuse(element, 'XTSE0020', 'A parameter of xsl:iterate cannot be required');
    if (!hasDefault && !mayBeEmpty(element.sequenceType('as')?.occurs ?? '*')) {
      refuse(element, 'XTSE3520', `The parameter $${element.text('name')} of xsl:iterate needs a first value`);
    }
  } else if (required && hasDefault) refuse(element, 'XTSE0010', 'A required parameter cannot have a default value');
}

/** XSLT 3.0 §9.6. */
function checkStatic(element: CheckedElement, parent: string | undefined): void {
  if (!element.flag('static')) return;
  if (parent !== '') refuse(element, 'XTSE0020', `Only an xsl:${element.name} at the top level can be static`);
  if (element.children.length > 0 || (element.name === 'variable' && !element.has('select'))) {
    refuse(element, 'XTSE0010', `A static xsl:${element.name} takes its value from "select", and has no content`);
  }
  if ((element.text('visibility') ?? 'private') !== 'private') {
    refuse(element, 'XTSE0020', 'A static variable is always private');
  }
}

function checkTemplate(element: CheckedElement): void {
  const [matches, isNamed] = [element.has('match'), element.has('name')];
  if (!matches && !isNamed) refuse(element, 'XTSE0500', 'xsl:template needs the attribute "match" or "name"');
  const needless = !matches && (element.attribute('mode') ?? element.attribute('priority'));
  if (needless) refuse(needless, 'XTSE0500', `"${needless.name}" goes only with "match"`);
  if (!isNamed && element.has('visibility')) refuse(element, 'XTSE0500', '"visibility" goes only with "name"');
  if (!isNamed && element.all('context-item')[0]?.text('use') === 'absent') {
    refuse(element, 'XTSE0020', 'A template without a name always has a context item');
  }
}
