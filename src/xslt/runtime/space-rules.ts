import type { StripTest } from '../../dom/x-node.js';

/** A name of `xsl:strip-space` or `xsl:preserve-space`. `null` stands for any. */
export type SpaceRule = readonly [uri: string | null, local: string | null, strip: boolean];

/** The first rule that matches decides. */
export function stripTestOf(rules: readonly SpaceRule[]): StripTest | undefined {
  if (!rules.some(([, , strip]) => strip)) return undefined;
  return (element) => {
    const { uri, local } = element.qname();
    for (const rule of rules) if ((rule[1] ?? local) === local && (rule[0] ?? uri) === uri) return rule[2];
    return false;
  };
}
