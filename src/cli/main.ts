import { CommanderError } from 'commander';
import { report } from './io/report.js';
import { createProgram } from './program.js';
import { joinParameterPairs } from './render/parameters.js';

/** Runs the command and sets the exit status. The process then ends by itself, so no output is cut short. */
export async function main(args: readonly string[]): Promise<void> {
  try {
    const program = createProgram();
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(joinParameterPairs(args), { from: 'user' });
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) process.exitCode = error.exitCode;
    else report(error);
  }
}
