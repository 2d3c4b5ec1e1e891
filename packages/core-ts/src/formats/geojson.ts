// Rewrites the positions of GeoJSON (RFC 7946) in place, and keeps each bbox true.
import { TrfkitError } from '../errors.js';
import { lonNear } from '../geometry/ellipsoid.js';
import {
  forEachItem,
  itemsAt,
  lineAt,
  membersAt,
  scalarAt,
  skipBlanks,
  skipValue,
  spliced,
  type Span,
  type Splice,
} from './json-spans.js';

/** What to do with one geometry and the properties of its feature. */
export interface FeatureEditor {
  /** The new text of a position's first two or three numbers. Throws for a bad one. */
  position(numbers: number[]): string[];
  /** New JSON values, by property name. Asked for after the positions. */
  properties(): Map<string, string>;
}

export interface GeoJsonEditor {
  /** `crs` is the name in the old `crs` member, where one is in force. */
  feature(properties: Map<string, string | number | undefined>, crs?: string): FeatureEditor;
  /** The JSON of a `crs` member for the result. */
  crs(): string;
  /** Hears of a feature that failed, whose geometry then becomes null. It may throw instead. */
  fail(error: unknown, line: () => number): void;
  /** Whether positions are degrees, in and out. */
  isGeodetic: boolean;
}

const GEOMETRIES = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;

/** The least and greatest of each coordinate, and then of the longitude counted from 0° to 360°. */
class Extent {
  private readonly least = [Infinity, Infinity, Infinity, Infinity];
  private readonly most = [-Infinity, -Infinity, -Infinity, -Infinity];

  add([first, second, third = NaN]: number[]): void {
    const values = [first, second, third, (first + 360) % 360];
    this.cover(values, values);
  }

  join(other: Extent): void {
    this.cover(other.least, other.most);
  }

  /** In the old box's dimensions. One that crossed the antimeridian still does. */
  bbox(old: number[], isGeodetic: boolean): number[] | undefined {
    if (this.least[0] === Infinity) return undefined;
    const size = old.length === 6 ? 3 : 2;
    const [least, most] = [this.least, this.most].map((corner, side) =>
      corner.slice(0, size).map((value, axis) => (Number.isFinite(value) ? value : old[side * size + axis])),
    );
    if (isGeodetic && old[0] > old[size])
      [least[0], most[0]] = [this.least[3], this.most[3]].map((lonDeg) => Number(lonNear(lonDeg, 0).toFixed(12)));
    return [...least, ...most];
  }

  private cover(least: number[], most: number[]): void {
    for (let axis = 0; axis < 4; axis++) {
      if (least[axis] < this.least[axis]) this.least[axis] = least[axis];
      if (most[axis] > this.most[axis]) this.most[axis] = most[axis];
    }
  }
}

class Rewriter {
  constructor(
    private readonly text: string,
    private readonly editor: GeoJsonEditor,
  ) {}

  /** The new text of any GeoJSON object. */
  object(span: Span, outer: Extent, outerCrs?: string): string {
    const { text } = this;
    const members = membersAt(text, span);
    const type = String(scalarAt(text, members.get('type')));
    const crsSpan = members.get('crs');
    const crsName = scalarAt(text, membersAt(text, membersAt(text, crsSpan).get('properties')).get('name'));
    const crs = crsName === undefined ? outerCrs : String(crsName);
    const extent = new Extent();
    const splices: Splice[] = [];
    if (type === 'FeatureCollection') {
      forEachItem(text, members.get('features'), (item) =>
        splices.push({ ...item, text: this.object(item, extent, crs) }),
      );
    } else if (type === 'Feature') {
      const geometry = members.get('geometry');
      if (geometry && text[geometry.start] === '{')
        splices.push(...this.feature(geometry, membersAt(text, members.get('properties')), extent, crs));
    } else if (GEOMETRIES.test(type)) {
      const whole = this.feature(span, new Map(), outer, crs, crsSpan)[0];
      return whole.text;
    } else {
      const reason =
        'This JSON is not GeoJSON: its type must be FeatureCollection, Feature or a geometry. Give that, or a table.';
      throw new TrfkitError('bad_format', reason, { line: lineAt(text, span.start) });
    }
    outer.join(extent);
    return spliced(text, span, [...splices, ...this.box(members, extent), ...this.crs(crsSpan)]);
  }

  private crs(span?: Span): Splice[] {
    return span && this.text[span.start] === '{' ? [{ ...span, text: this.editor.crs() }] : [];
  }

  private feature(
    geometry: Span,
    properties: Map<string, Span>,
    outer: Extent,
    crs?: string,
    crsSpan?: Span,
  ): Splice[] {
    const { text, editor } = this;
    try {
      const feature = editor.feature(new Map([...properties].map(([name, span]) => [name, scalarAt(text, span)])), crs);
      const extent = new Extent();
      const splices: Splice[] = [];
      this.geometry(geometry, feature, extent, splices);
      outer.join(extent);
      const changed = [...feature.properties()].map(([name, value]) => ({
        ...(properties.get(name) as Span),
        text: value,
      }));
      return [{ ...geometry, text: spliced(text, geometry, [...splices, ...this.crs(crsSpan)]) }, ...changed];
    } catch (error) {
      editor.fail(error, () => lineAt(text, geometry.start));
      // JSON has no NaN.
      return [{ ...geometry, text: 'null' }];
    }
  }

  private geometry(span: Span, feature: FeatureEditor, outer: Extent, splices: Splice[]): void {
    const { text } = this;
    const members = membersAt(text, span);
    const type = String(scalarAt(text, members.get('type')));
    const inner = members.get(type === 'GeometryCollection' ? 'geometries' : 'coordinates');
    if (!GEOMETRIES.test(type) || !inner || text[inner.start] !== '[') {
      throw new TrfkitError(
        'bad_format',
        'A geometry needs a type such as Point or Polygon, and an array of coordinates. Mend or remove it.',
      );
    }
    const extent = new Extent();
    if (type === 'GeometryCollection')
      forEachItem(text, inner, (item) => this.geometry(item, feature, extent, splices));
    else this.coordinates(inner, feature, extent, splices, !type.endsWith('Point'));
    outer.join(extent);
    splices.push(...this.box(members, extent));
  }

  private coordinates(span: Span, feature: FeatureEditor, extent: Extent, splices: Splice[], isJoined: boolean): void {
    const { text } = this;
    const first = text[skipBlanks(text, span.start + 1)];
    if (text[span.start] === '[' && (first === '[' || first === ']'))
      return forEachItem(text, span, (item) => this.coordinates(item, feature, extent, splices, isJoined));
    const items = itemsAt(text, span).slice(0, 3);
    const numbers = items.map((item) => scalarAt(text, item));
    if (numbers.length < 2 || !numbers.every((number) => typeof number === 'number')) {
      throw new TrfkitError(
        'bad_coordinate',
        'A position must be two or three numbers, without quotes. Mend or remove it.',
      );
    }
    const fresh = feature.position(numbers);
    // A line cut at the antimeridian must not jump to the map's other side.
    if (isJoined && this.editor.isGeodetic && Math.abs(Number(fresh[0]) - numbers[0]) > 180) {
      fresh[0] = lonNear(Number(fresh[0]), numbers[0]).toFixed(fresh[0].split('.')[1]?.length);
    }
    extent.add(fresh.map(Number));
    items.forEach((item, axis) =>
      splices.push({ ...item, text: axis === items.length - 1 ? fresh.slice(axis).join(',') : fresh[axis] }),
    );
  }

  private box(members: Map<string, Span>, extent: Extent): Splice[] {
    const items = itemsAt(this.text, members.get('bbox'));
    if (items.length !== 4 && items.length !== 6) return [];
    const fresh = extent.bbox(
      items.map((item) => Number(scalarAt(this.text, item))),
      this.editor.isGeodetic,
    );
    return fresh ? items.map((item, at) => ({ ...item, text: String(fresh[at]) })) : [];
  }
}

/** The record separator of RFC 8142's sequences counts as a blank. */
function nextValue(text: string, at: number): number {
  while (text[(at = skipBlanks(text, at))] === '\x1e') at++;
  return at;
}

/** Rewrites one GeoJSON value, or several in a row. */
export function rewriteGeoJson(text: string, editor: GeoJsonEditor): string {
  const rewriter = new Rewriter(text, editor);
  const splices: Splice[] = [];
  for (let start = nextValue(text, 0); start < text.length;) {
    const span = { start, end: skipValue(text, start) };
    splices.push({ ...span, text: rewriter.object(span, new Extent()) });
    start = nextValue(text, span.end);
  }
  return spliced(text, { start: 0, end: text.length }, splices);
}

export const isJson = (head: string): boolean =>
  /^(\{\s*["}]|\[\s*[[{]|\{\s*$)/.test(head.slice(nextValue(head, 0), nextValue(head, 0) + 200));

/** Whether the first line is a whole value and more follow, so that the file can be taken a line at a time. */
export function isLineDelimited(head: string): boolean {
  const start = nextValue(head, 0);
  const lineEnd = head.indexOf('\n', start);
  try {
    return lineEnd > 0 && nextValue(head, lineEnd) < head.length && skipValue(head, start) <= lineEnd;
  } catch {
    return false;
  }
}
