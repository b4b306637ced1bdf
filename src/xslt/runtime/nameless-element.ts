import type { NamespaceScope } from '../../dom/namespace-scope.js';
import type { QName } from '../../dom/qname.js';
import type { Receiver } from '../../dom/write/receiver.js';

/** Takes an `xsl:element` that has no proper name, and passes on its content without its attributes. */
export class NamelessElement implements Receiver {
  private depth = 0;

  constructor(private readonly out: Receiver) {}

  enter(): boolean {
    return false;
  }

  start(name: QName, scope: NamespaceScope): void {
    if (this.depth++ > 0) this.out.start(name, scope);
  }

  attribute(name: QName, value: string): void {
    if (this.depth > 1) this.out.attribute(name, value);
  }

  namespace(prefix: string, uri: string): void {
    if (this.depth > 1) this.out.namespace(prefix, uri);
  }

  end(): void {
    if (--this.depth > 0) this.out.end();
  }

  text(text: string): void {
    this.out.text(text);
  }

  unescaped(text: string): void {
    this.out.unescaped(text);
  }

  comment(text: string): void {
    this.out.comment(text);
  }

  instruction(target: string, data: string, isInert?: boolean): void {
    this.out.instruction(target, data, isInert);
  }
}
