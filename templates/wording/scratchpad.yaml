page:
  en: 'Plots: {{path}}'
  fr: 'Graphiques : {{path}}'
notAScript:
  en: '{{path}} is not a TypeScript file. Give the script to run, such as scratchpad.ts.'
  fr: '{{path}} n’est pas un fichier TypeScript. Donnez le script à exécuter, par exemple brouillon.ts.'
unreadable:
  en: 'The script was not run. {{reason}}'
  fr: 'Le script n’a pas été exécuté. {{reason}}'
notNumbers:
  en: '{{name}} needs a list of numbers. For one coordinate of a list of points, write points.map((point) => point[0]).'
  fr: '{{name}} attend une liste de nombres. Pour une coordonnée d’une liste de points, écrivez points.map((point) => point[0]).'
tooManyPlots:
  en: 'Only the first {{most}} plots are shown.'
  fr: 'Seuls les {{most}} premiers graphiques sont affichés.'
caption:
  en: '{{#if count}}n = {{number count}}.{{/if}}{{#if hasMean}} The mean is {{number mean 5}} ± {{number margin 2}}.{{/if}}{{#if outside}} Not shown: {{number outside}}.{{/if}}{{#if notFinite}} NaN or infinite: {{number notFinite}}.{{/if}}'
  fr: '{{#if count}}n = {{number count}}.{{/if}}{{#if hasMean}} La moyenne vaut {{number mean 5}} ± {{number margin 2}}.{{/if}}{{#if outside}} Hors du graphique : {{number outside}}.{{/if}}{{#if notFinite}} NaN ou infinis : {{number notFinite}}.{{/if}}'
histogram.title:
  en: 'Histogram'
  fr: 'Histogramme'
histogram.x:
  en: 'value'
  fr: 'valeur'
histogram.y:
  en: 'density'
  fr: 'densité'
bars.title:
  en: 'Frequencies'
  fr: 'Fréquences'
bars.x:
  en: 'value'
  fr: 'valeur'
bars.y:
  en: 'share'
  fr: 'proportion'
ecdf.title:
  en: 'Empirical distribution function'
  fr: 'Fonction de répartition empirique'
ecdf.x:
  en: 'x'
  fr: 'x'
ecdf.y:
  en: 'share at or below x'
  fr: 'proportion jusqu’à x'
scatter.title:
  en: 'Scatter plot'
  fr: 'Nuage de points'
scatter.x:
  en: 'x'
  fr: 'x'
scatter.y:
  en: 'y'
  fr: 'y'
paths.title:
  en: 'Paths'
  fr: 'Trajectoires'
paths.x:
  en: 'index'
  fr: 'indice'
paths.y:
  en: 'value'
  fr: 'valeur'
runningMean.title:
  en: 'Running mean, with its 95% interval'
  fr: 'Moyenne courante, avec son intervalle à 95 %'
runningMean.x:
  en: 'n'
  fr: 'n'
runningMean.y:
  en: 'mean'
  fr: 'moyenne'
autocorrelation.title:
  en: 'Autocorrelation'
  fr: 'Autocorrélation'
autocorrelation.x:
  en: 'lag'
  fr: 'décalage'
autocorrelation.y:
  en: 'correlation'
  fr: 'corrélation'
example.draws:
  en: |
    {{#if vector}}
    import { {{#if usesCases}}cases, {{/if}}histogram, mean, repeat, rng{{#if isPlane}}, scatter{{/if}} } from 'montegrade/lab';
    {{else}}
    import { {{#if usesCases}}cases, {{/if}}{{#if isDiscrete}}bars, probability, {{else if isMixed}}{{else}}density, histogram, {{/if}}cdf, ecdf, mean, repeat, rng, variance } from 'montegrade/lab';
    {{/if}}
    import { sample } from './{{id}}';

    {{#if takesParams}}
    const params = {{params}};
    {{/if}}
    {{#if vector}}
    const points = repeat(3000, () => sample(rng{{#if takesParams}}, params{{/if}}));
    const xs = points.map((point) => point[0]);

    console.log('mean of the first coordinate', mean(xs));
    {{#if isPlane}}
    scatter(xs, points.map((point) => point[1]));
    {{/if}}
    histogram(xs, { title: 'First coordinate' });
    {{else}}
    const draws = repeat(10000, () => sample(rng{{#if takesParams}}, params{{/if}}));

    console.log('mean', mean(draws), 'variance', variance(draws));
    // A curve can be any function, such as (x) => Math.exp(-x).
    {{#if isDiscrete}}
    bars(draws, { curve: probability({{#if takesParams}}params{{/if}}) });
    {{else if isMixed}}
    {{else}}
    histogram(draws, { curve: density({{#if takesParams}}params{{/if}}) });
    {{/if}}
    ecdf(draws, { curve: cdf({{#if takesParams}}params{{/if}}) });
    {{/if}}
  fr: |
    {{#if vector}}
    import { {{#if usesCases}}cases, {{/if}}histogram, mean, repeat, rng{{#if isPlane}}, scatter{{/if}} } from 'montegrade/lab';
    {{else}}
    import { {{#if usesCases}}cases, {{/if}}{{#if isDiscrete}}bars, probability, {{else if isMixed}}{{else}}density, histogram, {{/if}}cdf, ecdf, mean, repeat, rng, variance } from 'montegrade/lab';
    {{/if}}
    import { sample } from './{{id}}';

    {{#if takesParams}}
    const params = {{params}};
    {{/if}}
    {{#if vector}}
    const points = repeat(3000, () => sample(rng{{#if takesParams}}, params{{/if}}));
    const xs = points.map((point) => point[0]);

    console.log('moyenne de la première coordonnée', mean(xs));
    {{#if isPlane}}
    scatter(xs, points.map((point) => point[1]));
    {{/if}}
    histogram(xs, { title: 'Première coordonnée' });
    {{else}}
    const draws = repeat(10000, () => sample(rng{{#if takesParams}}, params{{/if}}));

    console.log('moyenne', mean(draws), 'variance', variance(draws));
    // La courbe peut être toute fonction, comme (x) => Math.exp(-x).
    {{#if isDiscrete}}
    bars(draws, { curve: probability({{#if takesParams}}params{{/if}}) });
    {{else if isMixed}}
    {{else}}
    histogram(draws, { curve: density({{#if takesParams}}params{{/if}}) });
    {{/if}}
    ecdf(draws, { curve: cdf({{#if takesParams}}params{{/if}}) });
    {{/if}}
example.estimates:
  en: |
    import { {{#if usesCases}}cases, {{/if}}histogram, mean, repeat, rng, runningMean, variance } from 'montegrade/lab';
    import { estimate } from './{{id}}';

    const params = {{params}};
    console.log(estimate(rng, params, {{n}}));

    // How much does the estimate vary from one run to the next?
    const values = repeat(200, () => estimate(rng, params, {{n}}).value);
    console.log('mean', mean(values), 'standard deviation', Math.sqrt(variance(values)));
    histogram(values, { title: '200 estimates' });

    // Watch their average settle.
    runningMean(values, { xLabel: 'estimates' });
  fr: |
    import { {{#if usesCases}}cases, {{/if}}histogram, mean, repeat, rng, runningMean, variance } from 'montegrade/lab';
    import { estimate } from './{{id}}';

    const params = {{params}};
    console.log(estimate(rng, params, {{n}}));

    // De combien l’estimation varie-t-elle d’une fois à l’autre ?
    const values = repeat(200, () => estimate(rng, params, {{n}}).value);
    console.log('moyenne', mean(values), 'écart type', Math.sqrt(variance(values)));
    histogram(values, { title: '200 estimations' });

    // Regardez leur moyenne se stabiliser.
    runningMean(values, { xLabel: 'estimations' });
example.lists:
  en: |
    import { {{#if usesCases}}cases, {{/if}}histogram, mean, paths, repeat, rng } from 'montegrade/lab';
    import { sample } from './{{id}}';

    {{#if takesParams}}
    const params = {{params}};
    {{/if}}
    const lists = repeat(1000, () => sample(rng{{#if takesParams}}, params{{/if}}));
    const lasts = lists.filter((list) => list.length > 0).map((list) => list[list.length - 1]);

    console.log('mean length', mean(lists.map((list) => list.length)));
    paths(lists.slice(0, 8));
    histogram(lasts, { title: 'Last entry' });
  fr: |
    import { {{#if usesCases}}cases, {{/if}}histogram, mean, paths, repeat, rng } from 'montegrade/lab';
    import { sample } from './{{id}}';

    {{#if takesParams}}
    const params = {{params}};
    {{/if}}
    const lists = repeat(1000, () => sample(rng{{#if takesParams}}, params{{/if}}));
    const lasts = lists.filter((list) => list.length > 0).map((list) => list[list.length - 1]);

    console.log('longueur moyenne', mean(lists.map((list) => list.length)));
    paths(lists.slice(0, 8));
    histogram(lasts, { title: 'Dernier terme' });
example.chains:
  en: |
    import { {{#if usesCases}}cases, {{/if}}autocorrelation, {{#if isDiscrete}}bars, probability{{else}}density, histogram{{/if}}, paths, rng } from 'montegrade/lab';
    import { {{name}} } from './{{id}}';

    const params = {{params}};
    let x = {{start}};
    const chain = [];
    for (let t = 0; t < 10000; t++) {
      x = {{name}}(rng, params, x);
      chain.push({{#if vector}}x[0]{{else}}x{{/if}});
    }

    paths(chain.slice(0, 500), { title: 'The first 500 steps' });
    {{#if isDiscrete}}
    bars(chain, { curve: probability(params) });
    {{else}}
    histogram(chain, { curve: density(params) });
    {{/if}}
    autocorrelation(chain);
  fr: |
    import { {{#if usesCases}}cases, {{/if}}autocorrelation, {{#if isDiscrete}}bars, probability{{else}}density, histogram{{/if}}, paths, rng } from 'montegrade/lab';
    import { {{name}} } from './{{id}}';

    const params = {{params}};
    let x = {{start}};
    const chain = [];
    for (let t = 0; t < 10000; t++) {
      x = {{name}}(rng, params, x);
      chain.push({{#if vector}}x[0]{{else}}x{{/if}});
    }

    paths(chain.slice(0, 500), { title: 'Les 500 premiers pas' });
    {{#if isDiscrete}}
    bars(chain, { curve: probability(params) });
    {{else}}
    histogram(chain, { curve: density(params) });
    {{/if}}
    autocorrelation(chain);
example.call:
  en: |
    import { cases, paths } from 'montegrade/lab';
    import { {{name}} } from './{{id}}';

    // The parameters of the first public case.
    const params = cases[0];
    const result: any = {{name}}({{#if arguments}}{{#each arguments}}params.{{this}}{{#unless @last}}, {{/unless}}{{/each}}{{else if takesParams}}params{{/if}});

    if (Array.isArray(result)) {
      console.log(result.slice(0, 5));
      paths(result.slice(0, 200).flat(), { title: 'The first values' });
    } else {
      console.log(result);
    }
  fr: |
    import { cases, paths } from 'montegrade/lab';
    import { {{name}} } from './{{id}}';

    // Les paramètres du premier cas public.
    const params = cases[0];
    const result: any = {{name}}({{#if arguments}}{{#each arguments}}params.{{this}}{{#unless @last}}, {{/unless}}{{/each}}{{else if takesParams}}params{{/if}});

    if (Array.isArray(result)) {
      console.log(result.slice(0, 5));
      paths(result.slice(0, 200).flat(), { title: 'Les premières valeurs' });
    } else {
      console.log(result);
    }
example.searches:
  en: |
    import { cases, histogram, mean, repeat, rng } from 'montegrade/lab';
    import { optimise } from './{{id}}';

    const params = cases[0];
    console.log(optimise(rng, params, {{budget}}));

    // Do the runs all end at the same cost?
    const costs = repeat(50, () => params.cost(optimise(rng, params, {{budget}})));
    console.log('mean cost', mean(costs));
    histogram(costs, { title: 'The cost at the end of 50 runs' });
  fr: |
    import { cases, histogram, mean, repeat, rng } from 'montegrade/lab';
    import { optimise } from './{{id}}';

    const params = cases[0];
    console.log(optimise(rng, params, {{budget}}));

    // Les essais finissent-ils tous au même coût ?
    const costs = repeat(50, () => params.cost(optimise(rng, params, {{budget}})));
    console.log('coût moyen', mean(costs));
    histogram(costs, { title: 'Le coût à la fin de 50 essais' });
