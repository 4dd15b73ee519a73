# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Fog:
    en: Fog that thickens between two distances.
    it: ""
    enUpdated: 2026-12-21

  Fog#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Fog#color:
    en: What distant things fade to.
    it: ""
    enUpdated: 2026-12-21

  Fog#far:
    en: The distance where it hides everything.
    it: ""
    enUpdated: 2026-12-21

  Fog#isFog:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Fog#name:
    en: A label for your own use.
    it: Un'etichetta a disposizione dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3083041

  Fog#near:
    en: The distance where it begins.
    it: ""
    enUpdated: 2026-12-21

  Fog#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  FogExp2:
    en: Fog that thickens exponentially with the square of distance.
    it: ""
    enUpdated: 2026-12-21

  FogExp2#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  FogExp2#color:
    en: What distant things fade to.
    it: ""
    enUpdated: 2026-12-21

  FogExp2#density:
    en: How fast it thickens, per world unit.
    it: ""
    enUpdated: 2026-12-21

  FogExp2#isFogExp2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  FogExp2#name:
    en: A label for your own use.
    it: Un'etichetta a disposizione dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3083041

  FogExp2#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  Scene:
    en: The root of what is drawn, with its background, environment and fog.
    it: ""
    enUpdated: 2026-12-21

  Scene#background:
    en: The color or texture behind everything; null leaves the renderer's clear color.
    it: ""
    enUpdated: 2026-12-21

  Scene#backgroundBlurriness:
    en: Blurs a background that is an environment, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  Scene#backgroundIntensity:
    en: Multiplies a background texture.
    it: ""
    enUpdated: 2026-12-21

  Scene#backgroundNode:
    en: Replaces `background`; `positionWorldDirection` is the direction of view in it.
    it: ""
    enUpdated: 2026-12-21

  Scene#backgroundRotation:
    en: Turns a background that is an environment.
    it: ""
    enUpdated: 2026-12-21

  Scene#environment:
    en: Lights the materials that have no `envMap` of their own.
    it: ""
    enUpdated: 2026-12-21

  Scene#environmentIntensity:
    en: Multiplies the light of `environment`.
    it: ""
    enUpdated: 2026-12-21

  Scene#environmentNode:
    en: Replaces `environment`.
    it: ""
    enUpdated: 2026-12-21

  Scene#environmentRotation:
    en: Turns `environment`.
    it: ""
    enUpdated: 2026-12-21

  Scene#fog:
    en: Fades things with distance.
    it: ""
    enUpdated: 2026-12-21

  Scene#fogNode:
    en: Replaces `fog`.
    it: ""
    enUpdated: 2026-12-21

  Scene#isScene:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Scene#overrideMaterial:
    en: Replaces every material whose `allowOverride` is true.
    it: ""
    enUpdated: 2026-12-21
