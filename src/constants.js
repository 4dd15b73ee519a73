/** The release of three.js whose API this library follows. */
export const REVISION = '187';
/** The version of this library. */
export const VERSION = '0.1.0';

/**
 * The depth range of clip space.
 *
 * @typedef {typeof WebGLCoordinateSystem | typeof WebGPUCoordinateSystem} CoordinateSystem
 */

/** Clip depth runs from -1 to 1. */
export const WebGLCoordinateSystem = 2000;
/** Clip depth runs from 0 to 1. */
export const WebGPUCoordinateSystem = 2001;

/**
 * Which faces are drawn.
 *
 * @typedef {typeof FrontSide | typeof BackSide | typeof DoubleSide} Side
 */

/** Draws only front faces. */
export const FrontSide = 0;
/** Draws only back faces. */
export const BackSide = 1;
/** Draws both sides of each face. */
export const DoubleSide = 2;

/**
 * Which faces are skipped.
 *
 * @typedef {typeof CullFaceNone | typeof CullFaceBack | typeof CullFaceFront
 *   | typeof CullFaceFrontBack} CullFace
 */

/** Skips no faces. */
export const CullFaceNone = 0;
/** Skips back faces. */
export const CullFaceBack = 1;
/** Skips front faces. */
export const CullFaceFront = 2;
/** Skips all faces. */
export const CullFaceFrontBack = 3;

/**
 * How shadow edges are filtered.
 *
 * @typedef {typeof BasicShadowMap | typeof PCFShadowMap | typeof PCFSoftShadowMap
 *   | typeof VSMShadowMap} ShadowMapType
 */

/** Hard, unfiltered shadows. */
export const BasicShadowMap = 0;
/** Shadows softened by percentage-closer filtering. */
export const PCFShadowMap = 1;
/** Shadows softened by percentage-closer filtering. */
export const PCFSoftShadowMap = 2;
/** Shadows softened by a variance map. */
export const VSMShadowMap = 3;

/**
 * How a new color combines with the stored one.
 *
 * @typedef {typeof NoBlending | typeof NormalBlending | typeof AdditiveBlending
 *   | typeof SubtractiveBlending | typeof MultiplyBlending | typeof CustomBlending
 *   | typeof MaterialBlending} Blending
 */

/** Replaces the stored color. */
export const NoBlending = 0;
/** Covers the stored color according to alpha. */
export const NormalBlending = 1;
/** Adds to the stored color. */
export const AdditiveBlending = 2;
/** Darkens the stored color by the new one. */
export const SubtractiveBlending = 3;
/** Multiplies the stored color by the new one. */
export const MultiplyBlending = 4;
/** Uses the material's own factors and equation. */
export const CustomBlending = 5;
/** Meant for multiple render outputs, which are not offered. It acts as `NormalBlending`. */
export const MaterialBlending = 6;

/**
 * How the two weighted colors are joined.
 *
 * @typedef {typeof AddEquation | typeof SubtractEquation | typeof ReverseSubtractEquation
 *   | typeof MinEquation | typeof MaxEquation} BlendingEquation
 */

/** New plus stored. */
export const AddEquation = 100;
/** New minus stored. */
export const SubtractEquation = 101;
/** Stored minus new. */
export const ReverseSubtractEquation = 102;
/** The lesser of new and stored. */
export const MinEquation = 103;
/** The greater of new and stored. */
export const MaxEquation = 104;

/**
 * A weight in custom blending.
 *
 * @typedef {typeof ZeroFactor | typeof OneFactor | typeof SrcColorFactor
 *   | typeof OneMinusSrcColorFactor | typeof SrcAlphaFactor
 *   | typeof OneMinusSrcAlphaFactor | typeof DstColorFactor
 *   | typeof OneMinusDstColorFactor | typeof DstAlphaFactor
 *   | typeof OneMinusDstAlphaFactor | typeof ConstantColorFactor
 *   | typeof OneMinusConstantColorFactor | typeof ConstantAlphaFactor
 *   | typeof OneMinusConstantAlphaFactor | typeof SrcAlphaSaturateFactor} BlendingSrcFactor
 */

/** Multiplies by zero. */
export const ZeroFactor = 200;
/** Multiplies by one. */
export const OneFactor = 201;
/** Multiplies by the new color. */
export const SrcColorFactor = 202;
/** Multiplies by one minus the new color. */
export const OneMinusSrcColorFactor = 203;
/** Multiplies by the new alpha. */
export const SrcAlphaFactor = 204;
/** Multiplies by one minus the new alpha. */
export const OneMinusSrcAlphaFactor = 205;
/** Multiplies by the stored color. */
export const DstColorFactor = 208;
/** Multiplies by one minus the stored color. */
export const OneMinusDstColorFactor = 209;
/** Multiplies by the stored alpha. */
export const DstAlphaFactor = 206;
/** Multiplies by one minus the stored alpha. */
export const OneMinusDstAlphaFactor = 207;
/** Multiplies by the constant color. */
export const ConstantColorFactor = 211;
/** Multiplies by one minus the constant color. */
export const OneMinusConstantColorFactor = 212;
/** Multiplies by the constant alpha. */
export const ConstantAlphaFactor = 213;
/** Multiplies by one minus the constant alpha. */
export const OneMinusConstantAlphaFactor = 214;
/** Multiplies by the lesser of the new alpha and one minus the stored alpha. */
export const SrcAlphaSaturateFactor = 210;

/**
 * The test that a fragment's depth must pass.
 *
 * @typedef {typeof NeverDepth | typeof LessDepth | typeof EqualDepth
 *   | typeof LessEqualDepth | typeof GreaterDepth | typeof NotEqualDepth
 *   | typeof GreaterEqualDepth | typeof AlwaysDepth} DepthModes
 */

/** Never passes. */
export const NeverDepth = 0;
/** Passes if the new value is less than the stored one. */
export const LessDepth = 2;
/** Passes if the new value equals the stored one. */
export const EqualDepth = 4;
/** Passes unless the new value is greater than the stored one. */
export const LessEqualDepth = 3;
/** Passes if the new value is greater than the stored one. */
export const GreaterDepth = 6;
/** Passes if the new value differs from the stored one. */
export const NotEqualDepth = 7;
/** Passes unless the new value is less than the stored one. */
export const GreaterEqualDepth = 5;
/** Always passes. */
export const AlwaysDepth = 1;

/**
 * The test that the stencil reference must pass.
 *
 * @typedef {typeof NeverStencilFunc | typeof LessStencilFunc | typeof EqualStencilFunc
 *   | typeof LessEqualStencilFunc | typeof GreaterStencilFunc
 *   | typeof NotEqualStencilFunc | typeof GreaterEqualStencilFunc
 *   | typeof AlwaysStencilFunc} StencilFunc
 */

/** Never passes. */
export const NeverStencilFunc = 512;
/** Passes if the new value is less than the stored one. */
export const LessStencilFunc = 513;
/** Passes if the new value equals the stored one. */
export const EqualStencilFunc = 514;
/** Passes unless the new value is greater than the stored one. */
export const LessEqualStencilFunc = 515;
/** Passes if the new value is greater than the stored one. */
export const GreaterStencilFunc = 516;
/** Passes if the new value differs from the stored one. */
export const NotEqualStencilFunc = 517;
/** Passes unless the new value is less than the stored one. */
export const GreaterEqualStencilFunc = 518;
/** Always passes. */
export const AlwaysStencilFunc = 519;

/**
 * The test made when a depth texture is sampled.
 *
 * @typedef {typeof NeverCompare | typeof LessCompare | typeof EqualCompare
 *   | typeof LessEqualCompare | typeof GreaterCompare | typeof NotEqualCompare
 *   | typeof GreaterEqualCompare | typeof AlwaysCompare} TextureComparisonFunction
 */

/** Never passes. */
export const NeverCompare = 512;
/** Passes if the new value is less than the stored one. */
export const LessCompare = 513;
/** Passes if the new value equals the stored one. */
export const EqualCompare = 514;
/** Passes unless the new value is greater than the stored one. */
export const LessEqualCompare = 515;
/** Passes if the new value is greater than the stored one. */
export const GreaterCompare = 516;
/** Passes if the new value differs from the stored one. */
export const NotEqualCompare = 517;
/** Passes unless the new value is less than the stored one. */
export const GreaterEqualCompare = 518;
/** Always passes. */
export const AlwaysCompare = 519;

/**
 * What happens to the stored stencil value.
 *
 * @typedef {typeof ZeroStencilOp | typeof KeepStencilOp | typeof ReplaceStencilOp
 *   | typeof IncrementStencilOp | typeof DecrementStencilOp
 *   | typeof IncrementWrapStencilOp | typeof DecrementWrapStencilOp
 *   | typeof InvertStencilOp} StencilOp
 */

/** Sets it to zero. */
export const ZeroStencilOp = 0;
/** Leaves it unchanged. */
export const KeepStencilOp = 7680;
/** Sets it to the reference value. */
export const ReplaceStencilOp = 7681;
/** Adds one, up to the maximum. */
export const IncrementStencilOp = 7682;
/** Subtracts one, down to zero. */
export const DecrementStencilOp = 7683;
/** Adds one, wrapping to zero. */
export const IncrementWrapStencilOp = 34055;
/** Subtracts one, wrapping to the maximum. */
export const DecrementWrapStencilOp = 34056;
/** Flips its bits. */
export const InvertStencilOp = 5386;

/**
 * How a reflection joins the surface color.
 *
 * @typedef {typeof MultiplyOperation | typeof MixOperation | typeof AddOperation} Combine
 */

/** Multiplies the surface color by the reflection. */
export const MultiplyOperation = 0;
/** Blends the surface color with the reflection. */
export const MixOperation = 1;
/** Adds the reflection to the surface color. */
export const AddOperation = 2;

/**
 * How bright colors are fitted to the display.
 *
 * @typedef {typeof NoToneMapping | typeof LinearToneMapping | typeof ReinhardToneMapping
 *   | typeof CineonToneMapping | typeof ACESFilmicToneMapping
 *   | typeof CustomToneMapping | typeof AgXToneMapping | typeof NeutralToneMapping} ToneMapping
 */

/** Leaves colors unchanged. */
export const NoToneMapping = 0;
/** Applies only the exposure. */
export const LinearToneMapping = 1;
/** Reinhard's curve. */
export const ReinhardToneMapping = 2;
/** A curve modeled on Cineon film. */
export const CineonToneMapping = 3;
/** A fit of the ACES film curve. */
export const ACESFilmicToneMapping = 4;
/** Your own curve: replace the function of this name in `ShaderChunk.tonemapping_pars_fragment`. */
export const CustomToneMapping = 5;
/** The AgX transform, which fades highlights to white. */
export const AgXToneMapping = 6;
/** Khronos PBR Neutral, which keeps base colors true. */
export const NeutralToneMapping = 7;

/**
 * How a skinned mesh relates to its skeleton.
 *
 * @typedef {typeof AttachedBindMode | typeof DetachedBindMode} BindMode
 */

/** The mesh shares world space with its skeleton. */
export const AttachedBindMode = 'attached';
/** The mesh's own transform applies on top of its skeleton. */
export const DetachedBindMode = 'detached';

/**
 * How a flat texture is looked up.
 *
 * @typedef {typeof UVMapping | typeof EquirectangularReflectionMapping
 *   | typeof EquirectangularRefractionMapping} Mapping
 */

/** Looked up by texture coordinates. */
export const UVMapping = 300;
/** A panorama, looked up by the reflected direction. */
export const EquirectangularReflectionMapping = 303;
/** A panorama, looked up by the refracted direction. */
export const EquirectangularRefractionMapping = 304;

/**
 * How a cube texture is looked up.
 *
 * @typedef {typeof CubeReflectionMapping | typeof CubeRefractionMapping} CubeTextureMapping
 */

/** A cube, looked up by the reflected direction. */
export const CubeReflectionMapping = 301;
/** A cube, looked up by the refracted direction. */
export const CubeRefractionMapping = 302;

/**
 * What a texture shows outside the range 0 to 1.
 *
 * @typedef {typeof RepeatWrapping | typeof ClampToEdgeWrapping
 *   | typeof MirroredRepeatWrapping} Wrapping
 */

/** Tiles the texture. */
export const RepeatWrapping = 1000;
/** Stretches the edge texels. */
export const ClampToEdgeWrapping = 1001;
/** Tiles the texture, mirroring every other tile. */
export const MirroredRepeatWrapping = 1002;

/**
 * How texels are blended.
 *
 * @typedef {typeof NearestFilter | typeof LinearFilter | typeof NearestMipmapNearestFilter
 *   | typeof NearestMipmapLinearFilter | typeof LinearMipmapNearestFilter
 *   | typeof LinearMipmapLinearFilter} TextureFilter
 */

/** Takes the nearest texel. */
export const NearestFilter = 1003;
/** Blends the four nearest texels. */
export const LinearFilter = 1006;
/** Takes the nearest texel of the nearest mip level. */
export const NearestMipmapNearestFilter = 1004;
/** Blends the nearest texels of two mip levels. */
export const NearestMipmapLinearFilter = 1005;
/** Blends four texels of the nearest mip level. */
export const LinearMipmapNearestFilter = 1007;
/** Blends four texels in each of two mip levels. */
export const LinearMipmapLinearFilter = 1008;
/** Takes the nearest texel of the nearest mip level. */
export const NearestMipMapNearestFilter = 1004;
/** Blends the nearest texels of two mip levels. */
export const NearestMipMapLinearFilter = 1005;
/** Blends four texels of the nearest mip level. */
export const LinearMipMapNearestFilter = 1007;
/** Blends four texels in each of two mip levels. */
export const LinearMipMapLinearFilter = 1008;

/**
 * How texel values are stored.
 *
 * @typedef {typeof UnsignedByteType | typeof ByteType | typeof ShortType
 *   | typeof UnsignedShortType | typeof IntType | typeof UnsignedIntType
 *   | typeof FloatType | typeof HalfFloatType | typeof UnsignedShort4444Type
 *   | typeof UnsignedShort5551Type | typeof UnsignedInt248Type
 *   | typeof UnsignedInt5999Type | typeof UnsignedInt101111Type} TextureDataType
 */

/** Unsigned 8-bit integers. */
export const UnsignedByteType = 1009;
/** Signed 8-bit integers. */
export const ByteType = 1010;
/** Signed 16-bit integers. */
export const ShortType = 1011;
/** Unsigned 16-bit integers. */
export const UnsignedShortType = 1012;
/** Signed 32-bit integers. */
export const IntType = 1013;
/** Unsigned 32-bit integers. */
export const UnsignedIntType = 1014;
/** 32-bit floats. */
export const FloatType = 1015;
/** 16-bit floats. */
export const HalfFloatType = 1016;
/** RGBA with 4 bits each. */
export const UnsignedShort4444Type = 1017;
/** RGB with 5 bits each, and 1 bit of alpha. */
export const UnsignedShort5551Type = 1018;
/** 24 bits of depth and 8 of stencil. */
export const UnsignedInt248Type = 1020;
/** RGB with 9 bits each and a shared exponent. */
export const UnsignedInt5999Type = 35902;
/** RGB as floats of 11, 11 and 10 bits. */
export const UnsignedInt101111Type = 35899;

/**
 * The channels of an uncompressed texture.
 *
 * @typedef {typeof AlphaFormat | typeof RedFormat | typeof RGFormat | typeof RGBFormat
 *   | typeof RGBAFormat | typeof RedIntegerFormat | typeof RGIntegerFormat
 *   | typeof RGBIntegerFormat | typeof RGBAIntegerFormat | typeof DepthFormat
 *   | typeof DepthStencilFormat} PixelFormat
 */

/** Alpha alone. */
export const AlphaFormat = 1021;
/** One channel. */
export const RedFormat = 1028;
/** Two channels. */
export const RGFormat = 1030;
/** Three channels. */
export const RGBFormat = 1022;
/** Four channels. */
export const RGBAFormat = 1023;
/** One integer channel. */
export const RedIntegerFormat = 1029;
/** Two integer channels. */
export const RGIntegerFormat = 1031;
/** Three integer channels. */
export const RGBIntegerFormat = 1032;
/** Four integer channels. */
export const RGBAIntegerFormat = 1033;
/** Depth alone. */
export const DepthFormat = 1026;
/** Depth and stencil. */
export const DepthStencilFormat = 1027;

/**
 * A block compression format, which the GPU must support.
 *
 * @typedef {typeof RGB_S3TC_DXT1_Format | typeof RGBA_S3TC_DXT1_Format
 *   | typeof RGBA_S3TC_DXT3_Format | typeof RGBA_S3TC_DXT5_Format
 *   | typeof RED_RGTC1_Format | typeof SIGNED_RED_RGTC1_Format
 *   | typeof RED_GREEN_RGTC2_Format | typeof SIGNED_RED_GREEN_RGTC2_Format
 *   | typeof RGBA_BPTC_Format | typeof RGB_BPTC_SIGNED_Format
 *   | typeof RGB_BPTC_UNSIGNED_Format | typeof RGB_ETC1_Format
 *   | typeof R11_EAC_Format | typeof SIGNED_R11_EAC_Format | typeof RG11_EAC_Format
 *   | typeof SIGNED_RG11_EAC_Format | typeof RGB_ETC2_Format
 *   | typeof RGBA_ETC2_EAC_Format | typeof RGBA_ASTC_4x4_Format
 *   | typeof RGBA_ASTC_5x4_Format | typeof RGBA_ASTC_5x5_Format
 *   | typeof RGBA_ASTC_6x5_Format | typeof RGBA_ASTC_6x6_Format
 *   | typeof RGBA_ASTC_8x5_Format | typeof RGBA_ASTC_8x6_Format
 *   | typeof RGBA_ASTC_8x8_Format | typeof RGBA_ASTC_10x5_Format
 *   | typeof RGBA_ASTC_10x6_Format | typeof RGBA_ASTC_10x8_Format
 *   | typeof RGBA_ASTC_10x10_Format | typeof RGBA_ASTC_12x10_Format
 *   | typeof RGBA_ASTC_12x12_Format | typeof RGB_PVRTC_4BPPV1_Format
 *   | typeof RGB_PVRTC_2BPPV1_Format | typeof RGBA_PVRTC_4BPPV1_Format
 *   | typeof RGBA_PVRTC_2BPPV1_Format} CompressedPixelFormat
 */

/** An S3TC format (BC1 to BC3). */
export const RGB_S3TC_DXT1_Format = 33776;
/** An S3TC format (BC1 to BC3). */
export const RGBA_S3TC_DXT1_Format = 33777;
/** An S3TC format (BC1 to BC3). */
export const RGBA_S3TC_DXT3_Format = 33778;
/** An S3TC format (BC1 to BC3). */
export const RGBA_S3TC_DXT5_Format = 33779;
/** An RGTC format (BC4 or BC5). */
export const RED_RGTC1_Format = 36283;
/** An RGTC format (BC4 or BC5). */
export const SIGNED_RED_RGTC1_Format = 36284;
/** An RGTC format (BC4 or BC5). */
export const RED_GREEN_RGTC2_Format = 36285;
/** An RGTC format (BC4 or BC5). */
export const SIGNED_RED_GREEN_RGTC2_Format = 36286;
/** A BPTC format (BC6H or BC7). */
export const RGBA_BPTC_Format = 36492;
/** A BPTC format (BC6H or BC7). */
export const RGB_BPTC_SIGNED_Format = 36494;
/** A BPTC format (BC6H or BC7). */
export const RGB_BPTC_UNSIGNED_Format = 36495;
/** An Ericsson compression format. */
export const RGB_ETC1_Format = 36196;
/** An Ericsson compression format. */
export const R11_EAC_Format = 37488;
/** An Ericsson compression format. */
export const SIGNED_R11_EAC_Format = 37489;
/** An Ericsson compression format. */
export const RG11_EAC_Format = 37490;
/** An Ericsson compression format. */
export const SIGNED_RG11_EAC_Format = 37491;
/** An Ericsson compression format. */
export const RGB_ETC2_Format = 37492;
/** An Ericsson compression format. */
export const RGBA_ETC2_EAC_Format = 37496;
/** ASTC with the named block size. */
export const RGBA_ASTC_4x4_Format = 37808;
/** ASTC with the named block size. */
export const RGBA_ASTC_5x4_Format = 37809;
/** ASTC with the named block size. */
export const RGBA_ASTC_5x5_Format = 37810;
/** ASTC with the named block size. */
export const RGBA_ASTC_6x5_Format = 37811;
/** ASTC with the named block size. */
export const RGBA_ASTC_6x6_Format = 37812;
/** ASTC with the named block size. */
export const RGBA_ASTC_8x5_Format = 37813;
/** ASTC with the named block size. */
export const RGBA_ASTC_8x6_Format = 37814;
/** ASTC with the named block size. */
export const RGBA_ASTC_8x8_Format = 37815;
/** ASTC with the named block size. */
export const RGBA_ASTC_10x5_Format = 37816;
/** ASTC with the named block size. */
export const RGBA_ASTC_10x6_Format = 37817;
/** ASTC with the named block size. */
export const RGBA_ASTC_10x8_Format = 37818;
/** ASTC with the named block size. */
export const RGBA_ASTC_10x10_Format = 37819;
/** ASTC with the named block size. */
export const RGBA_ASTC_12x10_Format = 37820;
/** ASTC with the named block size. */
export const RGBA_ASTC_12x12_Format = 37821;
/** A PowerVR compression format. */
export const RGB_PVRTC_4BPPV1_Format = 35840;
/** A PowerVR compression format. */
export const RGB_PVRTC_2BPPV1_Format = 35841;
/** A PowerVR compression format. */
export const RGBA_PVRTC_4BPPV1_Format = 35842;
/** A PowerVR compression format. */
export const RGBA_PVRTC_2BPPV1_Format = 35843;

/**
 * The meaning of color values.
 *
 * @typedef {typeof NoColorSpace | typeof SRGBColorSpace | typeof LinearSRGBColorSpace} ColorSpace
 */

/** Data that is not color and is never converted. */
export const NoColorSpace = '';
/** sRGB, as in CSS and most images. */
export const SRGBColorSpace = 'srgb';
/** sRGB primaries with values proportional to light. */
export const LinearSRGBColorSpace = 'srgb-linear';

/**
 * How stored values relate to light.
 *
 * @typedef {typeof LinearTransfer | typeof SRGBTransfer} ColorSpaceTransfer
 */

/** Values are proportional to light. */
export const LinearTransfer = 'linear';
/** Values follow the sRGB curve. */
export const SRGBTransfer = 'srgb';

/**
 * How depth is written as a color.
 *
 * @typedef {typeof BasicDepthPacking | typeof RGBADepthPacking | typeof RGBDepthPacking
 *   | typeof RGDepthPacking} DepthPackingStrategies
 */

/** Depth as a gray, white when near. */
export const BasicDepthPacking = 3200;
/** Depth spread over four channels. */
export const RGBADepthPacking = 3201;
/** Depth spread over three channels. */
export const RGBDepthPacking = 3202;
/** Depth spread over two channels. */
export const RGDepthPacking = 3203;

/**
 * The space of a normal map.
 *
 * @typedef {typeof TangentSpaceNormalMap | typeof ObjectSpaceNormalMap} NormalMapTypes
 */

/** Normals relative to the surface. */
export const TangentSpaceNormalMap = 0;
/** Normals in the object's space. */
export const ObjectSpaceNormalMap = 1;

/**
 * Which channels hold a normal.
 *
 * @typedef {typeof NoNormalPacking | typeof NormalRGPacking | typeof NormalGAPacking} NormalPacking
 */

/** X, Y and Z in red, green and blue. */
export const NoNormalPacking = '';
/** X and Y in red and green. */
export const NormalRGPacking = 'rg';
/** X and Y in green and alpha. */
export const NormalGAPacking = 'ga';

/**
 * How vertices form triangles.
 *
 * @typedef {typeof TrianglesDrawMode | typeof TriangleStripDrawMode
 *   | typeof TriangleFanDrawMode} TrianglesDrawModes
 */

/** Every three vertices form a triangle. */
export const TrianglesDrawMode = 0;
/** Each vertex joins the two before it. */
export const TriangleStripDrawMode = 1;
/** Each vertex joins the one before it and the first. */
export const TriangleFanDrawMode = 2;

/**
 * A hint of how a buffer is used.
 *
 * @typedef {typeof StaticDrawUsage | typeof StaticReadUsage | typeof StaticCopyUsage
 *   | typeof DynamicDrawUsage | typeof DynamicReadUsage | typeof DynamicCopyUsage
 *   | typeof StreamDrawUsage | typeof StreamReadUsage | typeof StreamCopyUsage} Usage
 */

/** Data that is written once. */
export const StaticDrawUsage = 35044;
/** Data that is written once. */
export const StaticReadUsage = 35045;
/** Data that is written once. */
export const StaticCopyUsage = 35046;
/** Data that is rewritten often. */
export const DynamicDrawUsage = 35048;
/** Data that is rewritten often. */
export const DynamicReadUsage = 35049;
/** Data that is rewritten often. */
export const DynamicCopyUsage = 35050;
/** Data that is used only a few times. */
export const StreamDrawUsage = 35040;
/** Data that is used only a few times. */
export const StreamReadUsage = 35041;
/** Data that is used only a few times. */
export const StreamCopyUsage = 35042;

/**
 * The dialect of a hand-written shader.
 *
 * @typedef {typeof GLSL1 | typeof GLSL3} GLSLVersion
 */

/** GLSL ES 1.00. */
export const GLSL1 = '100';
/** GLSL ES 3.00. */
export const GLSL3 = '300 es';

/**
 * What an action does at the end of its clip.
 *
 * @typedef {typeof LoopOnce | typeof LoopRepeat | typeof LoopPingPong} AnimationActionLoopStyles
 */

/** Plays once. */
export const LoopOnce = 2200;
/** Jumps back to the start. */
export const LoopRepeat = 2201;
/** Plays forward and backward in turn. */
export const LoopPingPong = 2202;

/**
 * How values between keyframes are found.
 *
 * @typedef {typeof InterpolateDiscrete | typeof InterpolateLinear
 *   | typeof InterpolateSmooth | typeof InterpolateBezier} InterpolationModes
 */

/** Holds each value until the next keyframe. */
export const InterpolateDiscrete = 2300;
/** Moves evenly between keyframes. */
export const InterpolateLinear = 2301;
/** Follows a cubic spline through the keyframes. */
export const InterpolateSmooth = 2302;
/** Follows Bézier curves given by the track's tangents. */
export const InterpolateBezier = 2303;

/**
 * How a smooth track behaves at its ends.
 *
 * @typedef {typeof ZeroCurvatureEnding | typeof ZeroSlopeEnding | typeof WrapAroundEnding} InterpolationEndingModes
 */

/** Ends with the slope of the nearest interval. */
export const ZeroCurvatureEnding = 2400;
/** Ends at rest. */
export const ZeroSlopeEnding = 2401;
/** Continues into the other end. */
export const WrapAroundEnding = 2402;

/**
 * How an action combines with others.
 *
 * @typedef {typeof NormalAnimationBlendMode | typeof AdditiveAnimationBlendMode} AnimationBlendMode
 */

/** Averaged with other actions by weight. */
export const NormalAnimationBlendMode = 2500;
/** Added on top of other actions. */
export const AdditiveAnimationBlendMode = 2501;

/**
 * A weight in custom blending.
 *
 * @typedef {BlendingSrcFactor} BlendingDstFactor
 */

/**
 * How a texture is looked up.
 *
 * @typedef {Mapping | CubeTextureMapping} AnyMapping
 */

/**
 * How an enlarged texture is filtered.
 *
 * @typedef {typeof NearestFilter | typeof LinearFilter} MagnificationTextureFilter
 */

/**
 * How a shrunken texture is filtered.
 *
 * @typedef {TextureFilter} MinificationTextureFilter
 */

/**
 * Any texture format.
 *
 * @typedef {PixelFormat | CompressedPixelFormat} AnyPixelFormat
 */

/**
 * The channels of a depth texture.
 *
 * @typedef {typeof DepthFormat | typeof DepthStencilFormat} DepthTexturePixelFormat
 */

// Bundlers inline the numbers above only while no object stands before them.

/** Mouse buttons, and the actions that controls give them. */
export const MOUSE = /** @type {const} */ ({
  /** The left button. */
  LEFT: 0,
  /** The middle button. */
  MIDDLE: 1,
  /** The right button. */
  RIGHT: 2,
  /** Rotates the view. */
  ROTATE: 0,
  /** Moves closer or farther away. */
  DOLLY: 1,
  /** Moves the view sideways. */
  PAN: 2,
});
/** The actions that controls give to touches. */
export const TOUCH = /** @type {const} */ ({
  /** Rotates the view. */
  ROTATE: 0,
  /** Moves the view sideways. */
  PAN: 1,
  /** Pinching zooms, and dragging pans. */
  DOLLY_PAN: 2,
  /** Pinching zooms, and dragging rotates. */
  DOLLY_ROTATE: 3,
});
