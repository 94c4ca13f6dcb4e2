waiting:
  en: 'Save a file to check again. Ctrl-C stops.'
  fr: 'Enregistrez un fichier pour vérifier à nouveau. Ctrl-C pour arrêter.'
checking:
  en: 'Checking…'
  fr: 'Vérification…'
