// Takes the place of what speeds up the sibling axes of long lists, and walks over long texts. The polyfill has no room
// for it, so it does such work anew for each row.
import { type Code, js } from '../../xslt/compiler/emit/code.js';
import type { AddUp } from '../../xslt/compiler/emit/expressions/sideways.js';
import type { Site } from '../../xslt/compiler/emit/site.js';
import type { Expression } from '../../xslt/compiler/ir/expression.js';

const none = (): undefined => undefined;

export const emitRunningTotal = (path: Expression, at: Site, addUp: AddUp): Code => addUp(path, at, js`0`);
export const WORTH_MEASURING = Infinity;
export {
  none as findMeasured,
  none as keepMeasured,
  none as offsetIn,
  none as asSidewaysSearch,
  none as emitSidewaysEquality,
  none as nearestOnAxis,
  none as runningTotal,
  none as runningTotalOf,
  none as sidewaysCandidates,
  none as sidewaysJoinOf,
};
