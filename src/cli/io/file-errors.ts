import { describeThrown } from '../../errors/fail.js';

/** The cause of a failed system call, without the code, the call and the path that Node puts around it. */
export function describeFileError(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  if (code === 'ENOTDIR' || code === 'EEXIST') return 'a part of its path is not a folder';
  const message = describeThrown(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
