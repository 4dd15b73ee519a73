# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationAction:
    en: The playback of one clip on one object. Get it from `AnimationMixer.clipAction`.
    it: La riproduzione di una clip su un oggetto. Si ottiene da `AnimationMixer.clipAction`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r01acf31

  AnimationAction#blendMode:
    en: Whether it mixes with other actions or adds to them.
    it: Indica se si fonde con le altre azioni o vi si somma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0e85a79

  AnimationAction#clampWhenFinished:
    en: Holds the last frame once it has finished.
    it: Al termine mantiene l'ultimo fotogramma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r57f7559

  AnimationAction#constructor/localRoot:
    en: Animated in place of the mixer's root.
    it: Viene animato al posto della radice del mixer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d04010

  AnimationAction#crossFadeFrom:
    en: Fades it in while another fades out.
    it: La fa entrare in dissolvenza mentre un'altra ne esce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd35800f

  AnimationAction#crossFadeFrom/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#crossFadeFrom/warp:
    en: Also blends their speeds, so that their cycles match.
    it: Fonde anche le loro velocità, così che i cicli coincidano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34b6065

  AnimationAction#crossFadeTo:
    en: Fades it out while another fades in, and returns the other.
    it: La fa uscire in dissolvenza mentre un'altra entra, e restituisce l'altra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r89ab235

  AnimationAction#crossFadeTo/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#crossFadeTo/warp:
    en: Also blends their speeds, so that their cycles match.
    it: Fonde anche le loro velocità, così che i cicli coincidano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34b6065

  AnimationAction#enabled:
    en: While false, it has no influence and keeps its time.
    it: Finché è false, l'azione non ha influenza e conserva il proprio tempo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6895cbe

  AnimationAction#fadeIn:
    en: Raises its influence from 0.
    it: Ne aumenta l'influenza a partire da 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6afa6cc

  AnimationAction#fadeIn/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#fadeOut:
    en: Lowers its influence to 0, then disables it.
    it: Ne riduce l'influenza a 0, poi la disabilita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9b9ef30

  AnimationAction#fadeOut/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#getClip:
    en: Gives the clip that it plays.
    it: Restituisce la clip che riproduce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45ee193

  AnimationAction#getEffectiveTimeScale:
    en: Gives the speed as warped or paused at the latest update.
    it: Restituisce la velocità all'ultimo aggiornamento, tenendo conto di variazioni graduali e pause.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fe6d52

  AnimationAction#getEffectiveWeight:
    en: Gives the weight as faded at the latest update.
    it: Restituisce il peso all'ultimo aggiornamento, tenendo conto delle dissolvenze.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re22d0a1

  AnimationAction#getMixer:
    en: Gives the mixer that plays it.
    it: Restituisce il mixer che la riproduce.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r61581e0

  AnimationAction#getRoot:
    en: Gives the object that it animates.
    it: Restituisce l'oggetto che anima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re182c8d

  AnimationAction#halt:
    en: Slows it to a pause.
    it: La rallenta fino a metterla in pausa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8f0c79

  AnimationAction#halt/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#isRunning:
    en: Tells whether its time is moving.
    it: Indica se il suo tempo sta scorrendo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58fe659

  AnimationAction#isScheduled:
    en: Tells whether it was played and not stopped since.
    it: Indica se è stata avviata e non più fermata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2db757b

  AnimationAction#loop:
    en: What happens at the clip's end.
    it: Ciò che accade alla fine della clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6957cd5

  AnimationAction#paused:
    en: Holds the time still.
    it: Tiene fermo il tempo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r59beedb

  AnimationAction#play:
    en: Starts playback. Call `reset()` first to replay a finished action.
    it: Avvia la riproduzione. Per ripetere un'azione terminata, chiamare prima `reset()`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8034718

  AnimationAction#repetitions:
    en: How many times it plays before it finishes.
    it: Quante volte viene riprodotta prima di terminare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e55d3f

  AnimationAction#reset:
    en: Rewinds, enables and unpauses it, and ends any fade, warp or wait.
    it: La riavvolge, la abilita e la toglie dalla pausa, interrompendo ogni dissolvenza, variazione di velocità o attesa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra29844a

  AnimationAction#setDuration:
    en: Sets the speed at which one run takes this long.
    it: Imposta la velocità in modo che una riproduzione abbia questa durata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b86479

  AnimationAction#setDuration/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#setEffectiveTimeScale:
    en: Sets `timeScale` and ends any warp.
    it: Imposta `timeScale` e interrompe ogni variazione graduale di velocità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r03f3345

  AnimationAction#setEffectiveWeight:
    en: Sets `weight` and ends any fade.
    it: Imposta `weight` e interrompe ogni dissolvenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3451d8b

  AnimationAction#setLoop:
    en: Sets `loop` and `repetitions`.
    it: Imposta `loop` e `repetitions`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7a86c3b

  AnimationAction#startAt:
    en: Delays the start.
    it: Ritarda l'avvio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8785090

  AnimationAction#startAt/time:
    en: On the mixer's clock.
    it: Secondo l'orologio del mixer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re988460

  AnimationAction#stop:
    en: Stops and resets it. Properties that nothing else animates get their original values back.
    it: La ferma e la reimposta. Le proprietà non animate da altro riprendono i valori originali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8613d11

  AnimationAction#stopFading:
    en: Ends any fade.
    it: Interrompe ogni dissolvenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ebdde7

  AnimationAction#stopWarping:
    en: Ends any warp.
    it: Interrompe ogni variazione graduale di velocità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r048d019

  AnimationAction#syncWith:
    en: Copies another action's time and speed.
    it: Copia il tempo e la velocità di un'altra azione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0d6307c

  AnimationAction#time:
    en: Seconds into the clip.
    it: I secondi dall'inizio della clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ac1c96

  AnimationAction#timeScale:
    en: The speed; negative plays backward.
    it: La velocità; se negativa, riproduce all'indietro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc440a0

  AnimationAction#warp:
    en: Changes the speed gradually.
    it: Varia gradualmente la velocità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe54f54

  AnimationAction#warp/duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationAction#weight:
    en: Its influence, from 0 to 1.
    it: La sua influenza, da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4e4f659

  AnimationAction#zeroSlopeAtEnd:
    en: Makes smooth tracks ease into the end.
    it: Fa rallentare dolcemente verso la fine le tracce a interpolazione morbida.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb10bbef

  AnimationAction#zeroSlopeAtStart:
    en: Makes smooth tracks ease out of the start.
    it: Fa partire dolcemente le tracce a interpolazione morbida.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cffb3b

  AnimationClip:
    en: Tracks that play together, such as a walk.
    it: Tracce riprodotte insieme, ad esempio una camminata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43f68b1

  AnimationClip#blendMode:
    en: Whether it mixes with other clips or adds to them.
    it: Indica se si fonde con le altre clip o vi si somma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra66899a

  AnimationClip#clone:
    en: Makes a copy with its own tracks.
    it: Crea una copia con tracce proprie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfcf4bb3

  AnimationClip#constructor/duration:
    en: In seconds; if negative, the time of the last keyframe.
    it: In secondi; se negativa, vale il tempo dell'ultimo keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3a0cacf

  AnimationClip#duration:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationClip#name:
    en: What `findByName` looks for.
    it: Ciò che `findByName` cerca.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ba06e0

  AnimationClip#optimize:
    en: Drops the keyframes that change nothing.
    it: Elimina i keyframe che non cambiano nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c43610

  AnimationClip#resetDuration:
    en: Sets `duration` to the time of the last keyframe.
    it: Imposta `duration` al tempo dell'ultimo keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5bc5e5

  AnimationClip#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  AnimationClip#tracks:
    en: One for each animated property.
    it: Una per ogni proprietà animata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8340eac

  AnimationClip#trim:
    en: Drops the keyframes before 0 and after `duration`.
    it: Elimina i keyframe prima di 0 e dopo `duration`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r583ba84

  AnimationClip#userData:
    en: Your own data, which is stored as JSON.
    it: Dati dell'utente, memorizzati come JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9fbc8d

  AnimationClip#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  AnimationClip#validate:
    en: Tells whether every track is valid.
    it: Indica se tutte le tracce sono valide.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9a48c7c

  AnimationClip.CreateClipsFromMorphTargetSequences:
    en: Makes a clip of each series of numbered morph targets, such as `run_01`, `run_02`.
    it: Crea una clip per ogni serie di morph target numerati, come `run_01`, `run_02`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8c894ae

  AnimationClip.CreateClipsFromMorphTargetSequences/noLoop:
    en: Leaves out the return to the first target.
    it: Omette il ritorno al primo morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f68192

  AnimationClip.CreateFromMorphTargetSequence:
    en: Makes a clip that shows morph targets one after another.
    it: Crea una clip che mostra i morph target uno dopo l'altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3028e1

  AnimationClip.CreateFromMorphTargetSequence/noLoop:
    en: Leaves out the return to the first target.
    it: Omette il ritorno al primo morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f68192

  AnimationClip.findByName:
    en: Finds a clip in a list, or among an object's `animations`.
    it: Cerca una clip in un elenco o tra le `animations` di un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb094cea

  AnimationClip.parse:
    en: Builds a clip from JSON.
    it: Costruisce una clip da JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcc18b19

  AnimationClip.toJSON:
    en: Describes a clip as plain data.
    it: Descrive una clip in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2c9633

  AnimationClipJSON:
    en: A clip as plain data.
    it: Una clip in forma di dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8d4dd19

  AnimationMixer:
    en: Plays and blends clips on an object and its descendants.
    it: Riproduce e fonde clip su un oggetto e sui suoi discendenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf078544

  AnimationMixer#clipAction:
    en: Gives the action for a clip, the same one each time.
    it: Restituisce l'azione di una clip, sempre la stessa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea446f8

  AnimationMixer#clipAction~1/root:
    en: Animated in place of the mixer's root.
    it: Viene animato al posto della radice del mixer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d04010

  AnimationMixer#clipAction~2:
    en: Gives the action for one of the root's `animations`, or null if none has that name.
    it: Restituisce l'azione di una delle `animations` della radice, o null se nessuna ha quel nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r942465f

  AnimationMixer#clipAction~2/root:
    en: Animated in place of the mixer's root.
    it: Viene animato al posto della radice del mixer.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d04010

  AnimationMixer#constructor/root:
    en: Usually an `Object3D`.
    it: Di solito un `Object3D`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd4a3a1f

  AnimationMixer#existingAction:
    en: Gives the action for a clip, if one has been made.
    it: Restituisce l'azione di una clip, se è già stata creata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r48ce921

  AnimationMixer#getRoot:
    en: Gives the object that it animates.
    it: Restituisce l'oggetto che anima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re182c8d

  AnimationMixer#setTime:
    en: Jumps to a time, by rewinding all actions and then advancing.
    it: Salta a un istante, riavvolgendo tutte le azioni e poi facendole avanzare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rea77899

  AnimationMixer#setTime/time:
    en: In seconds, before `timeScale`.
    it: In secondi, prima di applicare `timeScale`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb646740

  AnimationMixer#stats:
    en: Counts of its actions and animated properties.
    it: I conteggi delle sue azioni e delle proprietà animate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8d7a511

  AnimationMixer#stopAllAction:
    en: Stops every action.
    it: Ferma tutte le azioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r71a2a71

  AnimationMixer#time:
    en: Its clock, in seconds.
    it: Il suo orologio, in secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45c3dfb

  AnimationMixer#timeScale:
    en: The speed of all its actions.
    it: La velocità di tutte le sue azioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r18c7074

  AnimationMixer#uncacheAction:
    en: Stops and forgets a clip's action on one object.
    it: Ferma e rimuove dalla cache l'azione di una clip su un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99bf768

  AnimationMixer#uncacheClip:
    en: Stops and forgets every action of a clip.
    it: Ferma e rimuove dalla cache tutte le azioni di una clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46b551c

  AnimationMixer#uncacheRoot:
    en: Stops and forgets every action on an object.
    it: Ferma e rimuove dalla cache tutte le azioni su un oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r143498c

  AnimationMixer#update:
    en: Advances time and sets the animated properties.
    it: Fa avanzare il tempo e imposta le proprietà animate.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: refeffea

  AnimationMixer#update/deltaTime:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  AnimationMixerEventMap:
    en: "A mixer's events: an action passed its clip's end and went on, or ended there."
    it: "Gli eventi di un mixer: un'azione ha superato la fine della clip e ha proseguito, oppure è terminata lì."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9c2f92e

  AnimationUtils:
    en: Cuts and converts animation clips.
    it: Taglia e converte le clip di animazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc823b21

  AnimationUtils.convertArray:
    en: Copies a list into another kind of array, unless it is of that kind.
    it: Copia un elenco in un array di altro tipo, a meno che non sia già di quel tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7ce44f0

  AnimationUtils.flattenJSON:
    en: Appends to `times` and `values` each key that has the named value.
    it: Accoda a `times` e `values` ogni keyframe che possiede il valore indicato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r51f8355

  AnimationUtils.getKeyframeOrder:
    en: The indices of keyframes, sorted by time.
    it: Gli indici dei keyframe, ordinati per tempo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: racc1879

  AnimationUtils.isTypedArray:
    en: Tells whether a value is a typed array.
    it: Indica se un valore è un array tipizzato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9e4354

  AnimationUtils.makeClipAdditive:
    en: Rewrites a clip as differences from one frame, to be played on top of other clips.
    it: Riscrive una clip come differenze rispetto a un fotogramma, da riprodurre sopra altre clip.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r474c5e9

  AnimationUtils.sortedArray:
    en: Copies keyframe values into the order of {@link AnimationUtils.getKeyframeOrder}.
    it: Copia i valori dei keyframe nell'ordine dato da {@link AnimationUtils.getKeyframeOrder}.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r076f571

  AnimationUtils.subclip:
    en: Makes a clip of the keyframes in a range of frames, moved to start at 0.
    it: Crea una clip con i keyframe di un intervallo di fotogrammi, spostati in modo da iniziare a 0.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re2dd261

  AnimationUtils.subclip/endFrame:
    en: The first frame that is left out.
    it: Il primo fotogramma escluso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0c40582

  BezierInterpolant:
    en: Joins samples with Bézier curves, or with lines while it has no handles.
    it: Unisce i campioni con curve di Bézier, o con segmenti finché non ha maniglie.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0a4b740

  BezierInterpolant#constructor/parameterPositions:
    en: In ascending order.
    it: In ordine crescente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6717886

  BezierInterpolant#constructor/sampleSize:
    en: Values in each sample.
    it: Il numero di valori in ogni campione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r84b2de3

  BezierInterpolant#inTangents:
    en: The handle before each value, as time and value.
    it: La maniglia che precede ogni valore, come tempo e valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r82bc1e9

  BezierInterpolant#outTangents:
    en: The handle after each value, as time and value.
    it: La maniglia che segue ogni valore, come tempo e valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9f446fa

  BooleanKeyframeTrack:
    en: Keyframes of booleans, each held until the next.
    it: Keyframe di valori booleani, ciascuno mantenuto fino al successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r553cee6

  ColorKeyframeTrack:
    en: Keyframes of colors, in the working color space.
    it: Keyframe di colori, nello spazio colore di lavoro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5b1b168

  CubicInterpolant:
    en: "Joins samples smoothly: the slope at each is the mean of those on its two sides."
    it: "Unisce i campioni in modo morbido: la pendenza in ciascuno è la media di quelle ai suoi due lati."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r22ebe58

  CubicInterpolant#constructor/parameterPositions:
    en: In ascending order.
    it: In ordine crescente.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r6717886

  CubicInterpolant#constructor/sampleSize:
    en: Values in each sample.
    it: Il numero di valori in ogni campione.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r84b2de3

  DiscreteInterpolant:
    en: Holds each sample until the next.
    it: Mantiene ogni campione fino al successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r527d6fd

  Interpolant:
    en: Finds values between samples. A subclass implements `interpolate_`.
    it: Calcola i valori tra i campioni. Le sottoclassi implementano `interpolate_`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6311001

  Interpolant#constructor/parameterPositions:
    en: In ascending order.
    it: In ordine crescente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6717886

  Interpolant#constructor/sampleSize:
    en: Values in each sample.
    it: Il numero di valori di ogni campione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbb5b24

  Interpolant#copySampleValue_:
    en: Makes one sample the result.
    it: Usa un campione come risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6aba3a

  Interpolant#DefaultSettings_:
    en: Used while `settings` is null.
    it: Vengono usate finché `settings` è null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ee99e1

  Interpolant#evaluate:
    en: Fills and returns `resultBuffer`. Outside the samples, the nearest one holds.
    it: Riempie e restituisce `resultBuffer`. Fuori dall'intervallo dei campioni vale il più vicino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36421b2

  Interpolant#getSettings_:
    en: Gives the settings that apply.
    it: Restituisce le impostazioni in vigore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re4330ed

  Interpolant#interpolate_:
    en: Computes the result between two samples; by default the earlier one.
    it: Calcola il risultato tra due campioni; per impostazione predefinita è il primo dei due.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcc1938e

  Interpolant#interpolate_/index:
    en: The index of the later sample.
    it: L'indice del secondo dei due campioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fb8a76

  Interpolant#intervalChanged_:
    en: Lets a subclass prepare for another pair of samples.
    it: Consente a una sottoclasse di prepararsi a un'altra coppia di campioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r24ca865

  Interpolant#intervalChanged_/index:
    en: The index of the later sample.
    it: L'indice del secondo dei due campioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fb8a76

  Interpolant#parameterPositions:
    en: Where the samples lie, usually in seconds.
    it: Le posizioni dei campioni, di solito in secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdda689b

  Interpolant#resultBuffer:
    en: Holds the latest result.
    it: Contiene l'ultimo risultato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8414ff5

  Interpolant#sampleValues:
    en: The samples, one after another.
    it: I campioni, uno dopo l'altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rac281b8

  Interpolant#settings:
    en: Used in place of `DefaultSettings_`.
    it: Vengono usate al posto di `DefaultSettings_`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r174926d

  Interpolant#valueSize:
    en: Values in each sample.
    it: Il numero di valori di ogni campione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbb5b24

  InterpolantSettings:
    en: How a smooth curve behaves at its first and last sample.
    it: Il comportamento di una curva morbida al primo e all'ultimo campione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6046f62

  KeyframeTrack:
    en: The values that one property takes over time.
    it: I valori che una proprietà assume nel tempo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r40ac23b

  KeyframeTrack#clone:
    en: Makes a copy with its own keyframes.
    it: Crea una copia con keyframe propri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34cdd25

  KeyframeTrack#constructor/name:
    en: The property's path, such as `Arm.position` or `.material.map.offset[x]`.
    it: Il percorso della proprietà, ad esempio `Arm.position` o `.material.map.offset[x]`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra2f9c42

  KeyframeTrack#constructor/times:
    en: In seconds, ascending.
    it: In secondi, in ordine crescente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0b23b9b

  KeyframeTrack#constructor/values:
    en: The keyframes' values, one after another.
    it: I valori dei keyframe, uno dopo l'altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a56ce8

  KeyframeTrack#createInterpolant:
    en: Makes what samples the track. Replace it for an interpolation of your own.
    it: Crea l'oggetto che campiona la traccia. Sostituirlo per un'interpolazione personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r83898c5

  KeyframeTrack#DefaultInterpolation:
    en: Used unless another is asked for.
    it: Viene usata se non ne è richiesta un'altra.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf9a0862

  KeyframeTrack#getInterpolation:
    en: Tells the interpolation, or `undefined` for a custom one.
    it: Restituisce l'interpolazione, o `undefined` se è personalizzata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc2bef57

  KeyframeTrack#getValueSize:
    en: Counts the values in one keyframe.
    it: Conta i valori di un keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd365759

  KeyframeTrack#InterpolantFactoryMethodBezier:
    en: Makes an interpolant that follows the handles in `settings`.
    it: Crea un interpolatore che segue le maniglie in `settings`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb31b4c0

  KeyframeTrack#InterpolantFactoryMethodDiscrete:
    en: Makes an interpolant that holds each keyframe.
    it: Crea un interpolatore che mantiene ogni keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r44336ca

  KeyframeTrack#InterpolantFactoryMethodLinear:
    en: Makes a linear interpolant.
    it: Crea un interpolatore lineare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3ff0cec

  KeyframeTrack#InterpolantFactoryMethodSmooth:
    en: Makes a cubic interpolant.
    it: Crea un interpolatore cubico.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re504253

  KeyframeTrack#name:
    en: The path of the property.
    it: Il percorso della proprietà.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r648cfb2

  KeyframeTrack#optimize:
    en: Drops the keyframes that change nothing.
    it: Elimina i keyframe che non cambiano nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c43610

  KeyframeTrack#scale:
    en: Multiplies every keyframe's time.
    it: Moltiplica il tempo di ogni keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r58aac2c

  KeyframeTrack#setInterpolation:
    en: Chooses the interpolation. One that does not suit the values is refused with a warning.
    it: Sceglie l'interpolazione. Se non è adatta ai valori, viene rifiutata con un avviso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5116442

  KeyframeTrack#settings:
    en: "Bézier handles: a time and a value for each entry of `values`."
    it: "Le maniglie di Bézier: un tempo e un valore per ogni voce di `values`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re1b0a1e

  KeyframeTrack#shift:
    en: Moves every keyframe in time.
    it: Sposta nel tempo tutti i keyframe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9230536

  KeyframeTrack#TimeBufferType:
    en: The class of `times`.
    it: La classe di `times`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f26fbd

  KeyframeTrack#times:
    en: In seconds.
    it: In secondi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb307fd4

  KeyframeTrack#trim:
    en: Drops the keyframes outside a span of seconds, but always keeps one.
    it: Elimina i keyframe esterni a un intervallo in secondi, ma ne conserva sempre uno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ad56d6

  KeyframeTrack#validate:
    en: Tells whether the keyframes are in order and are numbers, and logs the first problem.
    it: Indica se i keyframe sono ordinati e numerici, e scrive il primo problema nella console.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5a6f0d2

  KeyframeTrack#ValueBufferType:
    en: The class of `values`.
    it: La classe di `values`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb2c47fd

  KeyframeTrack#values:
    en: The keyframes' values, one after another.
    it: I valori dei keyframe, uno dopo l'altro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4a56ce8

  KeyframeTrack#ValueTypeName:
    en: The kind of value, as JSON names it.
    it: Il tipo di valore, con il nome che ha nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r400681b

  KeyframeTrack.toJSON:
    en: Describes a track as plain data.
    it: Descrive una traccia in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfeebcfb

  KeyframeTrackJSON:
    en: A track as plain data.
    it: Una traccia in forma di dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcb8744f

  KeyframeValue:
    en: What a keyframe can hold.
    it: Ciò che un keyframe può contenere.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r04df8b6

  LinearInterpolant:
    en: Joins samples with straight lines.
    it: Unisce i campioni con segmenti di retta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4bfb90f

  NumberKeyframeTrack:
    en: Keyframes of numbers.
    it: Keyframe di numeri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c17be3

  ParsedTrackName:
    en: A track's name in parts. Each is `undefined` where the name lacks it.
    it: Le parti del nome di una traccia. Quelle che mancano nel nome sono `undefined`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r41fe06b

  PropertyBinding:
    en: Reads and writes the property that a track names. A path is a node's name or uuid (or nothing, for the root) and any number of steps, as in `Lamp.material[1].map.offset.x`. It never reaches a prototype or a function.
    it: Legge e scrive la proprietà indicata da una traccia. Un percorso è formato dal nome o dall'uuid di un nodo (o da nulla, per la radice) e da un numero qualsiasi di passi, come in `Lamp.material[1].map.offset.x`. Non raggiunge mai un prototipo o una funzione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r52c82cd

  PropertyBinding#bind:
    en: Looks the property up, and warns if it is not there. The first read or write does this too.
    it: Cerca la proprietà ed emette un avviso se non esiste. Lo fa anche la prima lettura o scrittura.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a0fcf

  PropertyBinding#getValue:
    en: Copies the property's value into an array.
    it: Copia il valore della proprietà in un array.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd828eb4

  PropertyBinding#node:
    en: The node that the path starts from, if found.
    it: Il nodo da cui parte il percorso, se trovato.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r47c9035

  PropertyBinding#parsedPath:
    en: The track's name in parts.
    it: Le parti del nome della traccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4b090a1

  PropertyBinding#path:
    en: The track's name.
    it: Il nome della traccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r33b9fc5

  PropertyBinding#rootNode:
    en: Where the search for the node starts.
    it: Il punto da cui parte la ricerca del nodo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfb7cbb5

  PropertyBinding#setValue:
    en: Sets the property from an array. A camera's projection is updated if needed.
    it: Imposta la proprietà da un array. Se necessario, aggiorna la proiezione di una camera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd73d919

  PropertyBinding#unbind:
    en: Forgets the property, so that the next use looks it up again.
    it: Dimentica la proprietà, così che venga cercata di nuovo al prossimo uso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6ae31ec

  PropertyBinding.create:
    en: Makes a binding.
    it: Crea un collegamento a una proprietà.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf39dbf0

  PropertyBinding.findNode:
    en: "Finds a node by name or uuid: the root, one of its bones, or a descendant."
    it: "Cerca un nodo per nome o uuid: la radice, una delle sue ossa o un discendente."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb167edb

  PropertyBinding.findNode/nodeName:
    en: Without one, the root is meant.
    it: Se manca, si intende la radice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfc8f3b2

  PropertyBinding.parseTrackName:
    en: Splits a track's name into its parts, and throws if it is not a valid path.
    it: Scompone il nome di una traccia nelle sue parti e genera un errore se non è un percorso valido.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra5370e2

  PropertyBinding.sanitizeNodeName:
    en: "Makes a name fit for a path: spaces become underscores, and `[ ] . : /` go."
    it: "Adatta un nome a un percorso: gli spazi diventano trattini bassi e `[ ] . : /` vengono eliminati."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4ba036b

  QuaternionKeyframeTrack:
    en: Keyframes of rotations. They cannot use `InterpolateSmooth`.
    it: Keyframe di rotazioni. Non possono usare `InterpolateSmooth`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r623f7a4

  QuaternionLinearInterpolant:
    en: Turns at a steady rate between quaternion samples, the shorter way round.
    it: Ruota a velocità costante tra campioni di quaternioni, per la via più breve.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re7bcc27

  StringKeyframeTrack:
    en: Keyframes of strings, each held until the next.
    it: Keyframe di stringhe, ciascuno mantenuto fino al successivo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re1df52b

  VectorKeyframeTrack:
    en: Keyframes of vectors.
    it: Keyframe di vettori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r48aa3a1
