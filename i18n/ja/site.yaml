# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    ja: ""
    enUpdated: 2026-12-21

  site:api:
    en: API reference
    ja: ""
    enUpdated: 2026-12-21

  site:async:
    en: async
    ja: ""
    enUpdated: 2026-12-21

  site:changes:
    en: What changed in the English
    ja: ""
    enUpdated: 2026-12-21

  site:class:
    en: Class
    ja: ""
    enUpdated: 2026-12-21

  site:classes:
    en: Classes
    ja: ""
    enUpdated: 2026-12-21

  site:constant:
    en: Constant
    ja: ""
    enUpdated: 2026-12-21

  site:constants:
    en: Constants
    ja: ""
    enUpdated: 2026-12-21

  site:construction:
    en: Constructor
    ja: ""
    enUpdated: 2026-12-21

  site:coverage:
    en: Coverage
    ja: ""
    enUpdated: 2026-12-21

  site:default:
    en: Default
    ja: ""
    enUpdated: 2026-12-21

  site:deprecated:
    en: deprecated
    ja: ""
    enUpdated: 2026-12-21

  site:englishOnly:
    en: This page is available only in English.
    ja: ""
    enUpdated: 2026-12-21

  site:events:
    en: Events
    ja: ""
    enUpdated: 2026-12-21

  site:example:
    en: Example
    ja: ""
    enUpdated: 2026-12-21

  site:examples:
    en: Examples
    ja: ""
    enUpdated: 2026-12-21

  site:fires:
    en: Dispatches
    ja: ""
    enUpdated: 2026-12-21

  site:fullPage:
    en: Open on its own page
    ja: ""
    enUpdated: 2026-12-21

  site:function:
    en: Function
    ja: ""
    enUpdated: 2026-12-21

  site:functions:
    en: Functions
    ja: ""
    enUpdated: 2026-12-21

  site:generator:
    en: generator
    ja: ""
    enUpdated: 2026-12-21

  site:glossary:
    en: Glossary
    ja: ""
    enUpdated: 2026-12-21

  site:home:
    en: Home
    ja: ""
    enUpdated: 2026-12-21

  site:independent:
    en: An independent project, not affiliated with three.js.
    ja: ""
    enUpdated: 2026-12-21

  site:inheritance:
    en: Inheritance
    ja: ""
    enUpdated: 2026-12-21

  site:inherited:
    en: Inherited members
    ja: ""
    enUpdated: 2026-12-21

  site:inheritedFrom:
    en: Inherited from
    ja: ""
    enUpdated: 2026-12-21

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    ja: ""
    enUpdated: 2026-12-21

  site:language:
    en: Language
    ja: ""
    enUpdated: 2026-12-21

  site:liveExamples:
    en: Live examples
    ja: ""
    enUpdated: 2026-12-21

  site:manual:
    en: Manual
    ja: ""
    enUpdated: 2026-12-21

  site:menu:
    en: Menu
    ja: ""
    enUpdated: 2026-12-21

  site:methods:
    en: Methods
    ja: ""
    enUpdated: 2026-12-21

  site:missing:
    en: Missing
    ja: ""
    enUpdated: 2026-12-21

  site:model:
    en: Model-translated
    ja: ""
    enUpdated: 2026-12-21

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    ja: ""
    enUpdated: 2026-12-21

  site:noResults:
    en: Nothing found.
    ja: ""
    enUpdated: 2026-12-21

  site:onThisPage:
    en: On this page
    ja: ""
    enUpdated: 2026-12-21

  site:optional:
    en: optional
    ja: ""
    enUpdated: 2026-12-21

  site:outdated:
    en: The English has changed since this was translated.
    ja: ""
    enUpdated: 2026-12-21

  site:overrides:
    en: Overrides
    ja: ""
    enUpdated: 2026-12-21

  site:private:
    en: private
    ja: ""
    enUpdated: 2026-12-21

  site:properties:
    en: Properties
    ja: ""
    enUpdated: 2026-12-21

  site:protected:
    en: protected
    ja: ""
    enUpdated: 2026-12-21

  site:readonly:
    en: readonly
    ja: ""
    enUpdated: 2026-12-21

  site:results:
    en: Search results
    ja: ""
    enUpdated: 2026-12-21

  site:returns:
    en: Returns
    ja: ""
    enUpdated: 2026-12-21

  site:reviewed:
    en: Reviewed
    ja: ""
    enUpdated: 2026-12-21

  site:search:
    en: Search
    ja: ""
    enUpdated: 2026-12-21

  site:sections:
    en: Sections of the site
    ja: ""
    enUpdated: 2026-12-21

  site:see:
    en: See also
    ja: ""
    enUpdated: 2026-12-21

  site:skip:
    en: Skip to the content
    ja: ""
    enUpdated: 2026-12-21

  site:source:
    en: Source
    ja: ""
    enUpdated: 2026-12-21

  site:stale:
    en: Stale
    ja: ""
    enUpdated: 2026-12-21

  site:start:
    en: Get started
    ja: ""
    enUpdated: 2026-12-21

  site:static:
    en: static
    ja: ""
    enUpdated: 2026-12-21

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    ja: ""
    enUpdated: 2026-12-21

  site:statusTitle:
    en: Translation status
    ja: ""
    enUpdated: 2026-12-21

  site:subclasses:
    en: Subclasses
    ja: ""
    enUpdated: 2026-12-21

  site:table:
    en: Table
    ja: ""
    enUpdated: 2026-12-21

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    ja: ""
    enUpdated: 2026-12-21

  site:theme:
    en: Switch between light and dark
    ja: ""
    enUpdated: 2026-12-21

  site:throws:
    en: Throws
    ja: ""
    enUpdated: 2026-12-21

  site:translated:
    en: Translated
    ja: ""
    enUpdated: 2026-12-21

  site:translations:
    en: Translations
    ja: ""
    enUpdated: 2026-12-21

  site:type:
    en: Type
    ja: ""
    enUpdated: 2026-12-21

  site:types:
    en: Types
    ja: ""
    enUpdated: 2026-12-21

  site:yields:
    en: Yields
    ja: ""
    enUpdated: 2026-12-21
