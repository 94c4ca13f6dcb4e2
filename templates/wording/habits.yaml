# Faults of language, each with its TypeScript spelling. A page shows what is between backticks as code.
alsoOn:
  en: 'The same goes for {{plural count "line" "lines"}} {{list others}}.'
  fr: 'Il en va de même {{plural count "à la ligne" "aux lignes"}} {{list others}}.'
mendedRight:
  en: 'With that mended, your answer passes every test.'
  fr: 'Une fois cela corrigé, votre réponse passe tous les tests.'
mendedWrong:
  en: 'Your code was run again with these faults mended, and still does not pass. What follows is about the mended code.'
  fr: 'Votre code a été relancé une fois ces fautes corrigées, et ne passe toujours pas. La suite porte sur le code corrigé.'
foreign:
  en: 'This answer is written in {{language}}, and only TypeScript can be run. Start again from the starter, and carry your steps over one by one. The phrasebook gives the TypeScript for what you know from R and Python.'
  fr: 'Cette réponse est écrite en {{language}}, et seul TypeScript peut être exécuté. Repartez du squelette, et reportez-y vos étapes une à une. Le lexique donne l’équivalent TypeScript de ce que vous connaissez en R et en Python.'
foreignReview:
  en: 'The answer is in {{language}} and could not be tested, so it is set aside for the instructor to read.'
  fr: 'La réponse est en {{language}} et n’a pas pu être testée : elle est signalée à l’enseignant pour relecture.'
borrowedReview:
  en: 'The answer was tested with a stand-in for a sampler that it does not define, so it is set aside for the instructor to read.'
  fr: 'La réponse a été testée avec un substitut pour un générateur qu’elle ne définit pas : elle est signalée à l’enseignant pour relecture.'
spelling:
  en: 'In TypeScript, write `{{right}}` in place of `{{wrong}}`.'
  fr: 'En TypeScript, écrivez `{{right}}` au lieu de `{{wrong}}`.'
comment:
  en: 'In TypeScript a comment starts with `//`, not with `{{wrong}}`.'
  fr: 'En TypeScript, un commentaire commence par `//`, et non par `{{wrong}}`.'
wholeDivision:
  en: '`{{wrong}}` is not a division in TypeScript. For the whole part of a quotient, write `Math.floor(a / b)`.'
  fr: '`{{wrong}}` n’est pas une division en TypeScript. Pour la partie entière d’un quotient, écrivez `Math.floor(a / b)`.'
library:
  en: 'TypeScript has no such library, so remove this line. Functions such as `Math.log` need no import, and randomness comes from `rng()`.'
  fr: 'Cette bibliothèque n’existe pas en TypeScript : supprimez la ligne. Les fonctions comme `Math.log` n’ont pas besoin d’import, et le hasard vient de `rng()`.'
arrow:
  en: 'In TypeScript, assign with `=`. It reads `x <- y` as the test “is x less than −y?”.'
  fr: 'En TypeScript, on affecte avec `=`. `x <- y` s’y lit comme le test « x est-il inférieur à −y ? ».'
unclosed:
  en: 'A `{{wrong}}` on this line is never closed. Add its `{{right}}`.'
  fr: 'Un `{{wrong}}` de cette ligne n’est jamais refermé. Ajoutez son `{{right}}`.'
unopened:
  en: 'A `{{wrong}}` on this line closes nothing. Remove it, or add the one that opens it.'
  fr: 'Un `{{wrong}}` de cette ligne ne referme rien. Supprimez-le, ou ajoutez celui qui l’ouvre.'
typeFirst:
  en: 'In TypeScript no type comes before a name. Declare a variable with `let x = 0`, and a function with `function f(x)`.'
  fr: 'En TypeScript, aucun type ne précède un nom. Déclarez une variable par `let x = 0`, et une fonction par `function f(x)`.'
reserved:
  en: '`{{name}}` is a keyword of TypeScript, and cannot name a variable. Choose another name, such as `{{name}}_`.'
  fr: '`{{name}}` est un mot réservé de TypeScript, et ne peut pas nommer une variable. Choisissez un autre nom, comme `{{name}}_`.'
loop:
  en: 'In TypeScript, this loop is written `{{right}} { … }`.'
  fr: 'En TypeScript, cette boucle s’écrit `{{right}} { … }`.'
loopCommas:
  en: 'The three parts of a `for` are separated by semicolons: `for (let i = 0; i < n; i++)`.'
  fr: 'Les trois parties d’un `for` sont séparées par des points-virgules : `for (let i = 0; i < n; i++)`.'
condition:
  en: 'In TypeScript the whole condition goes in parentheses: `{{keyword}} (…) { … }`.'
  fr: 'En TypeScript, toute la condition va entre parenthèses : `{{keyword}} (…) { … }`.'
block:
  en: 'In TypeScript a block goes between `{` and `}`. Indentation, a colon or `end` does not make one.'
  fr: 'En TypeScript, un bloc va entre `{` et `}`. Ni l’indentation, ni les deux-points, ni `end` n’en font un.'
choice:
  en: 'In TypeScript, a choice between two values is written `test ? a : b`.'
  fr: 'En TypeScript, le choix entre deux valeurs s’écrit `test ? a : b`.'
severalAtOnce:
  en: 'To set several variables at once, put them in square brackets: `[x, y] = [a, b]`.'
  fr: 'Pour affecter plusieurs variables à la fois, mettez-les entre crochets : `[x, y] = [a, b]`.'
product:
  en: 'In TypeScript every product needs its `*`, as in `2 * (1 - u)`.'
  fr: 'En TypeScript, tout produit demande son `*`, comme dans `2 * (1 - u)`.'
export:
  en: 'The grader sees only what is exported. Write `export function {{name}}(…)`.'
  fr: 'Le correcteur ne voit que ce qui est exporté. Écrivez `export function {{name}}(…)`.'
exportName:
  en: 'The grader looks for a function named `{{name}}`. Give that name to `{{wrong}}`.'
  fr: 'Le correcteur cherche une fonction nommée `{{name}}`. Donnez ce nom à `{{wrong}}`.'
signature:
  en: 'The parameters come together, as one object, in the place that the starter shows. Write `{{right}}`.'
  fr: 'Les paramètres arrivent ensemble, dans un seul objet, à la place qu’indique le squelette. Écrivez `{{right}}`.'
notPassed:
  en: '`{{name}}` is not known inside `{{owner}}`. Add it to the parameters of `{{owner}}`, and pass it in each call.'
  fr: '`{{name}}` n’est pas connu dans `{{owner}}`. Ajoutez-le aux paramètres de `{{owner}}`, et passez-le à chaque appel.'
notTaken:
  en: 'This function uses `{{name}}` without taking it. Name it among its parameters, as the starter does.'
  fr: 'Cette fonction utilise `{{name}}` sans le recevoir. Nommez-le parmi ses paramètres, comme le fait le squelette.'
parameterName:
  en: 'The exercise has no parameter `{{wrong}}`. Its name is `{{right}}`.'
  fr: 'L’exercice n’a pas de paramètre `{{wrong}}`. Son nom est `{{right}}`.'
call:
  en: 'This call does not give the function what it takes. Write `{{right}}` in place of `{{wrong}}`.'
  fr: 'Cet appel ne donne pas à la fonction ce qu’elle attend. Écrivez `{{right}}` au lieu de `{{wrong}}`.'
undeclared:
  en: 'In TypeScript a variable is declared before it is used: write `let {{name}} = …` the first time.'
  fr: 'En TypeScript, une variable se déclare avant de servir : écrivez `let {{name}} = …` la première fois.'
outOfBlock:
  en: '`{{name}}` is declared inside a block, and exists only there. Write `let {{name}};` before the block, and `{{name}} = …` inside it.'
  fr: '`{{name}}` est déclaré dans un bloc, et n’existe que là. Écrivez `let {{name}};` avant le bloc, et `{{name}} = …` dedans.'
declaredAgain:
  en: '`{{name}}` is declared already. To change it, write `{{name}} = …` without `let` or `const`.'
  fr: '`{{name}}` est déjà déclaré. Pour le modifier, écrivez `{{name}} = …` sans `let` ni `const`.'
constant:
  en: '`{{name}}` changes later, so declare it with `let`, not `const`.'
  fr: '`{{name}}` change ensuite : déclarez-le avec `let`, et non `const`.'
power:
  en: 'In TypeScript a power is written `x ** 2`. `^` is an operation on bits.'
  fr: 'En TypeScript, une puissance s’écrit `x ** 2`. `^` est une opération sur les bits.'
negatedPower:
  en: 'TypeScript does not accept `-x ** 2`. Write `-(x ** 2)`.'
  fr: 'TypeScript n’accepte pas `-x ** 2`. Écrivez `-(x ** 2)`.'
chain:
  en: 'TypeScript reads `a < x < b` as a comparison of b with true or false. Write `a < x && x < b`.'
  fr: 'TypeScript lit `a < x < b` comme une comparaison de b avec vrai ou faux. Écrivez `a < x && x < b`.'
equality:
  en: '`=` assigns. To test for equality, write `===`.'
  fr: '`=` affecte. Pour tester l’égalité, écrivez `===`.'
tuple:
  en: 'In TypeScript, several values make an array, in square brackets: `[x, y]`.'
  fr: 'En TypeScript, plusieurs valeurs forment un tableau, entre crochets : `[x, y]`.'
semicolon:
  en: 'A line that starts with `[` is read as the end of the line before. End that line with `;`.'
  fr: 'Une ligne qui commence par `[` est lue comme la fin de la précédente. Terminez celle-ci par `;`.'
returnAlone:
  en: 'A `return` that is alone on its line returns nothing. Start the value on the same line.'
  fr: 'Un `return` seul sur sa ligne ne renvoie rien. Commencez la valeur sur la même ligne.'
emptyBody:
  en: 'The `;` after the parenthesis ends the loop or the test, so that the block below is no part of it. Remove it.'
  fr: 'Le `;` après la parenthèse termine la boucle ou le test, dont le bloc suivant ne fait donc pas partie. Supprimez-le.'
field:
  en: 'Inside `{ }`, a field is written with a colon: `{ value: x }`.'
  fr: 'Entre `{ }`, un champ s’écrit avec deux-points : `{ value: x }`.'
noReturn:
  en: 'A TypeScript function gives a value only through `return`. Write `return` before the result.'
  fr: 'Une fonction TypeScript ne donne une valeur que par `return`. Écrivez `return` devant le résultat.'
estimate:
  en: 'An estimate is an object with these three names: `return { value: …, low: …, high: … }`.'
  fr: 'Une estimation est un objet qui porte ces trois noms : `return { value: …, low: …, high: … }`.'
sort:
  en: '`sort()` orders numbers as text, so that 10 comes before 9. Write `sort((a, b) => a - b)`.'
  fr: '`sort()` range les nombres comme du texte, et met 10 avant 9. Écrivez `sort((a, b) => a - b)`.'
elementwise:
  en: 'In TypeScript, arithmetic does not apply to a whole array. Go through its entries, as in `xs.map((x) => 2 * x)`.'
  fr: 'En TypeScript, un calcul ne s’applique pas à tout un tableau. Parcourez ses éléments, comme dans `xs.map((x) => 2 * x)`.'
borrowed:
  en: 'TypeScript has no `{{name}}`. The only source of randomness is `rng()`, so write this sampler yourself.'
  fr: '`{{name}}` n’existe pas en TypeScript. La seule source de hasard est `rng()` : écrivez ce générateur vous-même.'
noSampler:
  en: 'TypeScript has no `{{name}}`. The only source of randomness is `rng()`, and making draws from it is what the exercise asks.'
  fr: '`{{name}}` n’existe pas en TypeScript. La seule source de hasard est `rng()`, et l’exercice demande justement d’en tirer ces valeurs.'
notImported:
  en: "`{{name}}` must be imported. Write `import { {{name}} } from 'montegrade/math';` at the top of the file."
  fr: "`{{name}}` doit être importé. Écrivez `import { {{name}} } from 'montegrade/math';` en tête du fichier."
misspelt:
  en: 'Nothing is named `{{wrong}}`. Write `{{right}}`: each letter counts, and so do capitals.'
  fr: 'Rien ne s’appelle `{{wrong}}`. Écrivez `{{right}}` : chaque lettre compte, ainsi que les majuscules.'
notCalled:
  en: '`{{wrong}}` is a function. To get a number from it, call it: `{{right}}`.'
  fr: '`{{wrong}}` est une fonction. Pour en obtenir un nombre, appelez-la : `{{right}}`.'
reduce:
  en: 'Without a starting value, `reduce` takes the first entry as it is. Write `reduce(…, {{start}})`.'
  fr: 'Sans valeur de départ, `reduce` prend le premier élément tel quel. Écrivez `reduce(…, {{start}})`.'
fill:
  en: '`fill` puts one and the same value in every place. To make each anew, write `Array.from({ length: n }, () => …)`.'
  fr: '`fill` met une seule et même valeur à chaque place. Pour en créer une à chaque fois, écrivez `Array.from({ length: n }, () => …)`.'
emptyPlaces:
  en: '`Array(n)` has empty places, not zeros. Write `Array(n).fill(0)`.'
  fr: '`Array(n)` a des places vides, et non des zéros. Écrivez `Array(n).fill(0)`.'
sharedList:
  en: 'In TypeScript an array is shared, not copied, so a change to it shows under every name. To copy it, write `[...{{name}}]`.'
  fr: 'En TypeScript, un tableau est partagé et non copié : une modification se voit sous chacun de ses noms. Pour le copier, écrivez `[...{{name}}]`.'
forIn:
  en: '`for … in` gives the indices, as text. For the values write `for (const x of xs)`, and for the indices `for (let i = 0; i < xs.length; i++)`.'
  fr: '`for … in` donne les indices, sous forme de texte. Pour les valeurs, écrivez `for (const x of xs)`, et pour les indices `for (let i = 0; i < xs.length; i++)`.'
noValue:
  en: '`{{name}}` is declared without a value, so it starts as `undefined`. Give it its first value: `let {{name}} = …`.'
  fr: '`{{name}}` est déclaré sans valeur, et vaut donc `undefined` au départ. Donnez-lui sa première valeur : `let {{name}} = …`.'
thrownAway:
  en: 'This line computes a value and keeps it nowhere. To change the variable, write `{{right}}` in place of `{{wrong}}`.'
  fr: 'Cette ligne calcule une valeur sans la garder. Pour modifier la variable, écrivez `{{right}}` au lieu de `{{wrong}}`.'
fromOne:
  en: 'In TypeScript, indices start at 0: the entries of `xs` go from `xs[0]` to `xs[xs.length - 1]`.'
  fr: 'En TypeScript, les indices commencent à 0 : les éléments de `xs` vont de `xs[0]` à `xs[xs.length - 1]`.'
truthValue:
  en: 'In TypeScript, `true` and `false` are not numbers. Write `test ? 1 : 0`.'
  fr: 'En TypeScript, `true` et `false` ne sont pas des nombres. Écrivez `test ? 1 : 0`.'
leftOver:
  en: 'This line of the starter stops the function before your code runs. Remove it.'
  fr: 'Cette ligne du squelette arrête la fonction avant votre code. Supprimez-la.'
unclosedBlock:
  en: 'The `{` of line {{name}} is never closed. By your indentation, its `}` goes after this line.'
  fr: 'Le `{` de la ligne {{name}} n’est jamais refermé. D’après votre indentation, son `}` va après cette ligne.'
bigInt:
  en: 'TypeScript does not mix a BigInt with a number. Convert one of them, with `BigInt(a)` or `Number(x)`.'
  fr: 'TypeScript ne mélange pas un BigInt et un nombre. Convertissez l’un des deux, avec `BigInt(a)` ou `Number(x)`.'
