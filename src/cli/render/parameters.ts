import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '../../errors/fail.js';
import { statOf } from '../../xslt/loader/files.js';
import { parseJson } from '../../xslt/loader/json.js';
import type { Config } from '../config.js';
import type { RenderFlags } from '../flags.js';

/** A namespace URI in braces may hold `=` too. */
export const ASSIGNMENT = /^((?:Q?\{[^}]*\})?[^={}]+)=([^]*)$/;

export interface Parameters {
  /** The values, for each render. */
  params: Record<string, unknown>;
  /** All the names, for the compiler, with the expression of each parameter that has one in place of a value. */
  passed: Map<string, string | undefined>;
}

function split({ flag, text }: RenderFlags['assignments'][number]): [name: string, value: string] {
  const [, name, value] = ASSIGNMENT.exec(text) ?? fail('USAGE', `${flag} needs a name and a value: ${text}=VALUE`);
  return [name.replace(/^Q\{/, '{').replace(/^\{\}/, ''), value];
}

function documentAt(file: string): string {
  const stats = statOf(file) ?? fail('UNREADABLE_INPUT', 'There is no such file for the parameter', { file });
  return `${stats.isDirectory() ? 'collection' : 'document'}("${pathToFileURL(file).href}")`;
}

export function parseParameters({ assignments }: RenderFlags, { params: configured, limits }: Config): Parameters {
  const values = new Map(Object.entries(configured ?? {}));
  const passed: Parameters['passed'] = new Map([...values.keys()].map((name) => [name, undefined]));
  for (const { flag, text } of assignments) {
    const [name, value] = split({ flag, text });
    const expression = flag === '--param-xpath' ? value : flag === '--param-file' ? documentAt(value) : undefined;
    passed.set(name, expression);
    if (expression !== undefined) values.delete(name);
    else values.set(name, flag === '--param-json' ? parseJson(value, { file: `${flag} ${name}`, limits }) : value);
  }
  return { params: Object.fromEntries(values), passed };
}

/** The folders of the files that are passed as parameters, which count as inputs. */
export function parameterFolders({ assignments }: RenderFlags): string[] {
  const paths = assignments.filter(({ flag }) => flag === '--param-file').map((each) => resolve(split(each)[1]));
  return paths.map((path) => (statOf(path)?.isDirectory() ? path : dirname(path)));
}
