import { format, resolveConfig } from 'prettier';

const INTRODUCTION = `# Errors

Every failure is an [\`XsltViewError\`](api.md#xsltviewerror) with one of these codes. By the rules of XSLT 3.0, an error that the
specifications define has its W3C code instead, such as \`XPST0008\`. Limits and confinement keep the codes below.

This page is made from \`src/errors/codes\`: change the text there, and run \`npx vitest run test/docs --update\`.`;

/** The text of docs/errors.md. */
export async function errorsPage(catalogue) {
  const sections = Object.entries(catalogue).map(([heading, codes]) => {
    const rows = Object.entries(codes).map(([code, text]) => `| \`${code}\` | ${text.replaceAll('|', '\\|')} |`);
    return [`## ${heading}\n`, '| code | cause and cure |', '| --- | --- |', ...rows].join('\n');
  });
  const options = await resolveConfig(import.meta.url);
  return format([INTRODUCTION, ...sections].join('\n\n'), { ...options, parser: 'markdown' });
}
