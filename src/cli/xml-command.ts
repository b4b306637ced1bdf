import { AdapterFactory } from '../adapters/adapter-factory.js';
import { toXml } from '../adapters/to-xml.js';
import { fail } from '../errors/fail.js';
import { realPathOf } from '../xslt/loader/files.js';
import { parseJson } from '../xslt/loader/json.js';
import { loadConfig } from './config.js';
import type { SettingFlags } from './flags.js';
import { readInput } from './io/read-input.js';
import { sniff } from './io/sniff.js';
import { isTerminal, STDOUT } from './io/standard-streams.js';
import { outputPath, writeOutput } from './io/write-output.js';

interface XmlFlags extends SettingFlags {
  output?: string;
  rootName?: string;
  indent?: boolean;
}

export async function xmlCommand(name: string | undefined, flags: XmlFlags): Promise<void> {
  const { limits, rootName, adapters = new AdapterFactory({ limits }) } = await loadConfig(flags);
  const { bytes, file } = readInput(name, limits);
  if (sniff(bytes) !== 'json') fail('USAGE', 'This is XML already, and a stylesheet sees it as it is', { file });
  const path = outputPath(flags.output);
  if (path !== undefined && realPathOf(path) === realPathOf(file)) {
    fail('OUTPUT_CONFLICT', 'The output would replace the input. Write it elsewhere', { file });
  }
  const indent = flags.indent ?? (path === undefined && isTerminal(STDOUT));
  const xml = toXml(parseJson(bytes, { file, limits }), { adapters, indent, rootName: flags.rootName ?? rootName });
  writeOutput({ text: `${xml.trimEnd()}\n`, encoding: 'UTF-8' }, path);
}
