mark:
  en: '{{number score}}/{{number maxScore}}'
  fr: '{{number score}}/{{number maxScore}}'
checked:
  en: '{{passed}} of {{count}} passed, {{number score}}/{{number maxScore}} points.'
  fr: '{{passed}} {{plural passed "réussi" "réussis"}} sur {{count}}, {{number score}}/{{number maxScore}} points.'
incomplete:
  en: 'The grader failed on part of this work, so there is no total.'
  fr: 'Le correcteur a échoué sur une partie de ce travail : il n’y a pas de total.'
conditions:
  en: 'Public cases, seed "{{seed}}", isolation: {{isolation}}.'
  fr: 'Cas publics, graine « {{seed}} », isolation : {{#if (eq isolation "process")}}processus{{else}}{{isolation}}{{/if}}.'
page:
  en: 'Report: {{path}}'
  fr: 'Rapport : {{path}}'
marks:
  en: 'Marks: {{path}}'
  fr: 'Notes : {{path}}'
evidence:
  en: '{{name}} ({{case}}{{#if hasPValue}}, {{#if isTiny}}p < 10⁻³⁰⁰{{else}}p = {{number pValue 2}}{{/if}}{{/if}}): {{message}}'
  fr: '{{name}} ({{case}}{{#if hasPValue}}, {{#if isTiny}}p < 10⁻³⁰⁰{{else}}p = {{number pValue 2}}{{/if}}{{/if}}) : {{message}}'
moreChecks:
  en: '{{more}} more failed {{plural more "test is" "tests are"}} in the report.'
  fr: '{{more}} {{plural more "autre test en échec figure" "autres tests en échec figurent"}} dans le rapport.'
output:
  en: 'Console output:'
  fr: 'Sortie de la console :'
note:
  en: 'Note: {{text}}'
  fr: 'Remarque : {{text}}'
starting:
  en: 'Input: {{layout}}. Grading {{students}} {{plural students "student" "students"}} on {{exercises}} {{plural exercises "exercise" "exercises"}}, {{jobs}} at a time.'
  fr: 'Entrée : {{layout}}. Correction de {{students}} {{plural students "étudiant" "étudiants"}} sur {{exercises}} {{plural exercises "exercice" "exercices"}}, {{jobs}} à la fois.'
isolation.bubblewrap:
  en: 'Isolation: bubblewrap (no network, no files of this machine).'
  fr: 'Isolation : bubblewrap (ni réseau, ni fichiers de cette machine).'
isolation.process:
  en: 'Isolation: a separate process under Node’s permission model. On Linux, bubblewrap adds a stronger boundary.'
  fr: 'Isolation : un processus à part, sous le modèle de permissions de Node. Sous Linux, bubblewrap ajoute une barrière plus solide.'
timeLeft:
  en: 'about {{#if minutes}}{{minutes}} min {{/if}}{{seconds}} s left'
  fr: 'encore {{#if minutes}}{{minutes}} min {{/if}}{{seconds}} s environ'
graded:
  en: 'Graded {{count}} {{plural count "student" "students"}}; the mean is {{number mean 8}}/{{number maxScore}}{{#if isPartial}}, over the {{marked}} with work and a mark{{/if}}.'
  fr: '{{count}} {{plural count "étudiant corrigé" "étudiants corrigés"}} ; la moyenne est de {{number mean 8}}/{{number maxScore}}{{#if isPartial}}, sur {{marked}} {{plural marked "rendu noté" "rendus notés"}}{{/if}}.'
noMarks:
  en: 'Graded {{count}} {{plural count "student" "students"}}; no submission has a mark.'
  fr: '{{count}} {{plural count "étudiant corrigé" "étudiants corrigés"}} ; aucun rendu n’a de note.'
withheld:
  en: 'Left blank, as what was handed in is not a file that can be graded: {{list names}}{{#if more}} and {{more}} more{{/if}}. Look at it, and give a mark with --overrides.'
  fr: 'Note laissée vide, car ce qui a été rendu n’est pas un fichier à corriger : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Consultez-le, et donnez une note avec --overrides.'
flagged:
  en: '{{flagged}} {{plural flagged "submission needs" "submissions need"}} a look: see the class page.'
  fr: '{{flagged}} {{plural flagged "rendu est" "rendus sont"}} à examiner : voyez la page de la classe.'
faults:
  en: 'The grader failed on the work of {{faults}} {{plural faults "student" "students"}}, whose marks are left blank. Run the command again; if it persists, please report the errors above.'
  fr: 'Le correcteur a échoué sur le travail de {{faults}} {{plural faults "étudiant" "étudiants"}}, dont la note est laissée vide. Relancez la commande ; si cela persiste, merci de signaler les erreurs ci-dessus.'
difficulty:
  en: '({{#if (eq difficulty 1)}}easy{{else if (eq difficulty 2)}}medium{{else}}hard{{/if}})'
  fr: '({{#if (eq difficulty 1)}}facile{{else if (eq difficulty 2)}}moyen{{else}}difficile{{/if}})'
topic.generators:
  en: 'Generators'
  fr: 'Générateurs'
topic.discrete:
  en: 'Discrete laws'
  fr: 'Lois discrètes'
topic.continuous:
  en: 'Continuous laws'
  fr: 'Lois continues'
topic.inversion:
  en: 'Inversion'
  fr: 'Inversion'
topic.mixtures:
  en: 'Mixtures'
  fr: 'Mélanges'
topic.vectors:
  en: 'Vectors'
  fr: 'Vecteurs'
topic.rejection:
  en: 'Rejection'
  fr: 'Méthode de rejet'
topic.integration:
  en: 'Integration'
  fr: 'Intégration'
topic.other:
  en: 'Other'
  fr: 'Autres'
topic.sequences:
  en: 'Samples and shuffles'
  fr: 'Échantillons et permutations'
topic.processes:
  en: 'Stochastic processes'
  fr: 'Processus aléatoires'
topic.variance-reduction:
  en: 'Variance reduction'
  fr: 'Réduction de variance'
topic.qmc:
  en: 'Quasi-Monte Carlo'
  fr: 'Quasi-Monte-Carlo'
topic.resampling:
  en: 'Resampling'
  fr: 'Rééchantillonnage'
topic.optimisation:
  en: 'Optimisation'
  fr: 'Optimisation'
topic.mcmc:
  en: 'Markov chain Monte Carlo'
  fr: 'Monte-Carlo par chaînes de Markov'
bubblewrapFailed:
  en: 'Bubblewrap is installed, but could not start Node, so it is not used: {{failure}}'
  fr: 'Bubblewrap est installé, mais n’a pas pu lancer Node ; il n’est donc pas utilisé : {{failure}}'
running:
  en: '{{running}} of {{count}} {{plural running "runs" "run"}}. This assignment does not say whether an answer is right.'
  fr: '{{running}} sur {{count}} {{plural running "s’exécute" "s’exécutent"}}. Ce devoir ne dit pas si une réponse est juste.'
