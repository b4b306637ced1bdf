import type { StripTest, XNode } from '../../dom/x-node.js';

/** A name of `xsl:strip-space` or `xsl:preserve-space`. `null` stands for any. */
export type SpaceRule = readonly [uri: string | null, local: string | null, strip: boolean];

const MANY_RULES = 8;
const MOST_ANSWERS = 1000;

/** The first rule that matches decides. */
export function stripTestOf(rules: readonly SpaceRule[]): StripTest | undefined {
  if (!rules.some(([, , strip]) => strip)) return undefined;
  const strips = (element: XNode): boolean => {
    const { uri, local } = element.qname();
    for (const rule of rules) if ((rule[1] ?? local) === local && (rule[0] ?? uri) === uri) return rule[2];
    return false;
  };
  if (rules.length < MANY_RULES) return strips;
  // DocBook lists hundreds of names, and is asked at each line break of its source.
  const answers = new Map<string, boolean>();
  return (element) => {
    let answer = answers.get(element.nameKey);
    if (answer === undefined) {
      answer = strips(element);
      if (answers.size < MOST_ANSWERS) answers.set(element.nameKey, answer);
    }
    return answer;
  };
}
