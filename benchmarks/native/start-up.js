import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from '../measure.js';
import { timing } from '../options.js';
import { Command, renderCommand } from '../peers/command.js';
import { compileEta } from '../peers/templates.js';
import { assertAgreement, OUT } from '../report.js';
import * as orders from '../views/orders.js';

const VIEWS = fileURLToPath(new URL('../views/', import.meta.url));

/** The whole command on a small file, against a Node that does nothing. */
export async function startUp(report, name) {
  const [model, input] = [orders.orders(3), join(OUT, 'orders.json')];
  writeFileSync(input, JSON.stringify(model));
  const ours = renderCommand(join(VIEWS, 'orders.xsl'), input, VIEWS);
  const theirs = new Command('node', [process.execPath, '-e', '0']);
  const times = await measure({ ours, theirs }, timing({ rounds: 21 }));
  assertAgreement('Eta', ours.output.toString(), compileEta(orders)(model), { method: 'html' });
  report.add({ name, peer: 'node -e 0', ...times, atMost: 2 });
}
