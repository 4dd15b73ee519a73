# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  DRACOLoader:
    en: Decodes Draco geometry in workers, for `.drc` files and for {@link GLTFLoader}.
    it: Decodifica nei worker le geometrie Draco, per i file `.drc` e per {@link GLTFLoader}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf2b08a9

  DRACOLoader#decodeDracoFile:
    en: Decodes chosen attributes.
    it: Decodifica gli attributi scelti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r593373f

  DRACOLoader#decodeDracoFile/colorSpace:
    en: The color space of the stored vertex colors; linear by default.
    it: Lo spazio colore dei colori dei vertici memorizzati; quello predefinito è lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8442f0

  DRACOLoader#decodeDracoFile/ids:
    en: Draco's unique id for each attribute name.
    it: L'id univoco di Draco per ogni nome di attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76af26e

  DRACOLoader#decodeDracoFile/types:
    en: For each name, an array type such as `'Uint8Array'`.
    it: Per ogni nome, un tipo di array come `'Uint8Array'`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b970b5

  DRACOLoader#dispose:
    en: Ends the workers.
    it: Termina i worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1a53cf

  DRACOLoader#maxDecodedBytes:
    en: The limit on one decoded geometry; 1 GiB by default.
    it: Il limite per una geometria decodificata; il valore predefinito è 1 GiB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a3cfbb

  DRACOLoader#parse:
    en: Decodes the bytes of a `.drc` file.
    it: Decodifica i byte di un file `.drc`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r521e92d

  DRACOLoader#preload:
    en: Starts fetching the decoder before it is needed.
    it: Inizia a scaricare il decodificatore prima che serva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5233bb5

  DRACOLoader#setDecoderConfig:
    en: With the type `js`, uses `draco_decoder.js` in place of WebAssembly.
    it: Con il tipo `js`, usa `draco_decoder.js` al posto di WebAssembly.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6032bf2

  DRACOLoader#setDecoderPath:
    en: Says where `draco_wasm_wrapper.js` and `draco_decoder.wasm` are.
    it: Specifica dove si trovano `draco_wasm_wrapper.js` e `draco_decoder.wasm`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r069de6d

  DRACOLoader#setDecoderPath/path:
    en: Their folder, or the URL of each.
    it: La loro cartella, o l'URL di ciascuno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf40be3e

  DRACOLoader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    it: Imposta quanti worker possono essere in esecuzione; il valore predefinito è 4.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb26065

  GLTFLoader:
    en: Loads glTF 2.0 files (`.gltf` and `.glb`) in browsers, workers and Node.js, requesting only what the result needs.
    it: Carica file glTF 2.0 (`.gltf` e `.glb`) nei browser, nei worker e in Node.js, richiedendo solo ciò che serve al risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3918561

  GLTFLoader#abort:
    en: Cancels every load that this loader is running.
    it: Annulla tutti i caricamenti in corso di questo loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ded2ec

  GLTFLoader#dracoLoader:
    en: Decodes Draco geometry.
    it: Decodifica le geometrie Draco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcc60551

  GLTFLoader#ktx2Loader:
    en: Decodes KTX2 textures.
    it: Decodifica le texture KTX2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37d8059

  GLTFLoader#load:
    en: Loads a model from a URL or, in Node.js, a path.
    it: Carica un modello da un URL o, in Node.js, da un percorso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1cb0b71

  GLTFLoader#loadAsync:
    en: Like {@link GLTFLoader#load}, as a promise.
    it: Come {@link GLTFLoader#load}, ma restituisce una promise.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0430200

  GLTFLoader#loadAsync/options:
    en: Options, or a progress callback.
    it: Le opzioni, o una callback di avanzamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r38c3c94

  GLTFLoader#meshoptDecoder:
    en: Decodes meshopt buffers.
    it: Decodifica i buffer meshopt.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99a9580

  GLTFLoader#parse:
    en: Reads a model that is already in memory.
    it: Legge un modello già presente in memoria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3fb0bc

  GLTFLoader#parse/data:
    en: A file's bytes or text, or its parsed JSON.
    it: I byte o il testo di un file, oppure il suo JSON già analizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6564b14

  GLTFLoader#parse/path:
    en: The base of relative URIs.
    it: La base degli URI relativi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb142a2f

  GLTFLoader#parseAsync:
    en: Like {@link GLTFLoader#parse}, as a promise.
    it: Come {@link GLTFLoader#parse}, ma restituisce una promise.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb09bdbd

  GLTFLoader#pluginCallbacks:
    en: The functions that make each load's plugins, built-in ones first.
    it: Le funzioni che creano i plugin di ogni caricamento, a partire da quelli integrati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc9afe04

  GLTFLoader#register:
    en: Adds a function that makes a plugin for each load.
    it: Aggiunge una funzione che crea un plugin per ogni caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8ff323

  GLTFLoader#setDRACOLoader:
    en: Enables `KHR_draco_mesh_compression`.
    it: Abilita `KHR_draco_mesh_compression`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5884239

  GLTFLoader#setKTX2Loader:
    en: Enables `KHR_texture_basisu`.
    it: Abilita `KHR_texture_basisu`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raafb0e7

  GLTFLoader#setMeshoptDecoder:
    en: Enables `EXT_meshopt_compression` and `KHR_meshopt_compression`.
    it: Abilita `EXT_meshopt_compression` e `KHR_meshopt_compression`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ad851d

  GLTFLoader#unregister:
    en: Removes a registered function.
    it: Rimuove una funzione registrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8894835

  HDRLoader:
    en: Loads Radiance `.hdr` pictures of up to 32,767 pixels per side and 2²⁹ pixels in all.
    it: Carica immagini Radiance `.hdr` fino a 32.767 pixel per lato e 2²⁹ pixel in totale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff748cb

  HDRLoader#parse:
    en: Decodes a file to RGBA rows, top first; throws an error with an `HDR_…` code if it is damaged.
    it: Decodifica un file in righe RGBA, a partire dall'alto; se è danneggiato, genera un errore con un codice `HDR_…`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71a7496

  HDRLoader#setDataType:
    en: Chooses between half and full floats.
    it: Sceglie tra float a mezza precisione e a precisione piena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ca05cf

  HDRLoader#type:
    en: The type of the texels that it makes.
    it: Il tipo dei texel che produce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd1e2342

  KTX2Loader:
    en: Loads KTX2 textures, transcoding Basis Universal data in workers to a format that the GPU has.
    it: Carica texture KTX2, transcodificando nei worker i dati Basis Universal in un formato supportato dalla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re2551bb

  KTX2Loader#detectSupport:
    en: Detects an initialized renderer's compressed formats. Without this call, textures are decoded to RGBA.
    it: Rileva i formati compressi di un renderer inizializzato. Senza questa chiamata le texture vengono decodificate in RGBA.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcf326a

  KTX2Loader#detectSupportAsync:
    en: Like {@link KTX2Loader#detectSupport}, but waits for the renderer.
    it: Come {@link KTX2Loader#detectSupport}, ma attende il renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4201a20

  KTX2Loader#dispose:
    en: Ends the workers.
    it: Termina i worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1a53cf

  KTX2Loader#init:
    en: Fetches the transcoder before it is needed.
    it: Scarica il transcodificatore prima che serva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re762a71

  KTX2Loader#isKTX2Loader:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  KTX2Loader#maxDecodedBytes:
    en: The limit on one decoded texture; 1 GiB by default.
    it: Il limite per una texture decodificata; il valore predefinito è 1 GiB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfd52e6

  KTX2Loader#parse:
    en: Decodes the bytes of a file.
    it: Decodifica i byte di un file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re756028

  KTX2Loader#parseAsync:
    en: Like {@link KTX2Loader#parse}, as a promise.
    it: Come {@link KTX2Loader#parse}, ma restituisce una promise.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9e18b2d

  KTX2Loader#setTranscoderPath:
    en: Names the folder of `basis_transcoder.js` and `basis_transcoder.wasm`.
    it: Specifica la cartella di `basis_transcoder.js` e `basis_transcoder.wasm`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41e06c6

  KTX2Loader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    it: Imposta quanti worker possono essere in esecuzione; il valore predefinito è 4.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb26065
