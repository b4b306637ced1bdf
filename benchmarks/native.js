// Stylesheets on XML against libxslt and the JDK. Usage: npm run bench:native -- [NAME...] [--quick]
// On Debian it needs gcc, libxslt1-dev, xsltproc, docbook-xsl, default-jdk-headless and time.
import { docbookCold, docbookWarm } from './native/docbook.js';
import { large } from './native/large.js';
import { startUp } from './native/start-up.js';
import { xsltmark } from './native/xsltmark.js';
import { partial, quick, selected, suiteName } from './options.js';
import { Report } from './report.js';

const workloads = {
  'DocBook, warm': docbookWarm,
  'DocBook, cold': docbookCold,
  'DocBook, short': (report, name) => docbookCold(report, name, { chapters: 1 }),
  'start-up': startUp,
};
for (const megabytes of quick ? [10] : [10, 100]) {
  for (const kind of ['identity', 'join']) {
    const targets = kind === 'identity' && megabytes === 100 ? { time: 1.5, memory: 1 } : {};
    const options = { stylesheet: `${kind}.xsl`, megabytes, targets };
    workloads[`${megabytes} MB ${kind}`] = (report, name) => large(report, name, options);
  }
}

const report = new Report(suiteName('native'));
await report.attempt('XSLTMark', () => xsltmark(report));
for (const name of Object.keys(workloads).filter(selected)) {
  await report.attempt(name, () => workloads[name](report, name));
}
report.save({ partial });
