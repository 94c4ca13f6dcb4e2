flag.kind:
  en: 'what is graded: {{list allowed}} (default: sampler)'
  fr: 'ce qui est corrigé : {{list allowed}} (par défaut : sampler)'
flag.out:
  en: 'your folder of exercises (default: the current one)'
  fr: 'votre dossier d’exercices (par défaut : le dossier courant)'
badId:
  en: '"{{id}}" cannot be an id. Use lower-case letters and digits, a letter first, with hyphens between words and at most {{longest}} characters, as in {{example}}.'
  fr: '« {{id}} » ne peut pas être un identifiant. Utilisez des minuscules sans accent et des chiffres, une lettre en premier, des traits d’union entre les mots et au plus {{longest}} caractères, comme dans {{example}}.'
reservedId:
  en: 'Students on Windows could not make a file named {{id}}.ts. Choose another id.'
  fr: 'Sous Windows, les étudiants ne pourraient pas créer de fichier {{id}}.ts. Choisissez un autre identifiant.'
builtIn:
  en: '{{id}} is a built-in exercise. Choose another id, such as my-{{id}}.'
  fr: '{{id}} est un exercice fourni. Choisissez un autre identifiant, par exemple mon-{{id}}.'
tooClose:
  en: '{{id}} differs from the exercise {{twin}} only by hyphens, so students’ files could not be told apart. Choose another id.'
  fr: '{{id}} ne diffère de l’exercice {{twin}} que par des traits d’union : les fichiers des étudiants seraient confondus. Choisissez un autre identifiant.'
insidePackage:
  en: '{{folder}} is part of montegrade itself, where an update would erase your work. Name a folder of your own with --out.'
  fr: '{{folder}} fait partie de montegrade, où une mise à jour effacerait votre travail. Indiquez un dossier à vous avec --out.'
exists:
  en: '{{path}} already exists, so nothing was written. Choose another id, or move it away first.'
  fr: '{{path}} existe déjà : rien n’a été écrit. Choisissez un autre identifiant, ou déplacez-le d’abord.'
written:
  en: 'Wrote the exercise {{id}}, as a working example, in {{folder}}:'
  fr: 'L’exercice {{id}} a été créé, sous forme d’exemple qui fonctionne, dans {{folder}} :'
nextSteps:
  en: |
    Next, in that folder:
      1. Make the example your own: the cases in exercise.json, the statement, starter.ts and solution.ts.
      2. Prove it: montegrade verify --only {{id}}
      3. Add hidden cases and known mistakes to reference.json. Keep reference/ from students.
      4. Grade with it: montegrade grade CLASS --only {{id}}
    The guide is {{guide}}
  fr: |
    Ensuite, dans ce dossier :
      1. Adaptez l’exemple : les cas dans exercise.json, l’énoncé, starter.ts et solution.ts.
      2. Validez-le : montegrade verify --only {{id}}
      3. Ajoutez des cas cachés et des erreurs connues à reference.json. Ne donnez pas reference/ aux étudiants.
      4. Corrigez avec lui : montegrade grade CLASSE --only {{id}}
    Le guide (en anglais) est {{guide}}
statement.sampler:
  en: |
    The Erlang law is that of the sum of $k$ independent exponential variables of rate $\lambda$.

    **Task.** Write `sample(rng, { k, lambda })`, which returns one draw.

    **Range.** $k$ is a whole number from 1 to 20, and $0.1 \le \lambda \le 10$.
  fr: |
    La loi d’Erlang est celle de la somme de $k$ variables exponentielles indépendantes de paramètre $\lambda$.

    **Travail demandé.** Écrivez `sample(rng, { k, lambda })`, qui renvoie un tirage.

    **Domaine.** $k$ est un entier de 1 à 20, et $0{,}1 \le \lambda \le 10$.
statement.inversion:
  en: |
    A variable on $[0, 1]$ has the distribution function $F(x) = x^k$.

    **Task.** Write `sample(rng, { k })`, which returns one draw. Call `rng()` exactly once a draw.

    **Range.** $0.2 \le k \le 10$.
  fr: |
    Une variable à valeurs dans $[0, 1]$ a pour fonction de répartition $F(x) = x^k$.

    **Travail demandé.** Écrivez `sample(rng, { k })`, qui renvoie un tirage. Appelez `rng()` exactement une fois par tirage.

    **Domaine.** $0{,}2 \le k \le 10$.
statement.rejection:
  en: |
    The target has a density proportional to $1 - x^k$ on $[0, 1]$. The proposal is uniform on $[0, 1]$.

    **Task.** Export three functions.

    - `bound({ k })` returns the best rejection constant $c$.
    - `propose(rng, { k })` returns one candidate.
    - `sample(rng, { k })` calls your exported `propose` once a trial and returns the candidate that it accepts.

    **Range.** $0.2 \le k \le 10$.
  fr: |
    La loi cible a une densité proportionnelle à $1 - x^k$ sur $[0, 1]$. La loi de proposition est uniforme sur $[0, 1]$.

    **Travail demandé.** Exportez trois fonctions.

    - `bound({ k })` renvoie la meilleure constante de rejet $c$.
    - `propose(rng, { k })` renvoie un candidat.
    - `sample(rng, { k })` appelle votre fonction exportée `propose` une fois par essai et renvoie le candidat accepté.

    **Domaine.** $0{,}2 \le k \le 10$.
statement.estimator:
  en: |
    Estimate this integral from $n$ uniform points on $[0, b]$:

    $$\int_0^b \frac{dx}{1 + x^3}.$$

    **Task.** Write `estimate(rng, { b }, n)`, which returns `{ value, low, high }`: the estimate and its 95% confidence interval.

    **Range.** $0.5 \le b \le 5$.
  fr: |
    Estimez cette intégrale à partir de $n$ points uniformes sur $[0, b]$ :

    $$\int_0^b \frac{dx}{1 + x^3}.$$

    **Travail demandé.** Écrivez `estimate(rng, { b }, n)`, qui renvoie `{ value, low, high }` : l’estimation et son intervalle de confiance à 95 %.

    **Domaine.** $0{,}5 \le b \le 5$.
statement.function:
  en: |
    A confidence interval needs an estimate of the variance.

    **Task.** Write `variance(values)`, which returns the unbiased estimate from a sample.

    **Range.** At least two values.
  fr: |
    Un intervalle de confiance demande une estimation de la variance.

    **Travail demandé.** Écrivez `variance(values)`, qui renvoie l’estimation sans biais obtenue à partir d’un échantillon.

    **Domaine.** Au moins deux valeurs.
statement.sequence:
  en: |
    A random walk starts at 0. Each step is $+1$ with probability $p$ and $-1$ otherwise, independently of the others.

    **Task.** Write `sample(rng, { p, n })`, which returns the array of its positions after steps 1 to $n$.

    **Range.** $0 < p < 1$, and $n$ is a whole number from 1 to 100.
  fr: |
    Une marche aléatoire part de 0. Chaque pas vaut $+1$ avec probabilité $p$ et $-1$ sinon, indépendamment des autres.

    **Travail demandé.** Écrivez `sample(rng, { p, n })`, qui renvoie le tableau de ses positions après les pas 1 à $n$.

    **Domaine.** $0 < p < 1$, et $n$ est un entier de 1 à 100.
statement.kernel:
  en: |
    The target is the Laplace law, of density proportional to $e^{-\lambda |x|}$. From $x$, Metropolis's algorithm proposes a point uniform on $[x - w, x + w]$.

    **Task.** Write `step(rng, { lambda, w }, x)`, which returns the next state of the chain.

    **Range.** $0.1 \le \lambda \le 10$ and $0.5 \le \lambda w \le 10$.
  fr: |
    La cible est la loi de Laplace, de densité proportionnelle à $e^{-\lambda |x|}$. Depuis $x$, l’algorithme de Metropolis propose un point uniforme sur $[x - w, x + w]$.

    **Travail demandé.** Écrivez `step(rng, { lambda, w }, x)`, qui renvoie l’état suivant de la chaîne.

    **Domaine.** $0{,}1 \le \lambda \le 10$ et $0{,}5 \le \lambda w \le 10$.
statement.optimiser:
  en: |
    The function `cost(x)` takes an array of two numbers. Its minimum is sought in the box whose corners are `lower` and `upper`.

    **Task.** Write `optimise(rng, { cost, lower, upper }, budget)`, which returns a point of the box. Use any method, and at most `budget` calls to `cost`.

    **Goal.** In at least 80% of the runs, the cost of your point is within 0.01 of the least.
  fr: |
    La fonction `cost(x)` prend un tableau de deux nombres. On cherche son minimum dans le pavé de coins `lower` et `upper`.

    **Travail demandé.** Écrivez `optimise(rng, { cost, lower, upper }, budget)`, qui renvoie un point du pavé. La méthode est libre, avec au plus `budget` appels à `cost`.

    **Objectif.** Dans au moins 80 % des essais, le coût de votre point est à moins de 0,01 du minimum.
flag.from:
  en: 'start from a copy of this exercise'
  fr: 'part d’une copie de cet exercice'
kindAndFrom:
  en: '--from copies an exercise with its kind. Leave out --kind.'
  fr: '--from copie un exercice avec son type. Retirez --kind.'
noReference:
  en: '{{id}} comes from a handout, which holds no solution to copy. Use the whole package.'
  fr: '{{id}} vient d’un sujet distribué, qui ne contient pas de corrigé à copier. Utilisez le paquet complet.'
