# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  CanvasTexture:
    en: A texture from a canvas. Set `needsUpdate` after each change to the drawing.
    it: ""
    enUpdated: 2026-12-21

  CanvasTexture#isCanvasTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CompressedArrayTexture:
    en: A stack of compressed 2D layers.
    it: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    it: ""
    enUpdated: 2026-12-21

  CompressedTexture:
    en: A texture whose levels stay compressed on the GPU.
    it: ""
    enUpdated: 2026-12-21

  CompressedTexture#isCompressedTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CompressedTexture#mipmaps:
    en: The compressed levels, largest first.
    it: ""
    enUpdated: 2026-12-21

  CubeRenderTarget:
    en: A render target with the six faces of a cube.
    it: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#clear:
    en: Clears all six faces.
    it: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    it: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#fromEquirectangularTexture:
    en: Fills the faces from a panorama, and takes its type, color space and filters.
    it: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#isCubeRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CubeTexture:
    en: Six square images that are read by direction.
    it: ""
    enUpdated: 2026-12-21

  CubeTexture#images:
    en: The faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    it: ""
    enUpdated: 2026-12-21

  CubeTexture#isCubeTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Data3DTexture:
    en: A volume of raw values, filtered along all three axes.
    it: ""
    enUpdated: 2026-12-21

  Data3DTexture#isData3DTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Data3DTexture#wrapR:
    en: How it wraps in depth, along W.
    it: ""
    enUpdated: 2026-12-21

  DataArrayTexture:
    en: A stack of 2D layers from raw values.
    it: ""
    enUpdated: 2026-12-21

  DataArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  DataArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    it: ""
    enUpdated: 2026-12-21

  DataTexture:
    en: A texture from raw values.
    it: ""
    enUpdated: 2026-12-21

  DataTexture#isDataTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  DepthTexture:
    en: Receives the depth of a render target, for shaders to read.
    it: ""
    enUpdated: 2026-12-21

  DepthTexture#compareFunction:
    en: Makes sampling compare with a reference depth; null reads the depth itself.
    it: ""
    enUpdated: 2026-12-21

  DepthTexture#isDepthTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  FramebufferTexture:
    en: Receives a copy of what has been drawn, through `copyFramebufferToTexture()`.
    it: ""
    enUpdated: 2026-12-21

  FramebufferTexture#isFramebufferTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ImageSize:
    en: The size of an image whose pixels live elsewhere.
    it: ""
    enUpdated: 2026-12-21

  ImageSize#depth:
    en: The number of layers.
    it: ""
    enUpdated: 2026-12-21

  ImageSize#height:
    en: In pixels.
    it: ""
    enUpdated: 2026-12-21

  ImageSize#width:
    en: In pixels.
    it: ""
    enUpdated: 2026-12-21

  RawImage:
    en: Pixels as raw values, row after row.
    it: ""
    enUpdated: 2026-12-21

  RawImage#data:
    en: The channels of each pixel in turn.
    it: ""
    enUpdated: 2026-12-21

  RawImage#height:
    en: In pixels.
    it: ""
    enUpdated: 2026-12-21

  RawImage#width:
    en: In pixels.
    it: ""
    enUpdated: 2026-12-21

  RawVolume:
    en: Raw pixels in several layers.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget:
    en: Textures to draw into instead of the canvas.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#clone:
    en: Makes a target with the same settings.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#copy:
    en: Copies another target's settings, with textures of its own. The pixels are not copied.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#depth:
    en: The number of layers.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#depthBuffer:
    en: Whether it has a depth buffer.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#depthTexture:
    en: Receives the depth, and takes the target's size.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#dispose:
    en: Tells renderers to free its GPU memory.
    it: Chiede ai renderer di liberare la memoria che occupa nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39edf94

  RenderTarget#height:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#isRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  RenderTarget#multiview:
    en: Always false, since XR is not offered.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveColorBuffer:
    en: False hints that multisampled color need not reach the textures.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveDepthBuffer:
    en: False hints that multisampled depth need not reach `depthTexture`.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveStencilBuffer:
    en: False hints that multisampled stencil values need not reach `depthTexture`.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#samples:
    en: Samples per pixel, for smooth edges; 0 turns multisampling off.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#scissor:
    en: The rectangle that drawing may change, in pixels.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#scissorTest:
    en: Whether drawing is limited to `scissor`.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#setSize:
    en: Resizes it and resets viewport and scissor. A new size drops the contents.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#stencilBuffer:
    en: Whether it has a stencil buffer.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledColorBuffer:
    en: False hints that color samples need not outlive a pass.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledDepthBuffer:
    en: False hints that depth samples need not outlive a pass.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledStencilBuffer:
    en: False hints that stencil samples need not outlive a pass.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#texture:
    en: The first color attachment.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#textures:
    en: The color attachments.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#useArrayDepthTexture:
    en: Hints that each layer needs its own depth.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#viewport:
    en: The rectangle that the picture fills, in pixels.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget#width:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget3D:
    en: A render target whose slices form a volume.
    it: ""
    enUpdated: 2026-12-21

  RenderTarget3D#isRenderTarget3D:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  RenderTargetOptions:
    en: The settings of a render target and of its color textures. `count` is the number of those; 0 keeps only depth.
    it: ""
    enUpdated: 2026-12-21

  Source:
    en: The older name of {@link TextureSource}.
    it: ""
    enUpdated: 2026-12-21

  Source#isSource:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageTexture:
    en: A texture that compute shaders can write. WebGPU only.
    it: ""
    enUpdated: 2026-12-21

  StorageTexture#isStorageTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageTexture#setSize:
    en: Resizes it; a new size drops the contents.
    it: ""
    enUpdated: 2026-12-21

  Texture:
    en: An image with the settings for sampling it.
    it: ""
    enUpdated: 2026-12-21

  Texture#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    it: Limita il prossimo invio alla GPU a un intervallo di elementi dell'array. Gli intervalli si accumulano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a26a0

  Texture#anisotropy:
    en: Higher values keep it sharp at grazing angles.
    it: ""
    enUpdated: 2026-12-21

  Texture#center:
    en: The uv that rotation and repeat keep still.
    it: ""
    enUpdated: 2026-12-21

  Texture#channel:
    en: "The uv attribute to read: 0 for `uv`, 1 for `uv1`, up to 3."
    it: ""
    enUpdated: 2026-12-21

  Texture#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: Rimuove gli intervalli di aggiornamento, così che alla GPU venga inviato l'intero array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f4c23f

  Texture#clone:
    en: Makes a copy, which shares the source.
    it: ""
    enUpdated: 2026-12-21

  Texture#colorSpace:
    en: Use `SRGBColorSpace` for colors, and leave it for data such as normals.
    it: ""
    enUpdated: 2026-12-21

  Texture#copy:
    en: Copies another texture's settings, and shares its source.
    it: ""
    enUpdated: 2026-12-21

  Texture#depth:
    en: The image's number of layers; 0 if it states none.
    it: ""
    enUpdated: 2026-12-21

  Texture#dispose:
    en: Tells renderers to free its GPU memory.
    it: Chiede ai renderer di liberare la memoria che occupa nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39edf94

  Texture#flipY:
    en: Whether uploading puts the image's last row at v = 0.
    it: ""
    enUpdated: 2026-12-21

  Texture#format:
    en: The channels that it holds, or their compression.
    it: ""
    enUpdated: 2026-12-21

  Texture#generateMipmaps:
    en: Whether mip levels are generated on the GPU.
    it: ""
    enUpdated: 2026-12-21

  Texture#height:
    en: The image's height in pixels.
    it: ""
    enUpdated: 2026-12-21

  Texture#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  Texture#image:
    en: The image, canvas, video or raw pixels; the same as `source.data`.
    it: ""
    enUpdated: 2026-12-21

  Texture#internalFormat:
    en: A GPU format by name, to use instead of the derived one.
    it: ""
    enUpdated: 2026-12-21

  Texture#isArrayTexture:
    en: Whether it is a stack of 2D layers.
    it: ""
    enUpdated: 2026-12-21

  Texture#isPMREMTexture:
    en: Whether it is an environment that is already prefiltered.
    it: ""
    enUpdated: 2026-12-21

  Texture#isRenderTargetTexture:
    en: Whether it gets its pixels by being drawn into.
    it: ""
    enUpdated: 2026-12-21

  Texture#isTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Texture#magFilter:
    en: The filter for when a texel covers several pixels.
    it: ""
    enUpdated: 2026-12-21

  Texture#mapping:
    en: Whether it is read by uv, or by direction as an environment.
    it: ""
    enUpdated: 2026-12-21

  Texture#matrix:
    en: The transform of the uvs.
    it: ""
    enUpdated: 2026-12-21

  Texture#matrixAutoUpdate:
    en: Whether `matrix` follows offset, repeat, center and rotation.
    it: ""
    enUpdated: 2026-12-21

  Texture#minFilter:
    en: The filter for when a pixel covers several texels.
    it: ""
    enUpdated: 2026-12-21

  Texture#mipmaps:
    en: Precomputed mip levels, largest first.
    it: ""
    enUpdated: 2026-12-21

  Texture#mipmapsAutoUpdate:
    en: Whether mip levels are regenerated after the GPU writes to it.
    it: ""
    enUpdated: 2026-12-21

  Texture#name:
    en: A label for your own use.
    it: Un'etichetta a disposizione dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3083041

  Texture#needsPMREMUpdate:
    en: Set it to true to have it prefiltered again as an environment.
    it: ""
    enUpdated: 2026-12-21

  Texture#needsUpdate:
    en: Set it to true after changing the image or how it is sampled.
    it: ""
    enUpdated: 2026-12-21

  Texture#normalized:
    en: Whether 16-bit integers are read as fractions.
    it: ""
    enUpdated: 2026-12-21

  Texture#offset:
    en: Shifts the uvs.
    it: ""
    enUpdated: 2026-12-21

  Texture#onUpdate:
    en: Runs after each upload.
    it: Viene eseguita dopo ogni invio alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71368af

  Texture#pmremVersion:
    en: Increases each time `needsPMREMUpdate` is set.
    it: ""
    enUpdated: 2026-12-21

  Texture#premultiplyAlpha:
    en: Whether uploading multiplies color by alpha.
    it: ""
    enUpdated: 2026-12-21

  Texture#renderTarget:
    en: The target that it is attached to.
    it: ""
    enUpdated: 2026-12-21

  Texture#repeat:
    en: Scales the uvs.
    it: ""
    enUpdated: 2026-12-21

  Texture#rotation:
    en: Turns the uvs, in radians.
    it: ""
    enUpdated: 2026-12-21

  Texture#setValues:
    en: Sets several properties, and warns of those that it lacks.
    it: ""
    enUpdated: 2026-12-21

  Texture#source:
    en: Holds the image; clones share it.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  Texture#type:
    en: How each channel is stored.
    it: ""
    enUpdated: 2026-12-21

  Texture#unpackAlignment:
    en: Rows of raw data start at multiples of this many bytes.
    it: ""
    enUpdated: 2026-12-21

  Texture#updateMatrix:
    en: Rebuilds `matrix` from offset, repeat, center and rotation.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  Texture#wrapS:
    en: How it wraps horizontally, along U.
    it: ""
    enUpdated: 2026-12-21

  Texture#wrapT:
    en: How it wraps vertically, along V.
    it: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_ANISOTROPY:
    en: The anisotropy of new textures.
    it: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_IMAGE:
    en: The image of new textures.
    it: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_MAPPING:
    en: The mapping of new textures.
    it: ""
    enUpdated: 2026-12-21

  TextureParameters:
    en: The settings of a texture that can be given at once.
    it: ""
    enUpdated: 2026-12-21

  TextureSource:
    en: The pixels behind a texture. Textures that share a source share its GPU memory.
    it: ""
    enUpdated: 2026-12-21

  TextureSource#data:
    en: An image, a canvas, a video, or a size with raw values.
    it: ""
    enUpdated: 2026-12-21

  TextureSource#dataReady:
    en: False reserves GPU memory without uploading.
    it: ""
    enUpdated: 2026-12-21

  TextureSource#getSize:
    en: Writes the size in pixels to `target`.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  VideoTexture#isVideoTexture:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  VideoTexture#update:
    en: Marks the current frame for upload if the video does not announce it. Renderers call it.
    it: ""
    enUpdated: 2026-12-21

  WebGL3DRenderTarget:
    en: A render target whose slices form a volume.
    it: ""
    enUpdated: 2026-12-21

  WebGL3DRenderTarget#isWebGL3DRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLArrayRenderTarget:
    en: A render target with a stack of 2D layers.
    it: ""
    enUpdated: 2026-12-21

  WebGLArrayRenderTarget#isWebGLArrayRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLCubeRenderTarget:
    en: A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`.
    it: ""
    enUpdated: 2026-12-21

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
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c
