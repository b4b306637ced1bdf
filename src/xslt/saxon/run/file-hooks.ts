import type { StripTest } from '../../../dom/x-node.js';
import type { Job } from '../../executable.js';
import type { Bridge } from './bridge.js';
import type { Failures } from './failures.js';
import type { OpenedFile, Program } from './program.js';
import type { Platform } from './saxon-api.js';

interface Reading {
  readonly program: Program;
  readonly job: Job;
  readonly strip: StripTest | undefined;
  readonly bridge: Bridge;
  readonly failures: Failures;
}

/** Every function that reads goes through `readFile`. These hooks send it to our loader, and XML to our parser. */
export function fileHooks(original: Platform, { program, job, strip, bridge, failures }: Reading): Partial<Platform> {
  // A resolver is asked for the name as it was written, which `readFile` is not told.
  let last: { uri: string; href: string; base?: string } | undefined;
  const opened = new Map<string, OpenedFile>();
  const parse = failures.guarded((file: OpenedFile) =>
    bridge.toSaxon(file.parse({ strip, budget: job.budget, loadDtd: job.options.loadDtd })),
  );
  return {
    resolveUri(href, base) {
      const uri = original.resolveUri(href, base);
      last = { uri: String(uri), href: String(href), base: base ? String(base) : undefined };
      return uri;
    },
    readFile: failures.guarded((uri) => {
      const file =
        last?.uri === String(uri) ? program.open(last.href, last.base) : program.open(String(uri), undefined);
      opened.set(file.text, file);
      return file.text;
    }),
    parseXmlFromString(text, ...rest) {
      const file = opened.get(text);
      return file === undefined ? original.parseXmlFromString(text, ...rest) : (parse(file) as Node);
    },
  };
}
