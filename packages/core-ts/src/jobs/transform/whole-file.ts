// The formats that are read whole. Each loads only when it is met.
import { TrfkitError } from '../../errors.js';
import { randomAccessOf } from '../../formats/bytes.js';
import { decode } from '../../formats/encoding.js';
import type { FileStart } from './file-start.js';
import type { Settings } from './options.js';
import type { Sink } from './sink.js';
import { Tally, type TransformSummary } from './tally.js';

async function transformText(
  text: string,
  { format }: FileStart,
  name: string,
  settings: Settings,
  tally: Tally,
): Promise<string> {
  if (format === 'geojson') return (await import('./geojson.js')).transformGeoJson(text, settings, tally);
  const file = { name, text: text.replace(/\r\n?/g, '\n') };
  const withEndings = (result: string): string => (text.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result);
  if (format === 'csrs-sum')
    return withEndings((await import('./csrs-sum.js')).transformCsrsSummary(file, settings, tally));
  if (settings.velocities)
    throw new TrfkitError(
      'bad_option',
      '--velocities does not apply to SINEX or SP3. For SINEX, pipe `trfkit stations FILE` into `trfkit transform`.',
    );
  const result =
    format === 'sinex'
      ? (await import('../transform-sinex.js')).transformSinex(file, settings)
      : (await import('../transform-sp3.js')).transformSp3(file, settings);
  tally.addRemarks(result);
  return withEndings(result.text);
}

export async function transformWhole(
  bytes: Uint8Array,
  start: FileStart,
  name: string,
  settings: Settings,
  sink: Sink,
): Promise<TransformSummary> {
  if (start.format === 'parquet') {
    return (await import('./parquet.js')).transformParquet(randomAccessOf(bytes), settings, sink);
  }
  if (start.format === 'xlsx') {
    const { output, summary } = (await import('./xlsx.js')).transformWorkbook(bytes, settings);
    await sink.write(output);
    return summary;
  }
  const tally = new Tally(settings.strict);
  tally.addRemarks({ notes: start.notes, warnings: [] });
  await sink.write(
    new TextEncoder().encode(await transformText(decode(bytes, start.encoding), start, name, settings, tally)),
  );
  return tally.summary(start.format);
}
