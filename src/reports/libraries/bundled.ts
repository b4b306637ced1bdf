// What `#report-libraries` is for bundlers. With an `import()`, Rollup would refuse to write one file.
import { parse } from 'parse5';
import writeWorkbook from 'write-excel-file/universal';

export const loadHtmlParser = (): Promise<typeof parse> => Promise.resolve(parse);

export const loadWorkbookWriter = (): Promise<typeof writeWorkbook> => Promise.resolve(writeWorkbook);
