exercise:
  en: 'Exercise'
  fr: 'Exercice'
exercises:
  en: 'Exercises, in the order above'
  fr: 'Exercices, dans l’ordre ci-dessus'
verdict:
  en: 'Verdict'
  fr: 'Verdict'
mark:
  en: 'Mark'
  fr: 'Note'
mean:
  en: 'Mean'
  fr: 'Moyenne'
passed:
  en: 'Passed'
  fr: 'Réussites'
student:
  en: 'Student'
  fr: 'Étudiant'
noMark:
  en: 'no mark: the grader failed'
  fr: 'pas de note : le correcteur a échoué'
cut:
  en: 'GitHub has no room for the rest. The report has it all.'
  fr: 'GitHub n’a pas de place pour la suite. Tout figure dans le rapport.'
notJunit:
  en: '--junit: {{file}} exists and is not a JUnit report, so it is left alone. Name the file to write, as in --junit reports/junit.xml.'
  fr: '--junit : {{file}} existe et n’est pas un rapport JUnit ; il reste intact. Indiquez le fichier à écrire, par exemple --junit reports/junit.xml.'
withheld:
  en: 'no mark yet'
  fr: 'pas encore de note'
