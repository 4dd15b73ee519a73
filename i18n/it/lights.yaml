# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AmbientLight:
    en: Lights every surface equally from all sides, and casts no shadow.
    it: Illumina ogni superficie allo stesso modo da tutti i lati e non proietta ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81293a1

  AmbientLight#isAmbientLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DirectionalLight:
    en: Sends parallel rays from its position toward its target, as the sun does.
    it: Emette raggi paralleli dalla sua posizione verso il bersaglio, come il sole.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r74a9894

  DirectionalLight#isDirectionalLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DirectionalLight#shadow:
    en: The settings used while `castShadow` is true.
    it: Le impostazioni usate quando `castShadow` è true.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29d12d6

  DirectionalLight#target:
    en: What the light aims at; add it to the scene if you move it.
    it: Ciò verso cui punta la luce; se lo si sposta, va aggiunto alla scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r053f037

  DirectionalLightShadow:
    en: The shadow of a {@link DirectionalLight}; widen its camera to cover more of the scene.
    it: L'ombra di una {@link DirectionalLight}; allargarne la camera per coprire una parte maggiore della scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8df5f06

  DirectionalLightShadow#isDirectionalLightShadow:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  HemisphereLight:
    en: Fades from a sky color, on surfaces that face the light's position, to a ground color.
    it: Sfuma dal colore del cielo, sulle superfici rivolte verso la posizione della luce, a quello del suolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fefc95

  HemisphereLight#groundColor:
    en: The color that arrives from below.
    it: Il colore che arriva dal basso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04fa299

  HemisphereLight#isHemisphereLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Light:
    en: The base class of everything that lights a scene.
    it: La classe base di tutto ciò che illumina una scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e84bae

  Light#color:
    en: The color of the light, white at first.
    it: Il colore della luce, inizialmente bianco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbb26b92

  Light#intensity:
    en: "Multiplies the color: lux for directional lights, candela for point and spot lights."
    it: "Moltiplica il colore: in lux per le luci direzionali, in candele per quelle puntiformi e spot."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc3c0249

  Light#isLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  lights:
    en: Makes a {@link LightsNode}, which lights a material with only some lights.
    it: Crea un {@link LightsNode}, che illumina un materiale solo con alcune luci.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r0cd795b

  lights/chosen:
    en: The lights that are to shine on the material.
    it: Le luci che devono illuminare il materiale.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3d0ae99

  LightShadow:
    en: How a light's shadow is drawn and filtered.
    it: Il modo in cui l'ombra di una luce viene disegnata e filtrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2139eb2

  LightShadow#autoUpdate:
    en: Whether the map is drawn again on every render.
    it: Indica se la mappa viene ridisegnata a ogni rendering.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1df4a60

  LightShadow#bias:
    en: Added to a surface's depth before the test; a tiny negative value removes stripes.
    it: Si somma alla profondità di una superficie prima del test; un piccolissimo valore negativo elimina le striature.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r97a2392

  LightShadow#blurSamples:
    en: How many samples soften the edge under `VSMShadowMap`.
    it: Quanti campioni ammorbidiscono il bordo con `VSMShadowMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r137f50c

  LightShadow#camera:
    en: The light's view; only what it sees casts and receives shadows.
    it: Il punto di vista della luce; solo ciò che vede proietta e riceve ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfd0ffe

  LightShadow#clone:
    en: Makes a shadow with the same settings.
    it: Crea un'ombra con le stesse impostazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb41e941

  LightShadow#copy:
    en: Copies another shadow's settings, and clones its camera.
    it: Copia le impostazioni di un'altra ombra e ne clona la camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c27df2

  LightShadow#dispose:
    en: Frees the map; it is made again when next needed.
    it: Libera la mappa; verrà ricreata quando servirà di nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb3ed86

  LightShadow#getFrustum:
    en: Gives the volume that the camera saw at the last update, in world space.
    it: Restituisce il volume visto dalla camera all'ultimo aggiornamento, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r67f0c1f

  LightShadow#getViewportCount:
    en: Tells how many views the map holds.
    it: Indica quante viste contiene la mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc62cbf9

  LightShadow#intensity:
    en: How dark the shadow is, from 0 to 1.
    it: Quanto è scura l'ombra, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7ea40be

  LightShadow#map:
    en: "The target whose depth texture holds the shadow, once it has been drawn. Under `WebGLRenderer`, its `texture` is a gray picture of it, made only if you read that property: near casters are bright, far ones are dark, and where there is none it is white."
    it: "Il render target la cui texture di profondità contiene l'ombra, una volta disegnata. Con `WebGLRenderer`, la sua `texture` ne è un'immagine in scala di grigi, creata solo se si legge quella proprietà: gli oggetti che proiettano ombra sono chiari se vicini e scuri se lontani, e dove non ce ne sono è bianca."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rb7b081d

  LightShadow#mapPass:
    en: "Always null: no blur pass is needed."
    it: "Sempre null: non serve alcun passaggio di sfocatura."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72ed9a6

  LightShadow#mapSize:
    en: The size of the shadow map, in texels.
    it: Le dimensioni della mappa delle ombre, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa37676

  LightShadow#mapType:
    en: Kept for scene files; shadow maps hold only depth, so it changes nothing.
    it: Mantenuto per i file di scena; non ha effetto, perché le mappe delle ombre contengono solo la profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r79bc576

  LightShadow#matrix:
    en: Maps world space to the map's coordinates and depth, each from 0 to 1.
    it: Trasforma dallo spazio globale alle coordinate e alla profondità della mappa, ciascuna da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc0cbfbd

  LightShadow#needsUpdate:
    en: Set it to draw the map once more while `autoUpdate` is false.
    it: Impostarlo per ridisegnare una volta la mappa quando `autoUpdate` è false.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: radfa521

  LightShadow#normalBias:
    en: How far, in world units, a surface is moved along its normal before the test.
    it: Di quanto, in unità globali, una superficie viene spostata lungo la normale prima del test.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0a552a

  LightShadow#radius:
    en: The width of the soft edge, in texels; `BasicShadowMap` has none.
    it: La larghezza del bordo sfumato, in texel; `BasicShadowMap` non ne ha.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7cee397

  LightShadow#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  LightShadow#updateMatrices:
    en: Moves the camera to the light, aims it, and updates the matrix and the frustum.
    it: Porta la camera sulla luce, la orienta e aggiorna la matrice e il frustum.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r62641e2

  LightShadow#updateMatrices/view:
    en: Which of a point light's six views.
    it: Quale delle sei viste di una luce puntiforme.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r59fd077

  LightsNode:
    en: Chooses the lights of a material, in place of all those in its scene. Put it in the material's {@link NodeMaterial#lightsNode}. A light that is not in the scene shines too, but casts no shadow, and you must update its world matrix yourself.
    it: Sceglie le luci di un materiale, al posto di tutte quelle della sua scena. Metterlo in {@link NodeMaterial#lightsNode} del materiale. Anche una luce che non è nella scena illumina, ma non proietta ombre, e la sua matrice globale va aggiornata manualmente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8a2527d

  LightsNode#context:
    en: Makes a node for `lightsNode` that has the same lights, and shades with the given model in place of the material's own. Throws for any other setting.
    it: Crea un nodo per `lightsNode` che ha le stesse luci e ombreggia con il modello dato al posto di quello del materiale. Genera un errore per qualsiasi altra impostazione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: radf2a5a

  LightsNode#context/settings:
    en: The model to shade with.
    it: Il modello con cui ombreggiare.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r56328ff

  LightsNode#getLights:
    en: Gives the chosen lights. The array is not a copy.
    it: Restituisce le luci scelte. L'array non è una copia.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r0eb9dcd

  LightsNode#hasLights:
    en: Whether any light is chosen.
    it: Indica se è stata scelta almeno una luce.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4fa7be6

  LightsNode#setLights:
    en: Chooses other lights, which shows in the next frame. Throws if one of them is no light.
    it: Sceglie altre luci, con effetto dal fotogramma successivo. Genera un errore se uno degli elementi non è una luce.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r0051e8c

  LightsNode#setLights/lights:
    en: The array is kept, not copied.
    it: L'array viene conservato, non copiato.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rbad8f13

  PointLight:
    en: Shines from one point in all directions, as a bare bulb does.
    it: Illumina da un punto in tutte le direzioni, come una lampadina nuda.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r447e06a

  PointLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    it: L'esponente dell'attenuazione con la distanza; 2 è il valore fisicamente corretto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7996b5a

  PointLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    it: La distanza a cui la luce si annulla; 0 significa nessun limite.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf4dd1d

  PointLight#isPointLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PointLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    it: Il flusso della luce in lumen; impostarlo modifica `intensity`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re023630

  PointLight#shadow:
    en: The settings used while `castShadow` is true.
    it: Le impostazioni usate quando `castShadow` è true.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29d12d6

  PointLightShadow:
    en: "The shadow of a {@link PointLight}: six views, each of `mapSize`."
    it: "L'ombra di una {@link PointLight}: sei viste, ciascuna di dimensioni `mapSize`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9078275

  PointLightShadow#isPointLightShadow:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpotLight:
    en: Shines a cone of light from its position toward its target.
    it: Proietta un cono di luce dalla sua posizione verso il bersaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2815e2

  SpotLight#angle:
    en: Radians from the cone's axis to its edge, at most π/2.
    it: L'angolo in radianti tra l'asse del cono e il suo bordo, al massimo π/2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc32a395

  SpotLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    it: L'esponente dell'attenuazione con la distanza; 2 è il valore fisicamente corretto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7996b5a

  SpotLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    it: La distanza a cui la luce si annulla; 0 significa nessun limite.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf4dd1d

  SpotLight#isSpotLight:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpotLight#map:
    en: A picture that the light projects, as a slide projector does.
    it: Un'immagine proiettata dalla luce, come da un proiettore di diapositive.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6aedcbb

  SpotLight#penumbra:
    en: The fraction of the cone, from 0 to 1, over which its edge fades.
    it: La frazione del cono, da 0 a 1, su cui sfuma il bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red6976e

  SpotLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    it: Il flusso della luce in lumen; impostarlo modifica `intensity`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re023630

  SpotLight#shadow:
    en: The settings used while `castShadow` is true.
    it: Le impostazioni usate quando `castShadow` è true.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29d12d6

  SpotLight#target:
    en: What the light aims at; add it to the scene if you move it.
    it: Ciò verso cui punta la luce; se lo si sposta, va aggiunto alla scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r053f037

  SpotLightShadow:
    en: The shadow of a {@link SpotLight}; its camera follows the light's cone.
    it: L'ombra di una {@link SpotLight}; la sua camera segue il cono della luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r261eb2a

  SpotLightShadow#aspect:
    en: Stretches the map, and the light's picture, sideways.
    it: Allunga in orizzontale la mappa e l'immagine della luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f6ba04

  SpotLightShadow#focus:
    en: The fraction of the cone's angle that the map covers.
    it: La frazione dell'angolo del cono coperta dalla mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5133e5f

  SpotLightShadow#isSpotLightShadow:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c
