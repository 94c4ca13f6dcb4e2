unreadable:
  en: 'Cannot read {{file}} ({{#if (eq code "ENOENT")}}it does not exist{{else if (eq code "EISDIR")}}it is a folder{{else}}{{code}}{{/if}}). Check the path.'
  fr: 'Impossible de lire {{file}} ({{#if (eq code "ENOENT")}}il n’existe pas{{else if (eq code "EISDIR")}}c’est un dossier{{else}}{{code}}{{/if}}). Vérifiez le chemin.'
syntax:
  en: '{{file}} is not valid JSON or YAML: {{reason}}. Correct it there.'
  fr: '{{file}} n’est pas du JSON ou du YAML valide : {{reason}}. Corrigez-le à cet endroit.'
newerFormat:
  en: '{{file}} has formatVersion {{version}}, and this montegrade reads only 1. Update montegrade.'
  fr: '{{file}} a pour formatVersion {{version}}, et ce montegrade ne lit que la version 1. Mettez montegrade à jour.'
missingField:
  en: '{{file}}: the field "{{field}}" is missing. Add it.'
  fr: '{{file}} : il manque le champ « {{field}} ». Ajoutez-le.'
unknownField:
  en: '{{file}}: "{{field}}" is not a field here.{{#if nearest}} Did you mean "{{nearest}}"?{{/if}} Allowed: {{list allowed}}.'
  fr: '{{file}} : « {{field}} » n’est pas un champ admis ici.{{#if nearest}} Vouliez-vous dire « {{nearest}} » ?{{/if}} Champs admis : {{list allowed}}.'
badValue:
  en: '{{file}}: {{#if field}}"{{field}}"{{else}}its content{{/if}} is {{value}}, but must {{#if (eq rule "type")}}be of type {{#each types}}{{#if @index}} or {{/if}}{{this}}{{/each}}{{else if comparison}}be {{comparison}} {{limit}}{{else if (eq rule "pattern")}}match {{pattern}}{{else if (eq rule "maxItems")}}have at most {{limit}} items{{else if limit}}not be empty{{else}}be one of: {{list allowed}}{{/if}}.'
  fr: '{{file}} : {{#if field}}« {{field}} »{{else}}son contenu{{/if}} vaut {{value}}, mais doit {{#if (eq rule "type")}}être de type {{#each types}}{{#if @index}} ou {{/if}}{{this}}{{/each}}{{else if comparison}}être {{comparison}} {{limit}}{{else if (eq rule "pattern")}}suivre le motif {{pattern}}{{else if (eq rule "maxItems")}}avoir au plus {{limit}} éléments{{else if limit}}être non vide{{else}}être l’une de ces valeurs : {{list allowed}}{{/if}}.'
idMismatch:
  en: '{{file}}: "id" is "{{value}}", but must be the name of its folder, "{{id}}".'
  fr: '{{file}} : « id » vaut « {{value}} », mais doit être le nom de son dossier, « {{id}} ».'
missingArgument:
  en: '{{file}}: "{{field}}" has no "{{name}}", which a formula lists in its "arguments". Add it, or correct the name.'
  fr: '{{file}} : « {{field}} » ne contient pas « {{name}} », qu’une formule cite dans ses « arguments ». Ajoutez-le, ou corrigez le nom.'
unknownMistake:
  en: '{{file}}: "mistakeCredits" names "{{name}}", which is no known mistake of {{id}}. Its mistakes are: {{list allowed}}.'
  fr: '{{file}} : « mistakeCredits » cite « {{name}} », qui n’est pas une erreur connue de {{id}}. Ses erreurs sont : {{list allowed}}.'
noWeight:
  en: '{{file}}: all "weights" are 0. Give one criterion a positive weight.'
  fr: '{{file}} : tous les « weights » sont nuls. Donnez un poids positif à un critère.'
noSolution:
  en: 'The exercise {{id}} has no reference solution. Write it in {{file}}.'
  fr: 'L’exercice {{id}} n’a pas de corrigé. Écrivez-le dans {{file}}.'
noMistakeFile:
  en: '{{file}}: "mistakes.{{name}}" has no file. Write mistakes/{{name}}.ts beside it, or remove the entry.'
  fr: '{{file}} : « mistakes.{{name}} » n’a pas de fichier. Écrivez mistakes/{{name}}.ts à côté, ou retirez l’entrée.'
noExercisesIn:
  en: '{{folder}} holds no exercises/<id>/exercise.json. Name the folder that contains exercises/ and reference/, or run montegrade new there.'
  fr: '{{folder}} ne contient aucun exercises/<id>/exercise.json. Indiquez le dossier qui contient exercises/ et reference/, ou lancez-y montegrade new.'
unknownExercise:
  en: '{{source}}: there is no exercise "{{id}}".{{#if nearest}} Did you mean "{{nearest}}"?{{/if}} montegrade list shows the ids, and --exercises adds a folder of your own.'
  fr: '{{source}} : l’exercice « {{id}} » n’existe pas.{{#if nearest}} Vouliez-vous dire « {{nearest}} » ?{{/if}} montegrade list affiche les identifiants, et --exercises ajoute un dossier à vous.'
repeatedExercise:
  en: '{{file}}: "exercises" lists {{id}} twice. Keep one.'
  fr: '{{file}} : « exercises » cite {{id}} deux fois. N’en gardez qu’un.'
notAssigned:
  en: '--only: {{id}} is not in the assignment, which has {{list allowed}}.'
  fr: '--only : {{id}} ne fait pas partie du devoir, qui comprend {{list allowed}}.'
nothingToGrade:
  en: 'No file in {{path}} answers {{#if allowed}}{{list allowed}}{{else}}an exercise{{/if}}. {{#each remarks}}{{this}} {{/each}}Name each file after its exercise, as in exponential.ts; montegrade list shows the ids.'
  fr: 'Aucun fichier de {{path}} ne répond à {{#if allowed}}{{list allowed}}{{else}}un exercice{{/if}}. {{#each remarks}}{{this}} {{/each}}Donnez à chaque fichier le nom de son exercice, par exemple exponential.ts ; montegrade list affiche les identifiants.'
noIsolation:
  en: 'The assignment requires isolation, but bubblewrap does not work here{{#if failure}} ({{failure}}). Mend that{{else}}. Install it (Linux only, package bubblewrap){{/if}}, or remove "requireIsolation".'
  fr: 'Le devoir exige l’isolation, mais bubblewrap ne fonctionne pas ici{{#if failure}} ({{failure}}). Corrigez cela{{else}}. Installez-le (Linux seulement, paquet bubblewrap){{/if}}, ou retirez « requireIsolation ».'
brokenExercise:
  en: 'The exercise {{id}} does not run. {{#if mishap.file}}{{mishap.file}}{{#if mishap.line}}:{{mishap.line}}{{/if}}: {{/if}}{{what}} (Mend it, then run montegrade verify --only {{id}}.)'
  fr: 'L’exercice {{id}} ne s’exécute pas. {{#if mishap.file}}{{mishap.file}}{{#if mishap.line}}:{{mishap.line}}{{/if}} : {{/if}}{{what}} (Corrigez-le, puis lancez montegrade verify --only {{id}}.)'
notFinite:
  en: 'The reference solution or the law of {{id}} gives NaN or an infinite value. Mend it, then run montegrade verify --only {{id}}.'
  fr: 'Le corrigé ou la loi de {{id}} donne NaN ou une valeur infinie. Corrigez, puis lancez montegrade verify --only {{id}}.'
impossibleList:
  en: 'The reference solution of {{id}} gives an impossible list on the case {{case}}: {{#if (eq kind "length")}}its length is {{length}}, and law.ts says {{expected}}{{else if (eq kind "rule")}}it breaks the rule that {{worded rule}}{{else}}it holds {{number value}}{{/if}}. It begins with [{{list entries}}]. Mend the solution or law.ts, then run montegrade verify --only {{id}}.'
  fr: 'Le corrigé de {{id}} donne une liste impossible dans le cas {{case}} : {{#if (eq kind "length")}}sa longueur est {{length}}, et law.ts annonce {{expected}}{{else if (eq kind "rule")}}elle enfreint la règle « {{worded rule}} »{{else}}elle contient {{number value}}{{/if}}. Elle commence par [{{list entries}}]. Corrigez le corrigé ou law.ts, puis lancez montegrade verify --only {{id}}.'
noTarget:
  en: 'The kernel {{id}} has no target to start its chains from. exercises/{{id}}/law.ts must export law(params), and a law on vectors needs a draw(rng) that gives one exact draw.'
  fr: 'Le noyau {{id}} n’a pas de cible d’où faire partir ses chaînes. exercises/{{id}}/law.ts doit exporter law(params), et une loi sur des vecteurs doit avoir une méthode draw(rng) qui donne un tirage exact.'
questionIdTaken:
  en: '{{file}}: the question "{{id}}" needs another id. This one is reserved, or belongs to an exercise or to another question.'
  fr: '{{file}} : la question « {{id}} » doit changer d’identifiant. Celui-ci est réservé, ou appartient à un exercice ou à une autre question.'
exercisesNotLoaded:
  en: 'No file has the name of a known exercise. To check an answer to one of those in this folder ({{list ids}}), add --only with its id, or --exercises . for all of them.'
  fr: 'Aucun fichier ne porte le nom d’un exercice connu. Pour vérifier une réponse à l’un de ceux de ce dossier ({{list ids}}), ajoutez --only et son identifiant, ou --exercises . pour tous.'
