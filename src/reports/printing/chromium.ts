import { asHtml } from '../as-html.js';
import { DevTools } from './dev-tools.js';
import type { Printer, PrintJob } from './printer.js';
import { Workplace } from './workplace.js';

/** The page's address. No such host can exist (RFC 6761 §6.4), and every request is answered from here. */
const SITE = 'https://report.invalid/';

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--user-data-dir=profile',
  // Connections that are not requests, such as <link rel="preconnect"> or the browser's own traffic, cannot resolve a
  // host either.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-crash-reporter',
  '--disable-extensions',
  '--disable-gpu',
  '--no-first-run',
  '--no-startup-window',
  '--password-store=basic',
  '--use-mock-keychain',
  // With these features on, each page would get a new process or a new frame, and a frame with `sandbox` would bypass
  // our handling of requests.
  '--disable-features=BackForwardCache,RenderDocument,IsolateSandboxedIframes,ProactivelySwapBrowsingInstance',
];

const HEADERS = [
  // The sandbox forbids scripts, plug-ins and <meta http-equiv="refresh">, in frames too.
  { name: 'content-security-policy', value: 'sandbox allow-same-origin' },
  { name: 'cache-control', value: 'no-store' },
];

/** Chromium knows the other images, and fonts, by their content. */
const MEDIA_TYPES = new Map([
  ['css', 'text/css; charset=UTF-8'],
  ['svg', 'image/svg+xml'],
  ['html', 'text/html; charset=UTF-8'],
]);

/** A4 in inches, unless the page has a rule `@page` with a size. */
const PAPER = { paperWidth: 210 / 25.4, paperHeight: 297 / 25.4, preferCSSPageSize: true };

interface Answer {
  readonly bytes: Uint8Array;
  readonly type?: string;
}

/** A browser with one tab, which prints one page after another. */
export class Chromium implements Printer {
  private readonly workplace = new Workplace();
  private readonly tools: DevTools;
  private session: string | undefined;
  private pageCount = 0;

  /** Chromium refuses to start with its sandbox as root. */
  constructor(program: string, sandbox = process.getuid?.() !== 0) {
    const browser = this.workplace.start(program, sandbox ? FLAGS : [...FLAGS, '--no-sandbox'], {
      env: { XDG_CONFIG_HOME: this.workplace.folder },
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    });
    this.tools = new DevTools(browser);
  }

  async print(job: PrintJob): Promise<Uint8Array> {
    if (this.session === undefined) await this.openTab();
    const url = `${SITE}?${++this.pageCount}`;
    this.tools.on<{ requestId: string; request: { url: string } }>('Fetch.requestPaused', ({ requestId, request }) => {
      const answer = request.url === url ? this.pageOf(job) : this.resourceOf(request.url, job);
      // This fails only for a request that the browser has given up.
      answer
        .catch(() => undefined)
        .then((found) => this.fulfil(requestId, found))
        .catch(() => {});
    });
    await Promise.all([this.tools.next('Page.loadEventFired'), this.send('Page.navigate', { url })]);
    const { data } = await this.send<{ data: string }>('Page.printToPDF', {
      ...PAPER,
      printBackground: true,
      generateTaggedPDF: true,
    });
    return Buffer.from(data, 'base64');
  }

  isUsable(): boolean {
    return !this.tools.hasEnded;
  }

  stop(): void {
    this.workplace.close();
  }

  private send<Result>(method: string, params?: object): Promise<Result> {
    return this.tools.send(method, params, this.session);
  }

  private async openTab(): Promise<void> {
    const { targetId } = await this.send<{ targetId: string }>('Target.createTarget', { url: 'about:blank' });
    await this.send('Browser.setDownloadBehavior', { behavior: 'deny' });
    this.session = (
      await this.send<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true })
    ).sessionId;
    await Promise.all([
      this.send('Inspector.enable'),
      this.send('Page.enable'),
      this.send('Fetch.enable'),
      // The fonts and images that only the rules for print name are then loaded with the page.
      this.send('Emulation.setEmulatedMedia', { media: 'print' }),
    ]);
    // This returns once the blank page has loaded, so that its event is not taken for that of a report.
    await this.send('Runtime.evaluate', {
      expression:
        "document.readyState === 'complete' || new Promise((resolve) => addEventListener('load', () => setTimeout(resolve)))",
      awaitPromise: true,
    });
  }

  private async pageOf({ page }: PrintJob): Promise<Answer> {
    return { bytes: Buffer.from(asHtml(page)), type: MEDIA_TYPES.get('html') };
  }

  private async resourceOf(url: string, { resources }: PrintJob): Promise<Answer | undefined> {
    if (url === `${SITE}favicon.ico`) return undefined;
    const found = await resources.read(url.startsWith(SITE) ? url.slice(SITE.length - 1) : url);
    return (
      found && { bytes: found.bytes, type: MEDIA_TYPES.get(/\.(\w+)$/.exec(found.path ?? '')?.[1].toLowerCase() ?? '') }
    );
  }

  /** What is left out gets an empty reply. After an error, a frame would show the browser's page about it. */
  private fulfil(requestId: string, answer: Answer | undefined): Promise<unknown> {
    if (answer === undefined)
      return this.send('Fetch.fulfillRequest', { requestId, responseCode: 204, responseHeaders: HEADERS });
    const responseHeaders = answer.type ? [...HEADERS, { name: 'content-type', value: answer.type }] : HEADERS;
    const body = Buffer.from(answer.bytes).toString('base64');
    return this.send('Fetch.fulfillRequest', { requestId, responseCode: 200, responseHeaders, body });
  }
}
