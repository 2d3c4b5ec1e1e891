// The test case of the IERS Conventions' ocean loading program, for Reykjavik: the coefficients of the Onsala Space
// Observatory's service, and the displacements up, south and west in mm every third hour of 25 June 2009.
export const REYKJAVIK_BLQ = `$$ Ocean loading displacement
$$ CMC:  NO
  REYKJAVIK
$$ Reykjavik
  .02359 .01481 .00448 .00419 .00273 .00033 .00088 .00005 .00081 .00034 .00034
  .00514 .00280 .00089 .00078 .00106 .00074 .00035 .00018 .00004 .00001 .00003
  .00209 .00077 .00051 .00021 .00151 .00066 .00047 .00019 .00014 .00008 .00006
    78.5  102.3   76.3  104.1  -52.0 -160.4  -52.6 -128.0 -174.8 -175.7 -178.1
    54.2   93.8   38.9   96.9    2.3  -12.5    3.1  -31.6 -144.4 -122.6 -173.5
   156.2 -167.1  141.9 -164.9  155.9  178.7  155.6 -168.5  177.7  178.7  179.7
$$ END TABLE
`;

export const REYKJAVIK_MM = [
  [-26.799, -0.581, -4.764],
  [27.166, -0.516, 5.196],
  [31.016, 2.29, 2.531],
  [-18.559, 0.586, -6.015],
  [-26.579, -4.114, -1.969],
  [18.492, -3.477, 8.446],
  [25.972, 2.101, 5.508],
  [-21.034, 3.733, -6.421],
];
