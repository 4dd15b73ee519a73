# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  ACESFilmicToneMapping:
    en: A fit of the ACES film curve.
    ar: ""
    enUpdated: 2026-12-21

  AddEquation:
    en: New plus stored.
    ar: ""
    enUpdated: 2026-12-21

  AdditiveAnimationBlendMode:
    en: Added on top of other actions.
    ar: ""
    enUpdated: 2026-12-21

  AdditiveBlending:
    en: Adds to the stored color.
    ar: ""
    enUpdated: 2026-12-21

  AddOperation:
    en: Adds the reflection to the surface color.
    ar: ""
    enUpdated: 2026-12-21

  AgXToneMapping:
    en: The AgX transform, which fades highlights to white.
    ar: ""
    enUpdated: 2026-12-21

  AlphaFormat:
    en: Alpha alone.
    ar: ""
    enUpdated: 2026-12-21

  AlwaysCompare:
    en: Always passes.
    ar: ""
    enUpdated: 2026-12-21

  AlwaysDepth:
    en: Always passes.
    ar: ""
    enUpdated: 2026-12-21

  AlwaysStencilFunc:
    en: Always passes.
    ar: ""
    enUpdated: 2026-12-21

  AnimationActionLoopStyles:
    en: What an action does at the end of its clip.
    ar: ""
    enUpdated: 2026-12-21

  AnimationBlendMode:
    en: How an action combines with others.
    ar: ""
    enUpdated: 2026-12-21

  AnyMapping:
    en: How a texture is looked up.
    ar: ""
    enUpdated: 2026-12-21

  AnyPixelFormat:
    en: Any texture format.
    ar: ""
    enUpdated: 2026-12-21

  AttachedBindMode:
    en: The mesh shares world space with its skeleton.
    ar: ""
    enUpdated: 2026-12-21

  BackSide:
    en: Draws only back faces.
    ar: ""
    enUpdated: 2026-12-21

  BasicDepthPacking:
    en: Depth as a gray, white when near.
    ar: ""
    enUpdated: 2026-12-21

  BasicShadowMap:
    en: Hard, unfiltered shadows.
    ar: ""
    enUpdated: 2026-12-21

  BindMode:
    en: How a skinned mesh relates to its skeleton.
    ar: ""
    enUpdated: 2026-12-21

  Blending:
    en: How a new color combines with the stored one.
    ar: ""
    enUpdated: 2026-12-21

  BlendingDstFactor:
    en: A weight in custom blending.
    ar: ""
    enUpdated: 2026-12-21

  BlendingEquation:
    en: How the two weighted colors are joined.
    ar: ""
    enUpdated: 2026-12-21

  BlendingSrcFactor:
    en: A weight in custom blending.
    ar: ""
    enUpdated: 2026-12-21

  ByteType:
    en: Signed 8-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  CineonToneMapping:
    en: A curve modeled on Cineon film.
    ar: ""
    enUpdated: 2026-12-21

  ClampToEdgeWrapping:
    en: Stretches the edge texels.
    ar: ""
    enUpdated: 2026-12-21

  ColorSpace:
    en: The meaning of color values.
    ar: ""
    enUpdated: 2026-12-21

  ColorSpaceTransfer:
    en: How stored values relate to light.
    ar: ""
    enUpdated: 2026-12-21

  Combine:
    en: How a reflection joins the surface color.
    ar: ""
    enUpdated: 2026-12-21

  CompressedPixelFormat:
    en: A block compression format, which the GPU must support.
    ar: ""
    enUpdated: 2026-12-21

  ConstantAlphaFactor:
    en: Multiplies by the constant alpha.
    ar: ""
    enUpdated: 2026-12-21

  ConstantColorFactor:
    en: Multiplies by the constant color.
    ar: ""
    enUpdated: 2026-12-21

  CoordinateSystem:
    en: The depth range of clip space.
    ar: ""
    enUpdated: 2026-12-21

  CubeReflectionMapping:
    en: A cube, looked up by the reflected direction.
    ar: ""
    enUpdated: 2026-12-21

  CubeRefractionMapping:
    en: A cube, looked up by the refracted direction.
    ar: ""
    enUpdated: 2026-12-21

  CubeTextureMapping:
    en: How a cube texture is looked up.
    ar: ""
    enUpdated: 2026-12-21

  CullFace:
    en: Which faces are skipped.
    ar: ""
    enUpdated: 2026-12-21

  CullFaceBack:
    en: Skips back faces.
    ar: ""
    enUpdated: 2026-12-21

  CullFaceFront:
    en: Skips front faces.
    ar: ""
    enUpdated: 2026-12-21

  CullFaceFrontBack:
    en: Skips all faces.
    ar: ""
    enUpdated: 2026-12-21

  CullFaceNone:
    en: Skips no faces.
    ar: ""
    enUpdated: 2026-12-21

  CustomBlending:
    en: Uses the material's own factors and equation.
    ar: ""
    enUpdated: 2026-12-21

  CustomToneMapping:
    en: "Your own curve: replace the function of this name in `ShaderChunk.tonemapping_pars_fragment`."
    ar: ""
    enUpdated: 2026-12-25

  DecrementStencilOp:
    en: Subtracts one, down to zero.
    ar: ""
    enUpdated: 2026-12-21

  DecrementWrapStencilOp:
    en: Subtracts one, wrapping to the maximum.
    ar: ""
    enUpdated: 2026-12-21

  DepthFormat:
    en: Depth alone.
    ar: ""
    enUpdated: 2026-12-21

  DepthModes:
    en: The test that a fragment's depth must pass.
    ar: ""
    enUpdated: 2026-12-21

  DepthPackingStrategies:
    en: How depth is written as a color.
    ar: ""
    enUpdated: 2026-12-21

  DepthStencilFormat:
    en: Depth and stencil.
    ar: ""
    enUpdated: 2026-12-21

  DepthTexturePixelFormat:
    en: The channels of a depth texture.
    ar: ""
    enUpdated: 2026-12-21

  DetachedBindMode:
    en: The mesh's own transform applies on top of its skeleton.
    ar: ""
    enUpdated: 2026-12-21

  DoubleSide:
    en: Draws both sides of each face.
    ar: ""
    enUpdated: 2026-12-21

  DstAlphaFactor:
    en: Multiplies by the stored alpha.
    ar: ""
    enUpdated: 2026-12-21

  DstColorFactor:
    en: Multiplies by the stored color.
    ar: ""
    enUpdated: 2026-12-21

  DynamicCopyUsage:
    en: Data that is rewritten often.
    ar: ""
    enUpdated: 2026-12-21

  DynamicDrawUsage:
    en: Data that is rewritten often.
    ar: ""
    enUpdated: 2026-12-21

  DynamicReadUsage:
    en: Data that is rewritten often.
    ar: ""
    enUpdated: 2026-12-21

  EqualCompare:
    en: Passes if the new value equals the stored one.
    ar: ""
    enUpdated: 2026-12-21

  EqualDepth:
    en: Passes if the new value equals the stored one.
    ar: ""
    enUpdated: 2026-12-21

  EqualStencilFunc:
    en: Passes if the new value equals the stored one.
    ar: ""
    enUpdated: 2026-12-21

  EquirectangularReflectionMapping:
    en: A panorama, looked up by the reflected direction.
    ar: ""
    enUpdated: 2026-12-21

  EquirectangularRefractionMapping:
    en: A panorama, looked up by the refracted direction.
    ar: ""
    enUpdated: 2026-12-21

  FloatType:
    en: 32-bit floats.
    ar: ""
    enUpdated: 2026-12-21

  FrontSide:
    en: Draws only front faces.
    ar: ""
    enUpdated: 2026-12-21

  GLSL1:
    en: GLSL ES 1.00.
    ar: ""
    enUpdated: 2026-12-21

  GLSL3:
    en: GLSL ES 3.00.
    ar: ""
    enUpdated: 2026-12-21

  GLSLVersion:
    en: The dialect of a hand-written shader.
    ar: ""
    enUpdated: 2026-12-21

  GreaterCompare:
    en: Passes if the new value is greater than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  GreaterDepth:
    en: Passes if the new value is greater than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  GreaterEqualCompare:
    en: Passes unless the new value is less than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  GreaterEqualDepth:
    en: Passes unless the new value is less than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  GreaterEqualStencilFunc:
    en: Passes unless the new value is less than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  GreaterStencilFunc:
    en: Passes if the new value is greater than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  HalfFloatType:
    en: 16-bit floats.
    ar: ""
    enUpdated: 2026-12-21

  IncrementStencilOp:
    en: Adds one, up to the maximum.
    ar: ""
    enUpdated: 2026-12-21

  IncrementWrapStencilOp:
    en: Adds one, wrapping to zero.
    ar: ""
    enUpdated: 2026-12-21

  InterpolateBezier:
    en: Follows Bézier curves given by the track's tangents.
    ar: ""
    enUpdated: 2026-12-21

  InterpolateDiscrete:
    en: Holds each value until the next keyframe.
    ar: ""
    enUpdated: 2026-12-21

  InterpolateLinear:
    en: Moves evenly between keyframes.
    ar: ""
    enUpdated: 2026-12-21

  InterpolateSmooth:
    en: Follows a cubic spline through the keyframes.
    ar: ""
    enUpdated: 2026-12-21

  InterpolationEndingModes:
    en: How a smooth track behaves at its ends.
    ar: ""
    enUpdated: 2026-12-21

  InterpolationModes:
    en: How values between keyframes are found.
    ar: ""
    enUpdated: 2026-12-21

  IntType:
    en: Signed 32-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  InvertStencilOp:
    en: Flips its bits.
    ar: ""
    enUpdated: 2026-12-21

  KeepStencilOp:
    en: Leaves it unchanged.
    ar: ""
    enUpdated: 2026-12-21

  LessCompare:
    en: Passes if the new value is less than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  LessDepth:
    en: Passes if the new value is less than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  LessEqualCompare:
    en: Passes unless the new value is greater than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  LessEqualDepth:
    en: Passes unless the new value is greater than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  LessEqualStencilFunc:
    en: Passes unless the new value is greater than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  LessStencilFunc:
    en: Passes if the new value is less than the stored one.
    ar: ""
    enUpdated: 2026-12-21

  LinearFilter:
    en: Blends the four nearest texels.
    ar: ""
    enUpdated: 2026-12-21

  LinearMipMapLinearFilter:
    en: Blends four texels in each of two mip levels.
    ar: ""
    enUpdated: 2026-12-21

  LinearMipmapLinearFilter:
    en: Blends four texels in each of two mip levels.
    ar: ""
    enUpdated: 2026-12-21

  LinearMipMapNearestFilter:
    en: Blends four texels of the nearest mip level.
    ar: ""
    enUpdated: 2026-12-21

  LinearMipmapNearestFilter:
    en: Blends four texels of the nearest mip level.
    ar: ""
    enUpdated: 2026-12-21

  LinearSRGBColorSpace:
    en: sRGB primaries with values proportional to light.
    ar: ""
    enUpdated: 2026-12-21

  LinearToneMapping:
    en: Applies only the exposure.
    ar: ""
    enUpdated: 2026-12-21

  LinearTransfer:
    en: Values are proportional to light.
    ar: ""
    enUpdated: 2026-12-21

  LoopOnce:
    en: Plays once.
    ar: ""
    enUpdated: 2026-12-21

  LoopPingPong:
    en: Plays forward and backward in turn.
    ar: ""
    enUpdated: 2026-12-21

  LoopRepeat:
    en: Jumps back to the start.
    ar: ""
    enUpdated: 2026-12-21

  MagnificationTextureFilter:
    en: How an enlarged texture is filtered.
    ar: ""
    enUpdated: 2026-12-21

  Mapping:
    en: How a flat texture is looked up.
    ar: ""
    enUpdated: 2026-12-21

  MaterialBlending:
    en: Meant for multiple render outputs, which are not offered. It acts as `NormalBlending`.
    ar: ""
    enUpdated: 2026-12-21

  MaxEquation:
    en: The greater of new and stored.
    ar: ""
    enUpdated: 2026-12-21

  MinEquation:
    en: The lesser of new and stored.
    ar: ""
    enUpdated: 2026-12-21

  MinificationTextureFilter:
    en: How a shrunken texture is filtered.
    ar: ""
    enUpdated: 2026-12-21

  MirroredRepeatWrapping:
    en: Tiles the texture, mirroring every other tile.
    ar: ""
    enUpdated: 2026-12-21

  MixOperation:
    en: Blends the surface color with the reflection.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE:
    en: Mouse buttons, and the actions that controls give them.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE.DOLLY:
    en: Moves closer or farther away.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE.LEFT:
    en: The left button.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE.MIDDLE:
    en: The middle button.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE.PAN:
    en: Moves the view sideways.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE.RIGHT:
    en: The right button.
    ar: ""
    enUpdated: 2026-12-21

  MOUSE.ROTATE:
    en: Rotates the view.
    ar: ""
    enUpdated: 2026-12-21

  MultiplyBlending:
    en: Multiplies the stored color by the new one.
    ar: ""
    enUpdated: 2026-12-21

  MultiplyOperation:
    en: Multiplies the surface color by the reflection.
    ar: ""
    enUpdated: 2026-12-21

  NearestFilter:
    en: Takes the nearest texel.
    ar: ""
    enUpdated: 2026-12-21

  NearestMipMapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    ar: ""
    enUpdated: 2026-12-21

  NearestMipmapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    ar: ""
    enUpdated: 2026-12-21

  NearestMipMapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    ar: ""
    enUpdated: 2026-12-21

  NearestMipmapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    ar: ""
    enUpdated: 2026-12-21

  NeutralToneMapping:
    en: Khronos PBR Neutral, which keeps base colors true.
    ar: ""
    enUpdated: 2026-12-21

  NeverCompare:
    en: Never passes.
    ar: ""
    enUpdated: 2026-12-21

  NeverDepth:
    en: Never passes.
    ar: ""
    enUpdated: 2026-12-21

  NeverStencilFunc:
    en: Never passes.
    ar: ""
    enUpdated: 2026-12-21

  NoBlending:
    en: Replaces the stored color.
    ar: ""
    enUpdated: 2026-12-21

  NoColorSpace:
    en: Data that is not color and is never converted.
    ar: ""
    enUpdated: 2026-12-21

  NoNormalPacking:
    en: X, Y and Z in red, green and blue.
    ar: ""
    enUpdated: 2026-12-21

  NormalAnimationBlendMode:
    en: Averaged with other actions by weight.
    ar: ""
    enUpdated: 2026-12-21

  NormalBlending:
    en: Covers the stored color according to alpha.
    ar: ""
    enUpdated: 2026-12-21

  NormalGAPacking:
    en: X and Y in green and alpha.
    ar: ""
    enUpdated: 2026-12-21

  NormalMapTypes:
    en: The space of a normal map.
    ar: ""
    enUpdated: 2026-12-21

  NormalPacking:
    en: Which channels hold a normal.
    ar: ""
    enUpdated: 2026-12-21

  NormalRGPacking:
    en: X and Y in red and green.
    ar: ""
    enUpdated: 2026-12-21

  NotEqualCompare:
    en: Passes if the new value differs from the stored one.
    ar: ""
    enUpdated: 2026-12-21

  NotEqualDepth:
    en: Passes if the new value differs from the stored one.
    ar: ""
    enUpdated: 2026-12-21

  NotEqualStencilFunc:
    en: Passes if the new value differs from the stored one.
    ar: ""
    enUpdated: 2026-12-21

  NoToneMapping:
    en: Leaves colors unchanged.
    ar: ""
    enUpdated: 2026-12-21

  ObjectSpaceNormalMap:
    en: Normals in the object's space.
    ar: ""
    enUpdated: 2026-12-21

  OneFactor:
    en: Multiplies by one.
    ar: ""
    enUpdated: 2026-12-21

  OneMinusConstantAlphaFactor:
    en: Multiplies by one minus the constant alpha.
    ar: ""
    enUpdated: 2026-12-21

  OneMinusConstantColorFactor:
    en: Multiplies by one minus the constant color.
    ar: ""
    enUpdated: 2026-12-21

  OneMinusDstAlphaFactor:
    en: Multiplies by one minus the stored alpha.
    ar: ""
    enUpdated: 2026-12-21

  OneMinusDstColorFactor:
    en: Multiplies by one minus the stored color.
    ar: ""
    enUpdated: 2026-12-21

  OneMinusSrcAlphaFactor:
    en: Multiplies by one minus the new alpha.
    ar: ""
    enUpdated: 2026-12-21

  OneMinusSrcColorFactor:
    en: Multiplies by one minus the new color.
    ar: ""
    enUpdated: 2026-12-21

  PCFShadowMap:
    en: Shadows softened by percentage-closer filtering.
    ar: ""
    enUpdated: 2026-12-21

  PCFSoftShadowMap:
    en: Shadows softened by percentage-closer filtering.
    ar: ""
    enUpdated: 2026-12-21

  PixelFormat:
    en: The channels of an uncompressed texture.
    ar: ""
    enUpdated: 2026-12-21

  R11_EAC_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    ar: ""
    enUpdated: 2026-12-21

  RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    ar: ""
    enUpdated: 2026-12-21

  RedFormat:
    en: One channel.
    ar: ""
    enUpdated: 2026-12-21

  RedIntegerFormat:
    en: One integer channel.
    ar: ""
    enUpdated: 2026-12-21

  ReinhardToneMapping:
    en: Reinhard's curve.
    ar: ""
    enUpdated: 2026-12-21

  RepeatWrapping:
    en: Tiles the texture.
    ar: ""
    enUpdated: 2026-12-21

  ReplaceStencilOp:
    en: Sets it to the reference value.
    ar: ""
    enUpdated: 2026-12-21

  ReverseSubtractEquation:
    en: Stored minus new.
    ar: ""
    enUpdated: 2026-12-21

  REVISION:
    en: The release of three.js whose API this library follows.
    ar: ""
    enUpdated: 2026-12-21

  RG11_EAC_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGB_BPTC_SIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    ar: ""
    enUpdated: 2026-12-21

  RGB_BPTC_UNSIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    ar: ""
    enUpdated: 2026-12-21

  RGB_ETC1_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGB_ETC2_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGB_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGB_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGB_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x10_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x5_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x6_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x8_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_12x10_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_12x12_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_4x4_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_5x4_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_5x5_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_6x5_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_6x6_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x5_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x6_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x8_Format:
    en: ASTC with the named block size.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_BPTC_Format:
    en: A BPTC format (BC6H or BC7).
    ar: ""
    enUpdated: 2026-12-21

  RGBA_ETC2_EAC_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    ar: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    ar: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT3_Format:
    en: An S3TC format (BC1 to BC3).
    ar: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT5_Format:
    en: An S3TC format (BC1 to BC3).
    ar: ""
    enUpdated: 2026-12-21

  RGBADepthPacking:
    en: Depth spread over four channels.
    ar: ""
    enUpdated: 2026-12-21

  RGBAFormat:
    en: Four channels.
    ar: ""
    enUpdated: 2026-12-21

  RGBAIntegerFormat:
    en: Four integer channels.
    ar: ""
    enUpdated: 2026-12-21

  RGBDepthPacking:
    en: Depth spread over three channels.
    ar: ""
    enUpdated: 2026-12-21

  RGBFormat:
    en: Three channels.
    ar: ""
    enUpdated: 2026-12-21

  RGBIntegerFormat:
    en: Three integer channels.
    ar: ""
    enUpdated: 2026-12-21

  RGDepthPacking:
    en: Depth spread over two channels.
    ar: ""
    enUpdated: 2026-12-21

  RGFormat:
    en: Two channels.
    ar: ""
    enUpdated: 2026-12-21

  RGIntegerFormat:
    en: Two integer channels.
    ar: ""
    enUpdated: 2026-12-21

  ShadowMapType:
    en: How shadow edges are filtered.
    ar: ""
    enUpdated: 2026-12-21

  ShortType:
    en: Signed 16-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Side:
    en: Which faces are drawn.
    ar: ""
    enUpdated: 2026-12-21

  SIGNED_R11_EAC_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  SIGNED_RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    ar: ""
    enUpdated: 2026-12-21

  SIGNED_RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    ar: ""
    enUpdated: 2026-12-21

  SIGNED_RG11_EAC_Format:
    en: An Ericsson compression format.
    ar: ""
    enUpdated: 2026-12-21

  SrcAlphaFactor:
    en: Multiplies by the new alpha.
    ar: ""
    enUpdated: 2026-12-21

  SrcAlphaSaturateFactor:
    en: Multiplies by the lesser of the new alpha and one minus the stored alpha.
    ar: ""
    enUpdated: 2026-12-21

  SrcColorFactor:
    en: Multiplies by the new color.
    ar: ""
    enUpdated: 2026-12-21

  SRGBColorSpace:
    en: sRGB, as in CSS and most images.
    ar: ""
    enUpdated: 2026-12-21

  SRGBTransfer:
    en: Values follow the sRGB curve.
    ar: ""
    enUpdated: 2026-12-21

  StaticCopyUsage:
    en: Data that is written once.
    ar: ""
    enUpdated: 2026-12-21

  StaticDrawUsage:
    en: Data that is written once.
    ar: ""
    enUpdated: 2026-12-21

  StaticReadUsage:
    en: Data that is written once.
    ar: ""
    enUpdated: 2026-12-21

  StencilFunc:
    en: The test that the stencil reference must pass.
    ar: ""
    enUpdated: 2026-12-21

  StencilOp:
    en: What happens to the stored stencil value.
    ar: ""
    enUpdated: 2026-12-21

  StreamCopyUsage:
    en: Data that is used only a few times.
    ar: ""
    enUpdated: 2026-12-21

  StreamDrawUsage:
    en: Data that is used only a few times.
    ar: ""
    enUpdated: 2026-12-21

  StreamReadUsage:
    en: Data that is used only a few times.
    ar: ""
    enUpdated: 2026-12-21

  SubtractEquation:
    en: New minus stored.
    ar: ""
    enUpdated: 2026-12-21

  SubtractiveBlending:
    en: Darkens the stored color by the new one.
    ar: ""
    enUpdated: 2026-12-21

  TangentSpaceNormalMap:
    en: Normals relative to the surface.
    ar: ""
    enUpdated: 2026-12-21

  TextureComparisonFunction:
    en: The test made when a depth texture is sampled.
    ar: ""
    enUpdated: 2026-12-21

  TextureDataType:
    en: How texel values are stored.
    ar: ""
    enUpdated: 2026-12-21

  TextureFilter:
    en: How texels are blended.
    ar: ""
    enUpdated: 2026-12-21

  ToneMapping:
    en: How bright colors are fitted to the display.
    ar: ""
    enUpdated: 2026-12-21

  TOUCH:
    en: The actions that controls give to touches.
    ar: ""
    enUpdated: 2026-12-21

  TOUCH.DOLLY_PAN:
    en: Pinching zooms, and dragging pans.
    ar: ""
    enUpdated: 2026-12-21

  TOUCH.DOLLY_ROTATE:
    en: Pinching zooms, and dragging rotates.
    ar: ""
    enUpdated: 2026-12-21

  TOUCH.PAN:
    en: Moves the view sideways.
    ar: ""
    enUpdated: 2026-12-21

  TOUCH.ROTATE:
    en: Rotates the view.
    ar: ""
    enUpdated: 2026-12-21

  TriangleFanDrawMode:
    en: Each vertex joins the one before it and the first.
    ar: ""
    enUpdated: 2026-12-21

  TrianglesDrawMode:
    en: Every three vertices form a triangle.
    ar: ""
    enUpdated: 2026-12-21

  TrianglesDrawModes:
    en: How vertices form triangles.
    ar: ""
    enUpdated: 2026-12-21

  TriangleStripDrawMode:
    en: Each vertex joins the two before it.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedByteType:
    en: Unsigned 8-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedInt101111Type:
    en: RGB as floats of 11, 11 and 10 bits.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedInt248Type:
    en: 24 bits of depth and 8 of stencil.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedInt5999Type:
    en: RGB with 9 bits each and a shared exponent.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedIntType:
    en: Unsigned 32-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedShort4444Type:
    en: RGBA with 4 bits each.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedShort5551Type:
    en: RGB with 5 bits each, and 1 bit of alpha.
    ar: ""
    enUpdated: 2026-12-21

  UnsignedShortType:
    en: Unsigned 16-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Usage:
    en: A hint of how a buffer is used.
    ar: ""
    enUpdated: 2026-12-21

  UVMapping:
    en: Looked up by texture coordinates.
    ar: ""
    enUpdated: 2026-12-21

  VERSION:
    en: The version of this library.
    ar: ""
    enUpdated: 2026-12-21

  VSMShadowMap:
    en: Shadows softened by a variance map.
    ar: ""
    enUpdated: 2026-12-21

  WebGLCoordinateSystem:
    en: Clip depth runs from -1 to 1.
    ar: ""
    enUpdated: 2026-12-21

  WebGPUCoordinateSystem:
    en: Clip depth runs from 0 to 1.
    ar: ""
    enUpdated: 2026-12-21

  WrapAroundEnding:
    en: Continues into the other end.
    ar: ""
    enUpdated: 2026-12-21

  Wrapping:
    en: What a texture shows outside the range 0 to 1.
    ar: ""
    enUpdated: 2026-12-21

  ZeroCurvatureEnding:
    en: Ends with the slope of the nearest interval.
    ar: ""
    enUpdated: 2026-12-21

  ZeroFactor:
    en: Multiplies by zero.
    ar: ""
    enUpdated: 2026-12-21

  ZeroSlopeEnding:
    en: Ends at rest.
    ar: ""
    enUpdated: 2026-12-21

  ZeroStencilOp:
    en: Sets it to zero.
    ar: ""
    enUpdated: 2026-12-21
