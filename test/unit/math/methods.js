// Each entry is `method/method…:kind,kind…`: the methods, and the kinds of their arguments.
const vector = (v) => `copy/add/sub/multiply/divide/dot/min/max/equals:${v}
  clone/negate/length/lengthSq/manhattanLength/normalize/floor/ceil/round/roundToZero/toArray
  setScalar/setX/setY/addScalar/subScalar/multiplyScalar/divideScalar/setLength:n
  getComponent:i setComponent:i,n addVectors/subVectors/clamp:${v},${v} addScaledVector/lerp:${v},n
  lerpVectors:${v},${v},n clampLength/clampScalar:n,n fromArray/toArray:array,i3
  fromBufferAttribute:attribute,i3`;
const distances = 'distanceTo/distanceToSquared/manhattanDistanceTo/angleTo/cross';
const matrix = (m) => `copy/equals/multiply/premultiply:${m} multiplyMatrices:${m},${m}
  clone/identity/determinant/invert/transpose/toArray multiplyScalar:n extractBasis:v3,v3,v3
  fromArray/toArray:array,i3`;
const box = (
  b,
  v,
) => `set/setFromCenterAndSize/getParameter/clampPoint:${v},${v} clone/makeEmpty/isEmpty
  copy/equals/union/intersect/containsBox/intersectsBox:${b} setFromPoints:${v}s expandByScalar:n
  getCenter/getSize/expandByPoint/expandByVector/translate/containsPoint/distanceToPoint:${v}`;
const times = (count) => Array(count).fill('n').join();

/** For each class, the kind of its instances and its methods. */
export const instanceMethods = {
  Vector2: [
    'v2',
    `${vector('v2')} ${distances}:v2 set:n,n angle rotateAround:v2,angle applyMatrix3:m3`,
  ],
  Vector3: [
    'v3',
    `${vector('v3')} ${distances}/projectOnVector/projectOnPlane/reflect:v3 set:n,n setZ:n
    set/setFromSphericalCoords/setFromCylindricalCoords:n,n,n multiplyVectors/crossVectors:v3,v3
    applyMatrix3/applyNormalMatrix:m3 applyQuaternion:quat applyAxisAngle:unit,angle
    applyMatrix4/transformDirection/setFromMatrixPosition/setFromMatrixScale:m4
    applyEuler/setFromEuler:euler project/unproject:camera setFromSpherical:spherical
    setFromCylindrical:cylindrical setFromMatrixColumn:m4,i3 setFromMatrix3Column:m3,i3 setFromColor:color`,
  ],
  Vector4: [
    'v4',
    `${vector('v4')} set:n,n,n,n setZ/setW:n applyMatrix4/setFromMatrixPosition:m4
    setAxisAngleFromQuaternion:quat setAxisAngleFromRotationMatrix:rotation`,
  ],
  Matrix2: ['m2', 'set:n,n,n,n identity fromArray:array,i3'],
  Matrix3: [
    'm3',
    `${matrix('m3')} set:${times(9)} setFromMatrix4/getNormalMatrix:m4 transposeIntoArray:array
    setUvTransform:${times(7)} makeTranslation:v2 makeTranslation/makeScale/scale/translate:n,n makeRotation/rotate:angle`,
  ],
  Matrix4: [
    'm4',
    `${matrix('m4')} set:${times(16)} determinantAffine/getMaxScaleOnAxis compose:v3,quat,v3
    decompose:v3,quat,v3 extractRotation/copyPosition:m4 setPosition/makeTranslation/scale:v3
    setPosition/makeTranslation/makeScale:n,n,n lookAt/makeBasis:v3,v3,v3 setFromMatrix3:m3 makeShear:${times(6)}
    makeRotationX/makeRotationY/makeRotationZ:angle makeRotationAxis:unit,angle makeRotationFromEuler:euler
    makeRotationFromQuaternion:quat makePerspective/makeOrthographic:real,real,real,real,pos,pos,system,flag`,
  ],
  Quaternion: [
    'quat',
    `identity/clone/length/lengthSq/normalize/conjugate/invert/toArray/toJSON set:n,n,n,n
    copy/equals/dot/multiply/premultiply/angleTo:quat setFromEuler:euler setFromAxisAngle:unit,angle
    setFromRotationMatrix:rotation setFromUnitVectors:unit,unit multiplyQuaternions:quat,quat
    rotateTowards/slerp:quat,n slerpQuaternions:quat,quat,t fromArray/toArray:array,i3 fromBufferAttribute:attribute,i3`,
  ],
  Euler: [
    'euler',
    `set:n,n,n,order copy/equals:euler clone/toArray setFromVector3:v3,order reorder:order
    setFromRotationMatrix:rotation,order setFromQuaternion:quat,order setFromQuaternion:quat fromArray:triple`,
  ],
  Color: [
    'color',
    `set/setHex:hex set/setStyle:style set/setRGB/offsetHSL:t,t,t setRGB/setHSL:n,t,t,space setHex:hex,space
    setStyle:style,space setColorName:name,space setScalar/addScalar/multiplyScalar:n setFromVector3:v3
    set/copy/equals/add/sub/multiply/copySRGBToLinear/copyLinearToSRGB:color getRGB/getHSL:object,space
    getHex/getHexString/getStyle:space clone/convertSRGBToLinear/convertLinearToSRGB/toArray/toJSON
    addColors:color,color applyMatrix3:m3 lerp/lerpHSL:color,t lerpColors:color,color,t fromArray/toArray:array,i3
    fromBufferAttribute:attribute,i3`,
  ],
  Box2: ['box2', box('box2', 'v2')],
  Box3: [
    'box3',
    `${box('box3', 'v3')} setFromArray:points setFromBufferAttribute:attribute toJSON applyMatrix4:pose
    setFromObject/expandByObject:tree,flag getBoundingSphere/intersectsSphere:sphere intersectsPlane:plane
    intersectsTriangle:triangle`,
  ],
  Sphere: [
    'sphere',
    `set:v3,n copy/equals/union/intersectsSphere:sphere clone/makeEmpty/isEmpty/toJSON
    setFromPoints:v3s setFromPoints:v3s,v3 expandByPoint/translate/distanceToPoint/containsPoint:v3
    applyMatrix4:pose getBoundingBox/intersectsBox:box3 clampPoint:v3,v3 intersectsPlane:plane`,
  ],
  Plane: [
    'plane',
    `set:v3,n setComponents:n,n,n,n setFromNormalAndCoplanarPoint/projectPoint:v3,v3
    setFromCoplanarPoints:v3,v3,v3 copy/equals:plane clone/normalize/negate/toJSON applyMatrix4:pose
    translate/distanceToPoint/coplanarPoint:v3 distanceToSphere/intersectsSphere:sphere intersectLine:line,v3
    intersectLine:line,v3,flag intersectsLine:line intersectsBox:box3`,
  ],
  Ray: [
    'ray',
    `set/closestPointToPoint/distanceSqToSegment:v3,v3 copy/equals:ray clone applyMatrix4:pose recast:n at:n,v3
    lookAt/distanceSqToPoint/distanceToPoint:v3 distanceSqToSegment:loose,loose,v3,v3
    distanceToPlane/intersectsPlane:plane intersectPlane:plane,v3 intersectSphere:sphere,v3 intersectsSphere:sphere
    intersectBox:box3,v3 intersectsBox:box3 intersectTriangle:v3,v3,v3,flag,v3`,
  ],
  Line3: [
    'line',
    `set:v3,v3 copy/equals/distanceSqToLine3:line clone/distance/distanceSq applyMatrix4:pose at:n,v3
    getCenter/delta:v3 closestPointToPointParameter:v3,flag closestPointToPoint:v3,flag,v3 distanceSqToLine3:skew,v3,v3`,
  ],
  Triangle: [
    'triangle',
    `set:v3,v3,v3 setFromPointsAndIndices:corners,i3,i3,i3 setFromAttributeAndIndices:attribute,i3,i3,i3
    copy/equals:triangle clone/getArea getMidpoint/getNormal/isFrontFacing/containsPoint:v3 getPlane:plane
    getBarycoord/closestPointToPoint:v3,v3 getInterpolation:v3,v2,v2,v2,v2 intersectsBox:box3`,
  ],
  Frustum: [
    'frustum',
    `set:plane,plane,plane,plane,plane,plane copy:frustum clone setFromProjectionMatrix:lens,system,flag
    containsPoint:v3 intersectsSphere:sphere intersectsBox:box3 intersectsObject:mesh intersectsSprite:sprite`,
  ],
  Spherical: [
    'spherical',
    'set/setFromCartesianCoords:n,n,n copy:spherical clone/makeSafe setFromVector3:v3',
  ],
  Cylindrical: [
    'cylindrical',
    'set/setFromCartesianCoords:n,n,n copy:cylindrical clone setFromVector3:v3',
  ],
};

export const staticMethods = {
  MathUtils: `clamp/lerp/inverseLerp/smoothstep/smootherstep:n,n,n euclideanModulo:n,real mapLinear:n,real,real,n,n
    damp:n,n,pos,t pingpong:n,pos pingpong/degToRad/radToDeg:n isPowerOfTwo/ceilPowerOfTwo/floorPowerOfTwo/seededRandom:int
    setQuaternionFromProperEuler:quat,angle,angle,angle,properOrder normalize:t,typed denormalize:int,typed`,
  Quaternion:
    'slerpFlat:array,i3,quats,zero,quats,zero,t multiplyQuaternionsFlat:array,i3,array,i3,array,i3',
  Triangle: `getNormal/containsPoint/isFrontFacing:v3,v3,v3,v3 getBarycoord:v3,v3,v3,v3,v3
    getInterpolation:v3,v3,v3,v3,v4,v4,v4,v4 getInterpolatedAttribute:attribute,i3,i3,i3,v3,v4`,
  ColorManagement: `convert:color,givenSpace,givenSpace colorSpaceToWorking/workingToColorSpace:color,givenSpace
    getLuminanceCoefficients:v3 getTransfer:givenSpace`,
  DataUtils: 'toHalfFloat:wide fromHalfFloat:half',
};

/** Lists `[method, kinds]` pairs. */
export function readTable(table) {
  return table
    .trim()
    .split(/\s+/)
    .flatMap((entry) => {
      const [methods, kinds] = entry.split(':');
      return methods.split('/').map((method) => [method, kinds?.split(',') ?? []]);
    });
}
