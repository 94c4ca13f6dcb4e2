histogram.title:
  en: 'Histogram{{#if coordinate}} of coordinate {{coordinate}}{{/if}}'
  fr: 'Histogramme{{#if coordinate}} de la coordonnée {{coordinate}}{{/if}}'
histogram.caption:
  en: 'The bars count {{number draws}} of your draws. Their tops should follow the curve.{{#if withoutAtoms}} Draws that fall on an atom are shown apart.{{/if}}{{#if lessAtoms}} A value that has a probability of its own, such as 0, is left out.{{/if}}'
  fr: 'Les barres comptent {{number draws}} de vos tirages. Leurs sommets doivent suivre la courbe.{{#if withoutAtoms}} Les tirages qui tombent sur un atome sont montrés à part.{{/if}}{{#if lessAtoms}} Une valeur de probabilité non nulle, comme 0, est laissée de côté.{{/if}}'
histogram.x:
  en: 'x'
  fr: 'x'
histogram.y:
  en: 'density'
  fr: 'densité'
frequencies.title:
  en: 'Frequencies{{#if coordinate}} of coordinate {{coordinate}}{{/if}}'
  fr: 'Fréquences{{#if coordinate}} de la coordonnée {{coordinate}}{{/if}}'
frequencies.caption:
  en: 'How often each value came out in {{number draws}} draws. Each bar should reach its probability, and no bar should stand where there is none.'
  fr: 'Fréquence de chaque valeur sur {{number draws}} tirages. Chaque barre doit atteindre sa probabilité, et aucune ne doit se trouver là où celle-ci est nulle.'
frequencies.x:
  en: 'value'
  fr: 'valeur'
frequencies.y:
  en: 'share of draws'
  fr: 'part des tirages'
atoms.title:
  en: 'Atoms'
  fr: 'Atomes'
atoms.caption:
  en: 'An atom is a single value with a probability of its own. {{percent observed}} of your draws are exactly {{number value}}; {{percent expected}} should be.'
  fr: 'Un atome est une valeur de probabilité non nulle. {{percent observed}} de vos tirages valent exactement {{number value}} ; il en faut {{percent expected}}.'
atoms.x:
  en: 'value'
  fr: 'valeur'
atoms.y:
  en: 'share of draws'
  fr: 'part des tirages'
cdf.title:
  en: 'Distribution functions'
  fr: 'Fonctions de répartition'
cdf.caption:
  en: 'The share of draws that are at most x. The two curves should coincide. Where yours is higher, too many draws lie to the left.'
  fr: 'Part des tirages inférieurs ou égaux à x. Les deux courbes doivent se confondre. Là où la vôtre est plus haute, trop de tirages sont à gauche.'
cdf.x:
  en: 'x'
  fr: 'x'
cdf.y:
  en: 'P(X ≤ x)'
  fr: 'P(X ≤ x)'
gap.title:
  en: 'Distribution functions: the gap'
  fr: 'Écart des fonctions de répartition'
gap.caption:
  en: 'Your distribution function minus the expected one, magnified. Over {{number draws}} draws it should stay within ±{{percent band 2}}. It reaches {{percent distance 2}} at x = {{number at 3}}{{#if beyond}}: too {{#if above}}many{{else}}few{{/if}} draws are at most that{{/if}}.'
  fr: 'Votre fonction de répartition moins celle attendue, agrandie. Sur {{number draws}} tirages, l’écart doit rester dans ±{{percent band 2}}. Il atteint {{percent distance 2}} en x = {{number at 3}}{{#if beyond}} : trop {{#unless above}}peu {{/unless}}de tirages sont inférieurs ou égaux à cette valeur{{/if}}.'
gap.x:
  en: 'x'
  fr: 'x'
gap.y:
  en: 'gap'
  fr: 'écart'
quantiles.title:
  en: 'Q-Q plot'
  fr: 'Diagramme quantile-quantile'
quantiles.caption:
  en: 'Your quantiles against the expected ones. They should lie on the diagonal. A parallel line means a shift, another slope a wrong scale, and a bend a wrong shape.'
  fr: 'Vos quantiles en fonction de ceux attendus. Ils doivent suivre la diagonale. Une parallèle indique un décalage, une autre pente une erreur d’échelle, une courbure une erreur de forme.'
quantiles.x:
  en: 'expected quantile'
  fr: 'quantile attendu'
quantiles.y:
  en: 'your quantile'
  fr: 'votre quantile'
zones.title:
  en: 'Too many and too few, out to the tails'
  fr: 'Excès et manques, jusque dans les queues'
zones.caption:
  en: 'The law is cut into zones, from its left tail to its right. A bar above the band means too many of your {{number draws}} draws in that zone; below, too few.'
  fr: 'La loi est découpée en zones, de sa queue gauche à sa queue droite. Une barre au-dessus de la bande signale trop de tirages dans la zone, sur {{number draws}} ; au-dessous, trop peu.'
zones.x:
  en: 'place in the law, F(x)'
  fr: 'position dans la loi, F(x)'
zones.y:
  en: 'excess, in standard deviations'
  fr: 'excès, en écarts-types'
residuals.title:
  en: 'Too many and too few, by value'
  fr: 'Excès et manques, par valeur'
residuals.caption:
  en: 'Observed minus expected counts over {{number draws}} draws. A bar above the band is a value that comes out too often; below, too seldom.'
  fr: 'Effectifs observés moins effectifs attendus, sur {{number draws}} tirages. Une barre au-dessus de la bande est une valeur trop fréquente ; au-dessous, trop rare.'
residuals.x:
  en: 'value'
  fr: 'valeur'
residuals.y:
  en: 'excess, in standard deviations'
  fr: 'excès, en écarts-types'
lag.title:
  en: 'Each draw against an earlier one'
  fr: 'Chaque tirage face à un précédent'
lag.caption:
  en: 'The rank of a draw is its place in the law, F(x), between 0 and 1. Independent draws fill the square evenly. Lines, clusters or gaps mean that one draw tells something of another.'
  fr: 'Le rang d’un tirage est sa position dans la loi, F(x), entre 0 et 1. Des tirages indépendants remplissent le carré uniformément. Des lignes, des amas ou des vides montrent qu’un tirage renseigne sur un autre.'
lag.x:
  en: 'rank of draw n − {{lag}}{{#if vector}}, coordinate {{from}}{{/if}}'
  fr: 'rang du tirage n − {{lag}}{{#if vector}}, coordonnée {{from}}{{/if}}'
lag.y:
  en: 'rank of draw n{{#if vector}}, coordinate {{to}}{{/if}}'
  fr: 'rang du tirage n{{#if vector}}, coordonnée {{to}}{{/if}}'
lagMap.title:
  en: 'Pairs in excess or missing'
  fr: 'Couples en excès ou manquants'
lagMap.caption:
  en: 'The same square for {{number draws}} pairs, counted into cells. Independent draws leave it blank.'
  fr: 'Le même carré pour {{number draws}} couples, comptés par cellule. Des tirages indépendants le laissent vierge.'
lagMap.x:
  en: 'rank of draw n − {{lag}}{{#if vector}}, coordinate {{from}}{{/if}}'
  fr: 'rang du tirage n − {{lag}}{{#if vector}}, coordonnée {{from}}{{/if}}'
lagMap.y:
  en: 'rank of draw n{{#if vector}}, coordinate {{to}}{{/if}}'
  fr: 'rang du tirage n{{#if vector}}, coordonnée {{to}}{{/if}}'
blocks.title:
  en: 'Fluctuation along the run'
  fr: 'Fluctuations au fil des tirages'
blocks.caption:
  en: 'The mean of F(x) over each block of {{number size}} draws. Chance puts about a third of the blocks outside the band, in no order; {{percent beyond 2}} of yours are outside.'
  fr: 'Moyenne de F(x) sur chaque bloc de {{number size}} tirages. Le hasard place environ un tiers des blocs hors de la bande, sans ordre ; c’est le cas de {{percent beyond 2}} des vôtres.'
blocks.x:
  en: 'draw'
  fr: 'tirage'
blocks.y:
  en: 'mean of F(x)'
  fr: 'moyenne de F(x)'
stratifiedGap.title:
  en: 'Distribution functions: the gap'
  fr: 'Écart des fonctions de répartition'
stratifiedGap.caption:
  en: 'Fed {{number draws}} evenly spread uniforms, your sampler traces its own distribution function almost without noise. It should be within ±{{percent band 2}} of the law’s, but is {{percent distance 2}} too {{#if above}}high{{else}}low{{/if}} at x = {{number at 3}}.'
  fr: 'Sur {{number draws}} uniformes régulièrement réparties, votre simulateur trace sa fonction de répartition presque sans bruit. Elle devrait rester à ±{{percent band 2}} de celle de la loi, mais elle est trop {{#if above}}haute{{else}}basse{{/if}} de {{percent distance 2}} en x = {{number at 3}}.'
stratifiedGap.x:
  en: 'x'
  fr: 'x'
stratifiedGap.y:
  en: 'your F(x) minus the law’s'
  fr: 'votre F(x) moins celle de la loi'
candidates.title:
  en: 'Accepted and rejected candidates'
  fr: 'Candidats acceptés et rejetés'
candidates.caption:
  en: 'The first candidate of {{number draws}} draws, scaled by c. Whole bars should reach c·g, and their accepted part f. You accept {{percent accepted}}; 1/c is {{percent expected}}.'
  fr: 'Le premier candidat de {{number draws}} tirages, à l’échelle c. Les barres entières doivent atteindre c·g, et leur partie acceptée f. Vous en acceptez {{percent accepted}} ; 1/c vaut {{percent expected}}.'
candidates.x:
  en: 'candidate'
  fr: 'candidat'
candidates.y:
  en: 'c × {{#if discrete}}share{{else}}density{{/if}} of candidates'
  fr: 'c × {{#if discrete}}part{{else}}densité{{/if}} des candidats'
candidateCloud.title:
  en: 'Accepted and rejected candidates'
  fr: 'Candidats acceptés et rejetés'
candidateCloud.caption:
  en: 'The first candidate of each draw. Together they should follow the proposal, and the accepted ones the target. You accept {{percent accepted}}; 1/c is {{percent expected}}.'
  fr: 'Le premier candidat de chaque tirage. Ensemble, ils doivent suivre la loi de proposition, et les acceptés la loi cible. Vous en acceptez {{percent accepted}} ; 1/c vaut {{percent expected}}.'
candidateCloud.x:
  en: 'coordinate {{first}}'
  fr: 'coordonnée {{first}}'
candidateCloud.y:
  en: 'coordinate {{second}}'
  fr: 'coordonnée {{second}}'
trials.title:
  en: 'Trials for one draw'
  fr: 'Nombre d’essais par tirage'
trials.caption:
  en: 'Each trial succeeds with probability 1/c, so their number is geometric with mean c = {{number c}}. Yours average {{number mean}}.'
  fr: 'Chaque essai réussit avec probabilité 1/c : leur nombre suit une loi géométrique d’espérance c = {{number c}}. Votre moyenne est de {{number mean}}.'
trials.x:
  en: 'calls to propose'
  fr: 'appels à propose'
trials.y:
  en: 'share of draws'
  fr: 'part des tirages'
cloud.title:
  en: 'Your draws'
  fr: 'Vos tirages'
cloud.caption:
  en: '{{number draws}} of your draws. Compare the outline of the cloud, its tilt and where it is dense with those of a correct one.'
  fr: '{{number draws}} de vos tirages. Comparez le contour du nuage, son inclinaison et ses zones denses à ceux d’un nuage correct.'
cloud.x:
  en: 'coordinate {{first}}'
  fr: 'coordonnée {{first}}'
cloud.y:
  en: 'coordinate {{second}}'
  fr: 'coordonnée {{second}}'
referenceCloud.title:
  en: 'Correct draws'
  fr: 'Des tirages corrects'
referenceCloud.caption:
  en: '{{number draws}} draws of the reference solution, on the same axes.'
  fr: '{{number draws}} tirages du corrigé, sur les mêmes axes.'
referenceCloud.x:
  en: 'coordinate {{first}}'
  fr: 'coordonnée {{first}}'
referenceCloud.y:
  en: 'coordinate {{second}}'
  fr: 'coordonnée {{second}}'
excess.title:
  en: 'Where mass is in excess or missing'
  fr: 'Où la masse est en excès ou manque'
excess.caption:
  en: '{{number draws}} draws, counted into cells.{{#if cube}} Each coordinate is mapped to [0, 1] by its distribution function given the earlier ones.{{/if}} {{#if quiet}}No cell strays beyond what chance allows.{{else}}The stronger the shade, the further a cell is from its expected count.{{/if}}'
  fr: '{{number draws}} tirages, comptés par cellule.{{#if cube}} Chaque coordonnée est ramenée à [0, 1] par sa fonction de répartition sachant les précédentes.{{/if}} {{#if quiet}}Aucune cellule ne s’écarte plus que le hasard ne le permet.{{else}}Plus la teinte est forte, plus la cellule est loin de l’effectif attendu.{{/if}}'
excess.x:
  en: '{{#if cube}}rank of {{/if}}coordinate {{first}}'
  fr: '{{#if cube}}rang de la {{/if}}coordonnée {{first}}'
excess.y:
  en: '{{#if cube}}rank of {{/if}}coordinate {{second}}'
  fr: '{{#if cube}}rang de la {{/if}}coordonnée {{second}}'
intervals.title:
  en: 'Confidence intervals'
  fr: 'Intervalles de confiance'
intervals.caption:
  en: 'Your intervals in {{shown}} runs with n = {{number n}}. About 95% should contain the true value, {{number truth 5}}. Of all {{number replicates}} runs, {{percent covered}} do.'
  fr: 'Vos intervalles sur {{shown}} répétitions avec n = {{number n}}. Environ 95 % doivent contenir la vraie valeur, {{number truth 5}}. Sur les {{number replicates}} répétitions, {{percent covered}} la contiennent.'
intervals.x:
  en: 'run'
  fr: 'répétition'
intervals.y:
  en: 'estimate'
  fr: 'estimation'
estimates.title:
  en: 'Spread of the estimates'
  fr: 'Dispersion des estimations'
estimates.caption:
  en: 'Your estimates with n = {{number n}}. They should centre on the true value, and spread no wider than the reference solution’s.'
  fr: 'Vos estimations avec n = {{number n}}. Elles doivent être centrées sur la vraie valeur, et pas plus dispersées que celles du corrigé.'
estimates.x:
  en: 'estimate'
  fr: 'estimation'
estimates.y:
  en: 'density'
  fr: 'densité'
convergence.title:
  en: 'Convergence'
  fr: 'Convergence'
convergence.caption:
  en: 'The mean of more and more of your runs. Without bias it keeps to the funnel, which closes on {{number truth 5}} like 1/√n.{{#if mean}} Yours ends at {{number mean 5}}.{{/if}}'
  fr: 'Moyenne d’un nombre croissant de vos répétitions. Sans biais, elle reste dans l’entonnoir, qui se referme sur {{number truth 5}} en 1/√n.{{#if mean}} La vôtre finit à {{number mean 5}}.{{/if}}'
convergence.x:
  en: 'n, over all the runs so far'
  fr: 'n cumulé sur les répétitions'
convergence.y:
  en: 'mean estimate'
  fr: 'estimation moyenne'
rate.title:
  en: 'Error against n'
  fr: 'Erreur en fonction de n'
rate.caption:
  en: 'Four times the n should {{#if isOpen}}at least {{/if}}halve the error{{#if ratio}}; yours is divided by {{number ratio 3}}{{/if}}.{{#unless isBare}} The error that your intervals announce (half-width / 1.96) should match the real one.{{/unless}}'
  fr: 'Quadrupler n doit diviser l’erreur par deux{{#if isOpen}} au moins{{/if}}{{#if ratio}} ; la vôtre est divisée par {{number ratio 3}}{{/if}}.{{#unless isBare}} L’erreur qu’annoncent vos intervalles (demi-largeur / 1,96) doit être l’erreur réelle.{{/unless}}'
rate.x:
  en: 'n'
  fr: 'n'
rate.y:
  en: 'standard deviation'
  fr: 'écart-type'
generatorHistogram.title:
  en: 'Is it uniform?'
  fr: 'Est-il uniforme ?'
generatorHistogram.caption:
  en: 'Kolmogorov-Smirnov on {{number draws}} values: distance {{number distance 2}}, p-value {{number pValue 2}}. {{#if rejected}}At the 1% level, they are not uniform.{{else}}They pass for uniform, but this test ignores their order.{{/if}}'
  fr: 'Test de Kolmogorov-Smirnov sur {{number draws}} valeurs : distance {{number distance 2}}, p-valeur {{number pValue 2}}. {{#if rejected}}Au niveau 1 %, elles ne sont pas uniformes.{{else}}Elles passent pour uniformes, mais ce test ignore leur ordre.{{/if}}'
generatorHistogram.x:
  en: 'u'
  fr: 'u'
generatorHistogram.y:
  en: 'density'
  fr: 'densité'
generatorLag.title:
  en: 'Is it independent?'
  fr: 'Est-il indépendant ?'
generatorLag.caption:
  en: 'Each value against the one before. {{#if crowded}}The pairs keep to a small part of the square, so each value gives the next away. No histogram can show this.{{else if repeats}}The pairs keep to a fixed pattern.{{else}}The pairs fill the square, as independent ones would.{{/if}}{{#if repeats}} The sequence loops: it takes only {{number distinct}} {{plural distinct "value" "values"}}.{{/if}}'
  fr: 'Chaque valeur en fonction de la précédente. {{#if crowded}}Les couples n’occupent qu’une petite partie du carré : chaque valeur trahit la suivante. Aucun histogramme ne peut le montrer.{{else if repeats}}Les couples suivent un motif fixe.{{else}}Les couples remplissent le carré, comme s’ils étaient indépendants.{{/if}}{{#if repeats}} La suite boucle : elle ne prend que {{number distinct}} {{plural distinct "valeur" "valeurs"}}.{{/if}}'
generatorLag.x:
  en: 'uₙ₋₁'
  fr: 'uₙ₋₁'
generatorLag.y:
  en: 'uₙ'
  fr: 'uₙ'
generatorError.title:
  en: 'Where your sequence goes wrong'
  fr: 'Où votre suite devient fausse'
generatorError.caption:
  en: 'Each cross should sit in its ring. Term {{number term}} is the first that is wrong or missing, perhaps by too little to see at first.'
  fr: 'Chaque croix doit être dans son cercle. Le terme {{number term}} est le premier faux ou manquant, peut-être de trop peu pour que cela se voie d’emblée.'
generatorError.x:
  en: 'n'
  fr: 'n'
generatorError.y:
  en: 'uₙ'
  fr: 'uₙ'
remark.outside:
  en: 'Outside the picture: {{percent outside 2}}.'
  fr: 'Hors de la figure : {{percent outside 2}}.'
remark.notFinite:
  en: 'NaN or infinite, and so not drawn: {{percent notFinite 2}}.'
  fr: 'NaN ou infinis, donc non représentés : {{percent notFinite 2}}.'
remark.cut:
  en: 'The tallest bars are cut short.'
  fr: 'Les barres les plus hautes sont tronquées.'
remark.grouped:
  en: 'Each bar groups {{number grouped}} values.'
  fr: 'Chaque barre regroupe {{number grouped}} valeurs.'
legend.draws:
  en: 'your draws'
  fr: 'vos tirages'
legend.values:
  en: 'your values'
  fr: 'vos valeurs'
legend.law:
  en: 'the law'
  fr: 'la loi'
legend.reference:
  en: 'the reference solution'
  fr: 'le corrigé'
legend.expected:
  en: 'expected'
  fr: 'attendu'
legend.uniform:
  en: 'uniform density'
  fr: 'densité uniforme'
legend.accepted:
  en: 'acceptance band'
  fr: 'bande d’acceptation'
legend.chance:
  en: 'within chance'
  fr: 'fluctuation normale'
legend.oneDeviation:
  en: '± one standard deviation'
  fr: '± un écart-type'
legend.blocks:
  en: 'your blocks'
  fr: 'vos blocs'
legend.gap:
  en: 'your gap'
  fr: 'votre écart'
legend.widest:
  en: 'at its widest'
  fr: 'à son maximum'
legend.diagonal:
  en: 'equal quantiles'
  fr: 'quantiles égaux'
legend.kept:
  en: 'accepted'
  fr: 'acceptés'
legend.rejected:
  en: 'rejected'
  fr: 'rejetés'
legend.target:
  en: 'target f'
  fr: 'cible f'
legend.envelope:
  en: 'envelope c·g'
  fr: 'enveloppe c·g'
legend.trials:
  en: 'your trials'
  fr: 'vos essais'
legend.mean:
  en: 'your mean'
  fr: 'votre moyenne'
legend.c:
  en: 'c'
  fr: 'c'
legend.geometric:
  en: 'geometric law'
  fr: 'loi géométrique'
legend.excess:
  en: 'too many draws'
  fr: 'trop de tirages'
legend.impossible:
  en: 'an impossible draw{{#unless isCloud}}: {{number impossible}}{{/unless}}'
  fr: 'un tirage impossible{{#unless isCloud}} : {{number impossible}}{{/unless}}'
legend.missing:
  en: 'too few'
  fr: 'trop peu'
legend.covers:
  en: 'contains it'
  fr: 'la contient'
legend.misses:
  en: 'misses it'
  fr: 'la manque'
legend.truth:
  en: 'true value'
  fr: 'vraie valeur'
legend.estimates:
  en: 'your estimates'
  fr: 'vos estimations'
legend.runningMean:
  en: 'your mean'
  fr: 'votre moyenne'
legend.referenceRate:
  en: 'reference, as 1/√n'
  fr: 'corrigé, en 1/√n'
legend.realSpread:
  en: 'your real error'
  fr: 'votre erreur réelle'
legend.announcedSpread:
  en: 'announced error'
  fr: 'erreur annoncée'
legend.firstWrong:
  en: 'first wrong term'
  fr: 'premier terme faux'
ofSummary:
  en: '{{title}}: {{worded summary}}'
  fr: '{{title}} : {{worded summary}}'
paths.title:
  en: 'Your paths'
  fr: 'Vos trajectoires'
paths.caption:
  en: '{{count}} of your lists, drawn against the position. The paths should look like the reference’s in spread, drift and roughness.'
  fr: '{{count}} de vos listes, en fonction du rang. Les trajectoires doivent ressembler à celles du corrigé par la dispersion, la dérive et la rugosité.'
paths.x:
  en: 'position in the list'
  fr: 'rang dans la liste'
paths.y:
  en: 'value'
  fr: 'valeur'
pathsOfReference.title:
  en: 'The reference’s paths'
  fr: 'Trajectoires du corrigé'
pathsOfReference.caption:
  en: 'The same number from the reference solution, on the same axes.'
  fr: 'Le même nombre pour le corrigé, sur les mêmes axes.'
pathsOfReference.x:
  en: 'position in the list'
  fr: 'rang dans la liste'
pathsOfReference.y:
  en: 'value'
  fr: 'valeur'
events.title:
  en: 'Your counting processes'
  fr: 'Vos processus de comptage'
events.caption:
  en: '{{count}} of your lists. Each curve steps up at each event, and goes backwards if the times do not increase.'
  fr: '{{count}} de vos listes. Chaque courbe monte d’un cran à chaque événement, et recule si les instants ne sont pas croissants.'
events.x:
  en: 'time'
  fr: 'temps'
events.y:
  en: 'events so far'
  fr: 'événements survenus'
eventsOfReference.title:
  en: 'The reference’s counting processes'
  fr: 'Processus de comptage du corrigé'
eventsOfReference.caption:
  en: 'The same number from the reference solution, on the same axes.'
  fr: 'Le même nombre pour le corrigé, sur les mêmes axes.'
eventsOfReference.x:
  en: 'time'
  fr: 'temps'
eventsOfReference.y:
  en: 'events so far'
  fr: 'événements survenus'
rows.title:
  en: 'Your lists'
  fr: 'Vos listes'
rows.caption:
  en: '{{count}} of your lists, one a row, with a stroke at each value.'
  fr: '{{count}} de vos listes, une par ligne, avec un trait à chaque valeur.'
rows.x:
  en: 'value'
  fr: 'valeur'
rows.y:
  en: 'list'
  fr: 'liste'
rowsOfReference.title:
  en: 'The reference’s lists'
  fr: 'Listes du corrigé'
rowsOfReference.caption:
  en: 'The same number from the reference solution, on the same axes.'
  fr: 'Le même nombre pour le corrigé, sur les mêmes axes.'
rowsOfReference.x:
  en: 'value'
  fr: 'valeur'
rowsOfReference.y:
  en: 'list'
  fr: 'liste'
positions.title:
  en: 'Table of positions'
  fr: 'Tableau des positions'
positions.caption:
  en: 'The area of a square shows how often that value comes at that index{{#if isGrouped}}, both taken in groups{{/if}}, as a share of how often it should. The squares should be equal, and the cells unshaded.'
  fr: 'L’aire d’un carré montre la fréquence de cette valeur à cet indice{{#if isGrouped}}, tous deux pris par groupes{{/if}}, rapportée à la fréquence attendue. Les carrés doivent être égaux, et les cases sans couleur.'
positions.x:
  en: 'index'
  fr: 'indice'
positions.y:
  en: 'value'
  fr: 'valeur'
trace.title:
  en: 'Trace of your chain'
  fr: 'Trace de votre chaîne'
trace.caption:
  en: '{{#if isStopped}}Your chain stopped with an error before it could be drawn.{{else}}One chain, started from the target. A flat stretch is a run of steps that stay.{{/if}} Over all your chains, {{percent rate}} of first steps move.'
  fr: '{{#if isStopped}}Votre chaîne s’est arrêtée sur une erreur avant de pouvoir être tracée.{{else}}Une chaîne, partie de la loi cible. Un palier est une suite de pas sur place.{{/if}} Sur toutes vos chaînes, {{percent rate}} des premiers pas changent l’état.'
trace.x:
  en: 'step'
  fr: 'pas'
trace.y:
  en: '{{#if isVector}}coordinate 1{{else}}state{{/if}}'
  fr: '{{#if isVector}}coordonnée 1{{else}}état{{/if}}'
traceOfReference.title:
  en: 'Trace of the reference’s chain'
  fr: 'Trace de la chaîne du corrigé'
traceOfReference.caption:
  en: 'One chain of the reference solution, on the same axes. {{percent rate}} of its steps move.'
  fr: 'Une chaîne du corrigé, sur les mêmes axes. {{percent rate}} de ses pas changent l’état.'
traceOfReference.x:
  en: 'step'
  fr: 'pas'
traceOfReference.y:
  en: '{{#if isVector}}coordinate 1{{else}}state{{/if}}'
  fr: '{{#if isVector}}coordonnée 1{{else}}état{{/if}}'
acceptance.title:
  en: 'Acceptance rate'
  fr: 'Taux d’acceptation'
acceptance.caption:
  en: 'The share of steps that move, by where they start{{#if isVector}} in coordinate 1{{/if}}: from the left tail of the target to its right. In all it is {{percent rate}}, and should be {{percent expected}}.'
  fr: 'Part des pas qui changent l’état, selon leur point de départ{{#if isVector}} dans la coordonnée 1{{/if}} : de la queue gauche de la cible à sa queue droite. Elle vaut {{percent rate}} en tout, pour {{percent expected}} attendus.'
acceptance.x:
  en: 'zone of the start'
  fr: 'zone de départ'
acceptance.y:
  en: 'steps that move'
  fr: 'pas acceptés'
legend.steps:
  en: 'your steps'
  fr: 'vos pas'
gain.title:
  en: 'Gain over plain Monte Carlo: ×{{number gain 2}}'
  fr: 'Gain sur la méthode simple : ×{{number gain 2}}'
gain.caption:
  en: 'With n = {{number n}}, the variance of plain Monte Carlo is {{number gain 2}} times yours: it would need that many times the points. The method asked for gains a factor of about {{number promised 2}}.'
  fr: 'Avec n = {{number n}}, la variance de la méthode de Monte-Carlo simple vaut {{number gain 2}} fois la vôtre : il lui faudrait autant de fois plus de points. La méthode demandée gagne un facteur d’environ {{number promised 2}}.'
gain.x:
  en: 'estimate'
  fr: 'estimation'
gain.y:
  en: 'density'
  fr: 'densité'
legend.plain:
  en: 'plain Monte Carlo'
  fr: 'Monte-Carlo simple'
varianceGoal.title:
  en: 'Your estimates against the goal'
  fr: 'Vos estimations face à l’objectif'
varianceGoal.caption:
  en: 'The curve is the law of an estimator that just meets the goal at n = {{number n}}. Your bars should be no wider than it.'
  fr: 'La courbe est la loi d’un estimateur qui atteint tout juste l’objectif pour n = {{number n}}. Vos barres ne doivent pas être plus étalées.'
varianceGoal.x:
  en: 'estimate'
  fr: 'estimation'
varianceGoal.y:
  en: 'density'
  fr: 'densité'
jumps.title:
  en: 'Movement against the goal'
  fr: 'Déplacement face à l’objectif'
jumps.caption:
  en: 'The mean squared jump in one step, over the variance of the target and over the calls that a step makes. Every bar should reach the line.{{#if hasSummaries}} Bars after number {{dimension}} are the other quantities that the statement names.{{/if}}'
  fr: 'Le saut quadratique moyen en un pas, divisé par la variance de la cible et par le nombre d’appels d’un pas. Chaque barre doit atteindre la ligne.{{#if hasSummaries}} Les barres après le numéro {{dimension}} sont les autres quantités citées par l’énoncé.{{/if}}'
jumps.x:
  en: 'coordinate'
  fr: 'coordonnée'
jumps.y:
  en: 'squared jump'
  fr: 'saut quadratique'
finalCosts.title:
  en: 'Where your runs end'
  fr: 'Où finissent vos essais'
finalCosts.caption:
  en: 'The share of {{number runs}} runs that end within each distance of the least cost. The curve should pass above the ring: {{percent share}} within {{number within}}.'
  fr: 'La part de {{number runs}} essais qui finissent à moins de chaque distance du coût minimal. La courbe doit passer au-dessus de l’anneau : {{percent share}} à moins de {{number within}}.'
finalCosts.x:
  en: 'cost above the least'
  fr: 'coût au-dessus du minimum'
finalCosts.y:
  en: 'share of runs'
  fr: 'part des essais'
progress.title:
  en: 'How soon your runs get there'
  fr: 'Quand vos essais y arrivent'
progress.caption:
  en: 'The share of runs that have evaluated a point within {{number within}} of the least cost. A curve that is still rising at the end settles too late; one that levels off low is trapped.'
  fr: 'La part des essais qui ont évalué un point à moins de {{number within}} du coût minimal. Une courbe qui monte encore à la fin descend trop tard ; une courbe qui plafonne bas est piégée.'
progress.x:
  en: 'calls to cost'
  fr: 'appels à cost'
progress.y:
  en: 'share of runs'
  fr: 'part des essais'
legend.goal:
  en: 'the goal'
  fr: 'l’objectif'
legend.runs:
  en: 'your runs'
  fr: 'vos essais'
legend.farEnough:
  en: 'far enough'
  fr: 'assez loin'
legend.tooNear:
  en: 'not far enough'
  fr: 'pas assez loin'
pointSet.title:
  en: 'Your points'
  fr: 'Vos points'
pointSet.caption:
  en: 'The first two coordinates of {{number count}} of your points. Each should lie in a ring.'
  fr: 'Les deux premières coordonnées de {{number count}} de vos points. Chacun doit être dans un anneau.'
pointSet.x:
  en: 'coordinate 1'
  fr: 'coordonnée 1'
pointSet.y:
  en: 'coordinate 2'
  fr: 'coordonnée 2'
