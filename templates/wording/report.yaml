mark:
  en: 'Mark:'
  fr: 'Note :'
passedCount:
  en: '{{passed}} of {{total}} {{plural total "exercise" "exercises"}} passed'
  fr: '{{passed}} {{plural passed "exercice réussi" "exercices réussis"}} sur {{total}}'
pending:
  en: 'This mark is not final: the grader failed on an exercise, through no fault of yours. Tell your instructor.'
  fr: 'Cette note n’est pas définitive : le correcteur a échoué sur un exercice, sans que vous y soyez pour rien. Prévenez votre enseignant.'
fault:
  en: 'not graded'
  fr: 'non noté'
nothingSubmitted:
  en: 'No work was received.'
  fr: 'Aucun travail n’a été reçu.'
late:
  en: 'This work was handed in late. Points taken off: {{penalty}}.'
  fr: 'Ce travail a été rendu en retard. Points retirés : {{penalty}}.'
overridden:
  en: 'Your instructor set this mark; it would otherwise be {{computed}}.{{#if reason}} Reason: {{reason}}{{/if}}'
  fr: 'Cette note a été fixée par votre enseignant ; elle serait sinon de {{computed}}.{{#if reason}} Motif : {{reason}}{{/if}}'
allPassed:
  en: 'Every test passed. There is nothing to fix.'
  fr: 'Tous les tests sont réussis. Il n’y a rien à corriger.'
fixFirst:
  en: 'Fix first:'
  fr: 'À corriger d’abord :'
exercises:
  en: 'Exercises'
  fr: 'Exercices'
note:
  en: 'Note:'
  fr: 'Remarque :'
evidence:
  en: 'Pictures, code, tests and statement'
  fr: 'Figures, code, tests et énoncé'
evidenceWithoutPictures:
  en: 'Code, tests and statement'
  fr: 'Code, tests et énoncé'
lesson:
  en: 'The lesson: what makes a good generator?'
  fr: 'La leçon : qu’est-ce qu’un bon générateur ?'
pictures:
  en: 'Pictures'
  fr: 'Figures'
morePictures:
  en: 'More pictures'
  fr: 'Autres figures'
faultUnseen:
  en: 'What these pictures show passed its tests. The fault is elsewhere: see the message above.'
  fr: 'Ce que montrent ces figures a réussi les tests. L’erreur est ailleurs : voyez le message ci-dessus.'
code:
  en: 'Your code'
  fr: 'Votre code'
omitted:
  en: '{{number count}} {{plural count "line" "lines"}} not shown'
  fr: '{{number count}} {{plural count "ligne non affichée" "lignes non affichées"}}'
output:
  en: 'What your code printed'
  fr: 'Ce que votre code a affiché'
tests:
  en: 'Tests'
  fr: 'Tests'
testCount:
  en: '{{passed}} of {{total}} passed'
  fr: '{{passed}} {{plural passed "réussi" "réussis"}} sur {{total}}'
passedTests:
  en: '{{count}} {{plural count "test" "tests"}} passed'
  fr: '{{count}} {{plural count "test réussi" "tests réussis"}}'
howToRead:
  en: 'One sign for each case; open a test for its numbers. The p-value is the chance that a correct answer would stray this far. A test fails only below its threshold, which bad luck all but never reaches.'
  fr: 'Un signe par cas ; ouvrez un test pour voir ses valeurs. La p-valeur est la probabilité qu’une réponse correcte s’écarte autant. Un test n’échoue que sous son seuil, que la malchance n’atteint presque jamais.'
case:
  en: 'Case'
  fr: 'Cas'
verdict:
  en: 'Verdict'
  fr: 'Verdict'
statistic:
  en: 'Statistic'
  fr: 'Statistique'
pValue:
  en: 'p-value'
  fr: 'p-valeur'
threshold:
  en: 'Threshold'
  fr: 'Seuil'
sampleSize:
  en: 'Sample'
  fr: 'Effectif'
statement:
  en: 'Statement'
  fr: 'Énoncé'
replay:
  en: 'To replay this result:'
  fr: 'Pour reproduire ce résultat :'
footer:
  en: 'Graded by montegrade. The same code and seed always give the same result.'
  fr: 'Corrigé par montegrade. Le même code et la même graine donnent toujours le même résultat.'
noTemplateFolder:
  en: 'There is no template folder at {{folder}}. Correct "templates" in the assignment file, or remove it.'
  fr: 'Il n’y a pas de dossier de gabarits à l’emplacement {{folder}}. Corrigez "templates" dans le fichier du devoir, ou retirez-le.'
templateSyntax:
  en: '{{file}} is not a valid Handlebars template. Correct it, or remove it to use the built-in one. {{reason}}'
  fr: '{{file}} n’est pas un gabarit Handlebars valide. Corrigez-le, ou retirez-le pour utiliser celui d’origine. {{reason}}'
templateFailed:
  en: 'A page could not be made with the templates in {{folder}}: {{reason}}. Compare them with the built-in ones of the same name.'
  fr: 'Impossible de produire une page avec les gabarits de {{folder}} : {{reason}}. Comparez-les aux gabarits d’origine de même nom.'
adjusted:
  en: 'Your instructor changed this mark by {{adjust}}; it was {{computed}}.{{#if reason}} Reason: {{reason}}{{/if}}'
  fr: 'Votre enseignant a modifié cette note de {{adjust}} ; elle était de {{computed}}.{{#if reason}} Motif : {{reason}}{{/if}}'
comment:
  en: 'From your instructor: {{comment}}'
  fr: 'De votre enseignant : {{comment}}'
excused:
  en: 'You are excused from this. It does not count for or against you.'
  fr: 'Vous en êtes dispensé(e). Cela ne compte ni pour vous ni contre vous.'
excusedShort:
  en: 'excused'
  fr: 'dispense'
scaled:
  en: 'The exercises that count give {{earned}} out of {{possible}}, which makes {{score}} out of {{max}}.'
  fr: 'Les exercices qui comptent donnent {{earned}} sur {{possible}}, soit {{score}} sur {{max}}.'
question:
  en: 'Written question {{position}}'
  fr: 'Question à rédiger {{position}}'
noAnswer:
  en: 'No answer was found. It belongs in {{id}}.md, or in a picture or a PDF of that name.'
  fr: 'Aucune réponse n’a été trouvée. Elle est attendue dans {{id}}.md, ou dans une image ou un PDF de ce nom.'
yourAnswer:
  en: 'Your answer'
  fr: 'Votre réponse'
