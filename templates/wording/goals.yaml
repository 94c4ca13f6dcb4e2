# Open problems: how an answer stands against the goal, and the ranking of a class.
result:
  en: '{{#if isMet}}You meet the goal{{else if isHidden}}You miss the goal on a hidden case{{else}}You miss the goal{{/if}}. {{#if label}}On your weakest public case ({{label}}), {{else}}Here, {{/if}}{{summary}}.'
  fr: '{{#if isMet}}Vous atteignez l’objectif{{else if isHidden}}Vous manquez l’objectif sur un cas caché{{else}}Vous manquez l’objectif{{/if}}. {{#if label}}Sur votre cas public le plus faible ({{label}}), {{else}}Ici, {{/if}}{{summary}}.'
variance:
  en: '{{#if isGain}}the gain over plain Monte Carlo is {{number seen 3}} at n = {{number n}}, for a goal of at least{{else}}the variance is {{number seen 3}} at n = {{number n}}, for a goal of at most{{/if}} {{number goal 3}}{{#unless isGain}}, a ratio of {{number ratio 2}}{{/unless}}'
  fr: '{{#if isGain}}le gain sur la méthode simple vaut {{number seen 3}} pour n = {{number n}}, pour un objectif d’au moins{{else}}la variance vaut {{number seen 3}} pour n = {{number n}}, pour un objectif d’au plus{{/if}} {{number goal 3}}{{#unless isGain}}, soit un rapport de {{number ratio 2}}{{/unless}}'
jump:
  en: 'the mean squared jump{{#if slowest}} of {{worded slowest}}, the slowest,{{/if}} is {{number jump 2}} times its variance{{#if calls}} for each call ({{number calls 2}} a step){{/if}}, for a goal of at least {{number goal.jump 2}}{{#if goal.moving}}; {{percent moving}} of the steps move, for a goal of {{percent goal.moving}}{{/if}}'
  fr: 'le saut quadratique moyen{{#if slowest}}, au plus bas pour {{worded slowest}},{{/if}} vaut {{number jump 2}} fois la variance{{#if calls}} par appel ({{number calls 2}} par pas){{/if}}, pour un objectif d’au moins {{number goal.jump 2}}{{#if goal.moving}} ; {{percent moving}} des pas bougent, pour un objectif de {{percent goal.moving}}{{/if}}'
share:
  en: '{{percent share 3}} of the runs end within {{number within}} of the least cost, for a goal of at least {{percent goal}}{{#if calls}}; a success takes {{number calls 3}} calls on average{{/if}}'
  fr: '{{percent share 3}} des essais finissent à moins de {{number within}} du coût minimal, pour un objectif d’au moins {{percent goal}}{{#if calls}} ; un succès demande {{number calls 3}} appels en moyenne{{/if}}'
heading:
  en: 'Open problems'
  fr: 'Problèmes ouverts'
caption:
  en: 'Valid answers are ranked by what they achieve for their evaluations, on their weakest public case. The figures are estimates, so close ranks may be chance. A rank changes no mark.'
  fr: 'Les réponses valides sont classées selon ce qu’elles tirent de leurs évaluations, sur leur cas public le plus faible. Les chiffres sont des estimations : des rangs voisins peuvent tenir au hasard. Le rang ne change aucune note.'
more:
  en: 'The other answers'
  fr: 'Les autres réponses'
missed:
  en: 'goal missed'
  fr: 'objectif manqué'
notForKind:
  en: '{{file}}: an exercise of the kind {{kind}} has no goal. Remove "goal", or choose the kind estimator, kernel or optimiser.'
  fr: '{{file}} : un exercice de type {{kind}} n’a pas d’objectif. Retirez « goal », ou choisissez le type estimator, kernel ou optimiser.'
onlyHidden:
  en: '{{file}}: {{field}} has a goal, but the exercise has none. Add "goal" to exercise.json.'
  fr: '{{file}} : {{field}} a un objectif, mais l’exercice n’en a pas. Ajoutez « goal » à exercise.json.'
noFeasiblePoint:
  en: '{{id}}: on the case {{case}}, the solution never returns an allowed point of finite cost. Keep its points between lower and upper.'
  fr: '{{id}} : dans le cas {{case}}, le corrigé ne renvoie jamais de point permis de coût fini. Gardez ses points entre lower et upper.'
coordinate:
  en: 'coordinate {{place}}'
  fr: 'la coordonnée {{place}}'
