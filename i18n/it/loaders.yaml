# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationLoader:
    en: Reads a JSON list of animation clips.
    it: Legge un elenco JSON di clip di animazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa4057f

  AnimationLoader#parse:
    en: Builds clips from parsed JSON.
    it: Costruisce le clip da JSON già analizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90053f6

  BufferGeometryLoader:
    en: Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
    it: Legge una geometria che {@link BufferGeometry#toJSON} ha memorizzato come dati dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r834bf41

  BufferGeometryLoader#parse:
    en: Builds a geometry from parsed JSON.
    it: Costruisce una geometria da JSON già analizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re7428a5

  Cache:
    en: Keeps what loaders have fetched, while `enabled` is true.
    it: Conserva ciò che i loader hanno scaricato, finché `enabled` è true.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ab603c

  Cache.add:
    en: Stores an entry, unless its key is a blob URL.
    it: Memorizza una voce, a meno che la chiave non sia un URL blob.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1119b8

  Cache.clear:
    en: Drops all entries.
    it: Elimina tutte le voci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra66c768

  Cache.enabled:
    en: Off by default.
    it: Disattivato per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf8df956

  Cache.files:
    en: The entries by key.
    it: Le voci per chiave.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6859e7

  Cache.get:
    en: Gives an entry, if there is one.
    it: Restituisce una voce, se esiste.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72e4b28

  Cache.remove:
    en: Drops an entry.
    it: Elimina una voce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb4c2517

  CompressedTextureData:
    en: What a subclass of {@link CompressedTextureLoader} finds in a file.
    it: Ciò che una sottoclasse di {@link CompressedTextureLoader} trova in un file.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rb556378

  CompressedTextureData#format:
    en: How the pixels are stored, such as `RGBA_S3TC_DXT5_Format`.
    it: Come sono memorizzati i pixel, ad esempio `RGBA_S3TC_DXT5_Format`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd17f817

  CompressedTextureData#height:
    en: Of the largest level, in pixels.
    it: Del livello più grande, in pixel.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r94139ec

  CompressedTextureData#isCubemap:
    en: Whether the file holds six faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    it: Indica se il file contiene sei facce, nell'ordine +X, -X, +Y, -Y, +Z, -Z.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1b2b4a9

  CompressedTextureData#mipmapCount:
    en: How many levels each face has.
    it: Quanti livelli ha ogni faccia.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6269cc8

  CompressedTextureData#mipmaps:
    en: The levels, largest first. A cube map lists all the levels of one face before those of the next.
    it: I livelli, a partire dal più grande. Una mappa cubica elenca tutti i livelli di una faccia prima di quelli della successiva.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r71df891

  CompressedTextureData#width:
    en: Of the largest level, in pixels.
    it: Del livello più grande, in pixel.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r94139ec

  CompressedTextureLoader:
    en: The base of loaders for files whose pixels stay compressed on the GPU, such as DDS and PVR. It fetches the files and builds the texture; a subclass supplies `parse()` for its format. The device must support the compression, since nothing is decoded.
    it: La base dei loader per i file i cui pixel restano compressi sulla GPU, come DDS e PVR. Scarica i file e costruisce la texture; una sottoclasse fornisce `parse()` per il proprio formato. Il dispositivo deve supportare la compressione, perché nulla viene decodificato.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra05006a

  CompressedTextureLoader#load:
    en: Gives an empty texture at once, and fills it when its files have arrived. The `image` of a cube map is a list of six faces, each with its own `mipmaps`.
    it: Restituisce subito una texture vuota e la riempie quando i suoi file sono arrivati. La proprietà `image` di una mappa cubica è un elenco di sei facce, ciascuna con le proprie `mipmaps`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rf441f71

  CompressedTextureLoader#load/onError:
    en: Runs once if a file cannot be fetched or parsed.
    it: Viene eseguita una sola volta se un file non può essere scaricato o analizzato.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1852518

  CompressedTextureLoader#load/onLoad:
    en: Runs when the texture is filled.
    it: Viene eseguita quando la texture è stata riempita.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r95e823f

  CompressedTextureLoader#load/onProgress:
    en: Runs as the bytes of each file arrive.
    it: Viene eseguita man mano che arrivano i byte di ogni file.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rac51753

  CompressedTextureLoader#load/url:
    en: One file, or the six faces of a cube map in the order +X, -X, +Y, -Y, +Z, -Z. A list of another length throws `TEXTURE_FACES`.
    it: Un file, o le sei facce di una mappa cubica nell'ordine +X, -X, +Y, -Y, +Z, -Z. Un elenco di altra lunghezza genera l'errore `TEXTURE_FACES`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9a77b08

  CompressedTextureLoader#parse:
    en: Finds the levels in a file's bytes.
    it: Trova i livelli nei byte di un file.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r20aefcd

  CompressedTextureLoader#parse/buffer:
    en: The whole file.
    it: L'intero file.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rd2cb31f

  CompressedTextureLoader#parse/loadMipmaps:
    en: Whether the smaller levels are wanted too. `load()` passes true.
    it: Indica se servono anche i livelli più piccoli. `load()` passa true.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r7050518

  CubeTextureLoader:
    en: Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
    it: Carica sei immagini sRGB come texture cubica, nell'ordine +X, -X, +Y, -Y, +Z, -Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bca594

  DataTextureLoader:
    en: The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
    it: La base dei loader che decodificano da sé i pixel. Le sottoclassi forniscono `parse(buffer)`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b47647

  DataTextureLoader#createDataTexture:
    en: Makes a texture from a file's bytes.
    it: Crea una texture dai byte di un file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc6a1b96

  DataTextureLoader#load:
    en: Gives an empty texture at once, and fills it when the file arrives.
    it: Restituisce subito una texture vuota e la riempie all'arrivo del file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0266bfd

  DataTextureLoader#parse:
    en: Decodes a file's bytes.
    it: Decodifica i byte di un file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re756028

  DefaultLoadingManager:
    en: The manager of loaders that were given none.
    it: Il gestore dei loader che non ne hanno ricevuto uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r804eb2c

  FileLoader:
    en: Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
    it: Scarica un file come testo, byte o JSON. In Node.js legge anche gli URL `file:`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3af2b3c

  FileLoader#mimeType:
    en: The type to parse documents as; its `charset` decodes text.
    it: Il tipo con cui analizzare i documenti; il suo `charset` decodifica il testo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r87c02d1

  FileLoader#responseType:
    en: The form of the result; empty means text.
    it: La forma del risultato; se vuoto, testo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcd8d015

  FileLoader#setMimeType:
    en: Sets {@link FileLoader#mimeType}.
    it: Imposta {@link FileLoader#mimeType}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ab078b

  FileLoader#setResponseType:
    en: Sets {@link FileLoader#responseType}.
    it: Imposta {@link FileLoader#responseType}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37eb4ce

  FileResponses:
    en: What a file loader gives for each response type.
    it: Ciò che un loader di file restituisce per ogni tipo di risposta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5483571

  GeometryClass:
    en: "A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments."
    it: "Una classe di geometria caricabile: tramite il suo metodo statico `fromJSON()`, altrimenti senza argomenti."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r14f84de

  ImageBitmapLoader:
    en: Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
    it: Carica un'immagine e la decodifica fuori dal thread principale. Per capovolgerla usare le opzioni, non `flipY`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb6f119

  ImageBitmapLoader#isImageBitmapLoader:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ImageBitmapLoader#options:
    en: Passed to `createImageBitmap()`.
    it: Vengono passate a `createImageBitmap()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r48a5a70

  ImageBitmapLoader#setOptions:
    en: Sets {@link ImageBitmapLoader#options}.
    it: Imposta {@link ImageBitmapLoader#options}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re860cde

  ImageLoader:
    en: Loads an image element. In a worker the result is an `ImageBitmap`.
    it: Carica un elemento immagine. In un worker il risultato è un `ImageBitmap`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r10a77b6

  Loader:
    en: The base of all loaders.
    it: La base di tutti i loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d3116b

  Loader#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    it: Fa fallire i caricamenti in corso con un `AbortError`. Quelli successivi funzionano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31a1f1d

  Loader#cache:
    en: How requests use the HTTP cache.
    it: Il modo in cui le richieste usano la cache HTTP.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r515786f

  Loader#crossOrigin:
    en: The CORS mode of image elements.
    it: La modalità CORS degli elementi immagine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1cc6326

  Loader#load:
    en: Starts loading, and calls back with the result.
    it: Avvia il caricamento e passa il risultato a una callback.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd9ddf92

  Loader#loadAsync:
    en: Loads, and gives a promise of the result.
    it: Carica e restituisce una promise del risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11f4c2d

  Loader#manager:
    en: The manager that tracks its loads.
    it: Il gestore che ne segue i caricamenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45b3e46

  Loader#parse:
    en: Builds the result from data in memory, in loaders that can.
    it: Costruisce il risultato da dati in memoria, nei loader che ne sono capaci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e90aef

  Loader#path:
    en: A prefix for every URL.
    it: Un prefisso per ogni URL.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9327f2f

  Loader#priority:
    en: How urgent the requests are.
    it: L'urgenza delle richieste.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe42d96

  Loader#requestHeader:
    en: HTTP headers for each request.
    it: Le intestazioni HTTP di ogni richiesta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1770a9

  Loader#resourcePath:
    en: The base path of the files that a file refers to; empty means its own folder.
    it: Il percorso base dei file a cui un file fa riferimento; se vuoto, la cartella del file stesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f485a1

  Loader#setCache:
    en: Sets {@link Loader#cache}.
    it: Imposta {@link Loader#cache}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44b97a7

  Loader#setCrossOrigin:
    en: Sets {@link Loader#crossOrigin}.
    it: Imposta {@link Loader#crossOrigin}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f37d2f

  Loader#setPath:
    en: Sets {@link Loader#path}.
    it: Imposta {@link Loader#path}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r697eba5

  Loader#setPriority:
    en: Sets {@link Loader#priority}.
    it: Imposta {@link Loader#priority}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r381ca98

  Loader#setRequestHeader:
    en: Sets {@link Loader#requestHeader}.
    it: Imposta {@link Loader#requestHeader}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda03cb2

  Loader#setResourcePath:
    en: Sets {@link Loader#resourcePath}.
    it: Imposta {@link Loader#resourcePath}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: redaf9e5

  Loader#setWithCredentials:
    en: Sets {@link Loader#withCredentials}.
    it: Imposta {@link Loader#withCredentials}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r56cdfcd

  Loader#withCredentials:
    en: Whether requests to other origins carry cookies.
    it: Indica se le richieste verso altre origini includono i cookie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a3b6d6

  Loader.DEFAULT_MATERIAL_NAME:
    en: The name of materials that a loader creates when a file has none.
    it: Il nome dei materiali che un loader crea quando un file non ne ha.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb00596f

  LoaderUtils:
    en: Resolves URLs for loaders.
    it: Risolve gli URL per i loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1cedfb9

  LoaderUtils.extractUrlBase:
    en: Gives a URL's folder, with its last slash.
    it: Restituisce la cartella di un URL, con la barra finale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r65b47eb

  LoaderUtils.resolveURL:
    en: Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
    it: Risolve un riferimento trovato in un file rispetto alla cartella di quel file. Solo un file locale può fare riferimento a un URL `file:`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ca01b9

  LoadingCallback:
    en: Receives a URL, the number of finished loads and the number of all loads.
    it: Riceve un URL, il numero di caricamenti terminati e il numero totale di caricamenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9bcd99

  LoadingManager:
    en: Follows the loads of several loaders, and can redirect or abort them.
    it: Segue i caricamenti di più loader e può reindirizzarli o interromperli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5997852

  LoadingManager#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    it: Fa fallire i caricamenti in corso con un `AbortError`. Quelli successivi funzionano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31a1f1d

  LoadingManager#abortController:
    en: Its signal aborts the loads under way.
    it: Il suo segnale interrompe i caricamenti in corso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc83d7aa

  LoadingManager#addHandler:
    en: Names the loader for files that match a pattern.
    it: Specifica il loader per i file che corrispondono a un pattern.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r65790d4

  LoadingManager#getHandler:
    en: Gives the first loader whose pattern matches a file.
    it: Restituisce il primo loader il cui pattern corrisponde a un file.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3f99f1

  LoadingManager#itemEnd:
    en: Reports that a load has ended, even if it failed.
    it: Segnala che un caricamento è terminato, anche se è fallito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a01ea

  LoadingManager#itemError:
    en: Reports that a load has failed.
    it: Segnala che un caricamento è fallito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b806cc

  LoadingManager#itemStart:
    en: Reports that a load has begun.
    it: Segnala che un caricamento è iniziato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda261e2

  LoadingManager#onError:
    en: Runs when a load fails.
    it: Viene eseguita quando un caricamento fallisce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rebcf60a

  LoadingManager#onLoad:
    en: Runs when all loads have ended, failed ones included.
    it: Viene eseguita quando tutti i caricamenti sono terminati, compresi quelli falliti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5da4c6

  LoadingManager#onProgress:
    en: Runs when a load ends.
    it: Viene eseguita quando un caricamento termina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a3d144

  LoadingManager#onStart:
    en: Runs when a load begins and no other is under way.
    it: Viene eseguita quando inizia un caricamento e non ce ne sono altri in corso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2da5f63

  LoadingManager#removeHandler:
    en: Forgets the loader of a pattern.
    it: Rimuove il loader associato a un pattern.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45b5d0e

  LoadingManager#resolveURL:
    en: Gives the URL to fetch, after the modifier.
    it: Restituisce l'URL da scaricare, dopo aver applicato il modificatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0c368b

  LoadingManager#setURLModifier:
    en: Sets a function that rewrites every URL, such as to a blob URL.
    it: Imposta una funzione che riscrive ogni URL, ad esempio in un URL blob.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb31d500

  MaterialLoader:
    en: Reads what {@link Material#toJSON} wrote.
    it: Legge ciò che {@link Material#toJSON} ha scritto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ef8ad0

  MaterialLoader#createMaterialFromType:
    en: Makes the material that `parse()` fills. Override it to add types to one loader.
    it: Crea il materiale che `parse()` riempie. Ridefinirlo per aggiungere tipi a un singolo loader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r910be94

  MaterialLoader#parse:
    en: Builds a material. Textures stored inside it are built too, unless `textures` has them.
    it: Costruisce un materiale. Costruisce anche le texture memorizzate al suo interno, se non sono già in `textures`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r49ac0cd

  MaterialLoader#readNodes:
    en: Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
    it: Riempie gli slot dei nodi di un materiale. Questo loader li rifiuta; {@link NodeMaterialLoader} li legge.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ad5ad7

  MaterialLoader#readNodes/textures:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  MaterialLoader#setTextures:
    en: Sets {@link MaterialLoader#textures}.
    it: Imposta {@link MaterialLoader#textures}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2751d1a

  MaterialLoader#textures:
    en: The textures that materials may refer to, by uuid.
    it: Le texture a cui i materiali possono fare riferimento, per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r467310d

  MaterialLoader.createMaterialFromType:
    en: Makes a material of a built-in or registered type. Throws for any other.
    it: Crea un materiale di un tipo integrato o registrato. Per ogni altro tipo genera un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5020db

  MaterialLoader.registerMaterial:
    en: Lets this loader and {@link ObjectLoader} read a material class of your own.
    it: Consente a questo loader e a {@link ObjectLoader} di leggere una classe di materiale personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8757f42

  MaterialLoader.registerMaterial/type:
    en: The `type` of its instances.
    it: Il `type` delle sue istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f6ae67

  NodeLoader:
    en: Reads what {@link Node#toJSON} wrote.
    it: Legge ciò che {@link Node#toJSON} ha scritto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r10c2902

  NodeLoader#createNodeFromType:
    en: Makes an empty node of a built-in or given type. Throws for any other.
    it: Crea un nodo vuoto di un tipo integrato o fornito. Per ogni altro tipo genera un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc9940b

  NodeLoader#nodes:
    en: Your own node classes, by their static `type`.
    it: Le classi di nodi personalizzate, per `type` statico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a10d4a

  NodeLoader#parse:
    en: Builds a graph. Textures stored inside it are built too, unless `textures` has them.
    it: Costruisce un grafo. Costruisce anche le texture memorizzate al suo interno, se non sono già in `textures`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc050938

  NodeLoader#parseNodes:
    en: Builds a list of stored nodes, in any order, and gives them by uuid.
    it: Costruisce un elenco di nodi memorizzati, in qualsiasi ordine, e li restituisce per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f7db82

  NodeLoader#setNodes:
    en: Sets {@link NodeLoader#nodes}.
    it: Imposta {@link NodeLoader#nodes}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8b4f8a6

  NodeLoader#setTextures:
    en: Sets {@link NodeLoader#textures}.
    it: Imposta {@link NodeLoader#textures}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f3ba85

  NodeLoader#textures:
    en: The textures that nodes may refer to, by uuid.
    it: Le texture a cui i nodi possono fare riferimento, per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ecdbc3

  NodeMaterialLoader:
    en: Reads materials, with the graphs in their slots.
    it: Legge i materiali, con i grafi nei loro slot.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d7d9ac

  NodeMaterialLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    it: Le classi di materiali personalizzate, per `type`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb15baf

  NodeMaterialLoader#nodes:
    en: The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
    it: I nodi a cui i materiali possono fare riferimento, per uuid. Quelli memorizzati in un materiale vengono costruiti appositamente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r178b39d

  NodeMaterialLoader#setNodeMaterials:
    en: Sets {@link NodeMaterialLoader#nodeMaterials}.
    it: Imposta {@link NodeMaterialLoader#nodeMaterials}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2eff3be

  NodeMaterialLoader#setNodes:
    en: Sets {@link NodeMaterialLoader#nodes}.
    it: Imposta {@link NodeMaterialLoader#nodes}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1137ea9

  NodeObjectLoader:
    en: Reads scenes and objects whose materials have nodes.
    it: Legge scene e oggetti i cui materiali hanno nodi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8d1cabd

  NodeObjectLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    it: Le classi di materiali personalizzate, per `type`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb15baf

  NodeObjectLoader#nodes:
    en: Your own node classes, by their static `type`.
    it: Le classi di nodi personalizzate, per `type` statico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a10d4a

  NodeObjectLoader#setNodeMaterials:
    en: Sets {@link NodeObjectLoader#nodeMaterials}.
    it: Imposta {@link NodeObjectLoader#nodeMaterials}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90d2b8f

  NodeObjectLoader#setNodes:
    en: Sets {@link NodeObjectLoader#nodes}.
    it: Imposta {@link NodeObjectLoader#nodes}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d16026

  ObjectLoader:
    en: Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
    it: Legge ciò che {@link Object3D#toJSON} ha scritto, qui o in three.js. I suoi errori indicano il punto del documento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2efc10

  ObjectLoader#bindLightTargets:
    en: The step that gives lights their targets.
    it: Il passaggio che assegna alle luci i loro bersagli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb1f4146

  ObjectLoader#bindSkeletons:
    en: The step that gives skinned meshes their skeletons.
    it: Il passaggio che assegna alle mesh con skinning i loro scheletri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r12696ed

  ObjectLoader#createMaterialLoader:
    en: Makes the loader that reads one document's materials.
    it: Crea il loader che legge i materiali di un documento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf71fed5

  ObjectLoader#createMaterialLoader/nodes:
    en: The document's stored nodes.
    it: I nodi memorizzati nel documento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ce0561

  ObjectLoader#createMaterialLoader/textures:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  ObjectLoader#parse:
    en: Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
    it: Costruisce subito la scena; le immagini arrivano dopo. Node.js ne conserva gli URL anziché decodificarle.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf2579ed

  ObjectLoader#parse/onLoad:
    en: Runs when the images have arrived or failed.
    it: Viene eseguita quando le immagini sono arrivate o il loro caricamento è fallito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b6abba

  ObjectLoader#parseAnimations:
    en: The step that makes clips, by uuid.
    it: Il passaggio che crea le clip, indicizzate per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfca8b6b

  ObjectLoader#parseAsync:
    en: Builds the scene and waits for its images. Rejects if one fails.
    it: Costruisce la scena e ne attende le immagini. Se una non si carica, la promise viene rifiutata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5550e1a

  ObjectLoader#parseGeometries:
    en: The step that makes geometries, by uuid.
    it: Il passaggio che crea le geometrie, indicizzate per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfee0648

  ObjectLoader#parseImages:
    en: The step that makes images, by uuid. A subclass may override any step.
    it: Il passaggio che crea le immagini, indicizzate per uuid. Una sottoclasse può ridefinire qualsiasi passaggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdf13434

  ObjectLoader#parseImages/onLoad:
    en: Runs when the images have arrived or failed.
    it: Viene eseguita quando le immagini sono arrivate o il loro caricamento è fallito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b6abba

  ObjectLoader#parseImagesAsync:
    en: The step that makes images and waits for them.
    it: Il passaggio che crea le immagini e ne attende il caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55b4c6e

  ObjectLoader#parseMaterials:
    en: The step that makes materials, by uuid.
    it: Il passaggio che crea i materiali, indicizzati per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdc867c9

  ObjectLoader#parseObject:
    en: The step that makes an object and its children. An override is called for each of them.
    it: Il passaggio che crea un oggetto e i suoi figli. Se ridefinito, viene chiamato per ciascuno di essi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76b4e72

  ObjectLoader#parseShapes:
    en: The step that makes shapes, by uuid.
    it: Il passaggio che crea le forme, indicizzate per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd844cb4

  ObjectLoader#parseSkeletons:
    en: The step that makes skeletons of an object's bones, by uuid.
    it: Il passaggio che crea gli scheletri dalle ossa di un oggetto, indicizzati per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1eef80e

  ObjectLoader#parseTextures:
    en: The step that makes textures, by uuid.
    it: Il passaggio che crea le texture, indicizzate per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb5b984

  ObjectLoader.registerGeometry:
    en: Lets all loaders read a geometry class of your own.
    it: Consente a tutti i loader di leggere una classe di geometria personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3e271a4

  ObjectLoader.registerGeometry/type:
    en: The `type` of its instances.
    it: Il `type` delle sue istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f6ae67

  ObjectLoader.registerObject:
    en: Lets all loaders read an object class of your own. It is made without arguments, its children are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
    it: Consente a tutti i loader di leggere una classe di oggetti personalizzata. L'oggetto viene creato senza argomenti, i suoi figli sono sostituiti da quelli memorizzati, poi viene eseguito {@link Object3D#readJSON}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r515554c

  ObjectLoader.registerObject/type:
    en: The `type` of its instances.
    it: Il `type` delle sue istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f6ae67

  SceneResources:
    en: What has been built from a stored scene, by uuid.
    it: Ciò che è stato costruito da una scena memorizzata, per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fc250b

  SceneResources#animations:
    en: The clips.
    it: Le clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r540f81b

  SceneResources#geometries:
    en: Shared by the objects.
    it: Risorse condivise dagli oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra201a03

  SceneResources#materials:
    en: Shared by the objects.
    it: Risorse condivise dagli oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra201a03

  SceneResources#objects:
    en: The whole tree.
    it: L'intero albero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r849fa2b

  SceneResources#textures:
    en: Their images may still be loading.
    it: Le loro immagini potrebbero essere ancora in caricamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1989839

  StoredNode:
    en: One node of a stored graph.
    it: Un nodo di un grafo memorizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1d05a8

  TextureData:
    en: "What a subclass's `parse()` gives: pixels, and any settings of the texture."
    it: "Ciò che restituisce il `parse()` di una sottoclasse: i pixel ed eventuali impostazioni della texture."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68217b4

  TextureLoader:
    en: Loads an image as a texture, in a page or a worker.
    it: Carica un'immagine come texture, in una pagina o in un worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5b7e3f

  TextureLoader#load:
    en: Gives an empty texture at once, and fills it when the image arrives.
    it: Restituisce subito una texture vuota e la riempie all'arrivo dell'immagine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ea02fe
