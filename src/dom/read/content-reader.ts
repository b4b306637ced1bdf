import { exceed } from '../../errors/limits.js';
import type { TreeBuilder } from '../tree/tree-builder.js';
import type { TreeNode } from '../tree/tree-node.js';
import { readComment, readInstruction } from './comment-and-instruction.js';
import type { Entities } from './entities.js';
import { unclosedElementCure } from './html-hints.js';
import { standsAt } from './name-table.js';
import type { ParseOptions } from './parse-options.js';
import type { Positions } from './positions.js';
import { readEntityReference, readEscapedText } from './references.js';
import { Scanner } from './scanner.js';
import type { StartTagReader } from './start-tag-reader.js';

/** Half the text nodes of an indented document are one of these, so they are shared. */
const INDENTS = Array.from({ length: 64 }, (_, width) => `\n${' '.repeat(width)}`);

/** The clock and the heap are looked at each time the tree has grown by this many nodes. */
const NODES_PER_CHECK = 1 << 17;

/** Reads elements and all that they hold. Only entities make it recurse. */
export class ContentReader {
  /** Where the start tags of the open elements are. */
  private readonly starts: number[] = [];
  private nextCheck = NODES_PER_CHECK;

  constructor(
    private readonly builder: TreeBuilder,
    private readonly tags: StartTagReader,
    private readonly entities: Entities,
    private readonly positions: Positions | undefined,
    private readonly options: ParseOptions,
  ) {}

  readRootElement(scanner: Scanner): void {
    this.readStartTag(scanner);
    if (this.starts.length > 0) this.read(scanner, 0);
  }

  /** Reads a fragment up to its end, or up to the end of its next top-level element. */
  readTopContent(scanner: Scanner): void {
    this.read(scanner, 0);
  }

  /** Reads up to the end of the root element, or else of an entity that `floor` open elements enclose. */
  private read(scanner: Scanner, floor: number): void {
    const { builder, starts } = this;
    const { text } = scanner;
    // Each mark is searched for once, not once in each run of text.
    let bracket = -1;
    let ampersand = -1;
    let sectionEnd = -1;
    while (scanner.pos < text.length) {
      const { pos } = scanner;
      const code = text.charCodeAt(pos);
      if (code === 60) {
        const next = text.charCodeAt(pos + 1);
        if (next === 47) {
          this.readEndTag(scanner, floor);
          if (starts.length === 0) return;
        } else if (next === 33 || next === 63) this.readOtherMarkup(scanner);
        else {
          const isTop = starts.length === floor;
          const element = this.readStartTag(scanner);
          if (isTop) this.noteBase(element, scanner);
        }
      } else if (code !== 10 || !this.readIndent(scanner)) {
        if (bracket < pos) bracket = find(text, '<', pos);
        if (ampersand < pos) ampersand = find(text, '&', pos);
        if (sectionEnd < pos) sectionEnd = find(text, ']]>', pos);
        if (sectionEnd < bracket) scanner.fail('Text may not hold ]]>. Write ]]&gt;', sectionEnd);
        if (ampersand < bracket) builder.text(readEscapedText(scanner, bracket));
        else builder.text(text.slice(pos, (scanner.pos = bracket)));
        if (scanner.pos < bracket) this.readEntity(scanner);
      }
    }
    if (starts.length > floor) {
      const name = builder.current.label.lexical;
      const cure = unclosedElementCure(name, text) || '. Is the text cut short?';
      scanner.fail(`The text ends, but ${this.describeOpen(scanner)} is not closed with </${name}>${cure}`);
    }
  }

  private readIndent(scanner: Scanner): boolean {
    const { text, pos } = scanner;
    let end = pos + 1;
    while (end < text.length && text.charCodeAt(end) === 32) end++;
    if (end === text.length || text.charCodeAt(end) !== 60 || end - pos > INDENTS.length) return false;
    this.builder.text(INDENTS[end - pos - 1]);
    scanner.pos = end;
    return true;
  }

  private readStartTag(scanner: Scanner): TreeNode {
    const start = scanner.pos;
    const { limits } = this.options;
    if (this.starts.length >= limits.depth) exceed('depth', limits, 'Elements are nested too deeply', scanner.place());
    const element = this.tags.read(scanner);
    this.positions?.record(element, scanner, start);
    if (element.order > this.nextCheck) this.checkGrowth(element, scanner);
    if (scanner.text.charCodeAt(scanner.pos - 2) === 47) this.builder.endElement();
    else this.starts.push(start);
    return element;
  }

  private readEndTag(scanner: Scanner, floor: number): void {
    const { text, pos } = scanner;
    if (this.starts.length === floor) scanner.fail('This end tag closes an element that started outside the entity');
    const open = this.builder.current.label.lexical;
    const end = pos + 2 + open.length;
    if (text.charCodeAt(end) === 62 && standsAt(text, pos + 2, open)) scanner.pos = end + 1;
    else {
      scanner.pos += 2;
      const name = scanner.name(`the name ${open}`);
      if (name !== open && !scanner.atEnd()) {
        const isCase = name.toLowerCase() === open.toLowerCase();
        const cure = isCase ? '. XML tells upper from lower case' : unclosedElementCure(open, text);
        scanner.fail(`The end tag </${name}> does not match ${this.describeOpen(scanner)}${cure}`, pos);
      }
      scanner.skipSpace();
      scanner.expect('>');
    }
    this.starts.pop();
    this.builder.endElement();
  }

  private readOtherMarkup(scanner: Scanner): void {
    const start = scanner.pos;
    if (scanner.take('<![CDATA[')) this.builder.text(scanner.until(']]>', 'This CDATA section', start));
    else if (!this.readCommentOrInstruction(scanner)) scanner.fail('Only <!-- or <![CDATA[ may start with <! here');
  }

  /** Reads a comment or a processing instruction, and says whether there was one. */
  readCommentOrInstruction(scanner: Scanner): boolean {
    let node;
    if (scanner.sees('<!--')) node = this.builder.comment(readComment(scanner));
    else if (scanner.sees('<?')) node = this.builder.processingInstruction(...readInstruction(scanner));
    else return false;
    this.noteBase(node, scanner);
    if (node.order > this.nextCheck) this.checkGrowth(node, scanner);
    return true;
  }

  private readEntity(scanner: Scanner): void {
    const start = scanner.pos;
    const entity = this.entities.require(readEntityReference(scanner), scanner, start);
    const inner = this.entities.enter(entity, scanner, start);
    if (!(inner instanceof Scanner)) {
      scanner.fail(`The entity ${entity.reference} is needed, but ${inner.reason}`, start, inner.code);
    }
    this.read(inner, this.starts.length);
    this.entities.leave();
  }

  /** A node from an external entity has the base URI of that entity (XSLT 1.0 §3.2). */
  private noteBase(node: TreeNode, { origin: { baseUri } }: Scanner): void {
    const { info } = this.builder;
    if (baseUri !== undefined && baseUri !== info.baseUri) (info.entityBases ??= new Map()).set(node, baseUri);
  }

  private checkGrowth({ order }: TreeNode, scanner: Scanner): void {
    const { budget, nodeCapacity } = this.options;
    this.nextCheck = order + NODES_PER_CHECK;
    budget?.check();
    if (nodeCapacity !== undefined && order > nodeCapacity()) {
      const cure = 'Give Node more with --max-old-space-size, or refuse such input sooner with limits.inputBytes';
      scanner.fail(`The document has too many nodes for the memory at hand. ${cure}`, scanner.pos, 'LIMIT_EXCEEDED');
    }
  }

  private describeOpen(scanner: Scanner): string {
    return `<${this.builder.current.label.lexical}> of line ${scanner.place(this.starts.at(-1), false).line}`;
  }
}

function find(text: string, mark: string, from: number): number {
  const found = text.indexOf(mark, from);
  return found < 0 ? text.length : found;
}
