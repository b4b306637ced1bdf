import type { NamespaceScope } from '../../dom/namespace-scope.js';
import { type QName, XML_NAMESPACE } from '../../dom/qname.js';
import type { Receiver } from '../../dom/write/receiver.js';

const FO = 'http://www.w3.org/1999/XSL/Format';
const SVG = 'http://www.w3.org/2000/svg';

/** The attributes through which FOP, or Batik for SVG, reads a file. */
const REFERENCES = new Set(['src', 'href', 'background-image']);
/** These elements of SVG run code, or could change an attribute after it has been checked. */
const ACTIVE = /^(script|handler|set|animate)$/;
/** One transparent pixel. */
const BLANK_IMAGE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=';

/** CSS that can name nothing but a part of its own document. An escape could spell `url`, so those go too. */
function confineCss(css: string): string {
  return css
    .replaceAll('\\', '')
    .replace(/url\((?!\s*['"]?#)[^)]*\)?/gi, 'none')
    .replace(/@(?=import|font-face|color-profile)/gi, '@no-');
}

/** Passes XSL-FO or SVG on, with each reference replaced by what `replace` gives for it, or left out. */
export class ReferenceFilter implements Receiver {
  private readonly open: QName[] = [];
  /** The depth of the element whose whole content is being left out. */
  private skippedFrom = Infinity;
  /** The text of a `style`, which is checked as a whole since other nodes could cut a word of it in two. */
  private css: string | undefined;

  constructor(
    private readonly out: Receiver,
    private readonly replace: (href: string) => string | undefined,
  ) {}

  start(name: QName, scope: NamespaceScope): void {
    this.open.push(name);
    if (this.css !== undefined || (name.uri === SVG && ACTIVE.test(name.local))) {
      this.skippedFrom = Math.min(this.skippedFrom, this.open.length);
    }
    if (this.isSkipping()) return;
    if (name.uri === SVG && name.local === 'style') this.css = '';
    this.out.start(name, scope);
  }

  attribute(name: QName, value: string): void {
    if (this.isSkipping() || (name.uri === XML_NAMESPACE && name.local === 'base')) return;
    const kept = this.confine(this.open.at(-1)!, name.local, value);
    if (kept !== undefined) this.out.attribute(name, kept);
  }

  end(): void {
    if (!this.isSkipping()) {
      if (this.css !== undefined) this.out.text(confineCss(this.css));
      this.css = undefined;
      this.out.end();
    } else if (this.skippedFrom === this.open.length) this.skippedFrom = Infinity;
    this.open.pop();
  }

  text(text: string): void {
    if (this.isSkipping()) return;
    if (this.css === undefined) this.out.text(text);
    else this.css += text;
  }

  // A parsed document has no events of the first two kinds. An instruction could name a style sheet.
  namespace(): void {}
  unescaped(): void {}
  comment(): void {}
  instruction(): void {}

  private isSkipping(): boolean {
    return this.open.length >= this.skippedFrom;
  }

  private confine(element: QName, name: string, value: string): string | undefined {
    if (!REFERENCES.has(name)) return element.uri === SVG || name === 'background' ? confineCss(value) : value;
    const href = value
      .trim()
      .replace(/^url\(\s*(['"]?)([^]*)\1\s*\)$/, '$2')
      .trim();
    const isInSvg = element.uri === SVG;
    if (isInSvg ? href.startsWith('#') || element.local === 'a' : /^(none|inherit)$/.test(href)) return href;
    const copy = this.replace(href);
    if (name === 'background-image' || element.uri === FO)
      return name === 'src' || copy ? `url("${copy ?? 'left-out'}")` : undefined;
    // These attributes are required. FOP goes on without an image that it does not find.
    return copy ?? (isInSvg ? BLANK_IMAGE : 'left-out');
  }
}
