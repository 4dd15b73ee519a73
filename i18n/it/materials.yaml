# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AnyNode:
    en: A node of any shader type.
    it: Un nodo di un tipo di shader qualsiasi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb2f02f

  AONode:
    en: Dims a material's indirect light, as an ambient occlusion map does. Add one to the list that {@link NodeMaterial#setupMaterialLightings} returns.
    it: Attenua la luce indiretta di un materiale, come fa una mappa di occlusione ambientale. Aggiungerne uno all'elenco restituito da {@link NodeMaterial#setupMaterialLightings}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re3a3d00

  AONode#aoNode:
    en: The share of indirect light that arrives.
    it: La frazione di luce indiretta che arriva.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd225904

  AONode#constructor/aoNode:
    en: The share of indirect light that arrives, from 0 to 1.
    it: La frazione di luce indiretta che arriva, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re3ac813

  BasicLightingModel#finish:
    en: Joins the mirror image of the material's `envMap` to the outgoing light, as its `combine` says.
    it: Unisce alla luce uscente l'immagine riflessa della `envMap` del materiale, come indica il suo `combine`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r11edb0e

  BRDF_GGX:
    en: Gives the highlight of a rough surface, as the standard material draws it. Multiply the result by a light's color, and by the cosine between the normal and the light.
    it: Restituisce la luce speculare di una superficie ruvida, come la disegna il materiale standard. Moltiplicare il risultato per il colore di una luce e per il coseno dell'angolo tra la normale e la luce.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8151bc5

  BRDF_GGX/inputs:
    en: The unit vector to the light in view space, the reflectances of {@link F_Schlick}, and a roughness above 0 and up to 1. Give `normalView` to use another normal than the material's.
    it: Il vettore unitario verso la luce nello spazio di vista, le riflettanze di {@link F_Schlick} e una rugosità maggiore di 0 e al massimo 1. Passare `normalView` per usare una normale diversa da quella del materiale.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4109e8d

  BRDF_Lambert:
    en: "Gives how a matte surface reflects light: its color divided by π. Multiply the result by a light's color, and by the cosine between the normal and the light."
    it: "Restituisce come una superficie non lucida riflette la luce: il suo colore diviso per π. Moltiplicare il risultato per il colore di una luce e per il coseno dell'angolo tra la normale e la luce."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7f8d620

  BRDF_Lambert/inputs:
    en: The linear color of the surface, without alpha.
    it: Il colore lineare della superficie, senza alfa.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6cf9072

  EnvironmentNode:
    en: Lights a material from its surroundings, which it reflects as blurred as its `roughness` asks. Return one from {@link NodeMaterial#setupEnvironment}.
    it: Illumina un materiale con l'ambiente circostante, che esso riflette sfocato quanto richiede la sua `roughness`. Restituirne uno da {@link NodeMaterial#setupEnvironment}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf6b4f97

  EnvironmentNode#constructor/envNode:
    en: A texture node, a {@link pmremTexture} or a color. Without it, the material's own environment is used, or else the scene's.
    it: Un nodo di texture, una {@link pmremTexture} o un colore. Se manca, si usa l'ambiente del materiale, o altrimenti quello della scena.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf3a9b47

  EnvironmentNode#envNode:
    en: The surroundings, or `null` for those of the material or the scene.
    it: L'ambiente circostante, o `null` per quello del materiale o della scena.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra73458f

  F_Schlick:
    en: Gives the share of light that a smooth surface mirrors, by Schlick's approximation (1994). It rises from `f0` when seen head-on to `f90` at a grazing angle.
    it: Restituisce la frazione di luce che una superficie liscia riflette specularmente, secondo l'approssimazione di Schlick (1994). Sale da `f0`, in vista frontale, a `f90`, ad angolo radente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf6303a0

  F_Schlick/inputs:
    en: The color `f0`, the number `f90`, and `dotVH`, the cosine between the viewer and the normal of the mirroring facets.
    it: Il colore `f0`, il numero `f90` e `dotVH`, il coseno dell'angolo tra l'osservatore e la normale delle faccette riflettenti.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3a8c7f8

  IrradianceNode:
    en: Adds light that reaches a material from all sides, as a light map does. Return one from {@link NodeMaterial#setupLightMap}.
    it: Aggiunge luce che raggiunge un materiale da ogni direzione, come fa una mappa di luce. Restituirne uno da {@link NodeMaterial#setupLightMap}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rbde59b3

  IrradianceNode#constructor/node:
    en: The irradiance. At π, a matte surface shows its own color.
    it: L'irradianza. A π, una superficie non lucida mostra il proprio colore.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6e2289b

  IrradianceNode#node:
    en: The irradiance that is added.
    it: L'irradianza che viene aggiunta.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5002712

  LightingContext:
    en: What `builder.context` holds while a lighting model runs. Outside of one, these members are missing.
    it: Ciò che `builder.context` contiene durante l'esecuzione di un modello di illuminazione. Al di fuori di esso, questi membri mancano.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2ea4ee3

  LightingContext#ambientOcclusion:
    en: The share of indirect light that arrives, from 0 to 1.
    it: La frazione di luce indiretta che arriva, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re3ac813

  LightingContext#environment:
    en: What a basic, Lambert or Phong material's `envMap` shows in this pixel.
    it: Ciò che la `envMap` di un materiale di base, Lambert o Phong mostra in questo pixel.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8334fda

  LightingContext#iblIrradiance:
    en: The light that the environment sheds on the surface.
    it: La luce che l'ambiente getta sulla superficie.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc63fce4

  LightingContext#irradiance:
    en: The light from ambient and hemisphere lights and the light map.
    it: La luce proveniente dalle luci ambientali ed emisferiche e dalla mappa di luce.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r27a6c80

  LightingContext#irradianceLightMap:
    en: The factor that a basic material's light map puts on its color.
    it: Il fattore che la mappa di luce di un materiale di base applica al suo colore.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdea6b2b

  LightingContext#lightingModel:
    en: The model that is running.
    it: Il modello in esecuzione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra81df8b

  LightingContext#materialLightings:
    en: What {@link NodeMaterial#setupMaterialLightings} returned.
    it: Ciò che {@link NodeMaterial#setupMaterialLightings} ha restituito.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r0ae1b6f

  LightingContext#outgoingLight:
    en: The total of `reflectedLight`, which {@link LightingModel#finish} may change.
    it: Il totale di `reflectedLight`, che {@link LightingModel#finish} può modificare.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re373ae7

  LightingContext#radiance:
    en: The environment as the surface mirrors it, blurred by its roughness.
    it: L'ambiente come la superficie lo rispecchia, sfocato dalla sua rugosità.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra5810a5

  LightingContext#reflectedLight:
    en: The sums that the model adds to.
    it: Le somme a cui il modello aggiunge i suoi contributi.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9ad9e43

  LightingModel:
    en: Decides how a surface answers light. Extend it, and return an instance from a material's {@link NodeMaterial#setupLightingModel}. Its methods run when a shader is built, and write statements as the body of an `Fn` does. This base class reflects nothing.
    it: Decide come una superficie risponde alla luce. Estenderlo e restituirne un'istanza da {@link NodeMaterial#setupLightingModel} di un materiale. I suoi metodi vengono eseguiti quando si costruisce uno shader, e scrivono istruzioni come fa il corpo di una `Fn`. Questa classe base non riflette nulla.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r53d6fe1

  LightingModel#ambientOcclusion:
    en: Dims the indirect light by `builder.context.ambientOcclusion`. It runs only if a model's {@link LightingModel#indirect} calls it, as that of {@link PhysicalLightingModel} does.
    it: Attenua la luce indiretta secondo `builder.context.ambientOcclusion`. Viene eseguito solo se il metodo {@link LightingModel#indirect} di un modello lo chiama, come fa quello di {@link PhysicalLightingModel}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6c1bc03

  LightingModel#ambientOcclusion/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  LightingModel#direct:
    en: Adds what the surface reflects of one directional, point or spot light to `reflectedLight`. It is called for each of them, so the shader grows with their number, and is built again when that changes.
    it: Aggiunge a `reflectedLight` ciò che la superficie riflette di una luce direzionale, puntiforme o spot. Viene chiamato per ciascuna di esse, quindi lo shader cresce con il loro numero e viene ricostruito quando questo cambia.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd509b4e

  LightingModel#direct/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  LightingModel#direct/input:
    en: The light, and the sums to add to.
    it: La luce, e le somme a cui aggiungere.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re3010ba

  LightingModel#directRectArea:
    en: The counterpart of {@link LightingModel#direct} for rectangular lights. The engine has no such light, so a model may define this method, but it is never called.
    it: L'equivalente di {@link LightingModel#direct} per le luci rettangolari. Il motore non ha luci simili, quindi un modello può definire questo metodo, che però non viene mai chiamato.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra9f4ce0

  LightingModel#directRectArea/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  LightingModel#directRectArea/input:
    en: The light, and the sums to add to.
    it: La luce, e le somme a cui aggiungere.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re3010ba

  LightingModel#finish:
    en: Runs last, and may change `builder.context.outgoingLight`. The emitted light is added afterward.
    it: Viene eseguito per ultimo e può modificare `builder.context.outgoingLight`. La luce emessa viene aggiunta dopo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r332fe8c

  LightingModel#finish/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  LightingModel#indirect:
    en: Adds what the surface reflects of the light from all sides to `builder.context.reflectedLight`. That light is in the context's `irradiance`, `iblIrradiance` and `radiance`.
    it: Aggiunge a `builder.context.reflectedLight` ciò che la superficie riflette della luce proveniente da ogni direzione. Quella luce si trova in `irradiance`, `iblIrradiance` e `radiance` del contesto.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r18fd10a

  LightingModel#indirect/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  LightingModel#start:
    en: "Lights the surface: calls {@link LightingModel#direct} for the lights, fills the variables in `builder.context`, and calls {@link LightingModel#indirect}. An override prepares what those share, and then calls `super.start(builder)`."
    it: "Illumina la superficie: chiama {@link LightingModel#direct} per le luci, riempie le variabili in `builder.context` e chiama {@link LightingModel#indirect}. Una ridefinizione prepara ciò che questi metodi condividono, poi chiama `super.start(builder)`."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r106dd7c

  LightingModel#start/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  LightingModelDirectInput:
    en: One light as it reaches a pixel, for {@link LightingModel#direct}.
    it: Una luce così come raggiunge un pixel, per {@link LightingModel#direct}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc64064d

  LightingModelDirectInput#lightColor:
    en: The light's color times its intensity, after distance, cone and shadow.
    it: Il colore della luce per la sua intensità, dopo l'effetto di distanza, cono e ombra.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2a370e5

  LightingModelDirectInput#lightDirection:
    en: The unit vector from the surface to the light, in view space.
    it: Il vettore unitario dalla superficie alla luce, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2d4969a

  LightingModelDirectInput#reflectedLight:
    en: The sums to add to.
    it: Le somme a cui aggiungere.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2aea32b

  LightingNode:
    en: A source of indirect light that belongs to a material, as returned by {@link NodeMaterial#setupEnvironment} or {@link NodeMaterial#setupLightMap}. A subclass writes a `setup()` that adds to the variables in `builder.context`, such as `irradiance`.
    it: Una sorgente di luce indiretta che appartiene a un materiale, come quelle restituite da {@link NodeMaterial#setupEnvironment} o {@link NodeMaterial#setupLightMap}. Una sottoclasse scrive un `setup()` che aggiunge il proprio contributo alle variabili in `builder.context`, come `irradiance`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6afcb1e

  LightingNode#isLightingNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1ded31c

  LineBasicMaterial:
    en: A solid line that ignores lights.
    it: Una linea continua che ignora le luci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc01da9

  LineBasicMaterial#color:
    en: The base color.
    it: Il colore di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71f199c

  LineBasicMaterial#isLineBasicMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineBasicMaterial#linecap:
    en: The shape of line ends, for vector renderers only.
    it: La forma delle estremità delle linee, solo per i renderer vettoriali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fe51e1

  LineBasicMaterial#linejoin:
    en: The shape of line corners, for vector renderers only.
    it: La forma degli angoli delle linee, solo per i renderer vettoriali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r19f7cf8

  LineBasicMaterial#linewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: Per i renderer vettoriali. Le GPU disegnano linee larghe un pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8817fb7

  LineBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  LineBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  LineBasicNodeMaterial:
    en: "{@link LineBasicMaterial} under its node material name."
    it: "{@link LineBasicMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88bab29

  LineBasicNodeMaterial#isLineBasicNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  LineDashedMaterial:
    en: A dashed line. Call {@link Line#computeLineDistances} first.
    it: Una linea tratteggiata. Chiamare prima {@link Line#computeLineDistances}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1c76ad

  LineDashedMaterial#dashOffset:
    en: Slides the pattern along the line.
    it: Fa scorrere il tratteggio lungo la linea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda5fcc8

  LineDashedMaterial#dashScaleNode:
    en: Replaces `scale`.
    it: Sostituisce `scale`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9be5102

  LineDashedMaterial#dashSize:
    en: The length of a dash.
    it: La lunghezza di un trattino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3564ed1

  LineDashedMaterial#dashSizeNode:
    en: Replaces `dashSize`.
    it: Sostituisce `dashSize`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2805391

  LineDashedMaterial#gapSize:
    en: The length of a gap.
    it: La lunghezza di uno spazio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f3f0d7

  LineDashedMaterial#gapSizeNode:
    en: Replaces `gapSize`.
    it: Sostituisce `gapSize`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7271f7

  LineDashedMaterial#isLineDashedMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineDashedMaterial#offsetNode:
    en: Replaces `dashOffset`.
    it: Sostituisce `dashOffset`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd1d4e6

  LineDashedMaterial#scale:
    en: "Multiplies distances along the line: higher values give shorter dashes."
    it: "Moltiplica le distanze lungo la linea: valori più alti danno trattini più corti."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae19b73

  LineDashedMaterial#setupVariants:
    en: Drops the pixels in the gaps between dashes.
    it: Scarta i pixel negli spazi tra i trattini.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r409dad7

  LineDashedMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  LineDashedNodeMaterial:
    en: "{@link LineDashedMaterial} under its node material name."
    it: "{@link LineDashedMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcbce328

  LineDashedNodeMaterial#isLineDashedNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineDashedNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  LitMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  LitMaterial#aoMap:
    en: Its red channel dims indirect light.
    it: Il suo canale rosso attenua la luce indiretta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r266b8c9

  LitMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    it: L'intensità di `aoMap`, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7f6d8f

  LitMaterial#color:
    en: The base color.
    it: Il colore di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71f199c

  LitMaterial#emissive:
    en: Light that the surface gives off. It does not light other objects.
    it: La luce emessa dalla superficie. Non illumina gli altri oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb857d26

  LitMaterial#emissiveIntensity:
    en: Multiplies `emissive`.
    it: Moltiplica `emissive`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fb911d

  LitMaterial#emissiveMap:
    en: Multiplies `emissive`, which must not be left black.
    it: Moltiplica `emissive`, che non va lasciato nero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a6699c

  LitMaterial#lightMap:
    en: Baked light, added to the indirect light.
    it: Luce precalcolata, sommata alla luce indiretta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96e7c09

  LitMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    it: Moltiplica `lightMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r778031c

  LitMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  LitMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    it: La forma delle estremità delle linee, solo per i renderer vettoriali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fe51e1

  LitMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    it: La forma degli angoli delle linee, solo per i renderer vettoriali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r19f7cf8

  Material:
    en: "The base of all materials: how what is drawn is tested and blended into the picture. Changes to a material show in the next frame."
    it: "La base di tutti i materiali: stabilisce come ciò che si disegna viene sottoposto ai test e fuso nell'immagine. Le modifiche a un materiale compaiono nel fotogramma successivo."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdbd23df

  Material#allowOverride:
    en: Lets the scene's `overrideMaterial` replace this one.
    it: Consente all'`overrideMaterial` della scena di sostituire questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2fc40fd

  Material#alphaHash:
    en: Imitates transparency by dropping pixels at random, which needs no sorting.
    it: Imita la trasparenza scartando pixel a caso, senza bisogno di ordinamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11c220d

  Material#alphaTest:
    en: Pixels whose alpha is below this are dropped. 0 turns the test off.
    it: I pixel con alfa inferiore a questo valore vengono scartati. 0 disattiva il test.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a3e2b3

  Material#alphaToCoverage:
    en: Turns alpha into sample coverage, which smooths cut-out edges under antialiasing.
    it: Converte l'alfa in copertura dei campioni, ammorbidendo con l'antialiasing i bordi ritagliati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd29f4e0

  Material#blendAlpha:
    en: The alpha of the constant blend factors.
    it: L'alfa dei fattori di fusione costanti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7eb297d

  Material#blendColor:
    en: The color of the constant blend factors.
    it: Il colore dei fattori di fusione costanti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfe2aa0

  Material#blendDst:
    en: The old color's factor under `CustomBlending`.
    it: Il fattore del colore precedente con `CustomBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r38a189f

  Material#blendDstAlpha:
    en: Replaces `blendDst` for alpha.
    it: Sostituisce `blendDst` per l'alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07a0e53

  Material#blendEquation:
    en: How the two colors combine under `CustomBlending`.
    it: Il modo in cui si combinano i due colori con `CustomBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89f9420

  Material#blendEquationAlpha:
    en: Replaces `blendEquation` for alpha.
    it: Sostituisce `blendEquation` per l'alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb34258b

  Material#blending:
    en: How the color combines with what is behind it. `NormalBlending` needs `transparent`.
    it: Il modo in cui il colore si combina con ciò che sta dietro. `NormalBlending` richiede `transparent`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0b829f

  Material#blendSrc:
    en: The new color's factor under `CustomBlending`.
    it: Il fattore del colore nuovo con `CustomBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1679255

  Material#blendSrcAlpha:
    en: Replaces `blendSrc` for alpha.
    it: Sostituisce `blendSrc` per l'alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2ecfbd

  Material#clipIntersection:
    en: Cuts away only what lies behind all of `clippingPlanes`.
    it: Taglia solo ciò che sta dietro a tutti i `clippingPlanes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r660f9d2

  Material#clippingPlanes:
    en: World-space planes that cut away what lies behind them. Needs the renderer's `localClippingEnabled`.
    it: Piani nello spazio globale che tagliano ciò che sta dietro di essi. Richiede `localClippingEnabled` nel renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea62e25

  Material#clipShadows:
    en: Applies `clippingPlanes` to cast shadows too.
    it: Applica `clippingPlanes` anche alle ombre proiettate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9ccd29

  Material#clone:
    en: Makes a material of the same class and values, sharing textures and nodes.
    it: Crea un materiale con la stessa classe e gli stessi valori, condividendo texture e nodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6e428e

  Material#colorWrite:
    en: Turn off to draw only depth and stencil.
    it: Disattivarlo per disegnare solo profondità e stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8c0dd5

  Material#copy:
    en: Copies all properties that both materials have, sharing textures and nodes.
    it: Copia tutte le proprietà comuni ai due materiali, condividendo texture e nodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5ee0ac

  Material#customProgramCacheKey:
    en: Override it to name what your patch, steps or graphs depend on, such as a setting outside the material. The shader is built again whenever the result changes, without `needsUpdate`.
    it: Ridefinirlo per indicare da cosa dipendono la propria patch, i propri passi o i propri grafi, ad esempio un'impostazione esterna al materiale. Lo shader viene ricostruito ogni volta che il risultato cambia, senza `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r5cc209e

  Material#customProgramCacheKey/@returns:
    en: Unless overridden, the source text of a patch, or else empty.
    it: Se il metodo non è ridefinito, il testo sorgente di una patch o, in sua assenza, una stringa vuota.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r31dcfeb

  Material#depthFunc:
    en: The comparison that a pixel's depth must pass.
    it: Il confronto che la profondità di un pixel deve superare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb33467e

  Material#depthTest:
    en: Hides pixels that fail `depthFunc`.
    it: Nasconde i pixel che non superano `depthFunc`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8178619

  Material#depthWrite:
    en: Records the depth of drawn pixels.
    it: Registra la profondità dei pixel disegnati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5c42e98

  Material#dispose:
    en: Frees the material's shaders, but not its textures. It can still be drawn afterward.
    it: Libera gli shader del materiale, ma non le sue texture. In seguito lo si può ancora disegnare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r381df1f

  Material#dithering:
    en: Adds faint noise that hides color banding.
    it: Aggiunge un lieve rumore che nasconde le bande di colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2828d66

  Material#forceSinglePass:
    en: Draws a transparent double-sided object once, instead of back faces and then front faces.
    it: Disegna una sola volta un oggetto trasparente a due lati, anziché prima le facce posteriori e poi quelle anteriori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7022be3

  Material#fromJSON:
    en: Reads the values that {@link Material#toJSON} wrote. Throws if a texture is missing.
    it: Legge i valori scritti da {@link Material#toJSON}. Genera un errore se manca una texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6eb9a6d

  Material#fromJSON/textures:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  Material#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  Material#isMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Material#name:
    en: A label for your own use, also shown in shader errors.
    it: Un'etichetta a disposizione dell'utente, mostrata anche negli errori degli shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec201db

  Material#needsUpdate:
    en: Set it to true to increase `version`. A material needs it only to take a replaced chunk.
    it: Impostarlo a true per incrementare `version`. A un materiale serve solo per recepire un chunk sostituito.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: ra1cf426

  Material#onBeforeCompile:
    en: Patches the material's GLSL. Assign a function or override the method; it is called before each of the material's shaders is built, under every renderer. The patch does not reach shadows, for which an object has `customDepthMaterial`.
    it: Applica una patch al GLSL del materiale. Assegnare una funzione o ridefinire il metodo; viene chiamato prima della costruzione di ciascuno shader del materiale, con ogni renderer. La patch non si applica alle ombre, per le quali un oggetto ha `customDepthMaterial`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r8340dfc

  Material#onBeforeCompile/renderer:
    en: The renderer that builds the shader.
    it: Il renderer che costruisce lo shader.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r32ddc39

  Material#onBeforeCompile/shader:
    en: The GLSL and the uniforms, to change in place.
    it: Il GLSL e le uniform, da modificare sul posto.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r0a0953c

  Material#onBeforeRender:
    en: Called just before each object is drawn with this material.
    it: Viene chiamato subito prima di disegnare ogni oggetto con questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rafd4081

  Material#opacity:
    en: From 0 to 1. It shows only with `transparent`, an alpha test, `alphaHash` or `alphaToCoverage`.
    it: Da 0 a 1. Ha effetto solo con `transparent`, un test alfa, `alphaHash` o `alphaToCoverage`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27e5fdb

  Material#polygonOffset:
    en: Shifts the depth of triangles, so that coplanar ones do not flicker.
    it: Sposta la profondità dei triangoli, così che quelli complanari non sfarfallino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6304923

  Material#polygonOffsetFactor:
    en: The part of the depth shift that grows with a triangle's slope.
    it: La parte dello scostamento di profondità che cresce con la pendenza del triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r986bebc

  Material#polygonOffsetUnits:
    en: The constant part of the depth shift, in steps of the depth buffer.
    it: La parte costante dello scostamento di profondità, in passi del buffer di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6dde38a

  Material#precision:
    en: The minimum float precision needed. Shaders always run at `highp`.
    it: La precisione minima richiesta per i float. Gli shader usano sempre `highp`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r168f475

  Material#premultipliedAlpha:
    en: Multiplies the color by alpha in the shader, and blends to match.
    it: Moltiplica il colore per l'alfa nello shader e adegua la fusione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5b4af4

  Material#setValues:
    en: Sets several properties. Colors and vectors are copied; an unknown name gives a warning.
    it: Imposta più proprietà. Colori e vettori vengono copiati; un nome sconosciuto produce un avviso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb5ccc5

  Material#shadowSide:
    en: Which faces cast shadows. With `null`, a one-sided material casts with its other side.
    it: Quali facce proiettano ombre. Con `null`, un materiale a un solo lato le proietta con il lato opposto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r285c7b5

  Material#side:
    en: Which faces of a triangle are drawn.
    it: Quali facce di un triangolo vengono disegnate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fc2b6e

  Material#stencilFail:
    en: What happens where the stencil test fails.
    it: Ciò che accade dove il test dello stencil fallisce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r115d8a3

  Material#stencilFunc:
    en: How `stencilRef` is compared with the stencil buffer.
    it: Il modo in cui `stencilRef` viene confrontato con il buffer di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44edb29

  Material#stencilFuncMask:
    en: The stencil bits that are compared.
    it: I bit dello stencil che vengono confrontati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r93dc161

  Material#stencilRef:
    en: The value that stencil operations compare with and write.
    it: Il valore che le operazioni di stencil confrontano e scrivono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5e0303

  Material#stencilWrite:
    en: Turns on stencil testing and writing.
    it: Attiva il test e la scrittura dello stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r35aab59

  Material#stencilWriteMask:
    en: The stencil bits that may change.
    it: I bit dello stencil che possono cambiare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfd3c97f

  Material#stencilZFail:
    en: What happens where the stencil test passes and the depth test fails.
    it: Ciò che accade dove il test dello stencil è superato e quello di profondità fallisce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc59e586

  Material#stencilZPass:
    en: What happens where both the stencil and depth tests pass.
    it: Ciò che accade dove sono superati sia il test dello stencil sia quello di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r159f50d

  Material#toJSON:
    en: Describes the material in the JSON scene format.
    it: Descrive il materiale nel formato JSON delle scene.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd204ce

  Material#toJSON/meta:
    en: Collects shared textures. Without it, the result holds them.
    it: Raccoglie le texture condivise. Se manca, sono incluse nel risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16931ab

  Material#toneMapped:
    en: Applies tone mapping under `WebGLRenderer`. `WebGPURenderer` always maps the whole picture.
    it: Applica il tone mapping con `WebGLRenderer`. `WebGPURenderer` lo applica sempre all'intera immagine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rde21f12

  Material#transparent:
    en: Blends the object in after opaque ones, from far to near.
    it: Fonde l'oggetto nell'immagine dopo quelli opachi, dal più lontano al più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1db001f

  Material#type:
    en: The class name written to JSON.
    it: Il nome della classe scritto nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90d86cf

  Material#userData:
    en: Your own data, copied and saved as JSON.
    it: Dati dell'utente, copiati e salvati come JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r720e74c

  Material#uuid:
    en: Identifies the material in JSON.
    it: Identifica il materiale nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r047029b

  Material#version:
    en: Increases each time `needsUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f49402

  Material#vertexColors:
    en: Multiplies the color by the geometry's `color` attribute.
    it: Moltiplica il colore per l'attributo `color` della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2818ac7

  Material#visible:
    en: Turn off to skip everything drawn with this material.
    it: Disattivarlo per saltare tutto ciò che è disegnato con questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r892800a

  MaterialJSON:
    en: "A material in the JSON scene format: its properties by name, with textures and nodes as uuids."
    it: "Un materiale nel formato JSON delle scene: le sue proprietà per nome, con texture e nodi come uuid."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r977f473

  MaterialMeta:
    en: The JSON of the textures, images and nodes that materials share, by uuid.
    it: Il JSON delle texture, delle immagini e dei nodi condivisi dai materiali, per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcea4c5b

  MaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshBasicMaterial:
    en: A surface that ignores lights.
    it: Una superficie che ignora le luci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1948c5d

  MeshBasicMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  MeshBasicMaterial#aoMap:
    en: Its red channel dims indirect light.
    it: Il suo canale rosso attenua la luce indiretta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r266b8c9

  MeshBasicMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    it: L'intensità di `aoMap`, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7f6d8f

  MeshBasicMaterial#color:
    en: The base color.
    it: Il colore di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71f199c

  MeshBasicMaterial#combine:
    en: How `envMap` joins the surface color.
    it: Il modo in cui `envMap` si combina con il colore della superficie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b9860d

  MeshBasicMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    it: L'ambiente da riflettere, come texture cubica o equirettangolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r101f885

  MeshBasicMaterial#envMapRotation:
    en: Turns `envMap`.
    it: Ruota `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94107e3

  MeshBasicMaterial#isMeshBasicMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshBasicMaterial#lightMap:
    en: Baked light, added to the indirect light.
    it: Luce precalcolata, sommata alla luce indiretta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96e7c09

  MeshBasicMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    it: Moltiplica `lightMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r778031c

  MeshBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  MeshBasicMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    it: Quanto è visibile `envMap`, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc976531

  MeshBasicMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    it: Il rapporto tra l'indice di rifrazione esterno e quello interno, per una `envMap` con mappatura di rifrazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1586961

  MeshBasicMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    it: Il suo canale rosso moltiplica le luci speculari e i riflessi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5dedb4

  MeshBasicMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    it: Disegna i lati dei triangoli anziché riempirli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fc829d

  MeshBasicMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    it: La forma delle estremità delle linee, solo per i renderer vettoriali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fe51e1

  MeshBasicMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    it: La forma degli angoli delle linee, solo per i renderer vettoriali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r19f7cf8

  MeshBasicMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: Per i renderer vettoriali. Le GPU disegnano linee larghe un pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8817fb7

  MeshBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshBasicNodeMaterial:
    en: "{@link MeshBasicMaterial} under its node material name."
    it: "{@link MeshBasicMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: radaef80

  MeshBasicNodeMaterial#isMeshBasicNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshDepthMaterial:
    en: "Shows depth: white at the near plane, black at the far one."
    it: "Mostra la profondità: bianco sul piano vicino, nero su quello lontano."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4bca402

  MeshDepthMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  MeshDepthMaterial#depthPacking:
    en: How depth is spread over the color channels.
    it: Il modo in cui la profondità è distribuita sui canali di colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ee174c

  MeshDepthMaterial#displacementBias:
    en: Added to every displacement, in local units.
    it: Si somma a ogni spostamento, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9bc331f

  MeshDepthMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    it: Il suo canale rosso sposta i vertici lungo le loro normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re49b7cf

  MeshDepthMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    it: Di quanto il bianco di `displacementMap` sposta un vertice, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b328e9

  MeshDepthMaterial#isMeshDepthMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshDepthMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  MeshDepthMaterial#setupVariants:
    en: Replaces `diffuseColor` by the pixel's depth, as `depthPacking` says.
    it: Sostituisce `diffuseColor` con la profondità del pixel, come indica `depthPacking`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rba2edc8

  MeshDepthMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    it: Disegna i lati dei triangoli anziché riempirli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fc829d

  MeshDepthMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: Per i renderer vettoriali. Le GPU disegnano linee larghe un pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8817fb7

  MeshDepthMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshDistanceMaterial:
    en: Cuts out or displaces an object's point-light shadows, as its `customDistanceMaterial`.
    it: Ritaglia o deforma le ombre di un oggetto dovute a luci puntiformi, se usato come suo `customDistanceMaterial`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f0b916

  MeshDistanceMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  MeshDistanceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    it: Si somma a ogni spostamento, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9bc331f

  MeshDistanceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    it: Il suo canale rosso sposta i vertici lungo le loro normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re49b7cf

  MeshDistanceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    it: Di quanto il bianco di `displacementMap` sposta un vertice, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b328e9

  MeshDistanceMaterial#isMeshDistanceMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshDistanceMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  MeshDistanceMaterial#setupVariants:
    en: Replaces `diffuseColor` by the distance from the camera, in red.
    it: Sostituisce `diffuseColor` con la distanza dalla camera, nel canale rosso.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf9eacc1

  MeshDistanceMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshLambertMaterial:
    en: A matte surface without highlights, cheap to draw.
    it: Una superficie non lucida, senza luci speculari, poco costosa da disegnare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb301e4f

  MeshLambertMaterial#isMeshLambertMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshLambertMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshLambertNodeMaterial:
    en: "{@link MeshLambertMaterial} under its node material name."
    it: "{@link MeshLambertMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd8a5aaf

  MeshLambertNodeMaterial#isMeshLambertNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshLambertNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshMatcapMaterial:
    en: A surface that takes its shading from a picture of a lit sphere, and ignores lights.
    it: Una superficie che ricava l'ombreggiatura dall'immagine di una sfera illuminata e ignora le luci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re236261

  MeshMatcapMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  MeshMatcapMaterial#color:
    en: The base color.
    it: Il colore di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71f199c

  MeshMatcapMaterial#isMeshMatcapMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshMatcapMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  MeshMatcapMaterial#matcap:
    en: The picture of the sphere.
    it: L'immagine della sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a4b0eb

  MeshMatcapMaterial#setupVariants:
    en: Multiplies `diffuseColor` by the picture of the sphere.
    it: Moltiplica `diffuseColor` per l'immagine della sfera.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc26ef65

  MeshMatcapMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshMatcapNodeMaterial:
    en: "{@link MeshMatcapMaterial} under its node material name."
    it: "{@link MeshMatcapMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a3708a

  MeshMatcapNodeMaterial#isMeshMatcapNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshMatcapNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshNormalMaterial:
    en: Shows view-space normals as colors.
    it: Mostra come colori le normali nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0376e4

  MeshNormalMaterial#isMeshNormalMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshNormalMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshNormalNodeMaterial:
    en: "{@link MeshNormalMaterial} under its node material name."
    it: "{@link MeshNormalMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbe97d5

  MeshNormalNodeMaterial#isMeshNormalNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshNormalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshPhongMaterial:
    en: A shiny surface with Blinn-Phong highlights.
    it: Una superficie lucida con luci speculari di Blinn-Phong.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea85a55

  MeshPhongMaterial#isMeshPhongMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhongMaterial#setupVariants:
    en: Assigns the shading variables `shininess` and `specularColor`.
    it: Assegna le variabili di ombreggiatura `shininess` e `specularColor`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5a40719

  MeshPhongMaterial#shininess:
    en: Higher values make highlights smaller and sharper.
    it: Valori più alti rendono le luci speculari più piccole e nitide.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc6c312e

  MeshPhongMaterial#shininessNode:
    en: Replaces `shininess`.
    it: Sostituisce `shininess`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b4cb75

  MeshPhongMaterial#specular:
    en: The color of highlights.
    it: Il colore delle luci speculari.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d45a76

  MeshPhongMaterial#specularNode:
    en: Replaces `specular`.
    it: Sostituisce `specular`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6899f0

  MeshPhongMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshPhongNodeMaterial:
    en: "{@link MeshPhongMaterial} under its node material name."
    it: "{@link MeshPhongMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8863802

  MeshPhongNodeMaterial#isMeshPhongNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhongNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshPhysicalMaterial:
    en: The standard material with further layers, for glass, clear coats, cloth and brushed metal. A layer costs nothing while its strength is 0.
    it: Il materiale standard con strati aggiuntivi, per vetro, vernici trasparenti, tessuti e metallo spazzolato. Uno strato non costa nulla finché la sua intensità è 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf22e00

  MeshPhysicalMaterial#anisotropy:
    en: Stretches highlights along the tangent, as on brushed metal. From 0 to 1.
    it: Allunga le luci speculari lungo la tangente, come sul metallo spazzolato. Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r315b499

  MeshPhysicalMaterial#anisotropyMap:
    en: Red and green give the direction of `anisotropy`; blue multiplies its strength.
    it: Rosso e verde danno la direzione di `anisotropy`; il blu ne moltiplica l'intensità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1479077

  MeshPhysicalMaterial#anisotropyNode:
    en: Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
    it: Sostituisce `anisotropy` con un `vec2` nello spazio tangente, la cui lunghezza è l'intensità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfcbbbff

  MeshPhysicalMaterial#anisotropyRotation:
    en: Turns the direction of `anisotropy` from the tangent, in radians counterclockwise.
    it: Ruota la direzione di `anisotropy` rispetto alla tangente, in radianti e in senso antiorario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f9df33

  MeshPhysicalMaterial#attenuationColor:
    en: The tint that the volume gives to light passing through.
    it: La tinta che il volume dà alla luce che lo attraversa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a035da

  MeshPhysicalMaterial#attenuationColorNode:
    en: Replaces `attenuationColor`.
    it: Sostituisce `attenuationColor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r501381c

  MeshPhysicalMaterial#attenuationDistance:
    en: How far white light travels in the volume before it becomes `attenuationColor`, in world units.
    it: La distanza che la luce bianca percorre nel volume prima di diventare `attenuationColor`, in unità globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb35dc9d

  MeshPhysicalMaterial#attenuationDistanceNode:
    en: Replaces `attenuationDistance`.
    it: Sostituisce `attenuationDistance`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a6cf98

  MeshPhysicalMaterial#clearcoat:
    en: The strength of a clear coat over the surface, from 0 to 1.
    it: L'intensità di una vernice trasparente sulla superficie, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55fb0b9

  MeshPhysicalMaterial#clearcoatMap:
    en: Its red channel multiplies `clearcoat`.
    it: Il suo canale rosso moltiplica `clearcoat`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r86a155d

  MeshPhysicalMaterial#clearcoatNode:
    en: Replaces `clearcoat` and its map.
    it: Sostituisce `clearcoat` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca756a3

  MeshPhysicalMaterial#clearcoatNormalMap:
    en: A tangent-space normal map for the clear coat alone.
    it: Una mappa delle normali nello spazio tangente per la sola vernice trasparente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rafad577

  MeshPhysicalMaterial#clearcoatNormalNode:
    en: Replaces the normal of the clear coat, in view space.
    it: Sostituisce la normale della vernice trasparente, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r854ffc7

  MeshPhysicalMaterial#clearcoatNormalScale:
    en: Multiplies the x and y of `clearcoatNormalMap`.
    it: Moltiplica la x e la y di `clearcoatNormalMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca60ec3

  MeshPhysicalMaterial#clearcoatRoughness:
    en: The roughness of the clear coat, from 0 to 1.
    it: La rugosità della vernice trasparente, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r314965b

  MeshPhysicalMaterial#clearcoatRoughnessMap:
    en: Its green channel multiplies `clearcoatRoughness`.
    it: Il suo canale verde moltiplica `clearcoatRoughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a8d47e

  MeshPhysicalMaterial#clearcoatRoughnessNode:
    en: Replaces `clearcoatRoughness` and its map.
    it: Sostituisce `clearcoatRoughness` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5371819

  MeshPhysicalMaterial#diffuseRoughness:
    en: Flattens diffuse shading, as on clay or dust. From 0 to 1.
    it: Appiattisce l'ombreggiatura diffusa, come su argilla o polvere. Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9129387

  MeshPhysicalMaterial#diffuseRoughnessMap:
    en: Its red channel multiplies `diffuseRoughness`.
    it: Il suo canale rosso moltiplica `diffuseRoughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r099bf86

  MeshPhysicalMaterial#diffuseRoughnessNode:
    en: Replaces `diffuseRoughness` and its map.
    it: Sostituisce `diffuseRoughness` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9b51b00

  MeshPhysicalMaterial#dispersion:
    en: "Splits transmitted light into colors: 20 divided by the Abbe number."
    it: "Scompone in colori la luce trasmessa: 20 diviso per il numero di Abbe."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r82ac082

  MeshPhysicalMaterial#dispersionNode:
    en: Replaces `dispersion`.
    it: Sostituisce `dispersion`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9cf3b4c

  MeshPhysicalMaterial#ior:
    en: The index of refraction of the non-metallic part.
    it: L'indice di rifrazione della parte non metallica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ae3f79

  MeshPhysicalMaterial#iorNode:
    en: Replaces `ior`.
    it: Sostituisce `ior`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb1d0dfe

  MeshPhysicalMaterial#iridescence:
    en: The strength of thin-film colors, as on a soap bubble. From 0 to 1.
    it: L'intensità dei colori da pellicola sottile, come su una bolla di sapone. Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8612253

  MeshPhysicalMaterial#iridescenceIOR:
    en: The index of refraction of the thin film.
    it: L'indice di rifrazione della pellicola sottile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf963441

  MeshPhysicalMaterial#iridescenceIORNode:
    en: Replaces `iridescenceIOR`.
    it: Sostituisce `iridescenceIOR`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e82346

  MeshPhysicalMaterial#iridescenceMap:
    en: Its red channel multiplies `iridescence`.
    it: Il suo canale rosso moltiplica `iridescence`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44d8bf4

  MeshPhysicalMaterial#iridescenceNode:
    en: Replaces `iridescence` and its map.
    it: Sostituisce `iridescence` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fed68e

  MeshPhysicalMaterial#iridescenceThicknessMap:
    en: Its green channel picks the film's thickness between the minimum and the maximum.
    it: Il suo canale verde sceglie lo spessore della pellicola tra il minimo e il massimo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5a2fa29

  MeshPhysicalMaterial#iridescenceThicknessMaximum:
    en: The film's thickness where its map is white or absent, in nanometers.
    it: Lo spessore della pellicola dove la sua mappa è bianca o assente, in nanometri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r61b7503

  MeshPhysicalMaterial#iridescenceThicknessMinimum:
    en: The film's thickness where its map is black, in nanometers.
    it: Lo spessore della pellicola dove la sua mappa è nera, in nanometri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r865f6ed

  MeshPhysicalMaterial#iridescenceThicknessNode:
    en: Replaces the film's thickness, in nanometers.
    it: Sostituisce lo spessore della pellicola, in nanometri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re2808e2

  MeshPhysicalMaterial#iridescenceThicknessRange:
    en: The film's minimum and maximum thickness as a pair.
    it: Lo spessore minimo e massimo della pellicola, come coppia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2bf89b7

  MeshPhysicalMaterial#isMeshPhysicalMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhysicalMaterial#reflectivity:
    en: "Another way to read and set `ior`: 0.5 is an index of 1.5."
    it: "Un altro modo di leggere e impostare `ior`: 0,5 corrisponde a un indice di 1,5."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a72065

  MeshPhysicalMaterial#retroreflectivity:
    en: The fraction of highlights sent back toward the light, as on a road sign. From 0 to 1.
    it: La frazione delle luci speculari rinviata verso la sorgente, come su un segnale stradale. Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r889bde7

  MeshPhysicalMaterial#retroreflectivityNode:
    en: Replaces `retroreflectivity`.
    it: Sostituisce `retroreflectivity`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r440ee7c

  MeshPhysicalMaterial#setupClearcoatNormal:
    en: Gives the normal of the clear coat, which graphs read as `clearcoatNormalView`.
    it: Restituisce la normale della vernice trasparente, che i grafi leggono come `clearcoatNormalView`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5750621

  MeshPhysicalMaterial#setupClearcoatNormal/@returns:
    en: A unit vector in view space.
    it: Un vettore unitario nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r12c512d

  MeshPhysicalMaterial#setupClearcoatNormal/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  MeshPhysicalMaterial#setupSpecular:
    en: Assigns the shading variables `ior`, `specularColor`, `specularColorBlended` and `specularF90`.
    it: Assegna le variabili di ombreggiatura `ior`, `specularColor`, `specularColorBlended` e `specularF90`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3429d91

  MeshPhysicalMaterial#setupVariants:
    en: Also assigns the shading variables of each layer that is in use, such as `clearcoat` and `sheen`.
    it: Assegna anche le variabili di ombreggiatura di ogni strato in uso, come `clearcoat` e `sheen`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r56caa87

  MeshPhysicalMaterial#sheen:
    en: The strength of a soft rim of light, as on velvet. From 0 to 1.
    it: L'intensità di un morbido alone di luce sui bordi, come sul velluto. Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e68eec

  MeshPhysicalMaterial#sheenColor:
    en: The color of `sheen`, which does not show while this is black.
    it: Il colore di `sheen`, che non si vede finché questo è nero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2be9d83

  MeshPhysicalMaterial#sheenColorMap:
    en: Multiplies `sheenColor`.
    it: Moltiplica `sheenColor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44b6032

  MeshPhysicalMaterial#sheenNode:
    en: Replaces the product of `sheen`, `sheenColor` and its map.
    it: Sostituisce il prodotto di `sheen`, `sheenColor` e della sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0c978e

  MeshPhysicalMaterial#sheenRoughness:
    en: How widely `sheen` spreads, from 0 to 1.
    it: Quanto si diffonde `sheen`, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re58f0cc

  MeshPhysicalMaterial#sheenRoughnessMap:
    en: Its alpha channel multiplies `sheenRoughness`.
    it: Il suo canale alfa moltiplica `sheenRoughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae38a14

  MeshPhysicalMaterial#sheenRoughnessNode:
    en: Replaces `sheenRoughness` and its map.
    it: Sostituisce `sheenRoughness` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8203c51

  MeshPhysicalMaterial#specularColor:
    en: Tints the head-on reflection of the non-metallic part.
    it: Colora il riflesso frontale della parte non metallica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r969baca

  MeshPhysicalMaterial#specularColorMap:
    en: Multiplies `specularColor`.
    it: Moltiplica `specularColor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe80f2c

  MeshPhysicalMaterial#specularColorNode:
    en: Replaces `specularColor` and its map.
    it: Sostituisce `specularColor` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r986528d

  MeshPhysicalMaterial#specularIntensity:
    en: Multiplies the reflection of the non-metallic part.
    it: Moltiplica il riflesso della parte non metallica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ede516

  MeshPhysicalMaterial#specularIntensityMap:
    en: Its alpha channel multiplies `specularIntensity`.
    it: Il suo canale alfa moltiplica `specularIntensity`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rccd291e

  MeshPhysicalMaterial#specularIntensityNode:
    en: Replaces `specularIntensity` and its map.
    it: Sostituisce `specularIntensity` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d709c7

  MeshPhysicalMaterial#thickness:
    en: The depth of the volume under the surface, in local units. 0 is a thin wall, which does not refract.
    it: La profondità del volume sotto la superficie, in unità locali. 0 è una parete sottile, che non rifrange.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f826a4

  MeshPhysicalMaterial#thicknessMap:
    en: Its green channel multiplies `thickness`.
    it: Il suo canale verde moltiplica `thickness`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9138fb7

  MeshPhysicalMaterial#thicknessNode:
    en: Replaces `thickness` and its map.
    it: Sostituisce `thickness` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ee2f42

  MeshPhysicalMaterial#transmission:
    en: The fraction of light that passes through, as in glass. Only opaque objects show behind it.
    it: La frazione di luce che passa attraverso, come nel vetro. Dietro si vedono solo gli oggetti opachi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb7743c3

  MeshPhysicalMaterial#transmissionMap:
    en: Its red channel multiplies `transmission`.
    it: Il suo canale rosso moltiplica `transmission`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: redffb6d

  MeshPhysicalMaterial#transmissionNode:
    en: Replaces `transmission` and its map.
    it: Sostituisce `transmission` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3befa20

  MeshPhysicalMaterial#useAnisotropy:
    en: "Whether the stretch of highlights is drawn: `anisotropy` is above 0, or its node is set."
    it: "Indica se viene disegnato l'allungamento delle luci speculari: `anisotropy` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc956ca7

  MeshPhysicalMaterial#useClearcoat:
    en: "Whether the clear coat is drawn: `clearcoat` is above 0, or its node is set."
    it: "Indica se viene disegnata la vernice trasparente: `clearcoat` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rea7f6ba

  MeshPhysicalMaterial#useDiffuseRoughness:
    en: "Whether rough diffuse shading is drawn: `diffuseRoughness` is above 0, or its node is set."
    it: "Indica se viene disegnata l'ombreggiatura diffusa ruvida: `diffuseRoughness` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4549c33

  MeshPhysicalMaterial#useDispersion:
    en: "Whether the split of transmitted light into colors is drawn: `dispersion` is above 0, or its node is set."
    it: "Indica se viene disegnata la scomposizione in colori della luce trasmessa: `dispersion` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd8a3f7d

  MeshPhysicalMaterial#useIridescence:
    en: "Whether the thin film is drawn: `iridescence` is above 0, or its node is set."
    it: "Indica se viene disegnata la pellicola sottile: `iridescence` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rbf6946b

  MeshPhysicalMaterial#useRetroreflection:
    en: "Whether retroreflection is drawn: `retroreflectivity` is above 0, or its node is set."
    it: "Indica se viene disegnata la retroriflessione: `retroreflectivity` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc0c2bd2

  MeshPhysicalMaterial#useSheen:
    en: "Whether the sheen is drawn: `sheen` is above 0, or its node is set."
    it: "Indica se viene disegnato l'alone vellutato: `sheen` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd34ad4b

  MeshPhysicalMaterial#useTransmission:
    en: "Whether transmitted light is drawn: `transmission` is above 0, or its node is set."
    it: "Indica se viene disegnata la luce trasmessa: `transmission` è maggiore di 0, o il suo nodo è impostato."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rb235c7c

  MeshPhysicalMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshPhysicalNodeMaterial:
    en: "{@link MeshPhysicalMaterial} under its node material name."
    it: "{@link MeshPhysicalMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6b9af9

  MeshPhysicalNodeMaterial#isMeshPhysicalNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhysicalNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhysicalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshStandardMaterial:
    en: A physically based surface, in glTF's metallic-roughness model. It looks best with an environment.
    it: Una superficie basata sulla fisica, secondo il modello metallicità-rugosità di glTF. Rende al meglio con un ambiente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a8bdca

  MeshStandardMaterial#envMap:
    en: Lights the surface in place of the scene's `environment`.
    it: Illumina la superficie al posto dell'`environment` della scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d954a4

  MeshStandardMaterial#envMapIntensity:
    en: Multiplies `envMap`.
    it: Moltiplica `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re747726

  MeshStandardMaterial#envMapRotation:
    en: Turns `envMap`.
    it: Ruota `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94107e3

  MeshStandardMaterial#isMeshStandardMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshStandardMaterial#metalness:
    en: 1 for bare metal, 0 for everything else.
    it: 1 per il metallo nudo, 0 per tutto il resto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f4aa26

  MeshStandardMaterial#metalnessMap:
    en: Its blue channel multiplies `metalness`.
    it: Il suo canale blu moltiplica `metalness`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d0dc41

  MeshStandardMaterial#metalnessNode:
    en: Replaces `metalness` and its map.
    it: Sostituisce `metalness` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca897ed

  MeshStandardMaterial#roughness:
    en: From 0, a mirror, to 1, fully matte.
    it: Da 0, uno specchio, a 1, nessuna lucentezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f094e4

  MeshStandardMaterial#roughnessMap:
    en: Its green channel multiplies `roughness`.
    it: Il suo canale verde moltiplica `roughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7b8ce4a

  MeshStandardMaterial#roughnessNode:
    en: Replaces `roughness` and its map.
    it: Sostituisce `roughness` e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r19d1951

  MeshStandardMaterial#setupSpecular:
    en: Assigns the shading variables `specularColor`, `specularColorBlended` and `specularF90`.
    it: Assegna le variabili di ombreggiatura `specularColor`, `specularColorBlended` e `specularF90`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc3b898e

  MeshStandardMaterial#setupVariants:
    en: Assigns the shading variables `metalness` and `roughness`, calls {@link MeshStandardMaterial#setupSpecular}, and assigns `diffuseContribution`.
    it: Assegna le variabili di ombreggiatura `metalness` e `roughness`, chiama {@link MeshStandardMaterial#setupSpecular} e assegna `diffuseContribution`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r915682a

  MeshStandardMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshStandardNodeMaterial:
    en: "{@link MeshStandardMaterial} under its node material name."
    it: "{@link MeshStandardMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf104700

  MeshStandardNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshStandardNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshToonMaterial:
    en: A surface lit in flat bands, like a cartoon.
    it: Una superficie illuminata a fasce piatte, come in un cartone animato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd030b23

  MeshToonMaterial#gradientMap:
    en: Its red channel gives the brightness, from facing away from a light (left) to facing it (right).
    it: Il suo canale rosso dà la luminosità, dalle superfici opposte a una luce (a sinistra) a quelle rivolte verso di essa (a destra).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01a3f83

  MeshToonMaterial#isMeshToonMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshToonMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  MeshToonNodeMaterial:
    en: "{@link MeshToonMaterial} under its node material name."
    it: "{@link MeshToonMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5838276

  MeshToonNodeMaterial#isMeshToonNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshToonNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  NodeMaterial:
    en: "A material shaded by node graphs. Every built-in material extends it, so all of them have these slots. To change more than a slot can, override one of the `setup…()` methods: they are the steps that write the shader. After replacing one on a material that was already drawn, set `needsUpdate`."
    it: "Un materiale ombreggiato da grafi di nodi. Ogni materiale integrato lo estende, quindi tutti hanno questi slot. Per cambiare più di quanto consenta uno slot, ridefinire uno dei metodi `setup…()`: sono i passi che scrivono lo shader. Dopo averne sostituito uno su un materiale già disegnato, impostare `needsUpdate`."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd303d0b

  NodeMaterial#alphaTestNode:
    en: Replaces `alphaTest`.
    it: Sostituisce `alphaTest`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r997787b

  NodeMaterial#aoNode:
    en: "Replaces the ambient occlusion: 0 blocks all indirect light."
    it: "Sostituisce l'occlusione ambientale: 0 blocca tutta la luce indiretta."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r48593c5

  NodeMaterial#build:
    en: Starts the build of a shader, and calls {@link NodeMaterial#setup}. An override must call `super.build(builder)`.
    it: Avvia la costruzione di uno shader e chiama {@link NodeMaterial#setup}. Una ridefinizione deve chiamare `super.build(builder)`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc858dc7

  NodeMaterial#build/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#colorNode:
    en: Replaces `color` and `map`. A fourth component multiplies the opacity.
    it: Sostituisce `color` e `map`. Una quarta componente moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r759f067

  NodeMaterial#depthNode:
    en: Replaces the pixel's depth, from 0 to 1.
    it: Sostituisce la profondità del pixel, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9b0a5fc

  NodeMaterial#emissiveNode:
    en: Replaces the emitted light.
    it: Sostituisce la luce emessa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc32c303

  NodeMaterial#envNode:
    en: Replaces `envMap`.
    it: Sostituisce `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1f16b6

  NodeMaterial#fog:
    en: Lets the scene's fog tint the material.
    it: Consente alla nebbia della scena di colorare il materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8557bdf

  NodeMaterial#fragmentNode:
    en: Replaces all shading with this color.
    it: Sostituisce tutta l'ombreggiatura con questo colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7ac0bb

  NodeMaterial#isNodeMaterial:
    en: False on the classes without `Node` in their name, as in three.js.
    it: Vale false nelle classi senza `Node` nel nome, come in three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: refb45ad

  NodeMaterial#lights:
    en: Turn off to show a lit material's plain color.
    it: Disattivarlo per mostrare il colore puro di un materiale illuminato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68cf70e

  NodeMaterial#lightsNode:
    en: Replaces the scene's lights by those given to {@link lights}, and lights the material even with `lights` off.
    it: Sostituisce le luci della scena con quelle passate a {@link lights}, e illumina il materiale anche con `lights` disattivato.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7353019

  NodeMaterial#maskNode:
    en: Pixels where this is false are dropped, from shadows too.
    it: I pixel in cui è false vengono scartati, anche dalle ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cd253b

  NodeMaterial#normalNode:
    en: "Replaces the shading normal: a unit vector in view space."
    it: "Sostituisce la normale di ombreggiatura: un vettore unitario nello spazio di vista."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96d9095

  NodeMaterial#opacityNode:
    en: Replaces `opacity` and `alphaMap`.
    it: Sostituisce `opacity` e `alphaMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r91c27c3

  NodeMaterial#outputNode:
    en: Replaces the final color, which it can read as `output`.
    it: Sostituisce il colore finale, che può leggere come `output`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b3f93c

  NodeMaterial#positionNode:
    en: Replaces the local position, after morphing, skinning and instancing.
    it: Sostituisce la posizione locale, dopo morphing, skinning e istanziazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6939da

  NodeMaterial#setDefaultValues:
    en: Gives the material each property of another that it lacks, with a copy of its value. A subclass calls it in its constructor to take on the parameters of a built-in material.
    it: Dà al materiale ogni proprietà di un altro che gli manca, con una copia del valore. Una sottoclasse lo chiama nel costruttore per acquisire i parametri di un materiale integrato.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2610cae

  NodeMaterial#setDefaultValues/material:
    en: The material whose properties and values are taken.
    it: Il materiale da cui si prendono le proprietà e i valori.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra1a0714

  NodeMaterial#setup:
    en: Runs all other steps, once for each shader that is built. An override may set slots first, and must call `super.setup(builder)`. For a shadow, only the steps up to {@link NodeMaterial#setupDiffuseColor} run.
    it: Esegue tutti gli altri passi, una volta per ogni shader costruito. Una ridefinizione può prima impostare degli slot, e deve chiamare `super.setup(builder)`. Per un'ombra vengono eseguiti solo i passi fino a {@link NodeMaterial#setupDiffuseColor}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9e73dcb

  NodeMaterial#setup/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupAmbientOcclusion:
    en: Assigns the shading variable `ambientOcclusion` from `aoNode` or `aoMap`. To dim indirect light by a node of your own, put it in `builder.context.ambientOcclusion`.
    it: Assegna la variabile di ombreggiatura `ambientOcclusion` da `aoNode` o `aoMap`. Per attenuare la luce indiretta con un proprio nodo, metterlo in `builder.context.ambientOcclusion`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4a44569

  NodeMaterial#setupAmbientOcclusion/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupClipping:
    en: Drops the pixels behind those clipping planes that the GPU does not apply by itself.
    it: Scarta i pixel dietro quei piani di taglio che la GPU non applica da sé.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r80d3914

  NodeMaterial#setupClipping/@returns:
    en: With `alphaToCoverage`, a node that fades the cut edge. It runs after {@link NodeMaterial#setupDiffuseColor}.
    it: Con `alphaToCoverage`, un nodo che sfuma il bordo del taglio. Viene eseguito dopo {@link NodeMaterial#setupDiffuseColor}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rbcfa4e8

  NodeMaterial#setupClipping/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupDepth:
    en: Makes `depthNode`, if there is one, the pixel's depth.
    it: Usa `depthNode`, se presente, come profondità del pixel.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9f1a7b6

  NodeMaterial#setupDepth/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupDiffuseColor:
    en: Assigns the shading variable `diffuseColor`, and drops the pixels that the mask and the alpha tests cut out. It also runs for shadows, so a `Discard()` here cuts the shadow too.
    it: Assegna la variabile di ombreggiatura `diffuseColor` e scarta i pixel esclusi dalla maschera e dai test alfa. Viene eseguito anche per le ombre, quindi un `Discard()` qui ritaglia anche l'ombra.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r49a9390

  NodeMaterial#setupDiffuseColor/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupEnvironment:
    en: Gives the light from the surroundings, or `null` for none. Only a {@link LightingNode} adds light, so wrap what this base class returns, its `envNode` or `envMap`, in an {@link EnvironmentNode}.
    it: Restituisce la luce dell'ambiente circostante, o `null` se non ce n'è. Solo un {@link LightingNode} aggiunge luce, quindi racchiudere ciò che questa classe base restituisce, il suo `envNode` o la sua `envMap`, in un {@link EnvironmentNode}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf3825ef

  NodeMaterial#setupEnvironment/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupFog:
    en: Adds the scene's fog. Under `WebGLRenderer` it only asks for fog, which is added after tone mapping.
    it: Aggiunge la nebbia della scena. Con `WebGLRenderer` si limita a richiedere la nebbia, che viene aggiunta dopo il tone mapping.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5c8a1f5

  NodeMaterial#setupFog/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupFog/outputNode:
    en: The linear color and its alpha.
    it: Il colore lineare e il suo alfa.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rcb72d86

  NodeMaterial#setupHardwareClipping:
    en: Lets the GPU cut triangles at the clipping planes, if it has the feature `clip-distances`, there are at most 8 planes, and `alphaToCoverage` is off. {@link NodeMaterial#setupClipping} does the rest.
    it: Fa tagliare alla GPU i triangoli sui piani di taglio, se essa ha la funzionalità `clip-distances`, i piani sono al massimo 8 e `alphaToCoverage` è disattivato. {@link NodeMaterial#setupClipping} fa il resto.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5646cd3

  NodeMaterial#setupHardwareClipping/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupLighting:
    en: Lights the surface with the model from {@link NodeMaterial#setupLightingModel}, and adds the shading variable `emissive`.
    it: Illumina la superficie con il modello di {@link NodeMaterial#setupLightingModel} e somma la variabile di ombreggiatura `emissive`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc21dd8d

  NodeMaterial#setupLighting/@returns:
    en: The linear light that leaves the surface.
    it: La luce lineare che lascia la superficie.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8ae3873

  NodeMaterial#setupLighting/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupLightingModel:
    en: Gives the model that lights the surface. This base class has none. It is asked only while `lights` is on.
    it: Restituisce il modello che illumina la superficie. Questa classe base non ne ha. Viene interrogato solo se `lights` è attivo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3e6455a

  NodeMaterial#setupLightingModel/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupLightMap:
    en: Gives the baked light from `lightMap`, or `null` for none.
    it: Restituisce la luce precalcolata di `lightMap`, o `null` se non ce n'è.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r059f95b

  NodeMaterial#setupLightMap/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupMaterialLightings:
    en: "Lists the material's own sources of indirect light: its environment, its light map, and last its ambient occlusion."
    it: "Elenca le sorgenti di luce indiretta proprie del materiale: l'ambiente, la mappa di luce e, per ultima, l'occlusione ambientale."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2af154d

  NodeMaterial#setupMaterialLightings/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupModelViewProjection:
    en: Projects `positionView` to clip space. Graphs read the result as `modelViewProjection`.
    it: Proietta `positionView` nello spazio di clip. I grafi leggono il risultato come `modelViewProjection`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1bfbc3c

  NodeMaterial#setupModelViewProjection/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupNormal:
    en: Gives the shading normal, which graphs read as `normalView`. Inside this step, `normalView` is the geometry's normal.
    it: Restituisce la normale di ombreggiatura, che i grafi leggono come `normalView`. All'interno di questo passo, `normalView` è la normale della geometria.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4d792d0

  NodeMaterial#setupNormal/@returns:
    en: A unit vector in view space.
    it: Un vettore unitario nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r12c512d

  NodeMaterial#setupNormal/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupOutgoingLight:
    en: "Gives the color that shows where no lighting model runs: with `lights` off, or in a scene without any light."
    it: "Restituisce il colore che appare quando non viene eseguito alcun modello di illuminazione: con `lights` disattivato, o in una scena senza luci."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re00aef7

  NodeMaterial#setupOutgoingLight/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupOutput:
    en: "Turns the lit color into the material's result: calls {@link NodeMaterial#setupFog} if `fog` is on, and then {@link NodeMaterial#setupPremultipliedAlpha} if `premultipliedAlpha` is."
    it: "Trasforma il colore illuminato nel risultato del materiale: chiama {@link NodeMaterial#setupFog} se `fog` è attivo, e poi {@link NodeMaterial#setupPremultipliedAlpha} se lo è `premultipliedAlpha`."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8020ee5

  NodeMaterial#setupOutput/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupOutput/outputNode:
    en: The linear color and its alpha.
    it: Il colore lineare e il suo alfa.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rcb72d86

  NodeMaterial#setupPosition:
    en: "Applies morphing, skinning, displacement, instancing and `positionNode` to `positionLocal`. To move the vertex further, assign to that variable: returning another node has no effect."
    it: "Applica morphing, skinning, spostamento, instancing e `positionNode` a `positionLocal`. Per spostare ulteriormente il vertice, assegnare un valore a quella variabile: restituire un altro nodo non ha effetto."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2eda5ea

  NodeMaterial#setupPosition/@returns:
    en: The variable `positionLocal`.
    it: La variabile `positionLocal`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3c8027f

  NodeMaterial#setupPosition/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupPositionView:
    en: Gives the vertex's position in view space, which graphs read as `positionView`.
    it: Restituisce la posizione del vertice nello spazio di vista, che i grafi leggono come `positionView`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5d8afb8

  NodeMaterial#setupPositionView/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupPremultipliedAlpha:
    en: Multiplies the color by its alpha. Under `WebGLRenderer` it only asks for that, which is done after tone mapping.
    it: Moltiplica il colore per il suo alfa. Con `WebGLRenderer` si limita a richiedere l'operazione, che avviene dopo il tone mapping.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9bc30d6

  NodeMaterial#setupPremultipliedAlpha/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupPremultipliedAlpha/outputNode:
    en: The linear color and its alpha.
    it: Il colore lineare e il suo alfa.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rcb72d86

  NodeMaterial#setupVariants:
    en: Assigns the shading variables that a kind of material adds, such as `roughness`. Here there are none.
    it: Assegna le variabili di ombreggiatura che un tipo di materiale aggiunge, come `roughness`. Qui non ce ne sono.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra6f9cd5

  NodeMaterial#setupVariants/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#setupVertex:
    en: "Places the vertex: calls {@link NodeMaterial#setupPosition}, and gives the result of {@link NodeMaterial#setupModelViewProjection}. A `vertexNode` replaces what it returns."
    it: "Posiziona il vertice: chiama {@link NodeMaterial#setupPosition} e restituisce il risultato di {@link NodeMaterial#setupModelViewProjection}. Un `vertexNode` sostituisce il valore restituito."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r43cb813

  NodeMaterial#setupVertex/@returns:
    en: The position in clip space.
    it: La posizione nello spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r36e2a46

  NodeMaterial#setupVertex/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  NodeMaterial#vertexNode:
    en: Replaces the clip-space position.
    it: Sostituisce la posizione nello spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9b3123

  NodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  outputStruct:
    en: Writes several textures of a render target at once, as a material's `fragmentNode` or `outputNode`.
    it: Scrive insieme più texture di un render target, come `fragmentNode` o `outputNode` di un materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0d0daf

  outputStruct/members:
    en: One color for each texture.
    it: Un colore per ogni texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bdf52f

  OutputStructNode:
    en: One color for each texture of a render target.
    it: Un colore per ogni texture di un render target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra32e610

  OutputStructNode#isOutputStructNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  OutputStructNode#members:
    en: The colors, in the order of the textures.
    it: I colori, nell'ordine delle texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra3507e2

  ParametersOf:
    en: The properties of a material class that its constructor takes. Colors may be given in any form.
    it: Le proprietà di una classe di materiale accettate dal suo costruttore. I colori si possono indicare in qualsiasi forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b83b28

  PhongLightingModel:
    en: "The lighting of {@link MeshPhongMaterial}: a matte surface with Blinn-Phong highlights. It reads the shading variables `diffuseColor`, `specularColor` and `shininess`."
    it: "L'illuminazione di {@link MeshPhongMaterial}: una superficie non lucida con luci speculari di Blinn-Phong. Legge le variabili di ombreggiatura `diffuseColor`, `specularColor` e `shininess`."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r587cb94

  PhongLightingModel#constructor/specular:
    en: Whether lights leave highlights. Without them, it lights as {@link MeshLambertMaterial} does.
    it: Indica se le sorgenti producono luci speculari. Senza di esse, illumina come {@link MeshLambertMaterial}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r97c91d1

  PhongLightingModel#specular:
    en: Whether lights leave highlights.
    it: Indica se le sorgenti producono luci speculari.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4eb2724

  PhysicalLightingModel:
    en: The lighting of {@link MeshStandardMaterial} and {@link MeshPhysicalMaterial}. It reads the shading variables that their `setupVariants()` assigns, such as `roughness` and `clearcoat`. A layer is drawn only if its argument is true, so pass on the material's `useClearcoat` and its kin.
    it: L'illuminazione di {@link MeshStandardMaterial} e {@link MeshPhysicalMaterial}. Legge le variabili di ombreggiatura assegnate dal loro `setupVariants()`, come `roughness` e `clearcoat`. Uno strato viene disegnato solo se il suo argomento è true, quindi passare `useClearcoat` del materiale e le proprietà analoghe.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r05cd50a

  PhysicalLightingModel#anisotropy:
    en: Whether highlights are stretched in one direction.
    it: Indica se le luci speculari sono allungate in una direzione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc86e326

  PhysicalLightingModel#clearcoat:
    en: Whether a clear coat covers the surface.
    it: Indica se una vernice trasparente ricopre la superficie.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r60e1b58

  PhysicalLightingModel#constructor/anisotropy:
    en: Whether highlights are stretched in one direction.
    it: Indica se le luci speculari sono allungate in una direzione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc86e326

  PhysicalLightingModel#constructor/clearcoat:
    en: Whether a clear coat covers the surface.
    it: Indica se una vernice trasparente ricopre la superficie.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r60e1b58

  PhysicalLightingModel#constructor/diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    it: Indica se l'ombreggiatura diffusa è appiattita, come sull'argilla.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: reeffd31

  PhysicalLightingModel#constructor/dispersion:
    en: Whether the light that passes through is split into colors.
    it: Indica se la luce che attraversa la superficie viene scomposta in colori.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf1c96f8

  PhysicalLightingModel#constructor/iridescence:
    en: Whether a thin film colors the reflections.
    it: Indica se una pellicola sottile colora i riflessi.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8ac31dd

  PhysicalLightingModel#constructor/retroreflection:
    en: Whether part of each highlight goes back toward its light.
    it: Indica se una parte di ogni luce speculare torna verso la sua sorgente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7035fc1

  PhysicalLightingModel#constructor/sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    it: Indica se la superficie ha un morbido alone di luce sui bordi, come il velluto.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8920d53

  PhysicalLightingModel#constructor/transmission:
    en: Whether light passes through. The material needs a `transmission` too.
    it: Indica se la luce attraversa la superficie. Anche il materiale deve avere una `transmission`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf4b92a4

  PhysicalLightingModel#diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    it: Indica se l'ombreggiatura diffusa è appiattita, come sull'argilla.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: reeffd31

  PhysicalLightingModel#dispersion:
    en: Whether the light that passes through is split into colors.
    it: Indica se la luce che attraversa la superficie viene scomposta in colori.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf1c96f8

  PhysicalLightingModel#finish:
    en: Lays the sheen and the clear coat over `builder.context.outgoingLight`.
    it: Stende l'alone vellutato e la vernice trasparente su `builder.context.outgoingLight`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7fc2acf

  PhysicalLightingModel#iridescence:
    en: Whether a thin film colors the reflections.
    it: Indica se una pellicola sottile colora i riflessi.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8ac31dd

  PhysicalLightingModel#retroreflection:
    en: Whether part of each highlight goes back toward its light.
    it: Indica se una parte di ogni luce speculare torna verso la sua sorgente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7035fc1

  PhysicalLightingModel#sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    it: Indica se la superficie ha un morbido alone di luce sui bordi, come il velluto.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8920d53

  PhysicalLightingModel#transmission:
    en: Whether light passes through the surface.
    it: Indica se la luce attraversa la superficie.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1a429da

  PointsMaterial:
    en: Draws each vertex of a {@link Points} as a square that faces the camera.
    it: Disegna ogni vertice di un {@link Points} come un quadrato rivolto verso la camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc374b8b

  PointsMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  PointsMaterial#color:
    en: The base color.
    it: Il colore di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71f199c

  PointsMaterial#isPointsMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PointsMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  PointsMaterial#setupPositionView:
    en: Gives the view-space position of the point's middle.
    it: Restituisce la posizione del centro del punto nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re241278

  PointsMaterial#setupVertexSprite:
    en: Stands in for {@link NodeMaterial#setupVertex} on a {@link Sprite}, and gives the corner of a square of `size`.
    it: Fa le veci di {@link NodeMaterial#setupVertex} su uno {@link Sprite}, e restituisce l'angolo di un quadrato di lato `size`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3d5d8b6

  PointsMaterial#setupVertexSprite/@returns:
    en: The position in clip space.
    it: La posizione nello spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r36e2a46

  PointsMaterial#setupVertexSprite/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  PointsMaterial#size:
    en: The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of view.
    it: Il lato di un quadrato in pixel CSS; con `sizeAttenuation`, in unità globali per un campo visivo di 90°.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf0342fc

  PointsMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    it: Lo fa rimpicciolire con la distanza, con una camera prospettica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37554e5

  PointsMaterial#sizeNode:
    en: Replaces `size`.
    it: Sostituisce `size`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3cfaef9

  PointsMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  PointsNodeMaterial:
    en: "{@link PointsMaterial} under its node material name. On `Points` it draws single pixels until `size` or `sizeNode` is changed."
    it: "{@link PointsMaterial} con il suo nome di materiale a nodi. Su `Points` disegna singoli pixel finché non si modifica `size` o `sizeNode`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc72ea0f

  PointsNodeMaterial#isPointsNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PointsNodeMaterial#rotationNode:
    en: Turns each point, in radians.
    it: Ruota ogni punto, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2584cf7

  PointsNodeMaterial#scaleNode:
    en: Multiplies each point's width and height.
    it: Moltiplica la larghezza e l'altezza di ogni punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rde4ad7a

  PointsNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  RawShaderMaterial:
    en: A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and attributes are still set if you declare them.
    it: Uno {@link ShaderMaterial} che non dichiara nulla automaticamente, tranne `defines`. Le matrici e gli attributi consueti vengono comunque impostati, se dichiarati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf858711

  RawShaderMaterial#isRawShaderMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ReflectedLight:
    en: The variables in which a lighting model sums what a surface sends to the viewer. Each starts at zero, and all four are added up at the end.
    it: Le variabili in cui un modello di illuminazione somma ciò che una superficie invia all'osservatore. Ognuna parte da zero, e alla fine tutte e quattro vengono sommate.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2a5df3b

  ReflectedLight#directDiffuse:
    en: What the surface scatters of directional, point and spot lights.
    it: Ciò che la superficie diffonde delle luci direzionali, puntiformi e spot.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r25424f5

  ReflectedLight#directSpecular:
    en: The highlights of those lights.
    it: Le luci speculari di quelle sorgenti.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rfa53853

  ReflectedLight#indirectDiffuse:
    en: What the surface scatters of the light from all sides.
    it: Ciò che la superficie diffonde della luce proveniente da ogni direzione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1f71875

  ReflectedLight#indirectSpecular:
    en: What the surface mirrors of its environment.
    it: Ciò che la superficie rispecchia del suo ambiente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r31368ad

  ReflectiveMaterial#combine:
    en: How `envMap` joins the surface color.
    it: Il modo in cui `envMap` si combina con il colore della superficie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b9860d

  ReflectiveMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    it: L'ambiente da riflettere, come texture cubica o equirettangolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r101f885

  ReflectiveMaterial#envMapIntensity:
    en: Multiplies the light from a prefiltered `envMap` under `WebGLRenderer`. Mirror reflections ignore it.
    it: Con `WebGLRenderer` moltiplica la luce di una `envMap` prefiltrata. I riflessi speculari lo ignorano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3d1751d

  ReflectiveMaterial#envMapRotation:
    en: Turns `envMap`.
    it: Ruota `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94107e3

  ReflectiveMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    it: Quanto è visibile `envMap`, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc976531

  ReflectiveMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    it: Il rapporto tra l'indice di rifrazione esterno e quello interno, per una `envMap` con mappatura di rifrazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1586961

  ReflectiveMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    it: Il suo canale rosso moltiplica le luci speculari e i riflessi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5dedb4

  ShaderChunk:
    en: "The pieces of GLSL that `#include <name>` puts into a shader. You can add your own, and replace ours: a built-in material that includes a replaced chunk is then drawn with it. A material that has been drawn takes a change after `needsUpdate`."
    it: "Le porzioni di GLSL (chunk) che `#include <name>` inserisce in uno shader. Si possono aggiungere le proprie e sostituire quelle del motore: un materiale integrato che include un chunk sostituito viene allora disegnato con esso. Un materiale già disegnato recepisce una modifica dopo `needsUpdate`."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r082a539

  ShaderChunks:
    en: "The type of {@link ShaderChunk}: the engine's chunks by name, and any that you add."
    it: "Il tipo di {@link ShaderChunk}: i chunk del motore per nome, più quelli aggiunti dall'utente."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: re3efb22

  ShaderLib:
    en: The GLSL and the uniforms of each built-in material, as {@link Material#onBeforeCompile} gets them. Start a {@link ShaderMaterial} from one, with a clone of its uniforms. Replacing a text changes the materials of that kind; `physical` serves the standard material too.
    it: Il GLSL e le uniform di ogni materiale integrato, come li riceve {@link Material#onBeforeCompile}. Partire da una voce per creare uno {@link ShaderMaterial}, con un clone delle sue uniform. Sostituire un testo cambia i materiali di quel tipo; `physical` vale anche per il materiale standard.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rfee2583

  ShaderLibrary:
    en: "The type of {@link ShaderLib}: the engine's programs by name, and any that you add."
    it: "Il tipo di {@link ShaderLib}: i programmi del motore per nome, più quelli aggiunti dall'utente."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r669dca0

  ShaderLibShader:
    en: A built-in program, ready to be spread into the parameters of a {@link ShaderMaterial}.
    it: Un programma integrato, pronto per essere espanso nei parametri di uno {@link ShaderMaterial}.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rc8bd1a2

  ShaderLibShader#fragmentShader:
    en: The GLSL of the fragment stage, with its `#include` lines.
    it: Il GLSL dello stadio dei frammenti, con le sue righe `#include`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: re70b05c

  ShaderLibShader#uniforms:
    en: The uniforms that it reads, with their first values.
    it: Le uniform che legge, con i loro valori iniziali.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: refd5dd5

  ShaderLibShader#vertexShader:
    en: The GLSL of the vertex stage, with its `#include` lines.
    it: Il GLSL dello stadio dei vertici, con le sue righe `#include`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r898c3cd

  ShaderMaterial:
    en: Draws with your own GLSL, under every renderer. The usual matrices and attributes are declared for you, and `#include <name>` brings in a piece of {@link ShaderChunk}.
    it: Disegna con codice GLSL personalizzato, con ogni renderer. Le matrici e gli attributi consueti sono dichiarati automaticamente, e `#include <name>` inserisce una porzione di {@link ShaderChunk}.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r956cc7b

  ShaderMaterial#clipping:
    en: Defines `NUM_CLIPPING_PLANES`, and sets the `vec4` array `clippingPlanes`, in view space.
    it: Definisce `NUM_CLIPPING_PLANES` e imposta l'array di `vec4` `clippingPlanes`, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5e3961

  ShaderMaterial#defaultAttributeValues:
    en: What an attribute reads when the geometry lacks it.
    it: Il valore letto da un attributo quando manca nella geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re4e0d00

  ShaderMaterial#defines:
    en: Macros for both shaders. One whose value is `false` is left undefined.
    it: Le macro per entrambi gli shader. Quelle con valore `false` restano non definite.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a7f464

  ShaderMaterial#extensions:
    en: Which WebGL extensions the vertex shader needs.
    it: Le estensioni WebGL richieste dallo shader dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r13046bc

  ShaderMaterial#fog:
    en: Defines `USE_FOG` in a scene with fog, and sets `fogColor`, `fogNear`, `fogFar` and `fogDensity`.
    it: In una scena con nebbia definisce `USE_FOG` e imposta `fogColor`, `fogNear`, `fogFar` e `fogDensity`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra1041d0

  ShaderMaterial#fragmentShader:
    en: GLSL that sets the color. `linearToOutputTexel()` converts one to the output color space.
    it: Il codice GLSL che imposta il colore. `linearToOutputTexel()` converte un colore nello spazio colore di output.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a4dccd

  ShaderMaterial#glslVersion:
    en: With `GLSL3` you declare the fragment outputs yourself.
    it: Con `GLSL3` gli output dei frammenti vanno dichiarati esplicitamente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e5dc0c

  ShaderMaterial#index0AttributeName:
    en: The attribute to put at location 0.
    it: L'attributo da collocare nella posizione 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reefe306

  ShaderMaterial#isShaderMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ShaderMaterial#lights:
    en: Sets the uniforms of the scene's lights and shadows, which the lighting chunks read.
    it: Imposta le uniform delle luci e delle ombre della scena, lette dai chunk di illuminazione.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: reb80098

  ShaderMaterial#linewidth:
    en: Saved with the material, but lines are always one pixel wide.
    it: Viene salvata con il materiale, ma le linee sono sempre larghe un pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76b16a9

  ShaderMaterial#uniforms:
    en: Read at every draw. A struct is a plain object, and an array is an array.
    it: Vengono lette a ogni disegno. Una struct è un oggetto semplice e un array è un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf9f789

  ShaderMaterial#uniformsGroups:
    en: The values of the shaders' uniform blocks, each found by its `name`.
    it: I valori dei blocchi di uniform degli shader, ciascuno individuato dal suo `name`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r5d6cd61

  ShaderMaterial#uniformsNeedUpdate:
    en: Never needed, since uniforms are compared at every draw.
    it: Non serve mai, perché le uniform vengono confrontate a ogni disegno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45dadac

  ShaderMaterial#vertexShader:
    en: GLSL that sets `gl_Position`.
    it: Il codice GLSL che imposta `gl_Position`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re01a6f1

  ShaderMaterial#wireframe:
    en: Draws the edges of triangles as lines.
    it: Disegna i lati dei triangoli come linee.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f1f520

  ShaderMaterial#wireframeLinewidth:
    en: Saved with the material, but lines are always one pixel wide.
    it: Viene salvata con il materiale, ma le linee sono sempre larghe un pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76b16a9

  ShaderMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  ShaderParameters:
    en: What {@link Material#onBeforeCompile} gets. Besides the GLSL it holds the facts that become macros, such as `instancing`, `map` and `numDirLights`, which a hook may read and change.
    it: Ciò che riceve {@link Material#onBeforeCompile}. Oltre al GLSL contiene i dati che diventano macro, come `instancing`, `map` e `numDirLights`, che un hook può leggere e modificare.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r5602973

  ShaderSource:
    en: The GLSL that a material is about to be built from, which a hook changes in place.
    it: Il GLSL da cui sta per essere costruito un materiale, che un hook modifica sul posto.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r4c9451a

  ShaderSource#defines:
    en: "Macros for both stages: the material's `defines`."
    it: "Le macro per entrambi gli stadi: i `defines` del materiale."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r9cdbc52

  ShaderSource#fragmentShader:
    en: The fragment stage, with its `#include` lines still in it.
    it: Lo stadio dei frammenti, che contiene ancora le sue righe `#include`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rd51f75b

  ShaderSource#glslVersion:
    en: With `GLSL3`, the fragment stage declares its own outputs.
    it: Con `GLSL3`, lo stadio dei frammenti dichiara le proprie uscite.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r1d632a0

  ShaderSource#shaderID:
    en: The entry of {@link ShaderLib} that the text comes from, if any.
    it: L'eventuale voce di {@link ShaderLib} da cui proviene il testo.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r0f9675e

  ShaderSource#shaderName:
    en: The material's `name`.
    it: Il `name` del materiale.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r2cc088d

  ShaderSource#shaderType:
    en: The material's `type`.
    it: Il `type` del materiale.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rbd31436

  ShaderSource#uniforms:
    en: Add your own here, and keep them to change their values later.
    it: Aggiungere qui le proprie uniform e conservarle per cambiarne i valori in seguito.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rd06a764

  ShaderSource#vertexShader:
    en: The vertex stage, with its `#include` lines still in it.
    it: Lo stadio dei vertici, che contiene ancora le sue righe `#include`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r90473c4

  ShaderUniforms:
    en: The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
    it: I valori delle uniform di uno {@link ShaderMaterial}, secondo i loro nomi in GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r647ea99

  ShadowMaterial:
    en: A surface that is invisible except for the shadows it receives.
    it: Una superficie invisibile, a eccezione delle ombre che riceve.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8853e3

  ShadowMaterial#color:
    en: The color of the shadows.
    it: Il colore delle ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra406009

  ShadowMaterial#isShadowMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ShadowMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  ShadowNodeMaterial:
    en: "{@link ShadowMaterial} under its node material name."
    it: "{@link ShadowMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbefba9e

  ShadowNodeMaterial#isShadowNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ShadowNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  SpriteMaterial:
    en: The picture on a {@link Sprite}. It is transparent by default.
    it: L'immagine di uno {@link Sprite}. È trasparente per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42a6fb5

  SpriteMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: Il suo canale verde moltiplica l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r905b92b

  SpriteMaterial#color:
    en: The base color.
    it: Il colore di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71f199c

  SpriteMaterial#isSpriteMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpriteMaterial#map:
    en: Multiplies the base color and the opacity.
    it: Moltiplica il colore di base e l'opacità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a10c6

  SpriteMaterial#rotation:
    en: Turns the picture, in radians counterclockwise.
    it: Ruota l'immagine, in radianti e in senso antiorario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88126a4

  SpriteMaterial#rotationNode:
    en: Replaces `rotation`.
    it: Sostituisce `rotation`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2052b9e

  SpriteMaterial#scaleNode:
    en: Multiplies the sprite's width and height.
    it: Moltiplica la larghezza e l'altezza dello sprite.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa5a257

  SpriteMaterial#setupPositionView:
    en: Gives the view-space position of this corner, on a quad that faces the camera.
    it: Restituisce la posizione di questo angolo nello spazio di vista, su un quadrilatero rivolto verso la camera.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r71f59f2

  SpriteMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    it: Lo fa rimpicciolire con la distanza, con una camera prospettica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37554e5

  SpriteMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  SpriteNodeMaterial:
    en: "{@link SpriteMaterial} under its node material name."
    it: "{@link SpriteMaterial} con il suo nome di materiale a nodi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ad5a65

  SpriteNodeMaterial#isSpriteNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpriteNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: Le proprietà accettate dal costruttore di questo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b78d2c

  StandardLightingModel#indirect:
    en: Calls `indirectDiffuse()`, `indirectSpecular()` and `ambientOcclusion()`, in that order.
    it: Chiama `indirectDiffuse()`, `indirectSpecular()` e `ambientOcclusion()`, in quest'ordine.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9f3d00e

  StandardLightingModel#indirectDiffuse:
    en: "Adds what the surface scatters of `builder.context.irradiance`: the light from ambient and hemisphere lights and the light map."
    it: "Aggiunge ciò che la superficie diffonde di `builder.context.irradiance`: la luce proveniente dalle luci ambientali ed emisferiche e dalla mappa di luce."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r5652172

  StandardLightingModel#indirectDiffuse/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  StandardLightingModel#indirectSpecular:
    en: "Adds all light from the environment: what the surface mirrors of it, and also what it scatters."
    it: "Aggiunge tutta la luce dell'ambiente: ciò che la superficie ne rispecchia, e anche ciò che ne diffonde."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf81afb3

  StandardLightingModel#indirectSpecular/builder:
    en: The builder of the shader.
    it: Il builder dello shader.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67bf8ef

  SurfaceMaterial#bumpMap:
    en: Its red channel is a height that tilts the normal. `normalMap` takes precedence.
    it: Il suo canale rosso è un'altezza che inclina la normale. `normalMap` ha la precedenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcd51020

  SurfaceMaterial#bumpScale:
    en: The strength of `bumpMap`.
    it: L'intensità di `bumpMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdc5f736

  SurfaceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    it: Si somma a ogni spostamento, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9bc331f

  SurfaceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    it: Il suo canale rosso sposta i vertici lungo le loro normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re49b7cf

  SurfaceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    it: Di quanto il bianco di `displacementMap` sposta un vertice, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b328e9

  SurfaceMaterial#flatShading:
    en: Shades each triangle by its own plane, ignoring vertex normals.
    it: Ombreggia ogni triangolo secondo il suo piano, ignorando le normali dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39ec3a5

  SurfaceMaterial#normalMap:
    en: Gives the normal at each pixel. A `tangent` attribute is used if there is one.
    it: Fornisce la normale in ogni pixel. Se esiste un attributo `tangent`, viene usato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6db144

  SurfaceMaterial#normalMapType:
    en: The space that `normalMap` is in.
    it: Lo spazio in cui è espressa `normalMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf16574

  SurfaceMaterial#normalScale:
    en: Multiplies the x and y of a tangent-space `normalMap`.
    it: Moltiplica la x e la y di una `normalMap` nello spazio tangente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b721b4

  SurfaceMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    it: Disegna i lati dei triangoli anziché riempirli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fc829d

  SurfaceMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: Per i renderer vettoriali. Le GPU disegnano linee larghe un pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8817fb7

  UniformsLib:
    en: The uniforms that groups of chunks read, such as `fog` and `lights`. Give copies of them to a {@link ShaderMaterial} with `UniformsUtils.merge()`.
    it: Le uniform lette da gruppi di chunk, come `fog` e `lights`. Passarne delle copie a uno {@link ShaderMaterial} con `UniformsUtils.merge()`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r190043c

  UniformsLibrary:
    en: "The type of {@link UniformsLib}: the engine's groups of uniforms by name, and any that you add."
    it: "Il tipo di {@link UniformsLib}: i gruppi di uniform del motore per nome, più quelli aggiunti dall'utente."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r1c3f1dc

  UniformsUtils:
    en: Copies the uniforms of a {@link ShaderMaterial}.
    it: Copia le uniform di uno {@link ShaderMaterial}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9dd7fc1

  UniformsUtils.clone:
    en: Copies uniforms with their arrays, vectors and textures. A render target's texture is shared.
    it: Copia le uniform con i loro array, vettori e texture. La texture di un render target viene condivisa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9dd9017

  UniformsUtils.merge:
    en: Copies several sets of uniforms into one. Of equal names, the last wins.
    it: Copia più insiemi di uniform in uno solo. A parità di nome prevale l'ultima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r12592ca

  WebGLProgramParametersWithUniforms:
    en: The name that three.js's types have for {@link ShaderParameters}.
    it: Il nome che {@link ShaderParameters} ha nei tipi di three.js.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r1fc2c9d
