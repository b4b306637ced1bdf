export interface Cell {
  /** What a reader of the page sees. */
  readonly text: string;
  /** The value in a form for programs, if the page gives one: `data-value`, `<data value>` or `<time datetime>`. */
  readonly value?: string;
  /** A number format of a spreadsheet, from `data-format`. */
  readonly format?: string;
  /** `data-type="text"` keeps the cell from being read as a number or a date. */
  readonly isText: boolean;
  readonly isHeading: boolean;
  readonly columnSpan: number;
  readonly rowSpan: number;
}

export interface Table {
  readonly name: string;
  /** All are of one length. A place is empty if it has no cell, or if another cell spans it. */
  readonly rows: readonly (readonly (Cell | undefined)[])[];
  /** How many of the first rows are headings. */
  readonly headerRows: number;
}
