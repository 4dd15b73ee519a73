# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  GLTFExporter:
    en: Writes scenes as glTF 2.0 (`.gltf` or `.glb`) in browsers, workers and Node.js, without changing them.
    it: Scrive le scene in formato glTF 2.0 (`.gltf` o `.glb`) nei browser, nei worker e in Node.js, senza modificarle.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf34378a

  GLTFExporter#parse:
    en: Like {@link GLTFExporter#parseAsync}, with callbacks.
    it: Come {@link GLTFExporter#parseAsync}, ma con callback.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a08365

  GLTFExporter#parseAsync:
    en: Exports scenes and objects; objects that are not scenes go into one new scene.
    it: Esporta scene e oggetti; gli oggetti che non sono scene confluiscono in un'unica nuova scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ee9dbf

  GLTFExporter#parseAsync/@returns:
    en: A `.glb` file's bytes, or a `.gltf` file's JSON.
    it: I byte di un file `.glb` o il JSON di un file `.gltf`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r166add0

  GLTFExporter#pluginCallbacks:
    en: The functions that make each export's plugins, built-in ones first.
    it: Le funzioni che creano i plugin di ogni esportazione, a partire da quelli integrati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6cb8594

  GLTFExporter#register:
    en: Adds a function that makes a plugin for each export.
    it: Aggiunge una funzione che crea un plugin per ogni esportazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfee340

  GLTFExporter#setTextureUtils:
    en: Sets {@link GLTFExporter#textureUtils}.
    it: Imposta {@link GLTFExporter#textureUtils}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8e4a341

  GLTFExporter#textureUtils:
    en: Reads the textures whose pixels only the GPU can give.
    it: Legge le texture i cui pixel si possono ottenere solo dalla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re466985

  GLTFExporter#unregister:
    en: Removes a registered function.
    it: Rimuove una funzione registrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8894835
