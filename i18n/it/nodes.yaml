# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  abs:
    en: Drops the sign.
    it: Elimina il segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c3ff8e

  acos:
    en: The inverse cosine, in radians.
    it: L'arcocoseno, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f77e7d

  acosh:
    en: The inverse hyperbolic cosine.
    it: Il coseno iperbolico inverso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1712a9

  add:
    en: Adds the operands, component by component.
    it: Somma gli operandi, componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4890413

  all:
    en: True if every component is true.
    it: Vero se tutte le componenti sono vere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5767cd1

  alphaT:
    en: The squared roughness along `anisotropyT`.
    it: Il quadrato della rugosità lungo `anisotropyT`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2181b82

  ambientOcclusion:
    en: The share of indirect light that `aoNode` or `aoMap` lets through, or 1 without them.
    it: La frazione di luce indiretta che `aoNode` o `aoMap` lascia passare, o 1 in loro assenza.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re23c985

  and:
    en: True where all operands are true.
    it: Vero dove tutti gli operandi sono veri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6c3aed

  anisotropy:
    en: How strongly highlights are stretched, from 0 to 1.
    it: Quanto sono allungate le luci speculari, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8ca0422

  anisotropyB:
    en: The view-space direction in the surface that runs across `anisotropyT`.
    it: La direzione sulla superficie trasversale ad `anisotropyT`, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6f426c2

  anisotropyT:
    en: The view-space direction along which highlights are stretched.
    it: La direzione lungo cui sono allungate le luci speculari, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r391f9eb

  any:
    en: True if some component is true.
    it: Vero se almeno una componente è vera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r84fa422

  array:
    en: Makes an array from its elements, or a zeroed one from a type and a length.
    it: Crea un array dai suoi elementi, o uno azzerato da un tipo e una lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a0d045

  asin:
    en: The inverse sine, in radians.
    it: L'arcoseno, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d3f230

  asinh:
    en: The inverse hyperbolic sine.
    it: Il seno iperbolico inverso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcec616f

  atan:
    en: The inverse tangent in radians; with two operands, the angle of the point `(x, y)` given as `y, x`.
    it: L'arcotangente in radianti; con due operandi, l'angolo del punto `(x, y)` indicato come `y, x`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda32bd9

  atanh:
    en: The inverse hyperbolic tangent.
    it: La tangente iperbolica inversa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5512302

  atomicAdd:
    en: Adds to an atomic integer, and gives its value from before.
    it: Somma un valore a un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r40d97b2

  atomicAnd:
    en: Clears bits of an atomic integer, and gives its value from before.
    it: Azzera dei bit di un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3558ded

  AtomicFunction:
    en: Reads and changes an atomic integer in one step, and gives its value from before.
    it: Legge e modifica un intero atomico in un solo passo e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9eb75a7

  atomicLoad:
    en: Reads an atomic integer.
    it: Legge un intero atomico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9cad1d9

  atomicMax:
    en: Keeps the larger value in an atomic integer, and gives its value from before.
    it: Tiene il valore maggiore in un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r75d8c13

  atomicMin:
    en: Keeps the smaller value in an atomic integer, and gives its value from before.
    it: Tiene il valore minore in un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ffd3cf

  atomicOr:
    en: Sets bits of an atomic integer, and gives its value from before.
    it: Pone a 1 dei bit di un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09fbde9

  atomicStore:
    en: Writes an atomic integer.
    it: Scrive un intero atomico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53a2210

  atomicSub:
    en: Subtracts from an atomic integer, and gives its value from before.
    it: Sottrae un valore da un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3e04957

  atomicXor:
    en: Flips bits of an atomic integer, and gives its value from before.
    it: Inverte dei bit di un intero atomico e ne restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r037316d

  attenuationColor:
    en: The color that white light takes on after `attenuationDistance` inside the object.
    it: Il colore che la luce bianca assume dopo aver percorso `attenuationDistance` dentro l'oggetto.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9e5e889

  attenuationDistance:
    en: The world-space distance after which transmitted white light has become `attenuationColor`.
    it: La distanza nello spazio globale dopo la quale la luce bianca trasmessa è diventata `attenuationColor`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf3e4205

  attribute:
    en: Reads an attribute of the geometry by name.
    it: Legge per nome un attributo della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda981ff

  attributeArray:
    en: Makes a storage buffer with one element for each vertex.
    it: Crea un buffer di storage con un elemento per ogni vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae98162

  attributeArray/contents:
    en: The number of elements, or their values.
    it: Il numero di elementi, o i loro valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b068cb

  AttributeNode:
    en: An attribute of the geometry. One that is missing reads as zero, with a warning.
    it: Un attributo della geometria. Se manca, viene letto come zero, con un avviso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rabe0548

  AttributeNode#attributeName:
    en: The key in the geometry's `attributes`.
    it: La chiave in `attributes` della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07d2c2c

  AttributeNode#constructor/nodeType:
    en: By default that of the geometry's attribute.
    it: Per impostazione predefinita, quello dell'attributo della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7fc8573

  bitAnd:
    en: Keeps the bits that are set in both integers.
    it: Tiene i bit a 1 in entrambi gli interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r505e1fc

  bitangentView:
    en: The unit bitangent in view space.
    it: La bitangente unitaria nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re151e21

  bitangentWorld:
    en: The unit bitangent in world space.
    it: La bitangente unitaria nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2aa07a5

  bitcast:
    en: Reads the bits of each component as another scalar type.
    it: Legge i bit di ogni componente come un altro tipo scalare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r445c3dd

  bitNot:
    en: Flips every bit of an integer.
    it: Inverte tutti i bit di un intero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raf81f5a

  bitOr:
    en: Keeps the bits that are set in either integer.
    it: Tiene i bit a 1 in almeno uno dei due interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r016458f

  bitXor:
    en: Keeps the bits in which two integers differ.
    it: Tiene i bit in cui due interi differiscono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5b4198

  bool:
    en: Makes or converts to a boolean; all but zero is true.
    it: Crea un booleano o converte in booleano; è vero tutto ciò che non è zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfc1e3b

  Break:
    en: Leaves the innermost loop.
    it: Esce dal ciclo più interno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4c52a9b

  BufferAttributeNode:
    en: An attribute that belongs to the graph rather than to the geometry.
    it: Un attributo che appartiene al grafo anziché alla geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e7e169

  BufferAttributeNode#instanced:
    en: Whether it advances once per instance, whatever the attribute's class.
    it: Indica se avanza una volta per istanza, qualunque sia la classe dell'attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33c0459

  BufferAttributeNode#setUsage:
    en: Sets the `usage` of the buffer.
    it: Imposta la proprietà `usage` del buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd4a436

  BufferAttributeNode#value:
    en: May be swapped for another of the same layout.
    it: Si può sostituire con un altro con la stessa disposizione dei dati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r292235f

  bumpMap:
    en: Turns a height into a view-space normal, for `normalNode`.
    it: Converte un'altezza in una normale nello spazio di vista, per `normalNode`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b08a1d

  bumpMap/height:
    en: Its first component is used.
    it: Se ne usa la prima componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52baa29

  bumpMap/normal:
    en: The view-space normal to tilt, such as the result of {@link normalMap}. By default it is the surface's own.
    it: La normale da inclinare, nello spazio di vista, ad esempio il risultato di {@link normalMap}. Quella predefinita è la normale della superficie.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r78c5afb

  bvec2:
    en: Makes a vector of two booleans.
    it: Crea un vettore di due booleani.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71ef268

  bvec3:
    en: Makes a vector of three booleans.
    it: Crea un vettore di tre booleani.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1130ffa

  bvec4:
    en: Makes a vector of four booleans.
    it: Crea un vettore di quattro booleani.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17dfb6e

  cameraFar:
    en: The distance to the camera's far plane.
    it: La distanza del piano lontano della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec47f97

  cameraNear:
    en: The distance to the camera's near plane.
    it: La distanza del piano vicino della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc73a5c

  cameraPosition:
    en: Where the camera is, in world space.
    it: La posizione della camera, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd70b088

  cameraProjectionMatrix:
    en: Maps view space to clip space.
    it: Trasforma dallo spazio di vista allo spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r074c203

  cameraProjectionMatrixInverse:
    en: Maps clip space to view space.
    it: Trasforma dallo spazio di clip allo spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raeb51ea

  cameraViewMatrix:
    en: Maps world space to view space.
    it: Trasforma dallo spazio globale allo spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r992df76

  cameraWorldMatrix:
    en: Maps view space to world space.
    it: Trasforma dallo spazio di vista allo spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7dd6ed4

  cbrt:
    en: The cube root, also of negative values.
    it: La radice cubica, anche di valori negativi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7f9f4

  ceil:
    en: Rounds up.
    it: Arrotonda per eccesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r713e706

  checker:
    en: Gives 0 and 1 in a pattern of two by two squares to each unit.
    it: Restituisce 0 e 1 secondo una scacchiera di due caselle per due in ogni unità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb43b35d

  checker/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  clamp:
    en: Keeps a value between two bounds, by default 0 and 1.
    it: Limita un valore tra due estremi, per impostazione predefinita 0 e 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c5f676

  clearcoat:
    en: The strength of the clear coat, from 0 to 1.
    it: L'intensità della vernice trasparente, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rb337248

  clearcoatNormalView:
    en: The unit normal of a physical material's clear coat, in view space. On any other material it is the geometry's normal.
    it: La normale unitaria della vernice trasparente di un materiale fisico, nello spazio di vista. Su ogni altro materiale è la normale della geometria.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rfc9360b

  clearcoatRoughness:
    en: The roughness of the clear coat, raised a little where the surface curves sharply.
    it: La rugosità della vernice trasparente, un po' aumentata dove la superficie curva bruscamente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9d7c1c6

  CodeMethods#addFlowCode:
    en: Adds code to the block that is being written.
    it: Aggiunge codice al blocco in corso di scrittura.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rb7f85e5

  CodeMethods#addLineFlowCode:
    en: Adds a statement to the block that is being written.
    it: Aggiunge un'istruzione al blocco in corso di scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e39f21

  CodeMethods#format:
    en: Converts code from one type to another.
    it: Converte il codice da un tipo a un altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f7868f

  CodeMethods#getComponentType:
    en: Gives the type of one component.
    it: Restituisce il tipo di una componente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rec95bc0

  CodeMethods#getShaderStage:
    en: The stage that is being built.
    it: Lo stadio in corso di costruzione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: re590362

  CodeMethods#getTypeFromLength:
    en: Gives the type with that many components.
    it: Restituisce il tipo con quel numero di componenti.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r389a4c4

  CodeMethods#getTypeLength:
    en: Counts the components of a type.
    it: Conta le componenti di un tipo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd39f833

  CodeMethods#isAvailable:
    en: Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
    it: Indica se il dispositivo ha una funzionalità, come `shader-f16` o `float32Filterable`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49ba3c2

  CodeMethods#isMatrix:
    en: Tells whether a type is a matrix.
    it: Indica se un tipo è una matrice.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rb4589d5

  CodeMethods#isVector:
    en: Tells whether a type is a vector.
    it: Indica se un tipo è un vettore.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: reeb62a4

  CodeMethods#shaderStage:
    en: The stage that is being built.
    it: Lo stadio in costruzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3206776

  color:
    en: Makes a `vec3` in the working color space from what {@link Color} takes, or from nodes.
    it: Crea un `vec3` nello spazio colore di lavoro, dagli argomenti accettati da {@link Color} o da nodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd0610be

  colorSpaceToWorking:
    en: Converts a color to the working color space.
    it: Converte un colore nello spazio colore di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37e2493

  compute:
    en: Makes a compute shader of a function's call.
    it: Crea uno shader di calcolo dalla chiamata di una funzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r60d081f

  compute/count:
    en: Invocations.
    it: Il numero di invocazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r10033fa

  compute/workgroupSize:
    en: By default 64 in x.
    it: Il valore predefinito è 64 in x.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9760987

  ComputeNode:
    en: A compute shader, run by `renderer.compute()`. Inside a material it runs before each render.
    it: Uno shader di calcolo, eseguito da `renderer.compute()`. All'interno di un materiale viene eseguito prima di ogni rendering.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2680814

  ComputeNode#computeNode:
    en: What each invocation does.
    it: Ciò che fa ogni invocazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf522201

  ComputeNode#constructor/count:
    en: Invocations, or a `dispatchSize`.
    it: Il numero di invocazioni, o una `dispatchSize`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r93f19f8

  ComputeNode#count:
    en: The number of invocations. A shader with a barrier runs its last workgroup in full.
    it: Il numero di invocazioni. Uno shader con una barriera esegue per intero l'ultimo gruppo di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcad7d9e

  ComputeNode#dispatchSize:
    en: Workgroups in x, y and z, or a buffer that holds them; used if there is no `count`.
    it: I gruppi di lavoro in x, y e z, o un buffer che li contiene; si usa se manca `count`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfd87406

  ComputeNode#isComputeNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ComputeNode#onInit:
    en: Sets {@link ComputeNode#onInitFunction}.
    it: Imposta {@link ComputeNode#onInitFunction}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c56082

  ComputeNode#onInitFunction:
    en: Called before the first run on a renderer.
    it: Viene chiamata prima della prima esecuzione su un renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r160e042

  ComputeNode#workgroupSize:
    en: Invocations in a workgroup, in x, y and z.
    it: Le invocazioni di un gruppo di lavoro, in x, y e z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d76442

  Const:
    en: Computes a value at this point and keeps it, read-only.
    it: Calcola un valore in questo punto e lo conserva, in sola lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc060ce0

  ConstNode:
    en: A value that is written into the shader's code.
    it: Un valore scritto nel codice dello shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raafc082

  ConstNode#constructor/nodeType:
    en: Without it, a number takes the type of what it is used with.
    it: Se manca, un numero assume il tipo di ciò con cui viene usato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3339c41

  ConstNode#isConstNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ConstNode#value:
    en: A change shows only after `needsUpdate` is set.
    it: Una modifica ha effetto solo dopo aver impostato `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd6b98d

  Continue:
    en: Goes on with the next round of the innermost loop.
    it: Passa all'iterazione successiva del ciclo più interno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbb5b909

  cos:
    en: The cosine of an angle in radians.
    it: Il coseno di un angolo in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r74f9f52

  cosh:
    en: The hyperbolic cosine.
    it: Il coseno iperbolico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69b4510

  cross:
    en: The cross product.
    it: Il prodotto vettoriale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb686cf2

  cubeTexture:
    en: Samples a cube texture.
    it: Campiona una texture cubica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r527444f

  cubeTexture/direction:
    en: In world space; by default the reflected or refracted line of sight.
    it: Nello spazio globale; per impostazione predefinita, la linea di vista riflessa o rifratta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re763b10

  degrees:
    en: Converts radians to degrees.
    it: Converte i radianti in gradi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r802d436

  deltaTime:
    en: Seconds since the frame before.
    it: I secondi trascorsi dal fotogramma precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8d2f906

  densityFogFactor:
    en: Rises from 0 toward 1 with the square of depth times density.
    it: Sale da 0 verso 1 con il quadrato del prodotto di profondità e densità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcdb7ef9

  determinant:
    en: The determinant of a matrix.
    it: Il determinante di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r13434e5

  dFdx:
    en: How much a value changes from this pixel to the one on its right.
    it: Di quanto cambia un valore da questo pixel a quello alla sua destra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r945f9db

  dFdy:
    en: How much a value changes from this pixel to the one above.
    it: Di quanto cambia un valore da questo pixel a quello sopra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1af5674

  difference:
    en: The absolute difference, component by component.
    it: La differenza assoluta, componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r938652c

  diffuseColor:
    en: The color and alpha of the surface before it is lit. `setupDiffuseColor()` assigns it.
    it: Il colore e l'alfa della superficie prima dell'illuminazione. La assegna `setupDiffuseColor()`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r472cafc

  diffuseContribution:
    en: "The color that a physically based surface scatters: `diffuseColor` without its metallic share."
    it: "Il colore che una superficie basata sulla fisica diffonde: `diffuseColor` senza la sua quota metallica."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r583128f

  diffuseRoughness:
    en: How much diffuse shading is flattened, from 0 to 1.
    it: Quanto è appiattita l'ombreggiatura diffusa, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r07f8a94

  Discard:
    en: Drops the fragment, or does so only where a condition holds.
    it: Scarta il frammento, sempre o solo dove vale una condizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd967bf3

  dispersion:
    en: "How far transmitted light is split into colors: 20 divided by the Abbe number."
    it: "Quanto la luce trasmessa è scomposta in colori: 20 diviso per il numero di Abbe."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rccb6657

  distance:
    en: The distance between two points.
    it: La distanza tra due punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8186cc

  div:
    en: Divides the first operand by the others; integers truncate.
    it: Divide il primo operando per gli altri; con gli interi il risultato è troncato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r604031e

  dot:
    en: The dot product.
    it: Il prodotto scalare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc2802e4

  drawIndex:
    en: The index of the draw within a multi-draw. Where `geometry.indirectOffset` is a list, it is the position in that list. In any other draw it is 0.
    it: L'indice del disegno all'interno di un disegno multiplo. Se `geometry.indirectOffset` è un elenco, è la posizione in quell'elenco. In ogni altro disegno è 0.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9d63f42

  emissive:
    en: The light that the surface gives off. `setupLighting()` assigns it.
    it: La luce che la superficie emette. La assegna `setupLighting()`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r0b8e4b4

  EPSILON:
    en: One millionth, to keep divisors from zero.
    it: Un milionesimo, per evitare divisori nulli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a84db9

  equal:
    en: Tests `a == b` for each component.
    it: Verifica `a == b` per ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c9e8ef

  equirectUV:
    en: Gives the UV of a direction in an equirectangular panorama.
    it: Restituisce le UV di una direzione in un panorama equirettangolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1162296

  equirectUV/direction:
    en: A unit vector; `positionWorldDirection` by default.
    it: Un vettore unitario; il valore predefinito è `positionWorldDirection`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r06ad6ac

  exp:
    en: Raises e to a power.
    it: Eleva il numero e a una potenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb8fcfaf

  exp2:
    en: Raises 2 to a power.
    it: Eleva 2 a una potenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0486f7

  faceDirection:
    en: -1 on the back faces of a double-sided material, otherwise 1.
    it: Vale -1 sulle facce posteriori di un materiale a due lati, altrimenti 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r745ca90

  faceForward:
    en: Gives the first vector if the other two point against each other, otherwise its opposite.
    it: Restituisce il primo vettore se gli altri due puntano in versi contrari, altrimenti il suo opposto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd4f84c0

  float:
    en: Makes or converts to a 32-bit float.
    it: Crea un float a 32 bit o converte in questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r80ff50f

  floatBitsToInt:
    en: Reads the bits of floats as signed integers.
    it: Legge i bit dei float come interi con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9eb7e9b

  floatBitsToUint:
    en: Reads the bits of floats as unsigned integers.
    it: Legge i bit dei float come interi senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r70040f8

  floor:
    en: Rounds down.
    it: Arrotonda per difetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r527c4de

  Fn:
    en: Defines a shader function. Its body runs when a shader is built, and is inlined at each call unless a layout gives the types of its parameters and result.
    it: Definisce una funzione di shader. Il corpo viene eseguito quando si costruisce uno shader ed è espanso inline a ogni chiamata, a meno che un layout non indichi i tipi dei parametri e del risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r13eccc3

  fog:
    en: Blends a material's output toward a color; meant for `scene.fogNode`.
    it: Fonde l'output di un materiale con un colore; pensato per `scene.fogNode`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rce864f2

  fract:
    en: The fractional part, `x - floor(x)`.
    it: La parte frazionaria, `x - floor(x)`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re882ad3

  frameId:
    en: Counts the frames.
    it: Conta i fotogrammi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra681af1

  frontFacing:
    en: Whether the pixel is on the front of its triangle; true outside the fragment stage.
    it: Indica se il pixel è sul lato anteriore del suo triangolo; è vero fuori dallo stadio dei frammenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfceeade

  fwidth:
    en: The sum of the absolute changes to the next pixel in x and y.
    it: La somma delle variazioni assolute rispetto al pixel successivo in x e in y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re86d9e0

  globalId:
    en: The coordinates of the invocation in the dispatch.
    it: Le coordinate dell'invocazione nel dispatch.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5543d3

  glslFn:
    en: Defines a function in GLSL ES 3.00, for WebGL2.
    it: Definisce una funzione in GLSL ES 3.00, per WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b22bee

  glslFn/includes:
    en: The functions and structs that it uses.
    it: Le funzioni e le struct che usa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c52a0d

  GLSLNodeBuilder:
    en: Builds shaders in GLSL ES 3.00, for WebGL2.
    it: Costruisce shader in GLSL ES 3.00, per WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae38cfc

  GLSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    it: Assembla il sorgente di ogni stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6edbff5

  GLSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    it: Fornisce le funzionalità del dispositivo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc98e058

  GLSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language.
    it: Attiva un'estensione del linguaggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re9bf7ba

  GLSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend. Throws if the device cannot.
    it: Usa due colori dello stadio dei frammenti come le due sorgenti di un'unica fusione. Genera un errore se il dispositivo non lo consente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r67c2749

  GLSLNodeBuilder#enableHardwareClipping:
    en: Allows `getClipDistance()`, and throws if the device lacks it.
    it: Consente `getClipDistance()` e genera un errore se il dispositivo non lo supporta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb54786

  GLSLNodeBuilder#enableHardwareClipping/planeCount:
    en: How many distances the vertex stage writes.
    it: Quante distanze scrive lo stadio dei vertici.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r66152a1

  GLSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    it: Restituisce il codice shader di un tipo array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ae3715

  GLSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    it: Restituisce il codice shader per le dimensioni di un livello di mipmap, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bb6e45

  GLSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    it: Legge un texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raebff4d

  GLSLNodeBuilder#getAttributes:
    en: Declares the attributes of the vertex stage.
    it: Dichiara gli attributi dello stadio dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f3d814

  GLSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    it: Restituisce il nome della funzione che legge i bit come un altro tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9a75bf

  GLSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    it: Restituisce il nome dell'array che riceve le distanze di un vertice dai piani di taglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra69cdfc

  GLSLNodeBuilder#getDirectives:
    en: Lists the extensions of a stage.
    it: Elenca le estensioni di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd47f80b

  GLSLNodeBuilder#getDrawIndex:
    en: Gives the shader code for the index of the draw within a multi-draw, in the vertex stage.
    it: Restituisce il codice dello shader per l'indice del disegno all'interno di un disegno multiplo, nello stadio dei vertici.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc3950db

  GLSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    it: Restituisce il nome della funzione che impacchetta due float in un intero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0804cfd

  GLSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    it: "`snorm`, `unorm` o `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4562cf0

  GLSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    it: Restituisce il nome della funzione che estrae due float da un intero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf1f781

  GLSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    it: "`snorm`, `unorm` o `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4562cf0

  GLSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels, from the top left.
    it: Restituisce il codice shader per la posizione del frammento in pixel, dall'angolo in alto a sinistra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0451e4c

  GLSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    it: Restituisce il nome dell'output che riceve la profondità del frammento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb60d48

  GLSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    it: Restituisce il codice shader che verifica se una faccia è anteriore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb98e8d4

  GLSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    it: Restituisce il nome della funzione che sostituisce un operatore, se ne serve una.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49c5e0b

  GLSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    it: Il tipo degli operandi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf70280b

  GLSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index.
    it: Restituisce il codice shader per l'indice dell'istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2471245

  GLSLNodeBuilder#getMethod:
    en: Names a built-in function.
    it: Restituisce il nome di una funzione integrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r700542d

  GLSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    it: Elenca i membri di una struct.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd433ab

  GLSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    it: Dichiara le struct, condivise da tutti gli stadi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb1e0c0

  GLSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    it: Restituisce il codice shader che sceglie tra due valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ef8ca1

  GLSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    it: Restituisce il codice shader di un tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra34a5c9

  GLSLNodeBuilder#getUniforms:
    en: Declares the uniforms and textures of a stage.
    it: Dichiara le uniform e le texture di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2420e2

  GLSLNodeBuilder#getVar:
    en: Declares a variable.
    it: Dichiara una variabile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fdc2b5

  GLSLNodeBuilder#getVar/count:
    en: Makes it an array.
    it: La rende un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r230a54a

  GLSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    it: Dichiara le variabili condivise da tutte le funzioni di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd094747

  GLSLNodeBuilder#getVaryings:
    en: Declares the varyings.
    it: Dichiara le varying.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c1cc27

  GLSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    it: Restituisce il codice shader per l'indice del vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ac3620

  GLSLNodeBuilder#isFlipY:
    en: Tells whether pixels may be counted from the bottom, as they are in GLSL.
    it: Indica se i pixel possono essere contati dal basso, come avviene in GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49dc9d0

  grayscale:
    en: The gray that is as bright as a color.
    it: Il grigio con la stessa luminosità di un colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7310f37

  grayscale/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    it: Il contributo di rosso, verde e blu alla luminosità, come in {@link luminance}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r68231ca

  greaterThan:
    en: Tests `a > b` for each component.
    it: Verifica `a > b` per ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r502225f

  greaterThanEqual:
    en: Tests `a >= b` for each component.
    it: Verifica `a >= b` per ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c21ca0

  HALF_PI:
    en: A quarter turn, in radians.
    it: Un quarto di giro, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5343d7

  hash:
    en: Gives a random number from 0 to 1 for the integer part of a seed. It is the PCG hash of Jarzynski and Olano, "Hash Functions for GPU Rendering" (2020).
    it: Restituisce un numero casuale da 0 a 1 per la parte intera di un seme. È l'hash PCG di Jarzynski e Olano, "Hash Functions for GPU Rendering" (2020).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra50fa5a

  hue:
    en: Turns a color about the axis of the grays, by Rodrigues' formula.
    it: Ruota un colore attorno all'asse dei grigi, con la formula di Rodrigues.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f376ab

  hue/angle:
    en: In radians; by default 1.
    it: In radianti; il valore predefinito è 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdbcfe63

  If:
    en: Runs statements only where a condition holds.
    it: Esegue delle istruzioni solo dove vale una condizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re55767f

  IfChain:
    en: The branches that may follow an `If`.
    it: I rami che possono seguire un `If`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ref10174

  IfChain#Else:
    en: Runs if no branch before it did.
    it: Viene eseguito se non lo è stato nessun ramo precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rde4618e

  IfChain#ElseIf:
    en: Runs if no branch before it did and its condition holds.
    it: Viene eseguito se non lo è stato nessun ramo precedente e la sua condizione è vera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r80598d4

  instancedArray:
    en: Makes a storage buffer with one element for each instance.
    it: Crea un buffer di storage con un elemento per ogni istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r61e24d3

  instancedArray/contents:
    en: The number of elements, or their values.
    it: Il numero di elementi, o i loro valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b068cb

  instancedBufferAttribute:
    en: Reads one value for each instance from a buffer of its own.
    it: Legge un valore per ogni istanza da un buffer dedicato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reeb1032

  instancedBufferAttribute/offset:
    en: Numbers before the first value.
    it: Quanti numeri precedono il primo valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ea400a

  instancedBufferAttribute/stride:
    en: Numbers from one value to the next.
    it: Quanti numeri intercorrono dall'inizio di un valore al successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5891fa

  instancedBufferAttribute/type:
    en: Needed unless the source is an attribute.
    it: Necessario, a meno che la sorgente non sia un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8e3bd1

  instanceIndex:
    en: The index of the instance being drawn, or of the invocation in a compute shader.
    it: L'indice dell'istanza che si sta disegnando, o dell'invocazione in uno shader di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7ab491

  int:
    en: Makes or converts to a signed 32-bit integer, dropping any fraction.
    it: Crea un intero a 32 bit con segno o converte in questo tipo, scartando la parte frazionaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r450264c

  intBitsToFloat:
    en: Reads the bits of signed integers as floats.
    it: Legge i bit degli interi con segno come float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2754e51

  inverse:
    en: The inverse of a matrix.
    it: L'inversa di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rafaa0e4

  inverseSqrt:
    en: One divided by the square root.
    it: Uno diviso per la radice quadrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff355b7

  invocationLocalIndex:
    en: The index of the invocation in its workgroup.
    it: L'indice dell'invocazione nel suo gruppo di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r32d7dc9

  invocationSubgroupIndex:
    en: The index of the invocation in its subgroup. Needs the feature `subgroups`.
    it: L'indice dell'invocazione nel suo sottogruppo. Richiede la funzionalità `subgroups`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re820d7a

  ior:
    en: The index of refraction of a physical material.
    it: L'indice di rifrazione di un materiale fisico.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4234c94

  iridescence:
    en: The strength of thin-film colors, from 0 to 1.
    it: L'intensità dei colori da pellicola sottile, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6516160

  iridescenceIOR:
    en: The index of refraction of the thin film.
    it: L'indice di rifrazione della pellicola sottile.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf963441

  iridescenceThickness:
    en: The thickness of the thin film, in nanometers.
    it: Lo spessore della pellicola sottile, in nanometri.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3a90f63

  ivec2:
    en: Makes a vector of two signed integers.
    it: Crea un vettore di due interi con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69b75d5

  ivec3:
    en: Makes a vector of three signed integers.
    it: Crea un vettore di tre interi con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3de7bfa

  ivec4:
    en: Makes a vector of four signed integers.
    it: Crea un vettore di quattro interi con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rac839e6

  length:
    en: The length of a vector.
    it: La lunghezza di un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r06ffe5b

  lengthSq:
    en: The squared length of a vector.
    it: Il quadrato della lunghezza di un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5841a4b

  lessThan:
    en: Tests `a < b` for each component.
    it: Verifica `a < b` per ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6e54ca4

  lessThanEqual:
    en: Tests `a <= b` for each component.
    it: Verifica `a <= b` per ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea2f193

  localId:
    en: The coordinates of the invocation in its workgroup.
    it: Le coordinate dell'invocazione nel suo gruppo di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33a2562

  log:
    en: The natural logarithm.
    it: Il logaritmo naturale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r821a2e3

  log2:
    en: The logarithm to base 2.
    it: Il logaritmo in base 2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d6bd57

  Loop:
    en: "Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges nest, with the counters `i`, `j` and `k`. Write it inside `Fn`. Outside, it warns, and runs only in a shader that uses what it returns, which is a node whose value is zero."
    it: "Ripete delle istruzioni: un certo numero di volte, su un intervallo o finché un booleano è vero. Più intervalli si annidano, con i contatori `i`, `j` e `k`. Scriverlo dentro `Fn`. All'esterno emette un avviso e viene eseguito solo in uno shader che usa ciò che restituisce, cioè un nodo di valore zero."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r40fe2b4

  luminance:
    en: How bright a linear color looks.
    it: Quanto appare luminoso un colore lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7544970

  luminance/weights:
    en: By default those of the working color space.
    it: Per impostazione predefinita, quelli dello spazio colore di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re877acb

  mat2:
    en: "Makes a 2×2 matrix: plain numbers go row by row, nodes column by column."
    it: "Crea una matrice 2×2: i numeri semplici vanno riga per riga, i nodi colonna per colonna."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc97b320

  mat3:
    en: "Makes a 3×3 matrix: plain numbers go row by row, nodes column by column."
    it: "Crea una matrice 3×3: i numeri semplici vanno riga per riga, i nodi colonna per colonna."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb69ed45

  mat4:
    en: "Makes a 4×4 matrix: plain numbers go row by row, nodes column by column."
    it: "Crea una matrice 4×4: i numeri semplici vanno riga per riga, i nodi colonna per colonna."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d1fd4f

  matcapUV:
    en: Where to sample a picture of a lit sphere for this pixel's normal.
    it: Il punto in cui campionare l'immagine di una sfera illuminata per la normale di questo pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r28c5b14

  materialColor:
    en: The material's `color` times its `map`, with the map's alpha.
    it: Il `color` del materiale moltiplicato per la sua `map`, con l'alfa della mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re153116

  materialEmissive:
    en: The material's `emissive` times its intensity and its map.
    it: Il valore `emissive` del materiale moltiplicato per la sua intensità e la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4dffe4f

  materialMetalness:
    en: The material's `metalness` times its map.
    it: La `metalness` del materiale moltiplicata per la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa8eecd

  materialNormal:
    en: The view-space normal that the material's normal map or bump map gives.
    it: La normale nello spazio di vista data dalla mappa delle normali o dalla mappa di rilievo del materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r35f041d

  materialOpacity:
    en: The material's `opacity` times its `alphaMap`.
    it: L'`opacity` del materiale moltiplicata per la sua `alphaMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcc9e0b4

  materialRoughness:
    en: The material's `roughness` times its map.
    it: La `roughness` del materiale moltiplicata per la sua mappa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76cc2cc

  MathNode:
    en: A call of a built-in function.
    it: La chiamata di una funzione integrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb08cfff

  MathNode#constructor/method:
    en: Such as `sin` or `mix`.
    it: Ad esempio `sin` o `mix`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39947ab

  max:
    en: The largest operand, component by component.
    it: L'operando maggiore, componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e43ea3

  MemberType:
    en: "The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct."
    it: "Il tipo di un membro di una struct: un nome come `vec3` o `float[4]`, oppure un'altra struct."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f541cc

  metalness:
    en: How metallic the surface is, from 0 to 1. The colors derived from it do not follow a later change.
    it: Quanto è metallica la superficie, da 0 a 1. I colori che ne derivano non seguono una modifica successiva.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ree2f8d3

  min:
    en: The smallest operand, component by component.
    it: L'operando minore, componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a893d7

  mix:
    en: Blends linearly from the first operand to the second, by the third.
    it: Interpola linearmente dal primo operando al secondo, in base al terzo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d71a6e

  mod:
    en: "Gives the remainder: truncated for integers, floored for floats."
    it: "Restituisce il resto: della divisione troncata per gli interi, di quella arrotondata per difetto per i float."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb02786f

  modelNormalMatrix:
    en: Maps the object's normals to world space.
    it: Trasforma le normali dell'oggetto nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01e34b5

  modelPosition:
    en: Where the object's origin is, in world space.
    it: La posizione dell'origine dell'oggetto, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r710f2f2

  modelScale:
    en: The object's scale in world space, without sign.
    it: La scala dell'oggetto nello spazio globale, senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5907b2

  modelViewMatrix:
    en: Maps the object's local space to view space.
    it: Trasforma dallo spazio locale dell'oggetto allo spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc00b3fa

  modelViewProjection:
    en: The position in clip space.
    it: La posizione nello spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36e2a46

  modelWorldMatrix:
    en: Maps the object's local space to world space.
    it: Trasforma dallo spazio locale dell'oggetto allo spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a53a23

  mul:
    en: Multiplies components, or matrices as in linear algebra.
    it: Moltiplica le componenti, oppure le matrici secondo l'algebra lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab39f8b

  mx_fractal_noise_float:
    en: A sum of ever finer and weaker noise, in three dimensions.
    it: Una somma di rumori sempre più fini e deboli, in tre dimensioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317001a

  mx_fractal_noise_float/amplitude:
    en: Multiplies the result.
    it: Moltiplica il risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72420f1

  mx_fractal_noise_float/diminish:
    en: Multiplies the strength from one octave to the next; by default 0.5.
    it: Moltiplica l'intensità da un'ottava alla successiva; il valore predefinito è 0,5.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb41abf5

  mx_fractal_noise_float/lacunarity:
    en: Multiplies the frequency from one octave to the next; by default 2.
    it: Moltiplica la frequenza da un'ottava alla successiva; il valore predefinito è 2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2da932b

  mx_fractal_noise_float/octaves:
    en: By default 3.
    it: Il valore predefinito è 3.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4963829

  mx_fractal_noise_float/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  mx_noise_float:
    en: Smooth noise from about -1 to 1, in two or three dimensions.
    it: Rumore morbido da circa -1 a 1, in due o tre dimensioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r24f6aa7

  mx_noise_float/amplitude:
    en: Multiplies the result.
    it: Moltiplica il risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72420f1

  mx_noise_float/pivot:
    en: Added to the result.
    it: Si somma al risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd88483f

  mx_noise_float/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  mx_noise_vec3:
    en: Three unrelated channels of {@link mx_noise_float}.
    it: Tre canali indipendenti di {@link mx_noise_float}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: refe4b2d

  mx_noise_vec3/amplitude:
    en: Multiplies the result.
    it: Moltiplica il risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72420f1

  mx_noise_vec3/pivot:
    en: Added to the result.
    it: Si somma al risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd88483f

  mx_noise_vec3/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  negate:
    en: Flips the sign.
    it: Inverte il segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5048d2e

  Node:
    en: One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader code in `generate()`.
    it: Un passo di uno shader. Una sottoclasse si descrive tramite altri nodi in `setup()`, oppure scrive codice shader in `generate()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f0474f

  Node#analyze:
    en: "The second stage: counts the uses of the children, to find which values to keep in variables."
    it: "La seconda fase: conta gli usi dei figli, per stabilire quali valori tenere in variabili."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb0fa1d

  Node#analyze/output:
    en: The node that first used this one.
    it: Il nodo che ha usato questo per primo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69332ca

  Node#build:
    en: Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
    it: Esegue su questo nodo la fase corrente del builder. La preparazione restituisce un nodo, l'analisi null, la generazione codice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra591af4

  Node#build/output:
    en: The type to convert the code to.
    it: Il tipo in cui convertire il codice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a5d870

  Node#customCacheKey:
    en: Override it to give a number for the state that shapes the code; a change rebuilds the shader.
    it: Ridefinirlo per restituire un numero che rappresenti lo stato da cui dipende il codice; se cambia, lo shader viene ricostruito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7444638

  Node#deserialize:
    en: Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
    it: Rilegge ciò che `serialize()` ha scritto, prendendo i figli da `json.meta.nodes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4da1306

  Node#dispose:
    en: Sends the `dispose` event, on which renderers free what they hold for the node.
    it: Invia l'evento `dispose`, alla cui ricezione i renderer liberano ciò che conservano per il nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6d96220

  Node#generate:
    en: "The third stage: returns the shader code of the result."
    it: "La terza fase: restituisce il codice shader del risultato."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re7aed4d

  Node#generate/output:
    en: The type of the result.
    it: Il tipo del risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2cca70

  Node#generateNodeType:
    en: Determines the type of the result.
    it: Determina il tipo del risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53aa217

  Node#getArrayCount:
    en: Gives the length of an array, and null for other types.
    it: Restituisce la lunghezza di un array, e null per gli altri tipi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd6db328

  Node#getCacheKey:
    en: Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
    it: Restituisce un numero che cambia quando un nodo del grafo viene sostituito, viene aggiornato o cambia la propria chiave personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a8f92d

  Node#getCacheKey/force:
    en: Recomputes it, even if no node had `needsUpdate` set.
    it: La ricalcola anche se `needsUpdate` non è stato impostato su alcun nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0e66dae

  Node#getCacheKey/ignores:
    en: Nodes to leave out.
    it: I nodi da escludere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51c1c73

  Node#getChildren:
    en: Yields the nodes in the public properties, also those inside arrays and plain objects.
    it: Produce i nodi contenuti nelle proprietà pubbliche, compresi quelli in array e oggetti semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3d2923

  Node#getElementType:
    en: Gives the type of one component, column or array element.
    it: Restituisce il tipo di una componente, di una colonna o di un elemento di array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r86cb8b2

  Node#getHash:
    en: Nodes with equal hashes are built as one. By default it is the uuid.
    it: I nodi con lo stesso hash vengono costruiti come uno solo. Il valore predefinito è l'uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re010cb7

  Node#getMemberType:
    en: Gives the type of a struct's member, or `void` if there is none.
    it: Restituisce il tipo di un membro di una struct, o `void` se non esiste.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc176793

  Node#getNodeType:
    en: Determines the type of the result.
    it: Determina il tipo del risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53aa217

  Node#getScope:
    en: Gives the node that an assignment to this one changes.
    it: Restituisce il nodo che viene modificato da un'assegnazione a questo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdef2e4a

  Node#getSerializeChildren:
    en: Lists the children, each with the property that holds it.
    it: Elenca i figli, ciascuno con la proprietà che lo contiene.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ab7359

  Node#getShared:
    en: Gives the first node of the build that has this node's hash.
    it: Restituisce il primo nodo della costruzione che ha lo stesso hash di questo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3d5703d

  Node#getUpdateAfterType:
    en: Tells how often `updateAfter()` runs.
    it: Indica con quale frequenza viene eseguito `updateAfter()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0765d8a

  Node#getUpdateBeforeType:
    en: Tells how often `updateBefore()` runs.
    it: Indica con quale frequenza viene eseguito `updateBefore()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1305360

  Node#getUpdateType:
    en: Tells how often `update()` runs.
    it: Indica con quale frequenza viene eseguito `update()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rddb99f4

  Node#global:
    en: Whether the node is built once for a whole shader function, whatever context uses it.
    it: Indica se il nodo viene costruito una sola volta per un'intera funzione di shader, in qualunque contesto sia usato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42d08f1

  Node#id:
    en: An integer that increases with each new node.
    it: Un intero che aumenta a ogni nuovo nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r165cc32

  Node#isGlobal:
    en: Tells whether the node is {@link Node#global} in this build.
    it: Indica se il nodo è {@link Node#global} in questa costruzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r10fc4c9

  Node#isNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Node#name:
    en: Names the value in the generated shader.
    it: Il nome del valore nello shader generato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41d40ef

  Node#needsUpdate:
    en: Set it to true to rebuild the shaders that hold the node.
    it: Impostarlo a true per ricostruire gli shader che contengono il nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e6c525

  Node#nodeType:
    en: The type of the result, such as `vec3`; null if it follows from other nodes.
    it: Il tipo del risultato, ad esempio `vec3`; null se deriva da altri nodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rac7115b

  Node#onFrameUpdate:
    en: Calls back once a frame.
    it: Chiama una callback una volta per fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8921c37

  Node#onObjectUpdate:
    en: Calls back for each object that is drawn.
    it: Chiama una callback per ogni oggetto disegnato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ea0b75

  Node#onReference:
    en: Makes a callback the node's `updateReference()`.
    it: Usa una callback come `updateReference()` del nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a7a330

  Node#onRenderUpdate:
    en: Calls back once a render.
    it: Chiama una callback una volta per rendering.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95182cd

  Node#onUpdate:
    en: Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
    it: Usa una callback come `update()` del nodo. Una uniform assume come valore ciò che la callback restituisce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdfaaf2

  Node#parents:
    en: Whether a build lists the node's users in `builder.getNodeProperties(node).parents`.
    it: Indica se una costruzione elenca gli utilizzatori del nodo in `builder.getNodeProperties(node).parents`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9946537

  Node#serialize:
    en: Writes the node's state into `json`, with its children as uuids.
    it: Scrive lo stato del nodo in `json`, con i figli come uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5d8830

  Node#setName:
    en: Sets {@link Node#name}.
    it: Imposta {@link Node#name}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2248d51

  Node#setup:
    en: The first stage of a build. Return the node that stands in for this one, if there is any.
    it: La prima fase di una costruzione. Deve restituire l'eventuale nodo che fa le veci di questo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2096c44

  Node#toJSON:
    en: Writes the graph as data that {@link NodeLoader} reads.
    it: Scrive il grafo come dati leggibili da {@link NodeLoader}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd0a3937

  Node#toJSON/meta:
    en: Collects nodes and textures; without it the result holds them.
    it: Raccoglie nodi e texture; se manca, sono inclusi nel risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcef5282

  Node#traverse:
    en: Visits this node and each node below it once, parents first.
    it: Visita una volta questo nodo e ogni nodo sottostante, prima i genitori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc9d924

  Node#type:
    en: The `type` of the node's class.
    it: Il `type` della classe del nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd6b864

  Node#update:
    en: Runs before the uniforms are read. Return false to be asked again.
    it: Viene eseguito prima della lettura delle uniform. Restituire false per farlo richiamare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc73e63

  Node#updateAfter:
    en: Runs after the draw. Return false to be asked again.
    it: Viene eseguito dopo il disegno. Restituire false per farlo richiamare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r24ba57e

  Node#updateAfterType:
    en: How often `updateAfter()` runs.
    it: La frequenza con cui viene eseguito `updateAfter()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea0c573

  Node#updateBefore:
    en: Runs before the draw is prepared, and may render. Return false to be asked again.
    it: Viene eseguito prima della preparazione del disegno e può renderizzare. Restituire false per farlo richiamare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6aa5cc2

  Node#updateBeforeType:
    en: How often `updateBefore()` runs.
    it: La frequenza con cui viene eseguito `updateBefore()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71bd53e

  Node#updateReference:
    en: Gives the object that the node currently refers to. Updates are tracked for each such object.
    it: Restituisce l'oggetto a cui il nodo si riferisce al momento. Gli aggiornamenti sono tracciati separatamente per ciascuno di questi oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a4ccb5

  Node#updateType:
    en: How often `update()` runs.
    it: La frequenza con cui viene eseguito `update()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r529d63e

  Node#uuid:
    en: Identifies the node, also in JSON.
    it: Identifica il nodo, anche nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r19337aa

  Node#version:
    en: Counts how often `needsUpdate` was set.
    it: Conta quante volte è stato impostato `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37f9989

  Node.type:
    en: The name under which the class is saved and loaded.
    it: Il nome con cui la classe viene salvata e caricata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f64d8b

  NodeAccess:
    en: What a shader may do with a storage buffer or storage texture.
    it: Ciò che uno shader può fare con un buffer o una texture di storage.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ff4b72

  NodeAccess.READ_ONLY:
    en: Allows only reading.
    it: Consente solo la lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r798ef2d

  NodeAccess.READ_WRITE:
    en: Allows reading and writing.
    it: Consente la lettura e la scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81b666b

  NodeAccess.WRITE_ONLY:
    en: Allows only writing.
    it: Consente solo la scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bc50a6

  NodeBuilder:
    en: |-
      Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.

      Your nodes may read the builder's `material`, `geometry`, `object`, `scene`, `camera` and `renderer`. A renderer then runs your code twice, first with stand-ins that note what it reads. It uses the shader wherever those values are the same, and builds another when one of them changes.
    it: |-
      Converte i grafi di nodi in shader, nel linguaggio di una sottoclasse. Ogni builder va usato per una sola costruzione.

      I propri nodi possono leggere `material`, `geometry`, `object`, `scene`, `camera` e `renderer` del builder. In tal caso un renderer esegue il codice due volte, la prima con dei sostituti che annotano ciò che legge. Usa lo shader ovunque quei valori siano gli stessi, e ne costruisce un altro quando uno di essi cambia.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf420a68

  NodeBuilder#addNode:
    en: Registers a node for updates, even if it adds no code.
    it: Registra un nodo per gli aggiornamenti, anche se non aggiunge codice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r12589f1

  NodeBuilder#build:
    en: Builds the material's shaders.
    it: Costruisce gli shader del materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27622c2

  NodeBuilder#buildCompute:
    en: Builds a compute shader.
    it: Costruisce uno shader di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b08661

  NodeBuilder#buildFunctionCode:
    en: Gives the source of a function that has a layout.
    it: Restituisce il sorgente di una funzione dotata di layout.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34a8eb8

  NodeBuilder#buildFunctionCode/shaderNode:
    en: The `shaderNode` of what `Fn()` returns.
    it: Lo `shaderNode` di ciò che `Fn()` restituisce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4de0a22

  NodeBuilder#buildStage:
    en: The step that the build is in.
    it: La fase in cui si trova la costruzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb488ca

  NodeBuilder#camera:
    en: The camera in use.
    it: La camera in uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf81b3aa

  NodeBuilder#computeShader:
    en: The source of the compute stage, once built.
    it: Il sorgente dello stadio di calcolo, una volta costruito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rebae010

  NodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    it: Fornisce le funzionalità del dispositivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc98e058

  NodeBuilder#context:
    en: Data that your nodes share during a build. It starts with the `material`, and a {@link LightingModel} finds its variables here.
    it: I dati che i propri nodi condividono durante una costruzione. All'inizio contiene `material`, e un {@link LightingModel} vi trova le sue variabili.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra0dd82c

  NodeBuilder#directives:
    en: For each stage, the directives or extensions that it turns on.
    it: Per ogni stadio, le direttive o le estensioni che attiva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68f4b09

  NodeBuilder#fragmentShader:
    en: The source of the fragment stage, once built.
    it: Il sorgente dello stadio dei frammenti, una volta costruito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc91d92c

  NodeBuilder#generateConst:
    en: Gives the code of a constant; zero by default.
    it: Restituisce il codice di una costante; il valore predefinito è zero.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r11987ac

  NodeBuilder#geometry:
    en: The geometry that feeds the shader.
    it: La geometria che alimenta lo shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf46f5ff

  NodeBuilder#getDataFromNode:
    en: Gives an object in which a node may keep what it likes, for one stage of this build.
    it: Restituisce un oggetto in cui un nodo può conservare ciò che vuole, per uno stadio di questa costruzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re309524

  NodeBuilder#getNodeProperties:
    en: Gives the object that carries a node's values from `setup()` to `generate()`.
    it: Restituisce l'oggetto che porta i valori di un nodo da `setup()` a `generate()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6dc1f4

  NodeBuilder#getPropertyName:
    en: Gives the code that names a uniform, a varying or a variable.
    it: Restituisce il codice che nomina una uniform, una varying o una variabile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39d159b

  NodeBuilder#getUniformBufferLimit:
    en: Gives the most bytes that a block of uniforms may take.
    it: Restituisce il numero massimo di byte che un blocco di uniform può occupare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d62021

  NodeBuilder#getUniformFromNode:
    en: Assigns a uniform its slot, which is the same in all stages.
    it: Assegna a una uniform il suo slot, uguale in tutti gli stadi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0865530

  NodeBuilder#getUniformFromNode/type:
    en: For an array, the type of one element.
    it: Per un array, il tipo di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2327bc

  NodeBuilder#getVarFromNode:
    en: Gives a node's own variable, which `getPropertyName()` names.
    it: Restituisce la variabile propria di un nodo, il cui nome è dato da `getPropertyName()`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4b18363

  NodeBuilder#hasGeometryAttribute:
    en: Tells whether the geometry has an attribute.
    it: Indica se la geometria ha un attributo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2eb6d7e

  NodeBuilder#isWGSL:
    en: Whether the language is WGSL rather than GLSL.
    it: Indica se il linguaggio è WGSL anziché GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17cecd6

  NodeBuilder#material:
    en: The material to build.
    it: Il materiale da costruire.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd6a0e17

  NodeBuilder#object:
    en: The object to build for; null for a compute shader.
    it: L'oggetto per cui costruire; null per uno shader di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ef4061

  NodeBuilder#renderer:
    en: The renderer that will run the shader.
    it: Il renderer che eseguirà lo shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb60baa2

  NodeBuilder#scene:
    en: The scene being drawn.
    it: La scena che si sta disegnando.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2286381

  NodeBuilder#uniformGroups:
    en: For each stage, the blocks of uniforms that it reads, by how often they change.
    it: Per ogni stadio, i blocchi di uniform che legge, suddivisi per frequenza di modifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fba49a

  NodeBuilder#vertexShader:
    en: The source of the vertex stage, once built.
    it: Il sorgente dello stadio dei vertici, una volta costruito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r70d10f4

  NodeFrame:
    en: What is being drawn, as the update methods of nodes see it.
    it: Ciò che si sta disegnando, come lo vedono i metodi di aggiornamento dei nodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdddc67e

  NodeFrame#camera:
    en: The camera in use; null in a compute pass.
    it: La camera in uso; null in un passaggio di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r786a904

  NodeFrame#deltaTime:
    en: Seconds since the frame before.
    it: I secondi trascorsi dal fotogramma precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8d2f906

  NodeFrame#frameId:
    en: Counts the frames.
    it: Conta i fotogrammi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra681af1

  NodeFrame#geometry:
    en: The geometry being drawn; null in a compute pass.
    it: La geometria che si sta disegnando; null in un passaggio di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4662709

  NodeFrame#material:
    en: The material being drawn; null in a compute pass.
    it: Il materiale che si sta disegnando; null in un passaggio di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd1ab91

  NodeFrame#object:
    en: The object being drawn; null in a compute pass.
    it: L'oggetto che si sta disegnando; null in un passaggio di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r162fa86

  NodeFrame#renderer:
    en: The renderer at work.
    it: Il renderer in funzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r759f7ef

  NodeFrame#renderId:
    en: Differs for each render.
    it: È diverso per ogni rendering.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16cf471

  NodeFrame#scene:
    en: The scene being drawn; null in a compute pass.
    it: La scena che si sta disegnando; null in un passaggio di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0af9e5

  NodeFrame#time:
    en: Seconds since the first frame.
    it: I secondi trascorsi dal primo fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0e29c0b

  NodeFrame#update:
    en: "Starts a frame: advances `frameId`, `time` and `deltaTime`."
    it: "Inizia un fotogramma: fa avanzare `frameId`, `time` e `deltaTime`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1db7e37

  NodeFrame#updateAfterNode:
    en: Calls the node's `updateAfter()` if it is due.
    it: Chiama `updateAfter()` del nodo, se è il momento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd80cdf0

  NodeFrame#updateBeforeNode:
    en: Calls the node's `updateBefore()` if it is due.
    it: Chiama `updateBefore()` del nodo, se è il momento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb90cbe6

  NodeFrame#updateNode:
    en: Calls the node's `update()` if it is due.
    it: Chiama `update()` del nodo, se è il momento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r873bf42

  NodeJSON:
    en: A node as plain data. A subclass adds entries of its own.
    it: Un nodo in forma di dati semplici. Le sottoclassi aggiungono voci proprie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc0e5f0

  NodeMeta:
    en: What has been written so far, or read so far, by uuid.
    it: Ciò che è stato scritto o letto finora, per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6131dcc

  NodeMeta#images:
    en: The JSON of the textures' images.
    it: Il JSON delle immagini delle texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b98f63

  NodeMeta#nodes:
    en: JSON while writing, nodes while reading.
    it: JSON in scrittura, nodi in lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re1d06c1

  NodeMeta#textures:
    en: JSON while writing, textures while reading.
    it: JSON in scrittura, texture in lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re260f0e

  nodeObject:
    en: Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
    it: Converte un numero, un booleano, un vettore, un colore o una matrice in un nodo costante, e lascia invariato tutto il resto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49f9e4b

  NodeUpdateType:
    en: "How often a node's update method runs: never, or once a frame, a render or an object."
    it: "La frequenza con cui viene eseguito il metodo di aggiornamento di un nodo: mai, oppure una volta per fotogramma, per rendering o per oggetto."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f2c897

  NodeUpdateType.FRAME:
    en: Runs once per frame.
    it: Viene eseguito una volta per fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re040885

  NodeUpdateType.NONE:
    en: Never runs.
    it: Non viene mai eseguito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc919938

  NodeUpdateType.OBJECT:
    en: Runs for each object that is drawn.
    it: Viene eseguito per ogni oggetto disegnato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6ab5ece

  NodeUpdateType.RENDER:
    en: Runs once per render.
    it: Viene eseguito una volta per rendering.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5b361c

  NodeValue:
    en: A node, or a JavaScript value that stands for a constant.
    it: Un nodo, o un valore JavaScript che rappresenta una costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29c006f

  normalGeometry:
    en: The geometry's `normal` attribute, unchanged.
    it: L'attributo `normal` della geometria, invariato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c41365

  normalize:
    en: Scales a vector to length 1.
    it: Porta un vettore a lunghezza 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e896a6

  normalLocal:
    en: The vertex normal in the object's space, after morphing, skinning and instancing.
    it: La normale del vertice nello spazio dell'oggetto, dopo morphing, skinning e istanziazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r059959d

  normalMap:
    en: Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
    it: Converte un campione di una mappa delle normali nello spazio tangente in una normale nello spazio di vista, per `normalNode`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa6826a

  normalMap/scale:
    en: Multiplies x and y.
    it: Moltiplica x e y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r359253c

  normalView:
    en: The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
    it: La normale unitaria di ombreggiatura nello spazio di vista. All'interno di `normalNode` è la normale della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4973603

  normalWorld:
    en: The unit shading normal in world space.
    it: La normale unitaria di ombreggiatura nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad067cc

  not:
    en: True where the operand is false.
    it: Vero dove l'operando è falso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbed2c9a

  notEqual:
    en: Tests `a != b` for each component.
    it: Verifica `a != b` per ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f44c67

  numWorkgroups:
    en: The number of workgroups in the dispatch.
    it: Il numero di gruppi di lavoro del dispatch.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f7f3bd

  oneMinus:
    en: Subtracts a value from 1.
    it: Sottrae un valore da 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1624f40

  OperationNode:
    en: An operator, built-in function or statement, applied to its arguments.
    it: Un operatore, una funzione integrata o un'istruzione, applicati ai loro argomenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd845621

  OperationNode#isMathNode:
    en: Whether it calls a built-in function.
    it: Indica se chiama una funzione integrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd43bb63

  OperationNode#isOperationNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  OperationNode#isOperatorNode:
    en: Whether it is an operator, such as `+`.
    it: Indica se è un operatore, come `+`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re509162

  OperationNode#isVarNode:
    en: Whether it declares a variable.
    it: Indica se dichiara una variabile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra3b441d

  OperationNode#isVaryingNode:
    en: Whether it is a varying.
    it: Indica se è una varying.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a51d33

  OperationNode#op:
    en: The name of the operation, such as `add`.
    it: Il nome dell'operazione, ad esempio `add`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9b561e7

  OperationNode#setInterpolation:
    en: Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
    it: Sceglie come viene interpolata una varying. WebGL2 non ha né `linear` né `sample`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9e9177

  OperatorNode:
    en: An operation that is written as a symbol.
    it: Un'operazione che si scrive con un simbolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3298e09

  OperatorNode#constructor/op:
    en: Such as `+` or `<=`.
    it: Ad esempio `+` o `<=`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c2e847

  or:
    en: True where any operand is true.
    it: Vero dove almeno un operando è vero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3b5ff9

  oscSine:
    en: Swings from 0 to 1 and back, with a period of 1.
    it: Oscilla da 0 a 1 e ritorno, con periodo 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5be2b4a

  oscSine/phase:
    en: By default `time`.
    it: Il valore predefinito è `time`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3305e8b

  output:
    en: The material's shaded color, for `outputNode` and `fogNode` to work on.
    it: Il colore ombreggiato del materiale, su cui operano `outputNode` e `fogNode`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf8d9f4e

  packHalf2x16:
    en: Stores two 16-bit floats in one integer, x in the low bits.
    it: Memorizza due float a 16 bit in un intero, con x nei bit bassi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01a6900

  packSnorm2x16:
    en: Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
    it: Memorizza in un intero due frazioni a 16 bit da -1 a 1, con x nei bit bassi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9388c7

  packUnorm2x16:
    en: Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
    it: Memorizza in un intero due frazioni a 16 bit da 0 a 1, con x nei bit bassi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: refc95aa

  PI:
    en: Half a turn, in radians.
    it: Mezzo giro, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3c59ec

  PMREMNode:
    en: Reads an environment as a surface of some roughness reflects it.
    it: Legge un ambiente come lo riflette una superficie di una data rugosità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r646ab48

  PMREMNode#levelNode:
    en: The roughness; null leaves it to the material or background.
    it: La rugosità; con null la decide il materiale o lo sfondo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r699cd80

  PMREMNode#uvNode:
    en: The world-space direction; null leaves it to the material or background.
    it: La direzione nello spazio globale; con null la decide il materiale o lo sfondo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6be10db

  PMREMNode#value:
    en: A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time.
    it: Un panorama, un cubo o un risultato di {@link PMREMGenerator}; si può sostituire in qualsiasi momento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5449d0

  pmremTexture:
    en: Reads an environment texture, blurred as by a surface of the given roughness.
    it: Legge una texture d'ambiente, sfocata come da una superficie della rugosità data.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07865be

  pmremTexture/direction:
    en: In world space.
    it: Nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf77553e

  positionGeometry:
    en: The geometry's `position` attribute, unchanged.
    it: L'attributo `position` della geometria, invariato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8f442f

  positionLocal:
    en: The position in the object's space, after morphing, skinning and instancing.
    it: La posizione nello spazio dell'oggetto, dopo morphing, skinning e istanziazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r387ffda

  positionView:
    en: The position in view space, where the camera looks along -Z.
    it: La posizione nello spazio di vista, in cui la camera guarda lungo -Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb509f01

  positionViewDirection:
    en: The unit vector from the surface toward the viewer, in view space.
    it: Il vettore unitario dalla superficie verso l'osservatore, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69e21c8

  positionWorld:
    en: The position in world space.
    it: La posizione nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f8c82d

  positionWorldDirection:
    en: The unit direction from the object's origin to the position, in world space.
    it: La direzione unitaria dall'origine dell'oggetto alla posizione, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r20ab0d8

  pow:
    en: Raises a base, which must not be negative, to a power.
    it: Eleva a potenza una base, che non deve essere negativa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb950c82

  pow2:
    en: The second power.
    it: La seconda potenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r185bd7e

  pow3:
    en: The third power.
    it: La terza potenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra1e579c

  pow4:
    en: The fourth power.
    it: La quarta potenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b84801

  property:
    en: Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
    it: Restituisce una variabile che parte da zero ed è condivisa, per nome, da tutte le funzioni di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa81dee

  radians:
    en: Converts degrees to radians.
    it: Converte i gradi in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdecf915

  rangeFogFactor:
    en: Rises smoothly from 0 at the depth `near` to 1 at `far`.
    it: Sale dolcemente da 0 alla profondità `near` fino a 1 alla profondità `far`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf84db86

  reciprocal:
    en: One divided by the value.
    it: Uno diviso per il valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra1d7c24

  reference:
    en: Follows a property of an object, by default of the one that is drawn.
    it: Segue una proprietà di un oggetto, per impostazione predefinita di quello disegnato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ab9c52

  reference/property:
    en: A path, such as `userData.speed`.
    it: Un percorso, ad esempio `userData.speed`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cbac02

  reference/type:
    en: Or `texture`.
    it: Oppure `texture`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d2a09b

  ReferenceNode:
    en: A property of a JavaScript object, as a uniform or a texture.
    it: Una proprietà di un oggetto JavaScript, come uniform o texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf47a957

  ReferenceNode#object:
    en: What holds the property; null for the object that is drawn.
    it: L'oggetto che contiene la proprietà; null per l'oggetto disegnato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04e372e

  ReferenceNode#property:
    en: A path, such as `userData.speed`.
    it: Un percorso, ad esempio `userData.speed`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cbac02

  ReferenceNode#uniformType:
    en: The type of the value, or `texture`.
    it: Il tipo del valore, oppure `texture`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb532832

  reflect:
    en: Mirrors an incoming direction at a unit normal.
    it: Riflette una direzione incidente rispetto a una normale unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2187ba8

  reflectVector:
    en: The line of sight after the surface has mirrored it, in world space.
    it: La linea di vista dopo la riflessione sulla superficie, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r055bfdf

  refract:
    en: Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
    it: Devia una direzione incidente unitaria rispetto a una normale unitaria, secondo un rapporto tra indici di rifrazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r115f4fc

  refractVector:
    en: The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
    it: La linea di vista dopo che la superficie l'ha deviata secondo il `refractionRatio` del materiale, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae0dca7

  remap:
    en: Maps a value from one range to another, which is 0 to 1 by default.
    it: Trasporta un valore da un intervallo a un altro, che per impostazione predefinita va da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r057e526

  remapClamp:
    en: Like {@link remap}, but stays inside the new range.
    it: Come {@link remap}, ma resta all'interno del nuovo intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1dfcdbc

  renderOutput:
    en: Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
    it: Applica il tone mapping a un colore premoltiplicato e lo codifica per lo schermo, per impostazione predefinita secondo la configurazione del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r08f60a3

  retroreflectivity:
    en: The share of highlights that is sent back toward the light, from 0 to 1.
    it: La frazione delle luci speculari rinviata verso la sorgente, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9f3655b

  Return:
    en: Leaves a compute shader, or a function that has a layout.
    it: Esce da uno shader di calcolo, o da una funzione dotata di layout.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6401290

  rotate:
    en: Turns a `vec2` by an angle, or a `vec3` by Euler angles. All angles are in radians.
    it: Ruota un `vec2` di un angolo, o un `vec3` secondo angoli di Eulero. Tutti gli angoli sono in radianti.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r00e773a

  rotate/angle:
    en: One angle for a `vec2`; for a `vec3`, the angles about x, y and z.
    it: Un solo angolo per un `vec2`; per un `vec3`, gli angoli attorno a x, y e z.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4b45dfe

  rotate/order:
    en: As in {@link Euler}; `XYZ` by default. A `vec2` needs none.
    it: Come in {@link Euler}; il valore predefinito è `XYZ`. Per un `vec2` non serve.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r68ce0b0

  rotate/point:
    en: The position or direction to turn about the origin.
    it: La posizione o la direzione da ruotare attorno all'origine.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc7649ea

  rotateUV:
    en: Turns texture coordinates about a center.
    it: Ruota le coordinate di texture attorno a un centro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r949988e

  rotateUV/angle:
    en: In radians.
    it: In radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45f659c

  rotateUV/center:
    en: By default the middle.
    it: Per impostazione predefinita, il punto centrale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d3bddf

  roughness:
    en: The roughness that lighting uses, raised a little where the surface curves sharply.
    it: La rugosità usata dall'illuminazione, un po' aumentata dove la superficie curva bruscamente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2a92d23

  round:
    en: Rounds to the nearest integer, and halves to the even one.
    it: Arrotonda all'intero più vicino; a metà strada sceglie quello pari.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53c66ea

  saturate:
    en: Keeps a value between 0 and 1.
    it: Limita un valore tra 0 e 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0aa3b10

  saturation:
    en: Scales a color's distance from gray.
    it: Scala la distanza di un colore dal grigio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92090a6

  saturation/amount:
    en: 1, the default, changes nothing.
    it: 1, il valore predefinito, non cambia nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd344db7

  saturation/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    it: Il contributo di rosso, verde e blu alla luminosità, come in {@link luminance}.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r68231ca

  screenCoordinate:
    en: The pixel's center, in pixels from the top left.
    it: Il centro del pixel, in pixel dall'angolo in alto a sinistra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf548ee

  screenSize:
    en: The size of the canvas or render target, in pixels.
    it: Le dimensioni del canvas o del render target, in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb753975

  screenUV:
    en: The pixel's position on the canvas or render target, from 0 at the top left to 1.
    it: La posizione del pixel sul canvas o sul render target, da 0 in alto a sinistra fino a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7aa4c5c

  select:
    en: Chooses `a` where the condition holds and `b` elsewhere.
    it: Sceglie `a` dove vale la condizione e `b` altrove.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6948326

  sheen:
    en: The color of the sheen times its strength.
    it: Il colore dell'alone vellutato per la sua intensità.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd4b6927

  sheenRoughness:
    en: How far the sheen spreads from the rim, from 0 to 1.
    it: Quanto l'alone vellutato si estende dal bordo, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rba60c18

  shiftLeft:
    en: Moves bits up, by a count taken modulo 32.
    it: Fa scorrere i bit verso sinistra, di un numero di posizioni preso modulo 32.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4ac817

  shiftRight:
    en: Moves bits down, by a count taken modulo 32; signed integers keep their sign.
    it: Fa scorrere i bit verso destra, di un numero di posizioni preso modulo 32; gli interi con segno conservano il segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e5f802

  shininess:
    en: The exponent of a Phong highlight. Higher values make it smaller.
    it: L'esponente di una luce speculare di Phong. Valori più alti la rimpiccioliscono.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rb4d7f3b

  sign:
    en: Gives -1, 0 or 1.
    it: Restituisce -1, 0 o 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r748bfc6

  sin:
    en: The sine of an angle in radians.
    it: Il seno di un angolo in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9c103a

  sinh:
    en: The hyperbolic sine.
    it: Il seno iperbolico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04a6986

  smoothstep:
    en: Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
    it: Sale dolcemente da 0 a 1 mentre il terzo operando va dal primo al secondo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc3ffad6

  specularColor:
    en: What the surface reflects when seen head-on. On a physically based one, this is its non-metallic part.
    it: Ciò che la superficie riflette in vista frontale. Su una superficie basata sulla fisica, è la sua parte non metallica.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra5eae1d

  specularColorBlended:
    en: "`specularColor` mixed with the base color by `metalness`. It colors the highlights of lights."
    it: "`specularColor` mescolato con il colore di base secondo `metalness`. Colora le luci speculari delle sorgenti."
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r8995f06

  specularF90:
    en: The share of light that a physically based surface reflects at a grazing angle.
    it: La frazione di luce che una superficie basata sulla fisica riflette ad angolo radente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2750124

  sqrt:
    en: The square root.
    it: La radice quadrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9594bf4

  step:
    en: Gives 0 where the second operand is below the first, and 1 elsewhere.
    it: Restituisce 0 dove il secondo operando è minore del primo, e 1 altrove.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7842b4

  storage:
    en: Lets shaders index an attribute's buffer.
    it: Consente agli shader di accedere per indice al buffer di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r320c966

  storage/type:
    en: The type of one element; by default that of the attribute.
    it: Il tipo di un elemento; per impostazione predefinita, quello dell'attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42e0a08

  storageBarrier:
    en: Waits until all invocations of the workgroup have written their storage buffers.
    it: Attende che tutte le invocazioni del gruppo di lavoro abbiano scritto i loro buffer di storage.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3d9dd15

  StorageBufferNode:
    en: An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on WebGL2 too.
    it: Un array nella GPU, che si legge con `element()`. Gli shader di calcolo possono scriverlo; i materiali lo leggono, anche su WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd4e359e

  StorageBufferNode#access:
    en: What compute shaders may do with it.
    it: Ciò che gli shader di calcolo possono farne.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc636b6b

  StorageBufferNode#bufferCount:
    en: The number of elements.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  StorageBufferNode#bufferType:
    en: The type of an element.
    it: Il tipo di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r613a7c1

  StorageBufferNode#constructor/bufferType:
    en: By default that of the attribute.
    it: Per impostazione predefinita, quello dell'attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c2f7e5

  StorageBufferNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    it: Indica se ai suoi interi si accede tramite le funzioni atomiche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r739fc83

  StorageBufferNode#isStorageBufferNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageBufferNode#setAccess:
    en: Sets {@link StorageBufferNode#access}.
    it: Imposta {@link StorageBufferNode#access}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3cbb22b

  StorageBufferNode#setAtomic:
    en: Sets {@link StorageBufferNode#isAtomic}.
    it: Imposta {@link StorageBufferNode#isAtomic}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc223fa3

  StorageBufferNode#structTypeNode:
    en: The declaration of the elements, if they are structs.
    it: La dichiarazione degli elementi, se sono struct.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rce24fe5

  StorageBufferNode#toAtomic:
    en: Makes its integers atomic.
    it: Rende atomici i suoi interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f33e33

  StorageBufferNode#toAttribute:
    en: "Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced."
    it: "Legge il buffer come attributo: un elemento per vertice, o per istanza se è istanziato."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50d78a3

  StorageBufferNode#toReadOnly:
    en: Forbids writing.
    it: Vieta la scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf10b2e4

  StorageBufferNode#value:
    en: Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped.
    it: Contiene i dati iniziali ed è ciò che va passato a `getArrayBufferAsync()`. Si può sostituire.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0f58e7

  storageTexture:
    en: Binds a texture for `textureStore()` and `textureLoad()`.
    it: Collega una texture per `textureStore()` e `textureLoad()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rddd8f69

  storageTexture/texel:
    en: Reads that texel, or writes it if there is a value.
    it: Legge quel texel, o lo scrive se c'è un valore.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3814214

  storageTexture/value:
    en: Is written where the node is used as a statement, as by `toStack()`.
    it: Viene scritto dove il nodo è usato come istruzione, ad esempio con `toStack()`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc814c65

  StorageTextureNode:
    en: A texture that shaders write, or read, a texel at a time. It needs WebGPU.
    it: Una texture che gli shader scrivono, o leggono, un texel alla volta. Richiede WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf719474

  StorageTextureNode#access:
    en: A shader that both reads and writes the texture needs `readWrite`.
    it: Uno shader che legge e scrive la texture richiede `readWrite`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d90afc

  StorageTextureNode#isStorageTextureNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageTextureNode#setAccess:
    en: Sets {@link StorageTextureNode#access}.
    it: Imposta {@link StorageTextureNode#access}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r423b10c

  StorageTextureNode#store:
    en: Writes one texel of a storage texture.
    it: Scrive un texel di una texture di storage.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e7cf7a

  StorageTextureNode#storeNode:
    en: What is written; null to read.
    it: Ciò che viene scritto; null per leggere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb9428c

  StorageTextureNode#toReadOnly:
    en: Allows only reading.
    it: Consente solo la lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r798ef2d

  StorageTextureNode#toReadWrite:
    en: Allows reading and writing, which few formats support.
    it: Consente lettura e scrittura, cosa che pochi formati supportano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1449848

  StorageTextureNode#toWriteOnly:
    en: Allows only writing.
    it: Consente solo la scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bc50a6

  Struct:
    en: Makes a value of a struct, from its members in order or by name. Those left out are zero.
    it: Crea un valore di una struct dai suoi membri, in ordine o per nome. Quelli omessi valgono zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd9aa102

  struct:
    en: Declares a struct, whose members are read and assigned with `get()`.
    it: Dichiara una struct, i cui membri si leggono e si assegnano con `get()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e797e9

  StructTypeNode:
    en: The declaration of a struct.
    it: La dichiarazione di una struct.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9b0c176

  StructTypeNode#getLength:
    en: Gives the 4-byte words that one value takes in a storage buffer, padding included.
    it: Restituisce il numero di parole da 4 byte che un valore occupa in un buffer di storage, riempimento compreso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r071222f

  StructTypeNode#getNodeType:
    en: Declares the struct in a build, and gives its type there.
    it: Dichiara la struct in una costruzione e restituisce il tipo che vi assume.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1dd77f9

  StructTypeNode#isStructTypeNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StructTypeNode#membersLayout:
    en: The members, in order.
    it: I membri, in ordine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r821c111

  sub:
    en: Subtracts the other operands from the first.
    it: Sottrae dal primo operando gli altri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d3d2a3

  subgroupAdd:
    en: Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
    it: Somma un valore su tutte le invocazioni attive del sottogruppo. Richiede la funzionalità `subgroups`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01a1b18

  subgroupIndex:
    en: The index of the subgroup in its workgroup. Needs the feature `subgroups`.
    it: L'indice del sottogruppo nel suo gruppo di lavoro. Richiede la funzionalità `subgroups`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf6f9c3a

  subgroupSize:
    en: The number of invocations in a subgroup. Needs the feature `subgroups`.
    it: Il numero di invocazioni di un sottogruppo. Richiede la funzionalità `subgroups`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4e779dc

  Switch:
    en: Runs the first case that equals a value.
    it: Esegue il primo caso uguale a un valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6d124eb

  SwitchChain:
    en: The cases of a `Switch`.
    it: I casi di uno `Switch`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r56cb3bb

  SwitchChain#Case:
    en: Runs if one of the values matches; it never falls through.
    it: Viene eseguito se uno dei valori corrisponde; non prosegue mai nel caso successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8262527

  SwitchChain#Default:
    en: Runs if no case matched.
    it: Viene eseguito se nessun caso corrisponde.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d36566

  tan:
    en: The tangent of an angle in radians.
    it: La tangente di un angolo in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7b0213a

  tangentLocal:
    en: The vertex tangent in the object's space, after skinning and instancing.
    it: La tangente del vertice nello spazio dell'oggetto, dopo skinning e istanziazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdc26b1b

  tangentView:
    en: The unit tangent in view space, from the `tangent` attribute or else from `uv`.
    it: La tangente unitaria nello spazio di vista, ricavata dall'attributo `tangent` o, in sua assenza, da `uv`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94fcb65

  tangentWorld:
    en: The unit tangent in world space.
    it: La tangente unitaria nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbd6e76

  tanh:
    en: The hyperbolic tangent.
    it: La tangente iperbolica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5677131

  TempNode:
    en: A node whose generated code is kept in a variable when it is used more than once.
    it: Un nodo il cui codice generato viene conservato in una variabile quando è usato più di una volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3d1f79

  TempNode#constructor/nodeType:
    en: The type of the result, such as `vec3`.
    it: Il tipo del risultato, ad esempio `vec3`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3c4d421

  TempNode#isTempNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  texture:
    en: Samples a texture. A depth texture gives a float, and one of integers gives integers.
    it: Campiona una texture. Una texture di profondità restituisce un float, una di interi restituisce interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc87272c

  texture/uv:
    en: By default the texture's UV channel, through its transform.
    it: Per impostazione predefinita, il canale UV della texture, con la sua trasformazione applicata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71eb083

  texture3D:
    en: Samples a volume.
    it: Campiona un volume.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ed1e01

  texture3D/point:
    en: From 0 to 1 on each axis; by default the center.
    it: Da 0 a 1 su ogni asse; per impostazione predefinita, il centro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r861623a

  textureLoad:
    en: Reads one texel, without filtering.
    it: Legge un texel, senza filtraggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58ed289

  TextureMethods#generateFilteredTexture:
    en: Blends the texels around a point, wrapping and filtering in code.
    it: Fonde i texel attorno a un punto, eseguendo ripetizione e filtraggio nel codice.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd4d43e2

  TextureMethods#generateTexture:
    en: Samples a texture; outside the fragment stage, at level 0.
    it: Campiona una texture; fuori dallo stadio dei frammenti, al livello 0.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r33d5504

  TextureMethods#generateTextureBias:
    en: Samples a texture with a bias added to the mip level.
    it: Campiona una texture con uno scostamento aggiunto al livello di mipmap.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r997f45b

  TextureMethods#generateTextureCompare:
    en: Gives the share of a depth texture's samples that pass the comparison with a reference.
    it: Restituisce la frazione dei campioni di una texture di profondità che superano il confronto con un riferimento.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1046fc1

  TextureMethods#generateTextureGrad:
    en: Samples a texture with given gradients; an unfilterable one at level 0.
    it: Campiona una texture con i gradienti dati; se non è filtrabile, al livello 0.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r3bae1b2

  TextureMethods#generateTextureLevel:
    en: Samples a texture at a mip level.
    it: Campiona una texture a un livello di mipmap.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rccfc5d8

  TextureMethods#generateTextureLod:
    en: Reads the texel nearest to a point, wrapping in code.
    it: Legge il texel più vicino a un punto, eseguendo la ripetizione nel codice.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r2053ea3

  TextureMethods#generateWrapFunction:
    en: Declares a function that wraps a texel's position as the texture says, and gives its name.
    it: Dichiara una funzione che applica alla posizione di un texel la modalità di ripetizione della texture, e ne restituisce il nome.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9664bc3

  TextureMethods#isSampleCompare:
    en: Tells whether a texture holds depths and has a function to compare them with.
    it: Indica se una texture contiene profondità e ha una funzione con cui confrontarle.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r36a7b24

  TextureMethods#isUnfilterable:
    en: Tells whether the device cannot filter a texture's format.
    it: Indica se il dispositivo non può filtrare il formato di una texture.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r60fd5f9

  TextureNode:
    en: A sample of a texture. Its methods give new nodes that follow this node's `value`.
    it: Un campione di una texture. I suoi metodi restituiscono nuovi nodi che seguono il `value` di questo nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e7bb6c

  TextureNode#bias:
    en: Adds to the mip level that the GPU chooses.
    it: Somma un valore al livello di mipmap scelto dalla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb9b03d

  TextureNode#biasNode:
    en: Added to the mip level that the GPU chooses.
    it: Si somma al livello di mipmap scelto dalla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb2f066

  TextureNode#clone:
    en: Gives a node that samples in the same way.
    it: Restituisce un nodo che campiona allo stesso modo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r97a867e

  TextureNode#compare:
    en: Compares a depth with a depth texture, giving a float from 0 to 1.
    it: Confronta una profondità con una texture di profondità e restituisce un float da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree53c43

  TextureNode#compareNode:
    en: The depth to compare with.
    it: La profondità da confrontare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3093ee

  TextureNode#depth:
    en: Chooses the layer of an array texture.
    it: Sceglie lo strato di un array di texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4063caf

  TextureNode#depthNode:
    en: The layer of an array texture.
    it: Lo strato di un array di texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r320d44f

  TextureNode#grad:
    en: Chooses the mip level by how the coordinates change from pixel to pixel.
    it: Sceglie il livello di mipmap in base a come variano le coordinate da un pixel all'altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reecaf57

  TextureNode#gradNode:
    en: How the coordinates change in x and in y.
    it: La variazione delle coordinate in x e in y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30b371a

  TextureNode#isTextureNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  TextureNode#level:
    en: Samples at a mip level.
    it: Campiona a un dato livello di mipmap.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re695049

  TextureNode#levelNode:
    en: The mip level.
    it: Il livello di mipmap.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc14be5b

  TextureNode#load:
    en: Reads one texel, without filtering.
    it: Legge un texel, senza filtraggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58ed289

  TextureNode#offset:
    en: Shifts the sample by whole texels.
    it: Sposta il campione di un numero intero di texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7eb3c21

  TextureNode#offsetNode:
    en: A shift in texels.
    it: Uno scostamento in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra61b7fa

  TextureNode#referenceNode:
    en: The node that holds the texture, if another does.
    it: Il nodo che contiene la texture, se è un altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfff84b

  TextureNode#sample:
    en: Samples at other coordinates.
    it: Campiona ad altre coordinate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r929939a

  TextureNode#sampler:
    en: False reads one texel, at integer coordinates.
    it: Con false legge un solo texel, a coordinate intere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f01b5b

  TextureNode#setUpdateMatrix:
    en: Sets `updateMatrix`.
    it: Imposta `updateMatrix`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a9b4e0

  TextureNode#size:
    en: Gives the shader code for the size of a mip level, in texels.
    it: Restituisce il codice shader per le dimensioni di un livello di mipmap, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bb6e45

  TextureNode#updateMatrix:
    en: Whether the texture's transform applies; by default, if the node was made without coordinates.
    it: Indica se si applica la trasformazione della texture; per impostazione predefinita sì, se il nodo è stato creato senza coordinate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2aa0deb

  TextureNode#uvNode:
    en: Where to sample; by default the texture's UV channel, through its transform.
    it: Il punto da campionare; per impostazione predefinita, il canale UV della texture, con la sua trasformazione applicata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9fa1d1

  TextureNode#value:
    en: The texture, which may be swapped at any time.
    it: La texture, che si può sostituire in qualsiasi momento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6589262

  textureSize:
    en: Gives the shader code for the size of a mip level, in texels.
    it: Restituisce il codice shader per le dimensioni di un livello di mipmap, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bb6e45

  textureStore:
    en: Writes one texel of a storage texture.
    it: Scrive un texel di una texture di storage.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e7cf7a

  thickness:
    en: How far transmitted light travels inside the object, in local units.
    it: La distanza che la luce trasmessa percorre dentro l'oggetto, in unità locali.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rfbb5561

  time:
    en: Seconds since the first frame.
    it: I secondi trascorsi dal primo fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0e29c0b

  toneMapping:
    en: Fits a linear color into the display's range, and keeps its alpha.
    it: Adatta un colore lineare alla gamma dello schermo e ne conserva l'alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcd4d86a

  toneMapping/exposure:
    en: The renderer's when null.
    it: Se null, quella del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r759ce60

  toneMappingExposure:
    en: The renderer's `toneMappingExposure`.
    it: Il valore `toneMappingExposure` del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raf1cbe7

  transformDirection:
    en: Turns a direction by a matrix, without translation, and normalizes it.
    it: Ruota una direzione con una matrice, senza traslazione, e la normalizza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27614d2

  transformNormalToView:
    en: Transforms a normal from the object's local space to view space, at unit length.
    it: Trasforma una normale dallo spazio locale dell'oggetto allo spazio di vista, con lunghezza unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2fa9e12

  transmission:
    en: The share of light that passes through the surface, from 0 to 1.
    it: La frazione di luce che attraversa la superficie, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rec543ed

  transpose:
    en: Swaps the rows and columns of a matrix.
    it: Scambia le righe e le colonne di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27cfed6

  triplanarTexture:
    en: Projects textures along the three axes and blends them by the normal.
    it: Proietta le texture lungo i tre assi e le fonde in base alla normale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69eb45a

  triplanarTexture/alongY:
    en: By default the first texture.
    it: Per impostazione predefinita, la prima texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbcd80b9

  triplanarTexture/alongZ:
    en: By default the first texture.
    it: Per impostazione predefinita, la prima texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbcd80b9

  trunc:
    en: Rounds toward zero.
    it: Arrotonda verso zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0a2e22e

  TWO_PI:
    en: A whole turn, in radians.
    it: Un giro completo, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c0a2a1

  uint:
    en: Makes or converts to an unsigned 32-bit integer, dropping any fraction.
    it: Crea un intero a 32 bit senza segno o converte in questo tipo, scartando la parte frazionaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7de3ead

  uintBitsToFloat:
    en: Reads the bits of unsigned integers as floats.
    it: Legge i bit degli interi senza segno come float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbc49ca

  uniform:
    en: Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
    it: Crea un valore che JavaScript può modificare tramite `.value`. Se si indica solo un tipo, parte da zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd0af272

  uniformArray:
    en: Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
    it: Crea un array di uniform, che si legge con `element()`. I suoi valori possono cambiare, la sua lunghezza no.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd98ba0

  UniformNode:
    en: A value that JavaScript may change between draws, without a new shader.
    it: Un valore che JavaScript può modificare tra un disegno e l'altro, senza un nuovo shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra1ac66b

  UniformNode#array:
    en: The `value` of a `uniformArray()`.
    it: Il `value` di un `uniformArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r67e107f

  UniformNode#constructor/nodeType:
    en: By default that of the value.
    it: Per impostazione predefinita, quello del valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r56af333

  UniformNode#isUniformNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  UniformNode#value:
    en: Read before each draw.
    it: Viene letto prima di ogni disegno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff21554

  unpackHalf2x16:
    en: Undoes {@link packHalf2x16}.
    it: L'operazione inversa di {@link packHalf2x16}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2824e40

  unpackSnorm2x16:
    en: Undoes {@link packSnorm2x16}.
    it: L'operazione inversa di {@link packSnorm2x16}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8451359

  unpackUnorm2x16:
    en: Undoes {@link packUnorm2x16}.
    it: L'operazione inversa di {@link packUnorm2x16}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a68e02

  uv:
    en: The geometry's texture coordinates.
    it: Le coordinate di texture della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r338588c

  uv/index:
    en: 0 reads `uv`, 1 reads `uv1`, and so on.
    it: 0 legge `uv`, 1 legge `uv1` e così via.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8959aca

  uvec2:
    en: Makes a vector of two unsigned integers.
    it: Crea un vettore di due interi senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94eb34b

  uvec3:
    en: Makes a vector of three unsigned integers.
    it: Crea un vettore di tre interi senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb112772

  uvec4:
    en: Makes a vector of four unsigned integers.
    it: Crea un vettore di quattro interi senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0a11784

  Var:
    en: Declares a variable with a first value.
    it: Dichiara una variabile con un valore iniziale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc86af8

  VarNode:
    en: A variable of the shader.
    it: Una variabile dello shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra065ba6

  VarNode#constructor/node:
    en: Its first value.
    it: Il suo valore iniziale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf330107

  varying:
    en: Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
    it: Calcola un valore per ogni vertice e lo interpola per ogni frammento. Gli interi non vengono interpolati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rddc6f8b

  VaryingNode:
    en: A value that is computed for each vertex and interpolated for each fragment.
    it: Un valore calcolato per ogni vertice e interpolato per ogni frammento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdab4d8

  varyingProperty:
    en: Gives a varying, shared by name, that the vertex stage assigns.
    it: Restituisce una varying, condivisa per nome, che viene assegnata nello stadio dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701cbe9

  vec2:
    en: Makes a vector of two floats.
    it: Crea un vettore di due float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r684e211

  vec3:
    en: Makes a vector of three floats.
    it: Crea un vettore di tre float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ecb304

  vec4:
    en: Makes a vector of four floats.
    it: Crea un vettore di quattro float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3ca321

  vertexColor:
    en: One of the geometry's sets of colors with alpha, or white if it lacks that set.
    it: Uno degli insiemi di colori della geometria, con l'alfa, o il bianco se quell'insieme manca.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r910b80a

  vertexColor/index:
    en: 0 reads `color`, 1 reads `color1`, and so on.
    it: 0 legge `color`, 1 legge `color1`, e così via.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc66aa01

  vertexIndex:
    en: The index of the vertex.
    it: L'indice del vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01eefbb

  wgslFn:
    en: Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
    it: Definisce una funzione in WGSL. Un nodo texture si può passare sia per una texture sia per il suo campionatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4c6c503

  wgslFn/includes:
    en: The functions and structs that it uses.
    it: Le funzioni e le struct che usa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c52a0d

  WGSLNodeBuilder:
    en: Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring pixels branch apart they are undefined, as in GLSL.
    it: Costruisce shader in WGSL. Derivate e campionamenti sono ammessi in qualsiasi ramo; dove pixel vicini seguono rami diversi sono indefiniti, come in GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1234460

  WGSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    it: Assembla il sorgente di ogni stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6edbff5

  WGSLNodeBuilder#builtins:
    en: The built-in values in use, by where they are declared and by name.
    it: I valori integrati in uso, per luogo di dichiarazione e per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad59350

  WGSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    it: Fornisce le funzionalità del dispositivo.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc98e058

  WGSLNodeBuilder#enableClipDistances:
    en: Allows clip distances in the vertex stage.
    it: Consente le distanze di taglio nello stadio dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra63e9ec

  WGSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language, and throws if the device lacks it.
    it: Attiva un'estensione del linguaggio e genera un errore se il dispositivo non la supporta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4c97dcb

  WGSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend.
    it: Usa due colori dello stadio dei frammenti come le due sorgenti di un'unica fusione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r20456b3

  WGSLNodeBuilder#enableHardwareClipping:
    en: Declares the array of `getClipDistance()`.
    it: Dichiara l'array di `getClipDistance()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9eeda5e

  WGSLNodeBuilder#enableShaderF16:
    en: Allows 16-bit floats.
    it: Consente i float a 16 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r139bff0

  WGSLNodeBuilder#enableSubGroups:
    en: Allows subgroup operations.
    it: Consente le operazioni sui sottogruppi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r345cc9b

  WGSLNodeBuilder#enableSubgroupsF16:
    en: Allows subgroup operations on 16-bit floats.
    it: Consente le operazioni sui sottogruppi con float a 16 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8108fc5

  WGSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    it: Restituisce il codice shader di un tipo array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ae3715

  WGSLNodeBuilder#generateArrayDeclaration/count:
    en: Zero if a buffer decides it.
    it: Zero se è un buffer a determinarlo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf2ddd5

  WGSLNodeBuilder#generateStorageTextureLoad:
    en: Reads one texel of a storage texture, which has only the level that is bound.
    it: Legge un texel di una texture di storage, che ha solo il livello collegato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r789135b

  WGSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    it: Restituisce il codice shader per le dimensioni di un livello di mipmap, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bb6e45

  WGSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    it: Legge un texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raebff4d

  WGSLNodeBuilder#generateTextureStore:
    en: Writes one texel of a storage texture.
    it: Scrive un texel di una texture di storage.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e7cf7a

  WGSLNodeBuilder#getAttributes:
    en: Lists the attributes, as parameters of the vertex stage.
    it: Elenca gli attributi, come parametri dello stadio dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r61fc5f1

  WGSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    it: Restituisce il nome della funzione che legge i bit come un altro tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9a75bf

  WGSLNodeBuilder#getBuiltin:
    en: Declares a built-in value, and gives the name that it has in the main function.
    it: Dichiara un valore integrato e restituisce il nome che ha nella funzione principale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d86b57

  WGSLNodeBuilder#getBuiltin/name:
    en: Its name in WGSL.
    it: Il suo nome in WGSL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9fc92f

  WGSLNodeBuilder#getBuiltin/property:
    en: The name to give it, unless it has one.
    it: Il nome da assegnargli, se non ne ha già uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5da29ee

  WGSLNodeBuilder#getBuiltins:
    en: Lists the declarations of the built-in values.
    it: Elenca le dichiarazioni dei valori integrati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46b5f35

  WGSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    it: Restituisce il nome dell'array che riceve le distanze di un vertice dai piani di taglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra69cdfc

  WGSLNodeBuilder#getDirectives:
    en: Lists the directives of a stage.
    it: Elenca le direttive di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf227d22

  WGSLNodeBuilder#getDrawIndex:
    en: Gives null, because WGSL has no built-in index of the draw within a multi-draw. `drawIndex` then reads the renderer's own count. Override it to give other code.
    it: Restituisce null, perché WGSL non ha un indice integrato del disegno all'interno di un disegno multiplo. `drawIndex` legge allora il conteggio tenuto dal renderer. Ridefinirlo per restituire altro codice.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7a3da93

  WGSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    it: Restituisce il nome della funzione che impacchetta due float in un intero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0804cfd

  WGSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    it: "`snorm`, `unorm` o `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4562cf0

  WGSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    it: Restituisce il nome della funzione che estrae due float da un intero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf1f781

  WGSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    it: "`snorm`, `unorm` o `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4562cf0

  WGSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels.
    it: Restituisce il codice shader per la posizione del frammento in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90e1fa0

  WGSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    it: Restituisce il nome dell'output che riceve la profondità del frammento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb60d48

  WGSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    it: Restituisce il codice shader che verifica se una faccia è anteriore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb98e8d4

  WGSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    it: Restituisce il nome della funzione che sostituisce un operatore, se ne serve una.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49c5e0b

  WGSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    it: Il tipo degli operandi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf70280b

  WGSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index, or for a compute invocation's index in its dispatch.
    it: Restituisce il codice shader per l'indice dell'istanza, o per l'indice di un'invocazione di calcolo nel suo dispatch.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re60981a

  WGSLNodeBuilder#getInvocationLocalIndex:
    en: Gives the shader code for an invocation's index in its workgroup.
    it: Restituisce il codice shader per l'indice di un'invocazione nel suo gruppo di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9036bc3

  WGSLNodeBuilder#getInvocationSubgroupIndex:
    en: Gives the shader code for an invocation's index in its subgroup.
    it: Restituisce il codice shader per l'indice di un'invocazione nel suo sottogruppo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd81b598

  WGSLNodeBuilder#getMethod:
    en: Names a built-in function, and declares it if the language lacks it.
    it: Restituisce il nome di una funzione integrata e la dichiara se manca nel linguaggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3e2fd44

  WGSLNodeBuilder#getMethod/type:
    en: The type of the first operand.
    it: Il tipo del primo operando.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5d647c3

  WGSLNodeBuilder#getNodeAccess:
    en: Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage textures in the fragment stage.
    it: Indica che cosa può fare uno stadio con lo storage. Il disegno lo legge soltanto, salvo per gli atomici e le texture di storage nello stadio dei frammenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5a1e740

  WGSLNodeBuilder#getOutputStructName:
    en: Names the struct that the fragment stage returns.
    it: Restituisce il nome della struct prodotta dallo stadio dei frammenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7ea20cc

  WGSLNodeBuilder#getScopedArray:
    en: Declares an array outside the functions, and gives its name.
    it: Dichiara un array fuori dalle funzioni e ne restituisce il nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6d7a4c6

  WGSLNodeBuilder#getScopedArray/scope:
    en: "`workgroup` or `private`."
    it: "`workgroup` o `private`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26b8694

  WGSLNodeBuilder#getScopedArrays:
    en: Lists the arrays of `getScopedArray()`, which only the compute stage has.
    it: Elenca gli array di `getScopedArray()`, presenti solo nello stadio di calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r613095b

  WGSLNodeBuilder#getStorageAccess:
    en: Gives the WGSL for the result of `getNodeAccess()`.
    it: Restituisce il codice WGSL per il risultato di `getNodeAccess()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r113ccb3

  WGSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    it: Elenca i membri di una struct.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd433ab

  WGSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    it: Dichiara le struct, condivise da tutti gli stadi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb1e0c0

  WGSLNodeBuilder#getSubgroupIndex:
    en: Gives the shader code for a subgroup's index in its workgroup.
    it: Restituisce il codice shader per l'indice di un sottogruppo nel suo gruppo di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d999d3

  WGSLNodeBuilder#getSubgroupSize:
    en: Gives the shader code for the size of a subgroup.
    it: Restituisce il codice shader per la dimensione di un sottogruppo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb1b004

  WGSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    it: Restituisce il codice shader che sceglie tra due valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ef8ca1

  WGSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    it: Restituisce il codice shader di un tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra34a5c9

  WGSLNodeBuilder#getUniforms:
    en: Declares the uniforms, textures and buffers of a stage.
    it: Dichiara le uniform, le texture e i buffer di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf8aac6c

  WGSLNodeBuilder#getVar:
    en: Declares a variable.
    it: Dichiara una variabile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fdc2b5

  WGSLNodeBuilder#getVar/count:
    en: Makes it an array.
    it: La rende un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r230a54a

  WGSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    it: Dichiara le variabili condivise da tutte le funzioni di uno stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd094747

  WGSLNodeBuilder#getVaryings:
    en: Lists the varyings, as members or parameters.
    it: Elenca le varying, come membri o parametri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab15d6d

  WGSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    it: Restituisce il codice shader per l'indice del vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ac3620

  WGSLNodeBuilder#hasBuiltin:
    en: Tells whether a built-in value is declared.
    it: Indica se un valore integrato è dichiarato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1657b78

  WGSLNodeBuilder#isFlipY:
    en: Tells whether pixels are counted from the bottom, which they never are in WGSL.
    it: Indica se i pixel sono contati dal basso, cosa che in WGSL non accade mai.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f8b540

  WGSLNodeBuilder#scopedArrays:
    en: The arrays that a workgroup or an invocation holds, by name.
    it: Gli array di un gruppo di lavoro o di un'invocazione, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07aeb5d

  WGSLNodeBuilder#uniformGroupsBindings:
    en: Where each block of uniforms is bound, in all stages.
    it: Il punto a cui è collegato ogni blocco di uniform, in tutti gli stadi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c141a6

  workgroupArray:
    en: Makes an array that the invocations of a workgroup share.
    it: Crea un array condiviso dalle invocazioni di un gruppo di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d95f32

  workgroupBarrier:
    en: Waits until all invocations of the workgroup have written their workgroup arrays.
    it: Attende che tutte le invocazioni del gruppo di lavoro abbiano scritto gli array del gruppo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ede1f4

  workgroupId:
    en: The coordinates of the workgroup in the dispatch.
    it: Le coordinate del gruppo di lavoro nel dispatch.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bb781b

  WorkgroupInfoNode:
    en: An array that the invocations of a workgroup share. It starts zeroed.
    it: Un array condiviso dalle invocazioni di un gruppo di lavoro. Inizialmente è azzerato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5ea60a

  WorkgroupInfoNode#bufferCount:
    en: The number of elements.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  WorkgroupInfoNode#bufferType:
    en: The type of an element.
    it: Il tipo di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r613a7c1

  WorkgroupInfoNode#constructor/scope:
    en: "`Workgroup`, or `Private` for an array of each invocation's own."
    it: "`Workgroup`, oppure `Private` per un array proprio di ogni invocazione."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f52d67

  WorkgroupInfoNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    it: Indica se ai suoi interi si accede tramite le funzioni atomiche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r739fc83

  WorkgroupInfoNode#isWorkgroupInfoNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WorkgroupInfoNode#scope:
    en: Which invocations share the array.
    it: Quali invocazioni condividono l'array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6133cb7

  WorkgroupInfoNode#toAtomic:
    en: Makes its integers atomic.
    it: Rende atomici i suoi interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f33e33

  workingToColorSpace:
    en: Converts a color from the working color space to another.
    it: Converte un colore dallo spazio colore di lavoro a un altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raded7b4

  xor:
    en: True where the two operands differ.
    it: Vero dove i due operandi differiscono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd8f650a
