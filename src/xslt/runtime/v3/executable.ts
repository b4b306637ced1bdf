import type { Serialized } from '../../../dom/write/output-settings.js';
import type { StripTest, XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import type { Executable, Job, OpenPage } from '../../executable.js';
import type { StylesheetOutput } from '../../options.js';
import { raise } from '../../types/raise.js';
import type { Compiled } from '../compiled.js';
import { stripTestOf } from '../space-rules.js';
import { refuseStaticParams } from '../static-params.js';
import { withoutIgnorableSpace } from './ignorable-space.js';
import type { Item, Sequence } from '../xdm/items.js';
import type { conversions } from './javascript/conversions.js';
import { type Entry, Render3 } from './render.js';
import { type CharacterMaps, type Definition, type Deliver, Results, settingsOf } from './results.js';
import { DocumentWriter } from './write/document-writer.js';
import { type OpenResult, openResult } from './write/open-result.js';
import { SequenceWriter } from './write/sequence-writer.js';
import type { SerializationSettings } from './write/settings.js';

/** What a stylesheet declares about its principal result. Precompiled modules hold one, so it can only grow. */
export interface DeclaredOutput {
  readonly definition: Definition;
  readonly characterMaps: CharacterMaps;
  /** Whether the stylesheet declares version 1.0. */
  readonly backwards: boolean;
  /** The names of static parameters, which `params` can no longer set. */
  readonly fixed?: readonly string[];
}

interface Outcome<Result> {
  result: Result;
  secondary: Results<Result>['secondary'];
  hasOnlySecondary: boolean;
}

export const INITIAL_TEMPLATE = '{http://www.w3.org/1999/XSL/Transform}initial-template';

function entryOf(job: Job): Entry {
  const { template, mode } = job;
  const source = job.source && withoutIgnorableSpace(job.source);
  if (mode === undefined)
    return { selection: source, template: template ?? (source || job.options.item ? undefined : INITIAL_TEMPLATE) };
  return { selection: source, template, mode: mode === '#default' ? undefined : mode === '#unnamed' ? '' : mode };
}

/** Runs the generated code of XSLT 3.0. */
export class Executable3 implements Executable {
  readonly backend = 'native';
  readonly output: StylesheetOutput;
  readonly strip: StripTest | undefined;

  /** Those of the principal result, once they are read. */
  private settings: SerializationSettings | undefined = undefined;

  constructor(
    private readonly compiled: Compiled,
    private readonly declared: DeclaredOutput,
    private readonly convert?: typeof conversions,
  ) {
    const { method, 'media-type': mediaType, encoding = 'UTF-8' } = declared.definition;
    this.output = Object.freeze({ ...(method && { method }), ...(mediaType && { mediaType }), encoding });
    this.strip = stripTestOf(compiled.spaceRules);
  }

  run(job: Job): Serialized {
    const page = this.openPage(job);
    page.start();
    return page.close();
  }

  openPage(job: Job): OpenPage {
    const c = this.begin(job, entryOf(job));
    const { output = {}, encoding, fragment, item } = job.options;
    if (item !== undefined) {
      c.contextItem = item(c as never) as Item | undefined;
      Object.assign(c.entry, { selection: c.contextItem ?? [] });
    }
    const given = { ...output, ...(encoding && { encoding }) };
    const overrides = (settings: SerializationSettings): SerializationSettings =>
      fragment ? { ...overridden(c, settings, given), fragment } : overridden(c, settings, given);
    const deliver: Deliver<Serialized> = (settings, _, isPrincipal) =>
      openResult(c, isPrincipal ? overrides(settings) : settings, this.compiled.prepared);
    const { opened, finish } = this.openPrincipal(c, deliver, (page) => page.text);
    const { writer, drain } = opened as OpenResult;
    let isDrained = false;
    return {
      render: c,
      writer,
      start: () => this.compiled.start(c, writer),
      drain() {
        const part = drain?.();
        isDrained ||= part !== undefined;
        return part;
      },
      close() {
        const { result, secondary } = finish(isDrained);
        handOver(secondary, job);
        return result;
      },
    };
  }

  runToTree(job: Job): XNode {
    const c = this.begin(job, entryOf(job));
    const deliver: Deliver<XNode | Serialized> = (settings, uri, isPrincipal) => {
      if (!isPrincipal) return openResult(c, settings, this.compiled.prepared);
      const writer = new DocumentWriter(c, uri);
      return { writer, close: () => writer.root() };
    };
    const { result, secondary } = this.perform(c, deliver, (root) => (root as XNode).kids().length);
    handOver(secondary as Results<Serialized>['secondary'], job);
    return result as XNode;
  }

  callFunction(name: string, args: readonly unknown[], job: Job): unknown {
    const argument: Entry['argument'] = (c, place, type) =>
      this.convert!.fromJavaScript(c, args[place], 'argument', type.item.type === 'item' ? undefined : type);
    const c = this.begin(job, { function: `${name}#${args.length}`, argument });
    const deliver: Deliver<Sequence> = () => {
      const writer = new SequenceWriter(c, undefined);
      return { writer, close: () => writer.finish() };
    };
    // Without conversions there is no public function, and this fails.
    const { result } = this.perform(c, deliver, () => 0);
    return this.convert!.toJavaScript(result);
  }

  /** As `open`, for a job of the application. */
  private begin(job: Job, entry: Entry): Render3 {
    refuseStaticParams(job.options, this.declared.fixed);
    return this.open(job, entry);
  }

  open(job: Job, entry: Entry): Render3 {
    return new Render3(this.compiled, job, this.strip, entry);
  }

  /** Reading them takes as long as a small page does, so they are kept, unless they come from a file. */
  private readSettings(c: Render3): SerializationSettings {
    const { definition, characterMaps, backwards } = this.declared;
    const settings = { ...settingsOf(c, [definition], characterMaps), backwards };
    if (!definition['parameter-document']) this.settings = settings;
    return settings;
  }

  /** Runs one transformation. Two results are both empty, or both not, if `contentOf` gives the same for them. */
  perform<Result>(c: Render3, deliver: Deliver<Result>, contentOf: (result: Result) => unknown): Outcome<Result> {
    const { opened, finish } = this.openPrincipal(c, deliver, contentOf);
    this.compiled.start(c, opened.writer);
    return finish();
  }

  /** Opens the principal result. `finish` is told whether a part of that has been taken away. */
  private openPrincipal<Result>(
    c: Render3,
    deliver: Deliver<Result>,
    contentOf: (result: Result) => unknown,
  ): { opened: ReturnType<Deliver<Result>>; finish(isDrained?: boolean): Outcome<Result> } {
    const { baseOutputUri: uri } = c.job.options;
    const results = (c.results = new Results(uri, deliver));
    const settings = this.settings ?? this.readSettings(c);
    const opened = deliver(settings, uri, true);
    const { writer, close } = opened;
    c.output = { uri, writer, close };
    const finish = (isDrained = false): Outcome<Result> => {
      const result = close();
      const { principal, secondary } = results;
      const hasOthers = principal !== undefined || secondary.length > 0;
      const isEmpty = hasOthers && !isDrained && contentOf(result) === contentOf(deliver(settings, uri, true).close());
      if (principal !== undefined && !isEmpty) {
        raise('XTDE1490', 'The principal result is written both by xsl:result-document and outside it');
      }
      return {
        result: principal === undefined ? result : principal.result,
        secondary,
        hasOnlySecondary: isEmpty && !principal,
      };
    };
    return { opened, finish };
  }
}

/** The caller's `output` replaces a parameter, even one that is a list. */
function overridden(c: Render3, settings: SerializationSettings, given: Definition): SerializationSettings {
  const names = Object.keys(given);
  return names.length === 0 ? settings : { ...withoutParameters(settings, names), ...settingsOf(c, [given], {}) };
}

export function withoutParameters(settings: SerializationSettings, names: readonly string[]): SerializationSettings {
  const fields = names.map((name) =>
    name === 'use-character-maps' ? 'characterMap' : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
  return Object.fromEntries(Object.entries(settings).filter(([field]) => !fields.includes(field)));
}

function handOver(documents: Results<Serialized>['secondary'], { options, budget }: Job): void {
  const { onDocument, onSerializedDocument } = options;
  if (documents.length > 0 && onDocument === undefined && onSerializedDocument === undefined) {
    fail('NO_DOCUMENT_HANDLER', `The stylesheet writes "${documents[0].href}". Pass onDocument to receive it`);
  }
  budget.allowLength(documents.reduce((length, { result }) => length + result.text.length, 0));
  for (const { href, result } of documents) {
    if (onSerializedDocument !== undefined) onSerializedDocument(href, result);
    else onDocument!(href, result.text);
  }
}
