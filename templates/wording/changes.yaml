heading:
  en: '{{count}} {{plural count "mark has" "marks have"}} changed since this homework was last graded here:'
  fr: '{{count}} {{plural count "note a changé" "notes ont changé"}} depuis la dernière correction de ce devoir dans ce dossier :'
none:
  en: 'No mark has changed since this homework was last graded here.'
  fr: 'Aucune note n’a changé depuis la dernière correction de ce devoir dans ce dossier.'
student:
  en: '{{student}}: {{before}} → {{after}} ({{reasons}})'
  fr: '{{student}} : {{before}} → {{after}} ({{reasons}})'
separator:
  en: ';'
  fr: ','
noMark:
  en: 'no mark'
  fr: 'sans note'
newStudent:
  en: 'not in the earlier run'
  fr: 'ne figurait pas dans la correction précédente'
goneStudent:
  en: 'no longer in the download or on the roster'
  fr: 'ne figure plus dans le téléchargement ni sur la liste'
overrideGone:
  en: 'the override of {{id}} no longer applies: was --overrides left out?'
  fr: 'la note manuelle pour {{id}} ne s’applique plus : avez-vous oublié --overrides ?'
overrideNew:
  en: 'a new override of {{id}}'
  fr: 'nouvelle note manuelle pour {{id}}'
overrideChanged:
  en: 'the override of {{id}} has changed'
  fr: 'la note manuelle pour {{id}} a changé'
penalty:
  en: 'the late penalty went from {{number before}} to {{number after}}'
  fr: 'la pénalité de retard passe de {{number before}} à {{number after}}'
withheld:
  en: 'there may be work that could not be graded'
  fr: 'il existe peut-être un travail qui n’a pas pu être noté'
settled:
  en: 'nothing suggests any longer that work is missing'
  fr: 'plus rien n’indique qu’un travail manque'
workArrived:
  en: 'their work is now in the download'
  fr: 'son travail figure maintenant dans le téléchargement'
workGone:
  en: 'their work is no longer in the download'
  fr: 'son travail ne figure plus dans le téléchargement'
fault:
  en: '{{list ids}}: the grader failed in one of the two runs'
  fr: '{{list ids}} : le correcteur a échoué lors de l’une des deux corrections'
work:
  en: '{{list ids}}: the work has changed'
  fr: '{{list ids}} : le travail a changé'
workOrGrader:
  en: '{{list ids}}: the work, the settings or the grader have changed'
  fr: '{{list ids}} : le travail, les réglages ou le correcteur ont changé'
points:
  en: '{{list ids}}: the assignment’s points have changed'
  fr: '{{list ids}} : le barème a changé'
seed:
  en: '{{list ids}}: the same work, with another seed'
  fr: '{{list ids}} : même travail, avec une autre graine'
settings:
  en: '{{list ids}}: the same work, but the exercise, the settings or the grader have changed'
  fr: '{{list ids}} : même travail, mais l’exercice, les réglages ou le correcteur ont changé'
limits:
  en: '{{list ids}}: the same work and settings, so it may be close to a limit of time or memory'
  fr: '{{list ids}} : même travail et mêmes réglages ; il frôle peut-être une limite de temps ou de mémoire'
exercises:
  en: 'the list of exercises has changed'
  fr: 'la liste des exercices a changé'
