layout.folders:
  en: 'one folder a student'
  fr: 'un dossier par étudiant'
layout.moodle:
  en: 'Moodle download'
  fr: 'téléchargement Moodle'
layout.canvas:
  en: 'Canvas download'
  fr: 'téléchargement Canvas'
layout.gradescope:
  en: 'Gradescope export'
  fr: 'export Gradescope'
layout.brightspace:
  en: 'Brightspace download'
  fr: 'téléchargement Brightspace'
layout.blackboard:
  en: 'Blackboard download'
  fr: 'téléchargement Blackboard'
noSuchPath:
  en: 'There is no folder or file at {{path}}. Check the path.'
  fr: 'Il n’y a ni dossier ni fichier à l’emplacement {{path}}. Vérifiez le chemin.'
unreadablePath:
  en: 'Cannot read {{path}} ({{code}}). Check its permissions.'
  fr: 'Impossible de lire {{path}} ({{code}}). Vérifiez ses droits d’accès.'
notAZip:
  en: '{{path}} is not a zip or a tar that can be read, or is damaged. Download it again, or unpack it and give the folder.'
  fr: '{{path}} n’est pas un zip ou un tar lisible, ou est endommagé. Téléchargez-le de nouveau, ou décompressez-le et indiquez le dossier.'
notCodeOrZip:
  en: '{{path}} is not a TypeScript file, a zip or a folder. Give a file such as exponential.ts, or the folder that holds it.'
  fr: '{{path}} n’est ni un fichier TypeScript, ni un zip, ni un dossier. Indiquez un fichier comme exponential.ts, ou le dossier qui le contient.'
whichExercise:
  en: 'The name {{file}} matches no exercise. The nearest is {{nearest}}: rename the file, or say which one it answers, as in --only {{nearest}}.'
  fr: 'Le nom {{file}} ne correspond à aucun exercice. Le plus proche est {{nearest}} : renommez le fichier, ou précisez l’exercice, par exemple avec --only {{nearest}}.'
ownWork:
  en: '{{path}} looks like one student’s work, not a class with a folder for each student. Run: montegrade check "{{path}}"'
  fr: '{{path}} ressemble au travail d’un seul étudiant, et non à une classe avec un dossier par étudiant. Lancez : montegrade check "{{path}}"'
emptyClass:
  en: 'No student was found in {{path}}. Give a folder with a sub-folder for each student, or a Moodle, Canvas, Brightspace, Blackboard or Gradescope download.'
  fr: 'Aucun étudiant trouvé dans {{path}}. Indiquez un dossier avec un sous-dossier par étudiant, ou un téléchargement Moodle, Canvas, Brightspace, Blackboard ou Gradescope.'
badMetadata:
  en: '{{file}} cannot be read, so the students’ names are unknown. Export the submissions again, or delete that file to grade the folders under their own names.'
  fr: '{{file}} est illisible : les noms des étudiants sont donc inconnus. Exportez de nouveau les rendus, ou supprimez ce fichier pour noter les dossiers sous leur propre nom.'
wrapperFolder:
  en: 'The students were taken from inside {{folder}}.'
  fr: 'Les étudiants ont été pris dans {{folder}}.'
outputFolders:
  en: 'Skipped, as reports written by montegrade with no code in them: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Dossiers ignorés, car ce sont des rapports de montegrade, sans code : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
strayFiles:
  en: 'Not graded, because {{plural count "it belongs" "they belong"}} to no student: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: '{{plural count "Fichier non noté, car il n’appartient" "Fichiers non notés, car ils n’appartiennent"}} à aucun étudiant : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
addedFolders:
  en: 'Not part of the download, and graded under the folder’s name: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Dossiers étrangers au téléchargement, notés sous leur propre nom : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
repeatedId:
  en: 'More than one submission has the id {{id}}. One of them ({{name}}) is graded as {{newId}}.'
  fr: 'Plusieurs rendus ont l’identifiant {{id}}. L’un d’eux ({{name}}) est noté sous l’identifiant {{newId}}.'
tooManyFiles:
  en: 'The submission was not read: it holds more than {{number limit}} files and folders. Hand in only your own source files.'
  fr: 'Le rendu n’a pas été lu : il contient plus de {{number limit}} fichiers et dossiers. Ne rendez que vos propres fichiers sources.'
tooDeep:
  en: 'The submission was not read: its folders are nested more than {{limit}} deep. Put your files in one folder.'
  fr: 'Le rendu n’a pas été lu : ses dossiers sont imbriqués sur plus de {{limit}} niveaux. Placez vos fichiers dans un seul dossier.'
zipsTooDeep:
  en: 'The submission was not read: its archives are nested more than {{limit}} deep. Hand in one zip of your files.'
  fr: 'Le rendu n’a pas été lu : ses archives sont imbriquées sur plus de {{limit}} niveaux. Rendez un seul zip de vos fichiers.'
zipsTooLarge:
  en: 'The submission was not read: its archives are larger than the limit of {{limit}} MB. Zip only your own source files.'
  fr: 'Le rendu n’a pas été lu : ses archives dépassent la limite de {{limit}} Mo. Ne compressez que vos propres fichiers sources.'
tooManyZipEntries:
  en: 'The submission was not read: its archives hold more than {{number limit}} entries. Zip only your own source files.'
  fr: 'Le rendu n’a pas été lu : ses archives contiennent plus de {{number limit}} entrées. Ne compressez que vos propres fichiers sources.'
tooMuchCode:
  en: 'The submission was not read: its answers and the files that they import are larger than the limit of {{limit}} MB in all.'
  fr: 'Le rendu n’a pas été lu : ses réponses et les fichiers qu’elles importent dépassent ensemble la limite de {{limit}} Mo.'
fileTooLarge:
  en: '{{file}} was not read: it is larger than the limit of {{limit}} MB for a source file.'
  fr: '{{file}} n’a pas été lu : sa taille dépasse la limite de {{limit}} Mo par fichier source.'
unreadableFile:
  en: '{{file}} could not be read: it is damaged, or protected by a password or by its permissions.'
  fr: '{{file}} n’a pas pu être lu : il est endommagé, ou protégé par un mot de passe ou par ses droits d’accès.'
corruptZip:
  en: '{{file}} could not be opened: it is damaged, or is not the archive that its name says. Zip the files again.'
  fr: '{{file}} n’a pas pu être ouvert : il est endommagé, ou ce n’est pas l’archive qu’annonce son nom. Compressez de nouveau les fichiers.'
otherArchive:
  en: '{{file}} was not opened: this kind of archive is not read. Unpack it, or hand in a zip.'
  fr: '{{file}} n’a pas été ouvert : ce type d’archive n’est pas lu. Décompressez-le, ou rendez un zip.'
notAFile:
  en: '{{file}} was skipped: it is not an ordinary file inside the submission.'
  fr: '{{file}} a été ignoré : ce n’est pas un fichier ordinaire situé dans le rendu.'
linkNotFollowed:
  en: '{{file}} was skipped: it is a symbolic link that does not lead to a file inside the submission. Put the real files in its place.'
  fr: '{{file}} a été ignoré : ce lien symbolique ne mène pas à un fichier du rendu. Remplacez-le par les vrais fichiers.'
assumedFile:
  en: '{{file}} was taken as {{id}}.ts.'
  fr: '{{file}} a été pris pour {{id}}.ts.'
javascriptFile:
  en: '{{file}} was taken as {{id}}.ts, and read as JavaScript.'
  fr: '{{file}} a été pris pour {{id}}.ts, et lu comme du JavaScript.'
assumedEncoding:
  en: '{{file}} is not in UTF-8, and was read as {{encoding}}.'
  fr: '{{file}} n’est pas en UTF-8 ; il a été lu en {{encoding}}.'
severalFiles:
  en: 'More than one file could be the answer to {{id}}. {{file}} was graded, and not {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Plusieurs fichiers pouvaient répondre à l’exercice {{id}}. C’est {{file}} qui a été noté, et non {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
severalHelpers:
  en: 'An import could mean more than one file. {{file}} was used, and not {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Un import pouvait désigner plusieurs fichiers. C’est {{file}} qui a été utilisé, et non {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
unmatchedFile:
  en: '{{file}} matches no exercise and no answer imports it, so it was not graded.{{#if nearest}} The nearest name is {{nearest}}.ts.{{/if}}'
  fr: '{{file}} ne correspond à aucun exercice et aucune réponse ne l’importe : il n’a pas été noté.{{#if nearest}} Le nom le plus proche est {{nearest}}.ts.{{/if}}'
unmatchedFiles:
  en: 'Also matching no exercise: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Ne correspondent pas non plus à un exercice : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
notCode:
  en: '{{file}} is named after the exercise {{id}}, but is not a TypeScript file, so it was not graded. Hand in {{id}}.ts.'
  fr: '{{file}} porte le nom de l’exercice {{id}}, mais n’est pas un fichier TypeScript : il n’a pas été noté. Rendez {{id}}.ts.'
otherFiles:
  en: 'Not code, so not read: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Fichiers non lus, car ils ne sont pas du code : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
hiddenFolders:
  en: 'Not graded, because a name that starts with a dot is hidden: {{list names}}{{#if more}} and {{more}} more{{/if}}. Rename any that is a student’s.'
  fr: 'Dossiers non notés, car un nom qui commence par un point est caché : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Renommez ceux qui sont des rendus.'
lastAttempt:
  en: 'The last of {{count}} attempts was graded: that of {{date}}.'
  fr: 'La dernière des {{count}} tentatives a été notée : celle du {{date}}.'
unorderedAttempts:
  en: 'The dates of the {{count}} attempts could not all be read. That of {{date}} was graded, and may not be the last.'
  fr: 'Les dates des {{count}} tentatives n’ont pas toutes pu être lues. Celle du {{date}} a été notée, mais n’est peut-être pas la dernière.'
onlyInEarlierAttempt:
  en: 'In an earlier attempt but not in the last, so not graded: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Fichiers d’une tentative antérieure, absents de la dernière et donc non notés : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
filesNotInDownload:
  en: 'Handed in, but not in the download, so not graded: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Fichiers rendus, mais absents du téléchargement et donc non notés : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
typedAnswer:
  en: 'A typed answer or a link was handed in. Only files are graded, so it is for the instructor to read.'
  fr: 'Un texte saisi en ligne ou un lien a été rendu. Seuls les fichiers sont notés : c’est à l’enseignant de le lire.'
emptySubmission:
  en: 'The download lists a submission, but holds none of its files. The mark is left to the instructor.'
  fr: 'Le téléchargement mentionne un rendu, mais n’en contient aucun fichier. La note est laissée à l’enseignant.'
noAnswerFound:
  en: 'Something was handed in, but no file in it answers an exercise of this assignment.'
  fr: 'Un travail a été rendu, mais aucun de ses fichiers ne répond à un exercice de ce devoir.'
downloadTooLarge:
  en: '{{path}} is too large to be read as a tar. Unpack it and give the folder.'
  fr: '{{path}} est trop gros pour être lu sous forme de tar. Décompressez-le et indiquez le dossier.'
tarsTooLarge:
  en: 'The submission was not read: its tar archives unpack to more than {{limit}} MB. Pack only your own source files.'
  fr: 'Le rendu n’a pas été lu : ses archives tar dépassent {{limit}} Mo une fois décompressées. N’archivez que vos propres fichiers sources.'
chosenFile:
  en: 'Your instructor chose {{file}} as the answer to {{id}}.'
  fr: 'Votre enseignant a choisi {{file}} comme réponse à {{id}}.'
strayWriting:
  en: 'No answer was found to {{list unanswered}}, but these files may hold one: {{list names}}{{#if more}} and {{more}} more{{/if}}. The file of a written answer bears the id of its question.'
  fr: 'Aucune réponse n’a été trouvée à {{list unanswered}}, mais ces fichiers en contiennent peut-être une : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Le fichier d’une réponse rédigée porte l’identifiant de sa question.'
markedByHand:
  en: 'Your instructor marks the written questions, which are not counted here.{{#if missing}} There is no answer yet in {{list missing}}.{{/if}}'
  fr: 'Votre enseignant corrige les questions à rédiger, qui ne sont pas comptées ici.{{#if missing}} Il n’y a pas encore de réponse dans {{list missing}}.{{/if}}'
