mathRandom:
  en: 'Your code calls Math.random. Here it draws from the grader’s stream, so it costs nothing, but use rng() so that runs can be replayed.'
  fr: 'Votre code appelle Math.random. Ici, cela puise dans le générateur du correcteur et ne coûte rien, mais utilisez rng() pour que vos tirages soient reproductibles.'
extremeUniform:
  en: 'When rng() gives {{uniform}}, your code returns no valid draw ({{label}}). That happens about once in 10¹⁶ draws and costs no marks.'
  fr: 'Quand rng() donne {{uniform}}, votre code ne renvoie pas de tirage valide ({{label}}). Cela arrive environ une fois sur 10¹⁶ et ne coûte aucun point.'
staleState:
  en: 'A test of one case at a time will not show this fault. To see it, call your function with other parameters first, then with these ({{label}}), in one program.'
  fr: 'Un test cas par cas ne montre pas ce défaut. Pour le voir, appelez votre fonction avec d’autres paramètres, puis avec ceux-ci ({{label}}), dans un même programme.'
outputCut:
  en: 'Console output was cut after {{number limit}} characters.'
  fr: 'La sortie de la console a été coupée après {{number limit}} caractères.'
typeError:
  en: 'Type error: {{detail}}'
  fr: 'Erreur de type : {{detail}}'
moreTypeErrors:
  en: '{{more}} more type {{plural more "error is" "errors are"}} not shown.'
  fr: '{{more}} {{plural more "autre erreur de type n’est pas affichée" "autres erreurs de type ne sont pas affichées"}}.'
typesSkipped:
  en: 'Types were not checked: they were too much for the compiler.'
  fr: 'Les types n’ont pas été vérifiés : ils étaient trop lourds pour le compilateur.'
