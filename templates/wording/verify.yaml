summary:
  en: '{{sound}} of {{count}} {{plural count "exercise is" "exercises are"}} sound.'
  fr: '{{sound}} {{plural sound "exercice valide" "exercices valides"}} sur {{count}}.'
noFile:
  en: '{{file}} is missing from the exercise’s folder. Add it.'
  fr: 'Il manque {{file}} dans le dossier de l’exercice. Ajoutez-le.'
noReference:
  en: 'There is no reference solution to prove: this copy comes from a handout.'
  fr: 'Il n’y a pas de corrigé à valider : cette copie vient d’un sujet distribué.'
noHint:
  en: 'mistakes/{{file}} has no hint. Add it to "mistakes" in reference.json.'
  fr: 'mistakes/{{file}} n’a pas d’indication. Ajoutez-la à « mistakes » dans reference.json.'
referenceFails:
  en: 'The reference solution does not pass. {{why}}'
  fr: 'Le corrigé ne réussit pas. {{why}}'
starterEarns:
  en: 'The starter earns {{number score}} points, but must earn none. Leave each body throwing TODO.'
  fr: 'Le squelette rapporte {{number score}} points, mais ne doit rien rapporter. Laissez chaque fonction lever TODO.'
starterBroken:
  en: 'The starter does not compile{{#if line}}, at line {{line}}{{/if}}. {{message}}'
  fr: 'Le squelette ne compile pas{{#if line}}, ligne {{line}}{{/if}}. {{message}}'
mistakePasses:
  en: 'The mistake {{name}} earns full marks. Add a case on which it shows, or remove it.'
  fr: 'L’erreur {{name}} obtient tous les points. Ajoutez un cas qui la révèle, ou retirez-la.'
mistakeStops:
  en: 'The mistake {{name}} does not run to the end, so its hint may never be shown. {{why}}'
  fr: 'L’erreur {{name}} ne s’exécute pas jusqu’au bout : son indication risque de ne jamais servir. {{why}}'
mistakeUnrecognised:
  en: 'The mistake {{name}} is diagnosed as {{id}}.'
  fr: 'L’erreur {{name}} est diagnostiquée comme {{id}}.'
boundDisagrees:
  en: 'On case {{id}}, c is {{number c 10}} but the reference’s bound gives {{number bound 10}}. Correct one of them.'
  fr: 'Pour le cas {{id}}, c vaut {{number c 10}} mais bound, dans le corrigé, donne {{number bound 10}}. Corrigez l’un des deux.'
trialsDisagree:
  en: 'On case {{id}}, c is {{number c 6}} but the reference takes {{number mean}} trials a draw. Correct one of them.'
  fr: 'Pour le cas {{id}}, c vaut {{number c 6}} mais le corrigé fait {{number mean}} essais par tirage. Corrigez l’un des deux.'
coversBadly:
  en: 'On case {{id}} ({{label}}), the solution’s interval covers only about {{percent share 2}} at n = {{number n}}, not 95%. Raise n for this case, or use a better interval.'
  fr: 'Pour le cas {{id}} ({{label}}), l’intervalle du corrigé ne couvre qu’environ {{percent share 2}} avec n = {{number n}}, et non 95 %. Augmentez n pour ce cas, ou prenez un meilleur intervalle.'
hardlyMoves:
  en: 'On the case {{id}}, the solution moves in under 2% of the chains in five steps, so an answer that never moves could pass. Choose parameters at which it moves more.'
  fr: 'Dans le cas {{id}}, le corrigé bouge dans moins de 2 % des chaînes en cinq pas : une réponse immobile pourrait réussir. Choisissez des paramètres où il bouge davantage.'
heavyTails:
  en: 'On case {{id}} ({{label}}), the solution’s estimates have a kurtosis of {{number kurtosis 2}} at n = {{number n}}, where a normal law has 3. The tests could then fail a right answer. Raise n, or use a method whose terms have lighter tails.'
  fr: 'Pour le cas {{id}} ({{label}}), les estimations du corrigé ont un kurtosis de {{number kurtosis 2}} avec n = {{number n}}, contre 3 pour une loi normale. Les tests pourraient refuser une réponse juste. Augmentez n, ou prenez une méthode dont les termes ont des queues plus légères.'
undercut:
  en: 'On case {{id}}, the least cost is given as {{number least 8}}, but the solution finds {{number undercut 8}}. Correct "value".'
  fr: 'Pour le cas {{id}}, le coût minimal annoncé est {{number least 8}}, mais le corrigé trouve {{number undercut 8}}. Corrigez « value ».'
progress:
  en: '… {{id}}: {{step}} ({{seconds}} s)'
  fr: '… {{id}} : {{step}} ({{seconds}} s)'
step.cost:
  en: 'timing the solution'
  fr: 'chronométrage du corrigé'
step.key:
  en: 'running the solution to build the key'
  fr: 'exécution du corrigé pour construire la clé'
step.solution:
  en: 'grading the solution and the starter'
  fr: 'correction du corrigé et du squelette'
step.mistake:
  en: 'grading the mistake {{name}}'
  fr: 'correction de l’erreur {{name}}'
step.audit:
  en: 'comparing the key with a larger sample, which --no-deep leaves out'
  fr: 'comparaison de la clé à un échantillon plus grand, que --no-deep omet'
step.edits:
  en: 'trying small edits of the solution'
  fr: 'essai de petites modifications du corrigé'
costly:
  en: 'On case {{id}}, a batch of {{number batchSize 7}} would take the solution {{#if isOverLimit}}more than{{else}}over a quarter of{{/if}} the {{number limit}} s that an answer has{{#unless isOverLimit}}, so a slower right answer could time out{{/unless}}. {{#if (eq fitting batchSize)}}Make each call cheaper, as by smaller parameters or a smaller n.{{else if fitting}}Set "draws": {{fitting}} in exercise.json.{{else}}Even the smallest batch would not fit: make each call cheaper, as by smaller parameters or a smaller n, or look for a loop that never ends.{{/if}}'
  fr: 'Pour le cas {{id}}, un lot de {{number batchSize 7}} prendrait au corrigé plus {{#unless isOverLimit}}du quart {{/unless}}des {{number limit}} s dont dispose une réponse{{#unless isOverLimit}} : une réponse juste mais plus lente pourrait dépasser le délai{{/unless}}. {{#if (eq fitting batchSize)}}Allégez chaque appel, par des paramètres ou un n plus petits.{{else if fitting}}Mettez "draws": {{fitting}} dans exercise.json.{{else}}Même le plus petit lot ne tiendrait pas : allégez chaque appel, par des paramètres ou un n plus petits, ou cherchez une boucle sans fin.{{/if}}'
fewDraws:
  en: 'With {{number size}} draws a batch, an error of about {{percent error 2}} in the distribution function is caught. Smaller errors and rare faults may pass.'
  fr: 'Avec {{number size}} tirages par lot, une erreur d’environ {{percent error 2}} sur la fonction de répartition est détectée. Des erreurs plus petites et des défauts rares peuvent passer.'
unluckyKey:
  en: 'On case {{id}}, the key differs from a larger sample of the solution (p = {{number pValue 2}}), so right answers would fail too often. Set "keySeed": {{seed}} in exercise.json to draw another. If that does not help, the solution and the law differ slightly.'
  fr: 'Pour le cas {{id}}, la clé diffère d’un échantillon plus grand du corrigé (p = {{number pValue 2}}) : des réponses justes échoueraient trop souvent. Mettez "keySeed": {{seed}} dans exercise.json pour en tirer une autre. Si cela ne suffit pas, le corrigé et la loi diffèrent légèrement.'
startsDiffer:
  en: 'On case {{id}}, two independent ways of drawing from the log-density disagree (p = {{number pValue 2}}), so the chains may not start from the target. Narrow the box around the mass, or choose a target with fewer modes or a less bent shape.'
  fr: 'Pour le cas {{id}}, deux façons indépendantes de tirer selon la log-densité divergent (p = {{number pValue 2}}) : les chaînes ne partent peut-être pas de la cible. Resserrez le pavé autour de la masse, ou choisissez une cible moins courbée ou avec moins de modes.'
editPasses:
  en: '{{file}}:{{line}} still earns full marks {{#if text}}as `{{text}}`{{else}}when it is moved or left out{{/if}}. {{#if parameter}}No case can tell the two apart, but another value of {{parameter}} would. Add a case with one.{{else}}Its results differ. If it is not another right answer, add a case on which it shows.{{/if}}'
  fr: '{{file}}:{{line}} obtient encore tous les points {{#if text}}sous la forme `{{text}}`{{else}}une fois déplacée ou retirée{{/if}}. {{#if parameter}}Aucun cas ne distingue les deux versions, mais une autre valeur de {{parameter}} le ferait. Ajoutez un tel cas.{{else}}Ses résultats diffèrent. Si ce n’est pas une autre réponse juste, ajoutez un cas qui la révèle.{{/if}}'
