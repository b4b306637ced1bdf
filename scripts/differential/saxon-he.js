// Saxon-HE as the reference for XSLT 3.0. One JVM runs all cases, since starting one takes longer than a hundred do.
// Saxon-HE 12.5 has faults of its own, which about one case in 300 meets. So judge a difference by the specifications.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const RUNNER = fileURLToPath(new URL('SaxonRunner.java', import.meta.url));

/** `run` gives `{ output }`, or `{ refusal }` if Saxon fails on the case. */
export function startSaxon(folder) {
  const classPath = process.env.SAXON_CLASSPATH;
  if (!classPath) throw new Error('Set SAXON_CLASSPATH to the class path of Saxon-HE 12, with its libraries');
  const flags = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', classPath];
  const java = spawn('java', [...flags, RUNNER], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  const name = join(folder, 'case');
  return {
    async run(stylesheet, source) {
      writeFileSync(`${name}.xsl`, stylesheet);
      writeFileSync(`${name}.xml`, source);
      java.stdin.write(`${name}\n`);
      const { done, value } = await answers.next();
      if (done) throw new Error('The JVM has ended');
      return value === '' ? { output: readFileSync(`${name}.out`, 'utf8') } : { refusal: value };
    },
    stop: () => java.stdin.end(),
  };
}
