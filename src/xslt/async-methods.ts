// The asynchronous ways to render. Their code is loaded when one is first used.
import { loadStreaming } from '#streaming-code';
import { watchModel } from '../adapters/early-failures.js';
import type { Serialized } from '../dom/write/output-settings.js';
import type { Environment } from './environment.js';
import type { Executable } from './executable.js';
import type { JobOptions } from './options.js';
import type { Streaming } from './streaming-code/bundled.js';
import type { PageStream } from './streaming/page-stream.js';

/** A page as bytes. `first` has its method and encoding, once the stream has given a chunk or has ended. */
export interface StreamedPage {
  readonly bytes: ReadableStream<Uint8Array>;
  first(): Serialized | undefined;
}

/** The model's promises and streams may fail while the code loads. */
function load(model: unknown): Promise<Streaming> {
  watchModel(model);
  return loadStreaming();
}

export async function renderAsync(
  executable: Executable,
  environment: Environment,
  model: unknown,
  options: JobOptions | undefined,
): Promise<Serialized> {
  const { AsyncRender } = await load(model);
  return (await new AsyncRender(executable, environment).run(model, options))!;
}

export function renderToStream(
  executable: Executable,
  environment: Environment,
  model: unknown,
  options: JobOptions | undefined,
): StreamedPage {
  let page: PageStream | undefined;
  let started: Promise<void>;
  const bytes = new ReadableStream<Uint8Array>(
    {
      start: (controller) =>
        (started = load(model).then(({ AsyncRender, PageStream }) => {
          page = new PageStream(new AsyncRender(executable, environment), environment, controller);
          void page.run(model, options);
        })),
      pull: () => page!.pull(),
      cancel: () => started.then(() => page!.cancel()),
    },
    { highWaterMark: 0 },
  );
  return { bytes, first: () => page?.first };
}
