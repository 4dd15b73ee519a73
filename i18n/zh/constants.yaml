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
    en: "Your own curve: replace the function of this name in `ShaderChunk.tonemapping_pars_fragment`."
    zh: 自定义曲线：请替换 `ShaderChunk.tonemapping_pars_fragment` 中的同名函数。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r2a369e8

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
    zh: 仅含深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf72caaf

  DepthModes:
    en: The test that a fragment's depth must pass.
    zh: 片元的深度必须通过的测试。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r277786d

  DepthPackingStrategies:
    en: How depth is written as a color.
    zh: 将深度写为颜色的方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24cfea8

  DepthStencilFormat:
    en: Depth and stencil.
    zh: 深度和模板。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb435b07

  DepthTexturePixelFormat:
    en: The channels of a depth texture.
    zh: 深度纹理的通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd8f1793

  DetachedBindMode:
    en: The mesh's own transform applies on top of its skeleton.
    zh: 网格自身的变换叠加在骨架的变换之上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29c00f5

  DoubleSide:
    en: Draws both sides of each face.
    zh: 绘制每个面的正反两面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c2bfa2

  DstAlphaFactor:
    en: Multiplies by the stored alpha.
    zh: 乘以已存的 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r955956b

  DstColorFactor:
    en: Multiplies by the stored color.
    zh: 乘以已存颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r334d009

  DynamicCopyUsage:
    en: Data that is rewritten often.
    zh: 经常改写的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r92afbe1

  DynamicDrawUsage:
    en: Data that is rewritten often.
    zh: 经常改写的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r92afbe1

  DynamicReadUsage:
    en: Data that is rewritten often.
    zh: 经常改写的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r92afbe1

  EqualCompare:
    en: Passes if the new value equals the stored one.
    zh: 新值等于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f535a9

  EqualDepth:
    en: Passes if the new value equals the stored one.
    zh: 新值等于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f535a9

  EqualStencilFunc:
    en: Passes if the new value equals the stored one.
    zh: 新值等于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f535a9

  EquirectangularReflectionMapping:
    en: A panorama, looked up by the reflected direction.
    zh: 按反射方向查找的全景图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84a8689

  EquirectangularRefractionMapping:
    en: A panorama, looked up by the refracted direction.
    zh: 按折射方向查找的全景图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f338f5

  FloatType:
    en: 32-bit floats.
    zh: 32 位浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfaaa195

  FrontSide:
    en: Draws only front faces.
    zh: 只绘制正面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc35c303

  GLSL1:
    en: GLSL ES 1.00.
    zh: GLSL ES 1.00 版。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb0f710

  GLSL3:
    en: GLSL ES 3.00.
    zh: GLSL ES 3.00 版。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra11c96e

  GLSLVersion:
    en: The dialect of a hand-written shader.
    zh: 手写着色器所用的语言版本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r254fa44

  GreaterCompare:
    en: Passes if the new value is greater than the stored one.
    zh: 新值大于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58c5e37

  GreaterDepth:
    en: Passes if the new value is greater than the stored one.
    zh: 新值大于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58c5e37

  GreaterEqualCompare:
    en: Passes unless the new value is less than the stored one.
    zh: 新值不小于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7b0bbb9

  GreaterEqualDepth:
    en: Passes unless the new value is less than the stored one.
    zh: 新值不小于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7b0bbb9

  GreaterEqualStencilFunc:
    en: Passes unless the new value is less than the stored one.
    zh: 新值不小于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7b0bbb9

  GreaterStencilFunc:
    en: Passes if the new value is greater than the stored one.
    zh: 新值大于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58c5e37

  HalfFloatType:
    en: 16-bit floats.
    zh: 16 位浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69dd356

  IncrementStencilOp:
    en: Adds one, up to the maximum.
    zh: 加一，不超过最大值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19f89e4

  IncrementWrapStencilOp:
    en: Adds one, wrapping to zero.
    zh: 加一，超过最大值时回绕到零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb58166a

  InterpolateBezier:
    en: Follows Bézier curves given by the track's tangents.
    zh: 沿轨道切线所确定的贝塞尔曲线变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06e6bb3

  InterpolateDiscrete:
    en: Holds each value until the next keyframe.
    zh: 每个值保持到下一个关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe953f2

  InterpolateLinear:
    en: Moves evenly between keyframes.
    zh: 在关键帧之间匀速变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61378d8

  InterpolateSmooth:
    en: Follows a cubic spline through the keyframes.
    zh: 沿穿过各关键帧的三次样条变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41fbd33

  InterpolationEndingModes:
    en: How a smooth track behaves at its ends.
    zh: 平滑轨道在两端的行为。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1587912

  InterpolationModes:
    en: How values between keyframes are found.
    zh: 关键帧之间的值的求法。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra66cbf7

  IntType:
    en: Signed 32-bit integers.
    zh: 有符号 32 位整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r390b063

  InvertStencilOp:
    en: Flips its bits.
    zh: 按位取反。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r692bec0

  KeepStencilOp:
    en: Leaves it unchanged.
    zh: 保持不变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71188e3

  LessCompare:
    en: Passes if the new value is less than the stored one.
    zh: 新值小于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r456e656

  LessDepth:
    en: Passes if the new value is less than the stored one.
    zh: 新值小于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r456e656

  LessEqualCompare:
    en: Passes unless the new value is greater than the stored one.
    zh: 新值不大于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re95223e

  LessEqualDepth:
    en: Passes unless the new value is greater than the stored one.
    zh: 新值不大于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re95223e

  LessEqualStencilFunc:
    en: Passes unless the new value is greater than the stored one.
    zh: 新值不大于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re95223e

  LessStencilFunc:
    en: Passes if the new value is less than the stored one.
    zh: 新值小于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r456e656

  LinearFilter:
    en: Blends the four nearest texels.
    zh: 混合最近的四个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9205f57

  LinearMipMapLinearFilter:
    en: Blends four texels in each of two mip levels.
    zh: 在两个 mipmap 层级中各取四个纹素混合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r73f054d

  LinearMipmapLinearFilter:
    en: Blends four texels in each of two mip levels.
    zh: 在两个 mipmap 层级中各取四个纹素混合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r73f054d

  LinearMipMapNearestFilter:
    en: Blends four texels of the nearest mip level.
    zh: 混合最近的 mipmap 层级中的四个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05130d6

  LinearMipmapNearestFilter:
    en: Blends four texels of the nearest mip level.
    zh: 混合最近的 mipmap 层级中的四个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05130d6

  LinearSRGBColorSpace:
    en: sRGB primaries with values proportional to light.
    zh: 采用 sRGB 原色，数值与光强成正比。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85588b3

  LinearToneMapping:
    en: Applies only the exposure.
    zh: 只应用曝光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r54b9fae

  LinearTransfer:
    en: Values are proportional to light.
    zh: 数值与光强成正比。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19201ed

  LoopOnce:
    en: Plays once.
    zh: 播放一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r78bd6a9

  LoopPingPong:
    en: Plays forward and backward in turn.
    zh: 交替正放和倒放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4fd2c1

  LoopRepeat:
    en: Jumps back to the start.
    zh: 跳回开头。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3881345

  MagnificationTextureFilter:
    en: How an enlarged texture is filtered.
    zh: 纹理放大时的过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc6a457

  Mapping:
    en: How a flat texture is looked up.
    zh: 平面纹理的查找方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc0396e

  MaterialBlending:
    en: Meant for multiple render outputs, which are not offered. It acts as `NormalBlending`.
    zh: 本用于多重渲染输出，但该功能不提供。效果同 `NormalBlending`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd83b552

  MaxEquation:
    en: The greater of new and stored.
    zh: 新值和已存值中的较大者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c13e80

  MinEquation:
    en: The lesser of new and stored.
    zh: 新值和已存值中的较小者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc79663e

  MinificationTextureFilter:
    en: How a shrunken texture is filtered.
    zh: 纹理缩小时的过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a942f6

  MirroredRepeatWrapping:
    en: Tiles the texture, mirroring every other tile.
    zh: 平铺纹理，每隔一块镜像一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5fafe9

  MixOperation:
    en: Blends the surface color with the reflection.
    zh: 将表面颜色与反射混合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14de5cd

  MOUSE:
    en: Mouse buttons, and the actions that controls give them.
    zh: 鼠标按键，以及控制器为其指定的操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9bfec07

  MOUSE.DOLLY:
    en: Moves closer or farther away.
    zh: 拉近或拉远。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85aeeb6

  MOUSE.LEFT:
    en: The left button.
    zh: 左键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r664d043

  MOUSE.MIDDLE:
    en: The middle button.
    zh: 中键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r39f29d9

  MOUSE.PAN:
    en: Moves the view sideways.
    zh: 平移视图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r96c9f50

  MOUSE.RIGHT:
    en: The right button.
    zh: 右键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb89ab47

  MOUSE.ROTATE:
    en: Rotates the view.
    zh: 旋转视图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r466913b

  MultiplyBlending:
    en: Multiplies the stored color by the new one.
    zh: 将已存颜色乘以新颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r659752f

  MultiplyOperation:
    en: Multiplies the surface color by the reflection.
    zh: 将表面颜色乘以反射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re772485

  NearestFilter:
    en: Takes the nearest texel.
    zh: 取最近的纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9216df5

  NearestMipMapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    zh: 混合两个 mipmap 层级中各自最近的纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd35187d

  NearestMipmapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    zh: 混合两个 mipmap 层级中各自最近的纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd35187d

  NearestMipMapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    zh: 取最近的 mipmap 层级中最近的纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b6120d

  NearestMipmapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    zh: 取最近的 mipmap 层级中最近的纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b6120d

  NeutralToneMapping:
    en: Khronos PBR Neutral, which keeps base colors true.
    zh: Khronos PBR Neutral，可忠实保留基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2cdd18

  NeverCompare:
    en: Never passes.
    zh: 始终不通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ff946b

  NeverDepth:
    en: Never passes.
    zh: 始终不通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ff946b

  NeverStencilFunc:
    en: Never passes.
    zh: 始终不通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ff946b

  NoBlending:
    en: Replaces the stored color.
    zh: 替换已存颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3dc008

  NoColorSpace:
    en: Data that is not color and is never converted.
    zh: 非颜色数据，从不转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r316f9a8

  NoNormalPacking:
    en: X, Y and Z in red, green and blue.
    zh: X、Y、Z 分别存于红、绿、蓝通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88f253c

  NormalAnimationBlendMode:
    en: Averaged with other actions by weight.
    zh: 与其他动作按权重求平均。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a90a3e

  NormalBlending:
    en: Covers the stored color according to alpha.
    zh: 按 alpha 覆盖已存颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r902d0da

  NormalGAPacking:
    en: X and Y in green and alpha.
    zh: X 和 Y 存于绿色和 alpha 通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a68ac8

  NormalMapTypes:
    en: The space of a normal map.
    zh: 法线贴图所在的空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2808d74

  NormalPacking:
    en: Which channels hold a normal.
    zh: 法线存于哪些通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r885d6b8

  NormalRGPacking:
    en: X and Y in red and green.
    zh: X 和 Y 存于红色和绿色通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r87edb19

  NotEqualCompare:
    en: Passes if the new value differs from the stored one.
    zh: 新值不等于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3a80c5

  NotEqualDepth:
    en: Passes if the new value differs from the stored one.
    zh: 新值不等于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3a80c5

  NotEqualStencilFunc:
    en: Passes if the new value differs from the stored one.
    zh: 新值不等于已存值时通过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3a80c5

  NoToneMapping:
    en: Leaves colors unchanged.
    zh: 保持颜色不变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ad929e

  ObjectSpaceNormalMap:
    en: Normals in the object's space.
    zh: 对象空间中的法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8400a0a

  OneFactor:
    en: Multiplies by one.
    zh: 乘以一。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radde7b5

  OneMinusConstantAlphaFactor:
    en: Multiplies by one minus the constant alpha.
    zh: 乘以 1 与常量 alpha 之差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ae3df6

  OneMinusConstantColorFactor:
    en: Multiplies by one minus the constant color.
    zh: 乘以 1 与常量颜色之差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf2ed529

  OneMinusDstAlphaFactor:
    en: Multiplies by one minus the stored alpha.
    zh: 乘以 1 与已存 alpha 之差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a6c826

  OneMinusDstColorFactor:
    en: Multiplies by one minus the stored color.
    zh: 乘以 1 与已存颜色之差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r161b6d5

  OneMinusSrcAlphaFactor:
    en: Multiplies by one minus the new alpha.
    zh: 乘以 1 与新 alpha 之差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra072109

  OneMinusSrcColorFactor:
    en: Multiplies by one minus the new color.
    zh: 乘以 1 与新颜色之差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8635a1b

  PCFShadowMap:
    en: Shadows softened by percentage-closer filtering.
    zh: 经百分比渐近过滤柔化的阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8afc298

  PCFSoftShadowMap:
    en: Shadows softened by percentage-closer filtering.
    zh: 经百分比渐近过滤柔化的阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8afc298

  PixelFormat:
    en: The channels of an uncompressed texture.
    zh: 未压缩纹理的通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra725f97

  R11_EAC_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    zh: 一种 RGTC 格式（BC4 或 BC5）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cb03f2

  RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    zh: 一种 RGTC 格式（BC4 或 BC5）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cb03f2

  RedFormat:
    en: One channel.
    zh: 单通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8eae702

  RedIntegerFormat:
    en: One integer channel.
    zh: 单个整数通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb625ce3

  ReinhardToneMapping:
    en: Reinhard's curve.
    zh: Reinhard 曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcb0458b

  RepeatWrapping:
    en: Tiles the texture.
    zh: 平铺纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88c3829

  ReplaceStencilOp:
    en: Sets it to the reference value.
    zh: 设为参考值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6054f8b

  ReverseSubtractEquation:
    en: Stored minus new.
    zh: 已存值减新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e83dbd

  REVISION:
    en: The release of three.js whose API this library follows.
    zh: 本库的 API 所遵循的 three.js 版本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r48f174f

  RG11_EAC_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  RGB_BPTC_SIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    zh: 一种 BPTC 格式（BC6H 或 BC7）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a6dcce

  RGB_BPTC_UNSIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    zh: 一种 BPTC 格式（BC6H 或 BC7）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a6dcce

  RGB_ETC1_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  RGB_ETC2_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  RGB_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    zh: 一种 PowerVR 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc641e68

  RGB_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    zh: 一种 PowerVR 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc641e68

  RGB_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    zh: 一种 S3TC 格式（BC1 到 BC3）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5be6862

  RGBA_ASTC_10x10_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_10x5_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_10x6_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_10x8_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_12x10_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_12x12_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_4x4_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_5x4_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_5x5_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_6x5_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_6x6_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_8x5_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_8x6_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_ASTC_8x8_Format:
    en: ASTC with the named block size.
    zh: ASTC 格式，块大小如名称所示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa2f12d

  RGBA_BPTC_Format:
    en: A BPTC format (BC6H or BC7).
    zh: 一种 BPTC 格式（BC6H 或 BC7）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a6dcce

  RGBA_ETC2_EAC_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  RGBA_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    zh: 一种 PowerVR 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc641e68

  RGBA_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    zh: 一种 PowerVR 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc641e68

  RGBA_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    zh: 一种 S3TC 格式（BC1 到 BC3）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5be6862

  RGBA_S3TC_DXT3_Format:
    en: An S3TC format (BC1 to BC3).
    zh: 一种 S3TC 格式（BC1 到 BC3）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5be6862

  RGBA_S3TC_DXT5_Format:
    en: An S3TC format (BC1 to BC3).
    zh: 一种 S3TC 格式（BC1 到 BC3）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5be6862

  RGBADepthPacking:
    en: Depth spread over four channels.
    zh: 深度分散存于四个通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3fd64

  RGBAFormat:
    en: Four channels.
    zh: 四通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc52afb0

  RGBAIntegerFormat:
    en: Four integer channels.
    zh: 四个整数通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f13686

  RGBDepthPacking:
    en: Depth spread over three channels.
    zh: 深度分散存于三个通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5bc2584

  RGBFormat:
    en: Three channels.
    zh: 三通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f3101a

  RGBIntegerFormat:
    en: Three integer channels.
    zh: 三个整数通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15a7a9a

  RGDepthPacking:
    en: Depth spread over two channels.
    zh: 深度分散存于两个通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20fc279

  RGFormat:
    en: Two channels.
    zh: 双通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad07e64

  RGIntegerFormat:
    en: Two integer channels.
    zh: 两个整数通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebf6552

  ShadowMapType:
    en: How shadow edges are filtered.
    zh: 阴影边缘的过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d34279

  ShortType:
    en: Signed 16-bit integers.
    zh: 有符号 16 位整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r243f51d

  Side:
    en: Which faces are drawn.
    zh: 绘制哪些面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r061392c

  SIGNED_R11_EAC_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  SIGNED_RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    zh: 一种 RGTC 格式（BC4 或 BC5）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cb03f2

  SIGNED_RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    zh: 一种 RGTC 格式（BC4 或 BC5）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cb03f2

  SIGNED_RG11_EAC_Format:
    en: An Ericsson compression format.
    zh: 一种 Ericsson 压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35170f1

  SrcAlphaFactor:
    en: Multiplies by the new alpha.
    zh: 乘以新的 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r601a6bd

  SrcAlphaSaturateFactor:
    en: Multiplies by the lesser of the new alpha and one minus the stored alpha.
    zh: 取新 alpha 和“1 减已存 alpha”中的较小者作为乘数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r10e9659

  SrcColorFactor:
    en: Multiplies by the new color.
    zh: 乘以新颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc8ab58

  SRGBColorSpace:
    en: sRGB, as in CSS and most images.
    zh: sRGB，即 CSS 和多数图像所用的色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29b9b11

  SRGBTransfer:
    en: Values follow the sRGB curve.
    zh: 数值遵循 sRGB 曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r340a9ef

  StaticCopyUsage:
    en: Data that is written once.
    zh: 只写入一次的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ac7631

  StaticDrawUsage:
    en: Data that is written once.
    zh: 只写入一次的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ac7631

  StaticReadUsage:
    en: Data that is written once.
    zh: 只写入一次的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ac7631

  StencilFunc:
    en: The test that the stencil reference must pass.
    zh: 模板参考值必须通过的测试。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3fdcd7

  StencilOp:
    en: What happens to the stored stencil value.
    zh: 对已存模板值执行的操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8607373

  StreamCopyUsage:
    en: Data that is used only a few times.
    zh: 只使用少数几次的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a799ea

  StreamDrawUsage:
    en: Data that is used only a few times.
    zh: 只使用少数几次的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a799ea

  StreamReadUsage:
    en: Data that is used only a few times.
    zh: 只使用少数几次的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a799ea

  SubtractEquation:
    en: New minus stored.
    zh: 新值减已存值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b22a71

  SubtractiveBlending:
    en: Darkens the stored color by the new one.
    zh: 按新颜色压暗已存颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r03d3b46

  TangentSpaceNormalMap:
    en: Normals relative to the surface.
    zh: 相对于表面的法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf36ea08

  TextureComparisonFunction:
    en: The test made when a depth texture is sampled.
    zh: 对深度纹理采样时执行的测试。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc07cfcb

  TextureDataType:
    en: How texel values are stored.
    zh: 纹素值的存储方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ffcb8b

  TextureFilter:
    en: How texels are blended.
    zh: 纹素的混合方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re76181c

  ToneMapping:
    en: How bright colors are fitted to the display.
    zh: 将高亮颜色适配到显示器的方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4212923

  TOUCH:
    en: The actions that controls give to touches.
    zh: 控制器为触摸指定的操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5b3242c

  TOUCH.DOLLY_PAN:
    en: Pinching zooms, and dragging pans.
    zh: 捏合缩放，拖动平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0fb28f2

  TOUCH.DOLLY_ROTATE:
    en: Pinching zooms, and dragging rotates.
    zh: 捏合缩放，拖动旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15cf836

  TOUCH.PAN:
    en: Moves the view sideways.
    zh: 平移视图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r96c9f50

  TOUCH.ROTATE:
    en: Rotates the view.
    zh: 旋转视图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r466913b

  TriangleFanDrawMode:
    en: Each vertex joins the one before it and the first.
    zh: 每个顶点与前一个顶点及第一个顶点相连。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad61c05

  TrianglesDrawMode:
    en: Every three vertices form a triangle.
    zh: 每三个顶点构成一个三角形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c805d0

  TrianglesDrawModes:
    en: How vertices form triangles.
    zh: 顶点构成三角形的方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8f150a

  TriangleStripDrawMode:
    en: Each vertex joins the two before it.
    zh: 每个顶点与前两个顶点相连。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69792ec

  UnsignedByteType:
    en: Unsigned 8-bit integers.
    zh: 无符号 8 位整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb29b74a

  UnsignedInt101111Type:
    en: RGB as floats of 11, 11 and 10 bits.
    zh: RGB 分别为 11、11 和 10 位浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ec9802

  UnsignedInt248Type:
    en: 24 bits of depth and 8 of stencil.
    zh: 24 位深度加 8 位模板。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3fd3f80

  UnsignedInt5999Type:
    en: RGB with 9 bits each and a shared exponent.
    zh: RGB 各 9 位，共用一个指数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83f7098

  UnsignedIntType:
    en: Unsigned 32-bit integers.
    zh: 无符号 32 位整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9fe27df

  UnsignedShort4444Type:
    en: RGBA with 4 bits each.
    zh: RGBA 各 4 位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8e28ec8

  UnsignedShort5551Type:
    en: RGB with 5 bits each, and 1 bit of alpha.
    zh: RGB 各 5 位，alpha 占 1 位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf2d543e

  UnsignedShortType:
    en: Unsigned 16-bit integers.
    zh: 无符号 16 位整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3475505

  Usage:
    en: A hint of how a buffer is used.
    zh: 关于缓冲区用法的提示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcd15c0e

  UVMapping:
    en: Looked up by texture coordinates.
    zh: 按纹理坐标查找。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r87d76b9

  VERSION:
    en: The version of this library.
    zh: 本库的版本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a7f2c2

  VSMShadowMap:
    en: Shadows softened by a variance map.
    zh: 用方差贴图柔化的阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06d9659

  WebGLCoordinateSystem:
    en: Clip depth runs from -1 to 1.
    zh: 裁剪空间的深度范围为 -1 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r245d3ec

  WebGPUCoordinateSystem:
    en: Clip depth runs from 0 to 1.
    zh: 裁剪空间的深度范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rffc81bd

  WrapAroundEnding:
    en: Continues into the other end.
    zh: 与另一端衔接。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2031502

  Wrapping:
    en: What a texture shows outside the range 0 to 1.
    zh: 纹理在 0 到 1 范围之外显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e7db9b

  ZeroCurvatureEnding:
    en: Ends with the slope of the nearest interval.
    zh: 以最近区间的斜率结束。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r462c5cc

  ZeroFactor:
    en: Multiplies by zero.
    zh: 乘以零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8b0ee6f

  ZeroSlopeEnding:
    en: Ends at rest.
    zh: 以静止状态结束。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3293bb

  ZeroStencilOp:
    en: Sets it to zero.
    zh: 设为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4181a8a
