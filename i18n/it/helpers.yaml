# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  ArrowHelper:
    en: An arrow that shows a direction.
    it: Una freccia che mostra una direzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd64d307

  ArrowHelper#cone:
    en: The head.
    it: La punta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ecd040

  ArrowHelper#constructor/direction:
    en: A unit vector.
    it: Un vettore unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r046ab04

  ArrowHelper#dispose:
    en: Frees its geometries and materials.
    it: Ne libera le geometrie e i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2280916

  ArrowHelper#line:
    en: The shaft.
    it: L'asta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7db09ba

  ArrowHelper#setColor:
    en: Colors shaft and head.
    it: Colora l'asta e la punta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r63e609c

  ArrowHelper#setDirection:
    en: Points it along a unit vector in the parent's space.
    it: La orienta lungo un vettore unitario nello spazio del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r827081b

  ArrowHelper#setLength:
    en: Sizes the arrow. By default the head is a fifth of its length, and five times as long as wide.
    it: Imposta le dimensioni della freccia. Per impostazione predefinita la punta è un quinto della sua lunghezza, ed è lunga cinque volte la propria larghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a82a7f

  AxesHelper:
    en: Shows the X, Y and Z axes in red, green and blue.
    it: Mostra gli assi X, Y e Z in rosso, verde e blu.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5340c73

  AxesHelper#setColors:
    en: Gives each axis one color.
    it: Assegna un colore a ogni asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb813e31

  Box3Helper:
    en: Outlines a {@link Box3}, and follows its changes.
    it: Traccia il contorno di un {@link Box3} e ne segue le modifiche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r848f8b2

  Box3Helper#box:
    en: What is shown.
    it: Ciò che viene mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ca46fc

  BoxHelper:
    en: Outlines the box around an object and its descendants, along the world's axes.
    it: Traccia il box che racchiude un oggetto e i suoi discendenti, allineato agli assi globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra1a6fdb

  BoxHelper#object:
    en: What is measured.
    it: Ciò che viene misurato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0bd2434

  BoxHelper#setFromObject:
    en: Measures another object from now on.
    it: D'ora in poi misura un altro oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52f912b

  BoxHelper#update:
    en: Measures the object again.
    it: Misura di nuovo l'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a71300

  CameraHelper:
    en: Outlines what a camera sees. Add it to the scene itself.
    it: Traccia il contorno di ciò che una camera vede. Va aggiunto direttamente alla scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb5cb7c3

  CameraHelper#camera:
    en: What is shown.
    it: Ciò che viene mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ca46fc

  CameraHelper#pointMap:
    en: The vertices at each named point of the outline.
    it: I vertici corrispondenti a ogni punto con nome del contorno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d6556a

  CameraHelper#setColors:
    en: Colors its parts.
    it: Ne colora le parti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r80f1eb0

  CameraHelper#setColors/cone:
    en: From the eye to the near plane.
    it: Dall'occhio al piano vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33d883d

  CameraHelper#setColors/target:
    en: The line of sight.
    it: La linea di vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc0fb781

  CameraHelper#update:
    en: Updates it to match the camera's projection.
    it: Lo aggiorna in base alla proiezione della camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r620a8e7

  DirectionalLightHelper:
    en: Shows a directional light as a square, with a line to its target.
    it: Mostra una luce direzionale come un quadrato, con una linea verso il suo bersaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea59a56

  DirectionalLightHelper#constructor/size:
    en: Half the square's side.
    it: Metà del lato del quadrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fd54f4

  DirectionalLightHelper#dispose:
    en: Frees its geometries and materials.
    it: Ne libera le geometrie e i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2280916

  DirectionalLightHelper#lightPlane:
    en: The square drawn at the light.
    it: Il quadrato disegnato nella posizione della luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc880158

  DirectionalLightHelper#targetLine:
    en: The line to the target.
    it: La linea verso il bersaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ebf259

  GridHelper:
    en: A square grid in the XZ plane.
    it: Una griglia quadrata nel piano XZ.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae6f6f9

  GridHelper#constructor/color1:
    en: The color of the two center lines.
    it: Il colore delle due linee centrali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4b582e

  GridHelper#constructor/color2:
    en: The color of the other lines.
    it: Il colore delle altre linee.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc09cd8a

  HelperLines#constructor/color:
    en: If omitted, vertex colors are used.
    it: Se omesso, si usano i colori dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r366460d

  HelperLines#dispose:
    en: Frees its geometry and material.
    it: Ne libera la geometria e il materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9895278

  HemisphereLightHelper:
    en: Shows a hemisphere light as an octahedron in its two colors.
    it: Mostra una luce emisferica come un ottaedro nei suoi due colori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdac4a05

  HemisphereLightHelper#dispose:
    en: Frees its geometries and materials.
    it: Ne libera le geometrie e i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2280916

  HemisphereLightHelper#material:
    en: The octahedron's material.
    it: Il materiale dell'ottaedro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb3189a

  LightHelper#color:
    en: Replaces the light's color, from the next update on.
    it: Sostituisce il colore della luce, a partire dal prossimo aggiornamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55ecb7e

  LightHelper#light:
    en: What is shown.
    it: Ciò che viene mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ca46fc

  LightHelper#update:
    en: Updates it to match the light.
    it: Lo aggiorna in base alla luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6a4ad8

  PlaneHelper:
    en: Shows a square of a {@link Plane}, and follows its changes.
    it: Mostra una porzione quadrata di un {@link Plane} e ne segue le modifiche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re701b44

  PlaneHelper#dispose:
    en: Frees its geometries and materials.
    it: Ne libera le geometrie e i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2280916

  PlaneHelper#plane:
    en: What is shown.
    it: Ciò che viene mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ca46fc

  PlaneHelper#size:
    en: The side of the square.
    it: Il lato del quadrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8cff7aa

  PointLightHelper:
    en: Shows a point light as a small wireframe shape. Add it to the scene itself.
    it: Mostra una luce puntiforme come una piccola forma in wireframe. Va aggiunto direttamente alla scena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95dd298

  PointLightHelper#color:
    en: Replaces the light's color, from the next update on.
    it: Sostituisce il colore della luce, a partire dal prossimo aggiornamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55ecb7e

  PointLightHelper#dispose:
    en: Frees its geometries and materials.
    it: Ne libera le geometrie e i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2280916

  PointLightHelper#light:
    en: What is shown.
    it: Ciò che viene mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ca46fc

  PointLightHelper#update:
    en: Updates it to match the light.
    it: Lo aggiorna in base alla luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra6a4ad8

  PolarGridHelper:
    en: Rings and spokes in the XZ plane.
    it: Anelli e raggi nel piano XZ.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30ac1e4

  PolarGridHelper#constructor/color1:
    en: The color of every second line.
    it: Il colore di una linea ogni due.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca81924

  PolarGridHelper#constructor/color2:
    en: The color of the other lines.
    it: Il colore delle altre linee.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc09cd8a

  PolarGridHelper#constructor/divisions:
    en: The straight pieces of each ring.
    it: I segmenti di ogni anello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4e14d17

  SkeletonHelper:
    en: Draws a line from each bone to its parent bone, in front of everything.
    it: Disegna, davanti a tutto, una linea da ogni osso al suo osso genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6e2c978

  SkeletonHelper#bones:
    en: The bones that were found, parents first.
    it: Le ossa trovate, prima i genitori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r256e77b

  SkeletonHelper#constructor/object:
    en: Holds the bones, at any depth.
    it: Contiene le ossa, a qualsiasi profondità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa6dc15

  SkeletonHelper#isSkeletonHelper:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SkeletonHelper#root:
    en: What holds the bones.
    it: L'oggetto che contiene le ossa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r94f799c

  SkeletonHelper#setColors:
    en: Colors the two ends of each line.
    it: Colora i due estremi di ogni linea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r75350b1

  SkeletonHelper#setColors/color1:
    en: The color at the bone.
    it: Il colore in corrispondenza dell'osso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r59ad8f1

  SkeletonHelper#setColors/color2:
    en: The color at its parent.
    it: Il colore in corrispondenza del suo genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b06617

  SpotLightHelper:
    en: Shows the cone of a spot light.
    it: Mostra il cono di una luce spot.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8fdcdf

  SpotLightHelper#cone:
    en: The lines of the cone.
    it: Le linee del cono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rda9d107

  SpotLightHelper#dispose:
    en: Frees its geometries and materials.
    it: Ne libera le geometrie e i materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2280916
