# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  AmbientLight:
    en: Lights every surface equally from all sides, and casts no shadow.
    ja: ""
    enUpdated: 2026-12-21

  AmbientLight#isAmbientLight:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLight:
    en: Sends parallel rays from its position toward its target, as the sun does.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLight#isDirectionalLight:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLight#shadow:
    en: The settings used while `castShadow` is true.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLight#target:
    en: What the light aims at; add it to the scene if you move it.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightShadow:
    en: The shadow of a {@link DirectionalLight}; widen its camera to cover more of the scene.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightShadow#isDirectionalLightShadow:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  HemisphereLight:
    en: Fades from a sky color, on surfaces that face the light's position, to a ground color.
    ja: ""
    enUpdated: 2026-12-21

  HemisphereLight#groundColor:
    en: The color that arrives from below.
    ja: ""
    enUpdated: 2026-12-21

  HemisphereLight#isHemisphereLight:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Light:
    en: The base class of everything that lights a scene.
    ja: ""
    enUpdated: 2026-12-21

  Light#color:
    en: The color of the light, white at first.
    ja: ""
    enUpdated: 2026-12-21

  Light#intensity:
    en: "Multiplies the color: lux for directional lights, candela for point and spot lights."
    ja: ""
    enUpdated: 2026-12-21

  Light#isLight:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  lights:
    en: Makes a {@link LightsNode}, which lights a material with only some lights.
    ja: ""
    enUpdated: 2026-12-24

  lights/chosen:
    en: The lights that are to shine on the material.
    ja: ""
    enUpdated: 2026-12-24

  LightShadow:
    en: How a light's shadow is drawn and filtered.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#autoUpdate:
    en: Whether the map is drawn again on every render.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#bias:
    en: Added to a surface's depth before the test; a tiny negative value removes stripes.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#blurSamples:
    en: How many samples soften the edge under `VSMShadowMap`.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#camera:
    en: The light's view; only what it sees casts and receives shadows.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#clone:
    en: Makes a shadow with the same settings.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#copy:
    en: Copies another shadow's settings, and clones its camera.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#dispose:
    en: Frees the map; it is made again when next needed.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#getFrustum:
    en: Gives the volume that the camera saw at the last update, in world space.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#getViewportCount:
    en: Tells how many views the map holds.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#intensity:
    en: How dark the shadow is, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#map:
    en: "The target whose depth texture holds the shadow, once it has been drawn. Under `WebGLRenderer`, its `texture` is a gray picture of it, made only if you read that property: near casters are bright, far ones are dark, and where there is none it is white."
    ja: ""
    enUpdated: 2026-12-25

  LightShadow#mapPass:
    en: "Always null: no blur pass is needed."
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#mapSize:
    en: The size of the shadow map, in texels.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#mapType:
    en: Kept for scene files; shadow maps hold only depth, so it changes nothing.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#matrix:
    en: Maps world space to the map's coordinates and depth, each from 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#needsUpdate:
    en: Set it to draw the map once more while `autoUpdate` is false.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#normalBias:
    en: How far, in world units, a surface is moved along its normal before the test.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#radius:
    en: The width of the soft edge, in texels; `BasicShadowMap` has none.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#toJSON:
    en: Describes it as plain data.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#updateMatrices:
    en: Moves the camera to the light, aims it, and updates the matrix and the frustum.
    ja: ""
    enUpdated: 2026-12-21

  LightShadow#updateMatrices/view:
    en: Which of a point light's six views.
    ja: ""
    enUpdated: 2026-12-21

  LightsNode:
    en: Chooses the lights of a material, in place of all those in its scene. Put it in the material's {@link NodeMaterial#lightsNode}. A light that is not in the scene shines too, but casts no shadow, and you must update its world matrix yourself.
    ja: ""
    enUpdated: 2026-12-24

  LightsNode#context:
    en: Makes a node for `lightsNode` that has the same lights, and shades with the given model in place of the material's own. Throws for any other setting.
    ja: ""
    enUpdated: 2026-12-24

  LightsNode#context/settings:
    en: The model to shade with.
    ja: ""
    enUpdated: 2026-12-24

  LightsNode#getLights:
    en: Gives the chosen lights. The array is not a copy.
    ja: ""
    enUpdated: 2026-12-24

  LightsNode#hasLights:
    en: Whether any light is chosen.
    ja: ""
    enUpdated: 2026-12-24

  LightsNode#setLights:
    en: Chooses other lights, which shows in the next frame. Throws if one of them is no light.
    ja: ""
    enUpdated: 2026-12-24

  LightsNode#setLights/lights:
    en: The array is kept, not copied.
    ja: ""
    enUpdated: 2026-12-24

  PointLight:
    en: Shines from one point in all directions, as a bare bulb does.
    ja: ""
    enUpdated: 2026-12-21

  PointLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    ja: ""
    enUpdated: 2026-12-21

  PointLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    ja: ""
    enUpdated: 2026-12-21

  PointLight#isPointLight:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  PointLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    ja: ""
    enUpdated: 2026-12-21

  PointLight#shadow:
    en: The settings used while `castShadow` is true.
    ja: ""
    enUpdated: 2026-12-21

  PointLightShadow:
    en: "The shadow of a {@link PointLight}: six views, each of `mapSize`."
    ja: ""
    enUpdated: 2026-12-21

  PointLightShadow#isPointLightShadow:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight:
    en: Shines a cone of light from its position toward its target.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#angle:
    en: Radians from the cone's axis to its edge, at most π/2.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#isSpotLight:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#map:
    en: A picture that the light projects, as a slide projector does.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#penumbra:
    en: The fraction of the cone, from 0 to 1, over which its edge fades.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#shadow:
    en: The settings used while `castShadow` is true.
    ja: ""
    enUpdated: 2026-12-21

  SpotLight#target:
    en: What the light aims at; add it to the scene if you move it.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightShadow:
    en: The shadow of a {@link SpotLight}; its camera follows the light's cone.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightShadow#aspect:
    en: Stretches the map, and the light's picture, sideways.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightShadow#focus:
    en: The fraction of the cone's angle that the map covers.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightShadow#isSpotLightShadow:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21
