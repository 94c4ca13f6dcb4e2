seeHelp:
  en: 'Add --help to see the commands and their flags.'
  fr: 'Ajoutez --help pour voir les commandes et leurs options.'
emptyFlag:
  en: '{{flag}} is empty. Give it a value, or leave it out.'
  fr: '{{flag}} est vide. Donnez-lui une valeur, ou omettez-le.'
badJobs:
  en: '--jobs is "{{value}}", but must be a whole number from 1 to 999.'
  fr: '--jobs vaut « {{value}} », mais doit être un entier de 1 à 999.'
badLanguage:
  en: '--lang is "{{value}}", but must be one of: {{list allowed}}.'
  fr: '--lang vaut « {{value}} », mais doit être l’une de ces valeurs : {{list allowed}}.'
badShard:
  en: '--shard is "{{value}}", but must be I/N with I from 1 to N, as in 2/4.'
  fr: '--shard vaut « {{value}} », mais doit être I/N avec I de 1 à N, par exemple 2/4.'
fault:
  en: 'The grader failed, through no fault of the work being graded. Please report this, with what follows.'
  fr: 'Le correcteur a échoué, sans que le travail corrigé soit en cause. Merci de le signaler, avec ce qui suit.'
