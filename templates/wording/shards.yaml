needSeed:
  en: 'Shards must share a seed. Give each the same --seed, or set "seed" in the assignment.'
  fr: 'Les lots doivent partager une graine. Donnez à chacun le même --seed, ou fixez « seed » dans le devoir.'
notAShard:
  en: '{{folder}} is not the output of a shard. Give merge the folders written by grade --shard I/N.'
  fr: '{{folder}} n’est pas la sortie d’un lot. Donnez à merge les dossiers écrits par grade --shard I/N.'
outIsShard:
  en: '{{folder}} is both a shard and --out. Merge into another folder.'
  fr: '{{folder}} est à la fois un lot et --out. Fusionnez dans un autre dossier.'
missing:
  en: 'Missing of the {{count}} shards: {{list missing}}. Grade what is missing, and give merge all the folders.'
  fr: 'Lots manquants sur {{count}} : {{list missing}}. Corrigez-les, puis donnez tous les dossiers à merge.'
repeated:
  en: 'Shard {{index}}/{{count}} is given twice, as {{other}} and {{folder}}. Give each shard once.'
  fr: 'Le lot {{index}}/{{count}} est donné deux fois, par {{other}} et {{folder}}. Donnez chaque lot une fois.'
mismatched:
  en: '{{other}} and {{folder}} are not shards of one run: {{#if (eq aspect "count")}}their numbers of shards differ{{else if (eq aspect "seed")}}their seeds differ{{else if (eq aspect "class")}}their submissions, rosters or overrides differ{{else}}their exercises, settings or grader versions differ{{/if}}. Grade all shards with the same input and flags.'
  fr: '{{other}} et {{folder}} ne sont pas des lots d’une même correction : {{#if (eq aspect "count")}}leurs nombres de lots diffèrent{{else if (eq aspect "seed")}}leurs graines diffèrent{{else if (eq aspect "class")}}leurs rendus, listes d’étudiants ou notes forcées diffèrent{{else}}leurs exercices, réglages ou versions du correcteur diffèrent{{/if}}. Corrigez tous les lots avec les mêmes entrées et options.'
missingPage:
  en: '{{folder}} lacks the page {{report}}. Copy the whole output folder of that shard.'
  fr: 'Il manque la page {{report}} dans {{folder}}. Copiez tout le dossier de sortie de ce lot.'
