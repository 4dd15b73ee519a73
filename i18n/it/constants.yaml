# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  ACESFilmicToneMapping:
    en: A fit of the ACES film curve.
    it: Un'approssimazione della curva filmica ACES.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r363b4f7

  AddEquation:
    en: New plus stored.
    it: Il valore nuovo più quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55c9559

  AdditiveAnimationBlendMode:
    en: Added on top of other actions.
    it: Si somma alle altre azioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb8f62c4

  AdditiveBlending:
    en: Adds to the stored color.
    it: Somma al colore memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0a3aba7

  AddOperation:
    en: Adds the reflection to the surface color.
    it: Somma il riflesso al colore della superficie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r307b7db

  AgXToneMapping:
    en: The AgX transform, which fades highlights to white.
    it: La trasformazione AgX, che sfuma le alte luci verso il bianco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcd29058

  AlphaFormat:
    en: Alpha alone.
    it: Solo alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8b6f5af

  AlwaysCompare:
    en: Always passes.
    it: Il test è sempre superato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c4f53e

  AlwaysDepth:
    en: Always passes.
    it: Il test è sempre superato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c4f53e

  AlwaysStencilFunc:
    en: Always passes.
    it: Il test è sempre superato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c4f53e

  AnimationActionLoopStyles:
    en: What an action does at the end of its clip.
    it: Ciò che un'azione fa alla fine della sua clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd453be

  AnimationBlendMode:
    en: How an action combines with others.
    it: Il modo in cui un'azione si combina con le altre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4621f7

  AnyMapping:
    en: How a texture is looked up.
    it: Il modo in cui viene campionata una texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r433019b

  AnyPixelFormat:
    en: Any texture format.
    it: Un formato di texture qualsiasi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra346ac5

  AttachedBindMode:
    en: The mesh shares world space with its skeleton.
    it: La mesh condivide lo spazio globale con il suo scheletro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa9d752

  BackSide:
    en: Draws only back faces.
    it: Disegna solo le facce posteriori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9489bc0

  BasicDepthPacking:
    en: Depth as a gray, white when near.
    it: La profondità come grigio, bianco da vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4707a41

  BasicShadowMap:
    en: Hard, unfiltered shadows.
    it: Ombre nette, non filtrate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0def00c

  BindMode:
    en: How a skinned mesh relates to its skeleton.
    it: La relazione tra una mesh con skinning e il suo scheletro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9a9d109

  Blending:
    en: How a new color combines with the stored one.
    it: Il modo in cui un colore nuovo si combina con quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f1150b

  BlendingDstFactor:
    en: A weight in custom blending.
    it: Un peso nella fusione personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f742fa

  BlendingEquation:
    en: How the two weighted colors are joined.
    it: Il modo in cui si combinano i due colori pesati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r25265fc

  BlendingSrcFactor:
    en: A weight in custom blending.
    it: Un peso nella fusione personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f742fa

  ByteType:
    en: Signed 8-bit integers.
    it: Interi a 8 bit con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46c59f6

  CineonToneMapping:
    en: A curve modeled on Cineon film.
    it: Una curva modellata sulla pellicola Cineon.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07f6a7a

  ClampToEdgeWrapping:
    en: Stretches the edge texels.
    it: Estende i texel del bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a81eca

  ColorSpace:
    en: The meaning of color values.
    it: Il significato dei valori di colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r684f2df

  ColorSpaceTransfer:
    en: How stored values relate to light.
    it: La relazione tra i valori memorizzati e la luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2c13db

  Combine:
    en: How a reflection joins the surface color.
    it: Il modo in cui un riflesso si combina con il colore della superficie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc6cdcd5

  CompressedPixelFormat:
    en: A block compression format, which the GPU must support.
    it: Un formato di compressione a blocchi, che la GPU deve supportare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e134fb

  ConstantAlphaFactor:
    en: Multiplies by the constant alpha.
    it: Moltiplica per l'alfa costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r423fff2

  ConstantColorFactor:
    en: Multiplies by the constant color.
    it: Moltiplica per il colore costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r455f949

  CoordinateSystem:
    en: The depth range of clip space.
    it: L'intervallo di profondità dello spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r930903e

  CubeReflectionMapping:
    en: A cube, looked up by the reflected direction.
    it: Un cubo, campionato nella direzione riflessa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc15e621

  CubeRefractionMapping:
    en: A cube, looked up by the refracted direction.
    it: Un cubo, campionato nella direzione rifratta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd960e0e

  CubeTextureMapping:
    en: How a cube texture is looked up.
    it: Il modo in cui viene campionata una texture cubica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0d59b5

  CullFace:
    en: Which faces are skipped.
    it: Quali facce vengono scartate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r507c8fb

  CullFaceBack:
    en: Skips back faces.
    it: Scarta le facce posteriori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc37492f

  CullFaceFront:
    en: Skips front faces.
    it: Scarta le facce anteriori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ce4911

  CullFaceFrontBack:
    en: Skips all faces.
    it: Scarta tutte le facce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ff2785

  CullFaceNone:
    en: Skips no faces.
    it: Non scarta alcuna faccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1e6b9f

  CustomBlending:
    en: Uses the material's own factors and equation.
    it: Usa i fattori e l'equazione del materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ea7021

  CustomToneMapping:
    en: "Not offered: it warns and changes nothing. Use a {@link RenderPipeline} for your own curve."
    it: "Non disponibile: emette un avviso e non cambia nulla. Per una curva personalizzata usare una {@link RenderPipeline}."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re581af4

  DecrementStencilOp:
    en: Subtracts one, down to zero.
    it: Sottrae uno, fino a zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7b4f7b

  DecrementWrapStencilOp:
    en: Subtracts one, wrapping to the maximum.
    it: Sottrae uno; dopo lo zero riparte dal massimo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42386f7

  DepthFormat:
    en: Depth alone.
    it: ""
    enUpdated: 2026-12-21

  DepthModes:
    en: The test that a fragment's depth must pass.
    it: ""
    enUpdated: 2026-12-21

  DepthPackingStrategies:
    en: How depth is written as a color.
    it: ""
    enUpdated: 2026-12-21

  DepthStencilFormat:
    en: Depth and stencil.
    it: ""
    enUpdated: 2026-12-21

  DepthTexturePixelFormat:
    en: The channels of a depth texture.
    it: ""
    enUpdated: 2026-12-21

  DetachedBindMode:
    en: The mesh's own transform applies on top of its skeleton.
    it: ""
    enUpdated: 2026-12-21

  DoubleSide:
    en: Draws both sides of each face.
    it: ""
    enUpdated: 2026-12-21

  DstAlphaFactor:
    en: Multiplies by the stored alpha.
    it: ""
    enUpdated: 2026-12-21

  DstColorFactor:
    en: Multiplies by the stored color.
    it: ""
    enUpdated: 2026-12-21

  DynamicCopyUsage:
    en: Data that is rewritten often.
    it: ""
    enUpdated: 2026-12-21

  DynamicDrawUsage:
    en: Data that is rewritten often.
    it: ""
    enUpdated: 2026-12-21

  DynamicReadUsage:
    en: Data that is rewritten often.
    it: ""
    enUpdated: 2026-12-21

  EqualCompare:
    en: Passes if the new value equals the stored one.
    it: ""
    enUpdated: 2026-12-21

  EqualDepth:
    en: Passes if the new value equals the stored one.
    it: ""
    enUpdated: 2026-12-21

  EqualStencilFunc:
    en: Passes if the new value equals the stored one.
    it: ""
    enUpdated: 2026-12-21

  EquirectangularReflectionMapping:
    en: A panorama, looked up by the reflected direction.
    it: ""
    enUpdated: 2026-12-21

  EquirectangularRefractionMapping:
    en: A panorama, looked up by the refracted direction.
    it: ""
    enUpdated: 2026-12-21

  FloatType:
    en: 32-bit floats.
    it: ""
    enUpdated: 2026-12-21

  FrontSide:
    en: Draws only front faces.
    it: ""
    enUpdated: 2026-12-21

  GLSL1:
    en: GLSL ES 1.00.
    it: ""
    enUpdated: 2026-12-21

  GLSL3:
    en: GLSL ES 3.00.
    it: ""
    enUpdated: 2026-12-21

  GLSLVersion:
    en: The dialect of a hand-written shader.
    it: ""
    enUpdated: 2026-12-21

  GreaterCompare:
    en: Passes if the new value is greater than the stored one.
    it: ""
    enUpdated: 2026-12-21

  GreaterDepth:
    en: Passes if the new value is greater than the stored one.
    it: ""
    enUpdated: 2026-12-21

  GreaterEqualCompare:
    en: Passes unless the new value is less than the stored one.
    it: ""
    enUpdated: 2026-12-21

  GreaterEqualDepth:
    en: Passes unless the new value is less than the stored one.
    it: ""
    enUpdated: 2026-12-21

  GreaterEqualStencilFunc:
    en: Passes unless the new value is less than the stored one.
    it: ""
    enUpdated: 2026-12-21

  GreaterStencilFunc:
    en: Passes if the new value is greater than the stored one.
    it: ""
    enUpdated: 2026-12-21

  HalfFloatType:
    en: 16-bit floats.
    it: ""
    enUpdated: 2026-12-21

  IncrementStencilOp:
    en: Adds one, up to the maximum.
    it: ""
    enUpdated: 2026-12-21

  IncrementWrapStencilOp:
    en: Adds one, wrapping to zero.
    it: ""
    enUpdated: 2026-12-21

  InterpolateBezier:
    en: Follows Bézier curves given by the track's tangents.
    it: ""
    enUpdated: 2026-12-21

  InterpolateDiscrete:
    en: Holds each value until the next keyframe.
    it: ""
    enUpdated: 2026-12-21

  InterpolateLinear:
    en: Moves evenly between keyframes.
    it: ""
    enUpdated: 2026-12-21

  InterpolateSmooth:
    en: Follows a cubic spline through the keyframes.
    it: ""
    enUpdated: 2026-12-21

  InterpolationEndingModes:
    en: How a smooth track behaves at its ends.
    it: ""
    enUpdated: 2026-12-21

  InterpolationModes:
    en: How values between keyframes are found.
    it: ""
    enUpdated: 2026-12-21

  IntType:
    en: Signed 32-bit integers.
    it: ""
    enUpdated: 2026-12-21

  InvertStencilOp:
    en: Flips its bits.
    it: ""
    enUpdated: 2026-12-21

  KeepStencilOp:
    en: Leaves it unchanged.
    it: ""
    enUpdated: 2026-12-21

  LessCompare:
    en: Passes if the new value is less than the stored one.
    it: ""
    enUpdated: 2026-12-21

  LessDepth:
    en: Passes if the new value is less than the stored one.
    it: ""
    enUpdated: 2026-12-21

  LessEqualCompare:
    en: Passes unless the new value is greater than the stored one.
    it: ""
    enUpdated: 2026-12-21

  LessEqualDepth:
    en: Passes unless the new value is greater than the stored one.
    it: ""
    enUpdated: 2026-12-21

  LessEqualStencilFunc:
    en: Passes unless the new value is greater than the stored one.
    it: ""
    enUpdated: 2026-12-21

  LessStencilFunc:
    en: Passes if the new value is less than the stored one.
    it: ""
    enUpdated: 2026-12-21

  LinearFilter:
    en: Blends the four nearest texels.
    it: ""
    enUpdated: 2026-12-21

  LinearMipMapLinearFilter:
    en: Blends four texels in each of two mip levels.
    it: ""
    enUpdated: 2026-12-21

  LinearMipmapLinearFilter:
    en: Blends four texels in each of two mip levels.
    it: ""
    enUpdated: 2026-12-21

  LinearMipMapNearestFilter:
    en: Blends four texels of the nearest mip level.
    it: ""
    enUpdated: 2026-12-21

  LinearMipmapNearestFilter:
    en: Blends four texels of the nearest mip level.
    it: ""
    enUpdated: 2026-12-21

  LinearSRGBColorSpace:
    en: sRGB primaries with values proportional to light.
    it: ""
    enUpdated: 2026-12-21

  LinearToneMapping:
    en: Applies only the exposure.
    it: ""
    enUpdated: 2026-12-21

  LinearTransfer:
    en: Values are proportional to light.
    it: ""
    enUpdated: 2026-12-21

  LoopOnce:
    en: Plays once.
    it: ""
    enUpdated: 2026-12-21

  LoopPingPong:
    en: Plays forward and backward in turn.
    it: ""
    enUpdated: 2026-12-21

  LoopRepeat:
    en: Jumps back to the start.
    it: ""
    enUpdated: 2026-12-21

  MagnificationTextureFilter:
    en: How an enlarged texture is filtered.
    it: ""
    enUpdated: 2026-12-21

  Mapping:
    en: How a flat texture is looked up.
    it: ""
    enUpdated: 2026-12-21

  MaterialBlending:
    en: Meant for multiple render outputs, which are not offered. It acts as `NormalBlending`.
    it: ""
    enUpdated: 2026-12-21

  MaxEquation:
    en: The greater of new and stored.
    it: ""
    enUpdated: 2026-12-21

  MinEquation:
    en: The lesser of new and stored.
    it: ""
    enUpdated: 2026-12-21

  MinificationTextureFilter:
    en: How a shrunken texture is filtered.
    it: ""
    enUpdated: 2026-12-21

  MirroredRepeatWrapping:
    en: Tiles the texture, mirroring every other tile.
    it: ""
    enUpdated: 2026-12-21

  MixOperation:
    en: Blends the surface color with the reflection.
    it: ""
    enUpdated: 2026-12-21

  MOUSE:
    en: Mouse buttons, and the actions that controls give them.
    it: ""
    enUpdated: 2026-12-21

  MOUSE.DOLLY:
    en: Moves closer or farther away.
    it: ""
    enUpdated: 2026-12-21

  MOUSE.LEFT:
    en: The left button.
    it: ""
    enUpdated: 2026-12-21

  MOUSE.MIDDLE:
    en: The middle button.
    it: ""
    enUpdated: 2026-12-21

  MOUSE.PAN:
    en: Moves the view sideways.
    it: ""
    enUpdated: 2026-12-21

  MOUSE.RIGHT:
    en: The right button.
    it: ""
    enUpdated: 2026-12-21

  MOUSE.ROTATE:
    en: Rotates the view.
    it: ""
    enUpdated: 2026-12-21

  MultiplyBlending:
    en: Multiplies the stored color by the new one.
    it: ""
    enUpdated: 2026-12-21

  MultiplyOperation:
    en: Multiplies the surface color by the reflection.
    it: ""
    enUpdated: 2026-12-21

  NearestFilter:
    en: Takes the nearest texel.
    it: ""
    enUpdated: 2026-12-21

  NearestMipMapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    it: ""
    enUpdated: 2026-12-21

  NearestMipmapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    it: ""
    enUpdated: 2026-12-21

  NearestMipMapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    it: ""
    enUpdated: 2026-12-21

  NearestMipmapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    it: ""
    enUpdated: 2026-12-21

  NeutralToneMapping:
    en: Khronos PBR Neutral, which keeps base colors true.
    it: ""
    enUpdated: 2026-12-21

  NeverCompare:
    en: Never passes.
    it: ""
    enUpdated: 2026-12-21

  NeverDepth:
    en: Never passes.
    it: ""
    enUpdated: 2026-12-21

  NeverStencilFunc:
    en: Never passes.
    it: ""
    enUpdated: 2026-12-21

  NoBlending:
    en: Replaces the stored color.
    it: ""
    enUpdated: 2026-12-21

  NoColorSpace:
    en: Data that is not color and is never converted.
    it: ""
    enUpdated: 2026-12-21

  NoNormalPacking:
    en: X, Y and Z in red, green and blue.
    it: ""
    enUpdated: 2026-12-21

  NormalAnimationBlendMode:
    en: Averaged with other actions by weight.
    it: ""
    enUpdated: 2026-12-21

  NormalBlending:
    en: Covers the stored color according to alpha.
    it: ""
    enUpdated: 2026-12-21

  NormalGAPacking:
    en: X and Y in green and alpha.
    it: ""
    enUpdated: 2026-12-21

  NormalMapTypes:
    en: The space of a normal map.
    it: ""
    enUpdated: 2026-12-21

  NormalPacking:
    en: Which channels hold a normal.
    it: ""
    enUpdated: 2026-12-21

  NormalRGPacking:
    en: X and Y in red and green.
    it: ""
    enUpdated: 2026-12-21

  NotEqualCompare:
    en: Passes if the new value differs from the stored one.
    it: ""
    enUpdated: 2026-12-21

  NotEqualDepth:
    en: Passes if the new value differs from the stored one.
    it: ""
    enUpdated: 2026-12-21

  NotEqualStencilFunc:
    en: Passes if the new value differs from the stored one.
    it: ""
    enUpdated: 2026-12-21

  NoToneMapping:
    en: Leaves colors unchanged.
    it: ""
    enUpdated: 2026-12-21

  ObjectSpaceNormalMap:
    en: Normals in the object's space.
    it: ""
    enUpdated: 2026-12-21

  OneFactor:
    en: Multiplies by one.
    it: ""
    enUpdated: 2026-12-21

  OneMinusConstantAlphaFactor:
    en: Multiplies by one minus the constant alpha.
    it: ""
    enUpdated: 2026-12-21

  OneMinusConstantColorFactor:
    en: Multiplies by one minus the constant color.
    it: ""
    enUpdated: 2026-12-21

  OneMinusDstAlphaFactor:
    en: Multiplies by one minus the stored alpha.
    it: ""
    enUpdated: 2026-12-21

  OneMinusDstColorFactor:
    en: Multiplies by one minus the stored color.
    it: ""
    enUpdated: 2026-12-21

  OneMinusSrcAlphaFactor:
    en: Multiplies by one minus the new alpha.
    it: ""
    enUpdated: 2026-12-21

  OneMinusSrcColorFactor:
    en: Multiplies by one minus the new color.
    it: ""
    enUpdated: 2026-12-21

  PCFShadowMap:
    en: Shadows softened by percentage-closer filtering.
    it: ""
    enUpdated: 2026-12-21

  PCFSoftShadowMap:
    en: Shadows softened by percentage-closer filtering.
    it: ""
    enUpdated: 2026-12-21

  PixelFormat:
    en: The channels of an uncompressed texture.
    it: ""
    enUpdated: 2026-12-21

  R11_EAC_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    it: ""
    enUpdated: 2026-12-21

  RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    it: ""
    enUpdated: 2026-12-21

  RedFormat:
    en: One channel.
    it: ""
    enUpdated: 2026-12-21

  RedIntegerFormat:
    en: One integer channel.
    it: ""
    enUpdated: 2026-12-21

  ReinhardToneMapping:
    en: Reinhard's curve.
    it: ""
    enUpdated: 2026-12-21

  RepeatWrapping:
    en: Tiles the texture.
    it: ""
    enUpdated: 2026-12-21

  ReplaceStencilOp:
    en: Sets it to the reference value.
    it: ""
    enUpdated: 2026-12-21

  ReverseSubtractEquation:
    en: Stored minus new.
    it: ""
    enUpdated: 2026-12-21

  REVISION:
    en: The release of three.js whose API this library follows.
    it: ""
    enUpdated: 2026-12-21

  RG11_EAC_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  RGB_BPTC_SIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    it: ""
    enUpdated: 2026-12-21

  RGB_BPTC_UNSIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    it: ""
    enUpdated: 2026-12-21

  RGB_ETC1_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  RGB_ETC2_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  RGB_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    it: ""
    enUpdated: 2026-12-21

  RGB_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    it: ""
    enUpdated: 2026-12-21

  RGB_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x10_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x5_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x6_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_10x8_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_12x10_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_12x12_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_4x4_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_5x4_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_5x5_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_6x5_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_6x6_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x5_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x6_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_ASTC_8x8_Format:
    en: ASTC with the named block size.
    it: ""
    enUpdated: 2026-12-21

  RGBA_BPTC_Format:
    en: A BPTC format (BC6H or BC7).
    it: ""
    enUpdated: 2026-12-21

  RGBA_ETC2_EAC_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  RGBA_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    it: ""
    enUpdated: 2026-12-21

  RGBA_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    it: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    it: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT3_Format:
    en: An S3TC format (BC1 to BC3).
    it: ""
    enUpdated: 2026-12-21

  RGBA_S3TC_DXT5_Format:
    en: An S3TC format (BC1 to BC3).
    it: ""
    enUpdated: 2026-12-21

  RGBADepthPacking:
    en: Depth spread over four channels.
    it: ""
    enUpdated: 2026-12-21

  RGBAFormat:
    en: Four channels.
    it: ""
    enUpdated: 2026-12-21

  RGBAIntegerFormat:
    en: Four integer channels.
    it: ""
    enUpdated: 2026-12-21

  RGBDepthPacking:
    en: Depth spread over three channels.
    it: ""
    enUpdated: 2026-12-21

  RGBFormat:
    en: Three channels.
    it: ""
    enUpdated: 2026-12-21

  RGBIntegerFormat:
    en: Three integer channels.
    it: ""
    enUpdated: 2026-12-21

  RGDepthPacking:
    en: Depth spread over two channels.
    it: ""
    enUpdated: 2026-12-21

  RGFormat:
    en: Two channels.
    it: ""
    enUpdated: 2026-12-21

  RGIntegerFormat:
    en: Two integer channels.
    it: ""
    enUpdated: 2026-12-21

  ShadowMapType:
    en: How shadow edges are filtered.
    it: ""
    enUpdated: 2026-12-21

  ShortType:
    en: Signed 16-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Side:
    en: Which faces are drawn.
    it: ""
    enUpdated: 2026-12-21

  SIGNED_R11_EAC_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  SIGNED_RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    it: ""
    enUpdated: 2026-12-21

  SIGNED_RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    it: ""
    enUpdated: 2026-12-21

  SIGNED_RG11_EAC_Format:
    en: An Ericsson compression format.
    it: ""
    enUpdated: 2026-12-21

  SrcAlphaFactor:
    en: Multiplies by the new alpha.
    it: ""
    enUpdated: 2026-12-21

  SrcAlphaSaturateFactor:
    en: Multiplies by the lesser of the new alpha and one minus the stored alpha.
    it: ""
    enUpdated: 2026-12-21

  SrcColorFactor:
    en: Multiplies by the new color.
    it: ""
    enUpdated: 2026-12-21

  SRGBColorSpace:
    en: sRGB, as in CSS and most images.
    it: ""
    enUpdated: 2026-12-21

  SRGBTransfer:
    en: Values follow the sRGB curve.
    it: ""
    enUpdated: 2026-12-21

  StaticCopyUsage:
    en: Data that is written once.
    it: ""
    enUpdated: 2026-12-21

  StaticDrawUsage:
    en: Data that is written once.
    it: ""
    enUpdated: 2026-12-21

  StaticReadUsage:
    en: Data that is written once.
    it: ""
    enUpdated: 2026-12-21

  StencilFunc:
    en: The test that the stencil reference must pass.
    it: ""
    enUpdated: 2026-12-21

  StencilOp:
    en: What happens to the stored stencil value.
    it: ""
    enUpdated: 2026-12-21

  StreamCopyUsage:
    en: Data that is used only a few times.
    it: ""
    enUpdated: 2026-12-21

  StreamDrawUsage:
    en: Data that is used only a few times.
    it: ""
    enUpdated: 2026-12-21

  StreamReadUsage:
    en: Data that is used only a few times.
    it: ""
    enUpdated: 2026-12-21

  SubtractEquation:
    en: New minus stored.
    it: ""
    enUpdated: 2026-12-21

  SubtractiveBlending:
    en: Darkens the stored color by the new one.
    it: ""
    enUpdated: 2026-12-21

  TangentSpaceNormalMap:
    en: Normals relative to the surface.
    it: ""
    enUpdated: 2026-12-21

  TextureComparisonFunction:
    en: The test made when a depth texture is sampled.
    it: ""
    enUpdated: 2026-12-21

  TextureDataType:
    en: How texel values are stored.
    it: ""
    enUpdated: 2026-12-21

  TextureFilter:
    en: How texels are blended.
    it: ""
    enUpdated: 2026-12-21

  ToneMapping:
    en: How bright colors are fitted to the display.
    it: ""
    enUpdated: 2026-12-21

  TOUCH:
    en: The actions that controls give to touches.
    it: ""
    enUpdated: 2026-12-21

  TOUCH.DOLLY_PAN:
    en: Pinching zooms, and dragging pans.
    it: ""
    enUpdated: 2026-12-21

  TOUCH.DOLLY_ROTATE:
    en: Pinching zooms, and dragging rotates.
    it: ""
    enUpdated: 2026-12-21

  TOUCH.PAN:
    en: Moves the view sideways.
    it: ""
    enUpdated: 2026-12-21

  TOUCH.ROTATE:
    en: Rotates the view.
    it: ""
    enUpdated: 2026-12-21

  TriangleFanDrawMode:
    en: Each vertex joins the one before it and the first.
    it: ""
    enUpdated: 2026-12-21

  TrianglesDrawMode:
    en: Every three vertices form a triangle.
    it: ""
    enUpdated: 2026-12-21

  TrianglesDrawModes:
    en: How vertices form triangles.
    it: ""
    enUpdated: 2026-12-21

  TriangleStripDrawMode:
    en: Each vertex joins the two before it.
    it: ""
    enUpdated: 2026-12-21

  UnsignedByteType:
    en: Unsigned 8-bit integers.
    it: ""
    enUpdated: 2026-12-21

  UnsignedInt101111Type:
    en: RGB as floats of 11, 11 and 10 bits.
    it: ""
    enUpdated: 2026-12-21

  UnsignedInt248Type:
    en: 24 bits of depth and 8 of stencil.
    it: ""
    enUpdated: 2026-12-21

  UnsignedInt5999Type:
    en: RGB with 9 bits each and a shared exponent.
    it: ""
    enUpdated: 2026-12-21

  UnsignedIntType:
    en: Unsigned 32-bit integers.
    it: ""
    enUpdated: 2026-12-21

  UnsignedShort4444Type:
    en: RGBA with 4 bits each.
    it: ""
    enUpdated: 2026-12-21

  UnsignedShort5551Type:
    en: RGB with 5 bits each, and 1 bit of alpha.
    it: ""
    enUpdated: 2026-12-21

  UnsignedShortType:
    en: Unsigned 16-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Usage:
    en: A hint of how a buffer is used.
    it: ""
    enUpdated: 2026-12-21

  UVMapping:
    en: Looked up by texture coordinates.
    it: ""
    enUpdated: 2026-12-21

  VERSION:
    en: The version of this library.
    it: ""
    enUpdated: 2026-12-21

  VSMShadowMap:
    en: Shadows softened by a variance map.
    it: ""
    enUpdated: 2026-12-21

  WebGLCoordinateSystem:
    en: Clip depth runs from -1 to 1.
    it: ""
    enUpdated: 2026-12-21

  WebGPUCoordinateSystem:
    en: Clip depth runs from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  WrapAroundEnding:
    en: Continues into the other end.
    it: ""
    enUpdated: 2026-12-21

  Wrapping:
    en: What a texture shows outside the range 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  ZeroCurvatureEnding:
    en: Ends with the slope of the nearest interval.
    it: ""
    enUpdated: 2026-12-21

  ZeroFactor:
    en: Multiplies by zero.
    it: ""
    enUpdated: 2026-12-21

  ZeroSlopeEnding:
    en: Ends at rest.
    it: ""
    enUpdated: 2026-12-21

  ZeroStencilOp:
    en: Sets it to zero.
    it: ""
    enUpdated: 2026-12-21
