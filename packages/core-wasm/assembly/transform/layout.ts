// The boundary between the host and the transform kernel. It is valid TypeScript too, and the host imports it.

export const GEOCENTRIC = 0;
export const GEODETIC = 1;
export const UTM = 2;

// A program is a list of doubles. First come two sides, input and output, each with these fields.
export const KIND = 0;
export const SEMI_MAJOR = 1;
export const E2 = 2;
export const AXIS_RATIO = 3;
export const MERIDIAN_COS = 4;
export const MERIDIAN_SIN = 5;
export const FALSE_NORTHING = 6;
export const GRID_RADIUS = 7;
/** Five factors: from the conformal latitude on the input side, to it on the output side. */
export const LATITUDE_SERIES = 8;
/** Five factors: from the grid on the input side, to it on the output side. */
export const GRID_SERIES = 13;
export const SIDE_LENGTH = 18;

/** Twelve numbers each, as `flattenShift` gives them. */
export const SHIFT = 36;
export const RATE = 48;
export const REFERENCE_EPOCH = 60;
/** The limits past which a point is refused. */
export const FIRST_EPOCH = 61;
export const LAST_EPOCH = 62;
export const LEAST_RADIUS_SQUARED = 63;
export const MOST_RADIUS_SQUARED = 64;
export const LEAST_HEIGHT = 65;
export const MOST_HEIGHT = 66;
export const GRID_REACH = 67;
/** The terms of the local-shift method, in the order of the LOCAL_ fields. */
export const LOCAL_TERMS = 68;
/** Twelve numbers, as `flattenMap` gives them. */
export const MAP = 76;
export const PROGRAM_LENGTH = 88;

export const LOCAL_SEMI_MAJOR = 0;
export const LOCAL_E2 = 1;
export const LOCAL_NORTH_TERM = 2;
export const LOCAL_NORTH_TERM_S2 = 3;
export const LOCAL_UP_TERM = 4;
export const LOCAL_UP_TERM_S2 = 5;
export const LOCAL_UP_TERM_S4 = 6;
/** The method is used while the epoch is within this many years of the reference. Negative for never. */
export const LOCAL_YEARS = 7;

/** The local-shift method's domain. */
export const LOCAL_MOST_LAT_DEG = 89.5;
export const LOCAL_MOST_HEIGHT_M = 100000.0;
/** Points this near the antimeridian may cross it, which only the exact method handles. */
export const LOCAL_ANTIMERIDIAN_DEG = 0.05;

// A row layout is a list of 32-bit integers.
/** The separator's byte, or 32 for runs of blanks. */
export const SEPARATOR = 0;
export const DECIMAL_MARK = 1;
export const WIDTH = 2;
/** Three column numbers in the order of a point's coordinates, then the epoch's. -1 where there is none. */
export const COLUMNS = 3;
/** How many cells are rewritten, and for each, from left to right: which of those four it is, … */
export const EDIT_COUNT = 7;
export const EDIT_FIELD = 8;
/** … the coordinate that it gets (3 for the fixed epoch text), and with how many decimals. */
export const EDIT_VALUE = 12;
export const EDIT_DECIMALS = 16;
export const EPOCH_TEXT_LENGTH = 20;
export const EPOCH_TEXT = 21;
export const MOST_EPOCH_TEXT_BYTES = 48;
export const LAYOUT_LENGTH = 37;

/** A scanned row is these many 32-bit addresses: the start and end of its four fields, then its own end. */
export const ROW_LENGTH = 9;
export const ROW_END = 8;
