// Takes the place of the indexes and running totals for the sibling, preceding and following axes. The polyfill has no
// room for them, so it walks such an axis anew for each row.
import { type Code, js } from '../../xslt/compiler/emit/code.js';
import type { AddUp } from '../../xslt/compiler/emit/expressions/sideways.js';
import type { Site } from '../../xslt/compiler/emit/site.js';
import type { Expression } from '../../xslt/compiler/ir/expression.js';

const none = (): undefined => undefined;

export const emitRunningTotal = (path: Expression, at: Site, addUp: AddUp): Code => addUp(path, at, js`0`);
export {
  none as asSidewaysSearch,
  none as emitSidewaysEquality,
  none as nearestOnAxis,
  none as runningTotal,
  none as runningTotalOf,
  none as sidewaysCandidates,
  none as sidewaysJoinOf,
};
