import type { Sequence } from '../xdm/items.js';
import { Render } from '../render.js';

/** The state of one transformation by the rules of XSLT 3.0. */
export class Render3 extends Render {
  /** The tunnel parameters, by expanded name. */
  tunnel: ReadonlyMap<string, Sequence> | undefined = undefined;

  /** What `implicitZone` has found. */
  zone: number | undefined = undefined;

  private started: number | undefined = undefined;

  /** The current instant in milliseconds, which is the same throughout a render. */
  get now(): number {
    return (this.started ??= Date.now());
  }
}
