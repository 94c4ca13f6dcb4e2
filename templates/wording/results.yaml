defaultTitle:
  en: 'Monte Carlo exercises'
  fr: 'Exercices de Monte-Carlo'
hiddenCase:
  en: 'hidden case {{position}}'
  fr: 'cas caché {{position}}'
noParameters:
  en: 'no parameters'
  fr: 'sans paramètre'
status.pass:
  en: 'passed'
  fr: 'réussi'
status.fail:
  en: 'failed'
  fr: 'échec'
status.error:
  en: 'error'
  fr: 'erreur'
status.timeout:
  en: 'timed out'
  fr: 'trop long'
status.missing:
  en: 'missing'
  fr: 'absent'
criterion.law:
  en: 'Law'
  fr: 'Loi'
criterion.method:
  en: 'Method'
  fr: 'Méthode'
criterion.formulas:
  en: 'Formulas'
  fr: 'Formules'
criterion.estimate:
  en: 'Estimate'
  fr: 'Estimation'
criterion.interval:
  en: 'Interval'
  fr: 'Intervalle'
status.runs:
  en: 'runs'
  fr: 's’exécute'
criterion.goal:
  en: 'Goal'
  fr: 'Objectif'
