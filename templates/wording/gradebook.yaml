noSuchFile:
  en: 'There is no sheet at {{file}}. Check the path.'
  fr: 'Il n’y a pas de feuille à l’emplacement {{file}}. Vérifiez le chemin.'
unreadable:
  en: 'Cannot read {{file}} ({{code}}). Give a CSV, .xlsx or .ods file that you can open.'
  fr: 'Impossible de lire {{file}} ({{code}}). Indiquez un fichier CSV, .xlsx ou .ods accessible en lecture.'
notCsv:
  en: '{{file}} is not a CSV, .xlsx or .ods file, or is damaged or has a password. Open it in a spreadsheet and save it as one of these.'
  fr: '{{file}} n’est pas un fichier CSV, .xlsx ou .ods, ou bien il est endommagé ou protégé par un mot de passe. Ouvrez-le dans un tableur et enregistrez-le dans l’un de ces formats.'
openQuote:
  en: '{{file}}, row {{row}}: a quotation mark is out of place or never closed. Mend that cell, or save the sheet again from a spreadsheet.'
  fr: '{{file}}, ligne {{row}} : un guillemet est mal placé ou jamais refermé. Corrigez la cellule, ou enregistrez de nouveau la feuille depuis un tableur.'
extraCells:
  en: '{{file}}, row {{row}}: there are more cells than headers. Put quotation marks around any cell that holds “{{separator}}”.'
  fr: '{{file}}, ligne {{row}} : il y a plus de cellules que d’en-têtes. Mettez entre guillemets droits toute cellule qui contient « {{separator}} ».'
rosterHeader:
  en: '{{file}} has no header that names the students. Start it with a row such as id,name,email. A Moodle or Canvas sheet must be in English or French.'
  fr: '{{file}} n’a pas d’en-tête désignant les étudiants. Commencez par une ligne comme identifiant,nom,courriel. Une feuille Moodle ou Canvas doit être en français ou en anglais.'
emptyRoster:
  en: '{{file}} lists no student. Add a row for each below the header.'
  fr: '{{file}} ne contient aucun étudiant. Ajoutez une ligne par étudiant sous l’en-tête.'
repeatedId:
  en: '{{file}}, row {{row}}: {{id}} is already in row {{firstRow}}, under another name. Correct one of the two rows.'
  fr: '{{file}}, ligne {{row}} : {{id}} figure déjà à la ligne {{firstRow}}, sous un autre nom. Corrigez l’une des deux lignes.'
noMaximum:
  en: '{{file}} is a Moodle worksheet with no “Maximum Grade” column, so marks cannot be scaled to it. Set the assignment to be graded in points, and download the worksheet again.'
  fr: '{{file}} est une feuille d’évaluation Moodle sans colonne « Note maximale » : impossible d’y ramener les notes. Réglez le devoir sur une notation en points, puis téléchargez de nouveau la feuille.'
badMaximum:
  en: '{{file}}, row {{row}}: the maximum grade “{{value}}” is not a positive number. Correct it, or download the worksheet again.'
  fr: '{{file}}, ligne {{row}} : la note maximale « {{value}} » n’est pas un nombre strictement positif. Corrigez-la, ou téléchargez de nouveau la feuille.'
namesDiffer:
  en: 'The submission {{id}} is named {{name}}, but row {{row}} of the roster gives that id to {{rosterName}}. They were taken as one person: check that they are.'
  fr: 'Le rendu {{id}} est au nom de {{name}}, mais la ligne {{row}} de la liste attribue cet identifiant à {{rosterName}}. Ils ont été pris pour une même personne : vérifiez-le.'
nobodyMatches:
  en: 'No submission matches a row of the roster. Check that both come from the same assignment.'
  fr: 'Aucun rendu ne correspond à une ligne de la liste. Vérifiez que les deux proviennent du même devoir.'
notOnRoster:
  en: 'Graded, but matching no single row of the roster: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: '{{plural count "Rendu noté" "Rendus notés"}}, mais sans ligne unique dans la liste : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
handedInNothing:
  en: 'On the roster, with no submission: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Sur la liste, mais sans rendu : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
overridesHeader:
  en: '{{file}} needs a header with the columns student, exercise, points and reason.'
  fr: '{{file}} doit avoir un en-tête avec les colonnes étudiant, exercice, points et motif.'
emptyCell:
  en: '{{file}}, row {{row}}: the student or the exercise is missing. For the whole mark, write total as the exercise.'
  fr: '{{file}}, ligne {{row}} : l’étudiant ou l’exercice manque. Pour la note globale, écrivez total comme exercice.'
badPoints:
  en: '{{file}}, row {{row}}: “{{value}}” is not a number of points. Write the new mark, zero or more, such as 1.5, or EX to excuse. A bonus or a deduction goes in a column named adjust.'
  fr: '{{file}}, ligne {{row}} : « {{value}} » n’est pas un nombre de points. Écrivez la nouvelle note, positive ou nulle, par exemple 1.5, ou EX pour une dispense. Un bonus ou un malus va dans une colonne ajustement.'
splitDecimal:
  en: '{{file}}, row {{row}}: {{whole}},{{fraction}} could be one number or two cells. Write {{whole}}.{{fraction}}, or give the reason in words.'
  fr: '{{file}}, ligne {{row}} : {{whole}},{{fraction}} peut être un nombre ou deux cellules. Écrivez {{whole}}.{{fraction}}, ou donnez le motif en toutes lettres.'
tooManyPoints:
  en: '{{file}}, row {{row}}: {{number points 8}} is above the maximum of {{number maximum 8}}. Give the mark in the points of the assignment, before any scaling.'
  fr: '{{file}}, ligne {{row}} : {{number points 8}} dépasse le maximum de {{number maximum 8}}. Donnez la note dans le barème du devoir, avant toute conversion.'
repeatedOverride:
  en: '{{file}}, row {{row}}: row {{firstRow}} already gives {{student}} another mark for this. Keep one of the two rows.'
  fr: '{{file}}, ligne {{row}} : la ligne {{firstRow}} donne déjà une autre note à {{student}} sur ce point. Ne gardez qu’une des deux lignes.'
unknownStudent:
  en: '{{file}}, row {{row}}: no student has the id, e-mail address or name “{{student}}”. Use an id from grades.csv; someone who handed in nothing must be on the roster.'
  fr: '{{file}}, ligne {{row}} : aucun étudiant n’a pour identifiant, courriel ou nom « {{student}} ». Utilisez un identifiant de grades.csv ; un étudiant sans rendu doit figurer sur la liste.'
ambiguousStudent:
  en: '{{file}}, row {{row}}: “{{student}}” could be more than one student. Write one of these ids: {{list ids}}.'
  fr: '{{file}}, ligne {{row}} : « {{student}} » peut désigner plusieurs étudiants. Écrivez l’un de ces identifiants : {{list ids}}.'
unknownExercise:
  en: '{{file}}, row {{row}}: there is no exercise “{{exercise}}”. Write an id, such as {{nearest}}, or total, or late.'
  fr: '{{file}}, ligne {{row}} : il n’existe pas d’exercice « {{exercise}} ». Écrivez un identifiant, par exemple {{nearest}}, ou total, ou retard.'
comment.exercise:
  en: '{{id}} {{number score}}/{{number maxScore}}'
  fr: '{{id}} {{number score}}/{{number maxScore}}'
comment.late:
  en: 'late: −{{number penalty}}'
  fr: 'retard : −{{number penalty}}'
comment.override:
  en: 'total set by the instructor'
  fr: 'total fixé par l’enseignant'
uploadMoodle:
  en: 'Upload {{file}} as the grading worksheet of the Moodle assignment.'
  fr: 'Déposez {{file}} comme feuille d’évaluation du devoir Moodle.'
uploadFeedback:
  en: 'Upload {{file}} as the feedback files of the Moodle assignment, to return each student’s page.'
  fr: 'Déposez {{file}} comme fichiers de feedback du devoir Moodle, pour rendre sa page à chaque étudiant.'
uploadCanvas:
  en: 'Import {{file}} into the Canvas gradebook. The marks are in the column “{{column}}”.'
  fr: 'Importez {{file}} dans le carnet de notes Canvas. Les notes sont dans la colonne « {{column}} ».'
uploadCanvasNew:
  en: 'Import {{file}} into the Canvas gradebook. The marks are in a new column, “{{column}}”. To fill in an existing one, put its name as the title in the assignment file.'
  fr: 'Importez {{file}} dans le carnet de notes Canvas. Les notes sont dans une nouvelle colonne, « {{column}} ». Pour remplir une colonne existante, donnez son nom comme titre (title) dans le fichier du devoir.'
assumedEncoding:
  en: 'The roster is not in UTF-8, and was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”.'
  fr: 'La liste n’est pas en UTF-8 ; elle a été lue en Windows-1252. Si des noms sont déformés, enregistrez-la au format « CSV UTF-8 ».'
overridesLeftAside:
  en: 'Overrides not applied, as this run does not grade what they mark: {{sheet}}, {{plural count "row" "rows"}} {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Notes manuelles non appliquées, car elles portent sur ce qui n’est pas noté cette fois : {{sheet}}, {{plural count "ligne" "lignes"}} {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
uploadAgain:
  en: 'If you have uploaded or entered marks since you downloaded this worksheet, Moodle will skip those rows. Tick the box that allows updating records modified more recently, or grade again with a new worksheet.'
  fr: 'Si vous avez déposé ou saisi des notes depuis le téléchargement de cette feuille, Moodle ignorera ces lignes. Cochez la case qui autorise la mise à jour des enregistrements modifiés plus récemment, ou relancez la correction avec une nouvelle feuille.'
uploadBrightspace:
  en: 'Import {{file}} into the Brightspace grades. The marks are in the column “{{column}}”.'
  fr: 'Importez {{file}} dans les notes Brightspace. Les notes sont dans la colonne « {{column}} ».'
uploadBrightspaceNew:
  en: 'Import {{file}} into the Brightspace grades, and let it create the item “{{column}}”, out of {{number maxScore}}. To fill in an existing one, put its name as the title in the assignment file.'
  fr: 'Importez {{file}} dans les notes Brightspace, en le laissant créer l’élément « {{column}} », sur {{number maxScore}}. Pour remplir un élément existant, donnez son nom comme titre (title) dans le fichier du devoir.'
uploadBlackboard:
  en: 'Upload {{file}} to the Blackboard gradebook. The marks are in the column “{{column}}”.'
  fr: 'Déposez {{file}} dans le carnet de notes Blackboard. Les notes sont dans la colonne « {{column}} ».'
uploadBlackboardNew:
  en: 'Upload {{file}} to the Blackboard gradebook. The marks are in a new column, “{{column}}”. Blackboard creates it as text, which totals leave out: change its type to Score, and set it to {{number maxScore}} points. To fill in an existing one, put its name as the title in the assignment file.'
  fr: 'Déposez {{file}} dans le carnet de notes Blackboard. Les notes sont dans une nouvelle colonne, « {{column}} ». Blackboard la crée comme texte, ce que les totaux ignorent : donnez-lui le type Score, et réglez-la sur {{number maxScore}} points. Pour remplir une colonne existante, donnez son nom comme titre (title) dans le fichier du devoir.'
notAScore:
  en: '{{file}}: the column “{{column}}” does not show points. Set its primary display to Score in Blackboard, and download the gradebook again.'
  fr: '{{file}} : la colonne « {{column}} » n’affiche pas des points. Réglez son affichage principal sur Score dans Blackboard, puis téléchargez de nouveau le carnet de notes.'
replacesMarks:
  en: '{{file}} replaces {{count}} {{plural count "mark" "marks"}} of your sheet with what this run gives. To keep a mark that you set by hand, put it in the overrides file and grade again.'
  fr: '{{file}} remplace {{count}} {{plural count "note" "notes"}} de votre feuille par le résultat de cette correction. Pour garder une note saisie à la main, ajoutez-la au fichier des notes manuelles (overrides) et relancez la correction.'
replacedMark:
  en: '{{student}}: {{before}} → {{after}}'
  fr: '{{student}} : {{before}} → {{after}}'
latenessUnknown:
  en: 'latePenalty had no effect, as nothing here says who was late. {{#if (eq layout "moodle")}}Give the grading worksheet, with its Status column, as --roster.{{else}}Give the assignment a "due" time, or take the points off with --overrides.{{/if}}'
  fr: 'latePenalty est resté sans effet, car rien n’indique ici qui était en retard. {{#if (eq layout "moodle")}}Donnez à --roster la feuille d’évaluation, avec sa colonne Statut.{{else}}Donnez au devoir une échéance "due", ou retirez les points avec --overrides.{{/if}}'
possibleGroups:
  en: 'Not named as on the roster, so perhaps a group’s work: {{list names}}{{#if more}} and {{more}} more{{/if}}. The download names one member only, who alone gets the mark. Add a group column to the roster to give it to all.'
  fr: 'Rendus nommés autrement que sur la liste, donc peut-être faits en groupe : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Le téléchargement ne désigne qu’un membre, qui reçoit seul la note. Ajoutez une colonne groupe à la liste pour la donner à tous.'
drafts:
  en: 'Graded, though still a draft or reopened: {{list names}}{{#if more}} and {{more}} more{{/if}}.'
  fr: 'Rendus notés, bien qu’encore à l’état de brouillon ou rouverts : {{list names}}{{#if more}} et {{more}} de plus{{/if}}.'
notFinal:
  en: 'This work was a draft, or had been reopened, when it was downloaded. It may not be the final version.'
  fr: 'Ce travail était un brouillon, ou avait été rouvert, au moment du téléchargement. Ce n’est peut-être pas la version définitive.'
lockedRows:
  en: 'Moodle says that these grades cannot be changed, so their rows are left as they were: {{list names}}{{#if more}} and {{more}} more{{/if}}. Unlock them and download the worksheet again, or enter the marks from grades.csv.'
  fr: 'Selon Moodle, ces notes ne sont pas modifiables ; leurs lignes restent inchangées : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Déverrouillez-les et téléchargez de nouveau la feuille, ou saisissez les notes de grades.csv.'
withheld.notInDownload:
  en: 'No mark yet: the sheet shows a submission or a draft, but the download has none of its files.'
  fr: 'Pas encore de note : la feuille indique un rendu ou un brouillon, mais le téléchargement n’en contient aucun fichier.'
blank.notInDownload:
  en: 'Left blank, because the sheet shows a submission or a draft, but the download has none of its files: {{list names}}{{#if more}} and {{more}} more{{/if}}. Download the submissions again.'
  fr: 'Note laissée vide, car la feuille indique un rendu ou un brouillon, mais le téléchargement n’en contient aucun fichier : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Téléchargez de nouveau les rendus.'
withheld.reopened:
  en: 'No mark yet: the submission was reopened, and the download has no new files.'
  fr: 'Pas encore de note : le rendu a été rouvert, et le téléchargement ne contient aucun nouveau fichier.'
blank.reopened:
  en: 'Left blank, because the submission was reopened, and the download has no new files: {{list names}}{{#if more}} and {{more}} more{{/if}}. Grade again once they are in.'
  fr: 'Note laissée vide, car le rendu a été rouvert, et le téléchargement ne contient aucun nouveau fichier : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Relancez la correction à leur arrivée.'
withheld.extension:
  en: 'No mark yet: an extension was granted, and the download has no files yet.'
  fr: 'Pas encore de note : une prolongation a été accordée, et le téléchargement ne contient pas encore de fichier.'
blank.extension:
  en: 'Left blank, because an extension was granted, and the download has no files yet: {{list names}}{{#if more}} and {{more}} more{{/if}}. Grade again when it ends, or give a mark with --overrides.'
  fr: 'Note laissée vide, car une prolongation a été accordée, et le téléchargement ne contient pas encore de fichier : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Relancez la correction à son terme, ou donnez une note avec --overrides.'
withheld.unknownStatus:
  en: 'No mark yet: the download has no files, and the status in the sheet could not be read.'
  fr: 'Pas encore de note : le téléchargement ne contient aucun fichier, et le statut de la feuille n’a pas été compris.'
blank.unknownStatus:
  en: 'Left blank, because the download has no files, and the status in the sheet could not be read: {{list names}}{{#if more}} and {{more}} more{{/if}}. Check it, and give a mark with --overrides.'
  fr: 'Note laissée vide, car le téléchargement ne contient aucun fichier, et le statut de la feuille n’a pas été compris : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Vérifiez-le, et donnez une note avec --overrides.'
withheld.groupMember:
  en: 'No mark yet: another member of a group may have handed in the work.'
  fr: 'Pas encore de note : un autre membre d’un groupe a peut-être rendu le travail.'
blank.groupMember:
  en: 'Left blank, because another member of a group may have handed in the work: {{list names}}{{#if more}} and {{more}} more{{/if}}. Name the work after its group and give the roster a group column, or give a mark with --overrides.'
  fr: 'Note laissée vide, car un autre membre d’un groupe a peut-être rendu le travail : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Donnez au rendu le nom de son groupe et à la liste une colonne groupe, ou donnez une note avec --overrides.'
withheld.unmatchedWork:
  en: 'No mark yet: some work could not be matched to its author.'
  fr: 'Pas encore de note : un travail n’a pas pu être attribué à son auteur.'
blank.unmatchedWork:
  en: 'Left blank, because some work could not be matched to its author: {{list names}}{{#if more}} and {{more}} more{{/if}}. Put that work in a folder named as on the roster, or give a mark with --overrides.'
  fr: 'Note laissée vide, car un travail n’a pas pu être attribué à son auteur : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Placez ce travail dans un dossier nommé comme sur la liste, ou donnez une note avec --overrides.'
workbookTooLarge:
  en: '{{file}} holds more than {{number cells}} cells, or unpacks to more than {{xmlMegabytes}} MB. Save the one sheet that is needed as CSV.'
  fr: '{{file}} contient plus de {{number cells}} cellules, ou dépasse {{xmlMegabytes}} Mo une fois décompressé. Enregistrez la seule feuille utile au format CSV.'
badAdjust:
  en: '{{file}}, row {{row}}: “{{value}}” is not a number of points to add. Write 1.5 for a bonus, or -1.5 for a deduction.'
  fr: '{{file}}, ligne {{row}} : « {{value}} » n’est pas un nombre de points à ajouter. Écrivez 1.5 pour un bonus, ou -1.5 pour un malus.'
fileForTotal:
  en: '{{file}}, row {{row}}: a file can be chosen for an exercise, but not for the total. Write the exercise’s id.'
  fr: '{{file}}, ligne {{row}} : un fichier se choisit pour un exercice, pas pour le total. Écrivez l’identifiant de l’exercice.'
noChosenFile:
  en: '{{file}}, row {{row}}: {{student}} has no single source file called “{{chosenFile}}”. Write its path within the submission{{#if files}}, such as {{list files}}{{/if}}.'
  fr: '{{file}}, ligne {{row}} : « {{chosenFile}} » ne désigne pas un et un seul fichier source de {{student}}. Écrivez son chemin dans le rendu{{#if files}}, par exemple {{list files}}{{/if}}.'
comment.adjust:
  en: 'total changed by {{number adjust}}'
  fr: 'total modifié de {{number adjust}}'
excuseByHand:
  en: '{{file}} cannot excuse anyone, and leaves these grades as they were: {{list names}}{{#if more}} and {{more}} more{{/if}}. Excuse them in the gradebook.'
  fr: '{{file}} ne peut dispenser personne, et laisse ces notes inchangées : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Saisissez la dispense dans le carnet de notes.'
unsavedFormula:
  en: '{{file}}, tab “{{tab}}”, row {{row}}: a formula has no saved value. Open the file in a spreadsheet, let it calculate, and save it.'
  fr: '{{file}}, onglet « {{tab}} », ligne {{row}} : une formule n’a pas de valeur enregistrée. Ouvrez le fichier dans un tableur, laissez-le calculer, puis enregistrez-le.'
tabRead:
  en: 'Of {{sheet}}, the tab “{{tab}}” was read.'
  fr: 'Dans {{sheet}}, l’onglet « {{tab}} » a été lu.'
tabGuessed:
  en: 'Of {{sheet}}, the tab “{{tab}}” was read, but another could be the one that you mean. To choose, give the right tab a header and the title of the homework as its name.'
  fr: 'Dans {{sheet}}, l’onglet « {{tab}} » a été lu, mais un autre pourrait convenir. Pour choisir, donnez au bon onglet un en-tête et, pour nom, le titre du devoir.'
unclearMaximum:
  en: '{{file}}: the maximum in the header “{{column}}” is unclear. Write it with no sign between thousands, such as 1000.'
  fr: '{{file}} : le maximum indiqué dans l’en-tête « {{column}} » est ambigu. Écrivez-le sans séparateur de milliers, par exemple 1000.'
filesDisagree:
  en: '{{file}}, row {{row}}: {{firstFile}}, row {{firstRow}}, gives {{student}} another mark for this. Keep one of the two rows.'
  fr: '{{file}}, ligne {{row}} : {{firstFile}}, ligne {{firstRow}}, donne une autre note à {{student}} sur ce point. Ne gardez qu’une des deux lignes.'
badWaiver:
  en: '{{file}}, row {{row}}: a row for late waives the whole late penalty, and needs EX as its points. To give back a part, adjust the total.'
  fr: '{{file}}, ligne {{row}} : une ligne retard lève toute la pénalité de retard, et ses points doivent être EX. Pour en rendre une partie, ajustez le total.'
otherHomework:
  en: 'Overrides not applied, as their column assignment names another homework: {{sheet}}, {{plural count "row" "rows"}} {{list names}}{{#if more}} and {{more}} more{{/if}}. If one is for this homework, write its title there.'
  fr: 'Notes manuelles non appliquées, car leur colonne devoir désigne un autre devoir : {{sheet}}, {{plural count "ligne" "lignes"}} {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Si l’une concerne ce devoir, écrivez-y son titre.'
countedOnce:
  en: 'Adjustments counted once, as they repeat a row of another file: {{sheet}}, {{plural count "row" "rows"}} {{list names}}{{#if more}} and {{more}} more{{/if}}. To count one twice, give it another reason.'
  fr: 'Ajustements comptés une seule fois, car ils répètent une ligne d’un autre fichier : {{sheet}}, {{plural count "ligne" "lignes"}} {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Pour en compter un deux fois, donnez-lui un autre motif.'
totalsInDoubt:
  en: '{{sheet}} also marks exercises that are not graded here, so it may be another homework’s. These totals were applied all the same: {{list names}}{{#if more}} and {{more}} more{{/if}}. Add a column assignment, with the title of each row’s homework.'
  fr: '{{sheet}} porte aussi sur des exercices qui ne sont pas notés ici, et vient peut-être d’un autre devoir. Ces totaux ont pourtant été appliqués : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Ajoutez une colonne devoir, avec le titre du devoir de chaque ligne.'
totalHides:
  en: 'A fixed total hides the other overrides of: {{list names}}{{#if more}} and {{more}} more{{/if}}. Remove its row to let them count. To waive a late penalty, write late as the exercise and EX as the points.'
  fr: 'Un total fixé masque les autres notes manuelles de : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Supprimez sa ligne pour qu’elles comptent. Pour lever une pénalité de retard, écrivez retard comme exercice et EX comme points.'
adjustmentsAdded:
  en: 'Two files change the same mark, and their changes were added up, for: {{list names}}{{#if more}} and {{more}} more{{/if}}. Check that both are meant.'
  fr: 'Deux fichiers modifient la même note, et leurs modifications ont été additionnées, pour : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Vérifiez que les deux sont voulues.'
overridesReplaced:
  en: '--overrides takes the place of the assignment’s own overrides, so these were not read: {{list names}}{{#if more}} and {{more}} more{{/if}}. To use them too, repeat the flag.'
  fr: '--overrides remplace les notes manuelles du devoir ; ces fichiers n’ont donc pas été lus : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Pour les utiliser aussi, répétez l’option.'
comment.waived:
  en: 'late: penalty waived'
  fr: 'retard : pénalité levée'
awaitsMark:
  en: 'No total yet: the written {{plural ids.length "answer" "answers"}} to {{list ids}} {{plural ids.length "is" "are"}} still to be marked.'
  fr: 'Pas encore de total : {{plural ids.length "la réponse rédigée" "les réponses rédigées"}} à {{list ids}} {{plural ids.length "reste" "restent"}} à corriger.'
badStamp:
  en: '{{file}}, row {{row}}: “{{work}}” is not a work digest, which only the review writes. Empty that cell to apply the row to any work.'
  fr: '{{file}}, ligne {{row}} : « {{work}} » n’est pas une empreinte de travail, que seule la relecture écrit. Videz cette cellule pour appliquer la ligne à tout travail.'
decidedOnOtherWork:
  en: 'Overrides not applied, as they were decided on other work, such as an earlier submission or another homework: {{sheet}}, {{list names}}{{#if more}} and {{more}} more{{/if}}. The review shows each beside the new work, where you can use it again.'
  fr: 'Décisions non appliquées, car prises sur un autre travail, par exemple un rendu antérieur ou un autre devoir : {{sheet}}, {{list names}}{{#if more}} et {{more}} de plus{{/if}}. La relecture montre chacune à côté du nouveau travail, et permet de la reprendre.'
returnByHand:
  en: '{{file}} leaves out the groups that have a member with a mark of their own, as Moodle would give that member the group’s page: {{list names}}{{#if more}} and {{more}} more{{/if}}. Return their pages by hand.'
  fr: '{{file}} omet les groupes dont un membre a une note à part, car Moodle lui donnerait la page du groupe : {{list names}}{{#if more}} et {{more}} de plus{{/if}}. Rendez leurs pages à la main.'
