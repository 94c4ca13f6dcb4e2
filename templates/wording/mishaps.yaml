onCase:
  en: '{{what}} ({{#unless secret}}case: {{/unless}}{{label}})'
  fr: '{{what}} ({{#unless secret}}cas : {{/unless}}{{label}})'
withheld:
  en: 'Your code threw an error or returned the wrong kind of value. The details are withheld on a hidden case: try other parameters in the stated range.'
  fr: 'Votre code a levé une erreur ou renvoyé une valeur du mauvais type. Le détail n’est pas donné pour un cas caché : essayez d’autres paramètres du domaine indiqué.'
noFile:
  en: 'No file was found for this exercise. Save your answer as {{id}}.ts.'
  fr: 'Aucun fichier pour cet exercice. Enregistrez votre réponse sous le nom {{id}}.ts.'
graderFault:
  en: 'The grader itself failed on this exercise, so it has no mark yet. This is not your fault: tell your instructor.'
  fr: 'Le correcteur lui-même a échoué sur cet exercice, qui n’a donc pas encore de note. Vous n’y êtes pour rien : prévenez votre enseignant.'
syntax:
  en: 'Syntax error: {{detail}}'
  fr: 'Erreur de syntaxe : {{detail}}'
forbiddenImport:
  en: 'The import of "{{detail}}" is not allowed. Import only your own files and montegrade/math, with plain import statements.'
  fr: 'L’import de « {{detail}} » n’est pas permis. N’importez que vos propres fichiers et montegrade/math, avec de simples instructions import.'
missingImport:
  en: '"{{detail}}" is imported, but is not among the files. Hand it in too, or correct its name.'
  fr: '« {{detail}} » est importé, mais ne figure pas parmi les fichiers. Rendez-le aussi, ou corrigez son nom.'
reservedName:
  en: 'The name {{detail}} is reserved for the grader. Choose another.'
  fr: 'Le nom {{detail}} est réservé au correcteur. Choisissez-en un autre.'
tooLarge:
  en: 'This file and its imports hold more than {{number limit}} characters. Hand in only the code that the exercise needs.'
  fr: 'Ce fichier et ses imports dépassent {{number limit}} caractères. Ne rendez que le code utile à l’exercice.'
tooComplex:
  en: 'The compiler ran out of time or memory on this file. Look for a very deep expression or a recursive type, and simplify it.'
  fr: 'Le compilateur a manqué de temps ou de mémoire sur ce fichier. Cherchez une expression très imbriquée ou un type récursif, et simplifiez.'
typeError:
  en: 'Type error, which this assignment does not allow: {{detail}}'
  fr: 'Erreur de type, ce que ce devoir n’admet pas : {{detail}}'
missingExport:
  en: 'No function named {{detail}} is exported. Declare it as in the starter: export function {{detail}}(…).'
  fr: 'Aucune fonction nommée {{detail}} n’est exportée. Déclarez-la comme dans le squelette : export function {{detail}}(…).'
wrongType:
  en: '{{name}} returned {{seen}}, but must return {{#if (eq expected "number")}}a number{{else if (eq expected "estimate")}}{ value, low, high }, three numbers{{else if (eq expected "value")}}{ value }, which holds a number{{else if (eq expected "list")}}an array of numbers{{else if (eq expected "values")}}a number, an array of numbers, or rows of equal length{{else}}an array of {{expected}} numbers{{/if}}.{{#if (eq seen "undefined")}} Is there a path through it that ends without a return?{{/if}}'
  fr: '{{name}} a renvoyé {{seen}}, mais doit renvoyer {{#if (eq expected "number")}}un nombre{{else if (eq expected "estimate")}}{ value, low, high }, trois nombres{{else if (eq expected "value")}}{ value }, qui contient un nombre{{else if (eq expected "list")}}un tableau de nombres{{else if (eq expected "values")}}un nombre, un tableau de nombres ou des lignes de même longueur{{else}}un tableau de {{expected}} nombres{{/if}}.{{#if (eq seen "undefined")}} Un chemin se termine-t-il sans return ?{{/if}}'
threw:
  en: 'Your code threw {{detail}}'
  fr: 'Votre code a levé {{detail}}'
unfinished:
  en: 'This is still the starter. Replace the line that throws TODO with your answer.'
  fr: 'C’est encore le squelette. Remplacez la ligne qui lève TODO par votre réponse.'
recursion:
  en: 'The calls went too deep and overflowed the stack. Does the recursion always reach a case that ends it?'
  fr: 'Les appels se sont trop imbriqués et la pile a débordé. La récursion atteint-elle toujours un cas d’arrêt ?'
endlessLoop:
  en: 'A loop was still running after {{number limit}} turns in one call. Can its condition ever become false?'
  fr: 'Une boucle tournait encore après {{number limit}} tours dans un seul appel. Sa condition peut-elle devenir fausse ?'
neverAccepts:
  en: 'One call took more than {{number limit}} uniforms without returning. Can the test that ends your loop ever succeed? A comparison with NaN never does.'
  fr: 'Un appel a pris plus de {{number limit}} uniformes sans se terminer. Le test qui arrête votre boucle peut-il réussir ? Une comparaison avec NaN échoue toujours.'
cpu:
  en: 'One batch of calls needs more than {{number limit}} s of CPU time, far more than the usual algorithm. Look for a loop that does not end, or heavy work repeated at every call.'
  fr: 'Une série d’appels demande plus de {{number limit}} s de calcul, bien plus que l’algorithme usuel. Cherchez une boucle sans fin, ou un calcul lourd refait à chaque appel.'
memory:
  en: 'Your code used more than {{number limit}} MB of memory. Look for an array that keeps growing.'
  fr: 'Votre code a utilisé plus de {{number limit}} Mo de mémoire. Cherchez un tableau qui ne cesse de grandir.'
tooLong:
  en: 'sample returned a list of more than {{detail}} numbers, which is the most that this exercise allows. What ends the loop that fills it, and does the list start empty at each call?'
  fr: 'sample a renvoyé une liste de plus de {{detail}} nombres, le maximum pour cet exercice. Qu’est-ce qui arrête la boucle qui la remplit, et la liste repart-elle vide à chaque appel ?'
