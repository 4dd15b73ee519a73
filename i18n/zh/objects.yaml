# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  Bone:
    en: A joint of a {@link Skeleton}.
    zh: "{@link Skeleton} 的一个关节。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66373d9

  Bone#isBone:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Group:
    en: Holds objects that move together. Its `renderOrder` sorts them as one.
    zh: 容纳一起移动的对象。其 `renderOrder` 使它们作为整体参与排序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r950540f

  Group#isGroup:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InstancedMesh:
    en: Draws one geometry many times, each with its own transform, color and morph weights.
    zh: 多次绘制同一个几何体，每个实例有各自的变换、颜色和变形权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebee75f

  InstancedMesh#boundingBox:
    en: The box around all instances, in local space; null until computed.
    zh: 所有实例在局部空间中的包围盒；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r395a808

  InstancedMesh#boundingSphere:
    en: The sphere around all instances, in local space; null until computed.
    zh: 所有实例在局部空间中的包围球；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra12f40d

  InstancedMesh#computeBoundingBox:
    en: Updates `boundingBox`; call it after moving instances.
    zh: 更新 `boundingBox`；移动实例后需调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb775976

  InstancedMesh#computeBoundingSphere:
    en: Updates `boundingSphere`; call it after moving instances.
    zh: 更新 `boundingSphere`；移动实例后需调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b2d7ec

  InstancedMesh#constructor/count:
    en: The maximum number of instances.
    zh: 实例的最大数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r47f7cc3

  InstancedMesh#getColorAt:
    en: Writes an instance's color to `target`.
    zh: 将某个实例的颜色写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5112ab3

  InstancedMesh#getMatrixAt:
    en: Writes an instance's transform to `target`.
    zh: 将某个实例的变换写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reba5d5a

  InstancedMesh#getMorphAt:
    en: Writes an instance's morph weights to those of a mesh.
    zh: 将某个实例的变形权重写入网格的变形权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r09e75d5

  InstancedMesh#instanceColor:
    en: A color for each instance; null until one is set.
    zh: 每个实例的颜色；设置任一颜色之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r780aead

  InstancedMesh#instanceMatrix:
    en: A transform for each instance; set its `needsUpdate` after changes.
    zh: 每个实例的变换；修改后需设置其 `needsUpdate`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1726c3f

  InstancedMesh#isInstancedMesh:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InstancedMesh#morphTexture:
    en: "A row for each instance: the weight of the base shape, then those of the morph targets."
    zh: 每个实例占一行：先是基础形状的权重，然后是各变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8978cd2

  InstancedMesh#setColorAt:
    en: Sets the color that multiplies an instance's material.
    zh: 设置与某个实例的材质相乘的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc1d4191

  InstancedMesh#setMatrixAt:
    en: Sets an instance's transform, in the mesh's space.
    zh: 设置某个实例在网格空间中的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17cc76a

  InstancedMesh#setMorphAt:
    en: Sets an instance's morph weights from those of a mesh.
    zh: 用网格的变形权重设置某个实例的变形权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65ed5bf

  InstancedMesh#updateMorphTargets:
    en: Does nothing, since the weights belong to the instances.
    zh: 不执行任何操作，因为权重属于各个实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r882dc51

  Line:
    en: A line through the vertices in turn, one pixel wide.
    zh: 依次连接各顶点的线，宽一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rddb56ca

  Line#computeLineDistances:
    en: Sets the `lineDistance` attribute that dashes need. The geometry must have no index.
    zh: 设置虚线所需的 `lineDistance` 属性。几何体不能带索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r79af60a

  Line#geometry:
    en: Its shape, which other objects may share.
    zh: 它的形状，可与其他对象共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e0c393

  Line#isLine:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Line#material:
    en: The material, or an array from which the geometry's groups choose.
    zh: 材质，或供几何体的各组选用的材质数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5047cad

  Line#morphTargetDictionary:
    en: The index of each morph target, by name.
    zh: 每个变形目标的索引，按名称查找。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15abaf7

  Line#morphTargetInfluences:
    en: The weight of each morph target.
    zh: 每个变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95e16b7

  Line#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    zh: 将几何体每个变形目标的权重设为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83d5284

  LineLoop:
    en: A line that returns to its first vertex.
    zh: 最后回到第一个顶点的线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01125b6

  LineLoop#constructor/geometry:
    en: The vertices of the line, in order.
    zh: 线的各个顶点，按顺序排列。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rdffcbad

  LineLoop#constructor/material:
    en: Its color and dashes. White and solid by default.
    zh: 它的颜色和虚线样式。默认为白色实线。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb66dd8c

  LineLoop#isLineLoop:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LineSegments:
    en: A separate line for each pair of vertices.
    zh: 每对顶点构成一条独立的线段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbef5789

  LineSegments#constructor/geometry:
    en: The two ends of each line, one pair after another.
    zh: 每条线的两个端点，逐对排列。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r374d640

  LineSegments#constructor/material:
    en: Their color and dashes. White and solid by default.
    zh: 它们的颜色和虚线样式。默认为白色实线。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcfdd754

  LineSegments#isLineSegments:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LOD:
    en: Shows one of several objects, chosen by the distance to the camera.
    zh: 根据到相机的距离，显示多个对象中的一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a94258

  LOD#addLevel:
    en: Adds a child that is shown at a distance and beyond.
    zh: 添加一个子对象，在指定距离及更远处显示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb15f0a

  LOD#autoUpdate:
    en: Whether renderers choose the level each frame.
    zh: 是否由渲染器每帧选择层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30712ce

  LOD#getCurrentLevel:
    en: Gives the index in `levels` of the level that is shown.
    zh: 返回当前显示的层级在 `levels` 中的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra72bfc8

  LOD#getObjectForDistance:
    en: Gives what would be shown at a distance.
    zh: 返回在某个距离下会显示的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15f40a7

  LOD#isLOD:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LOD#levels:
    en: The levels, nearest first.
    zh: 各个层级，由近及远排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra503c74

  LOD#removeLevel:
    en: Removes the level at a distance, and tells whether there was one.
    zh: 移除某个距离对应的层级，并返回该层级是否存在。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9cecbc

  LOD#update:
    en: Shows the level for a camera, and hides the others.
    zh: 显示适合某个相机的层级，并隐藏其他层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r213fac4

  LODLevel:
    en: One level of detail.
    zh: 一个细节层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r885ee9b

  LODLevel#distance:
    en: The distance at which it starts to be shown.
    zh: 开始显示该层级的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r694a2f7

  LODLevel#hysteresis:
    en: The fraction of that distance by which it stays visible as the camera comes closer.
    zh: 相机靠近时该层级继续保持可见的余量，以该距离的比例表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7b4a87

  LODLevel#object:
    en: What is shown.
    zh: 要显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24ce01f

  Mesh:
    en: A surface of triangles.
    zh: 由三角形构成的表面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9820fd1

  Mesh#count:
    en: How many instances are drawn.
    zh: 绘制的实例数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93461b0

  Mesh#geometry:
    en: Its shape, which other objects may share.
    zh: 它的形状，可与其他对象共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e0c393

  Mesh#getVertexPosition:
    en: Writes a vertex as it is drawn, morphed and skinned, to `target`, in local space.
    zh: 将顶点经变形和蒙皮后实际绘制的位置写入 `target`，位于局部空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf02bbc1

  Mesh#isMesh:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Mesh#material:
    en: The material, or an array from which the geometry's groups choose.
    zh: 材质，或供几何体的各组选用的材质数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5047cad

  Mesh#morphTargetDictionary:
    en: The index of each morph target, by name.
    zh: 每个变形目标的索引，按名称查找。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15abaf7

  Mesh#morphTargetInfluences:
    en: The weight of each morph target.
    zh: 每个变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95e16b7

  Mesh#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    zh: 将几何体每个变形目标的权重设为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83d5284

  Points:
    en: A dot at each vertex.
    zh: 在每个顶点处绘制一个点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe34d9a

  Points#geometry:
    en: Its shape, which other objects may share.
    zh: 它的形状，可与其他对象共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e0c393

  Points#isPoints:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Points#material:
    en: The material, or an array from which the geometry's groups choose.
    zh: 材质，或供几何体的各组选用的材质数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5047cad

  Points#morphTargetDictionary:
    en: The index of each morph target, by name.
    zh: 每个变形目标的索引，按名称查找。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15abaf7

  Points#morphTargetInfluences:
    en: The weight of each morph target.
    zh: 每个变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95e16b7

  Points#updateMorphTargets:
    en: Gives each of the geometry's morph targets a weight of zero.
    zh: 将几何体每个变形目标的权重设为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83d5284

  Skeleton:
    en: The bones that bend skinned meshes, with their rest pose.
    zh: 使蒙皮网格弯曲的骨骼，以及它们的静止姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c1240e

  Skeleton#boneInverses:
    en: The inverse of each bone's world matrix in the rest pose.
    zh: 静止姿势下每根骨骼的世界矩阵的逆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8970324

  Skeleton#boneMatrices:
    en: Each bone's movement from its rest pose, as 16 numbers.
    zh: 每根骨骼相对于静止姿势的变换，各用 16 个数表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc64a0db

  Skeleton#bones:
    en: In the order that `skinIndex` refers to.
    zh: 按 `skinIndex` 引用的顺序排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb611184

  Skeleton#boneTexture:
    en: Carries `boneMatrices` to the GPU; null until computed.
    zh: 将 `boneMatrices` 传到 GPU；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r47502f0

  Skeleton#calculateInverses:
    en: Takes the bones' current world matrices as the rest pose.
    zh: 将骨骼当前的世界矩阵作为静止姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r168ebd9

  Skeleton#clone:
    en: Makes a skeleton on the same bones.
    zh: 创建使用相同骨骼的骨架。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0bb12f9

  Skeleton#computeBoneTexture:
    en: Moves `boneMatrices` into a square float texture, four texels to a bone.
    zh: 将 `boneMatrices` 移入正方形的浮点纹理，每根骨骼占四个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r420e58f

  Skeleton#constructor/boneInverses:
    en: If left out, the current pose is the rest pose.
    zh: 省略时，以当前姿势作为静止姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ccb8e7

  Skeleton#dispose:
    en: Frees `boneTexture`.
    zh: 释放 `boneTexture`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra02ab74

  Skeleton#fromJSON:
    en: Reads what `toJSON` gave. Throws if a bone is missing.
    zh: 读取 `toJSON` 生成的数据。缺少骨骼时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3456dd3

  Skeleton#fromJSON/bones:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  Skeleton#getBoneByName:
    en: Finds the first bone with a name.
    zh: 查找第一根具有指定名称的骨骼。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8654268

  Skeleton#init:
    en: Sizes the matrices for `bones`; call it after changing that list.
    zh: 按 `bones` 分配矩阵的空间；修改该列表后需调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r272fdf7

  Skeleton#pose:
    en: Puts the bones in the rest pose.
    zh: 将骨骼摆回静止姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: racb447f

  Skeleton#previousBoneMatrices:
    en: Lets effects keep the last frame's `boneMatrices`.
    zh: 供特效保存上一帧的 `boneMatrices`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd55c3d1

  Skeleton#previousBoneTexture:
    en: Lets effects keep the last frame's `boneTexture`.
    zh: 供特效保存上一帧的 `boneTexture`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd549764

  Skeleton#toJSON:
    en: Describes it as plain data, with bones by uuid.
    zh: 将其描述为纯数据，骨骼以 uuid 表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a919f9

  Skeleton#update:
    en: Refreshes `boneMatrices` from the bones. Renderers call it.
    zh: 根据骨骼刷新 `boneMatrices`。由渲染器调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf56daa5

  Skeleton#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  SkeletonJSON:
    en: A skeleton as plain data, with bones by uuid.
    zh: 纯数据形式的骨架，骨骼以 uuid 表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7b102e

  SkinnedMesh:
    en: A mesh that bends with a skeleton, by its attributes `skinIndex` and `skinWeight`.
    zh: 根据 `skinIndex` 和 `skinWeight` 属性随骨架弯曲的网格。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9df39b6

  SkinnedMesh#applyBoneTransform:
    en: Moves a vector as the bones move a vertex, in place. A `Vector4` whose w is 0 is a direction.
    zh: 按骨骼移动某个顶点的方式，原地变换向量。w 为 0 的 `Vector4` 视为方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e3d953

  SkinnedMesh#bind:
    en: Joins it to a skeleton. Without a matrix, the current pose becomes the rest pose.
    zh: 绑定到骨架。未提供矩阵时，当前姿势成为静止姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd27e499

  SkinnedMesh#bindMatrix:
    en: Its world matrix in the rest pose.
    zh: 它在静止姿势下的世界矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4e42ad7

  SkinnedMesh#bindMatrixInverse:
    en: Brings skinned vertices back to local space.
    zh: 将蒙皮后的顶点变换回局部空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5134a1

  SkinnedMesh#bindMode:
    en: If attached, only the bones position it; if detached, its own transform applies too.
    zh: 附着模式下，位置只由骨骼决定；分离模式下，还会应用自身的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra02c686

  SkinnedMesh#boundingBox:
    en: The box around one pose, in local space; null until computed.
    zh: 某个姿势在局部空间中的包围盒；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rada84d5

  SkinnedMesh#boundingSphere:
    en: The sphere around one pose, in local space; null until computed.
    zh: 某个姿势在局部空间中的包围球；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra97b90e

  SkinnedMesh#computeBoundingBox:
    en: Fits `boundingBox` to the current pose.
    zh: 使 `boundingBox` 贴合当前姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2374688

  SkinnedMesh#computeBoundingSphere:
    en: Fits `boundingSphere` to the current pose.
    zh: 使 `boundingSphere` 贴合当前姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd48da98

  SkinnedMesh#constructor/geometry:
    en: The shape in its rest pose, with `skinIndex` and `skinWeight`.
    zh: 处于静止姿势的形状，带有 `skinIndex` 和 `skinWeight`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb55d58e

  SkinnedMesh#constructor/material:
    en: How it looks; a list gives one for each group of the geometry.
    zh: 它的外观；传入列表时，几何体的每个分组各用一个。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8b55bb8

  SkinnedMesh#isSkinnedMesh:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SkinnedMesh#normalizeSkinWeights:
    en: Scales each vertex's weights to a sum of 1.
    zh: 缩放每个顶点的权重，使其和为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3287213

  SkinnedMesh#pose:
    en: Puts the bones in the rest pose.
    zh: 将骨骼摆回静止姿势。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: racb447f

  SkinnedMesh#skeleton:
    en: The bones that bend it; set by {@link SkinnedMesh#bind}.
    zh: 使它弯曲的骨骼；由 {@link SkinnedMesh#bind} 设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1180c8

  Sprite:
    en: A rectangle that always faces the camera. It casts no shadow.
    zh: 始终朝向相机的矩形。不投射阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb2dcf6

  Sprite#center:
    en: The point that stands at its position, from (0, 0) at bottom left to (1, 1).
    zh: 与其位置重合的锚点，从左下角的 (0, 0) 到 (1, 1)。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7a3c68

  Sprite#count:
    en: How many instances are drawn.
    zh: 绘制的实例数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93461b0

  Sprite#geometry:
    en: A unit square that all sprites share.
    zh: 所有精灵共用的单位正方形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r199d283

  Sprite#isSprite:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Sprite#material:
    en: The material that it is drawn with.
    zh: 绘制它所用的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fe7832
