written:
  en: 'Wrote a handout of {{count}} {{plural count "exercise" "exercises"}} in {{path}}. Give students the whole folder, hidden files included. They open lab.html, or run npm install, then npm test.'
  fr: 'Un dépôt de départ de {{count}} {{plural count "exercice" "exercices"}} est écrit dans {{path}}. Donnez aux étudiants le dossier entier, fichiers cachés compris. Ils ouvrent lab.html, ou lancent npm install, puis npm test.'
kept:
  en: 'Left as they were, since someone wrote or changed them: {{list kept}}. Make sure that none is a solution before you hand the folder out. To get a fresh one, delete it and run this command again.'
  fr: 'Laissés tels quels, car quelqu’un les a écrits ou modifiés : {{list kept}}. Assurez-vous qu’aucun n’est un corrigé avant de distribuer le dossier. Pour en obtenir un neuf, supprimez-le et relancez cette commande.'
otherProject:
  en: '{{folder}} has the package.json of another project. Nothing was written. Give --out a new folder, or an earlier handout.'
  fr: '{{folder}} contient le package.json d’un autre projet. Rien n’a été écrit. Donnez à --out un nouveau dossier, ou un dépôt de départ existant.'
holdsSecret:
  en: '{{folder}} holds {{secret}}, which is not for students. Give --out a folder of its own.'
  fr: '{{folder}} contient {{secret}}, qui n’est pas destiné aux étudiants. Donnez à --out un dossier à part.'
importsReference:
  en: '{{file}} imports {{secret}}, whose code students would then receive. Move what it needs into exercises/{{id}}.'
  fr: '{{file}} importe {{secret}}, dont les étudiants recevraient alors le code. Déplacez ce dont il a besoin dans exercises/{{id}}.'
noFile:
  en: 'The exercise {{id}} cannot be handed out without {{file}}. Write it, then run montegrade verify --only {{id}}.'
  fr: 'L’exercice {{id}} ne peut pas être distribué sans {{file}}. Écrivez-le, puis lancez montegrade verify --only {{id}}.'
studentsCopy:
  en: 'This copy of montegrade came with an assignment and has no reference solutions, so it cannot run {{name}}. Students run montegrade check. Instructors run {{name}} from their own installation.'
  fr: 'Cette copie de montegrade accompagne un devoir et n’a pas de corrigés : elle ne peut pas lancer {{name}}. Les étudiants lancent montegrade check. Les enseignants lancent {{name}} depuis leur propre installation.'
answerIn:
  en: 'Write your answer in [{{id}}.ts](../{{id}}.ts).'
  fr: 'Écrivez votre réponse dans [{{id}}.ts](../{{id}}.ts).'
readme:
  en: |
    # {{title}}

    The simplest way to do this homework is to open `lab.html` in a browser. You need nothing else: write and check your answers there, then press Download and hand in the zip. If TypeScript is new to you, keep the [phrasebook](phrasebook.md) at hand.

    To work in your own editor instead, you need [Node.js](https://nodejs.org) 22.8 or later, or Node 20 from 20.18. In this folder, run:

    ```sh
    npm install
    npm test
    ```

    Every test fails at first. Read a statement, replace the `TODO` in its file, and test again.

    | Statement | Your file | Points |
    | --- | --- | --- |
    {{#each exercises}}
    | [{{heading}}](statements/{{id}}.md) | [{{id}}.ts]({{id}}.ts) | {{number points}} |
    {{/each}}
    {{#each questions}}
    | [{{heading}}](statements/{{id}}.md) | [{{id}}.md]({{id}}.md) | {{number points}} |
    {{/each}}

    ## Checking your work

    | Command | What it does |
    | --- | --- |
    | `npm test` | runs each exercise as a test |
    | `npm run watch` | checks again whenever you save |
    | `npx montegrade check --only {{first}}` | checks one exercise |

    Each writes `reports/index.html`. Open it in a browser to see your draws against the law. If you push to GitHub or GitLab, the same check runs there.

    The tests are statistical, but not a matter of luck: correct code fails an exercise less than once in a billion runs. Your mark also depends on hidden cases, so your code must work over the whole range that the statement gives.

    ## Rules

    - Keep the names of the files and of the exported functions.
    - Take your randomness from `rng()`, which returns a uniform number between 0 and 1.
    - You may import your own files, and `montegrade/math`: `Rng`, `gamma`, `logGamma`, `normalPdf`, `normalCdf`.
    - `console.log` works, and the start of its output is shown.

    Hand in your `.ts` files, or this folder without `node_modules`. `.montegrade` is the grader: changing it has no effect on your mark.

    If `npm install` cannot make a link, as on some network drives, run `npm install --install-links`.
  fr: |
    # {{title}}

    Le plus simple pour faire ce devoir est d’ouvrir `lab.html` dans un navigateur. Il ne vous faut rien d’autre : écrivez-y et vérifiez-y vos réponses, puis cliquez sur Télécharger et rendez le zip. Si vous découvrez TypeScript, gardez le [lexique](phrasebook.md) sous la main.

    Pour travailler plutôt dans votre éditeur, il vous faut [Node.js](https://nodejs.org) 22.8 ou plus récent, ou Node 20 à partir de 20.18. Dans ce dossier, lancez :

    ```sh
    npm install
    npm test
    ```

    Au départ, tous les tests échouent. Lisez un énoncé, remplacez le `TODO` de son fichier, puis testez à nouveau.

    | Énoncé | Votre fichier | Points |
    | --- | --- | --- |
    {{#each exercises}}
    | [{{heading}}](statements/{{id}}.md) | [{{id}}.ts]({{id}}.ts) | {{number points}} |
    {{/each}}
    {{#each questions}}
    | [{{heading}}](statements/{{id}}.md) | [{{id}}.md]({{id}}.md) | {{number points}} |
    {{/each}}

    ## Vérifier votre travail

    | Commande | Effet |
    | --- | --- |
    | `npm test` | lance chaque exercice comme un test |
    | `npm run watch` | vérifie à nouveau à chaque enregistrement |
    | `npx montegrade check --only {{first}}` | vérifie un seul exercice |

    Chacune écrit `reports/index.html`. Ouvrez-le dans un navigateur pour comparer vos tirages à la loi. Si vous poussez sur GitHub ou GitLab, la même vérification s’y exécute.

    Les tests sont statistiques, mais ne doivent rien à la chance : un code correct échoue à un exercice moins d’une fois sur un milliard. Votre note dépend aussi de cas cachés : votre code doit fonctionner sur tout le domaine donné par l’énoncé.

    ## Règles

    - Gardez les noms des fichiers et des fonctions exportées.
    - Tirez tout votre aléa de `rng()`, qui renvoie un nombre de loi uniforme entre 0 et 1.
    - Vous pouvez importer vos propres fichiers, et `montegrade/math` : `Rng`, `gamma`, `logGamma`, `normalPdf`, `normalCdf`.
    - `console.log` fonctionne, et le début de sa sortie est affiché.

    Rendez vos fichiers `.ts`, ou ce dossier sans `node_modules`. `.montegrade` est le correcteur : le modifier ne change rien à votre note.

    Si `npm install` ne peut pas créer de lien, comme sur certains lecteurs réseau, lancez `npm install --install-links`.
writeIn:
  en: 'Write your answer in [{{id}}.md](../{{id}}.md), or hand in a picture or a PDF of that name.'
  fr: 'Rédigez votre réponse dans [{{id}}.md](../{{id}}.md), ou rendez une image ou un PDF de ce nom.'
writeHere:
  en: 'the question is in statements/{{id}}.md. Answer below this line, with formulas between dollars, as in $x^2$.'
  fr: 'la question est dans statements/{{id}}.md. Répondez sous cette ligne, avec les formules entre dollars, comme dans $x^2$.'
