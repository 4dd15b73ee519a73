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

  and:
    en: True where all operands are true.
    it: Vero dove tutti gli operandi sono veri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6c3aed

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

  Discard:
    en: Drops the fragment, or does so only where a condition holds.
    it: Scarta il frammento, sempre o solo dove vale una condizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd967bf3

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

  GLSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language.
    it: Attiva un'estensione del linguaggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re9bf7ba

  GLSLNodeBuilder#enableHardwareClipping:
    en: Allows `getClipDistance()`, and throws if the device lacks it.
    it: Consente `getClipDistance()` e genera un errore se il dispositivo non lo supporta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb54786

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
    it: ""
    enUpdated: 2026-12-21

  instanceIndex:
    en: The index of the instance being drawn, or of the invocation in a compute shader.
    it: ""
    enUpdated: 2026-12-21

  int:
    en: Makes or converts to a signed 32-bit integer, dropping any fraction.
    it: ""
    enUpdated: 2026-12-21

  intBitsToFloat:
    en: Reads the bits of signed integers as floats.
    it: ""
    enUpdated: 2026-12-21

  inverse:
    en: The inverse of a matrix.
    it: ""
    enUpdated: 2026-12-21

  inverseSqrt:
    en: One divided by the square root.
    it: ""
    enUpdated: 2026-12-21

  invocationLocalIndex:
    en: The index of the invocation in its workgroup.
    it: ""
    enUpdated: 2026-12-21

  invocationSubgroupIndex:
    en: The index of the invocation in its subgroup. Needs the feature `subgroups`.
    it: ""
    enUpdated: 2026-12-21

  ivec2:
    en: Makes a vector of two signed integers.
    it: ""
    enUpdated: 2026-12-21

  ivec3:
    en: Makes a vector of three signed integers.
    it: ""
    enUpdated: 2026-12-21

  ivec4:
    en: Makes a vector of four signed integers.
    it: ""
    enUpdated: 2026-12-21

  length:
    en: The length of a vector.
    it: ""
    enUpdated: 2026-12-21

  lengthSq:
    en: The squared length of a vector.
    it: ""
    enUpdated: 2026-12-21

  lessThan:
    en: Tests `a < b` for each component.
    it: ""
    enUpdated: 2026-12-21

  lessThanEqual:
    en: Tests `a <= b` for each component.
    it: ""
    enUpdated: 2026-12-21

  localId:
    en: The coordinates of the invocation in its workgroup.
    it: ""
    enUpdated: 2026-12-21

  log:
    en: The natural logarithm.
    it: ""
    enUpdated: 2026-12-21

  log2:
    en: The logarithm to base 2.
    it: ""
    enUpdated: 2026-12-21

  Loop:
    en: "Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges nest, with the counters `i`, `j` and `k`."
    it: ""
    enUpdated: 2026-12-21

  luminance:
    en: How bright a linear color looks.
    it: ""
    enUpdated: 2026-12-21

  luminance/weights:
    en: By default those of the working color space.
    it: ""
    enUpdated: 2026-12-21

  mat2:
    en: "Makes a 2×2 matrix: plain numbers go row by row, nodes column by column."
    it: ""
    enUpdated: 2026-12-21

  mat3:
    en: "Makes a 3×3 matrix: plain numbers go row by row, nodes column by column."
    it: ""
    enUpdated: 2026-12-21

  mat4:
    en: "Makes a 4×4 matrix: plain numbers go row by row, nodes column by column."
    it: ""
    enUpdated: 2026-12-21

  matcapUV:
    en: Where to sample a picture of a lit sphere for this pixel's normal.
    it: ""
    enUpdated: 2026-12-21

  materialColor:
    en: The material's `color` times its `map`, with the map's alpha.
    it: ""
    enUpdated: 2026-12-21

  materialEmissive:
    en: The material's `emissive` times its intensity and its map.
    it: ""
    enUpdated: 2026-12-21

  materialMetalness:
    en: The material's `metalness` times its map.
    it: ""
    enUpdated: 2026-12-21

  materialNormal:
    en: The view-space normal that the material's normal map or bump map gives.
    it: ""
    enUpdated: 2026-12-21

  materialOpacity:
    en: The material's `opacity` times its `alphaMap`.
    it: ""
    enUpdated: 2026-12-21

  materialRoughness:
    en: The material's `roughness` times its map.
    it: ""
    enUpdated: 2026-12-21

  MathNode:
    en: A call of a built-in function.
    it: ""
    enUpdated: 2026-12-21

  MathNode#constructor/method:
    en: Such as `sin` or `mix`.
    it: ""
    enUpdated: 2026-12-21

  max:
    en: The largest operand, component by component.
    it: ""
    enUpdated: 2026-12-21

  MemberType:
    en: "The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct."
    it: ""
    enUpdated: 2026-12-21

  min:
    en: The smallest operand, component by component.
    it: ""
    enUpdated: 2026-12-21

  mix:
    en: Blends linearly from the first operand to the second, by the third.
    it: ""
    enUpdated: 2026-12-21

  mod:
    en: "Gives the remainder: truncated for integers, floored for floats."
    it: ""
    enUpdated: 2026-12-21

  modelNormalMatrix:
    en: Maps the object's normals to world space.
    it: ""
    enUpdated: 2026-12-21

  modelPosition:
    en: Where the object's origin is, in world space.
    it: ""
    enUpdated: 2026-12-21

  modelScale:
    en: The object's scale in world space, without sign.
    it: ""
    enUpdated: 2026-12-21

  modelViewMatrix:
    en: Maps the object's local space to view space.
    it: ""
    enUpdated: 2026-12-21

  modelViewProjection:
    en: The position in clip space.
    it: ""
    enUpdated: 2026-12-21

  modelWorldMatrix:
    en: Maps the object's local space to world space.
    it: ""
    enUpdated: 2026-12-21

  mul:
    en: Multiplies components, or matrices as in linear algebra.
    it: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float:
    en: A sum of ever finer and weaker noise, in three dimensions.
    it: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/amplitude:
    en: Multiplies the result.
    it: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/diminish:
    en: Multiplies the strength from one octave to the next; by default 0.5.
    it: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/lacunarity:
    en: Multiplies the frequency from one octave to the next; by default 2.
    it: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/octaves:
    en: By default 3.
    it: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  mx_noise_float:
    en: Smooth noise from about -1 to 1, in two or three dimensions.
    it: ""
    enUpdated: 2026-12-21

  mx_noise_float/amplitude:
    en: Multiplies the result.
    it: ""
    enUpdated: 2026-12-21

  mx_noise_float/pivot:
    en: Added to the result.
    it: ""
    enUpdated: 2026-12-21

  mx_noise_float/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  mx_noise_vec3:
    en: Three unrelated channels of {@link mx_noise_float}.
    it: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/amplitude:
    en: Multiplies the result.
    it: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/pivot:
    en: Added to the result.
    it: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/point:
    en: By default `uv()`.
    it: Il valore predefinito è `uv()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89a4ece

  negate:
    en: Flips the sign.
    it: ""
    enUpdated: 2026-12-21

  Node:
    en: One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader code in `generate()`.
    it: ""
    enUpdated: 2026-12-21

  Node#analyze:
    en: "The second stage: counts the uses of the children, to find which values to keep in variables."
    it: ""
    enUpdated: 2026-12-21

  Node#analyze/output:
    en: The node that first used this one.
    it: ""
    enUpdated: 2026-12-21

  Node#build:
    en: Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
    it: ""
    enUpdated: 2026-12-21

  Node#build/output:
    en: The type to convert the code to.
    it: ""
    enUpdated: 2026-12-21

  Node#customCacheKey:
    en: Override it to give a number for the state that shapes the code; a change rebuilds the shader.
    it: ""
    enUpdated: 2026-12-21

  Node#deserialize:
    en: Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
    it: ""
    enUpdated: 2026-12-21

  Node#dispose:
    en: Sends the `dispose` event, on which renderers free what they hold for the node.
    it: ""
    enUpdated: 2026-12-21

  Node#generate:
    en: "The third stage: returns the shader code of the result."
    it: ""
    enUpdated: 2026-12-21

  Node#generate/output:
    en: The type of the result.
    it: ""
    enUpdated: 2026-12-21

  Node#getArrayCount:
    en: Gives the length of an array, and null for other types.
    it: ""
    enUpdated: 2026-12-21

  Node#getCacheKey:
    en: Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
    it: ""
    enUpdated: 2026-12-21

  Node#getCacheKey/force:
    en: Recomputes it, even if no node had `needsUpdate` set.
    it: ""
    enUpdated: 2026-12-21

  Node#getCacheKey/ignores:
    en: Nodes to leave out.
    it: ""
    enUpdated: 2026-12-21

  Node#getChildren:
    en: Yields the nodes in the public properties, also those inside arrays and plain objects.
    it: ""
    enUpdated: 2026-12-21

  Node#getElementType:
    en: Gives the type of one component, column or array element.
    it: ""
    enUpdated: 2026-12-21

  Node#getHash:
    en: Nodes with equal hashes are built as one. By default it is the uuid.
    it: ""
    enUpdated: 2026-12-21

  Node#getMemberType:
    en: Gives the type of a struct's member, or `void` if there is none.
    it: ""
    enUpdated: 2026-12-21

  Node#getNodeType:
    en: Determines the type of the result.
    it: ""
    enUpdated: 2026-12-21

  Node#getScope:
    en: Gives the node that an assignment to this one changes.
    it: ""
    enUpdated: 2026-12-21

  Node#getSerializeChildren:
    en: Lists the children, each with the property that holds it.
    it: ""
    enUpdated: 2026-12-21

  Node#getShared:
    en: Gives the first node of the build that has this node's hash.
    it: ""
    enUpdated: 2026-12-21

  Node#getUpdateAfterType:
    en: Tells how often `updateAfter()` runs.
    it: ""
    enUpdated: 2026-12-21

  Node#getUpdateBeforeType:
    en: Tells how often `updateBefore()` runs.
    it: ""
    enUpdated: 2026-12-21

  Node#getUpdateType:
    en: Tells how often `update()` runs.
    it: ""
    enUpdated: 2026-12-21

  Node#global:
    en: Whether the node is built once for a whole shader function, whatever context uses it.
    it: ""
    enUpdated: 2026-12-21

  Node#id:
    en: An integer that increases with each new node.
    it: ""
    enUpdated: 2026-12-21

  Node#isGlobal:
    en: Tells whether the node is {@link Node#global} in this build.
    it: ""
    enUpdated: 2026-12-21

  Node#isNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Node#name:
    en: Names the value in the generated shader.
    it: ""
    enUpdated: 2026-12-21

  Node#needsUpdate:
    en: Set it to true to rebuild the shaders that hold the node.
    it: ""
    enUpdated: 2026-12-21

  Node#nodeType:
    en: The type of the result, such as `vec3`; null if it follows from other nodes.
    it: ""
    enUpdated: 2026-12-21

  Node#onFrameUpdate:
    en: Calls back once a frame.
    it: ""
    enUpdated: 2026-12-21

  Node#onObjectUpdate:
    en: Calls back for each object that is drawn.
    it: ""
    enUpdated: 2026-12-21

  Node#onReference:
    en: Makes a callback the node's `updateReference()`.
    it: ""
    enUpdated: 2026-12-21

  Node#onRenderUpdate:
    en: Calls back once a render.
    it: ""
    enUpdated: 2026-12-21

  Node#onUpdate:
    en: Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
    it: ""
    enUpdated: 2026-12-21

  Node#parents:
    en: Whether a build lists the node's users in `builder.getNodeProperties(node).parents`.
    it: ""
    enUpdated: 2026-12-21

  Node#serialize:
    en: Writes the node's state into `json`, with its children as uuids.
    it: ""
    enUpdated: 2026-12-21

  Node#setName:
    en: Sets {@link Node#name}.
    it: ""
    enUpdated: 2026-12-21

  Node#setup:
    en: The first stage of a build. Return the node that stands in for this one, if there is any.
    it: ""
    enUpdated: 2026-12-21

  Node#toJSON:
    en: Writes the graph as data that {@link NodeLoader} reads.
    it: ""
    enUpdated: 2026-12-21

  Node#toJSON/meta:
    en: Collects nodes and textures; without it the result holds them.
    it: ""
    enUpdated: 2026-12-21

  Node#traverse:
    en: Visits this node and each node below it once, parents first.
    it: ""
    enUpdated: 2026-12-21

  Node#type:
    en: The `type` of the node's class.
    it: ""
    enUpdated: 2026-12-21

  Node#update:
    en: Runs before the uniforms are read. Return false to be asked again.
    it: ""
    enUpdated: 2026-12-21

  Node#updateAfter:
    en: Runs after the draw. Return false to be asked again.
    it: ""
    enUpdated: 2026-12-21

  Node#updateAfterType:
    en: How often `updateAfter()` runs.
    it: ""
    enUpdated: 2026-12-21

  Node#updateBefore:
    en: Runs before the draw is prepared, and may render. Return false to be asked again.
    it: ""
    enUpdated: 2026-12-21

  Node#updateBeforeType:
    en: How often `updateBefore()` runs.
    it: ""
    enUpdated: 2026-12-21

  Node#updateReference:
    en: Gives the object that the node currently refers to. Updates are tracked for each such object.
    it: ""
    enUpdated: 2026-12-21

  Node#updateType:
    en: How often `update()` runs.
    it: ""
    enUpdated: 2026-12-21

  Node#uuid:
    en: Identifies the node, also in JSON.
    it: ""
    enUpdated: 2026-12-21

  Node#version:
    en: Counts how often `needsUpdate` was set.
    it: ""
    enUpdated: 2026-12-21

  Node.type:
    en: The name under which the class is saved and loaded.
    it: ""
    enUpdated: 2026-12-21

  NodeAccess:
    en: What a shader may do with a storage buffer or storage texture.
    it: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_ONLY:
    en: Allows only reading.
    it: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_WRITE:
    en: Allows reading and writing.
    it: ""
    enUpdated: 2026-12-21

  NodeAccess.WRITE_ONLY:
    en: Allows only writing.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder:
    en: Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#addLineFlowCode:
    en: Adds a statement to the block that is being written.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#addNode:
    en: Registers a node for updates, even if it adds no code.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#build:
    en: Builds the material's shaders.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildCompute:
    en: Builds a compute shader.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildFunctionCode:
    en: Gives the source of a function that has a layout.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildFunctionCode/shaderNode:
    en: The `shaderNode` of what `Fn()` returns.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildStage:
    en: The step that the build is in.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#camera:
    en: The camera in use.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#computeShader:
    en: The source of the compute stage, once built.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#directives:
    en: For each stage, the directives or extensions that it turns on.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#format:
    en: Converts code from one type to another.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#fragmentShader:
    en: The source of the fragment stage, once built.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#geometry:
    en: The geometry that feeds the shader.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#getDataFromNode:
    en: Gives an object in which a node may keep what it likes, for one stage of this build.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#getNodeProperties:
    en: Gives the object that carries a node's values from `setup()` to `generate()`.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#getPropertyName:
    en: Gives the code that names a uniform, a varying or a variable.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#getUniformBufferLimit:
    en: Gives the most bytes that a block of uniforms may take.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#getUniformFromNode:
    en: Assigns a uniform its slot, which is the same in all stages.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#getUniformFromNode/type:
    en: For an array, the type of one element.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#isAvailable:
    en: Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#isWGSL:
    en: Whether the language is WGSL rather than GLSL.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#material:
    en: The material to build.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#object:
    en: The object to build for; null for a compute shader.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#renderer:
    en: The renderer that will run the shader.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#scene:
    en: The scene being drawn.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#shaderStage:
    en: The stage that is being built.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#uniformGroups:
    en: For each stage, the blocks of uniforms that it reads, by how often they change.
    it: ""
    enUpdated: 2026-12-21

  NodeBuilder#vertexShader:
    en: The source of the vertex stage, once built.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame:
    en: What is being drawn, as the update methods of nodes see it.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#camera:
    en: The camera in use; null in a compute pass.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#material:
    en: The material being drawn; null in a compute pass.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#object:
    en: The object being drawn; null in a compute pass.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#renderer:
    en: The renderer at work.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#renderId:
    en: Differs for each render.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#scene:
    en: The scene being drawn; null in a compute pass.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#time:
    en: Seconds since the first frame.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#update:
    en: "Starts a frame: advances `frameId`, `time` and `deltaTime`."
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#updateAfterNode:
    en: Calls the node's `updateAfter()` if it is due.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#updateBeforeNode:
    en: Calls the node's `updateBefore()` if it is due.
    it: ""
    enUpdated: 2026-12-21

  NodeFrame#updateNode:
    en: Calls the node's `update()` if it is due.
    it: ""
    enUpdated: 2026-12-21

  NodeJSON:
    en: A node as plain data. A subclass adds entries of its own.
    it: ""
    enUpdated: 2026-12-21

  NodeMeta:
    en: What has been written so far, or read so far, by uuid.
    it: ""
    enUpdated: 2026-12-21

  NodeMeta#images:
    en: The JSON of the textures' images.
    it: ""
    enUpdated: 2026-12-21

  NodeMeta#nodes:
    en: JSON while writing, nodes while reading.
    it: ""
    enUpdated: 2026-12-21

  NodeMeta#textures:
    en: JSON while writing, textures while reading.
    it: ""
    enUpdated: 2026-12-21

  nodeObject:
    en: Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
    it: ""
    enUpdated: 2026-12-21

  NodeUpdateType:
    en: "How often a node's update method runs: never, or once a frame, a render or an object."
    it: ""
    enUpdated: 2026-12-21

  NodeUpdateType.FRAME:
    en: Runs once per frame.
    it: ""
    enUpdated: 2026-12-21

  NodeUpdateType.NONE:
    en: Never runs.
    it: ""
    enUpdated: 2026-12-21

  NodeUpdateType.OBJECT:
    en: Runs for each object that is drawn.
    it: ""
    enUpdated: 2026-12-21

  NodeUpdateType.RENDER:
    en: Runs once per render.
    it: ""
    enUpdated: 2026-12-21

  NodeValue:
    en: A node, or a JavaScript value that stands for a constant.
    it: ""
    enUpdated: 2026-12-21

  normalGeometry:
    en: The geometry's `normal` attribute, unchanged.
    it: ""
    enUpdated: 2026-12-21

  normalize:
    en: Scales a vector to length 1.
    it: ""
    enUpdated: 2026-12-21

  normalLocal:
    en: The vertex normal in the object's space, after morphing, skinning and instancing.
    it: ""
    enUpdated: 2026-12-21

  normalMap:
    en: Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
    it: ""
    enUpdated: 2026-12-21

  normalMap/scale:
    en: Multiplies x and y.
    it: ""
    enUpdated: 2026-12-21

  normalView:
    en: The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
    it: ""
    enUpdated: 2026-12-21

  normalWorld:
    en: The unit shading normal in world space.
    it: ""
    enUpdated: 2026-12-21

  not:
    en: True where the operand is false.
    it: ""
    enUpdated: 2026-12-21

  notEqual:
    en: Tests `a != b` for each component.
    it: ""
    enUpdated: 2026-12-21

  numWorkgroups:
    en: The number of workgroups in the dispatch.
    it: ""
    enUpdated: 2026-12-21

  oneMinus:
    en: Subtracts a value from 1.
    it: ""
    enUpdated: 2026-12-21

  OperationNode:
    en: An operator, built-in function or statement, applied to its arguments.
    it: ""
    enUpdated: 2026-12-21

  OperationNode#isMathNode:
    en: Whether it calls a built-in function.
    it: ""
    enUpdated: 2026-12-21

  OperationNode#isOperationNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  OperationNode#isOperatorNode:
    en: Whether it is an operator, such as `+`.
    it: ""
    enUpdated: 2026-12-21

  OperationNode#isVarNode:
    en: Whether it declares a variable.
    it: ""
    enUpdated: 2026-12-21

  OperationNode#isVaryingNode:
    en: Whether it is a varying.
    it: ""
    enUpdated: 2026-12-21

  OperationNode#op:
    en: The name of the operation, such as `add`.
    it: ""
    enUpdated: 2026-12-21

  OperationNode#setInterpolation:
    en: Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
    it: ""
    enUpdated: 2026-12-21

  OperatorNode:
    en: An operation that is written as a symbol.
    it: ""
    enUpdated: 2026-12-21

  OperatorNode#constructor/op:
    en: Such as `+` or `<=`.
    it: ""
    enUpdated: 2026-12-21

  or:
    en: True where any operand is true.
    it: ""
    enUpdated: 2026-12-21

  oscSine:
    en: Swings from 0 to 1 and back, with a period of 1.
    it: ""
    enUpdated: 2026-12-21

  oscSine/phase:
    en: By default `time`.
    it: ""
    enUpdated: 2026-12-21

  output:
    en: The material's shaded color, for `outputNode` and `fogNode` to work on.
    it: ""
    enUpdated: 2026-12-21

  packHalf2x16:
    en: Stores two 16-bit floats in one integer, x in the low bits.
    it: ""
    enUpdated: 2026-12-21

  packSnorm2x16:
    en: Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
    it: ""
    enUpdated: 2026-12-21

  packUnorm2x16:
    en: Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
    it: ""
    enUpdated: 2026-12-21

  PI:
    en: Half a turn, in radians.
    it: ""
    enUpdated: 2026-12-21

  PMREMNode:
    en: Reads an environment as a surface of some roughness reflects it.
    it: ""
    enUpdated: 2026-12-21

  PMREMNode#levelNode:
    en: The roughness; null leaves it to the material or background.
    it: ""
    enUpdated: 2026-12-21

  PMREMNode#uvNode:
    en: The world-space direction; null leaves it to the material or background.
    it: ""
    enUpdated: 2026-12-21

  PMREMNode#value:
    en: A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time.
    it: ""
    enUpdated: 2026-12-21

  pmremTexture:
    en: Reads an environment texture, blurred as by a surface of the given roughness.
    it: ""
    enUpdated: 2026-12-21

  pmremTexture/direction:
    en: In world space.
    it: Nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf77553e

  positionGeometry:
    en: The geometry's `position` attribute, unchanged.
    it: ""
    enUpdated: 2026-12-21

  positionLocal:
    en: The position in the object's space, after morphing, skinning and instancing.
    it: ""
    enUpdated: 2026-12-21

  positionView:
    en: The position in view space, where the camera looks along -Z.
    it: ""
    enUpdated: 2026-12-21

  positionViewDirection:
    en: The unit vector from the surface toward the viewer, in view space.
    it: ""
    enUpdated: 2026-12-21

  positionWorld:
    en: The position in world space.
    it: ""
    enUpdated: 2026-12-21

  positionWorldDirection:
    en: The unit direction from the object's origin to the position, in world space.
    it: ""
    enUpdated: 2026-12-21

  pow:
    en: Raises a base, which must not be negative, to a power.
    it: ""
    enUpdated: 2026-12-21

  pow2:
    en: The square.
    it: Il quadrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r12da250

  pow3:
    en: The third power.
    it: ""
    enUpdated: 2026-12-21

  pow4:
    en: The fourth power.
    it: ""
    enUpdated: 2026-12-21

  property:
    en: Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
    it: ""
    enUpdated: 2026-12-21

  radians:
    en: Converts degrees to radians.
    it: Converte i gradi in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdecf915

  rangeFogFactor:
    en: Rises smoothly from 0 at the depth `near` to 1 at `far`.
    it: ""
    enUpdated: 2026-12-21

  reciprocal:
    en: One divided by the value.
    it: ""
    enUpdated: 2026-12-21

  reference:
    en: Follows a property of an object, by default of the one that is drawn.
    it: ""
    enUpdated: 2026-12-21

  reference/property:
    en: A path, such as `userData.speed`.
    it: ""
    enUpdated: 2026-12-21

  reference/type:
    en: Or `texture`.
    it: ""
    enUpdated: 2026-12-21

  ReferenceNode:
    en: A property of a JavaScript object, as a uniform or a texture.
    it: ""
    enUpdated: 2026-12-21

  ReferenceNode#object:
    en: What holds the property; null for the object that is drawn.
    it: ""
    enUpdated: 2026-12-21

  ReferenceNode#property:
    en: A path, such as `userData.speed`.
    it: ""
    enUpdated: 2026-12-21

  ReferenceNode#uniformType:
    en: The type of the value, or `texture`.
    it: ""
    enUpdated: 2026-12-21

  reflect:
    en: Mirrors an incoming direction at a unit normal.
    it: ""
    enUpdated: 2026-12-21

  reflectVector:
    en: The line of sight after the surface has mirrored it, in world space.
    it: ""
    enUpdated: 2026-12-21

  refract:
    en: Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
    it: ""
    enUpdated: 2026-12-21

  refractVector:
    en: The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
    it: ""
    enUpdated: 2026-12-21

  remap:
    en: Maps a value from one range to another, which is 0 to 1 by default.
    it: ""
    enUpdated: 2026-12-21

  remapClamp:
    en: Like {@link remap}, but stays inside the new range.
    it: ""
    enUpdated: 2026-12-21

  renderOutput:
    en: Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
    it: ""
    enUpdated: 2026-12-21

  Return:
    en: Leaves a compute shader, or a function that has a layout.
    it: ""
    enUpdated: 2026-12-21

  rotate:
    en: Turns a `vec2` by an angle, or a `vec3` by Euler angles in XYZ order, in radians.
    it: ""
    enUpdated: 2026-12-21

  rotateUV:
    en: Turns texture coordinates about a center.
    it: ""
    enUpdated: 2026-12-21

  rotateUV/angle:
    en: In radians.
    it: In radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45f659c

  rotateUV/center:
    en: By default the middle.
    it: ""
    enUpdated: 2026-12-21

  round:
    en: Rounds to the nearest integer, and halves to the even one.
    it: ""
    enUpdated: 2026-12-21

  saturate:
    en: Keeps a value between 0 and 1.
    it: ""
    enUpdated: 2026-12-21

  saturation:
    en: Scales a color's distance from gray.
    it: ""
    enUpdated: 2026-12-21

  saturation/amount:
    en: 1, the default, changes nothing.
    it: ""
    enUpdated: 2026-12-21

  screenCoordinate:
    en: The pixel's center, in pixels from the top left.
    it: ""
    enUpdated: 2026-12-21

  screenSize:
    en: The size of the canvas or render target, in pixels.
    it: ""
    enUpdated: 2026-12-21

  screenUV:
    en: The pixel's position on the canvas or render target, from 0 at the top left to 1.
    it: ""
    enUpdated: 2026-12-21

  select:
    en: Chooses `a` where the condition holds and `b` elsewhere.
    it: ""
    enUpdated: 2026-12-21

  shiftLeft:
    en: Moves bits up, by a count taken modulo 32.
    it: ""
    enUpdated: 2026-12-21

  shiftRight:
    en: Moves bits down, by a count taken modulo 32; signed integers keep their sign.
    it: ""
    enUpdated: 2026-12-21

  sign:
    en: Gives -1, 0 or 1.
    it: ""
    enUpdated: 2026-12-21

  sin:
    en: The sine of an angle in radians.
    it: ""
    enUpdated: 2026-12-21

  sinh:
    en: The hyperbolic sine.
    it: ""
    enUpdated: 2026-12-21

  smoothstep:
    en: Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
    it: ""
    enUpdated: 2026-12-21

  sqrt:
    en: The square root.
    it: ""
    enUpdated: 2026-12-21

  step:
    en: Gives 0 where the second operand is below the first, and 1 elsewhere.
    it: ""
    enUpdated: 2026-12-21

  storage:
    en: Lets shaders index an attribute's buffer.
    it: ""
    enUpdated: 2026-12-21

  storage/type:
    en: The type of one element; by default that of the attribute.
    it: ""
    enUpdated: 2026-12-21

  storageBarrier:
    en: Waits until all invocations of the workgroup have written their storage buffers.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode:
    en: An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on WebGL2 too.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#access:
    en: What compute shaders may do with it.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#bufferCount:
    en: The number of elements.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  StorageBufferNode#bufferType:
    en: The type of an element.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#constructor/bufferType:
    en: By default that of the attribute.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#isStorageBufferNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageBufferNode#setAccess:
    en: Sets {@link StorageBufferNode#access}.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#setAtomic:
    en: Sets {@link StorageBufferNode#isAtomic}.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#structTypeNode:
    en: The declaration of the elements, if they are structs.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#toAtomic:
    en: Makes its integers atomic.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#toAttribute:
    en: "Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced."
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#toReadOnly:
    en: Forbids writing.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferNode#value:
    en: Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped.
    it: ""
    enUpdated: 2026-12-21

  storageTexture:
    en: Binds a texture for `textureStore()` and `textureLoad()`.
    it: ""
    enUpdated: 2026-12-21

  storageTexture/texel:
    en: Reads that texel.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode:
    en: A texture that shaders write, or read, a texel at a time. It needs WebGPU.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode#access:
    en: A shader that both reads and writes the texture needs `readWrite`.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode#isStorageTextureNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageTextureNode#setAccess:
    en: Sets {@link StorageTextureNode#access}.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode#storeNode:
    en: What is written; null to read.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode#toReadOnly:
    en: Allows only reading.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode#toReadWrite:
    en: Allows reading and writing, which few formats support.
    it: ""
    enUpdated: 2026-12-21

  StorageTextureNode#toWriteOnly:
    en: Allows only writing.
    it: ""
    enUpdated: 2026-12-21

  Struct:
    en: Makes a value of a struct, from its members in order or by name. Those left out are zero.
    it: ""
    enUpdated: 2026-12-21

  struct:
    en: Declares a struct, whose members are read and assigned with `get()`.
    it: ""
    enUpdated: 2026-12-21

  StructTypeNode:
    en: The declaration of a struct.
    it: ""
    enUpdated: 2026-12-21

  StructTypeNode#getLength:
    en: Gives the 4-byte words that one value takes in a storage buffer, padding included.
    it: ""
    enUpdated: 2026-12-21

  StructTypeNode#getNodeType:
    en: Declares the struct in a build, and gives its type there.
    it: ""
    enUpdated: 2026-12-21

  StructTypeNode#isStructTypeNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StructTypeNode#membersLayout:
    en: The members, in order.
    it: ""
    enUpdated: 2026-12-21

  sub:
    en: Subtracts the other operands from the first.
    it: ""
    enUpdated: 2026-12-21

  subgroupAdd:
    en: Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
    it: ""
    enUpdated: 2026-12-21

  subgroupIndex:
    en: The index of the subgroup in its workgroup. Needs the feature `subgroups`.
    it: ""
    enUpdated: 2026-12-21

  subgroupSize:
    en: The number of invocations in a subgroup. Needs the feature `subgroups`.
    it: ""
    enUpdated: 2026-12-21

  Switch:
    en: Runs the first case that equals a value.
    it: ""
    enUpdated: 2026-12-21

  SwitchChain:
    en: The cases of a `Switch`.
    it: ""
    enUpdated: 2026-12-21

  SwitchChain#Case:
    en: Runs if one of the values matches; it never falls through.
    it: ""
    enUpdated: 2026-12-21

  SwitchChain#Default:
    en: Runs if no case matched.
    it: ""
    enUpdated: 2026-12-21

  tan:
    en: The tangent of an angle in radians.
    it: ""
    enUpdated: 2026-12-21

  tangentLocal:
    en: The vertex tangent in the object's space, after skinning and instancing.
    it: ""
    enUpdated: 2026-12-21

  tangentView:
    en: The unit tangent in view space, from the `tangent` attribute or else from `uv`.
    it: ""
    enUpdated: 2026-12-21

  tangentWorld:
    en: The unit tangent in world space.
    it: ""
    enUpdated: 2026-12-21

  tanh:
    en: The hyperbolic tangent.
    it: ""
    enUpdated: 2026-12-21

  TempNode:
    en: A node whose generated code is kept in a variable when it is used more than once.
    it: ""
    enUpdated: 2026-12-21

  TempNode#isTempNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  texture:
    en: Samples a texture. A depth texture gives a float, and one of integers gives integers.
    it: ""
    enUpdated: 2026-12-21

  texture/uv:
    en: By default the texture's UV channel, through its transform.
    it: ""
    enUpdated: 2026-12-21

  texture3D:
    en: Samples a volume.
    it: ""
    enUpdated: 2026-12-21

  texture3D/point:
    en: From 0 to 1 on each axis; by default the center.
    it: ""
    enUpdated: 2026-12-21

  textureLoad:
    en: Reads one texel, without filtering.
    it: ""
    enUpdated: 2026-12-21

  TextureNode:
    en: A sample of a texture. Its methods give new nodes that follow this node's `value`.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#bias:
    en: Adds to the mip level that the GPU chooses.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#biasNode:
    en: Added to the mip level that the GPU chooses.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#clone:
    en: Gives a node that samples in the same way.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#compare:
    en: Compares a depth with a depth texture, giving a float from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#compareNode:
    en: The depth to compare with.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#depth:
    en: Chooses the layer of an array texture.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#depthNode:
    en: The layer of an array texture.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#grad:
    en: Chooses the mip level by how the coordinates change from pixel to pixel.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#gradNode:
    en: How the coordinates change in x and in y.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#isTextureNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  TextureNode#level:
    en: Samples at a mip level.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#levelNode:
    en: The mip level.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#load:
    en: Reads one texel, without filtering.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#offset:
    en: Shifts the sample by whole texels.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#offsetNode:
    en: A shift in texels.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#referenceNode:
    en: The node that holds the texture, if another does.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#sample:
    en: Samples at other coordinates.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#sampler:
    en: False reads one texel, at integer coordinates.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#size:
    en: Gives the shader code for the size of a mip level, in texels.
    it: Restituisce il codice shader per le dimensioni di un livello di mipmap, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bb6e45

  TextureNode#uvNode:
    en: Where to sample; by default the texture's UV channel, through its transform.
    it: ""
    enUpdated: 2026-12-21

  TextureNode#value:
    en: The texture, which may be swapped at any time.
    it: ""
    enUpdated: 2026-12-21

  textureSize:
    en: Gives the shader code for the size of a mip level, in texels.
    it: Restituisce il codice shader per le dimensioni di un livello di mipmap, in texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bb6e45

  textureStore:
    en: Writes one texel of a storage texture.
    it: ""
    enUpdated: 2026-12-21

  time:
    en: Seconds since the first frame.
    it: ""
    enUpdated: 2026-12-21

  toneMapping:
    en: Fits a linear color into the display's range, and keeps its alpha.
    it: ""
    enUpdated: 2026-12-21

  toneMapping/exposure:
    en: The renderer's when null.
    it: ""
    enUpdated: 2026-12-21

  toneMappingExposure:
    en: The renderer's `toneMappingExposure`.
    it: ""
    enUpdated: 2026-12-21

  transformDirection:
    en: Turns a direction by a matrix, without translation, and normalizes it.
    it: ""
    enUpdated: 2026-12-21

  transformNormalToView:
    en: Transforms a normal from the object's local space to view space, at unit length.
    it: ""
    enUpdated: 2026-12-21

  transpose:
    en: Swaps the rows and columns of a matrix.
    it: ""
    enUpdated: 2026-12-21

  triplanarTexture:
    en: Projects textures along the three axes and blends them by the normal.
    it: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongY:
    en: By default the first texture.
    it: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongZ:
    en: By default the first texture.
    it: ""
    enUpdated: 2026-12-21

  trunc:
    en: Rounds toward zero.
    it: ""
    enUpdated: 2026-12-21

  TWO_PI:
    en: A whole turn, in radians.
    it: ""
    enUpdated: 2026-12-21

  uint:
    en: Makes or converts to an unsigned 32-bit integer, dropping any fraction.
    it: ""
    enUpdated: 2026-12-21

  uintBitsToFloat:
    en: Reads the bits of unsigned integers as floats.
    it: ""
    enUpdated: 2026-12-21

  uniform:
    en: Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
    it: ""
    enUpdated: 2026-12-21

  uniformArray:
    en: Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
    it: ""
    enUpdated: 2026-12-21

  UniformNode:
    en: A value that JavaScript may change between draws, without a new shader.
    it: ""
    enUpdated: 2026-12-21

  UniformNode#array:
    en: The `value` of a `uniformArray()`.
    it: ""
    enUpdated: 2026-12-21

  UniformNode#constructor/nodeType:
    en: By default that of the value.
    it: ""
    enUpdated: 2026-12-21

  UniformNode#isUniformNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  UniformNode#value:
    en: Read before each draw.
    it: ""
    enUpdated: 2026-12-21

  unpackHalf2x16:
    en: Undoes {@link packHalf2x16}.
    it: ""
    enUpdated: 2026-12-21

  unpackSnorm2x16:
    en: Undoes {@link packSnorm2x16}.
    it: ""
    enUpdated: 2026-12-21

  unpackUnorm2x16:
    en: Undoes {@link packUnorm2x16}.
    it: ""
    enUpdated: 2026-12-21

  uv:
    en: The geometry's texture coordinates.
    it: ""
    enUpdated: 2026-12-21

  uv/index:
    en: 0 reads `uv`, 1 reads `uv1`, and so on.
    it: ""
    enUpdated: 2026-12-21

  uvec2:
    en: Makes a vector of two unsigned integers.
    it: ""
    enUpdated: 2026-12-21

  uvec3:
    en: Makes a vector of three unsigned integers.
    it: ""
    enUpdated: 2026-12-21

  uvec4:
    en: Makes a vector of four unsigned integers.
    it: ""
    enUpdated: 2026-12-21

  Var:
    en: Declares a variable with a first value.
    it: ""
    enUpdated: 2026-12-21

  VarNode:
    en: A variable of the shader.
    it: ""
    enUpdated: 2026-12-21

  VarNode#constructor/node:
    en: Its first value.
    it: ""
    enUpdated: 2026-12-21

  varying:
    en: Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
    it: ""
    enUpdated: 2026-12-21

  VaryingNode:
    en: A value that is computed for each vertex and interpolated for each fragment.
    it: ""
    enUpdated: 2026-12-21

  varyingProperty:
    en: Gives a varying, shared by name, that the vertex stage assigns.
    it: ""
    enUpdated: 2026-12-21

  vec2:
    en: Makes a vector of two floats.
    it: ""
    enUpdated: 2026-12-21

  vec3:
    en: Makes a vector of three floats.
    it: ""
    enUpdated: 2026-12-21

  vec4:
    en: Makes a vector of four floats.
    it: ""
    enUpdated: 2026-12-21

  vertexColor:
    en: The geometry's `color` attribute with alpha, or white if it has none.
    it: ""
    enUpdated: 2026-12-21

  vertexIndex:
    en: The index of the vertex.
    it: ""
    enUpdated: 2026-12-21

  wgslFn:
    en: Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
    it: ""
    enUpdated: 2026-12-21

  wgslFn/includes:
    en: The functions and structs that it uses.
    it: Le funzioni e le struct che usa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c52a0d

  WGSLNodeBuilder:
    en: Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring pixels branch apart they are undefined, as in GLSL.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    it: Assembla il sorgente di ogni stadio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6edbff5

  WGSLNodeBuilder#builtins:
    en: The built-in values in use, by where they are declared and by name.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableClipDistances:
    en: Allows clip distances in the vertex stage.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language, and throws if the device lacks it.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableHardwareClipping:
    en: Declares the array of `getClipDistance()`.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableShaderF16:
    en: Allows 16-bit floats.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableSubGroups:
    en: Allows subgroup operations.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableSubgroupsF16:
    en: Allows subgroup operations on 16-bit floats.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    it: Restituisce il codice shader di un tipo array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ae3715

  WGSLNodeBuilder#generateArrayDeclaration/count:
    en: Zero if a buffer decides it.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#generateStorageTextureLoad:
    en: Reads one texel of a storage texture, which has only the level that is bound.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getAttributes:
    en: Lists the attributes, as parameters of the vertex stage.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    it: Restituisce il nome della funzione che legge i bit come un altro tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9a75bf

  WGSLNodeBuilder#getBuiltin:
    en: Declares a built-in value, and gives the name that it has in the main function.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBuiltin/name:
    en: Its name in WGSL.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBuiltin/property:
    en: The name to give it, unless it has one.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBuiltins:
    en: Lists the declarations of the built-in values.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    it: Restituisce il nome dell'array che riceve le distanze di un vertice dai piani di taglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra69cdfc

  WGSLNodeBuilder#getDirectives:
    en: Lists the directives of a stage.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getDrawIndex:
    en: "Gives null: WebGPU has no index of the draw within a multi-draw."
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getInvocationLocalIndex:
    en: Gives the shader code for an invocation's index in its workgroup.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getInvocationSubgroupIndex:
    en: Gives the shader code for an invocation's index in its subgroup.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getMethod:
    en: Names a built-in function, and declares it if the language lacks it.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getMethod/type:
    en: The type of the first operand.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getNodeAccess:
    en: Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage textures in the fragment stage.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getOutputStructName:
    en: Names the struct that the fragment stage returns.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getScopedArray:
    en: Declares an array outside the functions, and gives its name.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getScopedArray/scope:
    en: "`workgroup` or `private`."
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getScopedArrays:
    en: Lists the arrays of `getScopedArray()`, which only the compute stage has.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getStorageAccess:
    en: Gives the WGSL for the result of `getNodeAccess()`.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getSubgroupSize:
    en: Gives the shader code for the size of a subgroup.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    it: Restituisce il codice shader per l'indice del vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ac3620

  WGSLNodeBuilder#hasBuiltin:
    en: Tells whether a built-in value is declared.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#isFlipY:
    en: Tells whether pixels are counted from the bottom, which they never are in WGSL.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#scopedArrays:
    en: The arrays that a workgroup or an invocation holds, by name.
    it: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#uniformGroupsBindings:
    en: Where each block of uniforms is bound, in all stages.
    it: ""
    enUpdated: 2026-12-21

  workgroupArray:
    en: Makes an array that the invocations of a workgroup share.
    it: ""
    enUpdated: 2026-12-21

  workgroupBarrier:
    en: Waits until all invocations of the workgroup have written their workgroup arrays.
    it: ""
    enUpdated: 2026-12-21

  workgroupId:
    en: The coordinates of the workgroup in the dispatch.
    it: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode:
    en: An array that the invocations of a workgroup share. It starts zeroed.
    it: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#bufferCount:
    en: The number of elements.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  WorkgroupInfoNode#bufferType:
    en: The type of an element.
    it: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#constructor/scope:
    en: "`Workgroup`, or `Private` for an array of each invocation's own."
    it: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    it: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#isWorkgroupInfoNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WorkgroupInfoNode#scope:
    en: Which invocations share the array.
    it: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#toAtomic:
    en: Makes its integers atomic.
    it: ""
    enUpdated: 2026-12-21

  workingToColorSpace:
    en: Converts a color from the working color space to another.
    it: ""
    enUpdated: 2026-12-21

  xor:
    en: True where the two operands differ.
    it: ""
    enUpdated: 2026-12-21
