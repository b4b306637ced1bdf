import type { DateLibrary } from './bundled.js';

/** What `#date-library` is for Node: date-fns is some forty files, which only users of `dateAdapter` should load. */
export function loadDateLibrary(): DateLibrary {
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return { format: require('date-fns/format').format, tz: require('@date-fns/tz/tz').tz };
}
