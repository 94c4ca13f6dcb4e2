heading:
  en: 'Review'
  fr: 'Relecture'
path:
  en: 'Review: {{path}}'
  fr: 'Relecture : {{path}}'
copyCount:
  en: '{{count}} {{plural count "answer is" "answers are"}} much like the reference solution or a classmate’s answer. This costs no marks: see the review.'
  fr: '{{count}} {{plural count "réponse ressemble" "réponses ressemblent"}} beaucoup à la solution de référence ou à la réponse d’un camarade. Les notes n’en sont pas modifiées : voyez la relecture.'
section.unmarked:
  en: 'No mark yet'
  fr: 'Pas encore de note'
section.flagged:
  en: 'To check'
  fr: 'À vérifier'
section.slips:
  en: 'One slip from right'
  fr: 'Justes à une étourderie près'
section.wrong:
  en: 'Other wrong answers'
  fr: 'Autres réponses fausses'
section.copies:
  en: 'Answers that look alike'
  fr: 'Réponses qui se ressemblent'
section.late:
  en: 'Late work'
  fr: 'Rendus en retard'
section.everyone:
  en: 'Everyone'
  fr: 'Toute la classe'
copy.solution:
  en: 'Much like the reference solution'
  fr: 'Très proches de la solution de référence'
copy.shared:
  en: 'Much like each other'
  fr: 'Très proches les unes des autres'
daysLate:
  en: '{{#if days}}{{days}} {{plural days "day" "days"}} late{{else}}Late, according to the LMS{{/if}}'
  fr: '{{#if days}}{{days}} {{plural days "jour" "jours"}} de retard{{else}}En retard selon la plateforme{{/if}}'
misnamed:
  en: 'No answer, but a file that matches no exercise'
  fr: 'Pas de réponse, mais un fichier sans exercice'
totals:
  en: 'Every student’s total'
  fr: 'Le total de chaque étudiant'
total:
  en: 'Whole submission'
  fr: 'Ensemble du rendu'
groups:
  en: 'Groups of answers'
  fr: 'Groupes de réponses'
search:
  en: 'Name, e-mail or exercise'
  fr: 'Nom, courriel ou exercice'
nothing:
  en: 'Nothing matches this search.'
  fr: 'Rien ne correspond à cette recherche.'
noScript:
  en: 'This page needs JavaScript. The class report does not.'
  fr: 'Cette page a besoin de JavaScript, contrairement au bilan de la classe.'
classNotes:
  en: '{{count}} {{plural count "note" "notes"}} about the whole class'
  fr: '{{count}} {{plural count "remarque" "remarques"}} sur l’ensemble de la classe'
page:
  en: 'Student’s page'
  fr: 'Page de l’étudiant'
mark:
  en: 'Mark'
  fr: 'Note'
comment:
  en: 'Comment for the student'
  fr: 'Commentaire pour l’étudiant'
file:
  en: 'File to grade'
  fr: 'Fichier à noter'
usualFile:
  en: 'the usual choice'
  fr: 'choix habituel'
share:
  en: 'Give to all'
  fr: 'Appliquer à tous'
hint:
  en: '7 sets the mark, +1 or -1 adjusts it, EX excuses. Blank keeps the computed mark.'
  fr: '7 fixe la note, +1 ou -1 l’ajuste, EX dispense. Un champ vide garde la note calculée.'
badMark:
  en: 'Not kept. Write a number up to the maximum, with + or - to adjust, or EX.'
  fr: 'Non retenu. Écrivez un nombre au plus égal au maximum, avec + ou - pour ajuster, ou EX.'
everyone:
  en: 'In force for everyone:'
  fr: 'En vigueur pour tous :'
save:
  en: 'Save my decisions'
  fr: 'Enregistrer mes décisions'
clean:
  en: 'No changes'
  fr: 'Aucune modification'
unsaved:
  en: 'Changes to save:'
  fr: 'Modifications à enregistrer :'
saved:
  en: 'Saved. Grade again with --overrides overrides.csv'
  fr: 'Enregistré. Relancez avec --overrides overrides.csv'
forgetful:
  en: 'this browser will not keep them'
  fr: 'ce navigateur ne les conservera pas'
key.student:
  en: 'student'
  fr: 'étudiant'
key.group:
  en: 'group'
  fr: 'groupe'
key.enter:
  en: 'Enter'
  fr: 'Entrée'
key.shift:
  en: 'Shift'
  fr: 'Maj'
key.escape:
  en: 'Esc'
  fr: 'Échap'
key.next:
  en: 'reviewed, and go on'
  fr: 'relu, et au suivant'
key.all:
  en: 'give to all, and go on'
  fr: 'valider pour tous'
key.leave:
  en: 'leave the field'
  fr: 'quitter le champ'
key.undo:
  en: 'undo'
  fr: 'annuler'
key.open:
  en: 'student’s page'
  fr: 'sa page'
key.search:
  en: 'search'
  fr: 'chercher'
nothingTyped:
  en: 'Type a mark or a comment first: only what you have just typed is given to the group.'
  fr: 'Saisissez d’abord une note ou un commentaire : seul ce que vous venez de saisir est appliqué au groupe.'
replace:
  en: 'These students already have another decision. OK replaces it. Cancel keeps it, and gives yours to the others only.'
  fr: 'Ces étudiants ont déjà une autre décision. OK la remplace. Annuler la conserve, et n’applique la vôtre qu’aux autres.'
otherWork:
  en: 'This browser also keeps unsaved decisions that were made on other work, such as another homework or an earlier submission. They are not used here. Their number:'
  fr: 'Ce navigateur garde aussi des décisions non enregistrées, prises sur d’autres travaux, par exemple un autre devoir ou un rendu antérieur. Elles ne servent pas ici. Leur nombre :'
olderPage:
  en: 'Some changes were kept by an older version of this page, which did not record the work that they were made on. Check that they belong to this homework before you save.'
  fr: 'Des modifications proviennent d’une ancienne version de cette page, qui ne notait pas sur quel travail elles portaient. Vérifiez qu’elles concernent ce devoir avant d’enregistrer.'
command:
  en: 'To save decisions as you go: montegrade review {{out}}'
  fr: 'Pour enregistrer vos décisions au fur et à mesure : montegrade review {{out}}'
awaitingCount:
  en: '{{count}} {{plural count "student has" "students have"}} a written answer to mark in the review, and no total until then.'
  fr: '{{count}} {{plural count "étudiant a" "étudiants ont"}} une réponse rédigée à corriger dans la relecture, et pas de total d’ici là.'
serving:
  en: 'Each decision is saved in {{file}}, and the pages and sheets follow. Keep this address to yourself. Press Ctrl+C when you have finished.'
  fr: 'Chaque décision est enregistrée dans {{file}}, et les pages et les feuilles suivent. Gardez cette adresse pour vous. Tapez Ctrl+C quand vous avez fini.'
stopped:
  en: 'The review has stopped. The pages and sheets are up to date.'
  fr: 'La relecture est arrêtée. Les pages et les feuilles sont à jour.'
noRun:
  en: '{{path}} holds no class that this version of montegrade has graded. Run montegrade grade first, or name its output folder. If the folder came from CI, open its review.html.'
  fr: '{{path}} ne contient aucune classe notée par cette version de montegrade. Lancez d’abord montegrade grade, ou indiquez son dossier de sortie. Si le dossier vient de l’intégration continue, ouvrez son review.html.'
isShard:
  en: '{{path}} holds only a part of the class. Join the parts with montegrade merge, and review its output.'
  fr: '{{path}} ne contient qu’une partie de la classe. Réunissez les parties avec montegrade merge, et relisez le résultat.'
notMerged:
  en: 'The decisions in review-overrides.csv are not in these marks. Run montegrade review on this folder to apply them.'
  fr: 'Les décisions de review-overrides.csv ne sont pas dans ces notes. Lancez montegrade review sur ce dossier pour les appliquer.'
needsGrading:
  en: 'Another file was chosen, but the submissions are not at hand. Run montegrade grade again.'
  fr: 'Un autre fichier a été choisi, mais les rendus ne sont pas accessibles. Relancez montegrade grade.'
badPort:
  en: '--port takes a number up to 65535, not “{{value}}”.'
  fr: '--port attend un nombre au plus égal à 65535, et non « {{value}} ».'
cannotListen:
  en: 'Cannot listen on port {{port}} ({{code}}). Give --port another number, or leave it out.'
  fr: 'Impossible d’écouter sur le port {{port}} ({{code}}). Donnez un autre numéro à --port, ou omettez-le.'
forbidden:
  en: 'Open the review at the address that montegrade review printed.'
  fr: 'Ouvrez la relecture à l’adresse affichée par montegrade review.'
fault:
  en: 'montegrade itself has failed. The terminal has the details.'
  fr: 'montegrade lui-même a échoué. Les détails sont dans le terminal.'
unwritable:
  en: 'Cannot write {{path}} ({{code}}). If it is open in a spreadsheet, close it. This browser keeps your decisions until then.'
  fr: 'Impossible d’écrire {{path}} ({{code}}). S’il est ouvert dans un tableur, fermez-le. Ce navigateur garde vos décisions d’ici là.'
notWritten:
  en: 'The decision on {{item}} for {{student}} would not be read back as it was made, so it was not saved. Write its row in the overrides file.'
  fr: 'La décision sur {{item}} pour {{student}} ne serait pas relue telle qu’elle a été prise : elle n’a pas été enregistrée. Écrivez sa ligne dans le fichier des décisions.'
section.questions:
  en: 'Written questions'
  fr: 'Questions à rédiger'
writtenAnswers:
  en: 'Everyone who answered'
  fr: 'Tous ceux qui ont répondu'
allAnswers:
  en: 'Every student’s answer'
  fr: 'La réponse de chaque étudiant'
students:
  en: 'Students'
  fr: 'Étudiants'
memberOf:
  en: 'member of {{name}}'
  fr: 'membre de {{name}}'
noAnswer:
  en: 'No answer.'
  fr: 'Pas de réponse.'
solution:
  en: 'Reference solution'
  fr: 'Solution de référence'
unshown:
  en: '{{file}} is too large, or of a kind that cannot be shown here. Open it in the submission.'
  fr: '{{file}} est trop gros, ou d’un type qui ne peut pas être affiché ici. Ouvrez-le dans le rendu.'
tooLarge:
  en: '{{file}} is not in this page. Open it in the submission, or use montegrade review.'
  fr: '{{file}} n’est pas dans cette page. Ouvrez-le dans le rendu, ou utilisez montegrade review.'
openFile:
  en: 'Open {{file}}'
  fr: 'Ouvrir {{file}}'
marker:
  en: 'Your name'
  fr: 'Votre nom'
whoAreYou:
  en: 'Your name, which the file records with each decision:'
  fr: 'Votre nom, que le fichier note avec chaque décision :'
whose:
  en: 'Whose share'
  fr: 'La part de'
anyMarker:
  en: 'All markers'
  fr: 'Tous les correcteurs'
left:
  en: '{{name}} · to do: {{count}}'
  fr: '{{name}} · à faire : {{count}}'
onlyLeft:
  en: 'Hide reviewed'
  fr: 'Masquer les relus'
questionHint:
  en: '3 sets the mark, -1 takes it from full marks, EX excuses. There is no total until it is marked.'
  fr: '3 fixe la note, -1 se retire du maximum, EX dispense. Il n’y a pas de total tant que la note manque.'
inForce:
  en: 'In force'
  fr: 'En vigueur'
inherited:
  en: 'In force for the group:'
  fr: 'En vigueur pour le groupe :'
by:
  en: 'by {{name}}'
  fr: 'par {{name}}'
earlier:
  en: 'Decided on earlier work, and not applied:'
  fr: 'Décidé sur un travail antérieur, et non appliqué :'
useIt:
  en: 'Use it here'
  fr: 'Reprendre ici'
reviewed:
  en: 'Reviewed'
  fr: 'Relu'
waive:
  en: 'Waive lateness'
  fr: 'Lever la pénalité'
waived:
  en: 'penalty waived'
  fr: 'pénalité levée'
penalty:
  en: 'Late penalty'
  fr: 'Pénalité de retard'
totalFixed:
  en: 'The total is fixed, so this mark does not change it.'
  fr: 'Le total est fixé : cette note ne le change pas.'
nothingToUndo:
  en: 'There is nothing to undo in this tab.'
  fr: 'Il n’y a rien à annuler dans cet onglet.'
reusable:
  en: 'Reusable comments'
  fr: 'Commentaires réutilisables'
makeReusable:
  en: 'Make reusable'
  fr: 'Rendre réutilisable'
needsComment:
  en: 'Type a comment first, with its points if it has any.'
  fr: 'Saisissez d’abord un commentaire, avec ses points s’il en a.'
needsMark:
  en: 'A written answer is reviewed once it has a mark.'
  fr: 'Une réponse rédigée est relue dès qu’elle a une note.'
change:
  en: 'Change'
  fr: 'Modifier'
changeFor:
  en: 'Change it for everyone who has it ({{count}})'
  fr: 'Le modifier pour tous ceux qui l’ont ({{count}})'
cancel:
  en: 'Cancel'
  fr: 'Annuler'
downloaded:
  en: 'Saved as {{file}}. Send it to whoever runs the review.'
  fr: 'Enregistré dans {{file}}. Envoyez-le à la personne qui mène la relecture.'
saving:
  en: 'Saving…'
  fr: 'Enregistrement…'
updating:
  en: 'Saved. Updating the pages and sheets…'
  fr: 'Enregistré. Mise à jour des pages et des feuilles…'
upToDate:
  en: 'Saved in {{file}}. Pages and sheets are up to date.'
  fr: 'Enregistré dans {{file}}. Les pages et les feuilles sont à jour.'
outOfDate:
  en: 'The pages and sheets are not up to date.'
  fr: 'Les pages et les feuilles ne sont pas à jour.'
offline:
  en: 'The server does not answer: run montegrade review again. Decisions waiting in this browser: {{count}}'
  fr: 'Le serveur ne répond pas : relancez montegrade review. Décisions en attente dans ce navigateur : {{count}}'
merge:
  en: 'Merge a marker’s file'
  fr: 'Fusionner le fichier d’un correcteur'
merged:
  en: 'Decisions read from {{file}}: {{count}}.'
  fr: 'Décisions lues dans {{file}} : {{count}}.'
leftAside:
  en: 'Rows left aside, as they are about another homework or other work: {{count}}.'
  fr: 'Lignes laissées de côté, car elles portent sur un autre devoir ou un autre travail : {{count}}.'
conflicts:
  en: 'Conflicts to settle: {{count}}'
  fr: 'Conflits à régler : {{count}}'
changedOutside:
  en: 'Changed outside the review. It was:'
  fr: 'Modifié hors de la relecture. C’était :'
inFile:
  en: 'In force:'
  fr: 'En vigueur :'
yours:
  en: 'Not applied:'
  fr: 'Non appliqué :'
keep:
  en: 'Keep'
  fr: 'Garder'
restore:
  en: 'Use this'
  fr: 'Appliquer'
keepAll:
  en: 'Keep all that is in force'
  fr: 'Garder tout ce qui est en vigueur'
restoreAll:
  en: 'Use all the others'
  fr: 'Appliquer tous les autres'
blank:
  en: 'no decision'
  fr: 'aucune décision'
discard:
  en: 'Discard'
  fr: 'Abandonner'
statement:
  en: 'The question'
  fr: 'L’énoncé'
dismiss:
  en: 'Dismiss'
  fr: 'Fermer'
fileNotes:
  en: 'Notes about the overrides: {{count}}'
  fr: 'Remarques sur le fichier des décisions : {{count}}'
changedMeanwhile:
  en: 'The overrides changed during this run, so these marks lack the last decisions. An open review applies them by itself. Otherwise, grade again.'
  fr: 'Le fichier des décisions a changé pendant cette exécution : ces notes n’ont pas les dernières. Une relecture ouverte les applique d’elle-même. Sinon, relancez la notation.'
