# What is said of a slip, and of a mark under partial marking.
line.only:
  en: 'One small change on this line makes your answer right.'
  fr: 'Une petite modification de cette ligne rend votre réponse juste.'
line.first:
  en: 'Two small changes make your answer right. One is on this line.'
  fr: 'Deux petites modifications rendent votre réponse juste. L’une porte sur cette ligne.'
line.second:
  en: 'The other change is on this line.'
  fr: 'L’autre modification porte sur cette ligne.'
line.both:
  en: 'Two small changes on this line make your answer right.'
  fr: 'Deux petites modifications de cette ligne rendent votre réponse juste.'
line.alternative:
  en: 'Or else one change on this line does as well. Only one of the two lines needs to change.'
  fr: 'Ou bien une modification de cette ligne-ci fait aussi bien. Une seule des deux lignes est à changer.'
slow:
  en: '{{#if isRight}}On fewer draws, at least {{number draws}} for each case{{#unless isWhole}} on which it ends in time{{/unless}}, your answer shows no fault, but it is too slow.{{else}}Your answer is also too slow.{{/if}}{{#if hasLine}} Most of its work is done on this line. What does it compute again that it could keep, or skip?{{/if}}'
  fr: '{{#if isRight}}Sur moins de tirages, au moins {{number draws}} pour chaque cas{{#unless isWhole}} où elle se termine à temps{{/unless}}, votre réponse ne montre aucun défaut, mais elle est trop lente.{{else}}Votre réponse est en outre trop lente.{{/if}}{{#if hasLine}} L’essentiel de son travail se fait à cette ligne. Que recalcule-t-elle qu’elle pourrait garder, ou éviter ?{{/if}}'
slowReview:
  en: 'The answer was judged on fewer draws than usual, so it is set aside for the instructor to read.'
  fr: 'La réponse a été jugée sur moins de tirages que d’ordinaire : elle est signalée à l’enseignant pour relecture.'
attemptReview:
  en: 'No small repair or known mistake was found for this answer, so it is set aside for the instructor to read.'
  fr: 'Aucune petite correction ni erreur connue n’a été trouvée pour cette réponse : elle est signalée à l’enseignant pour relecture.'
change:
  en: 'The change:'
  fr: 'La modification :'
credit.criteria:
  en: 'The mark is the sum of the criteria that your answer meets. Each is earned whole or not at all.'
  fr: 'La note est la somme des critères que votre réponse remplit. Chacun est acquis en entier ou pas du tout.'
credit.slip:
  en: 'Your answer is right but for a slip, so it earns {{percent share 4}} of the points.'
  fr: 'Votre réponse est juste à une étourderie près, et reçoit donc {{percent share 4}} des points.'
credit.asHandedIn:
  en: 'The mark is the sum of the criteria that your code meets as you handed it in. Each is earned whole or not at all.'
  fr: 'La note est la somme des critères que votre code remplit tel que vous l’avez rendu. Chacun est acquis en entier ou pas du tout.'
credit.twoSlips:
  en: 'Your answer is right but for two slips, so it earns {{percent share 4}} of the points.'
  fr: 'Votre réponse est juste à deux étourderies près, et reçoit donc {{percent share 4}} des points.'
credit.language:
  en: 'Your mathematics is right and only its TypeScript is not, so your answer earns {{percent share 4}} of the points.'
  fr: 'Vos mathématiques sont justes et seul leur TypeScript ne l’est pas : votre réponse reçoit donc {{percent share 4}} des points.'
credit.languageAnd:
  en: 'The mended code is marked first. {{rule}} For its faults of language, your answer keeps {{percent kept}} of that, which makes {{percent share 4}} of the points.'
  fr: 'Le code corrigé est noté d’abord. {{rule}} Du fait de ses fautes de langage, votre réponse en garde {{percent kept}}, soit {{percent share 4}} des points.'
credit.mistake:
  en: 'Your answer behaves like a known mistake, which earns {{percent share 4}} of the points.'
  fr: 'Votre réponse se comporte comme une erreur connue, qui reçoit {{percent share 4}} des points.'
credit.mistakeAndMore:
  en: 'Your answer behaves like a known mistake and has another fault too, so it earns {{percent share 4}} of the points.'
  fr: 'Votre réponse se comporte comme une erreur connue et a un autre défaut : elle reçoit donc {{percent share 4}} des points.'
credit.attempt:
  en: 'Your answer is a real attempt, so it earns {{percent share 4}} of the points.'
  fr: 'Votre réponse est une vraie tentative, et reçoit donc {{percent share 4}} des points.'
credit.slow:
  en: 'Your answer is too slow, but the draws that it had time for show no fault, so it earns {{percent share 4}} of the points.'
  fr: 'Votre réponse est trop lente, mais les tirages qu’elle a eu le temps de faire ne montrent aucun défaut : elle reçoit donc {{percent share 4}} des points.'
credit.partlySlow:
  en: 'Your answer shows no fault on the cases where it ends in time, and could not be judged on the others, so it earns {{percent share 4}} of the points.'
  fr: 'Votre réponse ne montre aucun défaut sur les cas où elle se termine à temps, et n’a pas pu être jugée sur les autres : elle reçoit donc {{percent share 4}} des points.'
credit.guess:
  en: 'Points need a simulation or a computation of what is asked. Too little of one was found here, so your answer earns none.'
  fr: 'Les points demandent une simulation ou un calcul de ce qui est demandé. Il y en a trop peu ici : votre réponse n’en reçoit donc aucun.'
credit.other-method:
  en: 'The exercise is about a method that your answer does not follow, so it earns at most {{percent share 4}} of the points.'
  fr: 'L’exercice porte sur une méthode que votre réponse ne suit pas : elle reçoit donc au plus {{percent share 4}} des points.'
credit.unrelated:
  en: 'Points for the method or the interval need a real attempt at what is asked, and your values are too far from it.'
  fr: 'Les points de méthode ou d’intervalle demandent une vraie tentative, et vos valeurs sont trop loin de ce qui est demandé.'
mark:
  en: 'Mark: {{number score}}/{{number maxScore}}. {{message}}'
  fr: 'Note : {{number score}}/{{number maxScore}}. {{message}}'
count:
  en: '{{number count}} {{plural count "answer is" "answers are"}} one slip from right, or two. With --marking partial, {{plural count "it earns" "they earn"}} a share of the points.'
  fr: '{{number count}} {{plural count "réponse est juste" "réponses sont justes"}} à une ou deux étourderies près. Avec --marking partial, {{plural count "elle reçoit" "elles reçoivent"}} une part des points.'
heading:
  en: 'Slips and their repairs'
  fr: 'Étourderies et corrections'
proof:
  en: 'With its changes, each of these answers passes the tests that it failed.'
  fr: 'Avec ses modifications, chacune de ces réponses passe les tests auxquels elle échouait.'
more:
  en: 'More slips'
  fr: 'Autres étourderies'
