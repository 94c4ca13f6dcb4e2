# By diagnosis id: the kind of difference, and where to look. These are shown for hidden cases too,
# so they are given names and never figures. What was seen comes first, from diagnosis-seen.yaml.
unexplained:
  en: 'Your answer fails a check in a way that has no name here. Start from the first failed check and its picture.'
  fr: 'Votre réponse échoue à un test, d’une façon qui n’a pas de nom ici. Partez du premier test en échec et de sa figure.'

# Parameters
parameter-ignored:
  en: 'The values follow the law as if {{name}} were always the same, whatever is passed. Where does your code use {{name}}?'
  fr: 'Les valeurs suivent la loi comme si {{name}} ne changeait jamais, quoi qu’on vous passe. Où votre code utilise-t-il {{name}} ?'
parameter-complemented:
  en: 'The values follow the law with {{instead}} in place of {{name}}. Which event has probability {{name}}, and which way round is your comparison?'
  fr: 'Les valeurs suivent la loi avec {{instead}} à la place de {{name}}. Quel événement a pour probabilité {{name}}, et dans quel sens est votre comparaison ?'
parameter-inverted:
  en: 'The values follow the law with {{instead}} in place of {{name}}. Is it a rate or a scale here? Check where you multiply by it and where you divide.'
  fr: 'Les valeurs suivent la loi avec {{instead}} à la place de {{name}}. Ici, {{name}} est-il un taux ou une échelle ? Vérifiez où vous multipliez et où vous divisez.'
parameter-squared:
  en: 'The values follow the law with {{instead}} in place of {{name}}. Is it applied twice, or is a square root missing, as between a variance and a standard deviation?'
  fr: 'Les valeurs suivent la loi avec {{instead}} à la place de {{name}}. Ce paramètre est-il appliqué deux fois, ou manque-t-il une racine carrée, comme entre variance et écart-type ?'
parameter-rooted:
  en: 'The values follow the law with {{instead}} in place of {{name}}. Is there a square root too many, as between a variance and a standard deviation?'
  fr: 'Les valeurs suivent la loi avec {{instead}} à la place de {{name}}. Y a-t-il une racine carrée de trop, comme entre variance et écart-type ?'
parameter-negated:
  en: 'The values follow the law with {{instead}} in place of {{name}}. Check the sign with which {{name}} enters your formula.'
  fr: 'Les valeurs suivent la loi avec {{instead}} à la place de {{name}}. Vérifiez le signe avec lequel {{name}} entre dans votre formule.'
parameter-off-by-one:
  en: 'The values follow the law with {{instead}} in place of {{name}}. Check the ends of your loops and ranges, and any 1 added to {{name}} or taken from it.'
  fr: 'Les valeurs suivent la loi avec {{instead}} à la place de {{name}}. Vérifiez les bornes de vos boucles et de vos intervalles, et tout 1 ajouté ou retranché à {{name}}.'
parameters-swapped:
  en: 'The values follow the law with {{name}} and {{instead}} exchanged. Read again which of the two plays which part.'
  fr: 'Les valeurs suivent la loi où {{name}} et {{instead}} sont échangés. Relisez le rôle de chacun des deux.'
parameter-reversed:
  en: 'The values follow the law with {{name}} read backwards. Check that each entry is taken at the right index.'
  fr: 'Les valeurs suivent la loi où {{name}} est lu à l’envers. Vérifiez que chaque élément est pris au bon indice.'
parameter-wrong:
  en: 'The values follow a law of the right family, with the wrong {{name}}{{#if isConstant}}, by the same factor on every case{{/if}}. Follow {{name}} through your code: what is done to it before it is used?'
  fr: 'Les valeurs suivent une loi de la bonne famille, avec un mauvais {{name}}{{#if isConstant}}, faux d’un même facteur dans tous les cas{{/if}}. Suivez {{name}} dans votre code : que subit-il avant de servir ?'

# The right shape in the wrong place
shifted-by-one:
  en: 'Every value is off by one. Where does your count start, is the last step counted, and which way do you round?'
  fr: 'Toutes les valeurs sont décalées de 1. Où commence votre compte, la dernière étape est-elle comptée, et dans quel sens arrondissez-vous ?'
shifted:
  en: 'The shape is right, but every value is shifted{{#if tracks}} by {{tracks}}{{else if isConstant}} by the same amount on every case{{/if}}. Look for a term that is missing, added twice or of the wrong sign.'
  fr: 'La forme est la bonne, mais toutes les valeurs sont décalées{{#if tracks}} de {{tracks}}{{else if isConstant}} d’une même quantité dans tous les cas{{/if}}. Cherchez un terme oublié, ajouté deux fois ou de mauvais signe.'
mirrored:
  en: 'The values follow the mirror image of the law. Look for a lost minus sign, or a subtraction the wrong way round.'
  fr: 'Les valeurs suivent la loi symétrique de la bonne. Cherchez un signe moins perdu, ou une soustraction à l’envers.'
scaled:
  en: 'The shape is right, but every value is multiplied by {{#if tracks}}{{tracks}}. Check where that quantity enters your formula{{else if isConstant}}a factor that is the same on every case. Check your numerical constants, and the base of any logarithm{{else}}a factor. Check what you multiply and divide by{{/if}}.'
  fr: 'La forme est la bonne, mais toutes les valeurs sont multipliées par {{#if tracks}}{{tracks}}. Vérifiez où cette quantité entre dans votre formule{{else if isConstant}}un facteur qui est le même dans tous les cas. Vérifiez vos constantes numériques, et la base de vos logarithmes{{else}}un facteur. Vérifiez par quoi vous multipliez et divisez{{/if}}.'
stretched:
  en: 'The shape and the centre are right, but the spread is multiplied by {{#if tracks}}{{tracks}}{{else if isConstant}}a factor that is the same on every case{{else}}a factor{{/if}}. Check what scales the random part before it is centred.'
  fr: 'La forme et le centre sont les bons, mais la dispersion est multipliée par {{#if tracks}}{{tracks}}{{else if isConstant}}un facteur qui est le même dans tous les cas{{else}}un facteur{{/if}}. Vérifiez ce qui multiplie la partie aléatoire avant le centrage.'
shifted-and-scaled:
  en: 'The shape is right, but both its position and its scale are wrong. Check the last step, from the standard law to this one, and the order of its operations.'
  fr: 'La forme est la bonne, mais sa position et son échelle sont fausses. Vérifiez la dernière étape, de la loi standard à celle-ci, et l’ordre de ses opérations.'

# Part of the law
side-missing:
  en: 'One side of the law never comes out. Where does a value get its sign, and does your uniform or angle cover its whole range?'
  fr: 'Tout un côté de la loi ne sort jamais. D’où une valeur tient-elle son signe, et votre uniforme ou votre angle parcourt-il tout son intervalle ?'
tail-cut:
  en: 'The values follow the law as far as they go, but its end is cut off. Look for a limit on a loop or a table, a uniform kept away from 0 or 1, or values that are thrown away.'
  fr: 'Les valeurs suivent la loi, mais celle-ci est tronquée. Cherchez une limite sur une boucle ou une table, une uniforme tenue à l’écart de 0 ou de 1, ou des valeurs rejetées.'
clamped:
  en: 'Values beyond a limit are brought back to it, and pile up there. Look for a min, a max, or a loop or table that stops too early.'
  fr: 'Les valeurs qui dépassent une limite y sont ramenées et s’y accumulent. Cherchez un min, un max, ou une boucle ou une table qui s’arrête trop tôt.'
stale-state:
  en: 'Something computed for the earlier parameters is kept and used again: a table, a factor or a spare value. Compute it anew when they change, or keep only what does not depend on them.'
  fr: 'Un résultat calculé pour les paramètres précédents est gardé et resservi : une table, un facteur ou une valeur de réserve. Recalculez-le quand ils changent, ou ne gardez que ce qui n’en dépend pas.'
pile-up:
  en: 'Too many values land on one single point. Look for a default value, a fallback branch or a limit that returns it.'
  fr: 'Trop de valeurs tombent en un même point. Cherchez une valeur par défaut, une branche de secours ou une limite qui le renvoie.'
value-too-rare:
  en: 'One value {{#if isMissing}}never comes out{{else}}comes out too seldom{{/if}}, and the others are in the right proportions. Which uniforms should lead to it, and what does your code do with them?'
  fr: 'Une valeur {{#if isMissing}}ne sort jamais{{else}}sort trop rarement{{/if}}, et les autres sont dans les bonnes proportions. Quelles uniformes devraient y mener, et qu’en fait votre code ?'
gap:
  en: 'Part of the range is skipped. Check that your branches join up, and that a uniform which chose a branch is not used again as it is.'
  fr: 'Une partie des valeurs est sautée. Vérifiez que vos branches se raccordent, et qu’une uniforme qui a choisi la branche ne ressert pas telle quelle.'

# Shape
tails-light:
  en: 'The middle of the law is about right, but extreme values are too rare. Is your method exact, or an approximation with a bounded range?'
  fr: 'Le centre de la loi est à peu près juste, mais les valeurs extrêmes sont trop rares. Votre méthode est-elle exacte, ou est-ce une approximation à valeurs bornées ?'
tails-heavy:
  en: 'The middle of the law is about right, but extreme values are too frequent. Check what your formula does with uniforms near 0 and 1, and any branch that is seldom taken.'
  fr: 'Le centre de la loi est à peu près juste, mais les valeurs extrêmes sont trop fréquentes. Vérifiez ce que fait votre formule des uniformes proches de 0 et de 1, et les branches rarement prises.'
wrong-shape:
  en: 'The centre and the spread are about right, but the shape is not. Is your method exact, or does another law stand in for this one{{#if isDiscrete}}, such as a rounded continuous law{{/if}}?'
  fr: 'Le centre et la dispersion sont à peu près justes, mais pas la forme. Votre méthode est-elle exacte, ou une autre loi remplace-t-elle celle-ci{{#if isDiscrete}}, par exemple une loi continue arrondie{{/if}} ?'
off-centre:
  en: 'The values are too {{#if isHigh}}large{{else}}small{{/if}} on the whole, and no shift or factor puts that right: the shape is wrong too. Work out the law that your code draws from, and compare it with the statement.'
  fr: 'Les valeurs sont trop {{#if isHigh}}grandes{{else}}petites{{/if}} dans l’ensemble, et aucun décalage ni facteur n’y remédie : la forme est fausse aussi. Calculez la loi que simule votre code, et comparez-la à l’énoncé.'
too-spread:
  en: 'The values are too spread out, and no factor puts that right: the shape is wrong too. Does another law stand in for this one, or is one uniform used where independent ones are needed?'
  fr: 'Les valeurs sont trop dispersées, et aucun facteur n’y remédie : la forme est fausse aussi. Une autre loi remplace-t-elle celle-ci, ou une même uniforme sert-elle là où il en faut d’indépendantes ?'
too-concentrated:
  en: 'The values are too close together, and no factor puts that right: the shape is wrong too. Work out the law that your code draws from: is something averaged or fixed that should be drawn?'
  fr: 'Les valeurs sont trop resserrées, et aucun facteur n’y remédie : la forme est fausse aussi. Calculez la loi que simule votre code : une quantité est-elle moyennée ou fixée au lieu d’être tirée ?'
uneven-frequencies:
  en: 'The values should be equally likely, and some come out more often than others. Does each get an equal share of the uniforms? Look at any rounding or remainder.'
  fr: 'Les valeurs devraient être équiprobables, et certaines sortent plus souvent que d’autres. Chacune reçoit-elle la même part des uniformes ? Regardez vos arrondis et vos restes de division.'
wrong-frequencies:
  en: 'The values do not come out with their probabilities. For each one, work out which uniforms lead to it, and the length of that interval.'
  fr: 'Les valeurs ne sortent pas avec leurs probabilités. Pour chacune, cherchez quelles uniformes y mènent, et la longueur de cet intervalle.'
coordinates-swapped:
  en: 'The coordinates follow one another’s laws. Check the order in which you return them, and the direction of any inequality between them.'
  fr: 'Chaque coordonnée suit la loi d’une autre. Vérifiez l’ordre dans lequel vous les renvoyez, et le sens des inégalités entre elles.'
wrong-dependence:
  en: 'The margins are right, and the dependence between the coordinates is wrong. {{#if isMissing}}They look unrelated: what should one coordinate take from another?{{else if isSpurious}}They should not be correlated: do they share a random number?{{else if isReversed}}It has the wrong sign: check the term that ties one coordinate to another.{{else}}Which random numbers should they share, and which should be drawn afresh?{{/if}}'
  fr: 'Les lois marginales sont justes, mais pas la dépendance entre les coordonnées. {{#if isMissing}}Elles semblent sans lien : que doit reprendre une coordonnée d’une autre ?{{else if isSpurious}}Elles ne devraient pas être corrélées : partagent-elles un nombre aléatoire ?{{else if isReversed}}Elle est de mauvais signe : vérifiez le terme qui lie une coordonnée à une autre.{{else}}Quels nombres aléatoires doivent-elles partager, et lesquels faut-il tirer à nouveau ?{{/if}}'

# Impossible values
not-finite:
  en: '{{#if isNaN}}Some values are NaN. Look for the root or logarithm of a negative number, 0/0, an index out of range or a misspelt parameter.{{else}}Some values are infinite. Look for a division by 0, the logarithm of 0 or an overflow.{{/if}}'
  fr: '{{#if isNaN}}Certaines valeurs sont NaN. Cherchez la racine ou le logarithme d’un nombre négatif, 0/0, un indice hors du tableau ou un paramètre mal orthographié.{{else}}Certaines valeurs sont infinies. Cherchez une division par 0, le logarithme de 0 ou un dépassement de capacité.{{/if}}'
not-whole:
  en: 'The law lives on whole numbers, and some values are not whole. Which step should turn a real number into a count?'
  fr: 'La loi est à valeurs entières, et certaines valeurs ne le sont pas. Quelle étape doit faire d’un réel un entier ?'
outside-support:
  en: 'Some values lie outside the support of the law. {{#if isVector}}Which constraint on the coordinates does your code not enforce?{{else}}What are the least and the greatest values that your code can return, and what should they be?{{/if}}'
  fr: 'Certaines valeurs sortent du support de la loi. {{#if isVector}}Quelle contrainte sur les coordonnées votre code n’impose-t-il pas ?{{else}}Quelles sont la plus petite et la plus grande valeur que votre code peut renvoyer, et que devraient-elles être ?{{/if}}'

# Randomness
constant:
  en: 'The same value comes out every time. Does the result depend on a fresh call to rng(), or is it computed once, or lost in a rounding or a comparison that never changes?'
  fr: 'La même valeur sort à chaque fois. Le résultat dépend-il d’un nouvel appel à rng(), ou est-il calculé une seule fois, ou perdu dans un arrondi ou une comparaison qui ne varie jamais ?'
private-generator:
  en: 'The values do not come from the rng that you are given. Take every random number from it, and not from a generator, a counter or a table of your own.'
  fr: 'Les valeurs ne proviennent pas du rng qui vous est fourni. Tirez-en tous vos nombres aléatoires, et non d’un générateur, d’un compteur ou d’une table à vous.'
rounded:
  en: 'The values are rounded. Return them in full precision: look for toFixed, Math.round or a coarse grid.'
  fr: 'Les valeurs sont arrondies. Renvoyez-les en pleine précision : cherchez toFixed, Math.round ou une grille grossière.'
few-values:
  en: 'The values come from a short list. Look for a table, a grid, a rounded uniform, a search that stops early or stored draws that are used again.'
  fr: 'Les valeurs proviennent d’une courte liste. Cherchez une table, une grille, une uniforme arrondie, une recherche arrêtée trop tôt ou des tirages stockés qui resservent.'
correlated:
  en: 'Successive draws are not independent. Look at what your code keeps from one call to the next: a random number may serve only once.'
  fr: 'Les tirages successifs ne sont pas indépendants. Regardez ce que votre code garde d’un appel au suivant : un nombre aléatoire ne doit servir qu’une fois.'
too-even:
  en: 'The draws are too regular to be random, as with a low-discrepancy sequence, strata or a shuffled deck. Each must be independent of those before it.'
  fr: 'Les tirages sont trop réguliers pour être aléatoires, comme avec une suite à discrépance faible, des strates ou un paquet battu. Chacun doit être indépendant des précédents.'
drifting:
  en: 'The law changes as the run goes on. Look for a variable that lives between calls, or a parameter that your code modifies.'
  fr: 'La loi change au fil des tirages. Cherchez une variable qui survit entre les appels, ou un paramètre que votre code modifie.'
too-many-uniforms:
  en: 'A draw takes more uniforms than the exercise allows. {{#unless isSteady}}Is rng() called inside a loop or a branch? {{/unless}}{{#if isExact}}Inversion calls rng() once, and works everything out from that number.{{else}}Count the calls that the method needs.{{/if}}'
  fr: 'Un tirage consomme plus d’uniformes que l’exercice n’en autorise. {{#unless isSteady}}rng() est-il appelé dans une boucle ou une branche ? {{/unless}}{{#if isExact}}L’inversion n’appelle rng() qu’une fois, et déduit tout de ce nombre.{{else}}Comptez les appels dont la méthode a besoin.{{/if}}'
no-uniform:
  en: 'Some draws take no uniform. By inversion, each draw comes from its own call to rng(), and nothing is kept for the next.'
  fr: 'Certains tirages ne consomment aucune uniforme. Par inversion, chaque tirage provient de son propre appel à rng(), et rien n’est gardé pour le suivant.'

# Rejection
propose-not-called:
  en: 'The exercise asks for rejection from your own propose, and sample does not always call it. Every candidate must come from a call to the very function that you export under that name, not to a copy or to a helper of it.'
  fr: 'L’exercice demande un rejet à partir de votre fonction propose, et sample ne l’appelle pas toujours. Chaque candidat doit provenir d’un appel à la fonction même que vous exportez sous ce nom, et non à une copie ou à une fonction auxiliaire.'
wrong-candidates:
  en: 'Start with propose, which does not follow the proposal law.'
  fr: 'Commencez par propose, qui ne suit pas la loi de proposition.'
decoy-loop:
  en: 'The draws follow the right law, but they are not the candidates that your loop accepts. The method asked for returns the last candidate, unchanged.'
  fr: 'Les tirages suivent la bonne loi, mais ce ne sont pas les candidats que votre boucle accepte. La méthode demandée renvoie le dernier candidat, tel quel.'
candidate-not-returned:
  en: 'What sample returns is not the candidate that it accepted. Is it an earlier one, another variable, or changed after the test?'
  fr: 'Ce que renvoie sample n’est pas le candidat accepté. Est-ce un candidat antérieur, une autre variable, ou est-il modifié après le test ?'
never-rejects:
  en: 'The first candidate is always accepted. Can your test fail, and does a failure lead to another trial?'
  fr: 'Le premier candidat est toujours accepté. Votre test peut-il échouer, et un échec mène-t-il à un nouvel essai ?'
extra-proposals:
  en: 'No draw ends at its first candidate. Is propose called more than once in a trial, or once more before or after the loop?'
  fr: 'Aucun tirage ne s’arrête à son premier candidat. propose est-il appelé plusieurs fois par essai, ou une fois de plus avant ou après la boucle ?'
trials-capped:
  en: 'The loop gives up after a fixed number of trials. What is returned then, and was it accepted?'
  fr: 'La boucle abandonne après un nombre fixé d’essais. Que renvoie-t-elle alors, et cette valeur a-t-elle été acceptée ?'
trials-dependent:
  en: 'The trials of a draw do not behave as independent trials with one chance of success. What must be drawn afresh at each one, and what must stay the same?'
  fr: 'Les essais d’un tirage ne se comportent pas comme des essais indépendants de même probabilité de succès. Que faut-il tirer à nouveau à chaque essai, et qu’est-ce qui ne doit pas changer ?'
test-reversed:
  en: 'Candidates are accepted as often as they should be rejected. Which way round is your comparison, and does it end the loop or continue it?'
  fr: 'Les candidats sont acceptés aussi souvent qu’ils devraient être rejetés. Dans quel sens est votre comparaison, et sert-elle à sortir de la boucle ou à y rester ?'
c-too-large:
  en: 'The law is right, but too many candidates are rejected: the constant c in your test is larger than it needs to be. Is it the smallest that works?{{#if isFromBound}} It is the value that bound returns, so start there.{{/if}}'
  fr: 'La loi est la bonne, mais trop de candidats sont rejetés : la constante c de votre test est plus grande que nécessaire. Est-ce la plus petite qui convienne ?{{#if isFromBound}} C’est la valeur que renvoie bound : commencez par là.{{/if}}'
c-too-small:
  en: 'Too few candidates are rejected, as when the constant c in your test is too small. Can your probability of acceptance exceed 1?{{#if isFromBound}} It is the value that bound returns, so start there.{{/if}}'
  fr: 'Trop peu de candidats sont rejetés, comme lorsque la constante c de votre test est trop petite. Votre probabilité d’acceptation peut-elle dépasser 1 ?{{#if isFromBound}} C’est la valeur que renvoie bound : commencez par là.{{/if}}'
wrong-acceptance:
  en: 'The candidates are right, but they are not accepted with the right probability{{#if isLawWrong}}, and the draws follow another law{{/if}}. Check your acceptance test term by term against the target and the proposal.'
  fr: 'Les candidats sont justes, mais ils ne sont pas acceptés avec la bonne probabilité{{#if isLawWrong}}, et les tirages suivent une autre loi{{/if}}. Vérifiez votre test d’acceptation terme à terme, avec la loi cible et la loi de proposition.'

# Exact functions
formula-shape:
  en: 'The result of {{name}} has the wrong size. Check the ends of your loops, and what the statement asks it to return.'
  fr: 'Le résultat de {{name}} n’a pas la bonne taille. Vérifiez les bornes de vos boucles, et ce que l’énoncé demande de renvoyer.'
formula-not-finite:
  en: 'The result of {{name}} is not a finite number. Look for a division by 0, the root of a negative number, an index out of range or a misspelt parameter.'
  fr: 'Le résultat de {{name}} n’est pas un nombre fini. Cherchez une division par 0, la racine d’un nombre négatif, un indice hors du tableau ou un paramètre mal orthographié.'
formula-transposed:
  en: 'The function {{name}} returns the transpose of the right matrix. Which index is the row?'
  fr: 'La fonction {{name}} renvoie la transposée de la bonne matrice. Quel indice est celui de la ligne ?'
formula-negated:
  en: 'The function {{name}} returns the opposite of the right value. Look for a lost sign, or a subtraction the wrong way round.'
  fr: 'La fonction {{name}} renvoie l’opposé de la bonne valeur. Cherchez un signe perdu, ou une soustraction à l’envers.'
formula-inverted:
  en: 'The function {{name}} returns the reciprocal of the right value. Read again which quantity is asked for, and which way up your ratio is.'
  fr: 'La fonction {{name}} renvoie l’inverse de la bonne valeur. Relisez quelle quantité est demandée, et le sens de votre quotient.'
formula-squared:
  en: 'The function {{name}} returns the square of the right value. Is a square root or a halved exponent missing?'
  fr: 'La fonction {{name}} renvoie le carré de la bonne valeur. Manque-t-il une racine carrée, ou un exposant divisé par 2 ?'
formula-rooted:
  en: 'The function {{name}} returns the square root of the right value. Is there a root too many?'
  fr: 'La fonction {{name}} renvoie la racine carrée de la bonne valeur. Y a-t-il une racine de trop ?'
formula-complemented:
  en: 'The function {{name}} returns 1 minus the right value. Which side or which event is asked for?'
  fr: 'La fonction {{name}} renvoie 1 moins la bonne valeur. Quel côté ou quel événement est demandé ?'
formula-reversed:
  en: 'The function {{name}} returns the right values in reverse order. At which end do you add each one?'
  fr: 'La fonction {{name}} renvoie les bonnes valeurs dans l’ordre inverse. À quel bout ajoutez-vous chacune ?'
formula-one-step-off:
  en: 'The function {{name}} returns the right sequence, one step early or late. Which term should come first?'
  fr: 'La fonction {{name}} renvoie la bonne suite, avec un rang d’avance ou de retard. Quel terme doit venir en premier ?'
formula-constant:
  en: 'The function {{name}} returns the same value whatever its arguments. It should be worked out from them.'
  fr: 'La fonction {{name}} renvoie la même valeur quels que soient ses arguments. Elle doit se calculer à partir d’eux.'
formula-scaled:
  en: 'The function {{name}} returns the right value times {{#if tracks}}{{tracks}}{{else}}a constant{{/if}}. Look for a factor that is missing or should not be there.'
  fr: 'La fonction {{name}} renvoie la bonne valeur multipliée par {{#if tracks}}{{tracks}}{{else}}une constante{{/if}}. Cherchez un facteur oublié ou en trop.'
formula-offset:
  en: 'The function {{name}} returns the right value plus {{#if tracks}}{{tracks}}{{else}}a constant{{/if}}. Look for a term that is missing or should not be there.'
  fr: 'La fonction {{name}} renvoie la bonne valeur augmentée {{#if tracks}}de {{tracks}}{{else}}d’une constante{{/if}}. Cherchez un terme oublié ou en trop.'
formula-imprecise:
  en: 'The function {{name}} is close to the right value, but not exact. Look for a rounded constant, a rounded result or a search on a grid.'
  fr: 'La fonction {{name}} est proche de la bonne valeur, sans être exacte. Cherchez une constante arrondie, un résultat arrondi ou une recherche sur une grille.'
formula-differs:
  en: 'The function {{name}} does not return the right value. {{#if startsRight}}Its first entries are right: work out the first wrong one by hand, and see what is new at that step.{{else if isSometimesRight}}It is right on some cases: what sets the others apart?{{else}}Work out a small case by hand, and compare each step with your code.{{/if}}'
  fr: 'La fonction {{name}} ne renvoie pas la bonne valeur. {{#if startsRight}}Ses premiers éléments sont justes : calculez à la main le premier qui est faux, et voyez ce qui change à cette étape.{{else if isSometimesRight}}Le résultat est juste dans certains cas : qu’ont les autres de particulier ?{{else}}Traitez un petit cas à la main, et comparez chaque étape à votre code.{{/if}}'

# Estimates
estimate-not-finite:
  en: 'Some estimates are NaN, infinite or enormous. Look for a division by 0, a sum that was never set to 0, or a misspelt parameter.'
  fr: 'Certaines estimations sont NaN, infinies ou énormes. Cherchez une division par 0, une somme jamais mise à 0, ou un paramètre mal orthographié.'
known-answer:
  en: 'The value is returned without a simulation. The exercise asks for an estimate from n random points, even if you know the answer.'
  fr: 'La valeur est renvoyée sans simulation. L’exercice demande une estimation à partir de n points aléatoires, même si vous connaissez la réponse.'
constant-estimate:
  en: 'The estimate does not depend on the random numbers. Are your points drawn with rng(), and does what you compute from them reach the result?'
  fr: 'L’estimation ne dépend pas des nombres aléatoires. Vos points sont-ils tirés avec rng(), et ce que vous en calculez arrive-t-il jusqu’au résultat ?'
too-little-work:
  en: 'An estimate uses far fewer than n points. Check what your loop counts, and that it does not return early.'
  fr: 'Une estimation utilise bien moins de n points. Vérifiez ce que compte votre boucle, et qu’elle ne s’arrête pas trop tôt.'
n-ignored:
  en: 'The estimate gets no better as n grows. Does your loop run n times, and draw a new point at each turn?'
  fr: 'L’estimation ne s’améliore pas quand n augmente. Votre boucle fait-elle n tours, avec un nouveau point à chacun ?'
slow-convergence:
  en: 'The error falls more slowly than 1/√n. Are all n points used, and are they independent?'
  fr: 'L’erreur décroît moins vite que 1/√n. Les n points servent-ils tous, et sont-ils indépendants ?'
variance-too-large:
  en: 'The estimate is centred on the right value, but varies more than the method asked for. Is it that method, and does every point count, each with random numbers of its own?'
  fr: 'L’estimation est centrée sur la bonne valeur, mais varie plus que la méthode demandée. Est-ce bien cette méthode, et chaque point compte-t-il, avec ses propres nombres aléatoires ?'
over-budget:
  en: 'The precision must come from the method, not from more work. Use the n that you are given as the statement says, and evaluate each point once, keeping the result in a variable.'
  fr: 'La précision doit venir de la méthode, non d’un surcroît de travail. Utilisez le n fourni comme le dit l’énoncé, et évaluez chaque point une seule fois, en gardant le résultat dans une variable.'
other-estimator:
  en: 'The estimate is centred on the right value, but this exercise asks for one method, which cannot be so precise. Does yours use only what the statement allows, from as many points as it says?'
  fr: 'L’estimation est centrée sur la bonne valeur, mais cet exercice demande une méthode précise, qui ne peut pas varier si peu. La vôtre n’utilise-t-elle que ce que permet l’énoncé, avec le nombre de points indiqué ?'
estimate-scaled:
  en: 'The estimate is the true value times {{#if tracks}}{{tracks}}{{else if isConstant}}a constant{{else}}a factor{{/if}}. Write down the expectation of one term: what must the sum be multiplied and divided by?'
  fr: 'L’estimation vaut la vraie valeur multipliée par {{#if tracks}}{{tracks}}{{else if isConstant}}une constante{{else}}un facteur{{/if}}. Écrivez l’espérance d’un terme : par quoi faut-il multiplier et diviser la somme ?'
estimate-offset:
  en: 'The estimate is the true value plus {{#if tracks}}{{tracks}}{{else}}a constant{{/if}}. Look for a term that is missing or should not be there.'
  fr: 'L’estimation vaut la vraie valeur augmentée {{#if tracks}}de {{tracks}}{{else}}d’une constante{{/if}}. Cherchez un terme oublié ou en trop.'
estimate-negated:
  en: 'The estimate is the opposite of the true value. Look for a lost sign, or a subtraction the wrong way round.'
  fr: 'L’estimation est l’opposé de la vraie valeur. Cherchez un signe perdu, ou une soustraction à l’envers.'
estimate-inverted:
  en: 'The estimate is the reciprocal of the true value. Which way up is your ratio?'
  fr: 'L’estimation est l’inverse de la vraie valeur. Dans quel sens est votre quotient ?'
estimate-complemented:
  en: 'The estimate is 1 minus the true value. Which event do you count?'
  fr: 'L’estimation vaut 1 moins la vraie valeur. Quel événement comptez-vous ?'
bias-fades:
  en: 'The estimate has a bias that shrinks like 1/n. Check the ends of your loop, the starting value of your sum and what you divide by.'
  fr: 'L’estimation a un biais qui décroît en 1/n. Vérifiez les bornes de votre boucle, la valeur initiale de votre somme et votre diviseur.'
biased:
  en: 'The estimate converges to another value. Write down the expectation of one term: check the law of your points, then what you compute from each.'
  fr: 'L’estimation converge vers une autre valeur. Écrivez l’espérance d’un terme : vérifiez la loi de vos points, puis ce que vous calculez pour chacun.'

# Intervals
interval-malformed:
  en: '{{#if isNotFinite}}An end of the interval is not a finite number. Can your variance come out negative, or be divided by 0?{{else if isReversed}}The ends of the interval are the wrong way round. Check the sign of your half-width.{{else}}The interval does not contain the estimate itself. Are its ends built around the value that you return, on the same scale?{{/if}}'
  fr: '{{#if isNotFinite}}Une borne de l’intervalle n’est pas un nombre fini. Votre variance peut-elle être négative, ou divisée par 0 ?{{else if isReversed}}Les bornes de l’intervalle sont inversées. Vérifiez le signe de votre demi-largeur.{{else}}L’intervalle ne contient pas l’estimation elle-même. Ses bornes sont-elles construites autour de la valeur renvoyée, à la même échelle ?{{/if}}'
interval-empty:
  en: 'The interval has no width, though the estimate varies. How do you estimate the variance of one term?'
  fr: 'L’intervalle est de largeur nulle, alors que l’estimation varie. Comment estimez-vous la variance d’un terme ?'
interval-root-n:
  en: 'The interval is too {{#if isNarrow}}narrow{{else}}wide{{/if}} by a factor √n. How does the standard deviation of a mean of n terms depend on n?'
  fr: 'L’intervalle est trop {{#if isNarrow}}étroit{{else}}large{{/if}} d’un facteur √n. Comment l’écart-type d’une moyenne de n termes dépend-il de n ?'
interval-level:
  en: 'The interval is too {{#if isNarrow}}narrow{{else}}wide{{/if}} by a constant factor, as for another confidence level. Which normal quantile leaves 5% in the two tails together? If yours is right, check the constants in the standard error.'
  fr: 'L’intervalle est trop {{#if isNarrow}}étroit{{else}}large{{/if}} d’un facteur constant, comme pour un autre niveau de confiance. Quel quantile de la loi normale laisse 5 % dans les deux queues réunies ? Si le vôtre est juste, vérifiez les constantes de l’erreur type.'
interval-from-variance:
  en: 'The width of the interval follows the variance, not the standard deviation. Is a square root missing?'
  fr: 'La largeur de l’intervalle suit la variance, et non l’écart-type. Manque-t-il une racine carrée ?'
interval-too-narrow:
  en: 'The interval is too narrow{{#if tracks}}: its width is multiplied by {{tracks}}{{/if}}. Is the variance that of the very terms that you average, with every factor that the estimate has, and are they independent?'
  fr: 'L’intervalle est trop étroit{{#if tracks}} : sa largeur est multipliée par {{tracks}}{{/if}}. La variance est-elle bien celle des termes dont vous faites la moyenne, avec tous les facteurs de l’estimation, et sont-ils indépendants ?'
interval-too-wide:
  en: 'The interval is too wide{{#if tracks}}: its width is multiplied by {{tracks}}{{/if}}. Is the variance that of the very terms that you average, about their mean, with the same factors as the estimate?'
  fr: 'L’intervalle est trop large{{#if tracks}} : sa largeur est multipliée par {{tracks}}{{/if}}. La variance est-elle bien celle des termes dont vous faites la moyenne, centrés, avec les mêmes facteurs que l’estimation ?'
interval-misses:
  en: 'The interval misses the true value too often. Is it centred on the estimate, and is its variance estimated from enough points? If most of your terms are 0, few of them count.'
  fr: 'L’intervalle manque trop souvent la vraie valeur. Est-il centré sur l’estimation, et sa variance est-elle estimée sur assez de points ? Si la plupart de vos termes sont nuls, peu d’entre eux comptent.'
alternating:
  en: 'Two ways of drawing take turns, and one of them is wrong. If you keep a spare value for the next call, does it go through the same steps as the first?'
  fr: 'Deux façons de tirer alternent, et l’une est fausse. Si vous gardez une valeur en réserve pour l’appel suivant, subit-elle les mêmes étapes que la première ?'
bounded:
  en: 'Your formula can never give a large value, yet the law has no limit. Which step should grow without bound as a uniform nears 0 or 1? Check that function, and any division.'
  fr: 'Votre formule ne peut jamais donner de grande valeur, alors que la loi n’est pas bornée. Quelle étape doit tendre vers l’infini quand une uniforme approche de 0 ou de 1 ? Vérifiez cette fonction, et toute division.'
overrun:
  en: 'Your loop often runs to its limit without finding a value. Do the probabilities that it adds up reach 1? Check how each follows from the one before.'
  fr: 'Votre boucle va souvent jusqu’à sa limite sans trouver de valeur. Les probabilités qu’elle cumule atteignent-elles 1 ? Vérifiez comment chacune se déduit de la précédente.'
later-terms-wrong:
  en: 'The first value has the right probability, and the next ones do not. Check the step that leads from one value to the next: work out the second by hand.'
  fr: 'La première valeur a la bonne probabilité, mais pas les suivantes. Vérifiez l’étape qui mène d’une valeur à la suivante : calculez la deuxième à la main.'
coordinates-equal:
  en: 'Two coordinates get the very same number. Is one random number used for both, or is one variable overwritten by the other, as in a swap?'
  fr: 'Deux coordonnées reçoivent exactement le même nombre. Un même tirage sert-il aux deux, ou une variable est-elle écrasée par l’autre, comme dans un échange ?'

# Sequences and kernels
wrong-length:
  en: 'The list has the wrong length. {{#if isOneMore}}It has one entry too many: does it include a starting value that the statement leaves out, or does a loop run once too often?{{else if isOneLess}}It is one entry short: where does your loop start and stop, and is its last value stored?{{else}}What decides how many entries your code stores?{{/if}}'
  fr: 'La liste n’a pas la bonne longueur. {{#if isOneMore}}Elle a un terme de trop : contient-elle une valeur initiale que l’énoncé exclut, ou une boucle fait-elle un tour de trop ?{{else if isOneLess}}Il lui manque un terme : où votre boucle commence-t-elle et s’arrête-t-elle, et sa dernière valeur est-elle gardée ?{{else}}Qu’est-ce qui fixe le nombre de termes que garde votre code ?{{/if}}'
rule-broken:
  en: '{{#if rule}}Some of your lists break the rule that {{worded rule}}. {{/if}}Which step of your code should ensure that rule?'
  fr: '{{#if rule}}Certaines de vos listes enfreignent la règle « {{worded rule}} ». {{/if}}Quelle étape de votre code doit garantir cette règle ?'
summary-wrong:
  en: 'Your lists have the right form, but the law is wrong for {{worded summary}}. Follow how your code makes that number, and work out its law.'
  fr: 'Vos listes ont la bonne forme, mais la loi est fausse pour {{worded summary}}. Suivez la façon dont votre code produit ce nombre, et calculez sa loi.'
entries-wrongly-tied:
  en: 'The entries that were tested one at a time have the right laws, but the list as a whole does not: the law is wrong for {{worded summary}}. What should each entry take from the others, and what must be drawn afresh?'
  fr: 'Les termes testés un par un ont la bonne loi, mais pas la liste dans son ensemble : la loi est fausse pour {{worded summary}}. Que doit reprendre chaque terme des autres, et que faut-il tirer à nouveau ?'
leaves-support:
  en: 'The chain goes where the target has no mass. What is your probability of accepting such a proposal, and what does a comparison with NaN or an infinity give?'
  fr: 'La chaîne va là où la cible n’a pas de masse. Avec quelle probabilité acceptez-vous une telle proposition, et que donne une comparaison avec NaN ou un infini ?'
chain-stuck:
  en: 'A chain that stays where it is keeps every law, and samples none. Can your step return anything but its argument? Check the acceptance test, which is false whenever it meets NaN, and the size of the proposal.'
  fr: 'Une chaîne immobile conserve toutes les lois, et n’en simule aucune. Votre pas peut-il renvoyer autre chose que son argument ? Vérifiez le test d’acceptation, toujours faux devant NaN, et la taille de la proposition.'
coordinate-stuck:
  en: 'One coordinate does not move, so the chain cannot explore the target. Does a step update every coordinate, and return the updated values?'
  fr: 'Une coordonnée ne bouge pas, et la chaîne ne peut donc pas explorer la cible. Un pas met-il à jour chaque coordonnée, et renvoie-t-il les nouvelles valeurs ?'
never-stays:
  en: 'Your chain moves at every step, and drifts from the target. When a proposal is refused the step is over, and the next state is the present one. Can your test refuse, and what is returned then?'
  fr: 'Votre chaîne bouge à chaque pas, et s’écarte de la cible. Quand une proposition est refusée, le pas est fini, et l’état suivant est l’état présent. Votre test peut-il refuser, et que renvoyez-vous alors ?'
target-lost:
  en: 'Chains that start from the target no longer follow it after {{steps}} steps. {{#if canStay}}Check the acceptance ratio term by term: which state is on top, whether the proposal needs a correction, and whether both sides of the test are logarithms.{{else}}Check the law from which each new value is drawn: its centre, its spread, and what it is conditioned on.{{/if}}'
  fr: 'Des chaînes parties de la cible ne la suivent plus après {{steps}} pas. {{#if canStay}}Vérifiez le rapport d’acceptation terme à terme : quel état est au numérateur, si la proposition demande une correction, et si les deux membres du test sont des logarithmes.{{else}}Vérifiez la loi de chaque nouvelle valeur : son centre, sa dispersion, et ce par quoi elle est conditionnée.{{/if}}'
joint-target-lost:
  en: 'Each coordinate keeps its law, but their joint law is lost. Does each update see the latest values of the other coordinates, and has it random numbers of its own?'
  fr: 'Chaque coordonnée garde sa loi, mais la loi jointe est perdue. Chaque mise à jour voit-elle les dernières valeurs des autres coordonnées, et a-t-elle ses propres nombres aléatoires ?'
other-kernel:
  en: 'Your step moves and passes the tests of the target, which earns the mark for the law, but it is not the transition in the statement. {{#if movesLess}}It moves less often: is the proposal too wide, or is the rule of acceptance another one, such as Barker’s?{{else if movesMore}}It moves more often: is the proposal too narrow, or does one call make several steps?{{else if canStay}}Compare your proposal with the one that is asked for.{{else}}Compare what one call updates, and how many times, with what is asked for.{{/if}}'
  fr: 'Votre pas se déplace et passe les tests de la cible, ce qui vaut les points de la loi, mais ce n’est pas la transition de l’énoncé. {{#if movesLess}}Il bouge moins souvent : la proposition est-elle trop large, ou la règle d’acceptation en est-elle une autre, comme celle de Barker ?{{else if movesMore}}Il bouge plus souvent : la proposition est-elle trop étroite, ou un appel fait-il plusieurs pas ?{{else if canStay}}Comparez votre proposition à celle demandée.{{else}}Comparez à l’énoncé ce qu’un appel met à jour, et combien de fois.{{/if}}'
variance-over-goal:
  en: 'The estimate is centred on the right value, but varies more than the goal allows. Any method may serve: where does most of the variance come from, and do your points go there?'
  fr: 'L’estimation est centrée sur la bonne valeur, mais varie plus que l’objectif ne le permet. Toute méthode convient : d’où vient l’essentiel de la variance, et vos points vont-ils là ?'
moves-under-goal:
  en: '{{#if (eq missed "moving")}}Your step keeps the target, but stays where it is too often. What does it do after a point is refused?{{else}}Your step keeps the target, but does not go far enough for its cost. Small steps go nowhere, large ones are refused, and every call counts.{{/if}}'
  fr: '{{#if (eq missed "moving")}}Votre pas conserve la cible, mais reste trop souvent sur place. Que fait-il quand un point est refusé ?{{else}}Votre pas conserve la cible, mais ne va pas assez loin pour son coût. Les petits pas ne mènent nulle part, les grands sont refusés, et chaque appel compte.{{/if}}'
remembers:
  en: 'The goal is reached only with what earlier calls left behind. Each call must start afresh: is a sum, a best point or a list declared outside your function?'
  fr: 'L’objectif n’est atteint que grâce à ce qu’ont laissé les appels précédents. Chaque appel doit repartir de zéro : une somme, un meilleur point ou une liste sont-ils déclarés hors de votre fonction ?'
no-search:
  en: 'The point is returned without a search. It must be found by calls to cost, even if you know the answer.'
  fr: 'Le point est renvoyé sans recherche. Il doit être trouvé par des appels à cost, même si vous connaissez la réponse.'
too-many-calls:
  en: 'A run makes more calls than its budget. The call at the starting point counts too, and the cost of the present point can be kept in a variable.'
  fr: 'Un essai fait plus d’appels que son budget. L’appel au point de départ compte aussi, et le coût du point courant peut être gardé dans une variable.'
point-not-allowed:
  en: 'A returned point is not finite, or is not among those that the statement allows. What happens to a proposal that falls outside?'
  fr: 'Un point renvoyé n’est pas fini, ou n’est pas de ceux que permet l’énoncé. Que devient une proposition qui tombe en dehors ?'
best-point-lost:
  en: 'Your runs pass near the optimum, and then return another point. Do you keep a copy of the best point so far, and is that what you return?'
  fr: 'Vos essais passent près de l’optimum, puis renvoient un autre point. Gardez-vous une copie du meilleur point rencontré, et est-ce lui que vous renvoyez ?'
optimum-missed:
  en: 'Too few runs end near the optimum. {{#if stopsEarly}}Yours use under half of their budget: why do they stop?{{else}}A search must first be able to leave a local minimum, and then settle at the bottom of one. Which of the two does yours lack?{{/if}}'
  fr: 'Trop peu d’essais finissent près de l’optimum. {{#if stopsEarly}}Les vôtres utilisent moins de la moitié du budget : pourquoi s’arrêtent-ils ?{{else}}Une recherche doit d’abord pouvoir quitter un minimum local, puis descendre au fond d’un autre. Lequel des deux manque à la vôtre ?{{/if}}'
values-rounded:
  en: 'The values are rounded, though their law is continuous. Look for toFixed or Math.round, and return the numbers as they are.'
  fr: 'Les valeurs sont arrondies, alors que leur loi est continue. Cherchez toFixed ou Math.round, et renvoyez les nombres tels quels.'
values-cut:
  en: 'The law is right but for a few values, which are cut off or replaced by one number. Look for Math.min, Math.max, a loop that gives up, or an approximation of the normal law.'
  fr: 'La loi est juste, sauf pour quelques valeurs, supprimées ou remplacées par un même nombre. Cherchez Math.min, Math.max, une boucle qui abandonne ou une approximation de la loi normale.'
