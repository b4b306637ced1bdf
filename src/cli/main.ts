import { CommanderError } from 'commander';
import { translateArguments } from './foreign/index.js';
import { report } from './io/report.js';
import { createProgram } from './program.js';

export { hasDefaultFlags } from './tuning.js';

/** How long a timer or a connection that a module from --config has left open may hold the process. */
const GRACE_MS = 1000;

/** Runs the command and sets the exit status. */
export async function main(args: readonly string[]): Promise<void> {
  try {
    const program = createProgram();
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(translateArguments(args, program), { from: 'user' });
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) process.exitCode = error.exitCode;
    else report(error);
  }
  setTimeout(() => process.exit(), GRACE_MS).unref();
}
