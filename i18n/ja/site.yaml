# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    ja: 抽象
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1752a51

  site:api:
    en: API reference
    ja: API リファレンス
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5eefd95

  site:async:
    en: async
    ja: 非同期
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re3022dd

  site:changes:
    en: What changed in the English
    ja: 英語版の変更点
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7c69652

  site:class:
    en: Class
    ja: クラス
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8b27332

  site:classes:
    en: Classes
    ja: クラス
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8b27332

  site:constant:
    en: Constant
    ja: 定数
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8e3c98a

  site:constants:
    en: Constants
    ja: 定数
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8e3c98a

  site:construction:
    en: Constructor
    ja: コンストラクター
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r81592d6

  site:coverage:
    en: Coverage
    ja: 翻訳率
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r48735f3

  site:default:
    en: Default
    ja: デフォルト
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r97da98f

  site:deprecated:
    en: deprecated
    ja: 非推奨
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r59b1c03

  site:englishOnly:
    en: This page is available only in English.
    ja: このページは英語版のみです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r103294e

  site:events:
    en: Events
    ja: イベント
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re18b1ea

  site:example:
    en: Example
    ja: 使用例
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6b26547

  site:examples:
    en: Examples
    ja: 使用例
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6b26547

  site:fires:
    en: Dispatches
    ja: 送出するイベント
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7350fb3

  site:fullPage:
    en: Open on its own page
    ja: 単独のページで開く
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad37130

  site:function:
    en: Function
    ja: 関数
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r42e4936

  site:functions:
    en: Functions
    ja: 関数
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r42e4936

  site:generator:
    en: generator
    ja: ジェネレーター
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3ae07be

  site:glossary:
    en: Glossary
    ja: 用語集
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfd531a2

  site:home:
    en: Home
    ja: ホーム
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: red28cf1

  site:independent:
    en: An independent project, not affiliated with three.js.
    ja: three.js とは提携関係のない、独立したプロジェクトです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0484e4c

  site:inheritance:
    en: Inheritance
    ja: 継承関係
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3c0eb58

  site:inherited:
    en: Inherited members
    ja: 継承したメンバー
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r76d9079

  site:inheritedFrom:
    en: Inherited from
    ja: 継承元
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfdfd5d3

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    ja: three.js の API を 1 つのレンダラーで実現。ノードマテリアル、glTF の入出力、正確な型を備えています。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf74cca8

  site:language:
    en: Language
    ja: 言語
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r31eecb3

  site:liveExamples:
    en: Live examples
    ja: ライブデモ
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc0ff0f1

  site:manual:
    en: Manual
    ja: マニュアル
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc21bd71

  site:menu:
    en: Menu
    ja: メニュー
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8f99b5f

  site:methods:
    en: Methods
    ja: メソッド
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re4ce70a

  site:missing:
    en: Missing
    ja: 未翻訳
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6470695

  site:model:
    en: Model-translated
    ja: モデル翻訳
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1c4a959

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    ja: このページには、人によるレビューを受けていないモデル翻訳の文章が含まれています。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7e8ffad

  site:noResults:
    en: Nothing found.
    ja: 見つかりませんでした。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r834b81a

  site:onThisPage:
    en: On this page
    ja: このページの内容
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r86c39d8

  site:optional:
    en: optional
    ja: 省略可能
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf5b3306

  site:outdated:
    en: The English has changed since this was translated.
    ja: この翻訳の後に英語版が変更されています。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4f49531

  site:overrides:
    en: Overrides
    ja: オーバーライド元
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf31de6e

  site:private:
    en: private
    ja: 非公開
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r623922b

  site:properties:
    en: Properties
    ja: プロパティ
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc552eac

  site:protected:
    en: protected
    ja: 限定公開
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r04d71fb

  site:readonly:
    en: readonly
    ja: 読み取り専用
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6e1d46b

  site:results:
    en: Search results
    ja: 検索結果
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4c29762

  site:returns:
    en: Returns
    ja: 戻り値
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1b3533d

  site:reviewed:
    en: Reviewed
    ja: レビュー済み
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r34b397f

  site:search:
    en: Search
    ja: 検索
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r33d3427

  site:sections:
    en: Sections of the site
    ja: サイトのセクション
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7d6f7dd

  site:see:
    en: See also
    ja: 関連項目
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc98af9d

  site:skip:
    en: Skip to the content
    ja: 本文へスキップ
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1500cee

  site:source:
    en: Source
    ja: ソース
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r36759eb

  site:stale:
    en: Stale
    ja: 要更新
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r549d338

  site:start:
    en: Get started
    ja: 使ってみる
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7128f9

  site:static:
    en: static
    ja: 静的
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0dc4766

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    ja: 翻訳のない文章は英語で表示されます。「要更新」は、翻訳後に元の英語が変更された文章です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdcd9463

  site:statusTitle:
    en: Translation status
    ja: 翻訳の状況
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra7b4851

  site:subclasses:
    en: Subclasses
    ja: サブクラス
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reda9a2a

  site:table:
    en: Table
    ja: テーブル
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad4232d

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    ja: WebGPU と WebGL2 のための 3D エンジン
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r442854c

  site:theme:
    en: Switch between light and dark
    ja: ライトテーマとダークテーマを切り替える
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1b673e

  site:throws:
    en: Throws
    ja: 例外
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6401b3a

  site:translated:
    en: Translated
    ja: 翻訳済み
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2f4bd72

  site:translations:
    en: Translations
    ja: 翻訳
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r07f1ecf

  site:type:
    en: Type
    ja: 型
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1496fa3

  site:types:
    en: Types
    ja: 型
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1496fa3

  site:yields:
    en: Yields
    ja: 生成する値
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r44a20af
