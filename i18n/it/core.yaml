# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeContent:
    en: A length, values to copy, or a buffer to view.
    it: Una lunghezza, dei valori da copiare o un buffer su cui creare una vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rac6415f

  BufferAttribute:
    en: Values for each vertex, such as positions or colors, in one typed array.
    it: I valori di ogni vertice, come posizioni o colori, in un unico array tipizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc91a177

  BufferAttribute#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    it: Limita il prossimo invio alla GPU a un intervallo di elementi dell'array. Gli intervalli si accumulano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a26a0

  BufferAttribute#array:
    en: The values as stored.
    it: I valori così come sono memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15b2394

  BufferAttribute#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: Rimuove gli intervalli di aggiornamento, così che alla GPU venga inviato l'intero array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f4c23f

  BufferAttribute#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  BufferAttribute#constructor/array:
    en: Kept, not copied.
    it: Viene usato direttamente, senza copiarlo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r638c0bc

  BufferAttribute#copy:
    en: Copies another attribute's settings and array.
    it: Copia le impostazioni e l'array di un altro attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb7f5595

  BufferAttribute#copyArray:
    en: Copies raw values into `array`, from its start.
    it: Copia valori grezzi in `array`, dall'inizio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re10ce26

  BufferAttribute#copyAt:
    en: Copies one raw item from another attribute.
    it: Copia un elemento grezzo da un altro attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re2c1467

  BufferAttribute#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  BufferAttribute#dispose:
    en: Tells renderers to free its GPU memory.
    it: Chiede ai renderer di liberare la memoria che occupa nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39edf94

  BufferAttribute#gpuType:
    en: Whether shaders read integers as floats or as integers.
    it: Indica se gli shader leggono gli interi come float o come interi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra97ecf0

  BufferAttribute#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  BufferAttribute#isBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  BufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: Impostarlo a true dopo aver modificato i valori, per inviarli alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5dda514

  BufferAttribute#onUpload:
    en: Sets the function that runs after each upload.
    it: Imposta la funzione eseguita dopo ogni invio alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8183a81

  BufferAttribute#onUploadCallback:
    en: Runs after each upload.
    it: Viene eseguita dopo ogni invio alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71368af

  BufferAttribute#set:
    en: Copies raw values into `array`, starting at an offset.
    it: Copia valori grezzi in `array`, a partire da un offset.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2958106

  BufferAttribute#setUsage:
    en: Sets the usage hint.
    it: Imposta l'indicazione d'uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3588042

  BufferAttribute#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  BufferAttribute#updateRanges:
    en: The parts to upload next; empty means all.
    it: Le parti da inviare alla GPU la prossima volta; se vuoto, tutto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3eaa603

  BufferAttribute#usage:
    en: Hints how often the values change.
    it: Suggerisce quanto spesso cambiano i valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ca2d9a

  BufferAttribute#version:
    en: Increases each time `needsUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f49402

  BufferGeometry:
    en: The vertices of a mesh, line or point cloud, as named attributes and an optional index.
    it: I vertici di una mesh, una linea o una nuvola di punti, come attributi con nome e un indice facoltativo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb68df82

  BufferGeometry#addGroup:
    en: Assigns a range of indices, or vertices, to a material.
    it: Assegna a un materiale un intervallo di indici, o di vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6e0ef26

  BufferGeometry#applyMatrix4:
    en: Transforms positions, normals, tangents and bounds. Morph targets stay as they are.
    it: Trasforma posizioni, normali, tangenti e volumi di delimitazione. I morph target restano invariati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdecabee

  BufferGeometry#applyQuaternion:
    en: Turns the vertices about the origin.
    it: Ruota i vertici attorno all'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re1698fa

  BufferGeometry#attributes:
    en: Vertex data by name, such as `position`, `normal`, `uv` and `color`.
    it: I dati dei vertici per nome, come `position`, `normal`, `uv` e `color`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8821f5a

  BufferGeometry#boundingBox:
    en: The box around it in local space; null until computed.
    it: Il box di delimitazione nello spazio locale; null finché non viene calcolato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f1ad0d

  BufferGeometry#boundingSphere:
    en: The sphere around it in local space; null until computed.
    it: La sfera di delimitazione nello spazio locale; null finché non viene calcolata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r794f6d1

  BufferGeometry#center:
    en: Moves the vertices so that the middle of their box is the origin.
    it: Sposta i vertici in modo che il centro del loro box coincida con l'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5013763

  BufferGeometry#clearGroups:
    en: Removes all groups.
    it: Rimuove tutti i gruppi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58af9f8

  BufferGeometry#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  BufferGeometry#computeBoundingBox:
    en: Updates `boundingBox`, morph targets included.
    it: Aggiorna `boundingBox`, morph target compresi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re28708b

  BufferGeometry#computeBoundingSphere:
    en: Updates `boundingSphere`, morph targets included.
    it: Aggiorna `boundingSphere`, morph target compresi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc036d3

  BufferGeometry#computeTangents:
    en: Sets tangents from positions, normals and uvs. Baked normal maps usually want MikkTSpace tangents instead.
    it: Ricava le tangenti da posizioni, normali e UV. Le mappe delle normali precalcolate di solito richiedono invece tangenti MikkTSpace.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04d8a95

  BufferGeometry#computeVertexNormals:
    en: "Sets normals from the triangles: smooth where an index shares vertices, flat elsewhere."
    it: "Ricava le normali dai triangoli: smussate dove un indice condivide i vertici, piatte altrove."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3892195

  BufferGeometry#copy:
    en: Copies another geometry's data, and shares its `userData`.
    it: Copia i dati di un'altra geometria e ne condivide `userData`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8470763

  BufferGeometry#deleteAttribute:
    en: Removes an attribute.
    it: Rimuove un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7940ed5

  BufferGeometry#dispose:
    en: Tells renderers to free its GPU memory.
    it: Chiede ai renderer di liberare la memoria che occupa nella GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39edf94

  BufferGeometry#drawRange:
    en: The range of indices, or vertices, to draw.
    it: L'intervallo di indici, o di vertici, da disegnare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7da4148

  BufferGeometry#getAttribute:
    en: Gives an attribute by name; check with {@link BufferGeometry#hasAttribute} if it may be absent.
    it: Restituisce un attributo per nome; se può mancare, verificare con {@link BufferGeometry#hasAttribute}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r408f219

  BufferGeometry#getIndex:
    en: Gives the index, if any.
    it: Restituisce l'indice, se presente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2cc865

  BufferGeometry#getIndirect:
    en: Gives the GPU's draw arguments, if any.
    it: Restituisce gli argomenti di disegno nella GPU, se presenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88dda61

  BufferGeometry#groups:
    en: The ranges that the materials of an array apply to.
    it: Gli intervalli a cui si applicano i materiali di un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdccfc50

  BufferGeometry#hasAttribute:
    en: Tells whether an attribute is set.
    it: Indica se un attributo è impostato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd57d440

  BufferGeometry#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  BufferGeometry#index:
    en: The vertices to draw, in order; null draws each once.
    it: I vertici da disegnare, in ordine; con null ognuno viene disegnato una volta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11598b5

  BufferGeometry#indirect:
    en: Draw arguments that live on the GPU. WebGPU only.
    it: Argomenti di disegno che risiedono nella GPU. Solo WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r79a8d60

  BufferGeometry#indirectOffset:
    en: Where the arguments start in `indirect`, in bytes.
    it: Il punto in cui iniziano gli argomenti in `indirect`, in byte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd4bf1c1

  BufferGeometry#isBufferGeometry:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  BufferGeometry#lookAt:
    en: Turns the vertices so that +Z faces a point.
    it: Ruota i vertici in modo che +Z sia rivolto verso un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7592719

  BufferGeometry#morphAttributes:
    en: The morph targets of `position`, `normal` and `color`.
    it: I morph target di `position`, `normal` e `color`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2332831

  BufferGeometry#morphTargetsRelative:
    en: Whether morph targets hold offsets instead of final values.
    it: Indica se i morph target contengono scostamenti anziché valori finali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec17603

  BufferGeometry#name:
    en: A label for your own use.
    it: Un'etichetta a disposizione dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3083041

  BufferGeometry#normalizeNormals:
    en: Scales every normal to unit length.
    it: Porta ogni normale a lunghezza unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf1d9e42

  BufferGeometry#rotateX:
    en: Turns the vertices about the X axis, in radians.
    it: Ruota i vertici attorno all'asse X, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r788830b

  BufferGeometry#rotateY:
    en: Turns the vertices about the Y axis, in radians.
    it: Ruota i vertici attorno all'asse Y, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r842720e

  BufferGeometry#rotateZ:
    en: Turns the vertices about the Z axis, in radians.
    it: Ruota i vertici attorno all'asse Z, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0e7777

  BufferGeometry#scale:
    en: Scales the vertices about the origin.
    it: Scala i vertici rispetto all'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88dc680

  BufferGeometry#setAttribute:
    en: Adds or replaces an attribute.
    it: Aggiunge o sostituisce un attributo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r97657a9

  BufferGeometry#setDrawRange:
    en: Draws only a range of indices, or vertices.
    it: Disegna solo un intervallo di indici, o di vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f770d3

  BufferGeometry#setFromPoints:
    en: Sets positions from 2D or 3D points. An existing attribute is overwritten and keeps its length.
    it: Imposta le posizioni da punti 2D o 3D. Un attributo esistente viene sovrascritto e conserva la propria lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ea7f39

  BufferGeometry#setIndex:
    en: Sets the index. A plain array is stored in 16 bits if it fits.
    it: Imposta l'indice. Un array semplice viene memorizzato a 16 bit, se bastano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fe67ff

  BufferGeometry#setIndirect:
    en: Reads draw arguments from a GPU buffer.
    it: Legge gli argomenti di disegno da un buffer della GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1fdea0a

  BufferGeometry#setIndirect/offset:
    en: In bytes.
    it: In byte.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r238e079

  BufferGeometry#toJSON:
    en: "Describes it as plain data: by its `parameters` if it has them and was not transformed."
    it: "La descrive in dati semplici: tramite i suoi `parameters`, se li ha e non è stata trasformata."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0571c31

  BufferGeometry#toNonIndexed:
    en: Makes a geometry with a vertex for each index. Returns itself if it has no index.
    it: Crea una geometria con un vertice per ogni indice. Se non ha un indice, restituisce sé stessa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re07e758

  BufferGeometry#translate:
    en: Moves the vertices.
    it: Sposta i vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf919888

  BufferGeometry#type:
    en: Names the class in JSON.
    it: Il nome della classe nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b6634f

  BufferGeometry#userData:
    en: Your own data; stored as JSON.
    it: Dati dell'utente; memorizzati come JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0e5e1b6

  BufferGeometry#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  Clock:
    en: A stopwatch in seconds. Each reading restarts its delta; {@link Timer} gives one delta for a whole frame.
    it: Un cronometro in secondi. Ogni lettura ne azzera il delta; {@link Timer} fornisce un solo delta per l'intero fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ce2dcd

  Clock#autoStart:
    en: Whether the first reading starts it.
    it: Indica se la prima lettura lo avvia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r392ef14

  Clock#elapsedTime:
    en: Seconds run, up to the last reading.
    it: I secondi trascorsi fino all'ultima lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5fc2f6

  Clock#getDelta:
    en: Reads the seconds run since the last reading.
    it: Legge i secondi trascorsi dall'ultima lettura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcbefaed

  Clock#getElapsedTime:
    en: Reads the seconds run since the start.
    it: Legge i secondi trascorsi dall'avvio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf4f7bcc

  Clock#oldTime:
    en: When it was last read, in milliseconds.
    it: L'istante dell'ultima lettura, in millisecondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf6ad1e

  Clock#running:
    en: Whether it is counting.
    it: Indica se sta contando.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r62d3565

  Clock#start:
    en: Starts counting from zero.
    it: Inizia a contare da zero.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r689a25e

  Clock#startTime:
    en: When it was started, in milliseconds.
    it: L'istante dell'avvio, in millisecondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdec28e4

  Clock#stop:
    en: Stops counting, and turns off `autoStart`.
    it: Smette di contare e disattiva `autoStart`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b85f56

  Controls:
    en: The base of classes that move an object by user input.
    it: La base delle classi che muovono un oggetto secondo l'input dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7e382c

  Controls#connect:
    en: Starts reading input from an element, instead of the one before.
    it: Inizia a leggere l'input da un elemento, al posto del precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra11db90

  Controls#disconnect:
    en: Stops reading input.
    it: Smette di leggere l'input.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a6f9a0

  Controls#dispose:
    en: Removes all its listeners from the page.
    it: Rimuove tutti i suoi listener dalla pagina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc1b96f

  Controls#domElement:
    en: Where input is read.
    it: L'elemento da cui si legge l'input.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcbc9893

  Controls#enabled:
    en: False ignores all input.
    it: Con false ignora ogni input.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbcb741d

  Controls#keys:
    en: The key code for each action.
    it: Il codice del tasto di ogni azione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfa89eb

  Controls#mouseButtons:
    en: The action of each button, from `MOUSE`.
    it: L'azione di ogni tasto del mouse, tra quelle di `MOUSE`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r23ea5d6

  Controls#object:
    en: What is moved.
    it: Ciò che viene mosso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r13c7974

  Controls#state:
    en: The gesture in progress; -1 for none.
    it: Il gesto in corso; -1 se non ce n'è nessuno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb13ce7

  Controls#touches:
    en: The action of one and of two fingers, from `TOUCH`.
    it: L'azione di un dito e quella di due dita, tra quelle di `TOUCH`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea2b8be

  Controls#update:
    en: Applies the input; call it once a frame.
    it: Applica l'input; va chiamato una volta per fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd689d0e

  Controls#update/delta:
    en: Seconds since the last call.
    it: I secondi trascorsi dall'ultima chiamata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r359c9b2

  EventDispatcher:
    en: Sends named events to listeners. Its type argument maps each name to a payload.
    it: Invia ai listener eventi con nome. Il suo argomento di tipo associa a ogni nome i relativi dati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f0e447

  EventDispatcher#addEventListener:
    en: Subscribes a function; adding it again changes nothing.
    it: Registra una funzione; aggiungerla di nuovo non ha effetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d4f313

  EventDispatcher#dispatchEvent:
    en: Calls, in order, the listeners that are subscribed when the dispatch begins.
    it: Chiama, in ordine, i listener che risultano registrati all'inizio dell'invio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r59a18dd

  EventDispatcher#hasEventListener:
    en: Tells whether a function is subscribed.
    it: Indica se una funzione è registrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7ca6cf

  EventDispatcher#removeEventListener:
    en: Unsubscribes a function from later dispatches.
    it: Esclude una funzione dagli invii successivi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36b000a

  Face:
    en: A triangle that a ray hit.
    it: Un triangolo colpito da un raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r00e8315

  Face#a:
    en: The first vertex.
    it: Il primo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92e8f74

  Face#b:
    en: The second vertex.
    it: Il secondo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra0a0103

  Face#c:
    en: The third vertex.
    it: Il terzo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a21708

  Face#materialIndex:
    en: An index into the mesh's array of materials.
    it: Un indice nell'array dei materiali della mesh.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r041b0d7

  Face#normal:
    en: In local space.
    it: Nello spazio locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r453d3ff

  Float16BufferAttribute:
    en: An attribute of 16-bit floats. Its array holds their bits; its accessors convert.
    it: Un attributo di float a 16 bit. Il suo array ne contiene i bit; i metodi di accesso li convertono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rada57e2

  Float16BufferAttribute#isFloat16BufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Float32BufferAttribute:
    en: An attribute of 32-bit floats.
    it: Un attributo di float a 32 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ec4c53

  GeometryAttribute:
    en: An attribute of either layout.
    it: Un attributo, semplice o interlacciato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r28c008a

  GeometryGroup:
    en: A range of a geometry that is drawn with one material.
    it: Un intervallo di una geometria disegnato con un solo materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e9a7fd

  GeometryGroup#count:
    en: The number of indices or vertices.
    it: Il numero di indici o di vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99f62f1

  GeometryGroup#materialIndex:
    en: An index into the mesh's array of materials.
    it: Un indice nell'array dei materiali della mesh.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r041b0d7

  GeometryGroup#start:
    en: The first index, or vertex if there is no index.
    it: Il primo indice, o il primo vertice se non c'è un indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9573d6f

  IndirectStorageBufferAttribute:
    en: Arguments of a draw or dispatch that the GPU itself can write. WebGPU only.
    it: Argomenti di un disegno o di un dispatch che la GPU stessa può scrivere. Solo WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r77b6834

  IndirectStorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    it: Un numero di elementi, o i loro valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7246da2

  IndirectStorageBufferAttribute#isIndirectStorageBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedBufferAttribute:
    en: An attribute with an item for each instance instead of each vertex.
    it: Un attributo con un elemento per ogni istanza anziché per ogni vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3407055

  InstancedBufferAttribute#isInstancedBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedBufferAttribute#meshPerAttribute:
    en: How many instances in a row share an item.
    it: Quante istanze consecutive condividono un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc75ed3c

  InstancedBufferGeometry:
    en: A geometry that is drawn many times, varied by instanced attributes.
    it: Una geometria disegnata molte volte, con variazioni date dagli attributi per istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r466d9da

  InstancedBufferGeometry#instanceCount:
    en: The maximum number of instances to draw; the instanced attributes in use limit it too.
    it: Il numero massimo di istanze da disegnare; lo limitano anche gli attributi per istanza in uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7bc0cb8

  InstancedBufferGeometry#isInstancedBufferGeometry:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedInterleavedBuffer:
    en: An interleaved buffer with an item for each instance instead of each vertex.
    it: Un buffer interlacciato con un elemento per ogni istanza anziché per ogni vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r21ec314

  InstancedInterleavedBuffer#isInstancedInterleavedBuffer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedInterleavedBuffer#meshPerAttribute:
    en: How many instances in a row share an item.
    it: Quante istanze consecutive condividono un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc75ed3c

  Int16BufferAttribute:
    en: An attribute of signed 16-bit integers.
    it: Un attributo di interi a 16 bit con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8aed733

  Int32BufferAttribute:
    en: An attribute of signed 32-bit integers.
    it: Un attributo di interi a 32 bit con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd464a78

  Int8BufferAttribute:
    en: An attribute of signed 8-bit integers.
    it: Un attributo di interi a 8 bit con segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fb6b77

  InterleavedBuffer:
    en: One array that holds several attributes, vertex after vertex.
    it: Un unico array che contiene più attributi, un vertice dopo l'altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36c8d01

  InterleavedBuffer#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    it: Limita il prossimo invio alla GPU a un intervallo di elementi dell'array. Gli intervalli si accumulano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83a26a0

  InterleavedBuffer#array:
    en: The values as stored.
    it: I valori così come sono memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15b2394

  InterleavedBuffer#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: Rimuove gli intervalli di aggiornamento, così che alla GPU venga inviato l'intero array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f4c23f

  InterleavedBuffer#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  InterleavedBuffer#constructor/array:
    en: Kept, not copied.
    it: Viene usato direttamente, senza copiarlo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r638c0bc

  InterleavedBuffer#copy:
    en: Copies another buffer's settings and array.
    it: Copia le impostazioni e l'array di un altro buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r298dc19

  InterleavedBuffer#copyAt:
    en: Copies one vertex from another buffer.
    it: Copia un vertice da un altro buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8254401

  InterleavedBuffer#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  InterleavedBuffer#isInterleavedBuffer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InterleavedBuffer#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: Impostarlo a true dopo aver modificato i valori, per inviarli alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5dda514

  InterleavedBuffer#onUpload:
    en: Sets the function that runs after each upload.
    it: Imposta la funzione eseguita dopo ogni invio alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8183a81

  InterleavedBuffer#onUploadCallback:
    en: Runs after each upload.
    it: Viene eseguita dopo ogni invio alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71368af

  InterleavedBuffer#set:
    en: Copies raw values into `array`, starting at an offset.
    it: Copia valori grezzi in `array`, a partire da un offset.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2958106

  InterleavedBuffer#setUsage:
    en: Sets the usage hint.
    it: Imposta l'indicazione d'uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3588042

  InterleavedBuffer#stride:
    en: Array elements per vertex.
    it: Il numero di elementi dell'array per vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r490c401

  InterleavedBuffer#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  InterleavedBuffer#toJSON/shared:
    en: Receives the bytes, as 32-bit words.
    it: Riceve i byte, come parole a 32 bit.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf326d0

  InterleavedBuffer#updateRanges:
    en: The parts to upload next; empty means all.
    it: Le parti da inviare alla GPU la prossima volta; se vuoto, tutto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3eaa603

  InterleavedBuffer#usage:
    en: Hints how often the values change.
    it: Suggerisce quanto spesso cambiano i valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ca2d9a

  InterleavedBuffer#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  InterleavedBuffer#version:
    en: Increases each time `needsUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f49402

  InterleavedBufferAttribute:
    en: One attribute inside an {@link InterleavedBuffer}.
    it: Un attributo all'interno di un {@link InterleavedBuffer}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1fc169f

  InterleavedBufferAttribute#array:
    en: The buffer's whole array.
    it: L'intero array del buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ef86ba

  InterleavedBufferAttribute#clone:
    en: "Makes a copy: a plain attribute, unless `shared` is given."
    it: "Crea una copia: un attributo semplice, a meno che non si passi `shared`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r678007f

  InterleavedBufferAttribute#clone/shared:
    en: Gathers the copied buffers, so that copies share them.
    it: Raccoglie i buffer copiati, così che le copie li condividano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rad2df5d

  InterleavedBufferAttribute#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  InterleavedBufferAttribute#data:
    en: The buffer that holds the values.
    it: Il buffer che contiene i valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd5b2b25

  InterleavedBufferAttribute#isInterleavedBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InterleavedBufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: Impostarlo a true dopo aver modificato i valori, per inviarli alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5dda514

  InterleavedBufferAttribute#offset:
    en: Where the item starts within a vertex, in array elements.
    it: Il punto in cui inizia l'elemento all'interno di un vertice, in posizioni dell'array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc6b4daa

  InterleavedBufferAttribute#toJSON:
    en: "Describes it as plain data: as a plain attribute, unless `shared` is given."
    it: "Lo descrive in dati semplici: come attributo semplice, a meno che non si passi `shared`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r463b37d

  InterleavedBufferAttribute#toJSON/shared:
    en: Receives the buffer.
    it: Riceve il buffer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4d6fc7a

  Intersection:
    en: Where a ray hit an object.
    it: Il punto in cui un raggio ha colpito un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r24dbbca

  Intersection#barycoord:
    en: The weights of the triangle's corners.
    it: I pesi dei vertici del triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6abeaab

  Intersection#distance:
    en: From the ray's origin, in world units.
    it: Dall'origine del raggio, in unità globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4077b4a

  Intersection#distanceToRay:
    en: How far the ray passed from a point.
    it: La distanza a cui il raggio è passato da un punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re0609cf

  Intersection#face:
    en: The triangle, for meshes.
    it: Il triangolo, per le mesh.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r60bfcaa

  Intersection#faceIndex:
    en: The triangle's index.
    it: L'indice del triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd12e489

  Intersection#index:
    en: The point's index, or where the line segment starts.
    it: L'indice del punto, o quello in cui inizia il segmento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbdd8ac9

  Intersection#instanceId:
    en: The instance, for instanced meshes.
    it: L'istanza, per le mesh istanziate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1aac44

  Intersection#normal:
    en: Interpolated, in local space, and turned toward the ray.
    it: Interpolata, nello spazio locale e rivolta verso il raggio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0101405

  Intersection#object:
    en: What was hit.
    it: Ciò che è stato colpito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdb9dc2d

  Intersection#point:
    en: In world space.
    it: Nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf77553e

  Intersection#uv:
    en: The first texture coordinates there.
    it: Le prime coordinate di texture in quel punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r498dd45

  Intersection#uv1:
    en: The second texture coordinates there.
    it: Le seconde coordinate di texture in quel punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd21f769

  Layers:
    en: Membership of 32 layers, numbered from 0. A camera or raycaster sees objects that share one with it.
    it: L'appartenenza a 32 livelli, numerati da 0. Una camera o un raycaster vede gli oggetti con cui ne condivide almeno uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9c5b19

  Layers#disable:
    en: Leaves a layer.
    it: Esce da un livello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r190e0c9

  Layers#disableAll:
    en: Leaves every layer.
    it: Esce da tutti i livelli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0038959

  Layers#enable:
    en: Joins a layer.
    it: Entra in un livello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra457c94

  Layers#enableAll:
    en: Joins every layer.
    it: Entra in tutti i livelli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f3f1e3

  Layers#isEnabled:
    en: Tells whether it belongs to a layer.
    it: Indica se appartiene a un livello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea81be5

  Layers#mask:
    en: One bit for each layer.
    it: Un bit per ogni livello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r445ce72

  Layers#set:
    en: Joins one layer and leaves all others.
    it: Entra in un livello ed esce da tutti gli altri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58d8fb3

  Layers#test:
    en: Tells whether the two share a layer.
    it: Indica se i due condividono un livello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c37140

  Layers#toggle:
    en: Flips membership of a layer.
    it: Inverte l'appartenenza a un livello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ref723dd

  Object3D:
    en: "A node of the scene graph: a transform, children, and the settings that all drawn things share."
    it: "Un nodo del grafo della scena: una trasformazione, dei figli e le impostazioni comuni a tutto ciò che viene disegnato."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r484c99e

  Object3D#add:
    en: Adds children, removing them from their old parents. Throws if one is its ancestor.
    it: Aggiunge figli, rimuovendoli dai genitori precedenti. Genera un errore se uno di essi è un suo antenato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90b4957

  Object3D#animations:
    en: The clips that are stored with it.
    it: Le clip memorizzate insieme all'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r980c9c3

  Object3D#applyMatrix4:
    en: Transforms it in the parent's space, changing position, rotation and scale.
    it: Lo trasforma nello spazio del genitore, modificando posizione, rotazione e scala.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4f5ba41

  Object3D#applyQuaternion:
    en: Turns it further, in the parent's space.
    it: Lo ruota ulteriormente, nello spazio del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e115a9

  Object3D#attach:
    en: Adds a child and keeps its world transform. Shear from uneven scales is lost.
    it: Aggiunge un figlio conservandone la trasformazione globale. La deformazione di taglio dovuta a scale non uniformi va persa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r017c273

  Object3D#castShadow:
    en: Whether it is drawn into shadow maps.
    it: Indica se viene disegnato nelle mappe delle ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3fa29fb

  Object3D#children:
    en: The objects that move with this one.
    it: Gli oggetti che si muovono insieme a questo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rabf23c7

  Object3D#clear:
    en: Removes all children.
    it: Rimuove tutti i figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7171170

  Object3D#clone:
    en: Makes a copy, which shares geometries and materials.
    it: Crea una copia, che condivide geometrie e materiali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra717730

  Object3D#clone/recursive:
    en: False leaves out the children.
    it: Con false esclude i figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3ef6c1

  Object3D#copy:
    en: Copies another object's settings, and adds clones of its children.
    it: Copia le impostazioni di un altro oggetto e aggiunge i cloni dei suoi figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2a30fd

  Object3D#copy/recursive:
    en: False leaves out the children.
    it: Con false esclude i figli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3ef6c1

  Object3D#customDepthMaterial:
    en: Replaces the material in the shadow maps of directional and spot lights.
    it: Sostituisce il materiale nelle mappe delle ombre delle luci direzionali e spot.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6364352

  Object3D#customDistanceMaterial:
    en: Replaces the material in the shadow maps of point lights.
    it: Sostituisce il materiale nelle mappe delle ombre delle luci puntiformi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54314ad

  Object3D#dispose:
    en: Tells renderers to free what they hold for it. Geometries, materials and children stay.
    it: Chiede ai renderer di liberare ciò che conservano per l'oggetto. Geometrie, materiali e figli restano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfc7c5c

  Object3D#frustumCulled:
    en: Whether it is skipped when its bounds are out of view.
    it: Indica se viene scartato quando il suo volume di delimitazione è fuori dalla vista.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbb519bb

  Object3D#getObjectById:
    en: Finds the object with an id, among itself and its descendants.
    it: Cerca l'oggetto con un dato id, tra sé stesso e i suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r87722bc

  Object3D#getObjectByName:
    en: Finds the first object with a name, among itself and its descendants.
    it: Cerca il primo oggetto con un dato nome, tra sé stesso e i suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r70e3e88

  Object3D#getObjectByProperty:
    en: Finds the first object with a property value, among itself and its descendants.
    it: Cerca il primo oggetto con un dato valore di una proprietà, tra sé stesso e i suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbeebc51

  Object3D#getObjectsByProperty:
    en: Lists the objects with a property value, among itself and its descendants.
    it: Elenca gli oggetti con un dato valore di una proprietà, tra sé stesso e i suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7403221

  Object3D#getObjectsByProperty/result:
    en: The list that results are added to.
    it: L'elenco a cui vengono aggiunti i risultati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra29be55

  Object3D#getWorldDirection:
    en: Writes the unit direction that it faces in world space to `target`.
    it: Scrive in `target` la direzione unitaria in cui è rivolto nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f2c299

  Object3D#getWorldPosition:
    en: Writes the current position in world space to `target`.
    it: Scrive in `target` la posizione attuale nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r742c1ac

  Object3D#getWorldQuaternion:
    en: Writes the current orientation in world space to `target`.
    it: Scrive in `target` l'orientamento attuale nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09174e9

  Object3D#getWorldScale:
    en: Writes the current scale in world space to `target`.
    it: Scrive in `target` la scala attuale nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5c9220c

  Object3D#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  Object3D#intersectsFrustum:
    en: Tells whether its bounds reach into a frustum; undefined if it draws nothing.
    it: Indica se il suo volume di delimitazione interseca un frustum; undefined se non disegna nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01c7695

  Object3D#isObject3D:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Object3D#layers:
    en: Decides which cameras and raycasters see it.
    it: Determina quali camere e raycaster lo vedono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f4b586

  Object3D#localToWorld:
    en: Converts a point from local to world space, in place.
    it: Converte sul posto un punto dallo spazio locale a quello globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbe892f5

  Object3D#lookAt:
    en: Turns it to face a point in world space. Cameras and lights face along -Z, everything else along +Z.
    it: Lo orienta verso un punto dello spazio globale. Camere e luci guardano lungo -Z, tutto il resto lungo +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc5cd64

  Object3D#matrix:
    en: Maps local space to the parent's.
    it: Trasforma dallo spazio locale a quello del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9a9f612

  Object3D#matrixAutoUpdate:
    en: Whether updates rebuild `matrix` from position, rotation and scale.
    it: Indica se gli aggiornamenti ricalcolano `matrix` da posizione, rotazione e scala.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r42a9118

  Object3D#matrixWorld:
    en: Maps local space to the world's.
    it: Trasforma dallo spazio locale a quello globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96a634a

  Object3D#matrixWorldAutoUpdate:
    en: Whether updates rebuild `matrixWorld`.
    it: Indica se gli aggiornamenti ricalcolano `matrixWorld`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb921af8

  Object3D#matrixWorldNeedsUpdate:
    en: Makes the next update rebuild `matrixWorld`; set it after writing `matrix` yourself.
    it: Fa ricalcolare `matrixWorld` al prossimo aggiornamento; va impostato dopo aver scritto direttamente `matrix`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rba0129b

  Object3D#modelViewMatrix:
    en: The transform from the object's own space to that of the camera that last drew it. A renderer updates it after `onBeforeRender`, and only for an object that has a callback or whose material has a callback or holds GLSL. For any other object, compute it yourself.
    it: La trasformazione dallo spazio dell'oggetto a quello dell'ultima camera che lo ha disegnato. Un renderer la aggiorna dopo `onBeforeRender`, e solo per un oggetto che ha una callback o il cui materiale ha una callback o contiene GLSL. Per ogni altro oggetto, calcolarla da sé.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: ra3c253c

  Object3D#name:
    en: A label for searches and animation tracks; need not be unique.
    it: Un'etichetta per le ricerche e le tracce di animazione; non occorre che sia univoca.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb6703

  Object3D#normalMatrix:
    en: The transform of normals that goes with {@link Object3D#modelViewMatrix}, and is updated with it.
    it: La trasformazione delle normali che corrisponde a {@link Object3D#modelViewMatrix} e viene aggiornata con essa.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rcf31baf

  Object3D#onAfterRender:
    en: Runs just after the object is drawn.
    it: Viene eseguito subito dopo il disegno dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f179b5

  Object3D#onAfterShadow:
    en: Runs just after the object is drawn into a shadow map.
    it: Viene eseguito subito dopo il disegno dell'oggetto in una mappa delle ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r745ca27

  Object3D#onBeforeRender:
    en: Runs just before the object is drawn.
    it: Viene eseguito subito prima del disegno dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8348856

  Object3D#onBeforeShadow:
    en: Runs just before the object is drawn into a shadow map.
    it: Viene eseguito subito prima del disegno dell'oggetto in una mappa delle ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red952d8

  Object3D#parent:
    en: The object that it was added to, or null.
    it: L'oggetto a cui è stato aggiunto, o null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5c97e75

  Object3D#pivot:
    en: The local point that rotation and scale keep still; null means the origin.
    it: Il punto locale che rotazione e scala lasciano fermo; null indica l'origine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1047804

  Object3D#position:
    en: Its position in the parent's space.
    it: La sua posizione nello spazio del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0007eb4

  Object3D#quaternion:
    en: The orientation, in the parent's space.
    it: L'orientamento, nello spazio del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc27964c

  Object3D#raycast:
    en: Appends the ray's hits on this object alone. Returning false skips its descendants.
    it: Accoda le intersezioni del raggio con questo solo oggetto. Se restituisce false, i discendenti vengono saltati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fa6a2f

  Object3D#readJSON:
    en: Override it to read back what `writeJSON()` added. It runs once the whole tree is built.
    it: Ridefinirlo per rileggere ciò che `writeJSON()` ha aggiunto. Viene eseguito quando l'intero albero è costruito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rafc2dd9

  Object3D#receiveShadow:
    en: Whether shadows darken it.
    it: Indica se le ombre lo scuriscono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re9c297f

  Object3D#remove:
    en: Removes children; other objects are ignored.
    it: Rimuove dei figli; gli altri oggetti vengono ignorati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r882518c

  Object3D#removeFromParent:
    en: Removes it from its parent, if it has one.
    it: Lo rimuove dal genitore, se ne ha uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4ce619

  Object3D#renderOrder:
    en: Lower values draw first, among the opaque and among the transparent objects.
    it: I valori più bassi vengono disegnati prima, separatamente tra gli oggetti opachi e tra quelli trasparenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racf4df4

  Object3D#rotateOnAxis:
    en: Turns it about a unit axis in local space, in radians.
    it: Lo ruota attorno a un asse unitario nello spazio locale, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11ebabd

  Object3D#rotateOnWorldAxis:
    en: Turns it about a unit axis in the parent's space, in radians.
    it: Lo ruota attorno a un asse unitario nello spazio del genitore, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0773ab7

  Object3D#rotateX:
    en: Turns it about its own X axis, in radians.
    it: Lo ruota attorno al proprio asse X, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9710cc7

  Object3D#rotateY:
    en: Turns it about its own Y axis, in radians.
    it: Lo ruota attorno al proprio asse Y, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d6f970

  Object3D#rotateZ:
    en: Turns it about its own Z axis, in radians.
    it: Lo ruota attorno al proprio asse Z, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58d2c2b

  Object3D#rotation:
    en: The orientation as angles in radians, kept in step with `quaternion`.
    it: L'orientamento come angoli in radianti, sincronizzato con `quaternion`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95402e4

  Object3D#scale:
    en: The size factor along each local axis.
    it: Il fattore di scala lungo ogni asse locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3465516

  Object3D#setRotationFromAxisAngle:
    en: Sets the orientation to a turn about a unit axis, in radians.
    it: Imposta l'orientamento come rotazione attorno a un asse unitario, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7e8df0

  Object3D#setRotationFromEuler:
    en: Sets the orientation from angles.
    it: Imposta l'orientamento da angoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd578fe3

  Object3D#setRotationFromMatrix:
    en: Sets the orientation from a matrix without scale.
    it: Imposta l'orientamento da una matrice priva di scala.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c0c0fd

  Object3D#setRotationFromQuaternion:
    en: Sets the orientation from a unit quaternion.
    it: Imposta l'orientamento da un quaternione unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb497fb1

  Object3D#static:
    en: Has no effect, since renderers detect unchanging objects themselves.
    it: Non ha effetto, perché i renderer riconoscono da soli gli oggetti che non cambiano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5af91d

  Object3D#toJSON:
    en: Describes it, its descendants and their resources as plain data for {@link ObjectLoader}.
    it: Descrive l'oggetto, i suoi discendenti e le loro risorse in dati semplici per {@link ObjectLoader}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r523027a

  Object3D#toJSON/meta:
    en: Given when it is part of a larger document.
    it: Viene passato quando l'oggetto fa parte di un documento più ampio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fa98b6

  Object3D#translateOnAxis:
    en: Moves it along a unit axis in local space.
    it: Lo sposta lungo un asse unitario nello spazio locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a189d8

  Object3D#translateX:
    en: Moves it along its own X axis.
    it: Lo sposta lungo il proprio asse X.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3d4377

  Object3D#translateY:
    en: Moves it along its own Y axis.
    it: Lo sposta lungo il proprio asse Y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdac1c52

  Object3D#translateZ:
    en: Moves it along its own Z axis.
    it: Lo sposta lungo il proprio asse Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r449af77

  Object3D#traverse:
    en: Calls a function for it and each descendant, parents first.
    it: Chiama una funzione per l'oggetto e per ogni discendente, prima i genitori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e06e7d

  Object3D#traverseAncestors:
    en: Calls a function for each ancestor, nearest first.
    it: Chiama una funzione per ogni antenato, a partire dal più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcd9c34

  Object3D#traverseVisible:
    en: Traverses like {@link Object3D#traverse}, but skips hidden branches.
    it: Percorre l'albero come {@link Object3D#traverse}, ma salta i rami nascosti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26a58a1

  Object3D#type:
    en: Names the class in JSON.
    it: Il nome della classe nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b6634f

  Object3D#up:
    en: The direction that {@link Object3D#lookAt} keeps upward.
    it: La direzione che {@link Object3D#lookAt} mantiene verso l'alto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9dd44a

  Object3D#updateMatrix:
    en: Rebuilds `matrix` from position, rotation, scale and pivot.
    it: Ricalcola `matrix` da posizione, rotazione, scala e perno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r414afbc

  Object3D#updateMatrixWorld:
    en: Updates its own matrices and those of its descendants.
    it: Aggiorna le proprie matrici e quelle dei discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8a0a32b

  Object3D#updateMatrixWorld/force:
    en: Also rebuilds world matrices that are not marked for update.
    it: Ricalcola anche le matrici globali non contrassegnate per l'aggiornamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r98ae04e

  Object3D#updateWorldMatrix:
    en: Updates its matrices, and those of its ancestors or descendants if asked.
    it: Aggiorna le proprie matrici e, se richiesto, quelle degli antenati o dei discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3201298

  Object3D#updateWorldMatrix/force:
    en: Also rebuilds world matrices that are not marked for update.
    it: Ricalcola anche le matrici globali non contrassegnate per l'aggiornamento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r98ae04e

  Object3D#userData:
    en: Your own data; copied and stored as JSON.
    it: Dati dell'utente; copiati e memorizzati come JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcaf67cb

  Object3D#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  Object3D#visible:
    en: False hides it and its descendants.
    it: Con false nasconde l'oggetto e i suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9cd821

  Object3D#worldToLocal:
    en: Converts a point from world to local space, in place.
    it: Converte sul posto un punto dallo spazio globale a quello locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9558524

  Object3D#writeJSON:
    en: Fills its own entry in a JSON document. Override it to store a subclass's properties.
    it: Compila la propria voce in un documento JSON. Ridefinirlo per memorizzare le proprietà di una sottoclasse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r92b7a11

  Object3D#writeJSON/meta:
    en: Pass it to the `toJSON` of textures and other resources.
    it: Va passato al metodo `toJSON` delle texture e delle altre risorse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rab3bf76

  Object3D.DEFAULT_MATRIX_AUTO_UPDATE:
    en: The `matrixAutoUpdate` of new objects.
    it: Il valore di `matrixAutoUpdate` dei nuovi oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0273d7

  Object3D.DEFAULT_MATRIX_WORLD_AUTO_UPDATE:
    en: The `matrixWorldAutoUpdate` of new objects.
    it: Il valore di `matrixWorldAutoUpdate` dei nuovi oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rde512f4

  Object3D.DEFAULT_UP:
    en: The `up` of new objects.
    it: Il valore di `up` dei nuovi oggetti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2583ac

  Raycaster:
    en: Finds the objects along a ray, such as those under the pointer.
    it: Trova gli oggetti lungo un raggio, ad esempio quelli sotto il puntatore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r225a889

  Raycaster#camera:
    en: The viewpoint that sprites face.
    it: Il punto di vista verso cui sono rivolti gli sprite.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdc4adc1

  Raycaster#constructor/direction:
    en: A unit vector.
    it: Un vettore unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r046ab04

  Raycaster#far:
    en: Farther hits are left out.
    it: Le intersezioni più lontane vengono escluse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r174eec6

  Raycaster#intersectObject:
    en: Lists the hits on an object, nearest first. World matrices must be up to date.
    it: Elenca le intersezioni con un oggetto, a partire dalla più vicina. Le matrici globali devono essere aggiornate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7fbf439

  Raycaster#intersectObject/intersects:
    en: The list that results are added to.
    it: L'elenco a cui vengono aggiunti i risultati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra29be55

  Raycaster#intersectObject/recursive:
    en: False leaves out the descendants.
    it: Con false esclude i discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e29f61

  Raycaster#intersectObjects:
    en: Lists the hits on several objects, nearest first. World matrices must be up to date.
    it: Elenca le intersezioni con più oggetti, a partire dalla più vicina. Le matrici globali devono essere aggiornate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra99acf8

  Raycaster#intersectObjects/intersects:
    en: The list that results are added to.
    it: L'elenco a cui vengono aggiunti i risultati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra29be55

  Raycaster#intersectObjects/recursive:
    en: False leaves out the descendants.
    it: Con false esclude i discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e29f61

  Raycaster#layers:
    en: Only objects on these layers are tested.
    it: Vengono esaminati solo gli oggetti di questi livelli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64eb8d2

  Raycaster#near:
    en: Nearer hits are left out.
    it: Le intersezioni più vicine vengono escluse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r23e8f0f

  Raycaster#params:
    en: Settings by kind of object. A `threshold` is how near counts as a hit, in world units.
    it: Le impostazioni per tipo di oggetto. `threshold` è la distanza entro cui si ha un'intersezione, in unità globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r03f6746

  Raycaster#ray:
    en: The ray, in world space.
    it: Il raggio, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r308bb05

  Raycaster#set:
    en: Aims the ray, in world space.
    it: Punta il raggio, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d1fce8

  Raycaster#set/direction:
    en: A unit vector.
    it: Un vettore unitario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r046ab04

  Raycaster#setFromCamera:
    en: Aims the ray through a point of a camera's picture.
    it: Punta il raggio attraverso un punto dell'immagine di una camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reb3dab1

  Raycaster#setFromCamera/coords:
    en: From -1 to 1, rightward and upward.
    it: Da -1 a 1, verso destra e verso l'alto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9403d29

  StorageBufferAttribute:
    en: An attribute that compute shaders can read and write.
    it: Un attributo che gli shader di calcolo possono leggere e scrivere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r09e4a58

  StorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    it: Un numero di elementi, o i loro valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7246da2

  StorageBufferAttribute#isStorageBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageInstancedBufferAttribute:
    en: A per-instance attribute that compute shaders can read and write.
    it: Un attributo per istanza che gli shader di calcolo possono leggere e scrivere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r64e9b9b

  StorageInstancedBufferAttribute#constructor/count:
    en: A number of items, or their values.
    it: Un numero di elementi, o i loro valori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7246da2

  StorageInstancedBufferAttribute#isStorageInstancedBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Timer:
    en: Measures frames in seconds. Its readings change only in {@link Timer#update}.
    it: Misura i fotogrammi in secondi. Le sue letture cambiano solo in {@link Timer#update}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdcdbdf3

  Timer#connect:
    en: Pauses it whenever the page is hidden.
    it: Lo mette in pausa ogni volta che la pagina è nascosta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd15e05b

  Timer#disconnect:
    en: Stops following the page's visibility.
    it: Smette di seguire la visibilità della pagina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf3cb53d

  Timer#dispose:
    en: Removes its listener from the page.
    it: Rimuove il suo listener dalla pagina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ba4149

  Timer#getDelta:
    en: Gives the seconds between the last two updates.
    it: Restituisce i secondi tra gli ultimi due aggiornamenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r21570ec

  Timer#getElapsed:
    en: Gives the sum of all deltas, in seconds.
    it: Restituisce la somma di tutti i delta, in secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5a6e4f0

  Timer#getTimescale:
    en: Gives its speed; 1 is real time.
    it: Ne restituisce la velocità; 1 è il tempo reale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0964bd6

  Timer#reset:
    en: Makes the next delta count from now.
    it: Fa partire da adesso il conteggio del prossimo delta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf01ec8c

  Timer#setTimescale:
    en: Sets its speed; 1 is real time.
    it: Ne imposta la velocità; 1 è il tempo reale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf422f4

  Timer#update:
    en: Advances it; call it once a frame.
    it: Lo fa avanzare; va chiamato una volta per fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5284bdb

  Timer#update/timestamp:
    en: In milliseconds, as animation frames give it.
    it: In millisecondi, come lo forniscono i fotogrammi di animazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc7ae27b

  TypedArray:
    en: An array of numbers that the GPU can read.
    it: Un array di numeri leggibile dalla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2704206

  Uint16BufferAttribute:
    en: An attribute of unsigned 16-bit integers.
    it: Un attributo di interi a 16 bit senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r95c79dc

  Uint32BufferAttribute:
    en: An attribute of unsigned 32-bit integers.
    it: Un attributo di interi a 32 bit senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11b50ea

  Uint8BufferAttribute:
    en: An attribute of unsigned 8-bit integers.
    it: Un attributo di interi a 8 bit senza segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb25a9ae

  Uint8ClampedBufferAttribute:
    en: An attribute of bytes that clamp to 0–255.
    it: Un attributo di byte limitati all'intervallo 0–255.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rff0c59b

  Uniform:
    en: Holds a value for a shader.
    it: Contiene un valore per uno shader.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb7077e7

  Uniform#clone:
    en: Makes a copy, cloning the value if it can be cloned.
    it: Crea una copia, clonando il valore se è clonabile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f50c0f

  Uniform#value:
    en: What the shader reads.
    it: Ciò che lo shader legge.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r566e186

  UniformsGroup:
    en: The values of a GLSL uniform block, which several {@link ShaderMaterial}s can share through their `uniformsGroups`. Give it the block's name, and add its uniforms in the order of the block's members. A number or a boolean is written as a `float`, and a typed array byte for byte.
    it: I valori di un blocco di uniform GLSL, che più {@link ShaderMaterial} possono condividere tramite i loro `uniformsGroups`. Dargli il nome del blocco e aggiungere le uniform nell'ordine dei membri del blocco. Un numero o un booleano viene scritto come `float`, un array tipizzato byte per byte.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: re3b2218

  UniformsGroup#add:
    en: Adds a member after the others.
    it: Aggiunge un membro dopo gli altri.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r97e7c6a

  UniformsGroup#add/uniform:
    en: A value, or the elements of an array.
    it: Un valore, o gli elementi di un array.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r8be9cf6

  UniformsGroup#clone:
    en: Makes a group of the same name, with clones of the uniforms.
    it: Crea un gruppo con lo stesso nome e con cloni delle uniform.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r11e6c89

  UniformsGroup#copy:
    en: Takes over another group's name and usage, and clones its uniforms.
    it: Riprende il nome e l'uso di un altro gruppo e ne clona le uniform.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r86f0dd6

  UniformsGroup#copy/source:
    en: The group to copy.
    it: Il gruppo da copiare.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: ra6706c0

  UniformsGroup#dispose:
    en: "Dispatches `dispose`. The group has no buffer of its own: that goes with each material's shader."
    it: "Emette `dispose`. Il gruppo non ha un buffer proprio: questo è legato allo shader di ciascun materiale."
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rfd3cd5b

  UniformsGroup#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r2cda1cb

  UniformsGroup#isUniformsGroup:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r1ded31c

  UniformsGroup#name:
    en: The name of the block in GLSL.
    it: Il nome del blocco in GLSL.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: re4c6b35

  UniformsGroup#remove:
    en: Takes a member out, so that the later ones move up.
    it: Toglie un membro, così che i successivi avanzino di un posto.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rc395e8d

  UniformsGroup#remove/uniform:
    en: What was given to {@link UniformsGroup#add}.
    it: Ciò che è stato passato a {@link UniformsGroup#add}.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r7c23051

  UniformsGroup#setName:
    en: Sets `name`.
    it: Imposta `name`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r8e67691

  UniformsGroup#setName/name:
    en: The name of the block in GLSL.
    it: Il nome del blocco in GLSL.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: re4c6b35

  UniformsGroup#setUsage:
    en: Sets `usage`.
    it: Imposta `usage`.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: rf6fd904

  UniformsGroup#setUsage/usage:
    en: How often the values are expected to change.
    it: Quanto spesso si prevede che cambino i valori.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r4564e48

  UniformsGroup#uniforms:
    en: The members of the block, in order. A list of uniforms stands for an array.
    it: I membri del blocco, in ordine. Un elenco di uniform rappresenta un array.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: r28976e0

  UniformsGroup#usage:
    en: How often the values are expected to change. They are compared at every draw in any case.
    it: Quanto spesso si prevede che cambino i valori. Vengono comunque confrontati a ogni disegno.
    origin: model-translated
    enUpdated: 2026-12-25
    itUpdated: 2026-12-25
    revision: red38f73

  UpdateRange:
    en: A range of array elements that needs uploading.
    it: Un intervallo di elementi dell'array da inviare alla GPU.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cca4e3

  UpdateRange#count:
    en: The number of elements.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  UpdateRange#start:
    en: The first element.
    it: Il primo elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9deeb2

  VertexAttribute#applyMatrix3:
    en: Transforms every item; those of two components count as 2D points.
    it: Trasforma ogni elemento; quelli a due componenti sono trattati come punti 2D.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r61c8eaa

  VertexAttribute#applyMatrix4:
    en: Transforms every item as a 3D point.
    it: Trasforma ogni elemento come punto 3D.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76a4fa5

  VertexAttribute#applyNormalMatrix:
    en: Transforms every item as a normal, to unit length.
    it: Trasforma ogni elemento come normale, portandolo a lunghezza unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc639ad5

  VertexAttribute#getComponent:
    en: Reads one component of an item.
    it: Legge una componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0aae2f6

  VertexAttribute#getW:
    en: Reads an item's fourth component.
    it: Legge la quarta componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r680aeeb

  VertexAttribute#getX:
    en: Reads an item's first component.
    it: Legge la prima componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0f6c0ed

  VertexAttribute#getY:
    en: Reads an item's second component.
    it: Legge la seconda componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5101b4a

  VertexAttribute#getZ:
    en: Reads an item's third component.
    it: Legge la terza componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r32e078e

  VertexAttribute#itemSize:
    en: Components per item, such as 3 for a position.
    it: Il numero di componenti per elemento, ad esempio 3 per una posizione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r32396fb

  VertexAttribute#name:
    en: A label for your own use.
    it: Un'etichetta a disposizione dell'utente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3083041

  VertexAttribute#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    it: Indica se gli interi rappresentano valori da 0 a 1, o da -1 a 1 se hanno segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r211ba5d

  VertexAttribute#setComponent:
    en: Writes one component of an item.
    it: Scrive una componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd35f910

  VertexAttribute#setW:
    en: Writes an item's fourth component.
    it: Scrive la quarta componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rae68b4c

  VertexAttribute#setX:
    en: Writes an item's first component.
    it: Scrive la prima componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d03703

  VertexAttribute#setXY:
    en: Writes an item's first two components.
    it: Scrive le prime due componenti di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c8672e

  VertexAttribute#setXYZ:
    en: Writes an item's first three components.
    it: Scrive le prime tre componenti di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf4d0c75

  VertexAttribute#setXYZW:
    en: Writes an item's four components.
    it: Scrive le quattro componenti di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb61b64c

  VertexAttribute#setY:
    en: Writes an item's second component.
    it: Scrive la seconda componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6849757

  VertexAttribute#setZ:
    en: Writes an item's third component.
    it: Scrive la terza componente di un elemento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3412c91

  VertexAttribute#transformDirection:
    en: Transforms every item as a direction, to unit length.
    it: Trasforma ogni elemento come direzione, portandolo a lunghezza unitaria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7cac5d5
