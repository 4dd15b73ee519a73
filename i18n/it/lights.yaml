# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AmbientLight:
    en: Lights every surface equally from all sides, and casts no shadow.
    it: ""
    enUpdated: 2026-12-21

  AmbientLight#isAmbientLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DirectionalLight:
    en: Sends parallel rays from its position toward its target, as the sun does.
    it: ""
    enUpdated: 2026-12-21

  DirectionalLight#isDirectionalLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DirectionalLight#shadow:
    en: The settings used while `castShadow` is true.
    it: ""
    enUpdated: 2026-12-21

  DirectionalLight#target:
    en: What the light aims at; add it to the scene if you move it.
    it: ""
    enUpdated: 2026-12-21

  DirectionalLightShadow:
    en: The shadow of a {@link DirectionalLight}; widen its camera to cover more of the scene.
    it: ""
    enUpdated: 2026-12-21

  DirectionalLightShadow#isDirectionalLightShadow:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  HemisphereLight:
    en: Fades from a sky color, on surfaces that face the light's position, to a ground color.
    it: ""
    enUpdated: 2026-12-21

  HemisphereLight#groundColor:
    en: The color that arrives from below.
    it: ""
    enUpdated: 2026-12-21

  HemisphereLight#isHemisphereLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Light:
    en: The base class of everything that lights a scene.
    it: ""
    enUpdated: 2026-12-21

  Light#color:
    en: The color of the light, white at first.
    it: ""
    enUpdated: 2026-12-21

  Light#intensity:
    en: "Multiplies the color: lux for directional lights, candela for point and spot lights."
    it: ""
    enUpdated: 2026-12-21

  Light#isLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LightShadow:
    en: How a light's shadow is drawn and filtered.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#autoUpdate:
    en: Whether the map is drawn again on every render.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#bias:
    en: Added to a surface's depth before the test; a tiny negative value removes stripes.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#blurSamples:
    en: How many samples soften the edge under `VSMShadowMap`.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#camera:
    en: The light's view; only what it sees casts and receives shadows.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#clone:
    en: Makes a shadow with the same settings.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#copy:
    en: Copies another shadow's settings, and clones its camera.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#dispose:
    en: Frees the map; it is made again when next needed.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#getFrustum:
    en: Gives the volume that the camera saw at the last update, in world space.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#getViewportCount:
    en: Tells how many views the map holds.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#intensity:
    en: How dark the shadow is, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#map:
    en: The target whose depth texture holds the shadow, once it has been drawn.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#mapPass:
    en: "Always null: no blur pass is needed."
    it: ""
    enUpdated: 2026-12-21

  LightShadow#mapSize:
    en: The size of the shadow map, in texels.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#mapType:
    en: Kept for scene files; shadow maps hold only depth, so it changes nothing.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#matrix:
    en: Maps world space to the map's coordinates and depth, each from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#needsUpdate:
    en: Set it to draw the map once more while `autoUpdate` is false.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#normalBias:
    en: How far, in world units, a surface is moved along its normal before the test.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#radius:
    en: The width of the soft edge, in texels; `BasicShadowMap` has none.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  LightShadow#updateMatrices:
    en: Moves the camera to the light, aims it, and updates the matrix and the frustum.
    it: ""
    enUpdated: 2026-12-21

  LightShadow#updateMatrices/view:
    en: Which of a point light's six views.
    it: ""
    enUpdated: 2026-12-21

  PointLight:
    en: Shines from one point in all directions, as a bare bulb does.
    it: ""
    enUpdated: 2026-12-21

  PointLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    it: ""
    enUpdated: 2026-12-21

  PointLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    it: ""
    enUpdated: 2026-12-21

  PointLight#isPointLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PointLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    it: ""
    enUpdated: 2026-12-21

  PointLight#shadow:
    en: The settings used while `castShadow` is true.
    it: ""
    enUpdated: 2026-12-21

  PointLightShadow:
    en: "The shadow of a {@link PointLight}: six views, each of `mapSize`."
    it: ""
    enUpdated: 2026-12-21

  PointLightShadow#isPointLightShadow:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpotLight:
    en: Shines a cone of light from its position toward its target.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#angle:
    en: Radians from the cone's axis to its edge, at most π/2.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#isSpotLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpotLight#map:
    en: A picture that the light projects, as a slide projector does.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#penumbra:
    en: The fraction of the cone, from 0 to 1, over which its edge fades.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#shadow:
    en: The settings used while `castShadow` is true.
    it: ""
    enUpdated: 2026-12-21

  SpotLight#target:
    en: What the light aims at; add it to the scene if you move it.
    it: ""
    enUpdated: 2026-12-21

  SpotLightShadow:
    en: The shadow of a {@link SpotLight}; its camera follows the light's cone.
    it: ""
    enUpdated: 2026-12-21

  SpotLightShadow#aspect:
    en: Stretches the map, and the light's picture, sideways.
    it: ""
    enUpdated: 2026-12-21

  SpotLightShadow#focus:
    en: The fraction of the cone's angle that the map covers.
    it: ""
    enUpdated: 2026-12-21

  SpotLightShadow#isSpotLightShadow:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c
