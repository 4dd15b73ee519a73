# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  Fog:
    en: Fog that thickens between two distances.
    ar: ""
    enUpdated: 2026-12-21

  Fog#clone:
    en: Makes an independent copy.
    ar: ""
    enUpdated: 2026-12-21

  Fog#color:
    en: What distant things fade to.
    ar: ""
    enUpdated: 2026-12-21

  Fog#far:
    en: The distance where it hides everything.
    ar: ""
    enUpdated: 2026-12-21

  Fog#isFog:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  Fog#name:
    en: A label for your own use.
    ar: ""
    enUpdated: 2026-12-21

  Fog#near:
    en: The distance where it begins.
    ar: ""
    enUpdated: 2026-12-21

  Fog#toJSON:
    en: Describes it as plain data.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2:
    en: Fog that thickens exponentially with the square of distance.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2#clone:
    en: Makes an independent copy.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2#color:
    en: What distant things fade to.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2#density:
    en: How fast it thickens, per world unit.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2#isFogExp2:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2#name:
    en: A label for your own use.
    ar: ""
    enUpdated: 2026-12-21

  FogExp2#toJSON:
    en: Describes it as plain data.
    ar: ""
    enUpdated: 2026-12-21

  Scene:
    en: The root of what is drawn, with its background, environment and fog.
    ar: ""
    enUpdated: 2026-12-21

  Scene#background:
    en: The color or texture behind everything; null leaves the renderer's clear color.
    ar: ""
    enUpdated: 2026-12-21

  Scene#backgroundBlurriness:
    en: Blurs a background that is an environment, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-21

  Scene#backgroundIntensity:
    en: Multiplies a background texture.
    ar: ""
    enUpdated: 2026-12-21

  Scene#backgroundNode:
    en: Replaces `background`; `positionWorldDirection` is the direction of view in it.
    ar: ""
    enUpdated: 2026-12-21

  Scene#backgroundRotation:
    en: Turns a background that is an environment.
    ar: ""
    enUpdated: 2026-12-21

  Scene#environment:
    en: Lights the materials that have no `envMap` of their own.
    ar: ""
    enUpdated: 2026-12-21

  Scene#environmentIntensity:
    en: Multiplies the light of `environment`.
    ar: ""
    enUpdated: 2026-12-21

  Scene#environmentNode:
    en: Replaces `environment`.
    ar: ""
    enUpdated: 2026-12-21

  Scene#environmentRotation:
    en: Turns `environment`.
    ar: ""
    enUpdated: 2026-12-21

  Scene#fog:
    en: Fades things with distance.
    ar: ""
    enUpdated: 2026-12-21

  Scene#fogNode:
    en: Replaces `fog`.
    ar: ""
    enUpdated: 2026-12-21

  Scene#isScene:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  Scene#overrideMaterial:
    en: Replaces every material whose `allowOverride` is true.
    ar: ""
    enUpdated: 2026-12-21
