export { formatMoment } from '../formatting/dates/format-moment.js';
export { formatNumeric } from '../formatting/format-decimal.js';
export { formatInteger } from '../formatting/format-integer.js';
export { formatNumbers } from '../formatting/format-numbers.js';
