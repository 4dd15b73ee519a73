# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  defineVariant:
    en: Gives an object the material that it has in a variant, for selection and export.
    it: Assegna a un oggetto il materiale che ha in una variante, per la selezione e l'esportazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d37cef

  GLTF:
    en: A loaded glTF file.
    it: Un file glTF caricato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcc0d291

  GLTF#animations:
    en: One clip for each animation.
    it: Una clip per ogni animazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5d5a71c

  GLTF#asset:
    en: The version, generator and copyright.
    it: La versione, il generatore e il copyright.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3615c9b

  GLTF#cameras:
    en: The cameras, in the file's order.
    it: Le camere, nell'ordine del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37ccea1

  GLTF#parser:
    en: Loads further parts of the file on demand.
    it: Carica su richiesta altre parti del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8424649

  GLTF#scene:
    en: The default scene, or the one asked for.
    it: La scena predefinita, o quella richiesta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c2bbcc

  GLTF#scenes:
    en: Every loaded scene.
    it: Tutte le scene caricate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r547cd5a

  GLTF#userData:
    en: The extras and unknown extensions of the file's root.
    it: Gli extra e le estensioni sconosciute della radice del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3e06a9

  GLTF#warnings:
    en: Problems that did not stop the load.
    it: I problemi che non hanno interrotto il caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ba36fb

  GLTFChannel:
    en: How animated properties of one object, material or texture drive a value in the file.
    it: Il modo in cui le proprietà animate di un oggetto, un materiale o una texture controllano un valore del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7633777

  GLTFChannel#convert:
    en: Turns their values into the file's.
    it: Converte i loro valori in quelli del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f61a5f

  GLTFChannel#isBoolean:
    en: Stores bytes instead of floats.
    it: Memorizza byte anziché float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7139ec

  GLTFChannel#properties:
    en: The properties that the value depends on.
    it: Le proprietà da cui dipende il valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1cc2c29

  GLTFChannel#target:
    en: What the channel drives.
    it: Ciò che il canale controlla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r25e37d4

  GLTFExporterOptions:
    en: The settings of one export.
    it: Le impostazioni di un'esportazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra05cb18

  GLTFExporterOptions#animations:
    en: Clips, or a list of clips for each input.
    it: Le clip, o un elenco di clip per ogni input.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra3ed51f

  GLTFExporterOptions#binary:
    en: Gives a `.glb` file's bytes instead of JSON.
    it: Restituisce i byte di un file `.glb` anziché JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7dd9942

  GLTFExporterOptions#copyright:
    en: The file's copyright notice.
    it: La nota di copyright del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcd75470

  GLTFExporterOptions#includeCustomExtensions:
    en: Writes `userData.gltfExtensions` as extensions.
    it: Scrive `userData.gltfExtensions` come estensioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r377f0a7

  GLTFExporterOptions#maxTextureSize:
    en: The maximum width and height of an image, in pixels.
    it: La larghezza e l'altezza massime di un'immagine, in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd969c2

  GLTFExporterOptions#onlyVisible:
    en: Leaves out hidden objects, unless a clip shows them. On by default.
    it: Esclude gli oggetti nascosti, a meno che una clip non li mostri. Attivo per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f9f41e

  GLTFExporterOptions#onWarning:
    en: Receives warnings in place of the console.
    it: Riceve gli avvisi al posto della console.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6eb1a1b

  GLTFExporterOptions#trs:
    en: Writes position, rotation and scale instead of matrices, as animations always do.
    it: Scrive posizione, rotazione e scala anziché matrici, come avviene sempre con le animazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reabb46e

  GLTFExporterOptions#truncateDrawRange:
    en: Cuts geometry to its draw range and drops unused buffer ends. On by default.
    it: Riduce la geometria al suo intervallo di disegno e scarta le estremità inutilizzate dei buffer. Attivo per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r982b0ed

  GLTFExporterPlugin:
    en: Hooks into an export. Each `write` hook may change the definition, and may be asynchronous.
    it: Interviene in un'esportazione. Ogni hook `write` può modificare la definizione e può essere asincrono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf132c0e

  GLTFExporterPlugin#acceptAttribute:
    en: Keeps integers that would otherwise become floats.
    it: Mantiene gli interi che altrimenti diventerebbero float.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd85bd4a

  GLTFExporterPlugin#afterParse:
    en: Runs after scenes, skins and animations are written.
    it: Viene eseguito dopo la scrittura di scene, skin e animazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52c48e3

  GLTFExporterPlugin#beforeParse:
    en: Runs before anything is written.
    it: Viene eseguito prima di qualsiasi scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37b4dc9

  GLTFExporterPlugin#getChannels:
    en: Says what an animated property drives.
    it: Indica che cosa è controllato da una proprietà animata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6ea6fdd

  GLTFExporterPlugin#name:
    en: The extension that it writes.
    it: L'estensione che scrive.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf63995

  GLTFExporterPlugin#writeMaterial:
    en: An older name of `writeMaterialAsync`.
    it: Un nome precedente di `writeMaterialAsync`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re12a686

  GLTFExporterPlugin#writeMaterialAsync:
    en: Runs for each material.
    it: Viene eseguito per ogni materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r677a9f0

  GLTFExporterPlugin#writeMesh:
    en: Runs once for each distinct mesh.
    it: Viene eseguito una volta per ogni mesh distinta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64e7d42

  GLTFExporterPlugin#writeNode:
    en: Runs for each object, after its children.
    it: Viene eseguito per ogni oggetto, dopo i suoi figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r60ea2af

  GLTFExporterPlugin#writePrimitive:
    en: Runs for each group that an object draws.
    it: Viene eseguito per ogni gruppo disegnato da un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re006556

  GLTFExporterPlugin#writeTexture:
    en: Runs for each texture.
    it: Viene eseguito per ogni texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r67bc34b

  GLTFExporterPlugin#writeTextureInfo:
    en: Runs, synchronously, for each use of a texture.
    it: Viene eseguito, in modo sincrono, per ogni uso di una texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r74617fb

  GLTFExportWarning:
    en: Something that glTF cannot hold.
    it: Qualcosa che glTF non può rappresentare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49d4b8e

  GLTFExportWarning#code:
    en: Stays the same between releases.
    it: Non cambia da una versione all'altra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0af5b6f

  GLTFExportWarning#message:
    en: Names the object and the cause.
    it: Indica l'oggetto e la causa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9c738e

  GLTFExportWarning#object:
    en: The object, material, texture or clip concerned.
    it: L'oggetto, il materiale, la texture o la clip in questione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0001f7

  GLTFHookResult:
    en: "What a hook returns: its result, a promise of it, or nothing to leave the work to others."
    it: "Ciò che un hook restituisce: il risultato, una sua promise, oppure nulla per lasciare il lavoro ad altri."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f7c952

  GLTFImageLoader:
    en: A loader of images or textures. If it has `parseAsync`, it is given bytes rather than a URL.
    it: Un loader di immagini o texture. Se ha `parseAsync`, riceve i byte anziché un URL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r06c573f

  GLTFLoaderPlugin:
    en: Hooks into one load. For hooks that make something, the first result is used.
    it: Interviene in un caricamento. Per gli hook che creano qualcosa si usa il primo risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbbbac4

  GLTFLoaderPlugin#addExtensionsToUserData:
    en: Keeps the extension's data in `userData.gltfExtensions` too.
    it: Conserva i dati dell'estensione anche in `userData.gltfExtensions`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r97c3bdb

  GLTFLoaderPlugin#afterRoot:
    en: Runs before the result is handed over.
    it: Viene eseguito prima della consegna del risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7fed039

  GLTFLoaderPlugin#beforeRoot:
    en: Runs before anything is built, and may edit `parser.json`.
    it: Viene eseguito prima di costruire qualsiasi cosa e può modificare `parser.json`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55b5544

  GLTFLoaderPlugin#createNodeAttachment:
    en: Adds an object, such as a light, to a node.
    it: Aggiunge a un nodo un oggetto, ad esempio una luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa8b118

  GLTFLoaderPlugin#createNodeMesh:
    en: Makes what a node draws.
    it: Crea ciò che un nodo disegna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb5e926

  GLTFLoaderPlugin#extendMaterialParams:
    en: Adds to a material's constructor parameters.
    it: Integra i parametri del costruttore di un materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90653b6

  GLTFLoaderPlugin#extendNode:
    en: Adjusts a node before it gets its children.
    it: Adatta un nodo prima che riceva i figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5899b0c

  GLTFLoaderPlugin#extendPrimitive:
    en: Adjusts a primitive that has extensions.
    it: Adatta una primitiva dotata di estensioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdc1829b

  GLTFLoaderPlugin#extendTexture:
    en: Adjusts the clone made for a texture slot that has extensions.
    it: Adatta il clone creato per uno slot di texture dotato di estensioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r209ade2

  GLTFLoaderPlugin#getDependency:
    en: Serves the plugin's own types to {@link GLTFParser#getDependency}.
    it: Fornisce a {@link GLTFParser#getDependency} i tipi propri del plugin.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb101019

  GLTFLoaderPlugin#getMaterialType:
    en: Chooses a material's class.
    it: Sceglie la classe di un materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7dc92cf

  GLTFLoaderPlugin#loadAnimation:
    en: Makes a whole clip.
    it: Crea un'intera clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7fd5f5a

  GLTFLoaderPlugin#loadAnimationChannel:
    en: Makes the tracks of one channel.
    it: Crea le tracce di un canale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0110725

  GLTFLoaderPlugin#loadBufferView:
    en: Supplies the bytes of a buffer view.
    it: Fornisce i byte di una vista del buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5b7325

  GLTFLoaderPlugin#loadGeometry:
    en: Decodes a primitive; what it leaves out is read from accessors.
    it: Decodifica una primitiva; ciò che omette viene letto dagli accessor.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf6a4706

  GLTFLoaderPlugin#loadMaterial:
    en: Makes a whole material.
    it: Crea un intero materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdb6843

  GLTFLoaderPlugin#loadMesh:
    en: Makes a mesh with all its primitives.
    it: Crea una mesh con tutte le sue primitive.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r225d9a5

  GLTFLoaderPlugin#loadNode:
    en: Makes a node with its children.
    it: Crea un nodo con i suoi figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7b4b4d2

  GLTFLoaderPlugin#loadTexture:
    en: Makes a texture.
    it: Crea una texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0882b5

  GLTFLoaderPlugin#name:
    en: The extension that it reads. It replaces an earlier plugin of this name.
    it: L'estensione che legge. Sostituisce un plugin precedente con lo stesso nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2e22bb

  GLTFLoadOptions:
    en: Settings for one load.
    it: Le impostazioni di un caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r711a8da

  GLTFLoadOptions#joinPrimitives:
    en: Makes one multi-material mesh of primitives that share their vertices.
    it: Unisce in un'unica mesh a più materiali le primitive che condividono i vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39f4008

  GLTFLoadOptions#maxDecodedBytes:
    en: The limit on buffer and geometry data; 1 GiB by default.
    it: Il limite per i dati di buffer e geometrie; il valore predefinito è 1 GiB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r70662a3

  GLTFLoadOptions#maxDepth:
    en: The limit on levels of nodes; 1,024 by default.
    it: Il limite per i livelli di nodi; il valore predefinito è 1024.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e9d10d

  GLTFLoadOptions#onProgress:
    en: Reports the progress, in bytes, of all files requested so far.
    it: Segnala l'avanzamento, in byte, di tutti i file richiesti finora.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7653d88

  GLTFLoadOptions#onWarning:
    en: Receives warnings in place of the console.
    it: Riceve gli avvisi al posto della console.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6eb1a1b

  GLTFLoadOptions#resourceRoot:
    en: In Node.js, the folder whose files a model may read; its own by default.
    it: In Node.js, la cartella di cui un modello può leggere i file; quella predefinita è la cartella del modello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r85669cb

  GLTFLoadOptions#scene:
    en: The index or name of the only scene to load.
    it: L'indice o il nome dell'unica scena da caricare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d1518c

  GLTFLoadOptions#signal:
    en: Cancels the load and its requests.
    it: Annulla il caricamento e le relative richieste.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r196ed5f

  GLTFLoadOptions#strict:
    en: Makes every warning an error.
    it: Trasforma ogni avviso in un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a08e8b

  GLTFMeshoptDecoder:
    en: The part of `MeshoptDecoder` that the loader uses.
    it: La parte di `MeshoptDecoder` usata dal loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf24adf1

  GLTFParser:
    en: Builds the parts of one glTF file on demand, for the loader and its plugins. The `load…` methods do the built-in work afresh, so that a hook can wrap them; {@link GLTFParser#getDependency} asks plugins first, and caches.
    it: Costruisce su richiesta le parti di un file glTF, per il loader e i suoi plugin. I metodi `load…` eseguono ogni volta da capo il lavoro integrato, così un hook può incapsularli; {@link GLTFParser#getDependency} interroga prima i plugin e usa una cache.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r79b53c2

  GLTFParser#assignFinalMaterial:
    en: Swaps an object's material for a cached form that suits its geometry's colors, normals and tangents.
    it: Sostituisce il materiale di un oggetto con una versione in cache adatta a colori, normali e tangenti della sua geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r406f59b

  GLTFParser#assignTexture:
    en: Loads a texture into a material's parameters. If its image fails, nothing is assigned.
    it: Carica una texture nei parametri di un materiale. Se l'immagine non si carica, non assegna nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33400b8

  GLTFParser#assignTexture/pointer:
    en: The place of `info`, for errors.
    it: La posizione di `info`, per gli errori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd28dbf2

  GLTFParser#associations:
    en: Where in the file each object, material and texture came from.
    it: Il punto del file da cui proviene ogni oggetto, materiale e texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: redea8e2

  GLTFParser#createNodeMesh:
    en: Makes a node's own copy of its mesh, if it has one.
    it: Crea per un nodo una copia della sua mesh, se ne ha una.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50df571

  GLTFParser#createUniqueName:
    en: A form of the name that animation tracks can use and that no other object of this file has.
    it: Una forma del nome utilizzabile dalle tracce di animazione e diversa da quella di ogni altro oggetto del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0fe92d

  GLTFParser#definition:
    en: An entry of one of the file's lists. Throws if there is none.
    it: Una voce di uno degli elenchi del file. Genera un errore se non esiste.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re4d4ca8

  GLTFParser#definition/from:
    en: The JSON pointer of the reference, for the error.
    it: Il puntatore JSON del riferimento, per l'errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7455f5b

  GLTFParser#error:
    en: Makes an error that names this file and a place in it.
    it: Crea un errore che indica questo file e un punto al suo interno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29bded3

  GLTFParser#extensions:
    en: Has an entry for each extension that can be read.
    it: Ha una voce per ogni estensione leggibile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r97a673e

  GLTFParser#fileLoader:
    en: Loads bytes with the loader's manager, headers and credentials.
    it: Carica byte con il gestore, le intestazioni e le credenziali del loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbaab3b9

  GLTFParser#getDependencies:
    en: Loads every part of one core type.
    it: Carica tutte le parti di un tipo di base.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4e77217

  GLTFParser#getDependency:
    en: Loads a part of the file once, with everything that it needs.
    it: Carica una sola volta una parte del file, con tutto ciò che le serve.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd338357

  GLTFParser#getDependency/type:
    en: A core type such as `'material'`, or one that a plugin serves.
    it: Un tipo di base come `'material'`, o uno fornito da un plugin.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6e1eaa6

  GLTFParser#getMaterialType:
    en: The class of a material that no plugin claims.
    it: La classe di un materiale di cui nessun plugin si occupa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r968cd53

  GLTFParser#json:
    en: The file's JSON.
    it: Il JSON del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e36043

  GLTFParser#loadAccessor:
    en: Reads an accessor as an attribute.
    it: Legge un accessor come attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b1527e

  GLTFParser#loadAnimation:
    en: Makes an animation's clip.
    it: Crea la clip di un'animazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf52a0d0

  GLTFParser#loadBuffer:
    en: Reads a whole buffer.
    it: Legge un intero buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra85311b

  GLTFParser#loadBufferView:
    en: Copies a buffer view's bytes.
    it: Copia i byte di una vista del buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r47848bf

  GLTFParser#loadCamera:
    en: Makes a camera.
    it: Crea una camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa1431f

  GLTFParser#loadGeometries:
    en: Makes a geometry for each primitive.
    it: Crea una geometria per ogni primitiva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf627b56

  GLTFParser#loadImageSource:
    en: Makes a texture without sampler settings. The image is loaded once.
    it: Crea una texture senza impostazioni del campionatore. L'immagine viene caricata una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5eb898

  GLTFParser#loadMaterial:
    en: Makes a material.
    it: Crea un materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re429ed6

  GLTFParser#loadMaterial/definition:
    en: Read in place of the file's.
    it: Viene letta al posto di quella del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9507af

  GLTFParser#loadMesh:
    en: Makes a mesh, or a group if it has several primitives.
    it: Crea una mesh, o un gruppo se ha più primitive.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r045038f

  GLTFParser#loadNode:
    en: Makes a node with its children.
    it: Crea un nodo con i suoi figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7b4b4d2

  GLTFParser#loadScene:
    en: Makes a scene's group.
    it: Crea il gruppo di una scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54517d0

  GLTFParser#loadSkin:
    en: Makes a skin's skeleton.
    it: Crea lo scheletro di una skin.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd92748c

  GLTFParser#loadTexture:
    en: Makes a texture, or `null` if its image fails.
    it: Crea una texture, o restituisce `null` se l'immagine non si carica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd90abe9

  GLTFParser#loadTextureImage:
    en: Makes a texture from another image or with another loader than its own.
    it: Crea una texture da un'immagine o con un loader diversi dai suoi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r498ee7d

  GLTFParser#options:
    en: The settings of this load; `path` is the base of relative URIs.
    it: Le impostazioni di questo caricamento; `path` è la base degli URI relativi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r06a307f

  GLTFParser#plugins:
    en: The plugins of this load, by name.
    it: I plugin di questo caricamento, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3ae404

  GLTFParser#reserveBytes:
    en: Counts memory that is about to be allocated, and throws past `maxDecodedBytes`.
    it: Conteggia la memoria che sta per essere allocata e genera un errore oltre `maxDecodedBytes`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5a3dc6a

  GLTFParser#textureLoader:
    en: Loads images. A plugin may replace it.
    it: Carica le immagini. Un plugin può sostituirlo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39b9017

  GLTFParser#warn:
    en: Adds a warning to the result. In strict mode it throws.
    it: Aggiunge un avviso al risultato. In modalità rigorosa genera un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1921b3f

  GLTFParserOptions:
    en: A load's options together with its loader's settings.
    it: Le opzioni di un caricamento insieme alle impostazioni del suo loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r686364a

  GLTFReference:
    en: The indices in the file that an object was made from.
    it: Gli indici del file da cui è stato creato un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r094cf23

  GLTFTextureUtils:
    en: Reads compressed textures and render targets for the exporter.
    it: Legge texture compresse e render target per l'esportatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6bdded8

  GLTFTextureUtils#decompress:
    en: Gives a copy whose image can be read.
    it: Restituisce una copia la cui immagine è leggibile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r59043a2

  GLTFWarning:
    en: A problem in a file that the loader can work around.
    it: Un problema di un file che il loader riesce ad aggirare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae609b6

  GLTFWarning#code:
    en: The kind of problem, such as `GLTF_IMAGE`.
    it: Il tipo di problema, ad esempio `GLTF_IMAGE`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5bf10d

  GLTFWarning#message:
    en: Names the file, the place and the cause.
    it: Indica il file, il punto e la causa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ca59fe

  GLTFWarning#pointer:
    en: The JSON pointer of its place.
    it: Il puntatore JSON del punto interessato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e7b0b4

  GLTFWriter:
    en: One export in progress, as its plugins see it. Each `process` method adds to `json` and gives the new index, or `null` if there was nothing to write.
    it: Un'esportazione in corso, vista dai suoi plugin. Ogni metodo `process` aggiunge dati a `json` e restituisce il nuovo indice, o `null` se non c'era nulla da scrivere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r98ffbbf

  GLTFWriter#addBufferView:
    en: Appends bytes to the file's buffer, and gives the index of their view.
    it: Accoda byte al buffer del file e restituisce l'indice della loro vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r27a3964

  GLTFWriter#addBufferView/data:
    en: Read when the export ends.
    it: Vengono letti al termine dell'esportazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re41bd40

  GLTFWriter#addExtension:
    en: Puts an extension's data on a definition, and lists the extension as used.
    it: Inserisce i dati di un'estensione in una definizione e la elenca tra le estensioni usate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r91d431c

  GLTFWriter#applyTextureTransform:
    en: Adds a texture's offset, repeat and rotation to one use of it.
    it: Aggiunge scostamento, ripetizione e rotazione di una texture a un suo uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5820b65

  GLTFWriter#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    it: Le estensioni senza le quali il file non è leggibile, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d5fce3

  GLTFWriter#extensionsUsed:
    en: The extensions that the file uses, by name.
    it: Le estensioni usate dal file, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r606c3ad

  GLTFWriter#getUID:
    en: A number that stands for an object during this export.
    it: Un numero che rappresenta un oggetto durante questa esportazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a85c7c

  GLTFWriter#isAnimated:
    en: Whether an exported clip drives an object, material or texture.
    it: Indica se una clip esportata controlla un oggetto, un materiale o una texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r23bbf23

  GLTFWriter#isAnimated/property:
    en: Any property, if omitted.
    it: Se omessa, una proprietà qualsiasi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re7cf214

  GLTFWriter#json:
    en: The file so far.
    it: Il file scritto finora.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd5b142

  GLTFWriter#nodeMap:
    en: The node index of each object written so far.
    it: L'indice del nodo di ogni oggetto scritto finora.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r435ea6b

  GLTFWriter#options:
    en: The export's options, with defaults filled in.
    it: Le opzioni dell'esportazione, completate con i valori predefiniti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89550b9

  GLTFWriter#pending:
    en: Work that must end before the file is put together.
    it: Il lavoro che deve terminare prima di assemblare il file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ed9750

  GLTFWriter#plugins:
    en: The plugins, in the order in which they run.
    it: I plugin, in ordine di esecuzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8798e93

  GLTFWriter#processAccessor:
    en: Writes an attribute's items.
    it: Scrive gli elementi di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r989de7a

  GLTFWriter#processAccessor/geometry:
    en: Given for its vertices or indices only.
    it: Va passata solo per i suoi vertici o indici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r964c43e

  GLTFWriter#processBufferViewImage:
    en: Writes a file as a buffer view.
    it: Scrive un file come vista del buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re19a9fe

  GLTFWriter#processCamera:
    en: Writes a camera's projection.
    it: Scrive la proiezione di una camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r74624fb

  GLTFWriter#processMaterialAsync:
    en: Writes a material, once.
    it: Scrive un materiale, una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb76c7d

  GLTFWriter#processMaterialAsync/geometry:
    en: Its tangents decide how normal maps are written.
    it: Le sue tangenti determinano come vengono scritte le mappe delle normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9b1473

  GLTFWriter#processMeshAsync:
    en: Writes an object's geometry and materials, once.
    it: Scrive la geometria e i materiali di un oggetto, una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra39fc72

  GLTFWriter#processNodeAsync:
    en: Writes an object and its descendants.
    it: Scrive un oggetto e i suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5769507

  GLTFWriter#processSampler:
    en: Writes a texture's filters and wrapping.
    it: Scrive i filtri e la modalità di ripetizione di una texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17ff4ea

  GLTFWriter#processTextureAsync:
    en: Writes a texture and its image, once.
    it: Scrive una texture e la sua immagine, una sola volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r56b972c

  GLTFWriter#processTextureInfoAsync:
    en: Writes a texture, and gives a reference to it with its channel and transform.
    it: Scrive una texture e ne restituisce un riferimento con canale e trasformazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rddede87

  GLTFWriter#serializeUserData:
    en: Copies `userData` to a definition's extras.
    it: Copia `userData` negli extra di una definizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2af26cf

  GLTFWriter#textureUtils:
    en: The exporter's reader of textures that only the GPU holds.
    it: Il lettore con cui l'esportatore accede alle texture presenti solo nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b6571f

  GLTFWriter#warn:
    en: Reports, once, something that the file will not hold.
    it: Segnala, una sola volta, qualcosa che il file non conterrà.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra3cdabe

  GLTFWriter#warn/message:
    en: The text that follows the object's name.
    it: Il testo che segue il nome dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r852bef0

  listVariants:
    en: The names of the material variants in and below an object.
    it: I nomi delle varianti di materiale di un oggetto e dei suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16ef568

  selectVariant:
    en: Loads a variant's materials, then shows them all at once. Objects that the variant leaves out get their original material.
    it: Carica i materiali di una variante, poi li mostra tutti insieme. Gli oggetti esclusi dalla variante riprendono il materiale originale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e3ad75

  selectVariant/name:
    en: "`null` restores the original materials."
    it: "`null` ripristina i materiali originali."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317c847
