/** A name comes from a URL, and the time to match it grows with its length to the power of the number of stars. */
const LONGEST_NAME = 255;

/** An action's name with stars in it. As in Struts, `*` matches any text without a slash, and `**` any text. */
export class NamePattern {
  /** Of two patterns that match a name, the one with more fixed characters wins, and then the one with less `**`. */
  readonly rank: number;
  private readonly expression: RegExp;

  constructor(pattern: string) {
    const source = pattern.replace(/\*\*|\*|[^\w]/g, (token) => {
      if (token[0] === '*') return token === '*' ? '([^/]*?)' : '([^]*?)';
      return `\\${token}`;
    });
    this.expression = new RegExp(`^${source}$`);
    this.rank = pattern.replaceAll('*', '').length + 1 / (1 + pattern.split('**').length);
  }

  /** The whole name, and then what each star has matched. */
  match(name: string): string[] | undefined {
    return name.length > LONGEST_NAME ? undefined : this.expression.exec(name)?.slice();
  }
}
