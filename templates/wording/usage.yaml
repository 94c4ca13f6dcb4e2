unknownCommand:
  en: 'unknown command "{{name}}".{{#if nearest}} Did you mean {{nearest}}?{{/if}} montegrade --help lists the commands.'
  fr: 'commande « {{name}} » inconnue.{{#if nearest}} Vouliez-vous dire {{nearest}} ?{{/if}} montegrade --help liste les commandes.'
unknownFlag:
  en: 'unknown option "{{name}}".{{#if nearest}} Did you mean {{nearest}}?{{/if}} Options follow the command, and --help lists them.'
  fr: 'option « {{name}} » inconnue.{{#if nearest}} Vouliez-vous dire {{nearest}} ?{{/if}} Les options suivent la commande, et --help les liste.'
oldNode:
  en: 'Node {{version}} cannot check the files of a zip. Install Node 22.8 or later, and run the command again.'
  fr: 'Node {{version}} ne sait pas vérifier les fichiers d’un zip. Installez Node 22.8 ou plus récent, puis relancez la commande.'
missingOperand:
  en: 'This command needs <{{name}}>. Add it after the command, or --help to see how.'
  fr: 'Cette commande attend <{{name}}>. Ajoutez-le après la commande, ou --help pour voir comment.'
extraOperands:
  en: '{{name}} was given too many arguments. Put quotes around a path that has spaces, or add --help to see what it takes.'
  fr: '{{name}} a reçu trop d’arguments. Mettez entre guillemets un chemin qui contient des espaces, ou ajoutez --help pour voir ce qu’elle attend.'
missingValue:
  en: '{{name}} has no value. Give it one, or leave it out.'
  fr: '{{name}} n’a pas de valeur. Donnez-lui-en une, ou omettez cette option.'
missingFlag:
  en: 'This command needs {{name}}. Add it, or --help to see how.'
  fr: 'Cette commande attend {{name}}. Ajoutez cette option, ou --help pour voir comment.'
wrongCall:
  en: '{{message}} Add --help to see the flags.'
  fr: '{{message}} Ajoutez --help pour voir les options.'
badChoice:
  en: '{{flag}} is "{{value}}", but must be one of: {{list allowed}}.'
  fr: '{{flag}} vaut « {{value}} », mais doit être l’une de ces valeurs : {{list allowed}}.'
emptyFlag:
  en: '{{flag}} is empty. Give it a value, or leave it out.'
  fr: '{{flag}} est vide. Donnez-lui une valeur, ou omettez-le.'
badJobs:
  en: '--jobs is "{{value}}", but must be a whole number from 1 to 999.'
  fr: '--jobs vaut « {{value}} », mais doit être un entier de 1 à 999.'
badShard:
  en: '--shard is "{{value}}", but must be I/N with I from 1 to N, as in 2/4.'
  fr: '--shard vaut « {{value}} », mais doit être I/N avec I de 1 à N, par exemple 2/4.'
fault:
  en: 'The grader failed, through no fault of the work being graded. Please report this, with what follows.'
  fr: 'Le correcteur a échoué, sans que le travail corrigé soit en cause. Merci de le signaler, avec ce qui suit.'
twoRosters:
  en: '--roster is given twice, as {{earlier}} and {{file}}, but a run reads one roster. Join the two, or grade once with each.'
  fr: '--roster est donné deux fois, avec {{earlier}} et {{file}}, mais une correction ne lit qu’une liste. Réunissez-les, ou lancez une correction pour chacune.'
