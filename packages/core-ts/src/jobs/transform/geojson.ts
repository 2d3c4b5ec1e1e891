// GeoJSON. Each position is a row of its own, with its feature's properties as further columns.
import { TrfkitError } from '../../errors.js';
import { rewriteGeoJson, type FeatureEditor, type GeoJsonEditor } from '../../formats/geojson.js';
import { readHeading } from '../../formats/table/heading.js';
import type { Cell } from '../../formats/table/number.js';
import { ADDED } from '../../formats/table/record.js';
import { typedReading } from '../../formats/table/sniff.js';
import { lookUpFamily, lookUpFrame } from '../../frames/registry.js';
import { parseCoords, type Coords } from '../../transform/coords.js';
import { listed, quoted } from '../../words.js';
import { DEFAULT_DECIMALS, type Settings } from './options.js';
import { RowTransformer } from './row-transformer.js';
import { Tally } from './tally.js';
import type { TextJob } from './text-job.js';

/** One feature a line, so a line may be a whole coastline. */
const MOST_LINE_BYTES = 64 * 2 ** 20;
const MOST_LAYOUTS = 1000;
const AXES: Record<Coords['kind'], string[]> = {
  xyz: ['x', 'y', 'z'],
  geodetic: ['lon', 'lat', 'h'],
  utm: ['easting', 'northing', 'h'],
  projected: ['easting', 'northing', 'h'],
};
const POSITION_ROLE = /^([xyzenuh]|lat|lon|zone|orthometric|minutes|seconds|hemisphere)$/;

class GeoJsonRows {
  private readonly transformers = new Map<string, RowTransformer>();
  private readonly roles = new Map<string, string | undefined>();
  private readonly input: Coords;
  private readonly output: Coords;
  private latest?: RowTransformer;

  constructor(private readonly settings: Settings) {
    this.input = parseCoords(settings.inputCoords ?? 'geodetic');
    this.output = parseCoords(settings.outputCoords ?? settings.inputCoords ?? 'geodetic');
  }

  rewrite(text: string, tally: Tally): string {
    const editor: GeoJsonEditor = {
      feature: (properties, crs) => this.feature(properties, crs, tally),
      crs: () => this.crs(),
      fail: (error, line) => tally.fail(error, line),
      isGeodetic: this.input.kind === 'geodetic' && this.output.kind === 'geodetic',
    };
    const result = rewriteGeoJson(text, editor);
    for (const { routes, setup } of this.transformers.values()) {
      tally.addRoutes(routes);
      tally.addRemarks(setup);
    }
    return result;
  }

  private roleOf(name: string): string | undefined {
    if (this.roles.size > MOST_LAYOUTS) this.roles.clear();
    if (!this.roles.has(name)) this.roles.set(name, readHeading(name)?.role);
    return this.roles.get(name);
  }

  private feature(properties: Map<string, Cell>, crs: string | undefined, tally: Tally): FeatureEditor {
    const names = [...properties.keys()].filter((name) => !POSITION_ROLE.test(this.roleOf(name) ?? 'x'));
    const copies = [...properties.keys()].filter((name) => /^([xy]|lat|lon)$/.test(this.roleOf(name) ?? ''));
    if (copies.length > 1)
      tally.remarks.warn(`The properties ${listed(copies.map(quoted))} are left as they are, so in the old frame.`);
    const values = names.map((name) => properties.get(name));
    const changed = new Map<string, string>();
    return {
      position: (numbers) => {
        const cells = [numbers[0], numbers[1], numbers[2] ?? '', ...values];
        const rows = this.transformerFor(names, cells, crs);
        const fresh: string[] = [];
        for (const [column, value] of rows.transform(cells, tally.remarks)) {
          const slot = rows.writer.slots.find((candidate) => candidate.column === column);
          if (slot && typeof value === 'number') fresh[slot.axis] = value.toFixed(slot.decimals);
          // A property belongs to the whole feature, so its first position speaks for it.
          else if (!slot && column !== ADDED && !changed.has(names[column - 3]))
            changed.set(names[column - 3], JSON.stringify(value));
        }
        tally.points++;
        return fresh;
      },
      properties: () => changed,
    };
  }

  private transformerFor(names: string[], cells: Cell[], crs?: string): RowTransformer {
    const key = JSON.stringify([names, crs, cells.slice(3).map((cell) => typeof cell)]);
    let rows = this.transformers.get(key);
    if (!rows) {
      if (this.transformers.size >= MOST_LAYOUTS)
        throw new TrfkitError(
          'limit_exceeded',
          `The features have over ${MOST_LAYOUTS} different sets of properties. Split the file.`,
        );
      // The third column must hold a value, or it would be taken for an empty one.
      const reading = typedReading([...AXES[this.input.kind], ...names], [cells.with(2, cells[2] || 0)]);
      const frame = crs !== undefined && (lookUpFrame(crs) ?? lookUpFamily(crs)) ? crs : undefined;
      const settings = {
        ...this.settings,
        decimals: this.settings.decimals ?? DEFAULT_DECIMALS,
        inputCoords: this.settings.inputCoords ?? 'geodetic',
      };
      try {
        rows = new RowTransformer(reading, settings, { frame });
      } catch (error) {
        const isOwn = error instanceof TrfkitError && error.code === 'missing_epoch' && this.latest?.setup.readsEpoch;
        throw isOwn
          ? new TrfkitError('bad_epoch', 'The feature has no epoch, as others do. Add one, or give --epoch for all.')
          : error;
      }
      this.transformers.set(key, rows);
    }
    return (this.latest = rows);
  }

  private crs(): string {
    const targets = new Set(
      [...this.transformers.values()].flatMap(({ setup }) => setup.plan.legs.map(({ to }) => to)),
    );
    const [target] = targets;
    const code =
      this.output.kind === 'geodetic'
        ? target?.epsg.geographic_2d
        : this.output.kind === 'xyz'
          ? target?.epsg.geocentric
          : undefined;
    return JSON.stringify(
      code && targets.size === 1 ? { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } } : null,
    );
  }
}

export function transformGeoJson(text: string, settings: Settings, tally: Tally): string {
  return new GeoJsonRows(settings).rewrite(text, tally);
}

export function geoJsonLinesJob(settings: Settings): TextJob {
  const rows = new GeoJsonRows(settings);
  return {
    format: 'geojson-lines',
    separator: ' ',
    mostRowBytes: MOST_LINE_BYTES,
    rowsAbove: 0,
    linesAbove: 0,
    header: '',
    notes: [],
    warnings: [],
    transform(bytes, tally) {
      if (bytes.length > MOST_LINE_BYTES) {
        throw new TrfkitError(
          'limit_exceeded',
          `A line is longer than the limit of ${MOST_LINE_BYTES / 2 ** 20} MiB. Split the feature.`,
          { line: 1 },
        );
      }
      const lines = new TextDecoder().decode(bytes).split(/(?<=\n)/);
      const texts = lines.map((text, at) => {
        const part = new Tally(tally.strict);
        try {
          const result = rows.rewrite(text, part);
          tally.join(part.data(), at);
          return result;
        } catch (error) {
          // A line that is not GeoJSON is a bad row, and stays as it is.
          tally.fail(
            error instanceof TrfkitError && !error.file ? new TrfkitError(error.code, error.reason) : error,
            () => at + 1,
          );
          return text;
        }
      });
      return { output: [new TextEncoder().encode(texts.join(''))], lines: lines.length };
    },
  };
}
