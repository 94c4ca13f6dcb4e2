unexplained:
  en: Your answer fails a check, in no way that has a name here. Start from the first failed check and its picture.
  fr: Votre réponse échoue à un test, d’une façon qui n’a pas de nom ici. Partez du premier test en échec et de sa figure.
