import type { StripTest } from '../../../dom/x-node.js';
import type { Job } from '../../executable.js';
import type { SequenceType } from '../../types/sequence-type.js';
import type { Compiled } from '../compiled.js';
import { Render } from '../render.js';
import { withoutIgnorableSpace } from './ignorable-space.js';
import type { Item, Sequence } from '../xdm/items.js';
import type { Group } from './operations/groups.js';
import type { Output, Results } from './results.js';

/** Parameters by expanded name. */
export type Tunnel = ReadonlyMap<string, Sequence>;

/** Where a transformation starts. With no name, templates are applied in the default mode. */
export interface Entry {
  readonly template?: string;
  readonly mode?: string;
  /** As `name#arity`. */
  readonly function?: string;
  /** What templates are applied to. */
  readonly selection?: Sequence;
  /** The parameters of the template. */
  readonly params?: Tunnel;
  /** Gives an argument of the function. */
  argument?(c: Render3, place: number, type: SequenceType): Sequence;
}

/** The state of one transformation by the rules of XSLT 3.0. */
export class Render3 extends Render {
  /** The global context item. */
  contextItem: Item | undefined;
  /** The top-level variables, and how far each has come. */
  readonly values: unknown[] = [];
  readonly progress: ('started' | 'done' | undefined)[] = [];
  /** The errors that `xsl:try` must let pass, whatever their code. */
  readonly fatal = new WeakSet<object>();
  declare results: Results;

  // What a template takes over from its caller. Generated code sets these around a call, if any template reads them.
  tunnel: Tunnel | undefined = undefined;
  group: Group | undefined = undefined;
  captures: readonly string[] | undefined = undefined;
  mode = 0;
  /** Missing in functions and top-level variables. */
  output: Output | undefined = undefined;

  /** What `implicitZone` has found. */
  zone: number | undefined = undefined;

  private started: number | undefined = undefined;

  constructor(
    compiled: Compiled,
    job: Job,
    strip: StripTest | undefined,
    readonly entry: Entry,
  ) {
    const source = job.source && withoutIgnorableSpace(job.source);
    super(compiled, source === job.source ? job : { ...job, source }, strip);
    this.contextItem = source;
  }

  /**
   * Makes this render a part of the one that called `transform()`. The two share the current time, and give a node the
   * same ID.
   */
  follow(outer: Render3): void {
    this.started = outer.now;
    (this.tables ??= new Map()).set('ids', outer.table('ids'));
  }

  /** The current instant in milliseconds, which is the same throughout a render. */
  get now(): number {
    return (this.started ??= Date.now());
  }
}
