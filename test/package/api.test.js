import { expect, test } from 'vitest';
import { apiReport, CONSUMER, loadDeclarations, typeErrors } from './declarations.js';

const program = loadDeclarations();

// Each line of api.txt is a promise. After a change that is meant: npx vitest run test/package --update
test('the exported declarations are the pinned ones', async () => {
  await expect(apiReport(program)).toMatchFileSnapshot('api.txt');
});

test('the declarations are sound once their internal parts are stripped', () => {
  expect(typeErrors(program)).toEqual([]);
});

test('the declarations need no DOM library', () => {
  expect(typeErrors(loadDeclarations(['lib.es2022.d.ts']))).toEqual([]);
});

test('a program that uses the adapters, the results and each host needs no cast', () => {
  expect(typeErrors(program, [program.getSourceFile(CONSUMER)])).toEqual([]);
});
