# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeContent:
    en: A length, values to copy, or a buffer to view.
    zh: 长度、要复制的值，或要为其建立视图的缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a61071

  BufferAttribute:
    en: Values for each vertex, such as positions or colors, in one typed array.
    zh: 位置、颜色等逐顶点的值，存于一个类型化数组中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0749a4

  BufferAttribute#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    zh: 将下次上传限制在某个数组元素范围内。多个范围会累加。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84015d7

  BufferAttribute#array:
    en: The values as stored.
    zh: 按存储形式保存的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2eb8958

  BufferAttribute#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    zh: 移除更新范围，从而上传整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc144ac

  BufferAttribute#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  BufferAttribute#constructor/array:
    en: Kept, not copied.
    zh: 直接保留，不会复制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ec190d

  BufferAttribute#copy:
    en: Copies another attribute's settings and array.
    zh: 复制另一个属性的设置和数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a73771

  BufferAttribute#copyArray:
    en: Copies raw values into `array`, from its start.
    zh: 将原始值复制到 `array`，从头开始写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e03d24

  BufferAttribute#copyAt:
    en: Copies one raw item from another attribute.
    zh: 从另一个属性复制一个原始数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9970393

  BufferAttribute#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  BufferAttribute#dispose:
    en: Tells renderers to free its GPU memory.
    zh: 通知渲染器释放其占用的 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r447db8b

  BufferAttribute#gpuType:
    en: Whether shaders read integers as floats or as integers.
    zh: 着色器将整数读作浮点数还是整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49b43c0

  BufferAttribute#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  BufferAttribute#isBufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  BufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    zh: 修改值后将其设为 true，以上传新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51a2661

  BufferAttribute#onUpload:
    en: Sets the function that runs after each upload.
    zh: 设置每次上传后运行的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re32124c

  BufferAttribute#onUploadCallback:
    en: Runs after each upload.
    zh: 在每次上传后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84279e4

  BufferAttribute#set:
    en: Copies raw values into `array`, starting at an offset.
    zh: 将原始值复制到 `array`，从指定偏移处开始写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc605a84

  BufferAttribute#setUsage:
    en: Sets the usage hint.
    zh: 设置用法提示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5a6e5e

  BufferAttribute#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  BufferAttribute#updateRanges:
    en: The parts to upload next; empty means all.
    zh: 下次要上传的部分；为空表示全部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56a527c

  BufferAttribute#usage:
    en: Hints how often the values change.
    zh: 提示这些值的变化频率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4931218

  BufferAttribute#version:
    en: Increases each time `needsUpdate` is set.
    zh: 每次设置 `needsUpdate` 时递增。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71192e4

  BufferGeometry:
    en: The vertices of a mesh, line or point cloud, as named attributes and an optional index.
    zh: 网格、线或点云的顶点，由具名属性和可选的索引组成。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ad6da3

  BufferGeometry#addGroup:
    en: Assigns a range of indices, or vertices, to a material.
    zh: 将一段索引或顶点分配给某个材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9574b8f

  BufferGeometry#applyMatrix4:
    en: Transforms positions, normals, tangents and bounds. Morph targets stay as they are.
    zh: 变换位置、法线、切线和包围体。变形目标保持不变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf309e29

  BufferGeometry#applyQuaternion:
    en: Turns the vertices about the origin.
    zh: 绕原点旋转顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49f9d93

  BufferGeometry#attributes:
    en: Vertex data by name, such as `position`, `normal`, `uv` and `color`.
    zh: 按名称索引的顶点数据，如 `position`、`normal`、`uv` 和 `color`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33ae925

  BufferGeometry#boundingBox:
    en: The box around it in local space; null until computed.
    zh: 局部空间中的包围盒；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc911797

  BufferGeometry#boundingSphere:
    en: The sphere around it in local space; null until computed.
    zh: 局部空间中的包围球；计算之前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e92860

  BufferGeometry#center:
    en: Moves the vertices so that the middle of their box is the origin.
    zh: 移动顶点，使其包围盒的中心位于原点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ef21bf

  BufferGeometry#clearGroups:
    en: Removes all groups.
    zh: 移除所有组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r768b9d0

  BufferGeometry#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  BufferGeometry#computeBoundingBox:
    en: Updates `boundingBox`, morph targets included.
    zh: 更新 `boundingBox`，计入变形目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r866de84

  BufferGeometry#computeBoundingSphere:
    en: Updates `boundingSphere`, morph targets included.
    zh: 更新 `boundingSphere`，计入变形目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raeb9123

  BufferGeometry#computeTangents:
    en: Sets tangents from positions, normals and uvs. Baked normal maps usually want MikkTSpace tangents instead.
    zh: 根据位置、法线和 UV 设置切线。烘焙的法线贴图通常应改用 MikkTSpace 切线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raadb794

  BufferGeometry#computeVertexNormals:
    en: "Sets normals from the triangles: smooth where an index shares vertices, flat elsewhere."
    zh: 根据三角形设置法线：通过索引共用顶点之处平滑，其余为平直。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d7f795

  BufferGeometry#copy:
    en: Copies another geometry's data, and shares its `userData`.
    zh: 复制另一个几何体的数据，并共用其 `userData`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r592ee76

  BufferGeometry#deleteAttribute:
    en: Removes an attribute.
    zh: 移除属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf8c816f

  BufferGeometry#dispose:
    en: Tells renderers to free its GPU memory.
    zh: 通知渲染器释放其占用的 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r447db8b

  BufferGeometry#drawRange:
    en: The range of indices, or vertices, to draw.
    zh: 要绘制的索引或顶点范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r462a9ce

  BufferGeometry#getAttribute:
    en: Gives an attribute by name; check with {@link BufferGeometry#hasAttribute} if it may be absent.
    zh: 按名称返回属性；如果可能不存在，请先用 {@link BufferGeometry#hasAttribute} 检查。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e55eda

  BufferGeometry#getIndex:
    en: Gives the index, if any.
    zh: 返回索引（如果有）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6dbc7ff

  BufferGeometry#getIndirect:
    en: Gives the GPU's draw arguments, if any.
    zh: 返回 GPU 上的绘制参数（如果有）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7490f1c

  BufferGeometry#groups:
    en: The ranges that the materials of an array apply to.
    zh: 材质数组中各材质作用的范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc27304

  BufferGeometry#hasAttribute:
    en: Tells whether an attribute is set.
    zh: 判断是否设置了某个属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r589c516

  BufferGeometry#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  BufferGeometry#index:
    en: The vertices to draw, in order; null draws each once.
    zh: 按顺序列出要绘制的顶点；为 null 时每个顶点绘制一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc61c5ba

  BufferGeometry#indirect:
    en: Draw arguments that live on the GPU. WebGPU only.
    zh: 存放在 GPU 上的绘制参数。仅限 WebGPU。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb21b5d8

  BufferGeometry#indirectOffset:
    en: Where the arguments start in `indirect`, in bytes.
    zh: 参数在 `indirect` 中的起始位置，单位为字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6334852

  BufferGeometry#isBufferGeometry:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  BufferGeometry#lookAt:
    en: Turns the vertices so that +Z faces a point.
    zh: 旋转顶点，使 +Z 朝向某点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc78f5f

  BufferGeometry#morphAttributes:
    en: The morph targets of `position`, `normal` and `color`.
    zh: "`position`、`normal` 和 `color` 的变形目标。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3efae26

  BufferGeometry#morphTargetsRelative:
    en: Whether morph targets hold offsets instead of final values.
    zh: 变形目标保存的是否为偏移量而非最终值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37074ba

  BufferGeometry#name:
    en: A label for your own use.
    zh: 供自行使用的标签。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7312c6a

  BufferGeometry#normalizeNormals:
    en: Scales every normal to unit length.
    zh: 将每条法线缩放为单位长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61ea3e5

  BufferGeometry#rotateX:
    en: Turns the vertices about the X axis, in radians.
    zh: 绕 X 轴旋转顶点，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra6417b3

  BufferGeometry#rotateY:
    en: Turns the vertices about the Y axis, in radians.
    zh: 绕 Y 轴旋转顶点，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8269537

  BufferGeometry#rotateZ:
    en: Turns the vertices about the Z axis, in radians.
    zh: 绕 Z 轴旋转顶点，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a864ea

  BufferGeometry#scale:
    en: Scales the vertices about the origin.
    zh: 以原点为中心缩放顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d6e7f8

  BufferGeometry#setAttribute:
    en: Adds or replaces an attribute.
    zh: 添加或替换属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rac634e5

  BufferGeometry#setDrawRange:
    en: Draws only a range of indices, or vertices.
    zh: 只绘制一段索引或顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb026e1b

  BufferGeometry#setFromPoints:
    en: Sets positions from 2D or 3D points. An existing attribute is overwritten and keeps its length.
    zh: 用二维或三维点设置位置。已有的属性会被覆盖，长度不变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r424694c

  BufferGeometry#setIndex:
    en: Sets the index. A plain array is stored in 16 bits if it fits.
    zh: 设置索引。普通数组在容纳得下时以 16 位存储。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18f2b04

  BufferGeometry#setIndirect:
    en: Reads draw arguments from a GPU buffer.
    zh: 从 GPU 缓冲区读取绘制参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9cff1b1

  BufferGeometry#setIndirect/offset:
    en: In bytes.
    zh: 单位为字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5825a06

  BufferGeometry#toJSON:
    en: "Describes it as plain data: by its `parameters` if it has them and was not transformed."
    zh: 将其描述为纯数据：如果有 `parameters` 且未经变换，则用这些参数描述。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r00396b5

  BufferGeometry#toNonIndexed:
    en: Makes a geometry with a vertex for each index. Returns itself if it has no index.
    zh: 创建每个索引各对应一个顶点的几何体。没有索引时返回自身。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radc092a

  BufferGeometry#translate:
    en: Moves the vertices.
    zh: 平移顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e9108f

  BufferGeometry#type:
    en: Names the class in JSON.
    zh: 该类在 JSON 中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83e1b2b

  BufferGeometry#userData:
    en: Your own data; stored as JSON.
    zh: 自定义数据；以 JSON 形式存储。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18c711f

  BufferGeometry#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  Clock:
    en: A stopwatch in seconds. Each reading restarts its delta; {@link Timer} gives one delta for a whole frame.
    zh: 以秒计的秒表。每次读取都会重新计算时间差；{@link Timer} 则在整帧内给出同一个时间差。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfdac802

  Clock#autoStart:
    en: Whether the first reading starts it.
    zh: 是否在首次读取时启动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3d490cf

  Clock#elapsedTime:
    en: Seconds run, up to the last reading.
    zh: 截至上次读取已运行的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5dad14f

  Clock#getDelta:
    en: Reads the seconds run since the last reading.
    zh: 读取自上次读取以来运行的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4cb451a

  Clock#getElapsedTime:
    en: Reads the seconds run since the start.
    zh: 读取自启动以来运行的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1745d5

  Clock#oldTime:
    en: When it was last read, in milliseconds.
    zh: 上次读取的时刻，单位为毫秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7795ff

  Clock#running:
    en: Whether it is counting.
    zh: 是否正在计时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb20defa

  Clock#start:
    en: Starts counting from zero.
    zh: 从零开始计时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcbaa046

  Clock#startTime:
    en: When it was started, in milliseconds.
    zh: 启动的时刻，单位为毫秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5b77ece

  Clock#stop:
    en: Stops counting, and turns off `autoStart`.
    zh: 停止计时，并关闭 `autoStart`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2d59e75

  Controls:
    en: The base of classes that move an object by user input.
    zh: 根据用户输入移动对象的各个类的基类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf86398

  Controls#connect:
    en: Starts reading input from an element, instead of the one before.
    zh: 开始从某个元素读取输入，取代之前的元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde58a0f

  Controls#disconnect:
    en: Stops reading input.
    zh: 停止读取输入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3be916

  Controls#dispose:
    en: Removes all its listeners from the page.
    zh: 从页面移除它的所有监听器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0e99f6

  Controls#domElement:
    en: Where input is read.
    zh: 读取输入的元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde57aba

  Controls#enabled:
    en: False ignores all input.
    zh: 为 false 时忽略所有输入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6626005

  Controls#keys:
    en: The key code for each action.
    zh: 每种操作对应的键码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5721bf2

  Controls#mouseButtons:
    en: The action of each button, from `MOUSE`.
    zh: 每个按键对应的操作，取自 `MOUSE`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35a25fc

  Controls#object:
    en: What is moved.
    zh: 被移动的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc51be3

  Controls#state:
    en: The gesture in progress; -1 for none.
    zh: 正在进行的手势；-1 表示没有。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a83bed

  Controls#touches:
    en: The action of one and of two fingers, from `TOUCH`.
    zh: 单指和双指对应的操作，取自 `TOUCH`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfa30bc

  Controls#update:
    en: Applies the input; call it once a frame.
    zh: 应用输入；每帧调用一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfbb34e6

  Controls#update/delta:
    en: Seconds since the last call.
    zh: 距上次调用的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r78085aa

  EventDispatcher:
    en: Sends named events to listeners. Its type argument maps each name to a payload.
    zh: 向监听器发送具名事件。其类型参数将每个名称映射到对应的事件数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r54d9f94

  EventDispatcher#addEventListener:
    en: Subscribes a function; adding it again changes nothing.
    zh: 注册监听函数；重复添加不起作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7504aaa

  EventDispatcher#dispatchEvent:
    en: Calls, in order, the listeners that are subscribed when the dispatch begins.
    zh: 按顺序调用派发开始时已注册的监听器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r305ffd8

  EventDispatcher#hasEventListener:
    en: Tells whether a function is subscribed.
    zh: 判断某个函数是否已注册。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcdc4128

  EventDispatcher#removeEventListener:
    en: Unsubscribes a function from later dispatches.
    zh: 注销函数，使其不再接收之后派发的事件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf4bd26d

  Face:
    en: A triangle that a ray hit.
    zh: 被射线击中的三角形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc40349

  Face#a:
    en: The first vertex.
    zh: 第一个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8369fd4

  Face#b:
    en: The second vertex.
    zh: 第二个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb19896d

  Face#c:
    en: The third vertex.
    zh: 第三个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r397ddb1

  Face#materialIndex:
    en: An index into the mesh's array of materials.
    zh: 在网格的材质数组中的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e8cba5

  Face#normal:
    en: In local space.
    zh: 位于局部空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf499399

  Float16BufferAttribute:
    en: An attribute of 16-bit floats. Its array holds their bits; its accessors convert.
    zh: 16 位浮点数属性。数组保存其二进制位，存取方法负责转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a50c42

  Float16BufferAttribute#isFloat16BufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Float32BufferAttribute:
    en: An attribute of 32-bit floats.
    zh: 32 位浮点数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r476adee

  GeometryAttribute:
    en: An attribute of either layout.
    zh: 任一种布局的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2883eb5

  GeometryGroup:
    en: A range of a geometry that is drawn with one material.
    zh: 几何体中用同一材质绘制的范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc88952

  GeometryGroup#count:
    en: The number of indices or vertices.
    zh: 索引或顶点的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfbdc3fd

  GeometryGroup#materialIndex:
    en: An index into the mesh's array of materials.
    zh: 在网格的材质数组中的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e8cba5

  GeometryGroup#start:
    en: The first index, or vertex if there is no index.
    zh: 第一个索引；没有索引时为第一个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35e1b5f

  IndirectStorageBufferAttribute:
    en: Arguments of a draw or dispatch that the GPU itself can write. WebGPU only.
    zh: 可由 GPU 自行写入的绘制或调度参数。仅限 WebGPU。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc22d5c5

  IndirectStorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    zh: 数据项的数量，或它们的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6da83e5

  IndirectStorageBufferAttribute#isIndirectStorageBufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InstancedBufferAttribute:
    en: An attribute with an item for each instance instead of each vertex.
    zh: 每个实例（而非每个顶点）对应一个数据项的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r612ec4e

  InstancedBufferAttribute#isInstancedBufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InstancedBufferAttribute#meshPerAttribute:
    en: How many instances in a row share an item.
    zh: 连续多少个实例共用一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c024e7

  InstancedBufferGeometry:
    en: A geometry that is drawn many times, varied by instanced attributes.
    zh: 多次绘制的几何体，各实例的差异由实例属性决定。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfbbae62

  InstancedBufferGeometry#instanceCount:
    en: The maximum number of instances to draw; the instanced attributes in use limit it too.
    zh: 最多绘制的实例数；同时也受所用实例属性的限制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7fcf4e1

  InstancedBufferGeometry#isInstancedBufferGeometry:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InstancedInterleavedBuffer:
    en: An interleaved buffer with an item for each instance instead of each vertex.
    zh: 每个实例（而非每个顶点）对应一个数据项的交错缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r650f050

  InstancedInterleavedBuffer#isInstancedInterleavedBuffer:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InstancedInterleavedBuffer#meshPerAttribute:
    en: How many instances in a row share an item.
    zh: 连续多少个实例共用一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c024e7

  Int16BufferAttribute:
    en: An attribute of signed 16-bit integers.
    zh: 有符号 16 位整数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: racbed50

  Int32BufferAttribute:
    en: An attribute of signed 32-bit integers.
    zh: 有符号 32 位整数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a508e7

  Int8BufferAttribute:
    en: An attribute of signed 8-bit integers.
    zh: 有符号 8 位整数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7aa4ed6

  InterleavedBuffer:
    en: One array that holds several attributes, vertex after vertex.
    zh: 按顶点依次存放多个属性的单个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r16f8ff5

  InterleavedBuffer#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    zh: 将下次上传限制在某个数组元素范围内。多个范围会累加。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84015d7

  InterleavedBuffer#array:
    en: The values as stored.
    zh: 按存储形式保存的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2eb8958

  InterleavedBuffer#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    zh: 移除更新范围，从而上传整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc144ac

  InterleavedBuffer#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  InterleavedBuffer#constructor/array:
    en: Kept, not copied.
    zh: 直接保留，不会复制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ec190d

  InterleavedBuffer#copy:
    en: Copies another buffer's settings and array.
    zh: 复制另一个缓冲区的设置和数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6413518

  InterleavedBuffer#copyAt:
    en: Copies one vertex from another buffer.
    zh: 从另一个缓冲区复制一个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re70e249

  InterleavedBuffer#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  InterleavedBuffer#isInterleavedBuffer:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InterleavedBuffer#needsUpdate:
    en: Set it to true after changing values, to upload them.
    zh: 修改值后将其设为 true，以上传新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51a2661

  InterleavedBuffer#onUpload:
    en: Sets the function that runs after each upload.
    zh: 设置每次上传后运行的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re32124c

  InterleavedBuffer#onUploadCallback:
    en: Runs after each upload.
    zh: 在每次上传后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84279e4

  InterleavedBuffer#set:
    en: Copies raw values into `array`, starting at an offset.
    zh: 将原始值复制到 `array`，从指定偏移处开始写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc605a84

  InterleavedBuffer#setUsage:
    en: Sets the usage hint.
    zh: 设置用法提示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5a6e5e

  InterleavedBuffer#stride:
    en: Array elements per vertex.
    zh: 每个顶点占用的数组元素数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7916b5

  InterleavedBuffer#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  InterleavedBuffer#toJSON/shared:
    en: Receives the bytes, as 32-bit words.
    zh: 以 32 位字的形式接收字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b6bb05

  InterleavedBuffer#updateRanges:
    en: The parts to upload next; empty means all.
    zh: 下次要上传的部分；为空表示全部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56a527c

  InterleavedBuffer#usage:
    en: Hints how often the values change.
    zh: 提示这些值的变化频率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4931218

  InterleavedBuffer#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  InterleavedBuffer#version:
    en: Increases each time `needsUpdate` is set.
    zh: 每次设置 `needsUpdate` 时递增。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71192e4

  InterleavedBufferAttribute:
    en: One attribute inside an {@link InterleavedBuffer}.
    zh: "{@link InterleavedBuffer} 中的一个属性。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f458e9

  InterleavedBufferAttribute#array:
    en: The buffer's whole array.
    zh: 缓冲区的整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: red09c2e

  InterleavedBufferAttribute#clone:
    en: "Makes a copy: a plain attribute, unless `shared` is given."
    zh: 创建副本：未提供 `shared` 时为普通属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r229710c

  InterleavedBufferAttribute#clone/shared:
    en: Gathers the copied buffers, so that copies share them.
    zh: 收集已复制的缓冲区，供各副本共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd9f750

  InterleavedBufferAttribute#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  InterleavedBufferAttribute#data:
    en: The buffer that holds the values.
    zh: 保存这些值的缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5b0158d

  InterleavedBufferAttribute#isInterleavedBufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  InterleavedBufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    zh: 修改值后将其设为 true，以上传新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51a2661

  InterleavedBufferAttribute#offset:
    en: Where the item starts within a vertex, in array elements.
    zh: 数据项在一个顶点内的起始位置，以数组元素计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re4b8e19

  InterleavedBufferAttribute#toJSON:
    en: "Describes it as plain data: as a plain attribute, unless `shared` is given."
    zh: 将其描述为纯数据：未提供 `shared` 时按普通属性描述。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51ee2f9

  InterleavedBufferAttribute#toJSON/shared:
    en: Receives the buffer.
    zh: 接收缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rceb7a4e

  Intersection:
    en: Where a ray hit an object.
    zh: 射线击中对象的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a49ba

  Intersection#barycoord:
    en: The weights of the triangle's corners.
    zh: 三角形各顶点的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r066501d

  Intersection#distance:
    en: From the ray's origin, in world units.
    zh: 到射线起点的距离，以世界单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radbb500

  Intersection#distanceToRay:
    en: How far the ray passed from a point.
    zh: 射线经过时与点的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97991bc

  Intersection#face:
    en: The triangle, for meshes.
    zh: 击中的三角形，适用于网格。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf421b6b

  Intersection#faceIndex:
    en: The triangle's index.
    zh: 三角形的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1deabde

  Intersection#index:
    en: The point's index, or where the line segment starts.
    zh: 点的索引，或线段起点的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46cb263

  Intersection#instanceId:
    en: The instance, for instanced meshes.
    zh: 击中的实例，适用于实例化网格。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf76fb74

  Intersection#normal:
    en: Interpolated, in local space, and turned toward the ray.
    zh: 经过插值，位于局部空间，并朝向射线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c43c23

  Intersection#object:
    en: What was hit.
    zh: 被击中的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8f7d78

  Intersection#point:
    en: In world space.
    zh: 位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r552604c

  Intersection#uv:
    en: The first texture coordinates there.
    zh: 该处的第一组纹理坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r265d09c

  Intersection#uv1:
    en: The second texture coordinates there.
    zh: 该处的第二组纹理坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6734a1e

  Layers:
    en: Membership of 32 layers, numbered from 0. A camera or raycaster sees objects that share one with it.
    zh: 记录属于 32 个图层（从 0 编号）中的哪些。相机或射线投射器只能看到与其有共同图层的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r936f623

  Layers#disable:
    en: Leaves a layer.
    zh: 退出某个图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r002605b

  Layers#disableAll:
    en: Leaves every layer.
    zh: 退出所有图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7271866

  Layers#enable:
    en: Joins a layer.
    zh: 加入某个图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc51f8eb

  Layers#enableAll:
    en: Joins every layer.
    zh: 加入所有图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7cefffd

  Layers#isEnabled:
    en: Tells whether it belongs to a layer.
    zh: 判断是否属于某个图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0480059

  Layers#mask:
    en: One bit for each layer.
    zh: 每个图层占一位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1eb20be

  Layers#set:
    en: Joins one layer and leaves all others.
    zh: 加入某个图层，并退出其他所有图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33bae54

  Layers#test:
    en: Tells whether the two share a layer.
    zh: 判断两者是否有共同的图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8448e53

  Layers#toggle:
    en: Flips membership of a layer.
    zh: 切换是否属于某个图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d6e502

  Object3D:
    en: "A node of the scene graph: a transform, children, and the settings that all drawn things share."
    zh: 场景图的节点：包含变换、子对象，以及所有可绘制对象共有的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56db7be

  Object3D#add:
    en: Adds children, removing them from their old parents. Throws if one is its ancestor.
    zh: 添加子对象，并将其从原来的父对象中移除。如果其中有自身的祖先，则抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65b5a33

  Object3D#animations:
    en: The clips that are stored with it.
    zh: 随它一起存储的剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd7668c2

  Object3D#applyMatrix4:
    en: Transforms it in the parent's space, changing position, rotation and scale.
    zh: 在父级空间中变换对象，改变位置、旋转和缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c851a5

  Object3D#applyQuaternion:
    en: Turns it further, in the parent's space.
    zh: 在父级空间中继续旋转对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3053a1f

  Object3D#attach:
    en: Adds a child and keeps its world transform. Shear from uneven scales is lost.
    zh: 添加子对象并保持其世界变换。非均匀缩放产生的错切会丢失。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcfa98ca

  Object3D#castShadow:
    en: Whether it is drawn into shadow maps.
    zh: 是否绘制到阴影贴图中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7b46ee4

  Object3D#children:
    en: The objects that move with this one.
    zh: 随此对象一起移动的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r36f2124

  Object3D#clear:
    en: Removes all children.
    zh: 移除所有子对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r273f831

  Object3D#clone:
    en: Makes a copy, which shares geometries and materials.
    zh: 创建副本，几何体和材质与原对象共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2c4067

  Object3D#clone/recursive:
    en: False leaves out the children.
    zh: 为 false 时不包含子对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68e99e5

  Object3D#copy:
    en: Copies another object's settings, and adds clones of its children.
    zh: 复制另一个对象的设置，并添加其子对象的克隆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe13c3f

  Object3D#copy/recursive:
    en: False leaves out the children.
    zh: 为 false 时不包含子对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68e99e5

  Object3D#customDepthMaterial:
    en: Replaces the material in the shadow maps of directional and spot lights.
    zh: 在平行光和聚光灯的阴影贴图中代替原材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra62e191

  Object3D#customDistanceMaterial:
    en: Replaces the material in the shadow maps of point lights.
    zh: 在点光源的阴影贴图中代替原材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86792bf

  Object3D#dispose:
    en: Tells renderers to free what they hold for it. Geometries, materials and children stay.
    zh: 通知渲染器释放为它保留的资源。几何体、材质和子对象不受影响。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d65925

  Object3D#frustumCulled:
    en: Whether it is skipped when its bounds are out of view.
    zh: 包围体在视野之外时是否跳过绘制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80ea501

  Object3D#getObjectById:
    en: Finds the object with an id, among itself and its descendants.
    zh: 在自身及后代中查找具有指定 ID 的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r625c078

  Object3D#getObjectByName:
    en: Finds the first object with a name, among itself and its descendants.
    zh: 在自身及后代中查找第一个具有指定名称的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4df5ca8

  Object3D#getObjectByProperty:
    en: Finds the first object with a property value, among itself and its descendants.
    zh: 在自身及后代中查找第一个具有指定属性值的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1eef34

  Object3D#getObjectsByProperty:
    en: Lists the objects with a property value, among itself and its descendants.
    zh: 列出自身及后代中具有指定属性值的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc07fa0c

  Object3D#getObjectsByProperty/result:
    en: The list that results are added to.
    zh: 用于追加结果的列表。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43f2cc0

  Object3D#getWorldDirection:
    en: Writes the unit direction that it faces in world space to `target`.
    zh: 将它在世界空间中的单位朝向写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb53b555

  Object3D#getWorldPosition:
    en: Writes the current position in world space to `target`.
    zh: 将当前在世界空间中的位置写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb342ad

  Object3D#getWorldQuaternion:
    en: Writes the current orientation in world space to `target`.
    zh: 将当前在世界空间中的朝向写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5f9101

  Object3D#getWorldScale:
    en: Writes the current scale in world space to `target`.
    zh: 将当前在世界空间中的缩放写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7243f4f

  Object3D#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  Object3D#intersectsFrustum:
    en: Tells whether its bounds reach into a frustum; undefined if it draws nothing.
    zh: 判断其包围体是否与视锥体相交；不绘制任何内容时返回 undefined。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29816da

  Object3D#isObject3D:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Object3D#layers:
    en: Decides which cameras and raycasters see it.
    zh: 决定哪些相机和射线投射器能看到它。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9045e8d

  Object3D#localToWorld:
    en: Converts a point from local to world space, in place.
    zh: 原地将点从局部空间转换到世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7ea0621

  Object3D#lookAt:
    en: Turns it to face a point in world space. Cameras and lights face along -Z, everything else along +Z.
    zh: 使它朝向世界空间中的某点。相机和光源以 -Z 为正面，其他对象以 +Z 为正面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8287193

  Object3D#matrix:
    en: Maps local space to the parent's.
    zh: 从局部空间映射到父级空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f2d3de

  Object3D#matrixAutoUpdate:
    en: Whether updates rebuild `matrix` from position, rotation and scale.
    zh: 更新时是否根据位置、旋转和缩放重建 `matrix`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5d115f

  Object3D#matrixWorld:
    en: Maps local space to the world's.
    zh: 从局部空间映射到世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75ce5ac

  Object3D#matrixWorldAutoUpdate:
    en: Whether updates rebuild `matrixWorld`.
    zh: 更新时是否重建 `matrixWorld`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r12a9dd4

  Object3D#matrixWorldNeedsUpdate:
    en: Makes the next update rebuild `matrixWorld`; set it after writing `matrix` yourself.
    zh: 使下次更新重建 `matrixWorld`；自行写入 `matrix` 后需设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r395f1c7

  Object3D#modelViewMatrix:
    en: The transform from the object's own space to that of the camera that last drew it. A renderer updates it after `onBeforeRender`, and only for an object that has a callback or whose material has a callback or holds GLSL. For any other object, compute it yourself.
    zh: 从对象自身空间到最近一次绘制它的相机空间的变换。渲染器在 `onBeforeRender` 之后更新它，且仅限于对象带有回调，或其材质带有回调或含有 GLSL 的情况。对于其他对象，请自行计算。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r5d87c5d

  Object3D#name:
    en: A label for searches and animation tracks; need not be unique.
    zh: 用于查找和动画轨道的标签；不必唯一。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b036ba

  Object3D#normalMatrix:
    en: The transform of normals that goes with {@link Object3D#modelViewMatrix}, and is updated with it.
    zh: 与 {@link Object3D#modelViewMatrix} 对应的法线变换，随它一同更新。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r563997d

  Object3D#onAfterRender:
    en: Runs just after the object is drawn.
    zh: 在对象绘制完成后立即运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6caa6a2

  Object3D#onAfterShadow:
    en: Runs just after the object is drawn into a shadow map.
    zh: 在对象绘制到阴影贴图后立即运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfdf44ae

  Object3D#onBeforeRender:
    en: Runs just before the object is drawn.
    zh: 在即将绘制对象时运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b1538a

  Object3D#onBeforeShadow:
    en: Runs just before the object is drawn into a shadow map.
    zh: 在即将把对象绘制到阴影贴图时运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r81048c6

  Object3D#parent:
    en: The object that it was added to, or null.
    zh: 它被添加到的对象，或 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra416084

  Object3D#pivot:
    en: The local point that rotation and scale keep still; null means the origin.
    zh: 旋转和缩放时保持不动的局部点；null 表示原点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86c044c

  Object3D#position:
    en: Its position in the parent's space.
    zh: 在父级空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r076613c

  Object3D#quaternion:
    en: The orientation, in the parent's space.
    zh: 在父级空间中的朝向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0db0d00

  Object3D#raycast:
    en: Appends the ray's hits on this object alone. Returning false skips its descendants.
    zh: 追加射线与此对象本身的交点。返回 false 可跳过其后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ac07e3

  Object3D#readJSON:
    en: Override it to read back what `writeJSON()` added. It runs once the whole tree is built.
    zh: 重写此方法可读回 `writeJSON()` 添加的内容。它在整棵树构建完成后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e176fc

  Object3D#receiveShadow:
    en: Whether shadows darken it.
    zh: 是否接收阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd4c790b

  Object3D#remove:
    en: Removes children; other objects are ignored.
    zh: 移除子对象；其他对象会被忽略。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7930413

  Object3D#removeFromParent:
    en: Removes it from its parent, if it has one.
    zh: 将其从父对象（如果有）中移除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc701ba5

  Object3D#renderOrder:
    en: Lower values draw first, among the opaque and among the transparent objects.
    zh: 值较小的先绘制；不透明对象和透明对象分别排序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8543290

  Object3D#rotateOnAxis:
    en: Turns it about a unit axis in local space, in radians.
    zh: 绕局部空间中的单位轴旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r187fb4e

  Object3D#rotateOnWorldAxis:
    en: Turns it about a unit axis in the parent's space, in radians.
    zh: 绕父级空间中的单位轴旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r991fa4d

  Object3D#rotateX:
    en: Turns it about its own X axis, in radians.
    zh: 绕自身的 X 轴旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5d5e8d7

  Object3D#rotateY:
    en: Turns it about its own Y axis, in radians.
    zh: 绕自身的 Y 轴旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd733029

  Object3D#rotateZ:
    en: Turns it about its own Z axis, in radians.
    zh: 绕自身的 Z 轴旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2be1373

  Object3D#rotation:
    en: The orientation as angles in radians, kept in step with `quaternion`.
    zh: 以弧度角表示的朝向，与 `quaternion` 保持同步。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec71737

  Object3D#scale:
    en: The size factor along each local axis.
    zh: 沿各局部轴的缩放系数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d157a1

  Object3D#setRotationFromAxisAngle:
    en: Sets the orientation to a turn about a unit axis, in radians.
    zh: 将朝向设为绕单位轴的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf79b273

  Object3D#setRotationFromEuler:
    en: Sets the orientation from angles.
    zh: 根据欧拉角设置朝向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref5686a

  Object3D#setRotationFromMatrix:
    en: Sets the orientation from a matrix without scale.
    zh: 根据不含缩放的矩阵设置朝向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1997797

  Object3D#setRotationFromQuaternion:
    en: Sets the orientation from a unit quaternion.
    zh: 根据单位四元数设置朝向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2949df6

  Object3D#static:
    en: Has no effect, since renderers detect unchanging objects themselves.
    zh: 不起作用，因为渲染器会自行检测不变的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66c8395

  Object3D#toJSON:
    en: Describes it, its descendants and their resources as plain data for {@link ObjectLoader}.
    zh: 将它、它的后代及所用资源描述为纯数据，供 {@link ObjectLoader} 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d94b66

  Object3D#toJSON/meta:
    en: Given when it is part of a larger document.
    zh: 当它属于更大的文档时传入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r863f248

  Object3D#translateOnAxis:
    en: Moves it along a unit axis in local space.
    zh: 沿局部空间中的单位轴移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a48fa2

  Object3D#translateX:
    en: Moves it along its own X axis.
    zh: 沿自身的 X 轴移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r419ed4f

  Object3D#translateY:
    en: Moves it along its own Y axis.
    zh: 沿自身的 Y 轴移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c040c1

  Object3D#translateZ:
    en: Moves it along its own Z axis.
    zh: 沿自身的 Z 轴移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf75cb86

  Object3D#traverse:
    en: Calls a function for it and each descendant, parents first.
    zh: 对自身及每个后代调用函数，父对象在先。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64b63e2

  Object3D#traverseAncestors:
    en: Calls a function for each ancestor, nearest first.
    zh: 由近及远对每个祖先调用函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re881dd5

  Object3D#traverseVisible:
    en: Traverses like {@link Object3D#traverse}, but skips hidden branches.
    zh: 像 {@link Object3D#traverse} 一样遍历，但跳过隐藏的分支。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c3a70b

  Object3D#type:
    en: Names the class in JSON.
    zh: 该类在 JSON 中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83e1b2b

  Object3D#up:
    en: The direction that {@link Object3D#lookAt} keeps upward.
    zh: "{@link Object3D#lookAt} 保持朝上的方向。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rddd1f3d

  Object3D#updateMatrix:
    en: Rebuilds `matrix` from position, rotation, scale and pivot.
    zh: 根据位置、旋转、缩放和轴心重建 `matrix`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r200424d

  Object3D#updateMatrixWorld:
    en: Updates its own matrices and those of its descendants.
    zh: 更新自身及后代的矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra9bdfb3

  Object3D#updateMatrixWorld/force:
    en: Also rebuilds world matrices that are not marked for update.
    zh: 未标记为需要更新的世界矩阵也一并重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0bfffe

  Object3D#updateWorldMatrix:
    en: Updates its matrices, and those of its ancestors or descendants if asked.
    zh: 更新自身的矩阵，并可按要求更新祖先或后代的矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50eb06d

  Object3D#updateWorldMatrix/force:
    en: Also rebuilds world matrices that are not marked for update.
    zh: 未标记为需要更新的世界矩阵也一并重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0bfffe

  Object3D#userData:
    en: Your own data; copied and stored as JSON.
    zh: 自定义数据；以 JSON 形式复制和存储。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d45fd4

  Object3D#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  Object3D#visible:
    en: False hides it and its descendants.
    zh: 为 false 时隐藏它及其后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93461af

  Object3D#worldToLocal:
    en: Converts a point from world to local space, in place.
    zh: 原地将点从世界空间转换到局部空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd43cbff

  Object3D#writeJSON:
    en: Fills its own entry in a JSON document. Override it to store a subclass's properties.
    zh: 填写它在 JSON 文档中的条目。重写此方法可存储子类的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e52400

  Object3D#writeJSON/meta:
    en: Pass it to the `toJSON` of textures and other resources.
    zh: 将其传给纹理及其他资源的 `toJSON`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90e2320

  Object3D.DEFAULT_MATRIX_AUTO_UPDATE:
    en: The `matrixAutoUpdate` of new objects.
    zh: 新对象的 `matrixAutoUpdate`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r851861c

  Object3D.DEFAULT_MATRIX_WORLD_AUTO_UPDATE:
    en: The `matrixWorldAutoUpdate` of new objects.
    zh: 新对象的 `matrixWorldAutoUpdate`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c0b2f7

  Object3D.DEFAULT_UP:
    en: The `up` of new objects.
    zh: 新对象的 `up`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb6af03d

  Raycaster:
    en: Finds the objects along a ray, such as those under the pointer.
    zh: 查找射线沿途的对象，例如指针下方的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1bf3a2f

  Raycaster#camera:
    en: The viewpoint that sprites face.
    zh: 精灵所朝向的视点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb2e9077

  Raycaster#constructor/direction:
    en: A unit vector.
    zh: 单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb0c3237

  Raycaster#far:
    en: Farther hits are left out.
    zh: 比这更远的交点会被忽略。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6be236e

  Raycaster#intersectObject:
    en: Lists the hits on an object, nearest first. World matrices must be up to date.
    zh: 由近及远列出与某个对象的交点。世界矩阵必须是最新的。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93c8f3d

  Raycaster#intersectObject/intersects:
    en: The list that results are added to.
    zh: 用于追加结果的列表。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43f2cc0

  Raycaster#intersectObject/recursive:
    en: False leaves out the descendants.
    zh: 为 false 时不包含后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ced25f

  Raycaster#intersectObjects:
    en: Lists the hits on several objects, nearest first. World matrices must be up to date.
    zh: 由近及远列出与多个对象的交点。世界矩阵必须是最新的。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4dd9578

  Raycaster#intersectObjects/intersects:
    en: The list that results are added to.
    zh: 用于追加结果的列表。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43f2cc0

  Raycaster#intersectObjects/recursive:
    en: False leaves out the descendants.
    zh: 为 false 时不包含后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ced25f

  Raycaster#layers:
    en: Only objects on these layers are tested.
    zh: 只检测这些图层上的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90fad2f

  Raycaster#near:
    en: Nearer hits are left out.
    zh: 比这更近的交点会被忽略。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref51dd0

  Raycaster#params:
    en: Settings by kind of object. A `threshold` is how near counts as a hit, in world units.
    zh: 按对象种类划分的设置。`threshold` 表示多近算作击中，以世界单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b2cc75

  Raycaster#ray:
    en: The ray, in world space.
    zh: 射线，位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra2bbbb3

  Raycaster#set:
    en: Aims the ray, in world space.
    zh: 在世界空间中设置射线的起点和方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r89c14ba

  Raycaster#set/direction:
    en: A unit vector.
    zh: 单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb0c3237

  Raycaster#setFromCamera:
    en: Aims the ray through a point of a camera's picture.
    zh: 让射线穿过相机画面中的某点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec76b91

  Raycaster#setFromCamera/coords:
    en: From -1 to 1, rightward and upward.
    zh: 范围为 -1 到 1，向右和向上为正。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdf0174d

  StorageBufferAttribute:
    en: An attribute that compute shaders can read and write.
    zh: 可供计算着色器读写的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra222417

  StorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    zh: 数据项的数量，或它们的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6da83e5

  StorageBufferAttribute#isStorageBufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageInstancedBufferAttribute:
    en: A per-instance attribute that compute shaders can read and write.
    zh: 可供计算着色器读写的逐实例属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7e62ac1

  StorageInstancedBufferAttribute#constructor/count:
    en: A number of items, or their values.
    zh: 数据项的数量，或它们的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6da83e5

  StorageInstancedBufferAttribute#isStorageInstancedBufferAttribute:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Timer:
    en: Measures frames in seconds. Its readings change only in {@link Timer#update}.
    zh: 以秒为单位测量帧时间。读数只在 {@link Timer#update} 中改变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a18a4d

  Timer#connect:
    en: Pauses it whenever the page is hidden.
    zh: 在页面隐藏时暂停计时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9655c8

  Timer#disconnect:
    en: Stops following the page's visibility.
    zh: 不再跟随页面的可见性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07330df

  Timer#dispose:
    en: Removes its listener from the page.
    zh: 从页面移除它的监听器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rba6c6e8

  Timer#getDelta:
    en: Gives the seconds between the last two updates.
    zh: 返回最近两次更新之间的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65297ee

  Timer#getElapsed:
    en: Gives the sum of all deltas, in seconds.
    zh: 返回所有时间差之和，单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r621dd57

  Timer#getTimescale:
    en: Gives its speed; 1 is real time.
    zh: 返回速度；1 表示实时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c29c5e

  Timer#reset:
    en: Makes the next delta count from now.
    zh: 让下一个时间差从现在算起。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6520807

  Timer#setTimescale:
    en: Sets its speed; 1 is real time.
    zh: 设置速度；1 表示实时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r22e446a

  Timer#update:
    en: Advances it; call it once a frame.
    zh: 推进计时；每帧调用一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re767f06

  Timer#update/timestamp:
    en: In milliseconds, as animation frames give it.
    zh: 单位为毫秒，与动画帧回调给出的一致。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91d5dd4

  TypedArray:
    en: An array of numbers that the GPU can read.
    zh: GPU 可以读取的数字数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b54e25

  Uint16BufferAttribute:
    en: An attribute of unsigned 16-bit integers.
    zh: 无符号 16 位整数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9993bd0

  Uint32BufferAttribute:
    en: An attribute of unsigned 32-bit integers.
    zh: 无符号 32 位整数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc4c84b1

  Uint8BufferAttribute:
    en: An attribute of unsigned 8-bit integers.
    zh: 无符号 8 位整数属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ce1be

  Uint8ClampedBufferAttribute:
    en: An attribute of bytes that clamp to 0–255.
    zh: 值被限制在 0–255 之间的字节属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra3e4779

  Uniform:
    en: Holds a value for a shader.
    zh: 为着色器保存一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd90c5f

  Uniform#clone:
    en: Makes a copy, cloning the value if it can be cloned.
    zh: 创建副本；值可以克隆时一并克隆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05f50ef

  Uniform#value:
    en: What the shader reads.
    zh: 着色器读取的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e43a20

  UniformsGroup:
    en: The values of a GLSL uniform block, which several {@link ShaderMaterial}s can share through their `uniformsGroups`. Give it the block's name, and add its uniforms in the order of the block's members. A number or a boolean is written as a `float`, and a typed array byte for byte.
    zh: GLSL uniform 块的值，多个 {@link ShaderMaterial} 可通过各自的 `uniformsGroups` 共用。请以块的名称为它命名，并按块成员的顺序添加 uniform。数字或布尔值按 `float` 写入，类型化数组则逐字节写入。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r07c1ba5

  UniformsGroup#add:
    en: Adds a member after the others.
    zh: 在其他成员之后添加一个成员。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rea10b1b

  UniformsGroup#add/uniform:
    en: A value, or the elements of an array.
    zh: 一个值，或数组的各个元素。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rae4057e

  UniformsGroup#clone:
    en: Makes a group of the same name, with clones of the uniforms.
    zh: 创建一个同名的组，其中的 uniform 均为克隆。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r26557ac

  UniformsGroup#copy:
    en: Takes over another group's name and usage, and clones its uniforms.
    zh: 采用另一个组的名称和用途，并克隆它的 uniform。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r85e1e77

  UniformsGroup#copy/source:
    en: The group to copy.
    zh: 要复制的组。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r8f1354f

  UniformsGroup#dispose:
    en: "Dispatches `dispose`. The group has no buffer of its own: that goes with each material's shader."
    zh: 派发 `dispose`。组没有自己的缓冲区：缓冲区归各材质的着色器所有。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r4dfb58e

  UniformsGroup#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r34a6b60

  UniformsGroup#isUniformsGroup:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r71f5a98

  UniformsGroup#name:
    en: The name of the block in GLSL.
    zh: 块在 GLSL 中的名称。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: raf2ec5d

  UniformsGroup#remove:
    en: Takes a member out, so that the later ones move up.
    zh: 移除一个成员，其后的成员随之前移。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r9889b4e

  UniformsGroup#remove/uniform:
    en: What was given to {@link UniformsGroup#add}.
    zh: 此前传给 {@link UniformsGroup#add} 的内容。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r61f735d

  UniformsGroup#setName:
    en: Sets `name`.
    zh: 设置 `name`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r455ffc7

  UniformsGroup#setName/name:
    en: The name of the block in GLSL.
    zh: 块在 GLSL 中的名称。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: raf2ec5d

  UniformsGroup#setUsage:
    en: Sets `usage`.
    zh: 设置 `usage`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rb238d19

  UniformsGroup#setUsage/usage:
    en: How often the values are expected to change.
    zh: 这些值预计的变化频率。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rbd9d129

  UniformsGroup#uniforms:
    en: The members of the block, in order. A list of uniforms stands for an array.
    zh: 块的成员，按顺序排列。一个 uniform 列表代表一个数组。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r8f91257

  UniformsGroup#usage:
    en: How often the values are expected to change. They are compared at every draw in any case.
    zh: 这些值预计的变化频率。无论如何，每次绘制时都会比较它们。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r13ae91a

  UpdateRange:
    en: A range of array elements that needs uploading.
    zh: 需要上传的数组元素范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51b2ce1

  UpdateRange#count:
    en: The number of elements.
    zh: 元素的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra988f49

  UpdateRange#start:
    en: The first element.
    zh: 第一个元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f9f3dd

  VertexAttribute#applyMatrix3:
    en: Transforms every item; those of two components count as 2D points.
    zh: 变换每个数据项；只有两个分量的视为二维点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46b6ab4

  VertexAttribute#applyMatrix4:
    en: Transforms every item as a 3D point.
    zh: 将每个数据项作为三维点进行变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ce1202

  VertexAttribute#applyNormalMatrix:
    en: Transforms every item as a normal, to unit length.
    zh: 将每个数据项作为法线进行变换，并归一化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd555f4f

  VertexAttribute#getComponent:
    en: Reads one component of an item.
    zh: 读取数据项的某个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc34459

  VertexAttribute#getW:
    en: Reads an item's fourth component.
    zh: 读取数据项的第四个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1a9060

  VertexAttribute#getX:
    en: Reads an item's first component.
    zh: 读取数据项的第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra53d5eb

  VertexAttribute#getY:
    en: Reads an item's second component.
    zh: 读取数据项的第二个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc348655

  VertexAttribute#getZ:
    en: Reads an item's third component.
    zh: 读取数据项的第三个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34b5463

  VertexAttribute#itemSize:
    en: Components per item, such as 3 for a position.
    zh: 每个数据项的分量数，例如位置为 3。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19144f7

  VertexAttribute#name:
    en: A label for your own use.
    zh: 供自行使用的标签。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7312c6a

  VertexAttribute#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    zh: 整数是否表示 0 到 1（有符号时为 -1 到 1）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb12ae59

  VertexAttribute#setComponent:
    en: Writes one component of an item.
    zh: 写入数据项的某个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc1140e5

  VertexAttribute#setW:
    en: Writes an item's fourth component.
    zh: 写入数据项的第四个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ceba03

  VertexAttribute#setX:
    en: Writes an item's first component.
    zh: 写入数据项的第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a14754

  VertexAttribute#setXY:
    en: Writes an item's first two components.
    zh: 写入数据项的前两个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d10a43

  VertexAttribute#setXYZ:
    en: Writes an item's first three components.
    zh: 写入数据项的前三个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2519d61

  VertexAttribute#setXYZW:
    en: Writes an item's four components.
    zh: 写入数据项的四个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r961d660

  VertexAttribute#setY:
    en: Writes an item's second component.
    zh: 写入数据项的第二个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reac4284

  VertexAttribute#setZ:
    en: Writes an item's third component.
    zh: 写入数据项的第三个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf26899

  VertexAttribute#transformDirection:
    en: Transforms every item as a direction, to unit length.
    zh: 将每个数据项作为方向进行变换，并归一化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r121388a
