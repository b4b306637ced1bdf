import type { ChildProcess } from 'node:child_process';
import { fs, paths } from './built-ins.js';
import type { Workplace } from './workplace.js';

/** The outcome of a run of FOP. */
export interface Outcome {
  readonly isDone: boolean;
  readonly log: string;
}

/**
 * The command `fop` ends after one document, and most of its time goes into starting. This program takes one after
 * another: for each it reads a media type and the name of a folder, and it ends its log with a line that says how it
 * went. Java 11 and later run it from its source. Each document gets a new factory, since a factory caches images.
 */
const SOURCE = `
import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.fop.apps.*;

public class Service {
  public static void main(String[] config) throws Exception {
    BufferedReader jobs = new BufferedReader(new InputStreamReader(System.in));
    System.err.println("\\nxslt-view: done");
    for (String type; (type = jobs.readLine()) != null; ) {
      File folder = new File(jobs.readLine()).getAbsoluteFile();
      String outcome = "done";
      try (OutputStream out = new BufferedOutputStream(new FileOutputStream(new File(folder, "report")))) {
        FopFactory factory = config.length > 0 ? FopFactory.newInstance(new File(config[0])) : FopFactory.newInstance(folder.toURI());
        Result result = new SAXResult(factory.newFop(type, out).getDefaultHandler());
        TransformerFactory.newInstance().newTransformer().transform(new StreamSource(new File(folder, "report.fo")), result);
      } catch (Throwable error) {
        error.printStackTrace();
        outcome = "failed";
      }
      System.err.println("\\nxslt-view: " + outcome);
    }
  }
}`;

const LAST_LINE = /\nxslt-view: (done|failed)\r?\n$/;
const LONGEST_LOG = 2 ** 20;

/** Gathers the standard error of a process until it ends, or until `lastLine` says how a job went. */
export function outcomeOf(child: ChildProcess, lastLine?: RegExp): Promise<Outcome> {
  return new Promise((resolve) => {
    let log = '';
    const finish = (isDone: boolean): void => {
      child.off('close', onClose).off('error', onError).stderr!.off('data', onData);
      resolve({ isDone, log });
    };
    const onClose = (status: number | null): void => finish(status === 0 && lastLine === undefined);
    const onError = (error: Error): void => ((log += error.message), finish(false));
    const onData = (chunk: string): void => {
      log = log.slice(-LONGEST_LOG) + chunk;
      const said = lastLine?.exec(log.slice(-40))?.[1];
      if (said !== undefined) finish(said === 'done');
    };
    child.on('close', onClose).on('error', onError).stderr!.setEncoding('utf8').on('data', onData);
  });
}

/** Runs FOP in a long-lived Java process. */
export class FopService {
  private constructor(private readonly java: ChildProcess) {}

  /**
   * `settings` is what Java has printed for `-XshowSettings:properties` in a run of `fop`, which shows where Java and
   * FOP's classes are. There is no service if it does not, or if this Java has no compiler.
   */
  static async start(
    workplace: Workplace,
    settings: string,
    env: NodeJS.ProcessEnv,
    config?: string,
  ): Promise<FopService | undefined> {
    const home = /^ +java\.home = (.+)/m.exec(settings)?.[1];
    const classPath = /^ +java\.class\.path = (.+(?:\r?\n {8}.+)*)/m.exec(settings)?.[1].split(/\r?\n +/);
    if (home === undefined || classPath === undefined) return undefined;
    const { join, delimiter } = paths();
    await fs().promises.writeFile(join(workplace.folder, 'Service.java'), SOURCE);
    const args = ['-cp', classPath.join(delimiter), 'Service.java', ...(config === undefined ? [] : [config])];
    const java = workplace.start(join(home, 'bin', 'java'), args, { env, stdio: ['pipe', 'ignore', 'pipe'] });
    return (await outcomeOf(java, LAST_LINE)).isDone ? new FopService(java) : undefined;
  }

  isRunning(): boolean {
    return this.java.exitCode === null && this.java.signalCode === null;
  }

  run(mediaType: string, folderName: string): Promise<Outcome> {
    this.java.stdin!.write(`${mediaType}\n${folderName}\n`);
    return outcomeOf(this.java, LAST_LINE);
  }
}
