import type { Budget } from '../../../../errors/budget.js';
import { remember } from '../../format/remember.js';
import { Matcher } from '../../regex/matcher.js';
import { Program } from '../../regex/program.js';
import type { NodeSet } from '../../values.js';
import { BoundedText } from '../bounded-text.js';
import { ElementList } from '../new-nodes.js';
import { compileAtom } from './atoms.js';
import { failRegexp, parseRegexp } from './syntax.js';

const programs = new Map<string, Program>();

function compile(pattern: string, flags: string): Program {
  return new Program(parseRegexp(pattern), flags, (source) => compileAtom(source, flags, pattern));
}

function matcherFor(budget: Budget, text: string, pattern: string, flags: string): Matcher {
  if (/[^gimsu]/.test(flags)) failRegexp(pattern, 'is given a flag other than g, i, m, s and u');
  const key = `${flags}/${pattern}`;
  let program = programs.get(key);
  if (program === undefined) {
    budget.spend(pattern.length * 16);
    const modes = ['i', 'm', 's'].filter((flag) => flags.includes(flag)).join('');
    program = remember(programs, key, (copy) => compile(copy.slice(flags.length + 1), modes));
  }
  return new Matcher(budget, program, text);
}

export function regexpTest(budget: Budget, text: string, pattern: string, flags = ''): boolean {
  return matcherFor(budget, text, pattern, flags).find();
}

/** With the flag `g`, every match. Without it, the first match and then each of its groups. */
export function regexpMatch(budget: Budget, text: string, pattern: string, flags = ''): NodeSet {
  const matcher = matcherFor(budget, text, pattern, flags);
  const matches = new ElementList(budget, 'match');
  if (flags.includes('g')) while (matcher.find()) matches.add(matcher.group(0));
  else if (matcher.find()) for (let i = 0; i < matcher.program.syntax.groups; i++) matches.add(matcher.group(i));
  return matches.finish();
}

/** What `$` and the `name` after it stand for in a replacement, as in JavaScript. */
function substitute(name: string, matcher: Matcher): string {
  const { groups, names } = matcher.program.syntax;
  if (name === '$') return name;
  if (name === '&') return matcher.group(0);
  if (name === '`') return matcher.text.slice(0, matcher.start);
  if (name === "'") return matcher.text.slice(matcher.end);
  if (name[0] === '<') {
    const group = names.get(name.slice(1, -1));
    return group !== undefined ? matcher.group(group) : names.size > 0 ? '' : `$${name}`;
  }
  if (+name > 0 && +name < groups) return matcher.group(+name);
  return name.length === 2 ? substitute(name[0], matcher) + name[1] : `$${name}`;
}

export function regexpReplace(budget: Budget, text: string, pattern: string, flags: string, by: string): string {
  const matcher = matcherFor(budget, text, pattern, flags);
  const result = new BoundedText(budget);
  const references = /\$([$&`']|\d\d?|<\w{1,100}>)/g;
  let copied = 0;
  while (matcher.find()) {
    result.add(text.slice(copied, matcher.start));
    let written = 0;
    for (let found; (found = references.exec(by)) !== null; written = references.lastIndex) {
      result.add(by.slice(written, found.index) + substitute(found[1], matcher));
    }
    result.add(by.slice(written));
    copied = matcher.end;
    if (!flags.includes('g')) break;
  }
  result.add(text.slice(copied));
  return result.finish();
}
