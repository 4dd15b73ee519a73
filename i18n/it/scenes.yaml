# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Fog:
    en: Fog that thickens between two distances.
    it: Nebbia che si infittisce tra due distanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc49a893

  Fog#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Fog#color:
    en: What distant things fade to.
    it: Il colore in cui sfumano gli oggetti lontani.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc688465

  Fog#far:
    en: The distance where it hides everything.
    it: La distanza a cui nasconde tutto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc6f6609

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
    it: La distanza a cui inizia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c4850d

  Fog#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  FogExp2:
    en: Fog that thickens exponentially with the square of distance.
    it: Nebbia che si infittisce esponenzialmente con il quadrato della distanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r06069f2

  FogExp2#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  FogExp2#color:
    en: What distant things fade to.
    it: Il colore in cui sfumano gli oggetti lontani.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc688465

  FogExp2#density:
    en: How fast it thickens, per world unit.
    it: La rapidità con cui si infittisce, per unità globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r688fe7d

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
    it: La radice di ciò che viene disegnato, con sfondo, ambiente e nebbia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf53be57

  Scene#background:
    en: The color or texture behind everything; null leaves the renderer's clear color.
    it: Il colore o la texture dietro a tutto; con null resta il colore di cancellazione del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra006dc9

  Scene#backgroundBlurriness:
    en: Blurs a background that is an environment, from 0 to 1.
    it: Sfoca uno sfondo costituito da un ambiente, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r096f467

  Scene#backgroundIntensity:
    en: Multiplies a background texture.
    it: Moltiplica una texture di sfondo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r348f593

  Scene#backgroundNode:
    en: Replaces `background`; `positionWorldDirection` is the direction of view in it.
    it: Sostituisce `background`; al suo interno `positionWorldDirection` è la direzione di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44a301a

  Scene#backgroundRotation:
    en: Turns a background that is an environment.
    it: Ruota uno sfondo costituito da un ambiente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0d4fd3

  Scene#environment:
    en: Lights the materials that have no `envMap` of their own.
    it: Illumina i materiali che non hanno una propria `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf6e2844

  Scene#environmentIntensity:
    en: Multiplies the light of `environment`.
    it: Moltiplica la luce di `environment`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c4a06a

  Scene#environmentNode:
    en: Replaces `environment`.
    it: Sostituisce `environment`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re99ed64

  Scene#environmentRotation:
    en: Turns `environment`.
    it: Ruota `environment`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r400ba9b

  Scene#fog:
    en: Fades things with distance.
    it: Sfuma gli oggetti con la distanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff1798f

  Scene#fogNode:
    en: Replaces `fog`.
    it: Sostituisce `fog`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8ed9a4

  Scene#isScene:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Scene#overrideMaterial:
    en: Replaces every material whose `allowOverride` is true.
    it: Sostituisce ogni materiale il cui `allowOverride` è true.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f4a425
