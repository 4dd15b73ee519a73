# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  defineVariant:
    en: Gives an object the material that it has in a variant, for selection and export.
    ja: ""
    enUpdated: 2026-12-21

  GLTF:
    en: A loaded glTF file.
    ja: 読み込み済みの glTF ファイル。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbfbdd6d

  GLTF#animations:
    en: One clip for each animation.
    ja: アニメーションごとに 1 つのクリップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5243b95

  GLTF#asset:
    en: The version, generator and copyright.
    ja: バージョン、生成ツール、著作権の情報。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7ab042f

  GLTF#cameras:
    en: The cameras, in the file's order.
    ja: ファイル内の順に並んだカメラ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r135d7f2

  GLTF#parser:
    en: Loads further parts of the file on demand.
    ja: ファイルのほかの部分を必要に応じて読み込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rff04ac4

  GLTF#scene:
    en: The default scene, or the one asked for.
    ja: デフォルトのシーン、または指定したシーン。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra9f6dda

  GLTF#scenes:
    en: Every loaded scene.
    ja: 読み込んだすべてのシーン。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4183f85

  GLTF#userData:
    en: The extras and unknown extensions of the file's root.
    ja: ファイルのルートにある extras と未知の拡張機能。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r162ae0c

  GLTF#warnings:
    en: Problems that did not stop the load.
    ja: 読み込みの中断には至らなかった問題。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r73b0b38

  GLTFChannel:
    en: How animated properties of one object, material or texture drive a value in the file.
    ja: 1 つのオブジェクト、マテリアル、テクスチャについて、アニメーションするプロパティがファイル内の値をどう動かすかを表します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r964d0c5

  GLTFChannel#convert:
    en: Turns their values into the file's.
    ja: プロパティの値をファイル用の値に変換します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra5c41d0

  GLTFChannel#isBoolean:
    en: Stores bytes instead of floats.
    ja: 浮動小数点数ではなくバイトで格納します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcc20860

  GLTFChannel#properties:
    en: The properties that the value depends on.
    ja: この値が依存するプロパティ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdf3d8b8

  GLTFChannel#target:
    en: What the channel drives.
    ja: チャンネルが動かす対象。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2914c37

  GLTFExporterOptions:
    en: The settings of one export.
    ja: 1 回のエクスポートの設定。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raa22f3d

  GLTFExporterOptions#animations:
    en: Clips, or a list of clips for each input.
    ja: クリップ、または入力ごとのクリップのリスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r726d305

  GLTFExporterOptions#binary:
    en: Gives a `.glb` file's bytes instead of JSON.
    ja: JSON の代わりに `.glb` ファイルのバイト列を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r47ab997

  GLTFExporterOptions#copyright:
    en: The file's copyright notice.
    ja: ファイルの著作権表示。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r42df7b5

  GLTFExporterOptions#includeCustomExtensions:
    en: Writes `userData.gltfExtensions` as extensions.
    ja: "`userData.gltfExtensions` を拡張機能として書き出します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3613788

  GLTFExporterOptions#maxTextureSize:
    en: The maximum width and height of an image, in pixels.
    ja: 画像の幅と高さの上限（ピクセル単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9f37d88

  GLTFExporterOptions#onlyVisible:
    en: Leaves out hidden objects, unless a clip shows them. On by default.
    ja: 非表示のオブジェクトを除外します。クリップで表示されるものは残します。デフォルトで有効です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reb7e36b

  GLTFExporterOptions#onWarning:
    en: Receives warnings in place of the console.
    ja: コンソールの代わりに警告を受け取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r49a0cb4

  GLTFExporterOptions#trs:
    en: Writes position, rotation and scale instead of matrices, as animations always do.
    ja: 行列の代わりに位置、回転、スケールを書き出します。アニメーションでは常にこの形式になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r228fbad

  GLTFExporterOptions#truncateDrawRange:
    en: Cuts geometry to its draw range and drops unused buffer ends. On by default.
    ja: ジオメトリを描画範囲に切り詰め、バッファーの端の未使用部分を除きます。デフォルトで有効です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7317fb2

  GLTFExporterPlugin:
    en: Hooks into an export. Each `write` hook may change the definition, and may be asynchronous.
    ja: エクスポートに処理を差し込みます。各 `write` フックは定義を変更でき、非同期にもできます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r468c4ee

  GLTFExporterPlugin#acceptAttribute:
    en: Keeps integers that would otherwise become floats.
    ja: 通常は浮動小数点数に変換される整数を、整数のまま保ちます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5eefab2

  GLTFExporterPlugin#afterParse:
    en: Runs after scenes, skins and animations are written.
    ja: シーン、スキン、アニメーションを書き出した後に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r99b3bbe

  GLTFExporterPlugin#beforeParse:
    en: Runs before anything is written.
    ja: 書き出しを始める前に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r19431c1

  GLTFExporterPlugin#getChannels:
    en: Says what an animated property drives.
    ja: アニメーションするプロパティが何を動かすかを示します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r646c718

  GLTFExporterPlugin#name:
    en: The extension that it writes.
    ja: 書き出す拡張機能。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r163bbde

  GLTFExporterPlugin#writeMaterial:
    en: An older name of `writeMaterialAsync`.
    ja: "`writeMaterialAsync` の旧名。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1c3518d

  GLTFExporterPlugin#writeMaterialAsync:
    en: Runs for each material.
    ja: マテリアルごとに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9c5adbf

  GLTFExporterPlugin#writeMesh:
    en: Runs once for each distinct mesh.
    ja: 重複を除いたメッシュごとに 1 回実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra2c087b

  GLTFExporterPlugin#writeNode:
    en: Runs for each object, after its children.
    ja: オブジェクトごとに、その子の後で実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8f44f5b

  GLTFExporterPlugin#writePrimitive:
    en: Runs for each group that an object draws.
    ja: オブジェクトが描画するグループごとに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re7a535f

  GLTFExporterPlugin#writeTexture:
    en: Runs for each texture.
    ja: テクスチャごとに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9382585

  GLTFExporterPlugin#writeTextureInfo:
    en: Runs, synchronously, for each use of a texture.
    ja: テクスチャの使用箇所ごとに、同期的に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd11c5f8

  GLTFExportWarning:
    en: Something that glTF cannot hold.
    ja: glTF では表現できない内容。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4835cf5

  GLTFExportWarning#code:
    en: Stays the same between releases.
    ja: リリースが変わっても同じ値です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra99018f

  GLTFExportWarning#message:
    en: Names the object and the cause.
    ja: 対象のオブジェクトと原因を示します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd92772d

  GLTFExportWarning#object:
    en: The object, material, texture or clip concerned.
    ja: 該当するオブジェクト、マテリアル、テクスチャ、またはクリップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r78b3436

  GLTFHookResult:
    en: "What a hook returns: its result, a promise of it, or nothing to leave the work to others."
    ja: フックの戻り値。結果かその Promise を返します。処理をほかに任せる場合は何も返しません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4242a2f

  GLTFImageLoader:
    en: A loader of images or textures. If it has `parseAsync`, it is given bytes rather than a URL.
    ja: 画像またはテクスチャのローダー。`parseAsync` がある場合は、URL ではなくバイト列が渡されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe087bb

  GLTFLoaderPlugin:
    en: Hooks into one load. For hooks that make something, the first result is used.
    ja: 1 回の読み込みに処理を差し込みます。何かを作成するフックでは、最初の結果が使われます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r50cbc4b

  GLTFLoaderPlugin#addExtensionsToUserData:
    en: Keeps the extension's data in `userData.gltfExtensions` too.
    ja: 拡張機能のデータを `userData.gltfExtensions` にも残します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re394442

  GLTFLoaderPlugin#afterRoot:
    en: Runs before the result is handed over.
    ja: 結果を渡す前に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd7fd289

  GLTFLoaderPlugin#beforeRoot:
    en: Runs before anything is built, and may edit `parser.json`.
    ja: 構築を始める前に実行されます。`parser.json` を編集できます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r69cb730

  GLTFLoaderPlugin#createNodeAttachment:
    en: Adds an object, such as a light, to a node.
    ja: ライトなどのオブジェクトをノードに追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rca60c5f

  GLTFLoaderPlugin#createNodeMesh:
    en: Makes what a node draws.
    ja: ノードが描画するものを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7cb8a78

  GLTFLoaderPlugin#extendMaterialParams:
    en: Adds to a material's constructor parameters.
    ja: マテリアルのコンストラクターに渡すパラメーターを追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1845cd4

  GLTFLoaderPlugin#extendNode:
    en: Adjusts a node before it gets its children.
    ja: 子が追加される前のノードを調整します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r31a4639

  GLTFLoaderPlugin#extendPrimitive:
    en: Adjusts a primitive that has extensions.
    ja: 拡張機能を持つプリミティブを調整します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7a1da30

  GLTFLoaderPlugin#extendTexture:
    en: Adjusts the clone made for a texture slot that has extensions.
    ja: 拡張機能を持つテクスチャスロット用に作られた複製を調整します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3173939

  GLTFLoaderPlugin#getDependency:
    en: Serves the plugin's own types to {@link GLTFParser#getDependency}.
    ja: プラグイン独自の種類のデータを {@link GLTFParser#getDependency} に提供します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1988f5

  GLTFLoaderPlugin#getMaterialType:
    en: Chooses a material's class.
    ja: マテリアルのクラスを選びます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rca162b9

  GLTFLoaderPlugin#loadAnimation:
    en: Makes a whole clip.
    ja: クリップ全体を作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0ad0ef3

  GLTFLoaderPlugin#loadAnimationChannel:
    en: Makes the tracks of one channel.
    ja: 1 つのチャンネルのトラックを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3dc59e8

  GLTFLoaderPlugin#loadBufferView:
    en: Supplies the bytes of a buffer view.
    ja: バッファービューのバイト列を提供します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1fb46f5

  GLTFLoaderPlugin#loadGeometry:
    en: Decodes a primitive; what it leaves out is read from accessors.
    ja: プリミティブをデコードします。結果に含まれないものはアクセサーから読み取られます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rae96c32

  GLTFLoaderPlugin#loadMaterial:
    en: Makes a whole material.
    ja: マテリアル全体を作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe4f2b8

  GLTFLoaderPlugin#loadMesh:
    en: Makes a mesh with all its primitives.
    ja: すべてのプリミティブを含むメッシュを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0b39de2

  GLTFLoaderPlugin#loadNode:
    en: Makes a node with its children.
    ja: ノードをその子とともに作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf674d72

  GLTFLoaderPlugin#loadTexture:
    en: Makes a texture.
    ja: テクスチャを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r43a28dd

  GLTFLoaderPlugin#name:
    en: The extension that it reads. It replaces an earlier plugin of this name.
    ja: 読み取る拡張機能。同名のプラグインが先にある場合は、それを置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7e86f5b

  GLTFLoadOptions:
    en: Settings for one load.
    ja: 1 回の読み込みの設定。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf9e826d

  GLTFLoadOptions#joinPrimitives:
    en: Makes one multi-material mesh of primitives that share their vertices.
    ja: 頂点を共有するプリミティブを、1 つのマルチマテリアルのメッシュにまとめます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5f2b166

  GLTFLoadOptions#maxDecodedBytes:
    en: The limit on buffer and geometry data; 1 GiB by default.
    ja: バッファーとジオメトリのデータ量の上限。デフォルトは 1 GiB です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf179b92

  GLTFLoadOptions#maxDepth:
    en: The limit on levels of nodes; 1,024 by default.
    ja: ノードの階層数の上限。デフォルトは 1,024 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r476e339

  GLTFLoadOptions#onProgress:
    en: Reports the progress, in bytes, of all files requested so far.
    ja: これまでにリクエストした全ファイルの進捗をバイト単位で通知します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r329a0f1

  GLTFLoadOptions#onWarning:
    en: Receives warnings in place of the console.
    ja: コンソールの代わりに警告を受け取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r49a0cb4

  GLTFLoadOptions#resourceRoot:
    en: In Node.js, the folder whose files a model may read; its own by default.
    ja: Node.js で、モデルがファイルを読み取れるフォルダー。デフォルトはモデル自身のフォルダーです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r975d8de

  GLTFLoadOptions#scene:
    en: The index or name of the only scene to load.
    ja: シーンを 1 つだけ読み込む場合の、そのインデックスまたは名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8af6227

  GLTFLoadOptions#signal:
    en: Cancels the load and its requests.
    ja: 読み込みとそのリクエストを中止します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3a64452

  GLTFLoadOptions#strict:
    en: Makes every warning an error.
    ja: すべての警告をエラーとして扱います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r67879a0

  GLTFMeshoptDecoder:
    en: The part of `MeshoptDecoder` that the loader uses.
    ja: "`MeshoptDecoder` のうち、ローダーが使う部分。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f325c3

  GLTFParser:
    en: Builds the parts of one glTF file on demand, for the loader and its plugins. The `load…` methods do the built-in work afresh, so that a hook can wrap them; {@link GLTFParser#getDependency} asks plugins first, and caches.
    ja: ローダーとそのプラグインのために、1 つの glTF ファイルの各部分を必要に応じて構築します。`load…` メソッドは組み込みの処理を毎回新たに行うため、フックでラップできます。{@link GLTFParser#getDependency} は先にプラグインに問い合わせ、結果をキャッシュします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra86a295

  GLTFParser#assignFinalMaterial:
    en: Swaps an object's material for a cached form that suits its geometry's colors, normals and tangents.
    ja: オブジェクトのマテリアルを、ジオメトリの色、法線、接線に合ったキャッシュ済みのものに差し替えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6c84832

  GLTFParser#assignTexture:
    en: Loads a texture into a material's parameters. If its image fails, nothing is assigned.
    ja: テクスチャを読み込み、マテリアルのパラメーターに設定します。画像の読み込みに失敗した場合は何も設定しません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd91e850

  GLTFParser#assignTexture/pointer:
    en: The place of `info`, for errors.
    ja: エラーで示す `info` の位置。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r311d16d

  GLTFParser#associations:
    en: Where in the file each object, material and texture came from.
    ja: 各オブジェクト、マテリアル、テクスチャが、ファイルのどこに由来するか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8ef5f43

  GLTFParser#createNodeMesh:
    en: Makes a node's own copy of its mesh, if it has one.
    ja: ノードにメッシュがあれば、そのノード専用のコピーを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8ae69ad

  GLTFParser#createUniqueName:
    en: A form of the name that animation tracks can use and that no other object of this file has.
    ja: アニメーションのトラックで使え、このファイルのほかのオブジェクトと重複しない形にした名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rabbd805

  GLTFParser#definition:
    en: An entry of one of the file's lists. Throws if there is none.
    ja: ファイル内のいずれかのリストの項目。存在しない場合は例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0215930

  GLTFParser#definition/from:
    en: The JSON pointer of the reference, for the error.
    ja: エラーで示す、参照元の JSON ポインター。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r93504b3

  GLTFParser#error:
    en: Makes an error that names this file and a place in it.
    ja: このファイルとその中の位置を示すエラーを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re3da123

  GLTFParser#extensions:
    en: Has an entry for each extension that can be read.
    ja: 読み取り可能な拡張機能ごとに項目を持ちます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4facbd7

  GLTFParser#fileLoader:
    en: Loads bytes with the loader's manager, headers and credentials.
    ja: ローダーのマネージャー、ヘッダー、認証情報を使ってバイト列を読み込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra034fbb

  GLTFParser#getDependencies:
    en: Loads every part of one core type.
    ja: コア仕様の 1 つの種類について、該当する部分をすべて読み込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbee1da

  GLTFParser#getDependency:
    en: Loads a part of the file once, with everything that it needs.
    ja: ファイルの一部を、それに必要なものすべてとともに 1 回だけ読み込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ree73c2a

  GLTFParser#getDependency/type:
    en: A core type such as `'material'`, or one that a plugin serves.
    ja: "`'material'` などのコア仕様の種類、またはプラグインが提供する種類。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r30e8c87

  GLTFParser#getMaterialType:
    en: The class of a material that no plugin claims.
    ja: どのプラグインも担当しないマテリアルのクラス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6d11a3f

  GLTFParser#json:
    en: The file's JSON.
    ja: ファイルの JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r51295c5

  GLTFParser#loadAccessor:
    en: Reads an accessor as an attribute.
    ja: アクセサーを属性として読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re355e41

  GLTFParser#loadAnimation:
    en: Makes an animation's clip.
    ja: アニメーションのクリップを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad92480

  GLTFParser#loadBuffer:
    en: Reads a whole buffer.
    ja: バッファー全体を読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5946ad3

  GLTFParser#loadBufferView:
    en: Copies a buffer view's bytes.
    ja: バッファービューのバイト列をコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5123a70

  GLTFParser#loadCamera:
    en: Makes a camera.
    ja: カメラを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rce114eb

  GLTFParser#loadGeometries:
    en: Makes a geometry for each primitive.
    ja: プリミティブごとにジオメトリを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf53512b

  GLTFParser#loadImageSource:
    en: Makes a texture without sampler settings. The image is loaded once.
    ja: サンプラー設定のないテクスチャを作成します。画像は 1 回だけ読み込まれます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9ebbd02

  GLTFParser#loadMaterial:
    en: Makes a material.
    ja: マテリアルを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7b3b0ee

  GLTFParser#loadMaterial/definition:
    en: Read in place of the file's.
    ja: ファイル内の定義の代わりに読み取られます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf3b87a8

  GLTFParser#loadMesh:
    en: Makes a mesh, or a group if it has several primitives.
    ja: メッシュを作成します。プリミティブが複数ある場合はグループを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r55efb0a

  GLTFParser#loadNode:
    en: Makes a node with its children.
    ja: ノードをその子とともに作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf674d72

  GLTFParser#loadScene:
    en: Makes a scene's group.
    ja: シーンのグループを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7a454e6

  GLTFParser#loadSkin:
    en: Makes a skin's skeleton.
    ja: スキンのスケルトンを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc5b1e87

  GLTFParser#loadTexture:
    en: Makes a texture, or `null` if its image fails.
    ja: テクスチャを作成します。画像の読み込みに失敗した場合は `null` になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r10fa93f

  GLTFParser#loadTextureImage:
    en: Makes a texture from another image or with another loader than its own.
    ja: 本来とは別の画像、または別のローダーを使ってテクスチャを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raa62706

  GLTFParser#options:
    en: The settings of this load; `path` is the base of relative URIs.
    ja: この読み込みの設定。`path` は相対 URI の基準です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4730b17

  GLTFParser#plugins:
    en: The plugins of this load, by name.
    ja: 名前をキーとする、この読み込みのプラグイン。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4045f85

  GLTFParser#reserveBytes:
    en: Counts memory that is about to be allocated, and throws past `maxDecodedBytes`.
    ja: これから確保するメモリを計上し、`maxDecodedBytes` を超えると例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r234db0b

  GLTFParser#textureLoader:
    en: Loads images. A plugin may replace it.
    ja: 画像を読み込みます。プラグインで置き換えられます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5bc1254

  GLTFParser#warn:
    en: Adds a warning to the result. In strict mode it throws.
    ja: 結果に警告を追加します。厳格モードでは例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbc7ac80

  GLTFParserOptions:
    en: A load's options together with its loader's settings.
    ja: 読み込みのオプションとローダーの設定を合わせたもの。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2fa2fd0

  GLTFReference:
    en: The indices in the file that an object was made from.
    ja: オブジェクトの作成元を指す、ファイル内のインデックス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5b0892f

  GLTFTextureUtils:
    en: Reads compressed textures and render targets for the exporter.
    ja: エクスポーターのために、圧縮テクスチャとレンダーターゲットを読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60e7132

  GLTFTextureUtils#decompress:
    en: Gives a copy whose image can be read.
    ja: 画像を読み取れるコピーを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r86bc6f1

  GLTFWarning:
    en: A problem in a file that the loader can work around.
    ja: ファイル内の問題のうち、ローダーが回避できるもの。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9fc3f39

  GLTFWarning#code:
    en: The kind of problem, such as `GLTF_IMAGE`.
    ja: "`GLTF_IMAGE` など、問題の種類。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rba08aaf

  GLTFWarning#message:
    en: Names the file, the place and the cause.
    ja: ファイル、位置、原因を示します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8111cbe

  GLTFWarning#pointer:
    en: The JSON pointer of its place.
    ja: 該当位置の JSON ポインター。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1d693b7

  GLTFWriter:
    en: One export in progress, as its plugins see it. Each `process` method adds to `json` and gives the new index, or `null` if there was nothing to write.
    ja: プラグインから見た、進行中の 1 回のエクスポート。各 `process` メソッドは `json` に項目を追加し、新しいインデックスを返します。書き出すものがなければ `null` を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7719ddd

  GLTFWriter#addBufferView:
    en: Appends bytes to the file's buffer, and gives the index of their view.
    ja: ファイルのバッファーにバイト列を追加し、そのビューのインデックスを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1ba5836

  GLTFWriter#addBufferView/data:
    en: Read when the export ends.
    ja: エクスポートの終了時に読み取られます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r29e156f

  GLTFWriter#addExtension:
    en: Puts an extension's data on a definition, and lists the extension as used.
    ja: 拡張機能のデータを定義に追加し、その拡張機能を使用中として記録します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2e40e55

  GLTFWriter#applyTextureTransform:
    en: Adds a texture's offset, repeat and rotation to one use of it.
    ja: テクスチャのオフセット、繰り返し、回転を、その使用箇所の 1 つに追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd5020fd

  GLTFWriter#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    ja: 名前をキーとする、ファイルの読み取りに必須の拡張機能。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdcce8a6

  GLTFWriter#extensionsUsed:
    en: The extensions that the file uses, by name.
    ja: 名前をキーとする、ファイルが使う拡張機能。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5e4e837

  GLTFWriter#getUID:
    en: A number that stands for an object during this export.
    ja: このエクスポートの間、オブジェクトを表す番号。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf69a818

  GLTFWriter#isAnimated:
    en: Whether an exported clip drives an object, material or texture.
    ja: エクスポートするクリップが、オブジェクト、マテリアル、テクスチャを動かすかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rca518ff

  GLTFWriter#isAnimated/property:
    en: Any property, if omitted.
    ja: 省略すると、すべてのプロパティが対象になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8605086

  GLTFWriter#json:
    en: The file so far.
    ja: 現時点でのファイルの内容。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0d5e464

  GLTFWriter#nodeMap:
    en: The node index of each object written so far.
    ja: これまでに書き出した各オブジェクトのノードのインデックス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r612a0f7

  GLTFWriter#options:
    en: The export's options, with defaults filled in.
    ja: デフォルト値を補ったエクスポートのオプション。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0a48ad9

  GLTFWriter#pending:
    en: Work that must end before the file is put together.
    ja: ファイルを組み立てる前に完了する必要がある処理。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfd2fd6a

  GLTFWriter#plugins:
    en: The plugins, in the order in which they run.
    ja: 実行順に並んだプラグイン。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r69798ed

  GLTFWriter#processAccessor:
    en: Writes an attribute's items.
    ja: 属性の要素を書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r667ee5f

  GLTFWriter#processAccessor/geometry:
    en: Given for its vertices or indices only.
    ja: そのジオメトリの頂点またはインデックスを書き出す場合にのみ指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3d763ae

  GLTFWriter#processBufferViewImage:
    en: Writes a file as a buffer view.
    ja: ファイルをバッファービューとして書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra1f4357

  GLTFWriter#processCamera:
    en: Writes a camera's projection.
    ja: カメラの投影を書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9761223

  GLTFWriter#processMaterialAsync:
    en: Writes a material, once.
    ja: マテリアルを 1 回だけ書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3aa1c91

  GLTFWriter#processMaterialAsync/geometry:
    en: Its tangents decide how normal maps are written.
    ja: その接線によって、法線マップの書き出し方が決まります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r62dae70

  GLTFWriter#processMeshAsync:
    en: Writes an object's geometry and materials, once.
    ja: オブジェクトのジオメトリとマテリアルを 1 回だけ書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfeb11cb

  GLTFWriter#processNodeAsync:
    en: Writes an object and its descendants.
    ja: オブジェクトとその子孫を書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7bfc8e1

  GLTFWriter#processSampler:
    en: Writes a texture's filters and wrapping.
    ja: テクスチャのフィルターとラップ方法を書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8526949

  GLTFWriter#processTextureAsync:
    en: Writes a texture and its image, once.
    ja: テクスチャとその画像を 1 回だけ書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd4eb3e8

  GLTFWriter#processTextureInfoAsync:
    en: Writes a texture, and gives a reference to it with its channel and transform.
    ja: テクスチャを書き出し、チャンネルと変換を含む参照を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc4eb0e4

  GLTFWriter#serializeUserData:
    en: Copies `userData` to a definition's extras.
    ja: "`userData` を定義の extras にコピーします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r38287d5

  GLTFWriter#textureUtils:
    en: The exporter's reader of textures that only the GPU holds.
    ja: GPU 上にしかないテクスチャを、エクスポーターが読み取るための手段。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb17d82c

  GLTFWriter#warn:
    en: Reports, once, something that the file will not hold.
    ja: ファイルに含められない内容を 1 回だけ報告します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r790ae27

  GLTFWriter#warn/message:
    en: The text that follows the object's name.
    ja: オブジェクト名に続くテキスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9eb96b2

  listVariants:
    en: The names of the material variants in and below an object.
    ja: ""
    enUpdated: 2026-12-21

  selectVariant:
    en: Loads a variant's materials, then shows them all at once. Objects that the variant leaves out get their original material.
    ja: ""
    enUpdated: 2026-12-21

  selectVariant/name:
    en: "`null` restores the original materials."
    ja: ""
    enUpdated: 2026-12-21
