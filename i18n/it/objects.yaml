# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Bone:
    en: A joint of a {@link Skeleton}.
    it: Un'articolazione di uno {@link Skeleton}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fbd6e6

  Bone#isBone:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Group:
    en: Holds objects that move together. Its `renderOrder` sorts them as one.
    it: Contiene oggetti che si muovono insieme. Il suo `renderOrder` li ordina in blocco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4530be4

  Group#isGroup:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedMesh:
    en: Draws one geometry many times, each with its own transform, color and morph weights.
    it: Disegna una geometria molte volte, ciascuna con trasformazione, colore e pesi di morphing propri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4b685a

  InstancedMesh#boundingBox:
    en: The box around all instances, in local space; null until computed.
    it: Il box di delimitazione di tutte le istanze, nello spazio locale; null finché non viene calcolato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3d89e26

  InstancedMesh#boundingSphere:
    en: The sphere around all instances, in local space; null until computed.
    it: La sfera di delimitazione di tutte le istanze, nello spazio locale; null finché non viene calcolata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcae2dc9

  InstancedMesh#computeBoundingBox:
    en: Updates `boundingBox`; call it after moving instances.
    it: Aggiorna `boundingBox`; va chiamato dopo aver spostato le istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0eecccd

  InstancedMesh#computeBoundingSphere:
    en: Updates `boundingSphere`; call it after moving instances.
    it: Aggiorna `boundingSphere`; va chiamato dopo aver spostato le istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04cc353

  InstancedMesh#constructor/count:
    en: The maximum number of instances.
    it: Il numero massimo di istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d6484f

  InstancedMesh#getColorAt:
    en: Writes an instance's color to `target`.
    it: Scrive in `target` il colore di un'istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r88f0297

  InstancedMesh#getMatrixAt:
    en: Writes an instance's transform to `target`.
    it: Scrive in `target` la trasformazione di un'istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3e334be

  InstancedMesh#getMorphAt:
    en: Writes an instance's morph weights to those of a mesh.
    it: Scrive i pesi di morphing di un'istanza in quelli di una mesh.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e3b151

  InstancedMesh#instanceColor:
    en: A color for each instance; null until one is set.
    it: Un colore per ogni istanza; null finché non se ne imposta uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r352d17d

  InstancedMesh#instanceMatrix:
    en: A transform for each instance; set its `needsUpdate` after changes.
    it: Una trasformazione per ogni istanza; dopo le modifiche impostarne `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r432f57c

  InstancedMesh#isInstancedMesh:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedMesh#morphTexture:
    en: "A row for each instance: the weight of the base shape, then those of the morph targets."
    it: "Una riga per ogni istanza: il peso della forma di base, poi quelli dei morph target."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2b31d0d

  InstancedMesh#setColorAt:
    en: Sets the color that multiplies an instance's material.
    it: Imposta il colore che moltiplica il materiale di un'istanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6662b5a

  InstancedMesh#setMatrixAt:
    en: Sets an instance's transform, in the mesh's space.
    it: Imposta la trasformazione di un'istanza, nello spazio della mesh.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r871456c

  InstancedMesh#setMorphAt:
    en: Sets an instance's morph weights from those of a mesh.
    it: Imposta i pesi di morphing di un'istanza da quelli di una mesh.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r14f0e9a

  InstancedMesh#updateMorphTargets:
    en: Does nothing, since the weights belong to the instances.
    it: Non fa nulla, perché i pesi appartengono alle istanze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b964d6

  Line:
    en: A line through the vertices in turn, one pixel wide.
    it: Una linea, larga un pixel, che passa per i vertici in sequenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rabe17c7

  Line#computeLineDistances:
    en: Sets the `lineDistance` attribute that dashes need. The geometry must have no index.
    it: Imposta l'attributo `lineDistance` necessario al tratteggio. La geometria non deve avere un indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r063f145

  Line#geometry:
    en: Its shape, which other objects may share.
    it: La sua forma, che altri oggetti possono condividere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f4ef3b

  Line#isLine:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Line#material:
    en: The material, or an array from which the geometry's groups choose.
    it: Il materiale, o un array da cui scelgono i gruppi della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb6b6400

  Line#morphTargetDictionary:
    en: The index of each morph target, by name.
    it: L'indice di ogni morph target, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c1e5fd

  Line#morphTargetInfluences:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  Line#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    it: Assegna peso zero a ogni morph target della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r84cec85

  LineLoop:
    en: A line that returns to its first vertex.
    it: Una linea che torna al primo vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b942a3

  LineLoop#constructor/geometry:
    en: The vertices of the line, in order.
    it: I vertici della linea, in ordine.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: rc3b708b

  LineLoop#constructor/material:
    en: Its color and dashes. White and solid by default.
    it: Il suo colore e il suo tratteggio. Se omesso, è bianca e continua.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r10f5fd1

  LineLoop#isLineLoop:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineSegments:
    en: A separate line for each pair of vertices.
    it: Una linea separata per ogni coppia di vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd27d70

  LineSegments#constructor/geometry:
    en: The two ends of each line, one pair after another.
    it: I due estremi di ogni linea, una coppia dopo l'altra.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: ra1022f8

  LineSegments#constructor/material:
    en: Their color and dashes. White and solid by default.
    it: Il loro colore e il loro tratteggio. Se omesso, sono bianche e continue.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r40d2568

  LineSegments#isLineSegments:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LOD:
    en: Shows one of several objects, chosen by the distance to the camera.
    it: Mostra uno tra più oggetti, scelto in base alla distanza dalla camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2fc0995

  LOD#addLevel:
    en: Adds a child that is shown at a distance and beyond.
    it: Aggiunge un figlio che viene mostrato da una data distanza in poi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f0e536

  LOD#autoUpdate:
    en: Whether renderers choose the level each frame.
    it: Indica se i renderer scelgono il livello a ogni fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red1b013

  LOD#getCurrentLevel:
    en: Gives the index in `levels` of the level that is shown.
    it: Restituisce l'indice in `levels` del livello mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8749a1c

  LOD#getObjectForDistance:
    en: Gives what would be shown at a distance.
    it: Restituisce ciò che verrebbe mostrato a una data distanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5424f80

  LOD#isLOD:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LOD#levels:
    en: The levels, nearest first.
    it: I livelli, a partire dal più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd0932aa

  LOD#removeLevel:
    en: Removes the level at a distance, and tells whether there was one.
    it: Rimuove il livello a una data distanza e indica se esisteva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2378e5b

  LOD#update:
    en: Shows the level for a camera, and hides the others.
    it: Mostra il livello adatto a una camera e nasconde gli altri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r66e8994

  LODLevel:
    en: One level of detail.
    it: Un livello di dettaglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3c64aa4

  LODLevel#distance:
    en: The distance at which it starts to be shown.
    it: La distanza da cui inizia a essere mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4e8b680

  LODLevel#hysteresis:
    en: The fraction of that distance by which it stays visible as the camera comes closer.
    it: La frazione di quella distanza per cui resta visibile mentre la camera si avvicina.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb4ae09a

  LODLevel#object:
    en: What is shown.
    it: Ciò che viene mostrato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ca46fc

  Mesh:
    en: A surface of triangles.
    it: Una superficie di triangoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a29b34

  Mesh#count:
    en: How many instances are drawn.
    it: Quante istanze vengono disegnate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7dac4f

  Mesh#geometry:
    en: Its shape, which other objects may share.
    it: La sua forma, che altri oggetti possono condividere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f4ef3b

  Mesh#getVertexPosition:
    en: Writes a vertex as it is drawn, morphed and skinned, to `target`, in local space.
    it: Scrive in `target` un vertice così come viene disegnato, dopo morphing e skinning, nello spazio locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfaabb37

  Mesh#isMesh:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Mesh#material:
    en: The material, or an array from which the geometry's groups choose.
    it: Il materiale, o un array da cui scelgono i gruppi della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb6b6400

  Mesh#morphTargetDictionary:
    en: The index of each morph target, by name.
    it: L'indice di ogni morph target, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c1e5fd

  Mesh#morphTargetInfluences:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  Mesh#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    it: Assegna peso zero a ogni morph target della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r84cec85

  Points:
    en: A dot at each vertex.
    it: Un punto in ogni vertice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54676e2

  Points#geometry:
    en: Its shape, which other objects may share.
    it: La sua forma, che altri oggetti possono condividere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f4ef3b

  Points#isPoints:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Points#material:
    en: The material, or an array from which the geometry's groups choose.
    it: Il materiale, o un array da cui scelgono i gruppi della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb6b6400

  Points#morphTargetDictionary:
    en: The index of each morph target, by name.
    it: L'indice di ogni morph target, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c1e5fd

  Points#morphTargetInfluences:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  Points#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    it: Assegna peso zero a ogni morph target della geometria.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r84cec85

  Skeleton:
    en: The bones that bend skinned meshes, with their rest pose.
    it: Le ossa che deformano le mesh con skinning, con la loro posa di riposo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc0defc7

  Skeleton#boneInverses:
    en: The inverse of each bone's world matrix in the rest pose.
    it: L'inversa della matrice globale di ogni osso nella posa di riposo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra391732

  Skeleton#boneMatrices:
    en: Each bone's movement from its rest pose, as 16 numbers.
    it: Il movimento di ogni osso rispetto alla posa di riposo, come 16 numeri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb86e148

  Skeleton#bones:
    en: In the order that `skinIndex` refers to.
    it: Nell'ordine a cui si riferisce `skinIndex`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r493364b

  Skeleton#boneTexture:
    en: Carries `boneMatrices` to the GPU; null until computed.
    it: Porta `boneMatrices` alla GPU; null finché non viene calcolata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra310211

  Skeleton#calculateInverses:
    en: Takes the bones' current world matrices as the rest pose.
    it: Assume come posa di riposo le attuali matrici globali delle ossa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc163612

  Skeleton#clone:
    en: Makes a skeleton on the same bones.
    it: Crea uno scheletro sulle stesse ossa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7e8e24e

  Skeleton#computeBoneTexture:
    en: Moves `boneMatrices` into a square float texture, four texels to a bone.
    it: Trasferisce `boneMatrices` in una texture quadrata di float, con quattro texel per osso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8337d2b

  Skeleton#constructor/boneInverses:
    en: If left out, the current pose is the rest pose.
    it: Se omesse, la posa di riposo è quella attuale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r47138a0

  Skeleton#dispose:
    en: Frees `boneTexture`.
    it: Libera `boneTexture`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r737bc62

  Skeleton#fromJSON:
    en: Reads what `toJSON` gave. Throws if a bone is missing.
    it: Legge ciò che `toJSON` ha restituito. Genera un errore se manca un osso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r75e9193

  Skeleton#fromJSON/bones:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  Skeleton#getBoneByName:
    en: Finds the first bone with a name.
    it: Cerca il primo osso con un dato nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rafcb15c

  Skeleton#init:
    en: Sizes the matrices for `bones`; call it after changing that list.
    it: Dimensiona le matrici in base a `bones`; va chiamato dopo aver modificato quell'elenco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf50004

  Skeleton#pose:
    en: Puts the bones in the rest pose.
    it: Porta le ossa nella posa di riposo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9986dd

  Skeleton#previousBoneMatrices:
    en: Lets effects keep the last frame's `boneMatrices`.
    it: Consente agli effetti di conservare le `boneMatrices` del fotogramma precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf699093

  Skeleton#previousBoneTexture:
    en: Lets effects keep the last frame's `boneTexture`.
    it: Consente agli effetti di conservare la `boneTexture` del fotogramma precedente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81f9653

  Skeleton#toJSON:
    en: Describes it as plain data, with bones by uuid.
    it: Lo descrive in dati semplici, con le ossa indicate per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r778c047

  Skeleton#update:
    en: Refreshes `boneMatrices` from the bones. Renderers call it.
    it: Aggiorna `boneMatrices` in base alle ossa. Lo chiamano i renderer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r544b804

  Skeleton#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  SkeletonJSON:
    en: A skeleton as plain data, with bones by uuid.
    it: Uno scheletro in forma di dati semplici, con le ossa indicate per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16598ad

  SkinnedMesh:
    en: A mesh that bends with a skeleton, by its attributes `skinIndex` and `skinWeight`.
    it: Una mesh che si deforma con uno scheletro, secondo i suoi attributi `skinIndex` e `skinWeight`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r65bb178

  SkinnedMesh#applyBoneTransform:
    en: Moves a vector as the bones move a vertex, in place. A `Vector4` whose w is 0 is a direction.
    it: Sposta sul posto un vettore come le ossa spostano un vertice. Un `Vector4` con w pari a 0 è una direzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd724ac0

  SkinnedMesh#bind:
    en: Joins it to a skeleton. Without a matrix, the current pose becomes the rest pose.
    it: La collega a uno scheletro. Senza una matrice, la posa attuale diventa la posa di riposo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd0b184c

  SkinnedMesh#bindMatrix:
    en: Its world matrix in the rest pose.
    it: La sua matrice globale nella posa di riposo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r54737ac

  SkinnedMesh#bindMatrixInverse:
    en: Brings skinned vertices back to local space.
    it: Riporta nello spazio locale i vertici dopo lo skinning.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0920fb5

  SkinnedMesh#bindMode:
    en: If attached, only the bones position it; if detached, its own transform applies too.
    it: In modalità agganciata la posizionano solo le ossa; in modalità sganciata si applica anche la sua trasformazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r540c606

  SkinnedMesh#boundingBox:
    en: The box around one pose, in local space; null until computed.
    it: Il box di delimitazione di una posa, nello spazio locale; null finché non viene calcolato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf3c108

  SkinnedMesh#boundingSphere:
    en: The sphere around one pose, in local space; null until computed.
    it: La sfera di delimitazione di una posa, nello spazio locale; null finché non viene calcolata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r93ddb06

  SkinnedMesh#computeBoundingBox:
    en: Fits `boundingBox` to the current pose.
    it: Adatta `boundingBox` alla posa attuale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r74c549f

  SkinnedMesh#computeBoundingSphere:
    en: Fits `boundingSphere` to the current pose.
    it: Adatta `boundingSphere` alla posa attuale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c39601

  SkinnedMesh#constructor/geometry:
    en: The shape in its rest pose, with `skinIndex` and `skinWeight`.
    it: La forma nella posa di riposo, con `skinIndex` e `skinWeight`.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r1d2f7ae

  SkinnedMesh#constructor/material:
    en: How it looks; a list gives one for each group of the geometry.
    it: Il suo aspetto; un elenco ne dà uno per ogni gruppo della geometria.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r9775c19

  SkinnedMesh#isSkinnedMesh:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SkinnedMesh#normalizeSkinWeights:
    en: Scales each vertex's weights to a sum of 1.
    it: Scala i pesi di ogni vertice in modo che la somma sia 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r128868e

  SkinnedMesh#pose:
    en: Puts the bones in the rest pose.
    it: Porta le ossa nella posa di riposo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9986dd

  SkinnedMesh#skeleton:
    en: The bones that bend it; set by {@link SkinnedMesh#bind}.
    it: Le ossa che la deformano; le imposta {@link SkinnedMesh#bind}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2c6102

  Sprite:
    en: A rectangle that always faces the camera. It casts no shadow.
    it: Un rettangolo sempre rivolto verso la camera. Non proietta ombre.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b330b8

  Sprite#center:
    en: The point that stands at its position, from (0, 0) at bottom left to (1, 1).
    it: Il punto che coincide con la sua posizione, da (0, 0) in basso a sinistra a (1, 1).
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41069e2

  Sprite#count:
    en: How many instances are drawn.
    it: Quante istanze vengono disegnate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf7dac4f

  Sprite#geometry:
    en: A unit square that all sprites share.
    it: Un quadrato unitario condiviso da tutti gli sprite.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb230f9b

  Sprite#isSprite:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Sprite#material:
    en: The material that it is drawn with.
    it: Il materiale con cui viene disegnato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r692a549
