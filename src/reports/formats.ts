/** The formats that a page is converted to, with their media types. */
export const CONVERTED_TYPES = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
  rtf: 'application/rtf',
} as const;

export type ConvertedFormat = keyof typeof CONVERTED_TYPES;

/** `html` is the page itself, and `xml` is the model as the stylesheet sees it. */
export const REPORT_FORMATS = ['html', 'xml', 'csv', 'xlsx', 'pdf', 'rtf'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];

export function isConverted(format: string): format is ConvertedFormat {
  return Object.hasOwn(CONVERTED_TYPES, format);
}
