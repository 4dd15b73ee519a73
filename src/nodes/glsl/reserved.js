/** The keywords, reserved words and built-in functions of GLSL ES 3.00 that WGSL leaves free. */
export const GLSL_NAMES =
  /^((centroid|defined|double|equal|external|faceforward|fixed|flat|float|half|in|int|interface|invariant|inversesqrt|isinf|isnan|long|matrixCompMult|not|notEqual|out|outerProduct|roundEven|sample|short|superp|uint|unsigned|void)$|[biudfh]vec\d|dmat\d|[iu]?(sampler|image)(\d|Cube|Buffer|_|$)|tex(ture|el)([A-Z_\d]|$)|(un)?pack[A-Z]|dFd[xy]|(less|greater)Than|\w+Bits?To)/;
