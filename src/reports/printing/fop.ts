import { fail } from '../../errors/fail.js';
import { CONVERTED_TYPES } from '../formats.js';
import { fs, paths } from './built-ins.js';
import { ConfinedCopy } from './confined-copy.js';
import { FopService, type Outcome, outcomeOf } from './fop-service.js';
import type { Printer, PrintJob } from './printer.js';
import { Workplace } from './workplace.js';

/** These start Java sooner, keep its files in the folder, and have it log in words that can be read here. */
const JAVA_OPTIONS =
  '-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Djava.io.tmpdir=. -Djava.awt.headless=true -Duser.language=en';

/** A line of either logger that FOP may use. */
const WARNING = /^(?:\[(?:WARN|ERROR)\] \S+ - |(?:WARNING|SEVERE): )(.+)/gm;

/** The places that FOP names are in our copy of the page, which the user never sees. */
const withoutPlaces = (message: string): string =>
  message.replace(/ ?\(See position [^)]*\)|file:\S+report\.fo:[\d:]* ?/g, '');

function reasonIn(log: string): string {
  const thrown = /^(?:[\w.$]+(?:Exception|Error)\b[:;] *)+(.+)/m.exec(log)?.[1];
  return withoutPlaces(thrown ?? log.trim().slice(-500)).replace(/.*Exception: /, '');
}

/** Apache FOP. The first report is made by its command, and the later ones by a service, if Java can run that. */
export class Fop implements Printer {
  private readonly workplace = new Workplace();
  private readonly env = { JAVA_TOOL_OPTIONS: `${JAVA_OPTIONS} ${process.env.JAVA_TOOL_OPTIONS ?? ''}` };
  private readonly config: string | undefined;
  private service: FopService | undefined;
  private jobCount = 0;
  private firstLog = '';

  constructor(
    private readonly program: string,
    config: string | undefined,
  ) {
    this.config = config === undefined ? undefined : paths().resolve(config);
  }

  async print({ page, format, resources }: PrintJob): Promise<Uint8Array> {
    const { mkdir, readFile, rm } = fs().promises;
    const name = `job-${++this.jobCount}`;
    const folder = paths().join(this.workplace.folder, name);
    await mkdir(folder);
    await new ConfinedCopy(folder, resources).write('report.fo', page.text);
    if (this.jobCount === 2)
      this.service = await FopService.start(this.workplace, this.firstLog, this.env, this.config);
    const { isDone, log } = await (this.service?.run(CONVERTED_TYPES[format], name) ?? this.runCommand(format, folder));
    if (this.jobCount === 1) this.firstLog = log;
    const bytes = isDone ? await readFile(paths().join(folder, 'report')).catch(() => undefined) : undefined;
    if (bytes === undefined) fail('PRINTING_FAILED', `FOP cannot make the report: ${reasonIn(log)}`);
    const warnings = new Set([...log.matchAll(WARNING)].map(([, message]) => withoutPlaces(message)));
    // What was left out has had its own warning.
    for (const warning of warnings) if (!warning.includes('left-out')) resources.warn(`FOP: ${warning}`);
    await rm(folder, { recursive: true });
    return bytes;
  }

  isUsable(): boolean {
    return (this.service?.isRunning() ?? true) && fs().existsSync(this.workplace.folder);
  }

  stop(): void {
    this.workplace.close();
  }

  private runCommand(format: string, folder: string): Promise<Outcome> {
    const file = (name: string): string => paths().join(folder, name);
    const args = [
      ...(this.config === undefined ? [] : ['-c', this.config]),
      '-fo',
      file('report.fo'),
      `-${format}`,
      file('report'),
    ];
    const env = { ...this.env, JDK_JAVA_OPTIONS: `-XshowSettings:properties ${process.env.JDK_JAVA_OPTIONS ?? ''}` };
    return outcomeOf(this.workplace.start(this.program, args, { env, stdio: ['ignore', 'ignore', 'pipe'] }));
  }
}
