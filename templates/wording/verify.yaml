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
