# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  DRACOLoader:
    en: Decodes Draco geometry in workers, for `.drc` files and for {@link GLTFLoader}.
    ja: "`.drc` ファイルや {@link GLTFLoader} 向けに、Draco のジオメトリをワーカーでデコードします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r85d7e75

  DRACOLoader#decodeDracoFile:
    en: Decodes chosen attributes.
    ja: 指定した属性をデコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd31cb3f

  DRACOLoader#decodeDracoFile/colorSpace:
    en: The color space of the stored vertex colors; linear by default.
    ja: 格納されている頂点カラーの色空間。デフォルトはリニアです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r435a22a

  DRACOLoader#decodeDracoFile/ids:
    en: Draco's unique id for each attribute name.
    ja: 属性名ごとの、Draco の一意な ID。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: radc9fa8

  DRACOLoader#decodeDracoFile/types:
    en: For each name, an array type such as `'Uint8Array'`.
    ja: 名前ごとの配列の型（`'Uint8Array'` など）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r906e43e

  DRACOLoader#dispose:
    en: Ends the workers.
    ja: ワーカーを終了します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4ca3017

  DRACOLoader#maxDecodedBytes:
    en: The limit on one decoded geometry; 1 GiB by default.
    ja: デコード後のジオメトリ 1 つあたりの上限。デフォルトは 1 GiB です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f516d6

  DRACOLoader#parse:
    en: Decodes the bytes of a `.drc` file.
    ja: "`.drc` ファイルのバイト列をデコードします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8e5f9d9

  DRACOLoader#preload:
    en: Starts fetching the decoder before it is needed.
    ja: 必要になる前にデコーダーの取得を始めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r87f8519

  DRACOLoader#setDecoderConfig:
    en: With the type `js`, uses `draco_decoder.js` in place of WebAssembly.
    ja: 種類に `js` を指定すると、WebAssembly の代わりに `draco_decoder.js` を使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reb1eb43

  DRACOLoader#setDecoderPath:
    en: Says where `draco_wasm_wrapper.js` and `draco_decoder.wasm` are.
    ja: "`draco_wasm_wrapper.js` と `draco_decoder.wasm` の場所を指定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r169058c

  DRACOLoader#setDecoderPath/path:
    en: Their folder, or the URL of each.
    ja: それらのフォルダー、またはそれぞれの URL。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r120cb8a

  DRACOLoader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    ja: 実行できるワーカーの数を設定します。デフォルトは 4 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbee78ad

  GLTFLoader:
    en: Loads glTF 2.0 files (`.gltf` and `.glb`) in browsers, workers and Node.js, requesting only what the result needs.
    ja: ブラウザー、ワーカー、Node.js で glTF 2.0 ファイル（`.gltf` と `.glb`）を読み込みます。結果に必要なものだけをリクエストします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4533d07

  GLTFLoader#abort:
    en: Cancels every load that this loader is running.
    ja: このローダーが実行中の読み込みをすべて中止します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8a2652a

  GLTFLoader#dracoLoader:
    en: Decodes Draco geometry.
    ja: Draco のジオメトリをデコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra7b108a

  GLTFLoader#ktx2Loader:
    en: Decodes KTX2 textures.
    ja: KTX2 テクスチャをデコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7b0acd7

  GLTFLoader#load:
    en: Loads a model from a URL or, in Node.js, a path.
    ja: URL からモデルを読み込みます。Node.js ではパスも使えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r308a765

  GLTFLoader#loadAsync:
    en: Like {@link GLTFLoader#load}, as a promise.
    ja: "{@link GLTFLoader#load} の Promise 版。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3fa1073

  GLTFLoader#loadAsync/options:
    en: Options, or a progress callback.
    ja: オプション、または進捗のコールバック。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r653ea1e

  GLTFLoader#meshoptDecoder:
    en: Decodes meshopt buffers.
    ja: meshopt のバッファーをデコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd4fcb6b

  GLTFLoader#parse:
    en: Reads a model that is already in memory.
    ja: すでにメモリ上にあるモデルを読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r57e3ef6

  GLTFLoader#parse/data:
    en: A file's bytes or text, or its parsed JSON.
    ja: ファイルのバイト列かテキスト、または解析済みの JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdc9744c

  GLTFLoader#parse/path:
    en: The base of relative URIs.
    ja: 相対 URI の基準。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6f3d305

  GLTFLoader#parseAsync:
    en: Like {@link GLTFLoader#parse}, as a promise.
    ja: "{@link GLTFLoader#parse} の Promise 版。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad84e79

  GLTFLoader#pluginCallbacks:
    en: The functions that make each load's plugins, built-in ones first.
    ja: 読み込みごとにプラグインを作成する関数。組み込みのものが先に並びます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r32cc96f

  GLTFLoader#register:
    en: Adds a function that makes a plugin for each load.
    ja: 読み込みごとにプラグインを作成する関数を追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6c47993

  GLTFLoader#setDRACOLoader:
    en: Enables `KHR_draco_mesh_compression`.
    ja: "`KHR_draco_mesh_compression` を有効にします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rca3fdcd

  GLTFLoader#setKTX2Loader:
    en: Enables `KHR_texture_basisu`.
    ja: "`KHR_texture_basisu` を有効にします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r652a0f5

  GLTFLoader#setMeshoptDecoder:
    en: Enables `EXT_meshopt_compression` and `KHR_meshopt_compression`.
    ja: "`EXT_meshopt_compression` と `KHR_meshopt_compression` を有効にします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1db92b2

  GLTFLoader#unregister:
    en: Removes a registered function.
    ja: 登録済みの関数を削除します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r59069d5

  HDRLoader:
    en: Loads Radiance `.hdr` pictures of up to 32,767 pixels per side and 2²⁹ pixels in all.
    ja: Radiance の `.hdr` 画像を読み込みます。上限は 1 辺 32,767 ピクセル、合計 2²⁹ ピクセルです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08d0c13

  HDRLoader#parse:
    en: Decodes a file to RGBA rows, top first; throws an error with an `HDR_…` code if it is damaged.
    ja: ファイルを、上から順に並んだ RGBA の行にデコードします。破損している場合は `HDR_…` コード付きの例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r52ca443

  HDRLoader#setDataType:
    en: Chooses between half and full floats.
    ja: 浮動小数点数を半精度にするか単精度にするかを選びます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0ac3d48

  HDRLoader#type:
    en: The type of the texels that it makes.
    ja: 作成するテクセルの型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra1bb740

  KTX2Loader:
    en: Loads KTX2 textures, transcoding Basis Universal data in workers to a format that the GPU has.
    ja: KTX2 テクスチャを読み込みます。Basis Universal のデータは、GPU が対応する形式にワーカーでトランスコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0e5cac2

  KTX2Loader#detectSupport:
    en: Detects an initialized renderer's compressed formats. Without this call, textures are decoded to RGBA.
    ja: 初期化済みのレンダラーが対応する圧縮形式を検出します。呼び出さない場合、テクスチャは RGBA にデコードされます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7dd91b3

  KTX2Loader#detectSupportAsync:
    en: Like {@link KTX2Loader#detectSupport}, but waits for the renderer.
    ja: "{@link KTX2Loader#detectSupport} と同様ですが、レンダラーの準備を待ちます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7a505d4

  KTX2Loader#dispose:
    en: Ends the workers.
    ja: ワーカーを終了します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4ca3017

  KTX2Loader#init:
    en: Fetches the transcoder before it is needed.
    ja: 必要になる前にトランスコーダーを取得します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5539681

  KTX2Loader#isKTX2Loader:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  KTX2Loader#maxDecodedBytes:
    en: The limit on one decoded texture; 1 GiB by default.
    ja: デコード後のテクスチャ 1 つあたりの上限。デフォルトは 1 GiB です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdf1d016

  KTX2Loader#parse:
    en: Decodes the bytes of a file.
    ja: ファイルのバイト列をデコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8728018

  KTX2Loader#parseAsync:
    en: Like {@link KTX2Loader#parse}, as a promise.
    ja: "{@link KTX2Loader#parse} の Promise 版。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdb55bec

  KTX2Loader#setTranscoderPath:
    en: Names the folder of `basis_transcoder.js` and `basis_transcoder.wasm`.
    ja: "`basis_transcoder.js` と `basis_transcoder.wasm` があるフォルダーを指定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbdf5ee8

  KTX2Loader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    ja: 実行できるワーカーの数を設定します。デフォルトは 4 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbee78ad
