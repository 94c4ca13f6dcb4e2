# What was seen on a public case. Most are clauses, with no capital and no full stop, since
# `onCase` may come before them. `draws` is the phrase `draws` or `candidates`.
hiddenOnly:
  en: 'Your answer passes the public cases and fails on a hidden one; it must hold over the whole range in the statement.'
  fr: 'Votre réponse réussit les cas publics et échoue sur un cas caché ; elle doit valoir sur tout le domaine de l’énoncé.'
onCase:
  en: 'with {{label}}, {{clause}}'
  fr: 'avec {{label}}, {{clause}}'
inCoordinate:
  en: 'in coordinate {{coordinate}}, {{clause}}'
  fr: 'en coordonnée {{coordinate}}, {{clause}}'
draws:
  en: 'your draws'
  fr: 'vos tirages'
candidates:
  en: 'your candidates'
  fr: 'vos candidats'

# The law
centre:
  en: '{{draws}} {{#if isRobust}}have a median of{{else}}average{{/if}} {{number seen 4}}; the law’s {{#if isRobust}}median{{else}}mean{{/if}} is {{#if isRough}}about {{/if}}{{number expected 5}}'
  fr: '{{draws}} ont pour {{#if isRobust}}médiane{{else}}moyenne{{/if}} {{number seen 4}} ; {{#if isRobust}}la médiane{{else}}l’espérance{{/if}} de la loi vaut {{#if isRough}}environ {{/if}}{{number expected 5}}'
spread:
  en: '{{draws}} have {{#if isRobust}}an interquartile range{{else}}a standard deviation{{/if}} of {{number seen 3}}; the law’s is {{#if isRough}}about {{/if}}{{number expected 3}}'
  fr: '{{draws}} ont un {{#if isRobust}}écart interquartile{{else}}écart-type{{/if}} de {{number seen 3}} ; celui de la loi vaut {{#if isRough}}environ {{/if}}{{number expected 3}}'
frequency:
  en: '{{percent seen}} of {{draws}} are exactly {{number value 6}}; {{#if expected}}{{percent expected}} should be{{else}}the law gives that value probability 0{{/if}}'
  fr: '{{percent seen}} de {{draws}} valent exactement {{number value 6}} ; {{#if expected}}il en faut {{percent expected}}{{else}}la loi donne à cette valeur une probabilité nulle{{/if}}'
cumulative:
  en: '{{percent seen 4}} of {{draws}} are at most {{number at}}; {{percent expected 4}} should be'
  fr: '{{percent seen 4}} de {{draws}} valent au plus {{number at}} ; il en faut {{percent expected 4}}'
tail:
  en: 'of {{number size}} of {{draws}}, {{number seen}} {{plural seen "is" "are"}} {{#if (eq side "left")}}at most{{else}}above{{/if}} {{number at 3}}, where the law expects {{number expected 3}}'
  fr: 'sur {{number size}} de {{draws}}, {{number seen}} {{#if (eq side "left")}}{{plural seen "vaut" "valent"}} au plus{{else}}{{plural seen "dépasse" "dépassent"}}{{/if}} {{number at 3}}, là où la loi en prévoit {{number expected 3}}'
piles:
  en: 'of {{number size}} of {{draws}}, at least {{number count}} are exactly {{number value 6}}{{#if hasTwo}} or {{number other 6}}{{/if}}; a continuous law never gives one value twice'
  fr: 'sur {{number size}} de {{draws}}, au moins {{number count}} valent exactement {{number value 6}}{{#if hasTwo}} ou {{number other 6}}{{/if}} ; une loi continue ne donne jamais deux fois la même valeur'
stopsShort:
  en: '{{draws}} never reach the far tail of the law in one direction'
  fr: '{{draws}} n’atteignent jamais le bout de la queue de la loi dans une direction'
afterOthers:
  en: 'your function is right when it is called first, but goes wrong after a call with {{#if name}}another {{name}}{{else}}other parameters{{/if}}'
  fr: 'votre fonction est juste si on l’appelle en premier, mais devient fausse après un appel avec {{#if name}}une autre valeur de {{name}}{{else}}d’autres paramètres{{/if}}'
neverBeyond:
  en: 'none of {{draws}} is {{#if isHigh}}above{{else}}below{{/if}} {{number at 3}}; {{percent share 2}} should be'
  fr: 'aucun de {{draws}} n’est {{#if isHigh}}supérieur{{else}}inférieur{{/if}} à {{number at 3}} ; il en faut {{percent share 2}}'
gap:
  en: 'next to none of {{draws}} fall between {{number from}} and {{number to}}; {{percent share 2}} should'
  fr: 'presque aucun de {{draws}} ne tombe entre {{number from}} et {{number to}} ; il en faut {{percent share 2}}'
shift:
  en: 'they fit the right law moved by {{number amount 3}}'
  fr: 'ils suivent la bonne loi décalée de {{number amount 3}}'
factor:
  en: 'they fit the right law scaled by {{number amount 4}}'
  fr: 'ils suivent la bonne loi dilatée d’un facteur {{number amount 4}}'
line:
  en: 'they fit the right law multiplied by {{number factor 3}}, then moved by {{number shift 3}}'
  fr: 'ils suivent la bonne loi multipliée par {{number factor 3}}, puis décalée de {{number shift 3}}'
parameter:
  en: 'they fit the law with {{name}} near {{number value 4}}'
  fr: 'ils suivent la loi pour {{name}} proche de {{number value 4}}'
margins:
  en: 'each coordinate of {{draws}} follows its own law, but the points do not follow the joint law'
  fr: 'chaque coordonnée de {{draws}} suit bien sa loi, mais les points ne suivent pas la loi jointe'
correlation:
  en: 'coordinates {{first}} and {{second}} each follow their own law, but their correlation is {{number seen}}; it should be about {{number expected}}'
  fr: 'les coordonnées {{first}} et {{second}} suivent chacune leur loi, mais leur corrélation vaut {{number seen}} ; elle devrait valoir environ {{number expected}}'
impossible:
  en: 'one of {{draws}} is {{point}}{{#if isFinite}}, which the law cannot give{{/if}}{{#if uniforms}}; it came from the {{plural count "uniform" "uniforms"}} {{uniforms}}{{/if}}'
  fr: 'l’un de {{draws}} vaut {{point}}{{#if isFinite}}, ce que la loi ne peut pas donner{{/if}}{{#if uniforms}} ; il provient {{plural count "de l’uniforme" "des uniformes"}} {{uniforms}}{{/if}}'
impossibleShare:
  en: 'in all, {{percent share 2}} of them are impossible values'
  fr: 'en tout, {{percent share 2}} d’entre eux sont des valeurs impossibles'

# Randomness
alwaysSame:
  en: '{{draws}} are all {{point}}'
  fr: '{{draws}} valent tous {{point}}'
sameOnStreams:
  en: 'your answer returns the same values on two different random streams'
  fr: 'votre réponse renvoie les mêmes valeurs sur deux flux aléatoires différents'
decimals:
  en: '{{#if decimals}}none of {{draws}} has more than {{decimals}} {{plural decimals "decimal" "decimals"}}{{else}}{{draws}} are all whole numbers{{/if}}, though the law is continuous'
  fr: '{{#if decimals}}aucun de {{draws}} n’a plus de {{decimals}} {{plural decimals "décimale" "décimales"}}{{else}}{{draws}} sont tous entiers{{/if}}, alors que la loi est continue'
repeats:
  en: 'among {{number among}} of {{draws}}, {{number repeats}} repeat an earlier value, which a continuous law never does'
  fr: 'parmi {{number among}} de {{draws}}, {{number repeats}} répètent une valeur déjà sortie, ce qu’une loi continue ne fait jamais'
serial:
  en: 'a draw depends on the one {{#if (eq lag 1)}}just before it{{else}}{{lag}} places before it{{/if}}{{#if isLinear}}: their rank correlation is {{number correlation 2}}, and should be 0{{/if}}'
  fr: 'un tirage dépend de celui qui le précède{{#unless (eq lag 1)}} de {{lag}} rangs{{/unless}}{{#if isLinear}} : leur corrélation des rangs vaut {{number correlation 2}} au lieu de 0{{/if}}'
tooEven:
  en: '{{draws}} are spread far more evenly than independent draws can be'
  fr: '{{draws}} sont répartis bien plus régulièrement que ne peuvent l’être des tirages indépendants'
drift:
  en: 'successive blocks of {{draws}} differ from one another more than chance allows'
  fr: 'des blocs successifs de {{draws}} diffèrent entre eux plus que le hasard ne le permet'
uniforms:
  en: 'a draw takes {{#if isSteady}}{{number most}}{{else}}from {{number least}} to {{number most}}{{/if}} {{plural most "uniform" "uniforms"}}; the exercise allows {{#if isExact}}exactly{{else}}at most{{/if}} {{allowed}}'
  fr: 'un tirage consomme {{#if isSteady}}{{number most}}{{else}}de {{number least}} à {{number most}}{{/if}} {{plural most "uniforme" "uniformes"}} ; l’exercice en autorise {{#if isExact}}exactement{{else}}au plus{{/if}} {{allowed}}'

# Rejection
withoutProposal:
  en: '{{number without}} of {{number total}} draws made no call to propose'
  fr: '{{number without}} {{plural without "tirage" "tirages"}} sur {{number total}} {{plural without "n’a" "n’ont"}} fait aucun appel à propose'
strays:
  en: '{{number strays}} of {{number total}} draws returned something other than their last candidate'
  fr: '{{number strays}} {{plural strays "tirage" "tirages"}} sur {{number total}} {{plural strays "a" "ont"}} renvoyé autre chose que le dernier candidat'
trials:
  en: 'a draw takes {{number mean}} {{plural mean "trial" "trials"}} on average; it should take {{number c}}'
  fr: 'un tirage demande {{number mean}} {{plural mean "essai" "essais"}} en moyenne ; il en faut {{number c}}'
impliedBound:
  en: 'that implies c ≈ {{number value 3}}, which is {{number ratio 3}} times the right one'
  fr: 'cela correspond à c ≈ {{number value 3}}, soit {{number ratio 3}} fois la bonne valeur'
leastTrials:
  en: 'no draw takes fewer than {{number least}}'
  fr: 'aucun tirage n’en demande moins de {{number least}}'
longestTrials:
  en: 'that draw took {{number most}} trials, and none takes more'
  fr: 'ce tirage a demandé {{number most}} essais, et aucun n’en demande plus'
mostTrials:
  en: 'no draw takes more than {{number most}}'
  fr: 'aucun tirage n’en demande plus de {{number most}}'
longestRun:
  en: 'a draw takes {{number mean}} trials on average and up to {{number most}}, and these counts do not follow a geometric law'
  fr: 'un tirage demande {{number mean}} {{plural mean "essai" "essais"}} en moyenne et jusqu’à {{number most}}, et ces nombres ne suivent pas une loi géométrique'
atOnce:
  en: '{{percent share}} of your draws end at the first trial, yet a draw takes {{number mean}} trials on average; with independent trials that share would be {{percent expected}}'
  fr: '{{percent share}} de vos tirages s’arrêtent au premier essai, alors qu’un tirage en demande {{number mean}} en moyenne ; avec des essais indépendants, cette part serait de {{percent expected}}'

# Exact functions
formula:
  en: 'your function {{name}} returns {{number seen digits}}{{#if position}} at {{position}}{{/if}}; it should be {{number expected digits}}'
  fr: 'votre fonction {{name}} renvoie {{number seen digits}}{{#if position}} en {{position}}{{/if}} ; il faut {{number expected digits}}'
formulaShape:
  en: 'your function {{name}} returns {{#if shape}}an array of size {{shape}}{{else}}a number{{/if}}; it should return {{#if expectedShape}}an array of size {{expectedShape}}{{else}}a number{{/if}}'
  fr: 'votre fonction {{name}} renvoie {{#if shape}}un tableau de taille {{shape}}{{else}}un nombre{{/if}} ; il faut {{#if expectedShape}}un tableau de taille {{expectedShape}}{{else}}un nombre{{/if}}'
ratio:
  en: 'the ratio is {{number amount 3}}'
  fr: 'le rapport vaut {{number amount 3}}'
difference:
  en: 'the difference is {{number amount 3}}'
  fr: 'la différence vaut {{number amount 3}}'

# Estimators
sameEstimate:
  en: 'your estimate is {{number value 7}} on every run'
  fr: 'votre estimation vaut {{number value 7}} à chaque exécution'
estimateNotFinite:
  en: 'one of your estimates is {{point}}'
  fr: 'l’une de vos estimations vaut {{point}}'
effort:
  en: 'an estimate for n = {{number n}} takes only {{number perEstimate 2}} uniforms, calls and turns of a loop in all'
  fr: 'une estimation pour n = {{number n}} ne demande que {{number perEstimate 2}} uniformes, appels et tours de boucle en tout'
bias:
  en: 'your estimates average {{number mean}}; the true value is {{number value}}'
  fr: 'vos estimations valent {{number mean}} en moyenne ; la vraie valeur est {{number value}}'
rate:
  en: 'multiplying n by 4 multiplies the standard deviation of your estimate by {{number ratio 2}}; it should halve it'
  fr: 'multiplier n par 4 multiplie l’écart-type de votre estimation par {{number ratio 2}} ; il devrait être divisé par 2'
variance:
  en: 'your estimate has a standard deviation of {{number sd 3}}, against {{number otherSd 3}} for the method asked for: as if it used {{percent share 2}} of the points'
  fr: 'votre estimation a un écart-type de {{number sd 3}}, contre {{number otherSd 3}} pour la méthode demandée : comme si elle n’utilisait que {{percent share 2}} des points'
smallVariance:
  en: 'your estimate has a standard deviation of only {{number sd 3}}, against {{number otherSd 3}} for the method asked for'
  fr: 'votre estimation a un écart-type de {{number sd 3}} seulement, contre {{number otherSd 3}} pour la méthode demandée'
budget:
  en: 'an estimate for n = {{number n}} {{#if name}}calls {{name}} {{number calls}} times, where the exercise allows {{number allowed}}{{else}}takes {{number ratio 2}} times the work of the method asked for{{/if}}'
  fr: 'une estimation pour n = {{number n}} {{#if name}}appelle {{name}} {{number calls}} fois, quand l’exercice en permet {{number allowed}}{{else}}demande {{number ratio 2}} fois le travail de la méthode demandée{{/if}}'
interval:
  en: 'one estimate is {{number value}}, with low = {{number low}} and high = {{number high}}'
  fr: 'une estimation vaut {{number value}}, avec low = {{number low}} et high = {{number high}}'
width:
  en: 'your interval is {{number ratio 2}} times as wide as the spread of your estimates calls for'
  fr: 'votre intervalle a {{number ratio 2}} fois la largeur que demande la dispersion de vos estimations'
level:
  en: 'that is the width of an interval at about {{percent level digits}}, not 95%'
  fr: 'c’est la largeur d’un intervalle à environ {{percent level digits}}, et non à 95 %'
coverage:
  en: 'your interval holds the true value in {{percent share}} of runs; it should in 95%'
  fr: 'votre intervalle contient la vraie valeur dans {{percent share}} des exécutions ; il en faut 95 %'
alternating:
  en: 'every second one of {{draws}} follows the law, and the others do not'
  fr: '{{draws}} suivent la loi une fois sur deux, mais pas l’autre'
equal:
  en: 'coordinates {{first}} and {{second}} are equal in {{percent share 2}} of {{draws}}; they should never be'
  fr: 'les coordonnées {{first}} et {{second}} sont égales dans {{percent share 2}} de {{draws}} ; elles ne devraient jamais l’être'

# Sequences and kernels
inSummary:
  en: 'for {{worded summary}}, {{clause}}'
  fr: 'pour {{worded summary}}, {{clause}}'
applies:
  en: 'there is a value in {{percent seen}} of your runs; there should be in {{percent expected}}'
  fr: 'il y a une valeur dans {{percent seen}} de vos simulations, au lieu de {{percent expected}}'
otherLaw:
  en: 'your draws do not follow the right law'
  fr: 'vos tirages ne suivent pas la bonne loi'
entryNotFinite:
  en: 'one of your lists has {{number value}} at index {{position}}'
  fr: 'une de vos listes contient {{number value}} à l’indice {{position}}'
length:
  en: 'one of your lists has {{length}} {{plural length "entry" "entries"}}; it should have {{expected}}'
  fr: 'une de vos listes a {{length}} {{plural length "terme" "termes"}}, au lieu de {{expected}}'
impossibleList:
  en: 'one of your lists {{#if isCut}}begins with{{else}}is{{/if}} {{#if isEmpty}}empty{{else if isSingle}}[{{entries}}]{{else}}{{entries}}{{/if}}, and breaks the rule that {{worded rule}}'
  fr: 'une de vos listes {{#if isCut}}commence par{{else}}est{{/if}} {{#if isEmpty}}vide{{else if isSingle}}[{{entries}}]{{else}}{{entries}}{{/if}}, et enfreint la règle « {{worded rule}} »'
impossibleLists:
  en: 'in all, {{percent share 2}} of your lists are impossible'
  fr: 'en tout, {{percent share 2}} de vos listes sont impossibles'
sameList:
  en: 'your answer returns the same list every time'
  fr: 'votre réponse renvoie toujours la même liste'
tiedLists:
  en: 'each of your lists depends on those before it'
  fr: 'chacune de vos listes dépend des précédentes'
impossibleState:
  en: 'one of your chains reaches {{point}}{{#if isFinite}}, where the target has no mass{{/if}}'
  fr: 'une de vos chaînes atteint {{point}}{{#if isFinite}}, où la cible n’a pas de masse{{/if}}'
stuck:
  en: 'after {{steps}} steps, {{#if seen}}only {{percent seen 2}}{{else}}none{{/if}} of your chains {{#if seen}}have{{else}}has{{/if}} moved away from the start{{#if coordinate}} in coordinate {{coordinate}}{{/if}}; about {{percent expected 2}} should'
  fr: 'après {{steps}} pas, {{#if seen}}seules {{percent seen 2}} de vos chaînes se sont éloignées{{else}}aucune de vos chaînes ne s’est éloignée{{/if}} du départ{{#if coordinate}} dans la coordonnée {{coordinate}}{{/if}} ; il en faut environ {{percent expected 2}}'
acceptance:
  en: '{{percent seen}} of your steps move; {{percent expected}} should'
  fr: '{{percent seen}} de vos pas changent l’état, au lieu de {{percent expected}}'

# Variance reduction
gain:
  en: 'your gain in variance over plain Monte Carlo is a factor of {{number seen 2}}; this method gives about {{number promised 2}}'
  fr: 'votre gain de variance sur la méthode de Monte-Carlo simple est d’un facteur {{number seen 2}} ; cette méthode donne environ {{number promised 2}}'
firstCalls:
  en: 'when a call is the first, {{percent share 2}} of the results are poor or over the budget, though later calls meet the goal'
  fr: 'quand un appel est le premier, {{percent share 2}} des résultats sont médiocres ou hors budget, alors que les appels suivants atteignent l’objectif'
fewCalls:
  en: 'no run calls cost more than {{number calls}} {{plural calls "time" "times"}}'
  fr: 'aucun essai n’appelle cost plus de {{number calls}} fois'
manyCalls:
  en: 'one run calls cost {{number calls 7}} times, for a budget of {{number budget 7}}'
  fr: 'un essai appelle cost {{number calls 7}} fois, pour un budget de {{number budget 7}}'
pointNotAllowed:
  en: 'one run returns {{point}}'
  fr: 'un essai renvoie {{point}}'
passedThrough:
  en: 'yet {{percent share 2}} of the runs evaluate a point that is near enough'
  fr: 'pourtant {{percent share 2}} des essais évaluent un point assez proche'
pileOfSummary:
  en: 'at least {{number count}} of {{number size}} values are exactly {{number value 6}}, which a continuous law never repeats'
  fr: 'au moins {{number count}} valeurs sur {{number size}} valent exactement {{number value 6}}, ce qu’une loi continue ne répète jamais'
decimalsOfSummary:
  en: 'the values are rounded to {{decimals}} {{plural decimals "decimal" "decimals"}}'
  fr: 'les valeurs sont arrondies à {{decimals}} {{plural decimals "décimale" "décimales"}}'
rangeOfSummary:
  en: 'no value falls {{#if isHigh}}above{{else}}below{{/if}} {{number at}}, where about {{number expected 2}} of {{number size}} should'
  fr: 'aucune valeur ne tombe {{#if isHigh}}au-delà de{{else}}en deçà de{{/if}} {{number at}}, au lieu d’environ {{number expected 2}} sur {{number size}}'
