import { fail } from '../../errors/fail.js';
import { fs, paths } from './built-ins.js';

export type ProgramName = 'chromium' | 'fop';

const PROGRAMS = {
  chromium: {
    need: 'A PDF from HTML needs Chromium or Chrome',
    candidates: [
      'chromium',
      'chromium-browser',
      'chrome-headless-shell',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
  },
  fop: { need: 'A report from XSL-FO needs Apache FOP', candidates: ['fop'] },
};

function isProgram(path: string): boolean {
  try {
    fs().accessSync(path, fs().constants.X_OK);
    return fs().statSync(path).isFile();
  } catch {
    return false;
  }
}

function placesOf(name: string): string[] {
  const { basename, delimiter, isAbsolute, resolve } = paths();
  if (basename(name) !== name) return [resolve(name)];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const extensions = process.platform === 'win32' ? ['.exe', '.cmd', '.bat', ''] : [''];
  return folders.flatMap((folder) => extensions.map((extension) => resolve(folder, name + extension)));
}

/** The path of a program: the one that is given, or else the first on `PATH`. */
export function findProgram(name: ProgramName, given: string | undefined): string {
  const { need, candidates } = PROGRAMS[name];
  const found = (given === undefined ? candidates : [given]).flatMap(placesOf).find(isProgram);
  if (found !== undefined) return found;
  const cause = given === undefined ? 'it is not on PATH' : `"${given}" is no program`;
  const cure = `Install it (on Debian: apt install ${name}), or give its path as the engine's option printing.${name}`;
  return fail('MISSING_PROGRAM', `${need}, and ${cause}. ${cure}`);
}
