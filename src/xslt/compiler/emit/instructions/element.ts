import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { QName } from '../../../../dom/qname.js';
import { IN_TEXT } from '../../../../dom/write/escaping.js';
import { CLOSES, HAS_TEXT, OPENS } from '../../../../dom/write/layout.js';
import { isVoidTag, markupOf, needsEndTag } from '../../../../dom/write/name-markup.js';
import { isXhtml1 } from '../../../../dom/write/prolog.js';
import { makesChild, makesOnlyText } from '../../infer/results.js';
import type { Body, InstructionOf } from '../../ir/instruction.js';
import { joinCode, js } from '../code.js';
import { Output } from '../output.js';
import { evaluatedPieces, isEmpty, textOf } from '../pieces.js';
import { escaped, laysOut, mark, markupConstant, type ReadyPart } from '../ready-markup.js';
import type { Site } from '../site.js';
import { emitBody, emitBodyTo, type Slot } from './index.js';
import { evaluateAttributes, mayKeepSpace } from './leading-attributes.js';
import { computedName } from './nodes.js';

type Element = InstructionOf<'element'>;

export function emitElement(element: Element, { at, out }: Slot): void {
  const { name, scope, body } = element;
  if (!('text' in name) && canBeReady(name, element.htmlName, out)) {
    const leading = at.f.decide.countLeadingAttributes(body, scope);
    const content = body.slice(leading);
    const stopsIndenting = laysOut(at.f) && mayKeepSpace(body.slice(0, leading));
    if (!stopsIndenting && !at.f.batch.linker.attributes.mayAddAttribute(content, at.onAttribute !== false)) {
      return emitReady(name, element, body.slice(0, leading), content, at, out);
    }
  }
  const { f } = at;
  const qname = 'text' in name ? computedName(element, name, at) : f.batch.qname(name);
  let inner = out.inside(scope);
  if ('text' in name) {
    const writer = f.constant(
      js`${qname} === undefined ? new ${f.call('NamelessElement', out.to.name)} : ${out.to.name}`,
      'out',
    );
    inner = new Output(f, { name: writer, method: out.to.method });
  }
  inner.statement(js`${inner.to.name}.start(${qname}, ${f.batch.scope(element.copied ?? scope)});`);
  emitBody(body, { at, out: inner });
  inner.statement(js`${inner.to.name}.end();`);
}

/** Elements whose content the writer treats specially must reach it as events, and cannot be ready markup. */
function canBeReady(name: QName, htmlName: QName | undefined, { to, f }: Output): boolean {
  if (to.method === 'html') return !markupOf(htmlName ?? name).needsEvents;
  if (to.method === 'xhtml') return htmlName !== undefined && !markupOf(htmlName).needsEvents;
  return to.method === 'xml' && !f.batch.linker.program.output.cdataSectionElements?.includes(name.key);
}

/** An element whose start tag is known before its content. It joins the ready markup around it, or starts some. */
function emitReady(
  name: QName,
  { scope, htmlName }: Element,
  leading: Body,
  content: Body,
  at: Site,
  outer: Output,
): void {
  const { f } = at;
  const { name: writer, method } = outer.to;
  const html = method === 'xml' ? undefined : name.uri === '' ? name : htmlName;
  const { startTag, endTag, isVoid, isInline } = markupOf(html ?? name);
  const [qname, namespaces] = [f.batch.qname(name), f.batch.scope(scope)];
  const declaresNothing = (outer.to.scope ?? NamespaceScope.EMPTY).covers(scope);
  const [only] = content;
  const hasEndTag = method === 'html' || (method === 'xhtml' && !isVoid) || content.some(makesChild);
  const isOneText = content.length === 1 && only.type === 'text' && !only.unescaped;
  // An element that holds only text is indented as an empty one is, so the writer need not hear of that text.
  const isLeaf = hasEndTag ? declaresNothing && makesOnlyText(content) : isOneText || content.length === 0;
  const opens = mark(`${method !== 'xml' && isInline ? HAS_TEXT : ''}${OPENS}${isLeaf ? CLOSES : ''}`, f);
  const closes = isLeaf ? '' : mark(CLOSES, f);
  const flag = laysOut(f) ? [true] : [];
  let out = outer;
  if (outer.to.direct === undefined || !declaresNothing) {
    outer.flush();
    out = outer.inside(scope, f.constant(js`${writer}.enter(${[qname, namespaces, ...flag]})`, 'direct'));
  }
  const attributes = evaluateAttributes(leading, html, at, out);
  out.event(js`${writer}.start(${qname}, ${namespaces});`, opens + startTag.text);
  for (const { event, markup } of attributes) out.event(event, ...markup);
  const end = js`${writer}.end();`;
  const endEmpty = (): ReadyPart =>
    needsEndTag(endTag) || method === 'xhtml' || (isXhtml1(f.batch.linker.program.output) && !isVoidTag(endTag))
      ? { statement: js`${writer}.leaveOpen(); ${writer}.close(${[markupConstant(endTag.text, f), ...flag]});` }
      : '/>';
  if (hasEndTag) {
    out.addMarkup('>');
    out.isInLeaf = isLeaf;
    // The first element in a namespace goes to the writer to declare it, but its content can still be ready.
    if (declaresNothing) emitBody(content, { at, out });
    else emitBodyTo(out.inside(scope), content, at);
    out.isInLeaf = false;
    out.event(end, closes, method === 'html' && isVoid ? '' : endTag.text);
  } else if (content.length === 0) out.event(end, endEmpty());
  else if (isOneText) {
    f.mark(only.source);
    const pieces = evaluatedPieces(only.value, at, true);
    const when = joinCode(pieces.map(isEmpty), js` && `);
    const otherwise = ['>', ...pieces.map((piece) => escaped(piece, IN_TEXT)), endTag.text];
    out.event(js`${writer}.text(${textOf(pieces)}); ${end}`, { when, then: [endEmpty()], otherwise });
  } else {
    out.addMarkup({ statement: js`${writer}.leaveOpen();` });
    emitBodyTo(out.inside(scope), content, at);
    out.event(end, { statement: js`${writer}.close(${markupConstant(endTag.text, f)});` });
  }
  if (out !== outer) out.flush();
}
