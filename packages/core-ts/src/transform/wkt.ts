// A projected system's WKT (1 from GDAL or Esri, or 2) as a PROJ string. proj4js reads WKT too, but passes over the
// parameters and axes that it does not know, and is then wrong by up to thousands of kilometres. Here they are refused.
import { RAD_PER_DEG } from '../geometry/vector.js';
import { nameKey } from '../frames/registry.js';
import { quoted } from '../words.js';

interface WktNode {
  keyword: string;
  values: string[];
  children: WktNode[];
}

/** Each key is a PROJ term, and each pattern the names that the dialects have for it. */
const METHODS: Record<string, RegExp> = {
  tmerc: /^(transversemercator|gausskruger)$/,
  lcc: /^lambert(conformalconic|conicconformal)([12]sp)?$/,
  aea: /^albers((conic)?equalarea)?$/,
  laea: /^lambertazimuthalequalarea$/,
  sterea: /^(oblique|double)stereographic$/,
  stere: /^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/,
  merc: /^(mercator([12]sp|variant[ab]|auxiliarysphere)?|popularvisualisationpseudomercator)$/,
  omerc:
    /^(hotineobliquemercator(variant[ab]|azimuth(center|naturalorigin))?|rectifiedskeworthomorphic(center|naturalorigin))$/,
  cass: /^cassini(soldner)?$/,
  poly: /^(american)?polyconic$/,
};
const PARAMETERS: Record<string, RegExp> = {
  x_0: /^(falseeasting|eastingat(falseorigin|projectioncentre))$/,
  y_0: /^(falsenorthing|northingat(falseorigin|projectioncentre))$/,
  k_0: /^scalefactor(atnaturalorigin|oninitialline|atprojectioncentre)?$/,
  lat_0: /^latitudeof((natural|false)?origin|center|projectioncentre)$/,
  lon_0: /^(centralmeridian|longitudeof((natural|false)?origin|center|projectioncentre))$/,
  lat_1: /^(standardparallel1|latitudeof(1st)?standardparallel)$/,
  lat_2: /^(standardparallel2|latitudeof2ndstandardparallel)$/,
  alpha: /^azimuth(ofinitialline|atprojectioncentre)?$/,
  gamma: /^(rectifiedgridangle|xyplanerotation|anglefromrectifiedtoskewgrid)$/,
};

/** Far longer than any real definition. It also bounds the nesting. */
const MOST_CHARACTERS = 10_000;

function parse(text: string): WktNode {
  const open: WktNode[] = [{ keyword: '', values: [], children: [] }];
  for (const [token, keyword, label] of text.matchAll(/(\w{1,30})\s*[[(]|"((?:[^"]|"")*)"|[\])]|[^\s,[\]()"]+/g)) {
    const parent = open[open.length - 1];
    if (keyword)
      open.push(
        parent.children[parent.children.push({ keyword: keyword.toUpperCase(), values: [], children: [] }) - 1],
      );
    else if (/^[\])]$/.test(token) && open.length > 1) open.pop();
    else parent.values.push(label ?? token);
  }
  return open[0];
}

const within = (node: WktNode, keyword: RegExp): WktNode[] =>
  node.children.flatMap((child) => (keyword.test(child.keyword) ? [child] : within(child, keyword)));

/** In metres or radians. */
function unitOf(node: WktNode | undefined): number | undefined {
  const unit = node?.children.find(({ keyword }) => keyword.endsWith('UNIT'));
  return unit && Number(unit.values[1]);
}

const termFor = (table: Record<string, RegExp>, name = ''): string | undefined =>
  Object.keys(table).find((term) => table[term].test(nameKey(name)));

/** What PROJ says in another way than WKT does. */
function adapt(terms: Record<string, number | string | undefined>, method: string): void {
  if (terms.proj === 'lcc') terms.lat_1 ??= terms.lat_0;
  if (terms.proj === 'merc') [terms.lat_ts, terms.lat_1] = [terms.lat_1, undefined];
  if (/pseudo|auxiliary/.test(method)) [terms.b, terms.rf] = [terms.a, undefined];
  if (terms.proj === 'stere') {
    const trueScaleDeg = Number(terms.lat_1 ?? terms.lat_0);
    Object.assign(terms, { lat_0: 90 * Math.sign(trueScaleDeg), lat_1: undefined });
    if (Math.abs(trueScaleDeg) < 90 - 1e-9) terms.lat_ts = trueScaleDeg;
  }
  if (terms.proj !== 'omerc') return;
  const isCentred = /center|variantb/.test(method);
  // With its line due east, this is the Swiss and Hungarian projection.
  if (isCentred && [terms.alpha, terms.gamma ?? 90].every((deg) => Math.abs(Number(deg) - 90) < 1e-9))
    terms.proj = 'somerc';
  else Object.assign(terms, { lonc: terms.lon_0, lon_0: undefined, no_uoff: isCentred ? undefined : 'true' });
}

/** `refuse` makes the error from the end of a sentence about the definition. */
export function projStringFromWkt(text: string, refuse: (why: string) => Error): string {
  const unknown = (what: string): Error =>
    refuse(`has ${what}, which trfkit does not take from WKT. Give its PROJ string.`);
  const [system] = text.length > MOST_CHARACTERS ? [] : within(parse(text), /^PROJ(CS|CRS|ECTEDCRS)$/);
  if (!system) throw refuse('is not the WKT of a map projection. For latitudes and longitudes, use geodetic.');
  const extension = within(system, /^EXTENSION$/).find(({ values }) => values[0] === 'PROJ4');
  if (extension) return extension.values[1] ?? '';
  const method = within(system, /^(PROJECTION|METHOD)$/)[0]?.values[0] ?? '';
  const proj = termFor(METHODS, method);
  if (!proj) throw unknown(`the method ${quoted(method)}`);
  if (within(system, /^PRIMEM/).some(({ values }) => Number(values[1]) !== 0))
    throw unknown('another meridian than Greenwich');
  const axes = system.children.filter(({ keyword }) => keyword === 'AXIS');
  // Around a pole, both axes point south or north.
  if (!/^(stere|laea)$/.test(proj) && axes.some(({ values }) => /^(west|south)$/i.test(values[1])))
    throw unknown('axes to the west or south');

  const [ellipsoid] = within(system, /^(SPHEROID|ELLIPSOID)$/);
  const [a, rf] = [Number(ellipsoid?.values[1]) * (unitOf(ellipsoid) ?? 1), Number(ellipsoid?.values[2])];
  const metres = unitOf(system) ?? unitOf(axes[0]) ?? NaN;
  const radians = unitOf(within(system, /GEO(G|D)(CS|CRS)$/)[0]) ?? RAD_PER_DEG;
  const terms: Record<string, number | string | undefined> = {
    proj,
    a,
    ...(rf === 0 ? { b: a } : { rf }),
    to_meter: metres,
  };
  for (const parameter of within(system, /^PARAMETER$/)) {
    const [name, value] = parameter.values;
    if (nameKey(name ?? '') === 'auxiliaryspheretype' && Number(value) === 0) continue;
    const term = termFor(PARAMETERS, name);
    if (!term) throw unknown(`the parameter ${quoted(name ?? '')}`);
    // WKT rounds the size of a degree, which must still be exactly one.
    const degrees = Number(((unitOf(parameter) ?? radians) / RAD_PER_DEG).toPrecision(12));
    terms[term] = Number(value) * (/^[xy]_0/.test(term) ? (unitOf(parameter) ?? metres) : term === 'k_0' ? 1 : degrees);
  }
  adapt(terms, nameKey(method));
  if (Object.values(terms).some(Number.isNaN)) throw refuse('is cut short, or lacks a number. Give the whole WKT.');
  return Object.entries(terms)
    .flatMap(([term, value]) => (value === undefined ? [] : `+${term}=${value}`))
    .join(' ');
}
