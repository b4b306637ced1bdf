import { commandCodes } from './codes/command.js';
import { generalCodes } from './codes/general.js';
import { inputCodes } from './codes/input.js';
import { libraryCodes } from './codes/library.js';
import { modelCodes } from './codes/model.js';
import { reportCodes } from './codes/reports.js';
import { saxonCodes } from './codes/saxon.js';
import { serverCodes } from './codes/server.js';
import { stylesheetCodes } from './codes/stylesheet.js';

/**
 * Every error code with its cause and cure, by the heading that it has in `docs/errors.md`.
 * The product imports only the type below, so these texts stay out of users' bundles.
 */
export const catalogue = {
  General: generalCodes,
  'Reading input': inputCodes,
  Models: modelCodes,
  Stylesheets: stylesheetCodes,
  'EXSLT and formatting': libraryCodes,
  'The saxon back end': saxonCodes,
  Servers: serverCodes,
  Reports: reportCodes,
  'Command line': commandCodes,
} as const;

type Sections = typeof catalogue;

export type ErrorCode = { [Heading in keyof Sections]: keyof Sections[Heading] }[keyof Sections];
