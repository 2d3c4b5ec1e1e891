// The crust's bending under the ocean's tides: IERS Conventions (2010), section 7.1.2. The ocean's answer to a tide
// changes smoothly with frequency, so that to the lesser tides is interpolated from the eleven that a site gives.
import { RAD_PER_DEG, type Vec3 } from '../../geometry/vector.js';
import { argumentOf, tidalArguments } from './tidal-arguments.js';

/** A site's answer to the eleven main tides, M2 S2 N2 K2 K1 O1 P1 Q1 Mf Mm Ssa, in rows for up, west and south. */
export interface OceanLoading {
  amplitudesM: number[][];
  /** Lags behind the astronomical argument at Greenwich. */
  phasesDeg: number[][];
}

/** Doodson numbers, and amplitudes in the tidal potential of Cartwright and Edden (1973), in metres. */
const MAIN = `255.555 .63221  273.555 .29411  245.655 .12105  275.555 .07992  165.555 .36865  145.555 -.26223
  163.555 -.12200  135.655 -.05021  075.555 -.06663  065.455 -.03518  057.555 -.03100`;
/** The others above 4 mm. Those whose fifth digit is not 5 make their neighbours swing over 18.6 years. */
const LESSER = `275.565 .02382  255.545 -.02359  247.455 .02299  237.555 .01933  265.455 -.01787  272.556 .01719
  235.755 .01602  227.655 .00467  263.655 -.00466  245.645 -.00452  265.655 .00447  285.455 .00447
  165.565 .05003  145.545 -.04947  175.455 .02062  155.655 .02061  185.555 .01128  137.455 -.00953
  135.645 -.00947  127.555 -.00801  155.455 .00741  165.545 -.00730  185.565 .00723  162.556 -.00713
  125.755 -.00664  167.555 .00525  155.665 .00414  175.465 .00409
  055.565 .02793  075.565 -.02762  085.455 -.01276  063.655 -.00673  073.555 -.00583  085.465 -.00529  056.554 -.00492`;

/** The rates of Doodson's arguments, in cycles a day. */
const RATES = [0.9661368, 0.0366011, 0.0027379, 0.0003095, 0.0001471, 0.0000001];
/** What the phases' convention adds to a long-period, a diurnal and a semidiurnal argument. */
const BIASES = [Math.PI, Math.PI / 2, 0];

interface Tide {
  multiples: number[];
  potentialM: number;
  frequency: number;
}

function tidesOf(table: string): Tide[] {
  return Array.from(table.matchAll(/(\d{3})\.(\d{3}) (\S+)/g), ([, before, after, potential]) => {
    const multiples = [...(before + after)].map((digit, at) => Number(digit) - (at > 0 ? 5 : 0));
    return { multiples, potentialM: Number(potential), frequency: argumentOf(multiples, RATES) };
  });
}

/** How much of each main tide's answer goes into a tide's: a straight line between its neighbours in its band. */
function shares({ multiples, frequency }: Tide, main: Tide[]): number[] {
  const band = main.filter((tide) => tide.multiples[0] === multiples[0]).sort((a, b) => a.frequency - b.frequency);
  const below = band.findLast((tide) => tide.frequency <= frequency) ?? band[0];
  const above = band.find((tide) => tide.frequency > frequency) ?? below;
  const part = above === below ? 0 : (frequency - below.frequency) / (above.frequency - below.frequency);
  return main.map((tide) => (tide === below ? 1 - part : tide === above ? part : 0) / Math.abs(tide.potentialM));
}

let tides: (Tide & { shares: number[] })[] | undefined;

/** The displacement east, north and up, within about 2% of that from the Conventions' 342 tides. */
export function oceanLoadingEnuM({ amplitudesM, phasesDeg }: OceanLoading, mjd: number): Vec3 {
  tides ??= tidesOf(`${MAIN} ${LESSER}`).map((tide, _, all) => ({ ...tide, shares: shares(tide, all.slice(0, 11)) }));
  const angles = tidalArguments(mjd);
  const sumsM = [0, 0, 0];
  for (const { multiples, potentialM, shares } of tides) {
    const angle = argumentOf(multiples, angles) + BIASES[multiples[0]];
    shares.forEach((share, main) => {
      for (let row = 0; row < 3 && share > 0; row++) {
        sumsM[row] +=
          potentialM * share * amplitudesM[row][main] * Math.cos(angle - phasesDeg[row][main] * RAD_PER_DEG);
      }
    });
  }
  const [up, west, south] = sumsM;
  return [-west, -south, up];
}
