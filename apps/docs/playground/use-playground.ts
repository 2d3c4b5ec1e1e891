// The playground's state: settings that follow the address, and a result that follows the settings.
import { computed, onScopeDispose, reactive, shallowRef, watch } from 'vue';
import { selectEngine } from '@trfkit/core-ts/engine/select';
import { convertPoint, type ConvertedPoint } from '@trfkit/core-ts/jobs/convert-point';
import type { FileMessage, FileResult } from './file-worker.js';
import { pointCsv } from './point-table.js';
import { hashOf, optionsOf, settingsFromHash, type Settings } from './settings.js';
import { worldField, type Arrow } from './shifts.js';

/** What the page shows, for a point or for a file. */
interface Outcome {
  error?: string;
  /** How many points are done, while a file is at work. */
  progress?: number;
  point?: ConvertedPoint;
  file?: FileResult;
  routes?: string[][];
  notes?: string[];
  warnings?: string[];
  arrows?: Arrow[];
  epoch?: number;
  download?: { name: string; blob: Blob };
}

/** A file is not started again, nor the address rewritten, at each key. Safari limits the latter. */
const PAUSE_MS = 200;

/** `survey.csv.gz` in ETRF2000 is `survey-ETRF2000.csv`. */
function resultName(name: string, frame: string): string {
  const tag = frame.replace(/\W+/g, '-').replace(/-$/, '');
  return name.replace(/\.gz$/i, '').replace(/(\.\w+)?$/, (ending) => `-${tag}${ending}`);
}

function pointOutcome(settings: Settings): Outcome {
  try {
    const point = convertPoint(settings.point, optionsOf(settings));
    const { source, shift_mm, route, notes, warnings } = point;
    const arrows = [{ lonDeg: source.lon_deg, latDeg: source.lat_deg, eastMm: shift_mm.e, northMm: shift_mm.n }];
    const download = { name: resultName('point.csv', settings.to), blob: new Blob([pointCsv(point)]) };
    return { point, routes: [route], notes, warnings, arrows, epoch: source.epoch, download };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

function fileOutcome(message: FileMessage, name: string): Outcome {
  if ('error' in message) return message;
  if ('points' in message) return { progress: message.points };
  const { summary, routes, arrows, epoch, output } = message.result;
  const { notes, warnings } = summary;
  return { file: message.result, routes, notes, warnings, arrows, epoch, download: { name, blob: output } };
}

export function usePlayground() {
  const settings = reactive(settingsFromHash(location.hash));
  const file = shallowRef<File>();
  const outcome = shallowRef<Outcome>({});

  function startWorker(input: File): Worker {
    const worker = new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' });
    const name = resultName(input.name, settings.to);
    worker.onmessage = ({ data }: MessageEvent<FileMessage>) => (outcome.value = fileOutcome(data, name));
    worker.onerror = () => (outcome.value = { error: 'The browser could not start the work. Reload the page.' });
    worker.postMessage({ file: input, options: optionsOf(settings) });
    return worker;
  }

  watch(
    [settings, file],
    (_, __, onCleanup) => {
      outcome.value = file.value ? { progress: 0 } : pointOutcome(settings);
      let worker: Worker | undefined;
      const timer = setTimeout(() => {
        history.replaceState(history.state, '', hashOf(settings));
        worker = file.value && startWorker(file.value);
      }, PAUSE_MS);
      onCleanup(() => {
        clearTimeout(timer);
        worker?.terminate();
      });
    },
    { immediate: true },
  );

  const follow = (): void => void Object.assign(settings, settingsFromHash(location.hash));
  addEventListener('hashchange', follow);
  onScopeDispose(() => removeEventListener('hashchange', follow));

  const world = computed(() => {
    const { routes: [route] = [], epoch } = outcome.value;
    return route ? worldField(route, epoch, settings.via || undefined) : { arrows: [] };
  });

  function download(): void {
    if (!outcome.value.download) return;
    const { name, blob } = outcome.value.download;
    const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
    link.click();
    // Some browsers fetch the address only once the user has chosen a folder.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  return { settings, file, outcome, world, download, engine: selectEngine() };
}
