import type { Command } from 'commander';
import { isSaxonSyntax, translateSaxonArguments } from './saxon-arguments.js';
import { translateXsltprocArguments } from './xsltproc-arguments.js';

/** Our arguments for a command line that may have been written for another processor. */
export function translateArguments(args: readonly string[], program: Command): string[] {
  const options = program.commands.flatMap((command) => command.options).filter((option) => option.required);
  const takesValue = (flag: string | undefined): boolean =>
    flag !== undefined && options.some(({ short, long }) => flag === short || flag === long);
  const translate = isSaxonSyntax(args, takesValue) ? translateSaxonArguments : translateXsltprocArguments;
  return translate(args, takesValue);
}
