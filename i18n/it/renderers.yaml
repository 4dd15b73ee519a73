# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Info:
    en: Counts of what a renderer has drawn and what it holds on the GPU.
    it: I conteggi di ciò che un renderer ha disegnato e di ciò che conserva nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31fe1ad

  Info#autoReset:
    en: Whether the counts of drawing start again at each frame. If not, call {@link Info#reset}.
    it: Indica se i conteggi del disegno ripartono a ogni fotogramma. In caso contrario, chiamare {@link Info#reset}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc6ba115

  Info#calls:
    en: How many renders and computations there have been.
    it: Quanti rendering e calcoli sono stati eseguiti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9bfeb5a

  Info#compute:
    en: Computations so far, and since the last reset.
    it: I calcoli eseguiti finora e quelli dall'ultimo azzeramento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf0a8b61

  Info#frame:
    en: How many frames have begun. A frame is a run of renders that does not yield to the event loop.
    it: ""
    enUpdated: 2026-12-21

  Info#memory:
    en: How many of each resource are alive. Disposing of what was drawn brings them down again.
    it: ""
    enUpdated: 2026-12-21

  Info#programs:
    en: The shader programs that are alive.
    it: ""
    enUpdated: 2026-12-21

  Info#render:
    en: "`drawCalls`, `triangles`, `lines` and `points` since the last reset; merged objects are one draw call. `calls` counts draw calls under `WebGLRenderer`, and all renders so far otherwise."
    it: ""
    enUpdated: 2026-12-21

  Info#reset:
    en: Sets the counts of drawing to zero.
    it: ""
    enUpdated: 2026-12-21

  pass:
    en: Renders a scene for a {@link RenderPipeline} or a material to read.
    it: ""
    enUpdated: 2026-12-21

  pass/options:
    en: For its render target.
    it: ""
    enUpdated: 2026-12-21

  PassNode:
    en: Renders a scene into a linear texture whenever a graph that reads it is drawn.
    it: ""
    enUpdated: 2026-12-21

  PassNode#camera:
    en: What it is seen through.
    it: ""
    enUpdated: 2026-12-21

  PassNode#constructor/options:
    en: For its render target; `samples` is the renderer's by default.
    it: ""
    enUpdated: 2026-12-21

  PassNode#getLayers:
    en: Gives the layers that replace the camera's, if any.
    it: ""
    enUpdated: 2026-12-21

  PassNode#getLinearDepthNode:
    en: Gives each pixel's depth, from 0 at the near plane evenly to 1 at the far one.
    it: ""
    enUpdated: 2026-12-21

  PassNode#getResolutionScale:
    en: Gives the fraction of the drawing buffer's size at which it renders.
    it: ""
    enUpdated: 2026-12-21

  PassNode#getTexture:
    en: Gives the texture called `output` or `depth`, or throws.
    it: ""
    enUpdated: 2026-12-21

  PassNode#getTextureNode:
    en: Gives a node that samples one of the pass's textures.
    it: ""
    enUpdated: 2026-12-21

  PassNode#getTextureNode/name:
    en: "`output`, the default, or `depth`."
    it: ""
    enUpdated: 2026-12-21

  PassNode#getViewZNode:
    en: Gives each pixel's view-space z, which is negative in front of the camera.
    it: ""
    enUpdated: 2026-12-21

  PassNode#isPassNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PassNode#options:
    en: The options that it was made with.
    it: ""
    enUpdated: 2026-12-21

  PassNode#renderTarget:
    en: Holds the result, and follows the size of the renderer's drawing buffer.
    it: ""
    enUpdated: 2026-12-21

  PassNode#scene:
    en: What is rendered.
    it: ""
    enUpdated: 2026-12-21

  PassNode#scope:
    en: Whether the node's own value is the color or the linear depth.
    it: ""
    enUpdated: 2026-12-21

  PassNode#setLayers:
    en: Renders these layers instead of the camera's.
    it: ""
    enUpdated: 2026-12-21

  PassNode#setMRT:
    en: "Throws: several outputs from one pass are not offered."
    it: ""
    enUpdated: 2026-12-21

  PassNode#setResolutionScale:
    en: Renders at this fraction of the drawing buffer's width and height.
    it: ""
    enUpdated: 2026-12-21

  PassNode.COLOR:
    en: The scope of a pass whose value is its color.
    it: ""
    enUpdated: 2026-12-21

  PassNode.DEPTH:
    en: The scope of a pass whose value is its linear depth.
    it: ""
    enUpdated: 2026-12-21

  PassOptions:
    en: The settings of a pass's render target.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator:
    en: "Prefilters an environment for every roughness. Renderers do this by themselves for textures, so it is mostly needed to light a scene with another scene. Its results exist only on the GPU: make them again on the renderer's `restored` event."
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#compileCubemapShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#compileEquirectangularShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#constructor/renderer:
    en: It must have been initialized by the time of use.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#dispose:
    en: Frees the filtering shaders; results stay valid.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromCubemap:
    en: Filters a cube texture; throws if its pictures have not loaded.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromCubemap/@returns:
    en: A target that you must dispose.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromCubemap/renderTarget:
    en: An earlier result to reuse.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromEquirectangular:
    en: Filters a panorama; throws if its picture has not loaded.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromEquirectangular/@returns:
    en: A target that you must dispose.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromEquirectangular/renderTarget:
    en: An earlier result to reuse.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromScene:
    en: Captures a scene from one point.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromScene/@returns:
    en: A target that you must dispose.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromScene/options:
    en: The face size, 256 by default; the position, the origin by default; and an earlier result to reuse.
    it: ""
    enUpdated: 2026-12-21

  PMREMGenerator#fromScene/sigma:
    en: A blur, in radians, for even the sharpest reflection.
    it: ""
    enUpdated: 2026-12-21

  QuadMesh:
    en: Covers the viewport with a material; its UVs start at the top left.
    it: ""
    enUpdated: 2026-12-21

  QuadMesh#camera:
    en: The camera that it is drawn with.
    it: ""
    enUpdated: 2026-12-21

  QuadMesh#isQuadMesh:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  QuadMesh#render:
    en: Draws into the renderer's current target.
    it: ""
    enUpdated: 2026-12-21

  Renderer:
    en: The base of {@link WebGPURenderer} and {@link WebGLRenderer}. It merges equal draws, and skips the work for unchanged objects.
    it: ""
    enUpdated: 2026-12-21

  Renderer#alpha:
    en: Whether the page shows through the canvas.
    it: ""
    enUpdated: 2026-12-21

  Renderer#autoClear:
    en: Whether each render starts by clearing.
    it: ""
    enUpdated: 2026-12-21

  Renderer#autoClearColor:
    en: Whether `autoClear` clears the color.
    it: ""
    enUpdated: 2026-12-21

  Renderer#autoClearDepth:
    en: Whether `autoClear` clears the depth.
    it: ""
    enUpdated: 2026-12-21

  Renderer#autoClearStencil:
    en: Whether `autoClear` clears the stencil.
    it: ""
    enUpdated: 2026-12-21

  Renderer#backend:
    en: The graphics API in use.
    it: ""
    enUpdated: 2026-12-21

  Renderer#clear:
    en: Clears the canvas or the current target now.
    it: ""
    enUpdated: 2026-12-21

  Renderer#clearColor:
    en: Clears only the color.
    it: ""
    enUpdated: 2026-12-21

  Renderer#clearDepth:
    en: Clears only the depth, so that what is drawn next lies on top.
    it: ""
    enUpdated: 2026-12-21

  Renderer#clearStencil:
    en: Clears only the stencil.
    it: ""
    enUpdated: 2026-12-21

  Renderer#clippingPlanes:
    en: Planes in world space that cut away everything on their negative side.
    it: ""
    enUpdated: 2026-12-21

  Renderer#compileAsync:
    en: Builds the shaders that an object needs, so that its first frame does not stall.
    it: ""
    enUpdated: 2026-12-21

  Renderer#compileAsync/targetScene:
    en: The scene that it will be added to, for its lights.
    it: ""
    enUpdated: 2026-12-21

  Renderer#coordinateSystem:
    en: The depth convention of the backend, which cameras are switched to when they are used.
    it: ""
    enUpdated: 2026-12-21

  Renderer#copyFramebufferToTexture:
    en: Fills a texture from what has been drawn, starting at a pixel of the canvas or current target.
    it: ""
    enUpdated: 2026-12-21

  Renderer#copyTextureToTexture:
    en: Copies texels between textures on the GPU.
    it: ""
    enUpdated: 2026-12-21

  Renderer#copyTextureToTexture/position:
    en: Where the copy starts in the destination.
    it: ""
    enUpdated: 2026-12-21

  Renderer#copyTextureToTexture/region:
    en: The part of the source to copy; all of it by default.
    it: ""
    enUpdated: 2026-12-21

  Renderer#debug:
    en: Tools for debugging shaders.
    it: ""
    enUpdated: 2026-12-21

  Renderer#depth:
    en: Whether the canvas has a depth buffer.
    it: ""
    enUpdated: 2026-12-21

  Renderer#dispose:
    en: Frees everything that the renderer holds on the GPU. It cannot draw afterward.
    it: ""
    enUpdated: 2026-12-21

  Renderer#getAnimationLoop:
    en: The function given to {@link Renderer#setAnimationLoop}.
    it: ""
    enUpdated: 2026-12-21

  Renderer#getContext:
    en: The canvas's drawing context.
    it: ""
    enUpdated: 2026-12-21

  Renderer#getMaxAnisotropy:
    en: The highest useful value of {@link Texture#anisotropy}.
    it: ""
    enUpdated: 2026-12-21

  Renderer#hasFeature:
    en: Whether the device has an optional feature, by its WebGPU name, such as `texture-compression-bc`.
    it: ""
    enUpdated: 2026-12-21

  Renderer#info:
    en: Counts of draws and of GPU resources.
    it: ""
    enUpdated: 2026-12-21

  Renderer#initRenderTarget:
    en: Allocates a target now rather than at its first use.
    it: ""
    enUpdated: 2026-12-21

  Renderer#initTexture:
    en: Uploads a texture now rather than at its first use.
    it: ""
    enUpdated: 2026-12-21

  Renderer#localClippingEnabled:
    en: Whether the `clippingPlanes` of materials apply.
    it: ""
    enUpdated: 2026-12-21

  Renderer#opaque:
    en: Whether opaque objects are drawn.
    it: ""
    enUpdated: 2026-12-21

  Renderer#outputColorSpace:
    en: The color space of the canvas.
    it: ""
    enUpdated: 2026-12-21

  Renderer#render:
    en: Draws a scene, or any object, as a camera sees it. World matrices are updated first.
    it: ""
    enUpdated: 2026-12-21

  Renderer#setAnimationLoop:
    en: Calls a function once for each frame of the display, with the time in milliseconds. `null` stops it.
    it: ""
    enUpdated: 2026-12-21

  Renderer#setOpaqueSort:
    en: Replaces the order of opaque draws, or restores it with `null`. Fewer draws can then merge.
    it: ""
    enUpdated: 2026-12-21

  Renderer#setTransparentSort:
    en: Replaces the far-to-near order of transparent draws, or restores it with `null`.
    it: ""
    enUpdated: 2026-12-21

  Renderer#shadowMap:
    en: Shadows need `enabled`. With `autoUpdate` off, they are redrawn once for each `needsUpdate`.
    it: ""
    enUpdated: 2026-12-21

  Renderer#sortObjects:
    en: If off, objects are drawn in scene order, opaque ones first.
    it: ""
    enUpdated: 2026-12-21

  Renderer#stencil:
    en: Whether the canvas has a stencil buffer.
    it: ""
    enUpdated: 2026-12-21

  Renderer#toneMapping:
    en: How bright light is fitted to the screen. Render targets are not tone-mapped.
    it: ""
    enUpdated: 2026-12-21

  Renderer#toneMappingExposure:
    en: Multiplies light before tone mapping.
    it: ""
    enUpdated: 2026-12-21

  Renderer#transmissionResolutionScale:
    en: The resolution of what is seen through transmissive materials, as a fraction of the view's.
    it: ""
    enUpdated: 2026-12-21

  Renderer#transparent:
    en: Whether transparent and transmissive objects are drawn.
    it: ""
    enUpdated: 2026-12-21

  Renderer#xr:
    en: XR is not offered. Libraries can read this; starting a session throws.
    it: ""
    enUpdated: 2026-12-21

  RendererBackend:
    en: The graphics API that a renderer uses.
    it: ""
    enUpdated: 2026-12-21

  RendererBackend#device:
    en: The device, under WebGPU.
    it: ""
    enUpdated: 2026-12-21

  RendererBackend#gl:
    en: The context, under WebGL2.
    it: ""
    enUpdated: 2026-12-21

  RendererBackend#isWebGLBackend:
    en: True under WebGL2.
    it: ""
    enUpdated: 2026-12-21

  RendererBackend#isWebGPUBackend:
    en: True under WebGPU.
    it: ""
    enUpdated: 2026-12-21

  RendererDebug:
    en: Tools for debugging shaders.
    it: ""
    enUpdated: 2026-12-21

  RendererDebug#checkShaderErrors:
    en: Whether WebGL2 programs are checked after linking.
    it: ""
    enUpdated: 2026-12-21

  RendererDebug#getShaderAsync:
    en: Gives the source that draws an object.
    it: ""
    enUpdated: 2026-12-21

  RendererDebug#onShaderError:
    en: Replaces the report of a WebGL2 program that failed.
    it: ""
    enUpdated: 2026-12-21

  RendererEventMap:
    en: The events of a renderer.
    it: ""
    enUpdated: 2026-12-21

  RendererEventMap#lost:
    en: The device or context was lost. Drawing resumes by itself.
    it: ""
    enUpdated: 2026-12-21

  RendererEventMap#restored:
    en: Drawing works again. Fill targets and storage buffers anew.
    it: ""
    enUpdated: 2026-12-21

  RendererLoss:
    en: Why a device or context was lost, and what went with it.
    it: ""
    enUpdated: 2026-12-21

  RendererLoss#api:
    en: The API that was in use.
    it: ""
    enUpdated: 2026-12-21

  RendererLoss#lost:
    en: What existed only on the GPU.
    it: ""
    enUpdated: 2026-12-21

  RendererLoss#message:
    en: The browser's explanation.
    it: ""
    enUpdated: 2026-12-21

  RendererLoss#reason:
    en: WebGPU's code for the cause.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters:
    en: Options that both renderers take.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters#alpha:
    en: Whether the page shows through. On by default, except under `WebGLRenderer`.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters#antialias:
    en: Smooths edges by multisampling.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters#canvas:
    en: Where to draw. A new canvas by default.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters#depth:
    en: Whether the canvas has a depth buffer, as it does by default.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters#powerPreference:
    en: Which GPU to ask for.
    it: ""
    enUpdated: 2026-12-21

  RendererParameters#stencil:
    en: Whether the canvas has a stencil buffer.
    it: ""
    enUpdated: 2026-12-21

  RenderItem:
    en: What a sort function is told about one draw.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#geometry:
    en: Its geometry.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#group:
    en: The part of the geometry, if any.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#groupOrder:
    en: The `renderOrder` of the nearest group above it.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#id:
    en: The object's id.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#material:
    en: The material of this draw.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#object:
    en: What is drawn.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#renderOrder:
    en: The object's own `renderOrder`.
    it: ""
    enUpdated: 2026-12-21

  RenderItem#z:
    en: The depth of its center in clip space.
    it: ""
    enUpdated: 2026-12-21

  RenderItemOrder:
    en: Returns a negative number if `a` is to be drawn before `b`.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline:
    en: Fills the screen from a node graph, for effects that work on whole pictures.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline#dispose:
    en: Frees its shader; passes are disposed on their own.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline#isRenderPipeline:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  RenderPipeline#needsUpdate:
    en: Set it after changing the inside of the graph; a new `outputNode` is noticed without it.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline#outputColorTransform:
    en: Whether the renderer's tone mapping and color space follow; if not, use `renderOutput`.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline#outputNode:
    en: The color of each pixel.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline#render:
    en: Draws the passes that the graph reads, then the graph; call it instead of the renderer's `render`.
    it: ""
    enUpdated: 2026-12-21

  RenderPipeline#renderer:
    en: The renderer that draws it.
    it: ""
    enUpdated: 2026-12-21

  Surface#domElement:
    en: The canvas that it draws on.
    it: ""
    enUpdated: 2026-12-21

  Surface#getActiveCubeFace:
    en: The face or layer of the target being drawn to.
    it: ""
    enUpdated: 2026-12-21

  Surface#getActiveMipmapLevel:
    en: The mipmap level of the target being drawn to.
    it: ""
    enUpdated: 2026-12-21

  Surface#getClearAlpha:
    en: The opacity of the clear color.
    it: ""
    enUpdated: 2026-12-21

  Surface#getClearColor:
    en: Copies the clear color into `target`.
    it: ""
    enUpdated: 2026-12-21

  Surface#getClearDepth:
    en: The value that clears the depth buffer.
    it: ""
    enUpdated: 2026-12-21

  Surface#getClearStencil:
    en: The value that clears the stencil buffer.
    it: ""
    enUpdated: 2026-12-21

  Surface#getCurrentViewport:
    en: Copies into `target` the viewport of the canvas or target in use, in device pixels.
    it: ""
    enUpdated: 2026-12-21

  Surface#getDrawingBufferSize:
    en: Copies the size in device pixels into `target`.
    it: ""
    enUpdated: 2026-12-21

  Surface#getPixelRatio:
    en: How many device pixels span one CSS pixel.
    it: ""
    enUpdated: 2026-12-21

  Surface#getRenderTarget:
    en: The target being drawn to, or `null` for the canvas.
    it: ""
    enUpdated: 2026-12-21

  Surface#getScissor:
    en: Copies the scissor rectangle into `target`.
    it: ""
    enUpdated: 2026-12-21

  Surface#getScissorTest:
    en: Whether the scissor rectangle is on.
    it: ""
    enUpdated: 2026-12-21

  Surface#getSize:
    en: Copies the size in CSS pixels into `target`.
    it: ""
    enUpdated: 2026-12-21

  Surface#getViewport:
    en: Copies the viewport into `target`.
    it: ""
    enUpdated: 2026-12-21

  Surface#setClearAlpha:
    en: Sets the opacity of the clear color.
    it: ""
    enUpdated: 2026-12-21

  Surface#setClearColor:
    en: Sets the color that shows where the scene has no background.
    it: ""
    enUpdated: 2026-12-21

  Surface#setClearDepth:
    en: Sets the value that clears the depth buffer.
    it: ""
    enUpdated: 2026-12-21

  Surface#setClearStencil:
    en: Sets the value that clears the stencil buffer.
    it: ""
    enUpdated: 2026-12-21

  Surface#setDrawingBufferSize:
    en: Sets the size in CSS pixels and the pixel ratio at once, leaving the canvas's style alone.
    it: ""
    enUpdated: 2026-12-21

  Surface#setPixelRatio:
    en: Sets how many device pixels span one CSS pixel, usually `devicePixelRatio`.
    it: ""
    enUpdated: 2026-12-21

  Surface#setRenderTarget:
    en: Sends later drawing to a target, or to the canvas if it is `null`.
    it: ""
    enUpdated: 2026-12-21

  Surface#setRenderTarget/activeCubeFace:
    en: The cube face, or the layer of an array or 3D target.
    it: ""
    enUpdated: 2026-12-21

  Surface#setScissor:
    en: Sets the part of the canvas that drawing may change, measured as the viewport is.
    it: ""
    enUpdated: 2026-12-21

  Surface#setScissorTest:
    en: Turns the scissor rectangle on or off.
    it: ""
    enUpdated: 2026-12-21

  Surface#setSize:
    en: Resizes the canvas, in CSS pixels, and sets the viewport to all of it.
    it: ""
    enUpdated: 2026-12-21

  Surface#setSize/updateStyle:
    en: Whether to set the canvas's CSS size too.
    it: ""
    enUpdated: 2026-12-21

  Surface#setViewport:
    en: Sets the part of the canvas that the camera's view fills, in CSS pixels. `y` counts from the top, but from the bottom under `WebGLRenderer`.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer:
    en: Draws scenes with WebGL2. It is ready at once, takes node materials as well as {@link ShaderMaterial}, and adds no WebGPU code to a bundle.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#capabilities:
    en: The limits of the context.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#compile:
    en: Starts to build the shaders that an object needs, and returns its materials.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#compile/targetScene:
    en: The scene that it will be added to, for its lights.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#extensions:
    en: Looks up WebGL extensions by name, turning them on.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#forceContextLoss:
    en: Loses the context on purpose, for tests or to give it back to the browser.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#forceContextRestore:
    en: Undoes {@link WebGLRenderer#forceContextLoss}.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#getContextAttributes:
    en: The options that the context was really made with.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#isWebGLRenderer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLRenderer#readRenderTargetPixels:
    en: Reads a rectangle of a target's pixels into `buffer`, bottom row first. It waits for the GPU.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#readRenderTargetPixelsAsync:
    en: Like {@link WebGLRenderer#readRenderTargetPixels}, without blocking.
    it: ""
    enUpdated: 2026-12-21

  WebGLRenderer#resetState:
    en: Forgets the context's state. Call it after other code has drawn with the same context.
    it: ""
    enUpdated: 2026-12-21

  WebGLRendererOptions:
    en: Options that only {@link WebGLRenderer} takes.
    it: ""
    enUpdated: 2026-12-21

  WebGLRendererOptions#context:
    en: The canvas's context, if you made it.
    it: ""
    enUpdated: 2026-12-21

  WebGLRendererOptions#failIfMajorPerformanceCaveat:
    en: Refuses a software GPU.
    it: ""
    enUpdated: 2026-12-21

  WebGLRendererOptions#premultipliedAlpha:
    en: Whether the canvas's colors are multiplied by alpha, as by default.
    it: ""
    enUpdated: 2026-12-21

  WebGLRendererOptions#preserveDrawingBuffer:
    en: Keeps the picture after the browser has shown it.
    it: ""
    enUpdated: 2026-12-21

  WebGLRendererParameters:
    en: The options of {@link WebGLRenderer}.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer:
    en: Draws scenes with WebGPU, or with WebGL2 where WebGPU is missing. Await {@link WebGPURenderer#init} before the first render.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#compute:
    en: Runs compute shaders, in order. Throws on WebGL2, which has none.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#compute/size:
    en: "Overrides the node's: a count of invocations, workgroups along each axis, or an indirect buffer."
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#computeAsync:
    en: Waits for {@link WebGPURenderer#init}, then computes.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#getArrayBufferAsync:
    en: Reads a buffer back from the GPU.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#hasInitialized:
    en: The same as {@link WebGPURenderer#initialized}.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#init:
    en: Gets a device, or falls back to WebGL2. Rejects if neither is there.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#initialized:
    en: Whether {@link WebGPURenderer#init} has finished.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#isRenderer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGPURenderer#isWebGPURenderer:
    en: Always `true`, whichever backend is in use.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#readRenderTargetPixelsAsync:
    en: Reads a rectangle of a target's pixels, in the type of its texture.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#renderAsync:
    en: Waits for {@link WebGPURenderer#init}, then renders.
    it: ""
    enUpdated: 2026-12-21

  WebGPURenderer#samples:
    en: Samples for each pixel of the canvas; 0 without multisampling.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions:
    en: Options that only {@link WebGPURenderer} takes.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions#context:
    en: The canvas's context, if you made it.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions#device:
    en: A device to draw with, such as one from the `webgpu` package in Node.js.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions#forceWebGL:
    en: Uses WebGL2 even where there is WebGPU.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions#outputBufferType:
    en: How light is stored before tone mapping; half floats by default.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions#requiredLimits:
    en: Limits to ask of the device.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererOptions#samples:
    en: Samples for each pixel; 4 with `antialias`.
    it: ""
    enUpdated: 2026-12-21

  WebGPURendererParameters:
    en: The options of {@link WebGPURenderer}.
    it: ""
    enUpdated: 2026-12-21
