# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  MapControls:
    en: Orbit controls for a map. Dragging pans, and the right button or two fingers rotate.
    it: Controlli orbitali per una mappa. Il trascinamento trasla la vista; il tasto destro o due dita la ruotano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r731850d

  OrbitControls:
    en: Orbits a camera around a target. Dragging rotates, the wheel or a pinch zooms, and the right button or two fingers pan.
    it: Fa orbitare una camera attorno a un bersaglio. Il trascinamento ruota la vista, la rotellina o il pizzico regolano lo zoom, il tasto destro o due dita la traslano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r412a3a3

  OrbitControls#autoRotate:
    en: Orbits by itself; needs `update()` every frame.
    it: Orbita automaticamente; richiede `update()` a ogni fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rce35c52

  OrbitControls#autoRotateSpeed:
    en: Turns per minute under `autoRotate`.
    it: Giri al minuto con `autoRotate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d00f8e

  OrbitControls#cursor:
    en: The point that limits on the target's distance are measured from.
    it: Il punto da cui si misurano i limiti di distanza del bersaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8e86aef

  OrbitControls#cursorStyle:
    en: Set it to `grab` to show a hand over the element.
    it: Impostarlo a `grab` per mostrare una mano sull'elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re4e108d

  OrbitControls#dampingFactor:
    en: The fraction of the remaining movement that each update applies.
    it: La frazione del movimento residuo applicata a ogni aggiornamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c71ac9

  OrbitControls#dollyIn:
    en: Multiplies the distance; a factor below 1 moves in.
    it: Moltiplica la distanza; un fattore minore di 1 avvicina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94c4097

  OrbitControls#dollyOut:
    en: Divides the distance; a factor below 1 moves out.
    it: Divide la distanza; un fattore minore di 1 allontana.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6abfa53

  OrbitControls#enableDamping:
    en: Gives movement inertia; needs `update()` every frame.
    it: Dà inerzia al movimento; richiede `update()` a ogni fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9dedb54

  OrbitControls#enablePan:
    en: Whether input can pan.
    it: Indica se l'input può traslare la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd77ec5a

  OrbitControls#enableRotate:
    en: Whether input can rotate.
    it: Indica se l'input può ruotare la vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6c3803

  OrbitControls#enableZoom:
    en: Whether input can zoom.
    it: Indica se l'input può regolare lo zoom.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbbda176

  OrbitControls#getAzimuthalAngle:
    en: Gives the angle around the target, in radians.
    it: Restituisce l'angolo attorno al bersaglio, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc59c5af

  OrbitControls#getDistance:
    en: Gives the distance from camera to target.
    it: Restituisce la distanza tra camera e bersaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf32752c

  OrbitControls#getPolarAngle:
    en: Gives the angle from straight above, in radians.
    it: Restituisce l'angolo rispetto allo zenit, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcbb2dcf

  OrbitControls#keyPanSpeed:
    en: Pixels panned by each key press.
    it: I pixel di traslazione per ogni pressione di un tasto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc31a17

  OrbitControls#keyRotateSpeed:
    en: Multiplies rotation by key.
    it: Moltiplica la rotazione da tastiera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra53cd4e

  OrbitControls#listenToKeyEvents:
    en: Lets the arrow keys pan, or rotate with Shift, Ctrl or Meta.
    it: Consente di traslare la vista con i tasti freccia, o di ruotarla tenendo premuto Maiusc, Ctrl o Meta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf51b91e

  OrbitControls#maxAzimuthAngle:
    en: The upper limit of the horizontal orbit, in radians.
    it: Il limite superiore dell'orbita orizzontale, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8e48c2

  OrbitControls#maxDistance:
    en: How far a perspective camera may go.
    it: Quanto può allontanarsi una camera prospettica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7458793

  OrbitControls#maxPolarAngle:
    en: The maximum angle from straight above, in radians.
    it: L'angolo massimo rispetto allo zenit, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r66f3ee0

  OrbitControls#maxTargetRadius:
    en: How far the target may go from `cursor`.
    it: Quanto può allontanarsi il bersaglio da `cursor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f676f7

  OrbitControls#maxZoom:
    en: The maximum zoom of an orthographic camera.
    it: Lo zoom massimo di una camera ortografica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r303132e

  OrbitControls#minAzimuthAngle:
    en: Where the allowed arc around the target begins, in radians; set both ends.
    it: L'inizio dell'arco consentito attorno al bersaglio, in radianti; impostare entrambi gli estremi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cae9b7

  OrbitControls#minDistance:
    en: How near a perspective camera may come.
    it: Quanto può avvicinarsi una camera prospettica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04c2b9c

  OrbitControls#minPolarAngle:
    en: The minimum angle from straight above, in radians.
    it: L'angolo minimo rispetto allo zenit, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf75bca

  OrbitControls#minTargetRadius:
    en: How near the target may come to `cursor`.
    it: Quanto può avvicinarsi il bersaglio a `cursor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3c5998a

  OrbitControls#minZoom:
    en: The minimum zoom of an orthographic camera.
    it: Lo zoom minimo di una camera ortografica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c48dc8

  OrbitControls#pan:
    en: Pans by a distance in pixels, as a drag would.
    it: Trasla la vista di una distanza in pixel, come farebbe un trascinamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2385a20

  OrbitControls#panSpeed:
    en: Multiplies panning by pointer.
    it: Moltiplica la traslazione con il puntatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5764363

  OrbitControls#position0:
    en: The position that `reset()` returns to.
    it: La posizione ripristinata da `reset()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r133f74d

  OrbitControls#reset:
    en: Returns to the saved state, and drops any movement under way.
    it: Torna allo stato salvato e annulla ogni movimento in corso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r911f83f

  OrbitControls#rotateLeft:
    en: Orbits to the left, in radians.
    it: Orbita verso sinistra, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re11e4ee

  OrbitControls#rotateSpeed:
    en: Multiplies rotation by pointer.
    it: Moltiplica la rotazione con il puntatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30a217f

  OrbitControls#rotateUp:
    en: Orbits upward, in radians.
    it: Orbita verso l'alto, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r718d2aa

  OrbitControls#saveState:
    en: Remembers target, position and zoom for `reset()`.
    it: Memorizza bersaglio, posizione e zoom per `reset()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bafa52

  OrbitControls#screenSpacePanning:
    en: Pans in the plane of the screen; false pans along the ground.
    it: Trasla la vista nel piano dello schermo; con false, lungo il suolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b5724b

  OrbitControls#stopListenToKeyEvents:
    en: Stops reading keys.
    it: Smette di leggere i tasti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99ce5a2

  OrbitControls#target:
    en: The point that it orbits, in world space.
    it: Il punto attorno a cui orbita, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r453c37b

  OrbitControls#target0:
    en: The target that `reset()` returns to.
    it: Il bersaglio ripristinato da `reset()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01e4952

  OrbitControls#update:
    en: Moves the camera within the limits, and tells whether it moved.
    it: Sposta la camera entro i limiti e indica se si è mossa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41eb694

  OrbitControls#update/delta:
    en: Seconds since the last call, for `autoRotate`.
    it: I secondi trascorsi dall'ultima chiamata, per `autoRotate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r391e67c

  OrbitControls#zoom0:
    en: The zoom that `reset()` returns to.
    it: Lo zoom ripristinato da `reset()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e11c51

  OrbitControls#zoomSpeed:
    en: Multiplies zooming.
    it: Moltiplica la velocità dello zoom.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a31f45

  OrbitControls#zoomToCursor:
    en: Zooms toward the pointer instead of the target.
    it: Esegue lo zoom verso il puntatore anziché verso il bersaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8175222

  OrbitControlsEventMap:
    en: The events of orbit and map controls.
    it: Gli eventi dei controlli orbitali e di quelli per mappe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3acf411

  OrbitControlsEventMap#change:
    en: The camera has moved.
    it: La camera si è mossa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8f03de

  OrbitControlsEventMap#end:
    en: A gesture has ended.
    it: Un gesto è terminato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r28a4f42

  OrbitControlsEventMap#start:
    en: A gesture has begun.
    it: Un gesto è iniziato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96236b0
