diskFull:
  en: 'The disk is full: {{path}} could not be written. Earlier results are untouched. Free some space and run the command again.'
  fr: 'Le disque est plein : impossible d’écrire {{path}}. Les résultats précédents sont intacts. Libérez de la place et relancez la commande.'
unwritable:
  en: 'Cannot write {{path}} ({{code}}). Earlier results are untouched. Give --out a folder that you can write to.'
  fr: 'Impossible d’écrire {{path}} ({{code}}). Les résultats précédents sont intacts. Donnez à --out un dossier accessible en écriture.'
notOurs:
  en: '{{path}} exists, and montegrade did not write it. Move it, or give --out another folder.'
  fr: '{{path}} existe, et montegrade ne l’a pas écrit. Déplacez-le, ou donnez un autre dossier à --out.'
kept:
  en: 'The results that were here before are kept in {{path}}'
  fr: 'Les résultats qui se trouvaient ici sont conservés dans {{path}}'
