# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Camera:
    en: A viewpoint that looks along its -Z axis. Its subclasses supply the projection.
    it: Un punto di vista che guarda lungo il proprio asse -Z. La proiezione è fornita dalle sottoclassi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9a27ea3

  Camera#coordinateSystem:
    en: Decides the depth range of clip space; renderers set it.
    it: Determina l'intervallo di profondità dello spazio di clip; lo impostano i renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fd3eb9

  Camera#isCamera:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Camera#matrixWorldInverse:
    en: Maps world space to view space. The camera's scale is left out.
    it: Trasforma dallo spazio globale allo spazio di vista. La scala della camera è esclusa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r419c107

  Camera#projectionMatrix:
    en: Maps view space to clip space.
    it: Trasforma dallo spazio di vista allo spazio di clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r074c203

  Camera#projectionMatrixInverse:
    en: Maps clip space to view space.
    it: Trasforma dallo spazio di clip allo spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raeb51ea

  Camera#reversedDepth:
    en: Whether depth runs from 1 at the near plane to 0 at the far one.
    it: Indica se la profondità va da 1 sul piano vicino a 0 su quello lontano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5b5371

  CameraView:
    en: The part of a larger picture that a camera shows, in any one unit.
    it: La parte di un'immagine più grande mostrata da una camera, in un'unità qualsiasi, purché unica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re89100c

  CameraView#enabled:
    en: False shows the whole picture.
    it: Con false mostra l'immagine intera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb87d94

  CameraView#fullHeight:
    en: The size of the whole picture.
    it: La dimensione dell'immagine intera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30c4780

  CameraView#fullWidth:
    en: The size of the whole picture.
    it: La dimensione dell'immagine intera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30c4780

  CameraView#height:
    en: The size of the part.
    it: La dimensione della parte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb664e3f

  CameraView#offsetX:
    en: The part's distance from the left.
    it: La distanza della parte dal bordo sinistro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r926df77

  CameraView#offsetY:
    en: The part's distance from the top.
    it: La distanza della parte dal bordo superiore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0a2b324

  CameraView#width:
    en: The size of the part.
    it: La dimensione della parte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb664e3f

  CubeCamera:
    en: Draws its surroundings into a cube render target, for reflections.
    it: Disegna ciò che la circonda in un render target cubico, per i riflessi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r852ac14

  CubeCamera#activeMipmapLevel:
    en: The mipmap level that is drawn into.
    it: Il livello di mipmap in cui si disegna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0679170

  CubeCamera#coordinateSystem:
    en: The convention that the six cameras are turned for; null before the first update.
    it: La convenzione secondo cui sono orientate le sei camere; null prima del primo aggiornamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab04e6b

  CubeCamera#renderTarget:
    en: The cube that is drawn into.
    it: Il cubo in cui si disegna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r589ea81

  CubeCamera#update:
    en: Draws all six faces, and then restores the renderer's target.
    it: Disegna tutte e sei le facce, poi ripristina il render target del renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8011657

  CubeCamera#updateCoordinateSystem:
    en: Turns the six cameras for `coordinateSystem`.
    it: Orienta le sei camere secondo `coordinateSystem`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fe1aab

  OrthographicCamera:
    en: A camera in which size does not depend on distance.
    it: Una camera in cui le dimensioni non dipendono dalla distanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37ce451

  OrthographicCamera#bottom:
    en: The bottom edge, in view space.
    it: Il bordo inferiore, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc664fe7

  OrthographicCamera#clearViewOffset:
    en: Shows the whole picture again.
    it: Torna a mostrare l'immagine intera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3df9457

  OrthographicCamera#far:
    en: The distance to the far clipping plane.
    it: La distanza del piano di taglio lontano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1df0cd

  OrthographicCamera#isOrthographicCamera:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  OrthographicCamera#left:
    en: The left edge, in view space.
    it: Il bordo sinistro, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1fb96d8

  OrthographicCamera#near:
    en: The distance to the near clipping plane.
    it: La distanza del piano di taglio vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7124d13

  OrthographicCamera#right:
    en: The right edge, in view space.
    it: Il bordo destro, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51188a4

  OrthographicCamera#setViewOffset:
    en: Shows only a rectangle of a larger picture, measured from the top left.
    it: Mostra solo un rettangolo di un'immagine più grande, misurato dall'angolo in alto a sinistra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f11bb9

  OrthographicCamera#top:
    en: The top edge, in view space.
    it: Il bordo superiore, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01b44a3

  OrthographicCamera#updateProjectionMatrix:
    en: Rebuilds the projection; call it after changing the camera's settings.
    it: Ricalcola la proiezione; va chiamato dopo aver modificato le impostazioni della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2067d43

  OrthographicCamera#view:
    en: The part of a larger picture that it shows.
    it: La parte che mostra di un'immagine più grande.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68d378a

  OrthographicCamera#zoom:
    en: Magnifies the picture.
    it: Ingrandisce l'immagine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r05b95ec

  PerspectiveCamera:
    en: A camera in which distant things look smaller.
    it: Una camera in cui gli oggetti lontani appaiono più piccoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2388581

  PerspectiveCamera#aspect:
    en: Width divided by height.
    it: La larghezza divisa per l'altezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46630eb

  PerspectiveCamera#clearViewOffset:
    en: Shows the whole picture again.
    it: Torna a mostrare l'immagine intera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3df9457

  PerspectiveCamera#far:
    en: The distance to the far clipping plane.
    it: La distanza del piano di taglio lontano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1df0cd

  PerspectiveCamera#filmGauge:
    en: The film's longer side, in millimeters.
    it: Il lato lungo della pellicola, in millimetri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc522879

  PerspectiveCamera#filmOffset:
    en: Shifts the film sideways, in millimeters.
    it: Sposta lateralmente la pellicola, in millimetri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re79d1f0

  PerspectiveCamera#focus:
    en: The distance in focus, for stereo and depth-of-field effects.
    it: La distanza di messa a fuoco, per gli effetti stereoscopici e di profondità di campo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd1be30

  PerspectiveCamera#fov:
    en: The vertical field of view, in degrees.
    it: Il campo visivo verticale, in gradi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd396ec

  PerspectiveCamera#getEffectiveFOV:
    en: Gives the vertical field of view after zoom, in degrees.
    it: Restituisce il campo visivo verticale dopo lo zoom, in gradi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d0a03d

  PerspectiveCamera#getFilmHeight:
    en: Gives the picture's height on the film, in millimeters.
    it: Restituisce l'altezza dell'immagine sulla pellicola, in millimetri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra3fe9d9

  PerspectiveCamera#getFilmWidth:
    en: Gives the picture's width on the film, in millimeters.
    it: Restituisce la larghezza dell'immagine sulla pellicola, in millimetri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5dd7e6

  PerspectiveCamera#getFocalLength:
    en: Gives the focal length in millimeters.
    it: Restituisce la lunghezza focale in millimetri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re9d898f

  PerspectiveCamera#getViewBounds:
    en: Writes the corners of what is visible at a distance, in view space.
    it: Scrive gli angoli dell'area visibile a una data distanza, nello spazio di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r126125b

  PerspectiveCamera#getViewSize:
    en: Writes the width and height of what is visible at a distance to `target`.
    it: Scrive in `target` la larghezza e l'altezza dell'area visibile a una data distanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2af08ca

  PerspectiveCamera#isPerspectiveCamera:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PerspectiveCamera#near:
    en: The distance to the near clipping plane; above zero.
    it: La distanza del piano di taglio vicino; maggiore di zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5ebc29

  PerspectiveCamera#setFocalLength:
    en: Sets the field of view from a focal length in millimeters.
    it: Imposta il campo visivo da una lunghezza focale in millimetri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b5fa63

  PerspectiveCamera#setViewOffset:
    en: Shows only a rectangle of a larger picture, measured from the top left.
    it: Mostra solo un rettangolo di un'immagine più grande, misurato dall'angolo in alto a sinistra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f11bb9

  PerspectiveCamera#updateProjectionMatrix:
    en: Rebuilds the projection; call it after changing the camera's settings.
    it: Ricalcola la proiezione; va chiamato dopo aver modificato le impostazioni della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2067d43

  PerspectiveCamera#view:
    en: The part of a larger picture that it shows.
    it: La parte che mostra di un'immagine più grande.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68d378a

  PerspectiveCamera#zoom:
    en: Magnifies the picture.
    it: Ingrandisce l'immagine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r05b95ec

  StereoCamera:
    en: Turns one perspective camera into a pair of eyes, for side-by-side or anaglyph pictures. The eyes look the same way, and their pictures are shifted so that they agree at the camera's `focus` distance. Nearer things seem to stand before the screen, and farther ones behind it.
    it: Trasforma una camera prospettica in una coppia di occhi, per immagini affiancate o anaglifi. Gli occhi guardano nella stessa direzione e le loro immagini sono traslate in modo da coincidere alla distanza `focus` della camera. Ciò che è più vicino sembra stare davanti allo schermo, ciò che è più lontano dietro.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r08f315e

  StereoCamera#aspect:
    en: Multiplies the camera's aspect ratio. Use 0.5 when each eye gets half of the canvas's width.
    it: Moltiplica il rapporto d'aspetto della camera. Usare 0.5 quando ogni occhio occupa metà della larghezza del canvas.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r65bcdfb

  StereoCamera#cameraL:
    en: The left eye. It sees layers 0 and 1, so put what only it should see on layer 1.
    it: L'occhio sinistro. Vede i livelli 0 e 1, quindi mettere sul livello 1 ciò che solo esso deve vedere.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6a0b60f

  StereoCamera#cameraR:
    en: The right eye. It sees layers 0 and 2, so put what only it should see on layer 2.
    it: L'occhio destro. Vede i livelli 0 e 2, quindi mettere sul livello 2 ciò che solo esso deve vedere.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rddca62f

  StereoCamera#eyeSep:
    en: The distance between the eyes, in the camera's own units. The default suits meters.
    it: La distanza tra gli occhi, nelle unità della camera. Il valore predefinito è adatto ai metri.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r4afec37

  StereoCamera#type:
    en: The name of its class.
    it: Il nome della sua classe.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r18fd83f

  StereoCamera#update:
    en: Gives both eyes their place and their lens. Call it before each frame is rendered.
    it: Assegna a entrambi gli occhi la posizione e l'obiettivo. Chiamarlo prima di renderizzare ogni fotogramma.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r874d986

  StereoCamera#update/camera:
    en: The point between the eyes. It is not changed, and its `matrixWorld` must be up to date.
    it: Il punto tra gli occhi. Non viene modificata, e la sua `matrixWorld` deve essere aggiornata.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r934eaf8
