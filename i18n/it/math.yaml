# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeReader:
    en: An attribute whose items can be read by index.
    it: Un attributo i cui elementi si possono leggere per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2341b7e

  Box2:
    en: A rectangle whose edges follow the axes. It starts empty.
    it: Un rettangolo con i lati allineati agli assi. Inizialmente è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbaa26cc

  Box2#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    it: Restituisce il punto più vicino tra quelli interni o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bcbab8

  Box2#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Box2#containsBox:
    en: Tests whether a box lies wholly inside.
    it: Verifica se un box è interamente contenuto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15ad1eb

  Box2#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Box2#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Box2#distanceToPoint:
    en: Gives the distance to a point, which is 0 inside.
    it: Restituisce la distanza da un punto, che all'interno è 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r643bd1d

  Box2#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Box2#expandByPoint:
    en: Grows to contain a point.
    it: Si espande fino a contenere un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30e28fd

  Box2#expandByScalar:
    en: Moves every side outward.
    it: Sposta ogni lato verso l'esterno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re7f33f0

  Box2#expandByVector:
    en: Moves each side outward by the margin for its axis.
    it: Sposta ogni lato verso l'esterno del margine relativo al suo asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88e8333

  Box2#getCenter:
    en: Gives the middle, or zero if empty.
    it: Restituisce il centro, o zero se è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra284772

  Box2#getParameter:
    en: Gives a point's place in the box, from 0 at `min` to 1 at `max`.
    it: Restituisce la posizione di un punto nel box, da 0 in `min` a 1 in `max`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa3271c

  Box2#getSize:
    en: Gives the lengths of the edges, or zero if empty.
    it: Restituisce le lunghezze dei lati, o zero se è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd75bcb

  Box2#intersect:
    en: Shrinks to the part shared with another box.
    it: Si riduce alla parte in comune con un altro box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd63a8b

  Box2#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Box2#isBox2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Box2#isEmpty:
    en: Tests whether it contains no point.
    it: Verifica se non contiene alcun punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r426dc03

  Box2#makeEmpty:
    en: Makes it empty, so that it contains no point.
    it: Si svuota, così da non contenere alcun punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red330bb

  Box2#max:
    en: The corner with the highest coordinates.
    it: Il vertice con le coordinate massime.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33fb8cf

  Box2#min:
    en: The corner with the lowest coordinates.
    it: Il vertice con le coordinate minime.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5441367

  Box2#set:
    en: Copies the two corners.
    it: Copia i due vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09513ce

  Box2#setFromCenterAndSize:
    en: Sets it from a center and the lengths of the edges.
    it: Lo imposta da un centro e dalle lunghezze dei lati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab5a499

  Box2#setFromPoints:
    en: Fits tightly around points.
    it: Si adatta esattamente a un insieme di punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0f111e

  Box2#translate:
    en: Moves by an offset.
    it: Si sposta di un dato scostamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd30622

  Box2#union:
    en: Grows to contain another of its kind.
    it: Si espande fino a contenere un altro volume dello stesso tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92508ac

  Box3:
    en: A box whose edges follow the axes. It starts empty.
    it: Un box con gli spigoli allineati agli assi. Inizialmente è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a0d606

  Box3#applyMatrix4:
    en: Transforms its corners, and fits around the result.
    it: Trasforma i propri vertici e si adatta al risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3cd70b

  Box3#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    it: Restituisce il punto più vicino tra quelli interni o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bcbab8

  Box3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Box3#containsBox:
    en: Tests whether a box lies wholly inside.
    it: Verifica se un box è interamente contenuto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15ad1eb

  Box3#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Box3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Box3#distanceToPoint:
    en: Gives the distance to a point, which is 0 inside.
    it: Restituisce la distanza da un punto, che all'interno è 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r643bd1d

  Box3#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Box3#expandByObject:
    en: Grows to contain an object and its descendants, in world space.
    it: Si espande fino a contenere un oggetto e i suoi discendenti, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r14363ef

  Box3#expandByObject/precise:
    en: Measures every vertex, for a tighter but slower fit.
    it: Misura ogni vertice, per un adattamento più stretto ma più lento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r86c12b4

  Box3#expandByPoint:
    en: Grows to contain a point.
    it: Si espande fino a contenere un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30e28fd

  Box3#expandByScalar:
    en: Moves every side outward.
    it: Sposta ogni lato verso l'esterno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re7f33f0

  Box3#expandByVector:
    en: Moves each side outward by the margin for its axis.
    it: Sposta ogni lato verso l'esterno del margine relativo al suo asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88e8333

  Box3#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Box3#getBoundingSphere:
    en: Gives the sphere through the corners.
    it: Restituisce la sfera passante per i vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reeecfff

  Box3#getCenter:
    en: Gives the middle, or zero if empty.
    it: Restituisce il centro, o zero se è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra284772

  Box3#getParameter:
    en: Gives a point's place in the box, from 0 at `min` to 1 at `max`.
    it: Restituisce la posizione di un punto nel box, da 0 in `min` a 1 in `max`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa3271c

  Box3#getSize:
    en: Gives the lengths of the edges, or zero if empty.
    it: Restituisce le lunghezze dei lati, o zero se è vuoto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbd75bcb

  Box3#intersect:
    en: Shrinks to the part shared with another box.
    it: Si riduce alla parte in comune con un altro box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd63a8b

  Box3#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Box3#intersectsPlane:
    en: Tests whether it touches a plane.
    it: Verifica se tocca un piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7d8fbd

  Box3#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: Verifica se tocca una sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1382057

  Box3#intersectsTriangle:
    en: Tests whether it touches a triangle.
    it: Verifica se tocca un triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf38802b

  Box3#isBox3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Box3#isEmpty:
    en: Tests whether it contains no point.
    it: Verifica se non contiene alcun punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r426dc03

  Box3#makeEmpty:
    en: Makes it empty, so that it contains no point.
    it: Si svuota, così da non contenere alcun punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red330bb

  Box3#max:
    en: The corner with the highest coordinates.
    it: Il vertice con le coordinate massime.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33fb8cf

  Box3#min:
    en: The corner with the lowest coordinates.
    it: Il vertice con le coordinate minime.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5441367

  Box3#set:
    en: Copies the two corners.
    it: Copia i due vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09513ce

  Box3#setFromArray:
    en: Fits tightly around points stored as x, y, z, x, y, z…
    it: Si adatta esattamente a punti memorizzati come x, y, z, x, y, z…
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4579c55

  Box3#setFromBufferAttribute:
    en: Fits tightly around the points of an attribute.
    it: Si adatta esattamente ai punti di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc3d3a40

  Box3#setFromCenterAndSize:
    en: Sets it from a center and the lengths of the edges.
    it: Lo imposta da un centro e dalle lunghezze dei lati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab5a499

  Box3#setFromObject:
    en: Fits around an object and its descendants, in world space.
    it: Si adatta a un oggetto e ai suoi discendenti, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra48eb75

  Box3#setFromObject/precise:
    en: Measures every vertex, for a tighter but slower fit.
    it: Misura ogni vertice, per un adattamento più stretto ma più lento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r86c12b4

  Box3#setFromPoints:
    en: Fits tightly around points.
    it: Si adatta esattamente a un insieme di punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0f111e

  Box3#toJSON:
    en: Gives the values as plain data.
    it: Restituisce i valori come dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa97f06

  Box3#translate:
    en: Moves by an offset.
    it: Si sposta di un dato scostamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd30622

  Box3#union:
    en: Grows to contain another of its kind.
    it: Si espande fino a contenere un altro volume dello stesso tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92508ac

  Color:
    en: A color, kept in the linear working space. Hexadecimal numbers and CSS strings are taken as sRGB.
    it: Un colore, conservato nello spazio di lavoro lineare. I numeri esadecimali e le stringhe CSS sono interpretati come sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6fb6ba3

  Color#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: Produce i suoi valori, nell'ordine di `toArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf893729

  Color#add:
    en: Adds a color.
    it: Somma un colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f80557

  Color#addColors:
    en: Becomes `a + b`.
    it: Diventa `a + b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a29f70

  Color#addScalar:
    en: Adds a number to every component.
    it: Somma un numero a ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ec877a

  Color#applyMatrix3:
    en: Multiplies by a matrix.
    it: Moltiplica per una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04ba6a8

  Color#b:
    en: The blue channel.
    it: Il canale blu.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfec7b46

  Color#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Color#constructor:
    en: Takes what {@link Color#set} takes, or nothing for white.
    it: Accetta gli stessi argomenti di {@link Color#set}, o nessuno per il bianco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb41821c

  Color#convertLinearToSRGB:
    en: Applies the sRGB curve to the channels.
    it: Applica la curva sRGB ai canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r02630d0

  Color#convertSRGBToLinear:
    en: Removes the sRGB curve from the channels.
    it: Rimuove la curva sRGB dai canali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reaebe9c

  Color#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Color#copyLinearToSRGB:
    en: Becomes the sRGB form of a linear color.
    it: Diventa la forma sRGB di un colore lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3c543f

  Color#copySRGBToLinear:
    en: Becomes the linear form of an sRGB color.
    it: Diventa la forma lineare di un colore sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r762580c

  Color#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Color#fromArray:
    en: Reads the values from an array.
    it: Legge i valori da un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5cd7ad

  Color#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: Legge un elemento di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf884ee0

  Color#g:
    en: The green channel.
    it: Il canale verde.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0bbc7f

  Color#getHex:
    en: Gives a number such as `0xff8800`, in sRGB by default.
    it: Restituisce un numero come `0xff8800`, per impostazione predefinita in sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92b614e

  Color#getHexString:
    en: Gives six hexadecimal digits, in sRGB by default.
    it: Restituisce sei cifre esadecimali, per impostazione predefinita in sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r416a122

  Color#getHSL:
    en: Gives hue, saturation and lightness, in the working space by default.
    it: Restituisce tonalità, saturazione e luminosità, per impostazione predefinita nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raebd7f7

  Color#getRGB:
    en: Gives the channels, in the working space by default.
    it: Restituisce i canali, per impostazione predefinita nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbb59349

  Color#getStyle:
    en: Gives a CSS color, in sRGB by default.
    it: Restituisce un colore CSS, per impostazione predefinita in sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r73db9e1

  Color#isColor:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Color#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: Percorre la frazione `t` del tragitto verso un altro valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa83498

  Color#lerpColors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: Diventa il valore alla frazione `t` del tragitto da `a` a `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fd527d

  Color#lerpHSL:
    en: Like {@link Color#lerp}, but passes through the hues in between.
    it: Come {@link Color#lerp}, ma passa per le tonalità intermedie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9f26ad

  Color#multiply:
    en: Multiplies component by component.
    it: Moltiplica componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bae24a

  Color#multiplyScalar:
    en: Multiplies every component by a number.
    it: Moltiplica ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01fcd70

  Color#offsetHSL:
    en: Adds to the hue, saturation and lightness.
    it: Somma dei valori a tonalità, saturazione e luminosità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf3bba4

  Color#r:
    en: The red channel.
    it: Il canale rosso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc12897e

  Color#set:
    en: Takes one color in any form, or three channels in the working space.
    it: Accetta un colore in qualsiasi forma, o tre canali nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5668fba

  Color#setColorName:
    en: Takes a CSS color name. An unknown one gives a warning and changes nothing.
    it: Accetta un nome di colore CSS. Un nome sconosciuto produce un avviso e non cambia nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd398660

  Color#setFromVector3:
    en: Copies a vector's components into the channels.
    it: Copia nei canali le componenti di un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb68ba5

  Color#setHex:
    en: Takes a number such as `0xff8800`, in sRGB by default.
    it: Accetta un numero come `0xff8800`, per impostazione predefinita in sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1eb5115

  Color#setHSL:
    en: Takes hue, saturation and lightness from 0 to 1, in the working space by default.
    it: Accetta tonalità, saturazione e luminosità da 0 a 1, per impostazione predefinita nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41b8954

  Color#setRGB:
    en: Sets the channels, given in the working space by default.
    it: Imposta i canali, espressi per impostazione predefinita nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reee0073

  Color#setScalar:
    en: Sets all three channels to one value.
    it: Imposta i tre canali allo stesso valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r509d390

  Color#setStyle:
    en: Takes a CSS name, `#hex`, `rgb()`, `hsl()` or `color()`, without its alpha. Other text gives a warning and changes nothing.
    it: Accetta un nome CSS, `#hex`, `rgb()`, `hsl()` o `color()`, ignorandone l'alfa. Un testo diverso produce un avviso e non cambia nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9afc5c0

  Color#sub:
    en: Subtracts a color, stopping at zero.
    it: Sottrae un colore, fermandosi a zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31088b9

  Color#toArray:
    en: Writes the values into an array, a new one by default.
    it: Scrive i valori in un array, per impostazione predefinita in uno nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re622206

  Color#toJSON:
    en: Gives the sRGB hexadecimal number.
    it: Restituisce il numero esadecimale sRGB.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0e5912

  Color.NAMES:
    en: The CSS color names with their hexadecimal values.
    it: I nomi dei colori CSS con i loro valori esadecimali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad3c042

  ColorManagement:
    en: Converts colors between the spaces they are given in and the one that lighting works in.
    it: Converte i colori tra gli spazi in cui sono espressi e quello in cui si calcola l'illuminazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re57bc79

  ColorManagement.colorSpaceToWorking:
    en: Converts a color in place into the working space.
    it: Converte sul posto un colore nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5aef17

  ColorManagement.convert:
    en: Converts a color in place from one space to another.
    it: Converte sul posto un colore da uno spazio a un altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2327efd

  ColorManagement.define:
    en: Adds color spaces by name.
    it: Aggiunge spazi colore per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r65996fd

  ColorManagement.enabled:
    en: Whether colors are converted at all.
    it: Indica se la conversione dei colori è attiva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r302c519

  ColorManagement.getLuminanceCoefficients:
    en: Gives the weight of each channel in luminance, in the working space by default.
    it: Restituisce il peso di ogni canale nella luminanza, per impostazione predefinita nello spazio di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rde7c1d4

  ColorManagement.getPrimaries:
    en: Gives the xy chromaticities of a space's red, green and blue.
    it: Restituisce le cromaticità xy del rosso, del verde e del blu di uno spazio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd70d5e7

  ColorManagement.getTransfer:
    en: Tells how a space's values relate to light.
    it: Indica la relazione tra i valori di uno spazio e la luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc3598e

  ColorManagement.spaces:
    en: The known color spaces by name.
    it: Gli spazi colore noti, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc938e5f

  ColorManagement.workingColorSpace:
    en: The space in which every {@link Color} keeps its values.
    it: Lo spazio in cui ogni {@link Color} conserva i propri valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ddd608

  ColorManagement.workingToColorSpace:
    en: Converts a color in place out of the working space.
    it: Converte sul posto un colore dallo spazio di lavoro a un altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r261ce52

  ColorRepresentation:
    en: A color, a number such as `0xff8800`, or a CSS color.
    it: Un colore, un numero come `0xff8800` o un colore CSS.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1c1f3c

  ColorSpaceDefinition:
    en: What defines a color space.
    it: Ciò che definisce uno spazio colore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f6a996

  ColorSpaceDefinition#fromXYZ:
    en: From CIE XYZ to linear RGB.
    it: Da CIE XYZ a RGB lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e67287

  ColorSpaceDefinition#luminanceCoefficients:
    en: The weight of each channel in luminance.
    it: Il peso di ogni canale nella luminanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r23e0618

  ColorSpaceDefinition#primaries:
    en: The xy chromaticities of red, green and blue.
    it: Le cromaticità xy di rosso, verde e blu.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r18a7b76

  ColorSpaceDefinition#toXYZ:
    en: From linear RGB to CIE XYZ.
    it: Da RGB lineare a CIE XYZ.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r02d5663

  ColorSpaceDefinition#transfer:
    en: How stored values relate to light.
    it: La relazione tra i valori memorizzati e la luce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2c13db

  ColorSpaceDefinition#whitePoint:
    en: The xy chromaticity of white.
    it: La cromaticità xy del bianco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raaa1568

  Cylindrical:
    en: A point given by its distance from the Y axis, an angle and a height.
    it: Un punto individuato dalla distanza dall'asse Y, da un angolo e da un'altezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad8e0e7

  Cylindrical#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Cylindrical#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Cylindrical#radius:
    en: The distance from the Y axis.
    it: La distanza dall'asse Y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re074ddc

  Cylindrical#set:
    en: Sets the components.
    it: Imposta le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317bfda

  Cylindrical#setFromCartesianCoords:
    en: Converts from Cartesian coordinates.
    it: Converte da coordinate cartesiane.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b47301

  Cylindrical#setFromVector3:
    en: Converts from Cartesian coordinates.
    it: Converte da coordinate cartesiane.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b47301

  Cylindrical#theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Cylindrical#y:
    en: The height above the origin.
    it: L'altezza rispetto all'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17f1234

  DataUtils:
    en: Converts between numbers and 16-bit floats.
    it: Converte tra numeri e float a 16 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb80044b

  DataUtils.fromHalfFloat:
    en: Decodes the bits of a 16-bit float.
    it: Decodifica i bit di un float a 16 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r38c1a5a

  DataUtils.toHalfFloat:
    en: Encodes a number as the bits of a 16-bit float, rounding toward zero and clamping to ±65504.
    it: Codifica un numero nei bit di un float a 16 bit, arrotondando verso zero e limitando a ±65504.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c8ef94

  Euler:
    en: A rotation as three turns about the axes, in radians.
    it: Una rotazione espressa come tre rotazioni attorno agli assi, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b588c5

  Euler#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: Produce i suoi valori, nell'ordine di `toArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf893729

  Euler#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Euler#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Euler#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Euler#fromArray:
    en: Reads the values from an array.
    it: Legge i valori da un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5cd7ad

  Euler#isEuler:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Euler#order:
    en: The order of the turns; see {@link Euler#reorder} to change it and keep the rotation.
    it: L'ordine delle rotazioni; per cambiarlo senza alterare il risultato, vedere {@link Euler#reorder}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc89485

  Euler#reorder:
    en: Expresses the same rotation in another order, dropping whole turns.
    it: Esprime la stessa rotazione in un altro ordine, scartando i giri completi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf2e4469

  Euler#set:
    en: Sets the angles and, if given, the order.
    it: Imposta gli angoli e, se indicato, l'ordine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r908b151

  Euler#setFromQuaternion:
    en: Sets it to the rotation of a unit quaternion.
    it: Assume la rotazione di un quaternione unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc5c0e5

  Euler#setFromQuaternion/update:
    en: Whether its object's other form of the rotation is updated too.
    it: Indica se aggiornare anche l'altra rappresentazione della rotazione del suo oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfaf1dad

  Euler#setFromRotationMatrix:
    en: Sets it to the rotation of a matrix that has no scale.
    it: Assume la rotazione di una matrice priva di scala.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca32630

  Euler#setFromRotationMatrix/update:
    en: Whether its object's other form of the rotation is updated too.
    it: Indica se aggiornare anche l'altra rappresentazione della rotazione del suo oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfaf1dad

  Euler#setFromVector3:
    en: Copies a vector's components into the angles.
    it: Copia negli angoli le componenti di un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdfb0883

  Euler#toArray:
    en: Writes the values into an array, a new one by default.
    it: Scrive i valori in un array, per impostazione predefinita in uno nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re622206

  Euler#x:
    en: The angle about the X axis.
    it: L'angolo attorno all'asse X.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1bd173f

  Euler#y:
    en: The angle about the Y axis.
    it: L'angolo attorno all'asse Y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbad6901

  Euler#z:
    en: The angle about the Z axis.
    it: L'angolo attorno all'asse Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc01e609

  Euler.DEFAULT_ORDER:
    en: The order that new instances get.
    it: L'ordine assegnato alle nuove istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r282b76e

  EulerOrder:
    en: The order of three turns, each about the axes as the turns before it left them.
    it: L'ordine di tre rotazioni, ciascuna attorno agli assi così come li hanno lasciati le precedenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1719364

  EulerTuple:
    en: The angles and order of an {@link Euler} as an array.
    it: Gli angoli e l'ordine di un {@link Euler} come array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1634719

  Frustum:
    en: The space that a camera sees. Its tests may accept a shape just outside a corner, but never reject one inside.
    it: Lo spazio visto da una camera. I suoi test possono accettare una forma appena fuori da un angolo, ma non ne rifiutano mai una interna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r389bd0b

  Frustum#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Frustum#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Frustum#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Frustum#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Frustum#intersectsObject:
    en: Tests the bounding sphere of an object that has a geometry, in world space.
    it: Esamina la sfera di delimitazione di un oggetto dotato di geometria, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf8719d

  Frustum#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: Verifica se tocca una sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1382057

  Frustum#intersectsSprite:
    en: Tests the bounding sphere of a sprite, in world space.
    it: Esamina la sfera di delimitazione di uno sprite, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7d586

  Frustum#planes:
    en: Right, left, bottom, top, far and near, all facing inward.
    it: Destro, sinistro, inferiore, superiore, lontano e vicino, tutti rivolti verso l'interno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2bf4b8c

  Frustum#set:
    en: Copies six planes.
    it: Copia sei piani.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r91fdee1

  Frustum#setFromProjectionMatrix:
    en: Sets the planes from a projection or view-projection matrix.
    it: Imposta i piani da una matrice di proiezione o di vista-proiezione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r892f89d

  Frustum#setFromProjectionMatrix/reversedDepth:
    en: Maps near to 1 and far to 0.
    it: Fa corrispondere il piano vicino a 1 e quello lontano a 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r690de1a

  HSL:
    en: Hue, saturation and lightness, each from 0 to 1.
    it: Tonalità, saturazione e luminosità, ciascuna da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r84cec0e

  Line3:
    en: A straight segment between two points.
    it: Un segmento di retta tra due punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0ed038

  Line3#applyMatrix4:
    en: Transforms by a matrix.
    it: Trasforma con una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r480c374

  Line3#at:
    en: Gives the point at the fraction `t` of the way along.
    it: Restituisce il punto alla frazione `t` del segmento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ece824

  Line3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Line3#closestPointToPoint:
    en: Gives its closest point to a given point.
    it: Restituisce il suo punto più vicino a un punto dato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a697d4

  Line3#closestPointToPoint/clampToLine:
    en: If false, the line goes on past its ends.
    it: Se false, la retta prosegue oltre gli estremi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e7660e

  Line3#closestPointToPointParameter:
    en: Gives the fraction of the way along at which a point is nearest.
    it: Restituisce la frazione del segmento alla quale un punto è più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rada24b5

  Line3#closestPointToPointParameter/clampToLine:
    en: If false, the line goes on past its ends.
    it: Se false, la retta prosegue oltre gli estremi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e7660e

  Line3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Line3#delta:
    en: Gives the vector from start to end.
    it: Restituisce il vettore dall'inizio alla fine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r02d068a

  Line3#distance:
    en: Gives the Euclidean length.
    it: Restituisce la lunghezza euclidea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r009638b

  Line3#distanceSq:
    en: Gives the squared length, which is quicker to find.
    it: Restituisce il quadrato della lunghezza, più rapido da calcolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9fcb84

  Line3#distanceSqToLine3:
    en: Gives the squared distance to a segment, and the nearest point on each.
    it: Restituisce il quadrato della distanza da un segmento e il punto più vicino su ciascuno dei due.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7279c7

  Line3#end:
    en: The last point.
    it: L'ultimo punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5df422

  Line3#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Line3#getCenter:
    en: Gives the point halfway along.
    it: Restituisce il punto medio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f07e62

  Line3#set:
    en: Copies the two ends.
    it: Copia i due estremi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc62ed1e

  Line3#start:
    en: The first point.
    it: Il primo punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8aa6e06

  MathUtils:
    en: Small functions on numbers.
    it: Piccole funzioni numeriche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ad766f

  MathUtils.ceilPowerOfTwo:
    en: Rounds up to a power of two.
    it: Arrotonda per eccesso a una potenza di due.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1533143

  MathUtils.clamp:
    en: Keeps a value within a range.
    it: Limita un valore a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r187fee2

  MathUtils.damp:
    en: Eases a value toward a target, equally fast at any frame rate.
    it: Avvicina dolcemente un valore a un obiettivo, con la stessa rapidità a qualsiasi frequenza dei fotogrammi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6bf5214

  MathUtils.DEG2RAD:
    en: Radians in one degree.
    it: I radianti in un grado.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30eda36

  MathUtils.degToRad:
    en: Converts degrees to radians.
    it: Converte i gradi in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdecf915

  MathUtils.denormalize:
    en: Converts a value of a typed array to the fraction that it stands for.
    it: Converte un valore di un array tipizzato nella frazione che rappresenta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r650871b

  MathUtils.euclideanModulo:
    en: Gives the remainder with the sign of the divisor.
    it: Restituisce il resto con il segno del divisore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3069d9b

  MathUtils.floorPowerOfTwo:
    en: Rounds down to a power of two.
    it: Arrotonda per difetto a una potenza di due.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a8d246

  MathUtils.generateUUID:
    en: Makes a random version 4 UUID, not fit for secrets.
    it: Crea un UUID casuale di versione 4, non adatto a fare da segreto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2172199

  MathUtils.inverseLerp:
    en: Gives the fraction of the way from `a` to `b` at which a value lies, or 0 if they are equal.
    it: Restituisce la frazione del tragitto da `a` a `b` in cui si trova un valore, o 0 se i due sono uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6df5bba

  MathUtils.isPowerOfTwo:
    en: Tests whether a value is 1, 2, 4, 8 and so on.
    it: Verifica se un valore è 1, 2, 4, 8 e così via.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc089c69

  MathUtils.lerp:
    en: Gives the value at the fraction `t` of the way from `a` to `b`.
    it: Restituisce il valore alla frazione `t` del tragitto da `a` a `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcbe9d43

  MathUtils.mapLinear:
    en: Maps a value from one range to another, without clamping.
    it: Trasporta un valore da un intervallo a un altro, senza limitarlo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb6a9068

  MathUtils.normalize:
    en: Converts a fraction to the value that stands for it in a typed array.
    it: Converte una frazione nel valore che la rappresenta in un array tipizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbca92b9

  MathUtils.pingpong:
    en: Bounces a growing value between 0 and `length`.
    it: Fa rimbalzare un valore crescente tra 0 e `length`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc911cb6

  MathUtils.RAD2DEG:
    en: Degrees in one radian.
    it: I gradi in un radiante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raf65f75

  MathUtils.radToDeg:
    en: Converts radians to degrees.
    it: Converte i radianti in gradi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r802d436

  MathUtils.randFloat:
    en: Picks a random number in a range.
    it: Estrae un numero casuale in un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7baedfd

  MathUtils.randFloatSpread:
    en: Picks a random number in a range centered on zero.
    it: Estrae un numero casuale in un intervallo centrato sullo zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r21cbe1b

  MathUtils.randInt:
    en: Picks a random integer, both ends included.
    it: Estrae un intero casuale, estremi compresi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1cf1cfe

  MathUtils.seededRandom:
    en: Gives the next number from 0 up to 1 of a repeatable sequence, which a seed restarts.
    it: Restituisce il numero successivo, da 0 a 1 escluso, di una sequenza ripetibile, che un seme fa ripartire.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b70a78

  MathUtils.setQuaternionFromProperEuler:
    en: Sets a quaternion from three turns in radians, the first and last about the same axis.
    it: Imposta un quaternione da tre rotazioni in radianti, di cui la prima e l'ultima attorno allo stesso asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa84178

  MathUtils.smootherstep:
    en: Like `smoothstep`, with no curvature at the ends either.
    it: Come `smoothstep`, ma agli estremi è nulla anche la curvatura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re22d5ff

  MathUtils.smoothstep:
    en: Rises from 0 at `min` to 1 at `max`, with level ends.
    it: Sale da 0 in `min` a 1 in `max`, con pendenza nulla agli estremi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb56073

  Matrix2:
    en: A 2×2 matrix.
    it: Una matrice 2×2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4bd254e

  Matrix2#constructor:
    en: Takes the elements row by row, or none for the identity.
    it: Accetta gli elementi riga per riga, o nessuno per l'identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r106129f

  Matrix2#elements:
    en: The elements, column by column.
    it: Gli elementi, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d49469

  Matrix2#fromArray:
    en: Reads the elements from an array, column by column.
    it: Legge gli elementi da un array, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ae7677

  Matrix2#identity:
    en: Resets it to the identity matrix.
    it: La reimposta alla matrice identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3476a38

  Matrix2#isMatrix2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Matrix2#set:
    en: Sets the elements, given row by row.
    it: Imposta gli elementi, indicati riga per riga.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra933f2d

  Matrix3:
    en: A 3×3 matrix, for transforms of normals and of the plane.
    it: Una matrice 3×3, per le trasformazioni delle normali e del piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95fba1a

  Matrix3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Matrix3#constructor:
    en: Takes the elements row by row, or none for the identity.
    it: Accetta gli elementi riga per riga, o nessuno per l'identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r106129f

  Matrix3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Matrix3#determinant:
    en: Gives the determinant, which is negative for a mirroring transform.
    it: Restituisce il determinante, che è negativo per una trasformazione speculare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0fadeb0

  Matrix3#elements:
    en: The elements, column by column.
    it: Gli elementi, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d49469

  Matrix3#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Matrix3#extractBasis:
    en: Copies the three axes into vectors.
    it: Copia i tre assi in altrettanti vettori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46d3f20

  Matrix3#fromArray:
    en: Reads the elements from an array, column by column.
    it: Legge gli elementi da un array, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ae7677

  Matrix3#getNormalMatrix:
    en: Becomes the matrix that transforms normals as `m` transforms surfaces.
    it: Diventa la matrice che trasforma le normali come `m` trasforma le superfici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5436dbf

  Matrix3#identity:
    en: Resets it to the identity matrix.
    it: La reimposta alla matrice identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3476a38

  Matrix3#invert:
    en: Becomes its inverse, or all zeros if it has none.
    it: Diventa la propria inversa, o la matrice nulla se non è invertibile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r745fe4a

  Matrix3#isMatrix3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Matrix3#makeRotation:
    en: Becomes a counterclockwise rotation, in radians.
    it: Diventa una rotazione antioraria, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3b6f90

  Matrix3#makeScale:
    en: Becomes a scaling along the axes.
    it: Diventa una trasformazione di scala lungo gli assi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8ea982

  Matrix3#makeTranslation:
    en: Becomes a translation, given as numbers or as one vector.
    it: Diventa una traslazione, indicata con numeri o con un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95ee0c1

  Matrix3#multiply:
    en: Becomes `this × m`, so that `m` acts first.
    it: Diventa `this × m`, così che `m` agisca per prima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0c5a10

  Matrix3#multiplyMatrices:
    en: Becomes `a × b`.
    it: Diventa `a × b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7fa3ea

  Matrix3#multiplyScalar:
    en: Multiplies every element by a number.
    it: Moltiplica ogni elemento per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3670a9f

  Matrix3#premultiply:
    en: Becomes `m × this`, so that `m` acts last.
    it: Diventa `m × this`, così che `m` agisca per ultima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa15bee

  Matrix3#rotate:
    en: Adds a clockwise rotation that acts last, in radians.
    it: Aggiunge una rotazione oraria che agisce per ultima, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c1b5e2

  Matrix3#scale:
    en: Adds a scaling that acts last.
    it: Aggiunge una trasformazione di scala che agisce per ultima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rafe83f1

  Matrix3#set:
    en: Sets the elements, given row by row.
    it: Imposta gli elementi, indicati riga per riga.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra933f2d

  Matrix3#setFromMatrix4:
    en: Copies the upper left 3×3 of a 4×4 matrix.
    it: Copia il blocco 3×3 in alto a sinistra di una matrice 4×4.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdbacd94

  Matrix3#setUvTransform:
    en: "Becomes a texture's transform: scale and rotation in radians about a center, then an offset."
    it: "Diventa la trasformazione di una texture: scala e rotazione in radianti attorno a un centro, poi uno scostamento."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7ebe3bf

  Matrix3#toArray:
    en: Writes the elements into an array, column by column.
    it: Scrive gli elementi in un array, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3523dc7

  Matrix3#translate:
    en: Adds a translation that acts last.
    it: Aggiunge una traslazione che agisce per ultima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2077c42

  Matrix3#transpose:
    en: Swaps rows and columns.
    it: Scambia righe e colonne.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3d11409

  Matrix3#transposeIntoArray:
    en: Writes the elements into an array, row by row.
    it: Scrive gli elementi in un array, riga per riga.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d523db

  Matrix4:
    en: A 4×4 matrix, for transforms of space and for projections.
    it: Una matrice 4×4, per le trasformazioni dello spazio e le proiezioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r196c2ba

  Matrix4#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Matrix4#compose:
    en: Becomes the transform that scales, then rotates, then translates.
    it: Diventa la trasformazione che scala, poi ruota, poi trasla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9451347

  Matrix4#constructor:
    en: Takes the elements row by row, or none for the identity.
    it: Accetta gli elementi riga per riga, o nessuno per l'identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r106129f

  Matrix4#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Matrix4#copyPosition:
    en: Copies only the translation of another matrix.
    it: Copia solo la traslazione di un'altra matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6e19a2

  Matrix4#decompose:
    en: Splits into position, rotation and scale. A mirror becomes a negative X scale; a singular matrix gives no rotation and a scale of 1.
    it: La scompone in posizione, rotazione e scala. Una riflessione diventa una scala X negativa; una matrice singolare dà rotazione nulla e scala 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b12ba1

  Matrix4#determinant:
    en: Gives the determinant, which is negative for a mirroring transform.
    it: Restituisce il determinante, che è negativo per una trasformazione speculare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0fadeb0

  Matrix4#determinantAffine:
    en: Gives the determinant more quickly, for a matrix without perspective.
    it: Restituisce il determinante più rapidamente, per una matrice senza prospettiva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92406b6

  Matrix4#elements:
    en: The elements, column by column.
    it: Gli elementi, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d49469

  Matrix4#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Matrix4#extractBasis:
    en: Copies the three axes into vectors; a singular matrix gives the unit axes.
    it: Copia i tre assi in altrettanti vettori; una matrice singolare dà gli assi unitari.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4bea5a4

  Matrix4#extractRotation:
    en: Sets it to the rotation of a matrix, without its scale and translation.
    it: Assume la rotazione di una matrice, senza la sua scala e la sua traslazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83f028a

  Matrix4#fromArray:
    en: Reads the elements from an array, column by column.
    it: Legge gli elementi da un array, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ae7677

  Matrix4#getMaxScaleOnAxis:
    en: Gives the length of the longest of the three axes.
    it: Restituisce la lunghezza del più lungo dei tre assi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3625a50

  Matrix4#identity:
    en: Resets it to the identity matrix.
    it: La reimposta alla matrice identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3476a38

  Matrix4#invert:
    en: Becomes its inverse, or all zeros if it has none.
    it: Diventa la propria inversa, o la matrice nulla se non è invertibile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r745fe4a

  Matrix4#isMatrix4:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Matrix4#lookAt:
    en: Sets only the rotation, so that -Z points from `eye` to `target`.
    it: Imposta solo la rotazione, in modo che -Z punti da `eye` verso `target`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r02453a6

  Matrix4#makeBasis:
    en: Becomes the transform with these three axes.
    it: Diventa la trasformazione con questi tre assi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r032fa18

  Matrix4#makeOrthographic:
    en: Becomes an orthographic projection.
    it: Diventa una proiezione ortografica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r48fd915

  Matrix4#makeOrthographic/reversedDepth:
    en: Maps near to 1 and far to 0.
    it: Fa corrispondere il piano vicino a 1 e quello lontano a 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r690de1a

  Matrix4#makePerspective:
    en: Becomes a perspective projection; the sides are measured on the near plane.
    it: Diventa una proiezione prospettica; i lati si misurano sul piano vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52d5e37

  Matrix4#makePerspective/reversedDepth:
    en: Maps near to 1 and far to 0.
    it: Fa corrispondere il piano vicino a 1 e quello lontano a 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r690de1a

  Matrix4#makeRotationAxis:
    en: Becomes a rotation about a unit axis, in radians.
    it: Diventa una rotazione attorno a un asse unitario, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d9ff87

  Matrix4#makeRotationFromEuler:
    en: Becomes the rotation of Euler angles.
    it: Diventa la rotazione definita da angoli di Eulero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r282281a

  Matrix4#makeRotationFromQuaternion:
    en: Becomes the rotation of a unit quaternion.
    it: Diventa la rotazione di un quaternione unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r75d84fc

  Matrix4#makeRotationX:
    en: Becomes a rotation about the X axis, in radians.
    it: Diventa una rotazione attorno all'asse X, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec48237

  Matrix4#makeRotationY:
    en: Becomes a rotation about the Y axis, in radians.
    it: Diventa una rotazione attorno all'asse Y, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1552d0e

  Matrix4#makeRotationZ:
    en: Becomes a rotation about the Z axis, in radians.
    it: Diventa una rotazione attorno all'asse Z, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rced62cf

  Matrix4#makeScale:
    en: Becomes a scaling along the axes.
    it: Diventa una trasformazione di scala lungo gli assi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8ea982

  Matrix4#makeShear:
    en: Becomes a shear, where `xy` is how far Y moves for each unit of X.
    it: Diventa una deformazione di taglio, in cui `xy` è lo spostamento di Y per ogni unità di X.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8cbf4f7

  Matrix4#makeTranslation:
    en: Becomes a translation, given as numbers or as one vector.
    it: Diventa una traslazione, indicata con numeri o con un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95ee0c1

  Matrix4#multiply:
    en: Becomes `this × m`, so that `m` acts first.
    it: Diventa `this × m`, così che `m` agisca per prima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0c5a10

  Matrix4#multiplyMatrices:
    en: Becomes `a × b`.
    it: Diventa `a × b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7fa3ea

  Matrix4#multiplyScalar:
    en: Multiplies every element by a number.
    it: Moltiplica ogni elemento per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3670a9f

  Matrix4#premultiply:
    en: Becomes `m × this`, so that `m` acts last.
    it: Diventa `m × this`, così che `m` agisca per ultima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa15bee

  Matrix4#scale:
    en: Adds a scaling that acts first.
    it: Aggiunge una trasformazione di scala che agisce per prima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f5d4e5

  Matrix4#set:
    en: Sets the elements, given row by row.
    it: Imposta gli elementi, indicati riga per riga.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra933f2d

  Matrix4#setFromMatrix3:
    en: Becomes the transform of a 3×3 matrix, with no translation.
    it: Diventa la trasformazione di una matrice 3×3, senza traslazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5afd2dd

  Matrix4#setPosition:
    en: Sets only the translation, given as numbers or as one vector.
    it: Imposta solo la traslazione, indicata con numeri o con un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8128f61

  Matrix4#toArray:
    en: Writes the elements into an array, column by column.
    it: Scrive gli elementi in un array, colonna per colonna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3523dc7

  Matrix4#transpose:
    en: Swaps rows and columns.
    it: Scambia righe e colonne.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3d11409

  NumberArray:
    en: A plain or typed array of numbers that can be written to.
    it: Un array di numeri, semplice o tipizzato, in cui si può scrivere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0897331

  Plane:
    en: "An infinite plane: the points where `normal · point + constant` is zero."
    it: "Un piano infinito: i punti in cui `normal · point + constant` è zero."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c7677f

  Plane#applyMatrix4:
    en: Transforms by a matrix.
    it: Trasforma con una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r480c374

  Plane#applyMatrix4/normalMatrix:
    en: Saves work if already known.
    it: Risparmia calcoli, se è già nota.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34f55e2

  Plane#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Plane#constant:
    en: The signed distance from the plane to the origin.
    it: La distanza con segno dal piano all'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r12e1e5c

  Plane#coplanarPoint:
    en: Gives the plane's point nearest to the origin.
    it: Restituisce il punto del piano più vicino all'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd961d9d

  Plane#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Plane#distanceToPoint:
    en: Gives the distance to a point, which is negative behind the plane.
    it: Restituisce la distanza da un punto, che è negativa dietro il piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfccdae2

  Plane#distanceToSphere:
    en: Gives the signed distance to a sphere's center, less its radius.
    it: Restituisce la distanza con segno dal centro di una sfera, meno il suo raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7cdcc09

  Plane#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Plane#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Plane#intersectLine:
    en: Finds where a segment meets the plane.
    it: Trova il punto in cui un segmento incontra il piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r023b05d

  Plane#intersectLine/clampToLine:
    en: If false, the line goes on past its ends.
    it: Se false, la retta prosegue oltre gli estremi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e7660e

  Plane#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Plane#intersectsLine:
    en: Tests whether a segment's ends lie on opposite sides.
    it: Verifica se gli estremi di un segmento stanno da parti opposte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r305897e

  Plane#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: Verifica se tocca una sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1382057

  Plane#isPlane:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Plane#negate:
    en: Swaps the front and back sides.
    it: Scambia il lato anteriore con quello posteriore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72d735c

  Plane#normal:
    en: The unit vector that points to the front side.
    it: Il vettore unitario che punta verso il lato anteriore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e97e38

  Plane#normalize:
    en: Scales the normal to length 1 without moving the plane.
    it: Porta la normale a lunghezza 1 senza spostare il piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf8163cf

  Plane#projectPoint:
    en: Gives its closest point to a given point.
    it: Restituisce il suo punto più vicino a un punto dato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a697d4

  Plane#set:
    en: Copies the normal and sets the constant.
    it: Copia la normale e imposta la costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f472cf

  Plane#setComponents:
    en: Sets the normal's components and the constant.
    it: Imposta le componenti della normale e la costante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r079fdb0

  Plane#setFromCoplanarPoints:
    en: Passes through three points, which run counterclockwise seen from the front.
    it: Lo fa passare per tre punti, che visti di fronte si susseguono in senso antiorario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2bb0945

  Plane#setFromNormalAndCoplanarPoint:
    en: Passes through a point, facing along a unit normal.
    it: Lo fa passare per un punto, rivolto lungo una normale unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra442327

  Plane#toJSON:
    en: Gives the values as plain data.
    it: Restituisce i valori come dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa97f06

  Plane#translate:
    en: Moves by an offset.
    it: Si sposta di un dato scostamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd30622

  Quaternion:
    en: A rotation, stored as four numbers of unit length.
    it: Una rotazione, memorizzata come quaterna di numeri di lunghezza unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd2cfde

  Quaternion#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: Produce i suoi valori, nell'ordine di `toArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf893729

  Quaternion#angleTo:
    en: Gives the angle to another rotation, in radians.
    it: Restituisce l'angolo rispetto a un'altra rotazione, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f10333

  Quaternion#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Quaternion#conjugate:
    en: Negates `x`, `y` and `z`.
    it: Cambia segno a `x`, `y` e `z`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r188dc98

  Quaternion#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Quaternion#dot:
    en: Gives the dot product.
    it: Restituisce il prodotto scalare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8e4c09

  Quaternion#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Quaternion#fromArray:
    en: Reads the values from an array.
    it: Legge i valori da un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5cd7ad

  Quaternion#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: Legge un elemento di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf884ee0

  Quaternion#identity:
    en: Resets it to no rotation.
    it: Lo reimposta alla rotazione nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raca90f8

  Quaternion#invert:
    en: Becomes the opposite rotation; the length must be 1.
    it: Diventa la rotazione opposta; la lunghezza deve essere 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16721cf

  Quaternion#isQuaternion:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Quaternion#length:
    en: Gives the Euclidean length.
    it: Restituisce la lunghezza euclidea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r009638b

  Quaternion#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: Restituisce il quadrato della lunghezza, più rapido da calcolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9fcb84

  Quaternion#multiply:
    en: Becomes `this × q`, so that `q` acts first.
    it: Diventa `this × q`, così che `q` agisca per primo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4794292

  Quaternion#multiplyQuaternions:
    en: Becomes `a × b`.
    it: Diventa `a × b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd7fa3ea

  Quaternion#normalize:
    en: Scales to length 1; zero becomes the identity.
    it: Lo porta a lunghezza 1; se è nullo, diventa l'identità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c81697

  Quaternion#premultiply:
    en: Becomes `q × this`, so that `q` acts last.
    it: Diventa `q × this`, così che `q` agisca per ultimo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b4b833

  Quaternion#random:
    en: Becomes a random rotation, with all equally likely.
    it: Diventa una rotazione casuale, con distribuzione uniforme.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc21c1e

  Quaternion#rotateTowards:
    en: Turns toward another rotation by at most `step` radians.
    it: Ruota verso un'altra rotazione di al massimo `step` radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r134251a

  Quaternion#set:
    en: Sets the components.
    it: Imposta le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317bfda

  Quaternion#setFromAxisAngle:
    en: Becomes a rotation about a unit axis, in radians.
    it: Diventa una rotazione attorno a un asse unitario, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d9ff87

  Quaternion#setFromEuler:
    en: Sets it to the rotation of Euler angles.
    it: Assume la rotazione definita da angoli di Eulero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a95af3

  Quaternion#setFromEuler/update:
    en: Whether its object's other form of the rotation is updated too.
    it: Indica se aggiornare anche l'altra rappresentazione della rotazione del suo oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfaf1dad

  Quaternion#setFromRotationMatrix:
    en: Sets it to the rotation of a matrix that has no scale.
    it: Assume la rotazione di una matrice priva di scala.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca32630

  Quaternion#setFromUnitVectors:
    en: Becomes the shortest rotation from one unit vector to another.
    it: Diventa la rotazione più breve da un vettore unitario a un altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r343e921

  Quaternion#slerp:
    en: Turns the fraction `t` of the shortest way to another rotation.
    it: Percorre la frazione `t` della via più breve verso un'altra rotazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e13cc6

  Quaternion#slerpQuaternions:
    en: Becomes the rotation at the fraction `t` of the shortest way from `a` to `b`.
    it: Diventa la rotazione alla frazione `t` della via più breve da `a` a `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99292bd

  Quaternion#toArray:
    en: Writes the values into an array, a new one by default.
    it: Scrive i valori in un array, per impostazione predefinita in uno nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re622206

  Quaternion#toJSON:
    en: Gives the values as plain data.
    it: Restituisce i valori come dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa97f06

  Quaternion#w:
    en: The cosine of half the angle.
    it: Il coseno di metà dell'angolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1892a3c

  Quaternion#x:
    en: The first component.
    it: La prima componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0295275

  Quaternion#y:
    en: The second component.
    it: La seconda componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re68a527

  Quaternion#z:
    en: The third component.
    it: La terza componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raab5ab1

  Quaternion.multiplyQuaternionsFlat:
    en: Multiplies two quaternions that are stored in arrays.
    it: Moltiplica due quaternioni memorizzati in array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e276df

  Quaternion.slerpFlat:
    en: Interpolates two quaternions that are stored in arrays.
    it: Interpola due quaternioni memorizzati in array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb27ff64

  QuaternionLike:
    en: Any object with the components of a {@link Quaternion}.
    it: Un oggetto qualsiasi con le componenti di un {@link Quaternion}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1d5623

  QuaternionTuple:
    en: The components of a {@link Quaternion} as an array.
    it: Le componenti di un {@link Quaternion} come array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43abbb5

  Ray:
    en: A line that starts at a point and goes on forever in one direction.
    it: Una semiretta che parte da un punto e prosegue all'infinito in una direzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf2fd792

  Ray#applyMatrix4:
    en: Transforms by a matrix.
    it: Trasforma con una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r480c374

  Ray#at:
    en: Gives the point at a distance along the ray.
    it: Restituisce il punto a una data distanza lungo il raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9846e9

  Ray#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Ray#closestPointToPoint:
    en: Gives its closest point to a given point.
    it: Restituisce il suo punto più vicino a un punto dato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a697d4

  Ray#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Ray#direction:
    en: Where it points, as a unit vector.
    it: La direzione in cui punta, come vettore unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d1d103

  Ray#distanceSqToPoint:
    en: Gives the squared distance to a point.
    it: Restituisce il quadrato della distanza da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1266844

  Ray#distanceSqToSegment:
    en: Gives the squared distance to a segment, and the nearest point on each.
    it: Restituisce il quadrato della distanza da un segmento e il punto più vicino su ciascuno dei due.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7279c7

  Ray#distanceToPlane:
    en: Gives the distance along the ray to a plane, or null if it misses.
    it: Restituisce la distanza da un piano lungo il raggio, o null se non lo incontra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9c172d

  Ray#distanceToPoint:
    en: Gives the distance to a point.
    it: Restituisce la distanza da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raf3e029

  Ray#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Ray#intersectBox:
    en: Gives the first point hit, or null.
    it: Restituisce il primo punto colpito, o null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc03450

  Ray#intersectPlane:
    en: Gives the first point hit, or null.
    it: Restituisce il primo punto colpito, o null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc03450

  Ray#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Ray#intersectSphere:
    en: Gives the first point hit, or null.
    it: Restituisce il primo punto colpito, o null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc03450

  Ray#intersectsPlane:
    en: Tests whether it touches a plane.
    it: Verifica se tocca un piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7d8fbd

  Ray#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: Verifica se tocca una sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1382057

  Ray#intersectTriangle:
    en: Gives the point hit, or null. No ray slips between triangles that share an edge.
    it: Restituisce il punto colpito, o null. Nessun raggio passa tra triangoli che condividono un lato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r12b456d

  Ray#intersectTriangle/backfaceCulling:
    en: Ignores a triangle that is seen clockwise.
    it: Ignora un triangolo visto in senso orario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c47597

  Ray#lookAt:
    en: Turns to point at a position.
    it: Lo orienta verso una posizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r435b53c

  Ray#origin:
    en: Where the ray starts.
    it: Il punto di partenza del raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re36bf46

  Ray#recast:
    en: Moves the origin along the ray.
    it: Sposta l'origine lungo il raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe7c7d2

  Ray#set:
    en: Copies the origin and the unit direction.
    it: Copia l'origine e la direzione unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc633f6

  RGB:
    en: Red, green and blue, where 1 is full strength.
    it: Rosso, verde e blu, dove 1 è l'intensità piena.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c56083

  Sphere:
    en: A sphere, mostly used as a bounding volume. It starts empty.
    it: Una sfera, usata soprattutto come volume di delimitazione. Inizialmente è vuota.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0049956

  Sphere#applyMatrix4:
    en: Transforms the center, and scales the radius by the longest axis.
    it: Trasforma il centro e scala il raggio secondo l'asse più lungo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r853e499

  Sphere#center:
    en: The middle point.
    it: Il punto centrale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb1410a

  Sphere#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    it: Restituisce il punto più vicino tra quelli interni o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bcbab8

  Sphere#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Sphere#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    it: Verifica se un punto è all'interno o sul bordo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1085260

  Sphere#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Sphere#distanceToPoint:
    en: Gives the distance from the surface to a point, which is negative inside.
    it: Restituisce la distanza di un punto dalla superficie, che è negativa all'interno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1107f2

  Sphere#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Sphere#expandByPoint:
    en: Grows to contain a point.
    it: Si espande fino a contenere un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30e28fd

  Sphere#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Sphere#getBoundingBox:
    en: Gives the smallest box around it.
    it: Restituisce il più piccolo box che la racchiude.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd04d5c7

  Sphere#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Sphere#intersectsPlane:
    en: Tests whether it touches a plane.
    it: Verifica se tocca un piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7d8fbd

  Sphere#intersectsSphere:
    en: Tests whether it touches a sphere.
    it: Verifica se tocca una sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1382057

  Sphere#isEmpty:
    en: Tests whether it contains no point.
    it: Verifica se non contiene alcun punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r426dc03

  Sphere#isSphere:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Sphere#makeEmpty:
    en: Makes it empty, so that it contains no point.
    it: Si svuota, così da non contenere alcun punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red330bb

  Sphere#radius:
    en: Negative while the sphere is empty.
    it: Negativo finché la sfera è vuota.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e04a66

  Sphere#set:
    en: Copies the center and sets the radius.
    it: Copia il centro e imposta il raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfff7612

  Sphere#setFromPoints:
    en: Fits around points, centered on their bounding box by default.
    it: Si adatta a un insieme di punti; il centro predefinito è quello del loro box di delimitazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa039a6

  Sphere#toJSON:
    en: Gives the values as plain data.
    it: Restituisce i valori come dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa97f06

  Sphere#translate:
    en: Moves by an offset.
    it: Si sposta di un dato scostamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd30622

  Sphere#union:
    en: Grows to contain another of its kind.
    it: Si espande fino a contenere un altro volume dello stesso tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92508ac

  Spherical:
    en: A point given by its distance from the origin and two angles.
    it: Un punto individuato dalla distanza dall'origine e da due angoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc436113

  Spherical#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Spherical#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Spherical#makeSafe:
    en: Keeps `phi` just off the poles, where `theta` has no meaning.
    it: Tiene `phi` appena discosto dai poli, dove `theta` non ha significato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9278039

  Spherical#phi:
    en: Radians down from +Y.
    it: In radianti da +Y verso il basso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5237f2

  Spherical#radius:
    en: The distance from the origin.
    it: La distanza dall'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rac2d9bb

  Spherical#set:
    en: Sets the components.
    it: Imposta le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317bfda

  Spherical#setFromCartesianCoords:
    en: Converts from Cartesian coordinates.
    it: Converte da coordinate cartesiane.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b47301

  Spherical#setFromVector3:
    en: Converts from Cartesian coordinates.
    it: Converte da coordinate cartesiane.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b47301

  Spherical#theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Triangle:
    en: Three points in space. Seen from the front, they run counterclockwise.
    it: Tre punti nello spazio. Visti di fronte, si susseguono in senso antiorario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51477cc

  Triangle#a:
    en: The first corner.
    it: Il primo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92e8f74

  Triangle#b:
    en: The second corner.
    it: Il secondo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a0103

  Triangle#c:
    en: The third corner.
    it: Il terzo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a21708

  Triangle#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Triangle#closestPointToPoint:
    en: Gives its closest point to a given point.
    it: Restituisce il suo punto più vicino a un punto dato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a697d4

  Triangle#containsPoint:
    en: Tests whether a point's projection falls within the triangle.
    it: Verifica se la proiezione di un punto cade nel triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb97c1f

  Triangle#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Triangle#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Triangle#getArea:
    en: Gives the surface area.
    it: Restituisce l'area.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42f5d3f

  Triangle#getBarycoord:
    en: Gives the corners' weights at a point's projection, or null for a triangle without area.
    it: Restituisce i pesi dei vertici nella proiezione di un punto, o null per un triangolo di area nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1423fd0

  Triangle#getInterpolation:
    en: Blends the corners' values at a point, or gives null for a triangle without area.
    it: Interpola in un punto i valori dei vertici, o restituisce null per un triangolo di area nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: recf8091

  Triangle#getMidpoint:
    en: Gives the average of the corners.
    it: Restituisce la media dei vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a7b37c

  Triangle#getNormal:
    en: Gives the unit normal, or zero for a triangle without area.
    it: Restituisce la normale unitaria, o zero per un triangolo di area nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9192af3

  Triangle#getPlane:
    en: Gives the plane that it lies in.
    it: Restituisce il piano su cui giace.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rccbaa81

  Triangle#intersectsBox:
    en: Tests whether it touches a box.
    it: Verifica se tocca un box.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4ae9

  Triangle#isFrontFacing:
    en: Tests whether the front is seen when looking in a direction.
    it: Verifica se, guardando in una direzione, se ne vede il lato anteriore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb67246a

  Triangle#set:
    en: Copies the three corners.
    it: Copia i tre vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r389bda2

  Triangle#setFromAttributeAndIndices:
    en: Copies the corners from an attribute, by index.
    it: Copia i vertici da un attributo, per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6dc8b24

  Triangle#setFromPointsAndIndices:
    en: Copies the corners from a list, by index.
    it: Copia i vertici da un elenco, per indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3e2302c

  Triangle.containsPoint:
    en: Tests whether a point's projection falls within the triangle.
    it: Verifica se la proiezione di un punto cade nel triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb97c1f

  Triangle.getBarycoord:
    en: Gives the corners' weights at a point's projection, or null for a triangle without area.
    it: Restituisce i pesi dei vertici nella proiezione di un punto, o null per un triangolo di area nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1423fd0

  Triangle.getInterpolatedAttribute:
    en: Blends three items of an attribute by their weights.
    it: Interpola tre elementi di un attributo secondo i loro pesi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81c8916

  Triangle.getInterpolation:
    en: Blends the corners' values at a point, or gives null for a triangle without area.
    it: Interpola in un punto i valori dei vertici, o restituisce null per un triangolo di area nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: recf8091

  Triangle.getNormal:
    en: Gives the unit normal, or zero for a triangle without area.
    it: Restituisce la normale unitaria, o zero per un triangolo di area nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9192af3

  Triangle.isFrontFacing:
    en: Tests whether the front is seen when looking in a direction.
    it: Verifica se, guardando in una direzione, se ne vede il lato anteriore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb67246a

  Vector2:
    en: A point or direction in the plane. Methods change the vector in place and return it.
    it: Un punto o una direzione nel piano. I metodi modificano il vettore sul posto e lo restituiscono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9211509

  Vector2#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: Produce i suoi valori, nell'ordine di `toArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf893729

  Vector2#add:
    en: Adds a vector.
    it: Somma un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b61d4a

  Vector2#addScalar:
    en: Adds a number to every component.
    it: Somma un numero a ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ec877a

  Vector2#addScaledVector:
    en: Adds `v * factor`.
    it: Somma `v * factor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c61452

  Vector2#addVectors:
    en: Becomes `a + b`.
    it: Diventa `a + b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a29f70

  Vector2#angle:
    en: Gives the angle from the +X axis, from 0 to 2π.
    it: Restituisce l'angolo rispetto all'asse +X, da 0 a 2π.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r03a69d1

  Vector2#angleTo:
    en: Gives the angle to a vector in radians, or π/2 if either is zero.
    it: Restituisce l'angolo con un vettore in radianti, o π/2 se uno dei due è nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra89eff9

  Vector2#applyMatrix3:
    en: Transforms as a point.
    it: Lo trasforma come punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd354c4c

  Vector2#ceil:
    en: Rounds each component up.
    it: Arrotonda ogni componente per eccesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd33de01

  Vector2#clamp:
    en: Keeps each component between those of two vectors.
    it: Limita ogni componente tra quelle di due vettori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7665b4a

  Vector2#clampLength:
    en: Keeps the length within a range.
    it: Limita la lunghezza a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c9d737

  Vector2#clampScalar:
    en: Keeps every component within a range.
    it: Limita ogni componente a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb2a942

  Vector2#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Vector2#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Vector2#cross:
    en: Gives the z component of the cross product.
    it: Restituisce la componente z del prodotto vettoriale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa834e2

  Vector2#distanceTo:
    en: Gives the distance to a point.
    it: Restituisce la distanza da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raf3e029

  Vector2#distanceToSquared:
    en: Gives the squared distance to a point.
    it: Restituisce il quadrato della distanza da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1266844

  Vector2#divide:
    en: Divides component by component.
    it: Divide componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16024a0

  Vector2#divideScalar:
    en: Divides every component by a number.
    it: Divide ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd108a87

  Vector2#dot:
    en: Gives the dot product.
    it: Restituisce il prodotto scalare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8e4c09

  Vector2#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Vector2#floor:
    en: Rounds each component down.
    it: Arrotonda ogni componente per difetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd1dd376

  Vector2#fromArray:
    en: Reads the values from an array.
    it: Legge i valori da un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5cd7ad

  Vector2#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: Legge un elemento di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf884ee0

  Vector2#getComponent:
    en: Reads a component by its position, counting from 0.
    it: Legge una componente in base alla posizione, contando da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11803c4

  Vector2#height:
    en: Another name for `y`.
    it: Un altro nome di `y`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68d0852

  Vector2#isVector2:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Vector2#length:
    en: Gives the Euclidean length.
    it: Restituisce la lunghezza euclidea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r009638b

  Vector2#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: Restituisce il quadrato della lunghezza, più rapido da calcolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9fcb84

  Vector2#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: Percorre la frazione `t` del tragitto verso un altro valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa83498

  Vector2#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: Diventa il valore alla frazione `t` del tragitto da `a` a `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fd527d

  Vector2#manhattanDistanceTo:
    en: Sums the distances to a point along each axis.
    it: Somma le distanze da un punto lungo ogni asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33a8a10

  Vector2#manhattanLength:
    en: Sums the absolute values of the components.
    it: Somma i valori assoluti delle componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb4d35f

  Vector2#max:
    en: Keeps the greater of each pair of components.
    it: Tiene la maggiore di ogni coppia di componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r333c94d

  Vector2#min:
    en: Keeps the lesser of each pair of components.
    it: Tiene la minore di ogni coppia di componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07e7aa5

  Vector2#multiply:
    en: Multiplies component by component.
    it: Moltiplica componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bae24a

  Vector2#multiplyScalar:
    en: Multiplies every component by a number.
    it: Moltiplica ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01fcd70

  Vector2#negate:
    en: Reverses the direction.
    it: Inverte il verso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68ddee1

  Vector2#normalize:
    en: Scales to length 1; a zero vector stays zero.
    it: Lo porta a lunghezza 1; un vettore nullo resta nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc254106

  Vector2#random:
    en: Gives each component a random value from 0 up to 1.
    it: Assegna a ogni componente un valore casuale da 0 a 1 escluso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46c3cc1

  Vector2#rotateAround:
    en: Turns counterclockwise about a point, in radians.
    it: Ruota in senso antiorario attorno a un punto, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4eb6a07

  Vector2#round:
    en: Rounds each component to the nearest integer.
    it: Arrotonda ogni componente all'intero più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c3aff0

  Vector2#roundToZero:
    en: Rounds each component toward zero.
    it: Arrotonda ogni componente verso zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf34f8be

  Vector2#set:
    en: Sets the components.
    it: Imposta le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317bfda

  Vector2#setComponent:
    en: Sets a component by its position, counting from 0.
    it: Imposta una componente in base alla posizione, contando da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54aaf0e

  Vector2#setLength:
    en: Scales to a length; a zero vector stays zero.
    it: Lo porta a una data lunghezza; un vettore nullo resta nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0af5ac7

  Vector2#setScalar:
    en: Gives every component the same value.
    it: Assegna lo stesso valore a tutte le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0411e3c

  Vector2#setX:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector2#setY:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector2#sub:
    en: Subtracts a vector.
    it: Sottrae un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re16cf5f

  Vector2#subScalar:
    en: Subtracts a number from every component.
    it: Sottrae un numero da ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99a5dc3

  Vector2#subVectors:
    en: Becomes `a - b`.
    it: Diventa `a - b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r137ac90

  Vector2#toArray:
    en: Writes the values into an array, a new one by default.
    it: Scrive i valori in un array, per impostazione predefinita in uno nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re622206

  Vector2#width:
    en: Another name for `x`.
    it: Un altro nome di `x`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re9f9fe3

  Vector2#x:
    en: The first component.
    it: La prima componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0295275

  Vector2#y:
    en: The second component.
    it: La seconda componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re68a527

  Vector2Like:
    en: Any object with the components of a {@link Vector2}.
    it: Un oggetto qualsiasi con le componenti di un {@link Vector2}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a11711

  Vector2Tuple:
    en: The components of a {@link Vector2} as an array.
    it: Le componenti di un {@link Vector2} come array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5ff206

  Vector3:
    en: A point or direction in space. Methods change the vector in place and return it.
    it: Un punto o una direzione nello spazio. I metodi modificano il vettore sul posto e lo restituiscono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7445936

  Vector3#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: Produce i suoi valori, nell'ordine di `toArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf893729

  Vector3#add:
    en: Adds a vector.
    it: Somma un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b61d4a

  Vector3#addScalar:
    en: Adds a number to every component.
    it: Somma un numero a ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ec877a

  Vector3#addScaledVector:
    en: Adds `v * factor`.
    it: Somma `v * factor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c61452

  Vector3#addVectors:
    en: Becomes `a + b`.
    it: Diventa `a + b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a29f70

  Vector3#angleTo:
    en: Gives the angle to a vector in radians, or π/2 if either is zero.
    it: Restituisce l'angolo con un vettore in radianti, o π/2 se uno dei due è nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra89eff9

  Vector3#applyAxisAngle:
    en: Rotates about a unit axis, in radians.
    it: Ruota attorno a un asse unitario, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra75ea1b

  Vector3#applyEuler:
    en: Rotates by Euler angles.
    it: Ruota secondo angoli di Eulero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf09fd6

  Vector3#applyMatrix3:
    en: Multiplies by a matrix.
    it: Moltiplica per una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04ba6a8

  Vector3#applyMatrix4:
    en: Transforms as a point, dividing by the resulting `w`.
    it: Lo trasforma come punto, dividendo per la `w` risultante.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9569af

  Vector3#applyNormalMatrix:
    en: Multiplies by a normal matrix, then normalizes.
    it: Moltiplica per una matrice delle normali, poi normalizza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r939b37d

  Vector3#applyQuaternion:
    en: Rotates by a unit quaternion.
    it: Ruota secondo un quaternione unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50f4cb3

  Vector3#ceil:
    en: Rounds each component up.
    it: Arrotonda ogni componente per eccesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd33de01

  Vector3#clamp:
    en: Keeps each component between those of two vectors.
    it: Limita ogni componente tra quelle di due vettori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7665b4a

  Vector3#clampLength:
    en: Keeps the length within a range.
    it: Limita la lunghezza a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c9d737

  Vector3#clampScalar:
    en: Keeps every component within a range.
    it: Limita ogni componente a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb2a942

  Vector3#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Vector3#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Vector3#cross:
    en: Becomes its cross product with a vector.
    it: Diventa il proprio prodotto vettoriale con un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4e8f00

  Vector3#crossVectors:
    en: Becomes the cross product `a × b`.
    it: Diventa il prodotto vettoriale `a × b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcfde8dd

  Vector3#distanceTo:
    en: Gives the distance to a point.
    it: Restituisce la distanza da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raf3e029

  Vector3#distanceToSquared:
    en: Gives the squared distance to a point.
    it: Restituisce il quadrato della distanza da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1266844

  Vector3#divide:
    en: Divides component by component.
    it: Divide componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16024a0

  Vector3#divideScalar:
    en: Divides every component by a number.
    it: Divide ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd108a87

  Vector3#dot:
    en: Gives the dot product.
    it: Restituisce il prodotto scalare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8e4c09

  Vector3#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Vector3#floor:
    en: Rounds each component down.
    it: Arrotonda ogni componente per difetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd1dd376

  Vector3#fromArray:
    en: Reads the values from an array.
    it: Legge i valori da un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5cd7ad

  Vector3#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: Legge un elemento di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf884ee0

  Vector3#getComponent:
    en: Reads a component by its position, counting from 0.
    it: Legge una componente in base alla posizione, contando da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11803c4

  Vector3#isVector3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Vector3#length:
    en: Gives the Euclidean length.
    it: Restituisce la lunghezza euclidea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r009638b

  Vector3#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: Restituisce il quadrato della lunghezza, più rapido da calcolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9fcb84

  Vector3#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: Percorre la frazione `t` del tragitto verso un altro valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa83498

  Vector3#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: Diventa il valore alla frazione `t` del tragitto da `a` a `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fd527d

  Vector3#manhattanDistanceTo:
    en: Sums the distances to a point along each axis.
    it: Somma le distanze da un punto lungo ogni asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33a8a10

  Vector3#manhattanLength:
    en: Sums the absolute values of the components.
    it: Somma i valori assoluti delle componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb4d35f

  Vector3#max:
    en: Keeps the greater of each pair of components.
    it: Tiene la maggiore di ogni coppia di componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r333c94d

  Vector3#min:
    en: Keeps the lesser of each pair of components.
    it: Tiene la minore di ogni coppia di componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07e7aa5

  Vector3#multiply:
    en: Multiplies component by component.
    it: Moltiplica componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bae24a

  Vector3#multiplyScalar:
    en: Multiplies every component by a number.
    it: Moltiplica ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01fcd70

  Vector3#multiplyVectors:
    en: Becomes the product of two vectors, component by component.
    it: Diventa il prodotto di due vettori, componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5b3862

  Vector3#negate:
    en: Reverses the direction.
    it: Inverte il verso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68ddee1

  Vector3#normalize:
    en: Scales to length 1; a zero vector stays zero.
    it: Lo porta a lunghezza 1; un vettore nullo resta nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc254106

  Vector3#project:
    en: Maps from world space to a camera's normalized device coordinates.
    it: Trasforma dallo spazio globale alle coordinate normalizzate del dispositivo di una camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re173af4

  Vector3#projectOnPlane:
    en: Removes the part along a normal.
    it: Rimuove la parte lungo una normale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5539b66

  Vector3#projectOnVector:
    en: Keeps only the part along a vector.
    it: Conserva solo la parte lungo un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a66014

  Vector3#random:
    en: Gives each component a random value from 0 up to 1.
    it: Assegna a ogni componente un valore casuale da 0 a 1 escluso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46c3cc1

  Vector3#randomDirection:
    en: Becomes a unit vector, with every direction equally likely.
    it: Diventa un vettore unitario, con tutte le direzioni ugualmente probabili.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f57cf0

  Vector3#reflect:
    en: Reflects it off a plane with the given unit normal.
    it: Lo riflette su un piano con la normale unitaria data.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd3e4251

  Vector3#round:
    en: Rounds each component to the nearest integer.
    it: Arrotonda ogni componente all'intero più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c3aff0

  Vector3#roundToZero:
    en: Rounds each component toward zero.
    it: Arrotonda ogni componente verso zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf34f8be

  Vector3#set:
    en: Sets the components; an omitted `z` keeps its value.
    it: Imposta le componenti; se omessa, `z` conserva il proprio valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5c36cd

  Vector3#setComponent:
    en: Sets a component by its position, counting from 0.
    it: Imposta una componente in base alla posizione, contando da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54aaf0e

  Vector3#setFromColor:
    en: Copies red, green and blue into its components.
    it: Copia rosso, verde e blu nelle sue componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r144e8d3

  Vector3#setFromCylindrical:
    en: Converts from cylindrical coordinates.
    it: Converte da coordinate cilindriche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r028756c

  Vector3#setFromCylindricalCoords:
    en: Converts from cylindrical coordinates.
    it: Converte da coordinate cilindriche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r028756c

  Vector3#setFromCylindricalCoords/theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Vector3#setFromEuler:
    en: Copies the three angles into its components.
    it: Copia i tre angoli nelle sue componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a00ef9

  Vector3#setFromMatrix3Column:
    en: Copies a column of a matrix.
    it: Copia una colonna di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raafbd87

  Vector3#setFromMatrixColumn:
    en: Copies a column of a matrix.
    it: Copia una colonna di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raafbd87

  Vector3#setFromMatrixPosition:
    en: Copies a matrix's translation.
    it: Copia la traslazione di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r885e4cd

  Vector3#setFromMatrixScale:
    en: Copies a matrix's scale, without sign.
    it: Copia la scala di una matrice, senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb070bfb

  Vector3#setFromSpherical:
    en: Converts from spherical coordinates.
    it: Converte da coordinate sferiche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r506fc2e

  Vector3#setFromSphericalCoords:
    en: Converts from spherical coordinates.
    it: Converte da coordinate sferiche.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r506fc2e

  Vector3#setFromSphericalCoords/phi:
    en: Radians down from +Y.
    it: In radianti da +Y verso il basso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5237f2

  Vector3#setFromSphericalCoords/theta:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  Vector3#setLength:
    en: Scales to a length; a zero vector stays zero.
    it: Lo porta a una data lunghezza; un vettore nullo resta nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0af5ac7

  Vector3#setScalar:
    en: Gives every component the same value.
    it: Assegna lo stesso valore a tutte le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0411e3c

  Vector3#setX:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector3#setY:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector3#setZ:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector3#sub:
    en: Subtracts a vector.
    it: Sottrae un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re16cf5f

  Vector3#subScalar:
    en: Subtracts a number from every component.
    it: Sottrae un numero da ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99a5dc3

  Vector3#subVectors:
    en: Becomes `a - b`.
    it: Diventa `a - b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r137ac90

  Vector3#toArray:
    en: Writes the values into an array, a new one by default.
    it: Scrive i valori in un array, per impostazione predefinita in uno nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re622206

  Vector3#transformDirection:
    en: Transforms as a direction, without translation, then normalizes.
    it: Lo trasforma come direzione, senza traslazione, poi lo normalizza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0c1de5

  Vector3#unproject:
    en: Maps from a camera's normalized device coordinates to world space.
    it: Trasforma dalle coordinate normalizzate del dispositivo di una camera allo spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7424af2

  Vector3#x:
    en: The first component.
    it: La prima componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0295275

  Vector3#y:
    en: The second component.
    it: La seconda componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re68a527

  Vector3#z:
    en: The third component.
    it: La terza componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raab5ab1

  Vector3Like:
    en: Any object with the components of a {@link Vector3}.
    it: Un oggetto qualsiasi con le componenti di un {@link Vector3}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3bc71a3

  Vector3Tuple:
    en: The components of a {@link Vector3} as an array.
    it: Le componenti di un {@link Vector3} come array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r542c661

  Vector4:
    en: Four numbers, such as a homogeneous point or a rectangle. Methods change the vector in place and return it.
    it: Quattro numeri, ad esempio un punto in coordinate omogenee o un rettangolo. I metodi modificano il vettore sul posto e lo restituiscono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r306cf9c

  Vector4#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    it: Produce i suoi valori, nell'ordine di `toArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf893729

  Vector4#add:
    en: Adds a vector.
    it: Somma un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b61d4a

  Vector4#addScalar:
    en: Adds a number to every component.
    it: Somma un numero a ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ec877a

  Vector4#addScaledVector:
    en: Adds `v * factor`.
    it: Somma `v * factor`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c61452

  Vector4#addVectors:
    en: Becomes `a + b`.
    it: Diventa `a + b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a29f70

  Vector4#applyMatrix4:
    en: Multiplies by a matrix.
    it: Moltiplica per una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04ba6a8

  Vector4#ceil:
    en: Rounds each component up.
    it: Arrotonda ogni componente per eccesso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd33de01

  Vector4#clamp:
    en: Keeps each component between those of two vectors.
    it: Limita ogni componente tra quelle di due vettori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7665b4a

  Vector4#clampLength:
    en: Keeps the length within a range.
    it: Limita la lunghezza a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c9d737

  Vector4#clampScalar:
    en: Keeps every component within a range.
    it: Limita ogni componente a un intervallo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb2a942

  Vector4#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Vector4#copy:
    en: Copies the values of another instance.
    it: Copia i valori di un'altra istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe3171b

  Vector4#copy/v:
    en: A missing `w` counts as 1.
    it: Se manca, `w` vale 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r172eb9e

  Vector4#divide:
    en: Divides component by component.
    it: Divide componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16024a0

  Vector4#divideScalar:
    en: Divides every component by a number.
    it: Divide ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd108a87

  Vector4#dot:
    en: Gives the dot product.
    it: Restituisce il prodotto scalare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8e4c09

  Vector4#equals:
    en: Tests for exactly equal values.
    it: Verifica se i valori sono esattamente uguali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ee0482

  Vector4#floor:
    en: Rounds each component down.
    it: Arrotonda ogni componente per difetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd1dd376

  Vector4#fromArray:
    en: Reads the values from an array.
    it: Legge i valori da un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5cd7ad

  Vector4#fromBufferAttribute:
    en: Reads one item of an attribute.
    it: Legge un elemento di un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf884ee0

  Vector4#getComponent:
    en: Reads a component by its position, counting from 0.
    it: Legge una componente in base alla posizione, contando da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11803c4

  Vector4#height:
    en: Another name for `w`.
    it: Un altro nome di `w`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdc3a50a

  Vector4#isVector4:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Vector4#length:
    en: Gives the Euclidean length.
    it: Restituisce la lunghezza euclidea.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r009638b

  Vector4#lengthSq:
    en: Gives the squared length, which is quicker to find.
    it: Restituisce il quadrato della lunghezza, più rapido da calcolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9fcb84

  Vector4#lerp:
    en: Moves the fraction `t` of the way to another value.
    it: Percorre la frazione `t` del tragitto verso un altro valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa83498

  Vector4#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    it: Diventa il valore alla frazione `t` del tragitto da `a` a `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fd527d

  Vector4#manhattanLength:
    en: Sums the absolute values of the components.
    it: Somma i valori assoluti delle componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb4d35f

  Vector4#max:
    en: Keeps the greater of each pair of components.
    it: Tiene la maggiore di ogni coppia di componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r333c94d

  Vector4#min:
    en: Keeps the lesser of each pair of components.
    it: Tiene la minore di ogni coppia di componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r07e7aa5

  Vector4#multiply:
    en: Multiplies component by component.
    it: Moltiplica componente per componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bae24a

  Vector4#multiplyScalar:
    en: Multiplies every component by a number.
    it: Moltiplica ogni componente per un numero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01fcd70

  Vector4#negate:
    en: Reverses the direction.
    it: Inverte il verso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68ddee1

  Vector4#normalize:
    en: Scales to length 1; a zero vector stays zero.
    it: Lo porta a lunghezza 1; un vettore nullo resta nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc254106

  Vector4#random:
    en: Gives each component a random value from 0 up to 1.
    it: Assegna a ogni componente un valore casuale da 0 a 1 escluso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46c3cc1

  Vector4#round:
    en: Rounds each component to the nearest integer.
    it: Arrotonda ogni componente all'intero più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c3aff0

  Vector4#roundToZero:
    en: Rounds each component toward zero.
    it: Arrotonda ogni componente verso zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf34f8be

  Vector4#set:
    en: Sets the components.
    it: Imposta le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r317bfda

  Vector4#setAxisAngleFromQuaternion:
    en: Stores a unit quaternion's axis in `xyz` and its angle in `w`.
    it: Memorizza in `xyz` l'asse di un quaternione unitario e in `w` il suo angolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96b8a85

  Vector4#setAxisAngleFromRotationMatrix:
    en: Stores an unscaled rotation's axis in `xyz` and its angle in `w`.
    it: Memorizza in `xyz` l'asse di una rotazione priva di scala e in `w` il suo angolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb02a99f

  Vector4#setComponent:
    en: Sets a component by its position, counting from 0.
    it: Imposta una componente in base alla posizione, contando da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54aaf0e

  Vector4#setFromMatrixPosition:
    en: Copies a matrix's translation.
    it: Copia la traslazione di una matrice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r885e4cd

  Vector4#setLength:
    en: Scales to a length; a zero vector stays zero.
    it: Lo porta a una data lunghezza; un vettore nullo resta nullo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0af5ac7

  Vector4#setScalar:
    en: Gives every component the same value.
    it: Assegna lo stesso valore a tutte le componenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0411e3c

  Vector4#setW:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector4#setX:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector4#setY:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector4#setZ:
    en: Sets one component.
    it: Imposta una componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r418ba58

  Vector4#sub:
    en: Subtracts a vector.
    it: Sottrae un vettore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re16cf5f

  Vector4#subScalar:
    en: Subtracts a number from every component.
    it: Sottrae un numero da ogni componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99a5dc3

  Vector4#subVectors:
    en: Becomes `a - b`.
    it: Diventa `a - b`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r137ac90

  Vector4#toArray:
    en: Writes the values into an array, a new one by default.
    it: Scrive i valori in un array, per impostazione predefinita in uno nuovo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re622206

  Vector4#w:
    en: The fourth component.
    it: La quarta componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a7db98

  Vector4#width:
    en: Another name for `z`.
    it: Un altro nome di `z`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra77738b

  Vector4#x:
    en: The first component.
    it: La prima componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0295275

  Vector4#y:
    en: The second component.
    it: La seconda componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re68a527

  Vector4#z:
    en: The third component.
    it: La terza componente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raab5ab1

  Vector4Like:
    en: Any object with the components of a {@link Vector4}.
    it: Un oggetto qualsiasi con le componenti di un {@link Vector4}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb63bee9

  Vector4Tuple:
    en: The components of a {@link Vector4} as an array.
    it: Le componenti di un {@link Vector4} come array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d84257
