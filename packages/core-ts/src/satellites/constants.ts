// From IS-GPS-200, sections 3.3.1.1 and 20.3.3.4.3.
export const SPEED_OF_LIGHT_M_S = 299_792_458;
export const EARTH_ROTATION_RAD_S = 7.2921151467e-5;
export const GPS_L1_HZ = 1575.42e6;
export const GPS_L2_HZ = 1227.6e6;
