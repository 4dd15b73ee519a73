# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  Bone:
    en: A joint of a {@link Skeleton}.
    ja: ""
    enUpdated: 2026-12-21

  Bone#isBone:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Group:
    en: Holds objects that move together. Its `renderOrder` sorts them as one.
    ja: ""
    enUpdated: 2026-12-21

  Group#isGroup:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh:
    en: Draws one geometry many times, each with its own transform, color and morph weights.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#boundingBox:
    en: The box around all instances, in local space; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#boundingSphere:
    en: The sphere around all instances, in local space; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#computeBoundingBox:
    en: Updates `boundingBox`; call it after moving instances.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#computeBoundingSphere:
    en: Updates `boundingSphere`; call it after moving instances.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#constructor/count:
    en: The maximum number of instances.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#getColorAt:
    en: Writes an instance's color to `target`.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#getMatrixAt:
    en: Writes an instance's transform to `target`.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#getMorphAt:
    en: Writes an instance's morph weights to those of a mesh.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#instanceColor:
    en: A color for each instance; null until one is set.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#instanceMatrix:
    en: A transform for each instance; set its `needsUpdate` after changes.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#isInstancedMesh:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#morphTexture:
    en: "A row for each instance: the weight of the base shape, then those of the morph targets."
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#setColorAt:
    en: Sets the color that multiplies an instance's material.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#setMatrixAt:
    en: Sets an instance's transform, in the mesh's space.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#setMorphAt:
    en: Sets an instance's morph weights from those of a mesh.
    ja: ""
    enUpdated: 2026-12-21

  InstancedMesh#updateMorphTargets:
    en: Does nothing, since the weights belong to the instances.
    ja: ""
    enUpdated: 2026-12-21

  Line:
    en: A line through the vertices in turn, one pixel wide.
    ja: ""
    enUpdated: 2026-12-21

  Line#computeLineDistances:
    en: Sets the `lineDistance` attribute that dashes need. The geometry must have no index.
    ja: ""
    enUpdated: 2026-12-21

  Line#geometry:
    en: Its shape, which other objects may share.
    ja: ""
    enUpdated: 2026-12-21

  Line#isLine:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Line#material:
    en: The material, or an array from which the geometry's groups choose.
    ja: ""
    enUpdated: 2026-12-21

  Line#morphTargetDictionary:
    en: The index of each morph target, by name.
    ja: ""
    enUpdated: 2026-12-21

  Line#morphTargetInfluences:
    en: The weight of each morph target.
    ja: ""
    enUpdated: 2026-12-21

  Line#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    ja: ""
    enUpdated: 2026-12-21

  LineLoop:
    en: A line that returns to its first vertex.
    ja: ""
    enUpdated: 2026-12-21

  LineLoop#constructor/geometry:
    en: The vertices of the line, in order.
    ja: ""
    enUpdated: 2026-12-24

  LineLoop#constructor/material:
    en: Its color and dashes. White and solid by default.
    ja: ""
    enUpdated: 2026-12-24

  LineLoop#isLineLoop:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  LineSegments:
    en: A separate line for each pair of vertices.
    ja: ""
    enUpdated: 2026-12-21

  LineSegments#constructor/geometry:
    en: The two ends of each line, one pair after another.
    ja: ""
    enUpdated: 2026-12-24

  LineSegments#constructor/material:
    en: Their color and dashes. White and solid by default.
    ja: ""
    enUpdated: 2026-12-24

  LineSegments#isLineSegments:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  LOD:
    en: Shows one of several objects, chosen by the distance to the camera.
    ja: ""
    enUpdated: 2026-12-21

  LOD#addLevel:
    en: Adds a child that is shown at a distance and beyond.
    ja: ""
    enUpdated: 2026-12-21

  LOD#autoUpdate:
    en: Whether renderers choose the level each frame.
    ja: ""
    enUpdated: 2026-12-21

  LOD#getCurrentLevel:
    en: Gives the index in `levels` of the level that is shown.
    ja: ""
    enUpdated: 2026-12-21

  LOD#getObjectForDistance:
    en: Gives what would be shown at a distance.
    ja: ""
    enUpdated: 2026-12-21

  LOD#isLOD:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  LOD#levels:
    en: The levels, nearest first.
    ja: ""
    enUpdated: 2026-12-21

  LOD#removeLevel:
    en: Removes the level at a distance, and tells whether there was one.
    ja: ""
    enUpdated: 2026-12-21

  LOD#update:
    en: Shows the level for a camera, and hides the others.
    ja: ""
    enUpdated: 2026-12-21

  LODLevel:
    en: One level of detail.
    ja: ""
    enUpdated: 2026-12-21

  LODLevel#distance:
    en: The distance at which it starts to be shown.
    ja: ""
    enUpdated: 2026-12-21

  LODLevel#hysteresis:
    en: The fraction of that distance by which it stays visible as the camera comes closer.
    ja: ""
    enUpdated: 2026-12-21

  LODLevel#object:
    en: What is shown.
    ja: ""
    enUpdated: 2026-12-21

  Mesh:
    en: A surface of triangles.
    ja: ""
    enUpdated: 2026-12-21

  Mesh#count:
    en: How many instances are drawn.
    ja: 描画するインスタンスの数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r900fb7d

  Mesh#geometry:
    en: Its shape, which other objects may share.
    ja: 形状。ほかのオブジェクトと共有できます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad850f6

  Mesh#getVertexPosition:
    en: Writes a vertex as it is drawn, morphed and skinned, to `target`, in local space.
    ja: モーフィングとスキニングを適用した描画時の頂点を、ローカル空間で `target` に書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9ace192

  Mesh#isMesh:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  Mesh#material:
    en: The material, or an array from which the geometry's groups choose.
    ja: マテリアル、またはジオメトリの各グループが選んで使うマテリアルの配列。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r296b556

  Mesh#morphTargetDictionary:
    en: The index of each morph target, by name.
    ja: 名前をキーとする、各モーフターゲットのインデックス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfa0eae8

  Mesh#morphTargetInfluences:
    en: The weight of each morph target.
    ja: 各モーフターゲットのウェイト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r33874da

  Mesh#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    ja: ジオメトリの各モーフターゲットのウェイトをゼロにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r54d5b72

  Points:
    en: A dot at each vertex.
    ja: ""
    enUpdated: 2026-12-21

  Points#geometry:
    en: Its shape, which other objects may share.
    ja: ""
    enUpdated: 2026-12-21

  Points#isPoints:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Points#material:
    en: The material, or an array from which the geometry's groups choose.
    ja: ""
    enUpdated: 2026-12-21

  Points#morphTargetDictionary:
    en: The index of each morph target, by name.
    ja: ""
    enUpdated: 2026-12-21

  Points#morphTargetInfluences:
    en: The weight of each morph target.
    ja: ""
    enUpdated: 2026-12-21

  Points#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton:
    en: The bones that bend skinned meshes, with their rest pose.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#boneInverses:
    en: The inverse of each bone's world matrix in the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#boneMatrices:
    en: Each bone's movement from its rest pose, as 16 numbers.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#bones:
    en: In the order that `skinIndex` refers to.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#boneTexture:
    en: Carries `boneMatrices` to the GPU; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#calculateInverses:
    en: Takes the bones' current world matrices as the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#clone:
    en: Makes a skeleton on the same bones.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#computeBoneTexture:
    en: Moves `boneMatrices` into a square float texture, four texels to a bone.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#constructor/boneInverses:
    en: If left out, the current pose is the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#dispose:
    en: Frees `boneTexture`.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#fromJSON:
    en: Reads what `toJSON` gave. Throws if a bone is missing.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#fromJSON/bones:
    en: By uuid.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#getBoneByName:
    en: Finds the first bone with a name.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#init:
    en: Sizes the matrices for `bones`; call it after changing that list.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#pose:
    en: Puts the bones in the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#previousBoneMatrices:
    en: Lets effects keep the last frame's `boneMatrices`.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#previousBoneTexture:
    en: Lets effects keep the last frame's `boneTexture`.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#toJSON:
    en: Describes it as plain data, with bones by uuid.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#update:
    en: Refreshes `boneMatrices` from the bones. Renderers call it.
    ja: ""
    enUpdated: 2026-12-21

  Skeleton#uuid:
    en: Identifies it in JSON.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonJSON:
    en: A skeleton as plain data, with bones by uuid.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh:
    en: A mesh that bends with a skeleton, by its attributes `skinIndex` and `skinWeight`.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#applyBoneTransform:
    en: Moves a vector as the bones move a vertex, in place. A `Vector4` whose w is 0 is a direction.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#bind:
    en: Joins it to a skeleton. Without a matrix, the current pose becomes the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#bindMatrix:
    en: Its world matrix in the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#bindMatrixInverse:
    en: Brings skinned vertices back to local space.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#bindMode:
    en: If attached, only the bones position it; if detached, its own transform applies too.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#boundingBox:
    en: The box around one pose, in local space; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#boundingSphere:
    en: The sphere around one pose, in local space; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#computeBoundingBox:
    en: Fits `boundingBox` to the current pose.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#computeBoundingSphere:
    en: Fits `boundingSphere` to the current pose.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#constructor/geometry:
    en: The shape in its rest pose, with `skinIndex` and `skinWeight`.
    ja: ""
    enUpdated: 2026-12-24

  SkinnedMesh#constructor/material:
    en: How it looks; a list gives one for each group of the geometry.
    ja: ""
    enUpdated: 2026-12-24

  SkinnedMesh#isSkinnedMesh:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#normalizeSkinWeights:
    en: Scales each vertex's weights to a sum of 1.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#pose:
    en: Puts the bones in the rest pose.
    ja: ""
    enUpdated: 2026-12-21

  SkinnedMesh#skeleton:
    en: The bones that bend it; set by {@link SkinnedMesh#bind}.
    ja: ""
    enUpdated: 2026-12-21

  Sprite:
    en: A rectangle that always faces the camera. It casts no shadow.
    ja: ""
    enUpdated: 2026-12-21

  Sprite#center:
    en: The point that stands at its position, from (0, 0) at bottom left to (1, 1).
    ja: ""
    enUpdated: 2026-12-21

  Sprite#count:
    en: How many instances are drawn.
    ja: ""
    enUpdated: 2026-12-21

  Sprite#geometry:
    en: A unit square that all sprites share.
    ja: ""
    enUpdated: 2026-12-21

  Sprite#isSprite:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Sprite#material:
    en: The material that it is drawn with.
    ja: ""
    enUpdated: 2026-12-21
