# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Assignable:
    en: "What can be stored in a type: a scalar fills a vector."
    it: "Ciò che si può memorizzare in un tipo: uno scalare riempie un vettore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7211ee

  Assigners:
    en: The signatures of the assignment operators.
    it: Le firme degli operatori di assegnazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51ded75

  Assigners#other:
    en: Assigns the result of any other operation.
    it: Assegna il risultato di qualsiasi altra operazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc9f017

  Assigners#product:
    en: Assigns a product, which may involve a matrix.
    it: Assegna un prodotto, che può coinvolgere una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ee2757

  BaseEvent:
    en: The minimum that a dispatched event holds.
    it: Il contenuto minimo di un evento inviato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf0aa5b5

  BaseEvent#type:
    en: The event's name.
    it: Il nome dell'evento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26e29cf

  BufferAttributeJSON:
    en: A stored attribute.
    it: Un attributo memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe18d03

  "BufferAttributeJSON#[property: string]":
    en: Further properties, which depend on the class.
    it: Altre proprietà, che dipendono dalla classe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b9d9df

  BufferAttributeJSON#array:
    en: The values as stored.
    it: I valori così come sono memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15b2394

  BufferAttributeJSON#itemSize:
    en: Components per item.
    it: Il numero di componenti per elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11dde6b

  BufferAttributeJSON#type:
    en: The typed array's class name.
    it: Il nome della classe dell'array tipizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r861d31d

  BufferGeometryJSON:
    en: "A stored geometry: either its constructor's parameters or its vertex data."
    it: "Una geometria memorizzata: i parametri del suo costruttore oppure i dati dei suoi vertici."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8192af

  BufferGeometryJSON#data:
    en: The vertex data.
    it: I dati dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc0ad1e3

  BufferGeometryJSON#type:
    en: Chooses the class when loading.
    it: Determina la classe durante il caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7337a91

  ChainedNode:
    en: A node with its chained methods.
    it: Un nodo con i suoi metodi concatenabili.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r675daea

  Disposable:
    en: Anything that holds resources until it is told to free them.
    it: Qualsiasi cosa che trattiene risorse finché non le si chiede di liberarle.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdbfbc58

  Disposable#dispose:
    en: Frees the resources.
    it: Libera le risorse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r093adb6

  DisposableEventMap:
    en: The events of something that holds GPU memory.
    it: Gli eventi di qualcosa che occupa memoria nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rebd68fa

  DisposableEventMap#dispose:
    en: Its `dispose()` was called.
    it: È stato chiamato il suo `dispose()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d056f3

  Event:
    en: What every listener receives, besides the payload.
    it: Ciò che ogni listener riceve, oltre ai dati dell'evento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r85bf0b9

  Event#target:
    en: The dispatcher; valid only during the dispatch.
    it: L'oggetto che invia l'evento; valido solo durante l'invio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re213d39

  Event#type:
    en: The event's name.
    it: Il nome dell'evento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26e29cf

  EventListener:
    en: A function that receives one kind of event.
    it: Una funzione che riceve un tipo di evento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfcf4abb

  FunctionLayout:
    en: The signature of a shader function.
    it: La firma di una funzione di shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8b0767d

  FunctionLayout#inputs:
    en: Its parameters, in order.
    it: I suoi parametri, in ordine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4648d9a

  FunctionLayout#name:
    en: Its name in the shader.
    it: Il suo nome nello shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d7d7a0

  FunctionLayout#type:
    en: The type of its result.
    it: Il tipo del suo risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra946d80

  GLTFAccessorDef:
    en: An entry of `accessors`.
    it: Una voce di `accessors`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r454c34b

  GLTFAccessorDef#bufferView:
    en: An index into `bufferViews`.
    it: Un indice in `bufferViews`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f0e1e3

  GLTFAccessorDef#byteOffset:
    en: Where the data starts, in bytes.
    it: Il punto in cui iniziano i dati, in byte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd788155

  GLTFAccessorDef#componentType:
    en: The WebGL code of the number type, such as 5126 for floats.
    it: Il codice WebGL del tipo numerico, ad esempio 5126 per i float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra3c4dfa

  GLTFAccessorDef#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  GLTFAccessorDef#max:
    en: The maximum of each component.
    it: Il massimo di ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfef05b6

  GLTFAccessorDef#min:
    en: The minimum of each component.
    it: Il minimo di ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e90e06

  GLTFAccessorDef#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    it: Indica se gli interi rappresentano valori da 0 a 1, o da -1 a 1 se hanno segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r211ba5d

  GLTFAccessorDef#sparse:
    en: Items that replace some of the others.
    it: Elementi che ne sostituiscono alcuni degli altri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53c05d5

  GLTFAccessorDef#type:
    en: The shape of an item, such as `SCALAR` or `VEC3`.
    it: La forma di un elemento, ad esempio `SCALAR` o `VEC3`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4027e97

  GLTFAnimationDef:
    en: An entry of `animations`.
    it: Una voce di `animations`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda20d06

  GLTFAnimationDef#channels:
    en: Each connects a sampler to a target.
    it: Ciascuno collega un campionatore a una destinazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4f94c5

  GLTFAnimationDef#samplers:
    en: Keyframe times and values, as accessor indices.
    it: I tempi e i valori dei keyframe, come indici di accessor.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra063009

  GLTFBufferViewDef:
    en: An entry of `bufferViews`.
    it: Una voce di `bufferViews`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r697e979

  GLTFBufferViewDef#buffer:
    en: An index into `buffers`.
    it: Un indice in `buffers`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb361f0a

  GLTFBufferViewDef#byteLength:
    en: The size of the data, in bytes.
    it: La dimensione dei dati, in byte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r727c9ec

  GLTFBufferViewDef#byteOffset:
    en: Where the data starts, in bytes.
    it: Il punto in cui iniziano i dati, in byte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd788155

  GLTFBufferViewDef#byteStride:
    en: Bytes from one item to the next.
    it: I byte dall'inizio di un elemento al successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff03884

  GLTFBufferViewDef#target:
    en: The WebGL code for vertex or index data.
    it: Il codice WebGL per i dati dei vertici o degli indici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb7c0fda

  GLTFCameraDef:
    en: An entry of `cameras`.
    it: Una voce di `cameras`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r614a156

  GLTFCameraDef#orthographic:
    en: The orthographic projection; `xmag` and `ymag` are half sizes.
    it: La proiezione ortografica; `xmag` e `ymag` sono metà delle dimensioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ec7ca7

  GLTFCameraDef#perspective:
    en: The perspective projection; `yfov` is in radians.
    it: La proiezione prospettica; `yfov` è in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r273c324

  GLTFCameraDef#type:
    en: "`perspective` or `orthographic`."
    it: "`perspective` o `orthographic`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81a0bef

  GLTFDef:
    en: What any object in a glTF file may carry.
    it: Ciò che qualsiasi oggetto di un file glTF può contenere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: recda850

  GLTFDef#extensions:
    en: Extension data by extension name.
    it: I dati delle estensioni, per nome di estensione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: radc6a39

  GLTFDef#extras:
    en: Data for applications.
    it: Dati per le applicazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6003cf3

  GLTFDef#name:
    en: A label, which need not be unique.
    it: Un'etichetta, non necessariamente univoca.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc4dc54

  GLTFDependencies:
    en: What each type of dependency resolves to. Augment it with a plugin's own types.
    it: Ciò in cui si risolve ogni tipo di dipendenza. Si può estendere con i tipi propri di un plugin.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc939348

  GLTFDependencies#accessor:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#animation:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#buffer:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#bufferView:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#camera:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#light:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#material:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#mesh:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#node:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#scene:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#skin:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDependencies#texture:
    en: The loaded form of an entry of this type.
    it: La forma caricata di una voce di questo tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c4acd3

  GLTFDocument:
    en: The JSON of a whole glTF file.
    it: Il JSON di un intero file glTF.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra49e10a

  GLTFDocument#accessors:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#animations:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#asset:
    en: The version, generator and copyright.
    it: La versione, il generatore e il copyright.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3615c9b

  GLTFDocument#buffers:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#bufferViews:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#cameras:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    it: Le estensioni senza le quali il file non è leggibile, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d5fce3

  GLTFDocument#extensionsUsed:
    en: The extensions that the file uses, by name.
    it: Le estensioni usate dal file, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r606c3ad

  GLTFDocument#images:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#materials:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#meshes:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#nodes:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#samplers:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#scene:
    en: The index of the default scene.
    it: L'indice della scena predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4293865

  GLTFDocument#scenes:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#skins:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFDocument#textures:
    en: The entries that others refer to by index.
    it: Le voci a cui le altre fanno riferimento per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe2dd8c

  GLTFExtensions:
    en: Extension data by extension name. Augment it to type a plugin's own.
    it: I dati delle estensioni, per nome di estensione. Si può estendere per tipizzare quelli di un plugin.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd62baa2

  "GLTFExtensions#[name: string]":
    en: The data of any other extension.
    it: I dati di qualsiasi altra estensione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r528ec46

  GLTFExtensions#EXT_mesh_gpu_instancing:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#EXT_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_animation_pointer:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_draco_mesh_compression:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_lights_punctual:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_materials_pbrSpecularGlossiness:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_materials_variants:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_node_visibility:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFExtensions#KHR_texture_transform:
    en: The data of this extension, as its specification defines it.
    it: I dati di questa estensione, come li definisce la sua specifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racb1a09

  GLTFImageDef:
    en: An entry of `images`.
    it: Una voce di `images`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad1482f

  GLTFImageDef#bufferView:
    en: An index into `bufferViews`.
    it: Un indice in `bufferViews`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f0e1e3

  GLTFImageDef#mimeType:
    en: The format, such as `image/png`.
    it: Il formato, ad esempio `image/png`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r98378cd

  GLTFImageDef#uri:
    en: A path, a URL or a data URI.
    it: Un percorso, un URL o un URI di dati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e17c4f

  GLTFLightDef:
    en: A punctual light.
    it: Una luce puntuale (direzionale, puntiforme o spot).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd264fe0

  GLTFLightDef#color:
    en: Linear red, green and blue.
    it: Rosso, verde e blu lineari.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6299c55

  GLTFLightDef#intensity:
    en: Lux for directional lights, otherwise candela.
    it: In lux per le luci direzionali, altrimenti in candele.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa10337

  GLTFLightDef#range:
    en: The distance at which the light ends.
    it: La distanza a cui la luce termina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rabca237

  GLTFLightDef#spot:
    en: The cone's angles, in radians.
    it: Gli angoli del cono, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44dd24a

  GLTFLightDef#type:
    en: "`directional`, `point` or `spot`."
    it: "`directional`, `point` o `spot`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b768ce

  GLTFMaterialDef:
    en: An entry of `materials`.
    it: Una voce di `materials`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a11ce3

  GLTFMaterialDef#alphaCutoff:
    en: Under `MASK`, pixels with less alpha are dropped.
    it: Con `MASK`, i pixel con alfa inferiore vengono scartati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc58e380

  GLTFMaterialDef#alphaMode:
    en: "`OPAQUE`, `MASK` or `BLEND`."
    it: "`OPAQUE`, `MASK` o `BLEND`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7340c1

  GLTFMaterialDef#doubleSided:
    en: Draws both sides of each face.
    it: Disegna entrambi i lati di ogni faccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fa48ab

  GLTFMaterialDef#emissiveFactor:
    en: The emitted light, as linear red, green and blue.
    it: La luce emessa, come rosso, verde e blu lineari.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r231fd36

  GLTFMaterialDef#emissiveTexture:
    en: Multiplies `emissiveFactor`.
    it: Moltiplica `emissiveFactor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra4b78ca

  GLTFMaterialDef#normalTexture:
    en: A tangent-space normal map.
    it: Una mappa delle normali nello spazio tangente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5036e4

  GLTFMaterialDef#occlusionTexture:
    en: Its red channel dims indirect light.
    it: Il suo canale rosso attenua la luce indiretta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r266b8c9

  GLTFMaterialDef#pbrMetallicRoughness:
    en: The base color, metalness and roughness.
    it: Il colore di base, la metallicità e la rugosità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r968dc00

  GLTFMeshDef:
    en: An entry of `meshes`.
    it: Una voce di `meshes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r28b4d50

  GLTFMeshDef#primitives:
    en: Its parts, each with one material.
    it: Le sue parti, ciascuna con un solo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: radd0724

  GLTFMeshDef#weights:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  GLTFMeshoptDef:
    en: Where and how a buffer view is compressed.
    it: Dove e come è compressa una vista del buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09f5ad2

  GLTFMeshoptDef#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  GLTFMeshoptDef#filter:
    en: The transform that follows decoding.
    it: La trasformazione che segue la decodifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42566e0

  GLTFMeshoptDef#mode:
    en: "`ATTRIBUTES`, `TRIANGLES` or `INDICES`."
    it: "`ATTRIBUTES`, `TRIANGLES` o `INDICES`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r929a9eb

  GLTFNodeDef:
    en: An entry of `nodes`.
    it: Una voce di `nodes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3c43d8

  GLTFNodeDef#camera:
    en: An index into `cameras`.
    it: Un indice in `cameras`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff0356d

  GLTFNodeDef#children:
    en: Indices into `nodes`.
    it: Indici in `nodes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ref5a18d

  GLTFNodeDef#matrix:
    en: The local transform, column by column.
    it: La trasformazione locale, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b735d7

  GLTFNodeDef#mesh:
    en: An index into `meshes`.
    it: Un indice in `meshes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r437680c

  GLTFNodeDef#rotation:
    en: A unit quaternion, as x, y, z, w.
    it: Un quaternione unitario, come x, y, z, w.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf1c099

  GLTFNodeDef#scale:
    en: The size factor along each local axis.
    it: Il fattore di scala lungo ogni asse locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3465516

  GLTFNodeDef#skin:
    en: An index into `skins`.
    it: Un indice in `skins`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2bc3e9

  GLTFNodeDef#translation:
    en: Its position in the parent's space.
    it: La sua posizione nello spazio del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0007eb4

  GLTFNodeDef#weights:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  GLTFPrimitiveDef:
    en: The part of a mesh that one material draws.
    it: La parte di una mesh disegnata con un solo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46e46b9

  GLTFPrimitiveDef#attributes:
    en: Accessor indices by attribute name, such as `POSITION`.
    it: Gli indici degli accessor per nome di attributo, ad esempio `POSITION`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26ba50b

  GLTFPrimitiveDef#indices:
    en: An index into `accessors`.
    it: Un indice in `accessors`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r420328b

  GLTFPrimitiveDef#material:
    en: An index into `materials`.
    it: Un indice in `materials`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0f24c9

  GLTFPrimitiveDef#mode:
    en: The WebGL code of the draw mode; triangles by default.
    it: Il codice WebGL della modalità di disegno; per impostazione predefinita, triangoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r57a48a2

  GLTFPrimitiveDef#targets:
    en: The attributes of each morph target.
    it: Gli attributi di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec5c922

  GLTFTargetDef:
    en: What an animation channel drives.
    it: Ciò che un canale di animazione controlla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd30103e

  GLTFTargetDef#node:
    en: An index into `nodes`.
    it: Un indice in `nodes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r18c680d

  GLTFTargetDef#path:
    en: The animated property, such as `rotation`.
    it: La proprietà animata, ad esempio `rotation`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bc34a2

  GLTFTextureDef:
    en: An entry of `textures`.
    it: Una voce di `textures`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf71da4b

  GLTFTextureDef#sampler:
    en: An index into `samplers`.
    it: Un indice in `samplers`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7330a87

  GLTFTextureDef#source:
    en: An index into `images`.
    it: Un indice in `images`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd3d7d7e

  GLTFTextureInfoDef:
    en: One use of a texture by a material.
    it: Un uso di una texture da parte di un materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf45dc6f

  GLTFTextureInfoDef#index:
    en: An index into `textures`.
    it: Un indice in `textures`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9bc1e2

  GLTFTextureInfoDef#scale:
    en: Multiplies the x and y of a normal map.
    it: Moltiplica la x e la y di una mappa delle normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa842d8

  GLTFTextureInfoDef#strength:
    en: The strength of an occlusion map, from 0 to 1.
    it: L'intensità di una mappa di occlusione, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r064e240

  GLTFTextureInfoDef#texCoord:
    en: The number of the `TEXCOORD` attribute to read.
    it: Il numero dell'attributo `TEXCOORD` da leggere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf8ebbf6

  JSONMeta:
    en: Gathers shared resources by uuid while a scene is written.
    it: Raccoglie per uuid le risorse condivise durante la scrittura di una scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd56c245

  JSONMetadata:
    en: Says what wrote a JSON document.
    it: Indica che cosa ha scritto un documento JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7cecc8

  JSONMetadata#generator:
    en: The method that wrote it.
    it: Il metodo che lo ha scritto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb98a483

  JSONMetadata#type:
    en: The kind of thing stored.
    it: Il tipo di contenuto memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3113548

  JSONMetadata#version:
    en: The format's version.
    it: La versione del formato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2fb6336

  LoopRange:
    en: How a loop counts.
    it: Il modo in cui conta un ciclo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f139b3

  LoopRange#condition:
    en: The comparison that keeps the loop going.
    it: Il confronto che fa proseguire il ciclo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6381769

  LoopRange#end:
    en: What the counter is compared with.
    it: Il valore con cui viene confrontato il contatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bf3ce8

  LoopRange#name:
    en: The counter's name.
    it: Il nome del contatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r570f313

  LoopRange#start:
    en: The first value; 0 by default. Without an `end`, the loop counts down from one below it.
    it: Il primo valore; quello predefinito è 0. Senza `end`, il ciclo conta alla rovescia a partire da questo valore meno uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3db3919

  LoopRange#type:
    en: The counter's type; `int` by default.
    it: Il tipo del contatore; quello predefinito è `int`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r349211e

  LoopRange#update:
    en: The size of a step, or statements that advance the counter.
    it: L'ampiezza di un passo, o le istruzioni che fanno avanzare il contatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa3b430

  MaterialValues:
    en: The properties of a material that a program may set, all optional.
    it: Le proprietà di un materiale che un programma può impostare, tutte facoltative.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf86a171

  NodeAssignments:
    en: Each operator and function with `Assign` after its name, which stores the result in the node.
    it: Ogni operatore e funzione con `Assign` in coda al nome, che memorizza il risultato nel nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6ebd7a9

  NodeConversions:
    en: The conversions, such as `toVec3()`.
    it: Le conversioni, come `toVec3()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc3c43a8

  NodeConversions#toBool:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toBVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toBVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toBVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toColor:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toFloat:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toInt:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toIVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toIVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toIVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toMat2:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toMat3:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toMat4:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toUint:
    en: Converts to the type in its name.
    it: Converte nel tipo indicato dal nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r701819e

  NodeConversions#toUVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toUVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toUVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeConversions#toVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    it: Converte nel tipo indicato dal nome. Gli eventuali argomenti danno le componenti successive.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rdd5ee47

  NodeDisplay:
    en: The methods that prepare a color for display.
    it: I metodi che preparano un colore alla visualizzazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbc50f7

  NodeDisplay#colorSpaceToWorking:
    en: Converts this color to the working color space.
    it: Converte questo colore nello spazio colore di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17722b7

  NodeDisplay#renderOutput:
    en: Applies tone mapping and then a color space; by default the renderer's.
    it: Applica il tone mapping e poi uno spazio colore; per impostazione predefinita, quelli del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c44990

  NodeDisplay#toneMapping:
    en: Fits this linear color into the display's range; by default with the renderer's exposure.
    it: Adatta questo colore lineare alla gamma dello schermo; per impostazione predefinita, con l'esposizione del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8f7cd7

  NodeDisplay#workingToColorSpace:
    en: Converts this color from the working color space.
    it: Converte questo colore dallo spazio colore di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26ac942

  NodeOperators:
    en: The operators and built-in functions, as methods.
    it: Gli operatori e le funzioni integrate, come metodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra373887

  NodeOperators#mix:
    en: Blends linearly between two values, by this one.
    it: Interpola linearmente tra due valori, in base a questo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1f16f4

  NodeOperators#smoothstep:
    en: Rises smoothly from 0 to 1 as this value goes from one edge to the other.
    it: Sale dolcemente da 0 a 1 mentre questo valore va da una soglia all'altra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc991ec

  NodeOperators#step:
    en: Gives 0 where this value is below the edge, and 1 elsewhere.
    it: Restituisce 0 dove questo valore è sotto la soglia, e 1 altrove.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34fc89a

  NodeStatements:
    en: The methods for variables, parts and statements.
    it: I metodi per variabili, parti e istruzioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3da5739

  NodeStatements#assign:
    en: Stores a value in this variable, or in this part of one.
    it: Memorizza un valore in questa variabile, o in questa parte di una variabile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r861fbb0

  NodeStatements#decrement:
    en: Subtracts 1, and gives the value from before.
    it: Sottrae 1 e restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1e4c85

  NodeStatements#decrementBefore:
    en: Subtracts 1, and gives the new value.
    it: Sottrae 1 e restituisce il nuovo valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd10449c

  NodeStatements#discard:
    en: Drops the fragment if this condition holds.
    it: Scarta il frammento se vale questa condizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58871e3

  NodeStatements#element:
    en: Gives a component, a column or an array element, which can be assigned.
    it: Restituisce una componente, una colonna o un elemento di array, a cui si può assegnare un valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a67de1

  NodeStatements#get:
    en: Gives a member of a struct.
    it: Restituisce un membro di una struct.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reaa9a9d

  NodeStatements#increment:
    en: Adds 1, and gives the value from before.
    it: Aggiunge 1 e restituisce il valore precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6d40cb8

  NodeStatements#incrementBefore:
    en: Adds 1, and gives the new value.
    it: Aggiunge 1 e restituisce il nuovo valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55d024d

  NodeStatements#select:
    en: Chooses `a` where this condition holds and `b` elsewhere.
    it: Sceglie `a` dove vale questa condizione e `b` altrove.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d78bcf

  NodeStatements#toConst:
    en: Computes this value here and keeps it, read-only.
    it: Calcola qui questo valore e lo conserva, in sola lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r03c1958

  NodeStatements#toStack:
    en: Runs this node here, though nothing uses its result.
    it: Esegue qui questo nodo, anche se nulla ne usa il risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf645610

  NodeStatements#toVar:
    en: Declares a variable that starts with this value.
    it: Dichiara una variabile che ha questo valore iniziale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b69e6a

  NodeStatements#toVarying:
    en: Computes this value for each vertex and interpolates it for each fragment.
    it: Calcola questo valore per ogni vertice e lo interpola per ogni frammento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf61ec3a

  NodeStatements#toVertexStage:
    en: The same as `toVarying()`.
    it: Equivale a `toVarying()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89b7a08

  NodeType:
    en: The shader types that a node can have.
    it: I tipi di shader che un nodo può avere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb616110

  NodeWith:
    en: A node of type `T` with the members of the class `TNode`. Methods that return the node keep `T`. It is assignable to `TNode` if that class extends `Node<'unknown'>`.
    it: Un nodo di tipo `T` con i membri della classe `TNode`. I metodi che restituiscono il nodo conservano `T`. È assegnabile a `TNode` se quella classe estende `Node<'unknown'>`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra580dd0

  Object3DEventMap:
    en: The events of scene objects. Augment it to give every object more.
    it: Gli eventi degli oggetti della scena. Si può estendere per darne altri a ogni oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27114d3

  Object3DEventMap#added:
    en: The object was added to a parent.
    it: L'oggetto è stato aggiunto a un genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ed6357

  Object3DEventMap#childadded:
    en: A child was added.
    it: È stato aggiunto un figlio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ca11f6

  Object3DEventMap#childremoved:
    en: A child was removed.
    it: È stato rimosso un figlio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cb51fc

  Object3DEventMap#dispose:
    en: Its `dispose()` was called.
    it: È stato chiamato il suo `dispose()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d056f3

  Object3DEventMap#removed:
    en: The object was removed from its parent.
    it: L'oggetto è stato rimosso dal genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf608b00

  Object3DJSON:
    en: "A stored scene: a tree of objects and lists of the resources they use."
    it: "Una scena memorizzata: un albero di oggetti e gli elenchi delle risorse che usano."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2c9ddf

  Object3DJSON#metadata:
    en: Present on a whole document.
    it: Presente in un documento completo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ref784a1

  Object3DJSON#object:
    en: The root of the tree.
    it: La radice dell'albero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re14c784

  Object3DJSONObject:
    en: One object of a stored scene.
    it: Un oggetto di una scena memorizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3899d82

  Object3DJSONObject#children:
    en: Absent when there are none.
    it: Assente se non ce ne sono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0829f1b

  Object3DJSONObject#type:
    en: Chooses the class when loading.
    it: Determina la classe durante il caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7337a91

  Operand:
    en: A node of one of the types, or a JavaScript value that stands for one.
    it: Un nodo di uno dei tipi, o un valore JavaScript che ne rappresenta uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re385b8a

  Ranges:
    en: The range that a value is mapped from, and the one it is mapped to.
    it: L'intervallo di partenza di un valore e quello in cui viene trasportato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r56d1923

  ResourceJSON:
    en: A stored resource, which others refer to by its uuid.
    it: Una risorsa memorizzata, a cui le altre fanno riferimento tramite il suo uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf06703

  "ResourceJSON#[property: string]":
    en: Further properties, which depend on the class.
    it: Altre proprietà, che dipendono dalla classe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b9d9df

  ResourceJSON#uuid:
    en: Unique in the document.
    it: Univoco nel documento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4618f7b

  ShaderFn:
    en: A function of the shader; calling it gives a node.
    it: Una funzione dello shader; chiamarla restituisce un nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfab5943

  ShaderFn#call:
    en: Calls the function in the shader.
    it: Chiama la funzione nello shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb72a7ea

  ShaderFn#setLayout:
    en: Gives the function a signature, so that it is written once and called, not inlined.
    it: Assegna una firma alla funzione, così che venga scritta una volta e chiamata, anziché espansa inline.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9719665

  TypedNode:
    en: A node with the swizzles of its type. Every node is assignable to type `unknown`, and type `any` is assignable to every node.
    it: Un nodo con gli swizzle del suo tipo. Ogni nodo è assegnabile al tipo `unknown`, e il tipo `any` è assegnabile a ogni nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7d704b

  TypeName:
    en: "A type as it is passed in an argument: also `color`, or the name of a struct."
    it: "Un tipo così come si passa in un argomento: anche `color`, o il nome di una struct."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2295276

  UniformOf:
    en: A uniform of the shader type `T` that holds a `V`.
    it: Una uniform del tipo di shader `T` che contiene un `V`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6436caa

  Varying:
    en: A value that is interpolated between vertices.
    it: Un valore interpolato tra i vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3bd8c8b
