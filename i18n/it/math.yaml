# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeReader:
    en: An attribute whose items can be read by index.
    it: Un attributo i cui elementi si possono leggere per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2341b7e

  Box2:
    en: A rectangle whose edges follow the axes. It starts empty.
    it: Un rettangolo con i lati allineati agli assi. Inizialmente è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbaa26cc

  Box2#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    it: Restituisce il punto più vicino tra quelli interni o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bcbab8

  Box2#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Box2#containsBox:
    en: Tests whether a box lies wholly inside.
    it: Verifica se un box è interamente contenuto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15ad1eb

  Box2#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Box2#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Box2#distanceToPoint:
    en: Gives the distance to a point, which is 0 inside.
    it: Restituisce la distanza da un punto, che all'interno è 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r643bd1d

  Box2#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Box2#expandByPoint:
    en: Grows to contain a point.
    it: ""
    enUpdated: 2026-12-21

  Box2#expandByScalar:
    en: Moves every side outward.
    it: ""
    enUpdated: 2026-12-21

  Box2#expandByVector:
    en: Moves each side outward by the margin for its axis.
    it: ""
    enUpdated: 2026-12-21

  Box2#getCenter:
    en: Gives the middle, or zero if empty.
    it: ""
    enUpdated: 2026-12-21

  Box2#getParameter:
    en: Gives a point's place in the box, from 0 at `min` to 1 at `max`.
    it: ""
    enUpdated: 2026-12-21

  Box2#getSize:
    en: Gives the lengths of the edges, or zero if empty.
    it: ""
    enUpdated: 2026-12-21

  Box2#intersect:
    en: Shrinks to the part shared with another box.
    it: ""
    enUpdated: 2026-12-21

  Box2#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Box2#isBox2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Box2#isEmpty:
    en: Tests whether it contains no point.
    it: ""
    enUpdated: 2026-12-21

  Box2#makeEmpty:
    en: Makes it empty, so that it contains no point.
    it: ""
    enUpdated: 2026-12-21

  Box2#max:
    en: The corner with the highest coordinates.
    it: ""
    enUpdated: 2026-12-21

  Box2#min:
    en: The corner with the lowest coordinates.
    it: ""
    enUpdated: 2026-12-21

  Box2#set:
    en: Copies the two corners.
    it: ""
    enUpdated: 2026-12-21

  Box2#setFromCenterAndSize:
    en: Sets it from a center and the lengths of the edges.
    it: ""
    enUpdated: 2026-12-21

  Box2#setFromPoints:
    en: Fits tightly around points.
    it: ""
    enUpdated: 2026-12-21

  Box2#translate:
    en: Moves by an offset.
    it: ""
    enUpdated: 2026-12-21

  Box2#union:
    en: Grows to contain another of its kind.
    it: ""
    enUpdated: 2026-12-21

  Box3:
    en: A box whose edges follow the axes. It starts empty.
    it: ""
    enUpdated: 2026-12-21

  Box3#applyMatrix4:
    en: Transforms its corners, and fits around the result.
    it: ""
    enUpdated: 2026-12-21

  Box3#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    it: Restituisce il punto più vicino tra quelli interni o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bcbab8

  Box3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Box3#containsBox:
    en: Tests whether a box lies wholly inside.
    it: Verifica se un box è interamente contenuto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15ad1eb

  Box3#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Box3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Box3#distanceToPoint:
    en: Gives the distance to a point, which is 0 inside.
    it: Restituisce la distanza da un punto, che all'interno è 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r643bd1d

  Box3#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Box3#expandByObject:
    en: Grows to contain an object and its descendants, in world space.
    it: ""
    enUpdated: 2026-12-21

  Box3#expandByObject/precise:
    en: Measures every vertex, for a tighter but slower fit.
    it: ""
    enUpdated: 2026-12-21

  Box3#expandByPoint:
    en: Grows to contain a point.
    it: ""
    enUpdated: 2026-12-21

  Box3#expandByScalar:
    en: Moves every side outward.
    it: ""
    enUpdated: 2026-12-21

  Box3#expandByVector:
    en: Moves each side outward by the margin for its axis.
    it: ""
    enUpdated: 2026-12-21

  Box3#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Box3#getBoundingSphere:
    en: Gives the sphere through the corners.
    it: ""
    enUpdated: 2026-12-21

  Box3#getCenter:
    en: Gives the middle, or zero if empty.
    it: ""
    enUpdated: 2026-12-21

  Box3#getParameter:
    en: Gives a point's place in the box, from 0 at `min` to 1 at `max`.
    it: ""
    enUpdated: 2026-12-21

  Box3#getSize:
    en: Gives the lengths of the edges, or zero if empty.
    it: ""
    enUpdated: 2026-12-21

  Box3#intersect:
    en: Shrinks to the part shared with another box.
    it: ""
    enUpdated: 2026-12-21

  Box3#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Box3#intersectsPlane:
    en: Tests whether it touches a plane.
    it: ""
    enUpdated: 2026-12-21

  Box3#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: ""
    enUpdated: 2026-12-21

  Box3#intersectsTriangle:
    en: Tests whether it touches a triangle.
    it: ""
    enUpdated: 2026-12-21

  Box3#isBox3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Box3#isEmpty:
    en: Tests whether it contains no point.
    it: ""
    enUpdated: 2026-12-21

  Box3#makeEmpty:
    en: Makes it empty, so that it contains no point.
    it: ""
    enUpdated: 2026-12-21

  Box3#max:
    en: The corner with the highest coordinates.
    it: ""
    enUpdated: 2026-12-21

  Box3#min:
    en: The corner with the lowest coordinates.
    it: ""
    enUpdated: 2026-12-21

  Box3#set:
    en: Copies the two corners.
    it: ""
    enUpdated: 2026-12-21

  Box3#setFromArray:
    en: Fits tightly around points stored as x, y, z, x, y, z…
    it: ""
    enUpdated: 2026-12-21

  Box3#setFromBufferAttribute:
    en: Fits tightly around the points of an attribute.
    it: ""
    enUpdated: 2026-12-21

  Box3#setFromCenterAndSize:
    en: Sets it from a center and the lengths of the edges.
    it: ""
    enUpdated: 2026-12-21

  Box3#setFromObject:
    en: Fits around an object and its descendants, in world space.
    it: ""
    enUpdated: 2026-12-21

  Box3#setFromObject/precise:
    en: Measures every vertex, for a tighter but slower fit.
    it: ""
    enUpdated: 2026-12-21

  Box3#setFromPoints:
    en: Fits tightly around points.
    it: ""
    enUpdated: 2026-12-21

  Box3#toJSON:
    en: Gives the values as plain data.
    it: ""
    enUpdated: 2026-12-21

  Box3#translate:
    en: Moves by an offset.
    it: ""
    enUpdated: 2026-12-21

  Box3#union:
    en: Grows to contain another of its kind.
    it: ""
    enUpdated: 2026-12-21

  Color:
    en: A color, kept in the linear working space. Hexadecimal numbers and CSS strings are taken as sRGB.
    it: ""
    enUpdated: 2026-12-21

  Color#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: ""
    enUpdated: 2026-12-21

  Color#add:
    en: Adds a color.
    it: ""
    enUpdated: 2026-12-21

  Color#addColors:
    en: Becomes `a + b`.
    it: ""
    enUpdated: 2026-12-21

  Color#addScalar:
    en: Adds a number to every component.
    it: ""
    enUpdated: 2026-12-21

  Color#applyMatrix3:
    en: Multiplies by a matrix.
    it: ""
    enUpdated: 2026-12-21

  Color#b:
    en: The blue channel.
    it: ""
    enUpdated: 2026-12-21

  Color#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Color#constructor:
    en: Takes what {@link Color#set} takes, or nothing for white.
    it: ""
    enUpdated: 2026-12-21

  Color#convertLinearToSRGB:
    en: Applies the sRGB curve to the channels.
    it: ""
    enUpdated: 2026-12-21

  Color#convertSRGBToLinear:
    en: Removes the sRGB curve from the channels.
    it: ""
    enUpdated: 2026-12-21

  Color#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Color#copyLinearToSRGB:
    en: Becomes the sRGB form of a linear color.
    it: ""
    enUpdated: 2026-12-21

  Color#copySRGBToLinear:
    en: Becomes the linear form of an sRGB color.
    it: ""
    enUpdated: 2026-12-21

  Color#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Color#fromArray:
    en: Reads the values from an array.
    it: ""
    enUpdated: 2026-12-21

  Color#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: ""
    enUpdated: 2026-12-21

  Color#g:
    en: The green channel.
    it: ""
    enUpdated: 2026-12-21

  Color#getHex:
    en: Gives a number such as `0xff8800`, in sRGB by default.
    it: ""
    enUpdated: 2026-12-21

  Color#getHexString:
    en: Gives six hexadecimal digits, in sRGB by default.
    it: ""
    enUpdated: 2026-12-21

  Color#getHSL:
    en: Gives hue, saturation and lightness, in the working space by default.
    it: ""
    enUpdated: 2026-12-21

  Color#getRGB:
    en: Gives the channels, in the working space by default.
    it: ""
    enUpdated: 2026-12-21

  Color#getStyle:
    en: Gives a CSS color, in sRGB by default.
    it: ""
    enUpdated: 2026-12-21

  Color#isColor:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Color#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: ""
    enUpdated: 2026-12-21

  Color#lerpColors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: ""
    enUpdated: 2026-12-21

  Color#lerpHSL:
    en: Like {@link Color#lerp}, but passes through the hues in between.
    it: ""
    enUpdated: 2026-12-21

  Color#multiply:
    en: Multiplies component by component.
    it: ""
    enUpdated: 2026-12-21

  Color#multiplyScalar:
    en: Multiplies every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Color#offsetHSL:
    en: Adds to the hue, saturation and lightness.
    it: ""
    enUpdated: 2026-12-21

  Color#r:
    en: The red channel.
    it: ""
    enUpdated: 2026-12-21

  Color#set:
    en: Takes one color in any form, or three channels in the working space.
    it: ""
    enUpdated: 2026-12-21

  Color#setColorName:
    en: Takes a CSS color name. An unknown one gives a warning and changes nothing.
    it: ""
    enUpdated: 2026-12-21

  Color#setFromVector3:
    en: Copies a vector's components into the channels.
    it: ""
    enUpdated: 2026-12-21

  Color#setHex:
    en: Takes a number such as `0xff8800`, in sRGB by default.
    it: ""
    enUpdated: 2026-12-21

  Color#setHSL:
    en: Takes hue, saturation and lightness from 0 to 1, in the working space by default.
    it: ""
    enUpdated: 2026-12-21

  Color#setRGB:
    en: Sets the channels, given in the working space by default.
    it: ""
    enUpdated: 2026-12-21

  Color#setScalar:
    en: Sets all three channels to one value.
    it: ""
    enUpdated: 2026-12-21

  Color#setStyle:
    en: Takes a CSS name, `#hex`, `rgb()`, `hsl()` or `color()`, without its alpha. Other text gives a warning and changes nothing.
    it: ""
    enUpdated: 2026-12-21

  Color#sub:
    en: Subtracts a color, stopping at zero.
    it: ""
    enUpdated: 2026-12-21

  Color#toArray:
    en: Writes the values into an array, a new one by default.
    it: ""
    enUpdated: 2026-12-21

  Color#toJSON:
    en: Gives the sRGB hexadecimal number.
    it: ""
    enUpdated: 2026-12-21

  Color.NAMES:
    en: The CSS color names with their hexadecimal values.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement:
    en: Converts colors between the spaces they are given in and the one that lighting works in.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.colorSpaceToWorking:
    en: Converts a color in place into the working space.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.convert:
    en: Converts a color in place from one space to another.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.define:
    en: Adds color spaces by name.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.enabled:
    en: Whether colors are converted at all.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.getLuminanceCoefficients:
    en: Gives the weight of each channel in luminance, in the working space by default.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.getPrimaries:
    en: Gives the xy chromaticities of a space's red, green and blue.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.getTransfer:
    en: Tells how a space's values relate to light.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.spaces:
    en: The known color spaces by name.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.workingColorSpace:
    en: The space in which every {@link Color} keeps its values.
    it: ""
    enUpdated: 2026-12-21

  ColorManagement.workingToColorSpace:
    en: Converts a color in place out of the working space.
    it: ""
    enUpdated: 2026-12-21

  ColorRepresentation:
    en: A color, a number such as `0xff8800`, or a CSS color.
    it: ""
    enUpdated: 2026-12-21

  ColorSpaceDefinition:
    en: What defines a color space.
    it: ""
    enUpdated: 2026-12-21

  ColorSpaceDefinition#fromXYZ:
    en: From CIE XYZ to linear RGB.
    it: ""
    enUpdated: 2026-12-21

  ColorSpaceDefinition#luminanceCoefficients:
    en: The weight of each channel in luminance.
    it: ""
    enUpdated: 2026-12-21

  ColorSpaceDefinition#primaries:
    en: The xy chromaticities of red, green and blue.
    it: ""
    enUpdated: 2026-12-21

  ColorSpaceDefinition#toXYZ:
    en: From linear RGB to CIE XYZ.
    it: ""
    enUpdated: 2026-12-21

  ColorSpaceDefinition#transfer:
    en: How stored values relate to light.
    it: La relazione tra i valori memorizzati e la luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2c13db

  ColorSpaceDefinition#whitePoint:
    en: The xy chromaticity of white.
    it: ""
    enUpdated: 2026-12-21

  Cylindrical:
    en: A point given by its distance from the Y axis, an angle and a height.
    it: ""
    enUpdated: 2026-12-21

  Cylindrical#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Cylindrical#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Cylindrical#radius:
    en: The distance from the Y axis.
    it: ""
    enUpdated: 2026-12-21

  Cylindrical#set:
    en: Sets the components.
    it: ""
    enUpdated: 2026-12-21

  Cylindrical#setFromCartesianCoords:
    en: Converts from Cartesian coordinates.
    it: ""
    enUpdated: 2026-12-21

  Cylindrical#setFromVector3:
    en: Converts from Cartesian coordinates.
    it: ""
    enUpdated: 2026-12-21

  Cylindrical#theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Cylindrical#y:
    en: The height above the origin.
    it: ""
    enUpdated: 2026-12-21

  DataUtils:
    en: Converts between numbers and 16-bit floats.
    it: ""
    enUpdated: 2026-12-21

  DataUtils.fromHalfFloat:
    en: Decodes the bits of a 16-bit float.
    it: ""
    enUpdated: 2026-12-21

  DataUtils.toHalfFloat:
    en: Encodes a number as the bits of a 16-bit float, rounding toward zero and clamping to ±65504.
    it: ""
    enUpdated: 2026-12-21

  Euler:
    en: A rotation as three turns about the axes, in radians.
    it: ""
    enUpdated: 2026-12-21

  Euler#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: ""
    enUpdated: 2026-12-21

  Euler#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Euler#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Euler#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Euler#fromArray:
    en: Reads the values from an array.
    it: ""
    enUpdated: 2026-12-21

  Euler#isEuler:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Euler#order:
    en: The order of the turns; see {@link Euler#reorder} to change it and keep the rotation.
    it: ""
    enUpdated: 2026-12-21

  Euler#reorder:
    en: Expresses the same rotation in another order, dropping whole turns.
    it: ""
    enUpdated: 2026-12-21

  Euler#set:
    en: Sets the angles and, if given, the order.
    it: ""
    enUpdated: 2026-12-21

  Euler#setFromQuaternion:
    en: Sets it to the rotation of a unit quaternion.
    it: ""
    enUpdated: 2026-12-21

  Euler#setFromQuaternion/update:
    en: Whether its object's other form of the rotation is updated too.
    it: ""
    enUpdated: 2026-12-21

  Euler#setFromRotationMatrix:
    en: Sets it to the rotation of a matrix that has no scale.
    it: ""
    enUpdated: 2026-12-21

  Euler#setFromRotationMatrix/update:
    en: Whether its object's other form of the rotation is updated too.
    it: ""
    enUpdated: 2026-12-21

  Euler#setFromVector3:
    en: Copies a vector's components into the angles.
    it: ""
    enUpdated: 2026-12-21

  Euler#toArray:
    en: Writes the values into an array, a new one by default.
    it: ""
    enUpdated: 2026-12-21

  Euler#x:
    en: The angle about the X axis.
    it: ""
    enUpdated: 2026-12-21

  Euler#y:
    en: The angle about the Y axis.
    it: ""
    enUpdated: 2026-12-21

  Euler#z:
    en: The angle about the Z axis.
    it: ""
    enUpdated: 2026-12-21

  Euler.DEFAULT_ORDER:
    en: The order that new instances get.
    it: ""
    enUpdated: 2026-12-21

  EulerOrder:
    en: The order of three turns, each about the axes as the turns before it left them.
    it: ""
    enUpdated: 2026-12-21

  EulerTuple:
    en: The angles and order of an {@link Euler} as an array.
    it: ""
    enUpdated: 2026-12-21

  Frustum:
    en: The space that a camera sees. Its tests may accept a shape just outside a corner, but never reject one inside.
    it: ""
    enUpdated: 2026-12-21

  Frustum#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Frustum#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Frustum#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Frustum#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Frustum#intersectsObject:
    en: Tests the bounding sphere of an object that has a geometry, in world space.
    it: ""
    enUpdated: 2026-12-21

  Frustum#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: ""
    enUpdated: 2026-12-21

  Frustum#intersectsSprite:
    en: Tests the bounding sphere of a sprite, in world space.
    it: ""
    enUpdated: 2026-12-21

  Frustum#planes:
    en: Right, left, bottom, top, far and near, all facing inward.
    it: ""
    enUpdated: 2026-12-21

  Frustum#set:
    en: Copies six planes.
    it: ""
    enUpdated: 2026-12-21

  Frustum#setFromProjectionMatrix:
    en: Sets the planes from a projection or view-projection matrix.
    it: ""
    enUpdated: 2026-12-21

  Frustum#setFromProjectionMatrix/reversedDepth:
    en: Maps near to 1 and far to 0.
    it: ""
    enUpdated: 2026-12-21

  HSL:
    en: Hue, saturation and lightness, each from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  Line3:
    en: A straight segment between two points.
    it: ""
    enUpdated: 2026-12-21

  Line3#applyMatrix4:
    en: Transforms by a matrix.
    it: ""
    enUpdated: 2026-12-21

  Line3#at:
    en: Gives the point at the fraction `t` of the way along.
    it: ""
    enUpdated: 2026-12-21

  Line3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Line3#closestPointToPoint:
    en: Gives its closest point to a given point.
    it: ""
    enUpdated: 2026-12-21

  Line3#closestPointToPoint/clampToLine:
    en: If false, the line goes on past its ends.
    it: ""
    enUpdated: 2026-12-21

  Line3#closestPointToPointParameter:
    en: Gives the fraction of the way along at which a point is nearest.
    it: ""
    enUpdated: 2026-12-21

  Line3#closestPointToPointParameter/clampToLine:
    en: If false, the line goes on past its ends.
    it: ""
    enUpdated: 2026-12-21

  Line3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Line3#delta:
    en: Gives the vector from start to end.
    it: ""
    enUpdated: 2026-12-21

  Line3#distance:
    en: Gives the Euclidean length.
    it: ""
    enUpdated: 2026-12-21

  Line3#distanceSq:
    en: Gives the squared length, which is quicker to find.
    it: ""
    enUpdated: 2026-12-21

  Line3#distanceSqToLine3:
    en: Gives the squared distance to a segment, and the nearest point on each.
    it: ""
    enUpdated: 2026-12-21

  Line3#end:
    en: The last point.
    it: ""
    enUpdated: 2026-12-21

  Line3#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Line3#getCenter:
    en: Gives the point halfway along.
    it: ""
    enUpdated: 2026-12-21

  Line3#set:
    en: Copies the two ends.
    it: ""
    enUpdated: 2026-12-21

  Line3#start:
    en: The first point.
    it: ""
    enUpdated: 2026-12-21

  MathUtils:
    en: Small functions on numbers.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.ceilPowerOfTwo:
    en: Rounds up to a power of two.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.clamp:
    en: Keeps a value within a range.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.damp:
    en: Eases a value toward a target, equally fast at any frame rate.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.DEG2RAD:
    en: Radians in one degree.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.degToRad:
    en: Converts degrees to radians.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.denormalize:
    en: Converts a value of a typed array to the fraction that it stands for.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.euclideanModulo:
    en: Gives the remainder with the sign of the divisor.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.floorPowerOfTwo:
    en: Rounds down to a power of two.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.generateUUID:
    en: Makes a random version 4 UUID, not fit for secrets.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.inverseLerp:
    en: Gives the fraction of the way from `a` to `b` at which a value lies, or 0 if they are equal.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.isPowerOfTwo:
    en: Tests whether a value is 1, 2, 4, 8 and so on.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.lerp:
    en: Gives the value at the fraction `t` of the way from `a` to `b`.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.mapLinear:
    en: Maps a value from one range to another, without clamping.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.normalize:
    en: Converts a fraction to the value that stands for it in a typed array.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.pingpong:
    en: Bounces a growing value between 0 and `length`.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.RAD2DEG:
    en: Degrees in one radian.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.radToDeg:
    en: Converts radians to degrees.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.randFloat:
    en: Picks a random number in a range.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.randFloatSpread:
    en: Picks a random number in a range centered on zero.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.randInt:
    en: Picks a random integer, both ends included.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.seededRandom:
    en: Gives the next number from 0 up to 1 of a repeatable sequence, which a seed restarts.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.setQuaternionFromProperEuler:
    en: Sets a quaternion from three turns in radians, the first and last about the same axis.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.smootherstep:
    en: Like `smoothstep`, with no curvature at the ends either.
    it: ""
    enUpdated: 2026-12-21

  MathUtils.smoothstep:
    en: Rises from 0 at `min` to 1 at `max`, with level ends.
    it: ""
    enUpdated: 2026-12-21

  Matrix2:
    en: A 2×2 matrix.
    it: ""
    enUpdated: 2026-12-21

  Matrix2#constructor:
    en: Takes the elements row by row, or none for the identity.
    it: ""
    enUpdated: 2026-12-21

  Matrix2#elements:
    en: The elements, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix2#fromArray:
    en: Reads the elements from an array, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix2#identity:
    en: Resets it to the identity matrix.
    it: ""
    enUpdated: 2026-12-21

  Matrix2#isMatrix2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Matrix2#set:
    en: Sets the elements, given row by row.
    it: ""
    enUpdated: 2026-12-21

  Matrix3:
    en: A 3×3 matrix, for transforms of normals and of the plane.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Matrix3#constructor:
    en: Takes the elements row by row, or none for the identity.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Matrix3#determinant:
    en: Gives the determinant, which is negative for a mirroring transform.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#elements:
    en: The elements, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#extractBasis:
    en: Copies the three axes into vectors.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#fromArray:
    en: Reads the elements from an array, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#getNormalMatrix:
    en: Becomes the matrix that transforms normals as `m` transforms surfaces.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#identity:
    en: Resets it to the identity matrix.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#invert:
    en: Becomes its inverse, or all zeros if it has none.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#isMatrix3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Matrix3#makeRotation:
    en: Becomes a counterclockwise rotation, in radians.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#makeScale:
    en: Becomes a scaling along the axes.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#makeTranslation:
    en: Becomes a translation, given as numbers or as one vector.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#multiply:
    en: Becomes `this × m`, so that `m` acts first.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#multiplyMatrices:
    en: Becomes `a × b`.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#multiplyScalar:
    en: Multiplies every element by a number.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#premultiply:
    en: Becomes `m × this`, so that `m` acts last.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#rotate:
    en: Adds a clockwise rotation that acts last, in radians.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#scale:
    en: Adds a scaling that acts last.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#set:
    en: Sets the elements, given row by row.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#setFromMatrix4:
    en: Copies the upper left 3×3 of a 4×4 matrix.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#setUvTransform:
    en: "Becomes a texture's transform: scale and rotation in radians about a center, then an offset."
    it: ""
    enUpdated: 2026-12-21

  Matrix3#toArray:
    en: Writes the elements into an array, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#translate:
    en: Adds a translation that acts last.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#transpose:
    en: Swaps rows and columns.
    it: ""
    enUpdated: 2026-12-21

  Matrix3#transposeIntoArray:
    en: Writes the elements into an array, row by row.
    it: ""
    enUpdated: 2026-12-21

  Matrix4:
    en: A 4×4 matrix, for transforms of space and for projections.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Matrix4#compose:
    en: Becomes the transform that scales, then rotates, then translates.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#constructor:
    en: Takes the elements row by row, or none for the identity.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Matrix4#copyPosition:
    en: Copies only the translation of another matrix.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#decompose:
    en: Splits into position, rotation and scale. A mirror becomes a negative X scale; a singular matrix gives no rotation and a scale of 1.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#determinant:
    en: Gives the determinant, which is negative for a mirroring transform.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#determinantAffine:
    en: Gives the determinant more quickly, for a matrix without perspective.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#elements:
    en: The elements, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#extractBasis:
    en: Copies the three axes into vectors; a singular matrix gives the unit axes.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#extractRotation:
    en: Sets it to the rotation of a matrix, without its scale and translation.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#fromArray:
    en: Reads the elements from an array, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#getMaxScaleOnAxis:
    en: Gives the length of the longest of the three axes.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#identity:
    en: Resets it to the identity matrix.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#invert:
    en: Becomes its inverse, or all zeros if it has none.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#isMatrix4:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Matrix4#lookAt:
    en: Sets only the rotation, so that -Z points from `eye` to `target`.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeBasis:
    en: Becomes the transform with these three axes.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeOrthographic:
    en: Becomes an orthographic projection.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeOrthographic/reversedDepth:
    en: Maps near to 1 and far to 0.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makePerspective:
    en: Becomes a perspective projection; the sides are measured on the near plane.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makePerspective/reversedDepth:
    en: Maps near to 1 and far to 0.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeRotationAxis:
    en: Becomes a rotation about a unit axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeRotationFromEuler:
    en: Becomes the rotation of Euler angles.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeRotationFromQuaternion:
    en: Becomes the rotation of a unit quaternion.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeRotationX:
    en: Becomes a rotation about the X axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeRotationY:
    en: Becomes a rotation about the Y axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeRotationZ:
    en: Becomes a rotation about the Z axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeScale:
    en: Becomes a scaling along the axes.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeShear:
    en: Becomes a shear, where `xy` is how far Y moves for each unit of X.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#makeTranslation:
    en: Becomes a translation, given as numbers or as one vector.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#multiply:
    en: Becomes `this × m`, so that `m` acts first.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#multiplyMatrices:
    en: Becomes `a × b`.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#multiplyScalar:
    en: Multiplies every element by a number.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#premultiply:
    en: Becomes `m × this`, so that `m` acts last.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#scale:
    en: Adds a scaling that acts first.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#set:
    en: Sets the elements, given row by row.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#setFromMatrix3:
    en: Becomes the transform of a 3×3 matrix, with no translation.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#setPosition:
    en: Sets only the translation, given as numbers or as one vector.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#toArray:
    en: Writes the elements into an array, column by column.
    it: ""
    enUpdated: 2026-12-21

  Matrix4#transpose:
    en: Swaps rows and columns.
    it: ""
    enUpdated: 2026-12-21

  NumberArray:
    en: A plain or typed array of numbers that can be written to.
    it: ""
    enUpdated: 2026-12-21

  Plane:
    en: "An infinite plane: the points where `normal · point + constant` is zero."
    it: ""
    enUpdated: 2026-12-21

  Plane#applyMatrix4:
    en: Transforms by a matrix.
    it: ""
    enUpdated: 2026-12-21

  Plane#applyMatrix4/normalMatrix:
    en: Saves work if already known.
    it: ""
    enUpdated: 2026-12-21

  Plane#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Plane#constant:
    en: The signed distance from the plane to the origin.
    it: ""
    enUpdated: 2026-12-21

  Plane#coplanarPoint:
    en: Gives the plane's point nearest to the origin.
    it: ""
    enUpdated: 2026-12-21

  Plane#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Plane#distanceToPoint:
    en: Gives the distance to a point, which is negative behind the plane.
    it: ""
    enUpdated: 2026-12-21

  Plane#distanceToSphere:
    en: Gives the signed distance to a sphere's center, less its radius.
    it: ""
    enUpdated: 2026-12-21

  Plane#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Plane#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Plane#intersectLine:
    en: Finds where a segment meets the plane.
    it: ""
    enUpdated: 2026-12-21

  Plane#intersectLine/clampToLine:
    en: If false, the line goes on past its ends.
    it: ""
    enUpdated: 2026-12-21

  Plane#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Plane#intersectsLine:
    en: Tests whether a segment's ends lie on opposite sides.
    it: ""
    enUpdated: 2026-12-21

  Plane#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: ""
    enUpdated: 2026-12-21

  Plane#isPlane:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Plane#negate:
    en: Swaps the front and back sides.
    it: ""
    enUpdated: 2026-12-21

  Plane#normal:
    en: The unit vector that points to the front side.
    it: ""
    enUpdated: 2026-12-21

  Plane#normalize:
    en: Scales the normal to length 1 without moving the plane.
    it: ""
    enUpdated: 2026-12-21

  Plane#projectPoint:
    en: Gives its closest point to a given point.
    it: ""
    enUpdated: 2026-12-21

  Plane#set:
    en: Copies the normal and sets the constant.
    it: ""
    enUpdated: 2026-12-21

  Plane#setComponents:
    en: Sets the normal's components and the constant.
    it: ""
    enUpdated: 2026-12-21

  Plane#setFromCoplanarPoints:
    en: Passes through three points, which run counterclockwise seen from the front.
    it: ""
    enUpdated: 2026-12-21

  Plane#setFromNormalAndCoplanarPoint:
    en: Passes through a point, facing along a unit normal.
    it: ""
    enUpdated: 2026-12-21

  Plane#toJSON:
    en: Gives the values as plain data.
    it: ""
    enUpdated: 2026-12-21

  Plane#translate:
    en: Moves by an offset.
    it: ""
    enUpdated: 2026-12-21

  Quaternion:
    en: A rotation, stored as four numbers of unit length.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#angleTo:
    en: Gives the angle to another rotation, in radians.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Quaternion#conjugate:
    en: Negates `x`, `y` and `z`.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Quaternion#dot:
    en: Gives the dot product.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#fromArray:
    en: Reads the values from an array.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#identity:
    en: Resets it to no rotation.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#invert:
    en: Becomes the opposite rotation; the length must be 1.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#isQuaternion:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Quaternion#length:
    en: Gives the Euclidean length.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#multiply:
    en: Becomes `this × q`, so that `q` acts first.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#multiplyQuaternions:
    en: Becomes `a × b`.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#normalize:
    en: Scales to length 1; zero becomes the identity.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#premultiply:
    en: Becomes `q × this`, so that `q` acts last.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#random:
    en: Becomes a random rotation, with all equally likely.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#rotateTowards:
    en: Turns toward another rotation by at most `step` radians.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#set:
    en: Sets the components.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#setFromAxisAngle:
    en: Becomes a rotation about a unit axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#setFromEuler:
    en: Sets it to the rotation of Euler angles.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#setFromEuler/update:
    en: Whether its object's other form of the rotation is updated too.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#setFromRotationMatrix:
    en: Sets it to the rotation of a matrix that has no scale.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#setFromUnitVectors:
    en: Becomes the shortest rotation from one unit vector to another.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#slerp:
    en: Turns the fraction `t` of the shortest way to another rotation.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#slerpQuaternions:
    en: Becomes the rotation at the fraction `t` of the shortest way from `a` to `b`.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#toArray:
    en: Writes the values into an array, a new one by default.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#toJSON:
    en: Gives the values as plain data.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#w:
    en: The cosine of half the angle.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#x:
    en: The first component.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#y:
    en: The second component.
    it: ""
    enUpdated: 2026-12-21

  Quaternion#z:
    en: The third component.
    it: ""
    enUpdated: 2026-12-21

  Quaternion.multiplyQuaternionsFlat:
    en: Multiplies two quaternions that are stored in arrays.
    it: ""
    enUpdated: 2026-12-21

  Quaternion.slerpFlat:
    en: Interpolates two quaternions that are stored in arrays.
    it: ""
    enUpdated: 2026-12-21

  QuaternionLike:
    en: Any object with the components of a {@link Quaternion}.
    it: ""
    enUpdated: 2026-12-21

  QuaternionTuple:
    en: The components of a {@link Quaternion} as an array.
    it: ""
    enUpdated: 2026-12-21

  Ray:
    en: A line that starts at a point and goes on forever in one direction.
    it: ""
    enUpdated: 2026-12-21

  Ray#applyMatrix4:
    en: Transforms by a matrix.
    it: ""
    enUpdated: 2026-12-21

  Ray#at:
    en: Gives the point at a distance along the ray.
    it: ""
    enUpdated: 2026-12-21

  Ray#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Ray#closestPointToPoint:
    en: Gives its closest point to a given point.
    it: ""
    enUpdated: 2026-12-21

  Ray#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Ray#direction:
    en: Where it points, as a unit vector.
    it: ""
    enUpdated: 2026-12-21

  Ray#distanceSqToPoint:
    en: Gives the squared distance to a point.
    it: ""
    enUpdated: 2026-12-21

  Ray#distanceSqToSegment:
    en: Gives the squared distance to a segment, and the nearest point on each.
    it: ""
    enUpdated: 2026-12-21

  Ray#distanceToPlane:
    en: Gives the distance along the ray to a plane, or null if it misses.
    it: ""
    enUpdated: 2026-12-21

  Ray#distanceToPoint:
    en: Gives the distance to a point.
    it: ""
    enUpdated: 2026-12-21

  Ray#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectBox:
    en: Gives the first point hit, or null.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectPlane:
    en: Gives the first point hit, or null.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectSphere:
    en: Gives the first point hit, or null.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectsPlane:
    en: Tests whether it touches a plane.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectTriangle:
    en: Gives the point hit, or null. No ray slips between triangles that share an edge.
    it: ""
    enUpdated: 2026-12-21

  Ray#intersectTriangle/backfaceCulling:
    en: Ignores a triangle that is seen clockwise.
    it: ""
    enUpdated: 2026-12-21

  Ray#lookAt:
    en: Turns to point at a position.
    it: ""
    enUpdated: 2026-12-21

  Ray#origin:
    en: Where the ray starts.
    it: ""
    enUpdated: 2026-12-21

  Ray#recast:
    en: Moves the origin along the ray.
    it: ""
    enUpdated: 2026-12-21

  Ray#set:
    en: Copies the origin and the unit direction.
    it: ""
    enUpdated: 2026-12-21

  RGB:
    en: Red, green and blue, where 1 is full strength.
    it: ""
    enUpdated: 2026-12-21

  Sphere:
    en: A sphere, mostly used as a bounding volume. It starts empty.
    it: ""
    enUpdated: 2026-12-21

  Sphere#applyMatrix4:
    en: Transforms the center, and scales the radius by the longest axis.
    it: ""
    enUpdated: 2026-12-21

  Sphere#center:
    en: The middle point.
    it: ""
    enUpdated: 2026-12-21

  Sphere#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    it: Restituisce il punto più vicino tra quelli interni o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bcbab8

  Sphere#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Sphere#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Sphere#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Sphere#distanceToPoint:
    en: Gives the distance from the surface to a point, which is negative inside.
    it: ""
    enUpdated: 2026-12-21

  Sphere#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Sphere#expandByPoint:
    en: Grows to contain a point.
    it: ""
    enUpdated: 2026-12-21

  Sphere#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Sphere#getBoundingBox:
    en: Gives the smallest box around it.
    it: ""
    enUpdated: 2026-12-21

  Sphere#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Sphere#intersectsPlane:
    en: Tests whether it touches a plane.
    it: ""
    enUpdated: 2026-12-21

  Sphere#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: ""
    enUpdated: 2026-12-21

  Sphere#isEmpty:
    en: Tests whether it contains no point.
    it: ""
    enUpdated: 2026-12-21

  Sphere#isSphere:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Sphere#makeEmpty:
    en: Makes it empty, so that it contains no point.
    it: ""
    enUpdated: 2026-12-21

  Sphere#radius:
    en: Negative while the sphere is empty.
    it: ""
    enUpdated: 2026-12-21

  Sphere#set:
    en: Copies the center and sets the radius.
    it: ""
    enUpdated: 2026-12-21

  Sphere#setFromPoints:
    en: Fits around points, centered on their bounding box by default.
    it: ""
    enUpdated: 2026-12-21

  Sphere#toJSON:
    en: Gives the values as plain data.
    it: ""
    enUpdated: 2026-12-21

  Sphere#translate:
    en: Moves by an offset.
    it: ""
    enUpdated: 2026-12-21

  Sphere#union:
    en: Grows to contain another of its kind.
    it: ""
    enUpdated: 2026-12-21

  Spherical:
    en: A point given by its distance from the origin and two angles.
    it: ""
    enUpdated: 2026-12-21

  Spherical#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Spherical#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Spherical#makeSafe:
    en: Keeps `phi` just off the poles, where `theta` has no meaning.
    it: ""
    enUpdated: 2026-12-21

  Spherical#phi:
    en: Radians down from +Y.
    it: In radianti da +Y verso il basso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5237f2

  Spherical#radius:
    en: The distance from the origin.
    it: ""
    enUpdated: 2026-12-21

  Spherical#set:
    en: Sets the components.
    it: ""
    enUpdated: 2026-12-21

  Spherical#setFromCartesianCoords:
    en: Converts from Cartesian coordinates.
    it: ""
    enUpdated: 2026-12-21

  Spherical#setFromVector3:
    en: Converts from Cartesian coordinates.
    it: ""
    enUpdated: 2026-12-21

  Spherical#theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Triangle:
    en: Three points in space. Seen from the front, they run counterclockwise.
    it: ""
    enUpdated: 2026-12-21

  Triangle#a:
    en: The first corner.
    it: ""
    enUpdated: 2026-12-21

  Triangle#b:
    en: The second corner.
    it: ""
    enUpdated: 2026-12-21

  Triangle#c:
    en: The third corner.
    it: ""
    enUpdated: 2026-12-21

  Triangle#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Triangle#closestPointToPoint:
    en: Gives its closest point to a given point.
    it: ""
    enUpdated: 2026-12-21

  Triangle#containsPoint:
    en: Tests whether a point's projection falls within the triangle.
    it: ""
    enUpdated: 2026-12-21

  Triangle#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Triangle#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Triangle#getArea:
    en: Gives the surface area.
    it: ""
    enUpdated: 2026-12-21

  Triangle#getBarycoord:
    en: Gives the corners' weights at a point's projection, or null for a triangle without area.
    it: ""
    enUpdated: 2026-12-21

  Triangle#getInterpolation:
    en: Blends the corners' values at a point, or gives null for a triangle without area.
    it: ""
    enUpdated: 2026-12-21

  Triangle#getMidpoint:
    en: Gives the average of the corners.
    it: ""
    enUpdated: 2026-12-21

  Triangle#getNormal:
    en: Gives the unit normal, or zero for a triangle without area.
    it: ""
    enUpdated: 2026-12-21

  Triangle#getPlane:
    en: Gives the plane that it lies in.
    it: ""
    enUpdated: 2026-12-21

  Triangle#intersectsBox:
    en: Tests whether it touches a box.
    it: ""
    enUpdated: 2026-12-21

  Triangle#isFrontFacing:
    en: Tests whether the front is seen when looking in a direction.
    it: ""
    enUpdated: 2026-12-21

  Triangle#set:
    en: Copies the three corners.
    it: ""
    enUpdated: 2026-12-21

  Triangle#setFromAttributeAndIndices:
    en: Copies the corners from an attribute, by index.
    it: ""
    enUpdated: 2026-12-21

  Triangle#setFromPointsAndIndices:
    en: Copies the corners from a list, by index.
    it: ""
    enUpdated: 2026-12-21

  Triangle.containsPoint:
    en: Tests whether a point's projection falls within the triangle.
    it: ""
    enUpdated: 2026-12-21

  Triangle.getBarycoord:
    en: Gives the corners' weights at a point's projection, or null for a triangle without area.
    it: ""
    enUpdated: 2026-12-21

  Triangle.getInterpolatedAttribute:
    en: Blends three items of an attribute by their weights.
    it: ""
    enUpdated: 2026-12-21

  Triangle.getInterpolation:
    en: Blends the corners' values at a point, or gives null for a triangle without area.
    it: ""
    enUpdated: 2026-12-21

  Triangle.getNormal:
    en: Gives the unit normal, or zero for a triangle without area.
    it: ""
    enUpdated: 2026-12-21

  Triangle.isFrontFacing:
    en: Tests whether the front is seen when looking in a direction.
    it: ""
    enUpdated: 2026-12-21

  Vector2:
    en: A point or direction in the plane. Methods change the vector in place and return it.
    it: ""
    enUpdated: 2026-12-21

  Vector2#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#add:
    en: Adds a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector2#addScalar:
    en: Adds a number to every component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#addScaledVector:
    en: Adds `v * factor`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#addVectors:
    en: Becomes `a + b`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#angle:
    en: Gives the angle from the +X axis, from 0 to 2π.
    it: ""
    enUpdated: 2026-12-21

  Vector2#angleTo:
    en: Gives the angle to a vector in radians, or π/2 if either is zero.
    it: ""
    enUpdated: 2026-12-21

  Vector2#applyMatrix3:
    en: Transforms as a point.
    it: ""
    enUpdated: 2026-12-21

  Vector2#ceil:
    en: Rounds each component up.
    it: ""
    enUpdated: 2026-12-21

  Vector2#clamp:
    en: Keeps each component between those of two vectors.
    it: ""
    enUpdated: 2026-12-21

  Vector2#clampLength:
    en: Keeps the length within a range.
    it: ""
    enUpdated: 2026-12-21

  Vector2#clampScalar:
    en: Keeps every component within a range.
    it: ""
    enUpdated: 2026-12-21

  Vector2#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Vector2#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Vector2#cross:
    en: Gives the z component of the cross product.
    it: ""
    enUpdated: 2026-12-21

  Vector2#distanceTo:
    en: Gives the distance to a point.
    it: ""
    enUpdated: 2026-12-21

  Vector2#distanceToSquared:
    en: Gives the squared distance to a point.
    it: ""
    enUpdated: 2026-12-21

  Vector2#divide:
    en: Divides component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#divideScalar:
    en: Divides every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Vector2#dot:
    en: Gives the dot product.
    it: ""
    enUpdated: 2026-12-21

  Vector2#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Vector2#floor:
    en: Rounds each component down.
    it: ""
    enUpdated: 2026-12-21

  Vector2#fromArray:
    en: Reads the values from an array.
    it: ""
    enUpdated: 2026-12-21

  Vector2#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: ""
    enUpdated: 2026-12-21

  Vector2#getComponent:
    en: Reads a component by its position, counting from 0.
    it: ""
    enUpdated: 2026-12-21

  Vector2#height:
    en: Another name for `y`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#isVector2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Vector2#length:
    en: Gives the Euclidean length.
    it: ""
    enUpdated: 2026-12-21

  Vector2#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: ""
    enUpdated: 2026-12-21

  Vector2#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: ""
    enUpdated: 2026-12-21

  Vector2#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#manhattanDistanceTo:
    en: Sums the distances to a point along each axis.
    it: ""
    enUpdated: 2026-12-21

  Vector2#manhattanLength:
    en: Sums the absolute values of the components.
    it: ""
    enUpdated: 2026-12-21

  Vector2#max:
    en: Keeps the greater of each pair of components.
    it: ""
    enUpdated: 2026-12-21

  Vector2#min:
    en: Keeps the lesser of each pair of components.
    it: ""
    enUpdated: 2026-12-21

  Vector2#multiply:
    en: Multiplies component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#multiplyScalar:
    en: Multiplies every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Vector2#negate:
    en: Reverses the direction.
    it: ""
    enUpdated: 2026-12-21

  Vector2#normalize:
    en: Scales to length 1; a zero vector stays zero.
    it: ""
    enUpdated: 2026-12-21

  Vector2#random:
    en: Gives each component a random value from 0 up to 1.
    it: ""
    enUpdated: 2026-12-21

  Vector2#rotateAround:
    en: Turns counterclockwise about a point, in radians.
    it: ""
    enUpdated: 2026-12-21

  Vector2#round:
    en: Rounds each component to the nearest integer.
    it: ""
    enUpdated: 2026-12-21

  Vector2#roundToZero:
    en: Rounds each component toward zero.
    it: ""
    enUpdated: 2026-12-21

  Vector2#set:
    en: Sets the components.
    it: ""
    enUpdated: 2026-12-21

  Vector2#setComponent:
    en: Sets a component by its position, counting from 0.
    it: ""
    enUpdated: 2026-12-21

  Vector2#setLength:
    en: Scales to a length; a zero vector stays zero.
    it: ""
    enUpdated: 2026-12-21

  Vector2#setScalar:
    en: Gives every component the same value.
    it: ""
    enUpdated: 2026-12-21

  Vector2#setX:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#setY:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#sub:
    en: Subtracts a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector2#subScalar:
    en: Subtracts a number from every component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#subVectors:
    en: Becomes `a - b`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#toArray:
    en: Writes the values into an array, a new one by default.
    it: ""
    enUpdated: 2026-12-21

  Vector2#width:
    en: Another name for `x`.
    it: ""
    enUpdated: 2026-12-21

  Vector2#x:
    en: The first component.
    it: ""
    enUpdated: 2026-12-21

  Vector2#y:
    en: The second component.
    it: ""
    enUpdated: 2026-12-21

  Vector2Like:
    en: Any object with the components of a {@link Vector2}.
    it: ""
    enUpdated: 2026-12-21

  Vector2Tuple:
    en: The components of a {@link Vector2} as an array.
    it: ""
    enUpdated: 2026-12-21

  Vector3:
    en: A point or direction in space. Methods change the vector in place and return it.
    it: ""
    enUpdated: 2026-12-21

  Vector3#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#add:
    en: Adds a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector3#addScalar:
    en: Adds a number to every component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#addScaledVector:
    en: Adds `v * factor`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#addVectors:
    en: Becomes `a + b`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#angleTo:
    en: Gives the angle to a vector in radians, or π/2 if either is zero.
    it: ""
    enUpdated: 2026-12-21

  Vector3#applyAxisAngle:
    en: Rotates about a unit axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Vector3#applyEuler:
    en: Rotates by Euler angles.
    it: ""
    enUpdated: 2026-12-21

  Vector3#applyMatrix3:
    en: Multiplies by a matrix.
    it: ""
    enUpdated: 2026-12-21

  Vector3#applyMatrix4:
    en: Transforms as a point, dividing by the resulting `w`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#applyNormalMatrix:
    en: Multiplies by a normal matrix, then normalizes.
    it: ""
    enUpdated: 2026-12-21

  Vector3#applyQuaternion:
    en: Rotates by a unit quaternion.
    it: ""
    enUpdated: 2026-12-21

  Vector3#ceil:
    en: Rounds each component up.
    it: ""
    enUpdated: 2026-12-21

  Vector3#clamp:
    en: Keeps each component between those of two vectors.
    it: ""
    enUpdated: 2026-12-21

  Vector3#clampLength:
    en: Keeps the length within a range.
    it: ""
    enUpdated: 2026-12-21

  Vector3#clampScalar:
    en: Keeps every component within a range.
    it: ""
    enUpdated: 2026-12-21

  Vector3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Vector3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Vector3#cross:
    en: Becomes its cross product with a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector3#crossVectors:
    en: Becomes the cross product `a × b`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#distanceTo:
    en: Gives the distance to a point.
    it: ""
    enUpdated: 2026-12-21

  Vector3#distanceToSquared:
    en: Gives the squared distance to a point.
    it: ""
    enUpdated: 2026-12-21

  Vector3#divide:
    en: Divides component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#divideScalar:
    en: Divides every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Vector3#dot:
    en: Gives the dot product.
    it: ""
    enUpdated: 2026-12-21

  Vector3#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Vector3#floor:
    en: Rounds each component down.
    it: ""
    enUpdated: 2026-12-21

  Vector3#fromArray:
    en: Reads the values from an array.
    it: ""
    enUpdated: 2026-12-21

  Vector3#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: ""
    enUpdated: 2026-12-21

  Vector3#getComponent:
    en: Reads a component by its position, counting from 0.
    it: ""
    enUpdated: 2026-12-21

  Vector3#isVector3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Vector3#length:
    en: Gives the Euclidean length.
    it: ""
    enUpdated: 2026-12-21

  Vector3#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: ""
    enUpdated: 2026-12-21

  Vector3#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: ""
    enUpdated: 2026-12-21

  Vector3#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#manhattanDistanceTo:
    en: Sums the distances to a point along each axis.
    it: ""
    enUpdated: 2026-12-21

  Vector3#manhattanLength:
    en: Sums the absolute values of the components.
    it: ""
    enUpdated: 2026-12-21

  Vector3#max:
    en: Keeps the greater of each pair of components.
    it: ""
    enUpdated: 2026-12-21

  Vector3#min:
    en: Keeps the lesser of each pair of components.
    it: ""
    enUpdated: 2026-12-21

  Vector3#multiply:
    en: Multiplies component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#multiplyScalar:
    en: Multiplies every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Vector3#multiplyVectors:
    en: Becomes the product of two vectors, component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#negate:
    en: Reverses the direction.
    it: ""
    enUpdated: 2026-12-21

  Vector3#normalize:
    en: Scales to length 1; a zero vector stays zero.
    it: ""
    enUpdated: 2026-12-21

  Vector3#project:
    en: Maps from world space to a camera's normalized device coordinates.
    it: ""
    enUpdated: 2026-12-21

  Vector3#projectOnPlane:
    en: Removes the part along a normal.
    it: ""
    enUpdated: 2026-12-21

  Vector3#projectOnVector:
    en: Keeps only the part along a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector3#random:
    en: Gives each component a random value from 0 up to 1.
    it: ""
    enUpdated: 2026-12-21

  Vector3#randomDirection:
    en: Becomes a unit vector, with every direction equally likely.
    it: ""
    enUpdated: 2026-12-21

  Vector3#reflect:
    en: Reflects it off a plane with the given unit normal.
    it: ""
    enUpdated: 2026-12-21

  Vector3#round:
    en: Rounds each component to the nearest integer.
    it: ""
    enUpdated: 2026-12-21

  Vector3#roundToZero:
    en: Rounds each component toward zero.
    it: ""
    enUpdated: 2026-12-21

  Vector3#set:
    en: Sets the components; an omitted `z` keeps its value.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setComponent:
    en: Sets a component by its position, counting from 0.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromColor:
    en: Copies red, green and blue into its components.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromCylindrical:
    en: Converts from cylindrical coordinates.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromCylindricalCoords:
    en: Converts from cylindrical coordinates.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromCylindricalCoords/theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Vector3#setFromEuler:
    en: Copies the three angles into its components.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromMatrix3Column:
    en: Copies a column of a matrix.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromMatrixColumn:
    en: Copies a column of a matrix.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromMatrixPosition:
    en: Copies a matrix's translation.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromMatrixScale:
    en: Copies a matrix's scale, without sign.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromSpherical:
    en: Converts from spherical coordinates.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromSphericalCoords:
    en: Converts from spherical coordinates.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setFromSphericalCoords/phi:
    en: Radians down from +Y.
    it: In radianti da +Y verso il basso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5237f2

  Vector3#setFromSphericalCoords/theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Vector3#setLength:
    en: Scales to a length; a zero vector stays zero.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setScalar:
    en: Gives every component the same value.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setX:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setY:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#setZ:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#sub:
    en: Subtracts a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector3#subScalar:
    en: Subtracts a number from every component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#subVectors:
    en: Becomes `a - b`.
    it: ""
    enUpdated: 2026-12-21

  Vector3#toArray:
    en: Writes the values into an array, a new one by default.
    it: ""
    enUpdated: 2026-12-21

  Vector3#transformDirection:
    en: Transforms as a direction, without translation, then normalizes.
    it: ""
    enUpdated: 2026-12-21

  Vector3#unproject:
    en: Maps from a camera's normalized device coordinates to world space.
    it: ""
    enUpdated: 2026-12-21

  Vector3#x:
    en: The first component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#y:
    en: The second component.
    it: ""
    enUpdated: 2026-12-21

  Vector3#z:
    en: The third component.
    it: ""
    enUpdated: 2026-12-21

  Vector3Like:
    en: Any object with the components of a {@link Vector3}.
    it: ""
    enUpdated: 2026-12-21

  Vector3Tuple:
    en: The components of a {@link Vector3} as an array.
    it: ""
    enUpdated: 2026-12-21

  Vector4:
    en: Four numbers, such as a homogeneous point or a rectangle. Methods change the vector in place and return it.
    it: ""
    enUpdated: 2026-12-21

  Vector4#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#add:
    en: Adds a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector4#addScalar:
    en: Adds a number to every component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#addScaledVector:
    en: Adds `v * factor`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#addVectors:
    en: Becomes `a + b`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#applyMatrix4:
    en: Multiplies by a matrix.
    it: ""
    enUpdated: 2026-12-21

  Vector4#ceil:
    en: Rounds each component up.
    it: ""
    enUpdated: 2026-12-21

  Vector4#clamp:
    en: Keeps each component between those of two vectors.
    it: ""
    enUpdated: 2026-12-21

  Vector4#clampLength:
    en: Keeps the length within a range.
    it: ""
    enUpdated: 2026-12-21

  Vector4#clampScalar:
    en: Keeps every component within a range.
    it: ""
    enUpdated: 2026-12-21

  Vector4#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Vector4#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Vector4#copy/v:
    en: A missing `w` counts as 1.
    it: ""
    enUpdated: 2026-12-21

  Vector4#divide:
    en: Divides component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#divideScalar:
    en: Divides every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Vector4#dot:
    en: Gives the dot product.
    it: ""
    enUpdated: 2026-12-21

  Vector4#equals:
    en: Tests for exactly equal values.
    it: ""
    enUpdated: 2026-12-21

  Vector4#floor:
    en: Rounds each component down.
    it: ""
    enUpdated: 2026-12-21

  Vector4#fromArray:
    en: Reads the values from an array.
    it: ""
    enUpdated: 2026-12-21

  Vector4#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: ""
    enUpdated: 2026-12-21

  Vector4#getComponent:
    en: Reads a component by its position, counting from 0.
    it: ""
    enUpdated: 2026-12-21

  Vector4#height:
    en: Another name for `w`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#isVector4:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Vector4#length:
    en: Gives the Euclidean length.
    it: ""
    enUpdated: 2026-12-21

  Vector4#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: ""
    enUpdated: 2026-12-21

  Vector4#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: ""
    enUpdated: 2026-12-21

  Vector4#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#manhattanLength:
    en: Sums the absolute values of the components.
    it: ""
    enUpdated: 2026-12-21

  Vector4#max:
    en: Keeps the greater of each pair of components.
    it: ""
    enUpdated: 2026-12-21

  Vector4#min:
    en: Keeps the lesser of each pair of components.
    it: ""
    enUpdated: 2026-12-21

  Vector4#multiply:
    en: Multiplies component by component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#multiplyScalar:
    en: Multiplies every component by a number.
    it: ""
    enUpdated: 2026-12-21

  Vector4#negate:
    en: Reverses the direction.
    it: ""
    enUpdated: 2026-12-21

  Vector4#normalize:
    en: Scales to length 1; a zero vector stays zero.
    it: ""
    enUpdated: 2026-12-21

  Vector4#random:
    en: Gives each component a random value from 0 up to 1.
    it: ""
    enUpdated: 2026-12-21

  Vector4#round:
    en: Rounds each component to the nearest integer.
    it: ""
    enUpdated: 2026-12-21

  Vector4#roundToZero:
    en: Rounds each component toward zero.
    it: ""
    enUpdated: 2026-12-21

  Vector4#set:
    en: Sets the components.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setAxisAngleFromQuaternion:
    en: Stores a unit quaternion's axis in `xyz` and its angle in `w`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setAxisAngleFromRotationMatrix:
    en: Stores an unscaled rotation's axis in `xyz` and its angle in `w`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setComponent:
    en: Sets a component by its position, counting from 0.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setFromMatrixPosition:
    en: Copies a matrix's translation.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setLength:
    en: Scales to a length; a zero vector stays zero.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setScalar:
    en: Gives every component the same value.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setW:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setX:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setY:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#setZ:
    en: Sets one component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#sub:
    en: Subtracts a vector.
    it: ""
    enUpdated: 2026-12-21

  Vector4#subScalar:
    en: Subtracts a number from every component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#subVectors:
    en: Becomes `a - b`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#toArray:
    en: Writes the values into an array, a new one by default.
    it: ""
    enUpdated: 2026-12-21

  Vector4#w:
    en: The fourth component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#width:
    en: Another name for `z`.
    it: ""
    enUpdated: 2026-12-21

  Vector4#x:
    en: The first component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#y:
    en: The second component.
    it: ""
    enUpdated: 2026-12-21

  Vector4#z:
    en: The third component.
    it: ""
    enUpdated: 2026-12-21

  Vector4Like:
    en: Any object with the components of a {@link Vector4}.
    it: ""
    enUpdated: 2026-12-21

  Vector4Tuple:
    en: The components of a {@link Vector4} as an array.
    it: ""
    enUpdated: 2026-12-21
