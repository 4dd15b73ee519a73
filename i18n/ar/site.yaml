# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    ar: ""
    enUpdated: 2026-12-21

  site:api:
    en: API reference
    ar: ""
    enUpdated: 2026-12-21

  site:async:
    en: async
    ar: ""
    enUpdated: 2026-12-21

  site:changes:
    en: What changed in the English
    ar: ""
    enUpdated: 2026-12-21

  site:class:
    en: Class
    ar: ""
    enUpdated: 2026-12-21

  site:classes:
    en: Classes
    ar: ""
    enUpdated: 2026-12-21

  site:constant:
    en: Constant
    ar: ""
    enUpdated: 2026-12-21

  site:constants:
    en: Constants
    ar: ""
    enUpdated: 2026-12-21

  site:construction:
    en: Constructor
    ar: ""
    enUpdated: 2026-12-21

  site:coverage:
    en: Coverage
    ar: ""
    enUpdated: 2026-12-21

  site:default:
    en: Default
    ar: ""
    enUpdated: 2026-12-21

  site:deprecated:
    en: deprecated
    ar: ""
    enUpdated: 2026-12-21

  site:englishOnly:
    en: This page is available only in English.
    ar: ""
    enUpdated: 2026-12-21

  site:events:
    en: Events
    ar: ""
    enUpdated: 2026-12-21

  site:example:
    en: Example
    ar: ""
    enUpdated: 2026-12-21

  site:examples:
    en: Examples
    ar: ""
    enUpdated: 2026-12-21

  site:fires:
    en: Dispatches
    ar: ""
    enUpdated: 2026-12-21

  site:fullPage:
    en: Open on its own page
    ar: ""
    enUpdated: 2026-12-21

  site:function:
    en: Function
    ar: ""
    enUpdated: 2026-12-21

  site:functions:
    en: Functions
    ar: ""
    enUpdated: 2026-12-21

  site:generator:
    en: generator
    ar: ""
    enUpdated: 2026-12-21

  site:glossary:
    en: Glossary
    ar: ""
    enUpdated: 2026-12-21

  site:home:
    en: Home
    ar: ""
    enUpdated: 2026-12-21

  site:independent:
    en: An independent project, not affiliated with three.js.
    ar: ""
    enUpdated: 2026-12-21

  site:inheritance:
    en: Inheritance
    ar: ""
    enUpdated: 2026-12-21

  site:inherited:
    en: Inherited members
    ar: ""
    enUpdated: 2026-12-21

  site:inheritedFrom:
    en: Inherited from
    ar: ""
    enUpdated: 2026-12-21

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    ar: ""
    enUpdated: 2026-12-21

  site:language:
    en: Language
    ar: ""
    enUpdated: 2026-12-21

  site:liveExamples:
    en: Live examples
    ar: ""
    enUpdated: 2026-12-21

  site:manual:
    en: Manual
    ar: ""
    enUpdated: 2026-12-21

  site:menu:
    en: Menu
    ar: ""
    enUpdated: 2026-12-21

  site:methods:
    en: Methods
    ar: ""
    enUpdated: 2026-12-21

  site:missing:
    en: Missing
    ar: ""
    enUpdated: 2026-12-21

  site:model:
    en: Model-translated
    ar: ""
    enUpdated: 2026-12-21

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    ar: ""
    enUpdated: 2026-12-21

  site:noResults:
    en: Nothing found.
    ar: ""
    enUpdated: 2026-12-21

  site:onThisPage:
    en: On this page
    ar: ""
    enUpdated: 2026-12-21

  site:optional:
    en: optional
    ar: ""
    enUpdated: 2026-12-21

  site:outdated:
    en: The English has changed since this was translated.
    ar: ""
    enUpdated: 2026-12-21

  site:overrides:
    en: Overrides
    ar: ""
    enUpdated: 2026-12-21

  site:private:
    en: private
    ar: ""
    enUpdated: 2026-12-21

  site:properties:
    en: Properties
    ar: ""
    enUpdated: 2026-12-21

  site:protected:
    en: protected
    ar: ""
    enUpdated: 2026-12-21

  site:readonly:
    en: readonly
    ar: ""
    enUpdated: 2026-12-21

  site:results:
    en: Search results
    ar: ""
    enUpdated: 2026-12-21

  site:returns:
    en: Returns
    ar: ""
    enUpdated: 2026-12-21

  site:reviewed:
    en: Reviewed
    ar: ""
    enUpdated: 2026-12-21

  site:search:
    en: Search
    ar: ""
    enUpdated: 2026-12-21

  site:sections:
    en: Sections of the site
    ar: ""
    enUpdated: 2026-12-21

  site:see:
    en: See also
    ar: ""
    enUpdated: 2026-12-21

  site:skip:
    en: Skip to the content
    ar: ""
    enUpdated: 2026-12-21

  site:source:
    en: Source
    ar: ""
    enUpdated: 2026-12-21

  site:stale:
    en: Stale
    ar: ""
    enUpdated: 2026-12-21

  site:start:
    en: Get started
    ar: ""
    enUpdated: 2026-12-21

  site:static:
    en: static
    ar: ""
    enUpdated: 2026-12-21

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    ar: ""
    enUpdated: 2026-12-21

  site:statusTitle:
    en: Translation status
    ar: ""
    enUpdated: 2026-12-21

  site:subclasses:
    en: Subclasses
    ar: ""
    enUpdated: 2026-12-21

  site:table:
    en: Table
    ar: ""
    enUpdated: 2026-12-21

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    ar: ""
    enUpdated: 2026-12-21

  site:theme:
    en: Switch between light and dark
    ar: ""
    enUpdated: 2026-12-21

  site:throws:
    en: Throws
    ar: ""
    enUpdated: 2026-12-21

  site:translated:
    en: Translated
    ar: ""
    enUpdated: 2026-12-21

  site:translations:
    en: Translations
    ar: ""
    enUpdated: 2026-12-21

  site:type:
    en: Type
    ar: ""
    enUpdated: 2026-12-21

  site:types:
    en: Types
    ar: ""
    enUpdated: 2026-12-21

  site:yields:
    en: Yields
    ar: ""
    enUpdated: 2026-12-21
