# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  AnyNode:
    en: A node of any shader type.
    ja: ""
    enUpdated: 2026-12-21

  AONode:
    en: Dims a material's indirect light, as an ambient occlusion map does. Add one to the list that {@link NodeMaterial#setupMaterialLightings} returns.
    ja: ""
    enUpdated: 2026-12-24

  AONode#aoNode:
    en: The share of indirect light that arrives.
    ja: ""
    enUpdated: 2026-12-24

  AONode#constructor/aoNode:
    en: The share of indirect light that arrives, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  BasicLightingModel#finish:
    en: Joins the mirror image of the material's `envMap` to the outgoing light, as its `combine` says.
    ja: ""
    enUpdated: 2026-12-24

  BRDF_GGX:
    en: Gives the highlight of a rough surface, as the standard material draws it. Multiply the result by a light's color, and by the cosine between the normal and the light.
    ja: ""
    enUpdated: 2026-12-24

  BRDF_GGX/inputs:
    en: The unit vector to the light in view space, the reflectances of {@link F_Schlick}, and a roughness above 0 and up to 1. Give `normalView` to use another normal than the material's.
    ja: ""
    enUpdated: 2026-12-24

  BRDF_Lambert:
    en: "Gives how a matte surface reflects light: its color divided by π. Multiply the result by a light's color, and by the cosine between the normal and the light."
    ja: ""
    enUpdated: 2026-12-24

  BRDF_Lambert/inputs:
    en: The linear color of the surface, without alpha.
    ja: ""
    enUpdated: 2026-12-24

  EnvironmentNode:
    en: Lights a material from its surroundings, which it reflects as blurred as its `roughness` asks. Return one from {@link NodeMaterial#setupEnvironment}.
    ja: ""
    enUpdated: 2026-12-24

  EnvironmentNode#constructor/envNode:
    en: A texture node, a {@link pmremTexture} or a color. Without it, the material's own environment is used, or else the scene's.
    ja: ""
    enUpdated: 2026-12-24

  EnvironmentNode#envNode:
    en: The surroundings, or `null` for those of the material or the scene.
    ja: ""
    enUpdated: 2026-12-24

  F_Schlick:
    en: Gives the share of light that a smooth surface mirrors, by Schlick's approximation (1994). It rises from `f0` when seen head-on to `f90` at a grazing angle.
    ja: ""
    enUpdated: 2026-12-24

  F_Schlick/inputs:
    en: The color `f0`, the number `f90`, and `dotVH`, the cosine between the viewer and the normal of the mirroring facets.
    ja: ""
    enUpdated: 2026-12-24

  IrradianceNode:
    en: Adds light that reaches a material from all sides, as a light map does. Return one from {@link NodeMaterial#setupLightMap}.
    ja: ""
    enUpdated: 2026-12-24

  IrradianceNode#constructor/node:
    en: The irradiance. At π, a matte surface shows its own color.
    ja: ""
    enUpdated: 2026-12-24

  IrradianceNode#node:
    en: The irradiance that is added.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext:
    en: What `builder.context` holds while a lighting model runs. Outside of one, these members are missing.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#ambientOcclusion:
    en: The share of indirect light that arrives, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#environment:
    en: What a basic, Lambert or Phong material's `envMap` shows in this pixel.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#iblIrradiance:
    en: The light that the environment sheds on the surface.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#irradiance:
    en: The light from ambient and hemisphere lights and the light map.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#irradianceLightMap:
    en: The factor that a basic material's light map puts on its color.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#lightingModel:
    en: The model that is running.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#materialLightings:
    en: What {@link NodeMaterial#setupMaterialLightings} returned.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#outgoingLight:
    en: The total of `reflectedLight`, which {@link LightingModel#finish} may change.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#radiance:
    en: The environment as the surface mirrors it, blurred by its roughness.
    ja: ""
    enUpdated: 2026-12-24

  LightingContext#reflectedLight:
    en: The sums that the model adds to.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel:
    en: Decides how a surface answers light. Extend it, and return an instance from a material's {@link NodeMaterial#setupLightingModel}. Its methods run when a shader is built, and write statements as the body of an `Fn` does. This base class reflects nothing.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#ambientOcclusion:
    en: Dims the indirect light by `builder.context.ambientOcclusion`. It runs only if a model's {@link LightingModel#indirect} calls it, as that of {@link PhysicalLightingModel} does.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#ambientOcclusion/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#direct:
    en: Adds what the surface reflects of one directional, point or spot light to `reflectedLight`. It is called for each of them, so the shader grows with their number, and is built again when that changes.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#direct/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#direct/input:
    en: The light, and the sums to add to.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#directRectArea:
    en: The counterpart of {@link LightingModel#direct} for rectangular lights. The engine has no such light, so a model may define this method, but it is never called.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#directRectArea/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#directRectArea/input:
    en: The light, and the sums to add to.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#finish:
    en: Runs last, and may change `builder.context.outgoingLight`. The emitted light is added afterward.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#finish/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#indirect:
    en: Adds what the surface reflects of the light from all sides to `builder.context.reflectedLight`. That light is in the context's `irradiance`, `iblIrradiance` and `radiance`.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#indirect/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#start:
    en: "Lights the surface: calls {@link LightingModel#direct} for the lights, fills the variables in `builder.context`, and calls {@link LightingModel#indirect}. An override prepares what those share, and then calls `super.start(builder)`."
    ja: ""
    enUpdated: 2026-12-24

  LightingModel#start/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput:
    en: One light as it reaches a pixel, for {@link LightingModel#direct}.
    ja: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput#lightColor:
    en: The light's color times its intensity, after distance, cone and shadow.
    ja: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput#lightDirection:
    en: The unit vector from the surface to the light, in view space.
    ja: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput#reflectedLight:
    en: The sums to add to.
    ja: ""
    enUpdated: 2026-12-24

  LightingNode:
    en: A source of indirect light that belongs to a material, as returned by {@link NodeMaterial#setupEnvironment} or {@link NodeMaterial#setupLightMap}. A subclass writes a `setup()` that adds to the variables in `builder.context`, such as `irradiance`.
    ja: ""
    enUpdated: 2026-12-24

  LightingNode#isLightingNode:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-24

  LineBasicMaterial:
    en: A solid line that ignores lights.
    ja: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#color:
    en: The base color.
    ja: ベースカラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbe53ab

  LineBasicMaterial#isLineBasicMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  LineBasicMaterial#linecap:
    en: The shape of line ends, for vector renderers only.
    ja: 線の端の形状。ベクターレンダラー専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r10f906d

  LineBasicMaterial#linejoin:
    en: The shape of line corners, for vector renderers only.
    ja: 線の角の形状。ベクターレンダラー専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2029561

  LineBasicMaterial#linewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ja: ベクターレンダラー用です。GPU は線を 1 ピクセル幅で描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re0652d4

  LineBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ベースカラーと不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rec197b5

  LineBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  LineBasicNodeMaterial:
    en: "{@link LineBasicMaterial} under its node material name."
    ja: "{@link LineBasicMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r13cca08

  LineBasicNodeMaterial#isLineBasicNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  LineBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  LineDashedMaterial:
    en: A dashed line. Call {@link Line#computeLineDistances} first.
    ja: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#dashOffset:
    en: Slides the pattern along the line.
    ja: パターンを線に沿ってずらします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbb11e5f

  LineDashedMaterial#dashScaleNode:
    en: Replaces `scale`.
    ja: "`scale` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r33ee1c8

  LineDashedMaterial#dashSize:
    en: The length of a dash.
    ja: 破線の線分の長さ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r914668b

  LineDashedMaterial#dashSizeNode:
    en: Replaces `dashSize`.
    ja: "`dashSize` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rda977a5

  LineDashedMaterial#gapSize:
    en: The length of a gap.
    ja: 破線の隙間の長さ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r449a3f4

  LineDashedMaterial#gapSizeNode:
    en: Replaces `gapSize`.
    ja: "`gapSize` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4a7d328

  LineDashedMaterial#isLineDashedMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  LineDashedMaterial#offsetNode:
    en: Replaces `dashOffset`.
    ja: "`dashOffset` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd919a9f

  LineDashedMaterial#scale:
    en: "Multiplies distances along the line: higher values give shorter dashes."
    ja: 線に沿った距離に乗算されます。値が大きいほど線分は短くなります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8b40b3e

  LineDashedMaterial#setupVariants:
    en: Drops the pixels in the gaps between dashes.
    ja: 破線のすき間にあるピクセルを捨てます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r2a0eba4

  LineDashedMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  LineDashedNodeMaterial:
    en: "{@link LineDashedMaterial} under its node material name."
    ja: "{@link LineDashedMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r89555ca

  LineDashedNodeMaterial#isLineDashedNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  LineDashedNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  LitMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: 緑チャンネルが不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad0d33a

  LitMaterial#aoMap:
    en: Its red channel dims indirect light.
    ja: 赤チャンネルで間接光を弱めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r72e0956

  LitMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    ja: "`aoMap` の強さ（0～1）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r728d8a6

  LitMaterial#color:
    en: The base color.
    ja: ベースカラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbe53ab

  LitMaterial#emissive:
    en: Light that the surface gives off. It does not light other objects.
    ja: 表面が放つ光。ほかのオブジェクトは照らしません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdda47c1

  LitMaterial#emissiveIntensity:
    en: Multiplies `emissive`.
    ja: "`emissive` に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9d87ce8

  LitMaterial#emissiveMap:
    en: Multiplies `emissive`, which must not be left black.
    ja: "`emissive` に乗算されます。その色は黒以外にしておく必要があります。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9ea069d

  LitMaterial#lightMap:
    en: Baked light, added to the indirect light.
    ja: 間接光に加算される、ベイク済みの光。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0fcd48d

  LitMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    ja: "`lightMap` に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r39ba276

  LitMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ベースカラーと不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rec197b5

  LitMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    ja: 線の端の形状。ベクターレンダラー専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r10f906d

  LitMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    ja: 線の角の形状。ベクターレンダラー専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2029561

  Material:
    en: "The base of all materials: how what is drawn is tested and blended into the picture. Changes to a material show in the next frame."
    ja: ""
    enUpdated: 2026-12-21

  Material#allowOverride:
    en: Lets the scene's `overrideMaterial` replace this one.
    ja: シーンの `overrideMaterial` による置き換えを許可します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r02a57c5

  Material#alphaHash:
    en: Imitates transparency by dropping pixels at random, which needs no sorting.
    ja: ピクセルをランダムに捨てて半透明に見せます。ソートは不要です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd1a867d

  Material#alphaTest:
    en: Pixels whose alpha is below this are dropped. 0 turns the test off.
    ja: アルファがこの値未満のピクセルは捨てられます。0 にするとテストは無効になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc80d31b

  Material#alphaToCoverage:
    en: Turns alpha into sample coverage, which smooths cut-out edges under antialiasing.
    ja: アルファをサンプルのカバレッジに変換します。アンチエイリアスが有効なとき、切り抜きの縁が滑らかになります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4388cc9

  Material#blendAlpha:
    en: The alpha of the constant blend factors.
    ja: 定数ブレンド係数のアルファ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6048eef

  Material#blendColor:
    en: The color of the constant blend factors.
    ja: 定数ブレンド係数の色。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r80b1da8

  Material#blendDst:
    en: The old color's factor under `CustomBlending`.
    ja: "`CustomBlending` で、既存の色に掛ける係数。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60f67cf

  Material#blendDstAlpha:
    en: Replaces `blendDst` for alpha.
    ja: アルファについて `blendDst` を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6c66f52

  Material#blendEquation:
    en: How the two colors combine under `CustomBlending`.
    ja: "`CustomBlending` での 2 つの色の合成方法。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4990318

  Material#blendEquationAlpha:
    en: Replaces `blendEquation` for alpha.
    ja: アルファについて `blendEquation` を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r17e5e24

  Material#blending:
    en: How the color combines with what is behind it. `NormalBlending` needs `transparent`.
    ja: 背後の色との合成方法。`NormalBlending` には `transparent` が必要です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r186d79f

  Material#blendSrc:
    en: The new color's factor under `CustomBlending`.
    ja: "`CustomBlending` で、新しい色に掛ける係数。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r060b0eb

  Material#blendSrcAlpha:
    en: Replaces `blendSrc` for alpha.
    ja: アルファについて `blendSrc` を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re2cc097

  Material#clipIntersection:
    en: Cuts away only what lies behind all of `clippingPlanes`.
    ja: "`clippingPlanes` のすべての平面に対して裏側にある部分だけを切り取ります。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re8b63c4

  Material#clippingPlanes:
    en: World-space planes that cut away what lies behind them. Needs the renderer's `localClippingEnabled`.
    ja: 裏側にあるものを切り取る、ワールド空間の平面。レンダラーの `localClippingEnabled` が必要です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1f3544b

  Material#clipShadows:
    en: Applies `clippingPlanes` to cast shadows too.
    ja: 落とす影にも `clippingPlanes` を適用します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2f7049c

  Material#clone:
    en: Makes a material of the same class and values, sharing textures and nodes.
    ja: 同じクラスで同じ値のマテリアルを作成します。テクスチャとノードは共有します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe8517b

  Material#colorWrite:
    en: Turn off to draw only depth and stencil.
    ja: 無効にすると、深度とステンシルだけを描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0086e71

  Material#copy:
    en: Copies all properties that both materials have, sharing textures and nodes.
    ja: 両方のマテリアルにあるプロパティをすべてコピーします。テクスチャとノードは共有します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r84ae972

  Material#customProgramCacheKey:
    en: Override it to name what your patch, steps or graphs depend on, such as a setting outside the material. The shader is built again whenever the result changes, without `needsUpdate`.
    ja: マテリアルの外にある設定など、独自のパッチ、ステップ、グラフが依存するものを示すには、これをオーバーライドします。結果が変わるたびに、`needsUpdate` なしでシェーダーが再ビルドされます。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r52673bd

  Material#customProgramCacheKey/@returns:
    en: Unless overridden, the source text of a patch, or else empty.
    ja: オーバーライドしない限り、パッチのソーステキスト。パッチがなければ空。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r6cff97d

  Material#depthFunc:
    en: The comparison that a pixel's depth must pass.
    ja: ピクセルの深度が満たすべき比較条件。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf905948

  Material#depthTest:
    en: Hides pixels that fail `depthFunc`.
    ja: "`depthFunc` を満たさないピクセルを隠します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra0da2d9

  Material#depthWrite:
    en: Records the depth of drawn pixels.
    ja: 描画したピクセルの深度を記録します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r89156a9

  Material#dispose:
    en: Frees the material's shaders, but not its textures. It can still be drawn afterward.
    ja: マテリアルのシェーダーを解放します。テクスチャは解放しません。その後も描画に使えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r75791a1

  Material#dithering:
    en: Adds faint noise that hides color banding.
    ja: かすかなノイズを加え、色のバンディングを目立たなくします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0efbeda

  Material#forceSinglePass:
    en: Draws a transparent double-sided object once, instead of back faces and then front faces.
    ja: 半透明の両面オブジェクトを、裏面、表面の順に分けず 1 回で描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf743710

  Material#fromJSON:
    en: Reads the values that {@link Material#toJSON} wrote. Throws if a texture is missing.
    ja: "{@link Material#toJSON} が書き出した値を読み取ります。テクスチャが見つからない場合は例外をスローします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r75878bb

  Material#fromJSON/textures:
    en: By uuid.
    ja: uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7763c3d

  Material#id:
    en: An integer that is unique in the page or worker.
    ja: ページまたはワーカーの中で一意な整数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbd030de

  Material#isMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  Material#name:
    en: A label for your own use, also shown in shader errors.
    ja: 自由に使えるラベル。シェーダーのエラーにも表示されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4bcfdd7

  Material#needsUpdate:
    en: Set it to true to increase `version`. A material needs it only to take a replaced chunk.
    ja: true にすると `version` が増えます。マテリアルでこれが必要なのは、置き換えたチャンクを反映するときだけです。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r18d027f

  Material#onBeforeCompile:
    en: Patches the material's GLSL. Assign a function or override the method; it is called before each of the material's shaders is built, under every renderer. The patch does not reach shadows, for which an object has `customDepthMaterial`.
    ja: マテリアルの GLSL にパッチを当てます。関数を代入するか、メソッドをオーバーライドしてください。どのレンダラーでも、マテリアルの各シェーダーがビルドされる前に呼び出されます。パッチは影には及びません。影にはオブジェクトの `customDepthMaterial` を使います。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r0c5a1b2

  Material#onBeforeCompile/renderer:
    en: The renderer that builds the shader.
    ja: シェーダーをビルドするレンダラー。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r5428907

  Material#onBeforeCompile/shader:
    en: The GLSL and the uniforms, to change in place.
    ja: 直接書き換える GLSL とユニフォーム。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rfb47376

  Material#onBeforeRender:
    en: Called just before each object is drawn with this material.
    ja: このマテリアルで各オブジェクトを描画する直前に呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7e17683

  Material#opacity:
    en: From 0 to 1. It shows only with `transparent`, an alpha test, `alphaHash` or `alphaToCoverage`.
    ja: 0～1 の値。`transparent`、アルファテスト、`alphaHash`、`alphaToCoverage` のいずれかを使う場合にのみ反映されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb364dd5

  Material#polygonOffset:
    en: Shifts the depth of triangles, so that coplanar ones do not flicker.
    ja: 同一平面上の三角形がちらつかないよう、三角形の深度をずらします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfffd94e

  Material#polygonOffsetFactor:
    en: The part of the depth shift that grows with a triangle's slope.
    ja: 深度のずらし量のうち、三角形の傾きに応じて増える部分。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0ed74aa

  Material#polygonOffsetUnits:
    en: The constant part of the depth shift, in steps of the depth buffer.
    ja: 深度のずらし量のうち、一定の部分。深度バッファーの刻み幅を単位とします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3921dbd

  Material#precision:
    en: The minimum float precision needed. Shaders always run at `highp`.
    ja: 最低限必要な浮動小数点数の精度。シェーダーは常に `highp` で動作します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc98b1c6

  Material#premultipliedAlpha:
    en: Multiplies the color by alpha in the shader, and blends to match.
    ja: シェーダーで色にアルファを乗算し、それに合わせてブレンドします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r32a03cc

  Material#setValues:
    en: Sets several properties. Colors and vectors are copied; an unknown name gives a warning.
    ja: 複数のプロパティを設定します。色とベクトルはコピーされ、未知の名前には警告が出ます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6a69388

  Material#shadowSide:
    en: Which faces cast shadows. With `null`, a one-sided material casts with its other side.
    ja: 影を落とす面。`null` の場合、片面のマテリアルは反対側の面で影を落とします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reeb9e72

  Material#side:
    en: Which faces of a triangle are drawn.
    ja: 三角形のどの面を描画するか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: refaf8e7

  Material#stencilFail:
    en: What happens where the stencil test fails.
    ja: ステンシルテストに不合格だった箇所での動作。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reba51a1

  Material#stencilFunc:
    en: How `stencilRef` is compared with the stencil buffer.
    ja: "`stencilRef` とステンシルバッファーの比較方法。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5599460

  Material#stencilFuncMask:
    en: The stencil bits that are compared.
    ja: 比較の対象となるステンシルのビット。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3d57dad

  Material#stencilRef:
    en: The value that stencil operations compare with and write.
    ja: ステンシル操作で比較と書き込みに使う値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1e20616

  Material#stencilWrite:
    en: Turns on stencil testing and writing.
    ja: ステンシルのテストと書き込みを有効にします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2ec8305

  Material#stencilWriteMask:
    en: The stencil bits that may change.
    ja: 変更を許可するステンシルのビット。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra12d03b

  Material#stencilZFail:
    en: What happens where the stencil test passes and the depth test fails.
    ja: ステンシルテストに合格し、深度テストに不合格だった箇所での動作。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6b961f1

  Material#stencilZPass:
    en: What happens where both the stencil and depth tests pass.
    ja: ステンシルテストと深度テストの両方に合格した箇所での動作。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0c6ec3e

  Material#toJSON:
    en: Describes the material in the JSON scene format.
    ja: マテリアルを JSON のシーン形式で表します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5b43bd4

  Material#toJSON/meta:
    en: Collects shared textures. Without it, the result holds them.
    ja: 共有されるテクスチャを集めます。省略すると、テクスチャは結果に含まれます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r223b819

  Material#toneMapped:
    en: Applies tone mapping under `WebGLRenderer`. `WebGPURenderer` always maps the whole picture.
    ja: "`WebGLRenderer` でトーンマッピングを適用します。`WebGPURenderer` は常に画像全体に適用します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb8f044d

  Material#transparent:
    en: Blends the object in after opaque ones, from far to near.
    ja: 不透明なオブジェクトの後に、奥から手前の順でブレンドします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: radc8b28

  Material#type:
    en: The class name written to JSON.
    ja: JSON に書き出されるクラス名。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcd5be44

  Material#userData:
    en: Your own data, copied and saved as JSON.
    ja: 自由に使えるデータ。JSON としてコピー、保存されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4913f5f

  Material#uuid:
    en: Identifies the material in JSON.
    ja: JSON 内でマテリアルを識別します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra97a8dc

  Material#version:
    en: Increases each time `needsUpdate` is set.
    ja: "`needsUpdate` を設定するたびに増えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbfc5d74

  Material#vertexColors:
    en: Multiplies the color by the geometry's `color` attribute.
    ja: 色にジオメトリの `color` 属性を乗算します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0da958b

  Material#visible:
    en: Turn off to skip everything drawn with this material.
    ja: 無効にすると、このマテリアルによる描画をすべて省きます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1ce1ce6

  MaterialJSON:
    en: "A material in the JSON scene format: its properties by name, with textures and nodes as uuids."
    ja: ""
    enUpdated: 2026-12-21

  MaterialMeta:
    en: The JSON of the textures, images and nodes that materials share, by uuid.
    ja: ""
    enUpdated: 2026-12-21

  MaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial:
    en: A surface that ignores lights.
    ja: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: 緑チャンネルが不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad0d33a

  MeshBasicMaterial#aoMap:
    en: Its red channel dims indirect light.
    ja: 赤チャンネルで間接光を弱めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r72e0956

  MeshBasicMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    ja: "`aoMap` の強さ（0～1）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r728d8a6

  MeshBasicMaterial#color:
    en: The base color.
    ja: ベースカラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbe53ab

  MeshBasicMaterial#combine:
    en: How `envMap` joins the surface color.
    ja: "`envMap` と表面の色の合成方法。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5c5709f

  MeshBasicMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    ja: 映り込む周囲の環境。キューブテクスチャまたは正距円筒図法のテクスチャで指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reb04e5d

  MeshBasicMaterial#envMapRotation:
    en: Turns `envMap`.
    ja: "`envMap` を回転させます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rde3ac3e

  MeshBasicMaterial#isMeshBasicMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshBasicMaterial#lightMap:
    en: Baked light, added to the indirect light.
    ja: 間接光に加算される、ベイク済みの光。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0fcd48d

  MeshBasicMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    ja: "`lightMap` に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r39ba276

  MeshBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ベースカラーと不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rec197b5

  MeshBasicMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    ja: "`envMap` が映り込む度合い（0～1）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0a7f33f

  MeshBasicMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    ja: 外側の屈折率を内側の屈折率で割った値。屈折マッピングの `envMap` で使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raf5c8ca

  MeshBasicMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    ja: 赤チャンネルがハイライトと反射に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re72aa62

  MeshBasicMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    ja: 三角形を塗りつぶさず、辺を描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7998cb

  MeshBasicMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    ja: 線の端の形状。ベクターレンダラー専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r10f906d

  MeshBasicMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    ja: 線の角の形状。ベクターレンダラー専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2029561

  MeshBasicMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ja: ベクターレンダラー用です。GPU は線を 1 ピクセル幅で描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re0652d4

  MeshBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshBasicNodeMaterial:
    en: "{@link MeshBasicMaterial} under its node material name."
    ja: "{@link MeshBasicMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4f074c0

  MeshBasicNodeMaterial#isMeshBasicNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial:
    en: "Shows depth: white at the near plane, black at the far one."
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#depthPacking:
    en: How depth is spread over the color channels.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementBias:
    en: Added to every displacement, in local units.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#isMeshDepthMaterial:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#setupVariants:
    en: Replaces `diffuseColor` by the pixel's depth, as `depthPacking` says.
    ja: ""
    enUpdated: 2026-12-24

  MeshDepthMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ja: ""
    enUpdated: 2026-12-21

  MeshDepthMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial:
    en: Cuts out or displaces an object's point-light shadows, as its `customDistanceMaterial`.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#isMeshDistanceMaterial:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#setupVariants:
    en: Replaces `diffuseColor` by the distance from the camera, in red.
    ja: ""
    enUpdated: 2026-12-24

  MeshDistanceMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshLambertMaterial:
    en: A matte surface without highlights, cheap to draw.
    ja: ""
    enUpdated: 2026-12-21

  MeshLambertMaterial#isMeshLambertMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshLambertMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshLambertNodeMaterial:
    en: "{@link MeshLambertMaterial} under its node material name."
    ja: "{@link MeshLambertMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r880a621

  MeshLambertNodeMaterial#isMeshLambertNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshLambertNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial:
    en: A surface that takes its shading from a picture of a lit sphere, and ignores lights.
    ja: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: 緑チャンネルが不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad0d33a

  MeshMatcapMaterial#color:
    en: The base color.
    ja: ベースカラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbe53ab

  MeshMatcapMaterial#isMeshMatcapMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshMatcapMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ベースカラーと不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rec197b5

  MeshMatcapMaterial#matcap:
    en: The picture of the sphere.
    ja: 球の画像。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raa1acc1

  MeshMatcapMaterial#setupVariants:
    en: Multiplies `diffuseColor` by the picture of the sphere.
    ja: "`diffuseColor` に球の画像を乗算します。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r901e4e5

  MeshMatcapMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshMatcapNodeMaterial:
    en: "{@link MeshMatcapMaterial} under its node material name."
    ja: "{@link MeshMatcapMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4c27ccc

  MeshMatcapNodeMaterial#isMeshMatcapNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshMatcapNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshNormalMaterial:
    en: Shows view-space normals as colors.
    ja: ""
    enUpdated: 2026-12-21

  MeshNormalMaterial#isMeshNormalMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshNormalMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshNormalNodeMaterial:
    en: "{@link MeshNormalMaterial} under its node material name."
    ja: "{@link MeshNormalMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r75b6f09

  MeshNormalNodeMaterial#isMeshNormalNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshNormalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial:
    en: A shiny surface with Blinn-Phong highlights.
    ja: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial#isMeshPhongMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshPhongMaterial#setupVariants:
    en: Assigns the shading variables `shininess` and `specularColor`.
    ja: シェーディング変数 `shininess` と `specularColor` に代入します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r35a40f8

  MeshPhongMaterial#shininess:
    en: Higher values make highlights smaller and sharper.
    ja: 値が大きいほど、ハイライトは小さく鋭くなります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6a7d97b

  MeshPhongMaterial#shininessNode:
    en: Replaces `shininess`.
    ja: "`shininess` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0a65271

  MeshPhongMaterial#specular:
    en: The color of highlights.
    ja: ハイライトの色。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbbbd1d4

  MeshPhongMaterial#specularNode:
    en: Replaces `specular`.
    ja: "`specular` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r59adabc

  MeshPhongMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshPhongNodeMaterial:
    en: "{@link MeshPhongMaterial} under its node material name."
    ja: "{@link MeshPhongMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r786e994

  MeshPhongNodeMaterial#isMeshPhongNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshPhongNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial:
    en: The standard material with further layers, for glass, clear coats, cloth and brushed metal. A layer costs nothing while its strength is 0.
    ja: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#anisotropy:
    en: Stretches highlights along the tangent, as on brushed metal. From 0 to 1.
    ja: ヘアライン加工の金属のように、ハイライトを接線方向に引き伸ばします。範囲は 0～1 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rda594c0

  MeshPhysicalMaterial#anisotropyMap:
    en: Red and green give the direction of `anisotropy`; blue multiplies its strength.
    ja: 赤と緑が `anisotropy` の方向を表し、青がその強さに乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2f2ac30

  MeshPhysicalMaterial#anisotropyNode:
    en: Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
    ja: "`anisotropy` を、長さが強さを表す接空間の `vec2` で置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9930987

  MeshPhysicalMaterial#anisotropyRotation:
    en: Turns the direction of `anisotropy` from the tangent, in radians counterclockwise.
    ja: "`anisotropy` の方向を、接線から反時計回りに回転させます（ラジアン単位）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3b9149c

  MeshPhysicalMaterial#attenuationColor:
    en: The tint that the volume gives to light passing through.
    ja: ボリュームを通過する光に付く色合い。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1ae94fa

  MeshPhysicalMaterial#attenuationColorNode:
    en: Replaces `attenuationColor`.
    ja: "`attenuationColor` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r64fa9ee

  MeshPhysicalMaterial#attenuationDistance:
    en: How far white light travels in the volume before it becomes `attenuationColor`, in world units.
    ja: 白色光が `attenuationColor` になるまでにボリューム内を進む距離（ワールド単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r17fa6a9

  MeshPhysicalMaterial#attenuationDistanceNode:
    en: Replaces `attenuationDistance`.
    ja: "`attenuationDistance` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r15c4ab0

  MeshPhysicalMaterial#clearcoat:
    en: The strength of a clear coat over the surface, from 0 to 1.
    ja: 表面を覆うクリアコートの強さ（0～1）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r629e6d3

  MeshPhysicalMaterial#clearcoatMap:
    en: Its red channel multiplies `clearcoat`.
    ja: 赤チャンネルが `clearcoat` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3c1bde1

  MeshPhysicalMaterial#clearcoatNode:
    en: Replaces `clearcoat` and its map.
    ja: "`clearcoat` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ref2958c

  MeshPhysicalMaterial#clearcoatNormalMap:
    en: A tangent-space normal map for the clear coat alone.
    ja: クリアコート専用の、接空間の法線マップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r14a54be

  MeshPhysicalMaterial#clearcoatNormalNode:
    en: Replaces the normal of the clear coat, in view space.
    ja: クリアコートの法線（ビュー空間）を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7641fcc

  MeshPhysicalMaterial#clearcoatNormalScale:
    en: Multiplies the x and y of `clearcoatNormalMap`.
    ja: "`clearcoatNormalMap` の x と y に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra73c89f

  MeshPhysicalMaterial#clearcoatRoughness:
    en: The roughness of the clear coat, from 0 to 1.
    ja: クリアコートの粗さ（0～1）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r12804d3

  MeshPhysicalMaterial#clearcoatRoughnessMap:
    en: Its green channel multiplies `clearcoatRoughness`.
    ja: 緑チャンネルが `clearcoatRoughness` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6e90529

  MeshPhysicalMaterial#clearcoatRoughnessNode:
    en: Replaces `clearcoatRoughness` and its map.
    ja: "`clearcoatRoughness` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4c3e25a

  MeshPhysicalMaterial#diffuseRoughness:
    en: Flattens diffuse shading, as on clay or dust. From 0 to 1.
    ja: 粘土やほこりのように、拡散反射の陰影を平坦にします。範囲は 0～1 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7ae9471

  MeshPhysicalMaterial#diffuseRoughnessMap:
    en: Its red channel multiplies `diffuseRoughness`.
    ja: 赤チャンネルが `diffuseRoughness` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3318e80

  MeshPhysicalMaterial#diffuseRoughnessNode:
    en: Replaces `diffuseRoughness` and its map.
    ja: "`diffuseRoughness` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r94467fb

  MeshPhysicalMaterial#dispersion:
    en: "Splits transmitted light into colors: 20 divided by the Abbe number."
    ja: 透過光を色ごとに分散させます。値は 20 をアッベ数で割ったものです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfc73a79

  MeshPhysicalMaterial#dispersionNode:
    en: Replaces `dispersion`.
    ja: "`dispersion` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r32a5720

  MeshPhysicalMaterial#ior:
    en: The index of refraction of the non-metallic part.
    ja: 非金属部分の屈折率。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbf8ec95

  MeshPhysicalMaterial#iorNode:
    en: Replaces `ior`.
    ja: "`ior` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6c07c03

  MeshPhysicalMaterial#iridescence:
    en: The strength of thin-film colors, as on a soap bubble. From 0 to 1.
    ja: シャボン玉に見られるような、薄膜による色の強さ。範囲は 0～1 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r93311c3

  MeshPhysicalMaterial#iridescenceIOR:
    en: The index of refraction of the thin film.
    ja: 薄膜の屈折率。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5a9ccaf

  MeshPhysicalMaterial#iridescenceIORNode:
    en: Replaces `iridescenceIOR`.
    ja: "`iridescenceIOR` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1ff0f23

  MeshPhysicalMaterial#iridescenceMap:
    en: Its red channel multiplies `iridescence`.
    ja: 赤チャンネルが `iridescence` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r227d508

  MeshPhysicalMaterial#iridescenceNode:
    en: Replaces `iridescence` and its map.
    ja: "`iridescence` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8598b1d

  MeshPhysicalMaterial#iridescenceThicknessMap:
    en: Its green channel picks the film's thickness between the minimum and the maximum.
    ja: 緑チャンネルで、最小値と最大値の間から膜厚を決めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8595888

  MeshPhysicalMaterial#iridescenceThicknessMaximum:
    en: The film's thickness where its map is white or absent, in nanometers.
    ja: マップが白い箇所、またはマップがない場合の膜厚（ナノメートル単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3492795

  MeshPhysicalMaterial#iridescenceThicknessMinimum:
    en: The film's thickness where its map is black, in nanometers.
    ja: マップが黒い箇所の膜厚（ナノメートル単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0460cfb

  MeshPhysicalMaterial#iridescenceThicknessNode:
    en: Replaces the film's thickness, in nanometers.
    ja: 膜厚（ナノメートル単位）を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r58d774d

  MeshPhysicalMaterial#iridescenceThicknessRange:
    en: The film's minimum and maximum thickness as a pair.
    ja: 膜厚の最小値と最大値の組。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rca795e3

  MeshPhysicalMaterial#isMeshPhysicalMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshPhysicalMaterial#reflectivity:
    en: "Another way to read and set `ior`: 0.5 is an index of 1.5."
    ja: "`ior` を取得、設定するもう 1 つの方法。0.5 は屈折率 1.5 に相当します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4957906

  MeshPhysicalMaterial#retroreflectivity:
    en: The fraction of highlights sent back toward the light, as on a road sign. From 0 to 1.
    ja: 道路標識のように、ハイライトを光源の方向へ返す割合。範囲は 0～1 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3efcce2

  MeshPhysicalMaterial#retroreflectivityNode:
    en: Replaces `retroreflectivity`.
    ja: "`retroreflectivity` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7b611a4

  MeshPhysicalMaterial#setupClearcoatNormal:
    en: Gives the normal of the clear coat, which graphs read as `clearcoatNormalView`.
    ja: クリアコートの法線を返します。グラフからは `clearcoatNormalView` として読み取れます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rc991bc9

  MeshPhysicalMaterial#setupClearcoatNormal/@returns:
    en: A unit vector in view space.
    ja: ビュー空間の単位ベクトル。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rce48ca6

  MeshPhysicalMaterial#setupClearcoatNormal/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  MeshPhysicalMaterial#setupSpecular:
    en: Assigns the shading variables `ior`, `specularColor`, `specularColorBlended` and `specularF90`.
    ja: シェーディング変数 `ior`、`specularColor`、`specularColorBlended`、`specularF90` に代入します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r87faa23

  MeshPhysicalMaterial#setupVariants:
    en: Also assigns the shading variables of each layer that is in use, such as `clearcoat` and `sheen`.
    ja: "`clearcoat` や `sheen` など、使用中の各層のシェーディング変数にも代入します。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r96d61c7

  MeshPhysicalMaterial#sheen:
    en: The strength of a soft rim of light, as on velvet. From 0 to 1.
    ja: ベルベットに見られるような、輪郭の柔らかな光沢の強さ。範囲は 0～1 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb686c07

  MeshPhysicalMaterial#sheenColor:
    en: The color of `sheen`, which does not show while this is black.
    ja: "`sheen` の色。黒のままでは光沢は現れません。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3ebbf41

  MeshPhysicalMaterial#sheenColorMap:
    en: Multiplies `sheenColor`.
    ja: "`sheenColor` に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r746d73b

  MeshPhysicalMaterial#sheenNode:
    en: Replaces the product of `sheen`, `sheenColor` and its map.
    ja: "`sheen`、`sheenColor`、そのマップの積を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2862c49

  MeshPhysicalMaterial#sheenRoughness:
    en: How widely `sheen` spreads, from 0 to 1.
    ja: "`sheen` の広がり具合（0～1）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1593b82

  MeshPhysicalMaterial#sheenRoughnessMap:
    en: Its alpha channel multiplies `sheenRoughness`.
    ja: アルファチャンネルが `sheenRoughness` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd2260fb

  MeshPhysicalMaterial#sheenRoughnessNode:
    en: Replaces `sheenRoughness` and its map.
    ja: "`sheenRoughness` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rac0d074

  MeshPhysicalMaterial#specularColor:
    en: Tints the head-on reflection of the non-metallic part.
    ja: 非金属部分の、正面から見た反射に色を付けます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9cad7e4

  MeshPhysicalMaterial#specularColorMap:
    en: Multiplies `specularColor`.
    ja: "`specularColor` に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8d5ee6a

  MeshPhysicalMaterial#specularColorNode:
    en: Replaces `specularColor` and its map.
    ja: "`specularColor` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdab032f

  MeshPhysicalMaterial#specularIntensity:
    en: Multiplies the reflection of the non-metallic part.
    ja: 非金属部分の反射に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1ee976a

  MeshPhysicalMaterial#specularIntensityMap:
    en: Its alpha channel multiplies `specularIntensity`.
    ja: アルファチャンネルが `specularIntensity` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1a5f54e

  MeshPhysicalMaterial#specularIntensityNode:
    en: Replaces `specularIntensity` and its map.
    ja: "`specularIntensity` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r50357e1

  MeshPhysicalMaterial#thickness:
    en: The depth of the volume under the surface, in local units. 0 is a thin wall, which does not refract.
    ja: 表面の下にあるボリュームの厚さ（ローカル単位）。0 は薄い壁を表し、屈折しません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1318125

  MeshPhysicalMaterial#thicknessMap:
    en: Its green channel multiplies `thickness`.
    ja: 緑チャンネルが `thickness` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1c294b8

  MeshPhysicalMaterial#thicknessNode:
    en: Replaces `thickness` and its map.
    ja: "`thickness` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3a0acd2

  MeshPhysicalMaterial#transmission:
    en: The fraction of light that passes through, as in glass. Only opaque objects show behind it.
    ja: ガラスのように光が透過する割合。背後に見えるのは不透明なオブジェクトだけです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc516386

  MeshPhysicalMaterial#transmissionMap:
    en: Its red channel multiplies `transmission`.
    ja: 赤チャンネルが `transmission` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r24b6f60

  MeshPhysicalMaterial#transmissionNode:
    en: Replaces `transmission` and its map.
    ja: "`transmission` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd60db9f

  MeshPhysicalMaterial#useAnisotropy:
    en: "Whether the stretch of highlights is drawn: `anisotropy` is above 0, or its node is set."
    ja: ハイライトの引き伸ばしを描画するかどうか。`anisotropy` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r9acf73f

  MeshPhysicalMaterial#useClearcoat:
    en: "Whether the clear coat is drawn: `clearcoat` is above 0, or its node is set."
    ja: クリアコートを描画するかどうか。`clearcoat` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r1b51c5f

  MeshPhysicalMaterial#useDiffuseRoughness:
    en: "Whether rough diffuse shading is drawn: `diffuseRoughness` is above 0, or its node is set."
    ja: 粗い拡散反射の陰影を描画するかどうか。`diffuseRoughness` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r42b18ba

  MeshPhysicalMaterial#useDispersion:
    en: "Whether the split of transmitted light into colors is drawn: `dispersion` is above 0, or its node is set."
    ja: 透過光の色ごとの分散を描画するかどうか。`dispersion` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r8d684ad

  MeshPhysicalMaterial#useIridescence:
    en: "Whether the thin film is drawn: `iridescence` is above 0, or its node is set."
    ja: 薄膜を描画するかどうか。`iridescence` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rf8ede40

  MeshPhysicalMaterial#useRetroreflection:
    en: "Whether retroreflection is drawn: `retroreflectivity` is above 0, or its node is set."
    ja: 再帰反射を描画するかどうか。`retroreflectivity` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r7def0fd

  MeshPhysicalMaterial#useSheen:
    en: "Whether the sheen is drawn: `sheen` is above 0, or its node is set."
    ja: 輪郭の柔らかな光沢を描画するかどうか。`sheen` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r2830797

  MeshPhysicalMaterial#useTransmission:
    en: "Whether transmitted light is drawn: `transmission` is above 0, or its node is set."
    ja: 透過光を描画するかどうか。`transmission` が 0 より大きいか、そのノードが設定されている場合に描画します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r066c9e0

  MeshPhysicalMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshPhysicalNodeMaterial:
    en: "{@link MeshPhysicalMaterial} under its node material name."
    ja: "{@link MeshPhysicalMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re773955

  MeshPhysicalNodeMaterial#isMeshPhysicalNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshPhysicalNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshPhysicalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial:
    en: A physically based surface, in glTF's metallic-roughness model. It looks best with an environment.
    ja: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#envMap:
    en: Lights the surface in place of the scene's `environment`.
    ja: シーンの `environment` の代わりに表面を照らします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r279ac2f

  MeshStandardMaterial#envMapIntensity:
    en: Multiplies `envMap`.
    ja: "`envMap` に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re282c52

  MeshStandardMaterial#envMapRotation:
    en: Turns `envMap`.
    ja: "`envMap` を回転させます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rde3ac3e

  MeshStandardMaterial#isMeshStandardMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshStandardMaterial#metalness:
    en: 1 for bare metal, 0 for everything else.
    ja: むき出しの金属では 1、それ以外では 0。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb3022f4

  MeshStandardMaterial#metalnessMap:
    en: Its blue channel multiplies `metalness`.
    ja: 青チャンネルが `metalness` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9c23b5e

  MeshStandardMaterial#metalnessNode:
    en: Replaces `metalness` and its map.
    ja: "`metalness` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re62d8b2

  MeshStandardMaterial#roughness:
    en: From 0, a mirror, to 1, fully matte.
    ja: 0（鏡面）から 1（完全なつや消し）までの値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5fdf6a7

  MeshStandardMaterial#roughnessMap:
    en: Its green channel multiplies `roughness`.
    ja: 緑チャンネルが `roughness` に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3cc6b8b

  MeshStandardMaterial#roughnessNode:
    en: Replaces `roughness` and its map.
    ja: "`roughness` とそのマップを置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd126fe2

  MeshStandardMaterial#setupSpecular:
    en: Assigns the shading variables `specularColor`, `specularColorBlended` and `specularF90`.
    ja: シェーディング変数 `specularColor`、`specularColorBlended`、`specularF90` に代入します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r86871f6

  MeshStandardMaterial#setupVariants:
    en: Assigns the shading variables `metalness` and `roughness`, calls {@link MeshStandardMaterial#setupSpecular}, and assigns `diffuseContribution`.
    ja: シェーディング変数 `metalness` と `roughness` に代入し、{@link MeshStandardMaterial#setupSpecular} を呼び出してから、`diffuseContribution` に代入します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r0b2c930

  MeshStandardMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshStandardNodeMaterial:
    en: "{@link MeshStandardMaterial} under its node material name."
    ja: "{@link MeshStandardMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r448d383

  MeshStandardNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshStandardNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshToonMaterial:
    en: A surface lit in flat bands, like a cartoon.
    ja: ""
    enUpdated: 2026-12-21

  MeshToonMaterial#gradientMap:
    en: Its red channel gives the brightness, from facing away from a light (left) to facing it (right).
    ja: 赤チャンネルが明るさを表します。左端はライトに背を向けた面、右端はライトに向いた面に対応します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9c027e2

  MeshToonMaterial#isMeshToonMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshToonMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  MeshToonNodeMaterial:
    en: "{@link MeshToonMaterial} under its node material name."
    ja: "{@link MeshToonMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5cd96f8

  MeshToonNodeMaterial#isMeshToonNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  MeshToonNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  NodeMaterial:
    en: "A material shaded by node graphs. Every built-in material extends it, so all of them have these slots. To change more than a slot can, override one of the `setup…()` methods: they are the steps that write the shader. After replacing one on a material that was already drawn, set `needsUpdate`."
    ja: ノードグラフでシェーディングするマテリアル。組み込みのマテリアルはすべてこれを継承するため、どれでもこれらのスロットを使えます。スロットではできない変更を行うには、`setup…()` メソッドのいずれかをオーバーライドします。これらはシェーダーを書き出すステップです。描画済みのマテリアルでメソッドを置き換えた後は、`needsUpdate` を設定してください。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r280c8bb

  NodeMaterial#alphaTestNode:
    en: Replaces `alphaTest`.
    ja: "`alphaTest` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcf7215c

  NodeMaterial#aoNode:
    en: "Replaces the ambient occlusion: 0 blocks all indirect light."
    ja: アンビエントオクルージョンを置き換えます。0 は間接光をすべて遮ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r87a15bc

  NodeMaterial#build:
    en: Starts the build of a shader, and calls {@link NodeMaterial#setup}. An override must call `super.build(builder)`.
    ja: シェーダーのビルドを開始し、{@link NodeMaterial#setup} を呼び出します。オーバーライドする場合は `super.build(builder)` を呼び出す必要があります。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rcb94f95

  NodeMaterial#build/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#colorNode:
    en: Replaces `color` and `map`. A fourth component multiplies the opacity.
    ja: "`color` と `map` を置き換えます。第 4 成分があれば、不透明度に乗算されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdb29695

  NodeMaterial#depthNode:
    en: Replaces the pixel's depth, from 0 to 1.
    ja: ピクセルの深度（0～1）を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe88a6a

  NodeMaterial#emissiveNode:
    en: Replaces the emitted light.
    ja: 表面が放つ光を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd932a0e

  NodeMaterial#envNode:
    en: Replaces `envMap`.
    ja: "`envMap` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r36c0e0a

  NodeMaterial#fog:
    en: Lets the scene's fog tint the material.
    ja: シーンのフォグをマテリアルの色に反映させます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf740a89

  NodeMaterial#fragmentNode:
    en: Replaces all shading with this color.
    ja: シェーディング全体をこの色で置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r503257f

  NodeMaterial#isNodeMaterial:
    en: False on the classes without `Node` in their name, as in three.js.
    ja: three.js と同様、名前に `Node` を含まないクラスでは false です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3aa814a

  NodeMaterial#lights:
    en: Turn off to show a lit material's plain color.
    ja: 無効にすると、ライティングされるマテリアルでも陰影のない色をそのまま表示します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r23188c1

  NodeMaterial#lightsNode:
    en: Replaces the scene's lights by those given to {@link lights}, and lights the material even with `lights` off.
    ja: シーンのライトを {@link lights} に渡したライトで置き換え、`lights` が無効でもマテリアルを照らします。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r9318153

  NodeMaterial#maskNode:
    en: Pixels where this is false are dropped, from shadows too.
    ja: これが false になるピクセルは捨てられ、影からも除かれます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfdec4d8

  NodeMaterial#normalNode:
    en: "Replaces the shading normal: a unit vector in view space."
    ja: シェーディング用の法線を置き換えます。ビュー空間の単位ベクトルで指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r77828ce

  NodeMaterial#opacityNode:
    en: Replaces `opacity` and `alphaMap`.
    ja: "`opacity` と `alphaMap` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra7157a8

  NodeMaterial#outputNode:
    en: Replaces the final color, which it can read as `output`.
    ja: 最終的な色を置き換えます。元の色は `output` として読み取れます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r815f9c2

  NodeMaterial#positionNode:
    en: Replaces the local position, after morphing, skinning and instancing.
    ja: モーフィング、スキニング、インスタンシングを適用した後のローカル位置を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4b82133

  NodeMaterial#setDefaultValues:
    en: Gives the material each property of another that it lacks, with a copy of its value. A subclass calls it in its constructor to take on the parameters of a built-in material.
    ja: 別のマテリアルのプロパティのうち、このマテリアルにないものを、値をコピーして追加します。サブクラスは、組み込みのマテリアルのパラメーターを引き継ぐために、コンストラクターでこれを呼び出します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r58222d5

  NodeMaterial#setDefaultValues/material:
    en: The material whose properties and values are taken.
    ja: プロパティと値の取得元のマテリアル。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rf0368c4

  NodeMaterial#setup:
    en: Runs all other steps, once for each shader that is built. An override may set slots first, and must call `super.setup(builder)`. For a shadow, only the steps up to {@link NodeMaterial#setupDiffuseColor} run.
    ja: ビルドするシェーダーごとに 1 回、ほかのすべてのステップを実行します。オーバーライドする場合は、先にスロットを設定してもかまいませんが、`super.setup(builder)` を呼び出す必要があります。影では、{@link NodeMaterial#setupDiffuseColor} までのステップだけが実行されます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re1a2c4e

  NodeMaterial#setup/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupAmbientOcclusion:
    en: Assigns the shading variable `ambientOcclusion` from `aoNode` or `aoMap`. To dim indirect light by a node of your own, put it in `builder.context.ambientOcclusion`.
    ja: "`aoNode` または `aoMap` から、シェーディング変数 `ambientOcclusion` に代入します。独自のノードで間接光を弱めるには、そのノードを `builder.context.ambientOcclusion` に入れます。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r0d07663

  NodeMaterial#setupAmbientOcclusion/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupClipping:
    en: Drops the pixels behind those clipping planes that the GPU does not apply by itself.
    ja: GPU が自動では適用しないクリッピング平面について、その裏側のピクセルを捨てます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r327e431

  NodeMaterial#setupClipping/@returns:
    en: With `alphaToCoverage`, a node that fades the cut edge. It runs after {@link NodeMaterial#setupDiffuseColor}.
    ja: "`alphaToCoverage` が有効な場合、切り口をフェードさせるノード。{@link NodeMaterial#setupDiffuseColor} の後に実行されます。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re326930

  NodeMaterial#setupClipping/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupDepth:
    en: Makes `depthNode`, if there is one, the pixel's depth.
    ja: "`depthNode` があれば、それをピクセルの深度にします。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re641c0e

  NodeMaterial#setupDepth/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupDiffuseColor:
    en: Assigns the shading variable `diffuseColor`, and drops the pixels that the mask and the alpha tests cut out. It also runs for shadows, so a `Discard()` here cuts the shadow too.
    ja: シェーディング変数 `diffuseColor` に代入し、マスクとアルファテストで切り抜かれるピクセルを捨てます。影でも実行されるため、ここでの `Discard()` は影も切り抜きます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r7cfdcf0

  NodeMaterial#setupDiffuseColor/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupEnvironment:
    en: Gives the light from the surroundings, or `null` for none. Only a {@link LightingNode} adds light, so wrap what this base class returns, its `envNode` or `envMap`, in an {@link EnvironmentNode}.
    ja: 周囲からの光を返します。なければ `null` を返します。光を加えるのは {@link LightingNode} だけなので、この基底クラスが返すもの（`envNode` または `envMap`）は {@link EnvironmentNode} で包んでください。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rb736bd5

  NodeMaterial#setupEnvironment/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupFog:
    en: Adds the scene's fog. Under `WebGLRenderer` it only asks for fog, which is added after tone mapping.
    ja: シーンのフォグを加えます。`WebGLRenderer` ではフォグを要求するだけで、フォグはトーンマッピングの後に加えられます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rc9a2a71

  NodeMaterial#setupFog/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupFog/outputNode:
    en: The linear color and its alpha.
    ja: リニアな色とそのアルファ。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re23e1a7

  NodeMaterial#setupHardwareClipping:
    en: Lets the GPU cut triangles at the clipping planes, if it has the feature `clip-distances`, there are at most 8 planes, and `alphaToCoverage` is off. {@link NodeMaterial#setupClipping} does the rest.
    ja: GPU に `clip-distances` 機能があり、平面が 8 枚以下で、`alphaToCoverage` が無効な場合に、クリッピング平面での三角形の切断を GPU に任せます。残りは {@link NodeMaterial#setupClipping} が処理します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r7a304f7

  NodeMaterial#setupHardwareClipping/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupLighting:
    en: Lights the surface with the model from {@link NodeMaterial#setupLightingModel}, and adds the shading variable `emissive`.
    ja: "{@link NodeMaterial#setupLightingModel} のモデルで表面を照らし、シェーディング変数 `emissive` を加算します。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r95617a8

  NodeMaterial#setupLighting/@returns:
    en: The linear light that leaves the surface.
    ja: 表面から出ていくリニアな光。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r9ad5697

  NodeMaterial#setupLighting/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupLightingModel:
    en: Gives the model that lights the surface. This base class has none. It is asked only while `lights` is on.
    ja: 表面を照らすモデルを返します。この基底クラスにはモデルがありません。`lights` が有効な間だけ呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r52605fc

  NodeMaterial#setupLightingModel/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupLightMap:
    en: Gives the baked light from `lightMap`, or `null` for none.
    ja: "`lightMap` のベイク済みの光を返します。なければ `null` を返します。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r0b9c8f5

  NodeMaterial#setupLightMap/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupMaterialLightings:
    en: "Lists the material's own sources of indirect light: its environment, its light map, and last its ambient occlusion."
    ja: マテリアル自身の間接光の源を列挙します。環境、ライトマップ、最後にアンビエントオクルージョンです。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rfad42c5

  NodeMaterial#setupMaterialLightings/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupModelViewProjection:
    en: Projects `positionView` to clip space. Graphs read the result as `modelViewProjection`.
    ja: "`positionView` をクリップ空間に投影します。結果は、グラフから `modelViewProjection` として読み取れます。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re8a4bd0

  NodeMaterial#setupModelViewProjection/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupNormal:
    en: Gives the shading normal, which graphs read as `normalView`. Inside this step, `normalView` is the geometry's normal.
    ja: シェーディング用の法線を返します。グラフからは `normalView` として読み取れます。このステップの中では、`normalView` はジオメトリの法線です。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r4c27c85

  NodeMaterial#setupNormal/@returns:
    en: A unit vector in view space.
    ja: ビュー空間の単位ベクトル。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rce48ca6

  NodeMaterial#setupNormal/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupOutgoingLight:
    en: "Gives the color that shows where no lighting model runs: with `lights` off, or in a scene without any light."
    ja: ライティングモデルが実行されない場合、つまり `lights` が無効な場合やシーンにライトが 1 つもない場合に表示される色を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r72707e6

  NodeMaterial#setupOutgoingLight/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupOutput:
    en: "Turns the lit color into the material's result: calls {@link NodeMaterial#setupFog} if `fog` is on, and then {@link NodeMaterial#setupPremultipliedAlpha} if `premultipliedAlpha` is."
    ja: ライティング後の色をマテリアルの結果に変換します。`fog` が有効なら {@link NodeMaterial#setupFog} を呼び出し、次に `premultipliedAlpha` が有効なら {@link NodeMaterial#setupPremultipliedAlpha} を呼び出します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rc82c6fb

  NodeMaterial#setupOutput/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupOutput/outputNode:
    en: The linear color and its alpha.
    ja: リニアな色とそのアルファ。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re23e1a7

  NodeMaterial#setupPosition:
    en: "Applies morphing, skinning, displacement, instancing and `positionNode` to `positionLocal`. To move the vertex further, assign to that variable: returning another node has no effect."
    ja: モーフィング、スキニング、ディスプレイスメント、インスタンシング、`positionNode` を `positionLocal` に適用します。頂点をさらに動かすには、この変数に代入してください。別のノードを返しても効果はありません。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rde8a79a

  NodeMaterial#setupPosition/@returns:
    en: The variable `positionLocal`.
    ja: 変数 `positionLocal`。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r8edd341

  NodeMaterial#setupPosition/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupPositionView:
    en: Gives the vertex's position in view space, which graphs read as `positionView`.
    ja: 頂点のビュー空間での位置を返します。グラフからは `positionView` として読み取れます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rcede2fd

  NodeMaterial#setupPositionView/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupPremultipliedAlpha:
    en: Multiplies the color by its alpha. Under `WebGLRenderer` it only asks for that, which is done after tone mapping.
    ja: 色にそのアルファを乗算します。`WebGLRenderer` では乗算を要求するだけで、乗算はトーンマッピングの後に行われます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r020c07e

  NodeMaterial#setupPremultipliedAlpha/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupPremultipliedAlpha/outputNode:
    en: The linear color and its alpha.
    ja: リニアな色とそのアルファ。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re23e1a7

  NodeMaterial#setupVariants:
    en: Assigns the shading variables that a kind of material adds, such as `roughness`. Here there are none.
    ja: "`roughness` など、マテリアルの種類ごとに追加されるシェーディング変数に代入します。このクラスには該当する変数がありません。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rb6d6dd6

  NodeMaterial#setupVariants/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#setupVertex:
    en: "Places the vertex: calls {@link NodeMaterial#setupPosition}, and gives the result of {@link NodeMaterial#setupModelViewProjection}. A `vertexNode` replaces what it returns."
    ja: 頂点を配置します。{@link NodeMaterial#setupPosition} を呼び出し、{@link NodeMaterial#setupModelViewProjection} の結果を返します。`vertexNode` があれば、この戻り値を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r3f625b2

  NodeMaterial#setupVertex/@returns:
    en: The position in clip space.
    ja: クリップ空間での位置。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r6cba4b4

  NodeMaterial#setupVertex/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  NodeMaterial#vertexNode:
    en: Replaces the clip-space position.
    ja: クリップ空間での位置を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r767b767

  NodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  outputStruct:
    en: Writes several textures of a render target at once, as a material's `fragmentNode` or `outputNode`.
    ja: ""
    enUpdated: 2026-12-21

  outputStruct/members:
    en: One color for each texture.
    ja: ""
    enUpdated: 2026-12-21

  OutputStructNode:
    en: One color for each texture of a render target.
    ja: レンダーターゲットのテクスチャごとに 1 つずつの色。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r255b55a

  OutputStructNode#isOutputStructNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  OutputStructNode#members:
    en: The colors, in the order of the textures.
    ja: テクスチャの順に並んだ色。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6f86d1e

  ParametersOf:
    en: The properties of a material class that its constructor takes. Colors may be given in any form.
    ja: ""
    enUpdated: 2026-12-21

  PhongLightingModel:
    en: "The lighting of {@link MeshPhongMaterial}: a matte surface with Blinn-Phong highlights. It reads the shading variables `diffuseColor`, `specularColor` and `shininess`."
    ja: ""
    enUpdated: 2026-12-24

  PhongLightingModel#constructor/specular:
    en: Whether lights leave highlights. Without them, it lights as {@link MeshLambertMaterial} does.
    ja: ""
    enUpdated: 2026-12-24

  PhongLightingModel#specular:
    en: Whether lights leave highlights.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel:
    en: The lighting of {@link MeshStandardMaterial} and {@link MeshPhysicalMaterial}. It reads the shading variables that their `setupVariants()` assigns, such as `roughness` and `clearcoat`. A layer is drawn only if its argument is true, so pass on the material's `useClearcoat` and its kin.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#anisotropy:
    en: Whether highlights are stretched in one direction.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#clearcoat:
    en: Whether a clear coat covers the surface.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/anisotropy:
    en: Whether highlights are stretched in one direction.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/clearcoat:
    en: Whether a clear coat covers the surface.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/dispersion:
    en: Whether the light that passes through is split into colors.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/iridescence:
    en: Whether a thin film colors the reflections.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/retroreflection:
    en: Whether part of each highlight goes back toward its light.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/transmission:
    en: Whether light passes through. The material needs a `transmission` too.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#dispersion:
    en: Whether the light that passes through is split into colors.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#finish:
    en: Lays the sheen and the clear coat over `builder.context.outgoingLight`.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#iridescence:
    en: Whether a thin film colors the reflections.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#retroreflection:
    en: Whether part of each highlight goes back toward its light.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    ja: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#transmission:
    en: Whether light passes through the surface.
    ja: ""
    enUpdated: 2026-12-24

  PointsMaterial:
    en: Draws each vertex of a {@link Points} as a square that faces the camera.
    ja: ""
    enUpdated: 2026-12-21

  PointsMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: 緑チャンネルが不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad0d33a

  PointsMaterial#color:
    en: The base color.
    ja: ベースカラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbe53ab

  PointsMaterial#isPointsMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  PointsMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ベースカラーと不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rec197b5

  PointsMaterial#setupPositionView:
    en: Gives the view-space position of the point's middle.
    ja: 点の中心のビュー空間での位置を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r0838429

  PointsMaterial#setupVertexSprite:
    en: Stands in for {@link NodeMaterial#setupVertex} on a {@link Sprite}, and gives the corner of a square of `size`.
    ja: "{@link Sprite} で {@link NodeMaterial#setupVertex} の代わりに使われ、一辺が `size` の正方形の角を返します。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rf1dc2de

  PointsMaterial#setupVertexSprite/@returns:
    en: The position in clip space.
    ja: クリップ空間での位置。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r6cba4b4

  PointsMaterial#setupVertexSprite/builder:
    en: The builder of the shader.
    ja: シェーダーのビルダー。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rd49a802

  PointsMaterial#size:
    en: The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of view.
    ja: 正方形の 1 辺の長さ（CSS ピクセル単位）。`sizeAttenuation` が有効な場合は、視野角 90° でのワールド単位です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r204556b

  PointsMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    ja: 透視投影カメラで、遠くなるほど小さく表示します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1c24d9

  PointsMaterial#sizeNode:
    en: Replaces `size`.
    ja: "`size` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc28f399

  PointsMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  PointsNodeMaterial:
    en: "{@link PointsMaterial} under its node material name. On `Points` it draws single pixels until `size` or `sizeNode` is changed."
    ja: "{@link PointsMaterial} のノードマテリアルとしての名前。`Points` では、`size` か `sizeNode` を変更するまで各点を 1 ピクセルで描画します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re343544

  PointsNodeMaterial#isPointsNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  PointsNodeMaterial#rotationNode:
    en: Turns each point, in radians.
    ja: 各点を回転させます（ラジアン単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra66e4f8

  PointsNodeMaterial#scaleNode:
    en: Multiplies each point's width and height.
    ja: 各点の幅と高さに乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r097753c

  PointsNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  RawShaderMaterial:
    en: A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and attributes are still set if you declare them.
    ja: ""
    enUpdated: 2026-12-21

  RawShaderMaterial#isRawShaderMaterial:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  ReflectedLight:
    en: The variables in which a lighting model sums what a surface sends to the viewer. Each starts at zero, and all four are added up at the end.
    ja: ""
    enUpdated: 2026-12-24

  ReflectedLight#directDiffuse:
    en: What the surface scatters of directional, point and spot lights.
    ja: ""
    enUpdated: 2026-12-24

  ReflectedLight#directSpecular:
    en: The highlights of those lights.
    ja: ""
    enUpdated: 2026-12-24

  ReflectedLight#indirectDiffuse:
    en: What the surface scatters of the light from all sides.
    ja: ""
    enUpdated: 2026-12-24

  ReflectedLight#indirectSpecular:
    en: What the surface mirrors of its environment.
    ja: ""
    enUpdated: 2026-12-24

  ReflectiveMaterial#combine:
    en: How `envMap` joins the surface color.
    ja: "`envMap` と表面の色の合成方法。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5c5709f

  ReflectiveMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    ja: 映り込む周囲の環境。キューブテクスチャまたは正距円筒図法のテクスチャで指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reb04e5d

  ReflectiveMaterial#envMapIntensity:
    en: Multiplies the light from a prefiltered `envMap` under `WebGLRenderer`. Mirror reflections ignore it.
    ja: "`WebGLRenderer` で、事前フィルタリングされた `envMap` からの光に乗算されます。鏡面の映り込みには影響しません。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08a02b3

  ReflectiveMaterial#envMapRotation:
    en: Turns `envMap`.
    ja: "`envMap` を回転させます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rde3ac3e

  ReflectiveMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    ja: "`envMap` が映り込む度合い（0～1）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0a7f33f

  ReflectiveMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    ja: 外側の屈折率を内側の屈折率で割った値。屈折マッピングの `envMap` で使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raf5c8ca

  ReflectiveMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    ja: 赤チャンネルがハイライトと反射に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re72aa62

  ShaderChunk:
    en: "The pieces of GLSL that `#include <name>` puts into a shader. You can add your own, and replace ours: a built-in material that includes a replaced chunk is then drawn with it. A material that has been drawn takes a change after `needsUpdate`."
    ja: ""
    enUpdated: 2026-12-25

  ShaderChunks:
    en: "The type of {@link ShaderChunk}: the engine's chunks by name, and any that you add."
    ja: ""
    enUpdated: 2026-12-25

  ShaderLib:
    en: The GLSL and the uniforms of each built-in material, as {@link Material#onBeforeCompile} gets them. Start a {@link ShaderMaterial} from one, with a clone of its uniforms. Replacing a text changes the materials of that kind; `physical` serves the standard material too.
    ja: ""
    enUpdated: 2026-12-25

  ShaderLibrary:
    en: "The type of {@link ShaderLib}: the engine's programs by name, and any that you add."
    ja: ""
    enUpdated: 2026-12-25

  ShaderLibShader:
    en: A built-in program, ready to be spread into the parameters of a {@link ShaderMaterial}.
    ja: ""
    enUpdated: 2026-12-25

  ShaderLibShader#fragmentShader:
    en: The GLSL of the fragment stage, with its `#include` lines.
    ja: ""
    enUpdated: 2026-12-25

  ShaderLibShader#uniforms:
    en: The uniforms that it reads, with their first values.
    ja: ""
    enUpdated: 2026-12-25

  ShaderLibShader#vertexShader:
    en: The GLSL of the vertex stage, with its `#include` lines.
    ja: ""
    enUpdated: 2026-12-25

  ShaderMaterial:
    en: Draws with your own GLSL, under every renderer. The usual matrices and attributes are declared for you, and `#include <name>` brings in a piece of {@link ShaderChunk}.
    ja: ""
    enUpdated: 2026-12-25

  ShaderMaterial#clipping:
    en: Defines `NUM_CLIPPING_PLANES`, and sets the `vec4` array `clippingPlanes`, in view space.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#defaultAttributeValues:
    en: What an attribute reads when the geometry lacks it.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#defines:
    en: Macros for both shaders. One whose value is `false` is left undefined.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#extensions:
    en: Which WebGL extensions the vertex shader needs.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#fog:
    en: Defines `USE_FOG` in a scene with fog, and sets `fogColor`, `fogNear`, `fogFar` and `fogDensity`.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#fragmentShader:
    en: GLSL that sets the color. `linearToOutputTexel()` converts one to the output color space.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#glslVersion:
    en: With `GLSL3` you declare the fragment outputs yourself.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#index0AttributeName:
    en: The attribute to put at location 0.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#isShaderMaterial:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#lights:
    en: Sets the uniforms of the scene's lights and shadows, which the lighting chunks read.
    ja: ""
    enUpdated: 2026-12-25

  ShaderMaterial#linewidth:
    en: Saved with the material, but lines are always one pixel wide.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniforms:
    en: Read at every draw. A struct is a plain object, and an array is an array.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniformsGroups:
    en: The values of the shaders' uniform blocks, each found by its `name`.
    ja: ""
    enUpdated: 2026-12-25

  ShaderMaterial#uniformsNeedUpdate:
    en: Never needed, since uniforms are compared at every draw.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#vertexShader:
    en: GLSL that sets `gl_Position`.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#wireframe:
    en: Draws the edges of triangles as lines.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterial#wireframeLinewidth:
    en: Saved with the material, but lines are always one pixel wide.
    ja: ""
    enUpdated: 2026-12-21

  ShaderMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  ShaderParameters:
    en: What {@link Material#onBeforeCompile} gets. Besides the GLSL it holds the facts that become macros, such as `instancing`, `map` and `numDirLights`, which a hook may read and change.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource:
    en: The GLSL that a material is about to be built from, which a hook changes in place.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#defines:
    en: "Macros for both stages: the material's `defines`."
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#fragmentShader:
    en: The fragment stage, with its `#include` lines still in it.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#glslVersion:
    en: With `GLSL3`, the fragment stage declares its own outputs.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#shaderID:
    en: The entry of {@link ShaderLib} that the text comes from, if any.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#shaderName:
    en: The material's `name`.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#shaderType:
    en: The material's `type`.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#uniforms:
    en: Add your own here, and keep them to change their values later.
    ja: ""
    enUpdated: 2026-12-25

  ShaderSource#vertexShader:
    en: The vertex stage, with its `#include` lines still in it.
    ja: ""
    enUpdated: 2026-12-25

  ShaderUniforms:
    en: The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
    ja: ""
    enUpdated: 2026-12-21

  ShadowMaterial:
    en: A surface that is invisible except for the shadows it receives.
    ja: ""
    enUpdated: 2026-12-21

  ShadowMaterial#color:
    en: The color of the shadows.
    ja: 影の色。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r54c96f3

  ShadowMaterial#isShadowMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  ShadowMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  ShadowNodeMaterial:
    en: "{@link ShadowMaterial} under its node material name."
    ja: "{@link ShadowMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r999dabc

  ShadowNodeMaterial#isShadowNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  ShadowNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  SpriteMaterial:
    en: The picture on a {@link Sprite}. It is transparent by default.
    ja: ""
    enUpdated: 2026-12-21

  SpriteMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ja: 緑チャンネルが不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad0d33a

  SpriteMaterial#color:
    en: The base color.
    ja: ベースカラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbe53ab

  SpriteMaterial#isSpriteMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  SpriteMaterial#map:
    en: Multiplies the base color and the opacity.
    ja: ベースカラーと不透明度に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rec197b5

  SpriteMaterial#rotation:
    en: Turns the picture, in radians counterclockwise.
    ja: 画像を反時計回りに回転させます（ラジアン単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd573620

  SpriteMaterial#rotationNode:
    en: Replaces `rotation`.
    ja: "`rotation` を置き換えます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1e11c09

  SpriteMaterial#scaleNode:
    en: Multiplies the sprite's width and height.
    ja: スプライトの幅と高さに乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3644275

  SpriteMaterial#setupPositionView:
    en: Gives the view-space position of this corner, on a quad that faces the camera.
    ja: カメラの方を向く四角形について、この角のビュー空間での位置を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: ra722b3b

  SpriteMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    ja: 透視投影カメラで、遠くなるほど小さく表示します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1c24d9

  SpriteMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  SpriteNodeMaterial:
    en: "{@link SpriteMaterial} under its node material name."
    ja: "{@link SpriteMaterial} のノードマテリアルとしての名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfdd2961

  SpriteNodeMaterial#isSpriteNodeMaterial:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  SpriteNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ja: ""
    enUpdated: 2026-12-21

  StandardLightingModel#indirect:
    en: Calls `indirectDiffuse()`, `indirectSpecular()` and `ambientOcclusion()`, in that order.
    ja: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectDiffuse:
    en: "Adds what the surface scatters of `builder.context.irradiance`: the light from ambient and hemisphere lights and the light map."
    ja: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectDiffuse/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectSpecular:
    en: "Adds all light from the environment: what the surface mirrors of it, and also what it scatters."
    ja: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectSpecular/builder:
    en: The builder of the shader.
    ja: ""
    enUpdated: 2026-12-24

  SurfaceMaterial#bumpMap:
    en: Its red channel is a height that tilts the normal. `normalMap` takes precedence.
    ja: 赤チャンネルを高さとして法線を傾けます。`normalMap` があれば、そちらが優先されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4285f23

  SurfaceMaterial#bumpScale:
    en: The strength of `bumpMap`.
    ja: "`bumpMap` の強さ。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc3a4e31

  SurfaceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    ja: すべての変位に加算されます（ローカル単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r18f3f91

  SurfaceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    ja: 赤チャンネルで、頂点を法線方向に動かします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r97b4453

  SurfaceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    ja: "`displacementMap` の白が頂点を動かす距離（ローカル単位）。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra8f2e15

  SurfaceMaterial#flatShading:
    en: Shades each triangle by its own plane, ignoring vertex normals.
    ja: 頂点法線を無視し、各三角形をその平面の向きでシェーディングします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd9c5f81

  SurfaceMaterial#normalMap:
    en: Gives the normal at each pixel. A `tangent` attribute is used if there is one.
    ja: 各ピクセルの法線を与えます。`tangent` 属性があれば、それを使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdee703c

  SurfaceMaterial#normalMapType:
    en: The space that `normalMap` is in.
    ja: "`normalMap` の座標空間。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r58b83b8

  SurfaceMaterial#normalScale:
    en: Multiplies the x and y of a tangent-space `normalMap`.
    ja: 接空間の `normalMap` の x と y に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r61a779b

  SurfaceMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    ja: 三角形を塗りつぶさず、辺を描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7998cb

  SurfaceMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ja: ベクターレンダラー用です。GPU は線を 1 ピクセル幅で描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re0652d4

  UniformsLib:
    en: The uniforms that groups of chunks read, such as `fog` and `lights`. Give copies of them to a {@link ShaderMaterial} with `UniformsUtils.merge()`.
    ja: ""
    enUpdated: 2026-12-25

  UniformsLibrary:
    en: "The type of {@link UniformsLib}: the engine's groups of uniforms by name, and any that you add."
    ja: ""
    enUpdated: 2026-12-25

  UniformsUtils:
    en: Copies the uniforms of a {@link ShaderMaterial}.
    ja: ""
    enUpdated: 2026-12-21

  UniformsUtils.clone:
    en: Copies uniforms with their arrays, vectors and textures. A render target's texture is shared.
    ja: ""
    enUpdated: 2026-12-21

  UniformsUtils.merge:
    en: Copies several sets of uniforms into one. Of equal names, the last wins.
    ja: ""
    enUpdated: 2026-12-21

  WebGLProgramParametersWithUniforms:
    en: The name that three.js's types have for {@link ShaderParameters}.
    ja: ""
    enUpdated: 2026-12-25
