/** Errors of reports. */
export const reportCodes = {
  UNKNOWN_FORMAT: 'The format of a report is none of `html`, `xml`, `csv`, `xlsx`, `pdf` and `rtf`.',
  UNSUITABLE_VIEW:
    'The format cannot be made from what the view writes. CSV and XLSX need HTML with a table, and RTF needs XSL-FO.',
  MISSING_PROGRAM:
    'Chromium or Apache FOP is not installed. Install it, or give its path in the option `printing`. Or a bundle lacks a package such as `iconv-lite`: mark `xslt-view` as external.',
  PRINTING_FAILED: 'Chromium or Apache FOP did not start, or refused the page. The message has its reason.',
} as const;
