passed:
  en: 'As expected.'
  fr: 'Conforme.'
failedHidden:
  en: 'Failed on a hidden case.'
  fr: 'Échec sur un cas caché.'
support.name:
  en: 'Support'
  fr: 'Support'
support.asks:
  en: 'Is every result a finite value that the law can take?'
  fr: 'Chaque résultat est-il une valeur finie que la loi peut prendre ?'
support.failed:
  en: 'One result was {{#each point}}{{#if @index}}, {{/if}}{{number this 6}}{{/each}}, which is {{#if isFinite}}outside the support{{else}}not a finite number{{/if}}.'
  fr: 'Un résultat vaut {{#each point}}{{#if @index}} ; {{/if}}{{number this 6}}{{/each}}, ce qui {{#if isFinite}}est hors du support{{else}}n’est pas un nombre fini{{/if}}.'
stream.name:
  en: 'Use of the stream'
  fr: 'Usage du générateur'
stream.asks:
  en: 'Do the results change when rng() gives other numbers?'
  fr: 'Les résultats changent-ils quand rng() donne d’autres nombres ?'
stream.failed:
  en: '{{#if isConstant}}Every result was the same, whatever rng() gave.{{else}}Two different streams gave the same results.{{/if}}'
  fr: '{{#if isConstant}}Tous les résultats sont identiques, quoi que donne rng().{{else}}Deux suites d’uniformes différentes ont donné les mêmes résultats.{{/if}}'
ks.name:
  en: 'Kolmogorov-Smirnov'
  fr: 'Kolmogorov-Smirnov'
ks.asks:
  en: 'Does the empirical CDF stay close to the exact one everywhere?'
  fr: 'La fonction de répartition empirique reste-t-elle partout proche de la fonction exacte ?'
ks.failed:
  en: '{{#if isScalar}}{{percent seen 4}} of your draws are at most {{number at}}, against {{percent expected 4}} under the law.{{else}}Along one direction, {{percent seen 4}} of your draws lie below a level, against {{percent expected 4}} under the law.{{/if}}'
  fr: '{{#if isScalar}}{{percent seen 4}} de vos tirages valent au plus {{number at}}, contre {{percent expected 4}} pour la loi.{{else}}Selon une direction, {{percent seen 4}} de vos tirages sont sous un seuil, contre {{percent expected 4}} pour la loi.{{/if}}'
reference.name:
  en: 'Two-sample test'
  fr: 'Test à deux échantillons'
reference.asks:
  en: 'Could your draws and those of the reference solution come from one law?'
  fr: 'Vos tirages et ceux du corrigé peuvent-ils suivre la même loi ?'
reference.failed:
  en: '{{#if isScalar}}{{percent seen 4}} of your draws are at most {{number at}}, against {{percent expected 4}} of the reference’s.{{else}}Along one direction, {{percent seen 4}} of your draws lie below a level, against {{percent expected 4}} of the reference’s.{{/if}}'
  fr: '{{#if isScalar}}{{percent seen 4}} de vos tirages valent au plus {{number at}}, contre {{percent expected 4}} pour le corrigé.{{else}}Selon une direction, {{percent seen 4}} de vos tirages sont sous un seuil, contre {{percent expected 4}} pour le corrigé.{{/if}}'
chi-square.name:
  en: 'Chi-square'
  fr: 'Khi-deux'
chi-square.asks:
  en: 'Does each class of values get its share of the draws?'
  fr: 'Chaque classe de valeurs reçoit-elle sa part des tirages ?'
chi-square.failed:
  en: 'The counts by class give χ² = {{number statistic}}, where about {{degrees}} is expected.'
  fr: 'Les effectifs par classe donnent χ² = {{number statistic}}, au lieu d’environ {{degrees}}.'
moments.name:
  en: 'Moments'
  fr: 'Moments'
moments.asks:
  en: 'Are the centre, spread, skew and weight of the tails right?'
  fr: 'Le centre, la dispersion, l’asymétrie et le poids des queues sont-ils corrects ?'
moments.failed:
  en: 'Your draws are {{#if (eq feature "centre")}}too {{#if tooHigh}}high{{else}}low{{/if}} on the whole{{else if (eq feature "spread")}}too {{#if tooHigh}}spread out{{else}}concentrated{{/if}}{{else if (eq feature "skew")}}skewed to the {{#if tooHigh}}right{{else}}left{{/if}} of the law{{else}}{{#if tooHigh}}more{{else}}less{{/if}} peaked and heavy-tailed than the law{{/if}}, by {{number errors 3}} standard errors.'
  fr: 'Vos tirages sont {{#if (eq feature "centre")}}trop {{#if tooHigh}}grands{{else}}petits{{/if}} dans l’ensemble{{else if (eq feature "spread")}}trop {{#if tooHigh}}dispersés{{else}}concentrés{{/if}}{{else if (eq feature "skew")}}trop étalés vers la {{#if tooHigh}}droite{{else}}gauche{{/if}}{{else}}{{#if tooHigh}}moins{{else}}plus{{/if}} aplatis que la loi{{/if}}, de {{number errors 3}} erreurs types.'
tails.name:
  en: 'Tails'
  fr: 'Queues'
tails.asks:
  en: 'Do rare, extreme values come as often as they should?'
  fr: 'Les valeurs rares et extrêmes sortent-elles aussi souvent qu’il le faut ?'
tails.failed:
  en: '{{number seen}} {{plural seen "draw" "draws"}} fell {{#if isScalar}}{{#if (eq side "left")}}at or below{{else}}above{{/if}} {{number at}}{{else}}in one tail{{/if}}, where about {{number expected 3}} should.'
  fr: '{{number seen}} {{plural seen "tirage tombe" "tirages tombent"}} {{#if isScalar}}{{#if (eq side "left")}}en deçà de{{else}}au-delà de{{/if}} {{number at}}{{else}}dans une queue{{/if}}, au lieu d’environ {{number expected 3}}.'
edges.name:
  en: 'Range'
  fr: 'Étendue'
edges.asks:
  en: 'Do the least and the greatest draws reach as far as the law does?'
  fr: 'Le plus petit et le plus grand tirage vont-ils aussi loin que la loi ?'
edges.failed:
  en: '{{#if isScalar}}No draw fell {{#if isHigh}}above{{else}}below{{/if}} {{number at}}{{else}}In one direction no draw fell in the far tail{{/if}}, where about {{number expected 2}} should.'
  fr: '{{#if isScalar}}Aucun tirage ne tombe {{#if isHigh}}au-delà de{{else}}en deçà de{{/if}} {{number at}}{{else}}Selon une direction, aucun tirage ne tombe au bout de la queue{{/if}}, au lieu d’environ {{number expected 2}}.'
atoms.name:
  en: 'Repeated values'
  fr: 'Valeurs répétées'
atoms.asks:
  en: 'Where the law is continuous, does no single value keep coming out?'
  fr: 'Là où la loi est continue, aucune valeur ne revient-elle sans cesse ?'
atoms.failed:
  en: 'At least {{number count}} of {{number size}} draws hold exactly the value {{number value 6}}, which a continuous law never repeats.'
  fr: 'Au moins {{number count}} tirages sur {{number size}} ont exactement la valeur {{number value 6}}, qu’une loi continue ne répète jamais.'
reuse.name:
  en: 'Change of parameters'
  fr: 'Changement de paramètres'
reuse.asks:
  en: 'Are the results still right after a call with other parameters?'
  fr: 'Les résultats restent-ils justes après un appel avec d’autres paramètres ?'
reuse.failed:
  en: 'Your function goes wrong once it has been called with the parameters of another case.'
  fr: 'Votre fonction devient fausse après un appel avec les paramètres d’un autre cas.'
joint.name:
  en: 'Joint law'
  fr: 'Loi jointe'
joint.asks:
  en: 'Do the coordinates depend on each other as they should?'
  fr: 'Les coordonnées dépendent-elles les unes des autres comme il le faut ?'
joint.failed:
  en: 'Coordinates {{list coordinates}} do not have the right joint law.'
  fr: 'Les coordonnées {{list coordinates}} n’ont pas la bonne loi jointe.'
resolution.name:
  en: 'Resolution'
  fr: 'Résolution'
resolution.asks:
  en: 'Are the draws of a continuous law all different, and unrounded?'
  fr: 'Les tirages d’une loi continue sont-ils tous distincts, et non arrondis ?'
resolution.failed:
  en: '{{#if isRounded}}No draw has more than {{decimals}} {{plural decimals "decimal" "decimals"}}.{{else}}{{number repeats}} of {{number among}} draws repeat an earlier value, which a continuous law never does.{{/if}}'
  fr: '{{#if isRounded}}Aucun tirage n’a plus de {{decimals}} {{plural decimals "décimale" "décimales"}}.{{else}}{{number repeats}} tirages sur {{number among}} répètent une valeur déjà sortie, ce qu’une loi continue ne fait jamais.{{/if}}'
independence.name:
  en: 'Independence'
  fr: 'Indépendance'
independence.asks:
  en: 'Does a draw tell nothing about the next ones?'
  fr: 'Un tirage n’apprend-il rien sur les suivants ?'
independence.failed:
  en: 'Draws {{lag}} apart depend on each other, as the table of their pairs or their rank correlation ({{number correlation 2}}) shows.'
  fr: 'Les tirages distants de {{lag}} sont dépendants, d’après le tableau de leurs couples ou leur corrélation des rangs ({{number correlation 2}}).'
regularity.name:
  en: 'Regularity'
  fr: 'Régularité'
regularity.asks:
  en: 'Do the counts fluctuate as much as chance makes them, no less and no more?'
  fr: 'Les effectifs fluctuent-ils autant que le veut le hasard, ni plus ni moins ?'
regularity.failed:
  en: 'The counts vary {{number ratio 3}} times as much as those of independent draws: {{#if tooEven}}too even to be random{{else}}the law drifts along the run{{/if}}.'
  fr: 'Les effectifs varient {{number ratio 3}} fois autant que ceux de tirages indépendants : {{#if tooEven}}c’est trop régulier pour du hasard{{else}}la loi dérive au fil des tirages{{/if}}.'
stratified.name:
  en: 'Stratified uniforms'
  fr: 'Uniformes stratifiées'
stratified.asks:
  en: 'Fed evenly spread uniforms, does the sampler trace the exact CDF?'
  fr: 'Avec des uniformes régulièrement réparties, retrouve-t-on la fonction de répartition exacte ?'
stratified.failed:
  en: 'Your sampler puts probability {{number seen 6}} at or below {{number at}}; the law puts {{number expected 6}}.'
  fr: 'Votre simulation donne la probabilité {{number seen 6}} aux valeurs jusqu’à {{number at}} ; la loi leur donne {{number expected 6}}.'
uniforms.name:
  en: 'Uniforms a draw'
  fr: 'Uniformes par tirage'
uniforms.asks:
  en: 'Does each draw call rng() as often as the method allows?'
  fr: 'Chaque tirage appelle-t-il rng() autant de fois que la méthode le permet ?'
uniforms.failed:
  en: 'A draw took {{#unless isSteady}}from {{least}} to {{/unless}}{{most}} {{plural most "uniform" "uniforms"}}; the exercise asks for {{#if isExact}}exactly{{else}}at most{{/if}} {{allowed}}.'
  fr: 'Un tirage prend {{#unless isSteady}}de {{least}} à {{/unless}}{{most}} {{plural most "uniforme" "uniformes"}} ; l’exercice en demande {{#if isExact}}exactement{{else}}au plus{{/if}} {{allowed}}.'
proposals.name:
  en: 'Calls to propose'
  fr: 'Appels à propose'
proposals.asks:
  en: 'Does every draw call propose?'
  fr: 'Chaque tirage appelle-t-il propose ?'
proposals.failed:
  en: '{{number without}} of {{number draws}} draws never called propose.'
  fr: '{{number without}} tirages sur {{number draws}} n’ont jamais appelé propose.'
last-candidate.name:
  en: 'Accepted candidate'
  fr: 'Candidat accepté'
last-candidate.asks:
  en: 'Is the value returned the last candidate?'
  fr: 'La valeur renvoyée est-elle le dernier candidat ?'
last-candidate.failed:
  en: '{{number strays}} of {{number draws}} draws returned something other than their last candidate.'
  fr: '{{number strays}} tirages sur {{number draws}} ont renvoyé autre chose que leur dernier candidat.'
candidates.name:
  en: 'Law of the candidates'
  fr: 'Loi des candidats'
candidates.asks:
  en: 'Does propose draw from the proposal law?'
  fr: 'La fonction propose suit-elle la loi de proposition ?'
candidates.failed:
  en: '{{#if point}}One candidate was {{#each point}}{{#if @index}}, {{/if}}{{number this 6}}{{/each}}, which the proposal law cannot give.{{else}}The candidates do not follow the proposal law: {{percent seen 4}} lie below a level, against {{percent expected 4}}.{{/if}}'
  fr: '{{#if point}}Un candidat vaut {{#each point}}{{#if @index}} ; {{/if}}{{number this 6}}{{/each}}, ce que la loi de proposition ne peut pas donner.{{else}}Les candidats ne suivent pas la loi de proposition : {{percent seen 4}} sont sous un seuil, contre {{percent expected 4}}.{{/if}}'
trial-mean.name:
  en: 'Mean trial count'
  fr: 'Nombre moyen d’essais'
trial-mean.asks:
  en: 'Does a draw take c trials on average?'
  fr: 'Un tirage demande-t-il c essais en moyenne ?'
trial-mean.failed:
  en: 'A draw took {{number mean}} trials on average; c is {{number c}}.'
  fr: 'Un tirage demande {{number mean}} essais en moyenne ; c vaut {{number c}}.'
trial-law.name:
  en: 'Law of the trial count'
  fr: 'Loi du nombre d’essais'
trial-law.asks:
  en: 'Is the number of trials geometric, as it is when trials are independent?'
  fr: 'Le nombre d’essais suit-il une loi géométrique, comme pour des essais indépendants ?'
trial-law.failed:
  en: 'The trial counts average {{number mean}}, but do not follow a geometric law.'
  fr: 'Le nombre d’essais vaut {{number mean}} en moyenne, mais ne suit pas une loi géométrique.'
formula.name:
  en: 'Exact function'
  fr: 'Fonction exacte'
formula.asks:
  en: 'Does the function return the expected numbers?'
  fr: 'La fonction renvoie-t-elle les nombres attendus ?'
formula.failed:
  en: '{{#if wrongShape}}{{name}} returned {{#if shape}}an array of size {{shape}}{{else}}a number{{/if}}, instead of {{#if expectedShape}}an array of size {{expectedShape}}{{else}}a number{{/if}}.{{else}}{{name}} gave {{number seen 12}}{{#if position}} at {{position}}{{/if}}, instead of {{number expected 12}}.{{/if}}'
  fr: '{{#if wrongShape}}{{name}} a renvoyé {{#if shape}}un tableau de taille {{shape}}{{else}}un nombre{{/if}}, au lieu {{#if expectedShape}}d’un tableau de taille {{expectedShape}}{{else}}d’un nombre{{/if}}.{{else}}{{name}} a donné {{number seen 12}}{{#if position}} en {{position}}{{/if}}, au lieu de {{number expected 12}}.{{/if}}'
interval-shape.name:
  en: 'Form of the interval'
  fr: 'Forme de l’intervalle'
interval-shape.asks:
  en: 'Is the interval finite, with the estimate inside it?'
  fr: 'L’intervalle est-il fini, et contient-il l’estimation ?'
interval-shape.failed:
  en: 'One result had value {{number value}}, low {{number low}} and high {{number high}}.'
  fr: 'Un résultat a pour estimation {{number value}}, pour borne low {{number low}} et pour borne high {{number high}}.'
effort.name:
  en: 'Work done'
  fr: 'Travail effectué'
effort.asks:
  en: 'Does the estimate come from about n simulated points?'
  fr: 'L’estimation vient-elle d’environ n points simulés ?'
effort.failed:
  en: 'With n = {{number n}}, an estimate took only {{number perEstimate 3}} uniforms and steps.'
  fr: 'Avec n = {{number n}}, une estimation ne prend que {{number perEstimate 3}} uniformes et étapes.'
bias.name:
  en: 'Bias'
  fr: 'Biais'
bias.asks:
  en: 'Do the estimates average to the true value?'
  fr: 'La moyenne des estimations est-elle la vraie valeur ?'
bias.failed:
  en: 'With n = {{number n}} your estimates average {{number mean 6}}; the true value is {{number value 6}}.'
  fr: 'Avec n = {{number n}}, vos estimations valent {{number mean 6}} en moyenne ; la vraie valeur est {{number value 6}}.'
rate.name:
  en: 'Rate of convergence'
  fr: 'Vitesse de convergence'
rate.asks:
  en: 'Does the error halve, at least, when n is four times larger?'
  fr: 'L’erreur est-elle au moins divisée par deux quand n est multiplié par quatre ?'
rate.failed:
  en: 'With four times n the spread was multiplied by {{number ratio 3}}; 1/√n gives 0.5.'
  fr: 'Avec n quatre fois plus grand, l’écart type est multiplié par {{number ratio 3}} ; 1/√n donne 0,5.'
variance.name:
  en: 'Variance'
  fr: 'Variance'
variance.asks:
  en: 'Is the estimator at least as precise as that of the reference solution?'
  fr: 'L’estimateur est-il au moins aussi précis que celui du corrigé ?'
variance.failed:
  en: 'Your estimates have a standard deviation of {{number sd 3}}, {{number ratio 3}} times that of the reference.'
  fr: 'Vos estimations ont un écart type de {{number sd 3}}, soit {{number ratio 3}} fois celui du corrigé.'
same-method.name:
  en: 'Method asked for'
  fr: 'Méthode demandée'
same-method.asks:
  en: 'Do the estimates vary as much as those of the method in the statement?'
  fr: 'Les estimations varient-elles autant que celles de la méthode de l’énoncé ?'
same-method.failed:
  en: 'Your estimates have a standard deviation of {{number sd 3}}, only {{number ratio 3}} times that of the method asked for.'
  fr: 'Vos estimations ont un écart type de {{number sd 3}}, soit seulement {{number ratio 3}} fois celui de la méthode demandée.'
budget.name:
  en: 'Budget'
  fr: 'Budget'
budget.asks:
  en: 'Does an estimate take no more work than n points call for?'
  fr: 'Une estimation se contente-t-elle du travail que demandent n points ?'
budget.failed:
  en: 'With n = {{number n}}, an estimate {{#if name}}calls {{name}} {{number calls}} times; the exercise allows {{number allowed}}{{else}}takes {{number ratio 2}} times the work of the reference solution{{/if}}.'
  fr: 'Avec n = {{number n}}, une estimation {{#if name}}appelle {{name}} {{number calls}} fois ; l’exercice en permet {{number allowed}}{{else}}demande {{number ratio 2}} fois le travail du corrigé{{/if}}.'
coverage.name:
  en: 'Coverage'
  fr: 'Couverture'
coverage.asks:
  en: 'Do about 95% of the intervals contain the true value?'
  fr: 'Environ 95 % des intervalles contiennent-ils la vraie valeur ?'
coverage.failed:
  en: '{{percent share}} of your intervals contain the true value, instead of 95%.'
  fr: '{{percent share}} de vos intervalles contiennent la vraie valeur, au lieu de 95 %.'
width.name:
  en: 'Width'
  fr: 'Largeur'
width.asks:
  en: 'Is the interval as wide as the real spread of the estimates calls for?'
  fr: 'L’intervalle a-t-il la largeur qu’exige la dispersion réelle des estimations ?'
width.failed:
  en: 'Your intervals are {{number ratio 3}} times as wide as the spread of your estimates calls for.'
  fr: 'La largeur de vos intervalles vaut {{number ratio 3}} fois celle qu’exige la dispersion de vos estimations.'
invariants.name:
  en: 'Form of the lists'
  fr: 'Forme des listes'
invariants.asks:
  en: 'Is every list finite, of a possible length, and true to the rules of the statement?'
  fr: 'Chaque liste est-elle finie, de longueur possible, et conforme aux règles de l’énoncé ?'
invariants.failed:
  en: 'One list was [{{#each entries}}{{#if @index}}, {{/if}}{{number this 6}}{{/each}}{{#if isCut}}, …{{/if}}]. {{#if (eq kind "length")}}Its length is {{length}}, and should be {{expected}}.{{else if (eq kind "rule")}}It breaks the rule that {{worded rule}}.{{else}}Its entry at index {{position}} is {{number value}}.{{/if}}'
  fr: 'Une liste vaut [{{#each entries}}{{#if @index}} ; {{/if}}{{number this 6}}{{/each}}{{#if isCut}} ; …{{/if}}]. {{#if (eq kind "length")}}Sa longueur est {{length}} au lieu de {{expected}}.{{else if (eq kind "rule")}}Elle enfreint cette règle : {{worded rule}}.{{else}}Son terme d’indice {{position}} vaut {{number value}}.{{/if}}'
summaries.name:
  en: 'Law of the lists'
  fr: 'Loi des listes'
summaries.asks:
  en: 'Do the length, the entries and the ties between them each follow the right law?'
  fr: 'La longueur, les termes et les liens entre eux suivent-ils chacun la bonne loi ?'
summaries.failed:
  en: 'The law is wrong, most plainly for {{worded summary}}.'
  fr: 'La loi est fausse, en particulier pour {{worded summary}}.'
moves.name:
  en: 'Movement'
  fr: 'Déplacement'
moves.asks:
  en: 'Does the chain really move, in every coordinate?'
  fr: 'La chaîne se déplace-t-elle vraiment, dans chaque coordonnée ?'
moves.failed:
  en: 'After {{steps}} steps, {{percent seen 2}} of your chains have left the vicinity of their start{{#if coordinate}} in coordinate {{coordinate}}{{/if}}, against {{percent expected 2}} of the reference’s.'
  fr: 'Après {{steps}} pas, {{percent seen 2}} de vos chaînes ont quitté le voisinage de leur départ{{#if coordinate}} dans la coordonnée {{coordinate}}{{/if}}, contre {{percent expected 2}} pour le corrigé.'
target.name:
  en: 'Target kept'
  fr: 'Cible conservée'
target.asks:
  en: 'Do chains that start from the target still follow it after five steps?'
  fr: 'Des chaînes parties de la loi cible la suivent-elles encore après cinq pas ?'
target.failed:
  en: 'The target is lost, most plainly for {{worded summary}}.'
  fr: 'La loi cible est perdue, en particulier pour {{worded summary}}.'
transition.name:
  en: 'Transition'
  fr: 'Transition'
transition.asks:
  en: 'Is one step the transition that the statement describes?'
  fr: 'Un pas est-il la transition que décrit l’énoncé ?'
transition.failed:
  en: 'Your step differs from the one asked for, most plainly for {{worded summary}}.'
  fr: 'Votre pas diffère de celui demandé, en particulier pour {{worded summary}}.'
goal.name:
  en: 'Goal'
  fr: 'Objectif'
goal.asks:
  en: 'Does the answer meet the goal of the statement?'
  fr: 'La réponse atteint-elle l’objectif de l’énoncé ?'
goal.failed:
  en: 'The goal is missed: {{worded standing}}.'
  fr: 'L’objectif est manqué : {{worded standing}}.'
memory.name:
  en: 'First calls'
  fr: 'Premiers appels'
memory.asks:
  en: 'Does a call do as well when no other has come before it?'
  fr: 'Un appel fait-il aussi bien quand aucun autre ne l’a précédé ?'
memory.failed:
  en: 'With nothing kept from earlier calls, {{percent share 2}} of the results are poor or over the budget.'
  fr: 'Sans rien garder des appels précédents, {{percent share 2}} des résultats sont médiocres ou hors budget.'
feasible.name:
  en: 'Allowed points'
  fr: 'Points permis'
feasible.asks:
  en: 'Does every run return a point that the statement allows?'
  fr: 'Chaque essai renvoie-t-il un point que l’énoncé permet ?'
feasible.failed:
  en: 'One run returned {{#each point}}{{#if @index}}, {{/if}}{{number this 6}}{{/each}}, which is not allowed.'
  fr: 'Un essai a renvoyé {{#each point}}{{#if @index}} ; {{/if}}{{number this 6}}{{/each}}, ce qui n’est pas permis.'
searches.name:
  en: 'Search'
  fr: 'Recherche'
searches.asks:
  en: 'Does the point come from calls to cost?'
  fr: 'Le point vient-il d’appels à cost ?'
searches.failed:
  en: 'No run calls cost more than {{number calls}} {{plural calls "time" "times"}}.'
  fr: 'Aucun essai n’appelle cost plus de {{number calls}} fois.'
evaluations.name:
  en: 'Budget'
  fr: 'Budget'
evaluations.asks:
  en: 'Does every run keep within its budget of calls to cost?'
  fr: 'Chaque essai respecte-t-il son budget d’appels à cost ?'
evaluations.failed:
  en: 'One run called cost {{number calls 7}} times; the budget is {{number budget 7}}.'
  fr: 'Un essai a appelé cost {{number calls 7}} fois ; le budget est de {{number budget 7}}.'
