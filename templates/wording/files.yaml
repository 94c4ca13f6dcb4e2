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
waiting:
  en: 'Waiting for another run, which is writing in the output folder. If it was killed on another machine, the wait ends within two minutes.'
  fr: 'Attente d’une autre exécution, qui écrit dans le dossier de sortie. Si elle a été tuée sur une autre machine, l’attente dure au plus deux minutes.'
