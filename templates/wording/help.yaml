program:
  en: 'Grades Monte Carlo samplers written in TypeScript, with statistical tests.'
  fr: 'Corrige des simulations de Monte-Carlo écrites en TypeScript, par des tests statistiques.'
heading.Usage:
  en: 'Usage:'
  fr: 'Utilisation :'
heading.Options:
  en: 'Options:'
  fr: 'Options :'
heading.Commands:
  en: 'Commands:'
  fr: 'Commandes :'
command.help:
  en: 'describe a command'
  fr: 'décrire une commande'
command.check:
  en: 'check your own work, on the public cases'
  fr: 'vérifier votre travail, sur les cas publics'
command.grade:
  en: 'grade a class, on all cases'
  fr: 'corriger une classe, sur tous les cas'
command.list:
  en: 'list the exercises'
  fr: 'lister les exercices'
command.new:
  en: 'start an exercise of your own'
  fr: 'commencer un exercice à vous'
command.verify:
  en: 'prove exercises: your own if there are any here, else the built-in ones'
  fr: 'valider des exercices : les vôtres s’il y en a ici, sinon ceux fournis'
command.merge:
  en: 'join the output folders of shards'
  fr: 'fusionner les dossiers de sortie des lots'
command.handout:
  en: 'write the repository that students start from'
  fr: 'écrire le dépôt de départ des étudiants'
command.gradescope:
  en: 'build the autograder zip for Gradescope'
  fr: 'construire le zip de correction automatique pour Gradescope'
command.autograde:
  en: 'grade one submission for Gradescope, as the zip’s run_autograder does'
  fr: 'corriger un rendu pour Gradescope, comme le fait le run_autograder du zip'
flag.help:
  en: 'print this help'
  fr: 'afficher cette aide'
flag.version:
  en: 'print the version'
  fr: 'afficher la version'
flag.assignment:
  en: 'the assignment file, JSON or YAML'
  fr: 'le fichier du devoir, JSON ou YAML'
flag.only:
  en: 'these exercises alone'
  fr: 'ces exercices seulement'
flag.exercises:
  en: 'a folder with your own exercises/ and reference/'
  fr: 'un dossier contenant vos exercises/ et reference/'
flag.seed:
  en: 'the seed of every stream'
  fr: 'la graine de tous les tirages'
flag.out:
  en: 'where to write (default: reports)'
  fr: 'où écrire (par défaut : reports)'
flag.jobs:
  en: 'how many to grade at once (default: one a core)'
  fr: 'combien en corriger à la fois (par défaut : un par cœur)'
flag.lang:
  en: 'the language of messages and pages'
  fr: 'la langue des messages et des pages'
flag.thorough:
  en: 'ten times the draws, to see errors three times smaller'
  fr: 'dix fois plus de tirages, pour voir des erreurs trois fois plus petites'
flag.shard:
  en: 'grade only part I of N'
  fr: 'ne corriger que le lot I sur N'
flag.cache:
  en: 'neither read nor write cached results'
  fr: 'ne lire ni écrire aucun résultat en cache'
flag.roster:
  en: 'a roster, or the grade sheet of Moodle, Canvas, Brightspace or Blackboard'
  fr: 'une liste d’étudiants, ou la feuille de notes de Moodle, Canvas, Brightspace ou Blackboard'
flag.overrides:
  en: 'a sheet of marks that replace the computed ones (may be repeated)'
  fr: 'une feuille de notes qui remplacent les notes calculées (répétable)'
flag.templates:
  en: 'a folder of templates that replace the built-in ones'
  fr: 'un dossier de gabarits qui remplacent ceux fournis'
flag.json:
  en: 'print JSON'
  fr: 'afficher du JSON'
flag.junit:
  en: 'also write JUnit XML, which GitLab shows'
  fr: 'écrire aussi du XML JUnit, que GitLab affiche'
flag.watch:
  en: 'check again whenever a file is saved'
  fr: 'vérifier à nouveau à chaque enregistrement'
flag.handoutFolder:
  en: 'the folder to write, or an earlier handout to update'
  fr: 'le dossier à écrire, ou un dépôt de départ à mettre à jour'
flag.zipFile:
  en: 'the zip to write'
  fr: 'le zip à écrire'
flag.resultsFile:
  en: 'the results file to write'
  fr: 'le fichier de résultats à écrire'
flag.visibility:
  en: 'when Gradescope shows students their results: {{list allowed}} (default: visible)'
  fr: 'quand Gradescope montre leurs résultats aux étudiants : {{list allowed}} (par défaut : visible)'

flag.marking:
  en: 'criteria (the default), or partial: a near miss earns most of the points'
  fr: 'criteria (par défaut), ou partial : une réponse presque juste reçoit l’essentiel des points'
command.lab:
  en: 'write the one HTML file in which students work'
  fr: 'écrire le fichier HTML unique dans lequel les étudiants travaillent'
command.run:
  en: 'run a scratchpad in the sandbox, and write its plots to a page'
  fr: 'exécuter un brouillon dans le bac à sable, et écrire ses graphiques dans une page'
flag.labFile:
  en: 'the page to write'
  fr: 'la page à écrire'
flag.solutions:
  en: 'add the worked solutions, for after the deadline'
  fr: 'ajouter les corrigés, pour après l’échéance'
flag.deep:
  en: 'also time the solution, audit the key and try small edits (default: only for your own exercises)'
  fr: 'chronomètre aussi le corrigé, contrôle la clé et essaie de petites modifications (par défaut : pour vos propres exercices)'
flag.noDeep:
  en: 'leave those three steps out, for a quick run'
  fr: 'omet ces trois étapes, pour aller vite'
command.review:
  en: 'review the last graded class in a browser, saving as you go'
  fr: 'relire la dernière classe notée dans un navigateur, en enregistrant au fur et à mesure'
flag.port:
  en: 'the port to listen on, on this machine only (default: a free one)'
  fr: 'le port d’écoute, sur cette machine seulement (par défaut : un port libre)'
flag.noOpen:
  en: 'print the address, and start no browser'
  fr: 'afficher l’adresse, sans lancer de navigateur'
