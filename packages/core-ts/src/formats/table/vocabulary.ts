// The words that people put in column headings. Each is compared in lower case, without accents.

const words = (groups: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(groups).flatMap(([meaning, list]) => list.split(' ').map((word) => [word, meaning] as const)));

/** Headings that are known whole, once spaces and punctuation are gone. Earlier ones win over later ones of a role. */
export const WHOLE_HEADINGS = {
  station:
    'station stationid stationname stationcode sta stn site siteid sitename sitecode marker markername name pointname pointid ' +
    'point pointno pointnumber pt ptid id code punkt punktnummer nom nombre estacion 点名 測点 点号',
  epoch:
    'epoch coordinateepoch coordepoch referenceepoch refepoch epoche epoque epoca decimalyear decyear decyr yeardecimal yyyyyyyy t t0 ' +
    'datetime date observationdate obsdate surveydate dateobserved yearmmdd yyyymmdd timestamp fecha data дата 日付 日時 観測日',
  mjd: 'mjd modifiedjuliandate modifiedjulianday',
  clock: 'time hrmnssss hhmmss timeofday utc gpst gpstime uhrzeit zeit heure hora 時刻',
  logged: 'collectionstart averagingstart starttime start observed measured surveyed',
  year: 'year yr yyyy jahr',
  month: 'month mo monat',
  day: 'day tag',
  dayOfYear: 'doy dayofyear',
  week: 'gpsweek week',
  secondOfWeek: 'sow tow secondsofweek secondofweek',
  frame: 'frame referenceframe datum crs',
  zone: 'zone utmzone mgazone',
  kind: 'kind type event eventtype cause',
} as const;

export const AXES = words({
  x: 'x',
  y: 'y',
  z: 'z',
  lat: 'lat latitude latitud latitudine breite breitengrad phi широта 緯度 纬度',
  lon: 'lon long lng longitude longitud longitudine lange laenge langengrad lambda долгота 経度 经度',
  e: 'e east easting eastings rechtswert ostwert ost este',
  n: 'n north northing northings hochwert nordwert nord norte',
  u: 'u up vertical vert',
  h: 'h height ht hgt elevation elev el altitude alt hohe hoehe hauteur altura altitud quota высота 高さ 高度',
});

export const MODIFIERS = words({
  velocity: 'v vel velocity rate',
  sigma: 's sd sig sigma std stdev stddev dev deviation rms err error uncertainty unc accuracy precision',
  covariance: 'c cov covariance',
  correlation: 'corr cor correlation rho',
  ellipsoidal: 'ellipsoidal ellipsoid ellip ellps ell ellipsoidische ellipsoidale elipsoidal',
  // These heights hang on a geoid, not on the frame.
  orthometric:
    'orthometric ortho msl amsl asl sea navd navd88 ahd egm egm96 egm2008 cgvd cgvd28 cgvd2013 nhn ngf odn normal rl',
  minutes: 'min mins minute minutes mn',
  seconds: 'sec secs second seconds ss',
  hemisphere: 'hemisphere hemi hem dir direction ns ew',
  offset: 'd delta displacement',
  // A heading with one of these is about something else than the point's own place.
  unrelated:
    'antenna ant instrument rod pole geoid undulation separation residual diff difference offset shift scale max mask angle',
});

/** Words that say nothing about which column it is. */
export const FILLERS = new Set(
  (
    'coordinate coordinates coord ecef geocentric cartesian geodetic geographic position pos point value decimal dec dd ' +
    'gps gnss utm grid mga of above in the standard level station site dms geo marker'
  ).split(' '),
);

/** In metres. */
export const LENGTH_UNITS = new Map([
  ...'m meter meters metre metres'.split(' ').map((word) => [word, 1] as const),
  ...'mm millimeter millimeters millimetre millimetres'.split(' ').map((word) => [word, 0.001] as const),
  ...'km kilometer kilometers kilometre kilometres'.split(' ').map((word) => [word, 1000] as const),
  ...'ft feet foot ift'.split(' ').map((word) => [word, 0.3048] as const),
  ['cm', 0.01],
  ['usft', 1200 / 3937],
]);

/** In degrees. */
export const ANGLE_UNITS = new Map([
  ...'deg degree degrees grad'.split(' ').map((word) => [word, 1] as const),
  ...'rad radian radians'.split(' ').map((word) => [word, 180 / Math.PI] as const),
  ...'gon grads gradians'.split(' ').map((word) => [word, 0.9] as const),
]);
