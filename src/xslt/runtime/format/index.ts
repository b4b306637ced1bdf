export { type DecimalFormat, DEFAULT_DECIMAL_FORMAT } from './decimal-format.js';
export { formatNumber } from './format-number.js';
export { formatNumberList } from './format-number-list.js';
export { type SortKey, sortKey } from './sort-key.js';
export { sortNodes } from './sort-nodes.js';
