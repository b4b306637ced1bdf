import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { DEFAULT_LIMITS } from '../errors/limits.js';
import { REPORT_FORMATS } from '../reports/formats.js';
import { checkCommand } from './check-command.js';
import { compileCommand } from './compile-command.js';
import { EXAMPLES } from './examples.js';
import { parseAssignment, parseCount, parseLimit, type RenderFlags } from './flags.js';
import { writeStandardOutput } from './io/standard-streams.js';
import { renderCommand } from './render/render-command.js';
import { xmlCommand } from './xml-command.js';

const collect = (value: string, previous: string[] = []): string[] => [...previous, value];

function withSettings(command: Command): Command {
  return command
    .optionsGroup('Settings:')
    .option('-c, --config <module>', 'a JavaScript module that exports adapters, functions and other options')
    .option('--limit <name=value>', `change a limit: ${Object.keys(DEFAULT_LIMITS).join(', ')}`, parseLimit);
}

function withEngineSettings(command: Command): Command {
  return withSettings(command)
    .option('--root <folder>', 'let the stylesheet read only below this folder (repeatable)', collect)
    .addOption(new Option('--backend <name>', 'auto by default').choices(['auto', 'native', 'saxon']))
    .addOption(new Option('--language <version>', 'the rules of XSLT to follow').choices(['auto', '1.0', '3.0']))
    .option('--static-param <name=text>', 'set a static parameter (repeatable)', parseAssignment)
    .option('--package <file>', 'a package for xsl:use-package to choose from (repeatable)', collect)
    .option('--catalog <file>', 'an XML catalog, which maps URLs to local files (repeatable)', collect)
    .option('--search-path <folder>', 'look here for a file that is not found (repeatable)', collect)
    .option('--xinclude-modules', 'process XInclude in the stylesheet')
    .option('--trace-reads', 'name each file that the stylesheet reads on standard error');
}

function withParameters(command: Command): Command {
  const assignments: RenderFlags['assignments'] = [];
  const assign = (flag: string) => (text: string) => assignments.push({ flag, text });
  return command
    .setOptionValue('assignments', assignments)
    .option('-p, --param <name=text>', 'set a stylesheet parameter to a string (repeatable)', assign('--param'))
    .option('--param-json <name=json>', 'set one to a number, a boolean, a list or an object', assign('--param-json'))
    .option('--param-xpath <name=expression>', 'set one to the value of an XPath expression', assign('--param-xpath'))
    .option('--param-file <name=file>', 'set one to an XML document', assign('--param-file'))
    .addOption(new Option('--stringparam <name=text>').argParser(assign('--stringparam')).hideHelp());
}

function defineRender(program: Command): void {
  const render = program
    .command('render', { isDefault: true })
    .summary('render JSON or XML through a stylesheet (the default command)')
    .description(
      'Render JSON or XML through a stylesheet. An input is a file, a folder, or - for standard input, which is ' +
        'also read when there is none. XML with an xml-stylesheet instruction needs no stylesheet.',
    )
    .usage('[options] [stylesheet] [inputs...]')
    .argument('[files...]');
  withParameters(render.optionsGroup('Input:'))
    .addOption(
      new Option('--json-as-maps', 'give JSON input to XSLT 3.0 as maps and arrays, and not as XML')
        .implies({ language: '3.0' })
        .conflicts('backend'),
    )
    .option('--root-name <name>', 'the root element of JSON input; result by default')
    .option('--load-dtd', "read the input's external DTD and entities")
    .option('--no-dtd', 'do not even read a DTD that a catalog has')
    .option('--xinclude', 'process XInclude in the input')
    .option('--html', 'parse the input as HTML')
    .option('--input-encoding <name>', 'the encoding of the input, whatever it declares')
    .option('--no-input', 'run without a source, and leave standard input unread')
    .option('--template <name>', 'start at this named template, which needs no input')
    .option('--mode <name>', 'start by applying templates in this mode')
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'write to a file; to a folder for several inputs, or if it ends in /')
    .option('--ext <extension>', 'the extension of files in that folder; by default that of the output method')
    .addOption(new Option('--format <name>', 'make a report of the page').choices(REPORT_FORMATS))
    .option('--delimiter <character>', 'what parts the fields of --format csv; a comma by default')
    .option('--encoding <name>', 'override the encoding of xsl:output')
    .option('--output-param <name=value>', 'override another attribute of xsl:output (repeatable)', parseAssignment)
    .option('--fragment', 'write no XML declaration and no document type')
    .option('--locale <tag>', 'the language of formatted dates and numbers, such as de-DE')
    .option('--time-zone <zone>', 'the time zone of dates, such as Europe/Berlin')
    .option('--discard', 'print no result; files are still written')
    .option('--write-below <folder>', 'write files only below this folder, and result documents anywhere there')
    .option('--no-write', 'write no other files')
    .option('--no-mkdir', 'make no folders')
    .optionsGroup('Running:')
    .option('--timing', 'print the time of compiling and of rendering to standard error')
    .option('-w, --watch', 'render again whenever a file that was read changes')
    .option('-j, --jobs <count>', 'threads for several inputs; up to one per core by default', parseCount)
    .option('--profile', 'print time and calls per template to standard error');
  withEngineSettings(render).addHelpText('after', EXAMPLES.render).action(renderCommand);
}

function defineCheck(program: Command): void {
  const check = program
    .command('check')
    .description('report likely mistakes in a stylesheet; with inputs, also those that show only in a render')
    .argument('<stylesheet>')
    .argument('[inputs...]');
  withParameters(check)
    .option('--root-name <name>', 'the root element of JSON input; result by default')
    .option('--template <name>', 'start at this named template')
    .option('--mode <name>', 'start by applying templates in this mode');
  withEngineSettings(check).addHelpText('after', EXAMPLES.check).action(checkCommand);
}

function defineXml(program: Command): void {
  const xml = program
    .command('xml')
    .description('print the XML that a stylesheet would see')
    .argument('[input]', 'a JSON file, or - for standard input')
    .option('-o, --output <file>', 'write to a file')
    .option('--root-name <name>', 'the root element; result by default')
    .option('--indent', 'indent the XML; the default on a terminal')
    .option('--no-indent', 'add no white space');
  withSettings(xml).addHelpText('after', EXAMPLES.xml).action(xmlCommand);
}

function defineCompile(program: Command): void {
  const compile = program
    .command('compile')
    .description('write stylesheets as ES modules that need no compiler, each with its type declarations')
    .argument('<stylesheets...>')
    .option('-o, --output <path>', 'a .js or .mjs file; a folder for several stylesheets, or if it ends in /')
    .addOption(
      new Option('--ext <extension>', 'the extension of modules in that folder; js by default').choices(['js', 'mjs']),
    )
    .option('-w, --watch', 'compile again whenever a file that was read changes');
  withEngineSettings(compile).addHelpText('after', EXAMPLES.compile).action(compileCommand);
}

export function createProgram(): Command {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const program = new Command('xslt-view')
    .description('Render JSON and XML through XSLT.')
    .version((JSON.parse(manifest) as { version: string }).version)
    .configureOutput({ writeOut: (text) => writeStandardOutput([Buffer.from(text)]) })
    .exitOverride();
  defineRender(program);
  defineCheck(program);
  defineXml(program);
  defineCompile(program);
  return program.addHelpText('after', EXAMPLES.program);
}
