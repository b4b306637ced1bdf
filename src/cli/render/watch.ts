import { resolve } from 'node:path';
import { stateOf, statOf } from '../../xslt/loader/files.js';
import { inform, report } from '../io/report.js';
import { ClosedPipe } from '../io/standard-streams.js';

/** Notes that a file or a folder is about to be read, whether or not it exists. */
export type Track = (path: string) => void;

const POLL_MS = 100;

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats === undefined ? 'missing' : stateOf(stats);
}

const pause = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/**
 * Calls `round` again whenever something that it tracked changes. Polling sees what file events miss: editors that
 * save by renaming, files and folders that do not exist yet, and mounted volumes.
 */
export async function watch(round: (track: Track) => Promise<void>, done = 'Rendered'): Promise<never> {
  for (let isFirst = true; ; isFirst = false) {
    // Files are stamped before they are read, so that a change during the round is not missed.
    const stamps = new Map<string, string>();
    const started = performance.now();
    process.exitCode = 0;
    try {
      await round((path) => stamps.has(resolve(path)) || stamps.set(resolve(path), stampOf(path)));
    } catch (error) {
      // Changing a file cannot fix an error in the command line itself.
      if (error instanceof ClosedPipe || (isFirst && (error as { code?: string }).code === 'USAGE')) throw error;
      report(error);
    }
    const outcome = process.exitCode ? 'Failed' : `${done} in ${Math.round(performance.now() - started)} ms`;
    inform(`${new Date().toTimeString().slice(0, 8)} ${outcome}. Watching for changes; Ctrl+C stops.`);
    do await pause(POLL_MS + stamps.size);
    while ([...stamps].every(([path, stamp]) => stampOf(path) === stamp));
    // An editor may still be writing.
    await pause(POLL_MS / 2);
  }
}
