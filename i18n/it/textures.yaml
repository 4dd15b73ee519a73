# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  CanvasTexture:
    en: A texture from a canvas. Set `needsUpdate` after each change to the drawing.
    it: Una texture ricavata da un canvas. Impostare `needsUpdate` dopo ogni modifica del disegno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbb33703

  CanvasTexture#isCanvasTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CompressedArrayTexture:
    en: A stack of compressed 2D layers.
    it: Una pila di strati 2D compressi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f4fb27

  CompressedArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    it: Limita il prossimo invio alla GPU agli strati scelti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc01228

  CompressedArrayTexture#clearLayerUpdates:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: Rimuove gli intervalli di aggiornamento, così che alla GPU venga inviato l'intero array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f4c23f

  CompressedArrayTexture#isCompressedArrayTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CompressedArrayTexture#layerUpdates:
    en: The layers to upload next; empty means all.
    it: Gli strati da inviare alla GPU la prossima volta; se vuoto, tutti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52acc86

  CompressedArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    it: La modalità di ripetizione in profondità, lungo W.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9310ccf

  CompressedTexture:
    en: A texture whose levels stay compressed on the GPU.
    it: Una texture i cui livelli restano compressi nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc2bfbee

  CompressedTexture#isCompressedTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CompressedTexture#mipmaps:
    en: The compressed levels, largest first.
    it: I livelli compressi, a partire dal più grande.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f8ba7a

  CubeRenderTarget:
    en: A render target with the six faces of a cube.
    it: Un render target con le sei facce di un cubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7acac29

  CubeRenderTarget#clear:
    en: Clears all six faces.
    it: Cancella tutte e sei le facce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31e2107

  CubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    it: Il lato di ogni faccia, in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcbc03dc

  CubeRenderTarget#fromEquirectangularTexture:
    en: Fills the faces from a panorama, and takes its type, color space and filters.
    it: Riempie le facce da un panorama e ne assume tipo, spazio colore e filtri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5613668

  CubeRenderTarget#isCubeRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CubeTexture:
    en: Six square images that are read by direction.
    it: Sei immagini quadrate, lette per direzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc849819

  CubeTexture#images:
    en: The faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    it: Le facce, nell'ordine +X, -X, +Y, -Y, +Z, -Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a910ed

  CubeTexture#isCubeTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Data3DTexture:
    en: A volume of raw values, filtered along all three axes.
    it: Un volume di valori grezzi, filtrato lungo tutti e tre gli assi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44a6f5b

  Data3DTexture#isData3DTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Data3DTexture#wrapR:
    en: How it wraps in depth, along W.
    it: La modalità di ripetizione in profondità, lungo W.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9310ccf

  DataArrayTexture:
    en: A stack of 2D layers from raw values.
    it: Una pila di strati 2D ricavata da valori grezzi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re291c45

  DataArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    it: Limita il prossimo invio alla GPU agli strati scelti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc01228

  DataArrayTexture#clearLayerUpdates:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: Rimuove gli intervalli di aggiornamento, così che alla GPU venga inviato l'intero array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f4c23f

  DataArrayTexture#isDataArrayTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DataArrayTexture#layerUpdates:
    en: The layers to upload next; empty means all.
    it: Gli strati da inviare alla GPU la prossima volta; se vuoto, tutti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52acc86

  DataArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    it: La modalità di ripetizione in profondità, lungo W.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9310ccf

  DataTexture:
    en: A texture from raw values.
    it: Una texture ricavata da valori grezzi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re80b40b

  DataTexture#isDataTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DepthTexture:
    en: Receives the depth of a render target, for shaders to read.
    it: Riceve la profondità di un render target, perché gli shader possano leggerla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bfdfbf

  DepthTexture#compareFunction:
    en: Makes sampling compare with a reference depth; null reads the depth itself.
    it: Fa sì che il campionamento esegua un confronto con una profondità di riferimento; con null legge la profondità stessa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7158f3b

  DepthTexture#isDepthTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  FramebufferTexture:
    en: Receives a copy of what has been drawn, through `copyFramebufferToTexture()`.
    it: Riceve una copia di ciò che è stato disegnato, tramite `copyFramebufferToTexture()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra046b18

  FramebufferTexture#isFramebufferTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ImageSize:
    en: The size of an image whose pixels live elsewhere.
    it: Le dimensioni di un'immagine i cui pixel risiedono altrove.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r355de55

  ImageSize#depth:
    en: The number of layers.
    it: Il numero di strati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red77f7d

  ImageSize#height:
    en: In pixels.
    it: In pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfd4c97

  ImageSize#width:
    en: In pixels.
    it: In pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfd4c97

  RawImage:
    en: Pixels as raw values, row after row.
    it: Pixel come valori grezzi, riga dopo riga.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd775735

  RawImage#data:
    en: The channels of each pixel in turn.
    it: I canali di ogni pixel, in sequenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2bff6f1

  RawImage#height:
    en: In pixels.
    it: In pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfd4c97

  RawImage#width:
    en: In pixels.
    it: In pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfd4c97

  RawVolume:
    en: Raw pixels in several layers.
    it: Pixel grezzi su più strati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3c73a83

  RenderTarget:
    en: Textures to draw into instead of the canvas.
    it: Texture in cui disegnare al posto del canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra522a45

  RenderTarget#clone:
    en: Makes a target with the same settings.
    it: Crea un render target con le stesse impostazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r392c2d1

  RenderTarget#copy:
    en: Copies another target's settings, with textures of its own. The pixels are not copied.
    it: Copia le impostazioni di un altro render target, con texture proprie. I pixel non vengono copiati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b179dd

  RenderTarget#depth:
    en: The number of layers.
    it: Il numero di strati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red77f7d

  RenderTarget#depthBuffer:
    en: Whether it has a depth buffer.
    it: Indica se ha un buffer di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd0da665

  RenderTarget#depthTexture:
    en: Receives the depth, and takes the target's size.
    it: Riceve la profondità e assume le dimensioni del render target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8056116

  RenderTarget#dispose:
    en: Tells renderers to free its GPU memory.
    it: Chiede ai renderer di liberare la memoria che occupa nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39edf94

  RenderTarget#height:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    it: In pixel; si modifica con {@link RenderTarget#setSize}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f6190b

  RenderTarget#isRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  RenderTarget#multiview:
    en: Always false, since XR is not offered.
    it: Sempre false, perché XR non è disponibile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r487b17f

  RenderTarget#resolveColorBuffer:
    en: False hints that multisampled color need not reach the textures.
    it: Con false suggerisce che il colore multicampionato non deve necessariamente arrivare alle texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ae34ef

  RenderTarget#resolveDepthBuffer:
    en: False hints that multisampled depth need not reach `depthTexture`.
    it: Con false suggerisce che la profondità multicampionata non deve necessariamente arrivare a `depthTexture`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f491f2

  RenderTarget#resolveStencilBuffer:
    en: False hints that multisampled stencil values need not reach `depthTexture`.
    it: Con false suggerisce che i valori di stencil multicampionati non devono necessariamente arrivare a `depthTexture`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2c0ae15

  RenderTarget#samples:
    en: Samples per pixel, for smooth edges; 0 turns multisampling off.
    it: I campioni per pixel, per bordi morbidi; 0 disattiva il multicampionamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r20e5dc0

  RenderTarget#scissor:
    en: The rectangle that drawing may change, in pixels.
    it: Il rettangolo che il disegno può modificare, in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1aaa85a

  RenderTarget#scissorTest:
    en: Whether drawing is limited to `scissor`.
    it: Indica se il disegno è limitato a `scissor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb0fad5

  RenderTarget#setSize:
    en: Resizes it and resets viewport and scissor. A new size drops the contents.
    it: Lo ridimensiona e reimposta viewport e rettangolo di ritaglio. Con nuove dimensioni il contenuto va perso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3c0dd4

  RenderTarget#stencilBuffer:
    en: Whether it has a stencil buffer.
    it: Indica se ha un buffer di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r91494f7

  RenderTarget#storeMultisampledColorBuffer:
    en: False hints that color samples need not outlive a pass.
    it: Con false suggerisce che non occorre conservare i campioni di colore dopo un passaggio.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-21
    revision: rb0f1402

  RenderTarget#storeMultisampledDepthBuffer:
    en: False hints that depth samples need not outlive a pass.
    it: Con false suggerisce che non occorre conservare i campioni di profondità dopo un passaggio.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-21
    revision: ra3e650a

  RenderTarget#storeMultisampledStencilBuffer:
    en: False hints that stencil samples need not outlive a pass.
    it: Con false suggerisce che non occorre conservare i campioni di stencil dopo un passaggio.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-21
    revision: r0955db4

  RenderTarget#texture:
    en: The first color attachment.
    it: La prima texture di colore collegata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fdbfea

  RenderTarget#textures:
    en: The color attachments.
    it: Le texture di colore collegate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r22877ce

  RenderTarget#useArrayDepthTexture:
    en: Whether each layer has a depth buffer of its own. If not, the layers share one.
    it: Indica se ogni strato ha un proprio buffer di profondità. In caso contrario, gli strati ne condividono uno.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r825e954

  RenderTarget#viewport:
    en: The rectangle that the picture fills, in pixels.
    it: Il rettangolo occupato dall'immagine, in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5735d0b

  RenderTarget#width:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    it: In pixel; si modifica con {@link RenderTarget#setSize}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f6190b

  RenderTarget3D:
    en: A render target whose slices form a volume.
    it: Un render target le cui sezioni formano un volume.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r356a15c

  RenderTarget3D#isRenderTarget3D:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  RenderTargetOptions:
    en: The settings of a render target and of its color textures. `count` is the number of those; 0 keeps only depth.
    it: Le impostazioni di un render target e delle sue texture di colore. `count` è il numero di queste ultime; con 0 resta solo la profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5eb4f36

  Source:
    en: The older name of {@link TextureSource}.
    it: Il nome precedente di {@link TextureSource}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2c17901

  Source#isSource:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageTexture:
    en: A texture that compute shaders can write. WebGPU only. Unless `generateMipmaps` is off, its mipmaps are made again when it is sampled after a write, and `LinearFilter` reads them too.
    it: Una texture che gli shader di calcolo possono scrivere. Solo WebGPU. A meno che `generateMipmaps` non sia disattivato, le sue mipmap vengono rigenerate quando è campionata dopo una scrittura, e anche `LinearFilter` le legge.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rf8de6fb

  StorageTexture#isStorageTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageTexture#setSize:
    en: Resizes it; a new size drops the contents.
    it: La ridimensiona; con nuove dimensioni il contenuto va perso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r093acab

  Texture:
    en: An image with the settings for sampling it.
    it: Un'immagine con le impostazioni per campionarla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f44ff5

  Texture#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    it: Limita il prossimo invio alla GPU a un intervallo di elementi dell'array. Gli intervalli si accumulano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a26a0

  Texture#anisotropy:
    en: Higher values keep it sharp at grazing angles.
    it: Valori più alti la mantengono nitida ad angoli radenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda12428

  Texture#center:
    en: The uv that rotation and repeat keep still.
    it: Il punto UV che rotazione e ripetizione lasciano fermo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r53d7712

  Texture#channel:
    en: "The uv attribute to read: 0 for `uv`, 1 for `uv1`, up to 3."
    it: "L'attributo UV da leggere: 0 per `uv`, 1 per `uv1`, fino a 3."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5146638

  Texture#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: Rimuove gli intervalli di aggiornamento, così che alla GPU venga inviato l'intero array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f4c23f

  Texture#clone:
    en: Makes a copy, which shares the source.
    it: Crea una copia, che condivide la sorgente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racbce2d

  Texture#colorSpace:
    en: Use `SRGBColorSpace` for colors, and leave it for data such as normals.
    it: Usare `SRGBColorSpace` per i colori; lasciarlo invariato per dati come le normali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7b79ad5

  Texture#copy:
    en: Copies another texture's settings, and shares its source.
    it: Copia le impostazioni di un'altra texture e ne condivide la sorgente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fddceb

  Texture#depth:
    en: The image's number of layers; 0 if it states none.
    it: Il numero di strati dell'immagine; 0 se non lo dichiara.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2ff559

  Texture#dispose:
    en: Tells renderers to free its GPU memory.
    it: Chiede ai renderer di liberare la memoria che occupa nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39edf94

  Texture#flipY:
    en: Whether uploading puts the image's last row at v = 0.
    it: Indica se l'invio alla GPU colloca l'ultima riga dell'immagine in v = 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fc6c54

  Texture#format:
    en: The channels that it holds, or their compression.
    it: I canali che contiene, o la loro compressione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r569920b

  Texture#generateMipmaps:
    en: Whether mip levels are generated on the GPU.
    it: Indica se i livelli di mipmap vengono generati nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd3aad61

  Texture#height:
    en: The image's height in pixels.
    it: L'altezza dell'immagine in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf39643a

  Texture#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  Texture#image:
    en: The image, canvas, video or raw pixels; the same as `source.data`.
    it: L'immagine, il canvas, il video o i pixel grezzi; equivale a `source.data`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9a93ba

  Texture#internalFormat:
    en: A GPU format by name, to use instead of the derived one.
    it: Il nome di un formato della GPU, da usare al posto di quello dedotto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda6f915

  Texture#isArrayTexture:
    en: Whether it is a stack of 2D layers.
    it: Indica se è una pila di strati 2D.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8705a19

  Texture#isPMREMTexture:
    en: Whether it is an environment that is already prefiltered.
    it: Indica se è un ambiente già prefiltrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb4feb15

  Texture#isRenderTargetTexture:
    en: Whether it gets its pixels by being drawn into.
    it: Indica se i suoi pixel si ottengono disegnandovi dentro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4771ac9

  Texture#isTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Texture#magFilter:
    en: The filter for when a texel covers several pixels.
    it: Il filtro usato quando un texel copre più pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3dbd57f

  Texture#mapping:
    en: Whether it is read by uv, or by direction as an environment.
    it: Indica se viene letta tramite UV o, come ambiente, per direzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc73fea2

  Texture#matrix:
    en: The transform of the uvs.
    it: La trasformazione delle UV.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb3a4bc

  Texture#matrixAutoUpdate:
    en: Whether `matrix` follows offset, repeat, center and rotation.
    it: Indica se `matrix` segue scostamento, ripetizione, centro e rotazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb1e6af9

  Texture#minFilter:
    en: The filter for when a pixel covers several texels.
    it: Il filtro usato quando un pixel copre più texel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b407f9

  Texture#mipmaps:
    en: Precomputed mip levels, largest first.
    it: I livelli di mipmap precalcolati, a partire dal più grande.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3191ea

  Texture#mipmapsAutoUpdate:
    en: Whether mip levels are regenerated after the GPU writes to it.
    it: Indica se i livelli di mipmap vengono rigenerati dopo che la GPU vi ha scritto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc5a3c0

  Texture#name:
    en: A label for your own use.
    it: Un'etichetta a disposizione dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3083041

  Texture#needsPMREMUpdate:
    en: Set it to true to have it prefiltered again as an environment.
    it: Impostarlo a true per farla prefiltrare di nuovo come ambiente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r174a715

  Texture#needsUpdate:
    en: Set it to true after changing the image or how it is sampled.
    it: Impostarlo a true dopo aver modificato l'immagine o il modo in cui viene campionata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcd1b93

  Texture#normalized:
    en: Whether 16-bit integers are read as fractions.
    it: Indica se gli interi a 16 bit vengono letti come frazioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5d30aa3

  Texture#offset:
    en: Shifts the uvs.
    it: Sposta le UV.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd723d9

  Texture#onUpdate:
    en: Runs after each upload.
    it: Viene eseguita dopo ogni invio alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71368af

  Texture#pmremVersion:
    en: Increases each time `needsPMREMUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsPMREMUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red68062

  Texture#premultiplyAlpha:
    en: Whether uploading multiplies color by alpha.
    it: Indica se l'invio alla GPU moltiplica il colore per l'alfa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r79f892d

  Texture#renderTarget:
    en: The target that it is attached to.
    it: Il render target a cui è collegata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb223053

  Texture#repeat:
    en: Scales the uvs.
    it: Scala le UV.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d4f697

  Texture#rotation:
    en: Turns the uvs, in radians.
    it: Ruota le UV, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcc030ca

  Texture#setValues:
    en: Sets several properties, and warns of those that it lacks.
    it: Imposta più proprietà ed emette un avviso per quelle che non ha.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd93d535

  Texture#source:
    en: Holds the image; clones share it.
    it: Contiene l'immagine; i cloni la condividono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r421c4ff

  Texture#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  Texture#toJSON/meta:
    en: Given when it is part of a larger document.
    it: Viene passato quando l'oggetto fa parte di un documento più ampio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fa98b6

  Texture#transformUv:
    en: Applies `matrix`, wrapping and `flipY` to a uv, in place.
    it: Applica sul posto `matrix`, la modalità di ripetizione e `flipY` a un punto UV.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e60fef

  Texture#type:
    en: How each channel is stored.
    it: Il modo in cui è memorizzato ogni canale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44fe41a

  Texture#unpackAlignment:
    en: Rows of raw data start at multiples of this many bytes.
    it: Le righe dei dati grezzi iniziano a multipli di questo numero di byte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb35d7ae

  Texture#updateMatrix:
    en: Rebuilds `matrix` from offset, repeat, center and rotation.
    it: Ricalcola `matrix` da scostamento, ripetizione, centro e rotazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd65181b

  Texture#updateRanges:
    en: The parts to upload next; empty means all.
    it: Le parti da inviare alla GPU la prossima volta; se vuoto, tutto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3eaa603

  Texture#userData:
    en: Your own data; copied and stored as JSON.
    it: Dati dell'utente; copiati e memorizzati come JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcaf67cb

  Texture#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  Texture#version:
    en: Increases each time `needsUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f49402

  Texture#width:
    en: The image's width in pixels.
    it: La larghezza dell'immagine in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf5cf44

  Texture#wrapS:
    en: How it wraps horizontally, along U.
    it: La modalità di ripetizione orizzontale, lungo U.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re2f52ad

  Texture#wrapT:
    en: How it wraps vertically, along V.
    it: La modalità di ripetizione verticale, lungo V.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3edf166

  Texture.DEFAULT_ANISOTROPY:
    en: The anisotropy of new textures.
    it: L'anisotropia delle nuove texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d6eed3

  Texture.DEFAULT_IMAGE:
    en: The image of new textures.
    it: L'immagine delle nuove texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r560c700

  Texture.DEFAULT_MAPPING:
    en: The mapping of new textures.
    it: La mappatura delle nuove texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r962ca0f

  TextureParameters:
    en: The settings of a texture that can be given at once.
    it: Le impostazioni di una texture che si possono indicare tutte insieme.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5d3294

  TextureSource:
    en: The pixels behind a texture. Textures that share a source share its GPU memory.
    it: I pixel alla base di una texture. Le texture che condividono una sorgente ne condividono la memoria nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc90d17b

  TextureSource#data:
    en: An image, a canvas, a video, or a size with raw values.
    it: Un'immagine, un canvas, un video, oppure delle dimensioni con valori grezzi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ea2390

  TextureSource#dataReady:
    en: False reserves GPU memory without uploading.
    it: Con false riserva memoria nella GPU senza inviare i dati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7172b87

  TextureSource#getSize:
    en: Writes the size in pixels to `target`.
    it: Scrive in `target` le dimensioni in pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6d6ac68

  TextureSource#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  TextureSource#isTextureSource:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  TextureSource#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: Impostarlo a true dopo aver modificato i valori, per inviarli alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5dda514

  TextureSource#toJSON:
    en: Describes it as plain data; pictures become data URLs.
    it: La descrive in dati semplici; le immagini diventano URL di dati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdaaeade

  TextureSource#toJSON/meta:
    en: Given when it is part of a larger document.
    it: Viene passato quando l'oggetto fa parte di un documento più ampio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fa98b6

  TextureSource#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  TextureSource#version:
    en: Increases each time `needsUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f49402

  VideoTexture:
    en: A texture that follows a playing video.
    it: Una texture che segue un video in riproduzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff15c7f

  VideoTexture#isVideoTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  VideoTexture#update:
    en: Marks the current frame for upload if the video does not announce it. Renderers call it.
    it: Contrassegna il fotogramma corrente per l'invio alla GPU, se il video non lo notifica. Lo chiamano i renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30c4d74

  WebGL3DRenderTarget:
    en: A render target whose slices form a volume.
    it: Un render target le cui sezioni formano un volume.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r356a15c

  WebGL3DRenderTarget#isWebGL3DRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLArrayRenderTarget:
    en: A render target with a stack of 2D layers.
    it: Un render target con una pila di strati 2D.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r677d4b7

  WebGLArrayRenderTarget#isWebGLArrayRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLCubeRenderTarget:
    en: A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`.
    it: Un {@link CubeRenderTarget} con il nome che si accompagna a `WebGLRenderer`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa5c50e

  WebGLCubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    it: Il lato di ogni faccia, in pixel.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rcbc03dc

  WebGLCubeRenderTarget#isWebGLCubeRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLCubeRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLRenderTarget:
    en: A {@link RenderTarget} under the name that goes with `WebGLRenderer`.
    it: Un {@link RenderTarget} con il nome che si accompagna a `WebGLRenderer`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r976ef8b

  WebGLRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c
