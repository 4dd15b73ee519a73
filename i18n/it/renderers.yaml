# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  DrawingArea#domElement:
    en: The canvas that it draws on.
    it: Il canvas su cui disegna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd9f4e83

  DrawingArea#getActiveCubeFace:
    en: The face or layer of the target being drawn to.
    it: La faccia o lo strato del render target in cui si sta disegnando.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re706e05

  DrawingArea#getActiveMipmapLevel:
    en: The mipmap level of the target being drawn to.
    it: Il livello di mipmap del render target in cui si sta disegnando.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ea40d4

  DrawingArea#getClearAlpha:
    en: The opacity of the clear color.
    it: L'opacità del colore di cancellazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rde6649c

  DrawingArea#getClearColor:
    en: Copies the clear color into `target`.
    it: Copia in `target` il colore di cancellazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d8dac7

  DrawingArea#getClearDepth:
    en: The value that clears the depth buffer.
    it: Il valore con cui si cancella il buffer di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9afa619

  DrawingArea#getClearStencil:
    en: The value that clears the stencil buffer.
    it: Il valore con cui si cancella il buffer di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c5d64e

  DrawingArea#getCurrentViewport:
    en: Copies into `target` the viewport of the canvas or target in use, in device pixels.
    it: Copia in `target` il viewport del canvas o del render target in uso, in pixel del dispositivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8328622

  DrawingArea#getDrawingBufferSize:
    en: Copies the size in device pixels into `target`.
    it: Copia in `target` le dimensioni in pixel del dispositivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43c10bf

  DrawingArea#getPixelRatio:
    en: How many device pixels span one CSS pixel.
    it: Quanti pixel del dispositivo corrispondono a un pixel CSS.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4c9eb8d

  DrawingArea#getRenderTarget:
    en: The target being drawn to, or `null` for the canvas.
    it: Il render target in cui si sta disegnando, o `null` per il canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58c6627

  DrawingArea#getScissor:
    en: Copies the scissor rectangle into `target`.
    it: Copia in `target` il rettangolo di ritaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf4dc39

  DrawingArea#getScissorTest:
    en: Whether the scissor rectangle is on.
    it: Indica se il rettangolo di ritaglio è attivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7b1393e

  DrawingArea#getSize:
    en: Copies the size in CSS pixels into `target`.
    it: Copia in `target` le dimensioni in pixel CSS.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra954d20

  DrawingArea#getViewport:
    en: Copies the viewport into `target`.
    it: Copia in `target` il viewport.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfff40da

  DrawingArea#setClearAlpha:
    en: Sets the opacity of the clear color.
    it: Imposta l'opacità del colore di cancellazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f9ec24

  DrawingArea#setClearColor:
    en: Sets the color that shows where the scene has no background.
    it: Imposta il colore visibile dove la scena non ha sfondo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69ea590

  DrawingArea#setClearDepth:
    en: Sets the value that clears the depth buffer.
    it: Imposta il valore con cui si cancella il buffer di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6649563

  DrawingArea#setClearStencil:
    en: Sets the value that clears the stencil buffer.
    it: Imposta il valore con cui si cancella il buffer di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbccd193

  DrawingArea#setDrawingBufferSize:
    en: Sets the size in CSS pixels and the pixel ratio at once, leaving the canvas's style alone.
    it: Imposta insieme le dimensioni in pixel CSS e il rapporto dei pixel, senza toccare lo stile del canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf8de4b2

  DrawingArea#setPixelRatio:
    en: Sets how many device pixels span one CSS pixel, usually `devicePixelRatio`.
    it: Imposta quanti pixel del dispositivo corrispondono a un pixel CSS, di solito `devicePixelRatio`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rba53484

  DrawingArea#setRenderTarget:
    en: Sends later drawing to a target, or to the canvas if it is `null`.
    it: Indirizza i disegni successivi a un render target, o al canvas se è `null`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5a58b5

  DrawingArea#setRenderTarget/activeCubeFace:
    en: The cube face, or the layer of an array or 3D target.
    it: La faccia del cubo, o lo strato di un render target ad array o 3D.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7257767

  DrawingArea#setScissor:
    en: Sets the part of the canvas that drawing may change, measured as the viewport is.
    it: Imposta la parte del canvas che il disegno può modificare, misurata come il viewport.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a793c5

  DrawingArea#setScissorTest:
    en: Turns the scissor rectangle on or off.
    it: Attiva o disattiva il rettangolo di ritaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r235d837

  DrawingArea#setSize:
    en: Resizes the canvas, in CSS pixels, and sets the viewport to all of it.
    it: Ridimensiona il canvas, in pixel CSS, ed estende il viewport a tutta la sua area.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r633aadb

  DrawingArea#setSize/updateStyle:
    en: Whether to set the canvas's CSS size too.
    it: Indica se impostare anche le dimensioni CSS del canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ea11c3

  DrawingArea#setViewport:
    en: Sets the part of the canvas that the camera's view fills, in CSS pixels. `y` counts from the top, but from the bottom under `WebGLRenderer`.
    it: Imposta la parte del canvas occupata dalla vista della camera, in pixel CSS. `y` si conta dall'alto, ma dal basso con `WebGLRenderer`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88f6f11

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
    it: Quanti fotogrammi sono iniziati. Un fotogramma è una serie di rendering che non cede il controllo al ciclo degli eventi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c9f281

  Info#memory:
    en: How many of each resource are alive. Disposing of what was drawn brings them down again.
    it: Quante risorse di ogni tipo sono in vita. Liberando ciò che è stato disegnato, i conteggi tornano a scendere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3802cf1

  Info#programs:
    en: The shader programs that are alive. It is always the same array, which the renderer keeps up to date, so copy it before you change it.
    it: "I programmi shader in vita. È sempre lo stesso array, che il renderer tiene aggiornato: copiarlo prima di modificarlo."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r161535a

  Info#render:
    en: "`drawCalls`, `triangles`, `lines` and `points` since the last reset; merged objects are one draw call. `calls` counts draw calls under `WebGLRenderer`, and renders under `WebGPURenderer`."
    it: "`drawCalls`, `triangles`, `lines` e `points` dall'ultimo azzeramento; gli oggetti accorpati contano come una sola chiamata di disegno. `calls` conta le chiamate di disegno con `WebGLRenderer` e i rendering con `WebGPURenderer`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rede2dc9

  Info#reset:
    en: Sets the counts of drawing to zero.
    it: Azzera i conteggi del disegno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re566190

  pass:
    en: Renders a scene for a {@link RenderPipeline} or a material to read.
    it: Renderizza una scena perché una {@link RenderPipeline} o un materiale possano leggerla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f0495b

  pass/options:
    en: For its render target.
    it: Per il suo render target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a7e9ce

  PassNode:
    en: Renders a scene into a linear texture whenever a graph that reads it is drawn.
    it: Renderizza una scena in una texture lineare ogni volta che viene disegnato un grafo che la legge.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1bd6bdf

  PassNode#camera:
    en: What it is seen through.
    it: La camera con cui viene vista la scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f295d4

  PassNode#constructor/options:
    en: For its render target; `samples` is the renderer's by default.
    it: Per il suo render target; il valore predefinito di `samples` è quello del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4dec952

  PassNode#getLayers:
    en: Gives the layers that replace the camera's, if any.
    it: Restituisce gli eventuali livelli che sostituiscono quelli della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r292012e

  PassNode#getLinearDepthNode:
    en: Gives each pixel's depth, from 0 at the near plane evenly to 1 at the far one.
    it: Restituisce la profondità di ogni pixel, che cresce linearmente da 0 sul piano vicino a 1 su quello lontano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd31d7b5

  PassNode#getResolutionScale:
    en: Gives the fraction of the drawing buffer's size at which it renders.
    it: Restituisce la frazione delle dimensioni del buffer di disegno a cui renderizza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7653494

  PassNode#getTexture:
    en: Gives the texture called `output` or `depth`, or throws.
    it: Restituisce la texture chiamata `output` o `depth`, altrimenti genera un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf348771

  PassNode#getTextureNode:
    en: Gives a node that samples one of the pass's textures.
    it: Restituisce un nodo che campiona una delle texture del passaggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re339ae7

  PassNode#getTextureNode/name:
    en: "`output`, the default, or `depth`."
    it: "`output`, il valore predefinito, oppure `depth`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r21e2e3f

  PassNode#getViewZNode:
    en: Gives each pixel's view-space z, which is negative in front of the camera.
    it: Restituisce la z di ogni pixel nello spazio di vista, che è negativa davanti alla camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r74308b6

  PassNode#isPassNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PassNode#options:
    en: The options that it was made with.
    it: Le opzioni con cui è stato creato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7121a7

  PassNode#renderTarget:
    en: Holds the result, and follows the size of the renderer's drawing buffer.
    it: Contiene il risultato e segue le dimensioni del buffer di disegno del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5deb8e1

  PassNode#scene:
    en: What is rendered.
    it: Ciò che viene renderizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbcaefc5

  PassNode#scope:
    en: Whether the node's own value is the color or the linear depth.
    it: Indica se il valore del nodo è il colore o la profondità lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r97467a5

  PassNode#setLayers:
    en: Renders these layers instead of the camera's.
    it: Renderizza questi livelli anziché quelli della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8dd8cc

  PassNode#setMRT:
    en: "Throws: several outputs from one pass are not offered."
    it: "Genera un errore: gli output multipli da un solo passaggio non sono disponibili."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a344a0

  PassNode#setResolutionScale:
    en: Renders at this fraction of the drawing buffer's width and height.
    it: Renderizza a questa frazione della larghezza e dell'altezza del buffer di disegno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r015b693

  PassNode.COLOR:
    en: The scope of a pass whose value is its color.
    it: L'ambito di un passaggio il cui valore è il colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r73f9a02

  PassNode.DEPTH:
    en: The scope of a pass whose value is its linear depth.
    it: L'ambito di un passaggio il cui valore è la profondità lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r533b497

  PassOptions:
    en: The settings of a pass's render target.
    it: Le impostazioni del render target di un passaggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcae71e6

  PMREMGenerator:
    en: "Prefilters an environment for every roughness. Renderers do this by themselves for textures, so it is mostly needed to light a scene with another scene. Its results exist only on the GPU: make them again on the renderer's `restored` event."
    it: "Prefiltra un ambiente per ogni rugosità. Per le texture i renderer lo fanno da soli, quindi serve soprattutto a illuminare una scena con un'altra scena. I risultati esistono solo nella GPU: vanno ricreati all'evento `restored` del renderer."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc637179

  PMREMGenerator#compileCubemapShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    it: Non fa nulla, perché gli shader vengono costruiti al primo uso. Mantenuto per i programmi three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc0e3449

  PMREMGenerator#compileEquirectangularShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    it: Non fa nulla, perché gli shader vengono costruiti al primo uso. Mantenuto per i programmi three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc0e3449

  PMREMGenerator#constructor/renderer:
    en: It must have been initialized by the time of use.
    it: Al momento dell'uso deve essere già inizializzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfa4e32

  PMREMGenerator#dispose:
    en: Frees the filtering shaders; results stay valid.
    it: Libera gli shader di filtraggio; i risultati restano validi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r792f678

  PMREMGenerator#fromCubemap:
    en: Filters a cube texture; throws if its pictures have not loaded.
    it: Filtra una texture cubica; genera un errore se le sue immagini non sono state caricate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f24672

  PMREMGenerator#fromCubemap/@returns:
    en: A target that you must dispose.
    it: Un render target che il chiamante deve liberare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r575ef84

  PMREMGenerator#fromCubemap/renderTarget:
    en: An earlier result to reuse.
    it: Un risultato precedente da riutilizzare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re21e62b

  PMREMGenerator#fromEquirectangular:
    en: Filters a panorama; throws if its picture has not loaded.
    it: Filtra un panorama; genera un errore se la sua immagine non è stata caricata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5964feb

  PMREMGenerator#fromEquirectangular/@returns:
    en: A target that you must dispose.
    it: Un render target che il chiamante deve liberare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r575ef84

  PMREMGenerator#fromEquirectangular/renderTarget:
    en: An earlier result to reuse.
    it: Un risultato precedente da riutilizzare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re21e62b

  PMREMGenerator#fromScene:
    en: Captures a scene from one point.
    it: Cattura una scena da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc66e77f

  PMREMGenerator#fromScene/@returns:
    en: A target that you must dispose.
    it: Un render target che il chiamante deve liberare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r575ef84

  PMREMGenerator#fromScene/options:
    en: The face size, 256 by default; the position, the origin by default; and an earlier result to reuse.
    it: "La dimensione delle facce (predefinita: 256), la posizione (predefinita: l'origine) e un risultato precedente da riutilizzare."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb11493d

  PMREMGenerator#fromScene/sigma:
    en: A blur, in radians, for even the sharpest reflection.
    it: Una sfocatura, in radianti, applicata anche al riflesso più nitido.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39a9184

  ProgramInfo:
    en: A compiled pair of shaders. All materials whose shaders have the same text share one.
    it: Una coppia di shader compilata. Tutti i materiali i cui shader hanno lo stesso testo ne condividono una.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rc44e234

  ProgramInfo#cacheKey:
    en: A text that is equal only for equal programs. Only on WebGL2.
    it: Un testo che è uguale solo per programmi uguali. Solo su WebGL2.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r60913fe

  ProgramInfo#getAttributes:
    en: Lists its vertex inputs by name. It waits for the program to link. Only on WebGL2.
    it: Elenca per nome i suoi ingressi dei vertici. Attende la fine del linking del programma. Solo su WebGL2.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rab49d9a

  ProgramInfo#getUniforms:
    en: Lists its uniforms, in order and by name. It waits for the program to link. Only on WebGL2.
    it: Elenca le sue uniform, in ordine e per nome. Attende la fine del linking del programma. Solo su WebGL2.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r56647e5

  ProgramInfo#id:
    en: A number that no other program has.
    it: Un numero che nessun altro programma ha.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r8d5d105

  ProgramInfo#name:
    en: The type and the name of the material that it was first built for.
    it: Il tipo e il nome del materiale per cui è stato costruito la prima volta.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r1db1099

  ProgramInfo#program:
    en: The context's own object. Only on WebGL2.
    it: L'oggetto nativo del contesto. Solo su WebGL2.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r4d23f08

  ProgramInfo#type:
    en: The type of that material. Only on WebGL2.
    it: Il tipo di quel materiale. Solo su WebGL2.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r2e7acac

  ProgramInfo#usedTimes:
    en: How many of the renderer's shaders use it.
    it: Quanti shader del renderer lo usano.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rfe9be64

  QuadMesh:
    en: Covers the viewport with a material; its UVs start at the top left.
    it: Copre il viewport con un materiale; le sue UV partono dall'angolo in alto a sinistra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2faf5ee

  QuadMesh#camera:
    en: The camera that it is drawn with.
    it: La camera con cui viene disegnata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3204b2e

  QuadMesh#isQuadMesh:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  QuadMesh#render:
    en: Draws into the renderer's current target.
    it: Disegna nel render target corrente del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7eebec5

  Renderer:
    en: The base of {@link WebGPURenderer} and {@link WebGLRenderer}. It merges equal draws, and skips the work for unchanged objects.
    it: La base di {@link WebGPURenderer} e {@link WebGLRenderer}. Accorpa i disegni uguali e salta il lavoro per gli oggetti invariati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb534fd

  Renderer#alpha:
    en: Whether the page shows through the canvas.
    it: Indica se la pagina traspare attraverso il canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r63e3091

  Renderer#autoClear:
    en: Whether each render starts by clearing.
    it: Indica se ogni rendering inizia con una cancellazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42cb07a

  Renderer#autoClearColor:
    en: Whether `autoClear` clears the color.
    it: Indica se `autoClear` cancella il colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5aedc34

  Renderer#autoClearDepth:
    en: Whether `autoClear` clears the depth.
    it: Indica se `autoClear` cancella la profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3da063

  Renderer#autoClearStencil:
    en: Whether `autoClear` clears the stencil.
    it: Indica se `autoClear` cancella lo stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7942700

  Renderer#backend:
    en: The graphics API in use.
    it: L'API grafica in uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36a749d

  Renderer#clear:
    en: Clears the canvas or the current target now.
    it: Cancella subito il canvas o il render target corrente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2af949a

  Renderer#clearColor:
    en: Clears only the color.
    it: Cancella solo il colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc2805d9

  Renderer#clearDepth:
    en: Clears only the depth, so that what is drawn next lies on top.
    it: Cancella solo la profondità, così che ciò che si disegna dopo resti in primo piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re83b14b

  Renderer#clearStencil:
    en: Clears only the stencil.
    it: Cancella solo lo stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7788e8

  Renderer#clippingPlanes:
    en: Planes in world space that cut away everything on their negative side.
    it: Piani nello spazio globale che tagliano tutto ciò che sta sul loro lato negativo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4299287

  Renderer#compileAsync:
    en: Builds the shaders that an object needs, so that its first frame does not stall. It also waits for the code that runs GLSL materials, which is loaded on first need.
    it: Costruisce gli shader necessari a un oggetto, così che il suo primo fotogramma non si blocchi. Attende anche il codice che esegue i materiali GLSL, caricato quando serve per la prima volta.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rdd67979

  Renderer#compileAsync/targetScene:
    en: The scene that it will be added to, for its lights.
    it: La scena a cui verrà aggiunto, per le sue luci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6da1f3a

  Renderer#coordinateSystem:
    en: The depth convention of the backend, which cameras are switched to when they are used.
    it: La convenzione di profondità del backend, a cui le camere vengono adeguate quando sono usate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r027d8f6

  Renderer#copyFramebufferToTexture:
    en: Fills a texture from what has been drawn, starting at a pixel of the canvas or current target.
    it: Riempie una texture con ciò che è stato disegnato, a partire da un pixel del canvas o del render target corrente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcc29b3

  Renderer#copyTextureToTexture:
    en: Copies texels between textures on the GPU.
    it: Copia texel da una texture all'altra nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9568f7c

  Renderer#copyTextureToTexture/position:
    en: Where the copy starts in the destination.
    it: Il punto della destinazione in cui inizia la copia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a0eb94

  Renderer#copyTextureToTexture/region:
    en: The part of the source to copy; all of it by default.
    it: La parte della sorgente da copiare; per impostazione predefinita, tutta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r35058c3

  Renderer#debug:
    en: Tools for debugging shaders.
    it: Strumenti per il debug degli shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2230c25

  Renderer#depth:
    en: Whether the canvas has a depth buffer.
    it: Indica se il canvas ha un buffer di profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4199ab0

  Renderer#dispose:
    en: Frees everything that the renderer holds on the GPU. It cannot draw afterward.
    it: Libera tutto ciò che il renderer conserva nella GPU. In seguito non può più disegnare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8092b92

  Renderer#getAnimationLoop:
    en: The function given to {@link Renderer#setAnimationLoop}.
    it: La funzione passata a {@link Renderer#setAnimationLoop}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41e7126

  Renderer#getContext:
    en: The canvas's drawing context.
    it: Il contesto di disegno del canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra751e15

  Renderer#getMaxAnisotropy:
    en: The highest useful value of {@link Texture#anisotropy}.
    it: Il massimo valore utile di {@link Texture#anisotropy}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf938257

  Renderer#hasFeature:
    en: Whether the device has an optional feature, by its WebGPU name, such as `texture-compression-bc`.
    it: Indica se il dispositivo ha una funzionalità facoltativa, identificata dal nome WebGPU, ad esempio `texture-compression-bc`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r579c9c5

  Renderer#info:
    en: Counts of draws and of GPU resources.
    it: I conteggi dei disegni e delle risorse della GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: recc7b5e

  Renderer#initRenderTarget:
    en: Allocates a target now rather than at its first use.
    it: Alloca un render target subito anziché al primo uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31a2cd8

  Renderer#initTexture:
    en: Uploads a texture now rather than at its first use.
    it: Invia una texture alla GPU subito anziché al primo uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb6c175d

  Renderer#localClippingEnabled:
    en: Whether the `clippingPlanes` of materials apply.
    it: Indica se si applicano i `clippingPlanes` dei materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5dd29b9

  Renderer#opaque:
    en: Whether opaque objects are drawn.
    it: Indica se vengono disegnati gli oggetti opachi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8aa9ddc

  Renderer#outputColorSpace:
    en: The color space of the canvas.
    it: Lo spazio colore del canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf8570d

  Renderer#render:
    en: Draws a scene, or any object, as a camera sees it. World matrices are updated first.
    it: Disegna una scena, o un oggetto qualsiasi, dal punto di vista di una camera. Prima aggiorna le matrici globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf69dc7f

  Renderer#setAnimationLoop:
    en: Calls a function once for each frame of the display, with the time in milliseconds. `null` stops it.
    it: Chiama una funzione a ogni fotogramma dello schermo, con il tempo in millisecondi. `null` ferma il ciclo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5d6e704

  Renderer#setOpaqueSort:
    en: Replaces the order of opaque draws, so that fewer merge. `null` restores it.
    it: Sostituisce l'ordine dei disegni opachi, per cui se ne accorpano meno. `null` lo ripristina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf82a027

  Renderer#setTransparentSort:
    en: Replaces the far-to-near order of transparent draws, or restores it with `null`.
    it: Sostituisce l'ordine dei disegni trasparenti, dal più lontano al più vicino, o lo ripristina con `null`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa0e4f9

  Renderer#shadowMap:
    en: Shadows need `enabled`. With `autoUpdate` off, they are redrawn once for each `needsUpdate`.
    it: Le ombre richiedono `enabled`. Con `autoUpdate` disattivato, vengono ridisegnate una volta per ogni `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r14cca60

  Renderer#sortObjects:
    en: If off, objects are drawn in scene order, opaque ones first.
    it: Se disattivato, gli oggetti vengono disegnati nell'ordine della scena, prima quelli opachi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbaf749e

  Renderer#stencil:
    en: Whether the canvas has a stencil buffer.
    it: Indica se il canvas ha un buffer di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52f665c

  Renderer#toneMapping:
    en: How bright light is fitted to the screen. Render targets are not tone-mapped.
    it: Il modo in cui la luce intensa viene adattata allo schermo. Ai render target non si applica il tone mapping.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e4bd15

  Renderer#toneMappingExposure:
    en: Multiplies light before tone mapping.
    it: Moltiplica la luce prima del tone mapping.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9fd4c6

  Renderer#transmissionResolutionScale:
    en: The resolution of what is seen through transmissive materials, as a fraction of the view's.
    it: La risoluzione di ciò che si vede attraverso i materiali trasmissivi, come frazione di quella della vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfdfffd7

  Renderer#transparent:
    en: Whether transparent and transmissive objects are drawn.
    it: Indica se vengono disegnati gli oggetti trasparenti e trasmissivi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7785091

  Renderer#xr:
    en: XR is not offered. Libraries can read this; starting a session throws.
    it: XR non è disponibile. Le librerie possono leggere questa proprietà; avviare una sessione genera un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5009c9

  RendererBackend:
    en: The graphics API that a renderer uses.
    it: L'API grafica usata da un renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbcca18b

  RendererBackend#device:
    en: The device, under WebGPU.
    it: Il dispositivo, con WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r853c74d

  RendererBackend#gl:
    en: The context, under WebGL2.
    it: Il contesto, con WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re1e6c41

  RendererBackend#isWebGLBackend:
    en: True under WebGL2.
    it: Vale true con WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54ca96f

  RendererBackend#isWebGPUBackend:
    en: True under WebGPU.
    it: Vale true con WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99a106f

  RendererDebug:
    en: Tools for debugging shaders.
    it: Strumenti per il debug degli shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2230c25

  RendererDebug#checkShaderErrors:
    en: Whether WebGL2 programs are checked after linking.
    it: Indica se i programmi WebGL2 vengono controllati dopo il linking.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad478c2

  RendererDebug#getShaderAsync:
    en: Gives the source that draws an object.
    it: Restituisce il sorgente che disegna un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8a1d03

  RendererDebug#onShaderError:
    en: Replaces the report of a WebGL2 program that failed.
    it: Sostituisce la segnalazione di errore di un programma WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71350d2

  RendererEventMap:
    en: The events of a renderer.
    it: Gli eventi di un renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3752cad

  RendererEventMap#lost:
    en: The device or context was lost. Drawing resumes by itself.
    it: Il dispositivo o il contesto è andato perso. Il disegno riprende da solo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5c93fa

  RendererEventMap#restored:
    en: Drawing works again. Fill targets and storage buffers anew.
    it: Il disegno funziona di nuovo. Occorre riempire da capo i render target e i buffer di storage.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a17825

  RendererLoss:
    en: Why a device or context was lost, and what went with it.
    it: Perché un dispositivo o un contesto è andato perso, e che cosa si è perso con esso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb066fe6

  RendererLoss#api:
    en: The API that was in use.
    it: L'API che era in uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r982b7e2

  RendererLoss#lost:
    en: What existed only on the GPU.
    it: Ciò che esisteva solo nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r32f0fb4

  RendererLoss#message:
    en: The browser's explanation.
    it: La spiegazione del browser.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc288293

  RendererLoss#reason:
    en: WebGPU's code for the cause.
    it: Il codice WebGPU della causa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r784d114

  RendererParameters:
    en: Options that both renderers take.
    it: Le opzioni accettate da entrambi i renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9ad4d1

  RendererParameters#alpha:
    en: Whether the page shows through. On by default, except under `WebGLRenderer`.
    it: Indica se la pagina traspare. Attivo per impostazione predefinita, tranne che con `WebGLRenderer`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6504554

  RendererParameters#antialias:
    en: Smooths edges by multisampling.
    it: Ammorbidisce i bordi con il multicampionamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r325d741

  RendererParameters#canvas:
    en: Where to draw. A new canvas by default.
    it: Dove disegnare. Per impostazione predefinita, un nuovo canvas.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea5102f

  RendererParameters#depth:
    en: Whether the canvas has a depth buffer, as it does by default.
    it: Indica se il canvas ha un buffer di profondità, come avviene per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6e09f18

  RendererParameters#powerPreference:
    en: Which GPU to ask for.
    it: Quale GPU richiedere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab7df51

  RendererParameters#stencil:
    en: Whether the canvas has a stencil buffer.
    it: Indica se il canvas ha un buffer di stencil.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52f665c

  RenderItem:
    en: What a sort function is told about one draw.
    it: Le informazioni su un disegno passate a una funzione di ordinamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r440853f

  RenderItem#geometry:
    en: Its geometry.
    it: La sua geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r865c36b

  RenderItem#group:
    en: The part of the geometry, if any.
    it: L'eventuale parte della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reafe330

  RenderItem#groupOrder:
    en: The `renderOrder` of the nearest group above it.
    it: Il `renderOrder` del gruppo più vicino tra quelli che lo contengono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd974942

  RenderItem#id:
    en: The object's id.
    it: L'id dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b61c93

  RenderItem#material:
    en: The material of this draw.
    it: Il materiale di questo disegno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69d97da

  RenderItem#object:
    en: What is drawn.
    it: Ciò che viene disegnato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r869a380

  RenderItem#renderOrder:
    en: The object's own `renderOrder`.
    it: Il `renderOrder` dell'oggetto stesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6cfc37

  RenderItem#z:
    en: The depth of its center in clip space.
    it: La profondità del suo centro nello spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7a87ae

  RenderItemOrder:
    en: Returns a negative number if `a` is to be drawn before `b`.
    it: Restituisce un numero negativo se `a` va disegnato prima di `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd83d55c

  RenderPipeline:
    en: Fills the screen from a node graph, for effects that work on whole pictures.
    it: Riempie lo schermo con un grafo di nodi, per gli effetti che agiscono su immagini intere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a58de5

  RenderPipeline#dispose:
    en: Frees its shader; passes are disposed on their own.
    it: Ne libera lo shader; i passaggi vanno liberati separatamente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: redd338e

  RenderPipeline#isRenderPipeline:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  RenderPipeline#needsUpdate:
    en: Set it after changing the inside of the graph; a new `outputNode` is noticed without it.
    it: Impostarlo dopo aver modificato l'interno del grafo; un nuovo `outputNode` viene rilevato comunque.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdd1a16

  RenderPipeline#outputColorTransform:
    en: Whether the renderer's tone mapping and color space follow; if not, use `renderOutput`.
    it: Indica se vengono poi applicati il tone mapping e lo spazio colore del renderer; in caso contrario, usare `renderOutput`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5aca645

  RenderPipeline#outputNode:
    en: The color of each pixel.
    it: Il colore di ogni pixel.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fcbbfe

  RenderPipeline#render:
    en: Draws the passes that the graph reads, then the graph; call it instead of the renderer's `render`.
    it: Disegna i passaggi letti dal grafo, poi il grafo; va chiamato al posto del metodo `render` del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd535deb

  RenderPipeline#renderer:
    en: The renderer that draws it.
    it: Il renderer che la disegna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2f54b11

  WebGLProperties:
    en: One lasting record for each object that is asked about. You may keep values of your own in it.
    it: Un record persistente per ogni oggetto richiesto. Vi si possono conservare valori propri.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r010ba8e

  WebGLProperties#dispose:
    en: Drops all records.
    it: Elimina tutti i record.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r18dff01

  WebGLProperties#get:
    en: Gives the record of an object, and makes it if there is none.
    it: Restituisce il record di un oggetto, creandolo se non esiste.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r366027f

  WebGLProperties#has:
    en: Tells whether an object has a record, or is a texture or a material that has been drawn.
    it: Indica se un oggetto ha un record, oppure è una texture o un materiale già disegnati.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r29a6b63

  WebGLProperties#remove:
    en: Drops an object's record, with what was assigned to it. A material loses its programs too, but a texture or a target keeps its pixels.
    it: Elimina il record di un oggetto, con ciò che vi era stato assegnato. Un materiale perde anche i suoi programmi, mentre una texture o un render target conserva i propri pixel.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r1f5a102

  WebGLProperties#update:
    en: Sets one value in an object's record.
    it: Imposta un valore nel record di un oggetto.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rc999435

  WebGLRenderer:
    en: Draws scenes with WebGL2. It is ready at once, takes node materials as well as {@link ShaderMaterial}, and adds no WebGPU code to a bundle.
    it: Disegna le scene con WebGL2. È subito pronto, accetta sia i materiali a nodi sia {@link ShaderMaterial} e non aggiunge codice WebGPU a un bundle.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb28916c

  WebGLRenderer#capabilities:
    en: The limits of the context.
    it: I limiti del contesto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9b1202

  WebGLRenderer#compile:
    en: Starts to build the shaders that an object needs, and returns its materials.
    it: Inizia a costruire gli shader necessari a un oggetto e ne restituisce i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd9ba74

  WebGLRenderer#compile/targetScene:
    en: The scene that it will be added to, for its lights.
    it: La scena a cui verrà aggiunto, per le sue luci.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6da1f3a

  WebGLRenderer#extensions:
    en: Looks up WebGL extensions by name, turning them on.
    it: Cerca le estensioni WebGL per nome, attivandole.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3cd4e70

  WebGLRenderer#forceContextLoss:
    en: Loses the context on purpose, for tests or to give it back to the browser.
    it: Provoca la perdita del contesto, per i test o per restituirlo al browser.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdac1dd8

  WebGLRenderer#forceContextRestore:
    en: Undoes {@link WebGLRenderer#forceContextLoss}.
    it: Annulla l'effetto di {@link WebGLRenderer#forceContextLoss}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd90a4b6

  WebGLRenderer#getContextAttributes:
    en: The options that the context was really made with.
    it: Le opzioni con cui il contesto è stato effettivamente creato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd24954

  WebGLRenderer#isWebGLRenderer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGLRenderer#properties:
    en: Gives the context's own objects behind a texture, a render target or a material.
    it: Fornisce gli oggetti nativi del contesto che stanno dietro una texture, un render target o un materiale.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r6d123ea

  WebGLRenderer#readRenderTargetPixels:
    en: Reads a rectangle of a target's pixels into `buffer`, bottom row first. It waits for the GPU.
    it: Legge in `buffer` un rettangolo di pixel di un render target, a partire dalla riga inferiore. Attende la GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcc877c

  WebGLRenderer#readRenderTargetPixelsAsync:
    en: Like {@link WebGLRenderer#readRenderTargetPixels}, without blocking.
    it: Come {@link WebGLRenderer#readRenderTargetPixels}, ma senza bloccare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r70d651e

  WebGLRenderer#renderBufferDirect:
    en: Draws one geometry at once into the current target, without clearing, culling or callbacks. From a callback, it has the lights of the render under way, which goes on undisturbed. Outside a render, it has those of `scene`.
    it: Disegna subito una geometria nel render target corrente, senza cancellazione, culling né callback. Da una callback, usa le luci del rendering in corso, che prosegue indisturbato. Fuori da un rendering, usa quelle di `scene`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r0f4ab40

  WebGLRenderer#renderBufferDirect/camera:
    en: Gives the projection and the view. Its matrices are not updated.
    it: Fornisce la proiezione e la vista. Le sue matrici non vengono aggiornate.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r28ddb42

  WebGLRenderer#renderBufferDirect/geometry:
    en: What is drawn, in place of the object's own geometry.
    it: Ciò che viene disegnato, al posto della geometria dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r392832b

  WebGLRenderer#renderBufferDirect/group:
    en: The part of the geometry to draw.
    it: La parte della geometria da disegnare.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r0119111

  WebGLRenderer#renderBufferDirect/material:
    en: What it is drawn with, in place of the object's own material.
    it: Ciò con cui viene disegnata, al posto del materiale dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: ra56d0cf

  WebGLRenderer#renderBufferDirect/object:
    en: A mesh, a line, points or a sprite. It is placed by its `modelViewMatrix` as that stands, or by its `matrixWorld` if the former was never used.
    it: Una mesh, una linea, dei punti o uno sprite. La posizione è data dalla sua `modelViewMatrix` così com'è, o dalla sua `matrixWorld` se la prima non è mai stata usata.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r7569c91

  WebGLRenderer#renderBufferDirect/scene:
    en: Gives the fog and the environment, if any.
    it: Fornisce la nebbia e l'ambiente, se presenti.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rf0c1eba

  WebGLRenderer#renderLists:
    en: Tells what the last render of a scene drew.
    it: Indica che cosa ha disegnato l'ultimo rendering di una scena.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r46ff95d

  WebGLRenderer#resetState:
    en: Puts the context's state as a new context has it, and makes the canvas the target. Call it after other code has drawn with the same context, and before it draws again.
    it: Riporta lo stato del contesto a quello di un contesto nuovo e rende il canvas la destinazione. Va chiamato dopo che altro codice ha disegnato con lo stesso contesto, e prima che disegni di nuovo.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r6410a3c

  WebGLRenderer#state:
    en: Sets the context's state in a way that the renderer knows of, as mask passes and code that draws by itself need.
    it: Imposta lo stato del contesto in modo che il renderer ne sia a conoscenza, come richiedono i passaggi di maschera e il codice che disegna per conto proprio.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rd32405f

  WebGLRendererOptions:
    en: Options that only {@link WebGLRenderer} takes.
    it: Le opzioni accettate solo da {@link WebGLRenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9902c1f

  WebGLRendererOptions#context:
    en: The canvas's context, if you made it.
    it: Il contesto del canvas, se è stato creato dall'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdac23e7

  WebGLRendererOptions#failIfMajorPerformanceCaveat:
    en: Refuses a software GPU.
    it: Rifiuta una GPU software.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6ebb861

  WebGLRendererOptions#premultipliedAlpha:
    en: Whether the canvas's colors are multiplied by alpha, as by default.
    it: Indica se i colori del canvas sono moltiplicati per l'alfa, come avviene per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r13fbab5

  WebGLRendererOptions#preserveDrawingBuffer:
    en: Keeps the picture after the browser has shown it.
    it: Conserva l'immagine dopo che il browser l'ha mostrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd2371a

  WebGLRendererParameters:
    en: The options of {@link WebGLRenderer}.
    it: Le opzioni di {@link WebGLRenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0df2d2c

  WebGLRenderList:
    en: What one render of a scene drew, after culling and sorting. Changing the arrays changes no picture.
    it: Ciò che un rendering di una scena ha disegnato, dopo il culling e l'ordinamento. Modificare gli array non cambia alcuna immagine.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r3492891

  WebGLRenderList#opaque:
    en: The opaque draws, material by material and then from near to far.
    it: I disegni opachi, materiale per materiale e poi dal più vicino al più lontano.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: ra03f492

  WebGLRenderList#transmissive:
    en: The draws of transmissive materials, from far to near.
    it: I disegni dei materiali trasmissivi, dal più lontano al più vicino.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r8d7fda3

  WebGLRenderList#transparent:
    en: The transparent draws, from far to near.
    it: I disegni trasparenti, dal più lontano al più vicino.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r9befd41

  WebGLRenderLists:
    en: The lists of the scenes that a {@link WebGLRenderer} has drawn.
    it: Gli elenchi delle scene che un {@link WebGLRenderer} ha disegnato.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r5c52f12

  WebGLRenderLists#dispose:
    en: Forgets all lists.
    it: Dimentica tutti gli elenchi.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: re427207

  WebGLRenderLists#get:
    en: Gives the lists of a scene's last render. `depth` is how many other renders that one was nested in, and is 0 by default.
    it: Restituisce gli elenchi dell'ultimo rendering di una scena. `depth` è il numero di altri rendering in cui quello era annidato, e il valore predefinito è 0.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rc8aab89

  WebGLState:
    en: Sets the state of a {@link WebGLRenderer}'s context. It also passes on WebGL's calls that upload textures.
    it: Imposta lo stato del contesto di un {@link WebGLRenderer}. Inoltra anche le chiamate di WebGL che inviano texture alla GPU.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r345f6dd

  WebGPURenderer:
    en: Draws scenes with WebGPU, or with WebGL2 where WebGPU is missing. Await {@link WebGPURenderer#init} before the first render.
    it: Disegna le scene con WebGPU, o con WebGL2 dove WebGPU manca. Attendere {@link WebGPURenderer#init} prima del primo rendering.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r93dc406

  WebGPURenderer#compute:
    en: Runs compute shaders, in order. Throws on WebGL2, which has none.
    it: Esegue gli shader di calcolo, in ordine. Genera un errore su WebGL2, che non li ha.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc393c70

  WebGPURenderer#compute/size:
    en: "Overrides the node's: a count of invocations, workgroups along each axis, or an indirect buffer."
    it: "Prevale su quella del nodo: un numero di invocazioni, i gruppi di lavoro lungo ogni asse o un buffer indiretto."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r00bfd47

  WebGPURenderer#computeAsync:
    en: Waits for {@link WebGPURenderer#init}, then computes.
    it: Attende {@link WebGPURenderer#init}, poi esegue il calcolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rded8910

  WebGPURenderer#getArrayBufferAsync:
    en: Reads a buffer back from the GPU.
    it: Rilegge un buffer dalla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc19a3a5

  WebGPURenderer#hasInitialized:
    en: The same as {@link WebGPURenderer#initialized}.
    it: Equivale a {@link WebGPURenderer#initialized}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d78f87

  WebGPURenderer#init:
    en: Gets a device, or falls back to WebGL2. Rejects if neither is there.
    it: Ottiene un dispositivo, o ripiega su WebGL2. Se mancano entrambi, la promise viene rifiutata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d32d49

  WebGPURenderer#initialized:
    en: Whether {@link WebGPURenderer#init} has finished.
    it: Indica se {@link WebGPURenderer#init} è terminato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd28f4d

  WebGPURenderer#isRenderer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  WebGPURenderer#isWebGPURenderer:
    en: Always `true`, whichever backend is in use.
    it: Sempre `true`, qualunque sia il backend in uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9664c3

  WebGPURenderer#readRenderTargetPixelsAsync:
    en: Reads a rectangle of a target's pixels, in the type of its texture.
    it: Legge un rettangolo di pixel di un render target, nel tipo della sua texture.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r08bb179

  WebGPURenderer#renderAsync:
    en: Waits for {@link WebGPURenderer#init}, then renders.
    it: Attende {@link WebGPURenderer#init}, poi renderizza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r78f3812

  WebGPURenderer#samples:
    en: Samples for each pixel of the canvas; 0 without multisampling.
    it: I campioni per ogni pixel del canvas; 0 senza multicampionamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r05fa17d

  WebGPURendererOptions:
    en: Options that only {@link WebGPURenderer} takes.
    it: Le opzioni accettate solo da {@link WebGPURenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16ac9bd

  WebGPURendererOptions#context:
    en: The canvas's context, if you made it.
    it: Il contesto del canvas, se è stato creato dall'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdac23e7

  WebGPURendererOptions#device:
    en: A device to draw with, such as one from the `webgpu` package in Node.js.
    it: Un dispositivo con cui disegnare, ad esempio uno del pacchetto `webgpu` in Node.js.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb70a375

  WebGPURendererOptions#forceWebGL:
    en: Uses WebGL2 even where there is WebGPU.
    it: Usa WebGL2 anche dove WebGPU è presente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3798fc3

  WebGPURendererOptions#outputBufferType:
    en: How light is stored before tone mapping; half floats by default.
    it: Il modo in cui la luce è memorizzata prima del tone mapping; per impostazione predefinita, float a mezza precisione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76753b7

  WebGPURendererOptions#requiredLimits:
    en: Limits to ask of the device.
    it: I limiti da richiedere al dispositivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc84f43c

  WebGPURendererOptions#samples:
    en: Samples for each pixel; 4 with `antialias`.
    it: I campioni per ogni pixel; 4 con `antialias`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e4a5ad

  WebGPURendererParameters:
    en: The options of {@link WebGPURenderer}.
    it: Le opzioni di {@link WebGPURenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb394139
