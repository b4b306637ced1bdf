import { tz } from '@date-fns/tz/tz';
import { format } from 'date-fns/format';

export interface DateLibrary {
  format: typeof format;
  tz: typeof tz;
}

/** What `#date-library` is for bundlers and browsers, which must see the imports, and drop them if unused. */
export function loadDateLibrary(): DateLibrary {
  return { format, tz };
}
