/** Errors of the command line. */
export const commandCodes = {
  USAGE: 'The arguments do not make a command. The message says what is missing; `--help` has examples.',
  SWAPPED_ARGUMENTS: 'The input came before the stylesheet. Name the stylesheet first.',
  UNREADABLE_INPUT: 'A file named on the command line is missing, empty, or may not be read.',
  UNWRITABLE_OUTPUT: 'The output cannot be written. What the file held before is left as it was.',
  OUTPUT_CONFLICT: 'An output would replace another output, the stylesheet or an input. Choose another name or folder.',
  OUTSIDE_OUTPUT_FOLDER:
    'A further result document would be written outside the folder of `--output`, or to a dot file. Change its `href`.',
  INVALID_CONFIG: 'The module given with `--config` cannot be loaded, or exports something that is not an option.',
} as const;
