# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    it: astratto
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r674b46b

  site:api:
    en: API reference
    it: Riferimento API
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc38a36f

  site:async:
    en: async
    it: asincrono
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r60a9bc0

  site:changes:
    en: What changed in the English
    it: Che cosa è cambiato nel testo inglese
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r59d9c1b

  site:class:
    en: Class
    it: Classe
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3c38412

  site:classes:
    en: Classes
    it: Classi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re46ddbc

  site:constant:
    en: Constant
    it: Costante
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8fc4545

  site:constants:
    en: Constants
    it: Costanti
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5087cea

  site:construction:
    en: Constructor
    it: Costruttore
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc308142

  site:coverage:
    en: Coverage
    it: Copertura
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2011267

  site:default:
    en: Default
    it: Valore predefinito
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c65aa9

  site:deprecated:
    en: deprecated
    it: deprecato
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc68e622

  site:englishOnly:
    en: This page is available only in English.
    it: Questa pagina è disponibile solo in inglese.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8ea1e69

  site:events:
    en: Events
    it: Eventi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r77c1900

  site:example:
    en: Example
    it: Esempio
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raaded9e

  site:examples:
    en: Examples
    it: Esempi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf087523

  site:fires:
    en: Dispatches
    it: Eventi inviati
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6da87b1

  site:fullPage:
    en: Open on its own page
    it: Apri in una pagina a sé
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r06efcce

  site:function:
    en: Function
    it: Funzione
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5843615

  site:functions:
    en: Functions
    it: Funzioni
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r458ab29

  site:generator:
    en: generator
    it: generatore
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52ac0ca

  site:glossary:
    en: Glossary
    it: Glossario
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc777321

  site:home:
    en: Home
    it: Pagina iniziale
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d086bb

  site:independent:
    en: An independent project, not affiliated with three.js.
    it: Un progetto indipendente, non affiliato a three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7ca4b16

  site:inheritance:
    en: Inheritance
    it: Ereditarietà
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re099e16

  site:inherited:
    en: Inherited members
    it: Membri ereditati
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf4a8bff

  site:inheritedFrom:
    en: Inherited from
    it: Ereditato da
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2885797

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    it: L'API di three.js su un unico renderer, con materiali a nodi, importazione ed esportazione glTF e tipi esatti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ffd2c5

  site:language:
    en: Language
    it: Lingua
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra1b8a94

  site:liveExamples:
    en: Live examples
    it: Esempi interattivi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f36506

  site:manual:
    en: Manual
    it: Manuale
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58ab848

  site:menu:
    en: Menu
    it: Menu
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r57f5f5e

  site:methods:
    en: Methods
    it: Metodi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r946e2f0

  site:missing:
    en: Missing
    it: Mancanti
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0686085

  site:model:
    en: Model-translated
    it: Tradotti da un modello
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9ffe8e2

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    it: Questa pagina contiene testo tradotto da un modello, che nessuna persona ha revisionato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd393f5c

  site:noResults:
    en: Nothing found.
    it: Nessun risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra7a38e3

  site:onThisPage:
    en: On this page
    it: In questa pagina
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd77a5ee

  site:optional:
    en: optional
    it: facoltativo
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d3b5d0

  site:outdated:
    en: The English has changed since this was translated.
    it: Il testo inglese è cambiato dopo questa traduzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ebe6d1

  site:overrides:
    en: Overrides
    it: Ridefinisce
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf0e1076

  site:private:
    en: private
    it: privato
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2774259

  site:properties:
    en: Properties
    it: Proprietà
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f49d58

  site:protected:
    en: protected
    it: protetto
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f70e41

  site:readonly:
    en: readonly
    it: sola lettura
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r925cabc

  site:results:
    en: Search results
    it: Risultati della ricerca
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra166c97

  site:returns:
    en: Returns
    it: Restituisce
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1bfea07

  site:reviewed:
    en: Reviewed
    it: Revisionati
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a4e807

  site:search:
    en: Search
    it: Cerca
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33179fa

  site:sections:
    en: Sections of the site
    it: Sezioni del sito
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re8272cc

  site:see:
    en: See also
    it: Vedi anche
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa556eb

  site:skip:
    en: Skip to the content
    it: Vai al contenuto
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ecdcaf

  site:source:
    en: Source
    it: Sorgente
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r875a3cc

  site:stale:
    en: Stale
    it: Obsoleti
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a5096a

  site:start:
    en: Get started
    it: Per iniziare
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9578fd2

  site:static:
    en: static
    it: statico
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r095e634

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    it: Un testo senza traduzione compare in inglese. Un testo obsoleto è stato tradotto da un originale inglese che poi è cambiato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf2c3d15

  site:statusTitle:
    en: Translation status
    it: Stato delle traduzioni
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34cfe4d

  site:subclasses:
    en: Subclasses
    it: Sottoclassi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68538ae

  site:table:
    en: Table
    it: Tabella
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r16bb1c7

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    it: Un motore 3D per WebGPU e WebGL2
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f1ce07

  site:theme:
    en: Switch between light and dark
    it: Alterna tema chiaro e scuro
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17bb8d5

  site:throws:
    en: Throws
    it: Errori generati
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8b39b32

  site:translated:
    en: Translated
    it: Tradotti
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83f3916

  site:translations:
    en: Translations
    it: Traduzioni
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r099ee9d

  site:type:
    en: Type
    it: Tipo
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6cc6198

  site:types:
    en: Types
    it: Tipi
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd9ee355

  site:yields:
    en: Yields
    it: Produce
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra058400
