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
    en: "Your own curve: replace the function of this name in `ShaderChunk.tonemapping_pars_fragment`."
    it: "Una curva personalizzata: sostituire la funzione con questo nome in `ShaderChunk.tonemapping_pars_fragment`."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r3e39ab3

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
    it: Solo profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4caf4fe

  DepthModes:
    en: The test that a fragment's depth must pass.
    it: Il test che la profondità di un frammento deve superare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1bdff76

  DepthPackingStrategies:
    en: How depth is written as a color.
    it: Il modo in cui la profondità viene scritta come colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb352473

  DepthStencilFormat:
    en: Depth and stencil.
    it: Profondità e stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ee5170

  DepthTexturePixelFormat:
    en: The channels of a depth texture.
    it: I canali di una texture di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7396083

  DetachedBindMode:
    en: The mesh's own transform applies on top of its skeleton.
    it: La trasformazione della mesh si applica in aggiunta al suo scheletro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcd3e4be

  DoubleSide:
    en: Draws both sides of each face.
    it: Disegna entrambi i lati di ogni faccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fa48ab

  DstAlphaFactor:
    en: Multiplies by the stored alpha.
    it: Moltiplica per l'alfa memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r947644e

  DstColorFactor:
    en: Multiplies by the stored color.
    it: Moltiplica per il colore memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb17c107

  DynamicCopyUsage:
    en: Data that is rewritten often.
    it: Dati riscritti spesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a06b31

  DynamicDrawUsage:
    en: Data that is rewritten often.
    it: Dati riscritti spesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a06b31

  DynamicReadUsage:
    en: Data that is rewritten often.
    it: Dati riscritti spesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a06b31

  EqualCompare:
    en: Passes if the new value equals the stored one.
    it: Il test è superato se il valore nuovo è uguale a quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc60ce34

  EqualDepth:
    en: Passes if the new value equals the stored one.
    it: Il test è superato se il valore nuovo è uguale a quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc60ce34

  EqualStencilFunc:
    en: Passes if the new value equals the stored one.
    it: Il test è superato se il valore nuovo è uguale a quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc60ce34

  EquirectangularReflectionMapping:
    en: A panorama, looked up by the reflected direction.
    it: Un panorama, campionato nella direzione riflessa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a5b6ff

  EquirectangularRefractionMapping:
    en: A panorama, looked up by the refracted direction.
    it: Un panorama, campionato nella direzione rifratta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9da6b08

  FloatType:
    en: 32-bit floats.
    it: Float a 32 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4c7d64

  FrontSide:
    en: Draws only front faces.
    it: Disegna solo le facce anteriori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb88b548

  GLSL1:
    en: GLSL ES 1.00.
    it: GLSL ES 1.00.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1725e28

  GLSL3:
    en: GLSL ES 3.00.
    it: GLSL ES 3.00.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r683b700

  GLSLVersion:
    en: The dialect of a hand-written shader.
    it: Il dialetto di uno shader scritto a mano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e2ae35

  GreaterCompare:
    en: Passes if the new value is greater than the stored one.
    it: Il test è superato se il valore nuovo è maggiore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r052b933

  GreaterDepth:
    en: Passes if the new value is greater than the stored one.
    it: Il test è superato se il valore nuovo è maggiore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r052b933

  GreaterEqualCompare:
    en: Passes unless the new value is less than the stored one.
    it: Il test è superato se il valore nuovo non è minore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra909616

  GreaterEqualDepth:
    en: Passes unless the new value is less than the stored one.
    it: Il test è superato se il valore nuovo non è minore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra909616

  GreaterEqualStencilFunc:
    en: Passes unless the new value is less than the stored one.
    it: Il test è superato se il valore nuovo non è minore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra909616

  GreaterStencilFunc:
    en: Passes if the new value is greater than the stored one.
    it: Il test è superato se il valore nuovo è maggiore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r052b933

  HalfFloatType:
    en: 16-bit floats.
    it: Float a 16 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb768bdb

  IncrementStencilOp:
    en: Adds one, up to the maximum.
    it: Aggiunge uno, fino al massimo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re4f73a5

  IncrementWrapStencilOp:
    en: Adds one, wrapping to zero.
    it: Aggiunge uno; dopo il massimo riparte da zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c993b2

  InterpolateBezier:
    en: Follows Bézier curves given by the track's tangents.
    it: Segue le curve di Bézier definite dalle tangenti della traccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra12887d

  InterpolateDiscrete:
    en: Holds each value until the next keyframe.
    it: Mantiene ogni valore fino al keyframe successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc2af9e2

  InterpolateLinear:
    en: Moves evenly between keyframes.
    it: Procede in modo uniforme tra i keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r827b71f

  InterpolateSmooth:
    en: Follows a cubic spline through the keyframes.
    it: Segue una spline cubica passante per i keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4dcf0c5

  InterpolationEndingModes:
    en: How a smooth track behaves at its ends.
    it: Il comportamento agli estremi di una traccia a interpolazione morbida.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbae79b6

  InterpolationModes:
    en: How values between keyframes are found.
    it: Il modo in cui si calcolano i valori tra i keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fa0bfb

  IntType:
    en: Signed 32-bit integers.
    it: Interi a 32 bit con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ab7515

  InvertStencilOp:
    en: Flips its bits.
    it: Ne inverte i bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9a396e1

  KeepStencilOp:
    en: Leaves it unchanged.
    it: Lo lascia invariato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9a508a

  LessCompare:
    en: Passes if the new value is less than the stored one.
    it: Il test è superato se il valore nuovo è minore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a5079

  LessDepth:
    en: Passes if the new value is less than the stored one.
    it: Il test è superato se il valore nuovo è minore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a5079

  LessEqualCompare:
    en: Passes unless the new value is greater than the stored one.
    it: Il test è superato se il valore nuovo non è maggiore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r140c556

  LessEqualDepth:
    en: Passes unless the new value is greater than the stored one.
    it: Il test è superato se il valore nuovo non è maggiore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r140c556

  LessEqualStencilFunc:
    en: Passes unless the new value is greater than the stored one.
    it: Il test è superato se il valore nuovo non è maggiore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r140c556

  LessStencilFunc:
    en: Passes if the new value is less than the stored one.
    it: Il test è superato se il valore nuovo è minore di quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a5079

  LinearFilter:
    en: Blends the four nearest texels.
    it: Fonde i quattro texel più vicini.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39cf469

  LinearMipMapLinearFilter:
    en: Blends four texels in each of two mip levels.
    it: Fonde quattro texel in ciascuno di due livelli di mipmap.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27b8712

  LinearMipmapLinearFilter:
    en: Blends four texels in each of two mip levels.
    it: Fonde quattro texel in ciascuno di due livelli di mipmap.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27b8712

  LinearMipMapNearestFilter:
    en: Blends four texels of the nearest mip level.
    it: Fonde quattro texel del livello di mipmap più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51503c6

  LinearMipmapNearestFilter:
    en: Blends four texels of the nearest mip level.
    it: Fonde quattro texel del livello di mipmap più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51503c6

  LinearSRGBColorSpace:
    en: sRGB primaries with values proportional to light.
    it: Primari sRGB con valori proporzionali alla luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b19256

  LinearToneMapping:
    en: Applies only the exposure.
    it: Applica solo l'esposizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r847ad78

  LinearTransfer:
    en: Values are proportional to light.
    it: I valori sono proporzionali alla luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ebc30c

  LoopOnce:
    en: Plays once.
    it: Riproduce una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8939b31

  LoopPingPong:
    en: Plays forward and backward in turn.
    it: Riproduce alternativamente in avanti e all'indietro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2c2b7c7

  LoopRepeat:
    en: Jumps back to the start.
    it: Riparte dall'inizio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfdc941d

  MagnificationTextureFilter:
    en: How an enlarged texture is filtered.
    it: Il modo in cui viene filtrata una texture ingrandita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04a1deb

  Mapping:
    en: How a flat texture is looked up.
    it: Il modo in cui viene campionata una texture piana.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ead927

  MaterialBlending:
    en: Meant for multiple render outputs, which are not offered. It acts as `NormalBlending`.
    it: Pensato per gli output di rendering multipli, che non sono disponibili. Si comporta come `NormalBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb51073d

  MaxEquation:
    en: The greater of new and stored.
    it: Il maggiore tra il valore nuovo e quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d4a9c3

  MinEquation:
    en: The lesser of new and stored.
    it: Il minore tra il valore nuovo e quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0da227d

  MinificationTextureFilter:
    en: How a shrunken texture is filtered.
    it: Il modo in cui viene filtrata una texture rimpicciolita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcfc567

  MirroredRepeatWrapping:
    en: Tiles the texture, mirroring every other tile.
    it: Ripete la texture, specchiandola una volta sì e una no.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16418d4

  MixOperation:
    en: Blends the surface color with the reflection.
    it: Fonde il colore della superficie con il riflesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8596695

  MOUSE:
    en: Mouse buttons, and the actions that controls give them.
    it: I tasti del mouse e le azioni che i controlli vi associano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r501788e

  MOUSE.DOLLY:
    en: Moves closer or farther away.
    it: Avvicina o allontana.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81555e2

  MOUSE.LEFT:
    en: The left button.
    it: Il tasto sinistro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc06dacc

  MOUSE.MIDDLE:
    en: The middle button.
    it: Il tasto centrale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d9d6e5

  MOUSE.PAN:
    en: Moves the view sideways.
    it: Trasla lateralmente la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd60a52e

  MOUSE.RIGHT:
    en: The right button.
    it: Il tasto destro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r914486a

  MOUSE.ROTATE:
    en: Rotates the view.
    it: Ruota la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd29b211

  MultiplyBlending:
    en: Multiplies the stored color by the new one.
    it: Moltiplica il colore memorizzato per quello nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f9d8c6

  MultiplyOperation:
    en: Multiplies the surface color by the reflection.
    it: Moltiplica il colore della superficie per il riflesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8669804

  NearestFilter:
    en: Takes the nearest texel.
    it: Prende il texel più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re48021c

  NearestMipMapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    it: Fonde i texel più vicini di due livelli di mipmap.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cb4989

  NearestMipmapLinearFilter:
    en: Blends the nearest texels of two mip levels.
    it: Fonde i texel più vicini di due livelli di mipmap.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cb4989

  NearestMipMapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    it: Prende il texel più vicino del livello di mipmap più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra76471c

  NearestMipmapNearestFilter:
    en: Takes the nearest texel of the nearest mip level.
    it: Prende il texel più vicino del livello di mipmap più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra76471c

  NeutralToneMapping:
    en: Khronos PBR Neutral, which keeps base colors true.
    it: Khronos PBR Neutral, che mantiene fedeli i colori di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r768a565

  NeverCompare:
    en: Never passes.
    it: Il test non è mai superato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r884aa95

  NeverDepth:
    en: Never passes.
    it: Il test non è mai superato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r884aa95

  NeverStencilFunc:
    en: Never passes.
    it: Il test non è mai superato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r884aa95

  NoBlending:
    en: Replaces the stored color.
    it: Sostituisce il colore memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9579334

  NoColorSpace:
    en: Data that is not color and is never converted.
    it: Dati che non sono colori e non vengono mai convertiti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec26776

  NoNormalPacking:
    en: X, Y and Z in red, green and blue.
    it: X, Y e Z in rosso, verde e blu.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r405975c

  NormalAnimationBlendMode:
    en: Averaged with other actions by weight.
    it: Entra in una media pesata con le altre azioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2535e4e

  NormalBlending:
    en: Covers the stored color according to alpha.
    it: Copre il colore memorizzato in base all'alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra574c9b

  NormalGAPacking:
    en: X and Y in green and alpha.
    it: X e Y in verde e alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r610c889

  NormalMapTypes:
    en: The space of a normal map.
    it: Lo spazio di una mappa delle normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51b9fab

  NormalPacking:
    en: Which channels hold a normal.
    it: Quali canali contengono una normale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fd88c4

  NormalRGPacking:
    en: X and Y in red and green.
    it: X e Y in rosso e verde.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcdf0dc8

  NotEqualCompare:
    en: Passes if the new value differs from the stored one.
    it: Il test è superato se il valore nuovo è diverso da quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e0e22b

  NotEqualDepth:
    en: Passes if the new value differs from the stored one.
    it: Il test è superato se il valore nuovo è diverso da quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e0e22b

  NotEqualStencilFunc:
    en: Passes if the new value differs from the stored one.
    it: Il test è superato se il valore nuovo è diverso da quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e0e22b

  NoToneMapping:
    en: Leaves colors unchanged.
    it: Lascia invariati i colori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rac31944

  ObjectSpaceNormalMap:
    en: Normals in the object's space.
    it: Normali nello spazio dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r63dc906

  OneFactor:
    en: Multiplies by one.
    it: Moltiplica per uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ff830f

  OneMinusConstantAlphaFactor:
    en: Multiplies by one minus the constant alpha.
    it: Moltiplica per uno meno l'alfa costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r463ea8d

  OneMinusConstantColorFactor:
    en: Multiplies by one minus the constant color.
    it: Moltiplica per uno meno il colore costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b04db1

  OneMinusDstAlphaFactor:
    en: Multiplies by one minus the stored alpha.
    it: Moltiplica per uno meno l'alfa memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ccb3e3

  OneMinusDstColorFactor:
    en: Multiplies by one minus the stored color.
    it: Moltiplica per uno meno il colore memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe73798

  OneMinusSrcAlphaFactor:
    en: Multiplies by one minus the new alpha.
    it: Moltiplica per uno meno l'alfa nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36678e3

  OneMinusSrcColorFactor:
    en: Multiplies by one minus the new color.
    it: Moltiplica per uno meno il colore nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r82b6fc2

  PCFShadowMap:
    en: Shadows softened by percentage-closer filtering.
    it: Ombre ammorbidite con il filtro percentage-closer (PCF).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rebeef37

  PCFSoftShadowMap:
    en: Shadows softened by percentage-closer filtering.
    it: Ombre ammorbidite con il filtro percentage-closer (PCF).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rebeef37

  PixelFormat:
    en: The channels of an uncompressed texture.
    it: I canali di una texture non compressa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r997fb1d

  R11_EAC_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    it: Un formato RGTC (BC4 o BC5).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9a6e61

  RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    it: Un formato RGTC (BC4 o BC5).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9a6e61

  RedFormat:
    en: One channel.
    it: Un canale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf88b37b

  RedIntegerFormat:
    en: One integer channel.
    it: Un canale intero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a9f076

  ReinhardToneMapping:
    en: Reinhard's curve.
    it: La curva di Reinhard.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9263600

  RepeatWrapping:
    en: Tiles the texture.
    it: Ripete la texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc2e77c

  ReplaceStencilOp:
    en: Sets it to the reference value.
    it: Lo imposta al valore di riferimento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra88fb8b

  ReverseSubtractEquation:
    en: Stored minus new.
    it: Il valore memorizzato meno quello nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcad38b1

  REVISION:
    en: The release of three.js whose API this library follows.
    it: La versione di three.js di cui questa libreria segue l'API.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9b90c87

  RG11_EAC_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  RGB_BPTC_SIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    it: Un formato BPTC (BC6H o BC7).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfcdb877

  RGB_BPTC_UNSIGNED_Format:
    en: A BPTC format (BC6H or BC7).
    it: Un formato BPTC (BC6H o BC7).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfcdb877

  RGB_ETC1_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  RGB_ETC2_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  RGB_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    it: Un formato di compressione PowerVR.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64395a1

  RGB_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    it: Un formato di compressione PowerVR.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64395a1

  RGB_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    it: Un formato S3TC (da BC1 a BC3).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43bcc50

  RGBA_ASTC_10x10_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_10x5_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_10x6_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_10x8_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_12x10_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_12x12_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_4x4_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_5x4_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_5x5_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_6x5_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_6x6_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_8x5_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_8x6_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_ASTC_8x8_Format:
    en: ASTC with the named block size.
    it: ASTC con la dimensione di blocco indicata nel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ec618f

  RGBA_BPTC_Format:
    en: A BPTC format (BC6H or BC7).
    it: Un formato BPTC (BC6H o BC7).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfcdb877

  RGBA_ETC2_EAC_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  RGBA_PVRTC_2BPPV1_Format:
    en: A PowerVR compression format.
    it: Un formato di compressione PowerVR.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64395a1

  RGBA_PVRTC_4BPPV1_Format:
    en: A PowerVR compression format.
    it: Un formato di compressione PowerVR.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64395a1

  RGBA_S3TC_DXT1_Format:
    en: An S3TC format (BC1 to BC3).
    it: Un formato S3TC (da BC1 a BC3).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43bcc50

  RGBA_S3TC_DXT3_Format:
    en: An S3TC format (BC1 to BC3).
    it: Un formato S3TC (da BC1 a BC3).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43bcc50

  RGBA_S3TC_DXT5_Format:
    en: An S3TC format (BC1 to BC3).
    it: Un formato S3TC (da BC1 a BC3).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43bcc50

  RGBADepthPacking:
    en: Depth spread over four channels.
    it: La profondità distribuita su quattro canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0626fd1

  RGBAFormat:
    en: Four channels.
    it: Quattro canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r595c266

  RGBAIntegerFormat:
    en: Four integer channels.
    it: Quattro canali interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5efba0b

  RGBDepthPacking:
    en: Depth spread over three channels.
    it: La profondità distribuita su tre canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r28229e7

  RGBFormat:
    en: Three channels.
    it: Tre canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f38a32

  RGBIntegerFormat:
    en: Three integer channels.
    it: Tre canali interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45ee2b0

  RGDepthPacking:
    en: Depth spread over two channels.
    it: La profondità distribuita su due canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89b439f

  RGFormat:
    en: Two channels.
    it: Due canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd525b16

  RGIntegerFormat:
    en: Two integer channels.
    it: Due canali interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0395e46

  ShadowMapType:
    en: How shadow edges are filtered.
    it: Il modo in cui vengono filtrati i bordi delle ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c0d512

  ShortType:
    en: Signed 16-bit integers.
    it: Interi a 16 bit con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5bcd23b

  Side:
    en: Which faces are drawn.
    it: Quali facce vengono disegnate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44d89dc

  SIGNED_R11_EAC_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  SIGNED_RED_GREEN_RGTC2_Format:
    en: An RGTC format (BC4 or BC5).
    it: Un formato RGTC (BC4 o BC5).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9a6e61

  SIGNED_RED_RGTC1_Format:
    en: An RGTC format (BC4 or BC5).
    it: Un formato RGTC (BC4 o BC5).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9a6e61

  SIGNED_RG11_EAC_Format:
    en: An Ericsson compression format.
    it: Un formato di compressione Ericsson.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5457da3

  SrcAlphaFactor:
    en: Multiplies by the new alpha.
    it: Moltiplica per l'alfa nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r66d28bf

  SrcAlphaSaturateFactor:
    en: Multiplies by the lesser of the new alpha and one minus the stored alpha.
    it: Moltiplica per il minore tra l'alfa nuovo e uno meno l'alfa memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2d8bc3

  SrcColorFactor:
    en: Multiplies by the new color.
    it: Moltiplica per il colore nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: radb0e20

  SRGBColorSpace:
    en: sRGB, as in CSS and most images.
    it: sRGB, come in CSS e nella maggior parte delle immagini.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7dae0aa

  SRGBTransfer:
    en: Values follow the sRGB curve.
    it: I valori seguono la curva sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8700ad1

  StaticCopyUsage:
    en: Data that is written once.
    it: Dati scritti una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdac61d

  StaticDrawUsage:
    en: Data that is written once.
    it: Dati scritti una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdac61d

  StaticReadUsage:
    en: Data that is written once.
    it: Dati scritti una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdac61d

  StencilFunc:
    en: The test that the stencil reference must pass.
    it: Il test che il valore di riferimento dello stencil deve superare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r98f1ac8

  StencilOp:
    en: What happens to the stored stencil value.
    it: Ciò che accade al valore di stencil memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55000c1

  StreamCopyUsage:
    en: Data that is used only a few times.
    it: Dati usati solo poche volte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11f1bfa

  StreamDrawUsage:
    en: Data that is used only a few times.
    it: Dati usati solo poche volte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11f1bfa

  StreamReadUsage:
    en: Data that is used only a few times.
    it: Dati usati solo poche volte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11f1bfa

  SubtractEquation:
    en: New minus stored.
    it: Il valore nuovo meno quello memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2502c59

  SubtractiveBlending:
    en: Darkens the stored color by the new one.
    it: Scurisce il colore memorizzato in base a quello nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6ecdf21

  TangentSpaceNormalMap:
    en: Normals relative to the surface.
    it: Normali relative alla superficie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83c0a35

  TextureComparisonFunction:
    en: The test made when a depth texture is sampled.
    it: Il test eseguito quando si campiona una texture di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb713164

  TextureDataType:
    en: How texel values are stored.
    it: Il modo in cui sono memorizzati i valori dei texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re06a6a0

  TextureFilter:
    en: How texels are blended.
    it: Il modo in cui vengono fusi i texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34fcb40

  ToneMapping:
    en: How bright colors are fitted to the display.
    it: Il modo in cui i colori luminosi vengono adattati allo schermo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcca6385

  TOUCH:
    en: The actions that controls give to touches.
    it: Le azioni che i controlli associano ai tocchi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ref431e1

  TOUCH.DOLLY_PAN:
    en: Pinching zooms, and dragging pans.
    it: Il pizzico regola lo zoom e il trascinamento trasla la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ac4840

  TOUCH.DOLLY_ROTATE:
    en: Pinching zooms, and dragging rotates.
    it: Il pizzico regola lo zoom e il trascinamento ruota la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1bb7d0b

  TOUCH.PAN:
    en: Moves the view sideways.
    it: Trasla lateralmente la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd60a52e

  TOUCH.ROTATE:
    en: Rotates the view.
    it: Ruota la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd29b211

  TriangleFanDrawMode:
    en: Each vertex joins the one before it and the first.
    it: Ogni vertice si unisce al precedente e al primo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r56c8ad8

  TrianglesDrawMode:
    en: Every three vertices form a triangle.
    it: Ogni tre vertici formano un triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0fb0e51

  TrianglesDrawModes:
    en: How vertices form triangles.
    it: Il modo in cui i vertici formano i triangoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9442ffe

  TriangleStripDrawMode:
    en: Each vertex joins the two before it.
    it: Ogni vertice si unisce ai due precedenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53c584a

  UnsignedByteType:
    en: Unsigned 8-bit integers.
    it: Interi a 8 bit senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6343dd7

  UnsignedInt101111Type:
    en: RGB as floats of 11, 11 and 10 bits.
    it: RGB come float a 11, 11 e 10 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ae6c06

  UnsignedInt248Type:
    en: 24 bits of depth and 8 of stencil.
    it: 24 bit di profondità e 8 di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r82f254a

  UnsignedInt5999Type:
    en: RGB with 9 bits each and a shared exponent.
    it: RGB con 9 bit per canale e un esponente condiviso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r63c5fdb

  UnsignedIntType:
    en: Unsigned 32-bit integers.
    it: Interi a 32 bit senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2669bf0

  UnsignedShort4444Type:
    en: RGBA with 4 bits each.
    it: RGBA con 4 bit per canale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d3685c

  UnsignedShort5551Type:
    en: RGB with 5 bits each, and 1 bit of alpha.
    it: RGB con 5 bit per canale, più 1 bit di alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb30e066

  UnsignedShortType:
    en: Unsigned 16-bit integers.
    it: Interi a 16 bit senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r70a0e9c

  Usage:
    en: A hint of how a buffer is used.
    it: Un'indicazione su come viene usato un buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r062c683

  UVMapping:
    en: Looked up by texture coordinates.
    it: Campionata tramite le coordinate di texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c0e879

  VERSION:
    en: The version of this library.
    it: La versione di questa libreria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd277715

  VSMShadowMap:
    en: Shadows softened by a variance map.
    it: Ombre ammorbidite con una mappa di varianza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd59963e

  WebGLCoordinateSystem:
    en: Clip depth runs from -1 to 1.
    it: La profondità di clip va da -1 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f4e2db

  WebGPUCoordinateSystem:
    en: Clip depth runs from 0 to 1.
    it: La profondità di clip va da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd30b82

  WrapAroundEnding:
    en: Continues into the other end.
    it: Prosegue nell'estremo opposto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r525bb76

  Wrapping:
    en: What a texture shows outside the range 0 to 1.
    it: Ciò che una texture mostra fuori dall'intervallo da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r473c337

  ZeroCurvatureEnding:
    en: Ends with the slope of the nearest interval.
    it: Termina con la pendenza dell'intervallo più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29a3cbe

  ZeroFactor:
    en: Multiplies by zero.
    it: Moltiplica per zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72bb3cb

  ZeroSlopeEnding:
    en: Ends at rest.
    it: Termina a velocità nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8afc7b0

  ZeroStencilOp:
    en: Sets it to zero.
    it: Lo imposta a zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1972be2
