import type { Vec3 } from '../geometry/vector.js';
import type { StationSet } from './station.js';

/** Table 5 of NGA's notice: IGS code, position in metres and velocity in metres a year, at 2024.0. */
const TABLE_5: [string, Vec3, Vec3][] = [
  ['MTV2', [2914537.0335, -4349790.4159, -3630033.2932], [0.0022, -0.0075, 0.0085]],
  ['OAK2', [4011440.6345, -63375.4207, 4941877.2641], [-0.013, 0.0172, 0.0097]],
  ['BHR4', [3633910.0128, 4425277.9238, 2799863.4081], [-0.0329, 0.0097, 0.027]],
  ['QUI3', [1275746.5857, -6252216.7587, -15440.9118], [0.0019, 0.0017, 0.0106]],
  ['WDC5', [1112158.5681, -4842855.6117, 3985496.9874], [-0.0149, -0.0003, 0.0024]],
  ['EIL4', [-2296304.494, -1484805.9927, 5743078.2062], [-0.0224, -0.0042, -0.0077]],
  ['MRL1', [-4749991.7288, 520984.3839, -4210603.3336], [-0.0279, 0.0114, 0.0295]],
  ['PRE4', [5066223.4502, 2719223.3231, -2754406.2095], [-0.002, 0.0195, 0.0162]],
  ['OSN4', [-3068341.3246, 4066863.7631, 3824756.8354], [-0.028, -0.0132, -0.0092]],
];

/** The nine monitoring stations of WGS 84 (G2296) that are also in ITRF2020, under their IGS codes. */
export function ngaStations(): StationSet {
  const stations = TABLE_5.map(([name, position, velocity]) => ({
    name,
    positionM: [...position] as Vec3,
    velocityMYr: [...velocity] as Vec3,
    epoch: 2024,
  }));
  return { name: "NGA's Table 5", frame: 'WGS 84 (G2296)', stations };
}
