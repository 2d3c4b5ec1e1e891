import { expect, test, vi } from 'vitest';
import { commandReport, libraryReport, routeReport } from '../../../scripts/api-report.js';

test('the public interface is the recorded one', async () => {
  vi.stubGlobal('TRFKIT_VERSION', '0');
  const { createProgram } = await import('../src/program.ts');
  const { openApiDocument } = await import('../../server/src/openapi.ts');
  const report = [libraryReport(), commandReport(await createProgram()), routeReport(openApiDocument())].join('\n');
  await expect(report).toMatchFileSnapshot('../../../api-report.txt');
});
