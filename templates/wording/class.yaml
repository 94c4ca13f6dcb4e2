heading:
  en: 'Class report'
  fr: 'Bilan de la classe'
counts:
  en: '{{number students}} {{plural students "student" "students"}}, {{number submitted}} handed in, {{exercises}} {{plural exercises "exercise" "exercises"}}.'
  fr: '{{number students}} {{plural students "étudiant" "étudiants"}}, {{number submitted}} {{plural submitted "rendu" "rendus"}}, {{exercises}} {{plural exercises "exercice" "exercices"}}.'
toGrid:
  en: 'Go to the marks'
  fr: 'Aller aux notes'
mean:
  en: 'Mean'
  fr: 'Moyenne'
shard:
  en: 'This is part {{index}} of {{count}} of the class. Join the parts with montegrade merge.'
  fr: 'Ceci est la partie {{index}} sur {{count}} de la classe. Réunissez les parties avec montegrade merge.'
attention:
  en: 'Needs your attention'
  fr: 'À examiner'
noAttention:
  en: 'Nothing: no doubtful file, time-out, override or grader fault.'
  fr: 'Rien : ni fichier douteux, ni délai dépassé, ni note modifiée, ni défaillance du correcteur.'
attention.faults:
  en: 'Grader faults, with no mark given'
  fr: 'Défaillances du correcteur, sans note attribuée'
attention.notes:
  en: 'Files and submissions to check'
  fr: 'Fichiers et rendus à vérifier'
attention.timeouts:
  en: 'Time-outs'
  fr: 'Délais dépassés'
attention.overrides:
  en: 'Overridden marks'
  fr: 'Notes modifiées'
overridden:
  en: '{{score}} instead of {{computed}}. {{reason}}'
  fr: '{{score}} au lieu de {{computed}}. {{reason}}'
distribution:
  en: 'Distribution of marks'
  fr: 'Répartition des notes'
distributionCaption:
  en: '{{number count}} {{plural count "mark" "marks"}} from {{lowest}} to {{highest}}, median {{median}}. Students who handed in nothing, or whose mark is not final, are left out.'
  fr: '{{number count}} {{plural count "note" "notes"}} de {{lowest}} à {{highest}}, médiane {{median}}. Les étudiants sans rendu ou sans note définitive ne sont pas comptés.'
noMarks:
  en: 'There is no mark yet.'
  fr: 'Il n’y a pas encore de note.'
mark:
  en: 'Mark'
  fr: 'Note'
students:
  en: 'Students'
  fr: 'Étudiants'
student:
  en: 'Student'
  fr: 'Étudiant'
passRates:
  en: 'Pass rate by exercise'
  fr: 'Taux de réussite par exercice'
mistakes:
  en: 'Most common mistakes'
  fr: 'Erreurs les plus fréquentes'
moreMistakes:
  en: 'Other mistakes'
  fr: 'Autres erreurs'
forExample:
  en: 'For example:'
  fr: 'Par exemple :'
who:
  en: 'Who'
  fr: 'Qui'
grid:
  en: 'Marks by student'
  fr: 'Notes par étudiant'
search:
  en: 'Name, id or email'
  fr: 'Nom, identifiant ou courriel'
exercise:
  en: 'Exercise'
  fr: 'Exercice'
anyExercise:
  en: 'any'
  fr: 'tous'
anyVerdict:
  en: 'any'
  fr: 'tous'
unpassed:
  en: 'anything but passed'
  fr: 'tout sauf réussi'
shown:
  en: 'Shown:'
  fr: 'Affichés :'
late:
  en: 'late'
  fr: 'en retard'
absent:
  en: 'no work'
  fr: 'sans rendu'
gridCaption:
  en: 'Each cell links to its evidence. An asterisk marks an override.'
  fr: 'Chaque case mène au détail de la correction. Un astérisque signale une note modifiée.'
toReview:
  en: 'Review the answers'
  fr: 'Relire les réponses'
attention.copies:
  en: 'Answers that look alike, which costs nothing'
  fr: 'Réponses qui se ressemblent, sans effet sur la note'
copy.solution:
  en: '{{exercise}} is much like the reference solution: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: '{{exercise}} ressemble beaucoup à la solution de référence : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
copy.shared:
  en: '{{exercise}} has answers that are much alike: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: '{{exercise}} a des réponses qui se ressemblent beaucoup : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
waived:
  en: 'Late penalty waived. {{reason}}'
  fr: 'Pénalité de retard levée. {{reason}}'
attention.written:
  en: 'Written answers to mark'
  fr: 'Réponses rédigées à corriger'
penaltyWaived:
  en: 'waived'
  fr: 'pénalité levée'
