# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  ACESFilmicToneMapping:
    en: A fit of the ACES film curve.
    zh: ACES 胶片曲线的拟合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebd39f1

  AddEquation:
    en: New plus stored.
    zh: 新值加已存值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05673d2

  AdditiveAnimationBlendMode:
    en: Added on top of other actions.
    zh: 叠加在其他动作之上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref42d87

  AdditiveBlending:
    en: Adds to the stored color.
    zh: 加到已存颜色上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfefd915

  AddOperation:
    en: Adds the reflection to the surface color.
    zh: 将反射加到表面颜色上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd24328f

  AgXToneMapping:
    en: The AgX transform, which fades highlights to white.
    zh: AgX 变换，使高光渐变为白色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r107675f

  AlphaFormat:
    en: Alpha alone.
    zh: 仅含 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75eadae

  AlwaysCompare:
    en: Always passes.
    zh: 始终通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r144a300

  AlwaysDepth:
    en: Always passes.
    zh: 始终通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r144a300

  AlwaysStencilFunc:
    en: Always passes.
    zh: 始终通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r144a300

  AnimationActionLoopStyles:
    en: What an action does at the end of its clip.
    zh: 动作到达剪辑末尾时的行为。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ebde61

  AnimationBlendMode:
    en: How an action combines with others.
    zh: 动作与其他动作的组合方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra3109d5

  AnyMapping:
    en: How a texture is looked up.
    zh: 纹理的查找方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf4e1a13

  AnyPixelFormat:
    en: Any texture format.
    zh: 任意纹理格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e9e2d6

  AttachedBindMode:
    en: The mesh shares world space with its skeleton.
    zh: 网格与其骨架处于同一世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r73821a5

  BackSide:
    en: Draws only back faces.
    zh: 只绘制背面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8018c0a

  BasicDepthPacking:
    en: Depth as a gray, white when near.
    zh: 用灰度表示深度，近处为白色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8686d1

  BasicShadowMap:
    en: Hard, unfiltered shadows.
    zh: 未经过滤的硬阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8710344

  BindMode:
    en: How a skinned mesh relates to its skeleton.
    zh: 蒙皮网格与其骨架的关联方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5ed22b7

  Blending:
    en: How a new color combines with the stored one.
    zh: 新颜色与已存颜色的组合方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3bf51c3

  BlendingDstFactor:
    en: A weight in custom blending.
    zh: 自定义混合中的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118a22e

  BlendingEquation:
    en: How the two weighted colors are joined.
    zh: 两个加权颜色的合并方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf6b74cf

  BlendingSrcFactor:
    en: A weight in custom blending.
    zh: 自定义混合中的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118a22e

  ByteType:
    en: Signed 8-bit integers.
    zh: 有符号 8 位整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra23a518

  CineonToneMapping:
    en: A curve modeled on Cineon film.
    zh: 模拟 Cineon 胶片的曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdf6ad52

  ClampToEdgeWrapping:
    en: Stretches the edge texels.
    zh: 拉伸边缘的纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8155a30

  ColorSpace:
    en: The meaning of color values.
    zh: 颜色值的含义。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2180060

  ColorSpaceTransfer:
    en: How stored values relate to light.
    zh: 存储的值与光强的关系。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5d38e62

  Combine:
    en: How a reflection joins the surface color.
    zh: 反射与表面颜色的结合方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7ff71ba

  CompressedPixelFormat:
    en: A block compression format, which the GPU must support.
    zh: 块压缩格式，需要 GPU 支持。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc817982

  ConstantAlphaFactor:
    en: Multiplies by the constant alpha.
    zh: 乘以常量 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b41db2

  ConstantColorFactor:
    en: Multiplies by the constant color.
    zh: 乘以常量颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r261613e

  CoordinateSystem:
    en: The depth range of clip space.
    zh: 裁剪空间的深度范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r312ea03

  CubeReflectionMapping:
    en: A cube, looked up by the reflected direction.
    zh: 按反射方向查找的立方体纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r037d582

  CubeRefractionMapping:
    en: A cube, looked up by the refracted direction.
    zh: 按折射方向查找的立方体纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97e4a5e

  CubeTextureMapping:
    en: How a cube texture is looked up.
    zh: 立方体纹理的查找方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd05fb5f

  CullFace:
    en: Which faces are skipped.
    zh: 剔除哪些面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r159d962

  CullFaceBack:
    en: Skips back faces.
    zh: 剔除背面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0bad154

  CullFaceFront:
    en: Skips front faces.
    zh: 剔除正面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3532978

  CullFaceFrontBack:
    en: Skips all faces.
    zh: 剔除所有面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ac3e76

  CullFaceNone:
    en: Skips no faces.
    zh: 不剔除任何面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75952ef

  CustomBlending:
    en: Uses the material's own factors and equation.
    zh: 使用材质自己的混合因子和方程。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85e5958

  CustomToneMapping:
    en: "Not offered: it warns and changes nothing. Use a {@link RenderPipeline} for your own curve."
    zh: 不提供：只给出警告，不产生任何效果。如需自定义曲线，请使用 {@link RenderPipeline}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06d4887

  DecrementStencilOp:
    en: Subtracts one, down to zero.
    zh: 减一，最小为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62f8e51

  DecrementWrapStencilOp:
    en: Subtracts one, wrapping to the maximum.
    zh: 减一，低于零时回绕到最大值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fd6e2a

  DepthFormat:
    en: Depth alone.
    zh: ""
    enUpdated: 2026-12-21

  DepthModes:
    en: The test that a fragment's depth must pass.
    zh: ""
    enUpdated: 2026-12-21

  DepthPackingStrategies:
    en: How depth is written as a color.
    zh: ""
    enUpdated: 2026-12-21

  DepthStencilFormat:
    en: Depth and stencil.
    zh: ""
    enUpdated: 2026-12-21

  DepthTexturePixelFormat:
    en: The channels of a depth texture.
    zh: ""
    enUpdated: 2026-12-21

  DetachedBindMode:
    en: The mesh's own transform applies on top of its skeleton.
    zh: ""
    enUpdated: 2026-12-21

  DoubleSide:
    en: Draws both sides of each face.
    zh: ""
    enUpdated: 2026-12-21

  DstAlphaFactor:
    en: Multiplies by the stored alpha.
    zh: ""
    enUpdated: 2026-12-21

  DstColorFactor:
    en: Multiplies by the stored color.
    zh: ""
    enUpdated: 2026-12-21

  DynamicCopyUsage:
    en: Data that is rewritten often.
    zh: ""
    enUpdated: 2026-12-21

  DynamicDrawUsage:
    en: Data that is rewritten often.
    zh: ""
    enUpdated: 2026-12-21

  DynamicReadUsage:
    en: Data that is rewritten often.
    zh: ""
    enUpdated: 2026-12-21

  EqualCompare:
    en: Passes if the new value equals the stored one.
    zh: ""
    enUpdated: 2026-12-21

  EqualDepth:
    en: Passes if the new value equals the stored one.
    zh: ""
    enUpdated: 2026-12-21

  EqualStencilFunc:
    en: Passes if the new value equals the stored one.
    zh: ""
    enUpdated: 2026-12-21

  EquirectangularReflectionMapping:
    en: A panorama, looked up by the reflected direction.
    zh: ""
    enUpdated: 2026-12-21

  EquirectangularRefractionMapping:
    en: A panorama, looked up by the refracted direction.
    zh: ""
    enUpdated: 2026-12-21

  FloatType:
    en: 32-bit floats.
    zh: ""
    enUpdated: 2026-12-21

  FrontSide:
    en: Draws only front faces.
    zh: ""
    enUpdated: 2026-12-21

  GLSL1:
    en: GLSL ES 1.00.
    zh: ""
    enUpdated: 2026-12-21

  GLSL3:
    en: GLSL ES 3.00.
    zh: ""
    enUpdated: 2026-12-21

  GLSLVersion:
    en: The dialect of a hand-written shader.
    zh: ""
    enUpdated: 2026-12-21

  GreaterCompare:
    en: Passes if the new value is greater than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  GreaterDepth:
    en: Passes if the new value is greater than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  GreaterEqualCompare:
    en: Passes unless the new value is less than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  GreaterEqualDepth:
    en: Passes unless the new value is less than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  GreaterEqualStencilFunc:
    en: Passes unless the new value is less than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  GreaterStencilFunc:
    en: Passes if the new value is greater than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  HalfFloatType:
    en: 16-bit floats.
    zh: ""
    enUpdated: 2026-12-21

  IncrementStencilOp:
    en: Adds one, up to the maximum.
    zh: ""
    enUpdated: 2026-12-21

  IncrementWrapStencilOp:
    en: Adds one, wrapping to zero.
    zh: ""
    enUpdated: 2026-12-21

  InterpolateBezier:
    en: Follows Bézier curves given by the track's tangents.
    zh: ""
    enUpdated: 2026-12-21

  InterpolateDiscrete:
    en: Holds each value until the next keyframe.
    zh: ""
    enUpdated: 2026-12-21

  InterpolateLinear:
    en: Moves evenly between keyframes.
    zh: ""
    enUpdated: 2026-12-21

  InterpolateSmooth:
    en: Follows a cubic spline through the keyframes.
    zh: ""
    enUpdated: 2026-12-21

  InterpolationEndingModes:
    en: How a smooth track behaves at its ends.
    zh: ""
    enUpdated: 2026-12-21

  InterpolationModes:
    en: How values between keyframes are found.
    zh: ""
    enUpdated: 2026-12-21

  IntType:
    en: Signed 32-bit integers.
    zh: ""
    enUpdated: 2026-12-21

  InvertStencilOp:
    en: Flips its bits.
    zh: ""
    enUpdated: 2026-12-21

  KeepStencilOp:
    en: Leaves it unchanged.
    zh: ""
    enUpdated: 2026-12-21

  LessCompare:
    en: Passes if the new value is less than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  LessDepth:
    en: Passes if the new value is less than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  LessEqualCompare:
    en: Passes unless the new value is greater than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  LessEqualDepth:
    en: Passes unless the new value is greater than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  LessEqualStencilFunc:
    en: Passes unless the new value is greater than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  LessStencilFunc:
    en: Passes if the new value is less than the stored one.
    zh: ""
    enUpdated: 2026-12-21

  LinearFilter:
    en: Blends the four nearest texels.
    zh: ""
    enUpdated: 2026-12-21

  LinearMipMapLinearFilter:
    en: Blends four texels in each of two mip levels.
    zh: ""
    enUpdated: 2026-12-21

  LinearMipmapLinearFilter:
    en: Blends four texels in each of two mip levels.
    zh: ""
    enUpdated: 2026-12-21

  LinearMipMapNearestFilter:
    en: Blends four texels of the nearest mip level.
    zh: ""
    enUpdated: 2026-12-21

  LinearMipmapNearestFilter:
    en: Blends four texels of the nearest mip level.
    zh: ""
    enUpdated: 2026-12-21

  LinearSRGBColorSpace:
    en: sRGB primaries with values proportional to light.
    zh: ""
    enUpdated: 2026-12-21

  LinearToneMapping:
    en: Applies only the exposure.
    zh: ""
    enUpdated: 2026-12-21

  LinearTransfer:
    en: Values are proportional to light.
    zh: ""
    enUpdated: 2026-12-21

  LoopOnce:
    en: Plays once.
    zh: ""
    enUpdated: 2026-12-21

  LoopPingPong:
    en: Plays forward and backward in turn.
    zh: ""
    enUpdated: 2026-12-21

  LoopRepeat:
    en: Jumps back to the start.
    zh: ""
    enUpdated: 2026-12-21

  MagnificationTextureFilter:
    en: How an enlarged texture is filtered.
    zh: ""
    enUpdated: 2026-12-21

  Mapping:
    en: How a flat texture is looked up.
    zh: ""
    enUpdated: 2026-12-21

  MaterialBlending:
    en: Meant for multiple render outputs, which are not offered. It acts as `NormalBlending`.
    zh: ""
    enUpdated: 2026-12-21

  MaxEquation:
    en: The greater of new and stored.
    zh: ""
    enUpdated: 2026-12-21

  MinEquation:
    en: The lesser of new and stored.
    zh: ""
    enUpdated: 2026-12-21

  MinificationTextureFilter:
    en: How a shrunken texture is filtered.
    zh: ""
    enUpdated: 2026-12-21

  MirroredRepeatWrapping:
    en: Tiles the texture, mirroring every other tile.
    zh: ""
    enUpdated: 2026-12-21

  MixOperation:
    en: Blends the surface color with the reflection.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE:
    en: Mouse buttons, and the actions that controls give them.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE.DOLLY:
    en: Moves closer or farther away.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE.LEFT:
    en: The left button.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE.MIDDLE:
    en: The middle button.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE.PAN:
    en: Moves the view sideways.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE.RIGHT:
    en: The right button.
    zh: ""
    enUpdated: 2026-12-21

  MOUSE.ROTATE:
    en: Rotates the view.
    zh: ""
    enUpdated: 2026-12-21

  MultiplyBlending:
    en: Multiplies the stored color by the new one.
    zh: ""
    enUpdated: 2026-12-21

  MultiplyOperation:
    en: Multiplies the surface color by the reflection.
    zh: ""
    enUpdated: 2026-12-21

  NearestFilter:
    en: Takes the nearest texel.
    zh: ""
    enUpdated: 2026-12-21

  NearestMipMapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    zh: ""
    enUpdated: 2026-12-21

  NearestMipmapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    zh: ""
    enUpdated: 2026-12-21

  NearestMipMapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    zh: ""
    enUpdated: 2026-12-21

  NearestMipmapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    zh: ""
    enUpdated: 2026-12-21

  NeutralToneMapping:
    en: Khronos PBR Neutral, which keeps base colors true.
    zh: ""
    enUpdated: 2026-12-21

  NeverCompare:
    en: Never passes.
    zh: ""
    enUpdated: 2026-12-21

  NeverDepth:
    en: Never passes.
    zh: ""
    enUpdated: 2026-12-21

  NeverStencilFunc:
    en: Never passes.
    zh: ""
    enUpdated: 2026-12-21

  NoBlending:
    en: Replaces the stored color.
    zh: ""
    enUpdated: 2026-12-21

  NoColorSpace:
    en: Data that is not color and is never converted.
    zh: ""
    enUpdated: 2026-12-21

  NoNormalPacking:
    en: X, Y and Z in red, green and blue.
    zh: ""
    enUpdated: 2026-12-21

  NormalAnimationBlendMode:
    en: Averaged with other actions by weight.
    zh: ""
    enUpdated: 2026-12-21

  NormalBlending:
    en: Covers the stored color according to alpha.
    zh: ""
    enUpdated: 2026-12-21

  NormalGAPacking:
    en: X and Y in green and alpha.
    zh: ""
    enUpdated: 2026-12-21

  NormalMapTypes:
    en: The space of a normal map.
    zh: ""
    enUpdated: 2026-12-21

  NormalPacking:
    en: Which channels hold a normal.
    zh: ""
    enUpdated: 2026-12-21

  NormalRGPacking:
    en: X and Y in red and green.
    zh: ""
    enUpdated: 2026-12-21

  NotEqualCompare:
    en: Passes if the new value differs from the stored one.
    zh: ""
    enUpdated: 2026-12-21

  NotEqualDepth:
    en: Passes if the new value differs from the stored one.
    zh: ""
    enUpdated: 2026-12-21

  NotEqualStencilFunc:
    en: Passes if the new value differs from the stored one.
    zh: ""
    enUpdated: 2026-12-21

  NoToneMapping:
    en: Leaves colors unchanged.
    zh: ""
    enUpdated: 2026-12-21

  ObjectSpaceNormalMap:
    en: Normals in the object's space.
    zh: ""
    enUpdated: 2026-12-21

  OneFactor:
    en: Multiplies by one.
    zh: ""
    enUpdated: 2026-12-21

  OneMinusConstantAlphaFactor:
    en: Multiplies by one minus the constant alpha.
    zh: ""
    enUpdated: 2026-12-21

  OneMinusConstantColorFactor:
    en: Multiplies by one minus the constant color.
    zh: ""
    enUpdated: 2026-12-21

  OneMinusDstAlphaFactor:
    en: Multiplies by one minus the stored alpha.
    zh: ""
    enUpdated: 2026-12-21

  OneMinusDstColorFactor:
    en: Multiplies by one minus the stored color.
    zh: ""
    enUpdated: 2026-12-21

  OneMinusSrcAlphaFactor:
    en: Multiplies by one minus the new alpha.
    zh: ""
    enUpdated: 2026-12-21

  OneMinusSrcColorFactor:
    en: Multiplies by one minus the new color.
    zh: ""
    enUpdated: 2026-12-21

  PCFShadowMap:
    en: Shadows softened by percentage-closer filtering.
    zh: ""
    enUpdated: 2026-12-21

  PCFSoftShadowMap:
    en: Shadows softened by percentage-closer filtering.
    zh: ""
    enUpdated: 2026-12-21

  PixelFormat:
    en: The channels of an uncompressed texture.
    zh: ""
    enUpdated: 2026-12-21

  R11_EAC_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    zh: ""
    enUpdated: 2026-12-21

  RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    zh: ""
    enUpdated: 2026-12-21

  RedFormat:
    en: One channel.
    zh: ""
    enUpdated: 2026-12-21

  RedIntegerFormat:
    en: One integer channel.
    zh: ""
    enUpdated: 2026-12-21

  ReinhardToneMapping:
    en: Reinhard's curve.
    zh: ""
    enUpdated: 2026-12-21

  RepeatWrapping:
    en: Tiles the texture.
    zh: ""
    enUpdated: 2026-12-21

  ReplaceStencilOp:
    en: Sets it to the reference value.
    zh: ""
    enUpdated: 2026-12-21

  ReverseSubtractEquation:
    en: Stored minus new.
    zh: ""
    enUpdated: 2026-12-21

  REVISION:
    en: The release of three.js whose API this library follows.
    zh: ""
    enUpdated: 2026-12-21

  RG11_EAC_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGB_BPTC_SIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    zh: ""
    enUpdated: 2026-12-21

  RGB_BPTC_UNSIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    zh: ""
    enUpdated: 2026-12-21

  RGB_ETC1_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGB_ETC2_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGB_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGB_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGB_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x10_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x5_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x6_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x8_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_12x10_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_12x12_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_4x4_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_5x4_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_5x5_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_6x5_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_6x6_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x5_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x6_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x8_Format:
    en: ASTC with the named block size.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_BPTC_Format:
    en: A BPTC format (BC6H or BC7).
    zh: ""
    enUpdated: 2026-12-21

  RGBA_ETC2_EAC_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    zh: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    zh: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT3_Format:
    en: An S3TC format (BC1 to BC3).
    zh: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT5_Format:
    en: An S3TC format (BC1 to BC3).
    zh: ""
    enUpdated: 2026-12-21

  RGBADepthPacking:
    en: Depth spread over four channels.
    zh: ""
    enUpdated: 2026-12-21

  RGBAFormat:
    en: Four channels.
    zh: ""
    enUpdated: 2026-12-21

  RGBAIntegerFormat:
    en: Four integer channels.
    zh: ""
    enUpdated: 2026-12-21

  RGBDepthPacking:
    en: Depth spread over three channels.
    zh: ""
    enUpdated: 2026-12-21

  RGBFormat:
    en: Three channels.
    zh: ""
    enUpdated: 2026-12-21

  RGBIntegerFormat:
    en: Three integer channels.
    zh: ""
    enUpdated: 2026-12-21

  RGDepthPacking:
    en: Depth spread over two channels.
    zh: ""
    enUpdated: 2026-12-21

  RGFormat:
    en: Two channels.
    zh: ""
    enUpdated: 2026-12-21

  RGIntegerFormat:
    en: Two integer channels.
    zh: ""
    enUpdated: 2026-12-21

  ShadowMapType:
    en: How shadow edges are filtered.
    zh: ""
    enUpdated: 2026-12-21

  ShortType:
    en: Signed 16-bit integers.
    zh: ""
    enUpdated: 2026-12-21

  Side:
    en: Which faces are drawn.
    zh: ""
    enUpdated: 2026-12-21

  SIGNED_R11_EAC_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  SIGNED_RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    zh: ""
    enUpdated: 2026-12-21

  SIGNED_RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    zh: ""
    enUpdated: 2026-12-21

  SIGNED_RG11_EAC_Format:
    en: An Ericsson compression format.
    zh: ""
    enUpdated: 2026-12-21

  SrcAlphaFactor:
    en: Multiplies by the new alpha.
    zh: ""
    enUpdated: 2026-12-21

  SrcAlphaSaturateFactor:
    en: Multiplies by the lesser of the new alpha and one minus the stored alpha.
    zh: ""
    enUpdated: 2026-12-21

  SrcColorFactor:
    en: Multiplies by the new color.
    zh: ""
    enUpdated: 2026-12-21

  SRGBColorSpace:
    en: sRGB, as in CSS and most images.
    zh: ""
    enUpdated: 2026-12-21

  SRGBTransfer:
    en: Values follow the sRGB curve.
    zh: ""
    enUpdated: 2026-12-21

  StaticCopyUsage:
    en: Data that is written once.
    zh: ""
    enUpdated: 2026-12-21

  StaticDrawUsage:
    en: Data that is written once.
    zh: ""
    enUpdated: 2026-12-21

  StaticReadUsage:
    en: Data that is written once.
    zh: ""
    enUpdated: 2026-12-21

  StencilFunc:
    en: The test that the stencil reference must pass.
    zh: ""
    enUpdated: 2026-12-21

  StencilOp:
    en: What happens to the stored stencil value.
    zh: ""
    enUpdated: 2026-12-21

  StreamCopyUsage:
    en: Data that is used only a few times.
    zh: ""
    enUpdated: 2026-12-21

  StreamDrawUsage:
    en: Data that is used only a few times.
    zh: ""
    enUpdated: 2026-12-21

  StreamReadUsage:
    en: Data that is used only a few times.
    zh: ""
    enUpdated: 2026-12-21

  SubtractEquation:
    en: New minus stored.
    zh: ""
    enUpdated: 2026-12-21

  SubtractiveBlending:
    en: Darkens the stored color by the new one.
    zh: ""
    enUpdated: 2026-12-21

  TangentSpaceNormalMap:
    en: Normals relative to the surface.
    zh: ""
    enUpdated: 2026-12-21

  TextureComparisonFunction:
    en: The test made when a depth texture is sampled.
    zh: ""
    enUpdated: 2026-12-21

  TextureDataType:
    en: How texel values are stored.
    zh: ""
    enUpdated: 2026-12-21

  TextureFilter:
    en: How texels are blended.
    zh: ""
    enUpdated: 2026-12-21

  ToneMapping:
    en: How bright colors are fitted to the display.
    zh: ""
    enUpdated: 2026-12-21

  TOUCH:
    en: The actions that controls give to touches.
    zh: ""
    enUpdated: 2026-12-21

  TOUCH.DOLLY_PAN:
    en: Pinching zooms, and dragging pans.
    zh: ""
    enUpdated: 2026-12-21

  TOUCH.DOLLY_ROTATE:
    en: Pinching zooms, and dragging rotates.
    zh: ""
    enUpdated: 2026-12-21

  TOUCH.PAN:
    en: Moves the view sideways.
    zh: ""
    enUpdated: 2026-12-21

  TOUCH.ROTATE:
    en: Rotates the view.
    zh: ""
    enUpdated: 2026-12-21

  TriangleFanDrawMode:
    en: Each vertex joins the one before it and the first.
    zh: ""
    enUpdated: 2026-12-21

  TrianglesDrawMode:
    en: Every three vertices form a triangle.
    zh: ""
    enUpdated: 2026-12-21

  TrianglesDrawModes:
    en: How vertices form triangles.
    zh: ""
    enUpdated: 2026-12-21

  TriangleStripDrawMode:
    en: Each vertex joins the two before it.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedByteType:
    en: Unsigned 8-bit integers.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedInt101111Type:
    en: RGB as floats of 11, 11 and 10 bits.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedInt248Type:
    en: 24 bits of depth and 8 of stencil.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedInt5999Type:
    en: RGB with 9 bits each and a shared exponent.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedIntType:
    en: Unsigned 32-bit integers.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedShort4444Type:
    en: RGBA with 4 bits each.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedShort5551Type:
    en: RGB with 5 bits each, and 1 bit of alpha.
    zh: ""
    enUpdated: 2026-12-21

  UnsignedShortType:
    en: Unsigned 16-bit integers.
    zh: ""
    enUpdated: 2026-12-21

  Usage:
    en: A hint of how a buffer is used.
    zh: ""
    enUpdated: 2026-12-21

  UVMapping:
    en: Looked up by texture coordinates.
    zh: ""
    enUpdated: 2026-12-21

  VERSION:
    en: The version of this library.
    zh: ""
    enUpdated: 2026-12-21

  VSMShadowMap:
    en: Shadows softened by a variance map.
    zh: ""
    enUpdated: 2026-12-21

  WebGLCoordinateSystem:
    en: Clip depth runs from -1 to 1.
    zh: ""
    enUpdated: 2026-12-21

  WebGPUCoordinateSystem:
    en: Clip depth runs from 0 to 1.
    zh: ""
    enUpdated: 2026-12-21

  WrapAroundEnding:
    en: Continues into the other end.
    zh: ""
    enUpdated: 2026-12-21

  Wrapping:
    en: What a texture shows outside the range 0 to 1.
    zh: ""
    enUpdated: 2026-12-21

  ZeroCurvatureEnding:
    en: Ends with the slope of the nearest interval.
    zh: ""
    enUpdated: 2026-12-21

  ZeroFactor:
    en: Multiplies by zero.
    zh: ""
    enUpdated: 2026-12-21

  ZeroSlopeEnding:
    en: Ends at rest.
    zh: ""
    enUpdated: 2026-12-21

  ZeroStencilOp:
    en: Sets it to zero.
    zh: ""
    enUpdated: 2026-12-21
