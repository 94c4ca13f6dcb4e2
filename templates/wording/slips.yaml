# What is said of a slip, and of a mark under partial marking.
line.only:
  en: 'One small change on this line makes your answer right.{{#if isTrap}} In JavaScript, the line does not do what it seems to say.{{/if}}'
  fr: 'Une petite modification de cette ligne rend votre réponse juste.{{#if isTrap}} En JavaScript, la ligne ne fait pas ce qu’elle semble dire.{{/if}}'
line.first:
  en: 'Two small changes make your answer right. One is on this line.'
  fr: 'Deux petites modifications rendent votre réponse juste. L’une porte sur cette ligne.'
line.second:
  en: 'The other change is on this line.'
  fr: 'L’autre modification porte sur cette ligne.'
change:
  en: 'The change:'
  fr: 'La modification :'
credit.criteria:
  en: 'The mark is the sum of the criteria that your answer meets. Each is earned whole or not at all.'
  fr: 'La note est la somme des critères que votre réponse remplit. Chacun est acquis en entier ou pas du tout.'
credit.slip:
  en: 'Your answer is right but for a slip, so it earns {{percent share}} of the points.'
  fr: 'Votre réponse est juste à une étourderie près, et reçoit donc {{percent share}} des points.'
credit.other-method:
  en: 'The exercise is about a method that your answer does not follow, so it earns at most {{percent share}} of the points.'
  fr: 'L’exercice porte sur une méthode que votre réponse ne suit pas : elle reçoit donc au plus {{percent share}} des points.'
credit.unrelated:
  en: 'Points for the method or the interval need a real attempt at what is asked, and your values are too far from it.'
  fr: 'Les points de méthode ou d’intervalle demandent une vraie tentative, et vos valeurs sont trop loin de ce qui est demandé.'
mark:
  en: 'Mark: {{number score}}/{{number maxScore}}. {{message}}'
  fr: 'Note : {{number score}}/{{number maxScore}}. {{message}}'
count:
  en: '{{number count}} {{plural count "answer is" "answers are"}} one slip from right. With --marking partial, {{plural count "it earns" "they earn"}} most of the points.'
  fr: '{{number count}} {{plural count "réponse est juste" "réponses sont justes"}} à une étourderie près. Avec --marking partial, {{plural count "elle reçoit" "elles reçoivent"}} l’essentiel des points.'
heading:
  en: 'Slips and their repairs'
  fr: 'Étourderies et corrections'
proof:
  en: 'With its change, each of these answers earns full marks on fresh streams.'
  fr: 'Avec sa modification, chacune de ces réponses obtient tous les points sur de nouveaux flux.'
more:
  en: 'More slips'
  fr: 'Autres étourderies'
