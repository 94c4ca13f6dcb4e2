written:
  en: 'Wrote {{path}}. Upload it under Configure Autograder, and set Autograder Points to {{number maxScore}}. It holds the seed and the hidden cases: keep it from students.'
  fr: '{{path}} est écrit. Déposez-le dans Configure Autograder, et fixez Autograder Points à {{number maxScore}}. Il contient la graine et les cas cachés : ne le montrez pas aux étudiants.'
notZip:
  en: '--out is "{{path}}", but must name a zip, as in --out autograder.zip.'
  fr: '--out vaut « {{path}} », mais doit nommer un zip, par exemple --out autograder.zip.'
notOurs:
  en: '{{path}} exists, and this command did not write it. Move it, or give --out another name.'
  fr: '{{path}} existe, et cette commande ne l’a pas écrit. Déplacez-le, ou donnez un autre nom à --out.'
needAssignment:
  en: 'autograde needs the exercises and a seed. Give it --assignment, or --only and --seed. montegrade gradescope builds a zip that has both.'
  fr: 'autograde a besoin des exercices et d’une graine. Donnez-lui --assignment, ou --only et --seed. montegrade gradescope construit un zip qui contient les deux.'
notApplied:
  en: 'The autograder does not apply the overrides. Enter them in Gradescope.'
  fr: 'La correction automatique n’applique pas les notes forcées. Saisissez-les dans Gradescope.'
memory:
  en: 'The assignment allows an answer {{number megabytes}} MB. Choose a container larger than Gradescope’s default of 768 MB.'
  fr: 'Le devoir accorde {{number megabytes}} Mo à une réponse. Choisissez un conteneur plus grand que les 768 Mo par défaut de Gradescope.'
isolation:
  en: 'The assignment requires bubblewrap, which containers often forbid. If the image fails to build, remove "requireIsolation".'
  fr: 'Le devoir exige bubblewrap, que les conteneurs interdisent souvent. Si la construction de l’image échoue, retirez « requireIsolation ».'
needsDue:
  en: 'The autograder applies latePenalty only if the assignment has a "due" time. Add one, or enter the penalty in Gradescope.'
  fr: 'La correction automatique n’applique latePenalty que si le devoir a une échéance "due". Ajoutez-en une, ou saisissez la pénalité dans Gradescope.'
latePolicy:
  en: 'The autograder takes off the late penalty itself. After a change to the deadline or the extensions, build and upload the zip again.'
  fr: 'La correction automatique retire elle-même la pénalité de retard. Si l’échéance ou les prolongations changent, reconstruisez le zip et déposez-le de nouveau.'
questions:
  en: 'The autograder does not mark the written questions, which are worth {{number points}} more. Turn on manual grading in Gradescope, and add them to its outline.'
  fr: 'Le correcteur automatique ne note pas les questions à rédiger, qui valent {{number points}} de plus. Activez la correction manuelle dans Gradescope, et ajoutez-les à son plan.'
