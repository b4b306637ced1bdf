import { isBlank, trimSpace } from '../../../../dom/white-space.js';
import { refuse } from '../../load/v3/refuse.js';
import type { StyleChild, StyleElement } from '../../load/v3/style-element.js';
import { suggest } from '../suggest.js';
import type { ElementDefinition } from './grammar/definition.js';
import { definitionOf, placesOf } from './grammar/index.js';

interface Particle {
  /** `undefined` for a sequence constructor. */
  readonly names: readonly string[] | undefined;
  readonly required: boolean;
  readonly repeats: boolean;
}

/** The children of an element: its parts before and after the sequence constructor. */
export interface Content {
  readonly before: readonly StyleElement[];
  readonly body: readonly StyleChild[];
  readonly after: readonly StyleElement[];
}

const NO_CONTENT: Content = { before: [], body: [], after: [] };
const models = new Map<string, readonly Particle[]>();

function particlesOf(model: string): readonly Particle[] {
  let particles = models.get(model);
  if (particles === undefined) {
    particles = model.split(' ').map((part) => ({
      names: part === '...' ? undefined : part.replace(/[?*+]$/, '').split('|'),
      required: /[a-z+]$/.test(part),
      repeats: /[*+]$/.test(part),
    }));
    models.set(model, particles);
  }
  return particles;
}

function isAmong(child: StyleChild | undefined, names: readonly string[] | undefined): child is StyleElement {
  return typeof child === 'object' && names !== undefined && names.includes(child.name!);
}

/**
 * Checks the children of an element against its definition. The content of a sequence constructor is left to the
 * caller.
 */
export function matchContent(element: StyleElement, { content: model }: ElementDefinition): Content {
  let { children } = element;
  if (model === '...') return { ...NO_CONTENT, body: children };
  const { lexical } = element.source.qname();
  if (model === undefined) {
    if (children.length === 0) return NO_CONTENT;
    refuse(element, 'XTSE0260', `${lexical} must be empty`);
  }
  if (!model.includes('...')) children = children.filter((child) => typeof child !== 'string' || !isBlank(child));
  const particles = particlesOf(model);
  const content = { before: [] as StyleElement[], body: [] as StyleChild[], after: [] as StyleElement[] };
  let parts = content.before;
  let missing: string | undefined;
  let i = 0;
  for (const [index, { names, required, repeats }] of particles.entries()) {
    const start = i;
    if (names === undefined) {
      while (i < children.length && !isAmong(children[i], particles[index + 1]?.names))
        content.body.push(children[i++]);
      parts = content.after;
    } else {
      while (isAmong(children[i], names) && (repeats || i === start)) parts.push(children[i++] as StyleElement);
      if (required && i === start) missing ??= names[0];
    }
  }
  if (i < children.length) refuseChild(element, children[i], particles);
  if (missing !== undefined) refuse(element, 'XTSE0010', `${lexical} needs an xsl:${missing}`);
  return content;
}

function refuseChild(parent: StyleElement, child: StyleChild, particles: readonly Particle[]): never {
  const names = [...new Set(particles.flatMap((particle) => particle.names ?? []))];
  const permitted = names.map((name) => `xsl:${name}`).join(', ');
  const { lexical } = parent.source.qname();
  if (typeof child === 'string') {
    refuse(parent, 'XTSE0010', `The text "${trimSpace(child).slice(0, 40)}" cannot stand at this place in ${lexical}`);
  }
  if (child.name === 'include' || child.name === 'import') refuseMisplaced(child, []);
  const cure = names.includes(child.name!) ? 'It is out of order, or one too many' : `That holds ${permitted}`;
  refuse(child, 'XTSE0010', `${child.source.qname().lexical} cannot stand at this place in ${lexical}. ${cure}`);
}

/** For an XSLT element that is none of those that are `permitted` where it stands. */
export function refuseMisplaced(element: StyleElement, permitted: readonly string[]): never {
  const { lexical, local, prefix } = element.source.qname();
  if (definitionOf(local) === undefined) {
    refuse(element, 'XTSE0010', `There is no element ${lexical}${suggest(local, permitted, prefix && `${prefix}:`)}`);
  }
  const code = local === 'include' ? 'XTSE0170' : local === 'import' ? 'XTSE0190' : 'XTSE0010';
  refuse(element, code, `${lexical} must stand ${placesOf(local)}`);
}
