heading:
  en: 'Review'
  fr: 'Relecture'
path:
  en: 'Review: {{path}}'
  fr: 'Relecture : {{path}}'
copyCount:
  en: '{{count}} {{plural count "answer matches" "answers match"}} the reference solution or a classmate’s wrong answer. This costs no marks: see the review page.'
  fr: '{{count}} {{plural count "réponse est identique" "réponses sont identiques"}} à la solution de référence ou à la réponse fausse d’un camarade. Les notes n’en sont pas modifiées : voyez la page de relecture.'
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
  en: 'The reference solution, but for names and comments'
  fr: 'La solution de référence, aux noms et commentaires près'
copy.shared:
  en: 'The same wrong answer, but for names and comments'
  fr: 'La même réponse fausse, aux noms et commentaires près'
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
  en: 'Student or exercise'
  fr: 'Étudiant ou exercice'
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
  en: 'Save overrides.csv'
  fr: 'Enregistrer overrides.csv'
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
  en: 'keep, and go on'
  fr: 'valider'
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
