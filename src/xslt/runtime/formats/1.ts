// What a precompiled module of format 1 may use beside the exports of `../support.ts`. Users have stored such modules,
// so nothing here may go or change. This file holds only types: it stops the build when a class no longer fits.
import type { DocumentInfo } from '../../../dom/document-info.js';
import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import type * as kinds from '../../../dom/node-kind.js';
import type { QName } from '../../../dom/qname.js';
import type { Escaping } from '../../../dom/write/escaping.js';
import type { Markup } from '../../../dom/write/markup.js';
import type { MarkupWriter } from '../../../dom/write/markup-writer.js';
import type { TextWriter } from '../../../dom/write/text-writer.js';
import type { TreeWriter } from '../../../dom/write/tree-writer.js';
import type { ValueWriter } from '../../../dom/write/value-writer.js';
import type { XNode } from '../../../dom/x-node.js';
import type { Budget } from '../../../errors/budget.js';
import type { LEVEL } from '../deep-calls.js';
import type { Fragment } from '../fragment.js';
import type { Memo } from '../memo.js';
import type { NamelessElement } from '../nameless-element.js';
import type { ComputedNames } from '../names.js';
import type { Render } from '../render.js';
import type { openDocument } from '../result-documents.js';

type Fits<Actual extends Promised, Promised> = Actual;
type Atom = string | number;

interface Render1 {
  fuel: number;
  shallow: number;
  source: XNode;
  budget: Budget;
  globals: unknown[];
  check: () => void;
  memo: (site: number) => Memo;
  warn: (text: string) => void;
  message: (text: string) => void;
}

interface Memo1 {
  value: unknown;
  has: (key: unknown) => boolean;
  set: (key: unknown, value: unknown) => unknown;
}

/** A key is `local` or `{uri}local`, with `@` in front for an attribute and `?` for a processing instruction. */
interface Node1 {
  kind: number;
  nameKey: string;
  parent: XNode | undefined;
  index: number;
  qname: () => Name1;
  namespaces: () => NamespaceScope;
  rootNode: () => XNode;
  documentInfo: () => DocumentInfo1;
  kids: () => readonly XNode[];
  attrs: () => readonly XNode[];
  stringValue: () => string;
  soleText: () => string | undefined;
  attributeNamed: (key: string) => XNode | undefined;
  attributeText: (key: string) => string | undefined;
  childNamed: (key: string) => XNode | undefined;
  childAfter: (previous: XNode) => XNode | undefined;
  childrenNamed: (key: string) => readonly XNode[];
  childCount: (key: string) => number;
  childAt: (key: string, position: number) => XNode | undefined;
  childAtom: (key: string) => Atom | undefined;
  childAtoms: (key: string) => Atom | readonly Atom[] | undefined;
}

interface Name1 {
  local: string;
  uri: string;
  lexical: string;
}

interface DocumentInfo1 {
  ids?: ReadonlyMap<string, XNode>;
}

interface Receiver1 {
  start: (name: QName, scope: NamespaceScope) => void;
  attribute: (name: QName, value: string) => void;
  end: () => void;
  text: (text: string) => void;
  unescaped: (text: string) => void;
  comment: (text: string) => void;
  instruction: (target: string, data: string) => void;
}

/** What a template writes to. Ready markup follows only where `enter` gives true. */
interface Writer1 extends Receiver1 {
  enter: (name: QName, scope: NamespaceScope, laysOut?: boolean) => boolean;
}

interface ReadyWriter1 extends Writer1 {
  markup: (markup: Markup) => void;
  put: (markup: Markup, value: Atom | undefined, escaping: Escaping) => void;
  putAttribute: (name: QName, value: string, html: QName | undefined) => void;
  raw: (text: string) => void;
  leaveOpen: () => void;
  close: (endTag: Markup, isLaidOut?: boolean) => void;
}

interface TreeWriter1 extends Writer1 {
  finish: () => Fragment['content'];
  root: () => XNode;
}

interface ResultDocument1 {
  writer: Writer1;
  close: () => void;
}

interface ComputedNames1 {
  get: (render: Render, text: string, namespace?: string) => QName | undefined;
}

interface NamespaceScopeClass1 {
  of: (bindings: [prefix: string, uri: string][]) => NamespaceScope;
}

/** @internal The kinds of node and `LEVEL` stand in the code as numbers. */
export type Format1 = [
  Fits<Render, Render1>,
  Fits<Memo, Memo1>,
  Fits<XNode, Node1>,
  Fits<DocumentInfo, DocumentInfo1>,
  Fits<TextWriter | NamelessElement, Writer1>,
  Fits<ValueWriter, Writer1 & { finish: () => string }>,
  Fits<MarkupWriter, ReadyWriter1>,
  Fits<TreeWriter, TreeWriter1>,
  Fits<Fragment, { text: () => string }>,
  Fits<ReturnType<typeof openDocument>, ResultDocument1>,
  Fits<ComputedNames, ComputedNames1>,
  Fits<typeof NamespaceScope, NamespaceScopeClass1>,
  Fits<typeof kinds, { ELEMENT: 1; ATTRIBUTE: 2; TEXT: 3; PROCESSING_INSTRUCTION: 7; COMMENT: 8; DOCUMENT: 9 }>,
  Fits<typeof LEVEL, 1024>,
];
