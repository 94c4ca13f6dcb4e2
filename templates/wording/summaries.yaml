# The names of the default summaries of a list, of a state and of a step. Each follows "for".
length:
  en: 'the length of the list'
  fr: 'la longueur de la liste'
first:
  en: 'the first entry'
  fr: 'le premier terme'
last:
  en: 'the last entry'
  fr: 'le dernier terme'
middle:
  en: 'the middle entry'
  fr: 'le terme du milieu'
middleIncrement:
  en: 'the increment in the middle of the list'
  fr: 'l’accroissement au milieu de la liste'
sum:
  en: 'the sum of the entries'
  fr: 'la somme des termes'
largest:
  en: 'the largest entry'
  fr: 'le plus grand terme'
smallest:
  en: 'the smallest entry'
  fr: 'le plus petit terme'
squaredIncrements:
  en: 'the sum of the squared increments'
  fr: 'la somme des carrés des accroissements'
trend:
  en: 'the sum of the entries, each weighted by its position from the middle'
  fr: 'la somme des termes pondérés par leur rang compté du milieu'
state:
  en: 'the state after five steps'
  fr: 'l’état après cinq pas'
coordinate:
  en: 'coordinate {{first}} after five steps'
  fr: 'la coordonnée {{first}} après cinq pas'
pairSum:
  en: 'the sum of coordinates {{first}} and {{second}} after five steps'
  fr: 'la somme des coordonnées {{first}} et {{second}} après cinq pas'
pairDifference:
  en: 'the difference of coordinates {{first}} and {{second}} after five steps'
  fr: 'la différence des coordonnées {{first}} et {{second}} après cinq pas'
coordinateSum:
  en: 'the sum of the coordinates after five steps'
  fr: 'la somme des coordonnées après cinq pas'
norm:
  en: 'the norm of the state after five steps'
  fr: 'la norme de l’état après cinq pas'
moves:
  en: 'whether a step moves'
  fr: 'l’indicatrice qu’un pas change l’état'
changes:
  en: 'the number of coordinates that a step changes'
  fr: 'le nombre de coordonnées changées par un pas'
distance:
  en: 'the length of a move'
  fr: 'la longueur d’un déplacement'
jump:
  en: 'the change {{#if first}}of coordinate {{first}} {{/if}}in one step'
  fr: 'la variation {{#if first}}de la coordonnée {{first}} {{/if}}en un pas'
jumpFrom:
  en: 'the change {{#if isVector}}of coordinate 1 {{/if}}in one step from zone {{zone}} of the target’s {{zones}}, counted from the left'
  fr: 'la variation {{#if isVector}}de la coordonnée 1 {{/if}}en un pas depuis la zone {{zone}} sur {{zones}} de la cible, en partant de la gauche'
crossProduct:
  en: 'the area that one step sweeps around 0, in coordinates {{first}} and {{second}}'
  fr: 'l’aire balayée autour de 0 par un pas, dans les coordonnées {{first}} et {{second}}'
