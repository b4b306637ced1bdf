// What `#report-libraries` is for Node, where only a report that needs a library should load it.
import type * as Bundled from './bundled.js';

export const loadHtmlParser: typeof Bundled.loadHtmlParser = async () => (await import('parse5')).parse;

export const loadWorkbookWriter: typeof Bundled.loadWorkbookWriter = async () =>
  (await import('write-excel-file/universal')).default;
